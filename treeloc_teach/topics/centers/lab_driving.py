"""The pass up the tree, a node at a time, with fuel and near written at each node."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from ... import examples, plain
from ...basics.network import Node
from ...basics.numbers import Extended, Number, brief, known_finite
from ...basics.places import ANYWHERE
from ...basics.values import checked_flag
from ...basics.wording import name, names
from ...drawing.charts import table_marks
from ...drawing.glyphs import IDLE, OPEN, PLAIN, Look
from ...drawing.hung import HungView
from ...drawing.network_view import Note
from ...drawing.scales import round_steps
from ...drawing.scene import Box, Key, Mark, Scene, glow
from ...drawing.theme import WIDTH
from ...widgets.controls import Choice, Control, Stepper, choice, not_an_edit
from ...widgets.editing import Editing, lengths, node_quantity
from ...widgets.lab import Lab, View
from ..covering.api import cover
from ..covering.problem import PointCoverPlan, PointCoverProblem

HEIGHT = 356
TREE = Box(0, 0, 500, HEIGHT)
TABLE = Box(TREE.right + 16, 30, WIDTH - TREE.right - 16, 280)
Row: TypeAlias = dict[str, Any]  # of `plain.pass_up`


@dataclass(frozen=True)
class State(Editing[PointCoverProblem]):
    root: Node = "Ash"
    step: int = not_an_edit(0)

    @property
    def radius(self) -> Number:
        return known_finite(self.problem.radius[self.root])

    @property
    def arcs(self) -> dict[Node, tuple[Node, Number]]:
        """Each node's parent and the length to it, deepest node first."""
        tree = self.network
        depth = tree.distances(self.root)
        upwards = plain.arcs_upwards(tree.graph, self.root)
        return {v: (parent, tree.length(v, parent)) for v, parent, _ in sorted(upwards, key=lambda arc: -depth[arc[0]])}

    @property
    def table(self) -> list[Row]:
        arcs: list[Any] = [(v, parent, length) for v, (parent, length) in self.arcs.items()]
        return plain.pass_up(arcs, self.radius, self.problem.sites_anywhere)

    def station(self, row: Row) -> Node:
        v: Node = row["node"]
        if not row["along"]:
            return v
        parent, _ = self.arcs[v]
        return self.network.place(v, parent, row["along"] * self.network.scale)


def driving(*, anywhere: bool = True) -> Lab[State]:
    """Step through the pass up the tree, which finds the fewest stations for a radius, and their witnesses.

    Parameters
    ----------
    anywhere : bool, default True
        Whether the stations may stand anywhere at the start, or only at nodes.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    Raises
    ------
    InputError
        If `anywhere` is not True or False.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.3.8). Notebook 7.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.driving().solution.witness
    ('Ivy', 'Elm', 'Cob')
    """
    start = State.of(cover(examples.valley(), radius=5, sites=ANYWHERE))
    start = start.edit(sites_anywhere=checked_flag(anywhere, "anywhere"))
    stations = Choice[State](
        "Stations",
        [("Anywhere", True), ("At nodes", False)],
        lambda state: state.problem.sites_anywhere,
        lambda state, is_on: state.edit(sites_anywhere=is_on),
        buttons=True,
    )
    rows: list[list[Control[State]]] = [
        [
            choice("Root", "root", [(name(v), v) for v in start.network.nodes]),
            stations,
            node_quantity("Radius", "radius", lambda _: round_steps(10, 20), shared=lambda _: True),
            lengths(has_slider=False),
        ],
        [Stepper(lambda state: len(state.network.nodes) + 1)],
    ]
    prompt = "Press Next to deal with one node at a time. Click a node to hang the tree from it, or type over a length."
    lab = Lab(prompt, {"The valley": start}, _view, rows, {"node": _hang_from})
    return lab.stored_as("driving" if anywhere else "driving to nodes")


def _hang_from(state: State, key: Key) -> State:
    return replace(state, root=state.network.nodes[int(key[1])])


def _view(state: State) -> View:
    table = state.table
    done = table[: state.step]
    is_finished = state.step > len(table)
    current = done[-1] if done and not is_finished else None
    built = [row for row in table if row["case"] == "build"]
    witnesses = tuple(row["driver"] for row in built)
    plan = PointCoverPlan(len(built), tuple(map(state.station, built)), state.problem, "chapter", witnesses)
    if current:
        story = _story(state, current)
    elif is_finished:
        story = _ending(state, witnesses)
    else:
        story = f"Every village starts with {brief(state.radius)} km of fuel, and the deepest goes first."
    marks = [*_tree(state, done, current, is_finished), *_table(table, done, current)]
    result = "Stations:", str(sum(row["case"] == "build" for row in done))
    return View(Scene(marks, story, height=HEIGHT, result=result, splits=(TREE.right + 4,)), plan, state.script)


def _given(state: State, row: Row) -> tuple[Extended, Extended]:
    """The fuel and the near that a node's turn offers its parent. Infinity offers nothing."""
    _, length = state.arcs[row["node"]]
    fuel = row["fuel"] - length if row["case"] == "drive on" else math.inf
    near = length - row["along"] if row["case"] == "build" else row["near"] + length
    return fuel, near


def _notes(state: State, done: Sequence[Row]) -> dict[Node, list[Note]]:
    """Each node's two numbers, as far as its children have handed theirs up."""
    fuel: dict[Node, Extended] = dict.fromkeys(state.network.nodes, state.radius)
    near: dict[Node, Extended] = dict.fromkeys(state.network.nodes, math.inf)
    arcs = state.arcs
    for row in done:
        if row["node"] in arcs:
            parent, _ = arcs[row["node"]]
            given_fuel, given_near = _given(state, row)
            fuel[parent] = min(fuel[parent], given_fuel)
            near[parent] = min(near[parent], given_near)
    return {
        v: [
            Note(f"fuel {brief(fuel[v], 4)}"),
            Note(f"near {brief(near[v], 4)}", "open" if near[v] < math.inf else "muted"),
        ]
        for v in fuel
    }


def _tree(state: State, done: Sequence[Row], current: Row | None, is_finished: bool) -> list[Mark]:
    tree = state.network
    view = HungView(tree, state.root, TREE)
    built = [row for row in done if row["case"] == "build"]
    stations = [state.station(row) for row in built]
    has_had_turn = {row["node"] for row in done}
    marks = view.scale()
    if is_finished:
        marks.append(view.band({row["driver"]: state.radius for row in built}, "within a witness's radius"))
    marks.append(view.arcs())
    if current:
        marks += _drive(view, state, current)
    marks += [view.halo(row["driver"], "good", "witness: it ran dry") for row in built]

    def look(v: Node) -> Look:
        if v in stations:
            return OPEN.meaning("station")
        return IDLE._replace(text="ink", means="has had its turn") if v in has_had_turn else PLAIN

    marks += [*view.nodes(look), *view.points(stations, OPEN._replace(stroke="paper", means="station"))]
    marks += view.labels(_notes(state, done), avoid=stations, least_width=62)
    return marks + view.targets(lambda v: f"Hang the tree from {name(v)}")


def _drive(view: HungView, state: State, row: Row) -> list[Mark]:
    """The way that the driver with the least fuel has come, to where this turn leaves it."""
    end = row["node"]
    if row["case"] == "build":
        end = state.station(row)
    elif row["case"] == "drive on":
        end, _ = state.arcs[end]
    way = state.network.with_points([end]).path(row["driver"], end)
    return [view.routes([way], "band", 8, "the drive"), view.ring(row["node"], "ink", "its turn")]


def _table(table: Sequence[Row], done: Sequence[Row], current: Row | None) -> list[Mark]:
    lines = [["node", "fuel", "near", "case"]]
    for row in table:
        cells = [brief(row["fuel"], 4), brief(row["near"], 4), row["case"]] if row in done else ["", "", ""]
        lines.append([name(row["node"]), *cells])
    marks = table_marks(TABLE, lines, widths=[64, 64, 64, 100])
    if current:
        height = TABLE.height / len(lines)
        marks.append(glow(Box(TABLE.x, TABLE.y + len(done) * height, 292, height)))
    return marks


def _story(state: State, row: Row) -> str:
    node = name(row["node"])
    driver = name(row["driver"])
    fuel = brief(row["fuel"])
    if row["case"] == "served":
        return f"At {node}, near {brief(row['near'])} is within fuel {fuel}, so a station below serves everyone here."
    if row["node"] == state.root:
        return f"At the root, {driver} is still unserved and has nowhere to drive, so we build here."
    parent, length = state.arcs[row["node"]]
    given_fuel, given_near = _given(state, row)
    way = f"the {brief(length)} km to {name(parent)}"
    unserved = f"At {node} no station is within fuel {fuel}"
    if row["case"] == "drive on":
        return f"{unserved}, but that is enough for {way}, so {driver} drives on and arrives with {brief(given_fuel)}."
    where = f"{brief(row['along'])} km along, where it runs dry"
    if not row["along"]:
        where = f"at {node}, the last node that it can reach"
    told = f"{name(parent)} is given near {brief(given_near)}"
    return f"{unserved}, and {driver} cannot manage {way}, so we build {where}, and {told}."


def _ending(state: State, witnesses: Sequence[Node]) -> str:
    if len(witnesses) == 1:
        return "One station serves everyone, and no plan can have fewer."
    if state.problem.sites_anywhere:
        why = f"are more than {brief(2 * state.radius)} km from each other"
    else:
        why = f"have no node within {brief(state.radius)} km of two of them"
    drivers = names(witnesses, most=9)
    return f"The drivers who ran dry, {drivers}, {why}, so they need a station each."
