"""The location problems written as integer programs, for any connected network. No default method comes here."""

from ..model.covering import CoverPlan, CoverProblem
from ..model.numbers import finite
from .highs import Program


def cover_by_milp(problem: CoverProblem) -> CoverPlan:
    """The program (6.2.2)."""
    problem.require_feasible()
    program, index = Program(), problem.network.index
    x = {site: program.variable(problem.cost[site]) for site in problem.sites}
    for v, sites in problem.rows.items():
        if sites:
            row = {x[site]: 1 for site in sorted(sites, key=index.__getitem__)}
            # A penalty above the cheapest way to serve is never paid; leaving it out keeps huge ones from HiGHS.
            if problem.penalty[v] < min(problem.cost[site] for site in sites):
                row[program.variable(finite(problem.penalty[v]))] = 1
            program.require(row, low=1)
    solution = program.solve()
    facilities = tuple(site for site in problem.sites if solution[x[site]])
    return CoverPlan(finite(problem.price(facilities)), facilities, problem, prices=None)
