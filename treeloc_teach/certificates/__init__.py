"""`verify()`: checks a solution against its problem's data. Nothing here imports a solver."""

from collections.abc import Callable
from typing import Any

from ..model.covering import CoverPlan
from ..model.greedy import GreedySolution
from ..model.verdict import Verdict
from .covering import verify_cover
from .matrix import verify_greedy

CHECKERS: dict[type, Callable[[Any], Verdict]] = {
    CoverPlan: verify_cover,
    GreedySolution: verify_greedy,
}


def verify(solution: object) -> Verdict:
    return CHECKERS[type(solution)](solution)
