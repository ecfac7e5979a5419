"""Flip the cells of a matrix, and see it sort itself into standard greedy form or show its forbidden cycle."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ... import examples
from ...basics import limits
from ...basics.matrix import Matrix, checked_matrix, flipped, permuted
from ...drawing.lettering import numbered
from ...drawing.matrix_view import MatrixView, numbers
from ...drawing.scene import Box, Key, Mark, Scene, Text, glow
from ...drawing.theme import HEIGHT
from ...widgets import code
from ...widgets.controls import END, Stepper, not_an_edit
from ...widgets.exploring import verdict_lab
from ...widgets.lab import Lab, View
from .api import is_totally_balanced
from .solve_sorting import cycle_chain, sorting_steps

OWN = Box(0, 26, 370, HEIGHT - 30)
SORTED = Box(420, 26, 370, HEIGHT - 30)


@dataclass(frozen=True)
class State:
    matrix: Matrix
    step: int = not_an_edit(0)


def sorting() -> Lab[State]:
    """Flip the cells of a matrix, and see it sort itself into standard greedy form or show its cycle.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", Theorem 6.10. Notebook 9.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.sorting().solution.witness is None
    True
    """
    rows = {
        "Scrambled, but balanced": ["11100", "10000", "11110", "00011", "11010"],
        "A hidden cycle of four": ["101000", "010100", "100011", "011000", "000010", "010101"],
        "A1: balanced, not lexical": ["01", "10"],
        "A2: lexical, not balanced": ["110", "101", "011"],
    }
    presets = {title: State(tuple(tuple(map(int, row)) for row in matrix)) for title, matrix in rows.items()}
    return _lab(presets | {"Broin and Lowe's matrix": State(checked_matrix(examples.broin_lowe()))})


@verdict_lab.register(tuple)
def explore_matrix(A: Matrix) -> Lab[State]:
    limits.LAB_MATRIX.require(max([len(A), *map(len, A)]))
    return _lab({"Your matrix, sorted": State(A, END), "From the start": State(A)})


def _lab(presets: Mapping[str, State]) -> Lab[State]:
    return Lab(
        "Press Next to sort the matrix on the right. Click a cell on the left to flip it.",
        presets,
        _view,
        [[], [Stepper(lambda state: len(state.matrix) + 1)]],
        {"cell": _flip},
    )


def _flip(state: State, key: Key) -> State:
    return replace(state, matrix=flipped(state.matrix, int(key[1]), int(key[2])))


def _view(state: State) -> View:
    A = state.matrix
    verdict = is_totally_balanced(state.matrix)
    placed, blocks = list(sorting_steps(A))[min(state.step, len(A))]
    rows = [*(i for i in range(len(A)) if i not in placed), *placed]
    columns = [j for block in blocks for j in block]
    own = MatrixView(A, OWN, numbers(len(rows)), numbers(len(columns)), largest=46)
    row_names, column_names = ([str(k + 1) for k in order] for order in (rows, columns))
    grid = MatrixView(
        permuted(A, rows, columns), SORTED, row_names, column_names, largest=46, identities=(rows, columns)
    )
    finished = state.step > len(A)
    marks: list[Mark] = [
        Text((min(own.grid.center[0], 240), 12), "Your matrix", bold=True),
        Text((grid.grid.center[0], 12), "In lexical order" if finished else "Being sorted", bold=True),
        *(mark for view in (own, grid) for mark in (*view.cells(means="a 1 (a blank is a 0)"), *view.edges())),
        *own.links([("row", i) for i in sorted(rows)], [("column", j) for j in sorted(columns)], cells=True),
        *grid.links([("row", i) for i in rows], [("column", j) for j in columns]),
    ]
    if not finished:
        marks.append(grid.block_edges([len(block) for block in blocks]))
        marks += [glow(grid.row(len(A) - len(placed)), means="just placed")] if placed else []
        caption = "All the columns start in one block. The rows will be placed from the bottom up."
        if placed:
            caption = (
                f"Of the rows left, row {placed[0] + 1} has most 1s in the last block, with ties settled by the blocks "
                "before it. It goes next from the bottom, and splits each block into its 0s and its 1s."
            )
    elif chain := cycle_chain(grid.matrix):
        marks += [*own.cycle(*verdict.witness), *grid.cycle(*chain)]
        where = f"{numbered('row', verdict.witness[0])} and {numbered('column', verdict.witness[1])}"
        caption = f"Not totally balanced: the 1s in {where} form a cycle. No order can be in standard greedy form."
    else:
        caption = "Totally balanced: the sorted matrix is in standard greedy form."
    scene = Scene(
        marks,
        caption,
        finished and not verdict,
        result=("Totally balanced:", "yes" if verdict else "no") if finished else ("Rows placed:", str(len(placed))),
        splits=(410,),
    )
    return View(scene, verdict, lambda: code.matrix_script(A, "is_totally_balanced"))
