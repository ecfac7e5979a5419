"""A matrix with an argument drawn on it: letters on its rows and columns, boxed cells, blocks and brackets."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import chain

from ..basics.errors import InputError
from ..basics.matrix import Submatrix, checked_matrix
from ..basics.wording import listing
from .figure import Figure, written
from .figure_network import LETTER, bracket
from .glyphs import OPEN, Look
from .lettering import text_width
from .matrix_view import TOP_HEIGHT, Margin, MatrixView, numbers
from .scene import Box, Mark, Said, Text, glow, rectangle, shifted
from .theme import SMALL

CELL = 28
COLOURS = {
    "y": "good",
    "x": "open",
    "z": "alert",
    "can get": "open",
    "count": "open",
    "charged": "good",
    "has": "open",
    "depth": "muted",
    "top": "muted",
}


def matrix(
    A: Sequence[Sequence[int]],
    caption: str,
    *,
    rows: Iterable[object] | None = None,
    columns: Iterable[object] | None = None,
    axes: tuple[str, str] = ("client", "site"),
    top: Mapping[str, Iterable[object]] | None = None,
    side: Mapping[str, Iterable[object]] | None = None,
    opened: Collection[int] = (),
    row_letters: Mapping[str, int] | None = None,
    column_letters: Mapping[str, int] | None = None,
    boxed: Mapping[str, Iterable[tuple[int, int]]] | None = None,
    shaded: Mapping[str, Iterable[int]] | None = None,
    brackets: Mapping[str, tuple[int, int]] | None = None,
    blocks: Sequence[int] = (),
    forbidden: Submatrix | None = None,
    unknown: Collection[tuple[int, int]] = (),
) -> Figure:
    """A 0/1 matrix, with the parts of an argument drawn on it.

    Rows and columns are given by their positions, from 0. Where a mapping goes from text to something, the text is its
    entry in the key.

    Parameters
    ----------
    A : list of rows, or 2-D array
        A matrix of 0s and 1s.
    caption : str
        What it shows. This is also its text description.
    rows : iterable, optional
        The names of the rows. By default, their numbers from 1.
    columns : iterable, optional
        The same for the columns.
    axes : pair of str, default ('client', 'site')
        What the rows and the columns are.
    top : mapping, optional
        From a title to a value for each column.
    side : mapping, optional
        From a title to a value for each row.
    opened : collection of int, default ()
        The columns that are open.
    row_letters : mapping, optional
        From a letter to the row that it names.
    column_letters : mapping, optional
        The same for columns.
    boxed : mapping, optional
        From up to three texts to cells, each a pair of a row and a column.
    shaded : mapping, optional
        From text to rows.
    brackets : mapping, optional
        From text to the first and last of some rows.
    blocks : sequence of int, default ()
        The widths of the blocks that the columns are in.
    forbidden : pair of sequences, optional
        The rows and the columns of a forbidden submatrix, or of a cycle of 1s.
    unknown : collection of cells, default ()
        Drawn as question marks.

    Returns
    -------
    Figure
        A picture, which a notebook shows and `tl.draw` draws.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.

    Examples
    --------
    >>> from treeloc_teach import figures
    >>> figures.matrix([[1, 1], [1, 0]], "The pattern.", row_letters={"h": 0, "i": 1})
    <Figure: The pattern.>
    """
    entries = checked_matrix(A)
    m = len(entries)
    n = len(entries[0]) if entries else 0
    row_names = _names(rows, m, "rows")
    column_names = _names(columns, n, "columns")
    above, beside = (
        [Margin(title, _names(values, size, title), COLOURS.get(title, "note")) for title, values in margins.items()]
        for margins, size in ((top or {}, n), (side or {}, m))
    )
    cells = {means: list(chosen) for means, chosen in (boxed or {}).items()}
    titles = (f"{axes[0]} ↓", f"{axes[1]} →") if any(axes) else axes
    spots = [*chain(*cells.values(), unknown)]
    bad_rows, bad_columns = forbidden or ((), ())
    shades = {means: list(chosen) for means, chosen in (shaded or {}).items()}
    marked_rows = chain((row_letters or {}).values(), *shades.values(), *(brackets or {}).values(), bad_rows)
    lines = {
        "row": (m, [*marked_rows, *(i for i, _ in spots)]),
        "column": (n, [*opened, *(column_letters or {}).values(), *bad_columns, *(j for _, j in spots)]),
    }
    for noun, (count, used) in lines.items():
        if outside := [k for k in used if k not in range(count)]:
            raise InputError(f"The matrix has no {noun} {outside[0]}. Count from 0 to {count - 1}.")
    foot = 22 * bool(column_letters)
    margin = max((text_width(text, SMALL) + 24 for text in [*(brackets or ()), *(row_letters or ())]), default=0)

    def draw(box: Box) -> list[Mark]:
        room = Box(box.x, box.y, box.width - margin, box.height - foot - 4)
        grid = MatrixView(entries, room, row_names, column_names, above, beside, CELL, titles, widest=40)
        marks = [*grid.cells(opened), *grid.edges(column_look=look)]
        if unknown:
            centers = [grid.at(i, j).center for i, j in unknown]
            marks = [mark for mark in marks if not (isinstance(mark, Text) and mark.at in centers)]
            marks += [rectangle(grid.at(i, j).inset(1), "paper") for i, j in unknown]
            marks += [Text(center, "?", bold=True) for center in centers]
        for means, shaded_rows in shades.items():
            if shaded_rows:
                marks.append(Said(box.center, f"Marked as {means}: rows {listing(row_names[i] for i in shaded_rows)}."))
            marks += [glow(grid.row(i), means=means) for i in shaded_rows]
        for (means, chosen), colour in zip(cells.items(), ("violet", "ink", "teal")):
            marks.append(grid.said(means, chosen))
            for i, j in chosen:
                marks.append(rectangle(grid.at(i, j).inset(1.5), stroke=colour, width=3, means=means))
                marks += [] if entries[i][j] else [Text(grid.at(i, j).center, "0", colour, bold=True)]
        if forbidden:
            marks += grid.cycle(*forbidden) if len(forbidden[0]) > 2 else grid.outline(*forbidden)
        marks.append(grid.block_edges(blocks))
        for letter, i in (row_letters or {}).items():
            marks.append(Said(box.center, f"Row {row_names[i]} is called {letter}."))
            marks.append(Text((room.right + 8, grid.at(i, 0).center[1]), letter, LETTER, 16, "start", bold=True))
        for letter, j in (column_letters or {}).items():
            marks.append(Said(box.center, f"Column {column_names[j]} is called {letter}."))
            marks.append(Text((grid.at(0, j).center[0], grid.grid.bottom + 13), letter, LETTER, 16, bold=True))
        for text, (first, last) in (brackets or {}).items():
            marks += bracket(room.right + 4, grid.at(first, 0).y + 2, grid.at(last, 0).bottom - 2, text)
        return [shifted(mark, (box.x - grid.x) / 2, 0) for mark in marks]

    def look(j: int) -> Look | None:
        return OPEN if j in opened else None

    return Figure(draw, caption, min(520, 44 + TOP_HEIGHT * len(above) + CELL * m + foot))


def _names(values: Iterable[object] | None, count: int, what: str) -> list[str]:
    names = numbers(count) if values is None else list(map(written, values))
    if len(names) != count:
        raise InputError(f"{what!r} has {len(names)} entries, and the matrix needs {count}. Give one for each.")
    return names
