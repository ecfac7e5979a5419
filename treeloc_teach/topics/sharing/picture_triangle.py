"""Every split of a bill among three clients as a point of a triangle, and the core within it."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import pairwise

from ...basics.network import XY, Node
from ...basics.numbers import Number, brief, int_if_whole
from ...basics.wording import name
from ...drawing.lettering import text_width
from ...drawing.placing import Request, place
from ...drawing.scene import Box, Lines, Mark, Said, Text, between
from ...drawing.theme import SMALL

Split = tuple[Number, ...]


def core_corners(cost: Number, alone: Mapping[tuple[int, ...], Number]) -> list[Split]:
    """Start from all splits among three, and cut away those that overcharge each coalition."""
    corners: list[Split] = [(cost, 0, 0), (0, cost, 0), (0, 0, cost)]
    for coalition, most in alone.items():
        kept: list[Split] = []
        for a, b in pairwise(corners + corners[:1]):
            over_a, over_b = (sum(split[i] for i in coalition) - most for split in (a, b))
            kept += [a] if over_a <= 0 else []
            if over_a * over_b < 0:
                kept.append(tuple(p + (q - p) * Fraction(over_a, over_a - over_b) for p, q in zip(a, b)))
        corners = list(dict.fromkeys(kept))
    return corners


class Triangle:
    """At a tip, one client pays the whole `cost`. `alone` is what each one or two would pay, by their positions."""

    def __init__(
        self, box: Box, cost: Number, clients: Sequence[Node], alone: Mapping[tuple[int, ...], Number]
    ) -> None:
        self.box = box
        self.cost = cost
        self.names = [name(v) for v in clients]
        self.alone = alone
        half = (box.height - 66) * 0.6
        self.tips = [(box.center[0] + side * half, box.bottom - 42) for side in (-1, 1)] + [(box.center[0], box.y + 24)]

    def at(self, split: Split) -> XY:
        weights = [float(Fraction(share, sum(split))) if sum(split) else 1 / 3 for share in split]
        return sum(w * tip[0] for w, tip in zip(weights, self.tips)), sum(
            w * tip[1] for w, tip in zip(weights, self.tips)
        )

    def split_at(self, point: XY, step: Number) -> Split:
        """The nearest split in whole steps."""
        (left, floor), (right, _), (_, top) = self.tips
        third = min(1, max(0, (floor - point[1]) / (floor - top)))
        second = min(1 - third, max(0, (point[0] - left) / (right - left) - third / 2))
        last = min(self.cost, round(Fraction(third) * self.cost / step) * step)
        middle = min(self.cost - last, round(Fraction(second) * self.cost / step) * step)
        return tuple(map(int_if_whole, (self.cost - middle - last, middle, last)))

    def label(self, coalition: tuple[int, ...]) -> str:
        return " + ".join(self.names[i] for i in coalition)

    def marks(self) -> list[Mark]:
        marks: list[Mark] = [Lines([self.tips], closed=True, stroke="line")]
        if corners := [self.at(split) for split in core_corners(self.cost, self.alone)]:
            marks.append(
                Lines([corners * 2], closed=True, fill="good", stroke="good", width=5, opacity=0.35, means="the core")
            )
        wanted = [(tip, f"{text} pays all", "muted") for tip, text in zip(self.tips, self.names)]
        lines = list(pairwise([*self.tips, self.tips[0]]))
        for coalition, most in self.alone.items():
            if 0 < most < self.cost:
                lines.append(self._limit(coalition, most))
                colour, who = ("slate", "one alone") if len(coalition) == 1 else ("violet", "a pair")
                marks.append(Lines(lines[-1:], stroke=colour, width=2, means=f"{who} will not pay on the hatched side"))
                hatching = self._hatching(coalition, *lines[-1])
                marks.append(Lines(hatching, stroke=colour, width=1))
                marks.append(Said(self.box.center, f"{self.label(coalition)} will pay at most {brief(most)}."))
                wanted.append((lines[-1][1], f"{self.label(coalition)} ≤ {brief(most)}", colour))
        requests = tuple(Request(at, at, text_width(text, SMALL) + 2) for at, text, _ in wanted)
        inside = [
            (tip, between(*opposite, part / 8))
            for tip, opposite in zip(self.tips, lines[1:3] + lines[:1])
            for part in range(9)
        ]
        spots = place(requests, (), (), 1, (*lines, *inside), self.box)
        return marks + [Text(spot, text, colour, SMALL) for spot, (_, text, colour) in zip(spots, wanted) if spot]

    def _hatching(self, coalition: tuple[int, ...], start: XY, end: XY) -> list[list[XY]]:
        """Short strokes on the side of a limit where the coalition would pay more."""
        i = coalition[0] if len(coalition) == 1 else 3 - sum(coalition)
        tip = self.tips[i]
        opposite = between(self.tips[i - 1], self.tips[i - 2], 0.5)
        reach = (9 if len(coalition) == 1 else -9) / math.dist(tip, opposite)
        dx = (tip[0] - opposite[0]) * reach
        dy = (tip[1] - opposite[1]) * reach
        count = int(math.dist(start, end) / 7)
        feet = [between(start, end, k / count) for k in range(1, count - 1)]
        return [[(x, y), (x + dx, y + dy)] for x, y in feet]

    def _limit(self, coalition: tuple[int, ...], most: Number) -> tuple[XY, XY]:
        """Along it one client's share is fixed. It runs on to its label, past another side for each client."""
        i = coalition[0] if len(coalition) == 1 else 3 - sum(coalition)
        share = most if len(coalition) == 1 else self.cost - most
        start, end = (
            self.at(tuple(share if k == i else (self.cost - share) * (k == (i + turn) % 3) for k in range(3)))
            for turn in (1, 2)
        )
        return start, between(start, end, 1 + 12 / max(1, math.dist(start, end)))
