"""`verify()`: checks a solution against its problem's data. Nothing here imports a solver."""

from collections.abc import Callable
from typing import Any

from ..model.centers import CenterPlan, PointCoverPlan
from ..model.core import Core
from ..model.covering import CoverPlan, DominationPlan, MultiCoverPlan
from ..model.graphs import CliqueCover
from ..model.greedy import GreedySolution
from ..model.medians import CoverageSolution, MedianPlan
from ..model.ufl import UflPlan
from ..model.verdict import Verdict
from .centers import verify_center, verify_point_cover
from .covering import verify_core, verify_multi_cover, verify_priced
from .graphs import verify_clique_cover
from .matrix import verify_greedy
from .medians import verify_matrix_coverage, verify_median

CHECKERS: dict[type, Callable[[Any], Verdict]] = {
    CoverPlan: verify_priced,
    DominationPlan: verify_priced,
    MedianPlan: verify_median,
    CoverageSolution: verify_matrix_coverage,
    UflPlan: verify_priced,
    MultiCoverPlan: verify_multi_cover,
    Core: verify_core,
    CenterPlan: verify_center,
    PointCoverPlan: verify_point_cover,
    CliqueCover: verify_clique_cover,
    GreedySolution: verify_greedy,
}


def verify(solution: object) -> Verdict:
    return CHECKERS[type(solution)](solution)
