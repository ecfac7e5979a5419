"""Slide the radius: the fewest facilities anywhere, as many witnesses, and the staircase of count against radius."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from ... import examples
from ...basics.measured import measured_radius
from ...basics.network import Network, Node
from ...basics.numbers import Number, ratio, shared_value
from ...basics.places import ANYWHERE
from ...drawing.charts import Chart
from ...drawing.network_view import MOST_LABELLED
from ...drawing.plan import LEFT, RIGHT, SPLIT, WHOLE
from ...drawing.scales import largest, round_steps
from ...drawing.scene import Key, Scene
from ...widgets.editing import (
    Editing,
    State,
    anywhere_switch,
    diameter,
    lengths,
    node_quantity,
    plan_view,
    select,
    selector,
)
from ...widgets.exploring import lab_for
from ...widgets.lab import Lab, View
from ...widgets.map_lab import MapLab
from ...widgets.off_the_tree import on_any_map
from ..covering.api import cover
from ..covering.problem import PointCoverPlan, PointCoverProblem
from .picture import point_cover_scene, unsolved_scene
from .problem import CenterProblem
from .solve import solve_center

STAIRS = 10


def fewest_facilities() -> Lab[State]:
    """Move the radius, and see the fewest facilities anywhere beside as many clients that need one each.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.3.8) and (6.3.11). Notebook 7.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.fewest_facilities().solution.value
    5
    """
    plans = {
        "The valley": cover(examples.valley(), radius=3, sites=ANYWHERE),
        "Every point is a client": cover(examples.valley(), radius=3, sites=ANYWHERE, clients=ANYWHERE),
        "The tree of Example 6.2": cover(examples.example_6_2(), radius=2, sites=ANYWHERE),
    }
    return _lab({title: Editing.of(plan) for title, plan in plans.items()})


@lab_for.register
def explore_point_cover(plan: PointCoverPlan) -> Lab[State]:
    return _lab({"Your problem": Editing.of(plan)})


def _lab(presets: Mapping[str, State]) -> Lab[State]:
    def stops(problem: PointCoverProblem) -> list[Number]:
        return round_steps(max(ratio(diameter(problem.network), 2), largest(problem.radius.values())), 20)[1:]

    def may_switch(state: State) -> bool:
        problem = state.original
        is_plain = problem.clients == state.network.nodes and not problem.existing
        return problem.sites_anywhere and is_plain and _is_shared(state)

    radius = node_quantity("Radius", "radius", stops, measured_radius, shared=_is_shared)
    edit = replace(
        selector(arcs=False), options=lambda state: [] if _is_shared(state) else selector(False).offered(state)
    )
    return MapLab(
        "Drag the radius, on the map or along the chart's axis. Count the facilities, and count the witnesses.",
        presets,
        on_any_map(_view),
        [[anywhere_switch("Clients", may_switch), edit, radius, lengths(has_slider=False)]],
        {} if all(map(_is_shared, presets.values())) else {"node": select},
    )


@lru_cache(maxsize=8)
def _stairs(network: Network, clients: tuple[Node, ...], anywhere: bool) -> list[tuple[Number, Number]]:
    """The count falls to p exactly at the value of the p-center problem."""
    ones = dict.fromkeys(network.nodes, 1)
    problems = (
        CenterProblem(
            network=network,
            sites=network.nodes,
            clients=clients,
            cost=ones,
            demand=ones,
            sites_anywhere=True,
            clients_anywhere=anywhere,
            budget=p,
        )
        for p in range(STAIRS, 0, -1)
    )
    return list({solve_center(problem).value: problem.budget for problem in problems}.items())


def _view(state: State) -> View:
    problem = state.problem
    radius = shared_value(state.problem.radius.values())
    is_charted = (
        problem.sites_anywhere
        and not problem.existing
        and _is_shared(state)
        and len(state.network.nodes) <= MOST_LABELLED
    )

    def scene(plan: PointCoverPlan, selected: Key) -> Scene:
        shown = point_cover_scene(plan, None if _is_shared(state) else selected, LEFT if is_charted else WHOLE)
        if not is_charted or radius is None or isinstance(radius, float):
            return shown
        chart = Chart(RIGHT, ratio(diameter(state.original.network), 2), STAIRS, "radius", "Fewest facilities")
        marks = [*chart.axes(), *chart.cursor(radius, "radius")]
        stairs = _stairs(problem.network, problem.clients, problem.clients_anywhere)
        marks += [chart.staircase(stairs), chart.said("Facilities", stairs)]
        marks += [chart.dot(radius, len(plan.facilities))] if len(plan.facilities) <= STAIRS else []
        return replace(shown, marks=[*shown.marks, *marks], splits=SPLIT)

    return plan_view(scene, unsolved_scene)(state)


def _is_shared(state: State) -> bool:
    """A radius that all clients shared at the start stays shared."""
    return shared_value(state.original.radius.values()) is not None
