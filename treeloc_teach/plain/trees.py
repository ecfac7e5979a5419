"""A tree, in the three forms that the methods want: its distances, its arcs from the tips up, and each node's children.

A tree comes in as a networkx graph, with each arc's length as its "weight".
"""

from typing import Any

import networkx as nx

Node = Any  # a name, such as "Ash"
Number = Any  # an int or a Fraction, so that nothing is rounded, or else math.inf
PerNode = dict[Node, Number]  # such as radius["Elm"]
Distances = dict[Node, PerNode]  # d[u][v] is the distance from u to v
Arc = tuple[Node, Node, Number]  # (child, parent, length)
Matrix = list[list[int]]  # a list of rows of 0s and 1s


def valley() -> nx.Graph:
    """Nine invented villages and the roads between them. Nodes have a `radius`, a `cost` and a `demand`."""
    villages = {  # the place on the map, the radius, the cost and the demand
        "Ash": ((0.0, 6.2), 3, 4, 2),
        "Bay": ((2.2, 4.2), 4, 7, 3),
        "Cob": ((0.5, 0.6), 5, 3, 1),
        "Dun": ((5.2, 4.4), 3, 8, 4),
        "Elm": ((5.0, 8.4), 6, 5, 1),
        "Fen": ((7.2, 3.0), 4, 6, 3),
        "Gap": ((6.0, 0.2), 5, 4, 1),
        "Hay": ((10.4, 5.3), 4, 5, 2),
        "Ivy": ((10.2, 8.3), 7, 3, 1),
    }
    roads = [
        ("Ash", "Bay", 3),
        ("Bay", "Cob", 4),
        ("Bay", "Dun", 3),
        ("Dun", "Elm", 4),
        ("Dun", "Fen", 2),
        ("Fen", "Gap", 3),
        ("Fen", "Hay", 4),
        ("Hay", "Ivy", 3),
    ]
    tree = nx.Graph()
    for village, (pos, radius, cost, demand) in villages.items():
        tree.add_node(village, pos=pos, radius=radius, cost=cost, demand=demand)
    tree.add_weighted_edges_from(roads)
    return tree


def distances(tree: nx.Graph) -> Distances:
    """The distance between each two nodes. If the tree hangs from `root`, then d[root][v] is the depth of v.

    >>> distances(valley())["Elm"]["Fen"]
    6
    """
    d = {}
    for u in tree:
        from_u = nx.single_source_dijkstra_path_length(tree, u)  # adds up the weights along each path
        d[u] = {v: from_u[v] for v in tree}
    return d


def arcs_upwards(tree: nx.Graph, root: Node) -> list[Arc]:
    """Each arc as (child, parent, length). A node's own arc comes after those of all its children.

    >>> arcs_upwards(valley(), "Ash")[:2]
    [('Ivy', 'Hay', 3), ('Hay', 'Fen', 4)]
    """
    downwards = list(nx.bfs_edges(tree, root))  # (parent, child) pairs, level by level from the root
    return [(child, parent, tree[child][parent].get("weight", 1)) for parent, child in reversed(downwards)]


def children_of(tree: nx.Graph, root: Node) -> dict[Node, list[Node]]:
    """Each node's children. A node comes after all its children, so the root is last.

    >>> children_of(valley(), "Ash")["Dun"]
    ['Elm', 'Fen']
    """
    hung = nx.bfs_tree(tree, root)  # the same tree, with each arc pointing from parent to child
    children_first = nx.dfs_postorder_nodes(hung, root)
    return {v: list(hung[v]) for v in children_first}
