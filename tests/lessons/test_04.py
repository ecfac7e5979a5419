import networkx as nx
import numpy as np

import treeloc_teach as tl
from tests.lessons.facts import cheapest_depots, d, demand, distances, far, radius, valley
from treeloc_teach import plain


def test_the_numbers_in_the_prose(says):
    says("A dairy delivers to", (setup := 12))
    says("Elm takes one load", *far("Elm Dun, Elm Fen, Elm Bay"))
    says("- Is there a depot", d["Elm"]["Dun"], d["Elm"]["Fen"], d["Elm"]["Fen"] - d["Elm"]["Dun"], d["Elm"]["Bay"])
    says("Suppose that the nearest", d["Elm"]["Dun"], d["Elm"]["Fen"] - d["Elm"]["Dun"], d["Elm"]["Bay"])
    says("The last zone is", 3)
    says("Let $r_{i1} < r_{i2}", *sorted(d["Elm"].values())[:4])
    squared = tl.ufl(valley, cost=setup, demand=demand, transport=lambda v, far: far**2)
    assert cheapest_depots(valley, setup, demand | {"Elm": 9}) == cheapest_depots(valley, setup, demand | {"Elm": 3})
    says("The penalties are never", 3)
    road, need = (
        nx.restricted_view(valley, ["Ash", "Cob", "Elm", "Gap", "Ivy"], []),
        {"Bay": 1, "Dun": 2, "Fen": 2, "Hay": 3},
    )
    within = {"Bay": 4, "Dun": 4, "Fen": 5, "Hay": 4}
    ambulances = tl.multi_cover(road, radius=within, times=need, limit=2)
    built = {v: ambulances.facilities.count(v) for v in road}
    most = {v: 2 * sum(d[v][site] <= within[v] for site in road) for v in road}
    spare, taken = {v: most[v] - need[v] for v in road}, {v: 2 - built[v] for v in road}
    assert [spare["Fen"] - taken["Hay"] - taken["Fen"], spare["Bay"], spare["Bay"] - taken["Dun"]] == [5, 3, 1]
    says("Elm's rows. With a depot", *np.diff(sorted(set(d["Elm"].values()))[:4]))
    says("1. **At Hay.** The", need["Hay"], 2, built["Hay"], built["Fen"], built["Bay"])
    says("That makes 4 ambulances.", ambulances.value, need["Hay"], need["Bay"])
    says("With every site full,", most["Hay"], need["Hay"], *(most[v] - need[v] for v in ("Hay", "Fen", "Dun", "Bay")))
    says("Sites are now the", 2)
    says("What is left at the", *(built[v] for v in ("Hay", "Fen", "Dun", "Bay")))
    assert [v for v in valley if sum(d[v][site] <= radius[v] for site in valley) < 3] == ["Ash", "Cob"]
    says(
        "Phase 1 makes a plain",
        tl.multi_cover(tl.examples.unequal_costs(), radius="radius", times="times", cost="cost", method="milp").value,
        np.dot(halves := [0.5, 0, 0.5, 1, 0.5, 0, 0.5], [c for _, c in tl.examples.unequal_costs().nodes(data="cost")]),
    )
    tricky = tl.examples.unequal_costs()
    for v, around in distances(tricky).items():
        assert sum(halves[u] for u in tricky if around[u] <= tricky.nodes[v]["radius"]) >= tricky.nodes[v]["times"]
    says(
        "The best real plan costs",
        tl.multi_cover(tricky, radius="radius", times="times", cost="cost", method="milp").value,
    )
    says("The fractions x meet", np.dot(halves, [c for _, c in tricky.nodes(data="cost")]))
    says("Every zone is a neighborhood", len(plain.zone_rows(d, "Ash", demand)))
    says("Take four villages", 14)
    west = nx.restricted_view(valley, list(valley)[4:], [])
    rows = plain.zone_rows(distances(west), "Ash", demand)
    y = plain.raise_prices([[int(d[v][j] <= r) for j in west] for v, r, _ in rows], [14] * 4, [q for *_, q in rows])
    table = [(r, d["Ash"][v] - r, demand[v], q // demand[v], price) for (v, r, q), price in zip(rows, y) if price]
    says("| Zone | Top", *(number for line in table for number in line if number > 1))
    trips = [demand[v] * d[v]["Bay"] for v in ("Ash", "Cob", "Dun")]
    says("Phase 2 opens the shallowest", 14, *trips, sum(trips), cheapest_depots(west, 14, demand), sum(y))
    says("**Predict.** Let Dun's", 5)
    assert tl.ufl(west, cost=14, demand={v: demand[v] + (v == "Dun") for v in west}).facilities == ("Bay", "Dun")
    says("The same method does", setup)
    says("**Predict.** Elm's second", d["Elm"]["Fen"] - d["Elm"]["Dun"])
    says("Yes, $36", d["Elm"]["Fen"] ** 2, d["Elm"]["Dun"] ** 2, 20, len(squared.facilities))
    says("Four villages. Every site", 2)
    says(
        "1. **From Hay.** Its",
        spare["Hay"],
        spare["Fen"],
        spare["Fen"] - taken["Hay"],
        spare["Dun"],
        spare["Bay"],
        spare["Dun"] - taken["Dun"],
    )
    says("It takes 4 in place", *(tl.multi_cover(valley, radius=radius, times=2, limit=k).value for k in (2, 1)))
