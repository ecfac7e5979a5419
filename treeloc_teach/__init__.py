"""Where to put facilities on a tree: the solvers and pictures of a course on Kolen and Tamir's "Covering Problems".

`docs/reference.md` lists the public interface. Everything else may change.
"""

from typing import TYPE_CHECKING, Any

from . import examples
from .model.errors import InfeasibleError, InputError, NotATreeError, TooLargeError
from .model.places import ANYWHERE, Point
from .solvers.balanced import is_totally_balanced, lexical_order, standard_greedy_order
from .solvers.centers import budget_center, p_center, round_trip_center
from .solvers.chordal import clique_cover, is_chordal
from .solvers.core import core
from .solvers.cover import cover
from .solvers.domination import dominating_set, is_strongly_chordal
from .solvers.matrix_cover import greedy_cover
from .solvers.matrix_coverage import matrix_coverage
from .solvers.medians import max_coverage, p_median
from .solvers.multi_cover import multi_cover
from .solvers.ordering import tree_order
from .solvers.standard_form import is_standard_greedy
from .solvers.ufl import ufl

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from .labs.lab import Lab

__all__ = [
    "ANYWHERE",
    "InfeasibleError",
    "InputError",
    "NotATreeError",
    "Point",
    "TooLargeError",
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
    "round_trip_center",
    "standard_greedy_order",
    "tree_order",
    "ufl",
]


def draw(thing: Any, ax: "Axes | None" = None, *, weight: str | None = "weight") -> "Axes":
    """Draw a network, a matrix, a solution or a verdict with matplotlib, and return the axes."""
    from .pictures.dispatch import scene_of
    from .pictures.still import paint

    return paint(scene_of(thing, weight), ax)


def explore(solution: Any) -> "Lab[Any]":
    """Open a solution's problem in a live lab. The lab's `.solution` follows the controls."""
    from .labs.dispatch import lab_for

    return lab_for(solution)
