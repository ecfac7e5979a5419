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


def test_highs_goes_on_to_the_optimum_when_one_large_cost_dwarfs_the_choices():
    """Any plan is then within a tiny relative gap of the best, which is where HiGHS stops unless told not to."""
    for seed in range(12):
        draw = random.Random(seed)
        G = nx.connected_watts_strogatz_graph(12, 4, 0.5, seed=seed)
        cost = {v: draw.randrange(10, 30) for v in G}
        best = min(sum(map(cost.get, S)) for S in subsets(G, 6) if nx.is_dominating_set(G, S))
        nx.set_edge_attributes(G, 1, "weight")
        G.add_edge(0, "remote", weight=5)
        assert tl.cover(G, radius=1, cost=cost | {"remote": 10**6}, method="milp").value == 10**6 + best
