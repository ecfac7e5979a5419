"""Each shortcut gives exactly what the plain way gives."""

import math
import pickle
import sys
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import treeloc_teach as tl
from tests.support import costs, distances, matrices, networks, penalties, per_node, radii, some_nodes, trees
from treeloc_teach.basics.copying import checked_network
from treeloc_teach.basics.numbers import extended
from treeloc_teach.topics.centers.solve_anywhere import sampled
from treeloc_teach.topics.centers.verify import _least_gap
from treeloc_teach.topics.covering.solve import solve_cover
from treeloc_teach.topics.covering.solve_ordering import order_without_matrix, row_finder
from treeloc_teach.topics.covering.solve_tuned import cover_by_columns
from treeloc_teach.topics.facility_location.solve import deepest_first
from treeloc_teach.topics.facility_location.solve_tuned import ufl_by_columns
from treeloc_teach.topics.matrices.solve import Greedy, Row
from treeloc_teach.topics.matrices.solve_sorting import sorting_steps
from treeloc_teach.topics.medians.solve import share_cuts


@given(st.data(), trees(most=14), st.sampled_from(["radius", "reach"]), st.booleans())
def test_skipping_rows_and_scaling_money_change_nothing(data, G, kind, equal):
    draw = data.draw
    ranges = {kind: draw(radii) if equal else per_node(draw, G, radii)}
    sites = some_nodes(draw, G)
    penalty = per_node(draw, G, penalties if len(sites) == len(G) else costs)
    plan = tl.cover(G, **ranges, cost=per_node(draw, G, costs), penalty=penalty, sites=sites)
    problem = plan.problem
    clients, sites = order_without_matrix(problem)
    greedy = Greedy([problem.cost[site] for site in sites])
    rows = (Row(i, row, penalty[clients[i]]) for i, row in enumerate(map(row_finder(problem, sites), clients)))
    assert plan.shares == {clients[step.row]: step.y for step in greedy.phase_one(rows)}
    assert set(plan.facilities) == {sites[step.column] for step in greedy.phase_two()}
    assert cover_by_columns(problem) == plan or not problem.clients


SHAPES = [None, None, lambda v, d: d * d, lambda v, d: min(d, 2), lambda v, d: 3 * (d > 1) + Fraction(v, 7)]
SHAPES += [lambda v, d: d if d <= 3 else math.inf]


@settings(max_examples=500)
@given(st.data(), trees(most=10), st.sampled_from(SHAPES), st.sampled_from([1, 1, 20, 10**20]))
def test_facility_location_by_columns_is_as_good_as_by_rows(data, G, transport, factor):
    draw = data.draw
    sites = some_nodes(draw, G) or list(G)
    cost = {v: factor * c for v, c in per_node(draw, G, costs).items()}
    penalty = per_node(draw, G, penalties if len(sites) == len(G) else costs)
    plan = tl.ufl(G, cost=cost, demand=per_node(draw, G, costs), penalty=penalty, sites=sites, transport=transport)
    problem = plan.problem
    assume(problem.to_serve)
    other = ufl_by_columns(problem, sorted(sites, key=problem.network.rooted.depth.get, reverse=True))
    assert other.value == plan.value and other.verify().optimal


@pytest.mark.parametrize("solve", [partial(tl.ufl, cost=10**5), partial(tl.cover, radius=300, penalty=0.001)])
def test_crowded_problems_are_solved_and_checked_by_columns(solve, monkeypatch):
    columns, kind = [], type(solve(nx.path_graph(1)).problem)
    trip_costs = kind.trip_costs
    monkeypatch.setattr(kind, "trip_costs", lambda problem, site: columns.append(site) or trip_costs(problem, site))
    plan = solve(nx.path_graph(600))
    assert columns and plan.value in (190_000, Fraction(3, 5))  # one depot in the middle, or all the penalties
    columns.clear()
    assert plan.verify().optimal and columns
    assert not replace(plan, y=(plan.value, *[0] * 599)).verify()


@given(st.data(), trees(least=2, most=9), st.integers(1, 4))
def test_one_pass_over_the_arcs_is_as_good_as_sampling_them(data, G, p):
    plan = tl.p_center(G, p, clients=tl.ANYWHERE, sites=some_nodes(data.draw, G) or list(G))
    assert plan.verify().optimal and solve_cover(sampled(plan.problem, plan.problem.network, plan.value)).value <= p


@given(st.data(), st.one_of(trees(most=12), networks()), radii)
def test_walks_that_stop_early_find_what_networkx_finds(data, G, radius):
    network, d = checked_network(G), distances(G)
    for v in G:
        ticks = {u: d[v][u] * network.scale for u in G if d[v][u] <= radius}
        assert network.within(v, radius) == ticks
        assert network.ticks_to(list(G))(v).tolist() == [d[v][u] * network.scale for u in G]
        assert all(network.distance(v, u) == d[v][u] for u in G)
    sources = some_nodes(data.draw, G) or list(G)
    walk = list(network.outwards(sources))
    assert sorted(v for v, _, _ in walk) == sorted(G)
    assert [ticks for _, ticks, _ in walk] == sorted(ticks for _, ticks, _ in walk)
    assert all(Fraction(t, network.scale) == d[v][s] == min(d[v][u] for u in sources) for v, t, s in walk)


@given(trees(most=25))
def test_paths_and_their_tops(G):
    rooted = checked_network(G).rooted
    down = nx.shortest_path(G, rooted.root)
    assert {path[-1]: list(path) for path in rooted.paths()} == down
    assert all(rooted.top(a, b) == [v for v in down[a] if v in down[b]][-1] for a in G for b in G)


@given(st.data(), trees(most=10))
def test_one_pass_finds_the_closest_pair_of_witnesses(data, G):
    tree, d = checked_network(G), distances(G)
    radius = per_node(data.draw, some_nodes(data.draw, G), radii)
    gaps = [d[u][v] - radius[u] - radius[v] for u, v in combinations(radius, 2)]
    assert _least_gap(tree, radius) == min(gaps, default=math.inf) * tree.scale


@given(matrices(most=9))
def test_kept_counts_sort_as_counting_afresh_does(A):
    waiting, placed, blocks = list(range(len(A))), [], [list(range(len(A[0])))]
    for step in list(sorting_steps(A))[1:]:
        i = max(waiting, key=lambda k: ([sum(A[k][j] for j in block) for block in reversed(blocks)], k))
        waiting.remove(i)
        placed = [i, *placed]
        blocks = [part for block in blocks for entry in (0, 1) if (part := [j for j in block if A[i][j] == entry])]
        assert step == (placed, blocks)
    assert not waiting


@given(st.integers(1, 4), st.integers(1, 4), st.integers(4, 6), st.integers(0, 99))
def test_cuts_are_shared_as_trying_every_way_shares_them(m, n, p, seed):
    first, second = np.split(np.random.default_rng(seed).integers(0, 5, (m + n, 3)), [m])
    best, share = share_cuts(first, second, p)
    assert len(best) == min(p, m + n - 1)
    for q, s in np.ndindex(best.shape):
        assert (best[q, s], share[q, s]) == min((first[q - k, s] + second[k, s], k) for k in range(n) if 0 <= q - k < m)


@given(st.floats(min_value=0), st.integers(0, 2**62), st.fractions(min_value=0))
def test_the_usual_types_are_read_as_their_relatives_are(real, whole, fraction):
    class Relative(Fraction):
        pass

    for usual, relative in [(real, np.float64(real)), (whole, np.int64(whole)), (fraction, Relative(fraction))]:
        assert repr(extended(usual, "It")) == repr(extended(relative, "It"))


def test_a_pickled_point_leaves_its_hash_behind():
    point = tl.Point("a", "b", Fraction(1, 3))
    before = pickle.dumps(point)
    assert {point} == {pickle.loads(before)} and pickle.dumps(point) == before


@pytest.mark.parametrize(
    "solve",
    [
        lambda G: tl.cover(G, radius=2),
        lambda G: tl.cover(G, radius=2, sites=tl.ANYWHERE),
        lambda G: tl.cover(G, radius=2, clients=tl.ANYWHERE),
        lambda G: tl.multi_cover(G, radius=2, times=2),
        lambda G: tl.ufl(G, cost=3),
        lambda G: tl.p_center(G, 3),
        lambda G: tl.p_center(G, 3, sites=tl.ANYWHERE, clients=tl.ANYWHERE),
        lambda G: tl.budget_center(G, 3, cost={v: 1 + v % 2 for v in G}),
        lambda G: tl.round_trip_center(G, [(0, 9), (len(G) - 1, 700)], 1),
        lambda G: tl.p_median(G, 2),
        lambda G: tl.max_coverage(G, 2, radius=2, sites=tl.ANYWHERE),
        tl.dominating_set,
        tl.clique_cover,
    ],
)
def test_nothing_recurses_to_the_depth_of_the_tree(solve):
    before = sys.getrecursionlimit()
    sys.setrecursionlimit(500)
    try:
        assert solve(nx.path_graph(800)).verify()
    finally:
        sys.setrecursionlimit(before)


def test_going_by_columns_takes_distances_too_long_for_machine_integers():
    G = nx.path_graph(3000)
    nx.set_edge_attributes(G, 1 / 3000, "weight")
    G.edges[2998, 2999]["weight"] = 150
    plan = tl.ufl(G, cost=1, clients=range(0, 3000, 300))
    by_columns = ufl_by_columns(plan.problem, deepest_first(plan.problem))
    assert by_columns.value == plan.value and by_columns.verify().optimal
