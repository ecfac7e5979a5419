"""Toggle the arcs of a graph, and see it go from strongly chordal to a sun to not chordal."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import networkx as nx

from ... import examples
from ...basics import limits
from ...basics.network import Network
from ...basics.wording import names
from ...drawing.layout import pinned
from ...drawing.network_view import NetworkView
from ...drawing.plan import LEFT, SPLIT
from ...drawing.scene import Scene
from ...widgets import code
from ...widgets.exploring import verdict_lab
from ...widgets.graph_editing import EDIT_ARCS, GraphEditing, editable
from ...widgets.lab import Lab, View
from .picture_strongly import neighborhoods_marks
from .problem import Neighborhoods
from .solve import chordality
from .solve_domination import strong_chordality


def strongly_chordal() -> Lab[GraphEditing]:
    """Add and remove arcs, and see a graph go from strongly chordal to a sun to not chordal.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.4. Notebook 9.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.strongly_chordal().solution.witness is None
    True
    """

    def sun(size: int, added: Any = (), removed: Any = ()) -> GraphEditing:
        graph = examples.sun(size)
        graph.add_edges_from(added)
        graph.remove_edges_from(removed)
        return GraphEditing(editable(graph))

    return _lab(
        {
            "One arc short of a sun": sun(3, removed=["ab"]),
            "The 3-sun": sun(3),
            "The 4-sun": sun(4),
            "A 5-cycle": GraphEditing(editable(nx.cycle_graph("abcde"))),
        }
    )


@verdict_lab.register(Network)
@verdict_lab.register(Neighborhoods)
def explore_graph(subject: Network | Neighborhoods) -> Lab[GraphEditing]:
    graph = subject if isinstance(subject, Network) else subject.graph
    limits.LAB_MATRIX.require(len(graph.nodes))
    return _lab({"Your graph": GraphEditing(pinned(graph))})


def _lab(presets: Mapping[str, GraphEditing]) -> Lab[GraphEditing]:
    return Lab("Click two nodes to join or part them, or click an arc to remove it.", presets, _view, [[]], EDIT_ARCS)


def _view(state: GraphEditing) -> View:
    strong = strong_chordality(state.graph)
    chordal = chordality(state.graph)
    view = NetworkView(state.graph, LEFT)
    marks = [*state.hint(view), *neighborhoods_marks(Neighborhoods(state.graph), strong), *view.targets(arcs=True)]
    if strong:
        caption = "Strongly chordal: the neighborhood matrix has no cycle."
    elif chordal:
        caption = (
            f"Chordal, but not strongly: rows {names(strong.witness[0])} with columns {names(strong.witness[1])} "
            "form a cycle in the neighborhood matrix. A graph like this always contains a sun."
        )
    else:
        hole = list(chordal.witness)
        marks.insert(0, view.routes([hole + hole[:1]], "line", 15, "cycle with no chord"))
        caption = f"Not even chordal: the cycle through {names(hole)} has no chord. So the matrix has a cycle too."
    scene = Scene(
        marks,
        caption,
        not strong,
        result=("This graph is", "strongly chordal" if strong else "only chordal" if chordal else "not chordal"),
        splits=SPLIT,
    )
    return View(scene, strong, lambda: code.graph_script(state.graph, "is_strongly_chordal"))
