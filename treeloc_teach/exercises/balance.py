"""The tasks of chapter 9: sorting a matrix both ways, and recognizing total balance."""

import random
from collections.abc import Iterator
from itertools import pairwise

from .. import plain
from ..topics.matrices.api import is_totally_balanced
from .cases import Rows, any_matrix, greedy_matrix, ladder, large, shuffled
from .marking import Case, Fault, Task
from .ordering import TWO_ORDERS
from .pictures import YOURS, matrix_picture, not_an_order


def _scrambled(draw: random.Random, A: Rows) -> Rows:
    columns = shuffled(draw, range(len(A[0])))
    return [[row[j] for j in columns] for row in shuffled(draw, A)]


def _chain(size: int, is_closed: bool) -> Rows:
    """Each row joins a column to the next. Closed, it is a cycle of 1s."""
    return [[int(j in (i, (i + 1) % size)) for j in range(size)] for i in range(size if is_closed else size - 1)]


def _matrices(draw: random.Random) -> Iterator[Case]:
    for size, _ in ladder(draw, range(1, 6), each=30, whole=True):
        yield {"A": any_matrix(draw, size)}
    for size, _ in ladder(draw, range(3, 8), each=30, whole=True):  # with few 1s, many rows and columns tie
        yield {"A": [[int(draw.random() < 1.5 / size) for _ in range(size)] for _ in range(size)]}
    for size, _ in ladder(draw, range(6, 9), each=15, whole=True):
        yield {"A": any_matrix(draw, size)}
    for rows in (["1" * 10, "11" + "0" * 8], ["0" * 11 + "1" * 12, "1" * 11 + "0" * 12, "0" * 22 + "1"]):
        yield {"A": [[int(entry) for entry in row] for row in rows]}  # a count of 1s may have two digits
    for size in (16, 24, 30):
        yield large(f"a matrix of {size} rows", {"A": any_matrix(draw, size)})
    for size in (16, 24):  # sorting the rows and the columns by turns takes many rounds on a chain
        for is_closed in (False, True) * 3:
            yield large(f"a matrix of {size} columns", {"A": _scrambled(draw, _chain(size, is_closed))})


def _lexical_fault(answer: tuple[list[int], list[int]], A: Rows, **_: object) -> Fault | None:
    rows, columns = answer
    if fault := not_an_order(rows, columns, A):
        return fault
    ordered = [[A[i][j] for j in columns] for i in rows]
    transposed = [list(column) for column in zip(*ordered)]
    for noun, numbers, lines in (("row", rows, ordered), ("column", columns, transposed)):
        for k, (first, second) in enumerate(pairwise(lines)):
            if first[::-1] > second[::-1]:
                last = max(at for at in range(len(first)) if first[at] != second[at])
                cells = [(k, last), (k + 1, last)] if noun == "row" else [(last, k), (last, k + 1)]
                text = (
                    f"In that order, {noun} {numbers[k]} comes before {noun} {numbers[k + 1]}. But in the last place "
                    "where they differ it has the 1, so it is lexically larger, and belongs later."
                )
                boxed = {"the last difference": cells}
                return Fault(text, matrix_picture(ordered, YOURS, rows=rows, columns=columns, boxed=boxed))
    return None


def _suspects(draw: random.Random) -> Iterator[Case]:
    def hidden_cycle(size: int) -> Rows:
        """Under a row of 1s, and beside a column of them."""
        return _scrambled(draw, [[*row, 1] for row in _chain(size, is_closed=True)] + [[1] * (size + 1)])

    for size, _ in ladder(draw, range(1, 8), each=12, whole=True):
        yield {"A": any_matrix(draw, size)}
        yield {"A": _scrambled(draw, greedy_matrix(draw, size))}
    for size in range(3, 8):
        yield {"A": _scrambled(draw, _chain(size, is_closed=False))}
        yield {"A": _scrambled(draw, _chain(size, is_closed=True))}
        yield {"A": hidden_cycle(size)}
    for size in (13, 22):
        for A in (
            _scrambled(draw, greedy_matrix(draw, size)),
            _scrambled(draw, _chain(size, False)),
            hidden_cycle(size),
        ):
            yield large(f"a matrix of {len(A)} rows", {"A": A})


def _balance_fault(answer: bool, A: Rows, **_: object) -> Fault | None:
    verdict = is_totally_balanced(A)
    if answer == bool(verdict):
        return None
    if verdict:
        text = (
            "Expected True: it has no cycle of 1s. A row that is not safe at first may be safe once others have gone."
        )
        return Fault(text)
    rows, columns = verdict.witness
    text = f"Expected False: rows {sorted(rows)} and columns {sorted(columns)} hold a cycle of 1s."
    return Fault(text, matrix_picture(A, "The cycle that your function missed.", forbidden=verdict.witness))


TASKS = {
    "9A": Task(_matrices, tuple[list[int], list[int]], TWO_ORDERS, _lexical_fault, matrix_picture, plain.lexical_order),
    "9B": Task(_suspects, bool, "True or False", _balance_fault, matrix_picture, plain.is_balanced),
}
