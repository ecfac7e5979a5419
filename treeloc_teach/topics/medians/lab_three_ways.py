"""The center, the median and the best coverage side by side, each judged by all three measures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ... import examples
from ...basics.network import Node
from ...basics.numbers import Number, brief, known_finite, total
from ...basics.results import Plan
from ...basics.wording import names_or_count
from ...drawing.key import unwatched
from ...drawing.lettering import fitted
from ...drawing.network_view import NetworkView
from ...drawing.plan import LEFT, plan_marks
from ...drawing.scene import Box, Lines, Scene, Target, Text, glow, reworded
from ...drawing.theme import HEIGHT, SMALL, WIDTH
from ...widgets import code
from ...widgets.controls import at_least
from ...widgets.editing import Editing, State, demands, lengths, problem_quantity, radii, select, selector
from ...widgets.lab import Lab, View
from ..centers.problem import CenterProblem
from ..centers.solve import solve_center
from .api import max_coverage
from .problem import MaxCoverageProblem, MedianProblem
from .solve_network import solve_median

MAP = LEFT._replace(width=370)
TABLE = Box(380, 0, WIDTH - 380, HEIGHT)
TITLES = ("Center", "Median", "Coverage")
WORDS = {"served": "in range", "unserved": "out of range"}
MEASURES = ("longest trip", "demand × distance", "demand in range")


def three_ways() -> Lab[State]:
    """Compare the center, the median and the best coverage, each judged by all three measures.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.1 and §6.4. Notebook 10.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.three_ways().solution.value
    106
    """
    valley = examples.valley()
    town = {**dict(valley.nodes(data="demand")), "Ash": 10, "Bay": 6}
    presets = {
        "A town at one end": Editing[MaxCoverageProblem].of(max_coverage(valley, 1, radius=2, demand=town)),
        "The usual demands": Editing[MaxCoverageProblem].of(max_coverage(valley, 2, radius=3, demand="demand")),
    }
    p = problem_quantity("Facilities p", "p", lambda _: range(1, 7), at_least(1))
    controls = [p, radii(shared=lambda _: True), demands(), lengths(has_slider=False)]
    prompt = "Type over a demand, or move p or the radius. Each plan wins by its own measure: what does it give up?"
    return Lab(prompt, presets, _view, [[selector(arcs=False)], controls], {"node": select})


def _view(state: State) -> View:
    coverage = state.problem
    center = replace(CenterProblem(**coverage.placement, budget=coverage.p), demand=dict.fromkeys(coverage.clients, 1))
    median = MedianProblem(**coverage.placement, p=coverage.p)
    plans: Sequence[Plan[Any]] = solve_center(center), solve_median(median), solve_median(coverage)

    def scores(facilities: Sequence[Node]) -> list[Number]:
        sums = (total(problem.parts(facilities).values()) for problem in (median, coverage))
        return [known_finite(score) for score in (center.worst(facilities), *sums)] if facilities else []

    view = NetworkView(coverage.network, MAP, margin=12)
    marks = [*view.selection(state.selected), view.arcs(), *view.nodes(), *view.targets()]
    marks += view.labels(view.data(demand=("demand ", coverage.demand)))
    for k, (title, plan) in enumerate(zip(TITLES, plans)):
        line = Box(TABLE.x, k * HEIGHT / 3, TABLE.width, HEIGHT / 3)
        small = NetworkView(coverage.network, line._replace(width=170), tiny=True)
        left = line.x + 178
        servers = coverage.servers(plan.facilities)
        drawn = plan_marks(small, coverage, coverage.to_serve, plan.facilities, servers)
        marks += reworded((mark for mark in unwatched(drawn) if not isinstance(mark, Target)), WORDS)
        heading = f"{title}: {names_or_count(plan.facilities, 'site')}"
        marks.append(fitted((left, line.y + 18), heading, line.right - left, anchor="start", bold=True))
        if k > 0:
            marks.append(Lines([line.corners[:2]], stroke="faint"))
        for row, (measure, score) in enumerate(zip(MEASURES, scores(plan.facilities))):
            y = line.y + 44 + 23 * row
            is_best = score == plans[row].value
            if is_best:
                marks.append(glow(Box(left - 4, y - 10, line.right - left, 21), means="best possible"))
            marks.append(Text((left, y), measure, "ink" if is_best else "muted", SMALL + 1, "start"))
            marks.append(fitted((line.right - 10, y), brief(score), 60, anchor="end", bold=is_best))
    places = [names_or_count(plan.facilities, "site") for plan in plans]
    caption = f"The center opens {places[0]}; the median, {places[1]}; the best coverage, {places[2]}."
    result = "Different plans:", str(len({plan.facilities for plan in plans}))
    scene = Scene(marks, caption, result=result, splits=(TABLE.x - 4,))
    return View(scene, plans[1], lambda: code.location_script(median, "chapter"))
