"""Which scene shows which thing."""

from collections.abc import Callable, Iterable
from typing import Any

import networkx as nx

from ..model.centers import CenterPlan, PointCoverPlan
from ..model.core import Core
from ..model.covering import CoverPlan, DominationPlan, MultiCoverPlan
from ..model.errors import InputError
from ..model.graphs import CliqueCover, Neighborhoods
from ..model.greedy import GreedySolution
from ..model.matrix import checked_matrix
from ..model.medians import CoverageSolution, MedianPlan
from ..model.network import Network, checked_graph
from ..model.ordering import TreeOrder
from ..model.results import Solution
from ..model.ufl import UflPlan
from ..model.verdict import Verdict
from .balanced import neighborhoods_scene
from .centers import center_scene, point_cover_scene
from .covering import cover_scene, multi_cover_scene
from .graphs import chordal_scene, clique_cover_scene
from .greedy import greedy_scene
from .medians import matrix_coverage_scene, median_scene
from .ordering import order_scene
from .plain import matrix_scene, network_scene, subtrees_scene, with_checklist
from .scene import Scene
from .sharing import core_scene
from .ufl import ufl_scene

SCENES: dict[type, Callable[[Any], Scene]] = {
    CoverPlan: cover_scene,
    MultiCoverPlan: multi_cover_scene,
    DominationPlan: cover_scene,
    MedianPlan: median_scene,
    CoverageSolution: matrix_coverage_scene,
    UflPlan: ufl_scene,
    Core: core_scene,
    CenterPlan: center_scene,
    PointCoverPlan: point_cover_scene,
    CliqueCover: clique_cover_scene,
    GreedySolution: greedy_scene,
    TreeOrder: order_scene,
}


def scene_of(thing: Any, weight: str | None = "weight") -> Scene:
    if type(thing) in SCENES:
        return SCENES[type(thing)](thing)
    if isinstance(thing, Verdict):
        if thing.subject is None:
            return with_checklist(Scene([], "", height=0), thing)
        if isinstance(thing.subject, Solution):
            return with_checklist(scene_of(thing.subject), thing)
        if isinstance(thing.subject, Network):
            return chordal_scene(thing)
        if isinstance(thing.subject, Neighborhoods):
            return neighborhoods_scene(thing)
        return matrix_scene(thing.subject, thing.witness)
    if isinstance(thing, nx.Graph):
        return network_scene(checked_graph(thing, weight))
    if isinstance(thing, tuple) and len(thing) == 2 and isinstance(thing[0], nx.Graph):
        return subtrees_scene(thing[0], thing[1], weight)
    if isinstance(thing, Iterable) and not isinstance(thing, str):
        return matrix_scene(checked_matrix(thing))
    raise InputError(f"Cannot draw a {type(thing).__name__}. Pass a network, a 0/1 matrix, a solution or a verdict.")
