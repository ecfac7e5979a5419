"""The bridge to HiGHS, the general solver behind `method="milp"`. SciPy is loaded only when it is called."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from ..model.errors import InputError
from ..model.numbers import Number, brief

WIDEST_COST_RATIO = 10**12  # beyond this, double precision loses the small costs altogether


@dataclass
class Program:
    """Minimize a nonnegative cost over variables between 0 and an upper bound, subject to rows `low <= a·x <= high`."""

    cost: list[Number] = field(default_factory=list)
    upper: list[float] = field(default_factory=list)
    whole: list[bool] = field(default_factory=list)
    rows: list[tuple[Mapping[int, int], float, float]] = field(default_factory=list)

    def variable(self, cost: Number, upper: float = 1, whole: bool = True) -> int:
        self.cost.append(cost)
        self.upper.append(upper)
        self.whole.append(whole)
        return len(self.cost) - 1

    def require(self, coefficients: Mapping[int, int], low: float = -math.inf, high: float = math.inf) -> None:
        self.rows.append((coefficients, low, high))

    def solve(self) -> list[int]:
        """An optimal solution, rounded. Callers price it again in exact arithmetic."""
        from scipy.optimize import Bounds, LinearConstraint, milp

        if not self.cost:
            return []
        lows, highs = [row[1] for row in self.rows], [row[2] for row in self.rows]
        matrix = _sparse([row[0] for row in self.rows], len(self.cost))
        result = milp(
            _as_floats(self.cost),
            constraints=[LinearConstraint(matrix, lows, highs)] if self.rows else [],
            integrality=self.whole,
            bounds=Bounds(0, self.upper),
            options={"mip_rel_gap": 0},
        )
        _require_optimal(result)
        return [round(value) for value in result.x]


def packing_optimum(
    constraints: Sequence[tuple[Sequence[int], Number]], variables: int
) -> tuple[list[float], list[float], list[float]]:
    """Maximize the sum of y >= 0, given bounds on partial sums. Gives y and the slacks, rescaled, and the duals."""
    from scipy.optimize import linprog

    matrix = _sparse([dict.fromkeys(terms, 1) for terms, _ in constraints], variables)
    bounds = _as_floats([bound for _, bound in constraints])
    shrink = max(1, max(bounds) / 1e6)  # rounding must stay below HiGHS's feasibility tolerance
    tolerances = {"primal_feasibility_tolerance": 1e-9}
    result = linprog([-1] * variables, matrix, [b / shrink for b in bounds], method="highs-ds", options=tolerances)
    _require_optimal(result)
    return list(result.x), list(result.slack), list(-result.ineqlin.marginals)


def _require_optimal(result: Any) -> None:
    if result.status != 0:
        raise InputError(f"HiGHS stopped without proving a plan optimal: {result.message} Try a smaller problem.")


def _sparse(rows: Sequence[Mapping[int, int]], width: int) -> Any:
    from scipy.sparse import csr_array

    starts, columns, entries = [0], list[int](), list[int]()
    for coefficients in rows:
        columns.extend(coefficients)
        entries.extend(coefficients.values())
        starts.append(len(columns))
    return csr_array((entries, columns, starts), shape=(len(rows), width), dtype=float)


def _as_floats(cost: Sequence[Number]) -> list[float]:
    """Rescale the costs, so that HiGHS's fixed tolerances mean the same in any currency."""
    positive = [c for c in cost if c > 0] or [1]
    least, most = min(positive), max(positive)
    if most > least * WIDEST_COST_RATIO:
        raise InputError(
            f"The costs run from {brief(least)} to {brief(most)}, too wide a range for HiGHS's floating point. "
            'Keep them within a factor of 10^12, or leave out method="milp" if the network is a tree.'
        )
    grain = Fraction(math.gcd(*(c.numerator for c in positive)), math.lcm(*(c.denominator for c in positive)))
    unit = max(grain, Fraction(most, WIDEST_COST_RATIO))
    return [float(c / unit) for c in cost]
