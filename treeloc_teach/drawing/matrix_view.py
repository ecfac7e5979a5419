"""The one way to draw a 0/1 matrix: names on its edges, costs along the top, and further values down the side."""

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import lru_cache
from itertools import accumulate, groupby, product, repeat
from typing import NamedTuple

from ..basics.matrix import Matrix, ones
from ..basics.network import XY
from ..basics.numbers import Extended, brief
from ..basics.wording import listing
from .glyphs import Look, glyph
from .lettering import fitted, text_width
from .scene import Box, Disc, Key, Lines, Mark, Said, Target, Text, Watch, glow, rectangle
from .svg import key_text
from .theme import SMALL, TEXT

LARGEST_CELL = 36
SMALLEST_READABLE_CELL = 16
TOP_HEIGHT = 20
LONGEST_NAME = 130


class Margin(NamedTuple):
    """One titled line of values beside or above the matrix."""

    title: str
    values: Sequence[str]
    colour: str = "ink"
    fields: Sequence[Key | None] = ()


class MatrixView:
    """Sits against the right edge of its box. With too many cells to read, it shows only their pattern."""

    def __init__(
        self,
        matrix: Matrix,
        box: Box,
        row_names: Sequence[str],
        column_names: Sequence[str],
        top: Sequence[Margin] = (),
        side: Sequence[Margin] = (),
        largest: float = LARGEST_CELL,
        axes: tuple[str, str] = ("", ""),
        widest: float = 0,
        identities: tuple[Sequence[int], Sequence[int]] | None = None,
        side_width: float = 52,
    ) -> None:
        """`axes` says what rows and columns are. Cells may grow to `widest`. Lines with `identities` glide."""
        self.matrix = matrix
        self.row_names = row_names
        self.empty_row = "no 1s"  # what a description says of one
        self.column_names = column_names
        self.top = top
        self.side = side
        self.axes = axes
        self.side_width = side_width
        self.identities = identities
        rows = max(1, len(row_names))
        columns = max(1, len(column_names))
        widest_row, widest_column, widest_value = (
            min(LONGEST_NAME, max((text_width(text, SMALL) for text in texts), default=0))
            for texts in (row_names, column_names, [value for margin in top for value in margin.values])
        )
        titles = [*(margin.title for margin in top), *axes]
        self.left = max(widest_row + 24, *(text_width(title, SMALL) + 8 for title in titles), 30)
        across = (box.width - self.left - self.side_width * len(side)) / columns
        room = min(across, widest or min(largest, (box.height - TOP_HEIGHT * len(top) - 38) / rows))
        self.upright = widest_column > room
        self.upright_values = widest_value > room
        self.head = 22 + (widest_column if self.upright else 14)
        self.top_height = widest_value + 8 if self.upright_values else TOP_HEIGHT
        above = self.head + self.top_height * len(top)
        after = self.side_width * len(side)
        self.cell = min(largest, across, (box.height - above) / rows)
        self.readable = self.cell >= SMALLEST_READABLE_CELL
        if not self.readable:
            self.left = 0
            self.head = 0
            above = 24
            after = 8
            self.cell = min(min(box.width - 8, box.height - above) / columns, (box.height - above - 4) / rows)
        self.wide = min(across, widest) if widest and self.readable else self.cell
        width = self.wide * columns
        height = self.cell * rows
        self.grid = Box(box.right - after - width, box.y + (box.height + above - height) / 2, width, height)
        self.x = self.grid.x - self.left
        self.y = self.grid.y - above * self.readable
        self.font = max(SMALL, min(TEXT, self.cell * 0.6))

    def at(self, i: int, j: int) -> Box:
        return Box(self.grid.x + j * self.wide, self.grid.y + i * self.cell, self.wide, self.cell)

    def row(self, i: int) -> Box:
        after = self.side_width * len(self.side) if self.readable else 0
        return Box(self.x, self.at(i, 0).y, self.left + self.grid.width + after, self.cell)

    def column(self, j: int) -> Box:
        return Box(self.at(0, j).x, self.y, self.wide, self.grid.bottom - self.y)

    def cells(self, strong: Collection[int] = (), means: str = "") -> list[Mark]:
        """The entries. The 1s of the `strong` columns, those that are open, are solid."""
        if not self.readable:
            return self._pattern(strong)
        row_ids, column_ids = self.identities or (range(len(self.row_names)), range(len(self.column_names)))
        tiles: dict[str, list[Sequence[XY]]] = {"faint": [], "soft": [], "open": []}
        marks: list[Mark] = []
        for i, row in enumerate(self.matrix):
            for j, (entry, (box, corners)) in enumerate(zip(row, _tiles(self.at(i, 0), len(row)))):
                key = ("cell", row_ids[i], column_ids[j])
                glide = key_text(key) if self.identities else ""
                fill = "open" if j in strong else "soft"
                tiles[fill if entry and not glide else "faint"].append(corners)
                marks.append(Watch(key, bool(entry), box))
                if entry:
                    if glide:
                        marks.append(
                            rectangle(box.inset(1.2), fill, means="" if j in strong else means, glide=f"tile{glide}")
                        )
                    marks.append(Text(box.center, "1", "paper" if j in strong else "ink", self.font, glide=glide))
        return [
            Lines(tiles["faint"], closed=True, fill="faint", opacity=0.45),
            Lines(tiles["soft"], closed=True, fill="soft", means=means),
            Lines(tiles["open"], closed=True, fill="open"),
            *marks,
        ]

    def edges(
        self,
        row_look: Callable[[int], Look | None] = lambda _: None,
        column_look: Callable[[int], Look | None] = lambda _: None,
    ) -> list[Mark]:
        """The names, each with its glyph if it has one, and the margins."""
        grid = self.grid
        dot = min(5.5, self.cell / 4)
        if not self.readable:
            text = f"{len(self.row_names)} × {len(self.column_names)} matrix: pattern only"
            return [Text((grid.right, grid.y - 12), text, "muted", SMALL, "end")]

        def glide(axis: int, k: int, part: str) -> str:
            return f"{part}{axis}-{self.identities[axis][k]}" if self.identities else ""

        names_at = grid.y - (26 if any(map(column_look, range(len(self.column_names)))) or self.axes[0] else 12)
        marks: list[Mark] = [
            Text((grid.x - 6, y), title, "muted", SMALL, "end")
            for title, y in zip(self.axes, (grid.y - 9, names_at))
            if title
        ]
        marks.append(self._described(row_look, column_look))
        for i, text in enumerate(self.row_names):
            y = self.at(i, 0).center[1]
            look = row_look(i)
            marks.append(fitted((grid.x - 20, y), text, self.left - 22, "ink", SMALL, "end", glide=glide(0, i, "name")))
            marks += [glyph((grid.x - 10, y), dot, look)] if look else []
        for j, text in enumerate(self.column_names):
            x = self.at(0, j).center[0]
            look = column_look(j)
            moving = glide(1, j, "name")
            if self.upright:
                marks.append(fitted((x, grid.y - 19), text, self.head - 20, "ink", SMALL, "start", upright=True))
            else:
                marks.append(Text((x, names_at), text, "ink", SMALL, glide=moving))
            marks += [glyph((x, grid.y - 10), dot, look)] if look else []
        for k, (title, values, colour, fields) in enumerate(reversed(self.top)):
            y = grid.y - self.head - (k + 0.5) * self.top_height
            marks.append(Text((grid.x - 6, y), title, colour, SMALL, "end"))
            for j, (value, field) in enumerate(zip(values, fields or repeat(None))):
                at = (self.at(0, j).center[0], y)
                turned = self.upright_values
                marks.append(Text(at, value, colour, SMALL, upright=turned, field=field, glide=glide(1, j, title)))
        for k, (title, values, colour, fields) in enumerate(self.side):
            x = grid.right + (k + 0.5) * self.side_width
            marks.append(fitted((x, grid.y - 10), title, self.side_width + 2, colour, SMALL))
            for i, (value, field) in enumerate(zip(values, fields or repeat(None))):
                at = x, self.at(i, 0).center[1]
                marks.append(fitted(at, value, self.side_width, colour, SMALL, field=field, glide=glide(0, i, title)))
        return marks

    def _described(self, row_look: Callable[[int], Look | None], column_look: Callable[[int], Look | None]) -> Said:
        def facts(margins: Sequence[Margin], k: int, look: Look | None) -> list[str]:
            written = [
                f"{margin.title} {margin.values[k]}".strip() for margin in margins if any(margin.values[k : k + 1])
            ]
            return [*written, look.means] if look and look.means else written

        sentences = [f"A matrix, with the columns {', '.join(self.column_names)}."]
        for j, column in enumerate(self.column_names):
            if known := facts(self.top, j, column_look(j)):
                sentences.append(f"Column {column}: {', '.join(known)}.")
        for i, row in enumerate(self.row_names):
            where = listing((self.column_names[j] for j in ones(self.matrix[i])), most=30)
            entries = f"1s in {where}" if any(self.matrix[i]) else self.empty_row
            sentences.append(f"Row {row or i + 1}: {'; '.join([entries, *facts(self.side, i, row_look(i))])}.")
        return Said(self.grid.center, " ".join(sentences))

    def said(self, means: str, cells: Iterable[tuple[int, int]]) -> Said:
        listed = "; ".join(f"row {self.row_names[i]}, column {self.column_names[j]}" for i, j in cells)
        return Said(self.grid.center, f"Marked as {means}: {listed}." if listed else "")

    def links(
        self, row_keys: Sequence[Key], column_keys: Sequence[Key], selected: Key | None = None, cells: bool = False
    ) -> list[Mark]:
        """Tie rows and columns to the parts of the picture that share their keys. `cells` makes entries clickable."""
        lines = [(self.row(i), key) for i, key in enumerate(row_keys)]
        lines += [(self.column(j), key) for j, key in enumerate(column_keys)]
        marks: list[Mark] = [glow(box, None if key == selected else key) for box, key in lines]
        if not self.readable:
            return marks
        # Rows lie over columns, and so take the clicks. Pointing lights every target under the pointer.
        for j, key in enumerate(column_keys):
            marks.append(Target(self.column(j).corners, key, f"Column {self.column_names[j]}", focusable=False))
        for i, key in enumerate(row_keys):
            where = listing((self.column_names[j] for j in ones(self.matrix[i])), most=30)
            marks.append(Target(self.row(i).corners, key, f"Row {self.row_names[i]}, 1s in: {where}", focusable=False))
        for i, row in enumerate(self.matrix if cells else ()):
            for j, entry in enumerate(row):
                text = f"Row {self.row_names[i]}, column {self.column_names[j]}: {entry}"
                marks.append(Target(self.at(i, j).corners, ("cell", i, j), text, (row_keys[i], column_keys[j])))
        return marks

    def block_edges(self, sizes: Sequence[int]) -> Lines:
        """The lines that part the columns into blocks of these sizes."""
        edges = [self.at(0, j).x for j in accumulate(sizes[:-1])]
        lines = [[(x, self.grid.y - 4), (x, self.grid.bottom + 2)] for x in edges]
        return Lines(lines, stroke="ink", width=2.5, means="edge of a block")

    def outline(self, rows: Sequence[int], columns: Sequence[int]) -> list[Mark]:
        """Pick out a submatrix: its cells are boxed, its 0s are written in, and a dashed frame joins its corners."""
        first = self.at(min(rows), min(columns))
        last = self.at(max(rows), max(columns))
        frame = Box(first.x, first.y, last.right - first.x, last.bottom - first.y)
        marks: list[Mark] = [rectangle(frame, stroke="alert", dashed=True)]
        marks.append(self.said("a forbidden pattern", product(rows, columns)))
        for i, j in product(rows, columns):
            box = self.at(i, j).inset(min(1.5, self.cell / 8))
            marks.append(rectangle(box, stroke="alert", width=3, means="forbidden pattern"))
            if self.readable and not self.matrix[i][j]:
                marks.append(Text(box.center, "0", "alert", self.font, bold=True))
        return marks

    def cycle(self, rows: Sequence[int], columns: Sequence[int]) -> list[Mark]:
        """Pick out a submatrix with two 1s in each row and column. They are ringed, and joined by a pale band."""
        across = [[self.at(i, j).center for j in columns if self.matrix[i][j]] for i in rows]
        down = [[self.at(i, j).center for i in rows if self.matrix[i][j]] for j in columns]
        rings = (
            Disc(at, self.cell * 0.4, stroke="alert", width=2.5, means="cycle of 1s") for pair in across for at in pair
        )
        tour = Lines([*across, *down], stroke="alert", width=self.cell / 4, opacity=0.25)
        return [tour, *rings, self.said("a cycle of 1s", ((i, j) for i in rows for j in columns if self.matrix[i][j]))]

    def _pattern(self, strong: Collection[int]) -> list[Mark]:
        runs: dict[bool, list[list[XY]]] = {False: [], True: []}
        for i, row in enumerate(self.matrix):
            j = 0
            for (entry, is_strong), run in groupby((entry, entry and j in strong) for j, entry in enumerate(row)):
                length = len(list(run))
                if entry:
                    runs[bool(is_strong)].append(self.at(i, j)._replace(width=self.wide * length).corners)
                j += length
        return [
            rectangle(self.grid, stroke="faint"),
            Lines(runs[False], closed=True, fill="line", opacity=0.6),
            Lines(runs[True], closed=True, fill="open"),
        ]


def numbers(count: int) -> list[str]:
    """Row or column names for a bare matrix. Pictures count from 1, as the chapter does."""
    return [str(k + 1) for k in range(count)]


def data_margin(title: str, values: Iterable[Extended], owners: Iterable[Key], quantity: str = "") -> Margin:
    """The problem's own numbers, which a lab may let the reader type over."""
    return Margin(title, [brief(value, 4) for value in values], "note", [(quantity or title, *key) for key in owners])


def keys(kind: str, count: int) -> list[Key]:
    return [(kind, k) for k in range(count)]


@lru_cache(maxsize=512)
def _tiles(first: Box, count: int) -> list[tuple[Box, Sequence[XY]]]:
    """The cells of a row, each with the corners of its tile."""
    boxes = (first._replace(x=first.x + j * first.width) for j in range(count))
    return [(box, tuple(box.inset(1.2).corners)) for box in boxes]
