"""The center lab: slide p or the budget, and switch between the variants. Round trips use the same lab."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ... import examples
from ...basics.measured import measured
from ...basics.numbers import Number, known_finite, total
from ...basics.places import ANYWHERE
from ...drawing.scales import round_steps
from ...drawing.scene import ALL
from ...widgets.controls import Choice, Control
from ...widgets.editing import (
    SELECT,
    Editing,
    State,
    anywhere_switch,
    costs,
    demands,
    lengths,
    plan_view,
    problem_quantity,
    selector,
)
from ...widgets.exploring import lab_for
from ...widgets.lab import Lab, View
from ...widgets.map_lab import MapLab
from ...widgets.off_the_tree import on_any_map
from .api import budget_center, p_center, round_trip_center
from .picture import center_scene, unsolved_scene
from .problem import CenterPlan, RoundTripProblem


def centers() -> Lab[State]:
    """Move p or the budget, and switch sites and clients between the nodes and anywhere.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.3.1). Notebook 7.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.centers().solution.value
    7
    """
    valley = examples.valley()
    ring = examples.valley()
    ring.remove_nodes_from(["Ash", "Ivy", "Elm", "Hay"])
    ring.add_edge("Cob", "Gap", weight=6)
    return _center_lab(
        {
            "Two stations": Editing.of(p_center(valley, 2)),
            "One, on a longest path": Editing.of(p_center(valley, 1, sites=ANYWHERE)),
            "Weighted by demand": Editing.of(p_center(valley, 2, demand="demand", sites=ANYWHERE)),
            "Unequal costs, a budget": Editing.of(budget_center(valley, 13, cost="cost")),
            "A budget on a cycle": Editing.of(budget_center(ring, 10, cost="cost")),
        }
    )


def round_trips() -> Lab[State]:
    """Place depots for a carrier's jobs, measured by the detour or by the whole trip.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.3.5). Notebook 8.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.round_trips().solution.value
    Fraction(9, 2)
    """
    valley = examples.valley()
    jobs = [("Ash", "Cob"), ("Elm", "Dun"), ("Gap", "Fen"), ("Hay", "Ivy")]
    return _trip_lab(
        {
            "One depot, anywhere": Editing.of(round_trip_center(valley, jobs, 1, sites=ANYWHERE)),
            "Two depots at nodes": Editing.of(round_trip_center(valley, jobs, 2)),
        }
    )


@lab_for.register
def explore_center(plan: CenterPlan) -> Lab[State]:
    return (_trip_lab if isinstance(plan.problem, RoundTripProblem) else _center_lab)(
        {"Your problem": Editing.of(plan)}
    )


def _counts_facilities(state: State) -> bool:
    return bool(state.original.flat_cost == 1)


def _allows_anywhere(state: State, nodes: Sequence[Any]) -> bool:
    network = state.original.network
    return state.method == "chapter" and network.is_tree and set(nodes) == set(network.nodes)


def _shared_controls() -> tuple[Control[State], Control[State]]:
    def stops(state: State) -> Sequence[Number]:
        budget = state.original.budget
        if _counts_facilities(state):
            return range(min(200, max(8, 2 * int(budget))) + 1)
        return round_steps(max(budget, min(3 * budget, known_finite(total(state.original.cost.values())))), 40)

    budget = problem_quantity("Budget", "budget", stops, measured)
    budget.title = lambda state: "Facilities p" if _counts_facilities(state) else "Budget"
    return budget, anywhere_switch(
        "Sites",
        lambda state: (
            _counts_facilities(state) and _allows_anywhere(state, state.original.with_existing(state.original.sites))
        ),
    )


def _center_lab(presets: Mapping[str, State]) -> Lab[State]:
    budget, sites = _shared_controls()
    clients = anywhere_switch(
        "Clients", lambda state: not state.original.existing and _allows_anywhere(state, state.original.clients)
    )
    demand = demands(shown=lambda s: not s.problem.clients_anywhere)
    cost = costs(shown=lambda s: not _counts_facilities(s))
    prompt = "Move p or the budget. Let sites or clients lie anywhere. Type over a demand (×), a cost or a length."
    return MapLab(
        prompt, presets, on_any_map(_view), [[sites, clients, selector()], [budget, demand, cost, lengths()]], SELECT
    )


def _trip_lab(presets: Mapping[str, State]) -> Lab[State]:
    budget, sites = _shared_controls()
    measures = [("Detour", False), ("Whole trip", True)]
    measure = Choice[State](
        "Measure", measures, lambda s: s.problem.whole_trip, lambda s, on: s.edit(whole_trip=on), True
    )
    prompt = "Move the number of depots, switch the measure, or type over a length."
    typed = [replace(costs(shown=lambda state: state.method == "milp"), has_slider=False), lengths(has_slider=False)]
    return MapLab(prompt, presets, on_any_map(_view), [[measure, sites], [budget, *typed]])


def _view(state: State) -> View:
    if state.problem.clients_anywhere:  # the demands return with the nodes
        state = state.edit(demand=dict.fromkeys(state.problem.clients, 1))
    is_trip = isinstance(state.problem, RoundTripProblem)
    return plan_view(center_scene, unsolved_scene)(replace(state, selected=ALL) if is_trip else state)
