"""Drills of the greedy algorithm on a hung tree: order, prices and plan, for covering and for facility location."""

import math
from collections.abc import Generator, Mapping
from dataclasses import dataclass, field
from itertools import combinations
from typing import Any

from ... import plain
from ...basics.copying import as_graph
from ...basics.dice import Dice
from ...basics.network import Network, Node
from ...basics.numbers import Extended, show
from ...basics.wording import listing, names
from ...drawing.charts import table_marks
from ...drawing.glyphs import CLOSED, OPEN, PLAIN, Look
from ...drawing.hung import HungView
from ...drawing.scene import Box, Mark
from ...topics.covering.api import cover
from ...widgets import code
from ...widgets.practice import BOARD, Problem
from .asking import Ask, Drill, End, Script, largest_of, number, on_map

ROOT = "A"
TREE = BOARD._replace(width=380)
TABLE = Box(390, 10, BOARD.width - 390, BOARD.height - 20)
SPLITS = (385,)
PRICE_RULE = "Raise it until one of the jars in its range is full. It pours the whole price into each of them."


@dataclass
class Sheet:
    """The work so far, as it would stand on paper."""

    tree: Network
    cost: Mapping[Any, Any]
    columns: dict[str, Mapping[Any, Any]]  # of the table, between the node and its jar
    price: dict[Node, Any] = field(default_factory=dict)
    payers: dict[Node, list[object]] = field(default_factory=dict)  # the rows that poured into each jar, in order
    zone: tuple[Node, Extended] | None = None  # the one whose turn it is
    opened: list[Node] = field(default_factory=list)
    dropped: list[Node] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.view = HungView(self.tree, ROOT, TREE, margin=4)
        self.depth = self.view.depth
        self.room = dict(self.cost)

    def jars(self, client: Node, radius: Extended) -> list[Node]:
        return [site for site in self.tree.nodes if self.tree.distance(client, site) <= radius]

    def full(self) -> list[Node]:
        return [v for v in self.tree.nodes if self.room[v] == 0 and v not in self.opened + self.dropped]

    def board(self) -> list[Mark]:
        def look(v: Node) -> Look:
            if v in self.opened:
                return OPEN
            return CLOSED.meaning("full") if v in self.full() else PLAIN

        view = self.view
        band = [view.band(dict([self.zone]), "in range")] if self.zone else []
        columns = {**self.columns, "cost": self.cost, "room": self.room, "price": self.price}
        rows = [[str(v), *(show(of[v]) if v in of else "" for of in columns.values())] for v in self.tree.nodes]
        table = table_marks(TABLE, [["node", *columns], *rows])
        return [*view.scale(), *band, view.arcs(), *view.nodes(look), *view.labels(), *view.targets(), *table]

    def pour(
        self, client: Node, radius: Extended, penalty: Extended, question: str, rule: str, about: str = ""
    ) -> Generator[Ask, str, Extended]:
        jars = self.jars(client, radius)
        price = min(penalty, *(self.room[site] for site in jars))
        rooms = listing((f"{self.room[site]} at {site}" for site in jars), 9)
        yield number(self.board, question, rule, price, f"{about}Within {radius} of {client}, the room left is {rooms}")
        for site in jars if price else ():
            self.room[site] -= price
            self.payers.setdefault(site, []).append((client, radius))
        self.price[client] = self.price.get(client, 0) + price
        self.zone = None
        return price

    def next_client(self, top: Mapping[Node, Extended], noun: str = "client") -> Generator[Ask, str, str]:
        right = largest_of(top)
        return (
            yield Ask(
                self.board,
                f"Which {noun} pours next?",
                "Of those that are waiting, take the deepest top. A top is depth − radius.",
                right,
                lambda v: f"The top of {v} is at {top[v]}, and another is deeper. It is not the depth that counts.",
                f"Its top, at {top[right[0]]}, is the deepest that is left.",
                on_map(self.view, top),
            )
        )

    def open_jars(self) -> Generator[Ask, str, None]:
        """Phase 2. The rows of I are those that poured the last drop into a full jar."""
        saturating = {self.payers[site][-1] for site in self.full()}
        while waiting := self.full():
            site = yield Ask(
                self.board,
                "Which full jar opens?",
                "Phase 2 works from the right of the matrix, so open the shallowest full jar.",
                largest_of({v: -self.depth[v] for v in waiting}),
                lambda v: f"A shallower jar than {v} is full." if v in self.full() else f"The jar at {v} is not full.",
                "It is the shallowest of the full jars.",
                on_map(self.view, (v for v in self.tree.nodes if v not in self.opened + self.dropped)),
            )
            self.opened.append(site)
            rivals = [v for v in self.full() if saturating & set(self.payers[v]) & set(self.payers[site])]
            while self.full():
                left = [str(v) for v in rivals if v not in self.dropped]
                choice = yield Ask(
                    self.board,
                    f"Which full jar must be dropped for {site}?",
                    f"Drop any that holds the same money as {site}: the price of a client who filled some jar.",
                    left or ["none"],
                    lambda v, site=site: self._why_not_dropped(v, site),  # type: ignore[misc]
                    "The same money cannot pay for both." if left else "The other full jars hold other money.",
                    {**on_map(self.view, self.full()), "none": None},
                )
                if choice == "none":
                    break
                self.dropped.append(choice)

    def _why_not_dropped(self, choice: str, site: Node) -> str:
        def payers(jar: Node) -> str:
            return names(dict.fromkeys(row[0] for row in self.payers[jar]))  # type: ignore[index]

        if choice == "none":
            return f"{site} was paid for by {payers(site)}. Some of that money is in another full jar too."
        return (
            f"{site} was paid for by {payers(site)}, and {choice} by {payers(choice)}. No jar's last drop is in both."
        )

    def finish(self, travel: int = 0) -> Script:
        total = sum(self.price.values())
        setup = sum(self.cost[site] for site in self.opened)
        sums = " + ".join(str(price) for price in self.price.values() if price)
        yield number(
            self.board, "What do the prices add up to?", "No plan can cost less than that.", total, f"They are {sums}"
        )
        costs = f"{setup} to build and {travel} in trips, which is {setup + travel}" if travel else str(setup)
        return End(
            self.board,
            f"The plan at {names(sorted(map(str, self.opened)))} costs {costs}. So do the prices, and so it is best.",
        )


def _by_tops(sheet: Sheet, radius: Mapping[Any, Any]) -> Generator[Ask, str, None]:
    waiting = {v: sheet.depth[v] - radius[v] for v in sheet.tree.nodes}
    while waiting:
        v = (yield from sheet.next_client(waiting)) if len(waiting) > 1 else str(*waiting)
        del waiting[v]
        yield from sheet.pour(v, radius[v], math.inf, f"What is the price of {v}?", PRICE_RULE)


def _solved(
    tree: Network, radius: Mapping[Any, Any], cost: Mapping[Any, Any]
) -> tuple[list[Node], dict[Node, Any], bool]:
    """The plan, the prices, and whether sorting the clients by depth, in place of by tops, would do as well."""
    d = plain.distances(tree.graph)
    plan, prices = plain.cover(d, ROOT, dict(radius), dict(cost))
    A = [[int(d[v][site] <= radius[v]) for site in d] for v in sorted(d, key=lambda v: -d[ROOT][v])]
    by_depth = plain.raise_prices(A, [cost[site] for site in d], [math.inf] * len(d))
    return plan, prices, sum(by_depth) == sum(prices.values())


def tops(dice: Dice) -> Drill:
    tree = dice.tree(6)
    radius = dice.each(tree.nodes, 2, 8)
    cost = dice.each(tree.nodes, 2, 9)
    plan, _, depth_will_do = _solved(tree, radius, cost)

    def script() -> Script:
        top: dict[Node, Extended] = {}
        sheet = Sheet(tree, cost, {"radius": radius, "top": top})
        for v in tree.nodes:
            working = f"It is at depth {sheet.depth[v]}, and its radius is {radius[v]}"
            level = sheet.depth[v] - radius[v]
            yield number(
                sheet.board, f"What is the top of {v}?", "Depth minus radius. It may be negative.", level, working
            )
            top[v] = level
        yield from _by_tops(sheet, radius)
        yield from sheet.open_jars()
        return (yield from sheet.finish())

    task = "Serve every node within its radius, at the least cost. Find the tops, the prices, and then the plan."
    problem = cover(as_graph(tree), radius=radius, cost=cost).problem
    return Drill(
        "Covering by tops",
        task,
        script,
        code.location_script(problem, "chapter"),
        depth_will_do or len(plan) < 2,
        SPLITS,
    )


def first_prices(problem: Problem) -> Drill:
    """Chapter 1 has no order yet, so the drill gives it. The student finds the rows, the prices and a plan to match."""
    given = problem.data.problem
    tree, radius, cost = given.network, given.radius, given.cost
    _, prices, _ = _solved(tree, radius, cost)
    covers = {site: {v for v in tree.nodes if tree.distance(v, site) <= radius[v]} for site in tree.nodes}
    groups = (S for size in range(len(covers)) for S in combinations(covers, size + 1))
    plans = [S for S in groups if all(any(v in covers[site] for site in S) for v in covers)]
    best = [set(S) for S in plans if sum(cost[site] for site in S) == sum(prices.values())]

    def script() -> Script:
        sheet = Sheet(tree, cost, {"radius": radius})
        for v in prices:
            far = {site: tree.distance(v, site) for site in sheet.jars(v, radius[v])}
            yield Ask(
                sheet.board,
                f"Which is the farthest site that {v} can use?",
                "Add up the lengths along the roads. A site at exactly the radius is in range.",
                largest_of(far),
                lambda site, v=v: f"{site} is {tree.distance(v, site)} from {v}, whose radius is {radius[v]}.",  # type: ignore[misc]
                f"So the row of {v} has its 1s under {names(far, 9)}.",
                on_map(sheet.view, tree.nodes),
            )
            sheet.zone = v, radius[v]
            rule = "No site's clients may be charged more than it costs. Its room is what it has left to charge."
            yield from sheet.pour(v, radius[v], math.inf, f"What is the most that {v} can be charged?", rule)
        while set(sheet.opened) not in best:
            right = sorted({str(site) for S in best if set(sheet.opened) < S for site in S - set(sheet.opened)})
            site = yield Ask(
                sheet.board,
                "Open a site, for a plan that costs just the prices.",
                "A site must be paid for in full, and no client's price can be spent twice. Everyone must be served.",
                right,
                lambda site: _why_not_open(sheet, site, covers),
                "Its clients pay for it in full, with money that is not spent yet.",
                on_map(sheet.view, (v for v in tree.nodes if v not in sheet.opened)),
            )
            sheet.opened.append(site)
        return (yield from sheet.finish())

    task = "Serve every node within its radius, at the least cost, and prove it by prices. Remote clients go first."
    is_guessable = (
        2 * len(set().union(*best)) > len(covers) or min(map(len, best)) < 2 or _bargains(covers, cost) in best
    )
    return Drill(problem.title, task, script, problem.code, is_guessable, SPLITS)


def _bargains(covers: Mapping[Node, set[Node]], cost: Mapping[Node, int]) -> set[Node]:
    waiting = set(covers)
    plan = set()
    while waiting:
        site = max(covers, key=lambda site: len(covers[site] & waiting) / cost[site])
        plan.add(site)
        waiting -= covers[site]
    return plan


def _why_not_open(sheet: Sheet, site: Node, covers: Mapping[Node, set[Node]]) -> str:
    if sheet.room[site]:
        return f"The clients of {site} leave {sheet.room[site]} of its cost unpaid, so the plan would cost more."
    spent = sorted(str(v) for v in covers[site] if sheet.price[v] and any(v in covers[other] for other in sheet.opened))
    if spent:
        return f"The price of {spent[0]} has paid for an open site already."
    return f"{site} is paid for. But with it open, some client could only be served by spending a price twice."


def bill(problem: Problem) -> Drill:
    given = problem.data.problem
    tree, radius, cost = given.network, given.radius, given.cost
    plan, prices, _ = _solved(tree, radius, cost)

    def script() -> Script:
        sheet = Sheet(
            tree, cost, {"radius": radius, "top": {v: tree.distance(ROOT, v) - radius[v] for v in tree.nodes}}
        )
        yield from _by_tops(sheet, radius)
        by_price = sorted(tree.nodes, key=lambda v: -sheet.price[v])
        leavers = sorted([by_price[0], by_price[1], by_price[-1]])
        charged = sum(sheet.price[v] for v in leavers)
        working = f"Their prices are {listing(sheet.price[v] for v in leavers)}"
        yield number(
            sheet.board,
            f"{names(leavers)} think of leaving. What is their bill?",
            "Each pays its own price.",
            charged,
            working,
        )
        alone = cover(as_graph(tree), radius={v: radius[v] for v in leavers}, cost=cost, clients=leavers)
        rule = "They may build at any sites, and need serve only themselves."
        working = f"The best that they can do is to build at {names(alone.facilities)}"
        yield number(sheet.board, f"What would {names(leavers)} pay alone?", rule, alone.value, working)
        return End(
            sheet.board,
            f"They would pay {alone.value} in place of {charged}, and gain nothing. Nor does any coalition, since no "
            f"jar overflows. The prices pay the whole bill of {problem.data.value}, so they are in the core.",
        )

    task = "Every node needs a facility within its radius. Let phase 1 write the bill, and then test it on a coalition."
    return Drill(
        problem.title, task, script, problem.code, len(plan) < 2 or sum(map(bool, prices.values())) < 3, SPLITS
    )


def zones(problem: Problem) -> Drill:
    plan = problem.data
    tree, demand, cost = plan.problem.network, plan.problem.demand, plan.problem.cost

    def script() -> Script:
        stairs = {v: plain.zones(list(tree.distances(v).values()), demand[v]) for v in tree.nodes}
        radius: dict[Node, Extended] = dict.fromkeys(tree.nodes, 0)  # of the next zone of each client that is waiting
        sheet = Sheet(tree, cost, {"demand": demand, "next zone": radius})
        while radius:
            top = {v: sheet.depth[v] - radius[v] for v in radius}
            v = (yield from sheet.next_client(top, "client's zone")) if len(top) > 1 else str(*top)
            near, penalty = stairs[v].pop(0)
            about = "This is its last zone, so there is no penalty to stop at. "
            if stairs[v]:
                about = (
                    f"The next site is at {stairs[v][0][0]}, so the penalty is {demand[v]} × {stairs[v][0][0] - near}. "
                )
            rule = (
                "Its penalty is demand × the way on to the next site. Pour that, unless a jar in the zone fills first."
            )
            price = yield from sheet.pour(
                v, near, penalty, f"What does {v} pour for its zone of radius {near}?", rule, about
            )
            if price < penalty:
                del radius[v]
            else:
                radius[v] = stairs[v][0][0]
        yield from sheet.open_jars()
        return (yield from sheet.finish(plan.value - sum(cost[site] for site in sheet.opened)))

    task = "Make setup costs plus demand × distance least. A client stops at its first zone that falls short."
    cheapest = sorted(cost, key=cost.get)[: len(plan.facilities)]
    is_guessable = not 2 <= len(plan.facilities) <= 3 or set(cheapest) == set(plan.facilities)
    return Drill(problem.title, task, script, problem.code, is_guessable, SPLITS)
