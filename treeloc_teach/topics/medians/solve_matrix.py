"""The coverage problem (6.4.1) on any totally balanced matrix, by a dynamic program over groups of rows.

In standard greedy form, decide the columns from the last to the first. The uncovered rows fall into groups that the
undecided columns connect. A group is fixed by its last row and its last undecided column, so there are at most mn.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from ...basics import limits
from ...basics.errors import InfeasibleError
from ...basics.matrix import ones
from ...basics.numbers import Number, known_finite, total
from ...basics.wording import counted, listing
from ..matrices.solve_sorting import greedy_order
from .problem import CoverageSolution, MatrixCoverageProblem

Penalties: TypeAlias = list[tuple[Number, int]]  # for at most 0, 1, 2, … columns: the least penalty, and those columns


class Group(NamedTuple):
    rows: int  # sets of rows, and of columns, are the bits of an int
    column: int  # the last undecided one that has a 1 in these rows


class Split(NamedTuple):
    groups: list[Group]
    lost: int  # the rows that no undecided column covers


def solve_matrix_coverage(problem: MatrixCoverageProblem) -> CoverageSolution:
    A = problem.matrix
    penalty = problem.penalty
    limits.COVERAGE_MATRIX.require(len(A), "rows")
    limits.COVERAGE_MATRIX.require(len(A[0]) if A else 0, "columns")
    _, order = greedy_order(A, "This dynamic program needs one that is: change an entry of that cycle.")
    beyond = known_finite(total(p for p in penalty if p != math.inf)) + 1  # stands for infinity
    columns = [sum(1 << i for i, row in enumerate(A) if row[j]) for j in order]
    chosen = choose_columns(columns, [beyond if p == math.inf else known_finite(p) for p in penalty], problem.p)
    opened = {j for k, j in enumerate(order) if chosen >> k & 1}
    z = tuple(int(opened.isdisjoint(ones(row))) for row in A)
    if stranded := [i for i in ones(z) if penalty[i] == math.inf]:
        raise InfeasibleError(
            f"No choice of {counted(problem.p, 'column')} covers every row with an infinite penalty: the best misses "
            f"row {listing(stranded)} (counting from 0). Raise p, or give finite penalties."
        )
    x = tuple(int(j in opened) for j in range(len(order)))
    return CoverageSolution(problem, known_finite(total(penalty[i] for i in ones(z))), x, z)


def choose_columns(columns: Sequence[int], penalty: Sequence[Number], p: int) -> int:
    """`columns` come in standard greedy order. First list the groups from the last column, then price them back."""
    start = split((1 << len(penalty)) - 1, columns)
    moves: dict[Group, tuple[Split, Split]] = {}
    waiting = list(start.groups)
    while waiting:
        group = waiting.pop()
        rows, k = group
        if group not in moves:
            skip = split(rows, columns[:k])
            take = split(rows & ~columns[k], columns[:k])
            moves[group] = skip, take
            waiting += skip.groups + take.groups

    tables: dict[Group, Penalties] = {}

    def price(parts: Split) -> Penalties:
        lost = sum(cost for i, cost in enumerate(penalty) if parts.lost >> i & 1) if parts.lost else 0
        table: Penalties = [(lost, 0)]
        for group in parts.groups:
            table = joined(table, tables[group], p)
        return table

    for group in sorted(moves, key=lambda group: group.column):
        skipped, taken = map(price, moves[group])
        taken = [skipped[0], *((paid, chosen | 1 << group.column) for paid, chosen in taken[:p])]
        tables[group] = [min(_at(skipped, q), _at(taken, q)) for q in range(max(len(skipped), len(taken)))]
    return min(price(start), key=lambda entry: entry[0])[1]


def split(rows: int, columns: Sequence[int]) -> Split:
    groups: dict[int, int] = {}  # from its rows to its last column so far
    for k, column in enumerate(columns):
        if merged := column & rows:
            for group in list(groups):
                if group & merged:
                    merged |= group
                    del groups[group]
            groups[merged] = k
    return Split([Group(*group) for group in groups.items()], rows - sum(groups))


def joined(first: Penalties, second: Penalties, p: int) -> Penalties:
    """Share q columns between two independent groups in the best way: a min-plus convolution."""
    table = []
    for q in range(min(p + 1, len(first) + len(second) - 1)):
        offers = []
        for k, (paid, chosen) in enumerate(first):
            if 0 <= q - k < len(second):
                other_paid, other_chosen = second[q - k]
                offers.append((paid + other_paid, chosen | other_chosen))
        table.append(min(offers))
    return table


def _at(table: Penalties, q: int) -> tuple[Number, int]:
    return table[min(q, len(table) - 1)]
