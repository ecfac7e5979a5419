"""A tree hung from its root, with every node as far down as its depth."""

from fractions import Fraction
from itertools import count

import networkx as nx

from ..basics.network import Network, Node
from ..basics.numbers import Extended, brief
from .layout import pinned
from .network_view import NetworkView
from .scene import Box, Lines, Mark, Text
from .theme import SMALL

SCALE_WIDTH = 40


class HungView(NetworkView):
    """The scale of depths stands at the left of the box. `above` is room over the root, for tops that lie there."""

    def __init__(self, tree: Network, root: Node, box: Box, above: float = 0, margin: float = 10) -> None:
        super().__init__(tree, Box(box.x + SCALE_WIDTH, box.y, box.width - SCALE_WIDTH, box.height))
        self.root = root
        self.depth = tree.distances(root)
        room = self.box.inset(self.size + margin)
        self.room = Box(room.x, room.y + above, room.width, room.height - above)
        across = _across(tree, root)
        self.at = {v: (self.room.x + self.room.width * across[v], self.level(self.depth[v])) for v in tree.nodes}

    def level(self, depth: Extended) -> float:
        """How far down the picture a depth is. One that is too far above the root stops at the edge."""
        if isinstance(depth, float):
            return self.box.y + 8
        deepest = max(self.depth.values()) or 1
        part = max(Fraction(depth, deepest), Fraction(-1))
        return max(self.box.y + 8, self.room.y + self.room.height * float(part))

    def scale(self) -> list[Mark]:
        """A line and a number for each node's depth. Numbers that would collide are left out."""
        left = self.box.x
        levels = {self.level(depth): depth for depth in sorted(self.depth.values())}
        marks: list[Mark] = [Lines([[(left + 2, y), (self.box.right, y)] for y in levels], stroke="faint", width=1)]
        last_written = -SMALL * 1.0
        for y, depth in levels.items():
            if y - last_written >= SMALL:
                marks.append(Text((left - 4, y), brief(depth, 3), "muted", SMALL, "end"))
                last_written = y
        return [*marks, Text((left - 34, self.box.center[1]), "depth", "muted", SMALL, upright=True)]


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
