"""The two phases of the greedy algorithm (§6.2.1). Every covering problem in the package ends up here."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...basics.errors import InfeasibleError
from ...basics.matrix import ones
from ...basics.numbers import Extended, Number, known_finite, total
from ...basics.wording import listing
from .problem import DualStep, GreedySolution, MatrixProblem, PrimalStep


class Row(NamedTuple):
    """One constraint. Rows arrive one at a time, so no caller has to store its matrix."""

    name: int
    columns: Sequence[int]
    penalty: Extended


class Greedy:
    """Run `phase_one` and then `phase_two`. Columns are numbered in standard greedy order."""

    def __init__(self, cost: Sequence[Number]) -> None:
        self.slack = list(cost)  # the room that is left in each column's jar
        self.saturating: list[Sequence[int]] = []  # the set I, as the columns of each of its rows

    def phase_one(self, rows: Iterable[Row]) -> Iterator[DualStep]:
        return map(self.raise_y, rows)

    def raise_y(self, row: Row) -> DualStep:
        """Raise one row's y as far as its penalty and its columns allow (6.2.19)."""
        slack = self.slack
        i, columns, penalty = row
        y = known_finite(min([penalty] + [slack[j] for j in columns]))
        if y == 0:
            return DualStep(i, y, ())
        for j in columns:
            slack[j] -= y
        saturated = tuple([j for j in columns if slack[j] == 0])
        if saturated:
            self.saturating.append(columns)
        return DualStep(i, y, saturated)

    def phase_two(self) -> Iterator[PrimalStep]:
        """Open the last column of J, drop those that share a row of I with it, and repeat.

        A column that costs nothing is in J from the start and meets no row of I, so it is always opened.
        """
        binding = {j for j, slack in enumerate(self.slack) if slack == 0}
        rows_through = defaultdict(list)
        for columns in self.saturating:
            for j in binding.intersection(columns):
                rows_through[j].append(columns)
        for k in sorted(binding, reverse=True):
            if k in binding:
                binding.remove(k)
                dropped = {j for columns in rows_through[k] for j in columns if j in binding}
                binding -= dropped
                yield PrimalStep(k, tuple(sorted(dropped)))


def run_greedy(problem: MatrixProblem) -> GreedySolution:
    """Both phases, in the problem's order. The steps and the answer use the matrix's own numbering."""
    A = problem.matrix
    cost = problem.cost
    penalty = problem.penalty
    stranded = [i for i, row in enumerate(A) if not any(row) and penalty[i] == math.inf]
    if stranded:
        raise InfeasibleError(
            f"No column covers row {listing(stranded)} (counting from 0). Put a 1 there, or give a finite penalty."
        )
    rows, columns = problem.lines
    greedy = Greedy([cost[j] for j in columns])
    dual_steps = greedy.phase_one(Row(i, ones([A[i][j] for j in columns]), penalty[i]) for i in rows)
    first_phase = [DualStep(i, y, tuple(columns[k] for k in full)) for i, y, full in dual_steps]
    second_phase = [PrimalStep(columns[k], tuple(columns[h] for h in out)) for k, out in greedy.phase_two()]
    chosen = {step.column for step in second_phase}
    x = tuple(int(j in chosen) for j in range(len(cost)))
    z = tuple(int(chosen.isdisjoint(ones(row))) for row in A)
    value = total([*(cost[j] for j in chosen), *(penalty[i] for i in ones(z))])
    return GreedySolution(
        problem, value, x, z, tuple(step.y for step in sorted(first_phase)), (*first_phase, *second_phase)
    )
