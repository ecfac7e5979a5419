"""The tasks of chapter 6: touching subtrees, and touching intervals."""

import random
from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import Any

import networkx as nx

from .. import plain
from ..drawing.figure import Figure, strip
from ..drawing.figure_network import network
from ..plain.huts import Subtrees
from ..plain.trees import PerNode
from . import models
from .cases import Numbers, ladder, large, mixed, shuffled, tree_of
from .marking import Case, Fault, Task
from .pictures import CASE, YOURS, matrix_picture, strangers

Stays = list[tuple[int, int]]


def districts_case(size: int, count: int, numbers: Numbers, most_steps: int = 5) -> Case:
    """A hung tree of that size, and so many subtrees. Each grows from one node by a few random steps."""
    draw = numbers.draw
    tree, d = tree_of(size, numbers)
    root = draw.choice(list(d))

    def subtree() -> list[str]:
        nodes = [draw.choice(list(tree))]
        for _ in range(draw.randint(0, most_steps)):
            nodes.append(draw.choice(list(tree[draw.choice(nodes)])))
        return shuffled(draw, dict.fromkeys(nodes))

    subtrees = {f"T{k}": subtree() for k in shuffled(draw, range(1, count + 1))}
    return {"depth": mixed(draw, d[root]), "subtrees": subtrees, "_tree": tree, "_root": root}


def _districts(draw: random.Random) -> Iterator[Case]:
    for size, numbers in ladder(draw, range(2, 10), each=30):
        yield districts_case(size, draw.randint(1, min(6, size)), numbers)
    for size in sorted((24, 50) * 4):
        yield large(f"{2 * size} subtrees of a tree of {size} nodes", districts_case(size, 2 * size, Numbers(draw)))


def _panels(caption: str, shown: Iterable[str], subtrees: Subtrees, tree: nx.Graph, root: str, **marks: Any) -> Figure:
    panels = (
        network(tree, title, root=root, groups={"the subtree": [subtrees[title]]}, lengths=False, height=220, **marks)
        for title in shown
    )
    return strip(caption, *panels, columns=3)


def _huts_fault(
    answer: tuple[list[str], list[str]], depth: PerNode, subtrees: Subtrees, _tree: nx.Graph, _root: str, **_: object
) -> Fault | None:
    """Huts and witnesses prove each other, if they are equally many."""
    huts, witnesses = answer
    if fault := strangers(huts, depth, "nodes") or strangers(witnesses, subtrees, "subtrees"):
        return Fault(f"{fault.text} The huts come first, and then the witnesses.")

    def fault_at(text: str, shown: Iterable[str]) -> Fault:
        return Fault(text, _panels(YOURS, shown, subtrees, _tree, _root, facilities=huts))

    for title, nodes in subtrees.items():
        if set(huts).isdisjoint(nodes):
            return fault_at(f"{title} has no hut.", [title])
    fewest, _proof = plain.fewest_huts(depth, subtrees)
    if len(huts) > len(fewest):
        text = (
            f"That takes {len(huts)}, and {fewest} would do. A top is the node of least depth, wherever it is listed."
        )
        return fault_at(f"{text} Take the deepest top first.", subtrees)
    for first, second in combinations(witnesses, 2):
        if set(subtrees[first]) & set(subtrees[second]):
            return fault_at(f"The witnesses {first} and {second} meet, so one hut could do for both.", [first, second])
    if len(witnesses) != len(huts):
        return fault_at("Expected as many witnesses as huts: the subtree that forced each.", subtrees)
    return None


def _stays(draw: random.Random) -> Iterator[Case]:
    def case(count: int, days: int) -> Case:
        firsts = [draw.randint(0, days) for _ in range(count)]
        return {"stays": [(first, first + draw.choice((0, 1, 1, 2, 3, 5))) for first in firsts]}

    for count, _ in ladder(draw, range(1, 8), each=30, whole=True):
        yield case(count, count + 1)
    yield large("stays in the third year", {"stays": [(1000, 1003), (998, 1001), (1002, 1002)]})
    for count in sorted((24, 60) * 8):
        yield large(f"{count} stays", case(count, count))


def _calendar(stays: Stays, caption: str = CASE, **marks: Any) -> Figure:
    days = range(max(last for _, last in stays) + 1)
    A = [[int(first <= day <= last) for day in days] for first, last in stays]
    return matrix_picture(A, caption, ("stay", "day"), **marks)


def _days_fault(days: list[int], stays: Stays, **case: object) -> Fault | None:
    missed = [k for k, (first, last) in enumerate(stays) if not any(first <= day <= last for day in days)]
    fewest = models.inspection_days(stays)
    if not missed and len(days) == len(fewest):
        return None
    text = f"That takes {len(days)} days, and {fewest} would do."
    if missed:
        text = f"The stay {stays[missed[0]]} has none of these days."
    if "_large" in case:
        return Fault(text)
    shown = [day for day in days if 0 <= day <= max(last for _, last in stays)]
    return Fault(text, _calendar(stays, YOURS, opened=shown, shaded={"missed": missed}, top=_ticks(stays, fewest)))


def _ticks(stays: Stays, days: list[int]) -> dict[str, list[bool | None]]:
    return {"enough": [day in days or None for day in range(max(last for _, last in stays) + 1)]}


TASKS = {
    "6A": Task(
        _districts,
        tuple[list[str], list[str]],
        "a pair of lists, the huts and then the witnesses, such as (['Dun', 'Ash'], ['T3', 'T1'])",
        _huts_fault,
        lambda subtrees, _tree, _root, **_: _panels(CASE, subtrees, subtrees, _tree, _root),
        plain.fewest_huts,
    ),
    "6B": Task(
        _stays,
        list[int],
        "a list of the days, such as [3, 8], and not their number",
        _days_fault,
        _calendar,
        models.inspection_days,
        may_call=("fewest_huts",),
    ),
}
