"""A tree hung from a root. Distances here are in the network's whole-number ticks."""

from collections.abc import Hashable as Node
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from .numbers import Array, Number, whole_numbers


class Rooted:
    """Off trees, this is some spanning tree of the root's piece."""

    def __init__(self, root: Node, neighbors: Mapping[Node, Mapping[Node, int]]) -> None:
        depth = {root: 0}
        parent = dict[Node, Node]()
        arcs = []
        downwards = [root]
        for u in downwards:
            for v, length in neighbors[u].items():
                if v not in depth:
                    depth[v] = depth[u] + length
                    parent[v] = u
                    downwards.append(v)
                    arcs.append((v, u, length))
        self.root = root
        self.depth = depth
        self.parent = parent
        self.upwards = arcs[::-1]  # each arc as (child, parent, ticks), after all the arcs below it

    def climb(self, v: Node, ticks: Number) -> tuple[Node, Number]:
        """The highest node within this many ticks above v, and the ticks that are left there."""
        ceiling = self.depth[v] - ticks
        while v in self.parent and self.depth[self.parent[v]] >= ceiling:
            v = self.parent[v]
        return v, self.depth[v] - ceiling

    @cached_property
    def span(self) -> Mapping[Node, range]:
        """The places of each node's subtree in the preorder, where a node is followed at once by all those below it."""
        size = dict.fromkeys(self.depth, 1)
        for v, parent, _ in self.upwards:
            size[parent] += size[v]
        span = {self.root: range(len(size))}
        free = {self.root: 1}
        for v, parent, _ in reversed(self.upwards):
            span[v] = range(free[parent], free[parent] + size[v])
            free[v] = free[parent] + 1
            free[parent] += size[v]
        return span

    @cached_property
    def preorder(self) -> list[Node]:
        return sorted(self.span, key=lambda v: self.span[v].start)

    def paths(self) -> Iterator[Sequence[Node]]:
        """The path from the root to each node. One list is reused, so that all of them take O(n)."""
        path: list[Node] = []
        for v in self.preorder:
            while path and path[-1] != self.parent[v]:
                path.pop()
            path.append(v)
            yield path

    def top(self, a: Node, b: Node) -> Node:
        """The node nearest the root on the path from a to b: the last one whose subtree holds both."""
        first, last = sorted((self.span[a].start, self.span[b].start))
        return self.preorder[int(np.flatnonzero(self._ends[: first + 1] > last)[-1])]

    def ticks_from(self, v: Node) -> Array:
        """The distance from v to every node, in preorder.

        The path between two nodes turns at the highest parent of the nodes from the one (left out) to the other.
        """
        depth, above = self._depths
        k = self.span[v].start
        turn = depth.copy()
        np.minimum.accumulate(above[k:0:-1], out=turn[:k][::-1])
        np.minimum.accumulate(above[k + 1 :], out=turn[k + 1 :])
        turn *= -2
        turn += depth
        turn += depth[k]
        return turn

    @cached_property
    def _ends(self) -> Array:
        return np.array([self.span[v].stop for v in self.preorder])

    @cached_property
    def _depths(self) -> tuple[Array, Array]:
        """Of each node, and of its parent. There is room for callers to add up a few distances in quarter ticks."""
        largest = 32 * max(self.depth.values())
        own = [self.depth[v] for v in self.preorder]
        parents = [self.depth[self.parent.get(v, v)] for v in self.preorder]
        return whole_numbers(own, largest), whole_numbers(parents, largest)
