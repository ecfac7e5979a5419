"""Who is within range of whom. This is the one place where a distance meets a radius to within rounding."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple, TypeAlias

from .measured import Rounded, least, most
from .network import Network, Node
from .numbers import Extended, Number, int_if_whole, known_finite
from .places import Point
from .problem import LocationProblem

Facilities: TypeAlias = tuple[Node, ...]


class Ranges(NamedTuple):
    """A network and radii, to be compared exactly."""

    network: Network
    radius: Mapping[Node, Extended]

    @classmethod
    def lenient(cls, network: Network, radius: Mapping[Node, Extended]) -> "Ranges":
        """Each rounded length as short as it may truly be, and each rounded radius as long.

        A tree stays a tree, so every theorem still holds. A path of exact arcs keeps its exact length.
        """
        if any(type(arc.length) is Rounded for arc in network.arcs):
            arcs = tuple(arc._replace(length=least(arc.length)) for arc in network.arcs)
            network = replace(network, arcs=arcs)
        if Rounded in map(type, radius.values()):
            radius = {v: most(r) for v, r in radius.items()}
        return cls(network, radius)

    def place(self, facility: Node) -> Node:
        """Where a facility stands in this network, whose arc may end a little sooner."""
        if isinstance(facility, Point) and facility.offset >= self.network.length(facility.u, facility.v):
            return facility.v
        return facility

    def servers(self, facilities: Iterable[Node], clients: Iterable[Node]) -> dict[Node, Node]:
        """For each client that has a facility within its radius, the nearest."""
        facility_at = {self.place(facility): facility for facility in facilities}
        finer = self.network.with_points(facility_at)
        nearest = {v: (ticks, place) for v, ticks, place in finer.outwards(facility_at)}
        servers = {}
        for v in clients:
            if v in nearest:
                ticks, place = nearest[v]
                if ticks <= finer.ticks(self.radius[v]):
                    servers[v] = facility_at[place]
        return servers


@dataclass(frozen=True, kw_only=True)
class RangedProblem(LocationProblem):
    """`network` and `radius` are as the user gave them, and are what is shown. Solvers and checks use `ranges`."""

    radius: Mapping[Node, Extended]
    is_strict: bool = False  # true where the radii were worked out from the lengths, and so are exact

    @cached_property
    def ranges(self) -> Ranges:
        if self.is_strict:
            return Ranges(self.network, self.radius)
        return Ranges.lenient(self.network, self.radius)

    @property
    def has_doubt(self) -> bool:
        return self.ranges.network is not self.network or self.ranges.radius is not self.radius

    def servers(self, facilities: Iterable[Node]) -> dict[Node, Node]:
        return self.ranges.servers(self.with_existing(facilities), self.to_serve)

    @cached_property
    def served_already(self) -> frozenset[Node]:
        """The clients that the existing facilities cover."""
        return frozenset(self.servers(()) if self.existing else ())

    def tidied(self, found: Facilities, as_given: Facilities, is_as_good: Callable[[Facilities], bool]) -> Facilities:
        """Facilities inside arcs, with no trace of the doubt that they were `found` with.

        The places `as_given`, which allow for no rounding, nearly always do as well. If not, the plan turns on a tie,
        and the places that were found lose their last digits.
        """
        as_given = tuple(map(self.ranges.place, as_given))  # one that reaches a node to within rounding stands there
        if len(as_given) == len(found) and is_as_good(as_given):
            return as_given
        doubt = sum(length - least(length) for _, _, length in self.network.arcs)
        doubt += max((known_finite(most(r) - r) for r in self.radius.values() if r != math.inf), default=0)
        coarsest = math.ceil(math.log10(doubt or 1))
        for exponent in range(coarsest, coarsest - 8, -1):
            shorter = tuple(_rounded_down(facility, Fraction(10) ** exponent) for facility in found)
            if is_as_good(shorter):
                return shorter
        return found


def _rounded_down(facility: Node, step: Number) -> Node:
    """An offset runs from the lower end of its arc, so this moves a facility towards the client that chose it."""
    if not isinstance(facility, Point):
        return facility
    offset = int_if_whole(facility.offset // step * step)
    return replace(facility, offset=offset) if offset else facility.u
