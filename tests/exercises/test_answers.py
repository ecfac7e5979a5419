"""The folded solutions pass, and so do right answers in other styles. The wrong answers of a class fail."""

import random
import re
from collections import Counter

import pytest

from tests.drawing.checks import assert_readable
from tests.exercises.attempts import ATTEMPTS, FOLDED, marked
from tests.support import RUNS_SLOW
from treeloc_teach.exercises import TASKS, check

# Marking them all takes minutes, so that is left to .ci/run.
MARKED = ATTEMPTS if RUNS_SLOW else ATTEMPTS[::10]


@pytest.mark.parametrize("number", TASKS)
def test_the_solution_passes_and_neither_a_blank_nor_nonsense_does(number):
    def check_any(function):
        return check(number, function, back=function if number == "8B" else None)

    verdict = marked(number, FOLDED[number][1])
    assert verdict, repr(verdict)
    assert "Not written yet" in repr(check_any(lambda *_: None))
    for nonsense in ("no", [[None]], -99, [], [99], [[99]], {}, {"Ash": -1}, ([], []), [(0, 0)], [[]], float("nan")):
        verdict = check_any(lambda *_, answer=nonsense: answer)
        assert not verdict and "checker itself" not in repr(verdict), (nonsense, repr(verdict))
    assert "such as" in TASKS[number].asks or "one" in TASKS[number].asks or "True" in TASKS[number].asks


@pytest.mark.parametrize("attempt", MARKED, ids=lambda attempt: f"{attempt.task}: {attempt.idea[:60]}")
def test_an_answer_gets_the_mark_that_it_deserves(attempt):
    verdict = marked(attempt.task, attempt.source)
    assert bool(verdict) == attempt.is_right and "checker itself" not in repr(verdict), repr(verdict)
    for complaint in re.findall(r"# says: (.*)", attempt.source):
        assert complaint in repr(verdict), repr(verdict)


def test_every_task_has_five_wrong_answers_and_two_right_ones():
    count = Counter((attempt.task, attempt.is_right) for attempt in ATTEMPTS)
    assert [task for task in TASKS if count[task, False] < 5 or count[task, True] < 2] == []


@pytest.mark.parametrize("number", TASKS)
def test_small_cases_can_be_drawn(number):
    cases = [case for case in TASKS[number].cases(random.Random("0")) if "_large" not in case]
    for case in cases[: len(cases) // 2 : len(cases) // 8]:
        assert_readable(TASKS[number].picture(**case).scene())
