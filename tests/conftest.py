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
