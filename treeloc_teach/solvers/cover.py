"""Covering on a tree: order the matrix (§6.2.2), then run the greedy algorithm (§6.2.1)."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

from ..model.covering import CoverPlan, CoverProblem, checked_radii
from ..model.network import Node, checked_network
from ..model.numbers import exact, extended, finite, total
from ..model.values import PerNode, checked_method, chosen_nodes, per_node
from .greedy import Greedy, Row
from .milp import cover_by_milp
from .ordering import order_without_matrix, ordered_rows


def cover(
    G: Any,
    *,
    radius: PerNode | None = None,
    reach: PerNode | None = None,
    cost: PerNode = 1,
    penalty: PerNode = math.inf,
    sites: Iterable[Node] | None = None,
    clients: Iterable[Node] | None = None,
    weight: str | None = "weight",
    method: str = "chapter",
) -> CoverPlan:
    """Open sites so that setup costs plus the penalties of unserved clients are least (Kolen and Tamir, (6.2.2)).

    A facility serves a client within the client's `radius`, or within its own `reach`: give exactly one of the two.
    The chapter's algorithm needs a tree and takes O(mn); `method="milp"` takes any connected network.

    >>> import networkx as nx
    >>> cover(nx.path_graph("abcde"), radius=1, cost={"a": 1, "b": 5, "c": 5, "d": 2, "e": 4})
    <Plan of value 3, facilities: a and d>
    """
    network = checked_network(G, weight)
    sites, clients = chosen_nodes(G, sites, "sites"), chosen_nodes(G, clients, "clients")
    problem = CoverProblem(
        network,
        sites,
        clients,
        radius=checked_radii(G, radius, reach, sites, clients),
        by_reach=reach is not None,
        cost=per_node(G, cost, "cost", sites, exact),
        penalty=per_node(G, penalty, "penalty", clients, extended),
    )
    return solve_cover(problem, checked_method(method))


def solve_cover(problem: CoverProblem, method: str = "chapter") -> CoverPlan:
    if method == "milp":
        return cover_by_milp(problem)
    problem.network.require_tree()
    clients, sites = order_without_matrix(problem)

    def rows() -> Iterator[Row]:
        for i, columns in enumerate(ordered_rows(problem, clients, sites)):
            if not columns and problem.penalty[clients[i]] == math.inf:
                problem.require_feasible()  # raises, naming every such client
            yield Row(i, columns, problem.penalty[clients[i]])

    greedy = Greedy([problem.cost[site] for site in sites])
    y = {clients[step.row]: step.y for step in greedy.raise_prices(rows())}
    opened = {sites[step.column] for step in greedy.choose_columns()}
    return CoverPlan(
        value=finite(total(y.values())),  # what the plan costs, by Theorem 6.1
        facilities=tuple(site for site in problem.sites if site in opened),
        problem=problem,
        prices=tuple(y[v] for v in problem.clients),
    )
