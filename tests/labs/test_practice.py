"""The markers accept every right answer, and give a reason for every wrong one."""

import json
import os
import re
import subprocess
import sys
from collections import Counter
from itertools import product
from pathlib import Path

import networkx as nx
import pytest

import treeloc_teach as tl
from tests.drawing.checks import assert_readable, texts
from tests.support import subsets
from tests.widgets.driver import Driver
from treeloc_teach import labs
from treeloc_teach.basics.dice import Dice
from treeloc_teach.course import main
from treeloc_teach.drawing.scene import Scene
from treeloc_teach.labs.problems import KINDS, problem_for

each_chapter = pytest.mark.parametrize("chapter", KINDS)


def marking(chapter, seed=1):
    return Driver(labs.practice(chapter, seed)).preset("Mark my answer")


def accepted(problem, moves=()):
    """Every sequence of moves that the marker lets through. None of them may lead to a dead end."""
    turn = problem.turn(moves)
    if not turn.options:
        assert turn.question.startswith("Solved")
        return [moves]
    right = [move for move in turn.options if turn.judge(move).passed]
    assert right
    return [ending for move in right for ending in accepted(problem, (*moves, move))]


def redrawn(chapter, seed, size, *ranges):
    """The data of a problem as a networkx tree and its tables, by rolling the same dice."""
    dice = Dice(seed * 100 + chapter)
    while True:
        tree = dice.tree(size)
        yield (nx.Graph((u, v, {"weight": d}) for u, v, d in tree.arcs), *(dice.each(tree.nodes, *r) for r in ranges))


@pytest.mark.parametrize("seed", range(4))
def test_placing_accepts_exactly_the_plans_that_highs_calls_optimal(seed):
    def check(chapter, G, solve, count=None):
        def value(S):
            try:
                return solve(sites=S, method="milp").value if S else None
            except tl.InfeasibleError:
                return None

        best = solve(method="milp").value
        good = [set(S) for S in subsets(G, count or 4) if count in (None, len(S)) and value(S) == best]
        expected = {frozenset(S) for S in good if count or not any(other < S for other in good)}
        assert {frozenset(moves) for moves in accepted(problem_for(chapter, seed))} == expected

    G, radius, cost = next(redrawn(1, seed, 7, (3, 7), (2, 9)))
    check(1, G, lambda **more: tl.cover(G, radius=radius, cost=cost, **more))
    G, demand = next(redrawn(10, seed, 8, (1, 5)))
    check(10, G, lambda **more: tl.p_median(G, 2, demand=demand, **more), 2)


@pytest.mark.parametrize("seed", range(6))
def test_the_other_placings_end_on_the_solvers_value(seed):
    def ending(chapter):
        return list(problem_for(chapter, seed).worked())[-1][0].question

    G, demand, cost = next(redrawn(4, seed, 6, (1, 3), (8, 16)))
    assert f"costs {tl.ufl(G, cost=cost, demand=demand).value}." in ending(4)
    assert f"radius {tl.p_center(next(redrawn(7, seed, 9))[0], 2).value}." in ending(7)
    task = problem_for(8, seed).task
    jobs = [(task[k - 1], task[k + 1]) for k, letter in enumerate(task) if letter == "–"]
    assert f"of {tl.round_trip_center(next(redrawn(8, seed, 10))[0], jobs, 1 + ('two' in task)).value}." in ending(8)


def test_the_bill_accepts_exactly_the_core():
    G, radius, cost = next(redrawn(5, 1, 5, (2, 5), (3, 8)))
    alone = {C: tl.cover(G, radius=radius, cost=cost, clients=C).value for C in subsets("ABCDE")}
    splits = (dict(zip("ABCDE", y)) for y in product(range(9), repeat=5) if sum(y) == alone[tuple("ABCDE")])
    core = {tuple(map(str, y.values())) for y in splits if all(sum(y[v] for v in C) <= alone[C] for C in alone)}
    assert len(core) > 1 and set(accepted(problem_for(5, 1))) == core


@pytest.mark.parametrize("seed", range(8))
def test_all_accepted_ways_reach_the_same_conclusion(seed):
    assert len({moves[:5] for moves in accepted(problem_for(2, seed))}) == 1
    assert len({len(moves) for moves in accepted(problem_for(6, seed))}) == 1
    assert len({"cycle" in moves[-1] for moves in accepted(problem_for(9, seed))}) == 1
    assert len(accepted(problem_for(3, seed))) > 1


@each_chapter
def test_the_lab_refuses_wrong_moves_and_reaches_the_end(chapter):
    lab, wrong_moves = marking(chapter), 0
    first = lab.scene
    for _ in range(4):
        while (turn := lab.state.turn).options:
            before = lab.state.moves
            for move in (move for move in turn.options if not turn.judge(move).passed):
                wrong_moves += 1
                lab.choose("Your answer", move).press("Check")
                assert lab.state.moves == before and lab.frame["alert"] and lab.caption.startswith("✗")
            assert_readable(lab.scene)
            move = turn.right_move()
            if key := turn.options[move]:
                assert lab.click(f"{key[0]}-{key[1]}").state.moves == before  # a click only chooses
                assert lab.press("Check").state.moves == (*before, move)
                lab.press("Undo")
            assert lab.press("Show me").state.moves == (*before, move) and "✓" in lab.caption
        assert_readable(lab.scene)
        assert "…" not in lab.svg and "shown" in lab.frame["result"] and lab.press("New problem").scene != first
    assert wrong_moves and lab.press("Reset").scene == first


@pytest.mark.parametrize("arguments", [(0,), (11,), ("2",), (2, -1), (2, 1.5)])
def test_bad_arguments(arguments):
    with pytest.raises(tl.InputError):
        labs.practice(*arguments)


def test_a_worksheet_depends_only_on_its_seed(tmp_path):
    def sheets(folder, seed, hash_seed):
        command = [sys.executable, "-m", "treeloc_teach", "worksheet", str(tmp_path / folder), "--seed", str(seed)]
        subprocess.run(command, check=True, capture_output=True, env=os.environ | {"PYTHONHASHSEED": hash_seed})
        return [(tmp_path / folder / f"{name}-{seed}.html").read_text("utf-8") for name in ("worksheet", "answers")]

    problems, answers = sheets("a", 7, "1")
    assert [problems, answers] == sheets("b", 7, "2") and problems != sheets("a", 8, "1")[0].replace(
        "sheet 8", "sheet 7"
    )
    assert problems.count("<svg") == answers.count("Solved") == 10 and "Solved" not in problems


def test_a_worksheet_overwrites_no_edit_and_refuses_a_bad_seed(tmp_path, capsys):
    (tmp_path / "answers-1.html").write_text("mine")
    assert main(["worksheet", str(tmp_path)]) == main(["worksheet", str(tmp_path), "--seed", "-1"]) == 1
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
    assert "overwrite your answers-1.html" in capsys.readouterr().err


def test_a_wrong_site_shows_who_suffers_and_show_me_gives_the_working():
    for chapter, reason, working in [
        (1, "leaves out", "its price is"),
        (7, "Worse off", "Try r"),
        (10, "Worse off", "Cut A–B"),
    ]:
        lab = marking(chapter, seed=2)
        wrong = next(move for move in lab.state.turn.options if not lab.state.turn.judge(move).passed)
        assert reason in lab.choose("Your answer", wrong).press("Check").caption and "left out, or worse off" in lab.key
        assert not lab.frame["working"] and any(working in line for line in lab.press("Show me").frame["working"])


@each_chapter
def test_a_seed_keeps_its_problem(chapter):
    """The names and numbers in the tasks and on the boards, as they were released. The wording may improve."""
    released = json.loads((Path(__file__).parents[1] / "released" / "practice.json").read_text(encoding="utf-8"))
    for seed in (1, 2, 7):
        problem, (task, board) = problem_for(chapter, seed), released[f"{chapter},{seed}"]
        data = re.compile(r"\d+|\b[A-Z]\b").findall
        assert data(problem.task) == data(task)
        assert not Counter(filter(data, board)) - Counter(t.text for t in texts(Scene(problem.turn(()).marks, "")))


@pytest.mark.parametrize("chapter", [2, 3, 9])
def test_a_row_that_only_moves_is_not_marked_as_flipped(chapter):
    lab = marking(chapter)
    while lab.state.turn.options:
        assert "just flipped" not in lab.press("Show me").key
    assert "just flipped" not in lab.press("New problem").key
    assert chapter == 2 or "a 1 (a blank is a 0)" in lab.key  # tiles that glide are in the key too
