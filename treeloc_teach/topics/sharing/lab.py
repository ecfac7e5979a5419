"""Split the bill: set each client's share, and see which coalition would walk away."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import networkx as nx

from ... import examples
from ...basics.network import Arc, Network, Node
from ...basics.numbers import Number, brief, known_finite, ratio, total
from ...basics.tiny import tiny_problems
from ...basics.wording import name, names_or_count
from ...drawing.network_view import NetworkView
from ...drawing.plan import LEFT, SPLIT, plan_marks
from ...drawing.scales import largest, round_steps
from ...drawing.scene import Key, Mark, Scene, reworded
from ...widgets import code
from ...widgets.controls import Button, Choice, Quantity
from ...widgets.editing import Editing, costs, lengths, select, selector
from ...widgets.exploring import lab_for
from ...widgets.lab import Lab, View
from ..covering.problem_priced import PricedProblem
from ..facility_location.api import ufl
from .api import core
from .picture import bill, plan_on
from .problem import Core
from .solve import Breakaway, best_breakaway, best_plan, solve_core


@dataclass(frozen=True)
class State(Editing[PricedProblem]):
    shares: Mapping[Node, Number] = field(default_factory=dict)
    cut: Arc | None = None  # an arc that has been taken out of the network
    longest: Number = 1  # the end of the slider and of the bars


@tiny_problems()
def split_the_bill() -> Lab[State]:
    """Set each client's share of the bill, and see which coalition would walk away.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", Example 6.3. Notebook 5.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.split_the_bill().solution.is_empty
    True
    """
    cycle = examples.example_6_3()
    return _lab(
        {
            "Example 6.3": _start(core(ufl(cycle, cost=1.5, method="milp"))),
            "The cycle with expensive facilities": _start(core(ufl(cycle, cost=4, method="milp"))),
            "Depots in the valley": _start(core(ufl(examples.valley(), cost=12, demand="demand"))),
        }
    )


@lab_for.register
def explore_core(found: Core) -> Lab[State]:
    start = _start(found)
    return _lab({"The dual solution": replace(start, shares=found.witness), "An even split": start})


def _start(found: Core) -> State:
    return _evenly(State.of(found.plan, longest=2 * largest(found.y)))


def _evenly(state: State) -> State:
    clients = state.problem.clients
    return replace(state, shares=dict.fromkeys(clients, ratio(best_plan(state.problem).value, len(clients) or 1)))


def _cuttable(state: State) -> list[tuple[str, Arc | None]]:
    network = _uncut(state)
    bridges = set(map(frozenset, nx.bridges(network.graph)))
    arcs = sorted(
        (arc for arc in network.arcs if frozenset(arc[:2]) not in bridges),
        key=lambda arc: [*map(network.index.get, arc[:2])],
    )
    return [("nothing", None), *((f"arc {name(arc.u)}–{name(arc.v)}", arc) for arc in arcs)] if arcs else []


def _cut(state: State, cut: Arc | None) -> State:
    network = _uncut(state)
    return replace(state, cut=cut).edit(network=replace(network, arcs=tuple(arc for arc in network.arcs if arc != cut)))


def _lab(presets: Mapping[str, State]) -> Lab[State]:
    def write(state: State, changes: Mapping[Key, Number]) -> State:
        shares = {v: changes.get(("node", state.network.index[v]), y) for v, y in state.shares.items()}
        return replace(state, shares=shares, selected=next(iter(changes)) if len(changes) == 1 else state.selected)

    share = Quantity[State](
        "Share",
        "share",
        lambda state: {("node", state.network.index[v]): y for v, y in state.shares.items()},
        write,
        lambda state: round_steps(state.longest, 50),
    )
    dual = Button[State]("Use the dual solution", lambda s: replace(s, shares=core_of(s.problem).witness))
    return Lab(
        "Drag the end of a bar, or type a share. Can you collect the whole cost, with nobody better off leaving?",
        presets,
        _view,
        [
            [Choice("Cut", _cuttable, lambda state: state.cut, _cut), Button("Split evenly", _evenly), dual],
            [selector(arcs=False), share, replace(costs(), has_slider=False), lengths(has_slider=False)],
        ],
        {"node": select},
    )


def _view(state: State) -> View:
    problem = state.problem
    shares = state.shares
    found = state.latest(core_of, problem)
    leavers = best_breakaway(problem, shares)
    view = NetworkView(problem.network, LEFT, margin=26)
    marks = list[Mark]()
    notes = view.data(cost=("cost ", problem.cost))
    members = leavers.members if leavers.saving > 0 else ()
    if state.cut:
        marks.append(replace(view.arcs([state.cut], means="cut"), dashed=True))
    if members:
        servers = {v: site for v, site in problem.servers(leavers.facilities).items() if v in members}
        marks += [replace(view.ring(v, "alert", "leaves"), width=4) for v in members]
        words = {"open": "the leavers would build here", "served": "", "not a client": "stays behind"}
        marks += reworded(plan_marks(view, problem, servers, leavers.facilities, servers, state.selected, notes), words)
    else:
        marks += plan_on(view, found, state.selected, notes)
    marks += bill(view, shares, found.plan.value, state.longest, members, state.selected)
    result = "Gain from leaving:", brief(leavers.saving, 8)
    scene = Scene(marks, _story(found, shares, leavers), bool(members), result=result, splits=SPLIT)
    return View(scene, found, lambda: core_script(problem))


def _story(found: Core, shares: Mapping[Node, Number], leavers: Breakaway) -> str:
    if leavers.saving > 0:
        charged = known_finite(total(shares[v] for v in leavers.members))
        build = f"build at {names_or_count(leavers.facilities, 'site')}" if leavers.facilities else "go unserved"
        return (
            f"The coalition of {names_or_count(leavers.members, 'client')} is charged {brief(charged, 10)}. "
            f"Alone it would {build}, pay {brief(charged - leavers.saving, 10)} in all, "
            f"and save {brief(leavers.saving, 10)}."
        )
    missing = found.plan.value - known_finite(total(shares.values()))
    if missing:
        return f"Nobody would leave, but {brief(missing, 10)} of the cost is still unpaid. Who can pay more?"
    return (
        f"Nobody would leave, and the whole cost of {brief(found.plan.value, 10)} is paid: this split is in the core."
    )


def core_script(problem: PricedProblem) -> str:
    setup, _, solve = code.location_script(problem, "chapter" if problem.network.is_tree else "milp").rpartition(
        "\ntl."
    )
    return f"{setup}\nplan = tl.{solve}\ntl.core(plan)"


def _uncut(state: State) -> Network:
    return replace(state.network, arcs=(*state.network.arcs, state.cut)) if state.cut else state.network


def core_of(problem: PricedProblem) -> Core:
    return solve_core(best_plan(problem))
