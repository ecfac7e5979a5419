"""Covering on a cycle (Exercise 6.9): fix one facility, and what remains is a path."""

import math
from collections.abc import Sequence

import networkx as nx

from ...basics.network import Network, Node
from ...basics.numbers import Number
from ..matrices.solve import Greedy, Row


def is_cycle(network: Network) -> bool:
    return all(len(neighbors) == 2 for neighbors in network.neighbors.values())


def around(cycle: Network, sites: Sequence[Node]) -> list[Node]:
    """The sites in the order in which a walk around the cycle meets them."""
    wanted = set(sites)
    return [v for v in nx.dfs_preorder_nodes(cycle.graph, cycle.nodes[0]) if v in wanted]


def cover_cycle(rows: Sequence[Sequence[int]], cost: Sequence[Number]) -> list[int]:
    """The cheapest columns that cover rows whose 1s are consecutive around a circle, in O(mn²)."""
    n = len(cost)
    plans = []
    for first in min(rows, key=len):  # one of these must open
        # Counted from `first`, each row that it misses is an interval. By right end they are in standard greedy form.
        intervals = sorted(([(j - first) % n for j in row] for row in rows if first not in row), key=max)
        greedy = Greedy([*cost[first:], *cost[:first]])
        list(greedy.phase_one(Row(i, columns, math.inf) for i, columns in enumerate(intervals)))
        plans.append(sorted({first, *((step.column + first) % n for step in greedy.phase_two())}))
    return min(plans, key=lambda plan: sum(cost[j] for j in plan))
