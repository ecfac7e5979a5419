"""Sheet 2, on chapters 3 and 4: counting arcs for depth, a plan that is stuck, and a brewery's weeks."""

import math
import random
from collections.abc import Collection, Iterator, Sequence
from itertools import combinations, pairwise, permutations
from typing import Any

import networkx as nx

from ... import plain
from ...basics.wording import listing
from ...drawing.figure import Figure, strip
from ...drawing.figure_matrix import matrix
from ...drawing.figure_network import network
from ...exercises.cases import ladder, same, subsets
from ...exercises.marking import Case, Fault, Task
from ...exercises.pictures import CASE, YOURS, line_picture, matrix_picture
from ...topics.matrices.api import is_standard_greedy
from .finding import (
    Arcs,
    Finding,
    Search,
    plans_picture,
    require,
    require_amounts,
    require_count,
    require_for_each,
    require_nodes,
    street,
    tree_from,
)

Runs = list[tuple[int, int, float]]
MOST_ROWS = 500


def _counting_arcs(answer: tuple[Arcs, str, dict[str, int]]) -> Finding:
    arcs, root, reach = answer
    tree = tree_from(arcs, 2, 6)
    require_nodes([root], tree)
    require_for_each(reach, tree, "reach", least=0)
    d = plain.distances(tree)
    steps = nx.shortest_path_length(tree, root)
    orders = [rows for rows in permutations(tree) if all(steps[u] >= steps[v] for u, v in pairwise(rows))]
    for rows in orders:
        # If any order of the columns will do, then the rows have the nest ordering property, and lexical order will.
        sites = sorted(tree, key=lambda site: [d[v][site] <= reach[site] for v in reversed(rows)])
        A = [[int(d[v][site] <= reach[site]) for site in sites] for v in rows]
        if form := is_standard_greedy(A):
            break
    hung = network(tree, "The tree, hung from its root.", root=root, data={"reach": reach}, height=260)
    if form:
        text = f"The rows can come as {', '.join(rows)}. The columns {', '.join(sites)} then obey the corner rule."
        return Finding(
            False, text, strip("Your example.", hung, matrix(A, "An order that works.", rows=rows, columns=sites))
        )
    shown = matrix(A, "One of the orders that fail.", rows=rows, columns=sites, forbidden=form.witness)
    return Finding(
        True,
        "However the ties fall, no order of the columns obeys the corner rule.",
        strip("Your example.", hung, shown),
    )


def _stuck_plan(answer: tuple[list[int], list[int], list[str]]) -> Finding:
    lengths, costs, depots = answer
    require_count(costs, 2, 4, "villages")
    require(len(lengths) == len(costs) - 1, f"With {len(costs)} costs, give {len(costs) - 1} lengths.")
    require_amounts(costs, "cost")
    road = street(lengths)
    require(depots, "The plan needs at least one depot.")
    require_nodes(depots, road)
    cost = dict(zip(road, costs))
    d = plain.distances(road)
    yours = set(depots)

    def total(plan: Collection[str]) -> int:
        return int(sum(cost[site] for site in plan) + sum(min(d[v][site] for site in plan) for v in road))

    def finding(holds: bool, text: str, title: str, other: Sequence[str]) -> Finding:
        plans: dict[str, Collection[str]] = {f"Your plan costs {total(yours)}.": sorted(yours)}
        plans[f"{title} costs {total(other)}."] = other
        return Finding(holds, text, plans_picture(road, plans, 130, data={"cost": cost}, trips=True))

    others = sorted((plan for plan in subsets(road, least=1) if set(plan) != yours), key=total)
    best = others[0]
    if total(best) >= total(yours):
        return finding(False, f"Your plan costs {total(yours)}, and no plan is cheaper.", "The next best", best)
    for plan in others:
        is_one_change = len(set(plan) - yours) <= 1 and len(yours - set(plan)) <= 1
        if is_one_change and total(plan) <= total(yours):
            text = f"Your plan costs {total(yours)}. One change gives {listing(plan)}, for {total(plan)}: no worse."
            return finding(False, text, "One change away, this", plan)
    text = f"Your plan costs {total(yours)}, and any one change makes it worse. Yet {total(best)} is enough."
    return finding(True, text, "A best plan", best)


def _breweries(draw: random.Random) -> Iterator[Case]:
    for weeks, numbers in ladder(draw, range(1, 8), each=8):
        yield {"demand": [draw.randint(1, 6) for _ in range(weeks)], "hold": numbers.many(weeks - 1, 0, 4)}


def _weeks_picture(demand: list[int], hold: list[float]) -> Figure:
    weeks = range(len(demand))
    data: dict[str, dict[int, Any]] = {"demand": dict(enumerate(demand)), "hold": dict(enumerate(hold))}
    return line_picture(weeks, f"{CASE} Each node is a week.", data=data, lengths=False)


def _storage(demand: list[int], hold: list[float], plan: Collection[int]) -> float:
    if 0 not in plan:
        return math.inf
    brewed = [max(week for week in plan if week <= now) for now in range(len(demand))]
    return sum(barrels * sum(hold[brewed[now] : now]) for now, barrels in enumerate(demand))


def _rows_fault(rows: Runs, demand: list[int], hold: list[float]) -> Fault | None:
    weeks = range(len(demand))
    if not 1 <= len(rows) <= MOST_ROWS:
        return Fault(f"Expected from 1 to {MOST_ROWS} rows. Even week 0 needs one, since it must have a brew.")
    for first, last, penalty in rows:
        if not 0 <= first <= last < len(weeks):
            return Fault(f"The row {(first, last, penalty)} is no run of the weeks 0 to {weeks[-1]}.")
        if penalty < 0:
            return Fault(f"The row {(first, last, penalty)} has a penalty below 0.")

    def picture(**marks: Any) -> Figure:
        A = [[int(first <= week <= last) for week in weeks] for first, last, _ in rows]
        return matrix_picture(A, YOURS, ("row", "week"), side={"penalty": [row[2] for row in rows]}, **marks)

    for plan in reversed(list(subsets(weeks))):
        missed = [i for i, (first, last, _) in enumerate(rows) if not any(first <= week <= last for week in plan)]
        paid = sum(rows[i][2] for i in missed)
        storage = _storage(demand, hold, plan)
        if not same(paid, storage):
            text = f"With brews in the weeks {list(plan)}, the rows that are not covered pay {paid}."
            truth = (
                f"But storage costs {storage}." if 0 in plan else "But week 0 has no beer, which must cost math.inf."
            )
            return Fault(f"{text} {truth}", picture(opened=plan, shaded={"not covered": missed}))
    for (h, earlier), (i, later) in combinations(enumerate(rows), 2):
        if earlier[0] <= later[1] < earlier[1]:
            text = f"The penalties are right. But rows {h} and {i} (counting from 0) break the corner rule."
            return Fault(f"{text} Change the order.", picture(forbidden=((h, i), (later[1], earlier[1]))))
    return None


PROBLEMS: dict[str, Task | Search] = {
    "H2A": Search(
        tuple[Arcs, str, dict[str, int]],
        "the arcs, the root and the reaches, in whole numbers, such as ([('a', 'b', 2)], 'a', {'a': 0, 'b': 3})",
        _counting_arcs,
    ),
    "H2B": Search(
        tuple[list[int], list[int], list[str]],
        "three lists: whole lengths, whole costs and the open sites, such as ([2, 3], [4, 4, 1], ['A', 'C'])",
        _stuck_plan,
    ),
    "H2C": Task(
        _breweries,
        Runs,
        "a list of triples (first, last, penalty), such as [(0, 0, math.inf), (1, 1, 6)]",
        _rows_fault,
        _weeks_picture,
    ),
}
