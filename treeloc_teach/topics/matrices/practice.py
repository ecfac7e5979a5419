"""Practice for chapter 2: both phases of the greedy algorithm."""

from itertools import combinations

from ...basics.dice import Dice
from ...basics.matrix import ones
from ...basics.numbers import show
from ...basics.verdict import Check
from ...drawing.glyphs import OPEN
from ...drawing.lettering import index_set, numbered, sub
from ...drawing.matrix_view import Margin, MatrixView, numbers
from ...drawing.scene import Mark, glow
from ...widgets import code
from ...widgets.practice import BOARD, Moves, Problem, Turn
from .api import greedy_cover
from .problem import GreedySolution, PrimalStep

ROWS = 5
COLUMNS = 5


def both_phases(dice: Dice) -> Problem:
    while True:
        A = dice.greedy_matrix(ROWS, COLUMNS)
        cost, penalty = (list(dice.each(range(k), 2, most).values()) for k, most in ((COLUMNS, 8), (ROWS, 5)))
        solution = greedy_cover(A, cost, penalty)
        if any(isinstance(step, PrimalStep) and step.dropped for step in solution.steps):  # so that phase 2 has a point
            break

    def turn(moves: Moves) -> Turn:
        y = moves[:ROWS]
        opened = {int(move.split()[-1]) - 1 for move in moves[ROWS:]}
        side = [Margin("penalty", list(map(str, penalty)), "note"), Margin("y", y, "good")]
        top = [Margin("cost", list(map(str, cost)), "note")]
        grid = MatrixView(
            solution.problem.matrix,
            BOARD._replace(width=600),
            numbers(ROWS),
            numbers(COLUMNS),
            top,
            side,
            44,
            ("row", "column"),
        )
        marks = [*grid.cells(opened), *grid.edges(column_look=lambda j: OPEN if j in opened else None)]
        if len(y) < ROWS:
            return _next_price(solution, len(y), [*marks, glow(grid.row(len(y)), means="this step")])
        marks += grid.links([("row", i) for i in range(ROWS)], [("column", j) for j in range(COLUMNS)])
        return _next_column(solution, opened, marks)

    task = "Run the greedy algorithm on this matrix: raise each y in turn, and then choose the columns of J*."
    return Problem(
        "The greedy algorithm",
        task,
        turn,
        code.matrix_script(solution.problem.matrix, "greedy_cover", cost=cost, penalty=penalty),
        data=solution.problem,
    )


def _room(solution: GreedySolution, rows: int) -> list[int]:
    """What each column has left after the first rows."""
    A = solution.problem.matrix
    y = solution.y
    return [int(cost - sum(y[i] for i in range(rows) if A[i][j])) for j, cost in enumerate(solution.problem.cost)]


def _next_price(solution: GreedySolution, i: int, marks: list[Mark]) -> Turn:
    room = _room(solution, i)
    penalty = solution.problem.penalty[i]
    j = min(ones(solution.problem.matrix[i]), key=room.__getitem__)

    def judge(move: str) -> Check:
        if int(move) > room[j]:
            return Check(False, f"{move} would overload column {j + 1}, which has {room[j]} left.")
        if int(move) > penalty:
            return Check(False, f"{move} is more than the penalty of row {i + 1}, which is {show(penalty)}.")
        if int(move) < solution.y[i]:
            return Check(
                False, f"At {move} nothing stops it yet: its columns all have room, and its penalty is higher."
            )
        limit = f"column {j + 1} has just {room[j]} left" if room[j] == int(move) else "that is its penalty"
        return Check(True, f"{sub('y', i)} stops at {move}, since {limit}.")

    return Turn(marks, f"What is {sub('y', i)}?", dict.fromkeys(map(str, range(9))), judge)


def _next_column(solution: GreedySolution, opened: set[int], marks: list[Mark]) -> Turn:
    A = solution.problem.matrix
    cost = solution.problem.cost
    penalty = solution.problem.penalty
    y = solution.y
    plans = [set(S) for size in range(COLUMNS + 1) for S in combinations(range(COLUMNS), size)]
    priced = [
        (sum(cost[j] for j in S) + sum(p for row, p in zip(A, penalty) if S.isdisjoint(ones(row))), S) for S in plans
    ]
    if (solution.value, opened) in priced:
        return Turn(
            marks, f"Solved: J* = {index_set(opened)}. The plan costs {show(solution.value)}, the sum of the y."
        )

    def judge(move: str) -> Check:
        k = int(move.split()[-1]) - 1
        if left := _room(solution, ROWS)[k]:
            return Check(False, f"Column {k + 1} is not full: {left} of its cost is not paid for.")
        if twice := [i for i, row in enumerate(A) if y[i] and row[k] and opened.intersection(ones(row))]:
            return Check(
                False,
                f"Column {k + 1} shares {numbered('row', twice)} with an open column, so a y would be spent twice.",
            )
        least = min(value for value, S in priced if opened | {k} <= S)
        if least > solution.value:
            return Check(
                False, f"Column {k + 1} is full, but a plan with it costs at least {show(least)}. Look further right."
            )
        return Check(True, f"Column {k + 1} is full, and shares no row that has a y with an open column.")

    options = {f"column {j + 1}": ("column", j) for j in range(COLUMNS) if j not in opened}
    return Turn(marks, "Which column goes into J* next?", options, judge)
