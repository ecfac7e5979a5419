"""A tree hung from its root, with every node as far down as its depth."""

import math
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, count

import networkx as nx

from ..basics.network import Network, Node
from ..basics.numbers import Extended, brief
from ..basics.wording import name
from .layout import pinned
from .lettering import text_width
from .network_view import NetworkView
from .scene import Box, Lines, Mark, Said, Text
from .theme import SMALL

SCALE_WIDTH = 40  # or more, if its numbers need it
TITLE_WIDTH = 16
SHORTEST_ARC = 3.2  # times a node's radius


class HungView(NetworkView):
    """The scale of depths stands at the left of the box. `above` is room over the root, for tops that lie there."""

    def __init__(self, tree: Network, root: Node, box: Box, above: float = 0, margin: float = 10) -> None:
        self.root = root
        self.depth = tree.distances(root)
        widest = max(text_width(brief(depth, 3), SMALL) for depth in set(self.depth.values()))
        self.scale_width = max(SCALE_WIDTH, widest + TITLE_WIDTH)
        super().__init__(tree, Box(box.x + self.scale_width, box.y, box.width - self.scale_width, box.height))
        room = self.box.inset(self.size + margin)
        self.room = Box(room.x, room.y + above, room.width, room.height - above)
        across = _across(tree, root)
        self.at = {v: (self.room.x + self.room.width * across[v], self.level(self.depth[v])) for v in tree.nodes}
        if self.labelled:
            self._unstack()
            if any(math.dist(*pair) < 2 * self.size for pair in combinations(self.at.values(), 2)):
                self._one_column_each(sorted(tree.nodes, key=across.__getitem__))

    def _unstack(self) -> None:
        """A short arc would vanish between its ends, so its lower branch steps aside, towards the emptier side."""
        below = nx.bfs_tree(self.network.graph, self.root)
        for parent, child in nx.bfs_edges(below, self.root):
            x, y = self.at[parent]
            child_x, child_y = self.at[child]
            needed = math.sqrt(max(0, (SHORTEST_ARC * self.size) ** 2 - (child_y - y) ** 2))
            if abs(child_x - x) < needed:
                side = child_x - x or self.room.center[0] - x or 1
                step = x + math.copysign(needed, side) - child_x
                for v in [child, *nx.descendants(below, child)]:
                    across = min(max(self.at[v][0] + step, self.room.x), self.room.right)
                    self.at[v] = across, self.at[v][1]

    def _one_column_each(self, from_the_left: list[Node]) -> None:
        """For a tree in which one long arc has squeezed the others flat."""
        for k, v in enumerate(from_the_left):
            self.at[v] = self.room.x + self.room.width * k / (len(from_the_left) - 1), self.at[v][1]

    def level(self, depth: Extended) -> float:
        """How far down the picture a depth is. One that is too far above the root stops at the edge."""
        if isinstance(depth, float):
            return self.box.y + 8
        deepest = max(self.depth.values()) or 1
        part = max(Fraction(depth, deepest), Fraction(-1))
        return max(self.box.y + 8, self.room.y + self.room.height * float(part))

    def top(self, depth: Extended, label: str = "") -> list[Mark]:
        """A line at the depth of a top. Above the root, the band runs on along an imagined road."""
        y = self.level(depth)
        marks: list[Mark] = []
        if depth < 0:
            road = [[self.at[self.root], (self.at[self.root][0], y)]]
            marks.append(Lines(road, blunt=True, stroke="band", width=22, opacity=0.45))
            marks.append(Lines(road, stroke="line", dashed=True))
        line = Lines([[(self.box.x, y), (self.box.right, y)]], stroke="note", width=2, dashed=True)
        if not label:
            return [*marks, replace(line, means="its top", glide="top")]
        at = (self.box.right, y - 9 if y - 16 > self.box.y else y + 10)
        return [*marks, line, Text(at, label, "note", SMALL, "end", bold=True), Said(at, f"The {label}.")]

    def scale(self) -> list[Mark]:
        """A line and a number for each node's depth. Numbers that would collide are left out."""
        left = self.box.x
        levels = {self.level(depth): depth for depth in sorted(self.depth.values())}
        marks: list[Mark] = [Lines([[(left + 2, y), (self.box.right, y)] for y in levels], stroke="faint", width=1)]
        marks.append(Said(self.box.center, f"The tree hangs from {name(self.root)}."))
        if self.labelled:
            depths = ", ".join(f"{name(v)} {brief(depth)}" for v, depth in self.depth.items())
            marks.append(Said(self.box.center, f"Depths: {depths}."))
        last_written = -SMALL * 1.0
        for y, depth in levels.items():
            if y - last_written >= SMALL:
                marks.append(Text((left - 4, y), brief(depth, 3), "muted", SMALL, "end"))
                last_written = y
        return [*marks, Text((left - self.scale_width + 6, self.box.center[1]), "depth", "muted", SMALL, upright=True)]


def _across(tree: Network, root: Node) -> dict[Node, float]:
    """From 0 to 1. The tips are spread evenly, in the order of the usual map, and a parent is above their middle."""
    on_map = dict(zip(tree.nodes, pinned(tree).positions or ()))
    below = nx.bfs_tree(tree.graph, root, sort_neighbors=lambda nodes: sorted(nodes, key=on_map.__getitem__))
    tips = count()
    slot: dict[Node, float] = {}
    for v in nx.dfs_postorder_nodes(below, root):
        if below[v]:
            slot[v] = sum(slot[u] for u in below[v]) / len(below[v])
        else:
            slot[v] = next(tips) + 0.5
    width = next(tips)
    return {v: slot[v] / width for v in slot}
