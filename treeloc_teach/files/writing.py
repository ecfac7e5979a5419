"""A network as two tables that read back unchanged, and a plan as a table for a spreadsheet."""

from __future__ import annotations

import math
import os
import re
import unicodedata
from collections.abc import Iterable, Sequence
from decimal import Decimal
from numbers import Real
from pathlib import Path
from typing import Any

import networkx as nx

from ..basics.copying import nonempty_graph
from ..basics.errors import InputError, warn
from ..basics.network import Node
from ..basics.numbers import FLOAT_DIGITS, Extended, Measured, extended, rounding, show
from ..basics.numerals import MOST_CHARACTERS
from ..basics.results import TABLE_COLUMNS, Plan
from ..basics.values import checked_flag
from ..basics.wording import listing
from .cells import text_cell
from .headers import QUANTITIES, attribute_name, key
from .nodes import attribute_cell
from .storing import save_files

NOT_TEXT = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]")
MOST_DIGITS = MOST_CHARACTERS // 5  # so that a fraction, written out as a decimal, is still short enough to read back
NOT_CSV = re.compile(r"\.(xls[xmb]?|ods|graphml|gml|gexf|xml|(geo)?json|shp|gpkg|parquet|html|pdf|zip|gz)", re.I)


def write_network(
    G: nx.Graph,
    arcs: str | os.PathLike[str],
    nodes: str | os.PathLike[str] | None = None,
    *,
    weight: str | None = "weight",
    overwrite: bool = False,
) -> None:
    """Save a network as the CSV files that `read_network` reads.

    Labels are saved as text. Attributes that the files have no place for are left out with a warning.

    Parameters
    ----------
    G : networkx.Graph
        The network.
    arcs : path
        Where the arcs go.
    nodes : path, optional
        Where the nodes and their attributes go.
    weight : str or None, default "weight"
        The arc attribute that holds lengths. With None, or no arc data at all, every arc has length 1.
    overwrite : bool, default False
        Whether to replace files that exist.

    Returns
    -------
    None
        Either all the files are written, or none is.

    Raises
    ------
    InputError
        If a file exists already or cannot be written, or a value would not read back.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> import pathlib, tempfile
    >>> path = pathlib.Path(tempfile.mkdtemp(), "arcs.csv")
    >>> tl.write_network(nx.path_graph("abc"), path)
    >>> list(tl.read_network(path).edges)
    [('a', 'b'), ('b', 'c')]
    """
    contents = {_path(arcs, "arcs"): arcs_file(G, weight)}
    omitted = [f"arc attribute {name!r}" for _, _, data in G.edges(data=True) for name in data if name != weight]
    if nodes is None:
        if len(G) == 1:
            raise InputError('A network of one node has no arcs, so it needs a nodes file. Pass nodes="nodes.csv".')
        omitted += [f"node attribute {name!r}" for _, data in G.nodes(data=True) for name in data]
    elif _path(nodes, "nodes") in contents:
        raise InputError(f"The arcs and the nodes would both go to {nodes}. Give each file its own name.")
    else:
        contents[Path(nodes)] = nodes_file(G)
    save_files(contents, checked_flag(overwrite, "overwrite"))
    if omitted:
        held = "The arcs file holds only lengths, and node attributes need a nodes file."
        warn(f"Not saved: {listing(dict.fromkeys(omitted))}. {held}")


def write_plan(plan: Plan[Any], path: str | os.PathLike[str], *, overwrite: bool = False) -> None:
    """Save a plan's `.table()` as a CSV file that is safe to open in a spreadsheet.

    Distances are decimals, since a spreadsheet takes 3/2 for a date. One that never ends is rounded to 12 digits. A
    label that a spreadsheet would run, such as =1+1, is written after an apostrophe.

    Parameters
    ----------
    plan : solution
        What a solver of a location problem returned.
    path : path
        Where the table goes.
    overwrite : bool, default False
        Whether to replace a file that exists.

    Returns
    -------
    None

    Raises
    ------
    InputError
        If the file exists already or cannot be written, or the plan has no table.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> import pathlib, tempfile
    >>> path = pathlib.Path(tempfile.mkdtemp(), "plan.csv")
    >>> tl.write_plan(tl.p_median(nx.path_graph("abc"), 1), path)
    >>> path.read_text(encoding="utf-8-sig").splitlines()[:3]
    ['kind,name,served_by,distance', 'facility,b,,', 'client,a,b,1']
    """
    if not isinstance(plan, Plan):
        raise InputError(f"`plan` is a {type(plan).__name__}. Pass the result of a solver such as tl.cover.")
    save_files({_path(path, "path"): plan_file(plan)}, checked_flag(overwrite, "overwrite"))


def table_file(rows: Iterable[Sequence[object]]) -> bytes:
    """CSV with exact numbers, and with text that no spreadsheet runs as a formula. None is an empty cell.

    It has a byte-order mark, without which Excel shows Müller as MÃ¼ller.

    >>> table_file([["=1+1", 0.1 + 0.2, None, -5]]).decode("utf-8-sig")
    "'=1+1,0.3,,-5\\n"
    """
    return "".join(",".join(map(_cell, row)) + "\n" for row in rows).encode("utf-8-sig")


def arcs_file(G: nx.Graph, weight: str | None = "weight") -> bytes:
    nonempty_graph(G, weight)
    named: dict[str, Node] = {}
    for node in G:
        if (other := named.setdefault(unicodedata.normalize("NFC", str(node)), node)) is not node:
            raise InputError(f"Nodes {other!r} and {node!r} would both be saved as {node}. Rename one of them.")
        if len(G) > 1 and not G[node]:
            raise InputError(f"Node {node!r} is on no arc, and the files cannot hold it. Join it, or remove it.")
    has_lengths = weight is not None and any(data for _, _, data in G.edges(data=True))
    rows = [("from", "to", "length"), *((str(u), str(v), data.get(weight)) for u, v, data in G.edges(data=True))]
    return table_file(row if has_lengths else row[:2] for row in rows)


def nodes_file(G: nx.Graph) -> bytes:
    rows = {str(node): _node_cells(node, data) for node, data in G.nodes(data=True)}
    headers = list(dict.fromkeys(header for cells in rows.values() for header in cells))
    return table_file([["node", *headers], *([label, *map(cells.get, headers)] for label, cells in rows.items())])


def _path(given: object, role: str) -> Path:
    if not isinstance(given, str | os.PathLike) or "\0" in str(given):
        raise InputError(f'`{role}` is not a path. Pass the name of a file, such as "{role}.csv".')
    if NOT_CSV.fullmatch(suffix := Path(given).suffix):
        raise InputError(f"{given} would hold CSV, and not what {suffix} stands for. End its name with .csv.")
    return Path(given)


def _node_cells(node: Node, data: dict[object, Any]) -> dict[str, object]:
    """A node's values by their headers."""
    cells: dict[str, object] = {}
    for name, value in data.items():
        what = f"Attribute {name!r} of node {node!r}"
        if name == "pos":
            try:
                x, y = value
            except (TypeError, ValueError):
                raise InputError(f"{what} is {value!r}. Give a pair (x, y), or remove it.") from None
            cells |= {"x": _signed(x, what), "y": _signed(y, what)}
        elif not isinstance(name, str) or attribute_name(name) != name or key(name) == "node":
            raise InputError(f"{what} would not read back under that name. Rename it.")
        elif name in ("x", "y") and "pos" in data:
            raise InputError(f"{what} clashes with `pos`, which is saved as x and y. Remove one.")
        else:
            is_text = isinstance(value, str) and name not in QUANTITIES
            cells[name] = attribute_cell(value) if is_text else _signed(value, what)
    return cells


def _signed(value: Any, what: str) -> Extended:
    """As `extended`, but a coordinate may well be negative."""
    if isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise InputError(f"{what} is {value!r}, which the file cannot hold. Make it a number, or remove it.")
    if isinstance(value, Measured):
        return value
    size = abs(value)
    number = extended(size, what)
    if rounding(size) and not math.isclose(number, size, rel_tol=1e-15):
        number = Measured(repr(float(size)))  # all its digits, which tell the reader that it was measured
    return type(number)(-number) if value < 0 else number


def _cell(value: object) -> str:
    if isinstance(value, Real | Decimal):
        number = _signed(value, "A number in the table")
        if isinstance(number, float):
            return str(number)
        if max(abs(number.numerator), number.denominator) >= 10**MOST_DIGITS:
            raise InputError(f"A number has more than {MOST_DIGITS} digits. Round it.")
        return show(number)
    if found := NOT_TEXT.search(text := str(value)):
        raise InputError(f"{text!r} contains {found[0]!r}, which a CSV file cannot hold. Remove that character.")
    return "" if value is None else text_cell(text)


def plan_file(plan: Plan[Any]) -> bytes:
    records = plan.table()
    header = list(records[0]) if records else TABLE_COLUMNS
    return table_file([header, *([_plan_cell(*item) for item in record.items()] for record in records)])


def _plan_cell(column: str, value: Any) -> object:
    if value is None:
        return None
    if column != "distance":
        return str(value)  # a label is text, even if it is a number
    if "/" in show(value):
        return FLOAT_DIGITS.divide(Decimal(value.numerator), Decimal(value.denominator))
    return value
