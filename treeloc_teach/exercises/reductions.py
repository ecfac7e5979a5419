"""The tasks of chapter 8: a detour, and three reductions from vertex cover."""

import math
import random
from collections.abc import Callable, Collection, Iterator
from itertools import combinations
from typing import Any

import networkx as nx

from .. import plain
from ..drawing.figure import Figure, strip
from ..drawing.figure_matrix import matrix
from ..drawing.figure_network import network
from ..plain.trees import Distances
from . import models
from .cases import Rows, ladder, large, names, same, shuffled, subsets, tree_of
from .marking import Case, Fault, Function, Task
from .pictures import CASE, YOURS, not_binary

Arcs = list[tuple[Any, Any]]
Star = tuple[dict[Any, float], Arcs, float]
STAR_FORM = tuple[dict[object, float], list[tuple[object, object]], float]
A_STAR = "a triple (cost, jobs, budget), such as ({'hub': 3, 'a': 1, 'b': 1}, [('a', 'b')], 1)"


def _trips(draw: random.Random) -> Iterator[Case]:
    for size, numbers in ladder(draw, range(2, 9), each=12):
        tree, d = tree_of(size, numbers)
        yield {"d": d, "job": tuple(draw.choices(list(d), k=2)), "depot": draw.choice(list(d)), "_tree": tree}


def _trip_picture(job: tuple[str, str], depot: str, _tree: nx.Graph, **_: object) -> Figure:
    return network(_tree, CASE, paths={"the job's path": job}, facilities=[depot], height=220)


def _detour_fault(detour: float, d: Distances, job: tuple[str, str], depot: str, _tree: nx.Graph) -> Fault | None:
    joins = min(nx.shortest_path(_tree, *job), key=lambda v: d[depot][v])
    if same(detour, d[depot][joins]):
        return None
    paths = {"the job's path": job, f"the detour, which you make {detour}": (depot, joins)}
    picture = network(_tree, YOURS, paths=paths, facilities=[depot], height=220)
    return Fault(f"The way from {depot} joins the path at {joins}. So expected {d[depot][joins]}.", picture)


def _graph(draw: random.Random, size: int, count: int) -> Case:
    """It has size // 2 arcs with no end in common, so no vertex cover is smaller than that."""
    nodes = names(draw, size)
    apart = list(zip(nodes[::2], nodes[1::2]))
    others = [pair for pair in shuffled(draw, combinations(nodes, 2)) if pair not in apart]
    return {"nodes": shuffled(draw, nodes), "arcs": shuffled(draw, apart + others[:count])}


def _graphs(draw: random.Random) -> Iterator[Case]:
    for size, _ in ladder(draw, range(2, 6), each=12, whole=True):
        nodes = names(draw, size)
        pairs = shuffled(draw, combinations(nodes, 2))
        yield {"nodes": shuffled(draw, nodes), "arcs": pairs[: draw.randint(1, min(7, len(pairs)))]}
    for size in (22, 60):
        yield large(f"a graph of {size} nodes", _graph(draw, size, 2 * size))


def _questions(draw: random.Random) -> Iterator[Case]:
    for case in _graphs(draw):
        count = len(case["nodes"])
        for k in [count // 2 - 1] if "_large" in case else range(count + 1):
            yield {"nodes": case["nodes"], "arcs": case["arcs"], "k": k} | case


def _is_cover(chosen: Collection[str], arcs: Arcs) -> bool:
    return all(u in chosen or v in chosen for u, v in arcs)


def _least_cover(nodes: list[str], arcs: Arcs) -> list[str]:
    return list(next(C for C in subsets(nodes) if _is_cover(C, arcs)))


def _graph_picture(
    nodes: list[str], arcs: Arcs, caption: str = CASE, chosen: Collection[Any] = (), **_: object
) -> Figure:
    graph = nx.empty_graph(nodes)
    graph.add_edges_from(arcs)
    return network(graph, caption, facilities=chosen, lengths=False, height=220)


def _star_fault(
    star: Star,
    nodes: list[str],
    arcs: Arcs,
    k: int,
    _ask: Callable[..., Any],
    _forth: Function,
    _back: Function,
    **case: Any,
) -> Fault | None:
    cost, jobs, budget = star
    if "hub" not in cost or any(end not in cost for job in jobs for end in job):
        return Fault("Expected a cost for 'hub' and for each tip, and jobs between tips that have a cost.")
    if "_large" in case:  # its answer is no, and it is judged by its hub alone
        small_cost, _, small_budget = _ask(_forth, [["Ash", "Bay"], [("Ash", "Bay")], 1], STAR_FORM, A_STAR)
        is_constant = cost["hub"] == small_cost.get("hub") != math.inf and budget > small_budget
        if cost["hub"] <= budget or is_constant:
            return Fault(
                f"The hub costs {cost['hub']}, however large the graph is. Once k gets that far, one depot at the hub "
                "is affordable and leaves no detour, so a no becomes a yes. No fixed number is big enough."
            )
        tips = list(dict.fromkeys(end for job in jobs for end in job))
        found = _ask(_back, [list(nodes), tips], list[object], "a list of nodes from the way back")
        if not _is_cover(found, arcs):
            return Fault(f"With a depot at every job's ends, the way back gives {found}, which is no vertex cover.")
        return None
    if len(cost) > len(nodes) + len(arcs) + 1:
        return Fault("Expected a smaller star. One tip for each node is enough.")
    paths = [{a} if a == b else {a, "hub", b} for a, b in jobs]
    plans = [X for X in subsets(cost) if sum(cost[v] for v in X) <= budget and all(path & set(X) for path in paths)]
    cover = _least_cover(nodes, arcs)

    def fault_at(text: str, chosen: Collection[str], depots: Collection[Any]) -> Fault:
        drawn = nx.star_graph(["hub", *(tip for tip in cost if tip != "hub")])
        yours = network(
            drawn, f"Your star, with a budget of {budget}.", data={"cost": cost}, facilities=depots, lengths=False
        )
        return Fault(text, strip("", _graph_picture(nodes, arcs, f"The graph, with k = {k}.", chosen), yours))

    if len(cover) <= k and not plans:
        text = f"Yes must become yes. {cover} is a vertex cover, but your star has no affordable plan without a detour."
        return fault_at(text, cover, ())
    if len(cover) > k and plans:
        text = (
            f"No must become no. No vertex cover is that small, but {list(plans[0])} is affordable and has no detour."
        )
        return fault_at(text, (), plans[0])
    for plan in plans:
        found = _ask(_back, [list(nodes), list(plan)], list[object], "a list of nodes from the way back")
        if not (set(found) <= set(nodes) and len(set(found)) <= k and _is_cover(found, arcs)):
            text = f"The way back turns the depots {list(plan)} into {found}. Expected a vertex cover of at most {k}."
            if "hub" in plan:
                text += " Should the hub be affordable at all?"
            return fault_at(text, [v for v in nodes if v in found], plan)
    return None


def _covering_fault(A: Rows, nodes: list[str], arcs: Arcs, **_: object) -> Fault | None:
    """The two have the same covers if every row has both ends of some arc, and every arc has a row within its ends."""
    if not A or any(len(row) != len(nodes) for row in A):
        return Fault(f"Expected some rows, each with an entry for each of the {len(nodes)} nodes.")
    if fault := not_binary(A):
        return fault
    rows = [{v for v, entry in zip(nodes, row) if entry} for row in A]

    def fault_at(text: str, chosen: list[str], **marks: Any) -> Fault:
        yours = matrix(A, YOURS, columns=nodes, axes=("row", "node"), opened=list(map(nodes.index, chosen)), **marks)
        return Fault(text, strip("", _graph_picture(nodes, arcs, "The same nodes, in the graph.", chosen), yours))

    for i, row in enumerate(rows):
        others = [v for v in nodes if v not in row]
        if _is_cover(others, arcs):
            text = f"{others} is a vertex cover, but those columns leave a row of yours uncovered."
            return fault_at(text, others, shaded={"uncovered": [i]})
    for arc in arcs:
        if not any(row <= set(arc) for row in rows):
            others = [v for v in nodes if v not in arc]
            return fault_at(f"The columns {others} cover all your rows, but miss the arc {arc}.", others)
    return None


def _connected_graphs(draw: random.Random) -> Iterator[Case]:
    for case in _graphs(draw):
        if nx.is_connected(nx.compose(nx.empty_graph(case["nodes"]), nx.Graph(case["arcs"]))) or "_large" in case:
            yield case
    for ring in (nx.cycle_graph(6), nx.path_graph(6), nx.complete_bipartite_graph(2, 4), nx.wheel_graph(6)):
        named = nx.relabel_nodes(ring, dict(enumerate(names(draw, 6))))
        yield {"nodes": list(named), "arcs": list(named.edges)}
    nodes = names(draw, 12)  # a name that joins the numbers 1 and 10 may clash with one that joins 11 and 0
    yield {"nodes": nodes, "arcs": [*((nodes[1], v) for v in nodes if v != nodes[1]), (nodes[11], nodes[0])]}


def _villages_fault(roads: Arcs, nodes: list[str], arcs: Arcs, **case: object) -> Fault | None:
    if "_large" in case:  # it is there to stop a search for the vertex cover itself
        return None
    villages = nx.Graph(roads)
    if not set(nodes) <= set(villages) or len(villages) > len(nodes) + 2 * len(arcs):
        return Fault("Expected roads that reach every node of the graph, and at most two new villages for each arc.")
    cover = _least_cover(nodes, arcs)
    for plan in subsets(villages):
        if len(plan) > len(cover):
            break
        if nx.is_dominating_set(villages, plan) and (len(plan) < len(cover) or _is_odd_plan(plan, nodes, arcs)):
            text = (
                f"Clinics at {list(plan)} serve all your villages. But that is no vertex cover: the least is {cover}."
            )
            return Fault(text, _graph_picture(list(villages), roads, YOURS, plan))
    if not nx.is_dominating_set(villages, cover):
        unserved = next(v for v in villages if v not in cover and not set(villages[v]) & set(cover))
        text = f"{cover} is a least vertex cover, but clinics there leave the village {unserved!r} unserved."
        return Fault(text, _graph_picture(list(villages), roads, YOURS, cover))
    return None


def _is_odd_plan(plan: Collection[Any], nodes: list[str], arcs: Arcs) -> bool:
    """It has only the graph's own nodes, and yet is no vertex cover."""
    return set(plan) <= set(nodes) and not _is_cover(plan, arcs)


TASKS = {
    "8A": Task(_trips, float, "one number, such as 5", _detour_fault, _trip_picture, plain.detour),
    "8B": Task(_questions, STAR_FORM, A_STAR, _star_fault, _graph_picture, plain.to_star),
    "8C": Task(
        _graphs,
        list[list[int]],
        "a list of rows of 0s and 1s, such as [[1, 1, 0], [0, 1, 1]]",
        _covering_fault,
        _graph_picture,
        models.as_covering,
    ),
    "8D": Task(
        _connected_graphs,
        list[tuple[object, object]],
        "a list of roads, each a pair of villages, such as [('Ash', 'Bay'), ('Bay', 'new')]",
        _villages_fault,
        _graph_picture,
        models.as_villages,
    ),
}
