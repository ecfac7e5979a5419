"""The calls that limit the number of facilities, as `treeloc_teach` offers them: their help, and their checks."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, cast

import networkx as nx

from ...basics.errors import InputError
from ...basics.matrix import MatrixLike, PerLine, checked_matrix, per_line
from ...basics.measured import measured_radius
from ...basics.network import Node
from ...basics.numbers import exact, extended, whole
from ...basics.places import Anywhere
from ...basics.problem import checked_placement
from ...basics.values import PerNode, Places, per_node, with_fallbacks
from .problem import (
    CoverageSolution,
    MatrixCoverageProblem,
    MaxCoveragePlan,
    MaxCoverageProblem,
    MedianPlan,
    MedianProblem,
)
from .solve_matrix import solve_matrix_coverage
from .solve_network import solve_median


def p_median(
    G: nx.Graph,
    p: int,
    *,
    demand: PerNode = 1,
    sites: Iterable[Node] | None = None,
    clients: Iterable[Node] | None = None,
    existing: Iterable[Node] | None = None,
    weight: str | None = "weight",
    method: str = "chapter",
) -> MedianPlan:
    """Place at most p facilities so that `demand × distance`, added up over all clients, is least.

    On a tree a dynamic program takes O(pmn), for m nodes and n sites.

    Parameters
    ----------
    G : networkx.Graph
        The network. It must be connected, and is never changed.
    p : int
        The most facilities that may be placed.
    demand : number, mapping or str, default 1
        How much each client counts: one number for all, a mapping from node to number, or a node attribute's name. A
        client with demand 0 needs no service.
    sites : collection of nodes, optional
        Where facilities may stand. By default, every node.
    clients : collection of nodes, optional
        Who is to be served. By default, every node.
    existing : collection of nodes, optional
        Facilities that stand already. They serve as any facility does, and do not count towards p.
        The result has them as `.existing`, and only the new ones as `.facilities`.
    weight : str or None, default "weight"
        The arc attribute that holds lengths. With None, or no arc data at all, every arc has length 1.
    method : {"chapter", "milp"}, default "chapter"
        The chapter's algorithm, which needs a tree, or the general solver HiGHS, which gives no certificate.

    Returns
    -------
    MedianPlan
        The least total as `.value`, and the open sites as `.facilities`.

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
    Kolen and Tamir, "Covering Problems", (6.4.2). Notebook 10.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.p_median(nx.path_graph("abcdef"), 2)
    <Plan of value 4, facilities: b and e>
    """
    if isinstance(sites, Anywhere):
        raise InputError("Some best median plan always uses only nodes (Hakimi). Leave out sites=tl.ANYWHERE.")
    problem = MedianProblem(**_fields(G, p, demand, sites, clients, existing, weight, method))
    return solve_median(problem, method)


def max_coverage(
    G: nx.Graph,
    p: int,
    *,
    radius: PerNode,
    demand: PerNode = 1,
    sites: Places = None,
    clients: Iterable[Node] | None = None,
    existing: Iterable[Node] | None = None,
    weight: str | None = "weight",
    method: str = "chapter",
) -> MaxCoveragePlan:
    """Place at most p facilities so that as much demand as possible has one within its radius.

    On a tree a dynamic program takes O(pmn), for m nodes and n sites.

    Parameters
    ----------
    G : networkx.Graph
        The network. It must be connected, and is never changed.
    p : int
        The most facilities that may be placed.
    radius : number, mapping or str
        How far each client will go: one number for all, a mapping from node to number, or a node attribute's name.
    demand : number, mapping or str, default 1
        How much each client counts: one number for all, a mapping from node to number, or a node attribute's name. A
        client with demand 0 needs no service.
    sites : collection of nodes or tl.ANYWHERE, optional
        Where facilities may stand: by default, every node. On a tree, `tl.ANYWHERE` allows every point of every arc.
    clients : collection of nodes, optional
        Who is to be served. By default, every node.
    existing : collection of nodes, optional
        Facilities that stand already. They serve as any facility does, and do not count towards p.
        The result has them as `.existing`, and only the new ones as `.facilities`.
    weight : str or None, default "weight"
        The arc attribute that holds lengths. With None, or no arc data at all, every arc has length 1.
    method : {"chapter", "milp"}, default "chapter"
        The chapter's algorithm, which needs a tree, or the general solver HiGHS, which gives no certificate.

    Returns
    -------
    MaxCoveragePlan
        The demand that is covered as `.value`, and the open sites as `.facilities`.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.
    NotATreeError
        If the network is in pieces, or has a cycle that the method cannot handle.
    TooLargeError
        If the input is past a limit, which the message states.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.4, after (6.4.1). Notebook 10.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.max_coverage(nx.path_graph("abcde"), 1, radius=1, demand={"a": 1, "b": 1, "c": 1, "d": 1, "e": 5})
    <Plan of value 7, facilities: d>
    """
    fields = _fields(G, p, demand, sites, clients, existing, weight, method)
    radii = with_fallbacks(G, radius, "radius", fields["demand"], measured_radius, 0)
    problem = MaxCoverageProblem(**fields, radius=radii)
    return cast(MaxCoveragePlan, solve_median(problem, method))


def _fields(
    G: nx.Graph,
    p: int,
    demand: PerNode,
    sites: Places,
    clients: Places,
    existing: Iterable[Node] | None,
    weight: str | None,
    method: str,
) -> dict[str, Any]:
    placement = checked_placement(G, weight, sites, clients, 1, method, "sites", existing)
    return placement | {"p": whole(p, "p"), "demand": per_node(G, demand, "demand", placement["clients"], exact)}


def matrix_coverage(A: MatrixLike, p: int, penalty: PerLine) -> CoverageSolution:
    """Choose at most p columns of a totally balanced matrix so that the uncovered rows' penalties are least.

    Parameters
    ----------
    A : list of rows, or 2-D array
        A matrix of 0s and 1s.
    p : int
        The most columns that may be chosen.
    penalty : number or list
        What each row costs if no chosen column has a 1 in it. With `math.inf` it must be covered.

    Returns
    -------
    CoverageSolution
        The penalties paid as `.value`, the chosen columns as the 0/1 tuple `.x`, and the uncovered rows as `.z`.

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
    Kolen and Tamir, "Covering Problems", (6.4.1). Notebook 10.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> tl.matrix_coverage([[1, 0], [1, 1], [0, 1]], 1, penalty=[2, 9, 3])
    <Coverage with penalties 2, x = 1 at: 1, z = 1 at: 0 (counting from 0)>
    """
    matrix = checked_matrix(A)
    penalties = per_line(penalty, "penalty", "row", len(matrix), extended, A)
    return solve_matrix_coverage(MatrixCoverageProblem(matrix, whole(p, "p"), penalties))
