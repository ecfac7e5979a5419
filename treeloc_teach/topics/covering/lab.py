"""The covering lab: edit radii, costs, penalties and lengths, and try to match the best plan by hand."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from ... import examples
from ...basics.network import Arc, Node
from ...basics.numbers import Extended, brief, known_finite
from ...basics.wording import names_or_count
from ...drawing.scales import largest
from ...drawing.scene import Key, Scene
from ...widgets.controls import Choice, not_an_edit, toggle
from ...widgets.editing import Editing, costs, lengths, penalties, plan_view, radii, select, selector
from ...widgets.exploring import lab_for
from ...widgets.lab import Lab, View
from ...widgets.map_lab import MapLab
from ...widgets.off_the_tree import on_any_map
from .api import cover
from .picture import account, any_plan_scene, cover_scene, stranded_scene
from .problem import CoverPlan, CoverProblem

FIRST_SCREEN_HEIGHT = 270
Radii: TypeAlias = Mapping[bool, Mapping[Node, Extended]]


@dataclass(frozen=True)
class State(Editing[CoverProblem]):
    by_hand: bool = not_an_edit(False)
    own_plan: frozenset[Node] = frozenset()


def first_look() -> Lab[State]:
    """Place clinics in the valley with a single slider, the radius.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.1. Notebook 0.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.first_look().solution.value
    19
    """

    def scene(plan: CoverPlan, _: Key) -> Scene:
        return cover_scene(replace(plan, y=None), None, FIRST_SCREEN_HEIGHT)

    start = State.of(cover(examples.valley(), radius=4, cost="cost"))
    prompt = "Move the radius: how far a village will travel to a clinic. Or click a cost, and type another."
    controls = [radii(shared=lambda _: True), replace(costs(), has_slider=False), lengths(has_slider=False)]
    return Lab(prompt, {"The valley": start}, plan_view(scene, stranded_scene), [controls])


def covering() -> Lab[State]:
    """Edit radii, costs, penalties and lengths, and watch the covering matrix and the best plan change.

    Or open sites yourself, and try to match the best.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.2.2). Notebook 1.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.covering().solution.value
    13
    """
    valley = examples.valley()

    def preset(node: Node | None = None, **arguments: Any) -> State:
        return State.of(cover(valley, cost="cost", **arguments), node)

    alike = State.of(cover(valley, radius=6), "Cob")
    bypass = Arc("Cob", "Fen", 6)
    return _lab(
        {
            "Every village served": preset("Elm", radius="radius"),
            "Penalties compete": preset(radius="radius", penalty=3),
            "Clinics with a reach": preset("Fen", reach="radius"),
            "Only three sites": preset("Ivy", radius=7, sites=["Bay", "Dun", "Fen"]),
            "A road that opens a gap": alike.edit(network=replace(alike.network, arcs=(*alike.network.arcs, bypass))),
        }
    ).stored_as(-2019825701)


@lab_for.register
def explore_cover(plan: CoverPlan, on_file: Radii | None = None) -> Lab[State]:
    """`on_file` holds radii (under False) and reaches (under True), for a network that comes with both."""
    start = State.of(plan)
    problem = start.problem
    return _lab(
        {
            "Your problem": start,
            "Equal setup costs": start.edit(cost=dict.fromkeys(problem.sites, largest(problem.cost.values()))),
            "Everyone must be served": start.edit(penalty=dict.fromkeys(problem.clients, math.inf)),
        },
        on_file,
    )


def _lab(presets: Mapping[str, State], on_file: Radii | None = None) -> Lab[State]:
    def switch(state: State, by_reach: bool) -> Any:
        if on_file:
            return state.edit(by_reach=by_reach, radius=on_file[by_reach])
        return _switch_radii(state, by_reach)

    whose = [("of clients", False), ("of sites (reach)", True)]
    return MapLab(
        "Drag a handle, or click any boxed number and type. Under “My plan”, click sites to open and close them.",
        presets,
        on_any_map(_view),
        [
            [
                selector(),
                Choice("Radii", whose, lambda state: state.problem.by_reach, switch),
                toggle("Plan", "by_hand", "Best plan", "My plan"),
            ],
            [radii(), costs(), penalties(), lengths()],
        ],
        {"node": _click, "arc": select},
    )


def _switch_radii(state: State, by_reach: bool) -> Any:
    """Each node keeps its number. One that had none starts from the original's, or else from the largest."""
    problem = state.problem
    known = {**state.original.radius, **problem.radius}
    usual = largest(problem.radius.values())
    owners = problem.with_existing(problem.sites) if by_reach else problem.clients
    return state.edit(by_reach=by_reach, radius={v: known.get(v, usual) for v in owners})


def _view(state: State) -> View:
    view = plan_view(cover_scene, stranded_scene)(state)
    if not (state.by_hand and view.solution):
        return view
    own = [site for site in state.problem.sites if site in state.own_plan]
    price = state.problem.price(own)
    result = ("Your cost", "not all served" if price == math.inf else brief(price, 12))
    scene = any_plan_scene(state.problem, own, selected=state.selected)
    return view._replace(scene=replace(scene, caption=_comparison(view.solution, own), result=result))


def _comparison(best: CoverPlan, own: list[Node]) -> str:
    problem = best.problem
    target = brief(best.value, 12)
    price = problem.price(own)
    if price == math.inf:
        stranded = [v for v in problem.unserved(own) if problem.penalty[v] == math.inf]
        return (
            "Click sites to open and close them. "
            f"Still to serve: {names_or_count(stranded, 'client')}. The best costs {target}."
        )
    if price == best.value:
        return f"Your plan {account(problem, own)}. No plan is cheaper."
    excess = brief(known_finite(price) - best.value, 12)
    return f"Your plan {account(problem, own)}: {excess} more than the best, {target}."


def _click(state: State, key: Key) -> State:
    v = state.network.nodes[int(key[1])]
    return replace(
        state, selected=key, own_plan=state.own_plan ^ ({v} if state.by_hand and v in state.problem.cost else set())
    )
