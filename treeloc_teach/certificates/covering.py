"""A covering plan is optimal if a feasible solution of the dual (6.2.15) has the same value."""

import math

from ..model.covering import CoverPlan
from ..model.network import Node
from ..model.numbers import Number
from ..model.verdict import Verdict
from .checks import at_sites, bound_meets_value, conclude, costs_as_stated, none_of, within_costs, within_penalties


def verify_cover(plan: CoverPlan) -> Verdict:
    problem, y = plan.problem, plan.shares
    checks = [at_sites(plan.facilities, problem.sites)]
    if not checks[0].passed:
        return Verdict(tuple(checks), plan)
    stranded = (v for v in problem.unserved(plan.facilities) if problem.penalty[v] == math.inf)
    checks += [
        none_of(stranded, "Every client is served or pays a finite penalty", "Must be served, but is not"),
        costs_as_stated(problem.price(plan.facilities), plan.value, "Setup costs and penalties"),
    ]
    if y is not None:
        load: dict[Node, Number] = dict.fromkeys(problem.sites, 0)
        for v in y:
            for site in problem.rows[v]:
                load[site] += y[v]
        checks += [
            within_penalties(y, problem.penalty),
            within_costs(load, problem.cost),
            bound_meets_value(y.values(), plan.value),
        ]
    return conclude(plan, checks, y)
