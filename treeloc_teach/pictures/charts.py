"""Small charts that sit beside a network or a matrix."""

from collections.abc import Sequence

from .scene import Box, Lines, Mark, Text, rectangle
from .theme import SMALL


def tally(box: Box, counts: Sequence[int], now: int, title: str) -> list[Mark]:
    """A bar for each step so far, with the current count written out."""
    colour = "alert" if counts[now] else "good"
    marks: list[Mark] = [
        Text((box.x + 34, box.y + 16), str(counts[now]), colour, 26, bold=True),
        Text((box.x + 34, box.bottom - 10), title, colour, SMALL),
    ]
    left, floor = box.x + 80, box.bottom - 2
    width, unit = (box.right - left) / len(counts), (box.height - 4) / max(1, *counts)
    for k, count in enumerate(counts[: now + 1]):
        height = max(2, count * unit)
        marks.append(
            rectangle(Box(left + k * width + 1, floor - height, width - 2, height), colour if k == now else "line")
        )
    return [*marks, Lines([[(left, floor), (box.right, floor)]], stroke="line", width=1)]
