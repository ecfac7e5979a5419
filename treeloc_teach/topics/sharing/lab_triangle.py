"""The core of three clients as a shape: drag a split across the triangle of all splits."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations
from typing import Any

import networkx as nx

from ... import examples
from ...basics.errors import InputError
from ...basics.numbers import Number, brief, ratio, show
from ...basics.tiny import tiny_problems
from ...drawing.glyphs import WITNESS, glyph
from ...drawing.network_view import NetworkView, Note
from ...drawing.plan import LEFT
from ...drawing.scales import round_steps
from ...drawing.scene import Box, Disc, Handle, Key, Scene
from ...drawing.theme import HEIGHT, WIDTH
from ...widgets.controls import Quantity
from ...widgets.editing import SELECT, Editing, costs, lengths, selector
from ...widgets.lab import Lab, View
from ..facility_location.api import ufl
from ..facility_location.problem import UflProblem
from .lab import core_of, core_script
from .picture import plan_on, verdict_on
from .picture_triangle import Split, Triangle
from .problem import Core

TRIANGLE = Box(290, 0, WIDTH - 290, HEIGHT)


@dataclass(frozen=True)
class State(Editing[UflProblem]):
    split: Split = (1, 1, 1)  # in proportion, so that it stays a split when the cost changes


@tiny_problems()
def core_triangle() -> Lab[Any]:
    """See every way for three clients to split a bill as a triangle, and the core inside it.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.2.26). Notebook 5.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.core_triangle().solution.chargeable
    22
    """
    valley = examples.valley()
    valley.remove_nodes_from(["Elm", "Fen", "Gap", "Hay", "Ivy"])
    ring = nx.cycle_graph(["A", "ab", "B", "bc", "C", "ca"])
    plans = {
        "Three share one depot": ufl(valley, cost=12, clients=["Ash", "Cob", "Dun"]),
        "Cheap depots: each alone": ufl(valley, cost=3, clients=["Ash", "Cob", "Dun"]),
        "A cycle with an empty core": ufl(ring, cost=2, clients=list("ABC"), sites=["ab", "bc", "ca"], method="milp"),
    }
    share = Quantity[State]("Share", "share", _shares, _set_share, lambda state: round_steps(_triangle(state).cost, 50))
    return Lab(
        "Drag the point: each place in the triangle is one way to split the bill. Then change the costs.",
        {title: State.of(plan) for title, plan in plans.items()},
        _view,
        [[selector()], [share, costs(), lengths()]],
        SELECT,
        {"split": lambda state, point: replace(state, split=_triangle(state).split_at(point, Fraction(1, 4)))},
    )


def _core_and_coalitions(problem: UflProblem) -> tuple[Core, dict[tuple[int, ...], Number]]:
    """Two clients on their own either share one depot, or look after themselves."""
    trips = [
        {s: ratio(t.height, problem.money_scale) for t in problem.stairs(v) for s in t.sites} for v in problem.clients
    ]
    coalitions = [coalition for size in (1, 2) for coalition in combinations(range(3), size)]
    shared = {c: min(problem.cost[s] + sum(trips[i][s] for i in c) for s in problem.sites) for c in coalitions}
    return core_of(problem), {c: min(cost, sum(shared[i,] for i in c)) for c, cost in shared.items()}


def _triangle(state: State) -> Triangle:
    found, alone = state.latest(_core_and_coalitions, state.problem)
    return Triangle(TRIANGLE, found.plan.value, state.problem.clients, alone)


def _shares(state: State) -> dict[Key, Number]:
    cost = _triangle(state).cost
    parts = state.split if any(state.split) else (1, 1, 1)
    return {
        ("node", state.network.index[v]): ratio(cost * part, sum(parts))
        for v, part in zip(state.problem.clients, parts)
    }


def _set_share(state: State, changes: Mapping[Key, Number]) -> State:
    """The other two make up the difference, equally for as long as neither falls below 0."""
    (key, share), *more = changes.items()
    old = _shares(state)
    cost = _triangle(state).cost
    if more:
        raise InputError("The three shares must add up to the cost, so set one at a time.")
    if share > cost:
        raise InputError(f"A share can be at most the whole cost, {show(cost)}.")
    second, third = (other for other in old if other != key)
    new = {key: share, second: min(cost - share, max(0, old[second] + ratio(old[key] - share, 2)))}
    new[third] = cost - share - new[second]
    return replace(state, split=tuple(new[each] for each in old), selected=key)


def _view(state: State) -> View:
    problem = state.problem
    triangle = _triangle(state)
    shares = _shares(state)
    found, alone = state.latest(_core_and_coalitions, problem)
    view = NetworkView(problem.network, LEFT._replace(width=TRIANGLE.x - 6), margin=22)
    split = tuple(shares.values())
    notes = view.data(cost=("cost ", problem.cost))
    for v, (key, share) in zip(problem.clients, shares.items()):
        notes[v].append(Note(f"pays {brief(share)}", "good", ("share", *key)))
    marks = [*plan_on(view, found, state.selected, notes), *triangle.marks()]
    marks += [] if found.is_empty else [glyph(triangle.at(found.y), 5, WITNESS.meaning("the dual solution"))]
    marks += [
        Disc(triangle.at(split), 4, fill="note", means="your split"),
        Handle(triangle.at(split), "split", area=triangle.tips),
    ]
    gain, leavers = max((sum(split[i] for i in coalition) - most, coalition) for coalition, most in alone.items())
    story = "Nobody would leave this split."
    if gain > 0:
        story = (
            f"{triangle.label(leavers)} would pay {brief(alone[leavers] + gain, 8)}, and only "
            f"{brief(alone[leavers], 8)} alone."
        )
    result = "In the core:", "no" if gain > 0 else "yes"
    scene = Scene(marks, f"{story} {verdict_on(found)}", gain > 0, result=result, splits=(TRIANGLE.x,))
    return View(scene, found, lambda: core_script(problem))
