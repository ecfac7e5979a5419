from fractions import Fraction
from itertools import combinations

import treeloc_teach as tl
from tests.lessons.facts import (
    cheapest_cover,
    cheapest_depots,
    cost,
    d,
    distances,
    each,
    far,
    radius,
    valley,
)
from treeloc_teach import plain


def test_the_numbers_in_the_prose(says):
    says("Four towns on a circular", (setup := 1.5))
    cycle = tl.examples.example_6_3()

    def alone(*towns, network=cycle, setup=setup):
        return cheapest_depots(network, setup, clients=towns)

    says("Example 6.3. A best plan has", setup, alone(*cycle))
    says("The best plan costs", alone(*cycle), setup, 2, setup + sum(distances(cycle)[1].values()), 3 * setup + 1)
    says("Suppose that we ask", setup, 2 * setup, alone(1, 2))
    says("Any three towns can", setup, alone(1, 2, 3))
    says(r"$$ \begin{aligned} \text{share}_1 +", *(alone(*three) for three in combinations(cycle, 3)))
    says(
        "Add them up. Each",
        4 * alone(1, 2, 3),
        tl.core(tl.ufl(cycle, cost=setup, method="milp")).chargeable,
        alone(*cycle),
    )
    says("Charging 7/6 to each", (each_pays := Fraction(14, 3) / 4), 4 * each_pays, 5 - 4 * each_pays)
    says(
        "Go back to the clinics",
        cheapest_cover(),
        *each(tl.cover(valley, radius=radius, cost=cost).shares, "Ash Cob Gap Hay"),
    )
    says("Suppose that Ash, Cob", 4, 3, 10, min(10, cheapest_cover(clients=["Ash", "Cob", "Gap"])))
    says("The core usually holds", *far("Ash Bay, Cob Bay, Dun Bay"), 12)
    says(
        "| Coalition | Best",
        alone("Ash", network=valley, setup=12),
        d["Ash"]["Dun"],
        alone("Ash", "Dun", network=valley, setup=12),
        d["Ash"]["Cob"],
        alone("Cob", "Dun", network=valley, setup=12),
        sum(far("Ash Bay, Cob Bay, Dun Bay")),
        alone("Ash", "Cob", "Dun", network=valley, setup=12),
    )
    says("Each split of the", alone("Ash", "Cob", "Dun", network=valley, setup=12))
    says("### The bill of 7/6,", each_pays)
    says("Spread the town's share", each_pays, each_pays - 1)
    says("One town's share, spread", each_pays - 1)
    says("Now look at the jar", each_pays, each_pays - 1, each_pays + 2 * (each_pays - 1), setup)
    says("It is no accident", setup)
    says("So 14/3 is the most", 4 * each_pays)
    says("| | For each town", 1 / 3, setup, 4 * setup / 3, 1 - 1 / 3, 4 * 2 / 3, 2 + 8 / 3)

    def gap(c):
        return alone(*cycle, setup=c) - tl.core(tl.ufl(cycle, cost=c, method="milp")).chargeable

    empty = [c / 4 for c in range(1, 25) if tl.core(tl.ufl(cycle, cost=c / 4, method="milp")).is_empty]
    says("No. This very circle", empty[-1] + 1 / 4)
    says("Hardly: five of the", list(tl.cover(valley, radius=radius, cost=cost).shares.values()).count(0), len(valley))
    circle = tl.examples.example_6_3()
    says("**Predict.** Can you collect", tl.ufl(circle, cost=1.5, method="milp").value)
    says("In [facility location", 2, 3, plain.bill(["Cob", "Cob"], [3, 1], {"Cob": 2})["Cob"])
    says("**Predict.** What is left", 5)
    says("Yes. Building alone", 5)
    assert [tl.core(tl.ufl(circle, cost=c, method="milp")).is_empty for c in (1, 1.1, 3.9, 4)] == [
        False,
        True,
        True,
        False,
    ]
    says("The chart shows the cost", 4)
