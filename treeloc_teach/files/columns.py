"""Which columns of a table of arcs hold the two ends and the length: those named, or else the likeliest."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from ..basics.errors import InputError
from ..basics.numerals import is_numeral
from ..basics.wording import listing
from .cells import Line
from .doubts import UnclearError
from .headers import end_columns, is_arcs_header, is_nodes_header, key, length_columns
from .table import Table, matching, on_offer, quoted_briefly

NAME_THEM = "Name them with source=, target= and length=."
ADD_HEADER = "Begin the file with the header from,to,length (or from,to for unit lengths)."


class Columns(NamedTuple):
    u: int
    v: int
    length: int | None


class Wanted(NamedTuple):
    """The columns that the user named, by header or by position. False is for no lengths."""

    source: str | int | None = None
    target: str | int | None = None
    length: str | int | None = None

    def is_header(self, cells: Sequence[str]) -> bool:
        if isinstance(self.source, str) or isinstance(self.target, str):
            return all(matching(cells, name) for name in self[:2] if isinstance(name, str))
        return is_arcs_header(cells) or (isinstance(self.length, str) and bool(matching(cells, self.length)))


def arc_columns(table: Table, wanted: Wanted) -> tuple[Table, Columns]:
    """The table without any title, and where its ends and lengths are."""
    if not table.header:
        table = _without_title(table)
    first = table.header or table.rows[0]
    chosen = {
        argument: table.column_named(name, argument)
        for argument, name in wanted._asdict().items()
        if name is not None and name is not False
    }
    if table.header:
        columns = _headed_columns(table, table.header, chosen, wanted.length is False)
    elif chosen.keys() >= {"source", "target"} and wanted.length is not None:
        columns = Columns(chosen["source"], chosen["target"], chosen.get("length"))
    elif wanted != Wanted():
        raise table.error(first, "there is no header, so all three columns must be chosen.", NAME_THEM)
    else:
        columns = _first_columns(table)
    if len(set(columns)) < 3:
        raise table.error(first, "the two ends and the length need a column each.", NAME_THEM)
    return table, columns


def _headed_columns(table: Table, header: Line, chosen: Mapping[str, int], unit_lengths: bool) -> Columns:
    ends = []
    for argument, found, end in zip(("source", "target"), end_columns(header.cells), ("start", "end")):
        found = [chosen[argument]] if argument in chosen else [k for k in found if k not in chosen.values()]
        if not found:
            raise table.error(header, f"no column is clearly the {end} of an arc. {on_offer(header)}", NAME_THEM)
        ends.append(table.only(found, f"the {end} of an arc", argument))
    u, v = ends
    if "length" in chosen or unit_lengths:
        return Columns(u, v, chosen.get("length"))
    others = [k for k, title in enumerate(header.cells) if title and k not in ends]
    where = f"{table.name}, line {header.line}:"
    if (place := length_among([(header.cell(k), table.cells(k)) for k in others], where, "length")) is not None:
        return Columns(u, v, others[place])
    if not chosen and (key(header.cell(u)), key(header.cell(v))) != ("from", "to"):
        for row in table.rows:
            if {row.cell(u), row.cell(v)} & {header.cell(u), header.cell(v)}:
                raise table.error(header, f"this could be a header, or an arc that meets line {row.line}. {ADD_HEADER}")
    return Columns(u, v, None)


def length_among(columns: Sequence[tuple[str, Sequence[object]]], where: str, argument: str) -> int | None:
    """Of columns or arc attributes, each with its values, the place of the length. None means unit lengths."""
    likeliest = length_columns(columns)
    if len(likeliest) > 1:
        one, other = (columns[k][0] for k in likeliest[:2])
        raise UnclearError(f"{where} {one!r} and {other!r} could both be the length.", f"Name one with {argument}=.")
    if likeliest:
        return likeliest[0]
    if numeric := [title for title, values in columns if any(re.search(r"\d", str(value)) for value in values)]:
        no_lengths = None if argument == "weight" else False
        raise UnclearError(
            f"{where} none of {listing(map(quoted_briefly, numeric), 12)} is clearly the length.",
            f"Name one with {argument}=, or pass {argument}={no_lengths} if all arcs are equally long.",
        )
    return None


def _without_title(table: Table) -> Table:
    titles = list(takewhile(lambda row: len(row.cells) == 1, table.rows))
    rows = table.rows[len(titles) :]
    if not rows and not titles:
        raise InputError(f"{table.name} is empty.")
    if not rows:
        raise table.error(titles[0], "there is only one column. Put commas between an arc's two ends and its length.")
    labels = {label for row in rows for label in row.cells[:2]}
    for title in titles:
        words = re.split(r"[\s,;|]+", title.cells[0])
        if len(words) <= 3 and labels.intersection(words[:2]):
            raise table.error(title, "this could be a title or an arc. Separate an arc's cells as the other lines do.")
    return replace(table, rows=rows)


def _first_columns(table: Table) -> Columns:
    """With no header, the ends come first and then the length."""
    first, *rest = table.rows
    if is_nodes_header(first.cells) and not is_numeral(first.cell(2)):
        looks = "this looks like a table of nodes, which comes second. If it holds arcs, their ends are not clear."
        raise table.error(first, f"{looks} {on_offer(first)}", NAME_THEM)
    if all(len(row.cells) <= 2 for row in table.rows):
        if rest and not any(label in first.cells for row in rest for label in row.cells):
            raise table.error(first, f"this could be a header, or an arc that meets no other. {ADD_HEADER}", NAME_THEM)
        return Columns(0, 1, None)
    if first.cell(2) and not is_numeral(first.cell(2)):
        raise table.error(first, f"this is not an arc, and not a known header. {on_offer(first)}", NAME_THEM)
    for row in table.rows:
        if any(map(is_numeral, row.cells[3:])):
            raise table.error(row, f"there are too many cells to tell which is the length. {ADD_HEADER}")
    return Columns(0, 1, 2)
