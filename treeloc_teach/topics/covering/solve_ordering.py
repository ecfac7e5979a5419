"""Putting a tree's matrix into standard greedy form (§6.2.2)."""

from collections import deque
from collections.abc import Callable, Mapping, Sequence

from ...basics.matrix import Matrix, permuted
from ...basics.network import Network, Node
from ...basics.numbers import Extended
from ...basics.ranges import Ranges
from ..matrices.solve_sorting import lexical_passes
from .problem import Coverage, TreeOrder


def order_tree(tree: Network, radius: Mapping[Node, Extended], root: Node) -> TreeOrder:
    rows = farthest_first(Ranges.lenient(tree, radius).network, root)
    A = membership(tree, radius, rows, tree.nodes)
    (order,) = deque(lexical_passes(A), maxlen=1)
    columns = tuple(tree.nodes[j] for j in order)
    return TreeOrder(tree, radius, root, rows, columns, permuted(A, range(len(A)), order))


def farthest_first(tree: Network, root: Node) -> tuple[Node, ...]:
    """By Property 6.5, each node in this order ends a longest path among the nodes still to come."""
    depth = tree.within(root)
    return tuple(sorted(tree.nodes, key=lambda v: -depth[v]))


def membership(tree: Network, radius: Mapping[Node, Extended], rows: Sequence[Node], columns: Sequence[Node]) -> Matrix:
    """A 1 wherever the row's node lies in the neighborhood of the column's node."""
    tree, radius = Ranges.lenient(tree, radius)
    neighborhoods = [tree.within(center, radius[center]) for center in columns]
    return tuple(tuple(int(v in neighborhood) for neighborhood in neighborhoods) for v in rows)


def order_without_matrix(coverage: Coverage) -> tuple[list[Node], list[Node]]:
    """Clients and sites in standard greedy order, from one sort each.

    Neighborhoods go by depth minus radius, largest first, and a bare node is a neighborhood of radius 0. So the one
    that reaches least far towards the root comes first. Large trees need neither the matrix nor its lexical sort.
    """
    tree, radius = coverage.ranges
    depth = tree.rooted.depth

    def in_order(nodes: Sequence[Node], have_radii: bool) -> list[Node]:
        if not have_radii:
            return sorted(nodes, key=depth.__getitem__, reverse=True)
        return sorted(nodes, key=lambda v: tree.ticks(radius[v]) - depth[v])

    return in_order(coverage.clients, not coverage.by_reach), in_order(coverage.sites, coverage.by_reach)


def row_finder(coverage: Coverage, sites: Sequence[Node]) -> Callable[[Node], list[int]]:
    """A function from a client to the positions in `sites` of those that can serve it."""
    tree = coverage.ranges.network
    radius = coverage.client_radius
    column = {site: j for j, site in enumerate(sites)}
    if radius is None:
        return lambda v: [column[site] for site in coverage.row(v)]
    return lambda v: [column[u] for u in tree.within(v, radius[v]) if u in column]
