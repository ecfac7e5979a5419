"""Reading the arguments that name nodes, or that give a number to each node."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from difflib import get_close_matches
from itertools import pairwise
from numbers import Real
from typing import Any, SupportsFloat, TypeAlias, TypeVar

import networkx as nx
import numpy as np

from .errors import InputError, warn
from .network import Node
from .numbers import Extended, Number, show
from .places import ANYWHERE, Anywhere
from .wording import listing

T = TypeVar("T")
PerNode: TypeAlias = SupportsFloat | Mapping[Any, SupportsFloat] | str
Places: TypeAlias = Iterable[Node] | Anywhere | None
_FROM_FLAGS = "[v for v, flag in zip(G, flags) if flag] or, by node, [v for v, flag in flags.items() if flag]."
METHODS = ("chapter", "milp")


def require_node(G: nx.Graph, node: object, where: str) -> None:
    if _is_flag(node) and not any(map(_is_flag, G)):  # Python would take True for node 1
        raise InputError(f"`{where}` holds {node}, which is no node. Pass the nodes themselves: {_FROM_FLAGS}")
    if node not in G:
        by_text = {str(known): known for known in G}
        close = get_close_matches(str(node), by_text, n=1)
        advice = f"Did you mean {by_text[close[0]]!r}?" if close else f"Its nodes are {listing(map(repr, G))}."
        raise InputError(f"`{where}` names {node!r}, which is not a node of the network. {advice}")


def chosen_nodes(G: nx.Graph, nodes: Places, name: str) -> tuple[Node, ...]:
    """A subset of the nodes, in the graph's own order, so that passing a set gives repeatable results."""
    if nodes is None:
        return tuple(G)
    if nodes is ANYWHERE:
        what = "existing facilities" if name == "existing" else name
        raise InputError(f"This problem needs its {what} at nodes, so `{name}` cannot be tl.ANYWHERE. List the nodes.")
    if isinstance(nodes, str) or not isinstance(nodes, Iterable) or getattr(nodes, "ndim", 1) == 0:
        raise InputError(f"`{name}` must be a collection of nodes. For one node, write {name}=[{nodes!r}].")
    if hasattr(nodes, "columns"):
        raise InputError(f'`{name}` is a whole table. Pass the column that names the nodes, such as table["node"].')
    listed = list(nodes)
    doubts = list(_doubts(G, nodes, listed, name))
    for node in listed:
        require_node(G, node, name)
    if doubts:
        warn(doubts[0])
    chosen = set(listed)
    return tuple(node for node in G if node in chosen)


def _doubts(G: nx.Graph, nodes: Any, listed: Sequence[Node], name: str) -> Iterator[str]:
    """The ways in which a collection of nodes may have been meant otherwise, the likeliest first."""
    marks: Sequence[object] = []
    if isinstance(nodes, Mapping):
        marks = list(nodes.values())
    elif len(listed) == len(G) > 2:
        marks = listed
    if all(isinstance(mark, Real | np.bool_) and mark in (0, 1) for mark in marks) and 0 in marks:
        doubt = f"`{name}` looks like a yes or no for each node. Pass the nodes themselves: {_FROM_FLAGS}"
        if any(map(_is_flag, marks)):
            raise InputError(doubt)
        yield doubt  # 0 and 1 may well be nodes
    if is_series(nodes) and nodes.index.name and all(v in G for v in nodes.index) and set(nodes.index) != set(listed):
        yield f"`{name}` was read from the Series' values. If its index holds the nodes, pass {name}=series.index."
    if name == "clients":
        repeated = [v for v, times in Counter(v for v in listed if v in G).items() if times > 1]
        if repeated:
            yield (
                f"`clients` lists {listing(map(repr, repeated))} more than once, but a client counts only once. "
                "To make it count for more, give it a higher `demand` or, in covering, a higher `penalty`."
            )


def per_node(
    G: nx.Graph, given: Any, name: str, nodes: Sequence[Node], read: Callable[[object, str], T]
) -> Mapping[Node, T]:
    """A value for each of `nodes`, from one number, a mapping, a pandas Series, or the name of a node attribute."""
    values = _by_node(G, given, name)
    if values is None:
        return dict.fromkeys(nodes, read(given[()] if isinstance(given, np.ndarray) else given, f"The {name}"))
    for node in nodes:
        if node not in values and isinstance(given, str):
            advice = _other_attribute(G.nodes[node], given, name)
            raise InputError(f"Node {node!r} has no attribute {given!r} to give its {name}. {advice}")
        if node not in values:
            raise InputError(f"Node {node!r} has no entry in `{name}`. Add one.")
    return {node: read(values[node], f"The {name} of node {node!r}") for node in nodes}


def _other_attribute(data: Mapping[object, object], given: str, name: str) -> str:
    """`read_network` files a column such as "Cost (€)" under the package's own word for it."""
    word = re.sub(r"\s*[(\[].*", "", given).strip().casefold()
    if word in data:
        return f'It has {word!r}, which is what read_network calls such a column. Pass {name}="{word}".'
    return f"Set it, or pass `{name}` as a number or a mapping."


def with_fallbacks(
    G: nx.Graph,
    given: Any,
    name: str,
    demand: Mapping[Node, Number],
    read: Callable[[object, str], Extended],
    default: Extended,
) -> dict[Node, Extended]:
    """As `per_node`, but a client with no demand needs no value. A lab may give it demand, so it gets the largest."""
    own = _by_node(G, given, name)
    needed = per_node(
        G, given if own is None or isinstance(given, str) else own, name, [v for v in demand if demand[v]], read
    )
    values = dict.fromkeys(demand, max(needed.values(), default=default)) | dict(needed)
    for v in values.keys() - needed.keys():
        with suppress(InputError):
            values[v] = read(given if own is None else own.get(v), "")
    return values


def checked_method(method: str) -> str:
    if method not in METHODS:
        raise InputError(f'There is no method {method!r}. Leave it out for the chapter\'s algorithm, or pass "milp".')
    return method


def require_equal_costs(cost: Mapping[Node, Number], reason: str, advice: str = 'pass method="milp"') -> None:
    for (u, first), (v, second) in pairwise(cost.items()):
        if first != second:
            raise InputError(
                f"Site {u!r} costs {show(first)} and site {v!r} costs {show(second)}. {reason}. "
                f"Give one cost for all, or {advice}."
            )


def _by_node(G: nx.Graph, given: Any, name: str) -> Mapping[Node, object] | None:
    """None stands for one number."""
    if isinstance(given, str):
        return {node: data[given] for node, data in G.nodes(data=True) if given in data}
    if hasattr(given, "columns"):
        raise InputError(f'`{name}` is a whole table. Pass one column by node: table.set_index("node")["{name}"].')
    if is_series(given):
        pairs = list(zip(given.index, given.array))  # its own items() would turn a float32 into a longer float
        if type(given.index).__name__ == "RangeIndex" and not given.index.name and list(given.index) != list(G):
            by_node = f'table.set_index("node")["{name}"]'
            if not all(label in G for label in given.index):
                raise InputError(f"`{name}` is indexed by row numbers, and not by nodes. Pass {by_node}.")
            warn(f"The row numbers of `{name}` were taken for nodes. If they are not, pass {by_node}.")
    elif hasattr(given, "items") or isinstance(given, nx.classes.reportviews.NodeDataView):
        pairs = list(given.items() if hasattr(given, "items") else given)
    elif isinstance(given, Iterable) and getattr(given, "ndim", 1) != 0:
        raise InputError(
            f"`{name}` is a {type(given).__name__}, which does not say which node gets which value. Pass one number, "
            "the name of a node attribute, or a mapping, such as dict(zip(nodes, values))."
        )
    else:
        return None
    values: dict[Node, object] = {}
    for node, value in pairs:
        require_node(G, node, name)
        if node in values:
            raise InputError(
                f"`{name}` gives node {node!r} two values, {values[node]} and {value}. Keep one, or add them up."
            )
        values[node] = value
    return values


def is_series(thing: object) -> bool:
    """Without importing pandas, which is optional."""
    return hasattr(thing, "index") and hasattr(thing, "array")


def _is_flag(thing: object) -> bool:
    return isinstance(thing, bool | np.bool_)


def checked_flag(value: object, name: str) -> bool:
    if not (isinstance(value, int | np.bool_) and value in (0, 1)) and value is not None:
        raise InputError(f"`{name}` is {value!r}. Give True or False.")
    return bool(value)
