"""Practice for chapter 9: set the rows of a matrix aside in a safe order, or find that none is safe."""

from collections.abc import Callable, Sequence
from itertools import combinations

from ...basics.dice import Dice
from ...basics.matrix import Matrix, checked_matrix, flipped, ones, permuted
from ...basics.verdict import Check
from ...drawing.matrix_view import Margin, MatrixView, numbers
from ...drawing.scene import Box, Key, Mark, rectangle
from ...widgets import code
from ...widgets.practice import BOARD, Moves, Problem, Turn
from .api import is_totally_balanced

STUCK = "none: there is a cycle"


def balance(dice: Dice) -> Problem:
    balanced = bool(dice.between(0, 1))
    while True:
        A = permuted(checked_matrix(dice.greedy_matrix(6, 6)), dice.shuffled(range(6)), dice.shuffled(range(6)))
        A = flipped(A, dice.between(0, 5), dice.between(0, 5))
        blocked = sum(crossing_columns(A, i, range(6)) is not None for i in range(6))
        if bool(is_totally_balanced(A)) == balanced and 3 <= blocked <= 5:
            break
    task = (
        "Is this matrix totally balanced? Set aside a row whose columns are nested on the rows that remain: it is on "
        "no cycle. Go on until two remain, or none will go."
    )
    return Problem(
        "Totally balanced matrices",
        task,
        row_turns(A, numbers(6), BOARD._replace(width=580), [], [], True),
        code.matrix_script(A, "is_totally_balanced"),
        data=A,
    )


def crossing_columns(A: Matrix, i: int, rows: Sequence[int]) -> tuple[int, int, int, int] | None:
    """Two columns with a 1 in row i that are not nested on `rows`, and for each a row that only it has."""
    for j, k in combinations(ones(A[i]), 2):
        only_j, only_k = ([h for h in rows if A[h][a] > A[h][b]] for a, b in ((j, k), (k, j)))
        if only_j and only_k:
            return j, k, only_j[0], only_k[0]
    return None


def row_turns(
    A: Matrix, labels: list[str], box: Box, top: list[Margin], beside: list[Mark], may_stick: bool
) -> Callable[[Moves], Turn]:
    def turn(moves: Moves) -> Turn:
        placed = [labels.index(move.split()[-1]) for move in moves if move != STUCK]
        left = [i for i in range(len(A)) if i not in placed]
        order = placed + left
        keys = [("node" if beside else "row", i) for i in placed + left]
        lines = order, range(len(A))
        grid = MatrixView(
            permuted(A, *lines), box, [labels[i] for i in order], labels, top, largest=40, identities=lines
        )
        marks = [
            *beside,
            *grid.cells(means="a 1 (a blank is a 0)"),
            *grid.edges(),
            *grid.links(keys, [("column", j) for j in range(len(A))]),
        ]
        marks += [rectangle(grid.row(k), "paper", opacity=0.65) for k in range(len(placed))]
        if STUCK in moves:
            marks += grid.cycle(*is_totally_balanced(grid.matrix).witness)
            return Turn(marks, "Solved: the matrix has a cycle, so it is not totally balanced.")
        if len(left) == 2:
            ending = (
                "So the matrix is totally balanced." if may_stick else "The last two rows may come in either order."
            )
            return Turn(marks, f"Solved: {', '.join(labels[i] for i in order)}. {ending}")

        def judge(move: str) -> Check:
            if move == STUCK:
                free = [labels[i] for i in left if not crossing_columns(A, i, left)]
                if free:
                    return Check(False, f"Row {free[0]} can still go.")
                return Check(
                    True,
                    "Every row that is left has two columns that are not nested. A totally balanced matrix always "
                    "has a row that can go.",
                )
            i = labels.index(move.split()[-1])
            if crossing := crossing_columns(A, i, left):
                j, k, g, h = (labels[index] for index in crossing)
                return Check(
                    False,
                    f"Columns {j} and {k} have a 1 in {move}, but are not nested: only {j} has row {g}, and only {k} "
                    f"has row {h}.",
                )
            return Check(True, f"The columns with a 1 in {move} are nested on the rows that remain.")

        options: dict[str, Key | None] = {f"row {labels[i]}": key for i, key in zip(order, keys) if i in left}
        return Turn(marks, "Which row goes next?", options | ({STUCK: None} if may_stick else {}), judge)

    return turn
