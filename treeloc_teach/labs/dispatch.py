"""Which lab explores which solution."""

from collections.abc import Callable
from typing import Any

from ..model.centers import CenterPlan, PointCoverPlan
from ..model.core import Core
from ..model.covering import CoverPlan, DominationPlan, MultiCoverPlan
from ..model.errors import InputError
from ..model.graphs import CliqueCover
from ..model.greedy import GreedySolution
from ..model.medians import CoverageSolution, MedianPlan
from ..model.results import Solution
from ..model.ufl import UflPlan
from ..model.verdict import Verdict
from .bill_lab import explore_core
from .center_lab import explore_center
from .clique_lab import explore_clique_cover
from .coverage_labs import explore_matrix_coverage
from .covering_lab import explore_cover
from .domination_lab import explore_domination
from .greedy_lab import explore_greedy
from .lab import Lab
from .median_lab import explore_median
from .multi_cover_lab import explore_multi_cover
from .radius_lab import explore_point_cover
from .sorting_lab import explore_matrix
from .sun_lab import explore_graph
from .ufl_lab import explore_ufl

LABS: dict[type, Callable[[Any], Lab[Any]]] = {
    CoverPlan: explore_cover,
    MultiCoverPlan: explore_multi_cover,
    DominationPlan: explore_domination,
    MedianPlan: explore_median,
    CoverageSolution: explore_matrix_coverage,
    UflPlan: explore_ufl,
    Core: explore_core,
    CenterPlan: explore_center,
    PointCoverPlan: explore_point_cover,
    CliqueCover: explore_clique_cover,
    GreedySolution: explore_greedy,
}


def lab_for(solution: Any) -> Lab[Any]:
    if isinstance(solution, Verdict) and solution.subject is not None:
        if isinstance(solution.subject, Solution):
            return lab_for(solution.subject)
        return explore_matrix(solution) if isinstance(solution.subject, tuple) else explore_graph(solution)
    if type(solution) not in LABS:
        raise InputError(
            f"There is no lab for a {type(solution).__name__}. "
            "Solve a problem first, as in tl.explore(tl.cover(G, radius=3))."
        )
    return LABS[type(solution)](solution)
