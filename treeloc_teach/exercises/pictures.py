"""The pictures under a failed check, and the complaints that several tasks share."""

from collections.abc import Collection, Sequence
from typing import Any

import networkx as nx

from ..drawing.figure import Figure, written
from ..drawing.figure_matrix import matrix
from ..drawing.figure_network import network
from ..drawing.scene import Box, Mark, Text, rectangle
from ..drawing.theme import SMALL
from .cases import Rows, differences
from .marking import Fault

CASE = "The case that fails."
YOURS = "Your answer, with the fault marked."
FROM_0 = "Rows and columns count from 0 here, as in your code."


def matrix_picture(A: Rows, caption: str = CASE, axes: tuple[str, str] = ("row", "column"), **marks: Any) -> Figure:
    numbered: dict[str, Any] = {"rows": range(len(A)), "columns": range(len(A[0]))}
    return matrix(A, f"{caption} {FROM_0}", axes=axes, **(numbered | marks))


def line_picture(points: Sequence[float], caption: str = CASE, **marks: Any) -> Figure:
    """Points on a line, named by their positions."""
    line = nx.Graph()
    line.add_nodes_from((point, {"pos": (point, 0)}) for point in points)
    line.add_weighted_edges_from((a, b, b - a) for a, b in nx.utils.pairwise(points))
    return network(line, caption, height=130, **marks)


def numbers_picture(table: Sequence[Sequence[float]], caption: str, wrong: Collection[tuple[int, int]] = ()) -> Figure:
    """A table of the dynamic program: a row for each number of cuts, and a column for each site."""

    def draw(box: Box) -> list[Mark]:
        width = min(90, (box.width - 70) / len(table[0]))
        marks: list[Mark] = []
        for j in range(len(table[0])):
            marks.append(Text((box.x + 64 + (j + 0.5) * width, box.y + 16), f"j = {j}", "muted", SMALL))
        for k, row in enumerate(table):
            marks.append(Text((box.x + 56, box.y + 45 + 30 * k), f"k = {k}", "muted", SMALL, "end"))
            for j, entry in enumerate(row):
                cell = Box(box.x + 64 + j * width, box.y + 30 + 30 * k, width, 30)
                marks += [rectangle(cell, stroke="faint"), Text(cell.center, written(entry))]
                if (k, j) in wrong:
                    marks.append(rectangle(cell.inset(2), stroke="alert", width=3, means="wrong entry"))
        return marks

    return Figure(draw, caption, 40 + 30 * len(table))


def misshapen(answer: Sequence[Sequence[float]], right: Sequence[Sequence[float]]) -> Fault | None:
    if differences(answer, right) is not None:
        return None
    return Fault(f"Expected {len(right)} by {len(right[0])}: that many rows, and that many entries in each.")


def not_binary(A: Rows) -> Fault | None:
    if any(entry not in (0, 1) for row in A for entry in row):
        return Fault("Expected only 0s and 1s in the matrix.")
    return None


def not_an_order(rows: list[int], columns: list[int], A: Rows) -> Fault | None:
    if sorted(rows) == list(range(len(A))) and sorted(columns) == list(range(len(A[0]))):
        return None
    return Fault(
        f"Expected the rows first and then the columns, counting from 0: the numbers {list(range(len(A)))} in some "
        f"order, and then {list(range(len(A[0])))} in some order."
    )


def strangers(chosen: Collection[Any], known: Collection[Any], noun: str) -> Fault | None:
    """Each of the chosen must be known, and be there once."""
    seen = set()
    for each in chosen:
        if each not in known:
            return Fault(f"{each!r} is not one of the {noun}, which are {list(known)}.")
        if each in seen:
            return Fault(f"{each!r} is there twice. Expected each of the {noun} at most once.")
        seen.add(each)
    return None
