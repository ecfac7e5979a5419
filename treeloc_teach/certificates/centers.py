"""Centers, and covering anywhere: the plan reaches its value, and the witnesses show that nothing does better."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import combinations
from typing import Any

from ..model.centers import Budgeted, CenterPlan, CenterProblem, PointCoverPlan, RoundTripProblem, Siting
from ..model.network import Node
from ..model.numbers import Extended, Number, ratio, show, total
from ..model.results import names
from ..model.verdict import Check, Verdict
from .checks import conclude, costs_as_stated, none_of, placed


def verify_point_cover(plan: PointCoverPlan) -> Verdict:
    problem, radius = plan.problem, plan.problem.radius
    checks = [placed(problem, plan.facilities), _real_witnesses(problem, plan.witness, problem.clients)]
    if not all(check.passed for check in checks):
        return Verdict(tuple(checks), plan)
    usual = radius[problem.clients[0]] if problem.clients else 0
    if problem.clients_anywhere:
        gap = problem.farthest_point(plan.facilities)
        checks.append(Check(math.inf != gap <= usual, f"No point is farther than {show(gap)} from a facility."))
    else:
        nearest = problem.nearest(plan.facilities)
        missed = (v for v in problem.clients if v not in nearest or nearest[v][1] > radius[v])
        checks.append(none_of(missed, "Every client is within its radius of a facility", "Not served"))
    checks.append(costs_as_stated(_spent(problem, plan.facilities), plan.value, "Setup costs"))
    finer = problem.network.with_points(plan.witness)

    def can_share(u: Node, v: Node) -> bool:
        return finer.distance(u, v) <= total([radius.get(u, usual), radius.get(v, usual)])

    def sites_for(v: Node) -> Iterable[Node]:
        return finer.within(v, radius.get(v, usual))

    bound = _least_spending(problem, plan.witness, can_share, sites_for)
    checks.append(Check(bound == plan.value, f"Serving just {names(plan.witness)} costs at least {show(bound)}."))
    return conclude(plan, checks, plan.witness)


def verify_center(plan: CenterPlan) -> Verdict:
    problem, z = plan.problem, plan.value
    checks = [placed(problem, plan.facilities)]
    checks += [_real_witnesses(problem, plan.witness, problem.needs)] if plan.witness else []
    if not all(check.passed for check in checks):
        return Verdict(tuple(checks), plan)
    spent, worst = _spent(problem, plan.facilities), problem.worst(plan.facilities)
    checks += [
        Check(spent <= problem.budget, f"The facilities use {show(spent)} of the {show(problem.budget)} allowed."),
        Check(worst == z, f"The worst-off client or job has {show(worst)}; the stated value is {show(z)}."),
    ]
    if plan.witness is not None and z != 0:
        bound = _least_spending(problem, plan.witness, *_below(problem, z, plan.witness))
        need = "is impossible at any price" if bound == math.inf else f"would take at least {show(bound)}"
        checks.append(Check(bound > problem.budget, f"To do better for just {names(plan.witness)} {need}."))
    return conclude(plan, checks, plan.witness)


def _below(
    problem: Budgeted, z: Number, witnesses: Iterable[Any]
) -> tuple[Callable[[Any, Any], bool], Callable[[Any], Iterable[Node]]]:
    """Whether one point can bring two witnesses below z, and which nodes can bring one there."""
    if isinstance(problem, RoundTripProblem):
        trips, network = problem, problem.network

        def jobs_share(i: Any, j: Any) -> bool:
            gamma = network.distance(i[0], j[0]) + network.distance(i[1], j[1]) - trips.span[i] - trips.span[j]
            apart = max(0, ratio(gamma, 2))  # D(P_i, P_j)
            if trips.whole_trip:
                return max(2 * trips.span[i], 2 * trips.span[j], trips.span[i] + trips.span[j] + apart) < z
            return apart < 2 * z

        def depots_for(job: Any) -> Iterable[Node]:
            from_a, from_b = map(network.distances, job)
            return (s for s in network.nodes if trips.burden(job, {job[0]: from_a[s], job[1]: from_b[s]}) < z)

        return jobs_share, depots_for
    assert isinstance(problem, CenterProblem)
    finer, radius = problem.network.with_points(witnesses), {v: ratio(z, problem.demand.get(v, 1)) for v in witnesses}
    return (
        lambda u, v: finer.distance(u, v) < radius[u] + radius[v],
        lambda v: (site for site, distance in finer.distances(v, radius[v]).items() if distance < radius[v]),
    )


def _least_spending(
    problem: Siting,
    witness: Sequence[Any] | Mapping[Any, Number],
    can_share: Callable[[Any, Any], bool],
    sites_for: Callable[[Any], Iterable[Node]],
) -> Extended:
    """The lower bound that the witnesses prove on the cost of serving them, or 0 if they prove nothing."""
    cheapest = min(problem.cost.values(), default=0)
    prices = witness if isinstance(witness, Mapping) else dict.fromkeys(witness, cheapest)
    if problem.sites_anywhere:
        if any(not can_share(v, v) for v in prices):
            return math.inf
        return 0 if any(can_share(u, v) for u, v in combinations(prices, 2)) else len(prices) * cheapest
    load: dict[Node, Number] = defaultdict(int)
    for v, price in prices.items():
        sites = [site for site in sites_for(v) if site in problem.cost]
        if not sites:
            return math.inf
        for site in sites:
            load[site] += price
    sound = all(price >= 0 for price in prices.values()) and all(load[site] <= problem.cost[site] for site in load)
    return total(prices.values()) if sound else 0


def _real_witnesses(problem: Siting, witnesses: Iterable[Any], needs: Sequence[Any]) -> Check:
    is_real = problem.network.holds if problem.clients_anywhere else set(needs).__contains__
    return none_of((v for v in witnesses if not is_real(v)), "Every witness must be served", "No client or job")


def _spent(problem: Siting, facilities: Sequence[Node]) -> Extended:
    return total(problem.cost.get(place, problem.flat_cost or 0) for place in facilities)
