"""Problem (6.4.1) on a matrix: edit p and the penalties, or open halves of facilities on Figure 6.7."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from typing import Any, Self

from ... import examples
from ...basics import limits
from ...basics.copying import checked_graph
from ...basics.errors import InfeasibleError
from ...basics.matrix import ones
from ...basics.network import Network
from ...basics.numbers import Extended, Number, brief, exact, extended, int_if_whole, known_finite, total, whole
from ...drawing.glyphs import partly_open
from ...drawing.matrix_view import Margin, MatrixView, data_margin, keys, numbers
from ...drawing.network_view import NetworkView
from ...drawing.plan import LEFT
from ...drawing.scales import largest, round_steps
from ...drawing.scene import ALL, Box, Key, Scene
from ...drawing.theme import HEIGHT, WIDTH
from ...widgets import code
from ...widgets.controls import choice, line_quantity, not_an_edit, part_name
from ...widgets.editing import problem_quantity, select
from ...widgets.exploring import lab_for
from ...widgets.lab import Lab, View
from ..chordal.problem import Neighborhoods
from .api import matrix_coverage
from .picture import matrix_coverage_scene
from .problem import CoverageSolution, MatrixCoverageProblem
from .solve_matrix import solve_matrix_coverage

HALF = Fraction(1, 2)


def _script(problem: MatrixCoverageProblem) -> str:
    return code.matrix_script(problem.matrix, "matrix_coverage", str(problem.p), penalty=list(problem.penalty))


@dataclass(frozen=True)
class State:
    problem: MatrixCoverageProblem
    x: tuple[Number, ...] = ()  # how far each site is open, where the reader decides that
    selected: Key = not_an_edit(("",))

    def edit(self, **changes: Any) -> Self:
        return replace(self, problem=replace(self.problem, **changes))


@lab_for.register
def explore_matrix_coverage(solution: CoverageSolution) -> Lab[State]:
    limits.LAB_MATRIX.require(max(len(solution.x), len(solution.z)))

    def view(state: State) -> View:
        try:
            found = solve_matrix_coverage(state.problem)
        except InfeasibleError:
            raise InfeasibleError(
                "Too few columns for the rows that must be covered, so that edit is undone."
            ) from None
        return View(matrix_coverage_scene(found, state.selected), found, lambda: _script(state.problem))

    rows = [*((part_name(None, key), key) for key in keys("row", len(solution.z))), ("all rows", ALL)]
    stops: list[Extended] = [*round_steps(max(10, 2 * largest(solution.problem.penalty)), 20), math.inf]
    controls = [
        problem_quantity("Columns p", "p", lambda _: range(len(solution.x) + 1), whole),
        choice("Edit", "selected", rows),
        line_quantity("Penalty", "penalty", "row", lambda _: stops, extended),
    ]
    presets = {"Your matrix": State(solution.problem, selected=rows[0][1])}
    return Lab("Move p, or type over a penalty.", presets, view, [controls], {"row": select})


def half_open() -> Lab[State]:
    """Open halves of facilities, and beat the best plan that opens whole ones.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", Figure 6.7. Notebook 10.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.half_open().solution.value
    2
    """
    figure = examples.figure_6_7()
    tree = checked_graph(figure)
    start = matrix_coverage(Neighborhoods(tree).matrix, 2, [figure.nodes[v]["demand"] for v in figure])

    def click(state: State, key: Key) -> State:
        x = (int_if_whole((part + HALF) % (3 * HALF)) if j == key[1] else part for j, part in enumerate(state.x))
        return replace(state, x=tuple(x))

    plans = {"Four halves": (HALF, HALF, HALF, 0, 0, 0, HALF), "The best whole plan": start.x, "All closed": (0,) * 7}
    penalty = replace(line_quantity("Penalty", "penalty", "row", lambda _: (), exact), has_slider=False)
    return Lab(
        "Click a node to make it half open, open, or closed again. Can two facilities in all beat the best whole plan?",
        {title: State(start.problem, x) for title, x in plans.items()},
        partial(_half_open_view, tree),
        [[problem_quantity("Facilities p", "p", lambda _: range(8), whole), penalty]],
        {"node": click},
    )


def _half_open_view(tree: Network, state: State) -> View:
    problem = state.problem
    x = state.x
    best = solve_matrix_coverage(state.problem)
    z = [int_if_whole(max(0, 1 - sum(x[j] for j in ones(row)))) for row in problem.matrix]
    used = total(x)
    paid = total(known_finite(p) * part for p, part in zip(problem.penalty, z))
    side = [data_margin("penalty", problem.penalty, keys("row", 7)), Margin("z", list(map(brief, z)), "alert")]
    top = [Margin("x", list(map(brief, x)), "open")]
    grid = MatrixView(
        problem.matrix, Box(400, 0, WIDTH - 400, HEIGHT - 6), numbers(7), numbers(7), top, side, axes=("client", "site")
    )
    view = NetworkView(tree, LEFT._replace(width=390), margin=10)
    nodes = keys("node", 7)
    marks = [*grid.cells(ones([int(part > 0) for part in x]), "can serve")]
    marks += [*grid.edges(), *grid.links(nodes, nodes), view.arcs()]
    for v, part in zip(tree.nodes, x):
        marks += partly_open(view.at[v], 52, float(part)) if part else []
    caption = f"You have opened {brief(used)} of {problem.p} facilities, and pay {brief(paid)} in penalties. "
    caption += "That is too many." if used > problem.p else f"With whole facilities the least is {brief(best.value)}."
    scene = Scene(
        [*marks, *view.nodes(), *view.labels(lengths=False), *view.targets()],
        caption,
        used > problem.p,
        result=("Penalties", brief(paid)),
        splits=(395,),
    )
    return View(scene, best, lambda: _script(problem))
