"""Changes to a reader's graph. Each returns a new graph, so that Undo can keep the old one."""

import cmath
import math
from itertools import count

import networkx as nx

from ...basics import limits
from ...basics.copying import checked_graph, checked_network, nonempty_graph
from ...basics.errors import InputError
from ...basics.measured import as_given
from ...basics.network import Node
from ...basics.numbers import Number, brief, ratio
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


def unused_label(G: nx.Graph, typed: str) -> str:
    """The name as typed or, if there is none, the first number that is free."""
    taken = set(map(str, G))
    if typed in taken:
        raise InputError(f"There is already a node {typed}. Type another name.")
    return typed or next(str(k) for k in count(len(G) + 1) if str(k) not in taken)


def with_leaf(G: nx.Graph, parent: Node, label: str, length: Number) -> nx.Graph:
    grown = G.copy()
    grown.add_edge(parent, label, weight=length)
    network = checked_graph(G, "weight")  # whose lengths are exact, where those of G may be floats
    if positions := network.positions:
        at = {v: complex(*xy) for v, xy in zip(G, positions)}
        drawn = sum(abs(at[u] - at[v]) for u, v in G.edges)
        real = sum(arc.length for arc in network.arcs)
        step = (drawn * float(ratio(min(length, real), real)) if real else 0) or drawn / len(G) or 1
        around = (at[parent] + cmath.rect(step, k * math.tau / 24) for k in range(24))
        clearest = max(around, key=lambda spot: min((abs(spot - at[v]) for v in G if v != parent), default=0))
        grown.nodes[label]["pos"] = clearest.real, clearest.imag
    return adopted(grown)


def without(G: nx.Graph, node: Node) -> tuple[nx.Graph, list[Node]]:
    """The graph, and the node's neighbors, nearest first. The others are joined to that one by way of the node."""
    length = {v: data["weight"] for v, data in G[node].items()}
    neighbors = sorted(length, key=length.__getitem__)
    smaller = G.copy()
    smaller.remove_node(node)
    for v in neighbors[1:]:
        direct = smaller.get_edge_data(neighbors[0], v, {"weight": math.inf})["weight"]
        smaller.add_edge(neighbors[0], v, weight=min(direct, length[neighbors[0]] + length[v]))
    return smaller, neighbors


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
