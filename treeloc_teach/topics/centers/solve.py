"""The center problems of §6.3. Each is a bisection on the radius, with a covering problem at every step."""

import math
from collections.abc import Callable, Iterable, Sequence

from ...basics import limits
from ...basics.errors import InfeasibleError, InputError
from ...basics.network import Node
from ...basics.numbers import Number, known_finite, ratio, show
from ...basics.values import require_equal_costs
from ...basics.wording import listing
from ..matrices.solve_milp import best_columns
from .problem import CenterPlan, CenterProblem, MinimaxProblem, RoundTripProblem
from .solve_bisection import first_affordable, least_fraction
from .solve_covering import Answer, covering_question
from .solve_cycle import around, cover_cycle, is_cycle


def center_on_tree(problem: MinimaxProblem) -> CenterPlan:
    """Bisect for the least z that the budget can reach. The covering problem just below z proves it least."""
    question = covering_question(problem)
    z, below = least_fraction(question.top, question.denominator, lambda z: question.ask(z).facilities is not None)
    if z == 0:  # nothing is less, so it needs no proof
        proof = Answer(None)
    elif question.ask_below:
        proof = question.ask_below(z)
    else:
        proof = question.ask(below)
    facilities = _in_order(problem, question.ask(z).facilities or ())
    return CenterPlan(ratio(z, question.unit), facilities, problem, "chapter", proof.witnesses, proof.y)


def solve_center(problem: MinimaxProblem, method: str = "chapter") -> CenterPlan:
    on_cycle = isinstance(problem, CenterProblem) and is_cycle(problem.network)
    if method == "chapter" and not on_cycle:
        problem.network.require_tree()
        if isinstance(problem, RoundTripProblem):
            _require_easy(problem)
    if not problem.to_serve:
        return CenterPlan(0, (), problem, method, None if method == "milp" else ())
    if not any(problem.affords([site]) for site in problem.sites):
        return _with_nothing_new(problem, method)
    if method == "milp":
        limits.MILP_PAIRS.require(len(problem.to_serve) * len(problem.sites))
        return _over_listed_radii(problem, method, problem.sites, _cover_by_milp)
    if on_cycle:
        limits.CYCLE.require(len(problem.network.nodes))
        return _over_listed_radii(problem, method, around(problem.network, problem.sites), cover_cycle)
    return center_on_tree(problem)


def _with_nothing_new(problem: MinimaxProblem, method: str) -> CenterPlan:
    """The budget buys no facility. The client that is worst off is the witness, since it would need one."""
    if problem.existing:
        service_costs = problem.service_costs(())
        worst = max(service_costs)
        witnesses = (problem.to_serve[service_costs.index(worst)],) if worst else ()
        return CenterPlan(known_finite(worst), (), problem, method, None if method == "milp" else witnesses)
    needy = listing(map(repr, problem.to_serve), 3)
    if not problem.sites:
        raise InfeasibleError(f"There are no sites, so nothing can serve {needy}. Add a site.")
    raise InfeasibleError(
        f"A limit of {show(problem.budget)} buys no facility, so nothing can serve {needy}. "
        f"Raise it to at least {show(min(problem.cost.values()))}."
    )


def _require_easy(problem: RoundTripProblem) -> None:
    require_equal_costs(problem.cost, "With unequal costs the round-trip center problem is NP-hard, even on a star")
    missing = [v for v in problem.network.nodes if v not in problem.cost]
    if missing:
        raise InputError(
            f"Node {missing[0]!r} is no site, and the round-trip center problem is NP-hard if even one node is not. "
            'Allow all nodes, or pass method="milp".'
        )


def _in_order(problem: MinimaxProblem, facilities: Iterable[Node]) -> tuple[Node, ...]:
    return tuple(sorted(facilities, key=lambda place: problem.network.index.get(place, math.inf)))


def _cover_by_milp(rows: Sequence[Sequence[int]], cost: Sequence[Number]) -> list[int]:
    return best_columns(((row, math.inf) for row in rows), cost)


def _over_listed_radii(
    problem: MinimaxProblem,
    method: str,
    sites: Sequence[Node],
    cover: Callable[[Sequence[Sequence[int]], Sequence[Number]], list[int]],
) -> CenterPlan:
    """Off trees there is no shorter way than to list the candidates (6.3.4)."""
    tables = (problem.network.distances(site) for site in sites)
    by_site = ([problem.service_cost(client, table) for client in problem.to_serve] for table in tables)
    by_client = list(zip(*by_site))
    already = problem.service_costs(())  # infinite, if no facility exists
    least = max(min(*row, own) for row, own in zip(by_client, already))  # below this, some client cannot be served
    candidates = {service_cost for row in (*by_client, already) for service_cost in row}
    radii = sorted(known_finite(z) for z in candidates if least <= z < math.inf)
    cost = [problem.cost[site] for site in sites]

    def plan_for(k: int) -> list[Node]:
        waiting = (row for row, own in zip(by_client, already) if own > radii[k])
        rows = [[j for j, service_cost in enumerate(row) if service_cost <= radii[k]] for row in waiting]
        return [sites[j] for j in cover(rows, cost)] if rows else []

    best = first_affordable(len(radii), lambda k: problem.affords(plan_for(k)))
    return CenterPlan(radii[best], _in_order(problem, plan_for(best)), problem, method)
