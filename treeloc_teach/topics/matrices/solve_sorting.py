"""Totally balanced matrices (§6.4): sort any matrix lexically, and get standard greedy form or a forbidden cycle."""

from collections import deque
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from ...basics.errors import InputError
from ...basics.matrix import Matrix, Submatrix, first_forbidden, ones, permuted
from ...basics.wording import listing


class Sorting(NamedTuple):
    """The rows that have found their place at the bottom, and the blocks of columns that agree on those rows."""

    placed: list[int]
    blocks: list[list[int]]


def sorting_steps(A: Matrix) -> Iterator[Sorting]:
    """Fill the rows from the bottom. The next has most 1s in the last block, then in the one before, and so on."""
    placed = list[int]()
    blocks = [list(range(len(A[0])))] if A else []
    columns = [sum(1 << j for j in ones(row)) for row in A]  # as bits, so that counting some of them is one operation
    counts = {i: [sum(row)] for i, row in enumerate(A)}  # each waiting row's 1s in each block, from the last block
    yield Sorting(placed, blocks)
    while counts:
        i = max(reversed(counts), key=counts.__getitem__)
        del counts[i]
        placed = [i, *placed]
        from_last = list[list[int]]()
        for block in reversed(blocks):
            left, right = split_by_row(block, A[i]) if len(block) > 1 else (block, [])
            if left and right:
                k = len(from_last)
                in_right = sum(1 << j for j in right)
                for h, count in counts.items():
                    on_right = (columns[h] & in_right).bit_count()
                    count[k : k + 1] = on_right, count[k] - on_right
            from_last += filter(None, (right, left))
        blocks = from_last[::-1]
        yield Sorting(placed, blocks)


def split_by_row(columns: Sequence[int], row: Sequence[int]) -> tuple[list[int], list[int]]:
    """The one move of lexical sorting: the columns with a 0 in this row, and those with a 1, each in their order."""
    return [j for j in columns if not row[j]], [j for j in columns if row[j]]


def lexical_passes(A: Matrix) -> Iterator[list[int]]:
    """With the rows fixed, a radix sort is enough (§6.2.2). The last row is read last, so it counts most."""
    order = list(range(len(A[0])))
    for row in A:
        order = list(chain(*split_by_row(order, row)))
        yield order


def greedy_order(A: Matrix, advice: str) -> Submatrix:
    """The matrix's own order if that will do, and otherwise the lexical one."""
    if first_forbidden(A) is None:
        return tuple(range(len(A))), tuple(range(len(A[0]) if A else 0))
    order = sort_lexically(A)
    if cycle := forbidden_cycle(A, order):
        raise InputError(f"The matrix is not totally balanced: {describe_cycle(cycle)}. {advice}")
    return order


def sort_lexically(A: Matrix) -> Submatrix:
    ((rows, blocks),) = deque(sorting_steps(A), maxlen=1)
    return tuple(rows), tuple(j for block in blocks for j in block)


def forbidden_cycle(A: Matrix, order: Submatrix) -> Submatrix | None:
    """The cycle that the proof of Theorem 6.10 finds, given a lexical order. Indices are those of `A`."""
    chain = cycle_chain(permuted(A, *order))
    if chain is None:
        return None
    return tuple(sorted(order[0][i] for i in chain[0])), tuple(sorted(order[1][j] for j in chain[1]))


def cycle_chain(A: Matrix) -> Submatrix | None:
    """In a lexical matrix, grow a forbidden 2 × 2 submatrix down and to the right until a 1 closes it to a cycle."""
    start = first_forbidden(A)
    if start is None:
        return None
    rows, columns = map(list, start)
    while not A[rows[-1]][columns[-1]]:
        h, i = rows[-2:]
        j, k = columns[-2:]
        rows.append(max(r for r, row in enumerate(A) if row[j] != row[k]))
        columns.append(max(c for c in range(len(A[0])) if A[h][c] != A[i][c]))
    return tuple(rows), tuple(columns)


def describe_cycle(cycle: Submatrix) -> str:
    return f"the 1s in rows {listing(cycle[0], 12)} and columns {listing(cycle[1], 12)} (counting from 0) form a cycle"
