"""Depots for round trips, and why unequal costs are hard (chapter 8).

A job can use any depot within r of its path. Those points are its widened path, which is a subtree. So chapter 6's
method tries a limit r, and bisection finds the best one.
"""

from fractions import Fraction
from itertools import combinations

from .centers import smallest
from .huts import fewest_huts
from .trees import Distances, Node, Number, PerNode

Job = tuple[Node, Node]
Depot = tuple[Node, Number]  # a node, and the depth at which the depot stands on the way from there to the root


def detour(d: Distances, job: Job, depot: Node) -> Number:
    """The distance from the depot to the job's path. Going out and coming home covers that twice, and the path once.

    >>> from .trees import distances, valley
    >>> float(detour(distances(valley()), ("Ash", "Cob"), "Fen"))
    5.0
    """
    a, b = job
    return Fraction(d[depot][a] + d[depot][b] - d[a][b]) / 2


def gamma(d: Distances, first: Job, second: Job) -> Number:
    """Twice the bridge between two jobs' paths. If they touch, it is 0 or less.

    >>> from .trees import distances, valley
    >>> gamma(distances(valley()), ("Ash", "Cob"), ("Hay", "Ivy"))
    18
    """
    a1, b1 = first
    a2, b2 = second
    return d[a1][a2] + d[b1][b2] - d[a1][b1] - d[a2][b2]


def depots_at_nodes(d: Distances, root: Node, jobs: list[Job], r: Number) -> tuple[list[Node], list[Job]]:
    """The fewest nodes that keep every detour within r, and the job that forced each."""
    widened = {job: [v for v in d if detour(d, job, v) <= r] for job in jobs}
    return fewest_huts(d[root], widened)


def depots_anywhere(d: Distances, root: Node, jobs: list[Job], r: Number) -> tuple[list[Depot], list[Job]]:
    """The same, with depots anywhere. A job that meets an earlier witness has that witness's depot (Property 6.6)."""
    top = {job: detour(d, job, root) - r for job in jobs}  # the depth of the widened path's top
    depots = []
    witnesses: list[Job] = []
    for job in sorted(jobs, key=lambda job: -top[job]):
        if all(gamma(d, job, witness) > 4 * r for witness in witnesses):
            depots.append((job[0], max(0, top[job])))
            witnesses.append(job)
    return depots, witnesses


def round_trip_center(d: Distances, root: Node, jobs: list[Job], p: int) -> tuple[Number, list[Depot], list[Job]]:
    """The best limit on the detour for p depots anywhere, the depots, and more than p jobs that allow no less.

    >>> from .trees import distances, valley
    >>> jobs = [("Ash", "Cob"), ("Elm", "Dun"), ("Gap", "Fen"), ("Hay", "Ivy")]
    >>> limit, depots, witnesses = round_trip_center(distances(valley()), "Ash", jobs, p=1)
    >>> float(limit), witnesses
    (4.5, [('Hay', 'Ivy'), ('Ash', 'Cob')])
    """

    def is_enough(r: Number) -> bool:
        depots, _ = depots_anywhere(d, root, jobs, r)
        return len(depots) <= p

    quarters = {Fraction(gamma(d, first, second)) / 4 for first, second in combinations(jobs, 2)}
    candidates: list[Number] = [0, *sorted(r for r in quarters if r > 0)]
    limit = smallest(candidates, is_enough)
    depots, _ = depots_anywhere(d, root, jobs, limit)
    if limit == 0:
        return limit, depots, []
    _, witnesses = depots_anywhere(d, root, jobs, max(r for r in candidates if r < limit))
    return limit, depots, witnesses


def to_star(nodes: list[Node], arcs: list[tuple[Node, Node]], k: int) -> tuple[PerNode, list[Job], int]:
    """The reduction: "is there a vertex cover of at most k nodes?" as the costs, jobs and budget of a star.

    >>> to_star(["a", "b"], [("a", "b")], k=1)
    ({'tip a': 1, 'tip b': 1, 'hub': 3}, [('tip a', 'tip b')], 1)
    """
    cost = {f"tip {v}": 1 for v in nodes}
    cost["hub"] = len(nodes) + 1  # more than any budget
    jobs = [(f"tip {u}", f"tip {v}") for u, v in arcs]
    return cost, jobs, k


def to_cover(nodes: list[Node], depots: list[Node]) -> list[Node]:
    """The way back: depots that leave no detour are a vertex cover.

    >>> to_cover(["a", "b"], ["tip b"])
    ['b']
    """
    return [v for v in nodes if f"tip {v}" in depots]
