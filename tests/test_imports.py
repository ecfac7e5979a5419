"""Imports point one way through the whole package, late ones included."""

import ast
import re
from pathlib import Path

import networkx as nx

from treeloc_teach.basics import results
from treeloc_teach.drawing.pictures import scene_of
from treeloc_teach.widgets.exploring import lab_for

PACKAGE = Path(__file__).parents[1] / "treeloc_teach"
TOPICS = ["matrices", "covering", "facility_location", "sharing", "chordal", "centers", "medians"]
LAYERS = [
    "saving",
    "plain",
    "basics",
    "examples",
    "drawing",
    "widgets",
    *TOPICS,
    "files",
    "figures",
    "exercises",
    "homework",
    "labs",
    "course",
]
MODULES = {path.relative_to(PACKAGE).with_suffix("").parts: path for path in PACKAGE.rglob("*.py")}


def imports():
    graph = nx.DiGraph()
    for module, path in MODULES.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                assert not re.search(r"\btreeloc_teach\b", ast.unparse(node))
            if isinstance(node, ast.ImportFrom) and node.level:
                base = (*module[: -node.level], *filter(None, (node.module or "").split(".")))
                for alias in node.names:
                    choices = [(*base, alias.name), (*base, alias.name, "__init__"), base, (*base, "__init__")]
                    graph.add_edge(module, next(choice for choice in choices if choice in MODULES))
    return graph


def layer(module):
    return next((LAYERS.index(part) for part in module[:2] if part in LAYERS), len(LAYERS))


def test_there_is_no_circle_no_way_back_up_and_no_check_that_leans_on_a_solver():
    graph = imports()
    assert list(nx.simple_cycles(graph)) == []
    check_finds_homework = ("exercises", "__init__"), ("homework", "problems", "__init__")
    assert [(user, used) for user, used in graph.edges if layer(used) > layer(user)] == [check_finds_homework]
    checks = [module for module in graph if module[-1].startswith("verify")]
    assert len(checks) >= len(TOPICS) - 1
    for module in checks:
        assert [used for used in nx.descendants(graph, module) if used[-1].startswith(("solve", "highs"))] == []


def test_each_topic_registers_its_own_types():
    for hook in (results.solve, results.verify, scene_of, lab_for):
        for kind, function in hook.registry.items():
            assert ".topics." not in kind.__module__ or ".topics." in function.__module__


def test_topics_name_their_files_by_job():
    jobs = {module[-1].split("_")[0] for module in MODULES if module[0] == "topics"}
    assert jobs == {"", "api", "problem", "solve", "verify", "picture", "lab", "practice"}
