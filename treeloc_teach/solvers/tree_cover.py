"""Covering on a tree: order the matrix (§6.2.2), then run the greedy algorithm (§6.2.1)."""

import math
from collections.abc import Iterator

from ..model.covering import CoverPlan, CoverProblem
from ..model.numbers import finite, total
from .greedy import Greedy, Row
from .milp import cover_by_milp
from .ordering import order_without_matrix, ordered_rows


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
