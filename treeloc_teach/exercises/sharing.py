"""The tasks of chapter 5: testing a split, making one from the prices, and sharing a runway."""

import random
from collections.abc import Iterator
from itertools import combinations

from .. import plain
from ..basics.wording import listing
from ..drawing.figure import Figure
from ..drawing.figure_chart import bars
from ..plain.sharing import Coalition
from ..plain.trees import PerNode
from . import models
from .cases import LARGE, Numbers, exceeds, ladder, large, mixed, names, same, shuffled, subsets
from .marking import Case, Fault, Task
from .pictures import CASE, YOURS, strangers

A_BILL = "a dict from each name to its share, such as {'Ash': 7, 'Cob': 6}"


def _amounts(caption: str, title: str, amounts: dict[str, float]) -> Figure:
    return bars(caption, title, {"": {label: max(0, amount) for label, amount in amounts.items()}})


def _splits(draw: random.Random) -> Iterator[Case]:
    for size, numbers in ladder(draw, range(1, 5), each=20):
        clients = names(draw, size)
        alone = {C: numbers.one(len(C) - 1, 3 * len(C)) for C in subsets(clients, 1)}
        yield {"alone": mixed(draw, alone), "share": numbers.each(clients, 0, 4)}


def _objectors_fault(leaving: list[list[str]], alone: dict[Coalition, float], share: PerNode) -> Fault | None:
    by_members = {frozenset(C): C for C in alone}
    listed = [by_members.get(frozenset(C), tuple(C)) for C in leaving]
    if fault := strangers(listed, alone, "coalitions"):
        return fault
    right = plain.objectors(alone, share)
    for C in sorted(alone, key=len):
        if (C in listed) != (C in right):
            asked = sum(share[v] for v in C)
            verdict = "belongs on the list" if C in right else "gains nothing by leaving"
            caption = f"You {'listed' if C in listed else 'left out'} this coalition."
            picture = _amounts(caption, " + ".join(C), {"asked to pay": asked, "alone": alone[C]})
            return Fault(f"{C} is asked to pay {asked}, and would pay {alone[C]} alone. So it {verdict}.", picture)
    return None


def _priced_zones(draw: random.Random) -> Iterator[Case]:
    for size, numbers in ladder(draw, range(1, 6), each=12):
        clients = names(draw, size)
        owner = shuffled(draw, [v for v in clients for _ in range(draw.randint(0 if size > 2 else 1, 3))])
        yield {"owner": owner, "y": numbers.many(len(owner), 0, 4), "constant": numbers.each(clients, 0, 3)}


def _bill_fault(share: PerNode, owner: list[str], y: list[float], constant: PerNode) -> Fault | None:
    if sorted(share) != sorted(constant):
        return Fault(f"Expected a share for each of {list(constant)}, even if it is 0.")
    for v, right in plain.bill(owner, y, constant).items():
        if not same(share[v], right):
            prices = [price for client, price in zip(owner, y) if client == v]
            text = (
                f"The rows of {v} have the prices {prices}, and its constant is {constant[v]}. If it left, it would "
                f"take all those along. So expected {right}."
            )
            parts: dict[str, dict[object, float]] = {
                "your share": {"yours": max(0, share[v])},
                "its prices": {"expected": sum(prices)},
                "its constant": {"expected": constant[v]},
            }
            return Fault(text, bars(YOURS, f"The share of {v}", parts))
    return None


def _airlines(draw: random.Random) -> Iterator[Case]:
    for size, numbers in ladder(draw, range(1, 7), each=12):
        yield {"length": numbers.each(names(draw, size), 1, 9)}
    yield {"length": dict(zip(names(draw, 9), [2, *[1] * 8]))}  # the small ones together are the danger
    yield large("300 small airlines and a large one", {"length": dict(zip(names(draw, 301), [2, *[1] * 300]))})
    for size in LARGE:
        yield large(f"{size} airlines", {"length": Numbers(draw).each(names(draw, size), 1, 60)})


def _runway_picture(length: PerNode) -> Figure:
    return _amounts(CASE, "Runway needed", length)


def _runway_fault(share: PerNode, length: PerNode, **_: object) -> Fault | None:
    """With no negative share, the coalitions to fear are all those who need at most some length."""
    if sorted(share) != sorted(length):
        return Fault(f"Expected a share for each of {list(length)}, even if it is 0.")
    if not same(sum(share.values()), max(length.values())):
        text = f"The shares add up to {sum(share.values())}, and the runway costs {max(length.values())}."
        return Fault(text, _amounts(YOURS, "The total", {"paid": sum(share.values()), "cost": max(length.values())}))
    shortest = [[v for v in length if length[v] <= need] for need in sorted(set(length.values()))]
    all_but_one = [[v for v in length if v != paid] for paid in length if share[paid] < 0]
    for C in shortest + all_but_one:
        asked = sum(share[v] for v in C)
        alone = max(length[v] for v in C)
        if exceeds(asked, alone):
            picture = _amounts("This coalition would leave.", " + ".join(C), {"your bill": asked, "alone": alone})
            return Fault(f"{listing(C)} would pay {asked}, and could build their own runway for {alone}.", picture)
    return None


def _fairness_fault(share: PerNode, length: PerNode, **_: object) -> Fault | None:
    if fault := _runway_fault(share, length):
        return fault
    picture = _amounts(YOURS, "Shares", {f"{v}, who needs {length[v]}": share[v] for v in length})
    for u, v in combinations(sorted(length, key=lambda v: length[v]), 2):
        if length[u] == length[v] and not same(share[u], share[v]):
            return Fault(f"That is stable. But {u} and {v} need the same, and pay different amounts.", picture)
        if length[u] < length[v] and not exceeds(share[v], share[u]):
            return Fault(f"That is stable. But {v} needs more than {u}, and does not pay more.", picture)
    for v in length:
        if not exceeds(share[v], 0):
            return Fault(f"That is stable. But {v} uses the runway, and pays nothing.", picture)
    return None


TASKS = {
    "5A": Task(
        _splits,
        list[list[str]],
        "a list of coalitions, each a tuple of clients, such as [('Ash',), ('Ash', 'Cob')]",
        _objectors_fault,
        lambda alone, share: _amounts(CASE, "Shares", share),
        plain.objectors,
    ),
    "5B": Task(
        _priced_zones,
        dict[str, float],
        A_BILL,
        _bill_fault,
        lambda owner, y, constant: _amounts(CASE, "Constants", constant),
        plain.bill,
    ),
    "5C": Task(
        _airlines, dict[str, float], A_BILL, _runway_fault, _runway_picture, models.runway_shares, ("raise_prices",)
    ),
    "5D": Task(_airlines, dict[str, float], A_BILL, _fairness_fault, _runway_picture, models.fair_shares),
}
