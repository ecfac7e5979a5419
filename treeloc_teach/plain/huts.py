"""The fewest points that touch some subtrees, and the same method on their graph (chapter 6).

Take the subtree with the deepest top, build at that top, and cross off every subtree that has the hut. The subtrees
that forced a hut do not meet, so no plan has fewer huts.
"""

from itertools import combinations

import networkx as nx

from .trees import Node, PerNode

Subtrees = dict[Node, list[Node]]  # from each subtree's name to its nodes


def fewest_huts(depth: PerNode, subtrees: Subtrees) -> tuple[list[Node], list[Node]]:
    """The nodes that get a hut, and the witness that forced each.

    >>> depth = {"Ash": 0, "Bay": 3, "Cob": 7, "Dun": 6}
    >>> fewest_huts(depth, {"T1": ["Ash", "Bay"], "T2": ["Cob", "Bay", "Dun"], "T3": ["Dun"]})
    (['Dun', 'Ash'], ['T3', 'T1'])
    """
    top = {name: min(nodes, key=lambda v: depth[v]) for name, nodes in subtrees.items()}
    huts: list[Node] = []
    witnesses = []
    for name in sorted(subtrees, key=lambda name: -depth[top[name]]):
        if not any(hut in subtrees[name] for hut in huts):
            huts.append(top[name])
            witnesses.append(name)
    return huts, witnesses


def intersection_graph(subtrees: Subtrees) -> nx.Graph:
    """A node for each subtree, and an arc between two that meet.

    >>> list(intersection_graph({"T1": ["a", "b"], "T2": ["b", "c"], "T3": ["c"]}).edges)
    [('T1', 'T2'), ('T2', 'T3')]
    """
    graph = nx.Graph()
    graph.add_nodes_from(subtrees)
    for first, second in combinations(subtrees, 2):
        if set(subtrees[first]) & set(subtrees[second]):
            graph.add_edge(first, second)
    return graph


def eliminate(graph: nx.Graph, order: list[Node]) -> tuple[list[list[Node]], list[Node]]:
    """The fewest cliques that cover a graph, and as many nodes of which no two are joined.

    `order` is a perfect elimination order. Take the first node that is left, and delete it with its neighbors.

    >>> graph = nx.Graph([(1, 2), (1, 3), (2, 3), (2, 6), (3, 6), (4, 5), (4, 6), (5, 6)])  # Example 6.4
    >>> eliminate(graph, [1, 2, 3, 4, 5, 6])
    ([[1, 2, 3], [4, 5, 6]], [1, 4])
    """
    left = list(order)
    cliques = []
    independent = []
    while left:
        first = left[0]
        clique = [v for v in left if v == first or graph.has_edge(first, v)]
        left = [v for v in left if v not in clique]
        cliques.append(clique)
        independent.append(first)
    return cliques, independent


def as_subtrees(graph: nx.Graph, order: list[Node]) -> tuple[nx.Graph, Subtrees]:
    """A tree, and subtrees of it that have this intersection graph. `order` is a perfect elimination order.

    Hang each node from its first later neighbor. A node's subtree is its earlier neighbors, and itself.

    >>> as_subtrees(nx.Graph(["ab", "ac", "bc"]), ["a", "b", "c"])[1]
    {'a': ['a'], 'b': ['a', 'b'], 'c': ['a', 'b', 'c']}
    """
    tree = nx.Graph()
    tree.add_nodes_from(order)
    subtrees = {}
    for k, v in enumerate(order):
        subtrees[v] = [u for u in order[:k] if graph.has_edge(u, v)] + [v]
        later = order[k + 1 :]
        later_neighbors = [u for u in later if graph.has_edge(u, v)]
        if later_neighbors:
            tree.add_edge(v, later_neighbors[0])
        elif later:
            tree.add_edge(v, later[0])
    return tree, subtrees
