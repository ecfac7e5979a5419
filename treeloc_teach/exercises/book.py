"""The book's four exercises that ask for a formulation or an algorithm."""

import math
import random
from collections.abc import Iterator, Sequence
from itertools import accumulate, combinations, product
from typing import Any

import networkx as nx

from ..drawing.figure import Figure
from ..drawing.figure_chart import chart
from ..drawing.figure_network import network
from ..topics.matrices.api import is_totally_balanced
from . import models
from .cases import Numbers, Rows, exceeds, ladder, large, same, subsets, tree_of
from .location import unpaid_rows
from .marking import Case, Fault, Metered, Task
from .pictures import CASE, YOURS, line_picture, matrix_picture, not_binary

Constraint = tuple[float, float, float]


def _points(count: int, numbers: Numbers, first: int) -> list[float]:
    return list(accumulate([numbers.one(first, 2), *numbers.many(count - 1, 1, 6)]))


def _weighted_points(draw: random.Random) -> Iterator[Case]:
    for first, unit, m, _ in product((0, -9), (1, 0.125), range(1, 6), range(4)):
        numbers = Numbers(draw, unit)
        yield {"v": _points(m, numbers, first), "w": numbers.many(m, 0, 4)}


def _least_z(constraints: list[Constraint], x: float) -> float:
    """That the constraints allow at this x. It is infinite if they allow none."""
    least = max(((c - a * x) / b for a, b, c in constraints if b < 0), default=-math.inf)
    most = min(((c - a * x) / b for a, b, c in constraints if b > 0), default=math.inf)
    is_ruled_out = any(b == 0 and exceeds(a * x, c) for a, b, c in constraints)
    return math.inf if is_ruled_out or exceeds(least, most) else least


def _center_program_fault(constraints: list[Constraint], v: list[float], w: list[float]) -> Fault | None:
    """Between the outer clients, the least z must be the worst suffering. Beyond them, it must not be the best."""
    if not 1 <= len(constraints) <= 2 * len(v):
        return Fault(f"It has {len(constraints)} constraints, and should have from 1 to {2 * len(v)}.")

    def worst(x: float) -> float:
        return max(weight * abs(point - x) for point, weight in zip(v, w))

    crossings = [(a * x + b * y) / (a + b) for (x, a), (y, b) in combinations(zip(v, w), 2) if a + b]
    inside = sorted({*v, *crossings})
    best = min(map(worst, inside))
    wrong = [x for x in inside if not same(_least_z(constraints, x), worst(x))]
    beyond = {x: _least_z(constraints, x) for x in (v[0] - 1, v[-1] + 1)}
    wrong += [x for x, z in beyond.items() if not exceeds(z, best) and not same(z, worst(x))]
    if not wrong:
        return None
    x = wrong[0]
    z = _least_z(constraints, x)
    text = f"At x = {x:.4g} the worst suffering is {worst(x):.4g}."
    if not math.isfinite(z):
        allowed = "no z at all" if z > 0 else "z to be as low as it likes"
        return Fault(f"{text} Your constraints allow {allowed} there. Check the signs: z must be at least something.")
    text += f" The least z that your constraints allow there is {z + 0:.4g}. Each client needs both arms of its V."
    if min(x, z, v[0]) < 0:  # the chart's axes start at 0
        return Fault(text)
    curve = {"the worst suffering": [(at, worst(at)) for at in sorted({0, *inside, v[-1] + 1})]}
    return Fault(text, chart(YOURS, "the place x", "z", lines=curve, dots={"your least z": (x, z)}))


class Counted(Metered, Sequence[int]):
    """The points 0, 2, 4, … as a list that counts how many of its entries are read."""

    def __init__(self, length: int) -> None:
        self.points = range(0, 2 * length, 2)
        self.reads = 0

    def __len__(self) -> int:
        return len(self.points)

    def __getitem__(self, index: Any) -> Any:
        found = self.points[index]
        self.reads += len(found) if isinstance(found, range) else 1
        return found

    def overuse(self) -> str | None:
        if self.reads <= 24 * len(self).bit_length():
            return None
        return (
            f"That is right, but it read {self.reads:,} entries of v, and O(p log m) allows a few dozen for each "
            "center. A slice such as v[k:] reads every entry in it, and so does making a NumPy array."
        )


def _points_on_a_line(draw: random.Random) -> Iterator[Case]:
    for m, numbers in ladder(draw, range(1, 8), each=35):
        r = numbers.one(0, 7) / 2
        yield {"v": _points(m, numbers, -3), "p": draw.randint(1, 4), "r": r}
    for r in (2498, 2499, 1):
        yield large(f"10,000 points, with p = 4 and r = {r}", {"v": Counted(10_000), "p": 4, "r": r})


def _radius_test_fault(answer: bool, v: Sequence[float], p: int, r: float, **case: object) -> Fault | None:
    right = models.too_small(v, p, r)
    if answer == right:
        return None
    if "_large" in case:
        return Fault(f"Expected {right}.")
    apart = [v[0]]
    for point in v:
        if point - apart[-1] > 2 * r:
            apart.append(point)
    text = f"Expected {right}. Working from the left, each of the clients {apart} needs a new facility, r to its right."
    return Fault(text, line_picture(v, f"The facilities needed are {len(apart)}. You said {answer}.", witnesses=apart))


def _cycles(draw: random.Random) -> Iterator[Case]:
    for m, numbers in ladder(draw, range(3, 11), each=35):
        money = 10**10 if numbers.unit > 1 else 1
        cost = draw.choices(draw.choice(((1, 2), (1, 2, 3, 4, 5, 6), (1, 9, 9))), k=m)
        budget = min(cost) + draw.choice((0, 1, 1, 2, 4, 7))
        yield {"lengths": numbers.many(m, 1, 6), "cost": [money * c for c in cost], "budget": money * budget}
    for m in (18, 18, 18, 26):
        cost = Numbers(draw).many(m, 2, 9)
        yield large(f"a cycle of {m} nodes", {"lengths": Numbers(draw).many(m, 1, 6), "cost": cost, "budget": 2 * m})
    yield large("a cycle of 40 equal nodes", {"lengths": [1] * 40, "cost": [1] * 40, "budget": 7})


def _cycle_picture(lengths: list[float], cost: list[int], budget: int, caption: str = CASE, **marks: Any) -> Figure:
    cycle = nx.Graph((i, (i + 1) % len(lengths), {"weight": length}) for i, length in enumerate(lengths))
    return network(cycle, caption, data={"cost": dict(enumerate(cost))}, **marks)


def _cycle_fault(radius: float, lengths: list[float], cost: list[int], budget: int, **case: object) -> Fault | None:
    best = models.cycle_radius(lengths, cost, budget)
    if same(radius, best):
        return None
    if "_large" in case:
        return Fault(f"Expected {best}.")
    *at, around = accumulate(lengths, initial=0)

    def longest_trip(plan: tuple[int, ...]) -> float:
        return max(min(min(abs(x - at[j]), around - abs(x - at[j])) for j in plan) for x in at)

    plan = min((X for X in subsets(range(len(at)), 1) if sum(cost[j] for j in X) <= budget), key=longest_trip)
    caption = f"A best plan. Its radius is {best}, and you say {radius}."
    picture = _cycle_picture(lengths, cost, budget, caption, facilities=plan, trips=True)
    return Fault(f"Expected {best}, from the nodes {list(plan)}.", picture)


def _trees(draw: random.Random) -> Iterator[Case]:
    for m, numbers in ladder(draw, range(1, 7), each=6):
        tree, d = tree_of(m, numbers)
        numbered = nx.relabel_nodes(tree, {v: k for k, v in enumerate(d)})
        yield {"d": [[d[u][v] for v in d] for u in d], "w": Numbers(draw).many(m, 0, 5), "_tree": numbered}


def _coverage_fault(answer: tuple[Rows, list[float]], d: list[list[float]], w: list[int], **_: object) -> Fault | None:
    A, penalty = answer
    if len(A) != len(penalty) or any(len(row) != len(d) for row in A):
        return Fault(f"The matrix needs a column for each of the {len(d)} nodes, and a penalty for each row.")
    if fault := not_binary(A):
        return fault
    for X in subsets(range(len(d)), 1):
        travel = sum(weight * min(far[j] for j in X) for weight, far in zip(w, d))
        story = f"With facilities at {list(X)}"
        if fault := unpaid_rows(A, penalty, X, travel, story, columns=range(len(d)), axes=("row", "node")):
            return fault
    if A and not (verdict := is_totally_balanced(A)):
        text = "The sums are right, but the matrix has a cycle of 1s. Its rows should be neighborhoods."
        return Fault(text, matrix_picture(A, YOURS, forbidden=verdict.witness))
    return None


TASKS = {
    "6.5": Task(
        _weighted_points,
        list[tuple[float, float, float]],
        "a list of triples (a, b, c), such as [(2, -1, 8)]",
        _center_program_fault,
        lambda v, w: line_picture(v, data={"demand": dict(zip(v, w))}),
        models.center_program,
    ),
    "6.6": Task(
        _points_on_a_line, bool, "True or False", _radius_test_fault, lambda v, p, r: line_picture(v), models.too_small
    ),
    "6.9": Task(
        _cycles,
        float,
        "one number, the best radius",
        _cycle_fault,
        _cycle_picture,
        models.cycle_radius,
        may_call=("smallest", "greedy", "greedy_cover", "raise_prices", "full_jars", "open_columns", "cover"),
    ),
    "6.13": Task(
        _trees,
        tuple[list[list[int]], list[float]],
        "a pair (A, penalty), such as ([[1, 0], [0, 1]], [6, 3])",
        _coverage_fault,
        lambda d, w, _tree: network(_tree, CASE, data={"demand": dict(enumerate(w))}),
        models.as_coverage,
        may_call=("zones",),
    ),
}
