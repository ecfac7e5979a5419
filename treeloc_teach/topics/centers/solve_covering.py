"""The covering question behind each center problem on a tree: can the budget bring every service cost down to z?"""

import math
from collections.abc import Callable, Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from ...basics import limits
from ...basics.errors import InputError
from ...basics.network import Network, Node
from ...basics.numbers import Number, common_scale, known_finite, ratio
from ..covering.problem import CoverProblem
from ..covering.solve import solve_cover
from .problem import CenterProblem, MinimaxProblem, RoundTripProblem
from .solve_anywhere import positive_y, sampled, strict_cover
from .solve_fewest import Placement, serve_arcs, serve_every_point, serve_jobs, serve_nodes

BISECTION_STEPS = 16  # about how many covering problems one center problem takes


class Answer(NamedTuple):
    """A plan within the budget, or else the proof that there is none."""

    facilities: tuple[Node, ...] | None
    witnesses: tuple[Node, ...] = ()
    y: tuple[Number, ...] | None = None


class CoveringQuestion(NamedTuple):
    """Values of z are in units of 1/`unit`, in which the optimum is at most `top` and has a small denominator."""

    ask: Callable[[Number], Answer]
    unit: int
    top: Number
    denominator: int
    ask_below: Callable[[Number], Answer] | None = None  # about all values under the optimum, where one will not do


def covering_question(problem: MinimaxProblem) -> CoveringQuestion:
    if isinstance(problem, RoundTripProblem):
        return _jobs(problem)
    assert isinstance(problem, CenterProblem)
    if not problem.clients_anywhere:
        return _nodes(problem)
    return _points_from_anywhere(problem) if problem.sites_anywhere else _points_from_nodes(problem)


def _count(placements: Iterator[Placement], p: int) -> Answer:
    found: list[Placement] = []
    for placement in islice(placements, min(p, limits.FACILITIES.most) + 1):
        if placement.facility is None:
            return Answer(None, (placement.witness,))
        found.append(placement)
    if len(found) > p:
        return Answer(None, tuple(placement.witness for placement in found))
    return Answer(tuple(placement.facility for placement in found))


def _nearest_sites(tree: Network, sites: tuple[Node, ...]) -> dict[Node, tuple[Node, int]]:
    return {v: (site, ticks) for v, ticks, site in tree.outwards(sites)}


def _price(cover: CoverProblem, problem: CenterProblem, nearest: Mapping[Node, tuple[Node, int]]) -> Answer:
    """Unequal costs need the greedy algorithm, and its dual values are the proof."""
    for v in cover.clients:
        if nearest[v][1] > cover.network.ticks(cover.radius[v]):
            return Answer(None, (v,))
    plan = solve_cover(cover, repeats=BISECTION_STEPS)
    return Answer(plan.facilities) if problem.affords(plan.facilities) else Answer(None, *positive_y(plan))


def _nodes(problem: CenterProblem) -> CoveringQuestion:
    """The optimum is some w_i d(v_i, v_j), or with sites anywhere some w_i w_j d(v_i, v_j) / (w_i + w_j)."""
    tree = problem.network
    rooted = problem.network.rooted
    anywhere = problem.sites_anywhere
    scale = common_scale(problem.demand.values())
    weight = {v: int(problem.demand[v] * scale) for v in problem.to_serve}
    nearest = _nearest_sites(tree, problem.sites)

    def ask(z: Number) -> Answer:
        waiting = weight
        if problem.existing:
            waiting = {v: w for v, w in weight.items() if w * problem.ticks_to_existing[v] > z}
        if problem.flat_cost is None:
            radius = {v: ratio(z, w * tree.scale) for v, w in waiting.items()}
            return _price(strict_cover(problem, tree, radius), problem, nearest)
        whole = math.floor(z)
        ticks = {v: ratio(z, w) if anywhere else whole // w for v, w in waiting.items()}
        return _count(serve_nodes(tree, ticks, None if anywhere else nearest), problem.most_facilities)

    heaviest = max(weight.values())
    if not anywhere:
        denominator = 1
    elif len(set(weight.values())) == 1:
        denominator = 2
    else:
        denominator = 2 * heaviest
    return CoveringQuestion(ask, tree.scale * scale, heaviest * 2 * max(rooted.depth.values()), denominator)


def _points_from_nodes(problem: CenterProblem) -> CoveringQuestion:
    """The worst-placed point is a tip, or midway between two sites."""
    tree = problem.network
    nearest = _nearest_sites(problem.network, problem.sites)
    if problem.flat_cost is None:
        limits.PRICED_POINTS.require(len(tree.nodes))

    def ask(z: Number) -> Answer:
        if problem.flat_cost is not None:
            return _count(serve_arcs(tree, int(2 * z), nearest), problem.most_facilities)
        cover = sampled(problem, tree, ratio(z, tree.scale))
        return _price(cover, problem, _nearest_sites(cover.network, problem.sites))

    return CoveringQuestion(ask, tree.scale, 2 * max(tree.rooted.depth.values()), 2)


def _points_from_anywhere(problem: CenterProblem) -> CoveringQuestion:
    """The optimum is d(x, y) / 2k for two tips and some k <= p (Chandrasekaran and Tamir, 1980)."""
    tree = problem.network
    p = problem.most_facilities
    if not problem.flat_cost:
        raise InputError("Free facilities anywhere can make the radius as small as you like. Give a positive cost.")
    limits.FACILITIES.require(p)

    def ask(z: Number, strict: bool = False) -> Answer:
        return _count(serve_every_point(tree, z, strict), p)

    return CoveringQuestion(ask, tree.scale, tree.total_ticks, 2 * p, lambda z: ask(z, strict=True))


def _jobs(problem: RoundTripProblem) -> CoveringQuestion:
    """A round trip of length z leaves z/2 − d(a, b) for the detour. The optimum is a whole or half number of ticks."""
    tree = problem.network
    rooted = problem.network.rooted
    tops = {job: rooted.top(*job) for job in problem.jobs}

    def ask(z: Number) -> Answer:
        radius = {
            job: known_finite(ratio(z, 2) - tree.ticks(problem.span[job])) if problem.whole_trip else z for job in tops
        }
        return _count(serve_jobs(tree, tops, radius, problem.sites_anywhere), problem.most_facilities)

    return CoveringQuestion(ask, tree.scale, 2 * tree.total_ticks, 2)
