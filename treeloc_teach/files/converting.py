"""From any networkx graph to the simple undirected graph that the solvers take."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeAlias

import networkx as nx

from ..basics.copying import arc_lengths, positions_of, require_graph
from ..basics.errors import InputError
from ..basics.network import Node
from ..basics.numbers import Measured, exact
from ..basics.numerals import Notation, is_numeral
from ..basics.wording import counted, listing
from .columns import length_among
from .doubts import Doubt, warn_of
from .headers import QUANTITIES
from .rule import attribute_doubts, network_changes

GivenArc: TypeAlias = tuple[Node, Node, dict[Any, Any]]


def as_network(G: nx.Graph, *, weight: str | None = "weight") -> nx.Graph:
    """Turn any networkx graph into the simple, undirected graph that the solvers take.

    Arcs become two-way, the shortest of parallel arcs stays, and loops go. Lengths given as text are read, and all are
    stored as `weight`. `pos` comes from `x` and `y`. If that changes the network, one warning says how.

    Parameters
    ----------
    G : networkx graph of any kind
        Directed or not, with or without parallel arcs, as from OSMnx. It is never changed.
    weight : str or None, default "weight"
        The arc attribute with the lengths. If no arc has `weight`, the likeliest is taken, as in `read_network`.
        With None, every arc has length 1.

    Returns
    -------
    networkx.Graph
        A new graph, with the attributes of the nodes and of the arcs that stay.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.
    TooLargeError
        If the input is past a limit, which the message states.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> import warnings
    >>> streets = nx.MultiDiGraph([(1, 2, {"length": "80.5"}), (2, 1, {"length": "95"})])
    >>> with warnings.catch_warnings(action="ignore"):
    ...     tl.as_network(streets, weight="length").edges[1, 2]["weight"]
    Fraction(161, 2)
    """
    require_graph(G)
    doubts: list[Doubt] = []
    if weight == "weight" and weight not in arc_attributes(G):
        weight, doubts = likeliest_length(G, "the graph", "weight")
    network, doubts = converted(G, weight, doubts)
    warn_of("as_network", doubts)
    return network


def arc_attributes(G: nx.Graph) -> dict[Any, list[object]]:
    """Each attribute that any arc has, with a value for every arc, as the column of a table would give them."""
    arcs = [data for _, _, data in G.edges(data=True)]
    names = dict.fromkeys(name for data in arcs for name in data)
    return {name: [data.get(name, "") for data in arcs] for name in names}


def likeliest_length(G: nx.Graph, name: str, argument: str) -> tuple[str | None, list[Doubt]]:
    attributes = arc_attributes(G)
    columns = [(str(attribute), values) for attribute, values in attributes.items()]
    place = length_among(columns, f"Among the arc attributes of {name},", argument)
    taken = None if place is None else list(attributes)[place]
    unused = [str(attribute) for attribute in attributes if attribute != taken]
    return taken, list(attribute_doubts(taken, unused, argument))


def converted(G: nx.Graph, weight: str | None, doubts: Sequence[Doubt]) -> tuple[nx.Graph, list[Doubt]]:
    """The network, and the doubts with those that the conversion adds."""
    arcs = list(G.edges(data=True))
    given = arc_lengths(arcs, weight)
    lengths = _numbers(given, lambda k: f"The length of arc {arcs[k][0]!r}–{arcs[k][1]!r}")
    if any(data for _, _, data in arcs):
        arcs = [(u, v, {**data, "weight": length}) for (u, v, data), length in zip(arcs, lengths)]
    network = nx.Graph(**{name: value for name, value in G.graph.items() if isinstance(name, str)})
    network.add_nodes_from(G.nodes(data=True))

    changes = []
    if G.is_directed():
        one_way = sum(not G.has_edge(v, u) for u, v in set(G.edges()))
        changes.append(f"made the arcs two-way ({one_way} ran one way only)")
    changes += add_shortest(network, arcs)
    if any(isinstance(length, str) for length in given):
        changes.append("read lengths that were text")
    routine = list(_read_node_data(network))  # worth a word beside other changes, but no warning of their own
    if weight not in (None, "weight"):
        routine.insert(0, f"stored {weight!r} as 'weight'")
    if changes:
        changes += routine
    unused = [(str(name), values) for name, values in arc_attributes(G).items() if name != weight]
    return network, [*doubts, *network_changes(unused), *tidying(changes)]


def add_shortest(network: nx.Graph, arcs: Sequence[GivenArc]) -> list[str]:
    """Add the shortest arc between each two nodes, and no loop. Say what was lost, which a mere repeat is not."""
    unequal: dict[frozenset[Node], str] = {}
    loops = []
    for u, v, data in arcs:
        what = f"The length of arc {u!r}–{v!r}"
        length = exact(data.get("weight", 1), what)
        if u == v:
            loops.append(u)
            continue
        if network.has_edge(u, v):
            kept = network.edges[u, v].get("weight", 1)
            shortest = exact(kept, what)
            if length != shortest:
                unequal.setdefault(frozenset((u, v)), f"{u!r}–{v!r}")
            # Of two that differ only by a float's noise, the one without it is better.
            if length > shortest or (length == shortest and not isinstance(kept, Measured)):
                continue
            network.edges[u, v].clear()
        network.add_edges_from([(u, v, data)])
    changes = []
    if unequal:
        changes.append(f"kept the shortest of unequal arcs between the same two nodes ({listing(unequal.values(), 3)})")
    if loops:
        changes.append(f"dropped {counted(len(loops), 'loop')} (at {listing(map(repr, dict.fromkeys(loops)), 3)})")
    return changes


def tidying(changes: Sequence[str]) -> list[Doubt]:
    return [Doubt(f"Tidying {listing(changes, 9)}.")] if changes else []


def _read_node_data(network: nx.Graph) -> Iterator[str]:
    for name in sorted(QUANTITIES):
        texts = {v: text for v, text in network.nodes(data=name) if isinstance(text, str) and is_numeral(text)}
        if texts:
            numbers = _numbers(list(texts.values()), lambda _, name=name: f"The {name}")  # type: ignore[misc]
            nx.set_node_attributes(network, dict(zip(texts, numbers)), name)
            yield f"read {name!r} from text"
    if not any("pos" in data for data in network.nodes.values()) and (positions := positions_of(network)):
        nx.set_node_attributes(network, dict(zip(network, positions)), "pos")
        yield "took 'pos' from the coordinates"


def _numbers(values: Sequence[object], what: Callable[[int], str]) -> list[object]:
    """Text is read as in a file. Numbers stay as they are."""
    notation = Notation([value for value in values if isinstance(value, str)], ",")
    numbers = list(values)
    for k, value in enumerate(values):
        try:
            numbers[k] = notation.number(value) if isinstance(value, str) else value
        except InputError as error:
            raise InputError(f"{what(k)}, {value!r}, {error}") from None
    return numbers
