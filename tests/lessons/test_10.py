from itertools import combinations

import treeloc_teach as tl
from tests.lessons.facts import d, demand, each, valley
from tests.widgets.driver import Driver
from treeloc_teach import labs, plain


def test_the_numbers_in_the_prose(says):
    says("A baker can open", 3)

    def most_customers(p, r=3):
        return max(sum(demand[v] for v in valley if any(d[v][x] <= r for x in X)) for X in combinations(valley, p))

    def travel(shops, demand=demand):
        return sum(w * min(d[v][x] for x in shops) for v, w in demand.items())

    legs, four = tl.examples.figure_6_7(), {v: demand[v] for v in ("Ash", "Bay", "Dun", "Fen")}

    def least_penalty(p):
        return min(sum(v != 7 and {v, *legs[v]}.isdisjoint(X) for v in legs) for X in combinations(legs, p))

    says(
        "Shops at Bay and Fen win",
        sum(w for v, w in demand.items() if min(d[v]["Bay"], d[v]["Fen"]) <= 3),
        sum(demand.values()),
    )
    says("Two whole facilities leave", least_penalty(2))
    says("The shops in the", *each(demand, "Cob Elm Hay Ivy"), sum(demand.values()) - most_customers(2))
    says("So give each village", 2)
    says("Three legs, each of", 2)
    says("Two whole facilities can", least_penalty(2))
    says("Now open half a facility", 3 * 0.5)
    assert "1.5" in Driver(labs.half_open(), "All closed").click("node-3", "node-4", "node-5", "node-6").frame["result"]
    says("There is a second", demand["Ash"], d["Ash"]["Dun"], demand["Bay"], travel(["Dun"]))
    says("Would a single shop", sum(each(demand, "Ash Bay Cob Dun Elm")), sum(each(demand, "Fen Gap Hay Ivy")))
    says("Here we can try every", min(travel(X, four) for X in combinations(four, 2)))
    says("So with shops in", most_customers(2))
    assert min(valley, key=lambda x: travel([x])) == "Dun"
    assert min(combinations(valley, 2), key=travel) == ("Bay", "Fen")
    assert min(valley, key=lambda x: travel([x], demand | {"Ivy": 10})) == "Fen"
    says("Ash and Bay have", 10, 6, 2)
    town = demand | {"Ash": 10, "Bay": 6}
    assert min(valley, key=lambda x: travel([x], town | {"Ash": 20})) == "Ash"
    says("The count can jump", *map(least_penalty, (1, 2, 3)))
    says(
        "Hakimi's theorem fails for",
        2.5,
        most_customers(1, 2.5),
        d["Dun"]["Bay"] - 2.5,
        tl.max_coverage(valley, 1, radius=2.5, demand=demand, sites=tl.ANYWHERE).value,
    )
    says("With four halves", 3 / 2)
    says("Yes. It works for all", 3 / 2)
    west = ["Ash", "Bay", "Dun", "Fen"]
    travel = {v: [demand[v] * d[v][site] for site in west] for v in west}
    F = plain.fill_tables({"Ash": [], "Fen": [], "Dun": ["Fen"], "Bay": ["Ash", "Dun"]}, travel, 2)
    dun, ash = (plain.keep_or_cut(F[v]) for v in ("Dun", "Ash"))
    says("**A tip** pays", demand["Fen"], *travel["Fen"])
    says("**Dun's branch** is", *travel["Dun"], *F["Dun"][0])
    says("- *Keep* the arc", F["Dun"][1][1], min(F["Dun"][0]))
    says("So the entry is", dun[1][1], ash[0][1])
    says("**Share the cuts.** Bay's", dun[1][1], dun[1][1] + ash[0][1], dun[0][1] + ash[1][1])
    says("The other columns are", *F["Bay"][1])
    says("**Predict.** Raise $p$", 3)
    assert tl.p_median(valley, 1, demand=demand | {"Ivy": 10}).facilities == ("Fen",)
    says("**Predict.** The best single", 10)
    says("Yes. A single shop", demand["Hay"] + 10, sum((demand | {"Ivy": 10}).values()))
    grown = demand | {"Ash": 20, "Bay": 6}
    assert tl.p_median(valley, 1, demand=grown).facilities == ("Ash",)
    says("**Predict.** Ash's demand", 20)
    says("Yes, to Ash", 20, sum(grown.values()))
