"""Facility location: who is served from where, and one client's transport cost as rings, stairs and rows."""

import math
from collections.abc import Sequence
from itertools import islice

from ...basics.network import Node
from ...basics.numbers import Extended, brief, known_finite, ratio, scaled, total
from ...basics.wording import name, names_or_count
from ...drawing.charts import MOST_BARS, Bar, bars
from ...drawing.glyphs import OPEN
from ...drawing.key import unwatched
from ...drawing.matrix_view import Margin, MatrixView
from ...drawing.network_view import NetworkView
from ...drawing.plan import LEFT, RIGHT, SPLIT, WHOLE, assumptions, describing, plan_marks
from ...drawing.scales import largest
from ...drawing.scene import Box, Key, Mark, Scene, glow
from ..covering.problem_priced import Stair
from .picture_stairs import staircase_marks
from .problem import UflPlan, UflProblem

MOST_ROWS = 8
CHART_HEIGHT = 250


def ufl_scene(plan: UflPlan, selected: Key | None = None, client: Node | None = None, row: int = 0) -> Scene:
    """With a `client`, the panel shows its staircase with one `row` picked out. Otherwise it shows the bills."""
    problem = plan.problem
    has_panel = selected is not None or len(problem.to_serve) <= MOST_BARS
    view = NetworkView(problem.network, LEFT if has_panel else WHOLE, margin=20)
    caption = summary(plan)
    marks = list[Mark]()
    if client in problem.to_serve and (stairs := list(islice(problem.stairs(client), MOST_ROWS))):
        row = min(row, len(stairs) - 1)
        radius = ratio(stairs[row].ticks, problem.network.scale)
        rise = _money(problem, stairs[row].rise)
        marks += [view.band({client: radius}, "the chosen zone"), *_stairs(plan, client, stairs, row)]
        ending = "cannot be served" if rise == math.inf else f"pays {brief(rise, 8)} more"
        caption = f"Row {row + 1}: unless a facility is within {brief(radius, 8)}, {name(client)} {ending}. {caption}"
    elif has_panel:
        marks += _bills(plan, view, selected)
    penalties = {v: penalty for v, penalty in problem.penalty.items() if penalty != math.inf}
    notes = view.data(cost=("cost ", problem.cost), demand=("demand ", problem.demand), penalty=("penalty ", penalties))
    describe = describing({"setup cost": problem.cost, "demand": problem.demand})
    servers = problem.servers(plan.facilities)
    marks += plan_marks(view, problem, problem.to_serve, plan.facilities, servers, selected, notes, describe)
    return Scene(marks, caption, result=("Cost", brief(plan.value, 12)), splits=SPLIT if has_panel else ())


def summary(plan: UflPlan) -> str:
    setup = known_finite(total(plan.problem.cost[site] for site in plan.facilities))
    paid_for = (
        "transport"
        if len(plan.problem.servers(plan.facilities)) == len(plan.problem.to_serve)
        else "transport and penalties"
    )
    opens = names_or_count(plan.facilities, "site") if plan.facilities else "nothing"
    return (
        f"The best plan opens {opens} and costs {brief(plan.value, 12)}: {brief(setup, 12)} to build, "
        f"and {brief(plan.value - setup, 12)} for {paid_for}.{assumptions(plan.problem)}"
    )


def _bills(plan: UflPlan, view: NetworkView, selected: Key | None) -> list[Mark]:
    own = {v: known_finite(cost) for v, cost in plan.problem.client_costs(plan.facilities).items()}
    shares = plan.shares or own
    rows = [
        Bar(
            name(v),
            [(own[v], "slate", "its own trip or penalty"), (shares[v] - own[v], "good", "towards setup")],
            brief(shares[v]),
            view.key(v),
        )
        for v in plan.problem.to_serve
    ]
    title = "Each client's share of the cost" if plan.shares else "What each client pays for its own trip"
    return bars(RIGHT, title, rows, largest(shares.values()), selected)


def _stairs(plan: UflPlan, v: Node, stairs: Sequence[Stair], chosen: int) -> list[Mark]:
    """The staircase, and under it the row that the chosen step becomes."""
    problem = plan.problem
    zones = [(ratio(stair.ticks, problem.network.scale), _money(problem, stair.rise)) for stair in stairs]
    sites = [(site, k) for k, stair in enumerate(stairs) for site in stair.sites]
    opened = {j for j, (site, _) in enumerate(sites) if site in plan.facilities}
    paid = min((sites[j][1] for j in opened), default=len(stairs))
    start = known_finite(_money(problem, stairs[0].height))
    marks = staircase_marks(RIGHT._replace(height=CHART_HEIGHT), name(v), zones, start, paid, chosen)
    radius, penalty = zones[chosen]
    grid = MatrixView(
        (tuple(int(first <= chosen) for _, first in sites),),
        Box(RIGHT.x, CHART_HEIGHT, RIGHT.width, RIGHT.height - CHART_HEIGHT),
        [f"≤ {brief(radius)}"],
        [name(site) for site, _ in sites],
        side=[Margin("penalty", [brief(penalty)], "note")],
        largest=30,
        widest=30,
    )
    marks += [glow(grid.row(0)), *unwatched(grid.cells(opened))]
    return marks + grid.edges(column_look=lambda j: OPEN if j in opened else None)


def _money(problem: UflProblem, amount: Extended) -> Extended:
    return scaled(amount, ratio(1, problem.money_scale))
