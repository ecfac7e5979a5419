"""A table of cells, and errors that say where in it they lie."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..basics.errors import InputError
from ..basics.numbers import Extended
from ..basics.numerals import Notation, is_numeral
from ..basics.wording import listing
from .cells import Debris, Line, cell_text
from .doubts import Doubt, UnclearError

DEBRIS = "is an error value, or a formula with no saved result. Mend it in the spreadsheet, and save that again."


@dataclass(frozen=True)
class Table:
    name: str
    delimiter: str
    header: Line | None
    rows: list[Line]
    kind: str = "CSV file"
    doubts: Sequence[Doubt] = ()  # of the file, whichever columns are taken

    @property
    def columns(self) -> list[int]:
        """Those with a header or a cell, apart from the nameless first one in which pandas and R number the rows."""
        lines = [self.header, *self.rows] if self.header else self.rows
        filled = {column for row in lines for column, cell in enumerate(row.cells) if cell}
        if self.header and not self.heading(0):
            filled.discard(0)
        return sorted(filled)

    def heading(self, column: int) -> str:
        return self.header.cell(column) if self.header else ""

    def title(self, column: int) -> str:
        """What a message calls the column."""
        return quoted_briefly(self.heading(column)) if self.heading(column) else f"column {column + 1}"

    def cells(self, column: int) -> list[str]:
        return [row.cell(column) for row in self.rows]

    def error(self, row: Line, fact: str, advice: str = "") -> InputError:
        """The advice names the arguments that would settle it."""
        fact = f"{self.name}, line {row.line}: {fact}"
        return UnclearError(fact, advice) if advice else InputError(fact)

    def cell_error(self, row: Line, column: int, predicate: str) -> InputError:
        cell = row.cell(column)
        place = f"{self.name}, line {row.line}, column {column + 1}"
        if self.heading(column):
            place += f" ({self.heading(column)})"
        return InputError(f"{place}: {quoted_briefly(cell) if cell else 'the cell'} {predicate}")

    def label(self, row: Line, column: int) -> str:
        cell = row.cell(column)
        if isinstance(cell, Debris):
            raise self.cell_error(row, column, DEBRIS)
        if not cell:
            advice = "Name a node, or remove the line if it is a root's row, or holds totals or units."
            if self.kind == "CSV file":
                advice += f" In this file, {self.delimiter!r} separates the cells."
            else:
                advice += " A merged cell fills only its first row."
            raise self.cell_error(row, column, f"is empty. {advice}")
        return cell_text(cell)

    def number(self, row: Line, column: int, notation: Notation) -> Extended:
        try:
            return notation.number(row.cell(column))
        except InputError as error:
            predicate = str(error)
            if isinstance(row.cell(column), Debris):
                predicate = f"is not a number. It {DEBRIS}"
            elif row is self.rows[0] and not any(map(is_numeral, row.cells)):
                predicate += " If the line holds units, or is a second row of the header, remove it."
            raise self.cell_error(row, column, predicate) from None

    def column_named(self, name: str | int, argument: str) -> int:
        """The column that the user named, by its header or by its position."""
        first = self.header or self.rows[0]
        if isinstance(name, int) and 0 <= name < len(first.cells):
            return name
        found = matching(first.cells, str(name)) if self.header else []
        if not found:
            raise self.error(first, f"there is no column {name!r}. {on_offer(first)}", f"Name one with {argument}=.")
        return self.only(found, f"the {argument}")

    def only(self, columns: Sequence[int], what: str, argument: str = "") -> int:
        """The one column of its kind. A tie is an error, which the argument settles if there is one."""
        if self.header and len(columns) > 1:
            both = " and ".join(f"{column + 1} ({self.heading(column)})" for column in columns[:2])
            if argument:
                raise self.error(self.header, f"columns {both} both give {what}.", f"Name one with {argument}=.")
            raise self.error(self.header, f"columns {both} both give {what}. Rename or remove one.")
        return columns[0]


def quoted_briefly(text: str) -> str:
    return repr(text if len(text) <= 60 else text[:60] + "…")


def on_offer(line: Line) -> str:
    return f"The columns are {listing(map(quoted_briefly, line.cells), 12)}."


def matching(cells: Sequence[str], name: str) -> list[int]:
    """The columns with this header: exactly, or else in another case."""
    exactly = [k for k, cell in enumerate(cells) if cell == name]
    return exactly or [k for k, cell in enumerate(cells) if cell.casefold() == name.strip().casefold()]
