"""Centers, and covering anywhere: the plan reaches its value, and the witnesses show that nothing does better."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from ...basics.checks import conclude, costs_as_stated, none_of, placed
from ...basics.network import Network, Node
from ...basics.numbers import Extended, Number, known_finite, ratio, show, total, whole_numbers
from ...basics.problem import LocationProblem
from ...basics.verdict import Check, Verdict
from ...basics.wording import names
from ..covering.problem import PointCoverPlan
from .problem import CenterPlan, Job, MinimaxProblem, RoundTripProblem


def verify_point_cover(plan: PointCoverPlan) -> Verdict:
    """The plan may meet a radius to within rounding. The lower bound holds for the numbers as they were given."""
    problem = plan.problem
    radius = problem.radius
    witness = plan.witness or ()
    needy = [v for v in problem.clients if v not in problem.served_already]
    checks = [placed(problem, plan.facilities), _real_witnesses(problem, witness, needy)]
    if not all(check.passed for check in checks):
        return Verdict(tuple(checks), plan)
    usual = radius[problem.clients[0]] if problem.clients else 0
    if problem.clients_anywhere:
        gap = problem.network.farthest_point(plan.facilities)
        checks.append(
            Check(problem.covers_all(plan.facilities), f"No point is farther than {show(gap)} from a facility.")
        )
    else:
        servers = problem.servers(plan.facilities)
        missed = (v for v in problem.clients if v not in servers)
        checks.append(none_of(missed, "Every client is within its radius of a facility", "Not served"))
    checks.append(costs_as_stated(problem.setup_cost(plan.facilities), plan.value, "Setup costs"))
    finer = problem.network.with_points(witness)

    def any_share() -> bool:
        return _least_gap(finer, {v: radius.get(v, usual) for v in witness}) <= 0

    def sites_for(v: Node) -> Iterable[Node]:
        return finer.within(v, radius.get(v, usual))

    bound = _least_spending(problem, witness, any_share, sites_for)
    checks.append(Check(bound == plan.value, f"Serving just {names(witness)} costs at least {show(bound)}."))
    return conclude(plan, checks, plan.witness)


def verify_center(plan: CenterPlan) -> Verdict:
    problem = plan.problem
    z = plan.value
    checks = [placed(problem, plan.facilities)]
    if plan.witness:  # one that an existing facility brings below z needs nothing, and so proves nothing
        needy = [v for v, already in zip(problem.to_serve, problem.service_costs(())) if already >= z]
        checks.append(_real_witnesses(problem, plan.witness, needy))
    if not all(check.passed for check in checks):
        return Verdict(tuple(checks), plan)
    spent = problem.setup_cost(plan.facilities)
    worst = problem.worst(plan.facilities)
    checks += [
        Check(
            problem.affords(plan.facilities), f"The facilities use {show(spent)} of the {show(problem.budget)} allowed."
        ),
        Check(worst == z, f"The worst-off client or job has {show(worst)}; the stated value is {show(z)}."),
    ]
    if plan.witness is not None and z != 0:
        hopeless = isinstance(problem, RoundTripProblem) and _too_long(problem, z, plan.witness)
        bound = math.inf if hopeless else _least_spending(problem, plan.witness, *_below(problem, z, plan.witness))
        need = "is impossible at any price" if bound == math.inf else f"would take at least {show(bound)}"
        checks.append(Check(bound > problem.budget, f"To do better for just {names(plan.witness)} {need}."))
    return conclude(plan, checks, plan.witness)


def _too_long(problem: RoundTripProblem, z: Number, jobs: Iterable[Any]) -> bool:
    """Whether some job takes z or more even from a depot on its own path."""
    return problem.whole_trip and any(2 * problem.span[job] >= z for job in jobs)


def _below(
    problem: MinimaxProblem, z: Number, witnesses: Iterable[Any]
) -> tuple[Callable[[], bool], Callable[[Any], Iterable[Node]]]:
    """Whether one point can bring any two witnesses below z, and which nodes can bring one there."""
    if isinstance(problem, RoundTripProblem):
        return _below_for_jobs(problem, z, list(dict.fromkeys(witnesses)))
    finer = problem.network.with_points(witnesses)
    radius = {v: ratio(z, problem.demand.get(v, 1)) for v in witnesses}

    def sites_for(v: Node) -> Iterable[Node]:
        return finer.within(v, ratio(math.ceil(radius[v] * finer.scale) - 1, finer.scale))  # strictly within

    return lambda: _least_gap(finer, radius) < 0, sites_for


def _below_for_jobs(
    problem: RoundTripProblem, z: Number, jobs: Sequence[Job]
) -> tuple[Callable[[], bool], Callable[[Job], Iterable[Node]]]:
    tree = problem.network
    spans = whole_numbers((tree.ticks(problem.span[job]) for job in jobs), 32 * tree.total_ticks)
    to_starts, to_ends, to_nodes = map(tree.ticks_to, ([a for a, _ in jobs], [b for _, b in jobs], tree.nodes))

    def any_share() -> bool:
        for k, (a, b) in enumerate(jobs):
            gamma = np.maximum(to_starts(a) + to_ends(b) - spans - spans[k], 0)  # 2 D(P_i, P_j)
            twice = 2 * (spans + spans[k]) + gamma if problem.whole_trip else gamma
            if (twice[:k] < math.ceil((2 if problem.whole_trip else 4) * z * tree.scale)).any():
                return True
        return False

    def depots_for(job: Job) -> Iterable[Node]:
        span = problem.span[job]
        ticks = math.ceil((z - span if problem.whole_trip else 2 * z + span) * tree.scale)
        return (tree.nodes[k] for k in np.flatnonzero(to_nodes(job[0]) + to_nodes(job[1]) < ticks))

    return any_share, depots_for


def _least_gap(tree: Network, radius: Mapping[Node, Extended]) -> Extended:
    """The least d(u, v) − r_u − r_v over pairs of these nodes, in ticks, from one pass up the tree."""
    if math.inf in radius.values():
        return -math.inf if len(radius) > 1 else math.inf
    least: Extended = math.inf
    spare = {v: known_finite(r) * tree.scale for v, r in radius.items()}  # the most radius that any node below has left
    for v, parent, length in tree.rooted.upwards:
        if v in spare:
            left = spare[v] - length
            if parent in spare:
                least = min(least, -left - spare[parent])
            spare[parent] = max(left, spare.get(parent, left))
    return least


def _least_spending(
    problem: LocationProblem,
    witness: Sequence[Any] | Mapping[Any, Number],
    any_share: Callable[[], bool],
    sites_for: Callable[[Any], Iterable[Node]],
) -> Extended:
    """The lower bound that the witnesses prove on the cost of serving them, or 0 if they prove nothing."""
    cheapest = min(problem.cost.values(), default=0)
    y = witness if isinstance(witness, Mapping) else dict.fromkeys(witness, cheapest)
    if problem.sites_anywhere:
        return 0 if any_share() else len(y) * cheapest
    load: dict[Node, Number] = defaultdict(int)
    for v, value in y.items():
        sites = [site for site in sites_for(v) if site in problem.cost]
        if not sites:
            return math.inf
        for site in sites:
            load[site] += value
    sound = all(value >= 0 for value in y.values()) and all(load[site] <= problem.cost[site] for site in load)
    return total(y.values()) if sound else 0


def _real_witnesses(problem: LocationProblem, witnesses: Iterable[Any], needs: Sequence[Any]) -> Check:
    is_real = problem.network.holds if problem.clients_anywhere else set(needs).__contains__
    return none_of((v for v in witnesses if not is_real(v)), "Every witness must be served", "No client or job")
