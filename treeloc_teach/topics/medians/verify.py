"""Medians and coverage: the plan is allowed and has its value. A dynamic program leaves nothing more to check."""

import math

from ...basics.checks import NO_CERTIFICATE, conclude, costs_as_stated, none_of, placed
from ...basics.matrix import ones
from ...basics.numbers import total
from ...basics.verdict import Check, Verdict
from .problem import CoverageSolution, MaxCoverageProblem, MedianPlan


def verify_median(plan: MedianPlan) -> Verdict:
    problem = plan.problem
    checks = [placed(problem, plan.facilities), _at_most(len(plan.facilities), problem.p)]
    if not checks[0].passed:
        return Verdict(tuple(checks), plan)
    parts = problem.parts(plan.facilities)
    if isinstance(problem, MaxCoverageProblem):
        checks.append(costs_as_stated(total(parts.values()), plan.value, "The demands that are covered"))
    else:
        checks.append(none_of((v for v in problem.to_serve if v not in parts), "Every client is served", "Not served"))
        checks.append(costs_as_stated(total(parts.values()), plan.value, "Demands times distances"))
    return conclude(plan, checks, None)


def verify_matrix_coverage(solution: CoverageSolution) -> Verdict:
    A = solution.problem.matrix
    penalty = solution.problem.penalty
    x = solution.x
    z = solution.z
    if len(z) != len(A) or any(len(row) != len(x) for row in A) or not {*x, *z} <= {0, 1}:
        return Verdict((Check(False, "x and z must be 0/1 vectors that fit the matrix."),), solution)
    neglected = (i for i, row in enumerate(A) if (penalty[i] == math.inf if z[i] else not any(x[j] for j in ones(row))))
    checks = (
        _at_most(sum(x), solution.problem.p),
        none_of(neglected, "Every row is covered or pays a finite penalty", "Neither covered nor paid for is row"),
        costs_as_stated(total(penalty[i] for i in ones(z)), solution.value, "The penalties"),
        NO_CERTIFICATE,
    )
    return Verdict(checks, solution)


def _at_most(count: int, p: int) -> Check:
    return Check(count <= p, f"It opens {count}, and may open {p}.")
