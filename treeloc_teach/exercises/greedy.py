"""The tasks of chapter 2: both phases, and phase 1 on a bus."""

import math
import random
from collections.abc import Iterator
from itertools import combinations
from typing import Any

from .. import plain
from ..basics.matrix import checked_matrix, first_forbidden
from ..drawing.figure import Figure
from . import models
from .cases import LARGE, Numbers, Rows, exceeds, greedy_matrix, ladder, large, same
from .marking import Case, Fault, Task
from .pictures import CASE, YOURS, matrix_picture, strangers

Trips = list[tuple[int, int]]


def _problem(size: int, numbers: Numbers) -> Case:
    A = greedy_matrix(numbers.draw, size)
    penalty = [math.inf if any(row) and numbers.draw.random() < 0.3 else numbers.one(0, 5) for row in A]
    return {"A": A, "cost": numbers.many(len(A[0]), 0, 7), "penalty": penalty}


def _problems(draw: random.Random) -> Iterator[Case]:
    for size, numbers in ladder(draw, range(1, 8), each=25):
        yield _problem(size, numbers)
    for size in LARGE:
        yield large(f"a matrix of {size} rows", _problem(size, Numbers(draw)))


def _prices_fault(y: list[float], A: Rows, cost: list[float], penalty: list[float], **_: object) -> Fault | None:
    if len(y) != len(A):
        return Fault(f"Expected a price for each row, so a list of length {len(A)}.")
    right = plain.raise_prices(A, cost, penalty)
    wrong = [i for i in range(len(A)) if not same(y[i], right[i])]
    if not wrong:
        return None
    i = wrong[0]
    room = {j: cost[j] - sum(right[h] for h in range(i) if A[h][j]) for j in range(len(cost)) if A[i][j]}
    jars = ", ".join(f"{left} in jar {j}" for j, left in room.items())
    state = f"the room that is left is {jars}" if room else "it has no jar to fill"
    text = f"When row {i} has its turn, {state}. Its penalty is {penalty[i]}. So it rises to {right[i]}, not {y[i]}."
    side = {"penalty": penalty, "y": y}
    return Fault(text, matrix_picture(A, YOURS, top={"cost": cost}, side=side, shaded={"the first wrong price": [i]}))


def _after_phase_one(draw: random.Random) -> Iterator[Case]:
    def case(size: int) -> Case:
        A = greedy_matrix(draw, size)
        cost = Numbers(draw).many(len(A[0]), draw.choice((0, 1, 1, 1)), 4)  # a free site is full from the start
        saturating, full = plain.full_jars(A, cost, plain.raise_prices(A, cost, Numbers(draw).many(size, 1, 4)))
        return {"A": A, "saturating": saturating, "full": full}

    for size, _ in ladder(draw, range(1, 10), each=40, whole=True):
        yield case(size)
    for size in LARGE * 3:
        yield large(f"a matrix of {size} rows", case(size))


def _phase_two_picture(A: Rows, saturating: list[int], full: list[int], caption: str = CASE, **marks: Any) -> Figure:
    top = {"full": [j in full or None for j in range(len(A[0]))]}
    return matrix_picture(A, caption, top=top, shaded={"a row of I": saturating}, **marks)


def _columns_fault(opened: list[int], A: Rows, saturating: list[int], full: list[int], **_: object) -> Fault | None:
    if fault := strangers(opened, full, "full columns"):
        return fault

    def fault_at(text: str, means: str, cells: list[tuple[int, int]]) -> Fault:
        return Fault(text, _phase_two_picture(A, saturating, full, YOURS, opened=opened, boxed={means: cells}))

    for j, k in combinations(sorted(opened), 2):
        for i in saturating:
            if A[i][j] and A[i][k]:
                text = f"Columns {j} and {k} share row {i} of I, so its money is spent twice. Only one may open."
                return fault_at(text, "spent twice", [(i, j), (i, k)])
    right = plain.open_columns(A, saturating, full)
    if set(opened) == set(right):
        return None
    k = max(set(right) - set(opened))
    text = (
        f"Phase 2 works from the right. When it comes to column {k}, no open column shares a row of I with it. So "
        f"column {k} opens, and J* is {sorted(right)}."
    )
    return fault_at(text, "it should open", [(i, k) for i, row in enumerate(A) if row[k]])


def _routes(draw: random.Random) -> Iterator[Case]:
    def case(count: int, legs: int, most: int) -> Case:
        ons = [draw.randrange(legs) for _ in range(count)]
        trips = [(on, min(legs, on + draw.randint(1, 4))) for on in ons]
        seats = [draw.randint(0 if draw.random() < 0.1 else 1, most) for _ in range(legs)]
        return {"seats": seats, "trips": trips, "wanted": Numbers(draw).many(count, draw.randint(0, 1), most)}

    yield {"seats": [2], "trips": [(0, 1)], "wanted": [3]}
    yield {"seats": [1, 1], "trips": [(0, 2), (0, 1), (1, 2)], "wanted": [1, 1, 1]}
    yield {"seats": [1] * 6, "trips": [(0, 3), (2, 4), (3, 6)], "wanted": [1, 1, 1]}  # the shortest trip is a bad buy
    for count, _ in ladder(draw, range(2, 7), each=60, whole=True):
        yield case(count, draw.randint(1, count + 2), draw.randint(1, 3))
    for count in sorted(LARGE * 20):
        yield large(f"{count} trips", case(count, count // 2, draw.choice((1, 2, 5, 9))))


def _legs(seats: list[int], trips: Trips) -> Rows:
    return [[int(on <= leg < off) for leg in range(len(seats))] for on, off in trips]


def _route_picture(seats: list[int], trips: Trips, wanted: list[int], **_: object) -> Figure:
    return matrix_picture(_legs(seats, trips), CASE, ("trip", "leg"), top={"seats": seats}, side={"wanted": wanted})


def _tickets_fault(sold: list[int], seats: list[int], trips: Trips, wanted: list[int], **_: object) -> Fault | None:
    if len(sold) != len(trips):
        return Fault(f"Expected a number for each trip, so a list of length {len(trips)}.")
    A = _legs(seats, trips)
    taken = [sum(row[leg] * count for row, count in zip(A, sold)) for leg in range(len(seats))]

    def fault_at(text: str, **marks: Any) -> Fault:
        margins = {"top": {"seats": seats, "taken": taken}, "side": {"wanted": wanted, "sold": sold}}
        return Fault(text, matrix_picture(A, YOURS, ("trip", "leg"), **margins, **marks))

    for i, trip in enumerate(trips):
        if not 0 <= sold[i] <= wanted[i]:
            text = f"That sells {sold[i]} for the trip {trip}, of which {wanted[i]} are wanted."
            return fault_at(f"{text} Is your list in the order of `trips`?", shaded={"not wanted": [i]})
    for leg, limit in enumerate(seats):
        if exceeds(taken[leg], limit):
            riders = [(i, leg) for i, row in enumerate(A) if row[leg] and sold[i]]
            return fault_at(f"That puts {taken[leg]} on leg {leg}, which seats {limit}.", boxed={"too many": riders})
    best = models.sell_tickets(seats, trips, wanted)
    if sum(sold) == sum(best):
        return None
    text = (
        f"That sells {sum(sold)}, and {best} sells {sum(best)}. Phase 1, if you ran it, needs the "
        "rows to obey the corner rule. In which order of the trips can the pattern [[1, 1], [1, 0]] never appear?"
    )
    first = sorted(range(len(A)), key=lambda i: best[i] - sold[i])  # the trips that got too much go to the top
    found = first_forbidden(checked_matrix([A[i] for i in first]))
    if found is None:
        return fault_at(text, shaded={"could have had more": [i for i in first if sold[i] < best[i]]})
    side = {"sold": [sold[i] for i in first], "best": [best[i] for i in first]}
    picture = matrix_picture([A[i] for i in first], YOURS, ("trip", "leg"), rows=first, side=side, forbidden=found)
    return Fault(text, picture)


TASKS = {
    "2A": Task(
        _problems,
        list[float],
        "a list with a price for each row, such as [2, 0, 1]",
        _prices_fault,
        lambda A, cost, penalty: matrix_picture(A, top={"cost": cost}, side={"penalty": penalty}),
        plain.raise_prices,
    ),
    "2B": Task(
        _after_phase_one,
        list[int],
        "a list of the numbers of columns, such as [4, 2]",
        _columns_fault,
        _phase_two_picture,
        plain.open_columns,
    ),
    "2C": Task(
        _routes,
        list[int],
        "a list with a whole number for each trip, such as [1, 0, 2]",
        _tickets_fault,
        _route_picture,
        models.sell_tickets,
        may_call=("raise_prices",),
    ),
}
