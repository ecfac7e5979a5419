"""The bridge to HiGHS, the general solver behind `method="milp"`. SciPy is loaded only when it is called."""

import math
import sys
import threading
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future, wait
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import numpy as np

from . import limits
from .errors import InputError, TooLargeError
from .numbers import Number, brief
from .tiny import IN_USE, Constraint, branch_and_bound

WIDEST_COST_RATIO = 10**12  # beyond this, double precision loses the small costs altogether
OUT_OF_TIME = 1  # SciPy's status code


@dataclass
class Program:
    """Minimize a nonnegative cost over variables between 0 and an upper bound, subject to rows `low <= a·x <= high`."""

    cost: list[Number] = field(default_factory=list)
    upper: list[float] = field(default_factory=list)
    whole: list[bool] = field(default_factory=list)
    rows: list[tuple[Mapping[int, int], float, float]] = field(default_factory=list)
    entries: int = 0

    def variable(self, cost: Number, upper: float = 1, whole: bool = True) -> int:
        self.cost.append(cost)
        self.upper.append(upper)
        self.whole.append(whole)
        return len(self.cost) - 1

    def require(self, coefficients: Mapping[int, int], low: float = -math.inf, high: float = math.inf) -> None:
        self.entries += len(coefficients)
        limits.MILP_ENTRIES.require(self.entries)
        self.rows.append((coefficients, low, high))

    def solve(self) -> list[int]:
        """An optimal solution, rounded. Callers price it again in exact arithmetic."""
        if not self.cost:
            return []
        if IN_USE.get():
            rows: list[Constraint] = [({j: -1}, -int(most)) for j, most in enumerate(self.upper) if self.whole[j]]
            rows += [(terms, int(low)) for terms, low, _ in self.rows if low > -math.inf]
            rows += [({j: -a for j, a in terms.items()}, -int(high)) for terms, _, high in self.rows if high < math.inf]
            return [round(value) for value in branch_and_bound(self.cost, rows, self.whole)]
        require_scipy()
        from scipy.optimize import Bounds, LinearConstraint, milp

        lows = [row[1] for row in self.rows]
        highs = [row[2] for row in self.rows]
        matrix = _sparse([row[0] for row in self.rows], len(self.cost))
        result = _optimum(
            milp,
            _as_floats(self.cost),
            constraints=[LinearConstraint(matrix, lows, highs)] if self.rows else [],
            integrality=self.whole,
            bounds=Bounds(0, self.upper),
            options={"mip_rel_gap": 0},
        )
        return [round(value) for value in result.x]


def packing_optimum(
    constraints: Sequence[tuple[Sequence[int], Number]], variables: int
) -> tuple[list[float], list[float], list[float]]:
    """Maximize the sum of y >= 0, given bounds on partial sums. Gives y and the slacks, rescaled, and the duals."""
    require_scipy()
    from scipy.optimize import linprog

    matrix = _sparse([dict.fromkeys(terms, 1) for terms, _ in constraints], variables)
    bounds = _as_floats([bound for _, bound in constraints])
    shrink = max(1, max(bounds) / 1e6)  # rounding must stay below HiGHS's feasibility tolerance
    tolerances = {"primal_feasibility_tolerance": 1e-9}
    limit = [b / shrink for b in bounds]
    result = _optimum(linprog, [-1] * variables, matrix, limit, method="highs-ds", options=tolerances)
    return list(result.x), list(result.slack), list(-result.ineqlin.marginals)


def require_scipy() -> None:
    if sys.platform == "emscripten":
        raise InputError(
            "This problem needs the general solver HiGHS, which a browser does not have. Use the notebooks."
        )


def _optimum(solver: Callable[..., Any], *args: Any, options: Mapping[str, float], **keywords: Any) -> Any:
    """Run one of SciPy's solvers, and accept nothing short of a proved optimum.

    HiGHS ignores interrupts, so it runs in a thread while this one waits and can be interrupted. A search that is
    abandoned in this way ends at its time limit.
    """
    outcome: Future[Any] = Future()

    def search() -> None:
        try:
            outcome.set_result(solver(*args, options={**options, "time_limit": limits.HIGHS_SECONDS}, **keywords))
        except BaseException as error:
            outcome.set_exception(error)

    threading.Thread(target=search, daemon=True).start()
    while not outcome.done():
        wait([outcome], timeout=0.1)  # on Windows, an endless wait cannot be interrupted
    result = outcome.result()
    if result.status == OUT_OF_TIME:
        raise TooLargeError(
            f"HiGHS proved no plan optimal within its limit of {limits.HIGHS_SECONDS} seconds. "
            'Try a smaller problem, or leave out method="milp" if the network is a tree.'
        )
    if result.status != 0:
        raise InputError(f"HiGHS stopped without proving a plan optimal: {result.message} Try a smaller problem.")
    return result


def _sparse(rows: Sequence[Mapping[int, int]], width: int) -> Any:
    from scipy.sparse import csr_array

    # With 64-bit indices, SciPy before 1.15 cannot hand the matrix to HiGHS.
    starts = [0]
    columns = list[int]()
    entries = list[int]()
    for coefficients in rows:
        columns.extend(coefficients)
        entries.extend(coefficients.values())
        starts.append(len(columns))
    return csr_array(
        (entries, np.array(columns, np.int32), np.array(starts, np.int32)), shape=(len(rows), width), dtype=float
    )


def _as_floats(cost: Sequence[Number]) -> list[float]:
    """Rescale the costs, so that HiGHS's fixed tolerances mean the same in any currency."""
    positive = [c for c in cost if c > 0] or [1]
    least = min(positive)
    most = max(positive)
    if most > least * WIDEST_COST_RATIO:
        raise InputError(
            f"The costs run from {brief(least)} to {brief(most)}, too wide a range for HiGHS's floating point. "
            'Keep them within a factor of 10^12, or leave out method="milp" if the network is a tree.'
        )
    grain = Fraction(math.gcd(*(c.numerator for c in positive)), math.lcm(*(c.denominator for c in positive)))
    unit = max(grain, Fraction(most, WIDEST_COST_RATIO))
    return [float(c / unit) for c in cost]
