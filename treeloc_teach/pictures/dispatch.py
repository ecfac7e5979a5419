"""Which scene shows which thing."""

from collections.abc import Callable, Iterable
from typing import Any

import networkx as nx

from ..model.covering import CoverPlan
from ..model.errors import InputError
from ..model.greedy import GreedySolution
from ..model.matrix import checked_matrix
from ..model.network import checked_network
from ..model.ordering import TreeOrder
from ..model.results import Solution
from ..model.verdict import Verdict
from .covering import cover_scene
from .greedy import greedy_scene
from .ordering import order_scene
from .plain import matrix_scene, network_scene, with_checklist
from .scene import Scene

SCENES: dict[type, Callable[[Any], Scene]] = {
    CoverPlan: cover_scene,
    GreedySolution: greedy_scene,
    TreeOrder: order_scene,
}


def scene_of(thing: Any, weight: str | None = "weight") -> Scene:
    if type(thing) in SCENES:
        return SCENES[type(thing)](thing)
    if isinstance(thing, Verdict):
        if isinstance(thing.subject, Solution):
            return with_checklist(scene_of(thing.subject), thing)
        return matrix_scene(thing.subject, thing.witness)
    if isinstance(thing, nx.Graph):
        return network_scene(checked_network(thing, weight))
    if isinstance(thing, Iterable) and not isinstance(thing, str):
        return matrix_scene(checked_matrix(thing))
    raise InputError(f"Cannot draw a {type(thing).__name__}. Pass a network, a 0/1 matrix, a solution or a verdict.")
