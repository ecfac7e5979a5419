import networkx as nx

import treeloc_teach as tl
from tests.lessons.facts import cheapest_depots, distances, each
from treeloc_teach import plain


def test_the_numbers_in_the_prose(says):
    tree = nx.Graph()
    tree.add_weighted_edges_from([("A", "B", 2), ("B", "C", 4), ("B", "D", 3), ("D", "E", 2), ("D", "F", 5)])
    d = distances(tree)
    radius, cost = (dict(zip("ABCDEF", values)) for values in ([2, 3, 4, 2, 6, 5], [3, 6, 2, 5, 3, 4]))
    plan, y = plain.cover(d, "A", radius, cost)
    says("| Client, by tops", *(number for v in y for number in (d["A"][v] - radius[v], y[v]) if abs(number) > 1))
    best = tl.cover(tree, radius=radius, cost=cost, method="milp").value
    says("Open the shallowest", *(cost[site] for site in plan), best, sum(y.values()))
    says("**2.** Forget the radii", 3)
    arcs = plain.arcs_upwards(tree, "A")
    assert plain.drive(arcs, 3)[1] == ["F", "E", "C"]
    says("F runs dry", d["F"]["D"] - 3)
    says("The witnesses F, E", d["F"]["E"], d["F"]["C"], d["E"]["C"], tl.p_center(tree, 2, sites=tl.ANYWHERE).value)
    four, demand = tree.subgraph("ABCD"), dict(zip("ABCD", [3, 1, 2, 2]))
    says("**3.** Keep only", *demand.values(), 9)
    rows = plain.zone_rows(distances(four), "A", demand)
    prices = plain.raise_prices([[int(d[v][j] <= r) for j in four] for v, r, _ in rows], [9] * 4, [q for *_, q in rows])
    shown = [(r, q, price) for (v, r, q), price in zip(rows, prices) if price or (v, r) == ("B", 3)]
    says("| Zone, by tops", *(number for line in shown for number in line if number > 1))
    says("Open A, which drops", 3 * 9, d["A"]["B"], cheapest_depots(four, 9, demand), sum(prices))
    own = {v: [demand[v] * d[v][site] for site in "ABCD"] for v in "ACDB"}
    whole = plain.fill_tables(plain.children_of(four, "B"), own, 2)["B"]
    says("| If the site is", *(entry for row in [*each(own, "A C D B"), *whole] for entry in row if entry))
    says("A tip that is cut", tl.p_median(four, 2, demand=demand, method="milp").value)
    ring = [[1, 1, 0, 0], [0, 1, 1, 0], [0, 0, 1, 1], [1, 0, 0, 1]]
    assert not tl.is_totally_balanced(ring) and not plain.overcharged(ring, [1] * 4, [1, 0, 1, 0])
    assert all(row[0] or row[2] for row in ring)
