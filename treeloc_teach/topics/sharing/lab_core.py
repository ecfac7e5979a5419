"""The gap that empties the core, as the setup cost moves."""

from __future__ import annotations

from fractions import Fraction
from functools import lru_cache
from typing import Any

from ... import examples
from ...basics.copying import as_graph
from ...basics.network import Network
from ...basics.numbers import brief, int_if_whole
from ...basics.tiny import tiny_problems
from ...drawing.charts import Chart
from ...drawing.network_view import NetworkView
from ...drawing.plan import LEFT
from ...drawing.scene import Lines, Scene
from ...drawing.theme import WIDTH
from ...widgets.editing import Editing, lengths, node_quantity
from ...widgets.lab import Lab, View
from ..facility_location.api import ufl
from ..facility_location.problem import UflProblem
from .api import core
from .lab import core_of, core_script
from .picture import plan_on, verdict_on
from .problem import Core

SETUP_COSTS = [int_if_whole(Fraction(k, 4)) for k in range(25)]


@tiny_problems()
def core_gap() -> Lab[Any]:
    """Move the setup cost, and compare the best plan's cost with the most that can be charged.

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
    >>> labs.core_gap().solution.chargeable
    Fraction(14, 3)
    """
    cut = examples.example_6_3()
    cut.remove_edge(3, 4)
    networks = {"The cycle of Example 6.3": examples.example_6_3(), "The same with one arc cut": cut}
    presets = {title: Editing[UflProblem].of(ufl(G, cost=1.5, method="milp")) for title, G in networks.items()}
    cost = node_quantity("Setup cost", "cost", lambda _: SETUP_COSTS, shared=lambda _: True)
    prompt = "Drag the setup cost along the chart's axis. Where the two curves part, the core is empty."
    return Lab(prompt, presets, _gap_view, [[cost, lengths(has_slider=False)]])


def _gap_view(state: Editing[UflProblem]) -> View:
    problem = state.problem
    found = core_of(problem)
    cost = max(problem.cost.values())
    cores = _cores(problem.network)
    totals = [(c, each.plan.value) for c, each in zip(SETUP_COSTS, cores)]
    chargeable = [(c, each.chargeable) for c, each in zip(SETUP_COSTS, cores)]
    view = NetworkView(problem.network, LEFT._replace(width=320), margin=20)
    chart = Chart(LEFT._replace(x=330, width=WIDTH - 330), SETUP_COSTS[-1], totals[-1][1], "setup cost", "Money")
    gap = [[chart.at(*point) for point in totals + chargeable[::-1]]] if totals != chargeable else []
    marks = [*plan_on(view, found), *chart.axes(), Lines(gap, closed=True, fill="alert", opacity=0.4, means="gap")]
    marks += [
        chart.line(totals, "ink", "best plan's cost"),
        chart.line(chargeable, "good", "most that can be charged", True),
    ]
    marks += [chart.said("The best plan's cost", totals), chart.said("The most that can be charged", chargeable)]
    marks += [*chart.cursor(cost, "cost"), chart.dot(cost, found.chargeable, "good"), chart.dot(cost, found.plan.value)]
    result = "Gap", brief(found.plan.value - found.chargeable, 8)
    return View(
        Scene(marks, verdict_on(found), found.is_empty, result=result, splits=(325,)),
        found,
        lambda: core_script(problem),
    )


@lru_cache(maxsize=8)
def _cores(network: Network) -> list[Core]:
    graph = as_graph(network)
    return [core(ufl(graph, cost=c, method="chapter" if network.is_tree else "milp")) for c in SETUP_COSTS]
