"""What tasks are tried on. Nothing comes in a helpful order, and the numbers have ties, zeros, fractions and giants."""

import math
import random
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations, product
from typing import Any, NamedTuple, TypeAlias, TypeVar

import networkx as nx

from .. import plain
from .marking import Case

T = TypeVar("T")
K = TypeVar("K")
Rows: TypeAlias = list[list[int]]
NAMES = ["Ash", "Ashby", "Bay", "Cob", "Dun", "Elm", "Fen", "Gap", "Hay", "Ivy", "Oak", "Yew"]
# Brute force fails on the first size by running too many lines. On the second it might fill the memory in one line.
LARGE = (18, 40)


class Numbers(NamedTuple):
    """The kind of numbers in one case. Eighths are exact as floats, so a right answer meets no rounding."""

    draw: random.Random
    unit: float = 1

    def one(self, low: int, high: int) -> Any:
        if self.unit < 1:
            low = 8 * low - 7 if low > 0 else 8 * low
            amount = self.draw.randint(low, 8 * high) / 8
            return int(amount) if amount.is_integer() else amount
        return self.draw.randint(low, high) * self.unit

    def many(self, count: int, low: int, high: int) -> list[Any]:
        if self.unit < 1 and self.draw.random() < 0.3:  # one list may be whole while another is not
            return Numbers(self.draw).many(count, low, high)
        return [self.one(low, high) for _ in range(count)]

    def each(self, keys: Iterable[K], low: int, high: int) -> dict[K, Any]:
        return {key: self.one(low, high) for key in shuffled(self.draw, keys)}


def ladder(draw: random.Random, sizes: Iterable[int], each: int, whole: bool = False) -> Iterator[tuple[int, Numbers]]:
    """Each size with small whole numbers, and then with fractions, and with numbers beyond any "big enough"."""
    sizes = list(sizes)
    for size, _ in product(sizes, range(each)):
        yield size, Numbers(draw)
    if not whole:
        for unit, size, _ in product((0.125, 10**10), sizes, range(max(2, each // 5))):
            yield size, Numbers(draw, unit)


def large(what: str, case: Case) -> Case:
    return case | {"_large": what}


def shuffled(draw: random.Random, things: Iterable[T]) -> list[T]:
    listed = list(things)
    return draw.sample(listed, len(listed))


def mixed(draw: random.Random, mapping: Mapping[K, T]) -> dict[K, T]:
    return dict(shuffled(draw, mapping.items()))


def names(draw: random.Random, count: int) -> list[str]:
    return draw.sample(NAMES if count <= len(NAMES) else [f"v{k}" for k in range(count)], count)


def tree_of(size: int, numbers: Numbers, longest: int = 5) -> tuple[nx.Graph, plain.trees.Distances]:
    """A tree, bushy or stringy, and its distances."""
    draw = numbers.draw
    nodes = names(draw, size)
    reach = draw.choice((2, size))  # how far back a node's parent may be
    tree = nx.empty_graph(shuffled(draw, nodes))
    for k in range(1, size):
        tree.add_edge(nodes[k], draw.choice(nodes[max(0, k - reach) : k]), weight=numbers.one(1, longest))
    return tree, {v: mixed(draw, far) for v, far in plain.distances(tree).items()}


def any_matrix(draw: random.Random, height: int, width: int | None = None) -> Rows:
    width = width or max(1, height + draw.randint(-1, 1))
    density = draw.choice((0.3, 0.5, 0.7))
    return [[int(draw.random() < density) for _ in range(width)] for _ in range(height)]


def greedy_matrix(draw: random.Random, size: int) -> Rows:
    """In standard greedy form: some neighborhoods of a tree and some of its sites, sorted by tops and depths."""
    _, d = tree_of(size + 1, Numbers(draw), longest=3)
    depth = next(iter(d.values()))
    zones = [(draw.choice(list(d)), draw.randint(0, 6)) for _ in range(size)]
    zones.sort(key=lambda zone: zone[1] - depth[zone[0]])
    sites = sorted(draw.sample(list(d), max(1, size + draw.randint(-1, 1))), key=lambda site: -depth[site])
    return [[int(d[client][site] <= radius) for site in sites] for client, radius in zones]


def subsets(things: Iterable[T], least: int = 0) -> Iterator[tuple[T, ...]]:
    """Smallest first."""
    listed = list(things)
    return (chosen for size in range(least, len(listed) + 1) for chosen in combinations(listed, size))


def same(first: float, second: float) -> bool:
    """Equal, but for the rounding of floats."""
    return math.isclose(first, second, rel_tol=1e-12, abs_tol=1e-7)


def exceeds(first: float, second: float) -> bool:
    return first > second and not same(first, second)


def differences(answer: Sequence[Sequence[float]], right: Sequence[Sequence[float]]) -> list[tuple[int, int]] | None:
    """The cells in which two tables differ, or None if they have different shapes."""
    if [len(row) for row in answer] != [len(row) for row in right]:
        return None
    return [(i, j) for i, row in enumerate(right) for j, entry in enumerate(row) if not same(answer[i][j], entry)]
