"""The facility location lab: edit costs, demands and the shape of the transport cost, and climb a client's stairs."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from ... import examples
from ...basics.network import Node
from ...basics.numbers import Number
from ...drawing.scales import round_steps
from ...drawing.scene import Key
from ...widgets import code
from ...widgets.controls import Choice, not_an_edit, toggle
from ...widgets.editing import Editing, costs, demands, diameter, lengths, penalties, selector
from ...widgets.exploring import lab_for
from ...widgets.lab import Lab, View
from ...widgets.map_lab import MapLab
from ...widgets.off_the_tree import on_any_map
from ...widgets.redrawing import Redrawn
from .api import ufl
from .picture import ufl_scene
from .problem import Transport, UflPlan, UflProblem


@dataclass(frozen=True)
class State(Editing[UflProblem]):
    shows_stairs: bool = not_an_edit(False)
    row: int = not_an_edit(0)
    last_node: Key | None = not_an_edit(None)  # whose staircase stays while an arc is selected

    def redrawn(self, change: Redrawn) -> State:
        return replace(super().redrawn(change), last_node=None)


@dataclass(frozen=True, repr=False)
class Shape:
    """A transport cost whose repr is its source, for Show code: quadratic, or linear up to a cap."""

    cap: Number | None = None

    def __call__(self, _: Node, distance: Number) -> Number:
        return distance * distance if self.cap is None else min(distance, self.cap)

    def __repr__(self) -> str:
        return "lambda v, d: " + ("d * d" if self.cap is None else f"min(d, {code.literal(self.cap)})")


def facility_location() -> Lab[State]:
    """Edit setup costs, demands and the shape of the transport cost, and see a client's staircase become rows.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.2.3) and (6.2.12). Notebook 4.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.facility_location().solution.value
    64
    """
    plan = ufl(examples.valley(), cost=12, demand="demand")
    presets = {
        "Depots in the valley": State.of(plan, "Elm", row=1, shows_stairs=True),
        "The tree of Example 6.2": State.of(ufl(examples.example_6_2(), cost=3), "v1", shows_stairs=True),
    }
    lab = _lab(presets).stored_as(2077459460)
    lab.prompt = "Click a number, and type. Click a node for its staircase, and a step for its zone and its row."
    return lab


@lab_for.register
def explore_ufl(plan: UflPlan) -> Lab[State]:
    start = State.of(plan)
    return _lab({"Your problem": start, "Linear transport costs": start.edit(transport=None)})


def _lab(presets: Mapping[str, State]) -> Lab[State]:
    def shapes(state: State) -> list[tuple[str, Transport | None]]:
        cap = round_steps(diameter(state.original.network), 4)[1]
        own = state.original.transport
        options: list[tuple[str, Transport | None]] = [("linear", None), ("quadratic", Shape())]
        options.append((f"capped at {code.literal(cap)}", Shape(cap)))
        if own not in dict(options).values():
            options.append(("your function", own))
        return options

    def select_part(state: State, key: Key) -> State:
        return replace(
            state, selected=key, last_node=state.selected if state.selected[0] == "node" else state.last_node
        )

    shape = Choice[State]("Transport", shapes, lambda s: s.problem.transport, lambda s, f: s.edit(transport=f))
    has_penalties = penalties(shown=lambda state: min(state.original.penalty.values(), default=math.inf) < math.inf)
    return MapLab(
        "Click a cost, a demand or a length, and type. Click a node for its staircase, and a row to see its zone.",
        presets,
        on_any_map(_view),
        [
            [replace(selector(), write=select_part), shape],
            [toggle("Panel", "shows_stairs", "Bills", "Staircase"), costs(), demands(), has_penalties, lengths()],
        ],
        {"node": select_part, "arc": select_part, "zone": lambda state, key: replace(state, row=int(key[1]))},
    )


def _view(state: State) -> View:
    plan = state.solved()
    key = state.selected if state.selected[0] == "node" else state.last_node
    client = state.network.nodes[int(key[1])] if key and state.shows_stairs else None
    return View(ufl_scene(plan, state.selected, client, state.row), plan, state.script)
