"""The core: no coalition is overcharged by a feasible dual, and no bill can exceed the cost of a fractional plan."""

from collections.abc import Mapping

from ...basics.checks import conclude, costs_as_stated, none_of
from ...basics.network import Node
from ...basics.numbers import Extended, Number, ratio, scaled, show, total
from ...basics.verdict import Check, Verdict
from ..covering.problem_priced import PricedProblem
from ..covering.verify import dual_feasible, verify_priced
from .problem import Core


def verify_core(core: Core) -> Verdict:
    problem = core.plan.problem
    of_plan = verify_priced(core.plan)
    x = dict(zip(problem.sites, core.x))
    setup = (problem.cost[site] * part for site, part in x.items())
    fractional = total([*setup, *(_fractional_cost(problem, v, x) for v in problem.clients)])
    checks: tuple[Check, ...] = (
        Check(bool(of_plan), f"The plan to be paid for is sound, and costs {show(core.plan.value)}."),
        *dual_feasible(problem, core.witness),
        costs_as_stated(total(core.y), core.chargeable, "So no coalition is overcharged by them, and they"),
        none_of((site for site in x if x[site] < 0), "The fractional plan has no negative part", "Negative at"),
        costs_as_stated(fractional, core.chargeable, "No more can be charged: its setup and other costs"),
    )
    if core.is_empty and not of_plan.optimal:
        checks += (Check(None, "So the core is empty if no plan is cheaper, and for that there is no certificate."),)
    return conclude(core, checks, core.witness)


def _fractional_cost(problem: PricedProblem, v: Node, x: Mapping[Node, Number]) -> Extended:
    """The client pays each stair's rise on the part of a facility that it still lacks there."""
    paid: list[Extended] = []
    lacking: Number = 1
    for stair in problem.stairs(v):
        paid = paid or [stair.height]
        lacking -= sum(x[site] for site in stair.sites)
        if lacking <= 0:
            break
        paid.append(scaled(stair.rise, lacking))
    return scaled(total(paid), ratio(1, problem.money_scale)) if paid else problem.fallback[v]
