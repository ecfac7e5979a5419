"""Covering and facility location: a plan is optimal if a feasible dual solution has the same value."""

import math
from collections import Counter
from collections.abc import Mapping

import numpy as np

from ...basics.checks import (
    at_sites,
    bound_meets_value,
    conclude,
    costs_as_stated,
    none_of,
    within_costs,
    within_penalties,
)
from ...basics.network import Node
from ...basics.numbers import Number, int_if_whole, ratio, show
from ...basics.verdict import Check, Verdict
from ...basics.wording import names
from .problem_multiple import MultiCoverPlan
from .problem_priced import PricedPlan, PricedProblem


def verify_priced(plan: PricedPlan[PricedProblem]) -> Verdict:
    problem = plan.problem
    y = plan.shares
    checks = [at_sites(plan.facilities, problem.sites)]
    if not checks[0].passed:
        return Verdict(tuple(checks), plan)
    stranded = (v for v, outlay in problem.client_costs(plan.facilities).items() if outlay == math.inf)
    checks += [
        none_of(stranded, "Every client is served or pays a finite penalty", "Must be served, but is not"),
        costs_as_stated(problem.price(plan.facilities), plan.value, "Setup costs and what the clients pay"),
    ]
    if y is not None:
        checks += [*dual_feasible(problem, y), bound_meets_value(y.values(), plan.value)]
    return conclude(plan, checks, y)


def dual_feasible(problem: PricedProblem, y: Mapping[Node, Number]) -> list[Check]:
    loads = _loads(problem, {v: int_if_whole(y[v] * problem.money_scale) for v in problem.to_serve})
    load = {site: ratio(amount, problem.money_scale) for site, amount in loads.items()}
    return [within_penalties(y, problem.fallback), within_costs(load, problem.cost)]


def verify_multi_cover(plan: MultiCoverPlan) -> Verdict:
    problem = plan.problem
    built = Counter(plan.facilities)
    checks = [at_sites(plan.facilities, problem.sites)]
    if not checks[0].passed:
        return Verdict(tuple(checks), plan)
    short = (v for v, has in problem.counts(plan.facilities).items() if has < problem.times[v])
    checks += [
        none_of((s for s in built if built[s] > problem.limit[s]), "No site is over its limit", "Over its limit"),
        none_of(short, "Every client has as many facilities as it needs", "Has too few"),
        costs_as_stated(problem.setup_cost(plan.facilities), plan.value, "Setup costs"),
    ]
    if plan.witness is not None:
        # The witnesses' needs count a facility once for each of them that it serves; take off all the repeats possible.
        witnesses = [v for v in plan.witness if v in problem.times]
        hits = Counter(site for v in witnesses for site in problem.row(v))
        least = sum(problem.times[v] for v in witnesses) - sum(problem.limit[s] * (hits[s] - 1) for s in hits)
        bound = least * min(problem.cost.values(), default=0)
        text = f"The needs of {names(witnesses)}, less all that they could share, cost at least {show(bound)}."
        checks.append(Check(bound == plan.value, text))
    return conclude(plan, checks, plan.witness)


def _loads(problem: PricedProblem, y: Mapping[Node, Number]) -> dict[Node, Number]:
    """A client loads each site with what is left of its y after paying to get there. All in whole money."""
    load: dict[Node, Number] = dict.fromkeys(problem.sites, 0)
    fits_arrays = problem.network.is_tree and all(type(amount) is int for amount in y.values())
    pairs_left = 100_000 + len(problem.network.nodes) * len(load) // 60  # as slow as taking every pair with NumPy
    for v, amount in y.items():
        for stair in problem.stairs(v) if amount else ():
            for site in stair.sites:
                load[site] += max(0, amount - stair.height)
            pairs_left -= len(stair.sites)
            if amount - stair.height <= stair.rise:
                break
        if pairs_left < 0 and fits_arrays:
            array = problem.whole_money(ratio(max(0, amount), problem.money_scale) for amount in y.values())
            return {site: int(np.maximum(array - problem.trip_costs(site), 0).sum()) for site in load}
    return load
