"""Matrices with no tree behind them (chapter 9).

Sort the rows and the columns lexically, both at once. If the matrix is totally balanced, it is then in standard greedy
form, and the greedy algorithm solves its covering problem.
"""

from itertools import combinations

from .trees import Matrix


def lexical_order(A: Matrix) -> tuple[list[int], list[int]]:
    """The rows and the columns in their new order. The rows are filled from the bottom.

    Take the waiting row with most 1s in the last block of columns, and settle ties by the blocks before it. Then split
    every block in two: this row's 0s, and its 1s.

    >>> lexical_order([[1, 1, 0], [0, 0, 1], [1, 0, 0]])
    ([1, 2, 0], [2, 1, 0])
    """
    waiting = list(range(len(A)))
    rows: list[int] = []
    blocks = [list(range(len(A[0])))]

    def ones_from_the_right(i: int) -> list[int]:
        return [sum(A[i][j] for j in block) for block in reversed(blocks)]

    while waiting:
        i = max(waiting, key=ones_from_the_right)
        waiting.remove(i)
        rows.insert(0, i)
        halves = []
        for block in blocks:
            halves.append([j for j in block if not A[i][j]])
            halves.append([j for j in block if A[i][j]])
        blocks = [half for half in halves if half]
    return rows, [j for block in blocks for j in block]


def is_balanced(A: Matrix) -> bool:
    """Whether the matrix has no cycle of 1s. A row whose columns are nested is on no cycle, so it can be set aside.

    >>> is_balanced([[1, 1, 0], [1, 0, 1], [0, 1, 1]]), is_balanced([[1, 1, 0], [1, 1, 1], [0, 1, 1]])
    (False, True)
    """
    rows = set(range(len(A)))

    def is_safe(i: int) -> bool:
        columns = [{h for h in rows if A[h][j]} for j, entry in enumerate(A[i]) if entry]
        return all(first <= second or second <= first for first, second in combinations(columns, 2))

    while rows:
        safe = [i for i in rows if is_safe(i)]
        if not safe:
            return False
        rows.remove(safe[0])
    return True
