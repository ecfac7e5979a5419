"""Numbers and containers as people have them, in every call that takes them."""

import copy
import math
import pickle
import random
import re
from decimal import Decimal
from fractions import Fraction
from functools import partial

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy.sparse import csr_array

import treeloc_teach as tl
from tests.drawing.checks import assert_readable
from tests.support import graph, road
from treeloc_teach import InputError
from treeloc_teach.basics.copying import checked_network
from treeloc_teach.basics.numbers import brief
from treeloc_teach.drawing.key import captioned
from treeloc_teach.drawing.pictures import scene_of

pytestmark = pytest.mark.filterwarnings("error::UserWarning")
LINE = nx.path_graph(5)


def path(*lengths):
    return graph(*((k, k + 1, length) for k, length in enumerate(lengths)))


@pytest.mark.parametrize(
    ("G", "radius"),
    [
        (path(*[2 / 3] * 6), 2),
        (path(*[1 / 6] * 12), 1),
        (path(*[np.float32(2 / 3)] * 6), 2),
        (path(*[float(np.float32(0.1))] * 6), 0.3),
        (path(*[Fraction(1, 3)] * 2), 1 / 3),
        (path(0.7, 0.7), pd.Series([0.7] * 3, dtype="float32")),
        (path(0.7, 0.7), pd.Series([0.7] * 3, dtype="Float32")),
        (path(0.7, 0.7), np.array(0.7, dtype="float32")),
    ],
)
def test_a_distance_that_meets_a_radius_to_within_rounding_meets_it(G, radius):
    plans = [
        tl.cover(G, radius=radius),
        tl.cover(G, reach=radius),
        tl.cover(G, radius=radius, method="milp"),
        tl.cover(G, radius=radius, sites=tl.ANYWHERE),
        tl.cover(G, radius=radius, clients=tl.ANYWHERE),
        tl.multi_cover(G, radius=radius, times=1),
        tl.dominating_set(G, radius=radius, weight="weight", method="milp"),
    ]
    assert all(plan.value == 1 and plan.verify() and copy.deepcopy(plan) == plan for plan in plans)
    assert pickle.loads(pickle.dumps(plans[0])).verify() and "serves every client" in scene_of(plans[0]).caption
    assert tl.max_coverage(G, 1, radius=radius).value == len(G)
    assert any(map(all, tl.tree_order(G, radius=radius).matrix))


def test_a_radius_from_networkx_reaches_the_node_that_it_came_from():
    for seed in range(200):
        draw = random.Random(seed)
        at = [(draw.random(), draw.random()) for _ in range(12)]
        G = graph(*((u := draw.randrange(v), v, math.dist(at[u], at[v])) for v in range(1, 12)))
        assert tl.cover(G, radius=nx.radius(G, weight="weight")).value == 1


@pytest.mark.parametrize(
    "radius", [0.2999, 0.299999999999, Fraction(3, 10) - Fraction(1, 10**20), Decimal("0.29999999999999")]
)
def test_exact_input_stays_exact(radius):
    assert tl.cover(path(0.3), radius=radius).value == 2


def test_rounded_costs_fit_the_budget_that_they_meet():
    assert tl.budget_center(nx.path_graph(3), 2, cost=2 / 3).value == 0
    assert tl.budget_center(nx.path_graph(3), 1.999, cost=2 / 3).value == 1


def test_a_series_beside_a_matrix_goes_by_its_labels():
    A = pd.DataFrame([[1, 0], [1, 1]], index=["Ash", "Bay"], columns=["x", "y"])
    assert tl.greedy_cover(A, pd.Series({"y": 9, "x": 0.7}, dtype="float32")).value == Fraction(7, 10)
    assert tl.matrix_coverage(A.astype(bool), 0, pd.Series({"Bay": 2, "Ash": 3})).value == 5
    assert tl.is_totally_balanced(A) and tl.is_standard_greedy(csr_array(A.to_numpy()))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (
            lambda: tl.p_median(road(), 1, demand=pd.Series([50, 1, 1, 5, 1], index=list("abcda"))),
            "node 'a' two values",
        ),
        (lambda: tl.ufl(road(), cost=1, penalty=pd.Series([1] * 5, index=list("abcdb"))), "node 'b' two values"),
        (lambda: tl.cover(LINE, radius=pd.Series([1] * 6, index=[0, 1, 2, 3, 4, 4])), "node 4 two values"),
        (lambda: tl.p_median(road(), 1, demand=pd.Series([1, 2, 3, 4])), "row numbers.*set_index"),
        (lambda: tl.p_median(road(), 1, demand=pd.DataFrame({"demand": [1]})), "whole table"),
        (lambda: tl.p_median(road(), 1, demand=np.ones(4)), r"dict\(zip"),
        (lambda: tl.p_median(road(), 1, demand=road().nodes(data="people")), "demand of node 'a' is None"),
        (lambda: tl.p_median(LINE, 1, sites=np.arange(5) >= 3), "Pass the nodes themselves"),
        (lambda: tl.ufl(road(), cost=1, sites={"a": True, "b": False}), "Pass the nodes themselves"),
        (lambda: tl.p_center(LINE, 1, sites=pd.Series([True] * 5)), "Pass the nodes themselves"),
        (lambda: tl.p_center(LINE, 1, sites=pd.DataFrame({0: [3]})), "whole table"),
        (lambda: tl.ufl(tl.examples.valley(), cost="Cost (€)"), 'It has .cost.*Pass cost="cost"'),
        (lambda: tl.cover(LINE, radius=1, cost=math.inf), "leave it out of `sites=`"),
        (lambda: tl.p_median(nx.DiGraph([(1, 2, {"km": 1})]), 1, weight="km"), r'as_network\(G, weight="km"\)'),
        (lambda: tl.tree_order(LINE, radius=1, root=True), "True, which is no node"),
        (lambda: tl.round_trip_center(LINE, [(0, 1)], 1, whole_trip="no"), "True or False"),
        (lambda: tl.greedy_cover([[1]], 1, reorder="False"), "True or False"),
        *((partial(tl.p_median, LINE, 1, weight=w), "name of an arc attribute") for w in (True, 2.5, len, ["km"])),
        (lambda: tl.p_median(graph((math.nan, "a", 0), ("a", "b", 1)), 1), "Arc 'a'–nan has a missing value"),
        (lambda: tl.is_chordal(nx.Graph([("a", pd.NA)])), "Arc 'a'–<NA> has a missing value"),
        (lambda: tl.as_network(nx.DiGraph([(np.float32("nan"), "a")])), "missing value"),
        (lambda: tl.greedy_cover([[1, 1]], pd.Series([5, 1], index=[1, 0])), "index of `cost` is 1 and 0"),
        (lambda: tl.greedy_cover(pd.DataFrame([[1, None]], dtype="Int64"), 1), r"A\[0\]\[1\]"),
    ],
)
def test_what_would_be_misread_is_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: tl.p_median(LINE, 1, weight="km"), "No arc has the attribute 'km'"),
        (lambda: tl.cover(LINE, radius=9, clients=[0, 0, 0, 1, 1]), "Pass the nodes themselves"),
        (lambda: tl.p_median(road(), 1, clients=[*"aaaacd"]), "lists 'a' more than once.*`demand`"),
        (lambda: tl.dominating_set(LINE, weight="km"), "No arc has the attribute 'km'"),
        (lambda: tl.tree_order(LINE, radius=1, weight="length"), "No arc has the attribute 'length'"),
        (lambda: tl.p_median(nx.path_graph([2, 0, 1]), 1, demand=pd.Series([9, 1, 1])), "row numbers.*taken for nodes"),
        (lambda: tl.p_median(LINE, 1, sites=pd.Series([1, 1], pd.Index([3, 4], name="node"))), r"series\.index"),
    ],
)
def test_what_may_be_misread_gets_a_warning(call, message):
    with pytest.warns(UserWarning, match=message):
        call()


@pytest.mark.parametrize(
    ("attributes", "advice"),
    [
        ("rid Length mm_len", r'Pass weight="Length"\.'),
        ("LENGTHKM AreaSqKM", "'LENGTHKM' and 'AreaSqKM'.. Name the one"),
        ("rid lanes", "'rid' and 'lanes'.. Name the one"),
    ],
)
def test_only_a_sure_name_is_suggested(attributes, advice):
    with pytest.raises(InputError, match=advice):
        tl.p_median(nx.Graph([(1, 2, dict.fromkeys(attributes.split(), 5))]), 1)


def test_jobs_and_plans_as_tables():
    jobs = pd.DataFrame({"from": ["a", "d"], "to": ["b", "d"]})
    for given in (jobs, jobs.to_numpy()):
        rows = pd.DataFrame(tl.round_trip_center(road(), given, 1, sites=tl.ANYWHERE).table())
        assert rows["name"].tolist() == ["3.5 from d towards c", "a to b", "d to d"]
        assert rows["distance"].tolist() == [None, 3.5, 3.5]
    assert tl.max_coverage(road(), 1, radius=2, sites=["a"]).table()[2:4] == [
        {"kind": "client", "name": "b", "served_by": "a", "distance": 2},
        {"kind": "client", "name": "c", "served_by": None, "distance": None},
    ]


def test_a_center_on_a_cycle():
    assert [tl.p_center(nx.cycle_graph(n), 2).value for n in (3, 6, 7)] == [1, 1, 2]


@pytest.mark.parametrize("names", [("x", "y"), ("x_coord", "y_coord"), ("lon", "lat")])
def test_coordinates_make_the_map(names):
    G = nx.path_graph(2)
    nx.set_node_attributes(G, {v: dict(zip(names, (v, -v))) for v in G})
    assert checked_network(G).positions == ((0, 0), (1, -1))


@pytest.mark.parametrize("label", [lambda v: 10**9 + v, lambda v: f"WAREHOUSE {v:03}", lambda v: "W" * 12 + str(v)])
def test_long_labels_wrap(label):
    plan = tl.ufl(nx.path_graph(map(label, range(9))), cost=3.25, demand=480.123 / 400)
    assert_readable(captioned(scene_of(plan)))


def test_rounded_numbers_stay_plain():
    shown = [brief(Fraction(text)) for text in ("480.123", "12345.678", "0.00123456", "99999.9")]
    assert shown == ["≈480", "≈12346", "≈0.00123", "≈100000"]


def test_the_advice_on_parallel_arcs_keeps_the_callers_lengths():
    G = nx.MultiGraph([(1, 2, {"length": 100, "travel_time": 50}), (1, 2, {"length": 200, "travel_time": 10})])
    with pytest.raises(InputError) as refusal:
        tl.p_median(G, 1, weight="travel_time")
    with pytest.warns(UserWarning):
        tidy = eval(re.search(r"tl\.as_network\(.*?\)", str(refusal.value))[0])
    assert tl.p_median(tidy, 1, weight="travel_time").value == 10


def test_a_caption_says_when_demands_went_unused():
    G = tl.examples.valley()
    for solve in (partial(tl.p_median, G, 1), partial(tl.p_center, G, 1), partial(tl.ufl, G, cost=9)):
        assert "Every client counts 1." in scene_of(solve()).caption
        assert "counts 1" not in scene_of(solve(demand="demand")).caption
