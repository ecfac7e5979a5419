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
