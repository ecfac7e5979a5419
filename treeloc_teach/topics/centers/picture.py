"""Centers and covering anywhere: facilities on the arcs, their range, and the witnesses that prove them best."""

from collections.abc import Sequence
from itertools import cycle
from typing import Any

from ...basics.network import Node
from ...basics.numbers import brief, known_finite, shared_value
from ...basics.problem import LocationProblem
from ...basics.wording import counted, name, names_or_count
from ...drawing.charts import MOST_BARS, Bar, bars
from ...drawing.glyphs import WITNESS
from ...drawing.metro import stripes
from ...drawing.network_view import NetworkView, Notes
from ...drawing.plan import LEFT, RIGHT, SPLIT, WHOLE, assumptions, in_range, plan_marks
from ...drawing.scene import Box, Key, Mark, Scene, reworded
from ...drawing.theme import SERIES
from ..covering.problem import PointCoverPlan
from .problem import CenterPlan, Job, MinimaxProblem, RoundTripProblem


def placement_marks(
    view: NetworkView,
    problem: LocationProblem,
    facilities: Sequence[Node],
    witnesses: Sequence[Node],
    selected: Key | None = None,
    notes: Notes | None = None,
) -> list[Mark]:
    servers = problem.servers(facilities)
    marks: list[Mark] = [view.halo(v, "good", "witness") for v in witnesses if v in view.network.index]
    marks += plan_marks(view, problem, servers, facilities, servers, selected, notes)
    marks.append(view.said("witness", [v for v in witnesses if v in view.network.index]))
    return marks + view.points(witnesses, WITNESS._replace(stroke="paper", means="witness inside an arc"))


def point_cover_scene(plan: PointCoverPlan, selected: Key | None = None, box: Box = WHOLE) -> Scene:
    problem = plan.problem
    view = NetworkView(plan.problem.network, box)
    shared = shared_value(problem.radius.values())
    chosen = view.node_of(selected)
    witnesses = plan.witnesses or ()
    marks = view.previews(problem.radius)
    notes = view.data(radius=("radius ", problem.radius if shared is None else {}))
    if shared is not None:
        marks += in_range(view, problem.with_existing(plan.facilities), shared)
    elif chosen in problem.radius:
        marks += view.neighborhood(chosen, problem.radius[chosen])
    marks += placement_marks(view, problem, plan.facilities, witnesses, selected, notes)
    caption = f"The best plan has {counted(len(plan.facilities), 'facility', 'facilities')}"
    if not problem.sites_anywhere:
        caption += f" and costs {brief(plan.value, 12)}. Serving the witnesses alone would cost as much."
    elif len(witnesses) > 1:
        apart = "too far apart" if shared is None else f"more than {brief(2 * known_finite(shared), 8)} apart"
        caption += f". The {len(witnesses)} witnesses are {apart}, so no two can share one."
    result = ("Facilities:", str(len(plan.facilities))) if problem.sites_anywhere else ("Cost", brief(plan.value, 12))
    return Scene(marks, caption.rstrip(".") + "." + assumptions(problem), result=result)


def center_scene(plan: CenterPlan, selected: Key | None = None) -> Scene:
    problem = plan.problem
    has_panel = selected is not None or len(problem.to_serve) <= MOST_BARS
    view = NetworkView(problem.network, LEFT if has_panel else WHOLE, margin=8)
    witnesses: list[Any] = list(plan.witnesses or ())
    service = [known_finite(cost) for cost in problem.service_costs(plan.facilities)] if has_panel else []
    notes = center_notes(view, problem, selected is not None)
    if isinstance(problem, RoundTripProblem):
        marks = job_marks(view, problem, plan.facilities, selected, notes)
        witnesses = list(map(job_name, witnesses))
        title = "Round trip for each job" if problem.whole_trip else "Detour: from each job's path to a depot"
        rows = [
            Bar(job_name(job), [(cost, colour, "")], brief(cost), ("job", k))
            for k, (job, cost, colour) in enumerate(zip(problem.jobs, service, cycle(SERIES)))
        ]
        what = "longest round trip" if problem.whole_trip else "largest detour"
    else:
        unweighted = {problem.demand[v] for v in problem.to_serve} == {1}
        marks = in_range(view, problem.with_existing(plan.facilities), plan.value) if unweighted else []
        marks += placement_marks(view, problem, plan.facilities, witnesses, selected, notes)
        title = "Distance to the nearest facility" if unweighted else "Demand (×) times distance"
        worst = ("ink", "worst off")
        better = ("line", "better off")
        rows = [
            Bar(name(v), [(cost, *(worst if cost == plan.value else better))], brief(cost), view.key(v))
            for v, cost in zip(problem.to_serve, service)
        ]
        if problem.clients_anywhere:
            rows.append(Bar("any point", [(plan.value, *worst)], brief(plan.value), ("worst",)))
        what = "largest distance" if unweighted else "largest demand × distance"
    marks += bars(RIGHT, title, rows, plan.value, selected) if has_panel else []
    new = "new " if problem.existing else ""
    count = counted(len(plan.facilities), f"{new}facility", f"{new}facilities")
    if problem.flat_cost and problem.to_serve and (unused := problem.most_facilities - len(plan.facilities)):
        count += f" (another {unused} would not help)"
    caption = f"With {count}, the {what} is {brief(plan.value, 10)}.{_why_not_less(plan, witnesses)}"
    caption += assumptions(problem)
    return Scene(marks, caption, result=(what.capitalize(), brief(plan.value, 10)), splits=SPLIT if has_panel else ())


def _why_not_less(plan: CenterPlan, witnesses: Sequence[Node]) -> str:
    if not witnesses:
        return ""
    who = (
        f"the {len(witnesses)} witnesses"
        if plan.problem.clients_anywhere and witnesses[1:]
        else names_or_count(witnesses, "client")
    )
    if len(witnesses) == 1 and not isinstance(plan.witness, dict):
        return f" No site does better for {who}."
    if isinstance(plan.witness, dict):
        return f" Doing better for {who} would break the budget."
    return f" To do better, {who} would need one each."


def job_name(job: Job) -> str:
    return f"{name(job[0])}–{name(job[1])}"


def job_marks(
    view: NetworkView,
    problem: RoundTripProblem,
    depots: Sequence[Node],
    selected: Key | None = None,
    notes: Notes | None = None,
) -> list[Mark]:
    """The first few jobs' paths as coloured stripes, under the depots."""
    paths = stripes(
        view, {f"job {job_name(job)}": problem.network.path(*job) for job in problem.jobs[: len(SERIES)]}, width=7
    )
    ends = {v: v for job in problem.jobs for v in job}
    marks = plan_marks(view, problem, (), depots, ends, selected, notes, under=paths)
    return reworded(marks, {"open": "depot", "served": "end of a job", "not a client": ""})


def center_notes(view: NetworkView, problem: MinimaxProblem, in_lab: bool) -> Notes:
    """Values that are all 1 are left out, unless they can be edited."""
    shows_demand = not problem.clients_anywhere and (in_lab or set(problem.demand.values()) - {1})
    return view.data(
        cost=("cost ", problem.cost if problem.flat_cost != 1 else {}),
        demand=("×", problem.demand if shows_demand else {}),
    )


def unsolved_scene(problem: LocationProblem, selected: Key) -> Scene:
    view = NetworkView(problem.network, LEFT, margin=8)
    notes = center_notes(view, problem, True) if isinstance(problem, MinimaxProblem) else None
    return Scene(plan_marks(view, problem, problem.to_serve, (), {}, selected, notes), "", splits=SPLIT)
