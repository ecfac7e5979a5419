"""The calls on graphs without lengths, as `treeloc_teach` offers them: their help, and their checks."""

from __future__ import annotations

import math
from collections.abc import Iterable

import networkx as nx

from ...basics.copying import checked_graph, nonempty_graph
from ...basics.measured import measured_radius
from ...basics.network import Node
from ...basics.numbers import exact
from ...basics.values import PerNode, checked_method, chosen_nodes, per_node
from ...basics.verdict import Verdict
from .problem import CliqueCover, DominationPlan, DominationProblem
from .solve import chordality, solve_clique_cover
from .solve_domination import solve_domination, strong_chordality


def is_chordal(G: nx.Graph) -> Verdict:
    """Test whether every cycle of four or more nodes has a chord.

    Parameters
    ----------
    G : networkx.Graph
        Any simple graph, connected or not. Lengths are ignored.

    Returns
    -------
    Verdict
        `.witness` is a perfect elimination order or, if the verdict is false, a cycle with no chord.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.
    TooLargeError
        If the input is past a limit, which the message states.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.3, Theorem 6.4. Notebook 6.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.is_chordal(nx.cycle_graph(4))
    ✗ Not chordal: the cycle through 0, 1, 2 and 3 has no chord.
    """
    return chordality(checked_graph(G))


def clique_cover(G: nx.Graph) -> CliqueCover:
    """Cover a chordal graph with the fewest cliques, and find as many nodes of which no two are adjacent.

    Parameters
    ----------
    G : networkx.Graph
        Any simple graph, connected or not. Lengths are ignored.

    Returns
    -------
    CliqueCover
        The `.cliques`, and the `.independent_set` that proves them fewest.

    Raises
    ------
    InputError
        If the graph is not chordal. The message names a cycle with no chord.
    TooLargeError
        If the input is past a limit, which the message states.

    References
    ----------
    Kolen and Tamir, "Covering Problems", Theorem 6.5 and Example 6.4. Notebook 6.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.clique_cover(nx.path_graph("abcde")).cliques
    (('a', 'b'), ('c', 'd'), ('e',))
    """
    return solve_clique_cover(checked_graph(G))


def is_strongly_chordal(G: nx.Graph) -> Verdict:
    """Test whether a graph's matrix of nodes against closed neighborhoods is totally balanced.

    Parameters
    ----------
    G : networkx.Graph
        Any simple graph, connected or not. Lengths are ignored.

    Returns
    -------
    Verdict
        If it is false, `.witness` is `(nodes, nodes)`: the rows and columns of a cycle in that matrix.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.
    TooLargeError
        If the input is past a limit, which the message states.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.4, after Farber. Notebook 9.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> bool(tl.is_chordal(tl.examples.sun())), bool(tl.is_strongly_chordal(tl.examples.sun()))
    (True, False)
    """
    return strong_chordality(checked_graph(G))


def dominating_set(
    G: nx.Graph,
    *,
    radius: PerNode = 1,
    cost: PerNode = 1,
    sites: Iterable[Node] | None = None,
    clients: Iterable[Node] | None = None,
    weight: str | None = None,
    method: str = "chapter",
) -> DominationPlan:
    """Choose the cheapest nodes that come within a number of arcs of every client, in O(m³).

    Parameters
    ----------
    G : networkx.Graph
        A strongly chordal graph, connected or not. With `method="milp"`, any graph.
    radius : number, mapping or str, default 1
        How many arcs away each client will go.
    cost : number, mapping or str, default 1
        Each site's setup cost: one number for all, a mapping from node to number, or a node attribute's name.
    sites : collection of nodes, optional
        Where facilities may stand. By default, every node.
    clients : collection of nodes, optional
        Who is to be served. By default, every node.
    weight : str, optional
        An arc attribute to use as lengths, which needs `method="milp"`. By default, distances count arcs.
    method : {"chapter", "milp"}, default "chapter"
        The greedy algorithm on the sorted matrix, or the general solver HiGHS, which gives no certificate.

    Returns
    -------
    DominationPlan
        The least cost as `.value`, the chosen nodes as `.facilities`, and the dual values as `.shares`.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.
    InfeasibleError
        If some client that must be served cannot be.
    TooLargeError
        If the input is past a limit, which the message states.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.4.3) and Exercise 6.14. Notebook 9.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.dominating_set(nx.path_graph("abcdef"))
    <Plan of value 2, facilities: b and e>
    """
    graph = nonempty_graph(G, weight)
    sites = chosen_nodes(G, sites, "sites")
    clients = chosen_nodes(G, clients, "clients")
    radii = per_node(G, radius, "radius", clients, measured_radius)
    costs = per_node(G, cost, "cost", sites, exact)
    problem = DominationProblem(
        network=graph, sites=sites, clients=clients, cost=costs, radius=radii, penalty=dict.fromkeys(clients, math.inf)
    )
    return solve_domination(problem, checked_method(method))
