"""The lab for a reader's own network. `road` is the path a–b: 2, b–c: 3, c–d: 4."""

from fractions import Fraction
from itertools import combinations

import networkx as nx
import pytest

import treeloc_teach as tl
from tests.drawing.checks import assert_readable
from tests.labs.student import NODES, ROAD, Student
from tests.support import graph, road
from treeloc_teach import labs
from treeloc_teach.labs.own.graphs import adopted, spanning_tree
from treeloc_teach.labs.own.models import MODELS


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_it_shows_as_other_labs_do():
    data, _ = labs.own_network()._repr_mimebundle_()
    assert data["text/plain"] == f"Lab: {tl.cover(tl.examples.valley(), radius='radius', cost='cost')}"
    assert len(data) == 3 and data["image/png"]


def test_uploads_give_the_starting_values_and_a_bad_one_loses_nothing():
    student = Student()
    assert "A tree of 4 nodes" in student.upload("arcs", ROAD).caption
    student.upload("nodes", NODES)
    assert student.value == 12
    for what, content, message in [
        ("arcs", ROAD + "\nd;e;far", "arcs.csv, line 5"),
        ("arcs", b"PK\x03\x04", "workbook"),
        ("arcs", "".join(f"{i},{i + 1},1\n" for i in range(3000)), "limit is 3,000"),
        ("nodes", NODES + "\nTotal,,18", "nodes.csv, line 6"),
    ]:
        page = student.upload(what, content)
        assert (page.frame["alert"] or page.frame["refusal"]) and message in page.caption and student.value == 12
    student.add("e", 1, "a").send(command="Edit map")
    student.upload("nodes", NODES + "\ne,0,100")
    assert student.value == 112  # e, d, and b or c


def test_building_a_tree_and_undoing_it():
    student = Student()
    student.build().preset("One node")
    student.editing().write("Name", "a")
    student.add("b", 2).add("c", "1,5").add("d", "14/3", beside="b")
    student.type(f"length-arc-{student.arc_at('c')}", 3)
    built = {"ab": 2, "bc": 3, "bd": Fraction(14, 3)}
    assert student.arcs == built
    assert "joined c and d to a" in student.click("node-1").press("Remove").caption
    assert student.arcs == {"ac": 5, "ad": Fraction(20, 3)}
    student.preset("The district").press("Undo").press("Undo")
    assert student.arcs == built
    exec(student.build().press("Show code").frame["code"], namespace := {})
    assert nx.utils.edges_equal(namespace["G"].edges(data=True), student.lab.network.edges(data=True))


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        ({"field": "length-arc-0", "value": "far"}, "'far' is not a number"),
        ({"field": "length-arc-0", "value": "-1"}, "negative"),
        ({"field": "length-arc-0", "value": "inf"}, "infinite"),
        ({"control": "Name", "value": "b"}, "already a village b"),
        ({"control": "Name", "value": " "}, "Type a name"),
    ],
)
def test_a_bad_edit_is_refused_in_place(edit, message):
    student = Student(road())
    assert message in student.editing().send(**edit).caption
    assert student.arcs == {"ab": 2, "bc": 3, "cd": 4}


def test_a_node_added_to_a_map_moves_no_other_and_takes_its_neighbor_s_data():
    student = Student().add("New", 3, beside="Elm")
    nodes, valley = student.lab.network.nodes, tl.examples.valley().nodes
    assert all(nodes[v]["pos"] == pytest.approx(valley[v]["pos"]) for v in valley)
    assert nodes["New"] | {"pos": None} == nodes["Elm"] | {"pos": None} and nodes["New"]["radius"] == 6


def test_a_node_can_be_added_to_a_map_with_measured_lengths():
    G = nx.Graph([("a", "b", {"weight": 2 / 3})])
    nx.set_node_attributes(G, {"a": (0, 0), "b": (1, 0)}, "pos")
    assert Student(G).add("c", "1/3").arcs == {"ab": 2 / 3, "ac": Fraction(1, 3)}


@pytest.mark.parametrize(("direct", "expected"), [(1, 1), (9, 5)])
def test_removing_a_node_of_a_triangle_keeps_the_shorter_way(direct, expected):
    student = Student(graph(("a", "b", 2), ("b", "c", 3), ("a", "c", direct)))
    assert student.editing("b").press("Remove").arcs == {"ac": expected}


def test_the_last_node_stays():
    student = Student(nx.path_graph(2))
    assert "at least one" in student.editing().press("Remove").press("Remove").caption
    assert list(student.lab.network) == [1]


NETWORKS = {
    "valley": tl.examples.valley,
    "district": tl.examples.district,
    "one node": lambda: nx.empty_graph(1),
    "awkward": lambda: nx.path_graph(["<b>x</b>", 0, "", (1, 2), "$1_$"]),
    "cycles": nx.petersen_graph,
}


@pytest.mark.parametrize("network", NETWORKS)
def test_every_model_starts_and_saves(network):
    G = NETWORKS[network]()
    student = Student(G)
    for title in MODELS:
        for cycles in ["general solver", "spanning tree"][: 1 + (network == "cycles")]:
            page = student.model(title, cycles)
            plan = student.lab.solution
            assert plan.verify() and page.run_code().value == plan.value
            assert_readable(page.scene)
            assert network != "district" or 0 < len(plan.facilities) < 40
            assert sum(row.startswith("facility") for row in student.plan_rows()) == len(plan.facilities)
    assert nx.utils.graphs_equal(G, NETWORKS[network]())


def test_edits_carry_over_to_other_models_and_assumptions_do_not():
    student = Student(road())
    student.model("p-center").slide("Budget", 1).choose("Edit", "node d").slide("Demand", 10)
    assert student.value == 9
    student.model("Covering").choose("Edit", "arc a–b").slide("Length", 4)
    student.model("Facility location")
    assert "From the network: demand. Assumed: cost" in student.note
    student.model("p-center")
    assert student.value == 11
    student.upload("arcs", ROAD)
    assert student.value == 3  # a new network starts afresh, with p = 2


def test_reset_takes_back_an_edit_that_another_page_has_seen():
    student = Student(road())
    student.model().choose("Edit", "arc a–b").slide("Length", 4)
    student.build()
    student.model().preset("Your problem")
    student.model("p-center")
    assert student.arcs["ab"] == 2


def test_reaches_stay_reaches():
    student = Student()
    student.model().choose("Radii", "of sites (reach)")
    student.model("p-center")
    student.model("Covering")
    assert student.value == tl.cover(tl.examples.valley(), reach="radius", cost="cost").value != 13


def test_medians_and_coverage_leave_other_data_alone():
    student = Student()
    student.upload("arcs", ROAD)
    student.upload("nodes", "node,demand,radius\na,1,2\nb,0,1\nc,2,3\nd,1,3")
    student.model("p-median").slide("Facilities p", 1)
    assert student.value == 9
    student.model("Maximum coverage").slide("Facilities p", 1)
    assert student.plan_rows() == ["facility,b,,", "client,a,b,2", "client,c,b,3", "client,d,,"]
    assert student.lab.network.nodes["b"]["radius"] == 1
    student.model("Dominating set").choose("Edit", "all nodes").slide("Radius", 0)
    assert student.value == 4 and student.lab.network.nodes["b"] == {"demand": 0, "radius": 1, "hops": 0, "cost": 1}
    student.model("p-median")
    assert student.value == 9 and student.arcs == {"ab": 2, "bc": 3, "cd": 4}
    student.upload("arcs", "a,b,5\nc,d,5")
    student.model("Dominating set")
    assert student.value == 2 and len(student.plan_rows()) == 6


def test_domination_of_a_large_network_goes_to_highs_and_says_so():
    student = Student(nx.path_graph(300))
    student.model("Dominating set")
    assert student.value == 100 and "HiGHS" in student.note


def test_jobs():
    student = Student(road())
    page = student.model("Round trips").press("Remove job")
    assert student.lab.solution.problem.jobs == ()
    page.choose("to", "b").press("Add job").choose("Job from", "d").choose("to", "d").press("Add job").press("Add job")
    assert student.value == 4
    assert student.plan_rows() == ["facility,c,,", "job,a to b,c,3", "job,d to d,c,4"]
    student.model().choose("Sites", "anywhere")
    assert student.plan_rows()[0] in ("facility,0.5 from c towards d,,", "facility,3.5 from d towards c,,")
    student.model().choose("Jobs", "a–b").press("Remove job")
    student.model("Covering")
    student.model("Round trips")
    assert student.lab.solution.problem.jobs == (("d", "d"),)


def test_cycles_by_the_general_solver_or_a_spanning_tree():
    G = road()
    G.add_edge("a", "d", weight=Fraction(9, 2))
    student = Student(G)
    student.model("p-center").slide("Budget", 1)
    assert "Cycles" in student.controls and student.lab.solution.method == "milp"
    student.model(cycles="spanning tree")
    assert student.lab.solution.verify().optimal and student.value == 5
    assert "drops 1 arc (a–d)" in student.note and "a to d goes from 4.5 to 9" in student.note
    assert student.arcs["ad"] == 4.5


@pytest.mark.parametrize("seed", range(10))
def test_the_worst_detour_is_the_worst_of_all_pairs(seed):
    G = nx.complete_graph(6)
    nx.set_edge_attributes(G, {(u, v): 1 + (u * v * 7 + seed * (u + v * v)) % 9 for u, v in G.edges}, "weight")
    tree, note = spanning_tree(adopted(G))
    before, after = (dict(nx.all_pairs_dijkstra_path_length(graph)) for graph in (G, tree))
    growth = {(u, v): Fraction(after[u][v], before[u][v]) for u, v in combinations(G, 2)}
    worst = [
        f"{u} to {v} goes from {before[u][v]} to {after[u][v]}"
        for (u, v), g in growth.items()
        if g == max(growth.values())
    ]
    assert any(text in note for text in (worst if max(growth.values()) > 1 else ["No distance changes"]))


def test_a_model_that_cannot_start_says_why_and_recovers():
    student = Student(road())
    student.model("Multiple covering").choose("Edit", "all nodes").slide("Limit", 0)
    student.save("Plan (CSV)")
    assert "no plan to save" in student.caption
    student.model("Covering")
    assert student.model("Multiple covering").solution is None
    assert "hold only 0" in student.caption and "hold only 0" in repr(student.lab)
    student.press("Use default data")
    assert student.lab.solution.verify()
    student.upload("arcs", "a,b,1\nc,d,1")
    assert student.model("Covering").solution is None and "no path" in student.caption


def test_lengths_under_another_name():
    assert Student(nx.Graph([("a", "b", {"km": 0.5})]), weight="km").arcs == {"ab": 0.5}


def test_switching_to_reaches_uses_the_networks_own_and_overwrites_neither():
    G = road()
    nx.set_node_attributes(G, {v: {"radius": 1, "reach": 9} for v in G})
    student = Student(G)
    assert (student.value, student.model().choose("Radii", "of sites (reach)").value) == (4, 1)
    assert student.lab.network.nodes["a"].items() >= {"radius": 1, "reach": 9}.items()


def test_a_nodes_file_adds_to_the_data_that_is_there():
    student = Student()
    student.upload("nodes", "node,cost\nAsh,99")
    assert student.lab.network.nodes["Ash"].items() >= {"cost": 99, "demand": 2, "pos": (0, 6.2)}.items()
    assert student.lab.network.nodes["Bay"]["cost"] == 7


def test_jobs_change_only_with_a_word():
    student = Student(road())
    student.model("Round trips")
    student.editing("a").write("Name", "z")
    assert not student.model("Round trips").state.problem.jobs and "have been dropped" in student.note


def test_an_interrupted_model_leaves_the_lab_usable(monkeypatch):
    def interrupted(*_, **__):
        raise KeyboardInterrupt

    student = Student(road())
    monkeypatch.setitem(MODELS, "p-center", MODELS["p-center"]._replace(solve=interrupted))
    student.model("p-center")
    assert "Interrupted" in repr(student.lab) and student.model("p-median").value == 5


def test_the_note_no_longer_calls_an_edited_value_assumed():
    student = Student(road())
    assert "radius" in student.note.partition("Assumed")[2]
    assert "radius" not in student.slide("Radius", 6).note.partition("Assumed")[2]
