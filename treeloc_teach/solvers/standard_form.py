"""Standard greedy form: no two rows and two columns, in their order, read [[1, 1], [1, 0]] (6.2.13)."""

from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import Any, TypeAlias

from ..model.matrix import Matrix, checked_matrix, ones
from ..model.verdict import Check, Verdict

Submatrix: TypeAlias = tuple[tuple[int, ...], tuple[int, ...]]


def is_standard_greedy(A: Any) -> Verdict:
    """Whether `A` is in standard greedy form. If not, `.witness` is `(rows, columns)` of a forbidden submatrix.

    >>> is_standard_greedy([[1, 1], [1, 0], [0, 1]]).witness
    ((0, 1), (0, 1))
    """
    matrix = checked_matrix(A)
    witness = first_forbidden(matrix)
    if witness is None:
        return Verdict((Check(True, "In standard greedy form: no submatrix reads [[1, 1], [1, 0]]."),), matrix)
    return Verdict((Check(False, f"Not in standard greedy form: {describe(witness)}."),), matrix, witness)


def describe(witness: Submatrix) -> str:
    (i, k), (j, h) = witness
    return f"rows {i} and {k} with columns {j} and {h} (counting from 0) read [[1, 1], [1, 0]]"


def first_forbidden(A: Matrix) -> Submatrix | None:
    """Find a forbidden submatrix in O(mn).

    It is enough to look from each 1 to the next 1 on its right and the next 1 below it: a forbidden submatrix with
    another 1 between its corners always leads to a smaller one.
    """
    next_below: dict[int, int] = {}
    found = None
    for i in reversed(range(len(A))):
        columns = ones(A[i])
        for j, right in reversed(list(pairwise(columns))):
            if j in next_below and not A[next_below[j]][right]:
                found = (i, next_below[j]), (j, right)
        next_below.update(dict.fromkeys(columns, i))
    return found


def all_forbidden(A: Matrix) -> Iterator[Submatrix]:
    """Every forbidden submatrix, straight from the definition. For matrices small enough to draw."""
    for i, k in combinations(range(len(A)), 2):
        for j, h in combinations(ones(A[i]), 2):
            if A[k][j] and not A[k][h]:
                yield (i, k), (j, h)
