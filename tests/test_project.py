"""The promises that hold the project together."""

import ast
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import treeloc_teach as tl
from treeloc_teach import labs

ROOT = Path(__file__).parents[1]
MAY_IMPORT = {
    "model": set(),
    "solvers": {"model"},
    "certificates": {"model"},
    "pictures": {"model", "certificates"},
    "practice": {"model", "solvers", "pictures"},
}


def test_pip_and_conda_name_the_same_packages():
    pip = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    conda = re.findall(r"^ +- (\S+>=\S+)$", (ROOT / "environment.yml").read_text(), re.M)
    assert sorted(conda) == sorted([*pip, "python>=3.11"])


def test_solving_loads_nothing_heavy():
    code = "import sys, treeloc_teach as tl; tl.cover(tl.examples.valley(), radius=3).verify(); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"matplotlib", "ipywidgets", "scipy"} & set(loaded)


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_point_one_way(layer):
    for path in (ROOT / "treeloc_teach" / layer).glob("*.py"):
        top_level = ast.parse(path.read_text(encoding="utf-8")).body
        imported = {s.module.split(".")[0] for s in top_level if isinstance(s, ast.ImportFrom) and s.level == 2}
        assert imported <= MAY_IMPORT[layer], path.name


def test_the_reference_lists_everything_public():
    reference = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
    assert [name for name in [*tl.__all__, *labs.__all__] if not re.search(rf"`(\w+\.)?{name}\b", reference)] == []


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name)
def test_the_manual_runs_and_its_links_lead_somewhere(page, tmp_path, monkeypatch):
    text, namespace = page.read_text(encoding="utf-8"), {}
    monkeypatch.chdir(tmp_path)
    for block in re.findall(r"```python\n(.*?)```", text, re.S):
        exec(block, namespace)
    assert [link for link in re.findall(r"\]\((?!http)([^)#]+)", text) if not (page.parent / link).exists()] == []
