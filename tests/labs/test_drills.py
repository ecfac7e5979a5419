"""The drills accept the method's moves and no others, end on a true proof, and skip what can be guessed."""

import random
import re
from collections import Counter
from itertools import combinations, pairwise

import networkx as nx
import pytest

import treeloc_teach as tl
from tests.drawing.checks import assert_readable, texts
from tests.lessons.reading import NOTEBOOKS, code
from tests.widgets.driver import Driver
from treeloc_teach import labs
from treeloc_teach.drawing.scene import Scene
from treeloc_teach.labs.drills import FIRST_PARTS, ON_THE_PROBLEM, drill_for, seed_after
from treeloc_teach.labs.drills.asking import Ask
from treeloc_teach.labs.problems import problem_for

DRILLS = [*((chapter, None) for chapter in ON_THE_PROBLEM), *FIRST_PARTS]
each_drill = pytest.mark.parametrize(("chapter", "method"), DRILLS)


def played(drill, choose):
    moves = []
    while isinstance(turn := drill.after(moves), Ask):
        assert turn.right and all(move in turn.options for move in turn.right if turn.options)
        moves.append(choose(list(turn.right)))
    return moves, turn


def by_code(drill):
    *statements, last = re.split(r"\n(?=\w)", drill.code)
    exec("\n".join(statements), namespace := {})
    return eval(last, namespace)


def sites_in(proof):
    return re.findall(r"[A-Z]", re.search(r"[ ,]at ((?:[A-Z](?:, | and )?)+)\b", proof)[1])


@pytest.mark.parametrize(("chapter", "method"), [(1, None), (3, "tops"), (4, None), (7, None), (8, None), (10, None)])
def test_however_ties_are_broken_the_plan_is_best_by_search(chapter, method):
    for seed in range(12):
        drill = drill_for(chapter, seed, method)
        problem = by_code(drill).problem
        nodes = problem.network.nodes

        def value(sites, problem=problem):
            if chapter in (7, 8):
                return max(problem.service_costs(sites))
            return sum(problem.parts(sites).values()) if chapter == 10 else problem.price(sites)

        most = {7: 2, 10: 2}.get(chapter) or getattr(problem, "most_facilities", None) or len(nodes)
        best = min(value(sites) for size in range(most) for sites in combinations(nodes, size + 1))
        for way in range(3):
            _, end = played(drill, random.Random(way).choice)
            sites = sites_in(end.proof)
            assert len(sites) <= most and value(sites) == best and re.search(rf"\b{best}\b", end.proof), end.proof


@pytest.mark.parametrize("chapter", [7, 8])
def test_no_node_serves_two_witnesses(chapter):
    for seed in range(12):
        drill = drill_for(chapter, seed)
        G = by_code(drill).problem.network.graph
        d = dict(nx.all_pairs_dijkstra_path_length(G))
        proof = played(drill, random.Random(seed).choice)[1].proof
        radius, listed = re.search(r"At r = (\d+), no two of (.*) can share", proof).groups()
        paths = [nx.shortest_path(G, each[0], each[-1]) for each in re.findall(r"[A-Z](?:–[A-Z])?", listed)]
        assert all(sum(min(d[site][v] for v in path) <= int(radius) for path in paths) <= 1 for site in G)


def test_the_other_drills_end_as_the_solvers_do():
    for seed in range(12):
        choose = random.Random(seed).choice
        assert played(drill := drill_for(2, seed), choose)[0][-1] == str(by_code(drill).value)
        assert ("totally balanced" in played(drill := drill_for(9, seed), choose)[1].proof) == bool(by_code(drill))
        assert f"takes {len(by_code(drill := drill_for(6, seed, 'huts'))[0])} hut" in played(drill, choose)[1].proof
        moves, _ = played(drill_for(3, seed), choose)
        tree, reach = problem_for(3, seed).data
        rows, columns = ([*half, *set(tree.nodes) - set(half)] for half in (moves[:5], moves[5:]))
        assert tl.is_standard_greedy([[int(tree.distance(v, j) <= reach[j]) for j in columns[::-1]] for v in rows])


def test_an_optimal_column_from_the_left_is_not_confirmed():
    """In this problem column 2 alone is a best plan too, but phase 2 takes column 5."""
    lab = Driver(labs.practice(2, seed=1))
    while lab.frame["result"] != "Which column opens?":
        lab.press("Show me")
    assert "Not column 2. Phase 2 works from the right." in lab.choose("Your answer", "column 2").press("Check").caption


@each_drill
def test_every_wrong_move_gets_a_reason_and_changes_nothing(chapter, method):
    lab = Driver(labs.practice(chapter, seed_after(chapter, 0, method), method=method))
    while isinstance(turn := lab.state.turn, Ask):
        before = lab.state.moves
        assert_readable(lab.scene)
        assert "…" not in lab.svg and lab.scene.description
        for move in [each for each in turn.options if each not in turn.right][:3]:
            assert re.match(r"✗ Not .*\. \S.{12}", lab.choose("Your answer", move).press("Check").caption)
        if not turn.options:
            assert lab.send(control="Your number", value="999").caption.startswith("✗ Not 999. ")
            assert "Type one number" in lab.send(control="Your number", value="<b>").caption
        assert lab.state.moves == before
        move = turn.right[-1]
        if not turn.options:
            lab.send(control="Your number", value=f" {move} ")
        elif key := turn.options[move]:
            lab.click(f"{key[0]}-{key[1]}")
        else:
            lab.choose("Your answer", move).press("Check")
        assert lab.state.moves == (*before, move)
    assert lab.frame["result"] == "Solved" and lab.press("Undo").frame["result"] != "Solved"


def test_help_fades():
    def finish():
        while isinstance(lab.state.turn, Ask):
            lab.press("Show me")
        lab.press("New problem")

    def miss():
        return lab.send(control="Your number", value="99").caption

    lab = Driver(labs.practice(2, seed=3))
    assert lab.state.turn.rule in lab.caption and lab.state.turn.rule in lab.press("New problem").caption
    finish()
    assert lab.state.turn.rule not in lab.caption and "Its penalty is" in miss()
    finish()
    assert "Its penalty is" not in miss() and "Its penalty is" in miss()


@pytest.mark.parametrize("chapter", ON_THE_PROBLEM)
def test_a_drill_has_the_numbers_of_the_worksheet_with_its_seed(chapter):
    def numbers(marks):
        return Counter(re.findall(r"\d+", " ".join(text.text for text in texts(Scene(marks, "")))))

    for seed in (1, 2, 7):
        assert not numbers(problem_for(chapter, seed).turn(()).marks) - numbers(
            drill_for(chapter, seed).after([]).board()
        )


@pytest.mark.parametrize("chapter", [1, 7, 8, 10])
def test_new_problem_skips_the_seeds_where_guessing_works(chapter):
    """The guesses are judged by the marker of answers, which searches every plan and knows nothing of the drills."""

    def lucky(seed):
        problem = problem_for(chapter, seed)
        first = problem.turn(())
        right = [move for move in first.options if first.judge(move).passed]
        seconds = (problem.turn((move,)) for move in right)
        is_then_free = any(turn.options and all(turn.judge(each).passed for each in turn.options) for turn in seconds)
        return is_then_free or (chapter != 10 and 2 * len(right) > len(first.options))

    lab = Driver(labs.practice(chapter))
    offered = [lab.press("New problem").state.seed for _ in range(8)]
    assert not any(map(lucky, offered)) and all(a < b for a, b in pairwise(offered))
    assert chapter not in (7, 8) or lucky(1)


def test_the_lessons_begin_with_a_problem_that_cannot_be_guessed():
    calls = re.findall(r"labs\.(practice\(.*\))", "\n".join(source for path in NOTEBOOKS for source in code(path)))
    states = [eval(call, vars(labs)).state for call in calls]
    assert {(state.chapter, state.method) for state in states} == set(DRILLS)
    assert [state.seed for state in states] == [seed_after(state.chapter, 0, state.method) for state in states]


def test_a_method_that_the_chapter_lacks():
    with pytest.raises(tl.InputError, match="'tops' in chapter 3"):
        labs.practice(4, method="tops")
