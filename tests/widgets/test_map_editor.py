"""Redrawing the map: every change, in every lab that offers it, and what a cycle is said to do."""

import math
import random
from itertools import combinations

import networkx as nx
import pytest

import treeloc_teach as tl
from tests.support import distances, road, subsets
from tests.widgets.driver import Driver
from treeloc_teach import labs
from treeloc_teach.drawing.scene import Paper

VALLEY = tl.examples.valley()
WITH_EDITOR = {
    "covering": labs.covering,
    "facility_location": labs.facility_location,
    "centers": labs.centers,
    "medians": labs.medians,
    "multiple_covering": labs.multiple_covering,
    "round_trips": labs.round_trips,
    "fewest_facilities": labs.fewest_facilities,
    "existing": lambda: tl.explore(tl.cover(VALLEY, reach="radius", existing=["Bay"], clients=["Ash", "Ivy"])),
    "no positions": lambda: tl.explore(tl.ufl(road(), cost=3, sites=["a", "c"])),
    "one node": lambda: tl.explore(tl.p_median(nx.empty_graph(1), 1)),
    "by HiGHS": lambda: tl.explore(tl.p_center(nx.complete_graph(4), 1, method="milp")),
}


def editing(lab):
    return Driver(lab).send(command="Edit map")


def spots(lab):
    return next(mark for mark in lab.scene.marks if isinstance(mark, Paper)).spots


def graph_of(lab):
    return lab.state.network.graph


def with_road(lab, u, v, length):
    lab.choose("Selected", u).choose("Road to", v)
    return lab.type(f"length-arc-{len(lab.state.network.arcs) - 1}", length)


@pytest.mark.parametrize("name", WITH_EDITOR)
def test_any_run_of_edits_is_solved_or_explained_and_can_be_undone(name):
    for preset in WITH_EDITOR[name]().presets:
        draw = random.Random(preset)
        lab = editing(Driver(WITH_EDITOR[name](), preset).lab)
        start, height = lab.state, lab.scene.height
        for _ in range(12):
            lab.send(control="Selected", value=draw.randrange(len(lab.controls["Selected"]["options"])))
            somewhere = [draw.uniform(0, 350), draw.uniform(0, 340)]
            lab.send(
                **draw.choice(
                    [
                        {"control": "Add village"},
                        {"control": "Remove"},
                        {"control": "Road to", "value": 1},
                        {"control": "Name", "value": f"<i>{draw.random():.2}"},
                        {"control": "Left"},
                        {"click": "paper", "at": somewhere},
                        {"drag": "road", "at": somewhere},
                        {"drag": "village 0", "at": somewhere},
                    ]
                )
            )
            assert lab.scene.height == height and "<i>" not in lab.svg
            if lab.solution is None:
                assert lab.frame["alert"] and lab.frame["caption"]
            else:
                assert lab.solution.verify() and lab.run_code().value == lab.value
        while lab.frame["can"]["Undo"] and lab.state != start:
            lab.press("Undo")
        assert lab.state == start


def test_only_the_moved_village_moves_and_a_drag_is_one_step():
    lab = editing(labs.covering())
    before = dict(spots(lab))
    for x in (120, 80, 40):
        lab.send(drag="village 4", at=[x, 45], gesture="one")
    after = spots(lab)
    assert math.dist(after["Elm"], (40, 45)) < 1 and lab.value == 13
    assert all(math.dist(before[v], after[v]) < 1 for v in before if v != "Elm")
    assert not lab.press("Undo").frame["can"]["Undo"] and spots(lab) == before


def test_a_new_village_takes_its_neighbors_numbers_and_show_code_has_it():
    lab = editing(labs.covering()).choose("Selected", "Cob").press("Add village")
    problem = lab.state.problem
    assert (problem.radius["Jay"], problem.cost["Jay"]) == (5, 3) and "Added Jay" in lab.caption
    assert graph_of(lab).has_edge("Cob", "Jay") and "just flipped" not in lab.key
    assert "Jay" in lab.run_code().problem.clients
    assert lab.send(control="Name", value="Ash").frame["refusal"].startswith("There is already a village Ash")
    assert lab.send(control="Name", value="Mill").state.problem.radius["Mill"] == 5


def test_the_plus_draws_a_road_to_the_village_that_it_is_dropped_on():
    lab = editing(labs.covering()).click("node-2")
    lab.send(drag="road", at=list(spots(lab)["Gap"]))
    assert graph_of(lab).has_edge("Cob", "Gap") and "the cycle" in lab.key
    assert "already" in lab.send(drag="road", at=list(spots(lab)["Gap"])).frame["refusal"]


def test_removing_a_village_keeps_the_distances_from_its_nearest_neighbor():
    triangle = nx.Graph([("a", "b", {"weight": 1}), ("b", "c", {"weight": 5}), ("a", "c", {"weight": 2})])
    lab = editing(tl.explore(tl.p_median(triangle, 1, method="milp"))).choose("Selected", "b").press("Remove")
    assert lab.state.network.distance("a", "c") == 2
    lab = editing(labs.medians()).choose("Selected", "Dun").press("Remove")
    assert [lab.state.network.distance("Fen", v) for v in ("Bay", "Elm")] == [5, 6]


def test_a_map_in_pieces_or_too_large_gets_a_message_and_loses_nothing():
    lab = editing(labs.covering()).type("cost-node-0", 9).choose("Selected", "Hay–Ivy").press("Remove")
    assert lab.solution is None and "no road joins Ivy to the rest" in lab.caption
    assert lab.choose("Road to", "Ivy").solution.problem.cost["Ash"] == 9
    for _ in range(6):
        lab.press("Add village")
    assert with_road(lab, "Ash", "Cob", 1).solution is None and "at most 14 villages" in lab.caption
    assert lab.choose("Selected", "Ash–Cob").press("Remove").solution.verify().optimal


def test_the_road_that_opens_a_gap():
    lab = Driver(labs.covering(), "A road that opens a gap")
    assert lab.value == 3 and "gap of 0.5: prices reach only 2.5" in lab.caption
    assert {"the cycle", "cycle of 1s"} <= set(lab.key)


@pytest.mark.parametrize("length", [1, 5, 9])
def test_what_a_road_is_said_to_do_is_what_it_does(length):
    said = set()
    for u, v in list(nx.non_edges(VALLEY))[::2]:
        lab = with_road(editing(labs.covering()), u, v, length)
        G = VALLEY.copy()
        G.add_edge(u, v, weight=length)
        d = distances(G)
        A = [[int(d[client][site] <= G.nodes[client]["radius"]) for site in G] for client in G]
        plans = (X for X in subsets(range(9)) if all(any(row[j] for j in X) for row in A))
        costs = [cost for _, cost in G.nodes(data="cost")]
        assert lab.value == min(sum(costs[j] for j in X) for X in plans)
        is_balanced = bool(tl.is_totally_balanced(A))
        assert ("still totally balanced" if is_balanced else "guarantee is gone") in lab.caption
        said.add(is_balanced)
    assert said == {True, False} or length == 9


def test_facility_location_finds_the_gap_of_example_6_3():
    lab = editing(tl.explore(tl.ufl(nx.path_graph(4), cost=1.5)))
    assert "prices reach only 14/3" in with_road(lab, "0", "3", 1).caption


@pytest.mark.parametrize("make", [labs.centers, labs.medians])
def test_centers_and_medians_say_that_their_method_is_gone(make):
    lab = with_road(editing(make()), "Cob", "Ivy", 1)
    d = distances(graph_of(lab))
    demand = lab.state.problem.demand
    measure = max if make is labs.centers else sum
    assert lab.value == min(measure(demand[v] * min(d[v][x] for x in X) for v in d) for X in combinations(d, 2))
    assert "no longer applies" in lab.caption and "method='milp'" in lab.press("Show code").frame["code"]
