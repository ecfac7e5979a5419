"""What covering and facility location share: each client pays by the distance to its facility, or else a penalty."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self, TypeVar

from ...basics.errors import InfeasibleError
from ...basics.network import Node
from ...basics.numbers import Array, Extended, Number, common_scale, known_finite, ratio, scaled, total, whole_numbers
from ...basics.problem import LocationProblem
from ...basics.results import Plan
from ...basics.wording import listing


class Stair(NamedTuple):
    """One row of (6.2.12). With no facility within `ticks`, the client pays `rise` on top of `height`."""

    ticks: int
    sites: list[Node]  # those that the row adds to the one before
    height: Number
    rise: Extended


@dataclass(frozen=True, kw_only=True)
class PricedProblem(LocationProblem):
    """Stairs and arrays hold whole money: each amount times `money_scale`, since ints add far faster."""

    penalty: Mapping[Node, Extended]

    @cached_property
    def fallback(self) -> Mapping[Node, Extended]:
        """What each client pays if no site serves it: its penalty, or less at an existing facility.

        The solvers take this for the penalty, and need know nothing more about existing facilities.
        """
        raise NotImplementedError

    @cached_property
    def money_scale(self) -> int:
        """The least multiplier that makes every amount whole."""
        return common_scale({*self.cost.values(), *self.fallback.values()})

    def stairs(self, v: Node) -> Iterator[Stair]:
        """Client v's rows, from the nearest sites outwards, for as long as a trip is cheaper than its penalty."""
        raise NotImplementedError

    def trip_costs(self, site: Node) -> Array:
        """On a tree, what each of `to_serve` would pay at this site, in whole money. None is above the `ceiling`."""
        raise NotImplementedError

    @cached_property
    def ceiling(self) -> int:
        """More whole money than any dual value can be."""
        money = (value for value in (*self.cost.values(), *self.fallback.values()) if value != math.inf)
        return int(max(money, default=0) * self.money_scale) + 1

    def whole_money(self, values: Iterable[Extended]) -> Array:
        capped = (min(self.ceiling, scaled(value, self.money_scale)) for value in values)
        return whole_numbers(capped, self.ceiling * (len(self.to_serve) + 2))

    def client_costs(self, facilities: Iterable[Node]) -> dict[Node, Extended]:
        """What each client pays under a plan, setup costs aside."""
        raise NotImplementedError

    def price(self, facilities: Collection[Node]) -> Extended:
        """The whole cost of any plan, good or bad."""
        return total([self.setup_cost(facilities), *self.client_costs(facilities).values()])

    def require_feasible(self) -> None:
        if stranded := [v for v, paid in self.client_costs(self.sites).items() if paid == math.inf]:
            raise self.unreachable(stranded)

    def unreachable(self, clients: list[Node]) -> InfeasibleError:
        return InfeasibleError(
            f"No site can serve {listing(map(repr, clients))} at a finite cost. Add a site, or give a penalty."
        )


Priced = TypeVar("Priced", bound=PricedProblem)


class PricedPlan(Plan[Priced]):
    """A plan that may carry a dual solution, as one y for each client."""

    @classmethod
    def from_greedy(cls, problem: Priced, whole_y: Mapping[Node, Number], opened: Iterable[Node]) -> Self:
        """The dual values add up to what the plan costs, by Theorem 6.1."""
        y = tuple([ratio(whole_y.get(v, 0), problem.money_scale) for v in problem.clients])
        is_open = set(opened)
        facilities = tuple([site for site in problem.sites if site in is_open])
        return cls(
            ratio(sum(whole_y.values()), problem.money_scale), facilities, problem, "chapter", problem.clients, y
        )

    @classmethod
    def from_highs(cls, problem: Priced, facilities: tuple[Node, ...]) -> Self:
        return cls(known_finite(problem.price(facilities)), facilities, problem, "milp")

    @property
    def shares(self) -> dict[Node, Number] | None:
        """Each client's part of the total (Theorem 6.3). None from HiGHS, which gives no dual solution."""
        return None if self.y is None else dict(zip(self.problem.clients, self.y))
