"""The linear relaxation of a covering program, solved by HiGHS and then made exact."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction

from ...basics.errors import InputError
from ...basics.highs import packing_optimum
from ...basics.numbers import Number, int_if_whole, known_finite, total
from ...basics.tiny import IN_USE, simplex
from ..matrices.solve import Row

Equation = tuple[dict[int, Fraction], Fraction]
LARGEST_DENOMINATOR = 10**6  # of x, which depends only on the 0/1 matrix and not on the costs


def solve_relaxation(rows: Sequence[Row], cost: Sequence[Number]) -> tuple[list[Number], list[Number]]:
    """Optimal y for the dual (6.2.15) and x for the relaxation, proved so by having equal values.

    HiGHS only says which constraints are tight. Solving those as equations gives y with no rounding at all.
    """
    if not rows:
        return [], [0] * len(cost)
    if IN_USE.get():
        covering: list[dict[int, Number]] = [dict.fromkeys(row.columns, 1) for row in rows]
        costs = list(cost)
        for terms, row in zip(covering, rows):
            if row.penalty != math.inf:
                terms[len(costs)] = 1
                costs.append(known_finite(row.penalty))
        x, y = simplex(costs, [(terms, 1) for terms in covering]) or ([], [])
        return y, x[: len(cost)]
    members: list[list[int]] = [[] for _ in cost]
    for i, row in enumerate(rows):
        for j in row.columns:
            members[j].append(i)
    constraints: list[tuple[list[int], Number]] = list(zip(members, cost))
    constraints += [
        ([i], known_finite(row.penalty))
        for i, row in enumerate(rows)
        if row.penalty < min(cost[j] for j in row.columns)
    ]
    rough_y, slack, rough_x = packing_optimum(constraints, len(rows))
    candidates = [([i], 0) for i in range(len(rows))] + constraints
    gaps = [*rough_y, *slack]
    tightest_first = (candidates[k] for k in sorted(range(len(gaps)), key=lambda k: abs(gaps[k])))
    y = _solve(((dict.fromkeys(terms, Fraction(1)), Fraction(bound)) for terms, bound in tightest_first), len(rows))
    x = [int_if_whole(Fraction(max(0, value)).limit_denominator(LARGEST_DENOMINATOR)) for value in rough_x[: len(cost)]]
    feasible = min(y) >= 0 and all(sum(y[i] for i in terms) <= bound for terms, bound in constraints)
    if not feasible or total(y) != _price(rows, cost, x):
        raise InputError(
            "The costs are too finely balanced for HiGHS's floating point, so its answer could not be confirmed "
            "exactly. Round the lengths and costs to fewer digits."
        )
    return y, x


def _price(rows: Sequence[Row], cost: Sequence[Number], x: Sequence[Number]) -> Number | float:
    missing = [(row.penalty, 1 - sum(x[j] for j in row.columns)) for row in rows]
    penalties = (math.inf if penalty == math.inf else penalty * part for penalty, part in missing if part > 0)
    return total([*(c * part for c, part in zip(cost, x)), *penalties])


def _solve(equations: Iterable[Equation], unknowns: int) -> list[Number]:
    """Gaussian elimination on the first equations that are independent."""
    solved: dict[int, Equation] = {}
    for terms, bound in equations:
        while known := [i for i in terms if i in solved]:
            for i in known:
                factor = terms.pop(i, 0)
                rest, value = solved[i]
                bound -= factor * value
                for k, coefficient in rest.items():
                    terms[k] = terms.get(k, 0) - factor * coefficient
        terms = {i: coefficient for i, coefficient in terms.items() if coefficient}
        if terms:
            i, pivot = terms.popitem()
            solved[i] = {k: coefficient / pivot for k, coefficient in terms.items()}, bound / pivot
        if len(solved) == unknowns:
            break
    y: list[Number] = [0] * unknowns
    for i, (rest, value) in reversed(solved.items()):
        y[i] = int_if_whole(value - sum(coefficient * y[k] for k, coefficient in rest.items()))
    return y
