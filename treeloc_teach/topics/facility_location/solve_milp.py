"""Facility location as an integer program, for any connected network. No default method comes here."""

from ...basics import limits
from ...basics.highs import Program
from ...basics.numbers import known_finite, ratio
from .problem import UflPlan, UflProblem


def ufl_by_milp(problem: UflProblem) -> UflPlan:
    """The assignment model: a 0/1 variable for each site, and a share of each client for each site."""
    limits.MILP_PAIRS.require(len(problem.to_serve) * len(problem.sites))
    program = Program()
    x = {site: program.variable(problem.cost[site]) for site in problem.sites}
    for v in problem.to_serve:
        trips = []
        alone = problem.fallback[v]
        for stair in problem.stairs(v):
            pay = ratio(stair.height, problem.money_scale)
            if pay > alone:  # this trip, and every longer one, costs more than looking after itself
                break
            trips += [(site, pay) for site in stair.sites]
            alone = min(alone, *(problem.cost[site] + pay for site in stair.sites))
        choices = [program.variable(known_finite(alone), whole=False)] if problem.fallback[v] == alone else []
        for site, pay in trips:
            choices.append(program.variable(pay, whole=False))
            program.require({choices[-1]: 1, x[site]: -1}, high=0)
        program.require(dict.fromkeys(choices, 1), low=1)
    return UflPlan.from_highs(problem, tuple(site for site, is_open in zip(x, program.solve()) if is_open))
