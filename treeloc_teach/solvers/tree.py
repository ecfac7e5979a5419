"""Walking a tree, without recursion. Distances here are in the network's whole-number ticks."""

from ..model.network import Network, Node
from ..model.numbers import Extended


def ball(tree: Network, center: Node, radius: Extended) -> dict[Node, int]:
    """The nodes of the neighborhood N(center, radius) with their distances, in time proportional to its arcs."""
    limit, neighbors = tree.ticks(radius), tree.neighbors
    distance = {center: 0}
    frontier = [center]
    for u in frontier:
        for v, length in neighbors[u].items():
            if v not in distance and distance[u] + length <= limit:
                distance[v] = distance[u] + length
                frontier.append(v)
    return distance


class Rooted:
    """The tree hung from its first node."""

    def __init__(self, tree: Network) -> None:
        self.root = tree.nodes[0]
        self.depth = {self.root: 0}
        self.parent: dict[Node, Node] = {}
        downwards = [self.root]
        for u in downwards:
            for v, length in tree.neighbors[u].items():
                if v not in self.depth:
                    self.depth[v], self.parent[v] = self.depth[u] + length, u
                    downwards.append(v)
        # Each arc as (child, parent, ticks), after all the arcs below it.
        self.upwards = [(v, self.parent[v], tree.neighbors[v][self.parent[v]]) for v in reversed(downwards[1:])]
