"""The covering problem on a network (6.2.2), and its solution."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from ...basics import limits
from ...basics.errors import InfeasibleError
from ...basics.matrix import Matrix
from ...basics.network import Network, Node
from ...basics.numbers import Array, Extended, scaled, shared_value, show, whole_numbers
from ...basics.problem import Call
from ...basics.ranges import RangedProblem, Ranges
from ...basics.results import Plan, Result
from ...basics.wording import listing, names
from .problem_priced import PricedPlan, PricedProblem, Stair


@dataclass(frozen=True, kw_only=True)
class Coverage(RangedProblem):
    """Which site can serve which client: the matrix of (6.2.2), not yet written out."""

    by_reach: bool = False  # whether `radius` belongs to the sites and existing facilities, and not to the clients

    @property
    def radius_word(self) -> str:
        return "reach" if self.by_reach else "radius"

    @cached_property
    def client_radius(self) -> Mapping[Node, Extended] | None:
        """Each client's radius in `ranges`. One reach for all comes to the same, and unequal reaches give None."""
        if not self.by_reach:
            return self.ranges.radius
        reach = shared_value(self.ranges.radius.values())
        return None if reach is None else dict.fromkeys(self.clients, reach)

    @cached_property
    def rows(self) -> Mapping[Node, frozenset[Node]]:
        """For each client, the sites that can serve it."""
        return {v: self.row(v) for v in self.clients}

    def row(self, v: Node) -> frozenset[Node]:
        """One of the `rows`. Where it can, it leaves the others alone, which on a large network is most of the work."""
        if self.client_radius is None:
            return frozenset(self._reaching[v])
        return frozenset(u for u in self.ranges.network.within(v, self.client_radius[v]) if u in self.cost)

    @cached_property
    def _reaching(self) -> Mapping[Node, list[Node]]:
        sites: dict[Node, list[Node]] = {v: [] for v in self.network.nodes}
        network, reach = self.ranges
        neighborhoods = (network.within(site, reach[site]) for site in self.sites)
        for site, served in zip(self.sites, limits.STORED_ONES.counting(neighborhoods)):
            for v in served:
                sites[v].append(site)
        return sites

    def servers(self, facilities: Iterable[Node]) -> dict[Node, Node]:
        """For each client that these facilities cover, the nearest one that can serve it."""
        network, reach = self.ranges
        if self.client_radius is not None:
            return Ranges(network, self.client_radius).servers(self.with_existing(facilities), self.clients)
        nearest: dict[Node, tuple[int, Node]] = {}
        for site in self.with_existing(facilities):
            for v, ticks in network.within(site, reach[site]).items():
                if v not in nearest or ticks < nearest[v][0]:
                    nearest[v] = ticks, site
        return {v: nearest[v][1] for v in self.clients if v in nearest}

    def transposed(self) -> "Coverage":
        return replace(self, sites=self.clients, clients=self.sites, by_reach=not self.by_reach)

    def unreachable(self, clients: list[Node]) -> InfeasibleError:
        """The error for clients that must be served and that no site can serve."""
        if not self.with_existing(self.sites):
            return InfeasibleError(
                f"There are no sites, so nothing can serve {listing(map(repr, clients))}. "
                "Add a site, or give a finite penalty."
            )
        v = clients[0]
        word = self.radius_word
        site, distance = self.network.nearest(self.with_existing(self.sites))[v]
        whose = "that site's" if self.by_reach else "the client's"
        others = f" Nor can any serve {listing(map(repr, clients[1:]))}." if clients[1:] else ""
        return InfeasibleError(
            f"No site can serve client {v!r}: the nearest, {site!r}, is at distance {show(distance)}, and {whose} "
            f"{word} is {show(self.radius[site if self.by_reach else v])}.{others} "
            f"Raise the {word}, add a site, or give a finite penalty."
        )


@dataclass(frozen=True, kw_only=True)
class CoverProblem(Coverage, PricedProblem):
    def call(self) -> Call:
        return Call("cover", (), {self.radius_word: self.radius, "cost": self.cost, "penalty": self.penalty})

    @cached_property
    def fallback(self) -> Mapping[Node, Extended]:
        return {**self.penalty, **dict.fromkeys(self.served_already, 0)}

    def unserved(self, facilities: Iterable[Node]) -> list[Node]:
        served = self.servers(facilities)
        return [v for v in self.clients if v not in served]

    def client_costs(self, facilities: Iterable[Node]) -> dict[Node, Extended]:
        served = self.servers(facilities)
        return {v: 0 if v in served else self.penalty[v] for v in self.clients}

    def stairs(self, v: Node) -> Iterator[Stair]:
        """A trip within the radius is free, so there is one stair."""
        if sites := sorted(self.row(v), key=self.network.index.__getitem__):
            yield Stair(0, sites, 0, scaled(self.fallback[v], self.money_scale))

    def trip_costs(self, site: Node) -> Array:
        ticks_from, radii, prohibitive = self._arrays
        reach = self._radius_in_ticks(site) if self.by_reach else radii
        costs: Array = prohibitive * (ticks_from(site) > reach)
        return costs

    @cached_property
    def _arrays(self) -> tuple[Callable[[Node], Array], Array, Array]:
        network = self.ranges.network
        radii = whole_numbers(map(self._radius_in_ticks, self.clients), network.total_ticks)
        return network.ticks_to(self.clients), radii, self.whole_money([math.inf])

    def _radius_in_ticks(self, v: Node) -> int:
        network, radius = self.ranges
        return min(network.total_ticks, network.ticks(radius.get(v, 0)))


class CoverPlan(PricedPlan[CoverProblem]):
    """What `tl.cover` returns. In a notebook it displays as a picture, and `.verify()` checks it.

    Attributes
    ----------
    value : int or Fraction
        Setup costs plus penalties. It is exact; `float(plan.value)` gives a float.
    facilities : tuple
        The open sites.
    shares : dict or None
        Each client's dual value. They add up to `value`. None with `method="milp"`.
    witness : dict or None
        The shares, which prove the plan optimal.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.2.2) and Theorem 6.3.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.cover(nx.path_graph("abc"), radius=1, cost=5).shares
    {'a': 0, 'b': 0, 'c': 5}
    """


@dataclass(frozen=True, repr=False)
class TreeOrder(Result):
    """What `tl.tree_order` returns. In a notebook it displays as a picture.

    Attributes
    ----------
    rows : tuple
        The nodes, deepest first.
    columns : tuple
        The centers of the neighborhoods, in lexical order.
    matrix : tuple of tuples
        `matrix[i][j]` is 1 when node `rows[i]` lies in the neighborhood of node `columns[j]`.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.2.2.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.tree_order(nx.path_graph("abc"), radius=1).rows
    ('c', 'b', 'a')
    """

    network: Network
    radius: Mapping[Node, Extended] = field(hash=False)
    root: Node
    rows: tuple[Node, ...]
    columns: tuple[Node, ...]
    matrix: Matrix

    def __repr__(self) -> str:
        return f"<Rows {names(self.rows, 12)}; neighborhoods of {names(self.columns, 12)}>"


@dataclass(frozen=True, kw_only=True)
class PointCoverProblem(RangedProblem):
    """Covering with sites or clients anywhere: (6.3.8), and Corollary 6.1. The topic `centers` solves it."""

    def call(self) -> Call:
        return Call("cover", (), {"radius": self.radius, "cost": self.cost})

    def covers_all(self, facilities: Iterable[Node]) -> bool:
        if not self.clients_anywhere:
            return len(self.servers(facilities)) == len(self.clients)
        network, radius = self.ranges
        farthest = network.farthest_point(map(self.ranges.place, facilities))
        return math.inf != farthest <= radius[self.clients[0]]


class PointCoverPlan(Plan[PointCoverProblem]):
    """What `tl.cover` returns with `tl.ANYWHERE`. In a notebook it displays as a picture, and `.verify()` checks it.

    Attributes
    ----------
    value : int or Fraction
        The setup costs. It is exact; `float(plan.value)` gives a float.
    facilities : tuple
        The open sites. One inside an arc is a `tl.Point`.
    witness : tuple or dict
        Clients that need a facility each or, with sites at nodes, their dual values.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.3.8) and Corollary 6.1.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.cover(nx.path_graph("abcd"), radius=1, sites=tl.ANYWHERE).witness
    ('d', 'a')
    """
