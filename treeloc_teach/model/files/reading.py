"""A network from its two tables."""

from collections.abc import Mapping
from typing import Any

import networkx as nx

from ..errors import InputError
from .arcs import arcs_in
from .cells import Row
from .headers import is_arcs_header, is_nodes_header
from .nodes import NodeRow, nodes_in
from .sources import Source
from .table import Table, read_table


def read_network(arcs: Source, nodes: Source | None = None) -> Any:
    """Read a networkx.Graph from a CSV file of arcs (`from,to,length`) and, if given, one of nodes.

    Each is a path, an open file or an `Upload`. Labels stay text, and lengths are stored exactly as `weight`.
    In the nodes file the columns after `node` become attributes, and `x` and `y` become `pos`.

    >>> from io import StringIO
    >>> read_network(StringIO("From;To;Length (km)\\n007;Mill;1,5")).edges["007", "Mill"]
    {'weight': Fraction(3, 2)}
    """
    arcs_table = read_table(arcs, "arcs", is_arcs_header)
    arc_rows = arcs_in(arcs_table)
    G = nx.Graph()
    if nodes is not None:
        on_arcs = {label: arc.row for arc in arc_rows for label in (arc.u, arc.v)}
        nodes_table = read_table(nodes, "nodes", is_nodes_header)
        listed = nodes_in(nodes_table, on_arcs)
        _require_same_spelling(nodes_table, listed, arcs_table, on_arcs)
        G.add_nodes_from((label, node.attributes) for label, node in listed.items())
    G.add_edges_from((u, v, {} if length is None else {"weight": length}) for _, u, v, length in arc_rows)
    if len(G) == 0:
        raise InputError(f"{arcs_table.name} has a header but no arcs. Add a line for each arc.")
    return G


def _require_same_spelling(nodes: Table, listed: Mapping[str, NodeRow], arcs: Table, used: Mapping[str, Row]) -> None:
    """Either file may have labels that the other lacks. When both do, one node is likely spelt in two ways."""
    isolated = next((label for label in listed if label not in used), None)
    unlisted = [label for label in used if label not in listed]
    if isolated is not None and unlisted:
        twin = next((label for label in unlisted if _loosely(label) == _loosely(isolated)), unlisted[0])
        raise nodes.error(
            listed[isolated].row,
            f"node {isolated!r} is on no arc, while {twin!r} ({arcs.name}, line {used[twin].line}) is not listed here. "
            f"Spell each label the same way in both files or, if these are two nodes, add a line for {twin!r}.",
        )


def _loosely(label: str) -> str:
    return "".join(label.casefold().split()).lstrip("0").removesuffix(".0")
