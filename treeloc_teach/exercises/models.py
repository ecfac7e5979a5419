"""Right answers to the tasks that take a method to another story. Those to the other tasks are in `plain`.

The lessons' folded solutions are these functions, and a test holds them equal.
"""

import math
from bisect import bisect_right
from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate, pairwise

from ..plain import greedy, raise_prices, smallest
from ..plain.trees import Matrix, Node, Number, PerNode


def shift_matrix(hours: list[int], shifts: list[tuple[int, int]]) -> Matrix:
    return [[int((hour - start) % 24 < length) for start, length in shifts] for hour in hours]


def sell_tickets(seats: list[int], trips: list[tuple[int, int]], wanted: list[int]) -> list[int]:
    order = sorted(range(len(trips)), key=lambda i: trips[i][1])
    A = [[int(trips[i][0] <= leg < trips[i][1]) for leg in range(len(seats))] for i in order]
    y = raise_prices(A, seats, [wanted[i] for i in order])
    sold = dict(zip(order, y))
    return [sold[i] for i in range(len(trips))]


def box_rows(item: Number, boxes: list[Number]) -> list[tuple[list[Number], Number]]:
    fitting = [size for size in boxes if size >= item]
    steps = pairwise([*fitting, math.inf])
    return [(fitting[: k + 1], larger - size) for k, (size, larger) in enumerate(steps)]


def runway_shares(length: PerNode) -> PerNode:
    share = {}
    built = 0
    for airline in sorted(length, key=lambda airline: length[airline]):
        share[airline] = length[airline] - built
        built = length[airline]
    return share


def fair_shares(length: PerNode) -> PerNode:
    share: PerNode = dict.fromkeys(length, 0)
    for start, end in pairwise([0, *sorted(set(length.values()))]):
        users = [airline for airline in length if length[airline] >= end]
        for airline in users:
            share[airline] += Fraction(end - start) / len(users)
    return share


def inspection_days(stays: list[tuple[int, int]]) -> list[int]:
    days: list[int] = []
    for first, last in sorted(stays, key=lambda stay: stay[1]):
        if not days or days[-1] < first:
            days.append(last)
    return days


def longest_day(pages: list[int], days: int) -> int:
    def is_enough(limit: int) -> bool:
        needed = 1
        today = 0
        for chapter in pages:
            if today + chapter > limit:
                needed += 1
                today = 0
            today += chapter
        return needed <= days

    read = [0, *accumulate(pages)]
    runs = {end - start for start in read for end in read}  # the longest day is some run of chapters
    candidates = sorted(total for total in runs if total >= max(pages))
    return int(smallest(candidates, is_enough))


def as_covering(nodes: list[Node], arcs: list[tuple[Node, Node]]) -> Matrix:
    return [[int(v in arc) for v in nodes] for arc in arcs]


def as_villages(nodes: list[Node], arcs: list[tuple[Node, Node]]) -> list[tuple[Node, Node]]:
    roads = list(arcs)
    for u, v in arcs:
        hamlet = f"between {u} and {v}"
        roads += [(u, hamlet), (v, hamlet)]
    return roads


def street_median(points: list[Number], demand: list[Number], p: int) -> Number:
    n = len(points)
    one_shop = {}  # one_shop[a, b] is the least that the houses from a up to b - 1 pay, with one shop among them
    for b in range(1, n + 1):
        for a in range(b):
            run = range(a, b)
            one_shop[a, b] = min(sum(demand[i] * abs(points[i] - points[j]) for i in run) for j in run)
    best = [0] + [math.inf] * n  # best[b] is the least that the first b houses pay, with the shops so far
    for _ in range(p):
        best = [0] + [min(best[a] + one_shop[a, b] for a in range(b)) for b in range(1, n + 1)]
    return best[n]


def best_lockers(
    close: Matrix, promised: Matrix, demand: list[Number], cost: list[Number], budget: Number
) -> list[int]:
    import numpy as np
    from scipy.optimize import Bounds, LinearConstraint, milp

    m = len(demand)
    n = len(cost)
    # The variables are x[j], for "site j opens", and then s[i], for "village i has a locker close by".
    rules = [
        LinearConstraint(np.hstack([promised, np.zeros((m, m))]), lb=1),  # the promise
        LinearConstraint(np.hstack([close, -np.eye(m)]), lb=0),  # s[i] is 1 only if a close site opens
        LinearConstraint(cost + [0] * m, ub=budget),
    ]
    loss = [0] * n + [-households for households in demand]  # milp makes its objective small
    result = milp(loss, constraints=rules, integrality=np.ones(n + m), bounds=Bounds(0, 1))
    return [j for j in range(n) if result.x[j] > 0.5]


def center_program(v: list[Number], w: list[Number]) -> list[tuple[Number, Number, Number]]:
    return [(sign * weight, -1, sign * weight * point) for point, weight in zip(v, w) for sign in (1, -1)]


def too_small(v: Sequence[Number], p: int, r: Number) -> bool:
    first = 0
    for _ in range(p):
        first = bisect_right(v, v[first] + 2 * r)
        if first == len(v):
            return False
    return True


def cycle_radius(lengths: list[Number], cost: list[Number], budget: Number) -> Number:
    *at, around = accumulate(lengths, initial=0)
    d = [[min(abs(x - y), around - abs(x - y)) for y in at] for x in at]

    def cheapest(r: Number, first: int) -> Number:
        sites = [*range(first + 1, len(at)), *range(first)]
        rows = [[int(far[j] <= r) for j in sites] for far in d if far[first] > r]
        rows.sort(key=lambda row: -row[::-1].index(1))
        _, y = greedy(rows, [cost[j] for j in sites], [math.inf] * len(rows))
        return cost[first] + sum(y)

    def is_enough(r: Number) -> bool:
        return any(cheapest(r, first) <= budget for first in range(len(at)))

    return smallest(sorted({r for far in d for r in far}), is_enough)


def as_coverage(d: list[list[Number]], w: list[Number]) -> tuple[Matrix, list[Number]]:
    A = []
    penalty = []
    for far, weight in zip(d, w):
        for near, following in pairwise(sorted(set(far))):
            A.append([int(distance <= near) for distance in far])
            penalty.append(weight * (following - near))
    return A, penalty
