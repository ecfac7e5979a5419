"""The reduction from vertex cover: a graph on the left, and the star of Figure 6.4 with a job for each of its arcs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

import networkx as nx

from ...basics.errors import InputError
from ...basics.network import Network, Node
from ...basics.numbers import Number, brief
from ...basics.tiny import tiny_problems
from ...basics.wording import counted
from ...drawing.layout import on_circle
from ...drawing.matrix_view import keys
from ...drawing.network_view import NetworkView
from ...drawing.scene import Key, Scene
from ...widgets import code
from ...widgets.controls import Button, Quantity, at_least, not_an_edit, setting, toggle
from ...widgets.graph_editing import GraphEditing, edit_arcs, editable
from ...widgets.lab import Lab, View
from .api import round_trip_center
from .picture_reduction import GRAPH_BOX, HUB, STAR_BOX, reduction_marks, star_costs, star_of
from .problem import CenterPlan, RoundTripProblem


@dataclass(frozen=True)
class State(GraphEditing):
    k: int = 2
    picked: frozenset[Node] = frozenset()
    costs: tuple[tuple[Key, Number], ...] = ()  # those that have been typed over
    editing_arcs: bool = not_an_edit(False)

    @property
    def cost(self) -> dict[Key, Number]:
        usual = star_costs(self.graph)
        return dict(zip(keys("node", len(usual)), usual.values())) | dict(self.costs)

    @property
    def network(self) -> Network:
        return self.plan.problem.network

    @property
    def plan(self) -> CenterPlan:
        return _solve(self.graph, self.k, tuple(self.cost.values()))


@tiny_problems()
def reduction() -> Lab[State]:
    """Pick a vertex cover of a graph, and see it become depots on a star that spare every job a detour.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", Figure 6.4. Notebook 8.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.reduction().solution.value
    0
    """
    petersen = nx.relabel_nodes(nx.petersen_graph(), lambda v: v + 1)
    rings = [(x * size, y * size) for size in (1, 0.5) for x, y in on_circle(5)]
    nx.set_node_attributes(petersen, dict(enumerate(rings, 1)), "pos")
    presets = {
        "A 5-cycle": State(editable(nx.cycle_graph(range(1, 6))), k=3, picked=frozenset({1})),
        "A triangle": State(editable(nx.cycle_graph(range(1, 4))), k=2),
        "The Petersen graph": State(editable(petersen), k=5),
    }

    def set_costs(state: State, changes: Mapping[Key, Number]) -> State:
        return replace(state, costs=tuple((dict(state.costs) | dict(changes)).items()))

    k = setting("Budget k", "k", lambda state: range(1, len(state.graph.nodes) + 1), at_least(1))
    cost = Quantity[State]("Setup cost", "cost", lambda state: state.cost, set_costs, lambda _: (), has_slider=False)
    best = Button[State]("Pick a solution", _pick_a_solution)
    earlier = {title: replace(state, k=k) for (title, state), k in zip(presets.items(), (2, 1, 5))}
    lab = Lab(
        "Click nodes of the graph to cover every arc, within the budget k. They become depots on the star.",
        presets,
        _view,
        [[toggle("Click", "editing_arcs", "Pick nodes", "Toggle arcs"), best], [k, cost]],
        {"node": _click, "arc": edit_arcs},
    )
    return lab.stored_as("reduction").stored_before(-470750904, earlier)


def _pick_a_solution(state: State) -> State:
    if state.plan.value == 0:
        return replace(state, picked=frozenset(state.plan.facilities))
    conclusion = "" if state.costs else f" So the graph has no vertex cover of {counted(state.k, 'node')}."
    raise InputError(f"With k = {state.k}, every plan leaves some job a detour.{conclusion}")


@lru_cache(maxsize=32)
def _solve(graph: Network, k: int, costs: tuple[Number, ...]) -> CenterPlan:
    return round_trip_center(
        star := star_of(graph), [arc[:2] for arc in graph.arcs], k, cost=dict(zip(star, costs)), method="milp"
    )


def _view(state: State) -> View:
    graph = state.graph
    picked = state.picked
    plan = state.plan
    assert isinstance(plan.problem, RoundTripProblem)
    marks = [
        *state.hint(NetworkView(graph, GRAPH_BOX)),
        *reduction_marks(graph, plan.problem.network, plan.problem.cost, picked),
    ]
    covered = sum(arc.u in picked or arc.v in picked for arc in graph.arcs)
    spent = plan.problem.setup_cost(picked)
    spared = len(graph.arcs) if HUB in picked else covered
    yours = (
        f"Your pick costs {brief(spent)}{', over the budget' if spent > state.k else ''}. It covers {covered} of "
        f"{counted(len(graph.arcs), 'arc')}, and spares {counted(spared, 'job')} a detour."
    )
    if plan.problem.cost[HUB] <= state.k:
        marks.insert(
            0,
            NetworkView(plan.problem.network, STAR_BOX, margin=22).halo(
                HUB, "alert", "affordable: it spares every job"
            ),
        )
        yours += " The hub is within the budget, so the star now says yes whatever the graph is."
    result = "Jobs with a detour:", str(len(graph.arcs) - spared)
    scene = Scene(marks, yours, result=result, splits=(STAR_BOX.x - 10,))
    summary = f"the least largest detour is {brief(plan.value)} for k = {state.k}"
    return View(scene, plan, lambda: code.location_script(plan.problem, plan.method), summary)


def _click(state: State, key: Key) -> State:
    if state.editing_arcs:
        return state if key[1] == len(state.graph.nodes) else edit_arcs(state, key)
    return replace(state, picked=state.picked ^ {state.network.nodes[int(key[1])]})
