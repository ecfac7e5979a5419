"""One client's transport cost as a staircase, with a riser at the edge of each zone."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate

from ... import plain
from ...basics.errors import InputError
from ...basics.numbers import Extended, Number, brief, exact, known_finite
from ...drawing.charts import Chart
from ...drawing.figure import Figure
from ...drawing.lettering import text_width
from ...drawing.scales import largest
from ...drawing.scene import Box, Lines, Mark, Said, Target, Text, glow
from ...drawing.theme import SMALL


def staircase(distances: Sequence[float], caption: str, *, client: str, nearest: float) -> Figure:
    """What a client with a demand of 1 pays, step by step.

    Parameters
    ----------
    distances : sequence of numbers
        How far the sites are from the client.
    caption : str
        What it shows. This is also its text description.
    client : str
        Its name.
    nearest : number
        How far its nearest facility is. The steps before that are marked as paid.

    Returns
    -------
    Figure
        A picture, which a notebook shows and `tl.draw` draws.

    Raises
    ------
    InputError
        If there is no distance, or one is negative.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.2.12). Notebook 4.

    Examples
    --------
    >>> from treeloc_teach import figures
    >>> figures.staircase([0, 4, 6], "Two steps.", client="Elm", nearest=6)
    <Figure: Two steps.>
    """
    zones = plain.zones([exact(far, "A distance") for far in distances], 1)
    if not zones:
        raise InputError("A staircase needs the distance to at least one site.")
    paid = sum(1 for radius, _ in zones if radius < nearest)
    return Figure(lambda box: staircase_marks(box, client, zones, zones[0][0], paid), caption, 300)


def staircase_marks(
    box: Box, client: str, zones: Sequence[tuple[Number, Extended]], start: Number, paid: int, chosen: int | None = None
) -> list[Mark]:
    """`zones` are pairs (radius, penalty), and `start` is what the client pays in the first. It climbs `paid` steps."""
    finite = [known_finite(penalty) for _, penalty in zones if penalty != math.inf]
    heights = list(accumulate(finite, initial=start))
    radii = [radius for radius, _ in zones]
    headroom = known_finite(largest(heights) + largest(heights) // 6)  # for the step that has no end
    chart = Chart(box, largest(radii), headroom, "distance to the nearest facility", f"What {client} pays")
    marks = chart.axes()
    labels: list[Box] = []
    for k, (radius, penalty) in enumerate(zones):
        foot = chart.at(radius, heights[k])
        head = (foot[0], chart.area.y - 6) if penalty == math.inf else chart.at(radius, heights[k + 1])
        if k + 1 < len(zones):
            marks.append(Lines([[head, chart.at(radii[k + 1], heights[k + 1])]], stroke="muted", width=2))
        colour, means = ("alert", "a step that it pays") if k < paid else ("muted", "")
        marks.append(Lines([[foot, head]], stroke=colour, width=5, blunt=True, dashed=penalty == math.inf, means=means))
        marks.append(chart.dot(radius, heights[k], "ink", 4))
        text = "+∞" if penalty == math.inf else f"+{brief(penalty, 4)}"
        label = _beside(foot, head, text, chart.area)
        if not any(map(label.meets, labels)):
            labels.append(label)
            marks.append(Text(label.center, text, "alert" if k < paid else "ink", SMALL, bold=True))
        column = Box(foot[0] - 9, chart.area.y - 6, 18, chart.area.height + 6)
        story = f"With no facility within {brief(radius)}, it pays {brief(penalty)} more."
        marks += [Said(foot, story), Target(column.corners, ("zone", k), story)]
        marks.append(glow(column, None if k == chosen else ("zone", k)))
    return marks


def _beside(foot: tuple[float, float], head: tuple[float, float], text: str, area: Box) -> Box:
    """To the left of a riser there is free air, unless it stands on the axis."""
    width = text_width(text, SMALL) + 3
    if foot[0] - width - 4 < area.x:
        return Box.around((foot[0] + width / 2 + 6, (foot[1] + head[1]) / 2), width, 13)
    return Box.around((foot[0] - width / 2 - 4, min(foot[1] - 10, (foot[1] + head[1]) / 2)), width, 13)
