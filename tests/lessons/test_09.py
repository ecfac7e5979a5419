import math

import networkx as nx
import numpy as np

import treeloc_teach as tl
from tests.lessons.facts import (
    d,
)
from tests.widgets.driver import Driver
from treeloc_teach import labs


def test_the_numbers_in_the_prose(says):
    A = np.array([[1, 1, 1, 0, 0], [1, 0, 0, 0, 0], [1, 1, 1, 1, 0], [0, 0, 0, 1, 1], [1, 1, 0, 1, 0]])
    says("The greedy algorithm needs", math.factorial(5) ** 2)
    says("- **Round 1.** All", A[0, :4].sum(), A[4, :4].sum(), A[0, [0, 1, 3]].sum())
    assert Driver(labs.sorting()).click("cell-2-0").solution.witness == ((0, 2, 4), (0, 2, 3))
    assert not Driver(labs.sorting(), "A hidden cycle of four").click("cell-0-1").solution
    assert Driver(labs.sorting(), "A hidden cycle of four").click("cell-0-1", "cell-0-5").solution
    says("Hang the valley from", 3, d["Ash"]["Fen"], d["Ash"]["Gap"], d["Gap"]["Fen"], d["Ash"]["Ivy"], d["Fen"]["Ivy"])
    says("In the example the", d["Ash"]["Gap"], 3, 11 - 3, d["Ash"]["Ivy"], 15 - 8, (8 + 7) / 2)
    sun = tl.examples.sun(3)
    assert not tl.is_chordal(nx.Graph(nx.restricted_view(sun, [], [("b", "d")])))
    assert tl.is_strongly_chordal(nx.Graph([*sun.edges, ("a", "d")]))
    says("But distance must be", 2)
    assert tl.is_totally_balanced(tl.examples.broin_lowe())
    says("A workshop has five", 3)
    tops = [d["Ash"][v] - r for v, r in (("Elm", 6), ("Cob", 7))]
    says("For the proof, take", *tops, sum(tops) / 2)
