"""Random inputs, and answers by exhaustive search that use none of the package's code."""

import math
import os
from fractions import Fraction
from itertools import chain, combinations

import networkx as nx
import pytest
from hypothesis import strategies as st
from scipy.optimize import linprog

RUNS_SLOW = bool(os.environ.get("TREELOC_TEST_SLOW"))
slow = pytest.mark.skipif(not RUNS_SLOW, reason="Set TREELOC_TEST_SLOW=1 to run this, as .ci/run does.")

lengths = st.sampled_from([0, 1, 1, 2, 2, 3, 4, Fraction(1, 2), Fraction(7, 3)])
radii = st.sampled_from([0, 1, 2, 2, 3, 3, 4, 5, 7, Fraction(5, 2), math.inf])
costs = st.sampled_from([0, 1, 2, 3, 4, 5, 7, Fraction(3, 2)])
penalties = st.one_of(costs, st.just(math.inf))


def graph(*arcs):
    G = nx.Graph()
    G.add_weighted_edges_from(arcs)
    return G


def road():
    return graph(("a", "b", 2), ("b", "c", 3), ("c", "d", 4))


@st.composite
def trees(draw, least=1, most=7, lengths=lengths):
    size = draw(st.integers(least, most))
    G = nx.Graph()
    G.add_nodes_from(draw(st.permutations(range(size))))
    G.add_weighted_edges_from((draw(st.integers(0, v - 1)), v, draw(lengths)) for v in range(1, size))
    return G


@st.composite
def networks(draw, most=6):
    """Connected, and usually with cycles."""
    G = draw(trees(3, most))
    for u, v in draw(st.lists(st.sampled_from(list(nx.non_edges(G))), min_size=1, max_size=3)):
        G.add_edge(u, v, weight=draw(lengths))
    return G


def per_node(draw, G, values):
    return {v: draw(values) for v in G}


def some_nodes(draw, G):
    return list(G) if draw(st.booleans()) else [v for v in G if draw(st.integers(0, 3))]


def matrices(most=5):
    row = st.integers(1, most).map(lambda n: st.lists(st.integers(0, 1), min_size=n, max_size=n))
    return row.flatmap(lambda rows: st.lists(rows, min_size=1, max_size=most))


def subsets(items, most=None):
    items = list(items)
    return chain.from_iterable(combinations(items, k) for k in range((len(items) if most is None else most) + 1))


def distances(G):
    return dict(nx.all_pairs_dijkstra_path_length(G))


def best_matrix_cover(A, cost, penalty):
    return min(
        sum(cost[j] for j in chosen) + sum(p for row, p in zip(A, penalty) if not any(row[j] for j in chosen))
        for chosen in subsets(range(len(cost)))
    )


def assert_core(core, clients, alone):
    """Compare with the linear program that has one constraint for each coalition."""
    coalitions = {coalition: alone(coalition) for coalition in subsets(clients) if coalition}
    assert core.verify() and core.verify().optimal == (not core.is_empty)
    if coalitions:
        rows = [[v in coalition for v in clients] for coalition in coalitions]
        best = linprog([-1] * len(clients), rows, list(map(float, coalitions.values())), bounds=(None, None))
        assert math.isclose(core.chargeable, -best.fun, abs_tol=1e-7)
        assert core.is_empty == (-best.fun < coalitions[tuple(clients)] - 1e-7)
        assert all(sum(core.witness[v] for v in coalition) <= cost for coalition, cost in coalitions.items())
