"""Small charts that sit beside a network or a matrix."""

from collections.abc import Collection, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from ..basics.network import XY
from ..basics.numbers import Number, brief
from ..basics.wording import listing
from .lettering import fitted, text_width
from .scales import round_steps
from .scene import Box, Disc, Handle, Key, Lines, Mark, Said, Target, Text, Track, glow, rectangle
from .theme import SMALL

MOST_BARS = 16


class Chart:
    """Axes from 0, with round ticks."""

    def __init__(self, box: Box, x_top: Number, y_top: Number, x_title: str, y_title: str) -> None:
        self.box = box
        self.x_title = x_title
        self.y_title = y_title
        self.area = Box(box.x + 50, box.y + 28, box.width - 74, box.height - 68)
        self.xs = round_steps(x_top, 6)
        self.ys = round_steps(y_top, max(3, int(self.area.height / 34)))

    def at(self, x: Number, y: Number) -> XY:
        across = float(Fraction(x, self.xs[-1]))
        up = float(Fraction(y, self.ys[-1]))
        return self.area.x + min(1, across) * self.area.width, self.area.bottom - min(1, up) * self.area.height

    def axes(self) -> list[Mark]:
        area = self.area
        return [
            Lines([[self.at(0, y), self.at(self.xs[-1], y)] for y in self.ys[1:]], stroke="faint", width=1),
            Lines([[(area.x, area.y), (area.x, area.bottom), (area.right, area.bottom)]], stroke="line"),
            *(fitted((self.at(x, 0)[0], area.bottom + 15), brief(x), 46, "muted", SMALL) for x in self.xs),
            *(fitted((area.x - 6, self.at(0, y)[1]), brief(y), 44, "muted", SMALL, "end") for y in self.ys),
            Text((area.center[0], area.bottom + 31), self.x_title, "muted", SMALL),
            Said(area.center, f"A chart: {self.y_title}, against {self.x_title}."),
            fitted((self.box.x + 4, self.box.y + 10), self.y_title, self.box.width - 8, "ink", SMALL + 1, "start"),
        ]

    def line(
        self, points: Sequence[tuple[Number, Number]], colour: str = "open", means: str = "", dashed: bool = False
    ) -> Lines:
        lines = [[self.at(*point) for point in points]] if points else []
        return Lines(lines, stroke=colour, width=3, dashed=dashed, means=means)

    def staircase(self, points: Sequence[tuple[Number, Number]], colour: str = "open", means: str = "") -> Lines:
        """Each value holds from its own x up to the next."""
        ends = [*points, (self.xs[-1], points[-1][1])] if points else []
        corners = [corner for (x, y), (right, _) in pairwise(ends) for corner in ((x, y), (right, y))]
        return self.line(corners, colour, means)

    def said(self, means: str, points: Sequence[tuple[Number, Number]]) -> Said:
        """Where a series changes."""
        changes = [*points[:1], *(point for before, point in pairwise(points) if point[1] != before[1])]
        return Said(self.area.center, f"{means}: {listing((f'{brief(y)} at {brief(x)}' for x, y in changes), 20)}.")

    def dot(self, x: Number, y: Number, colour: str = "open", size: float = 6) -> Disc:
        return Disc(self.at(x, y), size, fill=colour, stroke="paper")

    def cursor(self, x: Number, quantity: str) -> list[Mark]:
        """An upright line at x, with a handle on the axis."""
        track = Track(self.at(0, 0), self.at(self.xs[-1], 0), 0, self.xs[-1], (quantity,))
        return [
            Lines([[self.at(x, 0), self.at(x, self.ys[-1])]], stroke="note", width=2),
            Handle(self.at(x, 0), quantity, [track]),
        ]


class Bar(NamedTuple):
    name: str
    parts: Sequence[tuple[Number, str, str]]  # the size, colour and meaning of each, from the left
    value: str
    key: Key
    quantity: str = ""  # if a lab may set the bar's length


def bars(box: Box, title: str, rows: Sequence[Bar], longest: Number, selected: Key | None = None) -> list[Mark]:
    marks: list[Mark] = [fitted((box.x + 4, box.y + 12), title, box.width - 8, "ink", SMALL + 1, "start")]
    if len(rows) > MOST_BARS:
        rows = sorted(rows, key=lambda row: (row.key != selected, -sum(part[0] for part in row.parts)))[: MOST_BARS - 1]
        marks.append(Text((box.x + 4, box.bottom - 9), "and others, none of them longer", "muted", SMALL, "start"))
        box = box._replace(height=box.height - 18)
    marks.append(Said(box.center, f"{title}: {'; '.join(f'{row.name}, {row.value}' for row in rows)}."))
    left = box.x + 12 + min(box.width * 0.42, max((text_width(row.name, SMALL) for row in rows), default=0))
    height = min(36, (box.height - 28) / max(1, len(rows)))
    room = box.right - left - 66
    for k, (label, parts, value, key, quantity) in enumerate(rows):
        line = Box(box.x, box.y + 28 + k * height, box.width, height)
        x = left
        middle = line.center[1]
        marks += [glow(line, None if key == selected else key), Target(line.corners, key, label, focusable=False)]
        marks.append(fitted((x - 8, middle), label, left - box.x - 10, size=SMALL, anchor="end"))
        for amount, colour, means in (part for part in parts if part[0]):
            width = min(left + room - x, float(Fraction(amount, longest or 1)) * room)
            marks.append(rectangle(Box(x, middle - height * 0.32, width, height * 0.64), colour, means=means))
            x += width
        field = (quantity, *key) if quantity else None
        marks.append(fitted((x + (14 if field else 6), middle), value, 52, size=SMALL, anchor="start", field=field))
        if field:
            marks.append(
                Handle((x, middle), quantity, [Track((left, middle), (left + room, middle), 0, longest, field)])
            )
    return marks


def tally(box: Box, counts: Sequence[int], now: int, title: str) -> list[Mark]:
    """A bar for each step so far."""
    colour = "alert" if counts[now] else "good"
    marks: list[Mark] = [Text((box.x, box.bottom - 10), title, "muted", SMALL, "start")]
    left = box.x + text_width(title, SMALL) + 36
    floor = box.bottom - 16
    marks.append(Text((left - 3, box.y + 9), str(counts[0]), "muted", SMALL, "end"))
    width = (box.right - left) / len(counts)
    unit = (box.height - 18) / max(1, *counts)
    for k, count in enumerate(counts[: now + 1]):
        height = max(2, count * unit)
        marks.append(
            rectangle(Box(left + k * width + 1, floor - height, width - 2, height), colour if k == now else "line")
        )
    for k in range(0, len(counts), 1 if width >= 18 else 2):
        marks.append(Text((left + (k + 0.5) * width, floor + 9), str(k), "ink" if k == now else "muted", SMALL))
    return [*marks, Lines([[(left, floor), (box.right, floor)]], stroke="line", width=1)]


def table_marks(
    box: Box, rows: Sequence[Sequence[str]], strong: Collection[int] = (), widths: Sequence[float] = ()
) -> list[Mark]:
    """A heading and its rows, in columns of these `widths`, or as their text asks. The `strong` columns stand out."""
    needed = [max(text_width(cell, SMALL + 1) for cell in column) + 22 for column in zip(*rows)]
    widths = widths or [width * min(1, box.width / sum(needed)) for width in needed]
    height = min(28, box.height / len(rows))
    x = box.x
    marks: list[Mark] = [Lines([[(x, box.y + height), (x + sum(widths), box.y + height)]], stroke="line")]
    for row in rows[1:]:
        entries = ", ".join(f"{title} {cell}" for title, cell in zip(rows[0][1:], row[1:]) if cell)
        marks.append(Said(box.center, f"{row[0]}: {entries}." if entries else ""))
    for j, width in enumerate(widths):
        marks += [glow(Box(x, box.y, width, height * len(rows)))] if j in strong else []
        for i, row in enumerate(rows):
            marks.append(
                fitted(
                    (x + width / 2, box.y + (i + 0.5) * height), row[j], width - 4, "ink" if i else "muted", SMALL + 1
                )
            )
        x += width
    return marks
