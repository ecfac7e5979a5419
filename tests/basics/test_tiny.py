"""The small exact solver agrees with HiGHS, and neither stops short of the optimum."""

import random

import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

import treeloc_teach as tl
from tests.support import costs, networks, per_node, radii, subsets
from treeloc_teach.basics.tiny import branch_and_bound, tiny_problems


@given(st.data(), networks())
def test_the_small_solver_finds_what_highs_finds(data, G):
    cost, radius = per_node(data.draw, G, costs), per_node(data.draw, G, radii)

    def values():
        depots = tl.ufl(G, cost=cost, penalty=5, method="milp")
        backups = tl.multi_cover(G, radius=radius, times=3, limit=3, cost=cost, method="milp")
        assert depots.verify() and backups.verify() and tl.core(depots).verify()
        return depots.value, tl.core(depots).chargeable, backups.value, tl.p_center(G, 2, method="milp").value

    with tiny_problems():
        ours = values()
    assert ours == values()


def test_an_optimum_that_needs_the_upper_branch():
    """Three rows in a cycle. The relaxation takes half of each column, and only the first two make a best plan."""
    rows = [({0: 1, 1: 1}, 1), ({1: 1, 2: 1}, 1), ({0: 1, 2: 1}, 1)]
    assert branch_and_bound([2, 3, 4], rows, [True] * 3) == [1, 1, 0]


def test_highs_tells_large_close_costs_apart():
    for seed in range(12):
        draw = random.Random(seed)
        G = nx.connected_watts_strogatz_graph(14, 4, 0.5, seed=seed)
        cost = {v: 10**6 + draw.randrange(1000) for v in G}
        covers = (S for S in subsets(G, 5) if nx.is_dominating_set(G, S))
        assert tl.cover(G, radius=1, cost=cost, method="milp").value == min(sum(map(cost.get, S)) for S in covers)
