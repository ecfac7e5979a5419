"""Figure 6.3 with a depot that moves: a round trip is twice the job plus twice the way to its path."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import networkx as nx

from ... import examples
from ...basics.errors import InputError
from ...basics.network import Node
from ...basics.numbers import Number, brief, ratio, show
from ...basics.places import Point
from ...basics.tiny import tiny_problems
from ...basics.wording import name
from ...drawing.charts import Bar, bars
from ...drawing.glyphs import MARKED, OPEN, PLAIN, Look, glyph
from ...drawing.matrix_view import keys
from ...drawing.network_view import NetworkView, Note
from ...drawing.plan import LEFT, RIGHT, SPLIT
from ...drawing.scales import round_steps
from ...drawing.scene import Handle, Key, Mark, Scene, Text, Track
from ...widgets import code
from ...widgets.controls import Choice, Quantity, part_name
from ...widgets.editing import Editing, diameter, lengths
from ...widgets.lab import Lab, View
from .api import round_trip_center
from .problem import RoundTripProblem


@dataclass(frozen=True)
class State(Editing[RoundTripProblem]):
    arc: int = 0
    offset: Number = 0

    @property
    def place(self) -> Number:
        """The offset, which a road that is typed shorter may no longer have room for."""
        return min(self.offset, self.network.arcs[self.arc].length)


@tiny_problems()
def depot() -> Lab[State]:
    """Move a depot along the roads, and see that a round trip is twice the job plus twice the way to its path.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", Figure 6.3. Notebook 8.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.depot().solution.value
    28
    """

    def start(a: Node, b: Node, arc: int, offset: Number) -> State:
        return State.of(round_trip_center(examples.valley(), [(a, b)], 1, whole_trip=True), arc=arc, offset=offset)

    def end(label: str, k: int) -> Choice[State]:
        def write(state: State, v: Node) -> State:
            a, b = state.problem.jobs[0]
            return state.edit(jobs=((a, v) if k else (v, b),))

        return Choice(label, lambda s: [(name(v), v) for v in s.network.nodes], lambda s: s.problem.jobs[0][k], write)

    def move(state: State, changes: Mapping[Key, Number]) -> State:
        ((owner, offset),) = changes.items()
        arc = int(owner[1]) if owner else state.arc
        if offset > state.network.arcs[arc].length:
            raise InputError(f"This road is only {show(state.network.arcs[arc].length)} long.")
        return replace(state, arc=arc, offset=offset)

    def to_road(state: State, arc: int) -> State:
        return replace(state, arc=arc, offset=ratio(state.network.arcs[arc].length, 2))

    offset = Quantity[State](
        "Along it",
        "offset",
        lambda state: {(): state.place, **dict.fromkeys(keys("arc", len(state.network.arcs)), 0)},
        move,
        lambda state: [*round_steps(length := state.network.arcs[state.arc].length, 8)[:-1], length],
    )
    road = Choice[State](
        "Depot on",
        lambda s: [(part_name(s, ("arc", k)), k) for k in range(len(s.network.arcs))],
        lambda s: s.arc,
        to_road,
    )
    return Lab(
        "Drag the depot along the roads, and watch which parts of the round trip change.",
        {"Off the path": start("Ash", "Elm", 6, 2), "On the path": start("Ash", "Gap", 2, 1)},
        _view,
        [[end("Collect at", 0), end("Deliver to", 1)], [road, offset, lengths(has_slider=False)]],
    )


def _view(state: State) -> View:
    tree = state.network
    a, b = state.problem.jobs[0]
    x = tree.place(*tree.arcs[state.arc][:2], state.place * tree.scale)
    finer = tree.with_points([x])
    path = finer.path(a, b)
    from_x = finer.distances(x)
    u = min(path, key=from_x.__getitem__)
    span = finer.distance(a, b)
    detour = from_x[u]

    def look(v: Node) -> Look:
        return MARKED.meaning("u, where the way from the depot meets P") if v == u else PLAIN

    view = NetworkView(tree, LEFT, margin=6)
    marks: list[Mark] = [
        view.arcs(),
        view.routes([path], "violet", 7, "path P"),
        view.routes([finer.path(x, u)], "open", 7, "D(P, x)"),
    ]
    marks += [*view.nodes(look), glyph(view.spot(x), 11, OPEN._replace(stroke="paper", means="depot x"))]
    notes = {a: [Note("a", "violet")], b: [Note("b" if a != b else "a = b", "violet")]}
    tracks = [Track(*view.rims(s, t), 0, length, ("offset", "arc", k)) for k, (s, t, length) in enumerate(tree.arcs)]
    marks += [*view.labels(notes, avoid=[x]), Handle(view.spot(x), "offset", tracks, colour="open")]

    def leg(title: str, *parts: tuple[Number, str]) -> Bar:
        return Bar(title, [(*part, "") for part in parts], brief(sum(part[0] for part in parts)), ("leg", title[0]))

    legs = [
        leg("x to a", (detour, "open"), (from_x[a] - detour, "violet")),
        leg("a to b", (span, "violet")),
        leg("b to x", (from_x[b] - detour, "violet"), (detour, "open")),
        leg("in all", (2 * span, "violet"), (2 * detour, "open")),
    ]
    marks += bars(RIGHT._replace(y=50), "The three legs", legs, 2 * diameter(tree))
    marks.append(
        Text((RIGHT.x + 4, 250), f"= 2 × ({brief(span)} + {brief(detour)})", size=20, anchor="start", bold=True)
    )
    G = nx.Graph(
        [
            ("x" if isinstance(s, Point) else s, "x" if isinstance(t, Point) else t, {"weight": d})
            for s, t, d in finer.arcs
        ]
    )
    plan = round_trip_center(G, [(a, b)], 1, whole_trip=True, sites=[x if x in tree.index else "x"], method="milp")
    where = f"joins the path at {name(u)}, {brief(detour)} away" if detour else "on the path, so there is no detour"
    caption = (
        f"The depot is {brief(state.place)} from {tree.arcs[state.arc].u}, and {where}. Every road of the trip is "
        "driven twice."
    )
    scene = Scene(marks, caption, result=("Round trip", brief(plan.value, 8)), splits=SPLIT)
    return View(scene, plan, lambda: code.location_script(plan.problem, "milp"))
