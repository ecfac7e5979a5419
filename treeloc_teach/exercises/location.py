"""The tasks of chapter 4: two staircases, and multiple covering."""

import math
import random
from collections.abc import Iterator, Sequence
from typing import Any

from .. import plain
from ..drawing.figure import Figure
from ..drawing.figure_matrix import matrix
from . import models
from .cases import LARGE, Rows, greedy_matrix, ladder, large, same, shuffled, subsets
from .marking import Case, Fault, Task
from .pictures import YOURS, line_picture, matrix_picture, strangers


def unpaid_rows(
    A: Rows, penalty: Sequence[float], plan: Sequence[int], owed: float, story: str, **labels: Any
) -> Fault | None:
    """With these columns open, the penalties of the uncovered rows must add up to what is owed."""
    if any(pay < 0 for pay in penalty):
        return Fault("Expected no negative penalty.")
    uncovered = [i for i, row in enumerate(A) if not any(row[j] for j in plan)]
    paid = sum(penalty[i] for i in uncovered)
    if same(paid, owed):
        return None
    text = f"{story}, your uncovered rows pay {paid}. Expected {'math.inf' if owed == math.inf else owed}."
    if not A:
        return Fault(text)
    side = {"penalty": penalty}
    return Fault(text, matrix(A, YOURS, side=side, opened=plan, shaded={"uncovered": uncovered}, **labels))


def _distance_lists(draw: random.Random) -> Iterator[Case]:
    for size, numbers in ladder(draw, range(7), each=10):
        yield {"distances": shuffled(draw, [0, *numbers.many(size, 0, 8)]), "demand": draw.choice((1, 2, 3, 0.5))}


def _zones_fault(zones: list[tuple[float, float]], distances: list[float], demand: float) -> Fault | None:
    sites = sorted(set(distances))
    A = [[int(far <= radius) for far in sites] for radius, _ in zones]
    penalty = [pay for _, pay in zones]
    labels: dict[str, Any] = {"rows": [radius for radius, _ in zones], "columns": sites, "axes": ("radius", "site at")}
    for j, far in enumerate(sites):
        if fault := unpaid_rows(A, penalty, [j], demand * far, f"With the nearest facility at {far}", **labels):
            return fault
    if fault := unpaid_rows(A, penalty, [], math.inf, "With no facility at all", **labels):
        return fault
    return strangers({radius for radius, _ in zones}, sites, "distances")


def _catalogues(draw: random.Random) -> Iterator[Case]:
    for size, numbers in ladder(draw, range(1, 7), each=10):
        boxes = sorted(set(numbers.many(size, 1, 15)))
        yield {"item": draw.choice(boxes), "boxes": boxes}


def _boxes_fault(rows: list[tuple[list[float], float]], item: float, boxes: list[float]) -> Fault | None:
    if fault := strangers({size for sizes, _ in rows for size in sizes}, boxes, "sizes"):
        return fault
    A = [[int(box in sizes) for box in boxes] for sizes, _ in rows]
    for plan in subsets(range(len(boxes))):
        stock = [boxes[j] for j in plan]
        waste = min((box - item for box in stock if box >= item), default=math.inf)
        story = f"With the sizes {stock} in stock"
        if fault := unpaid_rows(A, [pay for _, pay in rows], plan, waste, story, columns=boxes, axes=("row", "size")):
            return fault
    return None


def _needs(draw: random.Random) -> Iterator[Case]:
    def case(size: int, most: int) -> Case:
        A = greedy_matrix(draw, size)
        limit = [draw.randint(0 if draw.random() < 0.2 else 1, most) for _ in A[0]]
        reach = [sum(entry * room for entry, room in zip(row, limit)) for row in A]
        is_modest = draw.random() < 0.4  # then many plans are feasible, and few are best
        need = [min(1, can) if is_modest else draw.randint(0, can) for can in reach]
        return {"A": A, "need": need, "limit": limit}

    for size, _ in ladder(draw, range(1, 7), each=60, whole=True):
        yield case(size, draw.randint(1, 3 if size < 5 else 2))
    for size in sorted(LARGE * 10):
        yield large(f"a matrix of {size} rows", case(size, 2 if size == LARGE[0] else 9))


def _needs_picture(A: Rows, need: list[int], limit: list[int]) -> Figure:
    return matrix_picture(A, top={"limit": limit}, side={"need": need})


def _building_fault(built: list[int], A: Rows, need: list[int], limit: list[int], **_: object) -> Fault | None:
    if len(built) != len(limit):
        return Fault(f"Expected a number for each column, so a list of length {len(limit)}.")
    has = [sum(entry * count for entry, count in zip(row, built)) for row in A]

    def fault_at(text: str, **marks: Any) -> Fault:
        top = {"limit": limit, "x": built}
        return Fault(text, matrix_picture(A, YOURS, top=top, side={"need": need, "has": has}, **marks))

    for j, count in enumerate(built):
        if not 0 <= count <= limit[j]:
            return fault_at(f"Column {j} gets {count}, and holds from 0 to {limit[j]}.", column_letters={"✗": j})
    short = [i for i in range(len(A)) if has[i] < need[i]]
    if short:
        return fault_at(f"Row {short[0]} has {has[short[0]]}, and needs {need[short[0]]}.", shaded={"short": short})
    best = plain.put_off(A, need, limit)
    if sum(built) == sum(best):
        return None
    j = next(j for j, count in enumerate(built) if count > best[j])
    text = f"That builds {sum(built)}, and {best} builds {sum(best)}. Some of column {j}'s could have been put off."
    return fault_at(text, column_letters={"✗": j})


TASKS = {
    "4A": Task(
        _distance_lists,
        list[tuple[float, float]],
        "a list of pairs (radius, penalty), such as [(0, 6), (3, math.inf)]",
        _zones_fault,
        lambda distances, demand: line_picture(sorted(set(distances))),
        plain.zones,
    ),
    "4B": Task(
        _catalogues,
        list[tuple[list[float], float]],
        "a list of pairs (sizes, penalty), such as [([5], 3), ([5, 8], math.inf)]",
        _boxes_fault,
        lambda item, boxes: line_picture(boxes, letters={"item": item}),
        models.box_rows,
        may_call=("zones",),
    ),
    "4C": Task(
        _needs,
        list[int],
        "a list with a whole number for each column, such as [1, 2, 0]",
        _building_fault,
        _needs_picture,
        plain.put_off,
    ),
}
