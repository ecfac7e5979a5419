"""Covering as an integer program, for any connected network. No default method comes here."""

from ...basics import limits
from ...basics.highs import Program
from ...basics.network import Node
from ..matrices.solve_milp import best_columns
from .problem import CoverProblem
from .problem_multiple import MultiCoverPlan, MultiCoverProblem
from .solve_ordering import row_finder


def cover_by_milp(problem: CoverProblem) -> tuple[Node, ...]:
    problem.require_feasible()
    row_of = row_finder(problem, problem.sites)
    rows = ((sorted(row_of(v)), problem.fallback[v]) for v in problem.clients)
    return tuple(problem.sites[j] for j in best_columns(rows, [problem.cost[site] for site in problem.sites]))


def multi_cover_by_milp(problem: MultiCoverProblem) -> MultiCoverPlan:
    """The program (6.2.20)."""
    program = Program()
    index = problem.network.index
    x = {site: program.variable(problem.cost[site], upper=problem.limit[site]) for site in problem.sites}
    for v in problem.clients:
        program.require({x[site]: 1 for site in sorted(problem.row(v), key=index.__getitem__)}, low=problem.times[v])
    counts = program.solve()
    limits.FACILITIES.require(sum(counts))
    facilities = tuple(site for site, count in zip(x, counts) for _ in range(count))
    return MultiCoverPlan(problem.setup_cost(facilities), facilities, problem, "milp")
