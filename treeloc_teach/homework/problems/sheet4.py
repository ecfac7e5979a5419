"""Sheet 4, on chapters 7 and 8: the farthest village, the middles of jobs, and school districts."""

import random
from collections.abc import Collection, Iterable, Iterator
from itertools import combinations, pairwise

import networkx as nx

from ... import plain
from ...basics.wording import counted, listing
from ...drawing.figure import Figure
from ...drawing.figure_network import network
from ...exercises.cases import Numbers, ladder, large, mixed, shuffled, tree_of
from ...exercises.marking import Case, Fault, Task
from ...exercises.pictures import CASE
from .finding import Arcs, Finding, Search, plans_picture, require, require_nodes, tree_from

Pairs = list[tuple[str, str]]
People = dict[str, int]
MILLION = 10**6


def _farthest_village(arcs: Arcs) -> Finding:
    tree = tree_from(arcs, 3, 7)
    d = plain.distances(tree)

    def radius(plan: Collection[str]) -> int:
        return int(max(min(d[v][site] for site in plan) for v in tree))

    tried = [(first, second) for first in tree for second in tree if d[first][second] == radius([first])]
    luckiest = min(tried, key=radius)
    best = min(combinations(tree, 2), key=radius)
    plans: dict[str, Collection[str]] = {
        f"The rule at its best: radius {radius(luckiest)}.": luckiest,
        f"A best plan: radius {radius(best)}.": best,
    }
    text = (
        f"The rule does best from {luckiest[0]}. It adds {luckiest[1]}, for a radius of {radius(luckiest)}. "
        f"Stations at {listing(best)} have a radius of {radius(best)}"
    )
    picture = plans_picture(tree, plans, trips=True)
    if radius(luckiest) < 2 * radius(best):
        return Finding(False, f"{text}, and the rule's must be at least twice that.", picture)
    return Finding(True, f"{text}.", picture)


def _middles(answer: tuple[Arcs, Pairs]) -> Finding:
    arcs, jobs = answer
    tree = tree_from(arcs, 2, 5)
    require(len(jobs) == 2, f"There must be 2 jobs, and you have {len(jobs)}.")
    require_nodes([end for job in jobs for end in job], tree)
    d = plain.distances(tree)

    def to_middles(x: str) -> float:
        return float(max(max(d[x][a], d[x][b]) - d[a][b] / 2 for a, b in jobs))

    def detour(x: str) -> int:
        return int(max(plain.detour(d, job, x) for job in jobs))

    luckiest = min(tree, key=lambda x: (to_middles(x), detour(x)))
    best = min(tree, key=detour)
    plans: dict[str, Collection[str]] = {
        f"The rule's depot: detour {detour(luckiest)}.": [luckiest],
        f"A best depot: detour {detour(best)}.": [best],
    }
    picture = plans_picture(tree, plans, paths={f"job {k}": job for k, job in enumerate(jobs, 1)})
    text = (
        f"The rule can choose {luckiest}, which is within {to_middles(luckiest):g} of both middles. "
        f"Its largest detour is {detour(luckiest)}"
    )
    if detour(luckiest) == detour(best):
        return Finding(False, f"{text}, and no node does better.", picture)
    return Finding(True, f"{text}, and that of {best} is only {detour(best)}.", picture)


def _pieces(tree: nx.Graph, cuts: Iterable[tuple[str, str]]) -> list[list[str]]:
    rest = nx.Graph(tree.edges)
    rest.remove_edges_from(cuts)
    return sorted(sorted(piece) for piece in nx.connected_components(rest))


def _largest(tree: nx.Graph, cuts: Iterable[tuple[str, str]], pupils: People) -> int:
    return max(sum(pupils[v] for v in piece) for piece in _pieces(tree, cuts))


def _valleys(draw: random.Random) -> Iterator[Case]:
    def case(tree: nx.Graph, pupils: People, k: int, best: int) -> Case:
        root = draw.choice(list(tree))
        arcs = [(child, parent) for parent, child in reversed(list(nx.bfs_edges(tree, root)))]
        return {"arcs": arcs, "pupils": mixed(draw, pupils), "k": k, "_tree": tree, "_best": best}

    def searched(size: int, least: int, most: int) -> Case:
        tree, _ = tree_of(size, Numbers(draw), longest=1)
        pupils = Numbers(draw).each(tree, least, most)
        k = draw.randint(1, min(4, size))
        return case(tree, pupils, k, min(_largest(tree, cuts, pupils) for cuts in combinations(tree.edges, k - 1)))

    def planted(size: int, k: int) -> Case:
        """Some k districts have exactly a million each, and no plan can beat the average."""
        tree, _ = tree_of(size, Numbers(draw), longest=1)
        pupils: People = {}
        for piece in _pieces(tree, draw.sample(list(tree.edges), k - 1)):
            fences = [0, *sorted(draw.sample(range(MILLION), len(piece) - 1)), MILLION]
            pupils |= {v: high - low for v, (low, high) in zip(shuffled(draw, piece), pairwise(fences))}
        return case(tree, pupils, k, MILLION)

    for size, _ in ladder(draw, range(2, 9), each=25, whole=True):
        yield searched(size, 0, 9)
    for _ in range(4):
        yield large("8 villages, with up to a million pupils in each", searched(8, 1, MILLION)) | {"_lines": 2000}
    for size in (30, 40, 40):
        yield large(f"a tree of {size} nodes, with k = 9", planted(size, 9)) | {"_lines": 250 * size}


def _valley_picture(arcs: Pairs, pupils: People, _tree: nx.Graph, **_: object) -> Figure:
    return network(_tree, CASE, root=arcs[-1][1], data={"pupils": pupils}, lengths=False)


def _districts_fault(
    cuts: Pairs, arcs: Pairs, pupils: People, k: int, _tree: nx.Graph, _best: int, **_: object
) -> Fault | None:
    for cut in cuts:
        if not _tree.has_edge(*cut):
            return Fault(f"{cut} is not one of the arcs.")
    pieces = _pieces(_tree, cuts)
    largest = max(pieces, key=lambda piece: sum(pupils[v] for v in piece))
    size = sum(pupils[v] for v in largest)
    if len(pieces) > k:
        text = f"That makes {counted(len(pieces), 'district')}, and at most {k} may be made."
    elif size > _best:
        text = f"Your largest district, with {listing(largest)}, has {size} pupils. It can be done with {_best}."
    else:
        return None
    groups = {"one of your districts": pieces}
    picture = network(
        _tree,
        f"Your answer. Its largest district has {size} pupils.",
        root=arcs[-1][1],
        data={"pupils": pupils},
        groups=groups,
        lengths=False,
    )
    return Fault(text, picture)


PROBLEMS: dict[str, Task | Search] = {
    "H4A": Search(Arcs, "a list of arcs with whole lengths, such as [('a', 'b', 2), ('b', 'c', 3)]", _farthest_village),
    "H4B": Search(
        tuple[Arcs, Pairs],
        "the arcs and two jobs, such as ([('a', 'b', 2), ('b', 'c', 4)], [('a', 'b'), ('b', 'c')])",
        _middles,
    ),
    "H4C": Task(
        _valleys,
        Pairs,
        "a list of the arcs to cut, such as [('Cob', 'Bay')], and not a number of pupils",
        _districts_fault,
        _valley_picture,
        may_call=("smallest",),
    ),
}
