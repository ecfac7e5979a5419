"""A graph beside the star of Figure 6.4, on which each of its arcs has become a job."""

from collections.abc import Collection, Mapping
from dataclasses import replace

import networkx as nx

from ...basics.network import Network, Node
from ...basics.numbers import Number
from ...drawing.glyphs import OPEN, PLAIN, Look
from ...drawing.layout import on_circle
from ...drawing.metro import stripes
from ...drawing.network_view import NetworkView
from ...drawing.scene import Box, Mark, Target, Text
from ...drawing.theme import HEIGHT, SERIES, WIDTH

HUB = "hub"


GRAPH_BOX = Box(0, 18, 360, HEIGHT - 18)
STAR_BOX = Box(380, 18, WIDTH - 380, HEIGHT - 18)


def reduction_marks(graph: Network, star: Network, cost: Mapping[Node, Number], picked: Collection[Node]) -> list[Mark]:
    """Pointing at an arc of the graph lights its job."""
    left = NetworkView(graph, GRAPH_BOX)
    right = NetworkView(star, STAR_BOX, margin=22)
    is_covered = [u in picked or v in picked for u, v, _ in graph.arcs]
    is_direct = [covered or HUB in picked for covered in is_covered]
    paths = {str(k): [u, HUB, v] for k, (u, v, _) in enumerate(graph.arcs)}
    colours = SERIES if len(paths) <= len(SERIES) else ["open"] * len(paths)  # if few, each arc matches its job
    jobs = stripes(
        right, paths, (c if direct else "alert" for c, direct in zip(colours, is_direct)), 4 if len(paths) < 12 else 3
    )

    def look(v: Node) -> Look:
        return OPEN.meaning("picked: a depot") if v in picked else PLAIN

    marks: list[Mark] = [
        Text((box.center[0], 9), title, bold=True) for box, title in ((GRAPH_BOX, "The graph"), (STAR_BOX, "The star"))
    ]
    marks.append(right.arcs(width=1))
    for k, (arc, covered, direct, job) in enumerate(zip(graph.arcs, is_covered, is_direct, jobs)):
        line = left.arcs([arc], colours[k] if covered else "alert", 4 if covered else 2.5)
        marks += [replace(each, stroke="ink", width=9, opacity=0.5, lit_by=("arc", k)) for each in (line, job)]
        marks.append(replace(line, dashed=not covered))
        marks.append(
            replace(
                job,
                dashed=not direct,
                means="solid: a covered arc, and its job"
                if direct
                else "dashed: an uncovered arc, and its job with a detour",
            )
        )
    marks += [
        *left.nodes(look),
        *right.nodes(look),
        *right.labels(right.data(cost=("cost ", cost)), lengths=False, selected=HUB),
    ]
    marks += [replace(t, focusable=t.key[1] == len(graph.nodes)) for t in right.targets() if isinstance(t, Target)]
    return marks + left.targets(arcs=True)


def star_of(graph: Network) -> nx.Graph:
    """A tip for each node, in the same order round the hub."""
    star = nx.empty_graph([*graph.nodes, HUB])
    star.add_edges_from((v, HUB) for v in graph.nodes)
    nx.set_node_attributes(star, dict(zip(star, [*on_circle(len(graph.nodes)), (0, 0)])), "pos")
    return star


def star_costs(graph: Network) -> dict[Node, Number]:
    """The hub costs more than all the tips together, so that no budget for a vertex cover can buy it."""
    return {**dict.fromkeys(graph.nodes, 1), HUB: len(graph.nodes) + 1}
