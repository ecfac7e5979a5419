"""Which lab explores which solution."""

from collections.abc import Callable
from typing import Any

from ..model.covering import CoverPlan
from ..model.errors import InputError
from ..model.greedy import GreedySolution
from .covering_lab import explore_cover
from .greedy_lab import explore_greedy
from .lab import Lab

LABS: dict[type, Callable[[Any], Lab[Any]]] = {
    CoverPlan: explore_cover,
    GreedySolution: explore_greedy,
}


def lab_for(solution: Any) -> Lab[Any]:
    if type(solution) not in LABS:
        raise InputError(
            f"There is no lab for a {type(solution).__name__}. "
            "Solve a problem first, as in tl.explore(tl.cover(G, radius=3))."
        )
    return LABS[type(solution)](solution)
