"""The center calls, as `treeloc_teach` offers them: their help, and the checks of their arguments."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, SupportsFloat

import networkx as nx

from ...basics import limits
from ...basics.errors import InputError
from ...basics.measured import measured
from ...basics.network import Node
from ...basics.numbers import Number, exact, whole
from ...basics.problem import checked_placement
from ...basics.values import PerNode, Places, checked_flag, per_node, require_node
from .problem import CenterPlan, CenterProblem, Job, RoundTripProblem
from .solve import solve_center


def p_center(
    G: nx.Graph,
    p: int,
    *,
    demand: PerNode = 1,
    sites: Places = None,
    clients: Places = None,
    existing: Iterable[Node] | None = None,
    weight: str | None = "weight",
    method: str = "chapter",
) -> CenterPlan:
    """Place at most p facilities so that the largest `demand × distance` of any client is least.

    It bisects on that value, and solves a covering problem at each step. `demand` needs clients at nodes.

    Parameters
    ----------
    G : networkx.Graph
        The network. It must be connected, and is never changed.
    p : int
        The most facilities that may be placed.
    demand : number, mapping or str, default 1
        How much each client counts: one number for all, a mapping from node to number, or a node attribute's name. A
        client with demand 0 needs no service.
    sites : collection of nodes or tl.ANYWHERE, optional
        Where facilities may stand: by default, every node. On a tree, `tl.ANYWHERE` allows every point of every arc.
    clients : collection of nodes or tl.ANYWHERE, optional
        Who is to be served: by default, every node. On a tree, `tl.ANYWHERE` means every point of every arc.
    existing : collection of nodes, optional
        Facilities that stand already. They serve as any facility does, and do not count towards p.
        The result has them as `.existing`, and only the new ones as `.facilities`.
    weight : str or None, default "weight"
        The arc attribute that holds lengths. With None, or no arc data at all, every arc has length 1.
    method : {"chapter", "milp"}, default "chapter"
        The chapter's algorithm, for a tree or a cycle, or the general solver HiGHS, which gives no certificate.

    Returns
    -------
    CenterPlan
        The least possible worst case as `.value`, the `.facilities`, and a `.witness` of why no less will do.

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
    Kolen and Tamir, "Covering Problems", §6.3. Notebook 7.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> plan = tl.p_center(nx.path_graph("abcd"), 1, sites=tl.ANYWHERE)
    >>> float(plan.value), plan.facilities
    (1.5, (Point(u='c', v='b', offset=Fraction(1, 2)),))
    """
    placement = checked_placement(G, weight, sites, clients, 1, method, "sites clients", existing)
    return solve_center(_center_problem(G, placement, whole(p, "p"), demand), method)


def budget_center(
    G: nx.Graph,
    budget: SupportsFloat,
    *,
    cost: PerNode,
    demand: PerNode = 1,
    sites: Places = None,
    clients: Places = None,
    existing: Iterable[Node] | None = None,
    weight: str | None = "weight",
    method: str = "chapter",
) -> CenterPlan:
    """Spend at most a budget on facilities so that the largest `demand × distance` of any client is least.

    Parameters
    ----------
    G : networkx.Graph
        The network. It must be connected, and is never changed.
    budget : number
        The most that the open sites may cost in all.
    cost : number, mapping or str
        Each site's setup cost: one number for all, a mapping from node to number, or a node attribute's name.
    demand : number, mapping or str, default 1
        How much each client counts: one number for all, a mapping from node to number, or a node attribute's name. A
        client with demand 0 needs no service.
    sites : collection of nodes, optional
        Where facilities may stand. By default, every node.
    clients : collection of nodes or tl.ANYWHERE, optional
        Who is to be served: by default, every node. On a tree, `tl.ANYWHERE` means every point of every arc.
    existing : collection of nodes, optional
        Facilities that stand already. They serve as any facility does, and cost nothing.
        The result has them as `.existing`, and only the new ones as `.facilities`.
    weight : str or None, default "weight"
        The arc attribute that holds lengths. With None, or no arc data at all, every arc has length 1.
    method : {"chapter", "milp"}, default "chapter"
        The chapter's algorithm, for a tree or a cycle, or the general solver HiGHS, which gives no certificate.

    Returns
    -------
    CenterPlan
        The least possible worst case as `.value`, the `.facilities`, and a `.witness` of why no less will do.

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
    Kolen and Tamir, "Covering Problems", (6.3.1), and Exercise 6.9 for a cycle. Notebook 7.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.budget_center(nx.path_graph("abcde"), 3, cost={"a": 1, "b": 4, "c": 4, "d": 2, "e": 1})
    <Plan of value 1, facilities: a and d>
    """
    placement = checked_placement(G, weight, sites, clients, cost, method, "sites clients", existing)
    if placement["sites_anywhere"]:
        raise InputError("A budget needs sites at nodes, each with its cost. For sites anywhere, use tl.p_center.")
    return solve_center(_center_problem(G, placement, measured(budget, "The budget"), demand), method)


def round_trip_center(
    G: nx.Graph,
    jobs: Iterable[Job],
    budget: SupportsFloat,
    *,
    cost: PerNode = 1,
    whole_trip: bool = False,
    sites: Places = None,
    weight: str | None = "weight",
    method: str = "chapter",
) -> CenterPlan:
    """Place depots so that the job that is worst off is as near to one as possible.

    A vehicle leaves a depot, collects at one end of a job, delivers at the other, and returns. The chapter's algorithm
    needs a tree, equal costs, and sites at all nodes or anywhere. The other cases are NP-hard, and need
    `method="milp"`.

    Parameters
    ----------
    G : networkx.Graph
        The network. It must be connected, and is never changed.
    jobs : list of pairs of nodes
        Where each job collects and delivers.
    budget : number
        The most that the depots may cost in all. With the default cost it is their number.
    cost : number, mapping or str, default 1
        Each site's setup cost: one number for all, a mapping from node to number, or a node attribute's name.
    whole_trip : bool, default False
        Whether to measure the whole round trip, and not just the distance D(P, X) from the job's path to a depot.
    sites : collection of nodes or tl.ANYWHERE, optional
        Where facilities may stand: by default, every node. On a tree, `tl.ANYWHERE` allows every point of every arc.
    weight : str or None, default "weight"
        The arc attribute that holds lengths. With None, or no arc data at all, every arc has length 1.
    method : {"chapter", "milp"}, default "chapter"
        The chapter's algorithm, which needs a tree, or the general solver HiGHS, which gives no certificate.

    Returns
    -------
    CenterPlan
        The least possible worst case as `.value`, the `.facilities`, and a `.witness` of why no less will do.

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
    Kolen and Tamir, "Covering Problems", (6.3.5), Theorem 6.7 and Figures 6.3 and 6.4. Notebook 8.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.round_trip_center(nx.path_graph("abcde"), [("a", "b"), ("d", "e")], 1)
    <Plan of value 1, facilities: c>
    """
    placement = checked_placement(G, weight, sites, (), cost, method, anywhere="sites")
    problem = RoundTripProblem(
        **placement,
        budget=measured(budget, "The budget"),
        jobs=_jobs(G, jobs),
        whole_trip=checked_flag(whole_trip, "whole_trip"),
    )
    return solve_center(problem, method)


def _center_problem(G: nx.Graph, placement: dict[str, Any], budget: Number, demand: PerNode) -> CenterProblem:
    demands = per_node(G, demand, "demand", placement["clients"], exact)
    if placement["clients_anywhere"] and set(demands.values()) != {1}:
        raise InputError("Points inside an arc have no demand. Leave out `demand`, or keep the clients at nodes.")
    return CenterProblem(**placement, budget=budget, demand=demands)


def _jobs(G: nx.Graph, jobs: object) -> tuple[Job, ...]:
    if not isinstance(jobs, Iterable):
        raise InputError('`jobs` must be a list of node pairs, such as [("a", "b")].')
    if isinstance(jobs, Mapping) and not all(isinstance(job, tuple) for job in jobs):
        raise InputError("`jobs` is a mapping. Pass its pairs of nodes, such as jobs.items() or jobs.values().")
    jobs = list(jobs.itertuples(index=False, name=None) if hasattr(jobs, "itertuples") else jobs)
    pairs = []
    limits.JOBS.require(len(jobs))
    for job in jobs:
        pair = tuple(job) if isinstance(job, Iterable) and not isinstance(job, str) else ()
        if len(pair) != 2:
            raise InputError(f'Job {job!r} is not a pair of nodes. Write `jobs` as a list such as [("a", "b")].')
        for node in pair:
            require_node(G, node, "jobs")
        pairs.append((pair[0], pair[1]))
    return tuple(dict.fromkeys(pairs))
