"""What a table of nodes says."""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

from .cells import Row, cell_text
from .headers import QUANTITIES, attribute_name, is_arcs_header, node_columns
from .numerals import Notation, is_numeral
from .table import Table


class NodeRow(NamedTuple):
    row: Row
    attributes: dict[str, object]


def nodes_in(table: Table, on_arcs: Collection[str]) -> dict[str, NodeRow]:
    """The nodes in the file's order, given the labels that the arcs use."""
    if table.header:
        label_column = table.only(node_columns(table.header.cells), "the node")
        names = _attribute_names(table, table.header, label_column)
    else:
        _require_plain_list(table, on_arcs)
        label_column, names = 0, {}
    nodes: dict[str, NodeRow] = {}
    for row, attributes in zip(table.rows, _attributes(table, names)):
        label = table.label(row, label_column)
        if label in nodes:
            raise table.error(row, f"node {label!r} is already on line {nodes[label].row.line}. Keep one of the two.")
        nodes[label] = NodeRow(row, attributes)
    return nodes


def attribute_cell(text: str) -> str:
    """An apostrophe keeps a text that looks like a number from being read as one."""
    return "'" + text if is_numeral(text.lstrip("'")) else text


def _attribute_text(cell: str) -> str:
    text = cell_text(cell)
    return text.removeprefix("'") if is_numeral(text.lstrip("'")) else text


def _require_plain_list(table: Table, on_arcs: Collection[str]) -> None:
    first = table.rows[0]
    if is_arcs_header(first.cells):
        raise table.error(first, "this looks like a table of arcs. Pass the arcs first, then the nodes.")
    if any(len(row.cells) > 1 for row in table.rows) or table.label(first, 0) not in on_arcs:
        raise table.error(first, "no column is named node. Begin the file with a header such as node,demand,x,y.")


def _attribute_names(table: Table, header: Row, label_column: int) -> dict[int, str]:
    columns = defaultdict(list)
    for column, cell in enumerate(header.cells):
        if cell and column != label_column:
            columns[attribute_name(cell_text(cell))].append(column)
    return {table.only(found, repr(name)): name for name, found in columns.items()}


def _attributes(table: Table, names: dict[int, str]) -> list[dict[str, object]]:
    filled = defaultdict(list)
    for row in table.rows:
        for column, cell in enumerate(row.cells):
            if cell and column in names:
                filled[column].append(cell)
    strict = {column for column, name in names.items() if name in QUANTITIES and not _is_literal(table, column)}
    numeric = strict | {column for column, cells in filled.items() if column not in strict and _are_numbers(cells)}
    notation = Notation([cell for column in numeric for cell in filled[column]], table.delimiter)
    axes = sorted((column for column in strict if names[column] in {"x", "y"}), key=names.__getitem__)
    if len(axes) == 2:
        table.only([axes[0], *(column for column, name in names.items() if name == "pos")], "the position")

    def attributes(row: Row) -> dict[str, object]:
        values: dict[str, object] = {}
        for column, cell in enumerate(row.cells):
            if cell and column in names:
                is_number = column in strict or (column in numeric and is_numeral(cell))
                values[names[column]] = table.number(row, column, notation) if is_number else _attribute_text(cell)
        if len(axes) == 2:
            position = values.pop("x", None), values.pop("y", None)
            if None not in position:
                values["pos"] = position
        return values

    return [attributes(row) for row in table.rows]


def _is_literal(table: Table, column: int) -> bool:
    return table.header is not None and table.header.cell(column).startswith("'")


def _are_numbers(cells: Sequence[str]) -> bool:
    """Mostly numbers, and none a code such as 007. A stray word stays text, so a call that needs it names its node."""
    return 2 * sum(map(is_numeral, cells)) > len(cells) and not any(re.fullmatch(r"0\d+", cell) for cell in cells)
