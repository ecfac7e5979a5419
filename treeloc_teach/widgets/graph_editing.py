"""Adding and removing the arcs of a graph by clicking: first one node, then another."""

from dataclasses import dataclass, replace
from typing import TypeVar

import networkx as nx

from ..basics.copying import checked_graph
from ..basics.network import Arc, Network
from ..drawing.layout import on_circle
from ..drawing.network_view import NetworkView
from ..drawing.scene import Key, Mark
from .controls import not_an_edit


@dataclass(frozen=True)
class GraphEditing:
    graph: Network
    first: int | None = not_an_edit(None)  # the node that was clicked first

    @property
    def network(self) -> Network:
        return self.graph

    def hint(self, view: NetworkView) -> list[Mark]:
        return [] if self.first is None else [view.ring(self.graph.nodes[self.first], "ink", "now click another node")]


def editable(G: nx.Graph) -> Network:
    graph = checked_graph(G)
    return graph if graph.positions else replace(graph, positions=on_circle(len(graph.nodes)))


Edited = TypeVar("Edited", bound=GraphEditing)


def edit_arcs(state: Edited, key: Key) -> Edited:
    """Clicking an arc removes it. Clicking two nodes adds or removes the arc between them."""
    graph: Network = state.graph
    match key:
        case ("arc", int(k)):
            u, v, _ = graph.arcs[k]
        case ("node", int(i)) if state.first is not None and state.first != i:
            u = graph.nodes[state.first]
            v = graph.nodes[i]
        case ("node", int(i)):
            return replace(state, first=None if state.first == i else i)
        case _:
            return state
    others = tuple(arc for arc in graph.arcs if {arc.u, arc.v} != {u, v})
    were_joined = others != graph.arcs
    arcs = others if were_joined else (*others, Arc(u, v, 1))
    return replace(state, first=None, graph=replace(graph, arcs=arcs))


EDIT_ARCS = {"node": edit_arcs, "arc": edit_arcs}
