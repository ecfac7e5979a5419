"""The headers that are read quietly, and the guesses that are made, always with a warning, at any others."""

import re
from collections.abc import Collection, Mapping, Sequence

from ..basics.numerals import is_numeral

# The closed lists, which docs/reference.md prints.
STARTS = ("from", "from node", "from bus", "source", "start", "u", "parent")
ENDS = ("to", "to node", "to bus", "target", "end", "v", "child")
LENGTHS = ("length", "length km", "length m", "distance", "km", "weight")
NODES = ("node", "node id", "id", "name")
QUANTITIES = ("demand", "cost", "penalty", "radius", "reach", "times", "limit", "x", "y")
IN_SERVICE = ("in service", "out of service", "status", "active", "enabled", "open", "closed")
ONE_WAY = ("one way", "directed", "direction")
UNITS = ("unit", "units")

# A wrong guess costs a warning, so these need no mending. A change to them would change what existing files give.
LIKE_A_START = {"from", "source", "src", "start", "origin", "tail", "parent", "u", "i", "1", "a", "von"}
LIKE_AN_END = {"to", "target", "dst", "dest", "destination", "end", "head", "child", "v", "j", "2", "b", "nach"}
LIKE_A_NODE = {"node", "id", "name", "label", "vertex", "bus", "site", "place", "town", "village", "city", "knoten"}
LIKE_A_LENGTH = re.compile(r"\b(len|leng|length|länge|laenge|dist|distance|(?<!sq )(km|miles|meters|metres|feet))\b")

BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")


def key(header: str) -> str:
    """A header without its case, spacing and unit.

    >>> key("From_Node"), key("Demand (kW)")
    ('fromnode', 'demand')
    """
    return re.sub(r"[\s_.#:-]", "", BRACKETS.sub("", header).casefold())


def is_listed(header: str, names: Collection[str]) -> bool:
    if names in (STARTS, ENDS) and BRACKETS.search(header):  # a node has no unit, so `Start (km)` is something else
        return False
    return key(header) in map(key, names)


def attribute_name(header: str) -> str:
    """`Demand (kW)` is `demand`. Names that the package does not use stay as typed."""
    return key(header) if key(header) in QUANTITIES else header


def is_arcs_header(cells: Sequence[str]) -> bool:
    # With a number in it, a row such as `u,v,2` is an arc.
    return all(end_columns(cells)) and not any(map(is_numeral, cells))


def is_nodes_header(cells: Sequence[str]) -> bool:
    return key(cells[0]) == "node" or (bool(node_columns(cells)) and not any(map(is_numeral, cells)))


def end_columns(cells: Sequence[str]) -> tuple[list[int], list[int]]:
    """The likeliest columns for each end of an arc: `from`, and also `From node`, `source_id` or `Bus1`."""
    keys = [key(cell) for cell in cells]
    cores = [re.sub("node|bus|vertex|city|town|id|name", "", word) for word in keys]
    if "0" in cores and "2" not in cores:  # bus0 and bus1
        cores = [{"0": "1", "1": "2"}.get(core, core) if core != word else core for core, word in zip(cores, keys)]
    labels = {"1", "2"}  # far more often nodes than headers
    if not any(LIKE_A_LENGTH.search(_words(cell)) for cell in cells):
        labels |= {"a", "b"}

    def likeliest(names: set[str], plain: str) -> list[int]:
        found = [k for k, core in enumerate(cores) if core in names and keys[k] not in labels]
        # `UID`, `A` and `B` usually mean something else, so they count only where nothing better is on offer.
        return _best({k: [keys[k] == plain, keys[k] not in ("uid", "a", "b"), keys[k] == "uid", True] for k in found})

    return likeliest(LIKE_A_START, "from"), likeliest(LIKE_AN_END, "to")


def node_columns(cells: Sequence[str]) -> list[int]:
    """The columns named `node`, or else the first with a name of that kind."""
    named = [column for column, cell in enumerate(cells) if key(cell) == "node"]
    return named or [column for column, cell in enumerate(cells) if key(cell).removeprefix("node") in LIKE_A_NODE][:1]


def length_columns(columns: Sequence[tuple[str, Sequence[object]]]) -> list[int]:
    """Of columns given by their headers and values, the likeliest to hold the lengths."""
    signs = {}
    for k, (header, values) in enumerate(columns):
        whole = key(header).removeprefix("arc")
        first = _words(header).partition(" ")[0]
        signs[k] = [
            whole in ("length", "len", "länge", "laenge"),
            first in ("length", "len", "länge", "laenge"),
            whole in ("distance", "dist"),
            first in ("distance", "dist"),
            whole == "weight" and len(set(map(str, values))) > 1,  # some programs write a weight of 1 on every arc
            bool(LIKE_A_LENGTH.search(_words(header))),
            first == "weight",
            first in ("cost", "time"),
            is_listed(header, LENGTHS),
        ]
    return _best(signs)


def _best(signs: Mapping[int, Sequence[bool]]) -> list[int]:
    """The columns that show the earliest sign that any shows. More than one is a tie."""
    ranks = {column: shown.index(True) for column, shown in signs.items() if any(shown)}
    best = min(ranks.values(), default=0)
    return [column for column, rank in ranks.items() if rank == best]


def _words(header: str) -> str:
    """The words of a header.

    >>> _words("Shape_Length"), _words("RoadLength2 (km)")
    ('shape length', 'road length 2 km')
    """
    return " ".join(re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header))).casefold()
