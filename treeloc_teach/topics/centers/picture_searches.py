"""Pictures of a search for the best radius: which candidates are left, and which is being tried."""

import math
from collections.abc import Sequence
from fractions import Fraction

from ...basics.numbers import Number, brief, ratio
from ...drawing.glyphs import COVERED, OPEN, glyph
from ...drawing.lettering import fitted
from ...drawing.scene import Box, Lines, Mark, Said, Text, rectangle
from ...drawing.theme import SMALL
from .solve_path import Round

PER_LINE = 5


def _listed(numbers: Sequence[Number]) -> str:
    return ", ".join(map(brief, numbers)) or "none"


def candidate_marks(
    box: Box, radii: Sequence[Number], trials: Sequence[tuple[int, int, int, bool]], tried: int | None
) -> list[Mark]:
    outcome = {middle: affordable for _, _, middle, affordable in trials}
    low = max((k + 1 for k, affordable in outcome.items() if not affordable), default=0)
    high = min((k for k, affordable in outcome.items() if affordable), default=len(radii) - 1)
    marks: list[Mark] = [Text((box.x + 4, box.y + 14), f"Candidate radii: {high - low + 1} left", anchor="start")]
    marks.append(Said(box.center, f"The candidates that are left: {_listed(radii[low : high + 1])}."))
    width = box.width / PER_LINE
    height = min(52, (box.height - 36) / math.ceil(len(radii) / PER_LINE))
    for k, radius in enumerate(radii):
        tile = Box(box.x + k % PER_LINE * width, box.y + 36 + k // PER_LINE * height, width, height).inset(3)
        live = low <= k <= high
        marks.append(
            rectangle(tile, "soft" if live else None, "faint", 1, means="still a candidate" if live else "ruled out")
        )
        if k == tried:
            marks.append(rectangle(tile, stroke="ink", width=3, means="tried now"))
        sign = {True: " ✓", False: " ✗", None: ""}[outcome.get(k)]
        marks.append(fitted(tile.center, brief(radius) + sign, tile.width, "ink" if live else "muted", 16))
    return marks


def line_marks(points: Sequence[Number], centers: Sequence[Number], radius: Number) -> list[Mark]:
    def x(position: Number) -> float:
        return 110 + 590 * min(1, float(Fraction(position - points[0], points[-1] - points[0])))

    centers = [min(c, points[-1]) for c in centers]
    spans = [[(x(c - radius), 36), (x(c + radius), 36)] for c in centers]
    marks: list[Mark] = [Lines(spans, blunt=True, stroke="band", width=22, opacity=0.45, means="in range")]
    marks.append(Lines([[(x(points[0]), 36), (x(points[-1]), 36)]], stroke="line", width=2.5))
    marks.append(Said((x(points[0]), 36), f"Clients on a line at {_listed(points)}. Centers: {_listed(centers)}."))
    for k, point in enumerate(points):
        marks += [
            glyph((x(point), 36), 7, COVERED.meaning("client")),
            Text((x(point), 12), brief(point), "note", SMALL, field=("position", "point", k)),
        ]
    return marks + [glyph((x(c), 54), 7, OPEN.meaning("center")) for c in centers]


def candidate_table(
    points: Sequence[Number], live: Sequence[range], survivors: Sequence[range], pivot: Number | None
) -> list[Mark]:
    """Row i holds (v_j − v_i) / 2 for each j from i on. With a pivot, each row's median is outlined."""
    width = 55
    height = 24
    left = 155
    top = 94
    marks: list[Mark] = [Text((left - 14, top - 12), "from \\ to", "muted", SMALL, "end")]
    for i, start in enumerate(points):
        marks.append(Text((left + (i + 0.5) * width, top - 12), brief(start), "muted"))
        marks.append(Text((left - 14, top + (i + 0.5) * height), brief(start), "muted", anchor="end"))
        halves = [ratio(point - start, 2) for point in points]
        median = live[i][(len(live[i]) - 1) // 2] if live[i] and pivot is not None else None
        said = f"Row {brief(start)}: {_listed([halves[j] for j in live[i]])}."
        if median is not None:
            removed = [halves[j] for j in live[i] if j not in survivors[i]]
            said += f" Median {brief(halves[median])}. Removed now: {_listed(removed)}."
        marks.append(Said((left, top), said))
        for j in range(i, len(points)):
            tile = Box(left + j * width, top + i * height, width, height).inset(1.5)
            value = halves[j]
            if j in live[i]:
                stays = j in survivors[i]
                marks.append(rectangle(tile, "soft" if stays else "faint", means="still a candidate" if stays else ""))
                marks.append(Text(tile.center, brief(value), "ink" if stays else "alert"))
                if j == median:
                    colour, means = ("note", "tried now") if value == pivot else ("ink", "median of its row")
                    marks.append(rectangle(tile, stroke=colour, width=4 if value == pivot else 1.5, means=means))
                if not stays:
                    marks.append(
                        Lines([[tile.corners[3], tile.corners[1]]], stroke="alert", width=1, means="removed now")
                    )
    return marks


def round_marks(points: Sequence[Number], now: Round) -> list[Mark]:
    return line_marks(points, now.centers, now.radius) + candidate_table(points, now.live, now.survivors, now.radius)
