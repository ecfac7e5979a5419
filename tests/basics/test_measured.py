"""The allowance for rounded numbers: it is given where it is due, nowhere else, and never shows."""

import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import treeloc_teach as tl
from tests.support import graph
from tests.widgets.driver import Driver


def path(*lengths):
    return graph(*((k, k + 1, length) for k, length in enumerate(lengths)))


def test_a_rounded_arc_does_not_loosen_an_exact_path():
    G = path(1000001, 100 + 1 / 1024)
    for more in ({}, {"method": "milp"}):
        assert tl.cover(G, radius=10**6, clients=[0, 1], **more).value == 2
    assert tl.max_coverage(G, 1, radius=10**6, clients=[0, 1]).value == 1
    assert tl.cover(G, radius=500000, clients=[0, 1], sites=tl.ANYWHERE).value == 2


@pytest.mark.parametrize(("length", "miss"), [(2 / 3, 1e-10), (np.float32(2 / 3), 1e-5)])
def test_a_near_miss_stays_a_miss(length, miss):
    assert tl.cover(path(*[length] * 6), radius=round(2 - 2 * miss, 11)).value == 2
    assert tl.budget_center(nx.path_graph(3), round(2 - 2 * miss, 11), cost=length).value == 1


def test_equal_arcs_meet_their_sum_whatever_their_last_digits():
    assert {tl.cover(path(*[7 / n] * n), radius=7, sites=[0]).value for n in range(1, 120)} == {1}


@pytest.mark.parametrize(
    "solve",
    [
        lambda G: tl.cover(G, radius=1, sites=tl.ANYWHERE),
        lambda G: tl.cover(G, radius=1, sites=tl.ANYWHERE, clients=tl.ANYWHERE),
        lambda G: tl.max_coverage(G, 2, radius=1, sites=tl.ANYWHERE),
    ],
)
def test_facilities_are_placed_by_the_radius_as_given(solve):
    plan = solve(path(1, 1, 1 / 3))
    assert tl.Point(2, 1, Fraction("0.666666666667")) in plan.facilities and plan.verify()
    assert max(row["distance"] or 0 for row in plan.table()) == 1


@pytest.mark.parametrize(
    ("G", "radius", "place"), [(path(*[2 / 3] * 6), 2, 3), (path(4, *[2 / 3] * 3), 3, tl.Point(1, 0, 1))]
)
def test_a_plan_that_turns_on_a_tie_has_plain_places(G, radius, place):
    fewest = tl.cover(G, radius=radius, sites=tl.ANYWHERE)
    coverage = tl.max_coverage(G, 1, radius=radius, sites=tl.ANYWHERE)
    assert fewest.facilities == coverage.facilities == (place,) and fewest.verify().optimal and coverage.verify()


def test_floats_give_what_their_fractions_give():
    for seed in range(150):
        draw = random.Random(seed)
        arcs = [(draw.randrange(v), v, Fraction(draw.randint(1, 6), draw.choice([1, 3, 3, 7]))) for v in range(1, 7)]
        radius = Fraction(draw.randint(1, 7), draw.choice([1, 3]))
        for solve in (
            lambda G, r: tl.cover(G, radius=r),
            lambda G, r: tl.cover(G, radius=r, sites=tl.ANYWHERE),
            lambda G, r: tl.cover(G, radius=r, sites=tl.ANYWHERE, clients=tl.ANYWHERE),
            lambda G, r: tl.cover(G, radius=3 * r + 3, clients=tl.ANYWHERE),
            lambda G, r: tl.max_coverage(G, 2, radius=r, sites=tl.ANYWHERE),
        ):
            exact = solve(graph(*arcs), radius)
            plan = solve(graph(*((u, v, float(length)) for u, v, length in arcs)), float(radius))
            assert plan.value == exact.value and plan.verify() and plan.verify().optimal == exact.verify().optimal


@pytest.mark.parametrize("length", [2 / 3, np.float64(2 / 3), np.float32(2 / 3)])
def test_show_code_has_the_numbers_as_given_and_gives_the_same_plan(length):
    lab = Driver(tl.explore(tl.cover(path(*[length] * 6), radius=2)))
    assert lab.run_code().value == 1 and "radius=2," in lab.press("Show code").frame["code"]


def test_a_lab_keeps_the_allowance_through_edits():
    lab = Driver(tl.explore(tl.budget_center(nx.path_graph(3), 2, cost=2 / 3)))
    assert lab.slide("Budget", 3).slide("Budget", 2).value == 0
    lab = Driver(tl.explore(tl.cover(path(2 / 3, 2 / 3, 2 / 3), radius=2, sites=[0], penalty=9)))
    for arc in range(3):
        slider = lab.click(f"arc-{arc}").controls["Length"]
        lab.slide("Length", 1).slide("Length", slider["stops"][slider["index"]])
    assert lab.value == 1
