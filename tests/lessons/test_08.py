import networkx as nx

import treeloc_teach as tl
from tests.lessons.facts import d, far, subsets, valley
from treeloc_teach import plain


def test_the_numbers_in_the_prose(says):
    jobs = [("Ash", "Cob"), ("Elm", "Dun"), ("Gap", "Fen"), ("Hay", "Ivy")]

    def bridge(*two):
        first, second = (nx.shortest_path(valley, *job) for job in two)
        return min(d[u][v] for u in first for v in second)

    def depots(p, **options):
        return tl.round_trip_center(valley, jobs, p, sites=tl.ANYWHERE, **options)

    def vertex_cover(G):
        return next(len(C) for C in subsets(G) if all(u in C or v in C for u, v in G.edges))

    says("Ash to Cob and Hay to Ivy, widened", 2)
    assert bridge(jobs[0], jobs[3]) > 2 * 2
    assert {frozenset(job) for job in depots(2).witness} == {frozenset(jobs[k]) for k in (0, 2, 3)}
    says("With p = 2, the three jobs", len(depots(2).witness) - 1)
    says("and a cover of k", vertex_cover(nx.Graph(["ab", "bc", "cd", "de", "bd"])))
    says("Put the depot at", *far("Fen Ash, Ash Cob, Cob Fen"), sum(far("Fen Ash, Ash Cob, Cob Fen")))
    says("Look at which roads", *far("Fen Bay, Ash Cob"), 2, 2 * sum(far("Fen Bay, Ash Cob")))
    says("The shortest way from", bridge(jobs[0], jobs[3]), depots(1).value)
    says("We can measure the", *far("Ash Hay, Cob Ivy"))
    says("So take off the lengths", *far("Ash Cob, Hay Ivy, Ash Hay, Cob Ivy"), 2 * bridge(jobs[0], jobs[3]))
    says("The argument works for", *far("Ash Elm, Cob Fen, Ash Cob, Elm Fen"))
    assert d["Ash"]["Cob"] + d["Elm"]["Fen"] - d["Ash"]["Elm"] - d["Cob"]["Fen"] == -6
    says("1. Let $u$ be a shared", sum(far("Ash Dun, Dun Cob")), *far("Elm Fen, Ash Elm, Cob Fen"))
    says("Suppose that depots may", 5, 5 - d["Hay"]["Fen"])
    says("The lab can also", 20, 20 / 2, d["Ash"]["Cob"], 20 / 2 - d["Ash"]["Cob"])
    assert (
        depots(1, whole_trip=True).facilities == (tl.Point("Dun", "Bay", 0.5),)
        and depots(4, whole_trip=True).value == 14
    )
    says("For our graph of", 4 + 1)
    says("The book's Theorem 6.7", 0 + 1 - 2 - 1)
    says("**Predict.** The job runs", d["Ash"]["Elm"])
    says("Yes, all tie", 2 * d["Ash"]["Elm"])
    says("A widened path is", 2)
    deep = d["Ash"]
    four = [("Ash", "Cob"), ("Elm", "Dun"), ("Gap", "Fen"), ("Hay", "Ivy")]
    assert plain.depots_anywhere(d, "Ash", four, 2)[0] == [("Hay", deep["Hay"] - 2), ("Elm", deep["Dun"] - 2)]
    says("| Job | Highest", deep["Hay"], deep["Hay"] - 2, deep["Fen"], deep["Fen"] - 2, 2, deep["Dun"] - 2)
