"""A tree or a graph with an argument drawn on it: letters, bands, paths and brackets."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import chain, combinations, cycle
from typing import Any

import networkx as nx

from ..basics.copying import checked_graph
from ..basics.errors import InputError
from ..basics.network import Node
from ..basics.numbers import exact, extended
from .figure import Figure, written
from .glyphs import EXISTING, IDLE, MARKED, OPEN, PLAIN, UNSERVED, WITNESS, Look, partly_open
from .hung import HungView
from .lettering import text_width
from .metro import stripes
from .network_view import NetworkView, Note
from .scene import Box, Disc, Lines, Mark, Text
from .theme import SERIES, SMALL, WIDTH

BANDS = (("band", 22, 0.45), ("violet", 10, 0.55), ("teal", 4, 0.9))  # colour, width, opacity: each shows the last
LETTER = "rose"


def network(
    G: nx.Graph,
    caption: str,
    *,
    root: Node | None = None,
    data: Mapping[str, Mapping[Any, object]] | None = None,
    prices: Mapping[Node, object] | None = None,
    letters: Mapping[str, Node] | None = None,
    bands: Mapping[str, Mapping[Node, float]] | None = None,
    paths: Mapping[str, Sequence[Node]] | None = None,
    brackets: Mapping[str, tuple[Node, Node]] | None = None,
    groups: Mapping[str, Sequence[Collection[Node]]] | None = None,
    sizes: Mapping[str, Mapping[Node, float]] | None = None,
    tops: Mapping[Node, float] | None = None,
    parts: Mapping[Node, float] | None = None,
    facilities: Collection[Node] = (),
    existing: Collection[Node] = (),
    trips: bool = False,
    witnesses: Collection[Node] = (),
    unserved: Collection[Node] = (),
    faded: Collection[Node] = (),
    lengths: bool = True,
    height: float = 300,
) -> Figure:
    """A tree or a graph, with the parts of an argument drawn on it.

    A place is a node or a `tl.Point`. Where a mapping goes from text to something, the text is its entry in the key.

    Parameters
    ----------
    G : networkx.Graph
        The network.
    caption : str
        What it shows. This is also its text description.
    root : node, optional
        Hang the tree from here, with every node as far down as its depth.
    data : mapping, optional
        From a word to a value for each of some nodes, as in `{"cost": costs}`.
    prices : mapping, optional
        The dual value y of some nodes.
    letters : mapping, optional
        From a letter to the place that it names.
    bands : mapping, optional
        From text to the radius around each of some places. Up to three bands can overlap and be told apart.
    paths : mapping, optional
        From text to the places that a route passes, in order. Its two ends are enough. An empty route only skips its
        colour, so that the others keep theirs from figure to figure.
    brackets : mapping, optional
        From text to two places. A bracket at the right spans their heights.
    groups : mapping, optional
        From text to sets of nodes, each of which is shaded.
    sizes : mapping, optional
        From text to an amount at each node, which is drawn as a disc of that area.
    tops : mapping, optional
        The radius of some nodes, each of which gets a line at the depth of its top. This needs a `root`.
    parts : mapping, optional
        How much of a facility is open at some nodes, from 0 to 1.
    facilities : collection of places, default ()
        Drawn as squares.
    existing : collection of nodes, default ()
        Facilities that stand already, drawn as houses.
    trips : bool, default False
        Whether to draw the way from each served node to its nearest facility.
    witnesses : collection of places, default ()
        Drawn in green.
    unserved : collection of nodes, default ()
        Drawn as diamonds.
    faded : collection of nodes, default ()
        Drawn in grey.
    lengths : bool, default True
        Whether to write the length of each arc.
    height : float, default 300
        In pixels.

    Returns
    -------
    Figure
        A picture, which a notebook shows and `tl.draw` draws.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> from treeloc_teach import figures
    >>> figures.network(tl.examples.valley(), "Near Elm.", bands={"N(Elm, 6)": {"Elm": 6}}, letters={"t": "Fen"})
    <Figure: Near Elm.>
    """
    graph = checked_graph(G, "weight")
    places = [*facilities, *witnesses, *(letters or {}).values()]
    notes: dict[Node, list[Note]] = {}
    for word, values in (data or {}).items():
        for v, value in values.items():
            notes.setdefault(v, []).append(Note(f"{word} {written(value)}".strip()))
    for v, price in (prices or {}).items():
        notes.setdefault(v, []).append(Note(f"y = {written(price)}", "good"))
    for letter, v in (letters or {}).items():
        notes.setdefault(v, []).append(Note(f" {letter} ", LETTER))
    grouped = (nodes for sets in (groups or {}).values() for nodes in sets)
    only_nodes = [*chain(*grouped, existing, unserved, faded, tops or (), parts or ())]
    if root is not None:
        only_nodes.insert(0, root)
    listed = chain.from_iterable(each for of in (bands, paths, brackets, sizes) for each in (of or {}).values())
    for v in [*only_nodes, *notes, *places, *listed]:
        if not graph.holds(v):
            raise InputError(f"{v!r} is not in the network. Name one of its nodes, or a tl.Point on an arc.")
    for v in only_nodes:
        if v not in graph.index:
            raise InputError(f"{v!r} is inside an arc, where `root`, `groups` and the like need a node.")
    if root is not None:
        graph.require_tree("Leave out `root`.")
    elif tops:
        raise InputError("A top is a depth, so `tops` needs a `root`.")

    def look(v: Node) -> Look:
        roles = (facilities, OPEN), (existing, EXISTING), (witnesses, WITNESS), (unserved, UNSERVED)
        return next((role for nodes, role in roles if v in nodes), IDLE.meaning("") if v in faded else PLAIN)

    def draw(box: Box) -> list[Mark]:
        inner = box._replace(width=box.width - 24 - max(text_width(t, SMALL) for t in brackets)) if brackets else box
        view = NetworkView(graph, inner, margin=10)
        marks: list[Mark] = []
        rules = []
        if root is not None:
            depth = graph.distances(root)
            levels = {v: depth[v] - exact(radius, "A radius") for v, radius in (tops or {}).items()}
            above = 44 if min(levels.values(), default=0) < 0 else 6
            view = HungView(graph, root, Box.around(inner.center, min(inner.width, 480), inner.height), above)
            marks += view.scale()
            for v, level in levels.items():
                marks += view.top(level, f"top of {written(v)}: {written(level)}")
                rules.append(view.level(level))
        for (means, radii), (colour, width, opacity) in zip((bands or {}).items(), cycle(BANDS)):
            exact_radii = {v: extended(r, "A band's radius") for v, r in radii.items()}
            band = view.band(exact_radii, means, colour)
            marks.append(view.said(means, [v for v in view.spare(exact_radii) if v in view.at]))
            marks.append(replace(band, width=width * view.size / 17, opacity=opacity))
        for means, amounts in (sizes or {}).items():
            view.size = min(view.size, box.width / 220)  # so that a node does not hide a small disc
            unit = box.width / 25 / math.sqrt(max(amounts.values()) or 1)
            marks += [
                Disc(view.spot(v), unit * math.sqrt(amount), fill="note", opacity=0.35, means=means)
                for v, amount in amounts.items()
            ]
        for means, sets in (groups or {}).items():
            marks += [mark for nodes in sets for mark in blob(view, nodes, means, is_outlined=not (lengths and data))]
        marks += [view.arcs(), *_paths(view, paths or {})]
        if trips:
            finer = graph.with_points(facilities)
            nearest = graph.nearest([*facilities, *existing])
            served = (v for v in graph.nodes if v not in unserved and v not in faded)
            marks.append(view.routes([finer.path(v, nearest[v][0]) for v in served], means="trip"))
        for v in witnesses:
            if v in facilities:  # a node has one look, so this one needs a second mark
                marks += [view.halo(v, "good", "witness"), view.said("a witness as well as open", [v])]
        for v, part in (parts or {}).items():
            marks += [*partly_open(view.at[v], 3 * view.size, part), view.said(f"open by {written(part)}", [v])]
        marks += [*view.nodes(look), *view.points((letters or {}).values(), MARKED)]
        marks += [*view.points(witnesses, WITNESS), *view.points(facilities, OPEN)]
        for mark in view.labels(
            notes, lengths, named=[*facilities, *existing] if box.width > WIDTH / 2 else (), avoid=places, rules=rules
        ):
            is_letter = isinstance(mark, Text) and mark.colour == LETTER
            marks.append(replace(mark, bold=True, size=16, text=mark.text.strip()) if is_letter else mark)  # type: ignore
        for text, (u, v) in (brackets or {}).items():
            marks += bracket(view.box.right + 4, view.spot(u)[1], view.spot(v)[1], text)
        return marks

    return Figure(draw, caption, height)


def bracket(x: float, y: float, other_y: float, text: str) -> list[Mark]:
    line = [(x, y), (x + 8, y), (x + 8, other_y), (x, other_y)]
    return [Lines([line], stroke="ink"), Text((x + 14, (y + other_y) / 2), text, size=SMALL, anchor="start")]


def blob(view: NetworkView, nodes: Collection[Node], means: str, is_outlined: bool = True) -> list[Mark]:
    """A shaded patch under some nodes and the arcs between them. An outline would cut through labels."""
    nodes = [v for v in view.at if v in nodes]  # a set's own order would differ from run to run
    corners = [view.at[v] for v in nodes]
    width = 2.7 * view.size
    pairs = [pair for pair in combinations(nodes, 2) if view.network.graph.has_edge(*pair)]
    inside = [(view.at[u], view.at[v]) for u, v in pairs]
    edge = "open" if is_outlined else "soft"
    marks: list[Mark] = [
        Lines(inside, stroke=edge, width=width + 3),
        *(Disc(at, width / 2, fill="soft", stroke=edge, means=means) for at in corners),
        Lines(inside, stroke="soft", width=width),
        view.said(means, nodes),
    ]
    for three in combinations(nodes, 3):  # or the middle of each triangle would be a hole
        if all(pair in pairs for pair in combinations(three, 2)):
            marks.append(Lines([[view.at[v] for v in three]], closed=True, fill="soft"))
    return marks


def _paths(view: NetworkView, paths: Mapping[str, Sequence[Node]]) -> list[Mark]:
    """Each passes through its listed places by shortest routes."""
    colours = [colour for stops, colour in zip(paths.values(), cycle(SERIES)) if stops]
    finer = view.network.with_points(v for stops in paths.values() for v in stops)
    routes = {
        means: [stops[0], *(v for ends in nx.utils.pairwise(stops) for v in finer.path(*ends)[1:])]
        for means, stops in paths.items()
        if stops
    }
    return [*stripes(view, routes, colours), *(view.said(f"{means}, along", route) for means, route in routes.items())]
