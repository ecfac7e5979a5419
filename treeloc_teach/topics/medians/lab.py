"""The median and coverage lab: slide p, edit demands and radii, and watch the curve of value against p."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ... import examples
from ...basics import limits
from ...basics.numbers import shared_value, whole
from ...basics.places import ANYWHERE
from ...widgets.editing import (
    SELECT,
    Editing,
    State,
    anywhere_switch,
    demands,
    lengths,
    problem_quantity,
    radii,
    selector,
)
from ...widgets.exploring import lab_for
from ...widgets.lab import Lab, View
from ...widgets.map_lab import MapLab
from ...widgets.off_the_tree import on_any_map
from .api import max_coverage, p_median
from .picture import median_scene
from .problem import MaxCoverageProblem, MedianPlan
from .solve_network import solve_median, solve_up_to


def medians() -> Lab[State]:
    """Move p, edit demands and radii, and watch the median or the coverage change with each further facility.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.4.1) and (6.4.2). Notebook 10.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.medians().solution.value
    42
    """
    valley = examples.valley()
    return _lab(
        {
            "Median: the shortest trips": _start(p_median(valley, 2, demand="demand")),
            "Coverage: the most customers": _start(max_coverage(valley, 2, radius=3, demand="demand")),
            "Coverage, sites anywhere": _start(max_coverage(valley, 2, radius=2.5, demand="demand", sites=ANYWHERE)),
            "The tree of Example 6.2": _start(p_median(examples.example_6_2(), 2)),
        }
    )


@lab_for.register
def explore_median(plan: MedianPlan) -> Lab[State]:
    return _lab({"Your problem": _start(plan)})


def _start(plan: MedianPlan) -> State:
    useful = min(plan.problem.p, len(plan.problem.network.nodes))
    return replace(Editing.of(replace(plan.problem, p=useful)), method=plan.method)


def _covers(state: State) -> bool:
    return isinstance(state.problem, MaxCoverageProblem)


def _counts(state: State) -> range:
    """The values of p on the slider. The curve costs time in proportion to the last of them."""
    problem = state.original
    affordable = limits.MEDIAN_STATES.most // (2 * len(problem.network.nodes) ** 2)  # sites anywhere add nodes
    return range(
        0 if _covers(state) or problem.existing else 1,
        max(problem.p, min(len(problem.sites), affordable, max(10, problem.p + 5))) + 1,
    )


def _lab(presets: Mapping[str, State]) -> Lab[State]:
    def allows_anywhere(state: State) -> bool:
        problem = state.problem
        has_all_sites = set(problem.with_existing(problem.sites)) == set(problem.network.nodes)
        return _covers(state) and state.method == "chapter" and has_all_sites

    def has_one_radius(state: State) -> bool:
        return shared_value(state.original.radius.values()) is not None

    p = problem_quantity("Facilities p", "p", _counts, whole)
    return MapLab(
        "Drag p along the chart's axis, or type over a demand or a length.",
        presets,
        on_any_map(_view),
        [
            [anywhere_switch("Sites", allows_anywhere), selector()],
            [p, radii(shown=_covers, shared=has_one_radius), demands(), lengths()],
        ],
        SELECT,
    )


def _view(state: State) -> View:
    problem = state.problem
    counts = _counts(state)
    if state.method == "chapter":
        problem.network.require_tree()
    # One run of the dynamic program gives the whole curve. HiGHS would need a run for each p, so it gets none.
    most = max(counts[-1], min(problem.p, len(state.network.nodes)))
    solved = (
        state.latest(solve_up_to, replace(problem, p=0), most) if state.method == "chapter" and problem.sites else None
    )
    curve = []
    if solved:
        curve = [(p, solved.value(p) if p else problem.value_of(())) for p in range(counts[0], most + 1)]
    plan = solve_median(problem, state.method, solved)
    return View(median_scene(plan, state.selected, curve), plan, state.script)
