"""The greedy algorithm on a matrix that is written out in full, with every step kept."""

import math
from typing import Any

from ..model.errors import InfeasibleError, InputError, listing
from ..model.greedy import GreedySolution, MatrixProblem
from ..model.matrix import checked_matrix, first_forbidden, ones, per_line
from ..model.numbers import exact, extended, total
from .greedy import Greedy, Row
from .standard_form import describe


def greedy_cover(A: Any, cost: Any, penalty: Any = math.inf, *, reorder: bool = True) -> GreedySolution:
    """Solve the covering program (6.2.14) on a matrix in standard greedy form, in O(mn) (Kolen and Tamir, §6.2.1).

    `cost` has an entry for each column and `penalty` one for each row; a single number stands for all.
    With `reorder=False` both phases run on any matrix as it stands, and the answer may be wrong.

    >>> greedy_cover([[1, 0], [1, 1], [0, 1]], cost=[2, 5], penalty=3)
    <Greedy solution of value 5, x = 1 at: 0, z = 1 at: 2>
    """
    matrix = checked_matrix(A)
    columns = len(matrix[0]) if matrix else len(cost) if hasattr(cost, "__len__") else 0
    problem = MatrixProblem(
        matrix,
        per_line(cost, "cost", "column", columns, exact),
        per_line(penalty, "penalty", "row", len(matrix), extended),
    )
    if reorder and (witness := first_forbidden(matrix)):
        raise InputError(
            f"The matrix is not in standard greedy form: {describe(witness)}. "
            "Reorder its rows and columns, or pass reorder=False to watch the algorithm run on it anyway."
        )
    return run_greedy(problem)


def run_greedy(problem: MatrixProblem) -> GreedySolution:
    """Both phases on the matrix as it stands."""
    A, cost, penalty = problem.matrix, problem.cost, problem.penalty
    stranded = [i for i, row in enumerate(A) if not any(row) and penalty[i] == math.inf]
    if stranded:
        raise InfeasibleError(
            f"No column covers row {listing(stranded)} (counting from 0). Put a 1 there, or give a finite penalty."
        )
    greedy = Greedy(cost)
    first_phase = list(greedy.raise_prices(Row(i, ones(row), penalty[i]) for i, row in enumerate(A)))
    second_phase = list(greedy.choose_columns())
    chosen = {step.column for step in second_phase}
    x = tuple(int(j in chosen) for j in range(len(cost)))
    z = tuple(int(chosen.isdisjoint(ones(row))) for row in A)
    value = total([*(cost[j] for j in chosen), *(penalty[i] for i in ones(z))])
    return GreedySolution(problem, value, x, z, tuple(step.y for step in first_phase), (*first_phase, *second_phase))
