"""Pictures with no solution in them: a network, a matrix, a checklist."""

from collections.abc import Sequence
from dataclasses import replace

from ..model.errors import counted
from ..model.matrix import Matrix
from ..model.network import Network
from ..model.verdict import Verdict
from .lettering import numbered, paragraph
from .matrix_view import MatrixView, numbers
from .network_view import NetworkView
from .scene import Box, Scene
from .theme import HEIGHT, WIDTH


def network_scene(network: Network) -> Scene:
    view = NetworkView(network, Box(0, 0, WIDTH, HEIGHT - 40 * (len(network.nodes) < 12)))
    note = "The number beside an arc is its length." if view.labelled else "It is too large for labels."
    caption = f"A network of {counted(len(network.nodes), 'node')}. {note}"
    return Scene([view.arcs(), *view.nodes(), *view.labels()], caption, height=view.box.height)


def matrix_scene(matrix: Matrix, outlined: tuple[Sequence[int], Sequence[int]] | None = None) -> Scene:
    rows, columns = len(matrix), len(matrix[0]) if matrix else 0
    height, width = min(HEIGHT, 50 + 36 * rows), min(WIDTH, 60 + 36 * columns)
    grid = MatrixView(matrix, Box(0, 0, width, height), numbers(rows), numbers(columns))
    marks, caption = [*grid.cells(), *grid.edges()], f"A {rows} × {columns} matrix; a blank cell is a 0."
    if outlined:
        marks += grid.outline(*outlined)
        caption = f"A forbidden submatrix: {numbered('row', outlined[0])}, {numbered('column', outlined[1])}."
    return Scene(marks, caption, alert=bool(outlined), height=height, width=max(width, 480))


def with_checklist(scene: Scene, verdict: Verdict) -> Scene:
    marks, y = list(scene.marks), scene.height + 6
    for check in verdict.checks:
        lines = paragraph(Box(10, y, scene.width - 20, 0), str(check), "alert" if check.passed is False else "ink")
        marks += lines
        y += 21 * len(lines)
    caption = "Proved optimal." if verdict.optimal else "No check failed." if verdict else "A check failed."
    return replace(scene, marks=marks, height=y, caption=caption, alert=not verdict)
