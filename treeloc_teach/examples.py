"""The chapter's examples and the course's own, invented, networks. Each call returns a new copy."""

import math
from collections.abc import Iterable, Mapping
from itertools import combinations, pairwise, product
from string import ascii_lowercase
from typing import Any

import networkx as nx

from .basics.dice import Dice
from .basics.district import district as district
from .basics.errors import InputError
from .plain.trees import valley as valley


def _network(nodes: Mapping[Any, tuple[Any, ...]], columns: str, arcs: Iterable[tuple[Any, Any, Any]]) -> nx.Graph:
    graph = nx.Graph()
    graph.add_nodes_from((node, dict(zip(columns.split(), values))) for node, values in nodes.items())
    graph.add_weighted_edges_from(arcs)
    return graph


def example_6_1() -> tuple[list[list[int]], list[int], list[int]]:
    """The matrix, setup costs and penalties of Example 6.1."""
    A = [
        [0, 0, 0, 0, 1, 0],
        [0, 1, 1, 0, 0, 1],
        [0, 1, 1, 0, 0, 1],
        [0, 1, 1, 0, 0, 1],
        [1, 1, 1, 0, 0, 1],
        [0, 0, 0, 1, 0, 1],
        [0, 0, 0, 1, 1, 1],
    ]
    return A, [2, 4, 4, 4, 3, 8], [2] * 7


def example_6_2() -> nx.Graph:
    """The tree of Figure 6.1, rebuilt from the matrix of Example 6.2. Nodes have a `radius`."""
    nodes = {
        "v1": ((-1.35, 1.5), 3),
        "v2": ((5.2, 0.0), 6),
        "v3": ((0.0, 0.0), 2),
        "v4": ((1.2, 0.0), 2),
        "v5": ((2.0, 1.85), 4),
        "v6": ((2.0, -1.85), 4),
        "v7": ((-1.35, -1.5), 1),
    }
    arcs = [("v3", "v4", 1), ("v4", "v2", 4), ("v4", "v5", 2), ("v4", "v6", 2), ("v3", "v1", 2), ("v3", "v7", 2)]
    return _network(nodes, "pos radius", arcs)


def example_6_3() -> nx.Graph:
    """The cycle of Figure 6.2, with arcs of length 1."""
    corners = {1: ((0, 1),), 2: ((1, 1),), 3: ((0, 0),), 4: ((1, 0),)}
    return _network(corners, "pos", [(1, 2, 1), (2, 4, 1), (4, 3, 1), (3, 1, 1)])


def example_6_4() -> tuple[nx.Graph, dict[str, set[str]]]:
    """The tree of Figure 6.5, whose root is v7, and the six subtrees of Example 6.4."""
    at = {
        "v1": (0, 0),
        "v2": (1.2, 0),
        "v3": (2.4, 0),
        "v4": (2.8, 1.1),
        "v5": (4, 1.1),
        "v6": (1.2, 1.1),
        "v7": (2.8, 2.2),
    }
    arcs = [("v1", "v6"), ("v2", "v6"), ("v3", "v6"), ("v4", "v7"), ("v5", "v7"), ("v6", "v7")]
    members = ["v1", "v1 v2 v6", "v1 v3 v6", "v4 v7", "v5 v7", "v6 v7"]
    tree = _network({v: (xy,) for v, xy in at.items()}, "pos", [(u, v, 1) for u, v in arcs])
    return tree, {f"T{k}": set(nodes.split()) for k, nodes in enumerate(members, 1)}


def figure_6_7() -> nx.Graph:
    """Three legs of two unit arcs. The `demand` of a node is its penalty in the chapter."""
    turns = [(math.sin(2 * math.pi * k / 3), math.cos(2 * math.pi * k / 3)) for k in range(3)]
    nodes = {k + 1: ((far * x, far * y), 1) for k, (far, (x, y)) in enumerate(product((2, 1), turns))}
    arcs = [(leg + step, min(7, leg + step + 3), 1) for leg in (1, 2, 3) for step in (0, 3)]
    return _network(nodes | {7: ((0, 0), 0)}, "pos demand", arcs)


def broin_lowe() -> list[list[int]]:
    """Broin and Lowe's totally balanced matrix, which the neighborhoods of no tree give."""
    return [list(map(int, row)) for row in ("100010", "001010", "010001", "000101", "110011", "001111")]


def sun(size: int = 3) -> nx.Graph:
    """A clique of `size` nodes, and a further node for each two that are next to each other around it."""
    if size not in range(3, 14):
        raise InputError(f"There is no sun of size {size!r} here. Give a whole number from 3 to 13.")
    around = ascii_lowercase[: 2 * size]
    angles = {v: (math.pi * k / size, 1 if k % 2 else 2.8) for k, v in enumerate(around)}
    nodes = {v: ((far * math.sin(angle), far * math.cos(angle)),) for v, (angle, far) in angles.items()}
    arcs = [*combinations(around[1::2], 2), *pairwise(around + "a")]
    return _network(nodes, "pos", [(u, v, 1) for u, v in arcs])


def unequal_costs() -> nx.Graph:
    """An invented tree on which multiple covering needs fractions. Nodes have a `radius`, `times` and a `cost`."""
    nodes = {
        0: ((2.0, 3.2), 3, 1, 2),
        1: ((2.0, 2.0), 3, 3, 3),
        2: ((3.2, 2.0), 3, 2, 3),
        3: ((0.4, 1.4), 3, 2, 4),
        4: ((4.4, 3.4), 2, 1, 1),
        5: ((0.4, -0.3), 3, 1, 5),
        6: ((4.4, 0.6), 2, 1, 1),
    }
    return _network(nodes, "pos radius times cost", [(0, 1, 1), (1, 2, 1), (1, 3, 2), (2, 4, 2), (2, 6, 2), (3, 5, 2)])


def random_tree(size: int, seed: int = 0) -> nx.Graph:
    """An invented tree on the nodes 1 to `size`. Nodes have a `radius`, a `cost` and a `demand`."""
    between = Dice(seed).between
    nodes = {v: (between(2, 7), between(2, 9), between(1, 4)) for v in range(1, size + 1)}
    arcs = [(between(max(1, v - 4), v - 1), v, between(2, 5)) for v in range(2, size + 1)]
    return _network(nodes, "radius cost demand", arcs)
