"""What was released keeps working. The files beside this one were written by that release: add to them, never edit."""

import hashlib
import inspect
import json
import math
import re
from fractions import Fraction
from itertools import pairwise
from pathlib import Path

import matplotlib.pyplot as plt
import networkx as nx
import pytest

import treeloc_teach as tl
from tests.support import road
from treeloc_teach import exercises, labs, saving
from treeloc_teach.course import main
from treeloc_teach.labs.drills import seed_after

HERE = Path(__file__).parent
NOTEBOOKS = HERE.parents[1] / "notebooks"
CELLS = json.loads((HERE / "cells.json").read_text(encoding="utf-8"))
EDITS = json.loads((HERE / "edits.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("line", (HERE / "signatures.txt").read_text().splitlines())
def test_every_call_takes_what_it_took(line):
    name, arguments = re.fullmatch(r"([\w.]+)(\(.*\))", line).groups()
    then = inspect.signature(eval(f"lambda {arguments[1:-1]}: None", {"inf": math.inf})).parameters
    now = inspect.signature(eval(name, {"tl": tl, "labs": labs, "exercises": exercises, "saving": saving})).parameters
    assert [(p.name, p.kind, p.default) for p in now.values() if p.name in then] == [
        (p.name, p.kind, p.default) for p in then.values()
    ]
    assert all(p.kind == p.KEYWORD_ONLY and p.default is not p.empty for p in now.values() if p.name not in then)


def test_every_result_has_what_it_had():
    G, A = road(), [[1, 0], [1, 1]]
    priced = [tl.cover(G, radius=3), tl.ufl(G, cost=4), tl.dominating_set(G)]
    plans = [
        *priced,
        tl.cover(G, radius=1, sites=tl.ANYWHERE),
        tl.multi_cover(G, radius=4, times=2),
        tl.p_center(G, 1),
        tl.budget_center(G, 2, cost=1),
        tl.round_trip_center(G, [("a", "b")], 1),
        tl.p_median(G, 1),
        tl.max_coverage(G, 1, radius=2),
    ]
    greedy, cliques = tl.greedy_cover(A, 1), tl.clique_cover(G)
    for things, attributes in [
        (plans, "value facilities witness verify"),
        (priced, "shares"),
        ([tl.core(priced[0])], "is_empty allocation chargeable verify"),
        ([greedy], "value x z y steps verify"),
        ([greedy.steps[0]], "row y saturated"),
        ([greedy.steps[-1]], "column dropped"),
        ([tl.matrix_coverage(A, 1, 1)], "value x z verify"),
        ([cliques], "cliques independent_set steps verify"),
        (cliques.steps, "node clique"),
        ([tl.tree_order(G, radius=2)], "rows columns matrix"),
        ([priced[0].verify(), tl.is_chordal(G), tl.is_totally_balanced(A)], "witness optimal"),
        ([tl.Point("a", "b", 1)], "u v offset"),
        ([tl.explore(priced[0])], "solution"),
        ([labs.own_network(G)], "solution network"),
    ]:
        assert [(thing, name) for thing in things for name in attributes.split() if not hasattr(thing, name)] == []
    assert all(issubclass(kind, tl.InputError) for kind in (tl.NotATreeError, tl.InfeasibleError, tl.TooLargeError))
    assert issubclass(tl.InputError, ValueError)


@pytest.mark.parametrize("name", CELLS)
def test_the_released_cells_run(name, tmp_path, monkeypatch):
    assert (NOTEBOOKS / name).is_file()
    monkeypatch.chdir(tmp_path)
    namespace = {"display": repr}
    for cell in CELLS[name]:
        exec(cell, namespace)
    plt.close("all")


def test_a_saved_network_opens_whole():
    labels = ["Ash", "007", "Smith, J.", "=1+1", "# 1", "#2", " padded ", 'say "hi"', "Müller", "北京", "two\nlines"]
    labels += ["", "'=x", "a;b|c"]
    lengths, G = [3, Fraction("1.2"), Fraction(14, 3), 0, 1200, Fraction("1.234")], nx.Graph()
    for k, v in enumerate(labels):
        G.add_node(v, pos=(k, Fraction(-k, 2)), demand=Fraction(k, 3), note=["12", "text", "=x", " y"][k % 4])
    G.nodes["Ash"]["penalty"] = math.inf
    G.add_weighted_edges_from((u, v, lengths[k % 6]) for k, (u, v) in enumerate(pairwise(labels)))
    assert nx.utils.graphs_equal(tl.read_network(HERE / "arcs.csv", HERE / "nodes.csv"), G)


def test_a_course_folder_is_brought_up_to_date_and_keeps_its_edits(tmp_path):
    untouched, edited = "00_start_here.ipynb", "01_covering.ipynb"
    manifest = dict.fromkeys([untouched, edited], hashlib.sha256(b"as released").hexdigest())
    (tmp_path / ".treeloc-course.json").write_text(json.dumps(manifest, indent=1))
    (tmp_path / untouched).write_bytes(b"as released")
    (tmp_path / edited).write_bytes(b"my notes")
    assert main(["start", str(tmp_path), "--copy-only"]) == 0
    assert (tmp_path / untouched).read_bytes() == (NOTEBOOKS / untouched).read_bytes()
    assert (tmp_path / edited).read_bytes() == b"my notes"


def test_the_save_hook_strips_a_released_lab_and_no_other_widget():
    view = "application/vnd.jupyter.widget-view+json"
    lab, own = ({"data": {view: {}, "image/png": ""}, "metadata": mark} for mark in ({"treeloc_teach_lab": True}, {}))
    saving.before_save(model={"type": "notebook", "content": {"cells": [{"outputs": [lab, own]}]}}, path="a.ipynb")
    assert (list(lab["data"]), list(own["data"])) == (["image/png"], [view, "image/png"])


def test_pages_can_be_exported_beside_an_edited_notebook(tmp_path):
    (tmp_path / "01_covering.ipynb").write_bytes(b"my notes")
    assert main(["export", str(tmp_path)]) == 0
    assert (tmp_path / "01_covering.html").is_file() and (tmp_path / "01_covering.ipynb").read_bytes() == b"my notes"


@pytest.mark.parametrize("call", EDITS)
def test_edits_that_a_browser_stored_are_found_and_lead_where_they_led(call):
    lab = eval(call, {"tl": tl, "labs": labs})
    if call.startswith("labs.practice"):  # a lesson may now begin with a later problem
        chapter = lab.state.chapter
        assert EDITS[call]["key"] in labs.practice(chapter, seed_after(chapter, 0)).frame()["storedBefore"]
    if lab.frame()["storedAs"] != EDITS[call]["key"]:
        assert EDITS[call]["key"] in lab.frame()["storedBefore"]
        lab.answer({"former": EDITS[call]["key"]})
    for move, result, summary in EDITS[call]["moves"]:
        frame = lab.answer(move)
        assert (frame["refusal"], frame["result"]) == ("", result)
        assert repr(lab) == summary or "<" not in summary  # a solution must be the same, but a sentence may differ
