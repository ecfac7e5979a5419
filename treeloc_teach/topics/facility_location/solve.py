"""Uncapacitated facility location as covering: the greedy algorithm on the rows of (6.2.12)."""

import heapq
from collections.abc import Iterator, Sequence

from ...basics import limits
from ...basics.network import Node
from ...basics.numbers import Number, known_finite, scaled
from ..covering.problem_priced import Stair
from ..matrices.problem import DualStep
from ..matrices.solve import Greedy, Row
from .problem import UflPlan, UflProblem
from .solve_milp import ufl_by_milp
from .solve_tuned import has_long_rows, ufl_by_columns


def ufl_by_rows(
    problem: UflProblem, sites: Sequence[Node], steps: list[tuple[Node, Stair, DualStep]] | None = None
) -> UflPlan:
    """The chapter's algorithm, in O(mn²). The sites come deepest first, and the rows by depth minus radius.

    If `steps` is given, each row that gets its turn is added to it.
    """
    depth = problem.network.rooted.depth
    column = {site: j for j, site in enumerate(sites)}
    greedy = Greedy([known_finite(scaled(problem.cost[site], problem.money_scale)) for site in sites])
    y: dict[Node, Number] = {}
    waiting: list[tuple[int, int, Stair, list[int], Iterator[Stair]]] = []  # each client's next row
    for i, v in enumerate(problem.to_serve):
        stairs = problem.stairs(v)
        first = next(stairs, None)
        y[v] = (
            first.height if first else known_finite(scaled(problem.fallback[v], problem.money_scale))
        )  # the constant f_i(r_i1)
        if first:
            heapq.heappush(waiting, (first.ticks - depth[v], i, first, [], stairs))
    entries = 0
    while waiting:
        _, i, stair, columns, stairs = heapq.heappop(waiting)
        v = problem.to_serve[i]
        columns = columns + [column[site] for site in stair.sites]
        step = greedy.raise_y(Row(i, columns, stair.rise))
        y[v] += step.y
        if steps is not None:
            steps.append((v, stair, step))
        # After a row that fell short of its penalty, all the client's later rows would get 0.
        if step.y == stair.rise and (higher := next(stairs, None)):
            heapq.heappush(waiting, (higher.ticks - depth[v], i, higher, columns, stairs))
        entries += len(columns)
        if entries > limits.ROW_ENTRIES.most:
            limits.ROW_ENTRIES.require(entries)
    return UflPlan.from_greedy(problem, y, [sites[step.column] for step in greedy.phase_two()])


def solve_ufl(problem: UflProblem, method: str = "chapter") -> UflPlan:
    if method != "milp":
        problem.network.require_tree()
    if problem.transport or not problem.sites:  # otherwise any site can serve any client
        problem.require_feasible()
    if method == "milp":
        return ufl_by_milp(problem)
    sites = deepest_first(problem)
    if has_long_rows(problem):
        return ufl_by_columns(problem, sites)
    return ufl_by_rows(problem, sites)


def deepest_first(problem: UflProblem) -> list[Node]:
    return sorted(problem.sites, key=problem.network.rooted.depth.__getitem__, reverse=True)
