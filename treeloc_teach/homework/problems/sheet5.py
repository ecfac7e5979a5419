"""Sheet 5, on chapters 9 and 10: a product with a cycle, a third shop that saves more, and laying a cable."""

import random
from collections.abc import Collection, Iterator
from itertools import combinations
from typing import Any

import networkx as nx

from ... import plain
from ...basics.wording import listing
from ...drawing.figure import Figure, strip
from ...drawing.figure_matrix import matrix
from ...drawing.figure_network import network
from ...exercises.cases import Numbers, Rows, ladder, large, mixed, names, same, shuffled, subsets, tree_of
from ...exercises.marking import Case, Fault, Task
from ...exercises.pictures import CASE, FROM_0
from ...plain.trees import PerNode
from ...topics.matrices.api import is_totally_balanced
from .finding import Arcs, Finding, Search, plans_picture, require, require_for_each, require_matrix, tree_from


def _product(answer: tuple[Rows, Rows]) -> Finding:
    needs, has = answer
    require_matrix(needs, 4)
    require_matrix(has, 4)
    tools = len(needs[0])
    require(tools == len(has), f"The first matrix has {tools} columns, so the second must have {tools} rows.")
    can = [[int(any(a and b for a, b in zip(row, column))) for column in zip(*has)] for row in needs]
    matrices = [
        ("The first matrix", needs, ("work", "tool")),
        ("The second matrix", has, ("tool", "machine")),
        ("Their product", can, ("work", "machine")),
    ]
    panels = []
    cyclic = []
    for title, A, axes in matrices:
        balanced = is_totally_balanced(A)
        marks: dict[str, Any] = {"rows": range(len(A)), "columns": range(len(A[0]))}
        if not balanced:
            cyclic.append(title)
            marks["forbidden"] = balanced.witness
        panels.append(matrix(A, f"{title}.", axes=axes, **marks))
    picture = strip(f"Your example. {FROM_0}", *panels)
    if not cyclic:
        return Finding(False, "The product has no cycle of 1s.", picture)
    if cyclic[0] != "Their product":
        return Finding(False, f"{cyclic[0]} has a cycle of 1s itself.", picture)
    return Finding(True, "Both matrices are totally balanced, and their product has a cycle of 1s.", picture)


def _third_shop(answer: tuple[Arcs, dict[str, int]]) -> Finding:
    arcs, demand = answer
    tree = tree_from(arcs, 3, 5)
    require_for_each(demand, tree, "demand")
    d = plain.distances(tree)

    def travel(plan: Collection[str]) -> int:
        return int(sum(demand[v] * min(d[v][site] for site in plan) for v in tree))

    best = [min(combinations(tree, p), key=travel) for p in (1, 2, 3)]
    one, two, three = map(travel, best)
    plans: dict[str, Collection[str]] = {f"With p = {len(plan)}, the travel is {travel(plan)}.": plan for plan in best}
    text = (
        f"The least travel is {one}, {two} and {three}. The second shop saves {one - two}, and the third {two - three}."
    )
    return Finding(two - three > one - two, text, plans_picture(tree, plans, data={"demand": demand}))


def _cables(draw: random.Random) -> Iterator[Case]:
    def case(tree: nx.Graph, root: str, customers: PerNode, budget: int) -> Case:
        children = {v: shuffled(draw, below) for v, below in plain.children_of(tree, root).items()}
        length = {child: tree[v][child]["weight"] for v in children for child in children[v]}
        return {
            "children": mixed(draw, children),
            "root": root,
            "length": mixed(draw, length),
            "customers": mixed(draw, customers),
            "budget": budget,
            "_tree": tree,
        }

    def searched(size: int, numbers: Numbers) -> Case:
        tree, _ = tree_of(size, Numbers(draw), longest=3)
        given = case(tree, draw.choice(list(tree)), numbers.each(tree, 0, 9), draw.randint(0, size + 2))
        parent = {child: v for v, below in given["children"].items() for child in below}
        plans = [
            [given["root"], *joined]
            for joined in subsets(parent)
            if all(parent[v] in (given["root"], *joined) for v in joined)
            and sum(given["length"][v] for v in joined) <= given["budget"]
        ]
        return given | {"_best": max(plans, key=lambda plan: sum(given["customers"][v] for v in plan))}

    def planted(size: int) -> Case:
        """No plan wins more than 5 customers for each km, and the first half of the nodes win just that."""
        nodes = names(draw, size)
        best = nodes[: size // 2]
        tree = nx.Graph()
        customers = {nodes[0]: 0}
        for k in range(1, size):
            parent = nodes[draw.randrange((k + 1) // 2)]
            length = draw.randint(1, 3)
            tree.add_edge(parent, nodes[k], weight=length)
            moved = draw.randint(0, customers[parent]) if nodes[k] in best else 0  # farther out, where greed misses it
            customers[parent] -= moved
            customers[nodes[k]] = 5 * length + moved if nodes[k] in best else 5 * length - 1
        return case(tree, nodes[0], customers, int(tree.subgraph(best).size("weight"))) | {"_best": best}

    for size, numbers in ladder(draw, range(2, 9), each=20):
        yield searched(size, numbers)
    for size in (20, 44):
        yield large(f"a tree of {size} nodes", planted(size)) | {"_lines": size**3 // 2}


def _cable_picture(root: str, customers: PerNode, _tree: nx.Graph, **_: object) -> Figure:
    return network(_tree, CASE, root=root, data={"customers": customers})


def _cable_fault(
    won: float, root: str, customers: PerNode, _tree: nx.Graph, _best: list[str], **_: object
) -> Fault | None:
    best = sum(customers[v] for v in _best)
    if same(won, best):
        return None
    caption = f"A best plan. It wins {best}, and your answer is {won}."
    picture = network(_tree, caption, root=root, data={"customers": customers}, groups={"on the cable": [_best]})
    return Fault(f"Expected {best}, from {listing(_best)}.", picture)


PROBLEMS: dict[str, Task | Search] = {
    "H5A": Search(
        tuple[Rows, Rows], "two matrices, each a list of rows, such as ([[1, 0], [1, 1]], [[0, 1], [1, 0]])", _product
    ),
    "H5B": Search(
        tuple[Arcs, dict[str, int]],
        "the arcs and the demands, such as ([('a', 'b', 2), ('b', 'c', 3)], {'a': 1, 'b': 4, 'c': 2})",
        _third_shop,
    ),
    "H5C": Task(_cables, float, "one number, the most customers, and not the plan", _cable_fault, _cable_picture),
}
