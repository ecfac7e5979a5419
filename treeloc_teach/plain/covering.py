"""Covering on a tree (chapters 1 and 3).

Write down which sites can serve which clients. Hang the tree from any root, and put what is deepest first: the sites
by their depths, and the clients by the tops of their neighborhoods. The matrix is then in standard greedy form, so the
greedy algorithm finds a best plan.
"""

import math
from collections.abc import Callable

from .prices import full_jars, open_columns, raise_prices
from .trees import Distances, Matrix, Node, Number, PerNode


def covering_matrix(d: Distances, radius: PerNode) -> Matrix:
    """A row for each client and a column for each site, with a 1 where the site is within the client's radius.

    >>> covering_matrix({"a": {"a": 0, "b": 3}, "b": {"a": 3, "b": 0}}, radius={"a": 3, "b": 2})
    [[1, 1], [0, 1]]
    """
    A = []
    for client in d:
        A.append([int(d[client][site] <= radius[client]) for site in d])
    return A


def sort_by_tops(depth: PerNode, radius: PerNode) -> tuple[list[Node], list[Node]]:
    """The clients and the sites, deepest first. A client's top is the depth at which it runs dry, driving upwards.

    >>> sort_by_tops({"Ash": 0, "Bay": 3, "Cob": 7}, radius={"Ash": 3, "Bay": 1, "Cob": 6})
    (['Bay', 'Cob', 'Ash'], ['Cob', 'Bay', 'Ash'])
    """
    top = {v: depth[v] - radius[v] for v in depth}
    clients = sorted(depth, key=lambda v: -top[v])
    sites = sorted(depth, key=lambda v: -depth[v])
    return clients, sites


def cover(d: Distances, root: Node, radius: PerNode, cost: PerNode) -> tuple[list[Node], PerNode]:
    """The cheapest sites that serve every node within its radius, and the prices that prove it.

    >>> from .trees import distances, valley
    >>> tree = valley()
    >>> plan, prices = cover(distances(tree), "Ash", dict(tree.nodes(data="radius")), dict(tree.nodes(data="cost")))
    >>> plan, sum(prices.values())
    (['Ash', 'Cob', 'Fen'], 13)
    """
    clients, sites = sort_by_tops(d[root], radius)
    unsorted = covering_matrix(d, radius)
    place = {v: k for k, v in enumerate(d)}  # of v's row and v's column, before sorting
    A = [[unsorted[place[client]][place[site]] for site in sites] for client in clients]
    jar_sizes = [cost[site] for site in sites]
    y = raise_prices(A, jar_sizes, [math.inf] * len(clients))
    saturating, full = full_jars(A, jar_sizes, y)
    plan = [sites[j] for j in open_columns(A, saturating, full)]
    return plan, dict(zip(clients, y))


def two_sorts(A: Matrix, depth: list[Number]) -> tuple[list[int], list[int]]:
    """The book's order, when each column is a neighborhood: the rows deepest first, and then the columns lexically.

    Python's sort keeps ties in their order, so sorting by one row's entries is one pass of a radix sort.

    >>> two_sorts([[1, 1, 0], [1, 1, 1], [0, 1, 1]], depth=[0, 1, 2])
    ([2, 1, 0], [2, 0, 1])
    """
    rows = sorted(range(len(A)), key=lambda i: -depth[i])
    columns = list(range(len(A[0])))
    for i in rows:
        columns.sort(key=lambda j: A[i][j])
    return rows, columns


def longest_path(distances_from: Callable[[Node], PerNode], start: Node) -> tuple[Node, Node]:
    """A node farthest from `start` is an end of a longest path. So a node farthest from that one is the other end.

    >>> from .trees import distances, valley
    >>> longest_path(distances(valley()).get, "Dun")
    ('Ivy', 'Cob')
    """
    depth = distances_from(start)
    one_end = max(depth, key=lambda v: depth[v])
    from_there = distances_from(one_end)
    other_end = max(from_there, key=lambda v: from_there[v])
    return one_end, other_end
