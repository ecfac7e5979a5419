"""Where the nodes go: at the user's `pos` if every node has one, and otherwise roughly to scale."""

import math
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from itertools import combinations

import networkx as nx
import numpy as np

from ..basics.network import XY, Network
from ..basics.numbers import Array
from .scene import Box

SHORTEST_DRAWN = 0.35  # of the longest arc, so that short arcs keep room for their nodes
MOST_STRETCH = 1.5  # how far one axis may be stretched against the other to fill the space
MOST_RELAXED = 60  # nodes; a larger network keeps its first layout


def pinned(network: Network) -> Network:
    """The same network with its layout fixed, so that nodes stay put while a lab edits the arcs."""
    return network if network.positions else replace(network, positions=_layout(network))


def on_circle(count: int) -> tuple[XY, ...]:
    """Clockwise from the top. No node then lies on an arc between two others, whichever arcs a reader adds."""
    return tuple((math.sin(2 * math.pi * i / count), math.cos(2 * math.pi * i / count)) for i in range(count))


@lru_cache(maxsize=64)
def fit(positions: tuple[XY, ...], box: Box, gap: float, bounds: tuple[XY, XY] | None = None) -> tuple[XY, ...]:
    """Scale positions into the box, with y pointing up, and push apart any nodes closer than `gap`."""
    middle, scales = _scaling(bounds or positions, box)
    points = (np.array(positions) * (1, -1) - middle) * scales + box.center
    placed = [(float(x), float(y)) for x, y in points]
    return tuple(_spread(placed, box, gap) if gap else placed)


@lru_cache(maxsize=64)
def bounds_of(positions: tuple[XY, ...], box: Box) -> tuple[XY, XY]:
    """The positions that `fit` would put at the box's top left and bottom right."""
    middle, scales = _scaling(positions, box)
    if len(set(positions)) == 1:  # one point gives no scale
        scales = np.array([20.0, 20.0])
    x, y = map(float, middle)
    half_width, half_height = map(float, np.array([box.width, box.height]) / scales / 2)
    return (x - half_width, half_height - y), (x + half_width, -half_height - y)


def _scaling(positions: Sequence[XY], box: Box) -> tuple[Array, Array]:
    """The middle of the positions, with y pointing down, and the pixels to a unit along each axis."""
    points = np.array(positions) * (1, -1)
    low = points.min(axis=0)
    high = points.max(axis=0)
    scales = np.array([box.width, box.height]) / np.maximum(high - low, 1e-12 * max((high - low).max(), 1e-200))
    return (low + high) / 2, np.minimum(scales, scales.min() * MOST_STRETCH)


def _spread(points: Sequence[XY], box: Box, gap: float) -> list[XY]:
    at = [complex(*point) for point in points]
    for _ in range(80):
        crowded = [(i, j) for i, j in combinations(range(len(at)), 2) if abs(at[i] - at[j]) < gap - 0.5]
        if not crowded:
            break
        for i, j in crowded:
            apart = (at[j] - at[i]) or complex(math.cos(j), math.sin(j))
            push = apart / abs(apart) * max(0, gap - abs(apart)) / 2
            at[i], at[j] = at[i] - push, at[j] + push
        at = [complex(min(max(z.real, box.x), box.right), min(max(z.imag, box.y), box.bottom)) for z in at]
    return [(z.real, z.imag) for z in at]


@lru_cache(maxsize=16)
def _layout(network: Network) -> tuple[XY, ...]:
    graph = nx.empty_graph(len(network.nodes))
    longest = max((arc.length for arc in network.arcs), default=0) or 1
    graph.add_weighted_edges_from(
        (network.index[u], network.index[v], max(SHORTEST_DRAWN, float(Fraction(length, longest))))
        for u, v, length in network.arcs
    )
    if not graph or not nx.is_connected(graph):
        return on_circle(len(graph))
    at = _fan_out(nx.minimum_spanning_tree(graph))
    points = np.array([at[i] for i in graph])
    if 2 < len(graph) <= MOST_RELAXED:
        points = _relaxed(graph, points if network.is_tree else np.array(on_circle(len(graph))) + points / 100)
    points -= points.mean(axis=0)
    x, y = points.T
    tilt = (
        math.atan2(round(2 * (x @ y), 3) + 0, round(x @ x - y @ y, 3) + 0) / 2
    )  # of the long axis, which is to lie flat
    turned = (x + 1j * y) * complex(math.cos(tilt), -math.sin(tilt))
    if turned[0].real > 1e-6:
        turned = -turned
    return tuple((round(z.real, 6), round(z.imag, 6)) for z in turned.tolist())


def _relaxed(graph: nx.Graph, points: Array) -> Array:
    """Stress majorization: move each node to where the others' distances would have it, the nearer counting more.

    networkx's layouts of this kind need SciPy, which a browser does not have.
    """
    wanted = nx.floyd_warshall_numpy(graph)
    weight = 1 / (wanted**2 + np.eye(len(graph))) - np.eye(len(graph))
    for _ in range(200):
        apart = points[:, None] - points
        stretch = wanted / np.maximum(np.linalg.norm(apart, axis=2), 1e-9)
        pulled = (weight[..., None] * (points + apart * stretch[..., None])).sum(axis=1) / weight.sum(axis=1)[:, None]
        points = (points + pulled) / 2  # half a step, since all move at once
    return points


def _fan_out(tree: "nx.Graph[int]") -> dict[int, XY]:
    """Give each branch a wedge in proportion to its tips. Wedges do not overlap, so no arcs cross."""
    end = list(nx.bfs_tree(tree, 0))[-1]
    spine = nx.shortest_path(tree, end, list(nx.bfs_tree(tree, end))[-1])
    root = spine[len(spine) // 2]
    arcs = list(nx.bfs_edges(tree, root))
    tips = {v: int(tree.degree(v) == 1 and v != root) for v in tree}
    for parent, child in reversed(arcs):
        tips[parent] += tips[child]
    at = {root: (0.0, 0.0)}
    free_from = {root: 0.0}
    for parent, child in arcs:
        wedge = 2 * math.pi * tips[child] / tips[root]
        free_from[child] = free_from[parent]
        free_from[parent] += wedge
        angle = free_from[child] + wedge / 2
        length = tree[parent][child]["weight"]
        at[child] = at[parent][0] + length * math.cos(angle), at[parent][1] + length * math.sin(angle)
    return at
