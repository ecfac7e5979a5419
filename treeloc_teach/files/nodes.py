"""What a table of nodes says."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from difflib import get_close_matches

from ..basics.errors import InputError
from ..basics.numerals import Notation, is_numeral
from ..basics.wording import listing
from .cells import Line, cell_text
from .finding import with_header
from .headers import QUANTITIES, attribute_name, is_arcs_header, is_nodes_header, node_columns
from .table import Table, matching, on_offer

NAME_IT = 'Name the column of labels with node=. For the nameless index that pandas makes, pass node="".'


def is_header(named: str | int | None, cells: Sequence[str]) -> bool:
    if isinstance(named, str) and named:
        return bool(matching(cells, named))
    return is_nodes_header(cells)


def headed(table: Table) -> Table:
    """Nodes need a header. Where none is known, it is the first line below any title, if that has no number."""
    if table.header or not table.rows:
        return table
    first = next((row for row in table.rows if len(row.cells) > 1), table.rows[0])
    if any(map(is_numeral, first.cells)):
        raise table.error(first, "no column is named node. Begin the file with a header such as node,demand,x,y.")
    return with_header(table, first)


def label_column(table: Table, named: str | int | None) -> int:
    if table.header is None:
        raise InputError(f"{table.name} is empty.")
    if named is not None:
        return table.column_named(named, "node")
    if found := node_columns(table.header.cells):
        return table.only(found, "the node")
    if is_arcs_header(table.header.cells):
        raise table.error(table.header, "this looks like a table of arcs. The arcs come first, and then the nodes.")
    raise table.error(table.header, f"no column is named node. {on_offer(table.header)}", NAME_IT)


def attribute_columns(table: Table, labels: int) -> dict[str, int]:
    """For each attribute's name, its column."""
    columns = defaultdict(list)
    for column in table.columns:
        if table.heading(column) and column != labels:
            columns[attribute_name(cell_text(table.heading(column)))].append(column)
    if table.header and "pos" in columns:
        raise table.error(table.header, "a position takes two columns, x and y. Split the column pos, or rename it.")
    return {name: table.only(found, repr(name)) for name, found in columns.items()}


def nodes_in(
    table: Table, labels: int, attributes: Mapping[str, int], on_arcs: Collection[str]
) -> dict[str, dict[str, object]]:
    """Each node's attributes, in the file's order, given the labels that the arcs use."""
    rows: dict[str, Line] = {}
    for row in table.rows:
        label = table.label(row, labels)
        if label in rows:
            raise table.error(row, f"node {label!r} is already on line {rows[label].line}. Keep one of the two.")
        rows[label] = row
    if on_arcs and len(rows) > 1 and not any(label in on_arcs for label in rows):
        fact = f"no label in {table.title(labels)} is on an arc. The arcs have {listing(map(repr, on_arcs), 3)}."
        raise table.error(table.rows[0], fact, NAME_IT)
    for label, row in rows.items():
        if on_arcs and label not in on_arcs:  # a misspelling or a row of totals, far more often than a node
            unlisted = [other for other in on_arcs if other not in rows]
            likely = get_close_matches(label, unlisted, n=1, cutoff=0.4)
            advice = f"Spell it as the arcs do ({listing(map(repr, likely))}?)" if likely else "Give it an arc"
            raise table.error(row, f"node {label!r} is on no arc. {advice}, or remove the line.")
    return dict(zip(rows, _attributes(table, attributes)))


def attribute_cell(text: str) -> str:
    """An apostrophe keeps a text that looks like a number from being read as one."""
    return "'" + text if is_numeral(text.lstrip("'")) else text


def _attribute_text(cell: str) -> str:
    text = cell_text(cell)
    return text.removeprefix("'") if is_numeral(text.lstrip("'")) else text


def _attributes(table: Table, columns: Mapping[str, int]) -> list[dict[str, object]]:
    # One 007 shows that a column holds codes, such as postcodes.
    codes = {name for name, k in columns.items() if any(re.fullmatch(r"0\d+", cell) for cell in table.cells(k))}

    def is_number(name: str, cell: str) -> bool:
        return name in QUANTITIES or (name not in codes and is_numeral(cell))

    numerals = [cell for name, k in columns.items() for cell in table.cells(k) if cell and is_number(name, cell)]
    notation = Notation(numerals, table.delimiter)
    found = []
    for row in table.rows:
        values: dict[str, object] = {}
        for name, column in columns.items():
            if cell := row.cell(column):
                values[name] = table.number(row, column, notation) if is_number(name, cell) else _attribute_text(cell)
        if "x" in values and "y" in values:
            values["pos"] = values.pop("x"), values.pop("y")
        found.append(values)
    return found
