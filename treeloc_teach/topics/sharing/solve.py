"""Sharing the cost (§6.2.3): the core, and the coalition with most to gain by leaving."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple, cast

from ...basics import limits, results
from ...basics.network import Node
from ...basics.numbers import Extended, Number, int_if_whole, known_finite, ratio, total
from ..covering.problem_priced import PricedPlan, PricedProblem
from ..matrices.solve import Row
from .problem import Core
from .solve_relaxation import solve_relaxation


def solve_core(plan: PricedPlan[Any]) -> Core:
    """The most that can be charged is the optimum of the linear relaxation. Its dual values are the shares."""
    problem: PricedProblem = plan.problem
    if plan.y is not None:  # the greedy algorithm has found them already (Theorem 6.3)
        opened = set(plan.facilities)
        return Core(plan, plan.value, plan.y, tuple(int(site in opened) for site in problem.sites))
    limits.CORE_CLIENTS.require(len(problem.clients))
    y = [known_finite(cost) for cost in problem.client_costs(problem.sites).values()]  # the constants f_i(r_i1)
    rows = [row for i in range(len(y)) for row in _useful_rows(problem, i)]
    row_values, x = solve_relaxation(rows, [problem.cost[site] for site in problem.sites])
    for row, value in zip(rows, row_values):
        y[row.name] = int_if_whole(y[row.name] + value)
    return Core(plan, known_finite(total(y)), tuple(y), tuple(x))


def _useful_rows(problem: PricedProblem, i: int) -> Iterator[Row]:
    """The rows of (6.2.24) that belong to client i, up to where it would rather build for itself."""
    column = {site: j for j, site in enumerate(problem.sites)}
    columns = list[int]()
    alone: Extended = math.inf
    for stair in problem.stairs(problem.clients[i]):
        columns = columns + [column[site] for site in stair.sites]
        alone = min(alone, *(problem.cost[site] * problem.money_scale + stair.height for site in stair.sites))
        if stair.rise > alone - stair.height:
            yield Row(i, columns, math.inf)
            return
        yield Row(i, columns, ratio(known_finite(stair.rise), problem.money_scale))


def best_plan(problem: PricedProblem) -> PricedPlan[Any]:
    """By the greedy algorithm on a tree, and by HiGHS elsewhere."""
    return cast(PricedPlan[Any], results.solve(problem, "chapter" if problem.network.is_tree else "milp"))


class Breakaway(NamedTuple):
    members: list[Node]
    facilities: tuple[Node, ...]
    saving: Number


def best_breakaway(problem: PricedProblem, shares: Mapping[Node, Number]) -> Breakaway:
    """The coalition that saves most by leaving, without trying all coalitions.

    Solve the problem again, with each client free to stay behind and pay its share as if that were its penalty.
    """
    plan = best_plan(replace(problem, penalty={v: min(shares[v], problem.fallback[v]) for v in problem.clients}))
    client_costs = problem.client_costs(plan.facilities)
    members = [v for v in problem.clients if client_costs[v] < shares[v]]
    return Breakaway(members, plan.facilities, known_finite(total(shares.values()) - plan.value))
