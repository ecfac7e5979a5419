"""The promises that hold the project together."""

import inspect
import re
import subprocess
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest

import treeloc_teach as tl
from treeloc_teach import figures, labs, plain
from treeloc_teach.basics.results import Result
from treeloc_teach.basics.verdict import Verdict
from treeloc_teach.exercises import check

ROOT = Path(__file__).parents[1]


def test_pip_and_conda_name_the_same_packages():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    pip = [*project["dependencies"], *project["optional-dependencies"]["talks"]]
    conda = re.findall(r"^ +- (\S+>=\S+)$", (ROOT / "environment.yml").read_text(), re.M)
    assert sorted(line.replace("_", "-") for line in conda) == sorted([*pip, "python>=3.11"])


def test_solving_loads_nothing_heavy():
    code = "import sys, treeloc_teach as tl; tl.cover(tl.examples.valley(), radius=3).verify(); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"matplotlib", "ipywidgets", "scipy"} & set(loaded)


def test_the_reference_lists_everything_public():
    reference = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
    assert [
        name
        for name in [*tl.__all__, *labs.__all__, *figures.__all__, *plain.__all__]
        if not re.search(rf"`(\w+\.)?{name}\b", reference)
    ] == []


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name)
def test_the_manual_runs_and_its_links_lead_somewhere(page, tmp_path, monkeypatch):
    text, namespace = page.read_text(encoding="utf-8"), {}
    monkeypatch.chdir(tmp_path)
    for block in re.findall(r"```python\n(.*?)```", text, re.S):
        exec(block, namespace)
    assert [link for link in re.findall(r"\]\((?!http)([^)#]+)", text) if not (page.parent / link).exists()] == []


def test_whatever_is_imported_is_declared():
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "treeloc_teach").rglob("*.py"))
    imported = set(re.findall(r"(?m)^ *(?:from (?=\S+ import )|import )(\w+)", source)) - sys.stdlib_module_names
    imported -= {"treeloc_teach", "treeloc_teach_saving", "nbgrader"}  # the last is the extra for homework
    packages = {packages_distributions()[module][0].lower().replace("_", "-") for module in imported}
    assert packages <= {line.split(">=")[0] for line in declared}


def public_things():
    calls = [getattr(module, name) for module in (tl, labs, figures) for name in module.__all__]
    kinds = [Verdict, tl.Point, *Result.__subclasses__()]
    for kind in kinds:
        kinds += kind.__subclasses__()
    results = [kind for kind in kinds if kind.__name__ not in ("Solution", "Plan", "PricedPlan", "Figure", "Table")]
    return [*filter(inspect.isfunction, calls), check, *results]


@pytest.mark.parametrize("thing", public_things(), ids=lambda thing: thing.__name__)
def test_the_help_is_enough_to_work_from(thing):
    text = inspect.getdoc(thing)
    headings = set(re.findall(r"(?m)^(\w+)\n-+$", text))
    if inspect.isclass(thing):
        assert {"Attributes", "Examples"} <= headings
        return
    signature = inspect.signature(thing)
    assert re.findall(r"(?m)^(\w+) : ", text) == [word for word in signature.parameters if word != "panels"]
    assert {"Returns", "Examples"} <= headings
    assert "Raises" in headings or not signature.parameters or thing.__module__.endswith("picture_steps")
    assert "References" in headings or ".topics." not in thing.__module__
    assert not re.search(r"typing\.|collections\.|(:|->) 'Any'", str(signature))
