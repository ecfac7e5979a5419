"""What a lab shows once the reader's map is no longer a tree. A cycle is the lesson, so the lab goes on if it can."""

from collections.abc import Callable
from dataclasses import replace
from functools import singledispatch
from itertools import pairwise
from typing import Any, NamedTuple

import networkx as nx

from ..basics.errors import InputError, NotATreeError
from ..basics.tiny import tiny_problems
from ..basics.wording import names_or_count
from ..drawing.network_view import NetworkView
from ..drawing.plan import LEFT, plan_marks
from ..drawing.scene import Lines, Mark, Paper, Scene
from .editing import State
from .lab import View

MOST_NODES = 14  # for the small exact solver, which must keep up with a drag


class Finding(NamedTuple):
    text: str
    marks: tuple[Mark, ...] = ()


@singledispatch
def finding(plan: object, scene: Scene) -> Finding:
    """What a cycle means for this kind of plan. A topic that has more to say registers it."""
    return Finding("With a cycle the chapter's method no longer applies, so a small exact solver found this.")


def on_any_map(view: Callable[[Any], View]) -> Callable[[Any], View]:
    """A lab's view, made to bear any map that the editor can draw."""
    drawn: list[Scene] = []  # the lab's own latest scene, whose size and place for the map a bare one keeps

    def bare(state: State, message: str) -> View:
        paper = next((mark for scene in drawn for mark in scene.marks if isinstance(mark, Paper)), None)
        box = NetworkView(state.network, paper.box if paper else LEFT, paper.margin if paper else 0)
        problem = state.problem
        marks = plan_marks(box, problem, (), (), {}, state.selected)
        scene = replace(drawn[0], marks=marks) if drawn else Scene(marks, "")
        scene = replace(scene, caption=message, alert=True, result=(scene.result[0], "no plan"))
        return View(scene, None, state.script)

    def any_view(state: State) -> View:
        if not state.is_redrawn:
            shown = view(state)
        else:
            try:
                shown = _redrawn_view(view, state)
            except InputError as error:
                return bare(state, str(error))
        drawn[:] = [shown.scene]
        return shown

    return any_view


def _redrawn_view(view: Callable[[Any], View], state: State) -> View:
    network = state.network
    apart = [v for v in network.nodes if v not in network.rooted.depth]
    if apart:
        cut_off = min(apart, list(network.rooted.depth), key=len)
        lost = names_or_count(cut_off, "village")
        raise InputError(f"The map is in pieces: no road joins {lost} to the rest. Draw one, or press Undo.")
    if network.is_tree or state.method != "chapter":
        return view(state)
    if state.problem.sites_anywhere or state.problem.clients_anywhere:
        raise InputError("Sites or clients anywhere need a tree. Remove a road of the cycle, or keep them at nodes.")
    try:
        return view(state)  # centers have a method for a map that is one ring
    except NotATreeError:
        pass
    if len(network.nodes) > MOST_NODES:
        raise InputError(
            f"With a cycle, this lab's small exact solver takes at most {MOST_NODES} villages. Remove a road of the "
            'cycle, or run the code under Show code with method="milp".'
        )
    with tiny_problems():
        shown = view(replace(state, method="milp"))
        if shown.solution is None:
            return shown
        found = finding(shown.solution, shown.scene)
    marks = [_cycles(state, shown.scene), *shown.scene.marks, *found.marks]
    return shown._replace(scene=replace(shown.scene, marks=marks, caption=f"{shown.scene.caption} {found.text}"))


def _cycles(state: State, scene: Scene) -> Mark:
    """Every road that lies on a cycle."""
    spots = next(mark for mark in scene.marks if isinstance(mark, Paper)).spots
    rounds = nx.cycle_basis(state.network.graph, state.network.nodes[0])
    on_cycles = {frozenset(ends) for nodes in rounds for ends in pairwise([*nodes, nodes[0]])}
    roads = [(spots[u], spots[v]) for u, v, _ in state.network.arcs if frozenset((u, v)) in on_cycles]
    return Lines(roads, stroke="alert", width=11, opacity=0.55, behind=True, means="the cycle")
