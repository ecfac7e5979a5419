"""A network as two tables that read back unchanged."""

import math
import os
import warnings
from collections.abc import Iterable, Sequence
from decimal import Decimal
from numbers import Integral, Real
from pathlib import Path
from typing import Any

from ..errors import InputError, listing
from ..network import Node, checked_graph, require_simple
from ..numbers import Extended, extended, show
from .cells import text_cell
from .headers import QUANTITIES, attribute_header
from .nodes import attribute_cell
from .numerals import MOST_CHARACTERS
from .sources import NOT_TEXT, require_small
from .storing import save_files


def write_network(
    G: Any,
    arcs: str | os.PathLike[str],
    nodes: str | os.PathLike[str] | None = None,
    *,
    weight: str | None = "weight",
    overwrite: bool = False,
) -> None:
    """Save a network as the CSV files that `read_network` reads. An existing file is kept unless `overwrite` is true.

    Labels are saved as text. Attributes that the files have no place for are left out with a warning.
    """
    texts = {_path(arcs, "arcs"): _arcs_text(G, weight)}
    if nodes is None:
        for node in (node for node, degree in G.degree if degree == 0):
            raise InputError(f'Node {node!r} is on no arc, so it needs a nodes file. Pass nodes="nodes.csv".')
    elif _path(nodes, "nodes") in texts:
        raise InputError(f"The arcs and the nodes would both go to {nodes}. Give each file its own name.")
    else:
        texts[Path(nodes)] = _nodes_text(G)
    contents = {path: encoded(text) for path, text in texts.items()}
    for path, content in contents.items():
        require_small(str(path), content)
    _warn_of_omissions(G, weight, has_nodes_file=nodes is not None)
    save_files(contents, overwrite)


def network_texts(G: Any, weight: str | None = "weight") -> tuple[str, str]:
    """The text of the arcs file and of the nodes file."""
    texts = _arcs_text(G, weight), _nodes_text(G)
    _warn_of_omissions(G, weight, has_nodes_file=True)
    return texts


def table_text(rows: Iterable[Sequence[object]]) -> str:
    """CSV with exact numbers, and with text that no spreadsheet runs as a formula. None is an empty cell.

    >>> table_text([["=1+1", 0.1 + 0.2, None, -5]])
    "'=1+1,0.3,,-5\\n"
    """
    return "".join(",".join(map(_cell, row)) + "\n" for row in rows)


def encoded(text: str) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel shows Müller as MÃ¼ller."""
    return text.encode("utf-8-sig")


def _path(given: object, role: str) -> Path:
    if not isinstance(given, str | os.PathLike) or "\0" in str(given):
        raise InputError(f'`{role}` is not a path. Pass the name of a file, such as "{role}.csv".')
    return Path(given)


def _arcs_text(G: Any, weight: str | None) -> str:
    require_simple(G)
    if len(G) == 0:
        raise InputError("The network has no nodes. Add at least one.")
    named: dict[str, Node] = {}
    for node in G:
        if (other := named.setdefault(str(node), node)) is not node:
            raise InputError(f"Nodes {other!r} and {node!r} would both be saved as {node}. Rename one of them.")
    has_lengths = weight is not None and any(data for _, _, data in G.edges(data=True))
    rows = [("from", "to", "length"), *((str(u), str(v), length) for u, v, length in checked_graph(G, weight).arcs)]
    return table_text(row if has_lengths else row[:2] for row in rows)


def _nodes_text(G: Any) -> str:
    rows = [(str(node), _node_cells(node, data)) for node, data in G.nodes(data=True)]
    first_seen: dict[str, tuple[str, object]] = {}
    for label, cells in rows:
        for header, value in cells.items():
            other, other_value = first_seen.setdefault(header, (label, value))
            if isinstance(value, str) != isinstance(other_value, str):
                raise InputError(
                    f"Attribute {header!r} mixes numbers and text, at nodes {other!r} and {label!r}. Use one kind."
                )
    if "x" in first_seen and first_seen.keys() & {"'x", "'y"}:
        raise InputError("The nodes have `pos`, which is saved as x and y, and also an attribute x or y. Remove one.")
    lines = ([label, *map(cells.get, first_seen)] for label, cells in rows)
    return table_text([["node", *first_seen], *lines])


def _node_cells(node: Node, data: dict[object, Any]) -> dict[str, object]:
    """A node's values by their headers."""
    cells: dict[str, object] = {}
    for name, value in data.items():
        what = f"Attribute {name!r} of node {node!r}"
        if not isinstance(name, str):
            raise InputError(f"{what} has a name that is not text. Rename it.")
        if name == "pos":
            try:
                x, y = value
            except (TypeError, ValueError):
                raise InputError(f"{what} is {value!r}. Give a pair (x, y), or remove it.") from None
            cells |= {"x": _signed(x, what), "y": _signed(y, what)}
        elif isinstance(value, str) and name not in QUANTITIES:
            cells[attribute_header(name)] = attribute_cell(value)
        else:
            cells[attribute_header(name)] = _signed(value, what)
    return cells


def _signed(value: Any, what: str) -> Extended:
    """As `extended`, but a coordinate may well be negative."""
    if not _is_number(value):
        raise InputError(f"{what} is {value!r}, which the file cannot hold. Make it a number, or remove it.")
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Decimal):  # its minus sign would round
        return extended(value.copy_abs(), what) * (-1 if value.is_signed() else 1)
    return -extended(-value, what) if value < 0 else extended(value, what)


def _is_number(value: object) -> bool:
    return isinstance(value, Real | Decimal) and not isinstance(value, bool)


def _cell(value: object) -> str:
    if _is_number(value):
        return _numeral(_signed(value, "A number in the table"))
    if found := NOT_TEXT.search(text := str(value)):
        raise InputError(f"{text!r} contains {found[0]!r}, which a CSV file cannot hold. Remove that character.")
    return "" if value is None else text_cell(text)


def _numeral(number: Extended) -> str:
    if isinstance(number, float):
        return str(number)
    # The size comes first because Python refuses to print a very long int.
    if max(abs(number.numerator), number.denominator).bit_length() <= MOST_CHARACTERS * math.log2(10):
        for text in (show(number), str(number)):
            if len(text) <= MOST_CHARACTERS:
                return text
    raise InputError(f"A number is longer than the limit of {MOST_CHARACTERS:,} characters. Round it.")


def _warn_of_omissions(G: Any, weight: str | None, has_nodes_file: bool) -> None:
    omitted = [f"arc attribute {name!r}" for _, _, data in G.edges(data=True) for name in data if name != weight]
    omitted += [f"graph attribute {name!r}" for name in G.graph]
    if not has_nodes_file:
        omitted += [f"node attribute {name!r}" for _, data in G.nodes(data=True) for name in data]
    if omitted:
        held = "arcs, lengths and node attributes" if has_nodes_file else "arcs and lengths, unless you pass `nodes`"
        warnings.warn(f"Not saved: {listing(dict.fromkeys(omitted))}. The files hold only {held}.", stacklevel=3)
