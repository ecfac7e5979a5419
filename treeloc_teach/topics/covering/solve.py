"""Covering on a tree: order the matrix (§6.2.2), then run the greedy algorithm (§6.2.1)."""

import math

from ...basics.numbers import known_finite, scaled
from ..matrices.solve import Greedy, Row
from .problem import CoverPlan, CoverProblem
from .solve_milp import cover_by_milp
from .solve_ordering import order_without_matrix, row_finder
from .solve_tuned import BlockedRows, Crowded, cover_by_columns


def cover_by_rows(problem: CoverProblem) -> CoverPlan:
    """The chapter's algorithm. Each row is found when its turn comes, so the matrix is never stored."""
    clients, sites = order_without_matrix(problem)
    row_of = row_finder(problem, sites)
    greedy = Greedy([known_finite(scaled(problem.cost[site], problem.money_scale)) for site in sites])
    y = {}
    blocked = BlockedRows(problem)
    for i, v in enumerate(clients):
        if v not in blocked:
            columns = row_of(v)
            if not columns and problem.fallback[v] == math.inf:
                problem.require_feasible()  # raises, naming every such client
            y[v] = greedy.raise_y(Row(i, columns, scaled(problem.fallback[v], problem.money_scale))).y
            blocked.note(i, v, len(columns), [sites[j] for j in sorted([j for j in columns if greedy.slack[j] == 0])])
    return CoverPlan.from_greedy(problem, y, [sites[step.column] for step in greedy.phase_two()])


def solve_cover(problem: CoverProblem, method: str = "chapter", repeats: int = 1) -> CoverPlan:
    """`repeats` is how many problems like this one the caller is about to solve. They share the limit."""
    if method == "milp":
        return CoverPlan.from_highs(problem, cover_by_milp(problem))
    problem.network.require_tree()
    try:
        return cover_by_rows(problem)
    except Crowded:
        return cover_by_columns(problem, repeats)
