"""Facilities that stand already, in every call that takes them, against exhaustive search."""

import math
import pickle
from dataclasses import replace
from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import treeloc_teach as tl
from tests import support
from tests.drawing.checks import assert_readable
from tests.support import assert_core, distances, per_node, road, some_nodes, subsets
from tests.widgets.driver import Driver
from treeloc_teach.drawing.key import captioned, key_of
from treeloc_teach.drawing.pictures import scene_of
from treeloc_teach.topics.covering.solve_tuned import cover_by_columns
from treeloc_teach.topics.facility_location.solve import deepest_first
from treeloc_teach.topics.facility_location.solve_tuned import ufl_by_columns

demands = st.sampled_from([0, 1, 1, 2, 5, Fraction(3, 2)])
cycles = st.integers(3, 6).map(nx.cycle_graph)


class Ground:
    """A network with some sites, clients and existing facilities, and a method that suits it."""

    def __init__(self, data, method, networks=None):
        self.draw = data.draw
        if networks is None:
            networks = support.trees() if method == "chapter" else support.networks()
        self.G = self.draw(networks)
        self.d = distances(self.G)
        self.existing = self.draw(st.lists(st.sampled_from(list(self.G)), min_size=1, max_size=2, unique=True))
        self.sites, self.clients = some_nodes(self.draw, self.G), some_nodes(self.draw, self.G)
        self.arguments = {"sites": self.sites, "clients": self.clients, "existing": self.existing, "method": method}

    def each(self, values):
        return per_node(self.draw, self.G, values)

    def away(self, v, new):
        return min(self.d[v][u] for u in [*new, *self.existing])

    def confirm(self, plan, value, plans, best=min, proved=False):
        assert plan.value == best(map(value, plans)) == value(plan.facilities)
        assert set(plan.existing) == set(self.existing) and set(plan.facilities).isdisjoint(self.existing)
        assert plan.verify() and plan.verify().optimal == proved
        assert pickle.loads(pickle.dumps(plan)).existing == plan.existing


methods = pytest.mark.parametrize("method", ["chapter", "milp"])


@methods
@given(data=st.data(), word=st.sampled_from(["radius", "reach"]))
def test_cover(method, data, word):
    ground = Ground(data, method)
    radius, cost, penalty = ground.each(support.radii), ground.each(support.costs), ground.each(support.penalties)

    def value(new, clients=ground.clients):
        def is_served(v):
            return any(ground.d[v][u] <= radius[v if word == "radius" else u] for u in [*new, *ground.existing])

        return sum(cost[u] for u in new) + sum(penalty[v] for v in clients if not is_served(v))

    def solve():
        return tl.cover(ground.G, cost=cost, penalty=penalty, **{word: radius}, **ground.arguments)

    plans = list(subsets(ground.sites))
    if min(map(value, plans)) == math.inf:
        with pytest.raises(tl.InfeasibleError):
            solve()
        return
    plan = solve()
    ground.confirm(plan, value, plans, proved=method == "chapter")
    assert_core(tl.core(plan), list(plan.problem.clients), lambda group: min(value(new, group) for new in plans))
    if method == "chapter" and ground.clients:
        assert cover_by_columns(plan.problem).value == plan.value


@methods
@given(data=st.data(), power=st.sampled_from([1, 2]))
def test_ufl(method, data, power):
    ground = Ground(data, method)
    demand, cost, penalty = ground.each(demands), ground.each(support.costs), ground.each(support.penalties)

    def value(new):
        trips = (min(penalty[v], demand[v] * ground.away(v, new) ** power) for v in ground.clients)
        return sum(cost[u] for u in new) + sum(trips)

    transport = None if power == 1 else _squared
    plan = tl.ufl(ground.G, cost=cost, demand=demand, penalty=penalty, transport=transport, **ground.arguments)
    ground.confirm(plan, value, subsets(ground.sites), proved=method == "chapter")
    assert tl.core(plan).verify()
    if method == "chapter" and plan.problem.to_serve:
        assert ufl_by_columns(plan.problem, deepest_first(plan.problem)).value == plan.value


def _squared(_, distance):
    return distance * distance


@pytest.mark.parametrize(("method", "networks"), [("chapter", None), ("chapter", cycles), ("milp", None)])
@given(data=st.data(), budget=st.integers(0, 6), p=st.integers(0, 3))
def test_centers(method, networks, data, budget, p):
    ground = Ground(data, method, networks)
    demand, cost = ground.each(demands), ground.each(support.costs)

    def value(new):
        return max((demand[v] * ground.away(v, new) for v in ground.clients), default=0)

    affordable = [new for new in subsets(ground.sites) if sum(cost[u] for u in new) <= budget]
    for plan, plans in [
        (tl.p_center(ground.G, p, demand=demand, **ground.arguments), subsets(ground.sites, p)),
        (tl.budget_center(ground.G, budget, cost=cost, demand=demand, **ground.arguments), affordable),
    ]:
        proved = method == "chapter" and (networks is None or plan.witness is not None)
        ground.confirm(plan, value, plans, proved=proved)


@methods
@given(data=st.data(), p=st.integers(0, 3))
def test_medians_and_coverage(method, data, p):
    ground = Ground(data, method)
    demand, radius = ground.each(demands), ground.each(support.radii)

    def total(new):
        return sum(demand[v] * ground.away(v, new) for v in ground.clients)

    def covered(new):
        return sum(demand[v] for v in ground.clients if ground.away(v, new) <= radius[v])

    plans = list(subsets(ground.sites, p))
    ground.confirm(tl.p_median(ground.G, p, demand=demand, **ground.arguments), total, plans)
    ground.confirm(tl.max_coverage(ground.G, p, radius=radius, demand=demand, **ground.arguments), covered, plans, max)


@given(data=st.data(), p=st.integers(0, 2), radius=st.integers(0, 3))
def test_sites_anywhere_match_a_tree_cut_into_halves(data, p, radius):
    G = data.draw(support.trees(2, 5, st.integers(1, 2)))
    existing, fine = [data.draw(st.sampled_from(list(G)))], nx.Graph()
    for u, v, length in G.edges(data="weight"):
        nx.add_path(fine, [u, *((u, v, k) for k in range(1, 2 * length)), v], weight=Fraction(1, 2))
    d = distances(fine)

    def away(new):
        return [min(d[v][u] for u in [*new, *existing]) for v in G]

    anywhere = {"sites": tl.ANYWHERE, "existing": existing}
    center, fewest = tl.p_center(G, p, **anywhere), tl.cover(G, radius=radius, **anywhere)
    coverage = tl.max_coverage(G, p, radius=radius, **anywhere)
    assert center.value == min(max(away(new)) for new in subsets(fine, p))
    assert fewest.value == next(len(new) for new in subsets(fine) if max(away(new)) <= radius)
    assert coverage.value == max(sum(x <= radius for x in away(new)) for new in subsets(fine, p))
    assert center.verify().optimal and fewest.verify().optimal and coverage.verify()
    assert all(existing[0] not in plan.facilities for plan in (center, fewest, coverage))


def test_a_witness_that_an_existing_facility_serves_proves_nothing():
    G = nx.path_graph(8)
    center = tl.p_center(G, 1, existing=[0])
    assert center.value == 2 and not replace(center, value=3, facilities=(7,), witnesses=(0, 7)).verify()
    fewest = tl.cover(G, radius=3, sites=tl.ANYWHERE, existing=[0])
    assert fewest.value == 1 and not replace(fewest, value=2, facilities=(4, 7), witnesses=(0, 7)).verify()
    cover = tl.cover(G, radius=3, existing=[0])
    assert not replace(cover, value=2, facilities=(4, 7), y=(1, 0, 0, 0, 0, 0, 0, 1)).verify()


def test_an_existing_facility_needs_no_cost_and_need_be_no_site():
    plan = tl.ufl(road(), cost={"d": 1}, sites=["a", "d"], existing=["a"])
    assert repr(plan) == "<Plan of value 7, facilities: d; existing: a>"
    assert [(row["kind"], row["served_by"]) for row in plan.table()[:4]] == [
        ("facility", None),
        ("existing", None),
        ("client", "a"),
        ("client", "a"),
    ]
    assert tl.p_median(road(), 1).existing == ()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: tl.p_center(road(), 1, clients=tl.ANYWHERE, existing=["a"]), "not supported with clients="),
        (lambda: tl.cover(road(), radius=1, clients=tl.ANYWHERE, existing=["a"]), "not supported with clients="),
        (lambda: tl.p_median(road(), 1, existing=tl.ANYWHERE), "existing facilities at nodes"),
        (lambda: tl.p_median(road(), 1, existing="a"), r"existing=\['a'\]"),
        (lambda: tl.p_median(road(), 1, existing=["e"]), "`existing` names 'e'"),
        (lambda: tl.cover(road(), reach={"b": 1}, sites=["b"], existing=["a"]), "'a' has no entry in `reach`"),
    ],
)
def test_what_is_not_supported_says_so(call, message):
    with pytest.raises(tl.InputError, match=message):
        call()


@pytest.mark.parametrize(
    "call",
    [
        lambda G, **more: tl.cover(G, radius=4, cost="cost", **more),
        lambda G, **more: tl.cover(G, reach="radius", cost="cost", **more),
        lambda G, **more: tl.cover(G, radius=4, sites=tl.ANYWHERE, **more),
        lambda G, **more: tl.ufl(G, cost=12, demand="demand", **more),
        lambda G, **more: tl.p_center(G, 1, **more),
        lambda G, **more: tl.budget_center(G, 6, cost="cost", **more),
        lambda G, **more: tl.p_median(G, 1, **more),
        lambda G, **more: tl.max_coverage(G, 1, radius=4, **more),
    ],
)
def test_pictures_and_labs_tell_the_two_apart(call):
    plan = call(tl.examples.valley(), existing=["Ash"])
    scene = scene_of(plan)
    assert {"open", "stands already"} <= set(key_of(scene.marks)) and "stands already, at Ash" in scene.caption
    assert_readable(captioned(scene))
    again = Driver(tl.explore(plan)).run_code()
    assert (again.value, again.existing) == (plan.value, ("Ash",))
