"""The fewest facilities that serve everyone, when all cost the same. Radii are in ticks.

Each is the procedure of Theorem 6.5 carried out on the tree itself. Take the client whose neighborhood reaches least
far towards the root, and serve it from as near the root as it allows. The clients so taken need a facility each.
"""

import operator
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ...basics.network import Network, Node
from ...basics.numbers import Number, ratio, whole_numbers
from .problem import Job


class Placement(NamedTuple):
    facility: Node | None  # None if no site can serve the witness
    witness: Node


def serve_nodes(
    tree: Network, radius: Mapping[Node, Number], nearest_site: Mapping[Node, tuple[Node, int]] | None
) -> Iterator[Placement]:
    """One pass up the tree, in O(n). `nearest_site` gives each node's site and the ticks to it; None means anywhere.

    Let each client drive towards the root with its radius as fuel, and build only where one runs dry.
    """
    if nearest_site is not None:
        yield from (Placement(None, v) for v in radius if nearest_site[v][1] > radius[v])
    fuel = dict(radius)  # at each node, the least fuel that a waiting client from below has left
    driver = {v: v for v in radius}  # and who that is
    near: dict[Node, Number] = {}  # the distance down to the nearest facility
    for v, parent, length in [*tree.rooted.upwards, (tree.rooted.root, None, 0)]:
        if v in fuel and (v not in near or near[v] > fuel[v]):  # someone at v is still unserved
            left = fuel[v] - length
            if parent is not None and left >= (nearest_site[parent][1] if nearest_site else 0):  # and can drive on
                if parent not in fuel or left < fuel[parent]:
                    fuel[parent] = left
                    driver[parent] = driver[v]
            elif nearest_site:
                site, near[v] = nearest_site[v]
                yield Placement(site, driver[v])
            else:
                near[v] = -fuel[v]  # negative, since the facility is above v
                yield Placement(v if parent is None else tree.place(v, parent, fuel[v]), driver[v])
        if v in near and (parent not in near or near[v] + length < near[parent]):
            near[parent] = near[v] + length


def serve_arcs(tree: Network, radius: int, nearest_site: Mapping[Node, tuple[Node, int]]) -> Iterator[Placement]:
    """The same pass when every point is a client and the sites are nodes. All distances are in half ticks.

    The worst-placed point is a whole number of half ticks from any node, so only such points need be served.
    """
    fuel = dict.fromkeys(tree.nodes, radius)
    driver = {v: (v, v, 0) for v in tree.nodes}  # as a place on an arc, made into a Point only if it is needed
    near = dict.fromkeys(tree.nodes, radius + 1)
    for v, parent, ticks in [*tree.rooted.upwards, (tree.rooted.root, None, 0)]:
        length = 2 * ticks
        while True:
            if near[v] > fuel[v]:
                left = fuel[v] - length
                who = driver[v]
            elif (first_missed := radius - near[v] + 1) < length:
                left = radius - length + first_missed
                who = (v, parent, first_missed)
            else:
                break
            if parent is not None and left >= 2 * nearest_site[parent][1]:
                if left < fuel[parent]:
                    fuel[parent] = left
                    driver[parent] = who
                break
            site = nearest_site[v][0]
            away = 2 * nearest_site[v][1]
            serves = away <= min(fuel[v], near[v] - 1)
            yield Placement(site if serves else None, tree.place(*who[:2], ratio(who[2], 2)) if who[2] else who[0])
            if not serves:
                return
            near[v] = away
        if parent is not None and near[v] + length < near[parent]:
            near[parent] = near[v] + length


def serve_every_point(tree: Network, radius: Number, strict: bool = False) -> Iterator[Placement]:
    """The same pass when every point is a client and a site. Witnesses are at least twice the radius apart.

    With `strict`, a facility must be closer than the radius: the limit of all smaller radii.
    """
    rooted = tree.rooted
    within = operator.lt if strict else operator.le
    fuel = dict.fromkeys(tree.nodes, radius)
    driver = {v: v for v in tree.nodes}
    near: dict[Node, Number] = {}
    for v, parent, length in rooted.upwards:
        # Positions run up the arc from v. `due` is where the next facility must stand at the latest.
        last = -near[v] if v in near else None
        served = last is not None and within(-last, fuel[v])
        due = 2 * radius - near[v] if served else fuel[v]
        while not within(length, due):
            yield Placement(tree.place(v, parent, due), tree.place(v, parent, due - radius) if served else driver[v])
            last = due
            due = due + 2 * radius
            served = True
        if due - length < fuel[parent]:
            fuel[parent] = due - length
            driver[parent] = tree.place(v, parent, due - radius) if served else driver[v]
        if last is not None:
            near[parent] = min(near.get(parent, length - last), length - last)
    if rooted.root not in near or not within(near[rooted.root], fuel[rooted.root]):
        yield Placement(rooted.root, driver[rooted.root])


def serve_jobs(
    tree: Network, tops: Mapping[Job, Node], radius: Mapping[Job, Number], anywhere: bool
) -> Iterator[Placement]:
    """Bring a depot within its radius of each job's path, in O(n + q) for each depot. `tops` are the paths' tops.

    Radii are whole quarters of a tick, and the arrays count those.
    """
    yield from (Placement(None, job) for job in radius if radius[job] < 0)
    depth = tree.rooted.depth
    parent = tree.rooted.parent
    jobs = sorted(radius, key=lambda job: radius[job] - depth[tops[job]])
    to_ends = tree.ticks_to([v for job in jobs for v in job])
    waiting = np.ones(len(jobs), dtype=bool)
    spans = (depth[a] + depth[b] - 2 * depth[tops[a, b]] for a, b in jobs)
    allowed = whole_numbers((int(4 * span + 8 * radius[job]) for job, span in zip(jobs, spans)), 32 * tree.total_ticks)
    while waiting.any():
        job = jobs[int(waiting.argmax())]
        v, left = tree.rooted.climb(tops[job], radius[job])
        up = left if anywhere and v in parent else 0
        yield Placement(tree.place(v, parent[v], up) if up else v, job)
        away = 4 * to_ends(v)
        if up:  # the depot is nearer than v to the ends that lie beyond v's parent, and farther from the others
            away += np.where(4 * to_ends(parent[v]) < away, -1, 1).astype(away.dtype) * int(4 * up)
        waiting &= away.reshape(-1, 2).sum(axis=1) > allowed
