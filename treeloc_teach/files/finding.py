"""Finding the table in a file: its sheet, its delimiter, its header, and its rows."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import takewhile
from statistics import median_high
from typing import TypeAlias

from ..basics.errors import InputError
from ..basics.numerals import is_numeral
from ..basics.wording import listing
from .cells import Line, split_lines
from .doubts import Doubt
from .sheets import Sheet, frame_lines, workbook_sheets
from .sources import Source, Upload, is_workbook, load, text_of
from .table import Table

DELIMITERS = ",;\t|"
FIRST_LINES = 50  # how far down a header may be

HeaderTest: TypeAlias = Callable[[Sequence[str]], bool]


def read_table(
    source: Source, role: str, tests: Mapping[str, HeaderTest], encoding: str | None = None, sheet: str | None = None
) -> Table:
    """The table of "arcs" or of "nodes". `tests` tells the header of each, since one workbook may hold both."""
    is_header = tests[role]
    if hasattr(source, "columns"):
        name = f"The table of {role}"
        header, *rows = frame_lines(name, source) or [Line(1, [])]
        is_unnamed = header.cells == list(map(str, range(len(header.cells)))) and rows and not is_header(header.cells)
        return Table(name, "\t", None if is_unnamed else header, rows, "DataFrame")
    file = load(source, role)
    if is_workbook(file):
        title, lines, doubts = _chosen_sheet(file, role, tests, sheet)
        table = _table(f"{file.name}, sheet {title!r}", "\t", lines, role, is_header)
        return replace(table, kind="workbook", doubts=doubts)
    text, doubts = text_of(file, encoding)
    if declared := re.match(r'"?sep=([^\w\r\n"])"?[,;\t ]*(?![^\r\n])', text, re.IGNORECASE):  # Excel's own hint
        delimiter = declared[1]
        text = text[declared.end() :]
    else:
        delimiter = _likely_delimiter(file.name, text, is_header)
    lines = list(split_lines(file.name, text, delimiter))
    return replace(_table(file.name, delimiter, lines, role, is_header), doubts=doubts)


def _find_header(rows: Sequence[Line], is_header: HeaderTest) -> Line | None:
    data = [row for row in rows if not row.is_comment][:FIRST_LINES]
    last_comment_above = list(takewhile(lambda row: row.is_comment, rows))[-1:]  # where NumPy puts a header
    return next((row for row in data + last_comment_above if is_header(row.cells)), None)


def _likely_delimiter(name: str, text: str, is_header: HeaderTest) -> str:
    """The one that reveals a header, or else the one that makes the most columns."""
    widths = {}
    for delimiter in DELIMITERS:
        rows = _first_lines(text, delimiter)
        if _find_header(rows, is_header):
            return delimiter
        widths[delimiter] = min(3, median_high([len(row.cells) for row in rows if not row.is_comment] or [1]))
    # Spaces are in many labels and titles, so they separate cells only where nothing else does.
    by_spaces = [row.cells for row in _first_lines(text, " ") if not row.is_comment][1:]
    if max(widths.values()) == 1 or (
        max(widths.values()) == 2 and by_spaces and all(cells[2:] and is_numeral(cells[2]) for cells in by_spaces)
    ):
        return " "
    best, *rivals = [delimiter for delimiter in DELIMITERS if widths[delimiter] == max(widths.values())]
    if rivals:
        raise InputError(
            f"{name}: either {best!r} or {rivals[0]!r} could separate the cells. "
            "Begin with a header that shows which: from,to,length for arcs, or node and then the other columns."
        )
    return best


def _first_lines(text: str, delimiter: str) -> list[Line]:
    rows = []
    data_rows = 0
    with suppress(InputError):  # quotes look broken under the wrong delimiter; the right one will report them
        for row in split_lines("", text, delimiter):
            rows.append(row)
            data_rows += not row.is_comment
            if data_rows == FIRST_LINES:
                break
    return rows


def _require_only_titles_above(table: Table, header: Line, rows: Sequence[Line]) -> None:
    """Sorting a sheet can move its header into the middle, and the rows above it must not be lost."""
    for row in takewhile(lambda row: row.line < header.line, rows):
        is_full = len(row.cells) >= max(2, min(3, len(header.cells)))
        if is_full and (len(header.cells) == 2 or any(map(is_numeral, row.cells))):
            raise table.error(
                row,
                f"this looks like data, but the header is below it, on line {header.line}. "
                "Move the header to the top, as one row, or begin this line with '# ' if it is a title.",
            )


def _require_named_columns(table: Table, header: Line) -> None:
    for row in table.rows:
        for column, cell in enumerate(row.cells[1:], 1):  # pandas and R number the rows in a nameless first column
            is_remark = len(header.cells) >= 3 and not is_numeral(cell)
            if cell and not header.cell(column) and not is_remark:
                advice = "Name the column there: a header takes one row, with no merged cells."
                if table.delimiter != "\t":
                    advice += f" Or put quotes round a label or number that contains {table.delimiter!r}."
                raise table.cell_error(row, column, f"has no header above it on line {header.line}. {advice}")


def _chosen_sheet(
    file: Upload, role: str, tests: Mapping[str, HeaderTest], wanted: str | None
) -> tuple[str, list[Line], list[Doubt]]:
    """As with columns, the choice is quiet only if each other sheet is accounted for."""
    sheets = workbook_sheets(file) or {"": Sheet([], False, [])}
    if wanted is not None:
        if wanted not in sheets:
            titles = listing(map(repr, sheets))
            raise InputError(f"{file.name} has no table on a sheet {wanted!r}. Its sheets are {titles}.")
        return wanted, sheets[wanted].lines, sheets[wanted].doubts
    # Arcs often have an `id` too, so theirs is the first test.
    holds = {
        title: next((kind for kind in ("arcs", "nodes") if _find_header(sheet.lines, tests[kind])), None)
        for title, sheet in sheets.items()
    }
    fitting = [title for title in sheets if _find_header(sheets[title].lines, tests[role])]
    title = min(fitting or sheets, key=lambda title: (holds[title] not in (role, None), sheets[title].is_hidden))
    tables = [other for other in sheets if any(len(line.cells) > 1 for line in sheets[other].lines)]
    rivals = [other for other in tables if other != title and holds[other] in (role, None)]
    lines, is_hidden, doubts = sheets[title]
    if rivals or is_hidden:
        fact = f"The {role} were taken from {'this hidden sheet' if is_hidden else 'this sheet'}"
        if rivals:
            names = [f"{other!r} (hidden)" if sheets[other].is_hidden else repr(other) for other in rivals]
            fact += f", and not from {listing(names)}"
        advice = f"To confirm that, pass sheet={title!r}." if role == "arcs" else "For another, put it first."
        doubts = [Doubt(f"{fact}.", advice), *doubts]
    return title, lines, doubts


def _table(name: str, delimiter: str, lines: list[Line], role: str, is_header: HeaderTest) -> Table:
    header = _find_header(lines, is_header)
    data = [row for row in lines if not row.is_comment]
    if not header and not data:
        raise InputError(f"{name} is empty. Save the table of {role} in it.")
    table = Table(name, delimiter, None, data)
    return with_header(table, header) if header else table


def with_header(table: Table, header: Line) -> Table:
    """The table that lies below one of its lines."""
    below = replace(table, header=header, rows=[row for row in table.rows if row.line > header.line])
    _require_only_titles_above(below, header, table.rows)
    _require_named_columns(below, header)
    return below
