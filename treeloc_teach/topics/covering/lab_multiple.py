"""The multiple covering lab: how many facilities each client needs, and how many each site can hold."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ... import examples
from ...basics.numbers import whole
from ...basics.tiny import tiny_problems
from ...widgets.editing import SELECT, Editing, State, costs, lengths, node_quantity, plan_view, radii, selector
from ...widgets.exploring import lab_for
from ...widgets.lab import Lab
from ...widgets.map_lab import MapLab
from ...widgets.off_the_tree import on_any_map
from .api import multi_cover
from .picture import any_multi_cover_scene, multi_cover_scene
from .problem_multiple import MultiCoverPlan, MultiCoverProblem


@tiny_problems()
def multiple_covering() -> Lab[State]:
    """Set how many ambulances each village needs, and how many each site can hold.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.2.20). Notebook 4.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.multiple_covering().solution.value
    6
    """
    valley = examples.valley()
    tricky = examples.unequal_costs()
    return _lab(
        {
            "A backup for everyone": Editing.of(multi_cover(valley, radius="radius", times=2)),
            "Room for three on a site": Editing.of(multi_cover(valley, radius="radius", times=3, limit=3)),
            "Unequal costs, by a full search": Editing.of(
                multi_cover(tricky, radius="radius", times="times", cost="cost", method="milp")
            ),
        }
    )


@lab_for.register
def explore_multi_cover(plan: MultiCoverPlan) -> Lab[State]:
    start: State = Editing.of(plan)
    return _lab({"Your problem": start, "One facility each": start.edit(times=dict.fromkeys(plan.problem.clients, 1))})


def _counts(problem: MultiCoverProblem) -> range:
    return range(min(30, max([3, *problem.times.values()])) + 3)


def _lab(presets: Mapping[str, State]) -> Lab[State]:
    controls = [
        node_quantity("Needs", "times", _counts, whole),
        node_quantity("Limit", "limit", _counts, whole),
        radii(),
    ]
    cost = replace(costs(shown=lambda state: state.method == "milp"), has_slider=False)
    return MapLab(
        "Type how many facilities a client needs, or a site can hold. Choose “all nodes” to set them all at once.",
        presets,
        on_any_map(plan_view(multi_cover_scene, any_multi_cover_scene)),
        [[selector()], [*controls, cost, lengths()]],
        SELECT,
    )
