"""A reader's graph: a private copy of it, and its shortest spanning tree."""

import networkx as nx

from ...basics import limits
from ...basics.copying import checked_network, nonempty_graph
from ...basics.measured import as_given
from ...basics.numbers import brief, ratio
from ...basics.wording import counted, listing, name
from ...drawing.layout import pinned


def adopted(G: nx.Graph, weight: str | None = "weight") -> nx.Graph:
    """A copy with the nodes' attributes, and with a `weight` on every arc."""
    network = nonempty_graph(G, weight)
    limits.LAB_NODES.require(len(network.nodes))
    limits.LAB_ARCS.require(len(network.arcs))
    copy = nx.Graph()
    copy.add_nodes_from(G.nodes(data=True))
    # Lengths that had to be rounded stay as they were given, so that the solvers still allow for the rounding.
    copy.add_weighted_edges_from((u, v, as_given(length)) for u, v, length in network.arcs)
    return copy


def has_cycle(G: nx.Graph) -> bool:
    return not nx.is_forest(G)


def spanning_tree(G: nx.Graph) -> tuple[nx.Graph, str]:
    """A shortest spanning tree, and what it changes."""
    network = checked_network(G)
    shortest = nx.minimum_spanning_tree(network.graph)
    dropped = {(u, v): length for u, v, length in network.arcs if not shortest.has_edge(u, v)}
    tree = G.copy()
    tree.remove_edges_from(dropped)
    nx.set_node_attributes(tree, dict(zip(tree, pinned(network).positions or ())), "pos")  # so that no node moves

    root = network.nodes[0]
    depth = nx.single_source_dijkstra_path_length(shortest, root)
    forks = nx.tree_all_pairs_lowest_common_ancestor(nx.bfs_tree(shortest, root), root, dropped)
    detour = {(u, v): ratio(depth[u] + depth[v] - 2 * depth[fork], network.scale) for (u, v), fork in forks}
    # A shortest path is made of arcs, so no distance grows by a greater factor than the worst arc's.
    longer = [arc for arc in dropped if detour[arc] > dropped[arc]]
    effect = "No distance changes."
    if longer:
        u, v = max(longer, key=lambda arc: ratio(detour[arc], dropped[arc]))
        effect = (
            f"Distances can only grow: by the largest factor, {name(u)} to {name(v)} goes from "
            f"{brief(dropped[u, v], 8)} to {brief(detour[u, v], 8)}. So the plan may not be best on the full network."
        )
    arcs = listing((f"{name(u)}–{name(v)}" for u, v in dropped), most=3)
    return tree, f"The shortest spanning tree drops {counted(len(dropped), 'arc')} ({arcs}). {effect}"
