"""The procedure of Theorem 6.5 on subtrees, with their intersection graph beside them."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from itertools import combinations

import networkx as nx

from ...basics.copying import checked_network
from ...basics.network import Arc, Network, Node
from ...drawing.figure import Figure
from ...drawing.glyphs import OPEN, PLAIN
from ...drawing.layout import on_circle
from ...drawing.metro import metro_marks, top_notes
from ...drawing.network_view import NetworkView
from ...drawing.scene import Box, Disc, Mark, reworded
from ...drawing.theme import HEIGHT, SERIES
from .picture import elimination_marks
from .problem import EliminationStep
from .solve import solve_clique_cover

TREE_BOX = Box(0, 0, 540, HEIGHT)
GRAPH_BOX = Box(570, 0, 250, HEIGHT)
# No two arcs of Example 6.4 cross, and no arc that an edit adds runs through a node.
SIX_PLACES = ((0, 2), (1.3, 1), (-1.3, 1), (-0.7, -1.3), (0.7, -1.3), (0, 0))


def intersection_graph(subtrees: Mapping[str, Collection[Node]], order: Sequence[str]) -> Network:
    """Its nodes come in this order, but keep their places, which follow the order in which they were given."""
    spot = dict(zip(subtrees, SIX_PLACES if len(subtrees) == len(SIX_PLACES) else on_circle(len(subtrees))))
    arcs = tuple(Arc(a, b, 1) for a, b in combinations(order, 2) if not set(subtrees[a]).isdisjoint(subtrees[b]))
    return Network(tuple(order), arcs, tuple(spot[title] for title in order))


def hut_marks(
    view: NetworkView,
    subtrees: Mapping[str, Collection[Node]],
    tops: Mapping[str, Node],
    done: Sequence[EliminationStep],
) -> list[Mark]:
    built = {tops[str(step.node)] for step in done}
    served_before = [str(t) for step in done[:-1] for t in step.clique]
    return [
        view.arcs(),
        *metro_marks(view, subtrees, served_before),
        *view.nodes(lambda v: OPEN.meaning("hut") if v in built else PLAIN),
        *view.labels(top_notes(tops), lengths=False),
    ]


def colour_rings(view: NetworkView, subtrees: Collection[str]) -> list[Mark]:
    return [Disc(view.at[title], view.size, stroke=colour, width=4) for title, colour in zip(subtrees, SERIES)]


def huts(G: nx.Graph, subtrees: Mapping[str, Collection[Node]], caption: str, *, root: Node, steps: int) -> Figure:
    """Subtrees beside their intersection graph, after some steps of the cover by cliques.

    Parameters
    ----------
    G : networkx.Graph
        The tree.
    subtrees : mapping
        From up to six names to the nodes of each.
    caption : str
        What it shows. This is also its text description.
    root : node
        Where the tree hangs from.
    steps : int
        How many huts have been placed.

    Returns
    -------
    Figure
        A picture, which a notebook shows and `tl.draw` draws.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.

    References
    ----------
    Kolen and Tamir, "Covering Problems", Example 6.4. Notebook 6.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> from treeloc_teach import figures
    >>> figures.huts(*tl.examples.example_6_4(), "One hut.", root="v7", steps=1)
    <Figure: One hut.>
    """
    tree = checked_network(G)
    depth = tree.within(root)
    tops = {title: min(nodes, key=depth.__getitem__) for title, nodes in subtrees.items()}
    graph = intersection_graph(subtrees, sorted(subtrees, key=lambda title: -depth[tops[title]]))
    done = solve_clique_cover(graph).steps[:steps]
    right = NetworkView(graph, GRAPH_BOX, margin=6)
    marks = hut_marks(NetworkView(tree, TREE_BOX, margin=34), subtrees, tops, done)
    words = {"a clique": "share a hut", "independent": "forced a hut"}  # the lesson has yet to name them
    marks += [*reworded(elimination_marks(right, done), words), *colour_rings(right, subtrees)]
    return Figure(lambda _: marks, caption, HEIGHT)
