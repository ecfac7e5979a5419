import math

import treeloc_teach as tl
from tests.lessons.facts import (
    distances,
)


def test_the_numbers_in_the_prose(says):
    G = tl.examples.district()
    homes, quote, km = dict(G.nodes(data="demand")), dict(G.nodes(data="cost")), distances(G)
    villages = [v for v in G if homes[v]]

    assert round(sum(homes.values()) / (homes["Marketon"] + homes["Birchby"])) == 3

    def promising(limit):
        return tl.ufl(G, cost=quote, demand=homes, transport=lambda v, far: far if far <= limit else math.inf)

    def scores(plan):
        """Lockers, their cost, the longest and the average trip, and the percentage within 5 km."""
        trip, everyone = {v: min(km[v][x] for x in plan.facilities) for v in villages}, sum(homes.values())
        average = sum(homes[v] * trip[v] for v in villages) / everyone
        near = sum(homes[v] for v in villages if trip[v] <= 5) / everyone
        return (
            len(plan.facilities),
            sum(quote[x] for x in plan.facilities),
            max(trip.values()),
            round(average, 1),
            round(100 * near),
        )

    says(
        "Going from 15 km",
        15,
        10,
        (least := {r: tl.cover(G, radius=r, cost=quote, clients=villages).value for r in (5, 10, 15)})[10] - least[15],
        5,
        least[5] - least[10],
    )
    says("Say that the council", 5)
    says(
        "Each plan wins by",
        int(scores(tl.p_median(G, 5, demand=homes))[2]),
        (center := scores(tl.p_center(G, 5, clients=villages)))[4],
        5,
    )
    kinder = tl.ufl(G, cost=10**6, demand=homes, transport=lambda v, far: far if far <= center[2] + 1e-9 else math.inf)
    assert scores(kinder)[0] == 5 and math.isclose(scores(kinder)[2], center[2]) and scores(kinder)[3] < center[3]
    towns = ["Marketon", "Birchby"]
    assert set(towns) < set(tl.p_median(G, 5, demand=homes).facilities)
    says("The median loses nothing", center[2], tl.p_center(G, 3, clients=villages, existing=towns).value)
    says("Suppose that the council promises", 3, 20)
    says(
        "With no promise the",
        promising(math.inf).value,
        scores(promising(math.inf))[2],
        12,
        promising(12).value - promising(math.inf).value,
        11,
        promising(11).value - promising(math.inf).value,
    )
    says(
        "> **Put up eight",
        (chosen := scores(promising(12)))[0],
        chosen[1],
        12,
        chosen[3],
        chosen[4],
        5,
        (saving := scores(promising(math.inf))[1] - chosen[1]),
        saving + (price := promising(12).value - promising(math.inf).value),
        price,
        11,
    )
    assert round((promising(11).value - promising(math.inf).value) / price) == 8
    says(
        "Oakby and Wrenden are",
        km["Oakby"]["Wrenden"],
        round(math.dist(G.nodes["Oakby"]["pos"], G.nodes["Wrenden"]["pos"]), 1),
        12,
    )
    says("The promise of 12 km, at", 12)
    says("The council now has", 5000, 12, 5)
    says("`milp(c,", 0.5)
