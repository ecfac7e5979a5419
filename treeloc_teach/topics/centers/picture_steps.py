"""The pass up the tree, a round of the search on a path, and the reduction, for a lesson to walk through."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import networkx as nx

from ...basics.copying import checked_graph, checked_network
from ...basics.network import Node
from ...basics.numbers import brief, extended, known_finite
from ...basics.places import Point
from ...basics.rooted import Rooted
from ...basics.wording import name, names
from ...drawing.figure import Figure, strip
from ...drawing.figure_network import network
from ...drawing.theme import HEIGHT
from .picture_reduction import reduction_marks, star_costs, star_of
from .picture_searches import round_marks
from .solve_path import search_path


def driving(G: nx.Graph, radius: float, root: Node) -> Figure:
    """The fewest facilities anywhere on a small tree, placed one at a time.

    Parameters
    ----------
    G : networkx.Graph
        The network.
    radius : number
        How far every client will go.
    root : node
        Where the clients drive towards.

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
    Kolen and Tamir, "Covering Problems", (6.3.8). Notebook 7.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> from treeloc_teach import figures
    >>> "1. The driver from Ivy stops at Hay." in repr(figures.driving(tl.examples.valley(), 3, "Ash"))
    True
    """
    tree = checked_network(G)
    fuel = known_finite(extended(radius, "The radius"))
    depth = tree.distances(root)
    built = list[Node]()
    drivers = list[Node]()
    panels = list[Figure]()
    waiting = sorted(tree.nodes, key=lambda v: -depth[v])
    rooted = Rooted(root, tree.neighbors)
    while waiting:
        drivers.append(waiting[0])
        built.append(tree.top(waiting[0], fuel, rooted))
        in_range = tree.with_points(built).distances(built[-1], fuel)
        served = [v for v in waiting if v in in_range]
        waiting = [v for v in waiting if v not in served]
        where = f"at {name(built[-1])}"
        if isinstance(stop := built[-1], Point):
            ahead = min(stop.u, stop.v, key=depth.__getitem__)
            where = f"{brief(depth[drivers[-1]] - fuel - depth[ahead])} short of {name(ahead)}"
        panels.append(
            network(
                G,
                f"{len(built)}. The driver from {name(drivers[-1])} stops {where}. Newly served: {names(served)}.",
                bands={"in range of the new facility": {built[-1]: radius}},
                facilities=built[:],
                witnesses=drivers[:],
                height=210,
            )
        )
    return strip(f"The deepest client still unserved drives towards {name(root)}.", *panels, columns=2)


def search_round(points: Sequence[int], p: int, number: int, caption: str) -> Figure:
    """One round of the search by weighted medians.

    Parameters
    ----------
    points : sequence of int
        Up to ten positions on a line, in order.
    p : int
        The most facilities that may be placed.
    number : int
        Which round, from 1.
    caption : str
        What it shows. This is also its text description.

    Returns
    -------
    Figure
        A picture, which a notebook shows and `tl.draw` draws.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.3. Notebook 7.

    Examples
    --------
    >>> from treeloc_teach import figures
    >>> figures.search_round([0, 2, 10], 2, 1, "The first round.")
    <Figure: The first round.>
    """
    now = list(search_path(points, p))[number - 1]
    marks = round_marks(points, now)
    return Figure(lambda _: marks, caption, 100 + 24 * len(points))


def reduction(G: nx.Graph, picked: Collection[Node], caption: str) -> Figure:
    """A graph beside the star on which each of its arcs is a job.

    Parameters
    ----------
    G : networkx.Graph
        Any small graph.
    picked : collection of nodes
        Those that are in the cover, and are depots.
    caption : str
        What it shows. This is also its text description.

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
    Kolen and Tamir, "Covering Problems", Figure 6.4. Notebook 8.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> from treeloc_teach import figures
    >>> figures.reduction(nx.cycle_graph(3), [0, 1], "A cover.")
    <Figure: A cover.>
    """
    graph = checked_graph(G, None)
    marks = reduction_marks(graph, checked_graph(star_of(graph)), star_costs(graph), picked)
    return Figure(lambda _: marks, caption, HEIGHT)
