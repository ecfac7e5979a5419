"""The model answers pass, and so do right answers in other styles. The wrong answers that a class would give fail."""

import ast
import inspect
import math
import random
import re
from collections import Counter
from itertools import permutations, product
from pathlib import Path

import nbformat
import pytest

import treeloc_teach as tl
from tests.drawing.checks import assert_readable
from tests.exercises.attempts import attempts_in
from tests.homework.answers import MODELS, NOTES, STUBS, function_in
from treeloc_teach import plain
from treeloc_teach.exercises import check
from treeloc_teach.exercises.marking import Task, arguments_of
from treeloc_teach.exercises.watching import Watch
from treeloc_teach.homework import scoring
from treeloc_teach.homework.problems import PROBLEMS, check_homework
from treeloc_teach.homework.problems.finding import tree_from
from treeloc_teach.homework.setting import HEADING, SHEETS

ATTEMPTS = attempts_in(Path(__file__).with_name("attempts.txt"))
METHODS = [number for number, problem in PROBLEMS.items() if isinstance(problem, Task)]
EXAMPLES = [number for number in PROBLEMS if number not in METHODS]


def model(number):
    return function_in(number, MODELS[number])


@pytest.mark.parametrize("number", PROBLEMS)
def test_the_model_passes_and_neither_the_stub_nor_nonsense_does(number):
    assert check_homework(number, model(number), seed=1)
    assert "Not written yet" in repr(check(number, function_in(number, STUBS[number])))
    for nonsense in ("no", [[None]], -99, [], [99], [[]], {}, ([], []), ([], [], []), ([[]], [[]]), ([], 0), math.nan):
        verdict = check(number, lambda *_, answer=nonsense: answer)
        assert not verdict and "checker itself" not in repr(verdict), (nonsense, repr(verdict))


@pytest.mark.parametrize("attempt", ATTEMPTS, ids=lambda attempt: f"{attempt.task}: {attempt.idea[:60]}")
def test_an_answer_gets_the_mark_that_it_deserves_before_it_is_handed_in(attempt):
    verdict = check(attempt.task, function_in(attempt.task, attempt.source))
    assert bool(verdict) == attempt.is_right and "checker itself" not in repr(verdict), repr(verdict)
    for complaint in re.findall(r"# says: (.*)", attempt.source):
        assert complaint in repr(verdict), repr(verdict)
    if verdict.subject:
        assert_readable(verdict.subject.scene())


def test_every_problem_has_five_wrong_answers_and_two_right_ones():
    count = Counter((attempt.task, attempt.is_right) for attempt in ATTEMPTS)
    assert [number for number in PROBLEMS if count[number, False] < 5 or count[number, True] < 2] == []


@pytest.mark.parametrize("number", EXAMPLES)
def test_an_example_is_drawn_whether_it_works_or_not(number):
    from_the_stub = ast.literal_eval(re.search(r"return (.*)", STUBS[number])[1])
    for verdict, passes in [(check(number, model(number)), True), (check(number, lambda: from_the_stub), False)]:
        assert bool(verdict) == passes and "<img" in verdict._repr_mimebundle_()[0]["text/html"]


@pytest.mark.parametrize("number", METHODS)
def test_the_stubs_example_is_what_the_model_gives(number):
    stub = function_in(number, STUBS[number])
    call, result = re.search(
        rf"({stub.__name__}\(.*\))\s+(?:may return|returns) (.*?)\.(?: Any|$)", inspect.getdoc(stub), re.S
    ).groups()
    given = eval(call, {stub.__name__: model(number)})
    if number == "H1C":
        given = sorted(given[0]), given[1]
    assert given == eval(result, {"math": math})


@pytest.mark.parametrize("number", ["H1C", "H3C", "H4C", "H5C"])
def test_a_large_case_knows_about_how_many_lines_the_method_runs(number):
    for case in PROBLEMS[number].cases(random.Random("0")):
        if "_large" in case:
            watch = Watch(math.inf)
            function = model(number)
            watch.run(lambda function=function, case=case: function(*arguments_of(case).values()))
            assert case["_lines"] / 3 < watch.lines < case["_lines"] * 3, case["_large"]


def test_marking_adds_cases_that_a_student_has_not_seen():
    seen = {}

    def spy(*arguments):
        return seen.setdefault(repr(arguments), model("H2C")(*arguments))

    def by_heart(*arguments):
        return seen.get(repr(arguments), [(0, 0, math.inf)])

    assert check("H2C", spy) and check("H2C", by_heart)
    assert "but not those that marking adds" in repr(check_homework("H2C", by_heart, seed=5))
    with pytest.raises(scoring.NoMarks):
        scoring.score("H2C", by_heart, seed=5)


def test_a_broken_checker_is_not_a_zero(monkeypatch):
    monkeypatch.setitem(PROBLEMS, "H1A", PROBLEMS["H1A"]._replace(judge=lambda _: 1 / 0))
    with pytest.raises(RuntimeError, match="checker itself"):
        scoring.score("H1A", model("H1A"), seed=0)


def test_the_one_order_of_columns_that_h2a_tries_is_as_good_as_all():
    arcs = [("c", "a", 3), ("c", "s", 1), ("s", "t", 1), ("c", "b", 3)]
    d = plain.distances(tree_from(arcs, 2, 6))
    outcomes = set()
    for reaches in product((4, 5, 6), (4, 5), (0, 3)):
        reach = dict(zip("abt", reaches), c=0, s=1)
        can_be_sorted = any(
            tl.is_standard_greedy([[int(d[v][site] <= reach[site]) for site in sites] for v in ("t", *middle, "c")])
            for middle in permutations("abs")
            for sites in permutations("abcst")
        )
        assert bool(check("H2A", lambda reach=reach: (arcs, "c", reach))) != can_be_sorted
        outcomes.add(can_be_sorted)
    assert outcomes == {True, False}


@pytest.mark.parametrize("sheet", SHEETS)
def test_a_sheet_is_worth_20_and_its_proof_has_notes_for_all_its_marks(sheet):
    cells = nbformat.read(SHEETS[sheet], as_version=4).cells
    marks = [int(heading[2]) for cell in cells if (heading := HEADING.match(cell.source))]
    assert sum(marks) == 20 and not any(cell.get("outputs") for cell in cells)
    assert sum(map(int, re.findall(r"(?m)^\| (\d) \|", NOTES[sheet]))) == marks[-1]


def test_bad_calls():
    with pytest.raises(tl.InputError, match="'H1D' has no checker"):
        check("h1d", print)
    with pytest.raises(tl.InputError, match="without calling it"):
        check("H1A", [2, 7, 6])
