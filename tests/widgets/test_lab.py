"""What every lab can do, tried on a few."""

import math
from fractions import Fraction
from itertools import product

import networkx as nx
import pytest
from ipywidgets.widgets import widget

import treeloc_teach as tl
from tests.support import road
from tests.widgets.driver import Driver
from treeloc_teach import labs
from treeloc_teach.drawing.key import change_marks, key_of
from treeloc_teach.drawing.scene import Handle, Lines, between


def test_a_typed_value_shows_what_it_changed():
    lab = Driver(labs.covering()).type("radius-node-4", "3")
    assert (lab.frame["result"], lab.frame["was"]) == ("Cost 18", "13")
    assert {"just flipped", "+ just opened"} <= set(lab.key) and lab.svg.count('stroke="var(--tl-changed)"') == 2
    assert lab.controls["Preset"]["options"][0] == "Every village served (edited)"
    assert lab.click("node-0").frame["was"] == "13"  # looking elsewhere is no move
    assert lab.press("Undo").value == 13 and not lab.frame["can"]["Undo"] and lab.press("Redo").value == 18
    assert lab.press("Reset").value == 13 and lab.press("Undo").value == 18


@pytest.mark.parametrize(
    ("text", "value"), [("5.75", Fraction(23, 4)), ("14/3", Fraction(14, 3)), ("inf", math.inf), (" 2,5", 2.5)]
)
def test_exact_values(text, value):
    assert Driver(labs.covering()).slide("Radius", text).solution.problem.radius["Elm"] == value


@pytest.mark.parametrize(
    ("text", "reason"), [("far", "not a number"), ("-1", "negative"), ("inf", "infinite"), ("", "not a number")]
)
def test_a_bad_entry_gets_its_reason_and_changes_nothing(text, reason):
    lab = Driver(labs.covering()).type("cost-node-0", text)
    assert lab.frame["refusal"].startswith("The setup cost") and reason in lab.frame["refusal"]
    assert lab.value == 13 and not lab.frame["can"]["Undo"]


def test_one_notch_and_back_restores_a_value_between_the_stops():
    lab = Driver(tl.explore(tl.ufl(road(), cost=1450)))
    start = lab.controls["Setup cost"]
    moved = lab.slide("Setup cost", start["stops"][start["index"] + 1]).controls["Setup cost"]
    assert lab.slide("Setup cost", moved["stops"][moved["index"] - 1]).solution.problem.cost["a"] == 1450


def test_the_first_notch_leaves_the_rest_of_example_6_1():
    assert Driver(labs.greedy()).slide("Cost", 3).solution.problem.cost == (3, 4, 4, 4, 3, 8)


def test_a_drag_follows_the_arcs_and_is_one_step():
    lab = Driver(labs.covering())
    (track,) = [
        t for t in next(m for m in lab.scene.marks if isinstance(m, Handle)).tracks if (t.low, t.high) == (0, 4)
    ]
    for part, radius in [(1, 4), (0.76, 3), (0.36, 1.5)]:
        lab.send(drag="radius", at=between(track.start, track.end, part), gesture=1)
        assert lab.solution.problem.radius["Elm"] == radius and lab.frame["was"] == "13"
    assert lab.press("Undo").solution.problem.radius["Elm"] == 6 and not lab.frame["can"]["Undo"]


def test_only_what_does_something_looks_clickable():
    assert "data-key" not in Driver(labs.core_gap()).svg + Driver(labs.bisection()).svg + Driver(labs.first_look()).svg
    assert "data-field" not in Driver(labs.practice(1)).svg


def test_the_stepper_is_no_edit():
    lab = Driver(labs.greedy())
    visited = [lab.press(word).controls["Step"]["index"] for word in ("Next", "Next", "Back", "Last", "Back", "First")]
    assert visited == [1, 2, 1, 10, 9, 0] and not lab.frame["can"]["Undo"]
    assert "poured in" in key_of(lab.lab.still().marks) and "poured in" not in lab.key


def test_a_move_that_arrives_after_its_slider_is_hidden_is_ignored():
    assert Driver(labs.medians()).send(control="Radius", value="1").value == 42


@pytest.mark.parametrize(
    ("error", "shown"), [(KeyboardInterrupt, "Interrupted"), (ZeroDivisionError("oops"), "ZeroDivisionError: oops")]
)
def test_a_failed_edit_is_shown_and_the_lab_goes_on(error, shown, monkeypatch):
    def fail(*_):
        raise error

    lab = labs.covering()
    monkeypatch.setattr(tl.topics.covering.solve, "cover_by_rows", fail)
    assert shown in lab.answer({"control": "Radius", "value": "0"})["refusal"] and lab.solution.value == 13
    monkeypatch.undo()
    assert Driver(lab).slide("Radius", 0).value == 18


@pytest.mark.parametrize("make", [labs.covering, labs.race, lambda: labs.own_network(road())])
def test_closing_frees_every_widget(make):
    before, lab = set(widget._instances), make()
    lab._repr_mimebundle_()
    assert set(widget._instances) > before
    lab.close()
    assert set(widget._instances) == before


def test_a_lab_keeps_the_allowance_for_rounded_lengths():
    G = nx.path_graph(7)
    nx.set_edge_attributes(G, 2 / 3, "weight")
    lab = Driver(tl.explore(tl.cover(G, radius=1))).choose("Edit", "all nodes").slide("Radius", "2")
    assert lab.value == lab.run_code().value == 1 and lab.controls["Radius"]["text"] == "2"


def test_only_an_entry_that_changed_is_marked_as_flipped():
    ivy_is_free = Driver(labs.facility_location()).choose("Edit", "node Ivy").slide("Setup cost", 0)
    assert "just flipped" not in ivy_is_free.key  # though it shows another client's rows
    A = [[1, 1, 1, 0, 0], [1, 0, 0, 0, 0], [1, 1, 1, 1, 0], [0, 0, 0, 1, 1], [1, 1, 0, 1, 0]]
    for i, j in product(range(5), repeat=2):  # most of these flips have the matrix sorted anew
        lab = Driver(tl.explore(tl.greedy_cover(A, 1, 1)))
        before = lab.scene
        assert sum(isinstance(mark, Lines) for mark in change_marks(before, lab.click(f"cell-{i}-{j}").scene)) == 1


def test_a_new_edit_ends_redo():
    lab = Driver(labs.covering()).type("radius-node-4", "3").press("Undo")
    assert lab.frame["can"]["Redo"] and not lab.type("cost-node-0", "9").frame["can"]["Redo"]
