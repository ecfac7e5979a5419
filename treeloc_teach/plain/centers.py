"""Centers (chapter 7).

To try a radius, let every village drive towards the root with that much fuel, and build only where someone runs dry.
The drivers who ran dry are witnesses: no two of them can share a station. To find the best radius, list the values
that it can take, and bisect.
"""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from .covering import cover
from .trees import Arc, Distances, Node, Number, PerNode

Station = tuple[Node, Number]  # a node, and how far above it the station stands, on the arc to its parent


def pass_up(arcs: list[Arc], radius: Number, anywhere: bool = True) -> list[dict[str, Any]]:
    """The lesson's table: a row for each node, from the tips up. Stations stand anywhere, or else only at nodes.

    >>> for row in pass_up([("Ivy", "Hay", 3), ("Hay", "Fen", 4)], radius=5):
    ...     print(row)
    {'node': 'Ivy', 'fuel': 5, 'near': inf, 'driver': 'Ivy', 'case': 'drive on'}
    {'node': 'Hay', 'fuel': 2, 'near': inf, 'driver': 'Ivy', 'case': 'build', 'along': 2}
    {'node': 'Fen', 'fuel': 5, 'near': 2, 'driver': 'Fen', 'case': 'served'}
    """
    _, root, _ = arcs[-1]
    nodes = [v for v, _, _ in arcs] + [root]
    fuel: PerNode = dict.fromkeys(nodes, radius)  # the least fuel left among the drivers who have come this far
    driver = {v: v for v in nodes}  # whose fuel that is
    near = dict.fromkeys(nodes, math.inf)  # the distance down to the nearest station
    table = []
    # The root takes its turn last. We give it an endless arc, so that nobody can drive on from there.
    for v, parent, length in [*arcs, (root, root, math.inf)]:
        row = {"node": v, "fuel": fuel[v], "near": near[v], "driver": driver[v]}
        near[parent] = min(near[parent], near[v] + length)
        if near[v] <= fuel[v]:
            row["case"] = "served"
        elif fuel[v] >= length:
            row["case"] = "drive on"
            if fuel[v] - length < fuel[parent]:
                fuel[parent] = fuel[v] - length
                driver[parent] = driver[v]
        else:
            row["case"] = "build"
            row["along"] = fuel[v] if anywhere and v != root else 0  # how far up its arc
            near[parent] = min(near[parent], length - row["along"])
        table.append(row)
    return table


def drive(arcs: list[Arc], radius: Number, anywhere: bool = True) -> tuple[list[Station], list[Node]]:
    """The fewest stations that bring every node within the radius, and the witness that forced each.

    >>> from .trees import arcs_upwards, valley
    >>> drive(arcs_upwards(valley(), "Ash"), radius=5)
    ([('Hay', 2), ('Dun', 1), ('Bay', 1)], ['Ivy', 'Elm', 'Cob'])
    """
    built = [row for row in pass_up(arcs, radius, anywhere) if row["case"] == "build"]
    stations = [(row["node"], row["along"]) for row in built]
    witnesses = [row["driver"] for row in built]
    return stations, witnesses


def fewest_stations(arcs: list[Arc], radius: Number) -> int:
    """How many stations it takes, if they may stand anywhere."""
    return sum(1 for row in pass_up(arcs, radius) if row["case"] == "build")


def smallest(candidates: list[Number], is_enough: Callable[[Number], bool]) -> Number:
    """Bisection: the first candidate that is enough. They are in rising order, and the last one is enough.

    >>> smallest([0, 2, 3, 4, 5, 6, 7, 8, 9], is_enough=lambda r: r * r >= 40)
    7
    """
    low = 0
    high = len(candidates) - 1
    while low < high:  # the answer is one of those from low to high
        middle = (low + high) // 2
        if is_enough(candidates[middle]):
            high = middle
        else:
            low = middle + 1
    return candidates[low]


def best_radius(arcs: list[Arc], d: Distances, p: int) -> Number:
    """The least radius that p stations can manage, standing anywhere. It is half the distance between two nodes."""
    candidates = sorted({Fraction(d[u][v]) / 2 for u in d for v in d})
    return smallest(candidates, lambda r: fewest_stations(arcs, r) <= p)


def center(arcs: list[Arc], d: Distances, p: int) -> tuple[Number, list[Station], list[Node]]:
    """The p-center: the best radius, its stations, and more than p witnesses that are twice that radius apart.

    >>> from .trees import arcs_upwards, distances, valley
    >>> radius, stations, witnesses = center(arcs_upwards(valley(), "Ash"), distances(valley()), p=2)
    >>> float(radius), witnesses
    (5.5, ['Ivy', 'Elm', 'Cob'])
    """
    radius = best_radius(arcs, d, p)
    stations, _ = drive(arcs, radius)
    if radius == 0:  # nothing is less, so it needs no proof
        return radius, stations, []
    # The candidate just before the best one fails, and its drivers show why.
    shorter = max(d[u][v] for u in d for v in d if d[u][v] < 2 * radius)
    _, witnesses = drive(arcs, Fraction(shorter) / 2)
    return radius, stations, witnesses


def budget_center(d: Distances, root: Node, cost: PerNode, budget: Number) -> tuple[Number, list[Node], PerNode]:
    """The best radius that a budget buys at nodes, its plan, and prices which show that less would break the budget.

    Each trial is a covering problem. The budget must be enough for one site.

    >>> from .trees import distances, valley
    >>> radius, plan, prices = budget_center(distances(valley()), "Ash", dict(valley().nodes(data="cost")), budget=19)
    >>> radius, sum(prices.values())
    (4, 21)
    """

    def trial(r: Number) -> tuple[list[Node], PerNode]:
        return cover(d, root, dict.fromkeys(d, r), cost)

    def is_affordable(r: Number) -> bool:
        plan, _ = trial(r)
        return bool(sum(cost[site] for site in plan) <= budget)

    candidates = sorted({d[u][v] for u in d for v in d})
    radius = smallest(candidates, is_affordable)
    plan, _ = trial(radius)
    if radius == 0:
        return radius, plan, {}
    _, prices = trial(max(r for r in candidates if r < radius))
    return radius, plan, prices
