"""The center problems of §6.3: make the worst service as good as the budget allows."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any, TypeAlias

import numpy as np

from ...basics.measured import least, most
from ...basics.network import Node
from ...basics.numbers import Extended, Number, int_if_whole, known_finite, ratio, scaled
from ...basics.problem import Call, LocationProblem
from ...basics.results import Plan

Job: TypeAlias = tuple[Node, Node]


@dataclass(frozen=True, kw_only=True)
class MinimaxProblem(LocationProblem):
    """Make the highest service cost of any client or job as low as the budget allows."""

    budget: Number

    def service_cost(self, client: Any, distance: Mapping[Node, Number]) -> Number:
        """What a client or job suffers if it is served from the place that these distances are measured from."""
        raise NotImplementedError

    def service_costs(self, facilities: Iterable[Node]) -> list[Extended]:
        """The service cost of each of `to_serve`, from the best of these facilities."""
        raise NotImplementedError

    def worst(self, facilities: Iterable[Node]) -> Extended:
        if self.clients_anywhere:
            return self.network.farthest_point(facilities)
        return max(self.service_costs(facilities), default=0)

    def affords(self, facilities: Iterable[Node]) -> bool:
        """The one place where costs meet the budget to within their rounding."""
        return sum(least(self.cost.get(place, self.flat_cost or 0)) for place in facilities) <= most(self.budget)

    @cached_property
    def most_facilities(self) -> int:
        """With equal costs, the p that the budget `affords`. Free ones are of no use beyond one for each client."""
        if not self.flat_cost:
            return max(len(self.to_serve), len(self.sites))
        return most(self.budget) // max(map(least, self.cost.values()))


@dataclass(frozen=True, kw_only=True)
class CenterProblem(MinimaxProblem):
    def call(self) -> Call:
        demand = {} if self.clients_anywhere else {"demand": self.demand}
        if self.flat_cost == 1 or not self.sites:
            return Call("p_center", (self.most_facilities if self.sites else 0,), demand)
        return Call("budget_center", (self.budget,), {"cost": self.cost, **demand})

    def service_cost(self, client: Node, distance: Mapping[Node, Number]) -> Number:
        return int_if_whole(self.demand[client] * distance[client])

    def service_costs(self, facilities: Iterable[Node]) -> list[Extended]:
        nearest = self.network.nearest(self.with_existing(facilities))
        return [scaled(nearest[v][1] if nearest else math.inf, self.demand[v]) for v in self.to_serve]


@dataclass(frozen=True, kw_only=True)
class RoundTripProblem(MinimaxProblem):
    jobs: tuple[Job, ...]
    whole_trip: bool

    def call(self) -> Call:
        return Call(
            "round_trip_center", (list(self.jobs), self.budget), {"cost": self.cost, "whole_trip": self.whole_trip}
        )

    @cached_property
    def to_serve(self) -> tuple[Job, ...]:
        return self.jobs

    @cached_property
    def span(self) -> Mapping[Job, Number]:
        """The length d(a, b) of each job."""
        return {(a, b): self.network.distance(a, b) for a, b in self.jobs}

    def service_cost(self, client: Job, distance: Mapping[Node, Number]) -> Number:
        return self._measured(client, distance[client[0]] + distance[client[1]])

    def service_costs(self, facilities: Iterable[Node]) -> list[Extended]:
        facilities = list(facilities)
        if not facilities:
            return [math.inf] * len(self.jobs)
        network = self.network.with_points(facilities)
        to_ends = network.ticks_to([v for job in self.jobs for v in job])
        best = reduce(np.minimum, (to_ends(place).reshape(-1, 2).sum(axis=1) for place in facilities))
        return [self._measured(job, ratio(ticks, network.scale)) for job, ticks in zip(self.jobs, best.tolist())]

    def _measured(self, job: Job, out_and_back: Number) -> Number:
        """The round trip, or half of what it exceeds 2 d(a, b) by. On a tree that is D(P, x) (Figure 6.3)."""
        span = self.span[job]
        return int_if_whole(out_and_back + span) if self.whole_trip else ratio(out_and_back - span, 2)

    def service(self, facilities: Sequence[Node]) -> Iterator[tuple[str, Node, Node | None, Number | None]]:
        costs = [self.service_costs([site]) for site in facilities]
        for job, by_site in zip(self.jobs, zip(*costs)):
            yield "job", f"{job[0]} to {job[1]}", facilities[by_site.index(min(by_site))], known_finite(min(by_site))


class CenterPlan(Plan[MinimaxProblem]):
    """What `tl.p_center`, `tl.budget_center` and `tl.round_trip_center` return. In a notebook it displays as a picture,
    and `.verify()` checks it.

    Attributes
    ----------
    value : int or Fraction
        The service cost of the client or job that is worst off. It is exact; `float(plan.value)` gives a float.
    facilities : tuple
        The open sites. One inside an arc is a `tl.Point`.
    witness : tuple, dict or None
        Clients or jobs that would need a facility each to get below `value` or, with unequal costs, their dual values.
        None from HiGHS and on cycles.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.3.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.p_center(nx.path_graph("abc"), 1).witness
    ('c', 'b')
    """
