import math

import numpy as np
from scipy.optimize import linprog

import treeloc_teach as tl
from tests.lessons.facts import (
    cheapest_columns,
    cheapest_cover,
    cost,
    d,
    each,
    everywhere,
    far,
    radius,
    subsets,
    valley,
)


def test_the_numbers_in_the_prose(says):
    says("Start with Elm. Its", radius["Elm"], *far("Elm Dun, Dun Fen, Elm Fen, Dun Bay, Elm Bay"))
    says("Everything within 6 km", radius["Elm"], radius["Elm"] - d["Elm"]["Dun"])
    says("The matrix is not", d["Elm"]["Fen"], radius["Fen"])
    says(
        "1. **Ash** can use",
        *each(cost, "Ash Bay Cob"),
        cheapest_cover(clients=["Ash", "Cob"]),
        *each(cost, "Dun Fen Gap Hay Ivy"),
        cheapest_cover(clients=["Gap", "Hay"]),
        cost["Gap"] + cost["Ivy"],
        cheapest_cover(),
    )
    says("Each of the nine", len(subsets(valley)))
    says("That is certainly right,", 30, 60, round(2**60 / 1e9 / (365.25 * 24 * 3600)))
    says("A quick rule is to", (five := 5))
    assert all(min(d[v][site] for site in ("Ash", "Cob", "Dun", "Ivy")) <= five for v in valley)
    assert sum(each(cost, "Fen Cob Ivy Ash Elm")) == 21 and sum(each(cost, "Ash Cob Dun Ivy")) == cheapest_cover(
        everywhere(five)
    )
    says(
        "Fen looks unbeatable, with",
        sum(d[v]["Fen"] <= five for v in valley),
        *each(cost, "Fen Dun"),
        cost["Fen"] + cost["Elm"],
        sum(each(cost, "Fen Cob Ivy Ash Elm")),
        cheapest_cover(everywhere(five)),
    )
    says("The lab has a green", cheapest_cover())
    says("Think of $y_i$ as", *each(y := tl.cover(valley, radius=radius, cost=cost).shares, "Ash Cob Gap Hay"))
    says("Check it for Bay.", *each(y, "Ash Bay Cob Dun"), cost["Bay"], y["Gap"], cost["Dun"])
    says("Now take any plan", *each(y, "Ash Cob Gap Hay"), sum(y.values()))
    says("Put three villages on", 2)
    says(
        "One site is not enough,",
        cheapest_columns(ring := [[1, 0, 1], [1, 1, 0], [0, 1, 1]], [2] * 3, [math.inf] * 3),
        2,
        3 * 2,
        -linprog([-1] * 3, np.transpose(ring), [2] * 3).fun,
    )
    says("The hours need service,", 24)
    says("A best plan: clinics at", cheapest_cover())
    says("With a radius of 5 for everyone.", five)
    says("The bargains cost 21.", sum(each(cost, "Fen Cob Ivy Ash Elm")))
    says("A best plan costs 18.", cheapest_cover(everywhere(five)))
    says("**Predict.** Elm's radius", radius["Elm"], 5.5)
    says("Yes, from 13", cheapest_cover(), cheapest_cover(radius | {"Elm": 5.5}))
    clients, sites = {0: 5, 1: 2, 4: 1}, {2: 2, 3: 2, 5: 5}
    assert [[int(abs(v - j) <= min(r, s)) for j, s in sites.items()] for v, r in clients.items()] == ring
    says("**3.** Why never both", *clients, *clients.values(), *sites, *sites.values())
