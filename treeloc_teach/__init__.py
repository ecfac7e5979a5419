"""Where to put facilities on a tree: the solvers and pictures of a course on Kolen and Tamir's "Covering Problems".

`docs/reference.md` lists the public interface. Everything else may change.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import examples
from .basics.errors import InfeasibleError, InputError, NotATreeError, TooLargeError
from .basics.places import ANYWHERE, Point
from .files.converting import as_network
from .files.reading import read_network
from .files.writing import write_network, write_plan
from .topics.centers.api import budget_center, p_center, round_trip_center
from .topics.chordal.api import clique_cover, dominating_set, is_chordal, is_strongly_chordal
from .topics.covering.api import cover, multi_cover, tree_order
from .topics.facility_location.api import ufl
from .topics.matrices.api import (
    greedy_cover,
    is_standard_greedy,
    is_totally_balanced,
    lexical_order,
    standard_greedy_order,
)
from .topics.medians.api import matrix_coverage, max_coverage, p_median
from .topics.sharing.api import core

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from .widgets.lab import Lab

__all__ = [
    "ANYWHERE",
    "InfeasibleError",
    "InputError",
    "NotATreeError",
    "Point",
    "TooLargeError",
    "as_network",
    "budget_center",
    "clique_cover",
    "core",
    "cover",
    "dominating_set",
    "draw",
    "examples",
    "explore",
    "greedy_cover",
    "is_chordal",
    "is_standard_greedy",
    "is_strongly_chordal",
    "is_totally_balanced",
    "lexical_order",
    "matrix_coverage",
    "max_coverage",
    "multi_cover",
    "p_center",
    "p_median",
    "read_network",
    "round_trip_center",
    "standard_greedy_order",
    "tree_order",
    "ufl",
    "write_network",
    "write_plan",
]


def draw(thing: object, ax: Axes | None = None, *, weight: str | None = "weight") -> Axes:
    """Draw a network, a matrix, a solution or a verdict with matplotlib.

    Parameters
    ----------
    thing : graph, matrix, solution or verdict
        What to draw. A pair of a graph and a mapping of up to six names to sets of its nodes draws those sets.
    ax : matplotlib.axes.Axes, optional
        Where to draw. By default, on a new figure.
    weight : str or None, default "weight"
        The arc attribute that holds lengths. With None, or no arc data at all, every arc has length 1.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that were drawn on. Save them with `ax.figure.savefig`.

    Raises
    ------
    InputError
        If the thing is none of those.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> ax = tl.draw(tl.cover(tl.examples.valley(), radius=4))
    >>> any(text.get_text().startswith("The best plan opens") for text in ax.texts)
    True
    """
    from .drawing.pictures import any_scene
    from .drawing.still import paint

    return paint(any_scene(thing, weight), ax)


def explore(solution: object) -> Lab[Any]:
    """Open a solution's problem in a live lab. Leave it as the last line of a cell.

    Parameters
    ----------
    solution : solution or verdict
        What any solver or test of this package returned.

    Returns
    -------
    Lab
        The lab. Its `.solution` follows the controls.

    Raises
    ------
    InputError
        If there is no lab for it.
    TooLargeError
        If the input is past a limit, which the message states.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> tl.explore(tl.cover(tl.examples.valley(), radius=4, cost="cost")).solution.value
    19
    """
    from .labs import lab_for

    return lab_for(solution)
