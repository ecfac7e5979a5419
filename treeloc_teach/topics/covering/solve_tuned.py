"""Two ways to the same answer sooner: skip the rows that are blocked, or go by columns where the rows are long."""

from collections.abc import Callable, Sequence

import numpy as np

from ...basics import limits
from ...basics.network import Node
from ...basics.numbers import Array, Number
from .problem import CoverPlan, CoverProblem
from .problem_priced import PricedProblem
from .solve_ordering import order_without_matrix

ARRAY_SPEEDUP = 60  # how many pairs of a client and a site NumPy handles while Python walks to one
WARM_UP = 100_000  # pairs; after fewer, a forecast means little


class Crowded(Exception):
    """The rows are so long that going by columns will be quicker."""


class BlockedRows:
    """The clients that are seen to meet a full column, and would only get y = 0. That is most of them."""

    def __init__(self, problem: CoverProblem) -> None:
        self.tree = problem.ranges.network
        self.radius = problem.client_radius
        self.rows = len(problem.clients)
        self.near: dict[Node, int] = {}  # the ticks to some full site
        every_pair = len(self.tree.nodes) * len(problem.sites)
        self.affordable = every_pair // ARRAY_SPEEDUP if every_pair <= limits.CROWDED_COVER.most else limits.ROW_PAIRS
        self.pairs = 0

    def __contains__(self, v: Node) -> bool:
        return self.radius is not None and v in self.near and self.near[v] <= self.tree.ticks(self.radius[v])

    def note(self, i: int, v: Node, length: int, full: Sequence[Node]) -> None:
        """Row i, that of client v, had this many 1s, and met these full sites."""
        self.pairs += length
        if self.pairs > max(WARM_UP, self.affordable // 50) and self.pairs * self.rows > self.affordable * (i + 1):
            raise Crowded
        if full and self.radius is not None:
            # In standard greedy form, the last of these columns meets every later row that the others meet.
            for u, ticks in self.tree.within(full[-1], self.radius[v]).items():
                if u not in self.near or ticks < self.near[u]:
                    self.near[u] = ticks


def cover_by_columns(problem: CoverProblem, repeats: int = 1) -> CoverPlan:
    pairs = len(problem.network.nodes) * len(problem.sites) * repeats
    largest = max(problem.ceiling * (len(problem.clients) + 2), 32 * max(problem.ranges.network.rooted.depth.values()))
    limits.CROWDED_COVER.require_for_numbers(pairs, largest)
    problem.require_feasible()
    clients, sites = order_without_matrix(problem)
    place = {v: i for i, v in enumerate(problem.clients)}
    in_order = np.array([place[v] for v in clients])

    def first_rows_first(pours: Array, trips: Array, cost: int) -> Array:
        kept = np.zeros_like(pours)
        kept[in_order] = first_come(pours[in_order], cost)
        return kept

    return CoverPlan.from_greedy(problem, *by_columns(problem, sites, first_rows_first))


def by_columns(
    problem: PricedProblem, sites: Sequence[Node], cut: Callable[[Array, Array, int], Array]
) -> tuple[dict[Node, Number], list[Node]]:
    """Both phases, a whole column at a time. Gives each client's y in whole money, and the open sites.

    Start every y at its penalty. A client pours into a site what is left of its y after the trip there. Where a jar
    overflows, `cut` says how much of each pour stays, given the pours, the trips and the jar's size. It must take
    from the last rows first, and in standard greedy form that leaves what phase 1 would have reached row by row.
    """
    y = problem.whole_money(problem.fallback[v] for v in problem.to_serve)
    filled = []
    for site, cost in zip(sites, problem.whole_money(problem.cost[site] for site in sites).tolist()):
        trips = problem.trip_costs(site)
        pours = np.maximum(y - trips, 0)
        if pours.sum() > cost:
            y = y - (pours - cut(pours, trips, cost))  # not in place: the trips may hold longer numbers than y
        if pours.sum() >= cost:
            filled.append((site, cost))
    opened = []
    spent = np.zeros(len(y), dtype=bool)
    for site, cost in reversed(filled):
        pours = np.maximum(y - problem.trip_costs(site), 0)
        if pours.sum() == cost and not pours[spent].any():
            opened.append(site)
            spent |= pours > 0
    return dict(zip(problem.to_serve, y.tolist())), opened


def first_come(wanted: Array, room: int) -> Array:
    """Hand out the room in order, until it is used up.

    >>> first_come(np.array([2, 3, 4]), 4).tolist()
    [2, 2, 0]
    """
    given: Array = np.minimum(wanted, np.maximum(room - (np.cumsum(wanted) - wanted), 0))
    return given
