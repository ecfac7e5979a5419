"""What every location problem has: a network, the places where facilities may go, and who is to be served."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields
from decimal import Decimal
from functools import cached_property
from numbers import Real
from typing import Any, NamedTuple

import networkx as nx

from .copying import checked_network
from .errors import InputError
from .measured import measured
from .network import Network, Node
from .numbers import Number, known_finite, shared_value, total
from .places import ANYWHERE
from .values import PerNode, Places, checked_method, chosen_nodes, per_node, require_equal_costs


class Call(NamedTuple):
    """How to state a problem to the package: a function's name, and its arguments after the graph."""

    function: str
    positional: tuple[object, ...]
    keywords: Mapping[str, object]


@dataclass(frozen=True, kw_only=True)
class LocationProblem:
    """With a flag for anywhere set, `sites` or `clients` holds all nodes, and they have equal values."""

    network: Network
    sites: tuple[Node, ...]
    clients: tuple[Node, ...]
    cost: Mapping[Node, Number]
    demand: Mapping[Node, Number] = field(default_factory=dict)  # empty in a problem that has no use for it
    existing: tuple[Node, ...] = ()  # facilities that stand already. Their nodes are not among the `sites`.
    sites_anywhere: bool = False
    clients_anywhere: bool = False

    @cached_property
    def to_serve(self) -> tuple[Any, ...]:
        """The clients that need service. One with no demand costs nothing wherever the facilities are."""
        return tuple(v for v in self.clients if self.demand[v]) if self.demand else self.clients

    @cached_property
    def flat_cost(self) -> Number | None:
        """The cost that all sites share, if they do."""
        return shared_value(self.cost.values())

    @property
    def placement(self) -> dict[str, Any]:
        """These fields, to start another kind of problem on the same ground."""
        return {part.name: getattr(self, part.name) for part in fields(LocationProblem)}

    def call(self) -> Call:
        raise NotImplementedError

    def with_existing(self, facilities: Iterable[Node]) -> list[Node]:
        """All that serve under a plan. Every method that is given a plan's facilities counts the existing ones too."""
        return [*self.existing, *facilities]

    @cached_property
    def ticks_to_existing(self) -> Mapping[Node, int]:
        """How far each node is from the nearest existing facility. With none, it is empty."""
        return {v: ticks for v, ticks, _ in self.network.outwards(self.existing)}

    def servers(self, facilities: Iterable[Node]) -> dict[Node, Node]:
        """For each client that a plan serves, the facility that does."""
        nearest = self.network.nearest(self.with_existing(facilities))
        return {v: nearest[v][0] for v in self.to_serve if v in nearest}

    def setup_cost(self, facilities: Iterable[Node]) -> Number:
        return known_finite(total(self.cost.get(place, self.flat_cost or 0) for place in facilities))

    def __getstate__(self) -> dict[str, object]:
        """Only the fields are copied or pickled, and none of what was worked out from them."""
        return {part.name: getattr(self, part.name) for part in fields(self)}

    def service(self, facilities: Sequence[Node]) -> Iterator[tuple[str, Node, Node | None, Number | None]]:
        """For each client that needs service: its kind, its name, and from where and how far it is served, if it is."""
        network = self.network.with_points(facilities)
        servers = self.servers(facilities)
        nearest = network.nearest(self.with_existing(facilities))
        for v in self.to_serve:
            site = servers.get(v)
            if site is None:
                yield "client", v, None, None
            elif nearest[v][0] == site:
                yield "client", v, site, nearest[v][1]
            else:
                yield "client", v, site, network.distance(v, site)


def checked_placement(
    G: nx.Graph,
    weight: str | None,
    sites: Places,
    clients: Places,
    cost: PerNode,
    method: str,
    anywhere: str = "",
    existing: Iterable[Node] | None = None,
) -> dict[str, Any]:
    """The fields of a `LocationProblem`. `anywhere` names those of "sites" and "clients" that may be `ANYWHERE`."""
    network = checked_network(G, weight)
    checked_method(method)
    found: dict[str, Any] = {"network": network}
    for who, places in {"sites": sites, "clients": clients}.items():
        is_anywhere = places is ANYWHERE and who in anywhere
        found[f"{who}_anywhere"] = is_anywhere
        found[who] = chosen_nodes(G, None if is_anywhere else places, who)
        if is_anywhere and method == "milp":
            raise InputError('method="milp" needs sites and clients at nodes. Leave out the method, or tl.ANYWHERE.')
        if is_anywhere:
            network.require_tree("tl.ANYWHERE works only on trees: remove an arc, or keep sites and clients at nodes.")
    found["existing"] = () if existing is None else chosen_nodes(G, existing, "existing")
    if found["existing"] and found["clients_anywhere"]:
        raise InputError("`existing` is not supported with clients=tl.ANYWHERE. Keep the clients at nodes.")
    if found["existing"] and not found["sites_anywhere"]:
        taken = set(found["existing"])
        found["sites"] = tuple(site for site in found["sites"] if site not in taken)
    found["cost"] = per_node(G, cost, "cost", found["sites"], _setup_cost)
    if found["sites_anywhere"]:
        require_equal_costs(found["cost"], "Points inside an arc have no cost of their own", "keep the sites at nodes")
    return found


def _setup_cost(value: object, what: str) -> Number:
    if type(value) is not int and isinstance(value, Real | Decimal) and value == math.inf:
        raise InputError(f"{what} is infinite. To forbid a site, leave it out of `sites=`.")
    return measured(value, what)
