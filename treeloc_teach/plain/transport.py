"""Facility location, and multiple covering (chapter 4).

A client's transport cost is a staircase. Each step is a row of a covering problem: have a facility in this zone, or
pay the step's height. Zones are neighborhoods, so we sort them by their tops and run the greedy algorithm.
"""

import math
from itertools import pairwise

from .prices import greedy
from .trees import Distances, Matrix, Node, Number, PerNode


def zones(distances: list[Number], demand: Number) -> list[tuple[Number, Number]]:
    """One client's zones, as pairs (radius, penalty). The penalty is what it costs more to go on to the next site.

    >>> zones([0, 3, 7], demand=2)
    [(0, 6), (3, 8), (7, inf)]
    """
    radii = sorted(set(distances))
    return [(near, demand * (far - near)) for near, far in pairwise([*radii, math.inf])]


def zone_rows(d: Distances, root: Node, demand: PerNode) -> list[tuple[Node, Number, Number]]:
    """All the zones, as triples (client, radius, penalty), with the deepest top first. Every node is a site."""
    rows = []
    for client in d:
        if demand[client] > 0:
            for radius, penalty in zones(list(d[client].values()), demand[client]):
                rows.append((client, radius, penalty))

    def top(row: tuple[Node, Number, Number]) -> Number:
        client, radius, _ = row
        return d[root][client] - radius

    return sorted(rows, key=top, reverse=True)


def facility_location(d: Distances, root: Node, demand: PerNode, cost: PerNode) -> tuple[list[Node], PerNode]:
    """The sites that make setup costs plus demand × distance least. The proof is each client's prices, added up.

    >>> from .trees import distances, valley
    >>> tree = valley()
    >>> demand = dict(tree.nodes(data="demand"))
    >>> plan, shares = facility_location(distances(tree), "Ash", demand, cost=dict.fromkeys(tree, 12))
    >>> plan, sum(shares.values())
    (['Bay', 'Dun', 'Hay'], 64)
    """
    rows = zone_rows(d, root, demand)
    sites = sorted(d, key=lambda site: -d[root][site])
    A = [[int(d[client][site] <= radius) for site in sites] for client, radius, _ in rows]
    opened, y = greedy(A, [cost[site] for site in sites], [penalty for _, _, penalty in rows])
    shares = dict.fromkeys(d, 0)
    for (client, _, _), price in zip(rows, y):
        shares[client] += price
    return [sites[j] for j in opened], shares


def put_off(A: Matrix, need: list[int], limit: list[int]) -> list[int]:
    """Multiple covering. At each site, build only what some client could not get even if all later sites were full.

    The matrix must be in standard greedy form. Here are the lesson's ambulances, from Hay to Bay:

    >>> put_off([[1, 1, 0, 0], [1, 1, 1, 0], [0, 1, 1, 1], [0, 0, 1, 1]], need=[3, 2, 2, 1], limit=[2, 2, 2, 2])
    [1, 2, 0, 1]
    """
    built = list(limit)  # the sites that are still to come count as full
    for j in range(len(limit)):
        built[j] = 0
        for i, row in enumerate(A):
            if row[j]:
                has = sum(built[k] for k, entry in enumerate(row) if entry)
                built[j] += max(0, need[i] - has)
    return built
