"""The radix sort of §6.2.2 and the rule (6.2.23) as strips, for a lesson to walk through."""

from __future__ import annotations

from collections import Counter

from ...basics.matrix import permuted
from ...basics.wording import listing, name, names
from ...drawing.figure import Figure, strip
from ...drawing.figure_matrix import matrix
from ..matrices.solve_sorting import lexical_passes
from .problem import TreeOrder
from .problem_multiple import MultiCoverPlan
from .solve_ordering import membership, order_without_matrix


def column_sort(order: TreeOrder) -> Figure:
    """The passes of the radix sort that puts a small tree's columns in lexical order.

    Parameters
    ----------
    order : TreeOrder
        What `tl.tree_order` returned.

    Returns
    -------
    Figure
        A picture, which a notebook shows and `tl.draw` draws.

    References
    ----------
    Kolen and Tamir, "Covering Problems", Example 6.2. Notebook 3.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> from treeloc_teach import figures
    >>> order = tl.tree_order(tl.examples.example_6_2(), radius="radius", root="v3")
    >>> "After the pass for row v2." in repr(figures.column_sort(order))
    True
    """
    nodes = order.network.nodes
    A = membership(order.network, order.radius, order.rows, nodes)
    panels = [matrix(A, "At the start, by name.", rows=order.rows, columns=nodes, axes=("", ""))]
    before = list(range(len(nodes)))
    idle = []
    for i, columns in enumerate(lexical_passes(A)):
        if columns == before:
            idle.append(name(order.rows[i]))
            continue
        panels.append(
            matrix(
                permuted(A, range(len(A)), columns),
                f"After the pass for row {name(order.rows[i])}.",
                rows=order.rows,
                columns=[nodes[j] for j in columns],
                axes=("", ""),
                shaded={"the row of this pass": [i]},
                boxed={"these columns went right": [(i, k) for k, j in enumerate(columns) if A[i][j]]},
            )
        )
        before = columns
    unshown = f" The passes for {listing(idle)} move nothing." if idle else ""
    return strip(f"Each pass sends the columns with a 1 in its row to the right.{unshown}", *panels, columns=3)


def putting_off(plan: MultiCoverPlan) -> Figure:
    """Multiple covering on a small tree, one site at a time.

    Parameters
    ----------
    plan : MultiCoverPlan
        What `tl.multi_cover` returned, by the chapter's method.

    Returns
    -------
    Figure
        A picture, which a notebook shows and `tl.draw` draws.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.2.23). Notebook 4.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> from treeloc_teach import figures
    >>> plan = tl.multi_cover(nx.path_graph("abc"), radius=1, times=1)
    >>> "With none at c, nobody would go short. Build 0." in repr(figures.putting_off(plan))
    True
    """
    problem = plan.problem
    built = Counter(plan.facilities)
    panels = list[Figure]()
    clients, sites = order_without_matrix(problem)
    A = [[int(site in problem.row(v)) for site in sites] for v in clients]
    for j, site in enumerate(sites):
        others = [*(built[u] for u in sites[:j]), 0, *(problem.limit[u] for u in sites[j + 1 :])]
        has = [sum(entry * count for entry, count in zip(row, others)) for row in A]
        short = [i for i, v in enumerate(clients) if A[i][j] and has[i] < problem.times[v]]
        reason = f"{names([clients[i] for i in short])} would go short" if short else "nobody would go short"
        panels.append(
            matrix(
                A,
                f"{j + 1}. With none at {name(site)}, {reason}. Build {built[site]}.",
                rows=clients,
                columns=sites,
                top={"count": [*others[:j], "?", *(f"({count})" for count in others[j + 1 :])]},
                side={"needs": [problem.times[v] for v in clients], "can get": has},
                shaded={"would go short": short},
            )
        )
    caption = "One site at a time. A count in brackets is a site that is still to come, taken at its limit."
    return strip(caption, *panels, columns=2)
