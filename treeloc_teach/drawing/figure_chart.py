"""Charts for a lesson: curves and staircases, and bars made of parts."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import cycle

from ..basics.numbers import Number, brief, extended, known_finite
from . import charts
from .figure import Figure, written
from .lettering import text_width
from .scales import largest
from .scene import Box, Mark, Text, rectangle
from .theme import SERIES, SMALL

Pairs = Iterable[tuple[float, float]]


def chart(
    caption: str,
    x: str,
    y: str,
    *,
    stairs: Mapping[str, Pairs] | None = None,
    lines: Mapping[str, Pairs] | None = None,
    dots: Mapping[str, tuple[float, float]] | None = None,
    height: float = 260,
) -> Figure:
    """Curves and staircases, on axes that start at 0.

    Parameters
    ----------
    caption : str
        What it shows. This is also its text description.
    x : str
        The title of the horizontal axis.
    y : str
        That of the vertical axis.
    stairs : mapping, optional
        From an entry in the key to points. Each height holds until the next point.
    lines : mapping, optional
        From an entry in the key to points, which are joined.
    dots : mapping, optional
        From a label to one point.
    height : float, default 260
        In pixels.

    Returns
    -------
    Figure
        A picture, which a notebook shows and `tl.draw` draws.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.

    Examples
    --------
    >>> from treeloc_teach import figures
    >>> figures.chart("One step.", "distance", "cost", stairs={"cost": [(0, 0), (3, 5)]})
    <Figure: One step.>
    """
    steps, curves = (
        {means: [(_exact(a), _exact(b)) for a, b in pairs] for means, pairs in (series or {}).items()}
        for series in (stairs, lines)
    )
    points = [point for series in (*steps.values(), *curves.values()) for point in series]

    def draw(box: Box) -> list[Mark]:
        axes = charts.Chart(box, largest(a for a, _ in points), largest(b for _, b in points), x, y)
        marks = axes.axes()
        for (means, series), colour in zip(curves.items(), cycle(SERIES)):
            marks.append(replace(axes.line(series, colour, means, dashed=bool(steps)), width=2.5))
        marks += [axes.staircase(series, means=means) for means, series in steps.items()]
        marks += [axes.said(means, series) for means, series in (steps | curves).items()]
        for text, (a, b) in (dots or {}).items():
            dot = axes.dot(_exact(a), _exact(b), "ink")
            marks.append(axes.said(text, [(_exact(a), _exact(b))]))
            is_right = dot.at[0] > axes.area.right - 120 or (
                points[0][1] < points[-1][1] and dot.at[0] > axes.area.x + 90
            )
            at = dot.at[0] + (-8 if is_right else 8), dot.at[1] - 14
            ground = Box(at[0] - is_right * (width := text_width(text, SMALL + 1)), at[1] - 8, width, 16)
            marks += [rectangle(ground, "paper"), dot, Text(ground.center, text, size=SMALL + 1)]
        return marks

    return Figure(draw, caption, height)


def bars(caption: str, title: str, parts: Mapping[str, Mapping[object, float]]) -> Figure:
    """Bars that may be made of up to three parts.

    Parameters
    ----------
    caption : str
        What it shows. This is also its text description.
    title : str
        It stands above the bars.
    parts : mapping
        From each part's entry in the key to its size in each bar.

    Returns
    -------
    Figure
        A picture, which a notebook shows and `tl.draw` draws.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.

    Examples
    --------
    >>> from treeloc_teach import figures
    >>> figures.bars("Shares.", "Who pays", {"trip": {"a": 3}, "setup": {"a": 1, "b": 2}})
    <Figure: Shares.>
    """
    names = list(dict.fromkeys(key for values in parts.values() for key in values))
    colours = dict(zip(parts, cycle(("good", "line", "violet") if len(parts) > 1 else ("violet",))))
    sizes = {key: [(_exact(of.get(key, 0)), colours[means], means) for means, of in parts.items()] for key in names}
    totals = {key: sum(size for size, _, _ in pieces) for key, pieces in sizes.items()}
    rows = [charts.Bar(written(key), sizes[key], brief(totals[key], 8), ("bar", k)) for k, key in enumerate(names)]
    return Figure(lambda box: charts.bars(box, title, rows, largest(totals.values())), caption, 32 + 28 * len(rows))


def _exact(value: float) -> Number:
    return known_finite(extended(value, "A value in a chart"))
