"""The greedy lab: step through both phases, edit costs and penalties, and flip cells until the algorithm fails."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from ... import examples
from ...basics import limits
from ...basics.errors import InfeasibleError
from ...basics.matrix import first_forbidden, flipped, ones
from ...basics.numbers import Number, brief, exact, extended, total
from ...basics.tiny import tiny_problems
from ...drawing.matrix_view import keys
from ...drawing.scales import largest, round_steps
from ...drawing.scene import ALL, Key
from ...widgets import code
from ...widgets.controls import END, Stepper, choice, line_quantity, not_an_edit, part_name
from ...widgets.editing import select
from ...widgets.exploring import lab_for
from ...widgets.lab import Lab, View
from .api import greedy_cover, is_totally_balanced
from .picture import greedy_scene, last_step
from .problem import GreedySolution, MatrixProblem
from .solve import run_greedy
from .solve_milp import matrix_optimum
from .solve_sorting import sort_lexically

_solve = lru_cache(maxsize=8)(run_greedy)


@dataclass(frozen=True)
class State:
    problem: MatrixProblem
    original: MatrixProblem
    step: int = not_an_edit(0)
    selected: Key = not_an_edit(("column", 0))


@tiny_problems()
def greedy() -> Lab[State]:
    """Step through both phases of the greedy algorithm.

    Edit costs and penalties, or flip cells until it fails.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", Example 6.1. Notebook 2.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.greedy().solution.value
    9
    """
    A, cost, penalty = examples.example_6_1()
    return _lab(
        {
            "Example 6.1": _start(greedy_cover(A, cost, penalty)),
            "Every row must be covered": _start(greedy_cover(A, cost)),
            "A free column": _start(greedy_cover(A, [2, 4, 4, 0, 3, 8], penalty)),
            "Greedy goes wrong": _start(greedy_cover([[1, 1], [1, 0], [0, 1]], 1, 9, reorder=False), END),
        }
    )


@lab_for.register
def explore_greedy(solution: GreedySolution) -> Lab[State]:
    limits.LAB_MATRIX.require(max(len(solution.x), len(solution.z)))
    return _lab({"Your matrix, from the start": _start(solution), "Your matrix, solved": _start(solution, END)})


def _start(solution: GreedySolution, step: int = 0) -> State:
    return State(solution.problem, solution.problem, step, ("column", 0) if solution.x else ALL)


def _lab(presets: Mapping[str, State]) -> Lab[State]:
    def lines(state: State) -> list[tuple[str, Key]]:
        parts = keys("column", len(state.problem.cost)) + keys("row", len(state.problem.matrix))
        return [*((part_name(state, key), key) for key in parts), ("all", ALL)]

    def stops(state: State) -> list[Number]:
        return round_steps(2 * largest([*state.original.cost, *state.original.penalty]), 20)

    cost = line_quantity("Cost", "cost", "column", stops, exact)
    penalty = line_quantity("Penalty", "penalty", "row", lambda state: [*stops(state), math.inf], extended)
    return Lab(
        "Press Next to raise each y in turn. Type over a cost or a penalty, or click a cell to flip it.",
        presets,
        _view,
        [[choice("Edit", "selected", lines), cost, penalty], [Stepper(lambda state: last_step(_solve(state.problem)))]],
        {"cell": _flip, "row": select, "column": select},
    )


def _view(state: State) -> View:
    problem = state.problem
    for i, row in enumerate(problem.matrix):
        if not ones(row) and problem.penalty[i] == math.inf:
            raise InfeasibleError(f"Row {i + 1} cannot have both no 1 and an infinite penalty, so that edit is undone.")
    solution = _solve(problem)
    unsafe = not problem.order and first_forbidden(problem.matrix)
    scene = greedy_scene(solution, min(state.step, last_step(solution)), state.selected)
    if state.step >= last_step(solution) and solution.value != total(solution.y):
        best = matrix_optimum(problem)
        verdict = "The plan happens to be" if best == solution.value else "Greedy is wrong: a full search finds"
        scene = replace(scene, caption=f"{scene.caption} {verdict} the optimum, {brief(best, 10)}.")

    def script() -> str:
        arguments = {"cost": list(problem.cost), "penalty": list(problem.penalty)}
        if unsafe:
            arguments["reorder"] = False
        script = code.matrix_script(problem.matrix, "greedy_cover", **arguments)
        return script.replace("A = [", "# Python counts from 0, so the lab's column 1 is column 0 here.\nA = [")

    return View(scene, solution, script)


def _flip(state: State, key: Key) -> State:
    rows, columns = state.problem.lines
    A = flipped(state.problem.matrix, rows[int(key[1])], columns[int(key[2])])
    # A matrix that came sorted is sorted again, for as long as that can help.
    sort = state.original.order and first_forbidden(A) and is_totally_balanced(A)
    return replace(state, problem=replace(state.problem, matrix=A, order=sort_lexically(A) if sort else None))
