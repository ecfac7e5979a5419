"""An uploaded file of arcs or of nodes: reading it as its menus say, and showing its first rows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, TypeAlias

import networkx as nx

from ...basics.errors import InputError
from ...basics.numerals import is_numeral
from ...basics.wording import listing
from ...drawing.charts import table_marks
from ...drawing.lettering import fitted
from ...drawing.scene import Box, Mark
from ...files.arcs import table_network
from ...files.columns import Wanted, arc_columns
from ...files.converting import arc_attributes, likeliest_length
from ...files.doubts import Doubt
from ...files.finding import read_table
from ...files.graphml import graph_in, graphml_network
from ...files.headers import QUANTITIES
from ...files.nodes import attribute_columns, headed, label_column, nodes_in
from ...files.reading import header_tests, require_arcs, with_nodes
from ...files.rule import node_doubts
from ...files.sheets import workbook_sheets
from ...files.sources import Upload, is_workbook
from ...files.table import Table

FIRST_ROWS = 6
NODE_DATA = ("demand", "cost", "radius", "penalty")  # the quantities that have a menu

Name: TypeAlias = str | int | None  # of a column: its header, its position, False for none, or None if not chosen


@dataclass(frozen=True)
class Imported:
    """A file, and what was chosen in its menus. A purpose is what a column is for, such as "length" or "demand"."""

    purposes: ClassVar[Sequence[str]]
    file: Upload
    chosen: Mapping[str, Name] = field(default_factory=dict)  # by purpose
    encoding: str | None = None
    sheet: str | None = None
    fault: str = ""  # why it could not be read with these settings

    def network(self) -> tuple[nx.Graph, list[Doubt]]:
        raise NotImplementedError

    def read_table(self) -> Table:
        raise NotImplementedError

    def find_columns(self) -> Mapping[str, Name]:
        """The column for each purpose, as reading would take it."""
        raise NotImplementedError

    @cached_property
    def table(self) -> Table | None:
        """None for GraphML, and for a file that is no table at all."""
        with suppress(InputError):
            return self.read_table()
        return None

    def sure_table(self) -> Table:
        """If there is none, reading again raises the reason."""
        return self.table or self.read_table()

    @property
    def title(self) -> str:
        return self.table.name if self.table else self.file.name

    @cached_property
    def taken(self) -> Mapping[str, Name]:
        with suppress(InputError):
            return self.find_columns()
        return self.chosen

    @cached_property
    def columns(self) -> list[tuple[str, Name]]:
        """Each column's title, and how to ask for it. A first row of words only may be a header that is not known."""
        if not self.table:
            return []
        first = self.table.header or max(self.table.rows[:FIRST_ROWS], key=lambda row: len(row.cells))
        is_header = self.table.header or (self.fault and not any(map(is_numeral, first.cells)))
        return [(cell, cell) if is_header and cell else (f"column {k + 1}", k) for k, cell in enumerate(first.cells)]

    def name_of(self, column: int | None) -> Name:
        return False if column is None else self.columns[column][1]

    def place_of(self, name: Name) -> int | None:
        """Which of `columns` has this name. To Python False is 0, so the types must agree too."""
        names = [(type(other) is int, other) for _, other in self.columns]
        wanted = (type(name) is int, name)
        return names.index(wanted) if wanted in names else None

    @cached_property
    def sheets(self) -> list[str]:
        with suppress(InputError):
            return list(workbook_sheets(self.file)) if is_workbook(self.file) else []
        return []

    def preview(self, box: Box) -> list[Mark]:
        if not self.table:
            return []
        taken = [k for k in dict.fromkeys(map(self.place_of, self.taken.values())) if k is not None]
        shown = sorted([*taken, *(k for k in range(len(self.columns)) if k not in taken)][:5])
        rows = [
            [self.columns[k][0] for k in shown],
            *([row.cell(k) for k in shown] for row in self.table.rows[:FIRST_ROWS]),
        ]
        title = fitted((box.x, box.y + 14), f"First rows of {self.title}", box.width, anchor="start")
        return [title, *table_marks(box._replace(y=box.y + 30), rows, [shown.index(k) for k in taken])]


class ImportedArcs(Imported):
    purposes = Wanted._fields

    def network(self) -> tuple[nx.Graph, list[Doubt]]:
        G, doubts = table_network(self.sure_table(), Wanted(**self.chosen))
        require_arcs(G, self.title)
        return G, doubts

    def read_table(self) -> Table:
        return read_table(self.file, "arcs", header_tests(Wanted(**self.chosen), None), self.encoding, self.sheet)

    def find_columns(self) -> Mapping[str, Name]:
        _, columns = arc_columns(self.sure_table(), Wanted(**self.chosen))
        return dict(zip(self.purposes, map(self.name_of, columns)))


class ImportedGraph(Imported):
    """GraphML, whose arcs' attributes serve as columns."""

    purposes = ("length",)
    table = None

    def network(self) -> tuple[nx.Graph, list[Doubt]]:
        G, doubts = graphml_network(self.file, self.chosen.get("length"))
        require_arcs(G, self.title)
        return G, doubts

    def find_columns(self) -> Mapping[str, Name]:
        if self.chosen.get("length") is not None:
            return self.chosen
        taken, _ = likeliest_length(graph_in(self.file), self.title, "length")
        return {"length": taken or False}

    @cached_property
    def columns(self) -> list[tuple[str, Name]]:
        with suppress(InputError):
            return [(name, name) for name in arc_attributes(graph_in(self.file))]
        return []


@dataclass(frozen=True)
class ImportedNodes(Imported):
    before: nx.Graph = field(kw_only=True)  # the network without this file, so that a menu can take a choice back
    purposes = ("node", *NODE_DATA)

    def network(self) -> tuple[nx.Graph, list[Doubt]]:
        table = self.sure_table()
        labels, attributes = self._places(table)
        G = with_nodes(self.before, nodes_in(table, labels, attributes, self.before))
        doubts = [*table.doubts, *node_doubts(table, labels, self.chosen.get("node"))]
        used = [labels, *(k for name, k in attributes.items() if name in (*QUANTITIES, "hops"))]
        unused = [k for k in table.columns if k not in used and any(map(is_numeral, table.cells(k)))]
        if unused and not self.chosen:
            doubts.append(Doubt(f"No model uses {listing(map(table.title, unused))}.", "Choose a purpose for each."))
        return G, doubts

    def read_table(self) -> Table:
        return headed(read_table(self.file, "nodes", header_tests(Wanted(), None), self.encoding, self.sheet))

    def find_columns(self) -> Mapping[str, Name]:
        labels, attributes = self._places(self.sure_table())
        return {"node": self.name_of(labels), **{name: self.name_of(attributes.get(name)) for name in NODE_DATA}}

    def _places(self, table: Table) -> tuple[int, dict[str, int]]:
        """The column of labels, and that of each attribute."""
        labels = label_column(table, self.chosen.get("node"))
        attributes = attribute_columns(table, labels)
        for purpose in NODE_DATA:
            name = self.chosen.get(purpose)
            if name is False:
                attributes.pop(purpose, None)
            elif name is not None:
                attributes[purpose] = table.column_named(name, purpose)
        return labels, attributes
