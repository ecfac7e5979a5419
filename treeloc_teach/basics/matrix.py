"""A checked 0/1 matrix, and the numbers that go with its rows or columns."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set
from itertools import combinations, compress, pairwise
from typing import Any, SupportsFloat, TypeAlias, TypeVar

import numpy as np

from . import limits
from .copying import is_missing
from .errors import InputError
from .numbers import Array
from .values import is_series
from .wording import counted, listing

T = TypeVar("T")
Matrix: TypeAlias = tuple[tuple[int, ...], ...]
MatrixLike: TypeAlias = "Sequence[Sequence[int]] | Array"
PerLine: TypeAlias = "SupportsFloat | Sequence[SupportsFloat] | Array"
Submatrix: TypeAlias = tuple[tuple[int, ...], tuple[int, ...]]


def checked_matrix(A: Any) -> Matrix:
    for size, lines in zip(getattr(A, "shape", ()), ("rows", "columns")):
        limits.MATRIX.require(size, lines)
    if hasattr(A, "columns") or hasattr(A, "toarray"):  # a pandas table, or a sparse matrix of SciPy's
        A = A.to_numpy() if hasattr(A, "columns") else A.toarray()
    rows = A.tolist() if hasattr(A, "tolist") else A
    if not _is_list(rows):
        raise InputError(f"The matrix must be a list of rows or a 0/1 array, not a {type(A).__name__}.")
    rows = list(rows)
    limits.MATRIX.require(len(rows), "rows")
    matrix: list[tuple[int, ...]] = []
    for i, row in enumerate(rows):
        if not _is_list(row):
            raise InputError(f"Row {i} of the matrix is {row!r}. Write each row as a list of 0s and 1s.")
        cells = list(row)
        limits.MATRIX.require(len(cells), "columns")
        if matrix and len(cells) != len(matrix[0]):
            raise InputError(
                f"Row {i} has {counted(len(cells), 'entry', 'entries')}, but row 0 has {len(matrix[0])}. "
                "Make the rows equally long."
            )
        if not (set(map(type, cells)) <= {int, bool, float} and set(cells) <= {0, 1}):  # the usual case, at one go
            for j, cell in enumerate(cells):
                if isinstance(cell, Iterable) or is_missing(cell) or cell not in (0, 1):
                    raise InputError(f"A[{i}][{j}] is {cell!r}. Every entry must be 0 or 1.")
        matrix.append(tuple(map(int, cells)))
    return tuple(matrix)


def per_line(given: Any, name: str, line: str, count: int, read: Callable[[object, str], T], A: Any) -> tuple[T, ...]:
    """A value for each row or each column of A (`line` says which), from one number, a list or a Series."""
    if is_series(given):
        axis = "index" if line == "row" else "columns"
        labels = list(getattr(A, axis) if hasattr(A, "columns") else range(count))
        own = list(given.index)
        if own != labels and len(set(own)) == len(own) and set(own) == set(labels) and hasattr(A, "columns"):
            given = given.loc[labels]
        elif own not in (labels, list(range(len(own)))) and (hasattr(A, "columns") or set(own) == set(labels)):
            raise InputError(
                f"The index of `{name}` is {listing(map(repr, own))}, but the {line}s are "
                f"{listing(map(repr, labels))}. "
                f"Make them match, or pass {name}.to_numpy() to go by position."
            )
        given = given.array
    if hasattr(given, "columns"):
        raise InputError(f"`{name}` is a whole table. Pass one of its columns.")
    given = given[()] if isinstance(given, np.ndarray) else given
    if not _is_list(given):
        return (read(given, f"The {name}"),) * count
    values = list(given)
    if len(values) != count:
        raise InputError(
            f"`{name}` has {counted(len(values), 'entry', 'entries')}, but the matrix has {counted(count, line)}. "
            f"Give one for each {line}, or a single number."
        )
    return tuple(read(value, f"The {name} of {line} {k}") for k, value in enumerate(values))


def ones(row: Sequence[int]) -> list[int]:
    """The positions that hold a 1."""
    return list(compress(range(len(row)), row))


def incidence(sets: Iterable[Iterable[T]], columns: Sequence[T]) -> Matrix:
    """A row for each set, with a 1 in the columns of its members."""
    position = {name: j for j, name in enumerate(columns)}
    matrix = []
    for members in sets:
        row = [0] * len(columns)
        for name in members:
            row[position[name]] = 1
        matrix.append(tuple(row))
    return tuple(matrix)


def permuted(A: Matrix, rows: Sequence[int], columns: Sequence[int]) -> Matrix:
    return tuple(tuple(map(A[i].__getitem__, columns)) for i in rows)


def flipped(A: Matrix, i: int, j: int) -> Matrix:
    return (*A[:i], (*A[i][:j], 1 - A[i][j], *A[i][j + 1 :]), *A[i + 1 :])


def first_forbidden(A: Matrix) -> Submatrix | None:
    """Find two rows and two columns that read [[1, 1], [1, 0]] (6.2.13), in O(mn).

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


def _is_list(thing: object) -> bool:
    return isinstance(thing, Iterable) and not isinstance(thing, str | Mapping | Set)


def all_forbidden(A: Matrix) -> Iterator[Submatrix]:
    """Every forbidden submatrix, straight from the definition. For matrices small enough to draw."""
    for i, k in combinations(range(len(A)), 2):
        for j, h in combinations(ones(A[i]), 2):
            if A[k][j] and not A[k][h]:
                yield (i, k), (j, h)
