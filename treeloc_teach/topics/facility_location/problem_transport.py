"""A user's transport function, called once for each client at each of its distances to a site."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

import numpy as np

from ...basics.errors import InputError
from ...basics.network import Network, Node
from ...basics.numbers import Array, Extended, common_scale, known_finite, ratio, show, whole_numbers


class TransportTable:
    """Every distance is tried, since the solver stops early and could miss a later dip."""

    def __init__(
        self, network: Network, clients: Sequence[Node], sites: Sequence[Node], cost: Callable[[Node, int], Extended]
    ) -> None:
        self.span = network.total_ticks + 1
        ticks_from = network.ticks_to(sites)
        self.keys: list[Array] = []  # each client's distances, shifted so that all of them make one sorted list
        self.rows: list[Array] = []  # and its costs there, as places in `values`
        self.values: dict[Extended, int] = {0: 0}
        for i, v in enumerate(clients):
            ticks = np.unique(ticks_from(v)).tolist()
            costs = [cost(v, t) for t in ticks]
            for (near, first), (far, second) in pairwise(zip(ticks, costs)):
                if second < first:
                    raise InputError(
                        f"Client {v!r} would pay {show(first)} at distance {show(ratio(near, network.scale))}, "
                        f"but only {show(second)} at distance {show(ratio(far, network.scale))}. "
                        "Give a `transport` that never decreases."
                    )
            self.keys.append(whole_numbers([0, *ticks], len(clients) * self.span) + i * self.span)
            self.rows.append(np.array([self.values.setdefault(c, len(self.values)) for c in [0, *costs]], np.int32))
        self.scale = common_scale(self.values)
        self.highest = max(known_finite(value) for value in self.values if value != math.inf)

    def lookup(self, whole_money: Callable[[Iterable[Extended]], Array]) -> Callable[[Array], Array]:
        """Between two of a client's distances, it pays what it pays at the nearer."""
        keys = np.concatenate(self.keys)
        costs = whole_money(self.values)[np.concatenate(self.rows)]
        starts = whole_numbers(range(0, len(self.keys) * self.span, self.span), len(self.keys) * self.span)
        return lambda ticks: costs[np.searchsorted(keys, starts + np.minimum(ticks, self.span - 1), "right") - 1]
