"""The greedy algorithm at any one of its steps: jars that fill, the matrix, and the sets I, J and J*."""

from fractions import Fraction
from typing import NamedTuple

from ...basics.matrix import Submatrix, first_forbidden, permuted
from ...basics.numbers import Number, brief, known_finite, total
from ...drawing.glyphs import OPEN, UNSERVED, WITNESS, Look
from ...drawing.lettering import fitted, index_set, numbered, sub, text_width
from ...drawing.matrix_view import Margin, MatrixView, data_margin
from ...drawing.scene import Box, Key, Lines, Mark, Said, Scene, Text, glow, rectangle
from ...drawing.theme import HEIGHT, SMALL, TEXT, WIDTH
from .picture_story import narrate
from .problem import DualStep, GreedySolution, MatrixProblem, PrimalStep
from .verify import slackness

JAR_HEIGHT = 142
PANEL_X = 520


class Progress(NamedTuple):
    """Where the algorithm stands after some of its steps."""

    y: dict[int, Number]
    saturating: list[int]  # I
    binding: set[int]  # J
    chosen: list[int]  # J*
    dropped: list[int]
    latest: DualStep | PrimalStep | None
    finished: bool


def last_step(solution: GreedySolution) -> int:
    """Step 0 is the start, and one step after the algorithm's own reads off the answer."""
    return len(solution.steps) + 1


def progress(solution: GreedySolution, step: int) -> Progress:
    done = solution.steps[:step]
    duals = [s for s in done if isinstance(s, DualStep)]
    primals = [s for s in done if isinstance(s, PrimalStep)]
    binding = {j for j, cost in enumerate(solution.problem.cost) if cost == 0}.union(*(s.saturated for s in duals))
    finished = step >= last_step(solution)
    return Progress(
        {s.row: s.y for s in duals},
        [s.row for s in duals if s.saturated],
        binding.difference(*((s.column, *s.dropped) for s in primals)),
        [s.column for s in primals],
        [j for s in primals for j in s.dropped],
        done[-1] if done and not finished else None,
        finished,
    )


def greedy_scene(solution: GreedySolution, step: int | None = None, selected: Key | None = None) -> Scene:
    step = last_step(solution) if step is None else step
    problem = solution.problem
    now = progress(solution, step)
    forbidden = None if problem.order else first_forbidden(problem.matrix)
    marks = jars_and_matrix(solution, now, Box(0, 0, PANEL_X - 14, HEIGHT), selected, forbidden)
    marks += _panel(solution, now, forbidden is not None)
    failed = now.finished and total(solution.y) != solution.value
    result = ("Cost", brief(solution.value, 10)) if now.finished else ("Lower bound", brief(total(now.y.values()), 10))
    return Scene(marks, narrate(solution, step), failed, result=result, splits=(PANEL_X - 8,))


def _panel(solution: GreedySolution, now: Progress, forbidden: bool) -> list[Mark]:
    phase = "Phase 2: open columns" if now.chosen else "Phase 1: raise each y"
    if now.finished:
        phase = "Done"
    lines: list[tuple[str, str, float]] = [
        (phase, "ink", 32),
        (f"I = {index_set(now.saturating)}  filled a column", "ink", 24),
        (f"J = {index_set(now.binding)}  full, not yet decided", "ink", 24),
        (f"J* = {index_set(now.chosen)}  open", "open", 34),
        (f"Lower bound (sum of y): {brief(total(now.y.values()), 10)}", "good", 24),
    ]
    if now.finished:
        broken = slackness(solution)
        lines.append((f"Cost of the plan: {brief(solution.value, 10)}", "open", 36))
        for culprits, noun, number, claim in (
            (broken.not_paid_for, "column", "a", "open column: full"),
            (broken.below_penalty, "row", "b", "unserved: y = penalty"),
            (broken.covered_twice, "row", "c", "y > 0: not covered twice"),
        ):
            verdict = f"✗ ({number}) fails at {numbered(noun, culprits)}" if culprits else f"✓ ({number}) {claim}"
            lines.append((verdict, "alert" if culprits else "ink", 25))
    marks: list[Mark] = []
    y = 16.0
    for k, (text, colour, advance) in enumerate(lines):
        marks.append(fitted((PANEL_X, y), text, WIDTH - PANEL_X, colour, TEXT + 2 * (k == 0), "start", bold=k == 0))
        y += advance
    for k, (noun, order) in enumerate(zip(("Rows", "Columns"), solution.problem.order or ())):
        text = f"{noun} sorted as {', '.join(str(index + 1) for index in order[:40])}"
        marks.append(fitted((PANEL_X, HEIGHT - 40 + 21 * k), text, WIDTH - PANEL_X, "muted", anchor="start"))
    if forbidden:
        marks.append(
            Text((PANEL_X, HEIGHT - 40), "Forbidden submatrix (outlined):", "alert", anchor="start", bold=True)
        )
        marks.append(Text((PANEL_X, HEIGHT - 19), "the answer may be wrong.", "alert", anchor="start"))
    return marks


def jars_and_matrix(
    solution: GreedySolution, now: Progress, box: Box, selected: Key | None = None, forbidden: Submatrix | None = None
) -> list[Mark]:
    """A matrix that had to be sorted is shown sorted, with its own numbers, since that is the order of the steps."""
    problem = solution.problem
    rows, columns = problem.lines
    row_keys = [("row", i) for i in rows]
    column_keys = [("column", j) for j in columns]
    room = [problem.cost[j] - known_finite(total(y for i, y in now.y.items() if problem.matrix[i][j])) for j in columns]
    jars = max(50, min(JAR_HEIGHT, box.height - 58 - 17 * len(rows)))
    grid = MatrixView(
        permuted(problem.matrix, rows, columns),
        box._replace(y=box.y + jars, height=min(box.height - jars, 58 + 30 * len(rows))),
        [str(i + 1) for i in rows],
        [str(j + 1) for j in columns],
        [Margin("room", [brief(left, 4) for left in room], "muted")],
        [
            data_margin("penalty", [problem.penalty[i] for i in rows], row_keys),
            Margin("y", [brief(now.y[i]) if i in now.y else "" for i in rows], "good"),
        ],
        largest=30,
        axes=("row", "column"),
        widest=60,
        identities=problem.order,
    )
    marks = grid.cells([k for k, j in enumerate(columns) if j in now.chosen])
    marks += grid.links(row_keys, column_keys, cells=True)
    match now.latest:
        case DualStep(row=i):
            marks.append(glow(grid.row(rows.index(i)), means="this step"))
        case PrimalStep(column=j):
            marks.append(glow(grid.column(columns.index(j)), means="this step"))
    for lines, box_of in ((row_keys, grid.row), (column_keys, grid.column)):
        marks += [
            rectangle(box_of(k), stroke="ink", means="selected") for k, key in enumerate(lines) if key == selected
        ]

    def row_look(k: int) -> Look | None:
        if rows[k] in now.saturating:
            return WITNESS.meaning("a row of I")
        is_covered = any(problem.matrix[rows[k]][j] for j in now.chosen)
        return UNSERVED.meaning("pays its penalty") if now.finished and not is_covered else None

    def column_look(k: int) -> Look | None:
        return OPEN if columns[k] in now.chosen else None

    marks += grid.edges(row_look, column_look) + (grid.outline(*forbidden) if forbidden else [])
    for k, j in enumerate(columns if grid.readable else ()):
        marks += jar(problem, now, j, Box(grid.at(0, k).x + 3, box.y + 20, grid.wide - 6, grid.y - box.y - 22))
    return marks


def jar(problem: MatrixProblem, now: Progress, j: int, box: Box) -> list[Mark]:
    """As tall as the column's cost, and filled by the y of the rows that it covers."""
    unit = Fraction(box.height) / (max(problem.cost) or 1)
    level = box.bottom
    poured = {i: y for i, y in now.y.items() if problem.matrix[i][j] and y > 0}
    marks: list[Mark] = []
    for i, y in poured.items():
        part = Box(box.x, level - float(y * unit), box.width, float(y * unit))
        marks.append(rectangle(part, "good", "paper", 1, means="poured in", glide=f"level-{i}-{j}"))
        labels = [text for text in (f"{sub('y', i)} = {brief(y)}", sub("y", i)) if text_width(text, SMALL) < box.width]
        marks += (
            [Text(part.center, labels[0], "paper", SMALL)]
            if labels and part.height >= 12 and j not in now.dropped
            else []
        )
        level = part.y
    rim = box.bottom - float(problem.cost[j] * unit)
    marks.append(
        Lines([[(box.x, rim), (box.x, box.bottom), (box.right, box.bottom), (box.right, rim)]], stroke="muted")
    )
    if total(poured.values()) == problem.cost[j]:
        marks.append(Lines([[(box.x - 2, rim), (box.right + 2, rim)]], stroke="ink", width=3, means="full"))
    marks.append(Said(box.center, f"Jar {j + 1} holds {brief(total(poured.values()))} of {brief(problem.cost[j])}."))
    if j in now.dropped:
        cross = Box(box.x, rim, box.width, box.bottom - rim).corners
        marks.append(Lines([cross[::2], cross[1::2]], stroke="paper", width=6))
        marks.append(Lines([cross[::2], cross[1::2]], stroke="alert", width=3, means="dropped"))
        marks.append(Said(box.center, f"Column {j + 1} is dropped."))
    cost = brief(problem.cost[j], 4)
    if box.width > 50 and len(cost) < 3:
        cost = f"cost {cost}"
    return [*marks, fitted((box.center[0], rim - 11), cost, box.width + 6, "note", SMALL, field=("cost", "column", j))]
