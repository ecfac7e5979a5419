"""The tasks of chapter 1: from a story to a matrix, and an audit of prices."""

import random
from collections.abc import Iterator
from typing import Any

import networkx as nx

from .. import plain
from ..drawing.figure import Figure, strip
from ..drawing.figure_matrix import matrix
from ..drawing.figure_network import network
from ..plain.trees import Distances, PerNode
from . import models
from .cases import Rows, any_matrix, differences, ladder, shuffled, tree_of
from .marking import Case, Fault, Task
from .pictures import CASE, YOURS, matrix_picture, misshapen, not_binary, strangers

A_MATRIX = "a list of rows of 0s and 1s, such as [[1, 0], [1, 1]]"


def _maps(draw: random.Random) -> Iterator[Case]:
    for size, numbers in ladder(draw, range(1, 7), each=10):
        tree, d = tree_of(size, numbers)
        yield {"d": d, "radius": numbers.each(d, 0, 8), "_tree": tree}


def _map_picture(_tree: nx.Graph, radius: PerNode, **_: object) -> Figure:
    return network(_tree, CASE, data={"radius": radius}, height=220)


def _matrix_fault(A: Rows, d: Distances, radius: PerNode, _tree: nx.Graph) -> Fault | None:
    right = plain.covering_matrix(d, radius)
    if fault := misshapen(A, right) or not_binary(A):
        return fault
    wrong = differences(A, right)
    if not wrong:
        return None
    i, j = wrong[0]
    client = list(d)[i]
    site = list(d)[j]
    text = (
        f"In the order of `for v in d`, row {i} is {client} and column {j} is {site}. They are {d[client][site]} "
        f"apart, and {client} travels up to {radius[client]}. So expected {right[i][j]} there."
    )
    yours = matrix(A, YOURS, rows=d, columns=d, boxed={"wrong entry": wrong})
    return Fault(text, strip("", _map_picture(_tree, radius), yours))


def _price_lists(draw: random.Random) -> Iterator[Case]:
    for size, numbers in ladder(draw, range(1, 7), each=15):
        A = any_matrix(draw, size)
        yield {"A": A, "cost": numbers.many(len(A[0]), 0, 6), "y": numbers.many(size, 0, 4)}


def _overcharged_fault(sites: list[int], A: Rows, cost: list[float], y: list[float]) -> Fault | None:
    if fault := strangers(sites, range(len(cost)), "sites"):
        return fault
    wrong = sorted(set(sites) ^ set(plain.overcharged(A, cost, y)))
    if not wrong:
        return None
    j = wrong[0]
    charged = [sum(row[k] * price for row, price in zip(A, y)) for k in range(len(cost))]
    verdict = "is not overcharged" if j in sites else "belongs on the list"
    top = {"cost": cost, "charged": charged, "on your list": [k in sites for k in range(len(cost))]}
    clients = [(i, j) for i, row in enumerate(A) if row[j]]
    picture = matrix_picture(A, YOURS, top=top, side={"y": y}, boxed={f"the clients of site {j}": clients})
    return Fault(f"Site {j} costs {cost[j]}, and its clients are charged {charged[j]}. So it {verdict}.", picture)


def _rotas(draw: random.Random) -> Iterator[Case]:
    for size, _ in ladder(draw, range(1, 7), each=25, whole=True):
        lengths = (1, 3, 4, 8, 12, 16, 24)
        shifts = [(draw.randrange(24), draw.choice(lengths)) for _ in range(draw.randint(1, size))]
        edges = {(start + k) % 24 for start, length in shifts for k in (-1, 0, length - 1, length)}
        hours = shuffled(draw, sorted({0, 23, draw.randrange(24), *edges}))[:size]
        yield {"hours": hours, "shifts": shifts}


def _rota_picture(A: Rows, hours: list[int], shifts: list[tuple[int, int]], caption: str, **marks: Any) -> Figure:
    starts, lengths = zip(*shifts)
    return matrix(A, caption, rows=hours, columns=starts, axes=("hour", "start"), top={"length": lengths}, **marks)


def _blank_rota(hours: list[int], shifts: list[tuple[int, int]]) -> Figure:
    return _rota_picture([[0] * len(shifts) for _ in hours], hours, shifts, "The matrix to fill in.")


def _rota_fault(A: Rows, hours: list[int], shifts: list[tuple[int, int]]) -> Fault | None:
    right = models.shift_matrix(hours, shifts)
    if fault := misshapen(A, right) or not_binary(A):
        return Fault(f"{fault.text} The rows are what must be covered, and the columns are what you can pay for.")
    wrong = differences(A, right)
    if not wrong:
        return None
    i, j = wrong[0]
    start, length = shifts[j]
    text = (
        f"The shift {shifts[j]} has {start} as its first hour and {(start + length - 1) % 24} as its last. So expected "
        f"{right[i][j]} in row {i}, which is the hour {hours[i]}, and column {j}."
    )
    return Fault(text, _rota_picture(A, hours, shifts, YOURS, boxed={"wrong entry": wrong}))


TASKS = {
    "1A": Task(_maps, list[list[int]], A_MATRIX, _matrix_fault, _map_picture, plain.covering_matrix),
    "1B": Task(
        _price_lists,
        list[int],
        "a list of the numbers of sites, such as [0, 2]",
        _overcharged_fault,
        lambda A, cost, y: matrix_picture(A, top={"cost": cost}, side={"y": y}),
        plain.overcharged,
    ),
    "1C": Task(_rotas, list[list[int]], A_MATRIX, _rota_fault, _blank_rota, models.shift_matrix),
}
