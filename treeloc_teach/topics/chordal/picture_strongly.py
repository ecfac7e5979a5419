"""Cycles in a matrix, and a graph beside its neighborhood matrix."""

from ...basics.matrix import Submatrix
from ...basics.network import Arc, Node
from ...basics.verdict import Verdict
from ...basics.wording import name
from ...drawing.glyphs import COVERED, PLAIN, UNSERVED, Look
from ...drawing.matrix_view import MatrixView
from ...drawing.network_view import MOST_LINKED, NetworkView
from ...drawing.plan import LEFT, RIGHT
from ...drawing.scene import Mark, Scene
from .problem import Neighborhoods

ROW = UNSERVED.meaning("row of the cycle")
COLUMN = COVERED.meaning("column of the cycle")
BOTH = UNSERVED._replace(fill="soft", means="both row and column")


def neighborhoods_scene(subject: Neighborhoods, verdict: Verdict) -> Scene:
    return Scene(neighborhoods_marks(subject, verdict), verdict.checks[0].text, alert=not verdict)


def neighborhoods_marks(subject: Neighborhoods, verdict: Verdict) -> list[Mark]:
    graph = subject.graph
    view = NetworkView(subject.graph, LEFT)
    rows, columns = verdict.witness or ((), ())

    def look(v: Node) -> Look:
        if v in rows:
            return BOTH if v in columns else ROW
        return COLUMN if v in columns else PLAIN

    on_cycle = [Arc(u, v, 1) for u in rows for v in columns if v in graph.neighbors[u]]
    marks = [
        view.arcs(),
        view.arcs(on_cycle, "alert", 5, "arc behind a 1 of the cycle"),
        *view.nodes(look),
        *view.labels(lengths=False),
    ]
    if len(graph.nodes) <= MOST_LINKED:
        labels = [name(v) for v in graph.nodes]
        node_keys = [view.key(v) for v in graph.nodes]
        grid = MatrixView(subject.matrix, RIGHT.inset(6), labels, labels, axes=("node", "around"))
        cycle: Submatrix = tuple(graph.index[v] for v in rows), tuple(graph.index[v] for v in columns)
        marks += [
            *grid.cells(means="joined, or the node itself"),
            *grid.edges(),
            *grid.links(node_keys, node_keys),
            *grid.cycle(*cycle),
        ]
    return marks
