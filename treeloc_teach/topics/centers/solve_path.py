"""The p-center of points on a line, by a search that never lists its candidates (§6.3, after Megiddo and others)."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from ...basics.numbers import Number, ratio


class Round(NamedTuple):
    live: tuple[range, ...]  # for each i, the j whose candidate (v_j − v_i) / 2 is still in question
    radius: Number
    centers: tuple[Number, ...]
    best: Number | None  # the least radius so far that p centers manage
    survivors: tuple[range, ...]


def cover_line(points: Sequence[Number], radius: Number) -> tuple[Number, ...]:
    """The fewest centers for sorted points: each as far right as the first uncovered point allows."""
    centers: list[Number] = []
    for point in points:
        if not centers or point > centers[-1] + radius:
            centers.append(point + radius)
    return tuple(centers)


def middle(row: range) -> int:
    return row[(len(row) - 1) // 2]


def search_path(points: Sequence[Number], p: int) -> Iterator[Round]:
    """Test the weighted median of the rows' medians, drop at least a quarter of the candidates, and repeat."""
    live = tuple(range(i, len(points)) for i in range(len(points)))
    best = None
    while any(live):
        medians = {i: ratio(points[middle(row)] - points[i], 2) for i, row in enumerate(live) if row}
        order = sorted(medians, key=medians.__getitem__)
        weights = list(accumulate(len(live[i]) for i in order))
        radius = next(medians[i] for i, weight in zip(order, weights) if 2 * weight >= weights[-1])
        centers = cover_line(points, radius)
        survivors = list(live)
        enough = len(centers) <= p
        if enough:
            best = radius if best is None else min(best, radius)  # it is about to be dropped with the larger ones
        for i, median in medians.items():
            if enough and median >= radius:
                survivors[i] = range(live[i].start, middle(live[i]))
            elif not enough and median <= radius:
                survivors[i] = range(middle(live[i]) + 1, live[i].stop)
        yield Round(live, radius, centers, best, tuple(survivors))
        live = tuple(survivors)
