"""Covering when facilities, or clients, may lie anywhere along the arcs (§6.3)."""

import math
from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import replace

from ...basics import limits
from ...basics.errors import InfeasibleError, require_at_most
from ...basics.network import Network, Node
from ...basics.numbers import Extended, Number, int_if_whole, ratio, scaled, show
from ...basics.problem import LocationProblem
from ..covering.problem import CoverPlan, CoverProblem, PointCoverPlan, PointCoverProblem
from ..covering.solve import solve_cover
from .solve_fewest import serve_every_point, serve_nodes


def solve_point_cover(problem: PointCoverProblem, method: str = "chapter") -> PointCoverPlan:
    plan = _from_anywhere(problem) if problem.sites_anywhere else _every_point_from_nodes(problem)
    if not problem.has_doubt:
        return plan
    try:
        as_given = solve_point_cover(replace(problem, is_strict=True))
    except InfeasibleError:
        return plan
    if as_given.value == plan.value and len(as_given.facilities) <= len(plan.facilities):
        return replace(plan, facilities=as_given.facilities, witnesses=as_given.witnesses, y=as_given.y)
    return replace(plan, facilities=problem.tidied(plan.facilities, as_given.facilities, problem.covers_all))


def _from_anywhere(problem: PointCoverProblem) -> PointCoverPlan:
    tree, radius = problem.ranges
    ticks = {
        v: tree.ticks(r) if isinstance(r, float) else int_if_whole(r * tree.scale)
        for v, r in radius.items()
        if v not in problem.served_already
    }
    if problem.clients_anywhere:
        facilities, witnesses = _every_point_from_anywhere(tree, ticks[tree.rooted.root])
    else:
        placements = list(serve_nodes(tree, ticks, None))
        facilities = tuple(placement.facility for placement in placements)
        witnesses = tuple(placement.witness for placement in placements)
    return PointCoverPlan(problem.setup_cost(facilities), facilities, problem, "chapter", witnesses)


def _every_point_from_anywhere(tree: Network, radius: Number) -> tuple[tuple[Node, ...], tuple[Node, ...]]:
    length = tree.total_ticks
    if length and not radius:
        raise InfeasibleError("With radius 0, no finite number of facilities covers every point. Raise the radius.")
    require_at_most(length // (2 * radius or 1), limits.FACILITIES.most, "facilities needed", "Raise the radius.")
    facilities = tuple(placement.facility for placement in serve_every_point(tree, radius))
    # Witnesses must be more than 2r apart. A radius that is larger by little enough needs just as many.
    extra: Number = radius or 1
    while len(wider := list(serve_every_point(tree, radius + extra))) < len(facilities):
        extra = ratio(extra, 4)
    return facilities, tuple(placement.witness for placement in wider)


def _every_point_from_nodes(problem: PointCoverProblem) -> PointCoverPlan:
    anyone = problem.clients[0]  # all have the same radius
    if not problem.covers_all(problem.sites):
        gap = problem.network.farthest_point(problem.sites)
        raise InfeasibleError(
            f"No site can serve the point {_farthest(problem)}, which is {show(gap)} from the nearest, "
            f"within radius {show(problem.radius[anyone])}. Raise the radius, or add a site."
        )
    tree, radius = problem.ranges
    plan = solve_cover(sampled(problem, tree, radius[anyone]))
    return PointCoverPlan(plan.value, plan.facilities, problem, "chapter", *positive_y(plan))


def _farthest(problem: LocationProblem) -> str:
    tree = problem.network
    nearest = problem.network.nearest(problem.sites)
    if not nearest:
        return repr(tree.nodes[0])
    u, v, length = max(tree.arcs, key=lambda arc: nearest[arc.u][1] + nearest[arc.v][1] + arc.length)
    return f"{show(ratio(nearest[v][1] + length - nearest[u][1], 2))} along arc {u!r}–{v!r}"


def sampled(problem: LocationProblem, tree: Network, radius: Extended) -> CoverProblem:
    """Finitely many clients that stand for all points, when sites are nodes.

    A plan's worst-placed point is a whole number of half ticks from every node, so only such points matter. Besides
    the nodes, take for each site the first one that it misses on the way to the root. From any other point, go down
    to the next of these: no site below is gained on the way, and sites above can only be lost.
    """
    depth = tree.rooted.depth
    half_ticks = tree.ticks(scaled(radius, 2)) if radius != math.inf else 2 * tree.ticks(radius)
    points = []
    for path in tree.rooted.paths():
        missed = 2 * depth[path[-1]] - half_ticks - 1  # its depth, in half ticks
        if path[-1] in problem.cost and missed > 0:
            k = bisect_left(path, missed, key=lambda v: 2 * depth[v])
            points.append(tree.place(path[k], path[k - 1], ratio(2 * depth[path[k]] - missed, 2)))
    finer = tree.with_points(points)
    return strict_cover(problem, finer, dict.fromkeys(finer.nodes, radius))


def strict_cover(problem: LocationProblem, network: Network, radius: Mapping[Node, Extended]) -> CoverProblem:
    """Serve each of these nodes within its radius, from the problem's sites, with no penalty to fall back on."""
    penalty = dict.fromkeys(radius, math.inf)
    return CoverProblem(
        network=network,
        sites=problem.sites,
        clients=tuple(radius),
        cost=problem.cost,
        radius=radius,
        penalty=penalty,
        is_strict=True,
    )


def positive_y(plan: CoverPlan) -> tuple[tuple[Node, ...], tuple[Number, ...]]:
    """The clients that carry the lower bound, and their dual values."""
    shares = {v: y for v, y in (plan.shares or {}).items() if y}
    return tuple(shares), tuple(shares.values())
