"""The tasks of chapter 3: the two orders, a longest path, and the whole covering solver."""

import random
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import networkx as nx

from .. import plain
from ..basics.matrix import checked_matrix, first_forbidden, permuted
from ..drawing.figure import Figure
from ..drawing.figure_network import network
from ..plain.trees import Distances, PerNode
from .cases import LARGE, Numbers, Rows, exceeds, ladder, large, mixed, same, shuffled, tree_of
from .marking import Case, Fault, Metered, Task
from .pictures import CASE, YOURS, matrix_picture, not_an_order, strangers

TWO_ORDERS = "a pair of lists of numbers, the rows and then the columns, such as ([2, 0, 1], [1, 0])"


def _unsorted(draw: random.Random) -> Iterator[Case]:
    def case(size: int, numbers: Numbers) -> Case:
        _, d = tree_of(size, numbers)
        reach = numbers.each(d, 0, 8)
        clients = shuffled(draw, d)
        sites = draw.sample(list(d), draw.randint(max(1, size - 2), size))
        depth = d[draw.choice(clients)]
        A = [[int(d[client][site] <= reach[site]) for site in sites] for client in clients]
        return {"A": A, "depth": [depth[client] for client in clients]}

    for size, numbers in ladder(draw, range(2, 10), each=25):
        yield case(size, numbers)
    for size in sorted((*LARGE, 80) * 3):
        yield large(f"a tree of {size} nodes", case(size, Numbers(draw)))
    # Two columns that differ only far from the bottom, where a key that is a float or a 64-bit integer has no digits.
    yield large("a long road with a fork", {"A": [[1, 1]] * 72 + [[1, 0]], "depth": [*range(72), 70.5]})


def _order_fault(answer: tuple[list[int], list[int]], A: Rows, depth: list[float], **_: object) -> Fault | None:
    rows, columns = answer
    if fault := not_an_order(rows, columns, A):
        return fault
    ordered = permuted(checked_matrix(A), rows, columns)

    def fault_at(text: str, **marks: Any) -> Fault:
        side = {"depth": [depth[i] for i in rows]}
        entries = [list(row) for row in ordered]
        return Fault(text, matrix_picture(entries, YOURS, rows=rows, columns=columns, side=side, **marks))

    found = first_forbidden(ordered)
    for k, (h, i) in enumerate(pairwise(rows)):
        if depth[h] < depth[i]:
            text = (
                f"Row {h} is at depth {depth[h]}, and comes before row {i} at depth {depth[i]}. The deepest go first."
            )
            return fault_at(text, shaded={"the wrong way round": [k, k + 1]}, forbidden=found)
    if found is None:
        return None
    (h, i), (j, k) = found
    text = (
        f"In your order, the old rows {rows[h]} and {rows[i]} with columns {columns[j]} and {columns[k]} read "
        "[[1, 1], [1, 0]]. Compare two columns from the bottom of the new order: at the first difference, 0 goes left."
    )
    return fault_at(text, forbidden=found)


class Walks(Metered):
    def __init__(self, d: Distances) -> None:
        self._d = d
        self.calls = 0

    def __call__(self, start: str) -> PerNode:
        self.calls += 1
        return dict(self._d[start])

    def __repr__(self) -> str:
        return "(a walk through the tree below)"

    def overuse(self) -> str | None:
        return f"That is right, but it took {self.calls} walks. Two are enough." if self.calls > 2 else None


def _walks(draw: random.Random) -> Iterator[Case]:
    for size, numbers in ladder(draw, range(1, 11), each=10):
        tree, d = tree_of(size, numbers)
        yield {"distances_from": Walks(d), "start": draw.choice(list(d)), "_tree": tree, "_d": d}


def _longest_fault(ends: tuple[str, str], _d: Distances, _tree: nx.Graph, **_: object) -> Fault | None:
    if fault := strangers(set(ends), _d, "nodes"):
        return fault
    a, b = ends
    longest, u, v = max((_d[u][v], u, v) for u in _d for v in _d)
    if _d[a][b] == longest:
        return None
    picture = network(_tree, YOURS, paths={"your path": ends, "a longer one": (u, v)}, height=220)
    return Fault(f"They are {_d[a][b]} apart. But {u} and {v} are {longest} apart.", picture)


def _hung(size: int, numbers: Numbers) -> Case:
    tree, d = tree_of(size, numbers)
    root = numbers.draw.choice(list(d))
    return {"d": d, "root": root, "radius": numbers.each(d, 0, 8), "cost": numbers.each(d, 0, 9), "_tree": tree}


def _depths(draw: random.Random) -> Iterator[Case]:
    for size, numbers in ladder(draw, range(1, 8), each=15):
        case = _hung(size, numbers)
        depth = mixed(draw, case["d"][case["root"]])
        yield {"depth": depth, "radius": case["radius"], "_tree": case["_tree"], "_root": case["root"]}


def _depths_picture(radius: PerNode, _tree: nx.Graph, _root: str, **_: object) -> Figure:
    return network(_tree, CASE, root=_root, data={"radius": radius})


def _tops_fault(
    answer: tuple[list[str], list[str]], depth: PerNode, radius: PerNode, _tree: nx.Graph, _root: str
) -> Fault | None:
    top = {v: depth[v] - radius[v] for v in depth}
    for nodes, noun, word, key in zip(answer, ("clients", "sites"), ("top", "depth"), (top, depth)):
        if sorted(nodes) != sorted(depth):
            return Fault(f"Expected every node once among the {noun}.")
        for first, second in pairwise(nodes):
            if key[first] < key[second]:
                text = (
                    f"Among the {noun}, {first} comes before {second}. But the {word} of {first} is {key[first]}, and "
                    f"that of {second} is {key[second]}, which is deeper."
                )
                if word == "top":
                    text += " A top is depth − radius, even below 0."
                data = {"your place": {v: k + 1 for k, v in enumerate(nodes)}, word: key}
                marked = {"the wrong way round": [[first], [second]]}
                return Fault(text, network(_tree, YOURS, root=_root, data=data, groups=marked))
    return None


def _valleys(draw: random.Random) -> Iterator[Case]:
    for size, numbers in ladder(draw, range(1, 10), each=25):
        yield _hung(size, numbers)
    for size in (*LARGE, *LARGE, 60):
        yield large(f"a tree of {size} nodes", _hung(size, Numbers(draw)))


def _valley_picture(root: str, radius: PerNode, cost: PerNode, _tree: nx.Graph, **_: object) -> Figure:
    return network(_tree, CASE, root=root, data={"radius": radius, "cost": cost})


def _cover_fault(
    answer: tuple[list[str], PerNode], d: Distances, radius: PerNode, cost: PerNode, _tree: nx.Graph, **_: object
) -> Fault | None:
    """A plan and prices prove each other, so no right answer is needed to judge them."""
    plan, prices = answer
    if fault := strangers(plan, d, "sites"):
        return fault
    if sorted(prices) != sorted(d) or min(prices.values()) < 0:
        return Fault("Expected a price of 0 or more for every client.")

    def fault_at(text: str, **marks: Any) -> Fault:
        data = {"radius": radius, "cost": cost}
        return Fault(text, network(_tree, YOURS, data=data, prices=prices, facilities=plan, **marks))

    unserved = [v for v in d if all(d[v][site] > radius[v] for site in plan)]
    if unserved:
        text = f"{unserved[0]} has no open site within its radius. Look at the order, the penalties, and the names."
        return fault_at(text, unserved=unserved)
    for site in d:
        charged = sum(prices[v] for v in d if d[v][site] <= radius[v])
        if exceeds(charged, cost[site]):
            text = f"The clients of {site} are charged {charged}, and it costs {cost[site]}. Is each price its owner's?"
            return fault_at(text, groups={"its jar overflows": [[site]]})
    paid = sum(cost[site] for site in plan)
    if same(paid, sum(prices.values())):
        return None
    return fault_at(
        f"The plan costs {paid}, and the prices add up to {sum(prices.values())}, so they do not prove it best. They "
        "meet when the rows are sorted by tops, the columns by depths, and every penalty is infinite. Then "
        "phase 2 picks the jars."
    )


TASKS = {
    "3A": Task(
        _unsorted,
        tuple[list[int], list[int]],
        TWO_ORDERS,
        _order_fault,
        lambda A, depth: matrix_picture(A, side={"depth": depth}),
        plain.two_sorts,
    ),
    "3B": Task(
        _walks,
        tuple[str, str],
        "a pair of nodes, such as ('Ivy', 'Cob')",
        _longest_fault,
        lambda _tree, **_: network(_tree, CASE, height=220),
        plain.longest_path,
    ),
    "3C": Task(
        _depths,
        tuple[list[str], list[str]],
        "a pair of lists of nodes, the clients and then the sites, such as (['Bay', 'Ash'], ['Ash', 'Bay'])",
        _tops_fault,
        _depths_picture,
        plain.sort_by_tops,
    ),
    "3D": Task(
        _valleys,
        tuple[list[str], dict[str, float]],
        "a list of the open sites and a dict of the prices, such as (['Ash'], {'Ash': 4, 'Bay': 0})",
        _cover_fault,
        _valley_picture,
        plain.cover,
        may_call=("covering_matrix", "sort_by_tops", "raise_prices", "full_jars", "open_columns"),
    ),
}
