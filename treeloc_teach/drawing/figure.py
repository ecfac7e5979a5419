"""A lesson's still figure, a strip of them, and a table."""

from __future__ import annotations

import html
import math
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from numbers import Real

from ..basics.errors import InputError
from ..basics.numbers import brief, extended
from ..basics.results import Bundle, Result
from ..basics.wording import name
from .lettering import paragraph
from .scene import Box, Lines, Mark, Said, Scene
from .theme import SMALL, WIDTH
from .web import WebPicture, web_strip

PANEL_TEXT = SMALL + 1
WEB_FORM = "treeloc_teach_web"  # in an output's metadata, which nbval does not compare


@dataclass(frozen=True, repr=False)
class Figure(Result):
    """It draws itself into any box, so that it can stand alone or in a strip. Its caption is its text description."""

    draw: Callable[[Box], Sequence[Mark]]
    caption: str
    height: float
    panels: tuple[Figure, ...] = ()  # those of a strip
    width: float = WIDTH

    @property
    def description(self) -> str:
        return " ".join(each.caption for each in (self, *self.panels))

    def scene(self) -> Scene:
        return Scene(self.draw(Box(0, 0, self.width, self.height)), self.caption, height=self.height, width=self.width)

    def for_the_web(self) -> WebPicture:
        return web_strip([each.scene() for each in self.panels or [self]], self.caption)

    def __repr__(self) -> str:
        return f"<Figure: {self.description}>"

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        from .still import bundle  # late, so that the labs never load matplotlib

        data, metadata = bundle(self.scene(), repr(self), self.description)
        return data, metadata | {WEB_FORM: self.for_the_web()}


@dataclass(frozen=True, repr=False)
class Table(Result):
    caption: str
    rows: tuple[tuple[str, ...], ...]  # the first is the heading

    def __repr__(self) -> str:
        widths = [max(map(len, column)) for column in zip(*self.rows)]
        return "\n".join([self.caption, *("  ".join(map(str.ljust, row, widths)).rstrip() for row in self.rows)])

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        def line(row: Sequence[str], tag: str) -> str:
            return f"<tr>{''.join(f'<{tag} style={STYLE}>{_plain(cell)}</{tag}>' for cell in row)}</tr>"

        head = line(self.rows[0], "th")
        body = "\n".join(line(row, "td") for row in self.rows[1:])
        page = f"<p>{_plain(self.caption)}</p>\n<table><thead>{head}</thead>\n<tbody>{body}</tbody></table>"
        return {"text/plain": repr(self), "text/html": page}, {}


STYLE = '"text-align:center"'


def _plain(text: str) -> str:
    """Neither markup nor, between two dollars, a formula."""
    return html.escape(text).replace("$", "<span>$</span>")


def written(value: object) -> str:
    """A number in the course's style, several things with commas between, or a label."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Real):
        sign = "−" if value < 0 else ""
        return sign + brief(extended(abs(value), "A value in a figure"), 8)
    if isinstance(value, Collection) and not isinstance(value, str):
        return ", ".join(map(written, sorted(value, key=str) if isinstance(value, set) else value)) or "none"
    if value is None:
        return ""
    return value if isinstance(value, str) else name(value)


def table(caption: str, heading: Sequence[object], rows: Iterable[Sequence[object]]) -> Table:
    """A table of values.

    Parameters
    ----------
    caption : str
        What it shows. This is also its text description.
    heading : sequence
        The title of each column.
    rows : iterable of sequences
        Numbers, labels, or collections of them. None leaves a cell empty.

    Returns
    -------
    Table
        It shows in a notebook as a table of text.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.

    Examples
    --------
    >>> from treeloc_teach import figures
    >>> figures.table("Squares.", ["n", "square"], [(2, 4)])
    Squares.
    n  square
    2  4
    """
    cells = tuple(tuple(map(written, row)) for row in [heading, *rows])
    for k, row in enumerate(cells[1:]):
        if len(row) != len(heading):
            raise InputError(f"Row {k} has {len(row)} cells. Give it {len(heading)}, as the heading has.")
    return Table(caption, cells)


def strip(caption: str, *panels: Figure, columns: int | None = None) -> Figure:
    """Figures side by side, each above its own caption, with one key for all.

    The figures follow the caption as further arguments. They should come from `network`, `matrix`, `chart` or `bars`.

    Parameters
    ----------
    caption : str
        What it shows. This is also its text description.
    columns : int, optional
        How many to a row. By default, all.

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
    >>> figures.strip("Two steps.", figures.matrix([[0]], "Before."), figures.matrix([[1]], "After."))
    <Figure: Two steps. Before. After.>
    """
    if not panels or not all(isinstance(panel, Figure) for panel in panels):
        raise InputError("After its caption, a strip takes one figure or more, each as an argument of its own.")
    count = columns or len(panels)
    width = WIDTH / count

    def words(panel: Figure, x: float, y: float) -> list[Mark]:
        return paragraph(Box(x + 10, y + 2, width - 18, 0), panel.caption, size=PANEL_TEXT)

    tall = max(panel.height for panel in panels)
    pitch = tall + 14 + max(len(words(panel, 0, 0)) for panel in panels) * PANEL_TEXT * 1.35

    def draw(box: Box) -> list[Mark]:
        marks: list[Mark] = []
        for k, panel in enumerate(panels):
            x = box.x + k % count * width
            y = box.y + k // count * pitch
            marks.append(Said((x, y), f"Panel {k + 1}:"))
            marks += [*panel.draw(Box(x + 4, y, width - 8, tall)), *words(panel, x, y + tall)]
            marks += [Lines([[(x, y + 6), (x, y + pitch - 12)]], stroke="faint")] if k % count else []
        return marks

    return Figure(
        draw,
        caption,
        pitch * math.ceil(len(panels) / count),
        tuple(replace(panel, width=width - 8, height=tall) for panel in panels),
    )
