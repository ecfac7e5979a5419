"""Problems that ask for an example. The student's function takes nothing, and what it returns is always drawn."""

from collections.abc import Callable, Collection, Iterable, Sequence
from string import ascii_uppercase
from typing import Any, NamedTuple

import networkx as nx

from ...basics.verdict import Check, Verdict
from ...drawing.figure import Figure, strip
from ...drawing.figure_network import network
from ...exercises.cases import Rows
from ...exercises.marking import NOT_WRITTEN, Fault, Function, Marking, Task, is_blank, mark

LARGEST = 1000
Arcs = list[tuple[str, str, int]]


class Finding(NamedTuple):
    """Whether an example does what was asked, and why."""

    holds: bool
    text: str
    picture: Figure | None


class Search(NamedTuple):
    form: Any  # of the answer, for `forms.read`
    asks: str  # that form in words, with an example
    judge: Callable[[Any], Finding]


class Unfit(Exception):
    """The example breaks a rule of the problem, so there is nothing to draw."""


def mark_example(search: Search, function: Function) -> Marking:
    if is_blank(function):
        return Marking((Check(False, NOT_WRITTEN),), None)
    findings = []

    def judge(answer: object) -> Fault | None:
        try:
            findings.append(search.judge(answer))
        except Unfit as unfit:
            findings.append(Finding(False, str(unfit), None))
        return None

    verdict = mark(Task(lambda _: [{}], search.form, search.asks, judge, _no_picture), function)
    if is_broken(verdict):
        return verdict
    if not findings:
        return Marking((Check(False, "There is no example to look at."), *verdict.checks[1:]), None)
    holds, text, picture = findings[0]
    heading = "Your example does it." if holds else "Your example does not do it yet."
    return Marking((Check(holds, heading), Check(None, text)), picture)


def _no_picture() -> Figure:
    return Figure(lambda _: [], "", 1)


def is_broken(verdict: Verdict) -> bool:
    """Whether the fault is the checker's own."""
    return verdict.checks[0].text.startswith("Not checked")


def require(condition: object, rule: str) -> None:
    if not condition:
        raise Unfit(rule)


def require_count(things: Collection[Any], least: int, most: int, noun: str) -> None:
    require(least <= len(things) <= most, f"There must be {least} to {most} {noun}, and you have {len(things)}.")


def require_amounts(amounts: Iterable[int], noun: str, least: int = 1) -> None:
    for amount in amounts:
        require(least <= amount <= LARGEST, f"Each {noun} must be from {least} to {LARGEST}, and one is {amount}.")


def require_matrix(A: Rows, most: int) -> None:
    require_count(A, 1, most, "rows")
    require_count(A[0], 1, most, "columns")
    require(all(len(row) == len(A[0]) for row in A), "The rows of a matrix must be equally long.")
    require(all(entry in (0, 1) for row in A for entry in row), "A matrix may hold only 0s and 1s.")


def require_nodes(nodes: Iterable[str], tree: nx.Graph) -> None:
    for node in nodes:
        require(node in tree, f"{node!r} is not a node of your tree. Its nodes are {list(tree)}.")


def require_for_each(amounts: dict[str, int], tree: nx.Graph, noun: str, least: int = 1) -> None:
    require_nodes(amounts, tree)
    for node in tree:
        require(node in amounts, f"{node!r} has no {noun}. Give one for every node.")
    require_amounts(amounts.values(), noun, least)


def tree_from(arcs: Arcs, least: int, most: int) -> nx.Graph:
    """The student's tree, which must have from `least` to `most` nodes."""
    tree = nx.Graph()
    tree.add_weighted_edges_from(arcs)
    require_count(tree, least, most, "nodes")
    require(all(0 < len(node.strip()) <= 12 for node in tree), "Give each node a name of 1 to 12 letters.")
    require(nx.is_connected(tree), "Your arcs do not make a tree: they are in more than one piece.")
    require(len(arcs) == len(tree) - 1, "Your arcs do not make a tree: there is a cycle, or an arc is there twice.")
    require_amounts((length for _, _, length in arcs), "length")
    return tree


def street(lengths: Sequence[int]) -> nx.Graph:
    """A path through A, B, C and so on, drawn in equal steps so that no name is crowded out."""
    require_amounts(lengths, "length")
    path = nx.Graph()
    path.add_nodes_from((ascii_uppercase[k], {"pos": (k, 0)}) for k in range(len(lengths) + 1))
    path.add_weighted_edges_from(zip(ascii_uppercase, ascii_uppercase[1:], lengths))
    return path


def plans_picture(tree: nx.Graph, plans: dict[str, Collection[str]], height: int = 220, **marks: Any) -> Figure:
    """The student's tree with each plan on it, side by side, by its caption."""
    panels = [network(tree, caption, facilities=plan, height=height, **marks) for caption, plan in plans.items()]
    return strip("Your example.", *panels)
