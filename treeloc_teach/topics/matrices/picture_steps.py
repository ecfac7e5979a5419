"""The two phases and the two sorts as strips and tables, for a lesson to walk through."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from itertools import chain

from ...basics.matrix import checked_matrix, ones, permuted
from ...basics.numbers import brief, total
from ...drawing.figure import Figure, Table, strip, table
from ...drawing.figure_matrix import matrix
from ...drawing.lettering import numbered, sub
from ...drawing.scene import Box, Mark, Text
from ...drawing.theme import HEIGHT, SMALL
from .picture import jar, jars_and_matrix, progress
from .picture_story import narrate
from .problem import DualStep, GreedySolution
from .solve_sorting import sorting_steps


def jars(solution: GreedySolution) -> Figure:
    """The jars after each row of phase 1.

    Parameters
    ----------
    solution : GreedySolution
        What `tl.greedy_cover` returned.

    Returns
    -------
    Figure
        A picture, which a notebook shows and `tl.draw` draws.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.2.19). Notebook 2.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> from treeloc_teach import figures
    >>> solution = tl.greedy_cover(*tl.examples.example_6_1())
    >>> "y₃ = 2 fills jars 2 and 3." in repr(figures.jars(solution))
    True
    """
    count = len(solution.x)

    def draw(step: int, box: Box) -> list[Mark]:
        marks = list[Mark]()
        width = min(60, box.width / count)
        for j in range(count):
            place = Box(box.x + j * width + 2, box.y + 24, width - 4, box.height - 42)
            marks += jar(solution.problem, progress(solution, step), j, place)
            marks.append(Text((place.center[0], place.bottom + 10), str(j + 1), "muted", SMALL))
        return marks

    panels = [Figure(partial(draw, 0), "All jars are empty.", 160)]
    for k, (i, y, filled) in enumerate(_phase_one(solution), 1):
        ending = f" fills {numbered('jar', filled)}" if filled else ""
        panels.append(Figure(partial(draw, k), f"{sub('y', i)} = {brief(y)}{ending}.", 160))
    caption = "Phase 1, a row at a time. Each jar has its cost above it, and its column's number below."
    return strip(caption, *panels, columns=min(4, len(panels)))


def price_table(solution: GreedySolution) -> Table:
    """Phase 1 as a table: each price, what stopped it, and the room left in each jar.

    Parameters
    ----------
    solution : GreedySolution
        What `tl.greedy_cover` returned.

    Returns
    -------
    Table
        It shows in a notebook as a table of text.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.2.19). Notebook 2.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> from treeloc_teach import figures
    >>> solution = tl.greedy_cover(*tl.examples.example_6_1())
    >>> figures.price_table(solution).caption[-23:]
    'The prices add up to 9.'
    """
    problem = solution.problem
    room = list(solution.problem.cost)
    rows: list[list[object]] = [["start", None, None, None, None, *room]]
    for i, y, filled in _phase_one(solution):
        own = ones(problem.matrix[i])
        reason = "its penalty" if y == problem.penalty[i] else numbered("jar", (j for j in own if room[j] == y))
        reason += f" and {numbered('jar', filled)}" if filled and y == problem.penalty[i] else ""
        room = [left - y * (j in own) for j, left in enumerate(room)]
        rows.append([i + 1, [j + 1 for j in own], problem.penalty[i], y, reason, *room])
    heading = ["row", "its jars", "penalty", "y", "stopped by", *(f"jar {j + 1}" for j in range(len(room)))]
    caption = f"The room left in each jar after each row. The prices add up to {brief(total(solution.y))}."
    return table(caption, heading, rows)


def greedy_steps(solution: GreedySolution, caption: str, steps: Iterable[int]) -> Figure:
    """The jars and the matrix after some of the greedy algorithm's steps, side by side.

    Parameters
    ----------
    solution : GreedySolution
        What `tl.greedy_cover` returned.
    caption : str
        What it shows. This is also its text description.
    steps : iterable of int
        One or two counts of steps taken. Each row is a step, and then each column that opens.

    Returns
    -------
    Figure
        A picture, which a notebook shows and `tl.draw` draws.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.2.1. Notebook 2.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> from treeloc_teach import figures
    >>> solution = tl.greedy_cover(*tl.examples.example_6_1())
    >>> "Column 5 is the last one in J" in repr(figures.greedy_steps(solution, "Phase 2.", [8, 9]))
    True
    """
    panels = (
        Figure(partial(jars_and_matrix, solution, progress(solution, step)), narrate(solution, step), HEIGHT)
        for step in steps
    )
    return strip(caption, *panels)


def lexical_sort(A: Sequence[Sequence[int]]) -> Figure:
    """The rounds of the sort that makes a small matrix lexical.

    Parameters
    ----------
    A : list of rows, or 2-D array
        A matrix of 0s and 1s.

    Returns
    -------
    Figure
        A picture, which a notebook shows and `tl.draw` draws.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.4. Notebook 9.

    Examples
    --------
    >>> from treeloc_teach import figures
    >>> "Round 1 places row 1." in repr(figures.lexical_sort([[1, 1], [1, 0]]))
    True
    """
    entries = checked_matrix(A)
    panels = list[Figure]()
    for placed, blocks in sorting_steps(entries):
        rows = [*(i for i in range(len(entries)) if i not in placed), *placed]
        columns = list(chain(*blocks))
        panels.append(
            matrix(
                permuted(entries, rows, columns),
                f"Round {len(placed)} places row {placed[0] + 1}." if placed else "One block, and no row placed.",
                rows=[i + 1 for i in rows],
                columns=[j + 1 for j in columns],
                axes=("", ""),
                shaded={"placed": range(len(rows) - len(placed), len(rows))},
                blocks=list(map(len, blocks)),
            )
        )
    return strip("The lexical sort. Rows and columns keep the numbers that they started with.", *panels, columns=3)


def _phase_one(solution: GreedySolution) -> list[DualStep]:
    return [step for step in solution.steps if isinstance(step, DualStep)]
