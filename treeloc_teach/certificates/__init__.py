"""`verify()`: checks a solution against its problem's data. Nothing here imports a solver."""

from collections.abc import Callable
from typing import Any

from ..model.core import Core
from ..model.covering import CoverPlan, MultiCoverPlan
from ..model.greedy import GreedySolution
from ..model.ufl import UflPlan
from ..model.verdict import Verdict
from .covering import verify_core, verify_multi_cover, verify_priced
from .matrix import verify_greedy

CHECKERS: dict[type, Callable[[Any], Verdict]] = {
    CoverPlan: verify_priced,
    UflPlan: verify_priced,
    MultiCoverPlan: verify_multi_cover,
    Core: verify_core,
    GreedySolution: verify_greedy,
}


def verify(solution: object) -> Verdict:
    return CHECKERS[type(solution)](solution)
