"""`ufl`, as `treeloc_teach` offers it: its help, and the checks of its arguments."""

from __future__ import annotations

import math
from collections.abc import Iterable

import networkx as nx

from ...basics.errors import InputError
from ...basics.network import Node
from ...basics.numbers import exact, extended
from ...basics.problem import checked_placement
from ...basics.values import PerNode, per_node, with_fallbacks
from .problem import Transport, UflPlan, UflProblem
from .solve import solve_ufl


def ufl(
    G: nx.Graph,
    *,
    cost: PerNode,
    demand: PerNode = 1,
    transport: Transport | None = None,
    penalty: PerNode = math.inf,
    sites: Iterable[Node] | None = None,
    clients: Iterable[Node] | None = None,
    existing: Iterable[Node] | None = None,
    weight: str | None = "weight",
    method: str = "chapter",
) -> UflPlan:
    """Open sites so that setup costs plus transport costs are least: uncapacitated facility location.

    Each client pays `demand × distance` to its nearest facility, or its penalty if that is less. On a tree this is a
    covering problem in disguise, which the greedy algorithm solves.

    Parameters
    ----------
    G : networkx.Graph
        The network. It must be connected, and is never changed.
    cost : number, mapping or str
        Each site's setup cost: one number for all, a mapping from node to number, or a node attribute's name.
    demand : number, mapping or str, default 1
        How much each client counts: one number for all, a mapping from node to number, or a node attribute's name. A
        client with demand 0 needs no service.
    transport : function of (client, distance), optional
        The cost of one unit of demand at an exact distance, such as `lambda v, d: d * d`. It must never decrease. By
        default, the distance itself.
    penalty : number, mapping or str, default math.inf
        What each client costs if it is left unserved. With infinity it must be served.
    sites : collection of nodes, optional
        Where facilities may stand. By default, every node.
    clients : collection of nodes, optional
        Who is to be served. By default, every node.
    existing : collection of nodes, optional
        Facilities that stand already. They serve as any facility does, and cost nothing.
        The result has them as `.existing`, and only the new ones as `.facilities`.
    weight : str or None, default "weight"
        The arc attribute that holds lengths. With None, or no arc data at all, every arc has length 1.
    method : {"chapter", "milp"}, default "chapter"
        The chapter's algorithm, which needs a tree, or the general solver HiGHS, which gives no certificate.

    Returns
    -------
    UflPlan
        The least cost as `.value`, the open sites as `.facilities`, and each client's dual value as `.shares`.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.
    NotATreeError
        If the network is in pieces, or has a cycle that the method cannot handle.
    InfeasibleError
        If some client that must be served cannot be.
    TooLargeError
        If the input is past a limit, which the message states.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.2.3), rewritten as (6.2.12). Notebook 4.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.ufl(nx.path_graph("abcde"), cost=4, demand={"a": 1, "b": 5, "c": 1, "d": 5, "e": 1})
    <Plan of value 11, facilities: b and d>
    """
    placement = checked_placement(G, weight, sites, clients, cost, method, existing=existing)
    if transport is not None and not callable(transport):
        raise InputError("`transport` must be a function of a client and a distance, such as lambda v, d: d * d.")
    demands = per_node(G, demand, "demand", placement["clients"], exact)
    penalties = with_fallbacks(G, penalty, "penalty", demands, extended, math.inf)
    return solve_ufl(UflProblem(**placement, demand=demands, penalty=penalties, transport=transport), method)
