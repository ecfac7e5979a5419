"""The task of chapter 12: an integer program for HiGHS."""

import random
from collections.abc import Iterator
from typing import Any

from ..drawing.figure import Figure
from . import models
from .cases import Numbers, Rows, ladder, large, subsets, tree_of
from .marking import Case, Fault, Task
from .pictures import CASE, YOURS, matrix_picture, strangers

SCIPY = ("milp", "linprog", "__init__")  # the last makes a LinearConstraint, or Bounds
ROUNDING = "If your program is right, mind that HiGHS answers with nearly 0 and nearly 1."


def _districts(draw: random.Random) -> Iterator[Case]:
    def case(size: int, spare: int) -> Case:
        numbers = Numbers(draw)
        _, d = tree_of(size + 1, numbers)
        villages = draw.sample(list(d), size)
        close = [[int(d[v][site] <= 2) for site in d] for v in villages]
        promised = [[int(d[v][site] <= 6) for site in d] for v in villages]
        cost = numbers.many(size + 1, 1, 9)
        one_plan = {min((j for j in range(size + 1) if row[j]), key=lambda j: cost[j]) for row in promised}
        budget = sum(cost[j] for j in one_plan) + draw.randint(0, spare)
        demand = numbers.many(size, 1, draw.choice((3, 30)))
        if draw.random() < 0.4:  # money and households are not on one scale
            cost = [500 * each for each in cost]
            budget *= 500
        return {"close": close, "promised": promised, "demand": demand, "cost": cost, "budget": budget}

    for size, _ in ladder(draw, range(1, 9), each=8, whole=True):
        yield case(size, 6)
    for size in (20, 40, 40):
        yield large(f"{size} villages", case(size, size))


def _picture(close: Rows, demand: list[int], cost: list[int], caption: str = CASE, **marks: Any) -> Figure:
    return matrix_picture(close, caption, ("village", "site"), top={"cost": cost}, side={"demand": demand}, **marks)


def _lockers_fault(
    plan: list[int], close: Rows, promised: Rows, demand: list[int], cost: list[int], budget: int, **case: object
) -> Fault | None:
    def left_out(A: Rows, sites: list[int]) -> list[int]:
        return [i for i, row in enumerate(A) if not any(row[j] for j in sites)]

    def served(sites: list[int]) -> int:
        return sum(demand) - sum(demand[i] for i in left_out(close, sites))

    def price(sites: list[int]) -> int:
        return sum(cost[j] for j in sites)

    if fault := strangers(plan, range(len(cost)), "sites"):
        return Fault(f"{fault.text} Return the numbers of the open sites, and not a 0 or 1 for each site.")
    if broken := left_out(promised, plan):
        picture = _picture(
            promised, demand, cost, f"{YOURS} This is `promised`.", opened=plan, shaded={"unserved": broken}
        )
        return Fault(f"That breaks the promise to village {broken[0]}. {ROUNDING}", picture)
    picture = _picture(
        close,
        demand,
        cost,
        f"{YOURS} This is `close`.",
        opened=plan,
        shaded={"no locker close by": left_out(close, plan)},
    )
    if price(plan) > budget:
        return Fault(f"That costs {price(plan)}, and the budget is {budget}. {ROUNDING}", picture)
    if "_large" in case:
        best = models.best_lockers(close, promised, demand, cost, budget)
    else:
        plans = map(list, subsets(range(len(cost))))
        best = max((each for each in plans if price(each) <= budget and not left_out(promised, each)), key=served)
    if served(plan) == served(best):
        return None
    text = f"That brings {served(plan)} households close to a locker, and {best} brings {served(best)}."
    return Fault(f"{text} Count only households, and each village once, however many lockers are close to it.", picture)


TASKS = {
    "12A": Task(
        _districts,
        list[int],
        "a list of the numbers of the open sites, such as [0, 2]",
        _lockers_fault,
        lambda close, promised, demand, cost, budget: _picture(close, demand, cost),
        models.best_lockers,
        may_call=SCIPY,
    )
}
