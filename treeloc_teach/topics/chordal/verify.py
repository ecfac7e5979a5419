"""A clique cover and an independent set of one size prove each other optimal."""

from itertools import combinations

from ...basics.checks import conclude, none_of
from ...basics.verdict import Check, Verdict
from .problem import CliqueCover


def verify_clique_cover(cover: CliqueCover) -> Verdict:
    neighbors = cover.graph.neighbors
    independent = set(cover.independent_set)
    covered = {v for clique in cover.cliques for v in clique}
    broken = (c for c in cover.cliques if any(v not in neighbors.get(u, ()) for u, v in combinations(c, 2)))
    clashing = (v for v in cover.independent_set if v not in neighbors or not independent.isdisjoint(neighbors[v]))
    checks = (
        none_of(broken, "The nodes of each clique are all adjacent", "Not a clique"),
        none_of((v for v in neighbors if v not in covered), "Every node is in a clique", "In no clique"),
        none_of(clashing, "No two nodes of the independent set are adjacent", "Not independent"),
        Check(len(independent) == len(cover.cliques), f"The sizes are {len(independent)} and {len(cover.cliques)}."),
    )
    return conclude(cover, checks, cover.independent_set)
