import numpy as np

import treeloc_teach as tl
from tests.lessons.facts import cheapest_cover, cost, d, distances, each, far, radius, valley
from tests.widgets.driver import Driver
from treeloc_teach import labs, plain


def test_the_numbers_in_the_prose(says):
    tree = tl.examples.example_6_2()
    between, reach = distances(tree), dict(tree.nodes(data="radius"))
    depth = between["v3"]
    top = {v: depth[v] - reach[v] for v in tree}
    says("| Client | $v_2$", *each(depth, "v2 v5 v6 v1 v7 v4 v3"))
    assert Driver(labs.ordering()).slide("Step", 7).frame["result"].split()[-1] != "0"
    says("Take the neighborhood $N(v_2,", reach["v2"], depth["v6"])
    says(
        "An ambulance from $v_2$",
        reach["v2"],
        spare := reach["v2"] - between["v2"]["v4"],
        spare + between["v6"]["v4"],
        depth["v6"],
    )
    says("In the figure that", depth["v6"], depth["v2"], reach["v2"], depth["v6"] - top["v2"])
    says("1. Climb from $v$", spare, between["v4"]["v6"])
    says("Pick a row of the", depth["v1"] - top["v1"], depth["v1"] - top["v3"])
    assert (
        np.transpose(tl.tree_order(tree, radius=reach, root="v3").matrix[:6]).tolist() == tl.examples.example_6_1()[0]
    )
    says("The idea is that any", *far("Cob Gap, Cob Ivy"))
    says("The book finds an order", reach["v2"])
    says("The lemma's radius depends", depth["v7"], reach["v2"], depth["v2"])
    assert (top["v7"], top["v2"]) == (1, -1)
    deep = d["Ash"]
    tops = {v: deep[v] - radius[v] for v in valley}
    says(
        "Gap is at depth",
        deep["Gap"],
        radius["Gap"],
        tops["Gap"],
        *each(deep, "Ivy Hay"),
        *each(radius, "Ivy Hay"),
        tops["Ivy"],
        tops["Hay"],
        tops["Ash"],
    )
    plan, y = plain.cover(d, "Ash", radius, cost)
    assert [v for v in y if y[v]] == ["Hay", "Gap", "Cob", "Ash"] and y != plain.cover(d, "Ivy", radius, cost)[1]
    says("1. **Hay** pours", *each(y, "Hay Gap Cob Ash"))
    says("Those are the prices", *(cost[site] for site in plan), cheapest_cover())
    says("Here it is on an invented", len(tl.examples.district()), 10)
