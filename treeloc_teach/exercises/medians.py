"""The tasks of chapter 10: the two halves of the recurrence, the whole dynamic program, and one for a street."""

import random
from collections.abc import Iterator

import networkx as nx

from .. import plain
from ..drawing.figure import Figure, strip
from ..drawing.figure_network import network
from ..plain.medians import Children, Table
from . import models
from .cases import LARGE, Numbers, differences, ladder, large, same, tree_of
from .marking import Case, Fault, Task
from .pictures import CASE, YOURS, line_picture, misshapen, numbers_picture

A_TABLE = "a list of rows of numbers, one row for each number of cuts, such as [[48, 27], [6, 6]]"


def _table(cuts: int, sites: int, numbers: Numbers) -> Table:
    """More cuts never cost more, so each column falls."""
    columns = [sorted(numbers.many(cuts, 0, 30), reverse=True) for _ in range(sites)]
    return [list(row) for row in zip(*columns)]


def _tables(draw: random.Random) -> Iterator[Case]:
    for cuts, numbers in ladder(draw, range(1, 6), each=15):
        yield {"F": _table(cuts, draw.randint(1, 5), numbers)}


def _keep_or_cut_fault(G: Table, F: Table) -> Fault | None:
    right = plain.keep_or_cut(F)
    wrong = differences(G, right)
    if not wrong:
        return misshapen(G, right)
    k, j = wrong[0]
    cut = "With no cut to spend, it must be kept."
    if k > 0:
        cut = f"Cutting it uses up one of the cuts, and the least of F[{k - 1}] is {min(F[k - 1])}."
    text = f"Look at entry [{k}][{j}]. Keeping the arc costs F[{k}][{j}] = {F[k][j]}. {cut} So expected {right[k][j]}."
    return Fault(text, strip("", numbers_picture(F, "F"), numbers_picture(G, YOURS, wrong)))


def _pairs_of_tables(draw: random.Random) -> Iterator[Case]:
    for cuts, numbers in ladder(draw, range(1, 7), each=15):
        sites = draw.randint(1, 3)
        yield {"F": _table(cuts, sites, numbers), "G": _table(cuts, sites, numbers)}


def _pair_picture(F: Table, G: Table, *yours: Figure) -> Figure:
    return strip(YOURS if yours else CASE, numbers_picture(F, "F"), numbers_picture(G, "G"), *yours)


def _share_fault(new: Table, F: Table, G: Table) -> Fault | None:
    right = plain.share_cuts(F, G)
    wrong = differences(new, right)
    if not wrong:
        return misshapen(new, right)
    k, j = wrong[0]
    offers = ", ".join(f"F[{k - h}][{j}] + G[{h}][{j}] = {F[k - h][j] + G[h][j]}" for h in range(k + 1))
    text = f"Entry [{k}][{j}] is the best way to share the cuts: {offers}. So expected {right[k][j]}."
    return Fault(text, _pair_picture(F, G, numbers_picture(new, YOURS, wrong)))


def _branches(draw: random.Random) -> Iterator[Case]:
    def case(size: int, p: int, numbers: Numbers) -> Case:
        tree, d = tree_of(size, numbers)
        root = draw.choice(list(d))
        demand = Numbers(draw).each(d, 0, 4)
        sites = [*d, *d][: draw.randint(1, size + 2)]  # there may be fewer than nodes, or more
        own = {v: [weight * d[v][site] for site in sites] for v, weight in demand.items()}
        return {"children": plain.children_of(tree, root), "own": own, "p": p, "_tree": tree}

    for size, numbers in ladder(draw, range(1, 7), each=15):
        yield case(size, draw.randint(1, 4), numbers)
    for size in LARGE:
        yield large(f"a tree of {size} nodes, with p = 6", case(size, 6, Numbers(draw)))


def _branches_picture(children: Children, _tree: nx.Graph, **_: object) -> Figure:
    return network(_tree, CASE, root=list(children)[-1], height=220)


def _tables_fault(
    tables: dict[str, Table], children: Children, own: dict[str, list[float]], p: int, _tree: nx.Graph, **_: object
) -> Fault | None:
    if sorted(tables) != sorted(children):
        return Fault("Expected a table for every node.")
    for v, right in plain.fill_tables(children, own, p).items():
        wrong = differences(tables[v], right)
        if wrong is None:
            return Fault(
                f"The table of {v} needs a row for each k from 0 to p − 1 = {p - 1}, and a column for each site."
            )
        if wrong:
            k, j = wrong[0]
            how = f"Start from own['{v}'] in every row."
            if children[v]:
                how += f" Then, for each of {children[v]}, keep or cut its arc, and share the cuts with it."
            text = f"The first wrong table is that of {v}. Its entry [{k}][{j}] should be {right[k][j]}. {how}"
            hung = network(_tree, "", root=list(children)[-1], groups={"its table is wrong": [[v]]}, height=220)
            return Fault(text, strip("", hung, numbers_picture(tables[v], YOURS, wrong)))
    return None


def _streets(draw: random.Random) -> Iterator[Case]:
    def case(size: int, p: int, numbers: Numbers) -> Case:
        points = [numbers.one(0, 3)]
        while len(points) < size:
            points.append(points[-1] + numbers.one(1, 6))
        return {"points": points, "demand": Numbers(draw).many(size, 0, 6), "p": p}

    for size, numbers in ladder(draw, range(1, 10), each=15):
        yield case(size, draw.randint(1, 4), numbers)
    for size in (18, 28):
        yield large(f"{size} houses, with p = 8", case(size, 8, Numbers(draw)))


def _street_picture(points: list[float], demand: list[float], p: int) -> Figure:
    return line_picture(points, data={"demand": dict(zip(points, demand))})


def _street_fault(total: float, points: list[float], demand: list[float], p: int, **_: object) -> Fault | None:
    children = {k: [k - 1] if k else [] for k in range(len(points))}
    own = {k: [weight * abs(points[k] - site) for site in points] for k, weight in enumerate(demand)}
    best, sites = plain.median(children, own, p)
    if same(total, best):
        return None
    shops = [points[j] for j in sites]
    caption = f"A best plan. It costs {best}, and your answer is {total}."
    picture = line_picture(points, caption, data={"demand": dict(zip(points, demand))}, facilities=shops, trips=True)
    return Fault(f"Expected {best}, with shops at {shops}.", picture)


TASKS = {
    "10A": Task(
        _tables, list[list[float]], A_TABLE, _keep_or_cut_fault, lambda F: numbers_picture(F, "F"), plain.keep_or_cut
    ),
    "10B": Task(
        _streets,
        float,
        "one number, the total of demand × distance, and not the plan",
        _street_fault,
        _street_picture,
        models.street_median,
    ),
    "10C": Task(_pairs_of_tables, list[list[float]], A_TABLE, _share_fault, _pair_picture, plain.share_cuts),
    "10D": Task(
        _branches,
        dict[str, list[list[float]]],
        "a dict from each node to its table, such as {'Ash': [[0, 6], [0, 6]], 'Bay': [[9, 6], [0, 0]]}",
        _tables_fault,
        _branches_picture,
        plain.fill_tables,
        may_call=("keep_or_cut", "share_cuts"),
    ),
}
