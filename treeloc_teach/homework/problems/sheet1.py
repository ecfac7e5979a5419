"""Sheet 1, on chapters 1 and 2: bad bargains, a price that rises, and cameras on a tree."""

import math
import random
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import networkx as nx

from ... import plain
from ...basics.wording import listing
from ...drawing.figure import Figure, strip
from ...drawing.figure_matrix import matrix
from ...drawing.figure_network import network
from ...exercises.cases import LARGE, Numbers, Rows, exceeds, ladder, large, mixed, same, shuffled, subsets, tree_of
from ...exercises.marking import Case, Fault, Task
from ...exercises.pictures import CASE, FROM_0, YOURS, matrix_picture, strangers
from ...plain.trees import PerNode
from ...topics.matrices.api import is_standard_greedy
from .finding import Finding, Search, plans_picture, require, require_amounts, require_count, require_matrix, street

Pairs = list[tuple[str, str]]


def _bargains(costs: list[int]) -> Finding:
    require_count(costs, 2, 4, "villages")
    require_amounts(costs, "cost")
    road = street([1] * (len(costs) - 1))
    cost = dict(zip(road, costs))

    def served(plan: Any) -> set[str]:
        return {v for site in plan for v in (site, *road[site])}

    def total(plan: Any) -> int:
        return sum(cost[site] for site in plan)

    def finding(holds: bool, text: str, plans: dict[str, Any]) -> Finding:
        return Finding(holds, text, plans_picture(road, plans, 130, data={"cost": cost}))

    plan: list[str] = []
    while waiting := set(road) - served(plan):
        bargain = {site: Fraction(len(served([site]) & waiting), cost[site]) for site in road}
        leaders = [site for site in road if bargain[site] == max(bargain.values())]
        if len(leaders) > 1:
            text = f"In round {len(plan) + 1}, {listing(leaders)} tie for the best bargain."
            return finding(False, text, {"The sites that tie.": leaders})
        plan += leaders
    best = min((other for other in subsets(road) if served(other) == set(road)), key=total)
    plans = {f"The bargains cost {total(plan)}.": plan, f"A best plan costs {total(best)}.": best}
    opens = f"The rule opens {listing(plan)}, for {total(plan)}"
    if needless := [site for site in plan if served(set(plan) - {site}) == set(road)]:
        return finding(False, f"{opens}. But {needless[0]} is needless: all are served without it.", plans)
    if total(plan) == total(best):
        return finding(False, f"{opens}, and no plan is cheaper.", plans)
    return finding(True, f"{opens}, and none is needless. Yet {total(best)} is enough.", plans)


def _rising_price(answer: tuple[Rows, list[int], int]) -> Finding:
    A, cost, j = answer
    require_matrix(A, 4)
    require(all(map(any, A)), "Every row needs a 1, since every penalty is infinite.")
    require(len(cost) == len(A[0]), f"Give {len(A[0])} costs, one for each column.")
    require_amounts(cost, "cost")
    require(0 <= j < len(cost), f"There is no column {j}. They count from 0 to {len(cost) - 1}.")
    if not (form := is_standard_greedy(A)):
        picture = matrix_picture(A, "Your example.", forbidden=form.witness)
        return Finding(False, f"Rows {listing(form.witness[0])} (counting from 0) break the corner rule.", picture)
    cheaper = list(cost)
    cheaper[j] -= 1
    before = plain.raise_prices(A, cost, [math.inf] * len(A))
    after = plain.raise_prices(A, cheaper, [math.inf] * len(A))
    risen = [i for i in range(len(A)) if after[i] > before[i]]

    def panel(caption: str, costs: list[int], y: list[int]) -> Figure:
        numbered: dict[str, Any] = {"rows": range(len(A)), "columns": range(len(cost))}
        return matrix(A, caption, top={"cost": costs}, side={"y": y}, shaded={"its price rises": risen}, **numbered)

    picture = strip(f"Your example. {FROM_0}", panel("Before.", cost, before), panel("After.", cheaper, after))
    verdict = f"Row {risen[0]} (counting from 0) pays more." if risen else "No row pays more."
    return Finding(bool(risen), f"The prices were {before}, and are now {after}. {verdict}", picture)


def _mines(draw: random.Random) -> Iterator[Case]:
    def case(size: int, numbers: Numbers) -> Case:
        tree, d = tree_of(size, Numbers(draw), longest=1)
        root = draw.choice(list(d))
        arcs = shuffled(draw, [(child, parent) for parent, child in nx.bfs_edges(tree, root)])
        depth = mixed(draw, d[root])
        return {"arcs": arcs, "depth": depth, "cost": numbers.each(tree, 1, 6), "_tree": tree, "_root": root}

    for size, numbers in ladder(draw, range(2, 10), each=25):
        yield case(size, numbers)
    for size in LARGE:
        yield large(f"a tree of {size} nodes", case(size, Numbers(draw))) | {"_lines": 20 * size}


def _mine_picture(cost: PerNode, _tree: nx.Graph, _root: str, **_: object) -> Figure:
    return network(_tree, CASE, root=_root, data={"cost": cost}, lengths=False)


def _cameras_fault(
    answer: tuple[list[str], list[float]], arcs: Pairs, cost: PerNode, _tree: nx.Graph, _root: str, **_: object
) -> Fault | None:
    """A plan and prices prove each other, if they have the same total."""
    cameras, y = answer
    if fault := strangers(cameras, cost, "nodes"):
        return fault
    if len(y) != len(arcs) or min(y) < 0:
        return Fault(f"Expected {len(arcs)} prices, one for each arc, and none below 0.")
    charged = {v: sum(price for arc, price in zip(arcs, y) if v in arc) for v in cost}

    def fault_at(text: str, **marks: Any) -> Fault:
        data = {"cost": cost, "charged": charged}
        return Fault(text, network(_tree, YOURS, root=_root, data=data, facilities=cameras, lengths=False, **marks))

    for arc in arcs:
        if set(arc).isdisjoint(cameras):
            return fault_at(f"No camera watches the arc {arc}.", paths={"not watched": arc})
    for v in cost:
        if exceeds(charged[v], cost[v]):
            text = f"The arcs at {v} are charged {charged[v]} together, and a camera there costs only {cost[v]}."
            return fault_at(f"{text} Are your prices in the order of `arcs`?", groups={"overcharged": [[v]]})
    spent = sum(cost[v] for v in cameras)
    if same(spent, sum(y)):
        return None
    text = f"Your cameras cost {spent}, but your prices add up to only {sum(y)}."
    if not_full := [v for v in cameras if exceeds(cost[v], charged[v])]:
        return fault_at(f"{text} The jar of {not_full[0]} is not full.", groups={"not full": [not_full[:1]]})
    twice = max((price, arc) for arc, price in zip(arcs, y) if set(arc) <= set(cameras))[1]
    return fault_at(f"{text} The price of {twice} is spent twice.", paths={"spent twice": twice})


PROBLEMS: dict[str, Task | Search] = {
    "H1A": Search(list[int], "a list of whole numbers, the costs, such as [4, 9, 5, 3]", _bargains),
    "H1B": Search(
        tuple[list[list[int]], list[int], int],
        "a matrix, its costs and a column, in whole numbers, such as ([[1, 0], [1, 1]], [3, 5], 1)",
        _rising_price,
    ),
    "H1C": Task(
        _mines,
        tuple[list[str], list[float]],
        "a pair of lists, the nodes with a camera and then the prices, such as (['Bay'], [2, 1])",
        _cameras_fault,
        _mine_picture,
        may_call=("raise_prices", "full_jars", "open_columns"),
    ),
}
