"""The ordering lab: sort a scrambled matrix by rows and then by columns, and count the forbidden submatrices."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice
from typing import NamedTuple

from ... import examples
from ...basics import limits
from ...basics.dice import Dice
from ...basics.matrix import Submatrix, all_forbidden
from ...basics.network import Node
from ...basics.numbers import brief
from ...basics.wording import name
from ...drawing.charts import tally
from ...drawing.scene import Box, Scene, glow
from ...drawing.theme import HEIGHT, WIDTH
from ...widgets import code
from ...widgets.controls import END, Choice, Stepper, not_an_edit
from ...widgets.editing import Editing, lengths, radii, select, selector
from ...widgets.exploring import lab_for
from ...widgets.lab import Lab, View
from ..matrices.solve_sorting import lexical_passes
from .api import tree_order
from .picture_ordering import TREE_WIDTH, order_marks
from .problem import TreeOrder
from .solve_ordering import membership, order_tree

TALLY_HEIGHT = 62
MOST_TALLIED = 15  # nodes; for more, only the step on screen is counted


@dataclass(frozen=True)
class State(Editing[TreeOrder]):
    step: int = not_an_edit(0)
    is_hung: bool = not_an_edit(False)


class Stage(NamedTuple):
    rows: list[Node]
    columns: list[Node]
    active_row: int | None
    story: str


def ordering() -> Lab[State]:
    """Sort a tree's matrix by rows and then by columns, and watch the forbidden submatrices go.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", Example 6.2. Notebook 3.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.ordering().solution.rows
    ('v2', 'v5', 'v6', 'v1', 'v7', 'v4', 'v3')
    """
    presets = {
        "Example 6.2": (tree_order(examples.example_6_2(), radius="radius", root="v3"), "v1"),
        "The valley": (tree_order(examples.valley(), radius="radius", root="Dun"), "Elm"),
        "A larger tree": (tree_order(examples.random_tree(12, seed=3), radius="radius"), None),
    }
    lab = _lab({title: State.of(*start, is_hung=True) for title, start in presets.items()})
    return lab.stored_as("ordering, hung").stored_before(
        -2069521425, {title: State.of(*start) for title, start in presets.items()}
    )


@lab_for.register
def explore_order(order: TreeOrder) -> Lab[State]:
    limits.LAB_MATRIX.require(len(order.rows))
    return _lab({"Your tree, sorted": State.of(order, step=END), "From the start": State.of(order)})


def _lab(presets: Mapping[str, State]) -> Lab[State]:
    root = Choice[State](
        "Root",
        lambda state: [(name(v), v) for v in state.network.nodes],
        lambda state: state.problem.root,
        lambda state, node: state.edit(root=node),
    )
    return Lab(
        "Press Next to sort the rows, and then the columns. Change the root or a reach at any step.",
        presets,
        _view,
        [
            [root, selector(arcs=False), replace(radii(), title=lambda _: "Reach"), lengths(has_slider=False)],
            [Stepper(lambda state: 2 * len(state.problem.rows))],
        ],
        {"node": select},
    )


def _stages(order: TreeOrder) -> Iterator[Stage]:
    tree = order.network
    depth = order.network.distances(order.root)
    rows = Dice(1).shuffled(tree.nodes)
    columns = list(tree.nodes)
    yield Stage(rows, columns, None, "The clients are in a scrambled order, and the sites are by name.")
    for i, v in enumerate(order.rows):
        rows = [*order.rows[: i + 1], *(u for u in rows[i:] if u != v)]
        story = f"Of the rows left, {name(v)} is farthest from the root, at depth {brief(depth[v])}: it is row {i + 1}."
        yield Stage(rows, columns, i, story)
    for i, positions in enumerate(lexical_passes(membership(tree, order.radius, rows, columns))):
        story = f"Columns with a 1 in row {name(rows[i])} move to the right of those with a 0; ties keep their order."
        yield Stage(rows, [columns[j] for j in positions], i, story)


def _view(state: State) -> View:
    order, stages, forbidden_at = state.latest(_worked, state.problem)
    step = min(state.step, len(stages) - 1)
    is_tallied = len(order.rows) <= MOST_TALLIED
    stage = stages[step]
    forbidden = forbidden_at(step)
    marks, grid, view = order_marks(
        order, stage.rows, stage.columns, state.selected, HEIGHT - TALLY_HEIGHT, state.is_hung
    )
    if stage.active_row is not None:
        marks += [glow(grid.row(stage.active_row), means="this step"), view.halo(stage.rows[stage.active_row])]
    if forbidden:  # one whose rows and columns are not adjacent, if there is one
        marks += grid.outline(*max(forbidden, key=lambda found: sum(b - a > 1 for a, b in found)))
    if is_tallied:
        box = Box(TREE_WIDTH + 10, HEIGHT - TALLY_HEIGHT + 2, WIDTH - TREE_WIDTH - 20, TALLY_HEIGHT - 4)
        marks += tally(box, [len(forbidden_at(k)) for k in range(len(stages))], step, "forbidden, by step")
    ending = "One forbidden submatrix is outlined." if forbidden else "No forbidden submatrix: standard greedy form."
    result = "Forbidden submatrices:", "9999 or more" if len(forbidden) == 9999 else str(len(forbidden))
    call = code.call("tree_order", "G", radius=code.values(order.radius), root=order.root)
    scene = Scene(marks, f"{stage.story} {ending}", result=result, splits=(TREE_WIDTH,))
    return View(scene, order, lambda: code.script(code.network_code(order.network), call))


def _worked(problem: TreeOrder) -> tuple[TreeOrder, list[Stage], Callable[[int], list[Submatrix]]]:
    """The order, the stages on the way, and the forbidden submatrices at any of them."""
    order = order_tree(problem.network, problem.radius, problem.root)
    stages = list(_stages(order))

    @cache
    def forbidden(step: int) -> list[Submatrix]:
        A = membership(problem.network, problem.radius, stages[step].rows, stages[step].columns)
        return list(islice(all_forbidden(A), 9999))

    return order, stages, forbidden
