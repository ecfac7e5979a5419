"""Sheet 3, on chapters 5 and 6: equal parts of a depot, huts at the busiest node, and radio channels."""

import random
from collections.abc import Collection, Iterable, Iterator
from fractions import Fraction
from functools import partial
from itertools import combinations
from typing import Any

import networkx as nx

from ... import plain
from ...basics.wording import counted, listing
from ...drawing.figure import Figure, strip
from ...drawing.figure_network import network
from ...exercises.cases import Numbers, ladder, large, shuffled, subsets
from ...exercises.marking import Case, Fault, Task
from ...exercises.pictures import CASE, YOURS, strangers
from ...exercises.subtrees import districts_case
from ...plain.huts import Subtrees
from .finding import (
    Finding,
    Search,
    plans_picture,
    require,
    require_amounts,
    require_count,
    require_nodes,
    street,
    tree_from,
)


def _equal_parts(answer: tuple[list[int], int]) -> Finding:
    lengths, cost = answer
    require_count(lengths, 1, 4, "roads")
    require_amounts([cost], "cost")
    road = street(lengths)
    d = plain.distances(road)
    plans = list(subsets(road, least=1))

    def total(plan: Collection[str], clients: Iterable[str] = road) -> int:
        return int(cost * len(plan) + sum(min(d[v][site] for site in plan) for v in clients))

    best, second, *_ = sorted(plans, key=total)
    if total(best) == total(second):
        picture = plans_picture(road, {"One best plan.": best, "Another.": second}, 130, trips=True)
        return Finding(False, f"There is more than one best plan, at a cost of {total(best)}.", picture)
    # On so few towns, a town with two nearest depots would make a second best plan.
    depot = {v: min(best, key=d[v].__getitem__) for v in road}
    users = list(depot.values())
    share = {v: d[v][depot[v]] + Fraction(cost, users.count(depot[v])) for v in road}
    bill = network(road, "The best plan, and its bill.", facilities=best, data={"share": share}, trips=True, height=130)
    for coalition in subsets(road, least=1):
        own = min(plans, key=lambda plan: total(plan, coalition))
        asked = sum(share[v] for v in coalition)
        alone = total(own, coalition)
        if asked > alone:
            leaving = network(road, "On their own.", facilities=own, groups={"leaves": [coalition]}, height=130)
            picture = strip("Your example.", bill, leaving)
            if len(coalition) == 1:
                return Finding(
                    False, f"{coalition[0]} would leave by itself: it pays {asked}, against {alone}.", picture
                )
            text = f"No town would leave by itself. But {listing(coalition)} pay {asked}, and need only {alone} alone."
            return Finding(True, text, picture)
    return Finding(False, "This bill is stable: no coalition would pay less by leaving.", strip("Your example.", bill))


def _busiest_first(tree: nx.Graph, waiting: list[set[str]]) -> list[str]:
    """The rule's huts, when every tie falls as luckily as it can."""
    if not waiting:
        return []
    count = {v: sum(v in district for district in waiting) for v in tree}
    plans = []
    for v in tree:
        if count[v] == max(count.values()):
            plans.append([v, *_busiest_first(tree, [district for district in waiting if v not in district])])
    return min(plans, key=len)


def _busy_huts(answer: tuple[list[tuple[str, str]], list[list[str]]]) -> Finding:
    arcs, listed = answer
    tree = tree_from([(u, v, 1) for u, v in arcs], 2, 6)
    require_count(listed, 1, 7, "districts")
    districts: list[set[str]] = []
    for nodes in listed:
        require_nodes(nodes, tree)
        require(nodes and nx.is_connected(tree.subgraph(nodes)), f"The district {nodes} is not in one piece.")
        require(set(nodes) not in districts, f"The district {nodes} is there twice.")
        districts.append(set(nodes))
    huts = _busiest_first(tree, districts)
    best = next(plan for plan in subsets(tree) if all(district.intersection(plan) for district in districts))
    plans: dict[str, Collection[str]] = {f"The rule builds {len(huts)}.": huts, f"The fewest is {len(best)}.": best}
    count = {v: sum(v in district for district in districts) for v in tree}
    picture = plans_picture(tree, plans, data={"districts": count}, lengths=False)
    if len(huts) == len(best):
        return Finding(False, f"The rule can build at {listing(huts)}, and no plan has fewer huts.", picture)
    text = f"However the ties fall, the rule builds at least {len(huts)} huts. Yet {len(best)} are enough."
    return Finding(True, text, picture)


def _forests(draw: random.Random) -> Iterator[Case]:
    case = partial(districts_case, most_steps=4)

    def chain(size: int) -> Case:
        """Each arc of a tree is a district. A rule that works from two ends at once can clash where they meet."""
        plain_case = case(size, 0, Numbers(draw))
        arcs = shuffled(draw, plain_case["_tree"].edges)
        return plain_case | {"subtrees": {f"T{k}": shuffled(draw, arc) for k, arc in enumerate(arcs, 1)}}

    for size, numbers in ladder(draw, range(2, 10), each=20):
        yield case(size, draw.randint(1, min(6, size)), numbers)
    for size in sorted((5, 6, 7, 8, 9) * 20):
        yield chain(size)
    for size in sorted((20, 40) * 10):
        what = f"{2 * size} subtrees of a tree of {size} nodes"
        yield large(what, case(size, 2 * size, Numbers(draw))) | {"_lines": 3 * size * size}


def _panels(caption: str, titles: dict[str, str], subtrees: Subtrees, tree: nx.Graph, **marks: Any) -> Figure:
    panels = [
        network(tree, title, groups={"the district": [subtrees[name]]}, lengths=False, height=220, **marks)
        for name, title in titles.items()
    ]
    return strip(caption, *panels, columns=3)


def _forest_picture(subtrees: Subtrees, _tree: nx.Graph, _root: str, **_: object) -> Figure:
    return _panels(CASE, {name: name for name in subtrees}, subtrees, _tree, root=_root)


def _channels_fault(
    answer: tuple[dict[str, int], str], subtrees: Subtrees, _tree: nx.Graph, _root: str, **_: object
) -> Fault | None:
    """Channels and a node prove each other, if the node lies in one district for each channel."""
    channel, node = answer
    if fault := strangers(channel, subtrees, "districts") or strangers([node], _tree, "nodes"):
        return fault
    if missing := [name for name in subtrees if name not in channel]:
        return Fault(f"{missing[0]} has no channel.")

    def fault_at(text: str, shown: Iterable[str], **marks: Any) -> Fault:
        titles = {name: f"{name} has channel {channel[name]}." for name in shown}
        return Fault(text, _panels(YOURS, titles, subtrees, _tree, root=_root, **marks))

    for first, second in combinations(subtrees, 2):
        shared = [v for v in subtrees[first] if v in subtrees[second]]
        if shared and channel[first] == channel[second]:
            text = f"{first} and {second} meet at {shared[0]}, and both have channel {channel[first]}."
            return fault_at(text, [first, second], letters={"clash": shared[0]})
    used = len(set(channel.values()))
    count = {v: sum(v in nodes for nodes in subtrees.values()) for v in _tree}
    if count[node] == used:
        return None
    text = f"You use {counted(used, 'channel')}, but {node} lies in only {counted(count[node], 'district')}."
    advice = "Here, another node would prove your number." if used in count.values() else "Fewer channels would do."
    return fault_at(f"{text} {advice}", subtrees, letters={"proof": node})


PROBLEMS: dict[str, Task | Search] = {
    "H3A": Search(
        tuple[list[int], int], "a list of whole lengths and one whole cost, such as ([2, 3], 4)", _equal_parts
    ),
    "H3B": Search(
        tuple[list[tuple[str, str]], list[list[str]]],
        "the arcs and the districts, such as ([('a', 'b'), ('b', 'c')], [['a'], ['a', 'b']])",
        _busy_huts,
    ),
    "H3C": Task(
        _forests,
        tuple[dict[str, int], str],
        "a dict of channels and then a node, such as ({'T1': 1, 'T2': 2}, 'Bay')",
        _channels_fault,
        _forest_picture,
        may_call=("intersection_graph",),
    ),
}
