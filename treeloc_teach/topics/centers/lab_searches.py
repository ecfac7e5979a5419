"""Two searches for the best radius, a step at a time: over listed candidates, and on a path without listing them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

import networkx as nx

from ... import examples
from ...basics.errors import InputError
from ...basics.network import Network
from ...basics.numbers import Number, brief, ratio
from ...basics.places import ANYWHERE
from ...basics.wording import counted
from ...drawing.matrix_view import keys
from ...drawing.network_view import NetworkView
from ...drawing.plan import LEFT, RIGHT, SPLIT, in_range
from ...drawing.scene import Key, Scene, reworded
from ...widgets import code
from ...widgets.controls import Quantity, Stepper, at_least, not_an_edit, setting
from ...widgets.editing import Editing, lengths, problem_quantity
from ...widgets.lab import Lab, View
from ..covering.problem import PointCoverPlan, PointCoverProblem
from .api import p_center
from .picture import placement_marks
from .picture_searches import candidate_marks, candidate_table, line_marks, round_marks
from .problem import CenterProblem
from .solve_anywhere import solve_point_cover
from .solve_bisection import Trial, bisect
from .solve_path import cover_line, search_path


@dataclass(frozen=True)
class Bisecting(Editing[CenterProblem]):
    step: int = not_an_edit(0)


@dataclass(frozen=True)
class OnLine:
    points: tuple[Number, ...]
    p: int
    step: int = not_an_edit(0)


def bisection() -> Lab[Bisecting]:
    """Step through the bisection that finds the best radius among its candidates.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.3. Notebook 7.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.bisection().solution.value
    Fraction(11, 2)
    """
    presets = {
        "Two in the valley": Bisecting.of(p_center(examples.valley(), 2, sites=ANYWHERE)),
        "The tree of Example 6.2": Bisecting.of(p_center(examples.example_6_2(), 2, sites=ANYWHERE)),
    }
    p = problem_quantity("Facilities p", "budget", lambda _: range(1, 7), at_least(1))
    stepper = Stepper(lambda state: len(_trials(state.network, state.problem.budget)[1]) + 1)
    prompt = "Guess whether the middle candidate will be enough, and then press Next."
    return Lab(prompt, presets, _bisection_view, [[p, lengths(has_slider=False)], [stepper]])


def _cover(tree: Network, radius: Number) -> PointCoverPlan:
    ones = dict.fromkeys(tree.nodes, 1)
    radii = dict.fromkeys(tree.nodes, radius)
    return solve_point_cover(
        PointCoverProblem(
            network=tree, sites=tree.nodes, clients=tree.nodes, cost=ones, sites_anywhere=True, radius=radii
        )
    )


@lru_cache(maxsize=16)
def _trials(tree: Network, p: int) -> tuple[list[Number], list[Trial]]:
    radii = sorted({ratio(distance, 2) for v in tree.nodes for distance in tree.distances(v).values()})
    return radii, list(bisect(len(radii), lambda k: _cover(tree, radii[k]).value <= p))


def _bisection_view(state: Bisecting) -> View:
    tree = state.network
    p = int(state.problem.budget)
    radii, trials = _trials(tree, p)
    done = trials[: state.step]
    view = NetworkView(tree, LEFT)
    best = min((trial.middle for trial in done if trial.affordable), default=len(radii) - 1)
    tried = None
    if done:
        tried = best if state.step > len(trials) else done[-1].middle
    marks = candidate_marks(RIGHT, radii, done, tried)
    if tried is None:
        caption = (
            f"The best radius for p = {p} is half the distance between two nodes: one of these {len(radii)} values."
        )
        marks += [view.arcs(), *view.nodes(), *view.labels()]
        return View(Scene(marks, caption, result=("Best radius", "?"), splits=SPLIT), state.solved(), state.script)
    plan = _cover(tree, radii[tried])
    radius = brief(radii[tried])
    witnesses = (state.solved() if state.step > len(trials) else plan).witnesses or ()  # at the end, against any less
    marks += in_range(view, plan.facilities, radii[tried]) + placement_marks(
        view, plan.problem, plan.facilities, witnesses
    )
    needs = f"Radius {radius} needs {counted(len(plan.facilities), 'facility', 'facilities')}"
    if state.step > len(trials):
        caption = (
            f"One candidate is left after {counted(len(trials), 'covering problem')}: the best radius is {radius}."
        )
        if len(witnesses) > 1:
            caption += " Below that, no two of the witnesses could share a facility."
    elif plan.value <= p:
        caption = f"{needs}, and we have {p}. It will do, so every larger candidate goes."
    else:
        caption = f"{needs}, but we have only {p}. It goes, and so does every smaller candidate."
    result = ("Best radius" if state.step > len(trials) else "Trying", radius)
    return View(Scene(marks, caption, result=result, splits=SPLIT), state.solved(), state.script)


def path_search() -> Lab[OnLine]:
    """Step through the search by weighted medians for the p-center of points on a line.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.3. Notebook 7.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.path_search().solution.value
    Fraction(11, 2)
    """
    presets = {
        "Ten points": OnLine((0, 3, 5, 11, 14, 21, 23, 30, 36, 40), 3),
        "The best radius is discarded": OnLine((0, 2, 10), 2),
    }

    def move(state: OnLine, changes: Mapping[Key, Number]) -> OnLine:
        points = sorted(changes.get(("point", k), point) for k, point in enumerate(state.points))
        if min(b - a for a, b in pairwise(points)) * 21 <= points[-1] - points[0]:
            raise InputError("Two points would be too close together to draw. Choose another position.")
        return replace(state, points=tuple(points))

    position = Quantity[OnLine](
        "Position",
        "position",
        lambda s: dict(zip(keys("point", len(s.points)), s.points)),
        move,
        lambda _: (),
        has_slider=False,
    )
    p = setting("Facilities p", "p", lambda _: range(1, 7), at_least(1))
    stepper = Stepper(lambda state: len(list(search_path(state.points, state.p))) + 1)
    return Lab(
        "Press Next for each round. Type over a point's position.", presets, _path_view, [[p, position], [stepper]]
    )


def _path_view(state: OnLine) -> View:
    points = state.points
    p = state.p
    rounds = list(search_path(points, p))
    now = rounds[state.step - 1] if 0 < state.step <= len(rounds) else None
    best = rounds[-1].best or 0
    if now:
        before, after = (sum(map(len, rows)) for rows in (now.live, now.survivors))
        enough = f"within our {p}" if len(now.centers) <= p else f"more than {p}"
        caption = (
            f"The weighted median is {brief(now.radius)}. "
            f"It needs {counted(len(now.centers), 'center')}, which is {enough}. "
            f"That removes {before - after} of {counted(before, 'candidate')} ({100 * (before - after) // before}%). "
            f"Best so far: {'none' if now.best is None else brief(now.best)}."
        )
        marks = round_marks(points, now)
    elif state.step == 0:
        caption = (
            "Each cell is half the distance between two points. The search stores only where each row starts and ends."
        )
        marks = line_marks(points, (), 0) + candidate_table(points, rounds[0].live, rounds[0].live, None)
    else:
        caption = f"Every candidate has been tried or ruled out. The least radius that was enough is {brief(best)}."
        winners = [[j for j in row if points[j] - points[i] == 2 * best] for i, row in enumerate(rounds[0].live)]
        kept = [range(row[0], row[0] + 1) if row else range(0) for row in winners]
        marks = line_marks(points, cover_line(points, best), best)
        marks += reworded(
            candidate_table(points, rounds[0].live, kept, None),
            {"still a candidate": "the answer", "removed now": "ruled out"},
        )
    path = nx.Graph([(a, b, {"weight": b - a}) for a, b in pairwise(points)])
    plan = p_center(path, p, sites=ANYWHERE)
    left = sum(map(len, now.survivors if now else rounds[0].live))
    result = ("Best radius", brief(best)) if state.step > len(rounds) else ("Candidates left:", str(left))
    return View(Scene(marks, caption, result=result), plan, lambda: code.location_script(plan.problem, "chapter"))
