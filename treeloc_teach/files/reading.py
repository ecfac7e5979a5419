"""A network from its tables, in any of the formats."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import networkx as nx

from ..basics.errors import InputError, warn
from ..basics.wording import listing
from .arcs import table_network
from .columns import Wanted
from .doubts import warn_of
from .finding import HeaderTest, read_table
from .graphml import graphml_network, is_graphml
from .nodes import attribute_columns, headed, is_header, label_column, nodes_in
from .rule import node_doubts
from .sources import Source, Upload, load


def read_network(
    arcs: Source,
    nodes: Source | None = None,
    *,
    source: str | int | None = None,
    target: str | int | None = None,
    length: str | int | None = None,
    node: str | int | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> nx.Graph:
    """Read a network from a table of arcs and, if given, one of nodes.

    A table is a CSV file, an Excel workbook or a pandas DataFrame. The arcs may also be a GraphML file. Parallel arcs
    and loops are tidied as by `as_network`. A table is read quietly only if each column has a header that the
    reference lists, or is named here. Otherwise one warning says what was taken, and the arguments that confirm it.

    Parameters
    ----------
    arcs : path, open file or DataFrame
        A row for each arc, such as `from,to,length`.
    nodes : path, open file or DataFrame, optional
        A row for each node. The columns beside `node` become attributes, and `x` and `y` become `pos`.
    source : str or int, optional
        The column with one end of each arc: its header, or its position from 0.
    target : str or int, optional
        The column with the other end.
    length : str, int or False, optional
        The column, or the GraphML attribute, with the lengths. With False, every arc has length 1.
    node : str or int, optional
        The column of `nodes` with the labels. The nameless index that pandas makes is "".
    encoding : str, optional
        The encoding of CSV files, such as "cp1250". By default UTF-8, or else a guess with a warning.
    sheet : str, optional
        The workbook's sheet that holds the arcs. By default, the first with a header for arcs.

    Returns
    -------
    networkx.Graph
        Labels are text, and lengths are stored exactly as `weight`.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.
    TooLargeError
        If the input is past a limit, which the message states.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> from io import StringIO
    >>> tl.read_network(StringIO("From;To;Length (km)\\n007;Mill;1,5")).edges["007", "Mill"]
    {'weight': Fraction(3, 2)}
    """
    file = arcs if hasattr(arcs, "columns") else load(arcs, "arcs")
    wanted = Wanted(source, target, length)
    tests = header_tests(wanted, node)
    unused: dict[str, object] = {"sheet": sheet, "encoding": encoding}
    if isinstance(file, Upload) and is_graphml(file):
        name = file.name
        kind = "GraphML file"
        G, doubts = graphml_network(file, length)
        unused |= {"source": source, "target": target}
    else:
        table = read_table(file, "arcs", tests, encoding, sheet)
        name = table.name
        kind = table.kind
        G, doubts = table_network(table, wanted)
        unused.pop({"CSV file": "encoding", "workbook": "sheet"}.get(kind, ""), None)
    warn_of(name, doubts)
    if nodes is not None:
        table = headed(read_table(_with_index(nodes) if node == "" else nodes, "nodes", tests, encoding))
        labels = label_column(table, node)
        G = with_nodes(G, nodes_in(table, labels, attribute_columns(table, labels), G))
        warn_of(table.name, [*table.doubts, *node_doubts(table, labels, node)])
        unused.pop("encoding" if table.kind == "CSV file" else "", None)
    elif node is not None:
        warn("There is no table of nodes, so node= had no effect.")
    if ignored := [f"{argument}=" for argument, value in unused.items() if value is not None]:
        warn(f"{name} is a {kind}, so {listing(ignored)} had no effect.")
    require_arcs(G, name)
    return G


def _with_index(source: Any) -> Any:
    """A DataFrame's index as a nameless first column, as its CSV file would have it."""
    return source.rename_axis("").reset_index() if hasattr(source, "columns") else source


def header_tests(wanted: Wanted, node: str | int | None) -> dict[str, HeaderTest]:
    return {"arcs": wanted.is_header, "nodes": partial(is_header, node)}


def require_arcs(G: nx.Graph, name: str) -> None:
    if not G.edges and len(G) != 1:
        raise InputError(f"{name} has a header but no arcs. Add a line for each arc.")


def with_nodes(G: nx.Graph, attributes: Mapping[str, Mapping[str, object]]) -> nx.Graph:
    """A copy with these nodes first, in their order. What they do not give is kept."""
    ordered = nx.empty_graph(list(attributes))
    ordered.update(G)
    nx.set_node_attributes(ordered, attributes)
    return ordered
