"""Strongly chordal graphs, on which the greedy algorithm solves the dominating set problem (§6.4)."""

import math
from dataclasses import replace

from ...basics import limits
from ...basics.errors import InputError
from ...basics.matrix import incidence, ones
from ...basics.network import Network
from ...basics.numbers import known_finite, show
from ...basics.verdict import Check, Verdict
from ...basics.wording import names
from ..covering.solve_milp import cover_by_milp
from ..matrices.problem import MatrixProblem
from ..matrices.solve import run_greedy
from ..matrices.solve_sorting import forbidden_cycle, sort_lexically
from .problem import DominationPlan, DominationProblem, Neighborhoods


def strong_chordality(graph: Network) -> Verdict:
    limits.NEIGHBORHOOD_MATRIX.require(len(graph.nodes))
    subject = Neighborhoods(graph)
    cycle = forbidden_cycle(subject.matrix, sort_lexically(subject.matrix))
    if cycle is None:
        return Verdict((Check(True, "Strongly chordal: the neighborhood matrix is totally balanced."),), subject)
    rows, columns = (tuple(graph.nodes[k] for k in indices) for indices in cycle)
    text = f"Not strongly chordal: rows {names(rows, 12)} with columns {names(columns, 12)} form a cycle."
    return Verdict((Check(False, text),), subject, (rows, columns))


def solve_domination(problem: DominationProblem, method: str = "chapter") -> DominationPlan:
    if method == "milp":
        return DominationPlan.from_highs(problem, cover_by_milp(problem))
    _require_easy(problem.network)
    problem.require_feasible()
    A = incidence(map(problem.row, problem.clients), problem.sites)
    program = MatrixProblem(A, tuple(problem.cost[site] for site in problem.sites), (math.inf,) * len(A))
    # The matrix is totally balanced (Exercise 6.14), so its lexical order is in standard greedy form.
    solution = run_greedy(replace(program, order=sort_lexically(A) if A else None))
    facilities = tuple(problem.sites[j] for j in ones(solution.x))
    return DominationPlan(known_finite(solution.value), facilities, problem, method, problem.clients, solution.y)


def _require_easy(graph: Network) -> None:
    for u, v, length in graph.arcs:
        if length != 1:
            raise InputError(
                f"Arc {u!r}–{v!r} has length {show(length)}, and with lengths domination is NP-hard. "
                'Leave out `weight` to count arcs, or pass method="milp".'
            )
    if not (verdict := strong_chordality(graph)):
        raise InputError(f'{verdict.checks[0].text} The greedy algorithm may fail on this graph: pass method="milp".')
