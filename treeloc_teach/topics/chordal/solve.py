"""Chordal graphs: recognition, and the clique cover of Theorem 6.5."""

import heapq
from collections.abc import Sequence
from itertools import combinations

import networkx as nx

from ...basics.errors import InputError
from ...basics.network import Network, Node
from ...basics.verdict import Check, Verdict
from ...basics.wording import listing, names
from .problem import CliqueCover


def solve_clique_cover(graph: Network) -> CliqueCover:
    verdict = chordality(graph)
    if not verdict:
        cycle = listing(map(repr, verdict.witness), 12)
        raise InputError(
            f"The graph is not chordal: the cycle through {cycle} has no chord. Add one, or cut the cycle."
        )
    remaining = set(graph.nodes)
    cliques = []
    for v in verdict.witness:
        if v in remaining:
            cliques.append((v, *sorted(remaining.intersection(graph.neighbors[v]), key=graph.index.__getitem__)))
            remaining.difference_update(cliques[-1])
    return CliqueCover(graph, tuple(cliques), tuple(clique[0] for clique in cliques))


def chordality(graph: Network) -> Verdict:
    order = graph.nodes if _last_fault(graph, graph.nodes) is None else _maximum_cardinality_order(graph)
    fault = _last_fault(graph, order)
    if fault is None:
        return Verdict((Check(True, f"Chordal: a perfect elimination order is {names(order, 12)}."),), graph, order)
    cycle = _chordless_cycle(graph, order[fault], order[fault + 1 :])
    return Verdict((Check(False, f"Not chordal: the cycle through {names(cycle, 12)} has no chord."),), graph, cycle)


def _maximum_cardinality_order(graph: Network) -> tuple[Node, ...]:
    """From the back, take a node with most neighbors taken. This is perfect if any order is (Tarjan, Yannakakis)."""
    taken: dict[Node, None] = {}
    count = dict.fromkeys(graph.nodes, 0)
    heap = sorted((0, -i) for i in range(len(graph.nodes)))
    while heap:
        v = graph.nodes[-heapq.heappop(heap)[1]]
        if v not in taken:
            taken[v] = None
            for u in graph.neighbors[v]:
                count[u] += 1
                heapq.heappush(heap, (-count[u], -graph.index[u]))
    return tuple(reversed(taken))


def _last_fault(graph: Network, order: Sequence[Node]) -> int | None:
    """The position of the last node whose later neighbors are no clique. It is enough to test the first of them."""
    position = {v: k for k, v in enumerate(order)}
    for k in reversed(range(len(order))):
        later = [u for u in graph.neighbors[order[k]] if position[u] > k]
        first = min(later, key=position.__getitem__, default=None)
        if any(u != first and u not in graph.neighbors[first] for u in later):
            return k
    return None


def _chordless_cycle(graph: Network, v: Node, later: Sequence[Node]) -> tuple[Node, ...]:
    """The later nodes are chordal, and v spoils that. So a path around v joins two of its neighbors."""
    index = graph.index
    numbered = nx.Graph((index[a], index[b]) for a, b, _ in graph.arcs)  # ints iterate in the same order in every run
    close = {index[u] for u in later if u in graph.neighbors[v]}
    far = {index[u] for u in later} - close
    for piece in nx.connected_components(numbered.subgraph(far)):
        for a, b in combinations(sorted(nx.node_boundary(numbered, piece, close)), 2):
            if not numbered.has_edge(a, b):
                path = nx.shortest_path(numbered.subgraph({a, b, *piece}), a, b)
                return (v, *(graph.nodes[i] for i in path))
    raise AssertionError("maximum cardinality search failed on a chordal graph")
