"""The covering program on any matrix, by HiGHS. No default method comes here."""

from collections.abc import Iterable, Sequence

from ...basics.highs import Program
from ...basics.matrix import ones
from ...basics.numbers import Extended, Number, known_finite, total
from .problem import MatrixProblem


def best_columns(rows: Iterable[tuple[Sequence[int], Extended]], cost: Sequence[Number]) -> list[int]:
    """The columns to open in the program (6.2.1), given each row's columns and penalty."""
    program = Program()
    x = [program.variable(c) for c in cost]
    for columns, penalty in rows:
        if columns:
            row = dict.fromkeys(columns, 1)
            # A penalty above the cheapest way to serve is never paid; leaving it out keeps huge ones from HiGHS.
            if penalty < min(cost[j] for j in columns):
                row[program.variable(known_finite(penalty))] = 1
            program.require(row, low=1)
    return ones(program.solve()[: len(x)])


def matrix_optimum(problem: MatrixProblem) -> Extended:
    """The true value of (6.2.14), on a matrix where the greedy algorithm may miss it."""
    rows = list(zip(map(ones, problem.matrix), problem.penalty))
    opened = set(best_columns(rows, problem.cost))
    return total([*(problem.cost[j] for j in opened), *(penalty for row, penalty in rows if opened.isdisjoint(row))])
