"""A small exact solver for the labs' own tiny programs: the dual simplex method, with branching.

A browser has no HiGHS. Using this in both editions of the course makes them break ties alike, so one text fits both.
"""

import math
import operator
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeAlias

from .numbers import Extended, Number, int_if_whole, ratio

Constraint: TypeAlias = tuple[Mapping[int, Number], Number]  # coefficients, and what they must add up to at least
IN_USE = ContextVar("tiny solver in use", default=False)


@contextmanager
def tiny_problems() -> Iterator[None]:
    """Within this, and in any lab made within it, the small solver stands where HiGHS would."""
    token = IN_USE.set(True)
    try:
        yield
    finally:
        IN_USE.reset(token)


def simplex(cost: Sequence[Number], constraints: Sequence[Constraint]) -> tuple[list[Number], list[Number]] | None:
    """Optimal x >= 0 and dual values for nonnegative costs, or None if there is no x. Bland's rule ends every run."""
    n = len(cost)
    constant = -1
    # Each basic variable as a sum over the others. Variable n + i is the surplus of constraint i.
    basic: dict[int, dict[int, Number]] = {
        n + i: {**terms, constant: -least} for i, (terms, least) in enumerate(constraints)
    }
    reduced: dict[int, Number] = dict(enumerate(cost))
    while True:
        negative = [k for k, row in basic.items() if row.get(constant, 0) < 0]
        if not negative:
            break
        leaving = min(negative)
        row = basic.pop(leaving)
        helpful = [j for j in row if row[j] > 0]
        if not helpful:
            return None
        _, entering = min((ratio(reduced.get(j, 0), row[j]), j) for j in helpful)
        pivot = row.pop(entering)
        solved = {j: ratio(-a, pivot) for j, a in row.items()} | {leaving: ratio(1, pivot)}
        for other in (*basic.values(), reduced):
            factor = other.pop(entering, 0)
            if factor:
                other.update({j: other.get(j, 0) + factor * a for j, a in solved.items()})
        basic[entering] = solved
    x = [int_if_whole(basic.get(j, {}).get(constant, 0)) for j in range(n)]
    return x, [int_if_whole(reduced.get(n + i, 0)) for i in range(len(constraints))]


def branch_and_bound(cost: Sequence[Number], constraints: Sequence[Constraint], whole: Sequence[bool]) -> list[Number]:
    """Split on the first variable that should be whole and is not, and drop whatever cannot beat the best so far."""
    best: list[Number] = []
    best_value: Extended = math.inf
    waiting = [list(constraints)]
    while waiting:
        branch = waiting.pop()
        found = simplex(cost, branch)
        if found is None:
            continue
        x, _ = found
        value = sum(map(operator.mul, cost, x))
        if value >= best_value:
            continue
        j = next((j for j, part in enumerate(x) if whole[j] and part.denominator > 1), None)
        if j is None:
            best = x
            best_value = value
        else:
            waiting.append([*branch, ({j: -1}, -math.floor(x[j]))])
            waiting.append([*branch, ({j: 1}, math.ceil(x[j]))])
    return best
