"""The greedy algorithm (chapter 2).

Each column of the matrix is a jar that holds as much as its site costs. Phase 1 goes down the rows, and raises each
price as far as it will go. Phase 2 opens full jars from the right, and never spends the same money twice. If the
matrix is in standard greedy form, the plan costs just what the prices add up to, and so no plan is cheaper.
"""

from .trees import Matrix, Number


def overcharged(A: Matrix, cost: list[Number], y: list[Number]) -> list[int]:
    """The sites whose clients are charged more, together, than the site costs. Valid prices leave none.

    >>> overcharged([[1, 1], [0, 1]], cost=[2, 2], y=[2, 1])
    [1]
    """
    sites = []
    for j in range(len(cost)):
        charged = sum(y[i] for i, row in enumerate(A) if row[j])
        if charged > cost[j]:
            sites.append(j)
    return sites


def raise_prices(A: Matrix, cost: list[Number], penalty: list[Number]) -> list[Number]:
    """Phase 1. Each row's price rises until it reaches the row's penalty, or one of the row's jars is full.

    >>> raise_prices([[1, 0], [1, 1], [0, 1]], cost=[3, 4], penalty=[2, 9, 9])
    [2, 1, 3]
    """
    room = list(cost)
    y = []
    for i, row in enumerate(A):
        jars = [j for j, entry in enumerate(row) if entry]
        price = min([penalty[i]] + [room[j] for j in jars])
        for j in jars:
            room[j] -= price
        y.append(price)
    return y


def full_jars(A: Matrix, cost: list[Number], y: list[Number]) -> tuple[list[int], list[int]]:
    """What to note down after phase 1: the rows I that poured the last drop into some jar, and the full columns J.

    >>> full_jars([[1, 0], [1, 1], [0, 1]], cost=[3, 4], y=[2, 1, 3])
    ([1, 2], [0, 1])
    """
    saturating = set()
    full = []
    for j in range(len(cost)):
        pouring = [i for i, row in enumerate(A) if row[j] and y[i] > 0]
        if sum(y[i] for i in pouring) == cost[j]:
            full.append(j)
            if pouring:  # a jar of size 0 is full without a drop
                saturating.add(pouring[-1])
    return sorted(saturating), full


def open_columns(A: Matrix, saturating: list[int], full: list[int]) -> list[int]:
    """Phase 2. Open the last full column, drop those that share a row of I with it, and repeat.

    >>> open_columns([[1, 0], [1, 1], [0, 1]], saturating=[1, 2], full=[0, 1])
    [1]
    """
    waiting = list(full)
    opened = []
    while waiting:
        k = waiting.pop()
        opened.append(k)
        its_rows = [i for i in saturating if A[i][k]]
        waiting = [j for j in waiting if not any(A[i][j] for i in its_rows)]
    return opened


def greedy(A: Matrix, cost: list[Number], penalty: list[Number]) -> tuple[list[int], list[Number]]:
    """Both phases. The plan is the columns to open, and its proof is the prices. Here is Example 6.1:

    >>> rows = ["000010", "011001", "011001", "011001", "111001", "000101", "000111"]
    >>> A = [[int(entry) for entry in row] for row in rows]
    >>> greedy(A, cost=[2, 4, 4, 4, 3, 8], penalty=[2] * 7)
    ([4, 2], [2, 2, 2, 0, 0, 2, 1])
    """
    y = raise_prices(A, cost, penalty)
    saturating, full = full_jars(A, cost, y)
    return open_columns(A, saturating, full), y
