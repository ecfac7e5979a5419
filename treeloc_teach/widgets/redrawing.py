"""Changes to a map. Each gives a new network, and says what the owner of the old one must do about its data."""

import cmath
import math
from collections.abc import Collection, Mapping
from dataclasses import fields, replace
from decimal import Context
from fractions import Fraction
from itertools import count
from typing import Any, NamedTuple, TypeVar

from ..basics import limits
from ..basics.errors import InputError
from ..basics.network import XY, Arc, Network, Node
from ..basics.numbers import Number, brief, int_if_whole
from ..basics.problem import LocationProblem
from ..basics.wording import listing, name
from ..drawing.scene import Key, Paper

P = TypeVar("P", bound=LocationProblem)
VILLAGES = ["Jay", "Kit", "Lea", "Moor", "Nab", "Oak", "Pen", "Rye", "Sow", "Tor", "Urn", "Vale", "Wye", "Yew"]
USUAL_DISTANCE = 80  # pixels from a village to a new one that is added by keyboard


class Redrawn(NamedTuple):
    network: Network
    news: str
    selected: Key
    model: tuple[Node, Node] | None = None  # a new or renamed node, and the node whose numbers it takes
    is_renamed: bool = False


def fixed(network: Network, paper: Paper) -> Network:
    """The same map with its edges fixed, so that moving one village does not rescale all the others."""
    return replace(network, positions=paper.positions, bounds=paper.bounds)


def moved(network: Network, paper: Paper, v: Node, to: XY) -> Redrawn:
    network = fixed(network, paper)
    positions = tuple(paper.position_of(to) if u == v else at for u, at in zip(network.nodes, paper.positions))
    news = f"Moved {name(v)}. Its roads keep their lengths."
    return Redrawn(replace(network, positions=positions), news, ("node", network.index[v]))


def with_village(network: Network, paper: Paper, beside: Node, at: XY | None = None) -> Redrawn:
    """A new village, with a road to `beside` and the same numbers. With no place given, it takes the clearest."""
    limits.LAB_NODES.require(len(network.nodes) + 1)
    at = paper.within(at or _clearest_spot(paper, beside))
    label = _unused_label(network)
    length = _length(network, paper, paper.spots[beside], at)
    grown = replace(
        fixed(network, paper),
        nodes=(*network.nodes, label),
        arcs=(*network.arcs, Arc(beside, label, length)),
        positions=(*paper.positions, paper.position_of(at)),
    )
    news = f"Added {name(label)}, {brief(length, 8)} from {name(beside)}."
    return Redrawn(grown, news, ("node", len(network.nodes)), (label, beside))


def with_road(network: Network, paper: Paper, u: Node, v: Node) -> Redrawn:
    if v in network.neighbors[u]:
        raise InputError(f"There is a road from {name(u)} to {name(v)} already.")
    limits.LAB_ARCS.require(len(network.arcs) + 1)
    length = _length(network, paper, paper.spots[u], paper.spots[v])
    joined = replace(fixed(network, paper), arcs=(*network.arcs, Arc(u, v, length)))
    news = f"Drew a road of {brief(length, 8)} from {name(u)} to {name(v)}."
    return Redrawn(joined, news, ("node", network.index[u]))


def without_road(network: Network, paper: Paper, k: int) -> Redrawn:
    u, v, _ = network.arcs[k]
    parted = replace(fixed(network, paper), arcs=network.arcs[:k] + network.arcs[k + 1 :])
    return Redrawn(parted, f"Removed the road from {name(u)} to {name(v)}.", ("node", network.index[u]))


def without_village(network: Network, paper: Paper, v: Node) -> Redrawn:
    """Its other neighbors are joined to the nearest one, by way of where it was, so that the map stays in one piece."""
    if len(network.nodes) == 1:
        raise InputError("A map needs at least one village.")
    neighbors = list(network.neighbors[v])  # nearest first
    arcs = {frozenset(arc[:2]): arc for arc in network.arcs if v not in arc[:2]}
    for other in neighbors[1:]:
        ends = frozenset((neighbors[0], other))
        by_way_of_v = int_if_whole(network.length(neighbors[0], v) + network.length(v, other))
        if ends not in arcs or by_way_of_v < arcs[ends].length:
            arcs[ends] = Arc(neighbors[0], other, by_way_of_v)
    kept = {u: at for u, at in zip(network.nodes, paper.positions) if u != v}
    smaller = replace(
        fixed(network, paper), nodes=tuple(kept), arcs=tuple(arcs.values()), positions=tuple(kept.values())
    )
    news = f"Removed {name(v)}."
    if neighbors[1:]:
        news = f"Removed {name(v)}, and joined {listing(map(name, neighbors[1:]), 3)} to {name(neighbors[0])}."
    return Redrawn(smaller, news, ("node", smaller.index[neighbors[0]] if neighbors else 0))


def renamed(network: Network, v: Node, label: str) -> Redrawn:
    if not label:
        raise InputError("Type a name for the village.")
    if label in map(str, network.nodes):
        raise InputError(f"There is already a village {label}. Type another name.")

    def new(u: Node) -> Node:
        return label if u == v else u

    arcs = tuple(Arc(new(a), new(b), length) for a, b, length in network.arcs)
    other = replace(network, nodes=tuple(map(new, network.nodes)), arcs=arcs)
    return Redrawn(other, f"{name(v)} is now {label}.", ("node", network.index[v]), (label, v), is_renamed=True)


def _unused_label(network: Network) -> str:
    """A name like the valley's where the nodes have names, and otherwise the next number."""
    taken = set(map(str, network.nodes))
    names = VILLAGES if all(label.isalpha() for label in taken) else []
    numbers = map(str, count(len(taken) + 1))
    return next(label for labels in (names, numbers) for label in labels if label not in taken)


def _clearest_spot(paper: Paper, beside: Node) -> XY:
    around = (complex(*paper.spots[beside]) + cmath.rect(USUAL_DISTANCE, k * math.tau / 24) for k in range(24))
    spots = [paper.within((spot.real, spot.imag)) for spot in around]
    return max(spots, key=lambda spot: min(math.dist(spot, other) for other in paper.spots.values()))


def _length(network: Network, paper: Paper, start: XY, end: XY) -> Number:
    """As long as it looks beside the other roads, and about as round."""
    drawn = sum(math.dist(paper.spots[u], paper.spots[v]) for u, v, _ in network.arcs)
    real = sum(length for _, _, length in network.arcs)
    per_pixel = real / Fraction(drawn) if real and drawn else Fraction(3, USUAL_DISTANCE)
    length = per_pixel * Fraction(math.dist(start, end))
    if network.scale == 1 and length < 100:
        return max(1, round(length))
    return int_if_whole(Fraction(Context(prec=2).divide(length.numerator, length.denominator)))


def on_new_map(problem: P, change: Redrawn) -> P:
    """The same problem after a change. A new village is a site and a client, with the numbers of its model."""
    nodes = change.network.nodes
    new, model = change.model or (None, None)

    def carried(old: Collection[Node], takes_new: bool) -> list[Node]:
        has_new = model in old if change.is_renamed else takes_new
        return [v for v in nodes if (has_new if v == new else v in old)]

    jobs = getattr(problem, "jobs", None)  # round trips have these in place of clients
    edits: dict[str, Any] = {
        "network": change.network,
        "sites": tuple(carried(set(problem.sites), True)),
        "clients": tuple(carried(set(problem.clients), jobs is None)),
        "existing": tuple(carried(set(problem.existing), False)),
    }
    for part in fields(problem):
        values = getattr(problem, part.name)
        if isinstance(values, Mapping) and (values or part.name != "demand"):  # a problem may have no use for demands
            usual = values.get(model, next(iter(values.values()), 1))
            edits[part.name] = {v: values.get(v, usual) for v in carried(values, True)}
    if jobs:
        new_name = {model: new} if change.is_renamed else {}
        jobs = [tuple(new_name.get(v, v) for v in job) for job in jobs]
        edits["jobs"] = tuple(job for job in jobs if set(job) <= set(nodes))
    return replace(problem, **edits)
