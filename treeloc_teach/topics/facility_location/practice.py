"""Practice for chapter 4: place the depots."""

from ...basics.copying import as_graph
from ...basics.dice import Dice
from ...basics.network import Node
from ...basics.numbers import show
from ...basics.wording import names
from ...widgets.practice import Problem
from ...widgets.practice_placing import Rules, placing_problem
from ..covering.problem_priced import Stair
from ..matrices.problem import DualStep
from .api import ufl
from .solve import deepest_first, ufl_by_rows


def depots(dice: Dice) -> Problem:
    tree = dice.tree(6)
    demand = dice.each(tree.nodes, 1, 3)
    cost = dice.each(tree.nodes, 8, 16)
    problem = ufl(as_graph(tree), cost=cost, demand=demand).problem
    steps = list[tuple[Node, Stair, DualStep]]()
    sites = deepest_first(problem)
    plan = ufl_by_rows(problem, sites, steps)
    working = [
        (
            "Hang the tree from A, and take the rows by depth minus radius. A client stops at its first row that "
            "falls short."
        )
    ]
    for v, stair, step in steps:
        filled = f", which fills {names(sites[j] for j in step.saturated)}" if step.saturated else ""
        outcome = f"y = {step.y}{filled}" if step.y else "a site in it is full already, so y = 0"
        working.append(f"{v}, zone of radius {stair.ticks}, penalty {show(stair.rise)}: {outcome}.")
    working.append(
        f"Phase 2 opens {names(plan.facilities)}. The y add up to {plan.value}, which is what that plan costs."
    )
    task = "Open sites so that the setup costs, plus demand × distance for every node, add up to as little as possible."
    return placing_problem("Facility location", task, plan, Rules(problem.client_costs, "costs"), working)
