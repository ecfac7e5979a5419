"""Each way of installing carries the course. Nothing is downloaded: the dependencies are this environment's."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.browser.jupyter import request, serving
from treeloc_teach.course.contents import course_folder

ROOT = Path(__file__).parents[2]
DATA = "data/only_in_this_test.csv"  # also tells the installed course from the checkout's
TALK = "talks/99_only_in_this_test.ipynb"
LITTER = [".ipynb_checkpoints/00_start_here-checkpoint.ipynb", "data/.DS_Store", "data/ignored.csv"]
PIP_OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir", "--disable-pip-version-check"]


def run(*command, cwd, variables=()):
    # A git hook's GIT_DIR would aim these commands at the real repository.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")} | dict(variables)
    result = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr


def names(folder):
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def project(tmp_path):
    """A copy of the working tree, with a data file and some litter among its notebooks."""
    project = tmp_path / "project"
    for name in ("treeloc_teach", "notebooks", "model_answers"):
        shutil.copytree(ROOT / name, project / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "treeloc_teach_saving.py"):
        shutil.copy(ROOT / name, project)
    (project / ".gitignore").write_text((ROOT / ".gitignore").read_text() + "\nignored.csv\n")
    for path in (project / "notebooks" / name for name in [DATA, TALK, *LITTER]):
        path.parent.mkdir(exist_ok=True)
        path.write_text("a,b,1\n")
    return project


def wheel(project):
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", cwd=project)
    return next(project.glob("dist/*.whl"))


def sdist(project):
    run(sys.executable, "-m", "hatchling", "build", "-t", "sdist", cwd=project)
    return next(project.glob("dist/*.tar.gz"))


def git_url(project):
    if shutil.which("git") is None:
        pytest.skip("git is not installed.")
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "."], ["commit", "--no-verify", "-m", "Add the course"]):
        run(*git, *arguments, cwd=project)
    return f"git+{project.as_uri()}"


def install(route, project):
    target = project.with_name("installed")
    run(sys.executable, "-m", "pip", "install", *PIP_OFFLINE, "--target", target, route(project), cwd=project.parent)
    shipped = names(target / "treeloc_teach" / "notebooks")
    assert shipped >= {DATA, TALK, *(path.name for path in ROOT.glob("notebooks/*.ipynb"))}
    assert shipped.isdisjoint(LITTER)
    assert names(target / "treeloc_teach") >= {"course/web/pages.css", "course/web/live.js", "widgets/browser/lab.js"}
    assert names(target) >= {"treeloc_teach_saving.py", "share/jupyter/labextensions/treeloc-teach/scripts/labs.js"}
    assert "homework/sheets/sheet5.ipynb" in names(target / "treeloc_teach")
    assert not [name for name in names(target) if "model_answers" in name]
    return target


@pytest.mark.parametrize("route", [wheel, git_url])
def test_an_installed_course_is_served(route, project, tmp_path):
    target = install(route, project)
    script = next(target.glob("*/treeloc-teach*"))
    with serving([script, "start"], tmp_path, {"PYTHONPATH": str(target)}, cwd=tmp_path) as server:
        assert request(server, "GET", "api/contents/01_covering.ipynb")["content"]["cells"]
    assert {DATA, TALK} <= names(tmp_path / "treeloc-course")


def test_the_sdist_carries_the_course_and_the_package_runs_as_a_module(project, tmp_path):
    variables = {"PYTHONPATH": str(install(sdist, project))}
    run(sys.executable, "-m", "treeloc_teach", "start", "--copy-only", cwd=tmp_path, variables=variables)
    assert {DATA, TALK} <= names(tmp_path / "treeloc-course")


def test_an_editable_install_uses_the_checkout():
    assert course_folder() == ROOT.resolve() / "notebooks"
