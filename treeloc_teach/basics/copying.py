"""From the user's networkx graph to a `Network`, refusing whatever the solvers cannot take."""

import math
import operator
import re
import unicodedata
from collections.abc import Mapping, Sequence
from contextlib import suppress
from numbers import Real
from typing import Any

import networkx as nx

from . import limits
from .errors import InputError, NotATreeError, warn
from .measured import as_given, measured
from .network import XY, Arc, Network, Node
from .numbers import Number, is_exact
from .wording import listing


def checked_graph(G: nx.Graph, weight: str | None = None) -> Network:
    """Copy any simple graph. Unlike a network to locate on, it may be disconnected or empty."""
    require_graph(G)
    _require_simple(G, weight)
    arcs = list(iter(G.edges(data=True)))  # given the view itself, list() would walk it twice to learn its length
    given = arc_lengths(arcs, weight)
    lengths = tuple([Arc(u, v, _length(u, v, value, weight)) for (u, v, _), value in zip(arcs, given)])
    return Network(tuple(G), lengths, positions_of(G))


def as_graph(network: Network) -> nx.Graph:
    """The way back: a new graph that the public functions take."""
    graph = nx.empty_graph(network.nodes)
    graph.add_weighted_edges_from((u, v, as_given(length)) for u, v, length in network.arcs)
    return graph


def nonempty_graph(G: nx.Graph, weight: str | None) -> Network:
    graph = checked_graph(G, weight)
    if not graph.nodes:
        raise InputError("The network has no nodes. Add at least one.")
    return graph


def checked_network(G: nx.Graph, weight: str | None = "weight") -> Network:
    """Copy a networkx graph, refusing anything that is not a connected network with sound lengths."""
    network = nonempty_graph(G, weight)
    reached = network.rooted.depth
    if apart := [node for node in network.nodes if node not in reached]:
        spelled = {_spelling(node): node for node in reached}
        twin = next((node for node in apart if _spelling(node) in spelled), None)
        advice = "Join the pieces with an arc, or solve each piece on its own."
        if twin is not None:
            advice = f"If {spelled[_spelling(twin)]!r} and {twin!r} are one place, spell them alike."
        raise NotATreeError(f"There is no path between nodes {network.nodes[0]!r} and {apart[0]!r}. {advice}")
    return network


def _length(u: Node, v: Node, value: object, weight: str | None) -> Number:
    """Naming an arc takes longer than checking it, so the name is made only if it may be needed."""
    if is_exact(value):
        return value
    if isinstance(value, str):
        raise InputError(
            f"The length of arc {u!r}–{v!r} is {value!r}, which is not a number. {_conversion(weight)} reads text."
        )
    return measured(value, f"The length of arc {u!r}–{v!r}")


def _spelling(node: Node) -> str:
    """What is left of a label without case, accents, spaces, punctuation, and zeros that pad a number."""
    plain = re.sub(r"(?<!\d)0+(?=\d)|\.0+$", "", unicodedata.normalize("NFKD", str(node)).casefold())
    return "".join(filter(str.isalnum, plain))


def require_graph(G: nx.Graph) -> None:
    if not isinstance(G, nx.Graph):
        way = (
            "Read a table with tl.read_network"
            if hasattr(G, "columns") or isinstance(G, str)
            else "Build one with nx.Graph"
        )
        raise InputError(f"The network must be a networkx.Graph, not a {type(G).__name__}. {way}().")
    limits.NODES.require(len(G))
    if G.is_multigraph() or len(G) ** 2 > limits.ARCS.most:  # counting takes time, and a small graph has few arcs
        limits.ARCS.require(G.number_of_edges())
    for node in G:
        if type(node) not in (str, int) and is_missing(node):
            ends = next((f"Arc {other!r}–{node!r}" for other in nx.all_neighbors(G, node)), f"Node {node!r}")
            raise InputError(
                f"{ends} has a missing value for a label, as from an empty cell. Drop that row, or fill it."
            )


def is_missing(value: object) -> bool:
    """None, NaN, and pandas' NA and NaT."""
    return (
        value is None or type(value).__name__ in ("NAType", "NaTType") or (isinstance(value, Real) and value != value)
    )


def _require_simple(G: nx.Graph, weight: str | None) -> None:
    conversion = _conversion(weight)
    if G.is_directed():
        raise InputError(f"The network is directed, but arcs here run both ways. Pass {conversion}, which joins them.")
    for node in nx.nodes_with_selfloops(G):
        raise InputError(f"Arc {node!r}–{node!r} is a loop. Pass {conversion}, which drops loops.")
    for u, v in G.edges() if G.is_multigraph() else ():
        if G.number_of_edges(u, v) > 1:
            raise InputError(f"There are parallel arcs {u!r}–{v!r}. Pass {conversion}, which keeps the shortest.")


def _conversion(weight: str | None) -> str:
    """The call that tidies a graph by the caller's own lengths. By other lengths it would keep other arcs."""
    return "tl.as_network(G)" if weight in (None, "weight") else f'tl.as_network(G, weight="{weight}")'


def arc_lengths(arcs: Sequence[tuple[Node, Node, Mapping[Any, object]]], weight: str | None) -> list[object]:
    """Each arc's length, as the user gave it."""
    if not isinstance(weight, str | None) and not any(weight is name for _, _, data in arcs for name in data):
        raise InputError(f"`weight` is {weight!r}. Give the name of an arc attribute, or None for unit lengths.")
    if weight is None or not any(data for _, _, data in arcs):
        if arcs and weight not in (None, "weight"):
            warn(f"No arc has the attribute {weight!r}, so every length is 1. Set it, or pass weight=None for that.")
        return [1] * len(arcs)
    for u, v, data in arcs:
        if weight not in data:
            sure = [f'weight="{name}"' for name in data if str(name).casefold() in ("length", "distance")]
            if any(weight in other for _, _, other in arcs):
                advice = "Give it a length."
            else:
                advice = f"Pass {' or '.join(sure)}." if sure else "Name the one with the lengths as `weight`."
                advice += " Only if all arcs are equally long, pass weight=None."
            raise InputError(
                f"Arc {u!r}–{v!r} has no attribute {weight!r} (its attributes: {listing(map(repr, data), 12)}). "
                f"{advice}"
            )
    return [data[weight] for _, _, data in arcs]


def positions_of(G: nx.Graph) -> tuple[XY, ...] | None:
    """Every node's place on the map, or None. Positions only serve pictures, so a bad one never stops a solver."""
    for names in (("pos",), ("x", "y"), ("X", "Y"), ("x_coord", "y_coord"), ("lon", "lat")):
        with suppress(KeyError, TypeError, ValueError, OverflowError):
            positions = tuple((float(x), float(y)) for x, y in map(operator.itemgetter(*names), G.nodes.values()))
            if all(math.isfinite(x) and math.isfinite(y) for x, y in positions):
                return positions
    return None
