"""The covering calls, as `treeloc_teach` offers them: their help, and the checks of their arguments."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import Any, cast

import networkx as nx

from ...basics import limits, results
from ...basics.copying import checked_network
from ...basics.errors import InputError
from ...basics.measured import measured_radius
from ...basics.network import Node
from ...basics.numbers import Extended, extended, whole
from ...basics.places import ANYWHERE
from ...basics.problem import checked_placement
from ...basics.values import PerNode, Places, per_node, require_node
from .problem import CoverPlan, CoverProblem, PointCoverPlan, PointCoverProblem, TreeOrder
from .problem_multiple import MultiCoverPlan, MultiCoverProblem
from .solve import solve_cover
from .solve_multiple import solve_multi_cover
from .solve_ordering import order_tree


def cover(
    G: nx.Graph,
    *,
    radius: PerNode | None = None,
    reach: PerNode | None = None,
    cost: PerNode = 1,
    penalty: PerNode = math.inf,
    sites: Places = None,
    clients: Places = None,
    existing: Iterable[Node] | None = None,
    weight: str | None = "weight",
    method: str = "chapter",
) -> CoverPlan | PointCoverPlan:
    """Open sites so that setup costs, plus the penalties of unserved clients, are least.

    A facility serves a client that is within the client's `radius`, or within its own `reach`. On a tree the greedy
    algorithm takes O(mn) after sorting, for m clients and n sites. With `tl.ANYWHERE` there can be no penalties, sites
    anywhere need one cost, and clients anywhere need one radius.

    Parameters
    ----------
    G : networkx.Graph
        The network. It must be connected, and is never changed.
    radius : number, mapping or str, optional
        How far each client will go: one number for all, a mapping from node to number, or a node attribute's name.
    reach : number, mapping or str, optional
        How far each facility serves, given as `radius` is. Give exactly one of the two.
    cost : number, mapping or str, default 1
        Each site's setup cost: one number for all, a mapping from node to number, or a node attribute's name.
    penalty : number, mapping or str, default math.inf
        What each client costs if it is left unserved. With infinity it must be served.
    sites : collection of nodes or tl.ANYWHERE, optional
        Where facilities may stand: by default, every node. On a tree, `tl.ANYWHERE` allows every point of every arc.
    clients : collection of nodes or tl.ANYWHERE, optional
        Who is to be served: by default, every node. On a tree, `tl.ANYWHERE` means every point of every arc.
    existing : collection of nodes, optional
        Facilities that stand already. They serve as any facility does, and cost nothing. With `reach`, each needs one.
        The result has them as `.existing`, and only the new ones as `.facilities`.
    weight : str or None, default "weight"
        The arc attribute that holds lengths. With None, or no arc data at all, every arc has length 1.
    method : {"chapter", "milp"}, default "chapter"
        The chapter's algorithm, which needs a tree, or the general solver HiGHS, which gives no certificate.

    Returns
    -------
    CoverPlan or PointCoverPlan
        The least cost as `.value`, the open sites as `.facilities`, and each client's dual value as `.shares`. With
        `tl.ANYWHERE` it is a PointCoverPlan, which has a `.witness` and no shares.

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
    Kolen and Tamir, "Covering Problems", (6.2.2), solved in §6.2.1 and §6.2.2. Notebooks 1 to 3, and 7 for
    `tl.ANYWHERE`.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> road = nx.Graph([("a", "b", {"weight": 2}), ("b", "c", {"weight": 3}), ("c", "d", {"weight": 4})])
    >>> plan = tl.cover(road, radius=3, cost={"a": 1, "b": 5, "c": 5, "d": 7})
    >>> plan.value, plan.verify().optimal
    (12, True)
    """
    placement = checked_placement(G, weight, sites, clients, cost, method, "sites clients", existing)
    radii = checked_radii(G, radius, reach, placement)
    penalties = per_node(G, penalty, "penalty", placement["clients"], extended)
    if sites is not ANYWHERE and clients is not ANYWHERE:
        return solve_cover(
            CoverProblem(**placement, radius=radii, by_reach=reach is not None, penalty=penalties), method
        )
    if any(p != math.inf for p in penalties.values()):
        raise InputError("With tl.ANYWHERE every client must be served. Leave out `penalty`, or keep to nodes.")
    if reach is not None or clients is ANYWHERE:
        if len(set(radii.values())) > 1:
            word = "radius" if reach is None else "reach"
            raise InputError(f"Points inside an arc have no {word} of their own. Give one `{word}`, or keep to nodes.")
        radii = dict.fromkeys(placement["clients"], next(iter(radii.values()), 0))
    return cast(PointCoverPlan, results.solve(PointCoverProblem(**placement, radius=radii)))


def checked_radii(
    G: nx.Graph, radius: PerNode | None, reach: PerNode | None, placement: Mapping[str, Any]
) -> Mapping[Node, Extended]:
    if (radius is None) == (reach is None):
        raise InputError(
            "Give exactly one of `radius` (how far each client will go) and `reach` (how far each facility serves)."
        )
    if reach is None:
        return per_node(G, radius, "radius", placement["clients"], measured_radius)
    return per_node(G, reach, "reach", [*placement["sites"], *placement["existing"]], measured_radius)


def tree_order(G: nx.Graph, *, radius: PerNode, root: Node | None = None, weight: str | None = "weight") -> TreeOrder:
    """Put a tree's matrix of nodes against neighborhoods into standard greedy form.

    Rows run from the node farthest from the root to the nearest, and then the columns are sorted lexically. It takes
    O(mn + m log m) for m rows and n columns.

    Parameters
    ----------
    G : networkx.Graph
        A tree.
    radius : number, mapping or str
        The radius of the neighborhood around each node.
    root : node, optional
        The node to hang the tree from. By default, the graph's first.
    weight : str or None, default "weight"
        The arc attribute that holds lengths. With None, or no arc data at all, every arc has length 1.

    Returns
    -------
    TreeOrder
        The nodes in order as `.rows`, the centers of the neighborhoods as `.columns`, and the `.matrix`.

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
    Kolen and Tamir, "Covering Problems", §6.2.2 and Example 6.2. Notebook 3.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.tree_order(nx.path_graph("abc"), radius=1, root="c").matrix
    ((1, 0, 1), (1, 1, 1), (0, 1, 1))
    """
    tree = checked_network(G, weight)
    tree.require_tree("Remove one of its arcs.")
    limits.NEIGHBORHOOD_MATRIX.require(len(tree.nodes))
    root = tree.nodes[0] if root is None else root
    require_node(G, root, "root")
    return order_tree(tree, per_node(G, radius, "radius", tree.nodes, measured_radius), root)


def multi_cover(
    G: nx.Graph,
    *,
    radius: PerNode | None = None,
    reach: PerNode | None = None,
    times: PerNode,
    limit: PerNode = 1,
    cost: PerNode = 1,
    sites: Iterable[Node] | None = None,
    clients: Iterable[Node] | None = None,
    weight: str | None = "weight",
    method: str = "chapter",
) -> MultiCoverPlan:
    """Serve each client from several facilities, at the least setup cost.

    The chapter's algorithm needs a tree and equal costs, and takes O(mn) after sorting.

    Parameters
    ----------
    G : networkx.Graph
        The network. It must be connected, and is never changed.
    radius : number, mapping or str, optional
        How far each client will go: one number for all, a mapping from node to number, or a node attribute's name.
    reach : number, mapping or str, optional
        How far each facility serves, given as `radius` is. Give exactly one of the two.
    times : int, mapping or str
        How many facilities each client needs in range.
    limit : int, mapping or str, default 1
        The most facilities that each site can hold. It may be `math.inf`.
    cost : number, mapping or str, default 1
        The cost of one facility at each site. Unequal costs need `method="milp"`.
    sites : collection of nodes, optional
        Where facilities may stand. By default, every node.
    clients : collection of nodes, optional
        Who is to be served. By default, every node.
    weight : str or None, default "weight"
        The arc attribute that holds lengths. With None, or no arc data at all, every arc has length 1.
    method : {"chapter", "milp"}, default "chapter"
        The chapter's algorithm, which needs a tree, or the general solver HiGHS, which gives no certificate.

    Returns
    -------
    MultiCoverPlan
        The least cost as `.value`. A node appears in `.facilities` once for each facility on it.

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
    Kolen and Tamir, "Covering Problems", (6.2.20) to (6.2.23). Notebook 4.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.multi_cover(nx.path_graph("abc"), radius=1, times=2, limit=2)
    <Plan of value 2, facilities: b and b>
    """
    placement = checked_placement(G, weight, sites, clients, cost, method)
    sites = placement["sites"]
    clients = placement["clients"]
    needs = per_node(G, times, "times", clients, whole)
    most = max(needs.values(), default=0)
    problem = MultiCoverProblem(
        **placement,
        radius=checked_radii(G, radius, reach, placement),
        by_reach=reach is not None,
        times=needs,
        limit=per_node(G, limit, "limit", sites, lambda value, what: most if value == math.inf else whole(value, what)),
    )
    return solve_multi_cover(problem, method)
