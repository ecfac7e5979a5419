"""The usual integer programs, written as someone fluent in SciPy would. They use nothing from treeloc_teach."""

import networkx as nx
import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse.csgraph import dijkstra

ROUNDING = 1 + 1e-12  # a sum of floats may land just past a radius that it equals


def distances(G, limit=np.inf):
    return dijkstra(nx.to_scipy_sparse_array(G, dtype=float), limit=limit * ROUNDING)


def optimum(cost, constraints, integrality):
    result = milp(
        cost, constraints=constraints, integrality=integrality, bounds=Bounds(0, 1), options={"mip_rel_gap": 0}
    )
    assert result.status == 0, result.message
    return result.fun


def set_cover(within, cost):
    return optimum(cost, LinearConstraint(sparse.csr_array(within), lb=1), integrality=1)


def cover(G, radius, cost):
    return set_cover(np.isfinite(distances(G, radius)), [cost[v] for v in G])


def p_center(G, p):
    """Bisect on the distinct distances, with a set covering program at each step."""
    d = distances(G)
    radii = np.unique(d.round(10))
    low, high = 0, np.searchsorted(radii, d.max(axis=1).min().round(10))  # one facility already manages this
    while low < high:
        middle = (low + high) // 2
        if round(set_cover(d <= radii[middle] + 1e-10, np.ones(len(G)))) <= p:
            high = middle
        else:
            low = middle + 1
    return radii[low]


def assignment(G, demand, cost=None, p=None):
    """A 0/1 variable x_j for each site, and a share y_ij <= x_j of each client for each site."""
    n = len(G)
    fares = np.array([demand[v] for v in G])[:, None] * distances(G)
    setup = np.array([cost[v] for v in G]) if cost else np.zeros(n)
    identity, ones = sparse.eye_array(n), np.ones((1, n))
    served = sparse.hstack([sparse.csr_array((n, n)), sparse.kron(identity, ones)])
    only_if_open = sparse.hstack([-sparse.kron(ones.T, identity), sparse.eye_array(n * n)])
    is_site = np.r_[np.ones(n), np.zeros(n * n)]
    constraints = [LinearConstraint(served, 1, 1), LinearConstraint(only_if_open, ub=0)]
    if p is not None:
        constraints.append(LinearConstraint(sparse.csr_array(is_site[None]), ub=p))
    return optimum(np.r_[setup, fares.ravel()], constraints, is_site)
