"""Lines of cells from tables that are not text: Excel workbooks and pandas DataFrames."""

import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import chain
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from ..basics.copying import is_missing
from ..basics.errors import InputError
from ..basics.numbers import rounding
from ..basics.numerals import Numeral
from ..basics.wording import listing
from .cells import ERROR_VALUE, Debris, Line, comment_in, line_of
from .doubts import Doubt
from .sources import Upload, require_small

LAST_ROW = 2**20  # of any sheet
HIDDEN_ROW = re.compile(rb"""<(?:\w+:)?row(?=[^<>]*\shidden=["'](?:1|true))[^<>]*\sr=["'](\d+)""")


class Sheet(NamedTuple):
    lines: list[Line]
    is_hidden: bool
    doubts: list[Doubt]  # where what is read is not what a person sees


def frame_lines(name: str, frame: Any) -> list[Line]:
    """A named index is a column too, as `set_index` leaves it."""
    require_small(name, frame.size, len(frame))
    if any(frame.index.names) and not set(frame.index.names) & set(frame.columns):
        frame = frame.reset_index()
    columns = [frame.iloc[:, k].array for k in range(frame.shape[1])]
    return _lines(name, chain([map(str, frame.columns)], zip(*columns)))


def workbook_sheets(file: Upload) -> dict[str, Sheet]:
    """The sheets that are not empty, by their titles."""
    import openpyxl

    try:
        require_small(
            f"{file.name}, unpacked,",
            sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(file.content)).filelist),
        )
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and other things that have no bearing on the values
            books = [
                openpyxl.load_workbook(io.BytesIO(file.content), read_only=True, data_only=k) for k in (True, False)
            ]
            pairs = zip(*(book.worksheets for book in books))
            sheets = {values.title: _sheet(file.name, values, formulas) for values, formulas in pairs}
    except InputError:
        raise
    except Exception as error:  # openpyxl has no one type of error for a damaged file
        raise InputError(
            f"{file.name} is not a workbook that can be read ({error}). Save it as .xlsx or as CSV."
        ) from None
    return {title: sheet for title, sheet in sheets.items() if sheet.lines}


def _sheet(name: str, values: Any, formulas: Any) -> Sheet:
    """From the two views of a worksheet that openpyxl gives."""
    values.reset_dimensions()  # which some programs state wrongly
    formulas.reset_dimensions()
    padded: list[str] = []

    def contents(cell: Any, formula: object) -> object:
        if cell.value is None:
            was_calculated = formula is None or cell.data_type == "str"  # that type marks a result of ""
            return None if was_calculated else Debris(getattr(formula, "text", formula))
        if type(cell.value) is int and re.fullmatch("0+", cell.number_format):
            shown = str(cell.value).zfill(len(cell.number_format))
            if shown != str(cell.value):
                padded.append(f"Cell {cell.coordinate} shows {shown}, but was read as {cell.value}, which it holds.")
        return cell.value

    rows = zip(values.iter_rows(max_row=LAST_ROW), formulas.iter_rows(max_row=LAST_ROW, values_only=True))
    lines = [_as_comment(line) or line for line in _lines(name, (map(contents, *row) for row in rows))]
    doubts = list(_unseen_rows(values, lines))
    if padded:
        doubts.append(Doubt(f"{padded[0]} To keep the zeros of a label, type it as text."))
    return Sheet(lines, values.sheet_state != "visible", doubts)


def _as_comment(line: Line) -> Line | None:
    """By the rule for CSV, so that saving a sheet as CSV changes nothing."""
    cells = comment_in("\0".join(line.cells), "\0")
    return Line(line.line, cells, is_comment=True) if cells else None


def _unseen_rows(worksheet: Any, lines: list[Line]) -> Iterator[Doubt]:
    with worksheet._get_source() as xml:  # openpyxl tells of hidden rows only if it builds every empty cell too
        hidden = set(map(int, HIDDEN_ROW.findall(xml.read())))
    if found := [line.line for line in lines if line.line in hidden]:
        yield Doubt(f"Hidden rows were read too ({listing(found)}). Delete them or show them.")
    if found := [line.line for line in lines[1:] if line.is_comment and len(line.cells) > 1]:
        yield Doubt(f"Rows that begin with '# ' were skipped as comments ({listing(found)}).")


def _lines(name: str, rows: Iterable[Iterable[object]]) -> list[Line]:
    lines: list[Line] = []
    size = 0
    for number, row in enumerate(rows, 1):
        if cells := [_text(value) for value in row]:
            size += len(cells) + sum(map(len, cells))
            require_small(name, size, len(lines))
        if any(cells):
            lines.append(line_of(number, cells)._replace(starts_quoted=True))
    return lines


def _text(value: object) -> str:
    if is_missing(value):
        return ""
    if isinstance(value, Real | Decimal) and not isinstance(value, bool):
        is_long = isinstance(value, np.floating) and rounding(value)  # so keep the digits that say it was rounded
        return Numeral((repr(float(value)) if is_long else str(value)).removesuffix(".0"))
    text = unicodedata.normalize("NFC", str(value)).strip()
    return Debris(text) if isinstance(value, Debris) or ERROR_VALUE.fullmatch(text) else text
