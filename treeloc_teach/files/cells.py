"""Lines of cells, both ways: what Python's csv module leaves open, and the apostrophe that stops a formula."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from ..basics.errors import InputError

PADDING = " \t\xa0\u2009\u202f\u3000\u200b\ufeff"
# A blank text needs the apostrophe too, or it would be an empty cell.
NEEDS_APOSTROPHE = re.compile(rf"['\s{PADDING}]*+([=+\-@]|\Z)")
NEEDS_QUOTES = re.compile(rf'[,;|"\t\r\n]|\A[#{PADDING}]|[{PADDING}]\Z')
ERROR_VALUE = re.compile(r"#(N/A|NV|[A-Z/0_]{3,}[!?])")  # such as #REF!, in English or not


class Debris(str):
    """A spreadsheet's error value, or a formula with no saved result. It must not pass for a label."""


class Line(NamedTuple):
    line: int
    cells: list[str]  # without the empty ones at the end
    starts_quoted: bool = False
    is_comment: bool = False

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


def text_cell(text: str) -> str:
    """Write text so that no spreadsheet runs it as a formula.

    >>> print(text_cell("=1+1"), text_cell("'=1+1"), text_cell("Smith, J."), text_cell("'s-Gravendeel"))
    '=1+1 ''=1+1 "Smith, J." 's-Gravendeel
    """
    if NEEDS_APOSTROPHE.match(text):
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if NEEDS_QUOTES.search(text) else text


def cell_text(cell: str) -> str:
    """Take off the apostrophe that `text_cell` adds, and no other."""
    return cell.removeprefix("'") if NEEDS_APOSTROPHE.match(cell) else cell


def comment_in(text: str, delimiter: str) -> list[str] | None:
    """The cells of a line that is a comment. "#2" and "#x,b,5" are data: people do number things that way."""
    if "#" not in text:
        return None
    found = re.match(rf"[{PADDING}]*+#(?=\s|#|(?!\d)[^{re.escape(delimiter)}]*+\Z)#*(.*)", text)
    return [word.strip() for word in found[1].strip().split(delimiter)] if found else None


def split_lines(name: str, text: str, delimiter: str) -> Iterator[Line]:
    """The lines that are not empty. Padding goes, unless quotes show that it is part of the label."""
    source = enumerate(io.StringIO(text, newline=""), 1)
    raw: list[str] = []

    def continuing(first: str) -> Iterator[str]:
        for line in chain([first], (line for _, line in source)):
            raw.append(line)
            yield line

    for number, first in source:
        if not first.strip(delimiter + "\r\n"):  # a spreadsheet may save a million of these
            continue
        if comment := comment_in(first, delimiter):
            yield Line(number, comment, is_comment=True)
            continue
        raw.clear()
        usual_limit = csv.field_size_limit(len(text))  # a cell of geometry can be longer
        try:
            cells = next(csv.reader(continuing(first), delimiter=delimiter, skipinitialspace=True))
        except csv.Error as error:
            raise InputError(f"{name}, line {number}: {error}. Look for a quotation mark that is not closed.") from None
        finally:
            csv.field_size_limit(usual_limit)
        record = "".join(raw)
        for column, cell in enumerate(cells):
            if '"' + cell.replace('"', '""') + '"' not in record:
                if "\n" in cell or "\r" in cell:
                    raise InputError(
                        f"{name}, line {number}, column {column + 1}: a quotation mark opens the cell, but none ends "
                        'it. Close it or remove it. Inside quotes, write a quotation mark as "".'
                    )
                cell = re.sub(r'\A"([^"]*)"\Z', r"\1", cell.strip(PADDING))  # csv skips only spaces before a quote
                cell = Debris(cell) if ERROR_VALUE.fullmatch(cell) else cell
            cells[column] = cell if cell.strip() else ""
        if any(cells):
            yield line_of(number, cells)._replace(starts_quoted=first.lstrip(PADDING).startswith('"'))


def line_of(number: int, cells: list[str]) -> Line:
    return Line(number, cells[: max((k + 1 for k, cell in enumerate(cells) if cell), default=0)])
