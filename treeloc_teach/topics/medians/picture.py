"""Medians and coverage: who is served from where, and what each client or each further facility contributes."""

from collections.abc import Sequence

from ...basics.matrix import ones
from ...basics.numbers import Number, brief, known_finite, ratio, shared_value, total
from ...basics.wording import counted, name, names_or_count
from ...drawing.charts import MOST_BARS, Bar, Chart, bars
from ...drawing.glyphs import CLOSED, COVERED, OPEN, UNSERVED
from ...drawing.lettering import fitted, numbered
from ...drawing.matrix_view import MatrixView, data_margin, keys, numbers
from ...drawing.network_view import NetworkView
from ...drawing.plan import LEFT, RIGHT, SPLIT, WHOLE, assumptions, describing, in_range, plan_marks
from ...drawing.scales import largest
from ...drawing.scene import Box, Key, Mark, Scene
from ...drawing.theme import HEIGHT, SMALL
from .problem import CoverageSolution, MaxCoverageProblem, MedianPlan


def median_scene(plan: MedianPlan, selected: Key | None = None, curve: Sequence[tuple[int, Number]] = ()) -> Scene:
    """`curve` gives the value for each p. Without one, the panel shows what each client contributes."""
    problem = plan.problem
    parts = plan.problem.parts(plan.facilities)
    covering = isinstance(problem, MaxCoverageProblem)
    listed = len(problem.to_serve) <= MOST_BARS
    view = NetworkView(problem.network, LEFT if curve or listed else WHOLE, margin=8)
    marks = median_marks(view, plan, selected)
    if curve:
        marks += value_curve(RIGHT, curve, problem.p, "Demand covered" if covering else "Total demand × distance")
    elif listed:
        sizes = {v: problem.demand[v] for v in problem.to_serve} if covering else parts
        rows = [
            Bar(name(v), [(s, "open", "") if v in parts else (s, "line", "not covered")], brief(s), view.key(v))
            for v, s in sizes.items()
        ]
        title = "Demand" if covering else "Demand × distance"
        marks += bars(RIGHT, title, rows, largest(sizes.values()), selected)
    result = "Demand covered" if covering else "Total", brief(plan.value, 10)
    return Scene(marks, _summary(plan) + assumptions(problem), result=result, splits=SPLIT if curve or listed else ())


def median_marks(view: NetworkView, plan: MedianPlan, selected: Key | None) -> list[Mark]:
    problem = plan.problem
    marks = list[Mark]()
    radius = problem.radius if isinstance(problem, MaxCoverageProblem) else {}
    chosen = view.node_of(selected)
    shared = shared_value(radius.values())
    if shared is not None:
        marks += in_range(view, problem.with_existing(plan.facilities), shared)
    elif chosen in radius:
        marks += view.neighborhood(chosen, radius[chosen])
    shows_demand = selected is not None or set(problem.demand.values()) != {1}
    notes = view.data(
        demand=("demand ", problem.demand if shows_demand else {}), radius=("radius ", radius if shared is None else {})
    )
    describe = describing({"demand": problem.demand, "radius": radius})
    servers = problem.servers(plan.facilities)
    marks += view.previews(radius)
    return marks + plan_marks(view, problem, problem.to_serve, plan.facilities, servers, selected, notes, describe)


def _summary(plan: MedianPlan) -> str:
    demand = known_finite(total(plan.problem.demand.values()))
    if not plan.facilities:
        return f"No facility opens, and the value is {brief(plan.value, 10)}."
    opens = f"The best plan opens {names_or_count(plan.facilities, 'site')}"
    if isinstance(plan.problem, MaxCoverageProblem):
        return f"{opens}, and covers {brief(plan.value, 10)} of the demand of {brief(demand, 10)}."
    average = brief(ratio(round(ratio(100 * plan.value, demand)), 100), 8)
    return f"{opens}. Demand × distance adds up to {brief(plan.value, 10)}, so the average trip is about {average}."


def value_curve(box: Box, curve: Sequence[tuple[int, Number]], p: int, title: str) -> list[Mark]:
    chart = Chart(box, max(4, curve[-1][0]), largest(value for _, value in curve), "facilities p", title)
    marks = [*chart.axes(), *chart.cursor(p, "p"), chart.line(curve), chart.said("Its values", curve)]
    marks += [chart.dot(q, value) for q, value in curve if q == p or len(curve) <= 20]
    for q, value in curve:
        if q == p:
            x, y = chart.at(q, value)
            falling = curve[-1][1] < curve[0][1]
            at = (
                min(x + 9, box.right - 72),
                y + (-15 if (falling or y > chart.area.bottom - 30) and y > chart.area.y + 8 else 17),
            )
            marks.append(fitted(at, brief(value, 7), 70, "open", SMALL + 2, "start", bold=True))
    return marks


def matrix_coverage_scene(solution: CoverageSolution, selected: Key | None = None) -> Scene:
    problem = solution.problem
    opened = ones(solution.x)
    rows = len(solution.z)
    columns = len(solution.x)
    side = [data_margin("penalty", problem.penalty, keys("row", rows))]
    grid = MatrixView(
        problem.matrix, Box(0, 0, 600, HEIGHT - 6), numbers(rows), numbers(columns), side=side, largest=44
    )
    marks = [
        *grid.cells(opened),
        *grid.links([("row", i) for i in range(rows)], [("column", j) for j in range(columns)], selected),
        *grid.edges(lambda i: UNSERVED if solution.z[i] else COVERED, lambda j: OPEN if solution.x[j] else CLOSED),
    ]
    choice = numbered("column", opened) if opened else "none"
    missed = f"leaves {numbered('row', ones(solution.z))} uncovered" if any(solution.z) else "covers every row"
    caption = f"With at most {counted(problem.p, 'column')}, the best choice is {choice}. It {missed}"
    return Scene(
        marks, f"{caption}, and pays {brief(solution.value, 10)}.", result=("Penalties", brief(solution.value, 10))
    )
