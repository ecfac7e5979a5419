"""Medians and coverage as integer programs, for any connected network. No default method comes here."""

from ...basics import limits
from ...basics.highs import Program
from ...basics.network import Node
from .problem import MaxCoverageProblem, MedianProblem


def median_by_milp(problem: MedianProblem) -> tuple[Node, ...]:
    """The assignment model again, with a limit on the number of facilities in place of their costs."""
    limits.MILP_PAIRS.require(len(problem.to_serve) * len(problem.sites))
    program, x = _at_most_p(problem)
    already = problem.parts(())  # what each client would pay at an existing facility
    for v in problem.to_serve:
        distance = problem.network.distances(v)
        shares = {site: program.variable(problem.demand[v] * distance[site], whole=False) for site in x}
        for site, share in shares.items():
            program.require({share: 1, x[site]: -1}, high=0)
        choices = list(shares.values())
        if v in already:
            choices.append(program.variable(already[v], whole=False))
        program.require(dict.fromkeys(choices, 1), low=1)
    return _open_sites(problem, program)


def max_coverage_by_milp(problem: MaxCoverageProblem) -> tuple[Node, ...]:
    """The program (6.4.1), with demands as penalties."""
    program, x = _at_most_p(problem)
    network, radius = problem.ranges
    for v in problem.to_serve:
        if v in problem.served_already:
            continue
        near = [x[site] for site in network.within(v, radius[v]) if site in x]
        program.require(dict.fromkeys([*near, program.variable(problem.demand[v], whole=False)], 1), low=1)
    return _open_sites(problem, program)


def _at_most_p(problem: MedianProblem) -> tuple[Program, dict[Node, int]]:
    program = Program()
    x = {site: program.variable(0) for site in problem.sites}
    program.require(dict.fromkeys(x.values(), 1), high=min(problem.p, len(x)))
    return program, x


def _open_sites(problem: MedianProblem, program: Program) -> tuple[Node, ...]:
    return tuple(site for site, is_open in zip(problem.sites, program.solve()) if is_open)
