"""What a table of arcs says."""

from __future__ import annotations

from collections.abc import Iterator

import networkx as nx

from ..basics.errors import InputError
from ..basics.numbers import Number
from ..basics.numerals import Notation
from .cells import ERROR_VALUE, Line
from .columns import Columns, Wanted, arc_columns
from .converting import GivenArc, add_shortest, tidying
from .doubts import Doubt
from .rule import arc_doubts
from .table import Table

WORDS_FOR_MISSING = {"null", "none", "nil", "nan", "na", "n/a", "<na>", "\\n", "-", "?"}


def table_network(table: Table, wanted: Wanted) -> tuple[nx.Graph, list[Doubt]]:
    try:
        table, columns = arc_columns(table, wanted)
        arcs = list(_arcs(table, columns))
    except InputError:
        if _is_matrix(table):
            raise InputError(
                f"{table.name} is a matrix of distances, but a network is a list of arcs. "
                "Give a row from,to,length for each road that joins two places directly."
            ) from None
        raise
    G = nx.Graph()
    G.add_nodes_from(node for u, v, _ in arcs for node in (u, v))
    _require_no_hidden_comment(table, G)
    changes = add_shortest(G, arcs)
    return G, [*table.doubts, *arc_doubts(table, columns, wanted), *_missing_labels(table, arcs), *tidying(changes)]


def _arcs(table: Table, columns: Columns) -> Iterator[GivenArc]:
    at = columns.length
    notation = Notation([] if at is None else table.cells(at), table.delimiter)
    for row in table.rows:
        u = table.label(row, columns.u)
        v = table.label(row, columns.v)
        yield u, v, {} if at is None else {"weight": _length(table, row, at, notation)}


def _length(table: Table, row: Line, column: int, notation: Notation) -> Number:
    if not row.cell(column):
        raise table.cell_error(row, column, "is empty. Give the arc a length.")
    length = table.number(row, column, notation)
    if length < 0:
        raise table.cell_error(row, column, "is negative. Give a length of zero or more.")
    if isinstance(length, float):
        raise table.cell_error(row, column, "is infinite. Give a finite length, or remove the line.")
    return length


def _is_matrix(table: Table) -> bool:
    """Whether a square with nothing on its diagonal lies below the first line, perhaps beside a column of labels."""
    lines = [row for row in (table.header, *table.rows) if row and len(row.cells) > 1]
    if len(lines) < 3:
        return False
    rows = lines[1:]
    labels = max(len(row.cells) for row in lines) - len(rows)
    return labels in (0, 1) and not any(row.cell(labels + k).strip("0.,-") for k, row in enumerate(rows))


def _missing_labels(table: Table, arcs: list[GivenArc]) -> Iterator[Doubt]:
    """A place may really be called NA, so such a word is still a node."""
    for row, (u, v, _) in zip(table.rows, arcs):
        for label in map(str, (u, v)):
            if label.casefold() in WORDS_FOR_MISSING or ERROR_VALUE.fullmatch(label):
                yield Doubt(
                    f"{label!r}, on line {row.line}, was read as a node. "
                    "If it stands for a missing value, as in a root's row, remove each line that has it."
                )
                return


def _require_no_hidden_comment(table: Table, G: nx.Graph) -> None:
    """`#a,b,2` is an arc from '#a'. But where 'a' is a node as well, the line may have been commented out."""
    for row in table.rows:
        start = row.cells[0]
        if start.startswith("#") and not row.starts_quoted and (start[1:] in G or start not in G):
            raise table.cell_error(
                row, 0, "could begin a comment or be a cell. Put a space after the #, or quotes round the cell."
            )
