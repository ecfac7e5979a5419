import matplotlib
import pytest
from hypothesis import HealthCheck, settings

from treeloc_teach.exercises import work

collect_ignore = ["benchmarks"]

matplotlib.use("Agg")
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=120, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def no_task_has_been_checked():
    """Or one test's answers would stand in for another's."""
    work.CHECKED.clear()


@pytest.fixture(scope="session")
def sample_course(tmp_path_factory):
    """A folder with the sample lesson and its talk. Copy it before you change it."""
    from tests.talks import sample

    folder = tmp_path_factory.mktemp("course")
    sample.write(folder)
    return folder
