"""The same two phases a site at a time, for setup costs so high that each client's rows reach far."""

import math
from collections.abc import Sequence

import numpy as np

from ...basics import limits
from ...basics.network import Node
from ...basics.numbers import Array, fits_machine, known_finite
from ..covering.solve_tuned import by_columns, first_come
from .problem import UflPlan, UflProblem

SAMPLE = 12  # clients
# Times, in units of what one 1 of a row takes in phase 1.
ROW_TIME = 60
COLUMN_TIME = 4000
PAIR_TIME = 2


def has_long_rows(problem: UflProblem) -> bool:
    """Whether going by rows would be the slower way, or too slow. Judged by how far a few clients' shares reach."""
    clients = problem.to_serve
    sites = len(problem.sites)
    nodes = len(problem.network.nodes)
    pairs = nodes * sites * (1 if fits_machine(_largest(problem)) else limits.LONG_NUMBERS)
    by_columns = COLUMN_TIME * sites + PAIR_TIME * pairs
    if pairs > limits.CROWDED_UFL.most:
        by_columns = limits.ROW_ENTRIES.most
    stride = max(1, math.ceil(len(clients) / SAMPLE))
    sample = clients[::stride]
    by_rows = 0
    for v in sample:
        reached = 0
        poured = known_finite(0)
        cheapest = max(problem.cost.values(), default=0)
        for stair in problem.stairs(v):
            reached = reached + len(stair.sites)
            cheapest = min(cheapest, *map(problem.cost.__getitem__, stair.sites))
            by_rows += (ROW_TIME + reached) * len(clients) // len(sample)
            if by_rows > by_columns:
                return True
            # Suppose that the clients are spread as the sites are, and that those in this ring pour as v does.
            poured += known_finite(min(stair.rise, problem.ceiling)) * max(1, reached * len(clients) // sites)
            if poured >= cheapest * problem.money_scale:
                break
    return False


def ufl_by_columns(problem: UflProblem, sites: Sequence[Node]) -> UflPlan:
    """In O(mn log L), for a tree that is L ticks across."""
    limits.CROWDED_UFL.require_for_numbers(len(problem.network.nodes) * len(sites), _largest(problem))
    depth = problem.ticks_from(problem.network.rooted.root)
    across = 2 * max(problem.network.rooted.depth.values())

    def lower_together(pours: Array, trips: Array, cost: int) -> Array:
        """The last rows are those that reach highest. So lower all shares to one ceiling, t ticks above the root."""

        def kept(t: int) -> Array:
            if t > across:
                return pours
            lowered: Array = np.minimum(np.maximum(problem.costs_at(np.maximum(depth + t, 0)) - trips, 0), pours)
            return lowered

        fits = -across - 1
        overflows = across + 1
        while overflows - fits > 1:
            t = (fits + overflows) // 2
            if kept(t).sum() <= cost:
                fits = t
            else:
                overflows = t
        sure = kept(fits)
        in_all: Array = sure + first_come(kept(overflows) - sure, cost - sure.sum())
        return in_all

    return UflPlan.from_greedy(problem, *by_columns(problem, sites, lower_together))


def _largest(problem: UflProblem) -> int:
    return problem.ceiling * (len(problem.to_serve) + 2)
