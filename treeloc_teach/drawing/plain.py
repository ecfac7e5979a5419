"""Pictures with no solution in them: a network, a matrix, a checklist."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import networkx as nx

from ..basics.copying import checked_graph
from ..basics.errors import InputError
from ..basics.matrix import Matrix
from ..basics.network import Network
from ..basics.values import chosen_nodes
from ..basics.verdict import Verdict
from ..basics.wording import counted, name
from .lettering import numbered, paragraph
from .matrix_view import MatrixView, numbers
from .metro import metro_marks
from .network_view import NetworkView
from .scene import Box, Scene
from .theme import HEIGHT, SERIES, WIDTH


def network_scene(network: Network) -> Scene:
    view = NetworkView(network, Box(0, 0, WIDTH, HEIGHT - 20 * (len(network.nodes) < 12)))
    note = "The number beside an arc is its length." if view.labelled else "It is too large for labels."
    caption = f"A network of {counted(len(network.nodes), 'node')}. {note}"
    return Scene([view.arcs(), *view.nodes(), *view.labels()], caption, height=view.box.height)


def subtrees_scene(G: nx.Graph, subtrees: object, weight: str | None) -> Scene:
    view = NetworkView(checked_graph(G, weight), Box(60, 0, WIDTH - 190, HEIGHT), margin=22)
    if not isinstance(subtrees, Mapping) or len(subtrees) > len(SERIES):
        raise InputError(f"Beside a network, pass a mapping from at most {len(SERIES)} names to sets of its nodes.")
    lines = {name(title): chosen_nodes(G, nodes, name(title)) for title, nodes in subtrees.items()}
    marks = [view.arcs(), *metro_marks(view, lines), *view.nodes(), *view.labels(lengths=False)]
    return Scene(
        marks, "Each set is a strand along the arcs between its nodes, or a ring round a node that stands alone."
    )


def matrix_scene(matrix: Matrix, outlined: tuple[Sequence[int], Sequence[int]] | None = None) -> Scene:
    rows = len(matrix)
    columns = len(matrix[0]) if matrix else 0
    height = min(HEIGHT, 50 + 36 * rows)
    width = min(WIDTH, 60 + 36 * columns)
    grid = MatrixView(matrix, Box(0, 0, width, height), numbers(rows), numbers(columns))
    marks = [*grid.cells(), *grid.edges()]
    caption = f"A {rows} × {columns} matrix; a blank cell is a 0."
    if outlined:
        marks += grid.cycle(*outlined) if len(outlined[0]) > 2 else grid.outline(*outlined)
        caption = f"A forbidden submatrix: {numbered('row', outlined[0])}, {numbered('column', outlined[1])}."
    return Scene(marks, caption, alert=bool(outlined), height=height, width=max(width, 480))


def with_checklist(scene: Scene, verdict: Verdict) -> Scene:
    marks = list(scene.marks)
    y = scene.height + 6
    for check in verdict.checks:
        lines = paragraph(Box(10, y, scene.width - 20, 0), str(check), "alert" if check.passed is False else "ink")
        marks += lines
        y += 21 * len(lines)
    caption = verdict.headline or ("No check failed." if verdict else "A check failed.")
    return replace(scene, marks=marks, height=y, caption=caption, alert=not verdict)
