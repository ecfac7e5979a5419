"""The uncapacitated facility location problem (6.2.3), and its solution."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, SupportsFloat, TypeAlias

from ...basics import limits
from ...basics.network import Node
from ...basics.numbers import (
    Array,
    Extended,
    Number,
    common_scale,
    extended,
    is_exact,
    known_finite,
    ratio,
    scaled,
    show,
)
from ...basics.problem import Call
from ..covering.problem_priced import PricedPlan, PricedProblem, Stair
from .problem_transport import TransportTable

Transport: TypeAlias = Callable[[Any, Number], SupportsFloat]


@dataclass(frozen=True, kw_only=True)
class UflProblem(PricedProblem):
    transport: Transport | None = None

    def call(self) -> Call:
        numbers = {"cost": self.cost, "demand": self.demand, "penalty": self.penalty}
        return Call("ufl", (), {**numbers, "transport": self.transport} if self.transport else numbers)

    def transport_cost(self, v: Node, ticks: int) -> Extended:
        """What client v pays to be served from this far away."""
        distance = ratio(ticks, self.network.scale)
        if self.transport is None:
            return scaled(distance, self.demand[v])
        cost: Any = self.transport(v, distance)
        if not is_exact(cost):
            cost = extended(cost, f"The transport cost of client {v!r} at distance {show(distance)}")
        return scaled(cost, self.demand[v])

    def stairs(self, v: Node) -> Iterator[Stair]:
        """A row is known once the next distance to a site is, so they are worked out only as far as they are read."""
        top = scaled(self.fallback[v], self.money_scale)
        slope = self.slope(v)
        sites: list[Node] = []
        radius = -1
        height = known_finite(0)
        for u, ticks, _ in self.network.outwards([v]):
            if u in self.cost:
                if ticks != radius:
                    higher = (
                        scaled(self.transport_cost(v, ticks), self.money_scale) if self.transport else slope * ticks
                    )
                    if isinstance(higher, float) or higher >= top:
                        break
                    if sites:
                        yield Stair(radius, sites, height, higher - height)
                    sites = []
                    radius = ticks
                    height = higher
                sites.append(u)
        if sites:
            yield Stair(radius, sites, height, top if isinstance(top, float) else top - height)

    def slope(self, v: Node) -> int:
        """Without `transport`, the whole money that client v pays for each tick."""
        return int(self.demand[v] * (self.money_scale // self.network.scale))

    def trips(self, facilities: Iterable[Node]) -> dict[Node, tuple[Node, Number]]:
        """For each client that a plan serves, its nearest facility and the cost of the trip."""
        nearest = {v: (site, ticks) for v, ticks, site in self.network.outwards(self.with_existing(facilities))}
        costs = {v: self.transport_cost(v, nearest[v][1]) for v in self.to_serve if v in nearest}
        return {
            v: (nearest[v][0], known_finite(cost)) for v, cost in costs.items() if math.inf != cost <= self.penalty[v]
        }

    def servers(self, facilities: Iterable[Node]) -> dict[Node, Node]:
        return {v: site for v, (site, _) in self.trips(facilities).items()}

    def client_costs(self, facilities: Iterable[Node]) -> dict[Node, Extended]:
        trips = self.trips(facilities)
        costs: dict[Node, Extended] = dict.fromkeys(self.clients, 0)  # one with no demand pays nothing
        for v in self.to_serve:
            costs[v] = trips[v][1] if v in trips else self.penalty[v]
        return costs

    @cached_property
    def fallback(self) -> Mapping[Node, Extended]:
        return self.client_costs(())

    @cached_property
    def money_scale(self) -> int:
        money = common_scale({*self.cost.values(), *self.demand.values(), *self.penalty.values()})
        return math.lcm(money * self.network.scale, self.table.scale if self.transport else 1)

    @cached_property
    def ceiling(self) -> int:
        if self.transport:
            dearest = self.table.highest * self.money_scale
        else:
            dearest = max(map(self.slope, self.to_serve), default=0) * 2 * max(self.network.rooted.depth.values())
        return super().ceiling + int(dearest)

    def trip_costs(self, site: Node) -> Array:
        return self.costs_at(self.ticks_from(site))

    @cached_property
    def ticks_from(self) -> Callable[[Node], Array]:
        return self.network.ticks_to(self.to_serve)

    @cached_property
    def costs_at(self) -> Callable[[Array], Array]:
        """A function from a distance in ticks for each of `to_serve` to what each pays there, in whole money."""
        if self.transport:
            return self.table.lookup(self.whole_money)
        slopes = self.whole_money(ratio(self.slope(v), self.money_scale) for v in self.to_serve)
        return lambda ticks: slopes * ticks

    @cached_property
    def table(self) -> TransportTable:
        """Making it checks that `transport` never decreases."""
        limits.TRANSPORT_CALLS.require(len(self.to_serve) * len(self.network.nodes))
        return TransportTable(self.network, self.to_serve, self.with_existing(self.sites), self.transport_cost)


class UflPlan(PricedPlan[UflProblem]):
    """What `tl.ufl` returns. In a notebook it displays as a picture, and `.verify()` checks it.

    Attributes
    ----------
    value : int or Fraction
        Setup costs plus what the clients pay. It is exact; `float(plan.value)` gives a float.
    facilities : tuple
        The open sites.
    shares : dict or None
        Each client's dual value. They add up to `value`. None with `method="milp"`.
    witness : dict or None
        The shares, which prove the plan optimal.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.2.3) and Theorem 6.3.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> sum(tl.ufl(nx.path_graph("abc"), cost=5).shares.values())
    7
    """
