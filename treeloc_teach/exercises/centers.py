"""The tasks of chapter 7: bisection, the pass up the tree, and the p-center that they make together."""

import random
from collections.abc import Iterator
from itertools import accumulate

import networkx as nx

from .. import plain
from ..drawing.figure import Figure
from ..drawing.figure_chart import bars, chart
from ..drawing.figure_network import network
from ..plain.trees import Arc, Distances
from . import models
from .cases import LARGE, Numbers, ladder, large, same, shuffled, tree_of
from .marking import Case, Fault, Metered, Task
from .pictures import CASE, YOURS


class Threshold(Metered):
    def __init__(self, least: float, count: int) -> None:
        self._least = least
        self.halvings = count.bit_length()
        self.asked: set[float] = set()

    def __call__(self, radius: float) -> bool:
        self.asked.add(radius)
        return radius >= self._least

    def __repr__(self) -> str:
        return f"(true from {self._least} on)"

    def overuse(self) -> str | None:
        if len(self.asked) <= 2 * self.halvings + 2:
            return None
        return (
            f"That is right, but it asked about {len(self.asked):,} different values. Halving the list each time "
            f"needs about {self.halvings}, and {2 * self.halvings + 2} are allowed."
        )


def _searches(draw: random.Random) -> Iterator[Case]:
    def case(candidates: list[float], least: float) -> Case:
        return {"candidates": candidates, "is_enough": Threshold(least, len(candidates)), "_least": least}

    for size, numbers in ladder(draw, (1, 2, 3, 4, 5, 8, 13), each=2):
        candidates = list(accumulate([numbers.one(0, 1), *numbers.many(size - 1, 1, 9)]))
        yield from (case(candidates, least) for least in candidates)
    candidates = [k**3 / 4 for k in range(3000)]
    for k in (0, 1, 700, 1500, 2222, 2998, 2999):
        yield large("3,000 candidates", case(candidates, candidates[k]))


def _search_picture(candidates: list[float], _least: float, yours: float | None = None, **_: object) -> Figure:
    answers = {"is_enough": [(r, int(r >= _least)) for r in candidates]}
    if yours is None or yours < 0:
        return chart(CASE, "candidate", "Is it enough? (1 is yes)", stairs=answers, height=170)
    dots = {"yours": (yours, int(yours >= _least))}
    return chart(YOURS, "candidate", "Is it enough? (1 is yes)", stairs=answers, dots=dots, height=170)


def _search_fault(found: float, candidates: list[float], _least: float, **_: object) -> Fault | None:
    if found == _least:
        return None
    why = "That is enough, but so is an earlier one." if found > _least else "That is not enough."
    if found not in candidates:
        why = "That is no candidate. Return the candidate itself, and not its position."
    return Fault(f"{why} Expected {_least}.", _search_picture(candidates, _least, found))


def _climb(size: int, numbers: Numbers, longest: int = 5) -> Case:
    """Any order will do in which children come before their parents."""
    tree, d = tree_of(size, numbers, longest)
    waiting = {arc[0]: arc for arc in plain.arcs_upwards(tree, next(iter(d)))}
    arcs = []
    while waiting:
        parents = {parent for _, parent, _ in waiting.values()}
        arcs.append(waiting.pop(next(v for v in shuffled(numbers.draw, waiting) if v not in parents)))
    return {"arcs": arcs, "d": d, "_tree": tree}


def _trials(draw: random.Random) -> Iterator[Case]:
    def case(size: int, numbers: Numbers) -> Case:
        climb = _climb(size, numbers)
        return {"arcs": climb["arcs"], "radius": numbers.one(0, 6), "_tree": climb["_tree"]}

    for size, numbers in ladder(draw, range(2, 10), each=40):
        yield case(size, numbers)
    for size in sorted(LARGE * 10):
        yield large(f"a tree of {size} nodes", case(size, Numbers(draw)))


def _climb_picture(arcs: list[Arc], _tree: nx.Graph, **_: object) -> Figure:
    return network(_tree, CASE, root=arcs[-1][1])


def _stations_fault(count: int, arcs: list[Arc], radius: float, _tree: nx.Graph, **_: object) -> Fault | None:
    _stations, witnesses = plain.drive(arcs, radius)
    if count == len(witnesses):
        return None
    table = plain.pass_up(arcs, radius)
    lines = [f"\n  {row['node']}: fuel {row['fuel']}, near {row['near']}, so {row['case']}" for row in table[:12]]
    text = f"Expected {len(witnesses)}. Print your own fuel and near at each node, and compare:{''.join(lines)}"
    data = {word: {row["node"]: row[word] for row in table} for word in ("fuel", "near")}
    caption = f"The pass, which builds {len(witnesses)}. Your function says {count}."
    return Fault(text, network(_tree, caption, root=arcs[-1][1], data=data, witnesses=witnesses, height=340))


def _centers(draw: random.Random) -> Iterator[Case]:
    def case(climb: Case, p: int) -> Case:
        return {"arcs": climb["arcs"], "d": climb["d"], "p": p, "_tree": climb["_tree"]}

    for size, numbers in ladder(draw, range(2, 8), each=15):
        yield case(_climb(size, numbers), draw.randint(1, size + 1))
    for size, p in ((18, 6), (40, 8), (100, 1)):  # the last has too many candidates to try one by one
        yield large(f"a tree of {size} nodes, with p = {p}", case(_climb(size, Numbers(draw), 999), p))


def _radius_fault(radius: float, arcs: list[Arc], d: Distances, p: int, _tree: nx.Graph, **_: object) -> Fault | None:
    best, _stations, witnesses = plain.center(arcs, d, p)
    if same(radius, best):
        return None
    why = "A smaller radius is enough." if radius > best else "That radius is not enough."
    text = f"{why} Expected {float(best):g}. The candidates are half the distance between any two nodes, 0 included."
    caption = f"Two of the witnesses must share a station, so the best radius is {float(best):g}. You say {radius}."
    return Fault(text, network(_tree, caption if witnesses else CASE, root=arcs[-1][1], witnesses=witnesses))


def _books(draw: random.Random) -> Iterator[Case]:
    for size, _ in ladder(draw, range(1, 9), each=20, whole=True):
        yield {"pages": Numbers(draw).many(size, 1, draw.choice((4, 30))), "days": draw.randint(1, 4)}
    for days in (2, 4, 8):  # the longest day is nearly twice the average
        yield {"pages": [10] * (days + 1), "days": days}
    yield {"pages": [10**17 + 9] * 2, "days": 2}  # a float cannot hold that
    for size in (24, 40):
        pages = Numbers(draw).many(size, 10**19, 10**20)
        yield large(f"{size} chapters, with page counts of 20 digits", {"pages": pages, "days": 9})


def _book_picture(pages: list[int], days: int) -> Figure:
    return bars(CASE, "Chapters", {"pages": dict(enumerate(pages))})


def _reading_fault(longest: int, pages: list[int], days: int, **_: object) -> Fault | None:
    best = models.longest_day(pages, days)
    if longest == best:
        return None
    plan: list[list[int]] = [[]]
    for chapter in pages:
        if sum(plan[-1]) + chapter > best:
            plan.append([])
        plan[-1].append(chapter)
    read: dict[object, float] = {f"day {k}": sum(day) for k, day in enumerate(plan, 1)}
    told = "; ".join(f"on day {k}, read {' + '.join(map(str, day))}" for k, day in enumerate(plan, 1))
    picture = bars(YOURS, "Pages", {"a best plan": read, "your answer": {"yours": max(0, longest)}})
    return Fault(f"Expected {best}: {told}.", picture)


TASKS = {
    "7A": Task(_searches, float, "one of the candidates, such as 7", _search_fault, _search_picture, plain.smallest),
    "7B": Task(
        _trials,
        int,
        "one whole number, which is how many stations it takes",
        _stations_fault,
        _climb_picture,
        plain.fewest_stations,
    ),
    "7C": Task(
        _books,
        int,
        "one whole number, the pages of the longest day",
        _reading_fault,
        _book_picture,
        models.longest_day,
        may_call=("smallest",),
    ),
    "7D": Task(
        _centers,
        float,
        "one number, the best radius, such as 5.5",
        _radius_fault,
        _climb_picture,
        plain.best_radius,
        may_call=("smallest", "fewest_stations"),
    ),
}
