"""A checked, private copy of the user's graph, with exact distances along its arcs."""

import heapq
import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count, pairwise, takewhile
from typing import NamedTuple, TypeAlias

import networkx as nx
import numpy as np

from .errors import NotATreeError
from .numbers import Array, Extended, Number, int_if_whole, ratio, whole_numbers
from .places import Point
from .rooted import Rooted
from .wording import listing

Node: TypeAlias = Hashable
XY: TypeAlias = tuple[float, float]


class Arc(NamedTuple):
    u: Node
    v: Node
    length: Number


@dataclass(frozen=True)
class Network:
    """An undirected network. Labels are only ever hashed: never sorted, never tested for truth."""

    nodes: tuple[Node, ...]
    arcs: tuple[Arc, ...]
    positions: tuple[XY, ...] | None = None
    bounds: tuple[XY, XY] | None = None  # the corners of the map, if they are not those of the positions

    def __hash__(self) -> int:
        return hash((len(self.arcs), self.total_ticks))  # quick, since pictures are cached by their network

    @cached_property
    def index(self) -> Mapping[Node, int]:
        return {node: i for i, node in enumerate(self.nodes)}

    @cached_property
    def is_tree(self) -> bool:
        return len(self.arcs) == len(self.nodes) - 1 and len(self.rooted.depth) == len(self.nodes)

    @cached_property
    def scale(self) -> int:
        """Ticks per unit of length. Every arc is a whole number of ticks, and ints add far faster than Fractions."""
        return math.lcm(*{length.denominator for _, _, length in self.arcs})

    @cached_property
    def arc_ticks(self) -> list[int]:
        scale = self.scale
        return [length.numerator * (scale // length.denominator) for _, _, length in self.arcs]

    @cached_property
    def total_ticks(self) -> int:
        return sum(self.arc_ticks)

    @cached_property
    def neighbors(self) -> Mapping[Node, Mapping[Node, int]]:
        """For each node, its neighbors and the ticks to each. Nearest first, so that a walk can stop early at a hub."""
        neighbors: dict[Node, dict[Node, int]] = {node: {} for node in self.nodes}
        for (u, v, _), ticks in sorted(zip(self.arcs, self.arc_ticks), key=lambda pair: pair[1]):
            neighbors[u][v] = neighbors[v][u] = ticks
        return neighbors

    @cached_property
    def rooted(self) -> Rooted:
        return Rooted(self.nodes[0], self.neighbors)

    @cached_property
    def graph(self) -> nx.Graph:
        """The same network for networkx's algorithms, with ticks as weights."""
        graph = nx.empty_graph(self.nodes)
        graph.add_weighted_edges_from((u, v, ticks) for (u, v, _), ticks in zip(self.arcs, self.arc_ticks))
        return nx.freeze(graph)

    def ticks(self, radius: Extended) -> int:
        """A radius in whole ticks. It reaches the same nodes, since all distances are whole."""
        if type(radius) is int:
            return radius * self.scale
        if isinstance(radius, float):
            return self.total_ticks
        return radius.numerator * self.scale // radius.denominator

    def within(self, center: Node, radius: Extended = math.inf) -> dict[Node, int]:
        """The nodes of the neighborhood N(center, radius), with their distances in ticks."""
        limit = self.ticks(radius)
        around = self.neighbors
        if not self.is_tree:
            return {v: ticks for v, ticks, _ in takewhile(lambda found: found[1] <= limit, self.outwards([center]))}
        # On a tree the first way to a node is the only one.
        distance = {center: 0}
        frontier = [center]
        for u in frontier:
            for v, length in around[u].items():
                if v not in distance:
                    if (ticks := distance[u] + length) > limit:
                        break
                    distance[v] = ticks
                    frontier.append(v)
        return distance

    def distances(self, center: Node, radius: Extended = math.inf) -> dict[Node, Number]:
        """As `within`, in the user's units."""
        return {node: ratio(ticks, self.scale) for node, ticks in self.within(center, radius).items()}

    def outwards(self, sources: Iterable[Node]) -> Iterator[tuple[Node, int, Node]]:
        """Dijkstra's algorithm: each node, nearest first, with the ticks to its nearest source and that source.

        It goes only as far as it is read. A node's arcs join the heap one at a time, so that passing a hub costs
        nothing for the neighbors that are never reached.
        """
        heap: list[tuple[int, int, Node, Node, Iterator[tuple[Node, int]]]]
        heap = [(0, k, v, v, iter(())) for k, v in enumerate(sources)]
        serial = count(len(heap))
        found = dict[Node, tuple[int, Node]]()

        def push_next(u: Node, arcs: Iterator[tuple[Node, int]]) -> None:
            for v, length in arcs:
                if v not in found:
                    return heapq.heappush(heap, (found[u][0] + length, next(serial), v, u, arcs))

        while heap:
            ticks, _, v, u, other_arcs = heapq.heappop(heap)
            if v not in found:
                found[v] = ticks, v if v is u else found[u][1]
                yield v, ticks, found[v][1]
                push_next(v, iter(self.neighbors[v].items()))
            push_next(u, other_arcs)

    def nearest(self, facilities: Iterable[Node]) -> dict[Node, tuple[Node, Number]]:
        """For each node, its nearest facility and the distance. Facilities may be inside arcs."""
        facilities = list(facilities)
        finer = self.with_points(facilities)
        return {v: (site, ratio(ticks, finer.scale)) for v, ticks, site in finer.outwards(facilities)}

    def farthest_point(self, facilities: Iterable[Node]) -> Extended:
        """How far the worst-placed point of any arc is from its nearest facility."""
        facilities = list(facilities)
        if not facilities:
            return math.inf
        nearest = self.nearest(facilities)
        arcs = self.with_points(facilities).arcs
        return max((ratio(nearest[u][1] + nearest[v][1] + length, 2) for u, v, length in arcs), default=0)

    def ticks_to(self, nodes: Sequence[Node]) -> Callable[[Node], Array]:
        """A function that gives the ticks from any node to all of these, as an array."""
        if not self.is_tree:
            return lambda v: whole_numbers(map(self.within(v).__getitem__, nodes), 4 * self.total_ticks)
        places = np.array([self.rooted.span[v].start for v in nodes], dtype=int)
        return lambda v: self.rooted.ticks_from(v)[places]

    def path(self, start: Node, end: Node) -> list[Node]:
        return list(nx.bidirectional_dijkstra(self.graph, start, end)[1])

    def distance(self, start: Node, end: Node) -> Number:
        if self.is_tree:
            depth = self.rooted.depth
            return ratio(depth[start] + depth[end] - 2 * depth[self.rooted.top(start, end)], self.scale)
        return ratio(nx.bidirectional_dijkstra(self.graph, start, end)[0], self.scale)

    def length(self, u: Node, v: Node) -> Number:
        return ratio(self.neighbors[u][v], self.scale)

    def place(self, u: Node, v: Node, ticks: Number) -> Node:
        """The node or `Point` this many ticks along the arc from u to v."""
        if ticks == 0:
            return u
        if ticks == self.neighbors[u][v]:
            return v
        return Point(u, v, ratio(ticks, self.scale))

    def top(self, v: Node, radius: Extended, rooted: Rooted | None = None) -> Node:
        """The highest point of N(v, radius), in the tree as it is usually hung, or as `rooted`."""
        rooted = rooted or self.rooted
        v, left = rooted.climb(v, rooted.depth[v] if isinstance(radius, float) else int_if_whole(radius * self.scale))
        return self.place(v, rooted.parent[v], left) if v in rooted.parent else v

    def holds(self, place: Node) -> bool:
        if isinstance(place, Point) and place.v in self.neighbors.get(place.u, ()):
            return 0 < place.offset < self.length(place.u, place.v)
        return place in self.index

    def with_points(self, places: Iterable[Node]) -> "Network":
        """The same network with each `Point` among these places made a node, labelled by that Point."""
        on_arc = defaultdict(list)
        for point in dict.fromkeys(places):
            if isinstance(point, Point) and point not in self.index:
                on_arc[point.u, point.v].append(point)
        if not on_arc:
            return self
        nodes = list(self.nodes)
        arcs = list[Arc]()
        for u, v, length in self.arcs:
            stops: list[tuple[Number, Node]] = [(point.offset, point) for point in on_arc.get((u, v), ())]
            stops += [(length - point.offset, point) for point in on_arc.get((v, u), ())]
            stops.sort(key=lambda stop: stop[0])
            nodes += [point for _, point in stops]
            arcs += [
                Arc(a, b, int_if_whole(far - near)) for (near, a), (far, b) in pairwise([(0, u), *stops, (length, v)])
            ]
        return Network(tuple(nodes), tuple(arcs))

    def require_tree(self, advice: str = 'Remove one of its arcs, or pass method="milp".') -> None:
        if not self.is_tree:
            cycle = listing((repr(u) for u, _ in nx.find_cycle(self.graph)), most=12)
            raise NotATreeError(f"This algorithm needs a tree, but nodes {cycle} form a cycle. {advice}")
