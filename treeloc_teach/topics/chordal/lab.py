"""Subtrees of a tree beside their intersection graph: edit them, and step through the elimination."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any

import networkx as nx

from ... import examples
from ...basics.copying import checked_network
from ...basics.errors import InputError
from ...basics.network import Network, Node
from ...basics.wording import counted, name
from ...drawing.network_view import NetworkView
from ...drawing.scene import Box, Key, Scene, Target
from ...widgets import code
from ...widgets.controls import Choice, Stepper, not_an_edit
from ...widgets.graph_editing import editable
from ...widgets.lab import Lab, View
from .picture import chordal_marks, elimination_marks, elimination_story
from .picture_steps import GRAPH_BOX, TREE_BOX, colour_rings, hut_marks, intersection_graph
from .problem import CliqueCover
from .solve import chordality, solve_clique_cover


@dataclass(frozen=True)
class State:
    network: Network  # children before parents, so that a subtree's top is its last node
    members: Mapping[Any, frozenset[Node]]
    active: str = not_an_edit("T2")
    step: int = not_an_edit(0)

    def top(self, subtree: Node) -> Node:
        return max(self.members[subtree], key=self.network.index.__getitem__)

    def graph(self) -> Network:
        return intersection_graph(self.members, sorted(self.members, key=lambda t: self.network.index[self.top(t)]))


def subtrees() -> Lab[State]:
    """Edit subtrees of a tree beside their intersection graph, and step through the cover by cliques.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", Example 6.4. Notebook 6.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.subtrees().solution.independent_set
    ('T1', 'T4')
    """
    tree, members = examples.example_6_4()

    def arcs_of_a_cycle(size: int) -> State:
        cycle = nx.cycle_graph([f"v{k + 1}" for k in range(size)])
        pairs = {f"T{k + 1}": frozenset({f"v{k + 1}", f"v{(k + 1) % size + 1}"}) for k in range(size)}
        return State(editable(cycle), pairs)

    presets = {
        "Example 6.4": State(checked_network(tree), {title: frozenset(nodes) for title, nodes in members.items()}),
        "A triangle: Helly fails": arcs_of_a_cycle(3),
        "A 5-cycle: the equality fails": arcs_of_a_cycle(5),
    }
    edit = Choice[State](
        "Edit", lambda s: [(t, t) for t in s.members], lambda s: s.active, lambda s, t: replace(s, active=t)
    )
    prompt = "Press Next to place the huts. To reshape a subtree, choose it, and then click nodes of the tree."
    stepper = Stepper(lambda s: len(solve_clique_cover(s.graph()).steps) + 1 if s.network.is_tree else 0)
    return Lab(prompt, presets, _view, [[edit], [stepper]], {"node": _click, "subtree": _click})


def _click(state: State, key: Key) -> State:
    if key[0] == "subtree":
        return replace(state, active=str(key[1]))
    network = state.network
    v = state.network.nodes[int(key[1])]
    nodes = state.members[state.active]
    if v not in nodes:
        nearest = next(u for u, _, _ in network.outwards([v]) if u in nodes)
        nodes = nodes.union(network.path(v, nearest))
    elif len(nodes) > 1 and nx.is_connected(network.graph.subgraph(nodes - {v})):
        nodes = nodes - {v}
    else:
        raise InputError(
            f"{state.active} must stay in one piece, so it cannot lose {name(v)}. Shrink it from its tips."
        )
    return replace(state, members={**state.members, state.active: nodes})


def _view(state: State) -> View:
    graph = state.graph()
    is_tree = state.network.is_tree
    verdict = chordality(graph)
    cover = solve_clique_cover(graph) if verdict else None
    done = cover.steps[: state.step] if cover and is_tree else ()
    tops = {t: state.top(t) for t in state.members if is_tree}
    left = NetworkView(state.network, TREE_BOX, margin=34)
    right = NetworkView(graph, GRAPH_BOX, margin=6)
    marks = [*hut_marks(left, state.members, tops, done), *left.targets()]
    graph_marks = elimination_marks(right, done) if verdict else chordal_marks(right, verdict)
    marks += [mark for mark in graph_marks if not getattr(mark, "lit_by", None)]
    marks += colour_rings(right, state.members)
    marks.append(replace(right.ring(state.active, "ink", "being reshaped"), dashed=True))
    marks += [Target(Box.around(at, 38, 38).corners, ("subtree", str(t)), f"Edit {t}") for t, at in right.at.items()]
    story, needed = (_story(state, cover), len(done)) if cover and is_tree else _cycle_story(state, graph)
    scene = Scene(marks, story, not verdict, result=("Huts:", str(needed)), splits=(GRAPH_BOX.x - 10,))
    return View(scene, cover, lambda: _script(state, graph))


def _script(state: State, graph: Network) -> str:
    """The huts, if there is a tree to hang, and the cover of the graph."""
    cliques = code.graph_script(graph, "clique_cover")
    if not state.network.is_tree:
        return cliques
    nodes = state.network.nodes
    depth = state.network.distances(nodes[-1])
    members = {title: [v for v in nodes if v in own] for title, own in state.members.items()}
    imports, _, on_graph = cliques.partition("\n\n")
    return (
        f"{imports}\nfrom treeloc_teach import plain\n\n"
        f"depth = {code.literal(dict(depth))}\nsubtrees = {code.literal(members)}\n"
        'huts, witnesses = plain.fewest_huts(depth, subtrees)\nprint("Huts:", huts, "Witnesses:", witnesses)\n\n'
        f"# The same, on the intersection graph\n{on_graph}"
    )


def _story(state: State, cover: CliqueCover) -> str:
    if state.step == 0:
        order = ", ".join(f"{t} ({state.top(t)})" for t in cover.graph.nodes)
        return f"The subtrees in the order of their tops, from the bottom up: {order}."
    story = elimination_story(cover, state.step)
    if state.step > len(cover.steps):
        return story
    return (
        f"{story} Its top {state.top(cover.steps[state.step - 1].node)} lies in all of those subtrees, so it "
        "gets a hut."
    )


def _cycle_story(state: State, graph: Network) -> tuple[str, int]:
    """Off a tree there is no theory to lean on, and these examples are small enough to search."""
    nodes = state.network.nodes
    sets = state.members.values()
    points = next(k for k in range(1, len(nodes) + 1) for S in combinations(nodes, k) if all(s & set(S) for s in sets))
    cliques = list(nx.find_cliques(graph.graph))
    fewest = next(
        k for k in range(1, len(sets) + 1) for S in combinations(cliques, k) if len(set().union(*S)) == len(sets)
    )
    apart = max(map(len, nx.find_cliques(nx.complement(graph.graph))))
    helly = " So some paths meet in pairs, yet share no point." if points > fewest else ""
    return (
        f"On this cycle the graph has at most {counted(apart, 'independent node')} "
        f"and needs {counted(fewest, 'clique')}. It takes {counted(points, 'hut')} to touch every path.{helly}"
    ), points
