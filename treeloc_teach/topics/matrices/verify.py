"""Checking x, z and y against the program (6.2.14) and its dual (6.2.15)."""

import math
from typing import NamedTuple

from ...basics.checks import bound_meets_value, conclude, costs_as_stated, none_of, within_costs, within_penalties
from ...basics.matrix import ones
from ...basics.numbers import Extended, total
from ...basics.verdict import Check, Verdict
from .problem import GreedySolution


class Slackness(NamedTuple):
    """The rows or columns that break each complementary slackness condition."""

    covered_twice: list[int]  # (6.2.16)
    not_paid_for: list[int]  # (6.2.17)
    below_penalty: list[int]  # (6.2.18)


def slackness(solution: GreedySolution) -> Slackness:
    problem = solution.problem
    y = solution.y
    z = solution.z
    return Slackness(
        [i for i, times in enumerate(_times_covered(solution)) if y[i] > 0 and times != 1],
        [j for j, load in enumerate(_loads(solution)) if solution.x[j] and load != problem.cost[j]],
        [i for i in ones(z) if y[i] != problem.penalty[i]],
    )


def verify_greedy(solution: GreedySolution) -> Verdict:
    problem = solution.problem
    x = solution.x
    z = solution.z
    y = solution.y
    if not (len(x) == len(problem.cost) and len(z) == len(y) == len(problem.matrix) and {*x, *z} <= {0, 1}):
        return Verdict((Check(False, "x and z must be 0/1 vectors that, like y, fit the matrix."),), solution)
    times = _times_covered(solution)
    checks = [
        none_of(
            (i for i in range(len(z)) if times[i] == 0 or (z[i] and problem.penalty[i] == math.inf)),
            "Every row is covered or pays a finite penalty",
            "Neither covered nor paid for is row",
        ),
        costs_as_stated(
            total([*(problem.cost[j] for j in ones(x)), *(problem.penalty[i] for i in ones(z))]),
            solution.value,
            "Setup costs and penalties",
        ),
        within_penalties(dict(enumerate(y)), problem.penalty),
        within_costs(dict(enumerate(_loads(solution))), problem.cost, "column"),
    ]
    bound = bound_meets_value(y, solution.value)
    # With reorder=False a gap is expected. The plan and the bound are both still sound; they just prove nothing.
    return conclude(solution, [*checks, Check(bound.passed or None, bound.text)], y)


def _times_covered(solution: GreedySolution) -> list[int]:
    return [sum(solution.x[j] for j in ones(row)) + z for row, z in zip(solution.problem.matrix, solution.z)]


def _loads(solution: GreedySolution) -> list[Extended]:
    loads: list[Extended] = [0] * len(solution.x)
    for row, y in zip(solution.problem.matrix, solution.y):
        for j in ones(row) if y else ():
            loads[j] += y
    return loads
