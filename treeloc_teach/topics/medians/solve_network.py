"""Medians and maximum coverage: what each node would pay at each site, for the dynamic program to minimize."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...basics import limits
from ...basics.errors import InfeasibleError
from ...basics.network import Network, Node
from ...basics.numbers import Array, Number, common_scale, ratio, whole_numbers
from ...basics.wording import listing
from .problem import MaxCoveragePlan, MaxCoverageProblem, MedianPlan, MedianProblem
from .solve import CutTable
from .solve_milp import max_coverage_by_milp, median_by_milp


class Solved(NamedTuple):
    """The answers for every p from 1 up to some number at once."""

    value: Callable[[int], Number]
    facilities: Callable[[int], tuple[Node, ...]]


def solve_median(problem: MedianProblem, method: str = "chapter", solved: Solved | None = None) -> MedianPlan:
    """Either problem. `solved` saves the work, if a caller has run `solve_up_to` already."""
    kind = MaxCoveragePlan if isinstance(problem, MaxCoverageProblem) else MedianPlan
    if method == "chapter":
        problem.network.require_tree()
    if not (problem.to_serve and problem.sites and problem.p):
        if problem.to_serve and not problem.existing and not isinstance(problem, MaxCoverageProblem):
            reason, advice = ("With p = 0", "Raise p.") if problem.sites else ("With no sites", "Add a site.")
            raise InfeasibleError(f"{reason}, nothing can serve {listing(map(repr, problem.to_serve), 3)}. {advice}")
        return kind(problem.value_of(()), (), problem, method)
    if method == "milp":
        found = max_coverage_by_milp(problem) if isinstance(problem, MaxCoverageProblem) else median_by_milp(problem)
        return kind(problem.value_of(found), found, problem, method)
    solved = solved or solve_up_to(problem, problem.p)
    return kind(solved.value(problem.p), solved.facilities(problem.p), problem, method)


def solve_up_to(problem: MedianProblem, p: int) -> Solved:
    """For a tree with at least one site."""
    limits.MEDIAN_PAIRS.require(len(problem.network.nodes) * len(problem.sites))
    solved = _coverage(problem, p) if isinstance(problem, MaxCoverageProblem) else _median(problem, p)
    if not problem.existing:
        return solved
    # The dynamic program always opens one site, even if the existing facilities leave it nothing to do.
    alone = problem.value_of(())
    return solved._replace(facilities=lambda p: () if solved.value(p) == alone else solved.facilities(p))


def _median(problem: MedianProblem, p: int) -> Solved:
    tree = problem.network
    demand, scale = _whole_demands(problem)
    largest = _largest_total(problem, p, demand, tree.total_ticks + 1)
    ticks = np.stack(list(map(tree.ticks_to(problem.to_serve), problem.sites)), axis=1)
    for row, v in zip(ticks, problem.to_serve if problem.existing else ()):
        np.minimum(row, problem.ticks_to_existing[v], out=row)  # nobody goes past an existing facility
    table = _cut_table(tree, demand, ticks, largest, p)
    return Solved(
        lambda p: ratio(min(table.totals[:p]), scale * tree.scale),
        lambda p: tuple(problem.sites[j] for j in sorted(table.sites(p))),
    )


def _coverage(problem: MaxCoverageProblem, p: int) -> Solved:
    """Minimize the demand that is missed."""
    tree, radius = problem.ranges
    demand, scale = _whole_demands(problem)
    largest = _largest_total(problem, p, demand, 1)
    sites: Sequence[Node] = problem.sites
    client_of: dict[Node, Node] = {}
    if problem.sites_anywhere and demand:  # every clique of neighborhoods shares the deepest of its tops (Property 6.7)
        client_of = {tree.top(v, radius[v]): v for v in problem.to_serve}
        sites = list(client_of)
        tree = tree.with_points(sites)
    far_enough = (tree.total_ticks if v in problem.served_already else tree.ticks(radius[v]) for v in demand)
    radii = whole_numbers((min(tree.total_ticks, ticks) for ticks in far_enough), tree.total_ticks)
    ticks_from = tree.ticks_to(problem.to_serve)
    is_missed = np.stack([ticks_from(site) > radii for site in sites], axis=1)
    if client_of:
        useful = maximal_columns(~is_missed)
        sites = [sites[j] for j in useful]
        is_missed = is_missed[:, useful]
    table = _cut_table(tree, demand, is_missed, largest, p)

    def value(p: int) -> Number:
        return ratio(sum(demand.values()) - min(table.totals[:p]), scale)

    def facilities(p: int) -> tuple[Node, ...]:
        found = tuple(sites[j] for j in sorted(table.sites(p)))
        if not (client_of and problem.has_doubt):
            return found
        as_given = tuple(problem.network.top(client_of[top], problem.radius[client_of[top]]) for top in found)
        return problem.tidied(found, as_given, lambda places: problem.value_of(places) == value(p))

    return Solved(value, facilities)


def _whole_demands(problem: MedianProblem) -> tuple[dict[Node, int], int]:
    """The demands as whole numbers, and what they were multiplied by."""
    scale = common_scale(problem.demand.values())
    return {v: int(problem.demand[v] * scale) for v in problem.to_serve}, scale


def _largest_total(problem: MedianProblem, p: int, demand: Mapping[Node, int], most_per_unit: int) -> int:
    """A bound on every number in the table. If they are too long for a table of this size, it is refused."""
    largest = (sum(demand.values()) + 2) * most_per_unit
    states = min(p, len(problem.sites)) * len(problem.network.nodes) * len(problem.sites)
    limits.MEDIAN_STATES.require_for_numbers(states, largest, share=5)
    return largest


def _cut_table(tree: Network, demand: Mapping[Node, int], per_unit: Array, largest: int, p: int) -> CutTable:
    """`per_unit[i][j]` is what each unit of client i's demand pays at site j."""
    sites = per_unit.shape[1]
    rows = dict(zip(demand, per_unit))
    nothing = whole_numbers([0] * sites, largest)

    def cost(v: Node) -> Array:
        return rows[v].astype(nothing.dtype, copy=False) * demand[v] if v in demand else nothing

    return CutTable(tree.rooted, cost, min(p, sites))


def maximal_columns(covers: Array) -> list[int]:
    """One column for each maximal clique: those that no other column contains."""
    cliques = {int.from_bytes(np.packbits(column).tobytes()): j for j, column in enumerate(covers.T)}
    return sorted(j for clique, j in cliques.items() if not any(clique & other == clique != other for other in cliques))
