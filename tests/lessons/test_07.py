import math
from fractions import Fraction
from itertools import combinations, pairwise

import networkx as nx
import numpy as np

import treeloc_teach as tl
from tests.lessons.facts import (
    cheapest_cover,
    d,
    demand,
    everywhere,
    valley,
)
from treeloc_teach import plain


def test_the_numbers_in_the_prose(says):
    def best_radius(p, suffering=lambda v, far: far):
        return min(max(suffering(v, min(d[v][x] for x in X)) for v in valley) for X in combinations(valley, p))

    def spacing(count):
        return max(min(d[u][v] for u, v in combinations(W, 2)) for W in combinations(valley, count))

    def stations(r):
        return cheapest_cover(everywhere(r), everywhere(1))

    candidates = sorted({far for row in d.values() for far in row.values()})
    says("A larger radius never", len(candidates))
    says("$$0,\\ 2,\\ 3,\\ 4,\\", *candidates)
    says(
        "| Candidates left |",
        candidates[-1],
        candidates[7],
        stations(8),
        candidates[3],
        stations(4),
        candidates[4],
        candidates[5],
        stations(6),
        best_radius(2),
        stations(7),
    )
    says("When every site costs", 19)
    assert all(d[u][v] > 6 for u, v in combinations(["Ivy", "Gap", "Elm", "Cob", "Ash"], 2))
    says("Call the distance between", spacing(3))
    says("On a circular road", nx.diameter(nx.cycle_graph(6)), 3 / 2, nx.diameter(nx.cycle_graph(12)) / 2 - 1 / 2)
    says("Put six villages on", *(points := (0, 3, 5, 11, 14, 21)), 2, math.comb(7, 2))
    says(
        "| Median | 0 | 0",
        *(medians := sorted(((points[(i + 5) // 2] - points[i]) / 2, 6 - i) for i in range(6)))[0][:1],
        *(median for median, _ in medians),
        *(weight for _, weight in medians),
        *np.cumsum([weight for _, weight in medians]),
    )
    says("The running total first", 21, medians[3][0])
    says(
        "**Throw candidates away.** A",
        2.5,
        tl.cover(nx.Graph((a, b, {"weight": b - a}) for a, b in pairwise(points)), radius=2.5, sites=tl.ANYWHERE).value,
        sum((weight + 1) // 2 for median, weight in medians if median <= 2.5),
        21,
    )
    says("To ask for a suffering", 12, demand["Dun"], 12 / demand["Dun"], demand["Ivy"])
    says("A car can catch fire", 4, tl.p_center(nx.path_graph(5), 3, sites=tl.ANYWHERE, clients=tl.ANYWHERE).value)
    says("The last follows as", 4 / (2 * Fraction(2, 3)))
    says("With stations at Bay and Fen, the farthest", max(min(d[v]["Bay"], d[v]["Fen"]) for v in valley))
    says("Two stations, with radius", spacing(3) / 2)
    says("The best place is halfway", nx.diameter(nx.cycle_graph(12)) / 2 - 1 / 2)
    says("Round 1 tries the radius", medians[3][0])
    says("Three stations, and four points", 4 / 3, 4 / 3 / 2)
    upwards = plain.arcs_upwards(valley, "Ash")
    at_nodes, drivers = plain.drive(upwards, 5, anywhere=False)
    assert ([v for v, _ in at_nodes], drivers) == (["Hay", "Dun", "Bay"], ["Ivy", "Gap", "Cob"])
    says("For now the stations", 5)
    says("It takes 3, so", tl.cover(valley, radius=5).value, 5)
    says("The trial of radius", 5)
    assert set(plain.drive(upwards, 3)[0]) == {("Hay", 0), ("Elm", 3), ("Fen", 0), ("Cob", 3), ("Ash", 0)}
    says("With $r = 3$", 3)
    says("Now the five drivers", 2 * 3, 3)
    says("The five stations for", 3)
    passed = {row["node"]: row for row in plain.pass_up(upwards, 5)}
    assert passed["Fen"]["case"] == "served"
    says("Take $r = 5$", 5, passed["Hay"]["fuel"], d["Hay"]["Fen"], passed["Fen"]["near"], passed["Fen"]["fuel"])
    says("The chart shows how many", d["Cob"]["Elm"], d["Elm"]["Ivy"], d["Cob"]["Ivy"])
    says("Yes. Two of them", d["Cob"]["Elm"])
    assert sorted(plain.drive(upwards, 4)[1]) == ["Cob", "Elm", "Gap", "Ivy"]
    says("**Predict.** The first trial", 4)
    says("Here are ten villages", 6)
    says("**Predict.** The row from", 14, *((point - 14) / 2 for point in (21, 23, 30, 36, 40)))
    everywhere_best = tl.p_center(valley, 2, sites=tl.ANYWHERE, clients=tl.ANYWHERE).value
    says("**Predict.** With stations", tl.p_center(valley, 2, sites=tl.ANYWHERE).value, everywhere_best)
