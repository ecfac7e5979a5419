"""What holds of every checker: the limit on work, the forms of answers, and whose fault a fault is."""

import json
import re
import sys

import pytest

import treeloc_teach as tl
from tests.drawing.checks import texts
from tests.exercises.attempts import FOLDED, marked
from treeloc_teach import exercises, plain
from treeloc_teach.drawing.pictures import scene_of
from treeloc_teach.exercises import TASKS, check, work, yours
from treeloc_teach.exercises.marking import mark

PHASE_ONE = FOLDED["2A"][1]


@pytest.mark.parametrize(
    "body",
    [
        "while True: pass",
        "while True: print('again')",
        "return (k for k in iter(int, 1) if k)",
        "while True:\n        try:\n            cost[99] = 1\n        except:\n            pass",
        "while True:\n        try:\n            [k for k in A]\n        except BaseException:\n            pass",
    ],
)
def test_an_endless_loop_ends_by_itself_and_names_its_line(body):
    tracer = sys.gettrace()
    verdict = marked("2A", f"def raise_prices(A, cost, penalty):\n    {body}\n")
    assert not verdict and re.search(r"500,000 lines without finishing.*\n  in line \d: \w", repr(verdict))
    assert sys.gettrace() is tracer and len(repr(verdict)) < 2000


def test_a_solver_that_is_passed_in_or_called_quietly_gets_no_tick():
    assert "ready-made `raise_prices`" in repr(check("2A", plain.raise_prices))
    quiet = PHASE_ONE.replace(
        "    room =", "    try:\n        tl.greedy_cover(A, cost, penalty)\n    except:\n        pass\n    room ="
    )
    verdict = marked("2A", f"import treeloc_teach as tl\n{quiet}")
    assert not verdict and "ready-made `greedy_cover`" in repr(verdict)


def test_a_broken_checker_does_not_blame_the_student():
    verdict = mark(TASKS["1B"]._replace(fault=lambda *_, **__: 1 / 0), lambda A, cost, y: [])
    assert not verdict and "the course's fault, and not yours" in repr(verdict) and "It raised" not in repr(verdict)


def test_a_wrong_shape_is_told_the_right_one():
    assert "Expected a pair of nodes, such as ('Ivy', 'Cob')." in repr(check("3B", lambda walk, start: 7))
    assert "It returned None" in repr(
        check("7A", lambda candidates, _: candidates[0] if len(candidates) == 1 else None)
    )


def test_a_failure_is_the_smallest_and_is_shown_as_text_with_its_picture():
    verdict = marked(
        "2A", PHASE_ONE.replace("    return y", "    print('<b>', y)\n    return y if len(y) < 3 else y[7]")
    )
    assert len(verdict.witness["A"]) == 3
    assert re.search(r"IndexError.*\n  in line 11: return y if", repr(verdict)) and repr(verdict).count("<b>") == 1
    page = verdict._repr_mimebundle_()[0]["text/html"]
    assert "&lt;b&gt;" in page and "<b>" not in page and 'src="data:image/png' in page


def test_the_picture_has_the_students_answer_with_the_fault_marked():
    verdict = check("1A", lambda d, radius: [[1] * len(d) for _ in d])
    assert "wrong entry" in {getattr(mark, "means", "") for mark in verdict.subject.scene().marks}


def test_an_interrupt_or_an_exit_names_the_case():
    def interrupted(candidates, is_enough):
        raise KeyboardInterrupt

    assert "It was interrupted" in repr(check("7A", interrupted))
    assert "It raised SystemExit" in repr(check("7A", lambda *_: sys.exit()))


def test_an_error_inside_a_generator_is_reported_too():
    verdict = check("6.5", lambda v, w: (1 / 0 for _ in v))
    assert any("ZeroDivisionError" in text.text for text in texts(scene_of(verdict)))
    with pytest.raises(tl.InputError, match="no lab"):
        tl.explore(verdict)


@pytest.mark.parametrize(
    ("number", "function", "advice"),
    [("6.1", print, "no checker"), ("6.5", [], "without calling it"), ("8B", print, "back=")],
)
def test_bad_calls(number, function, advice):
    with pytest.raises(tl.InputError, match=advice):
        check(number, function)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """A student's folder, in a fresh Python. Calling it saves chapter 2 with this cell."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(work, "CHECKED", {})

    def save(source):
        cell = {"cell_type": "code", "source": f'{source}\n\ncheck("2A", raise_prices)'}
        (tmp_path / "02_greedy_algorithm.ipynb").write_text(json.dumps({"cells": [cell]}))

    return save


@pytest.mark.parametrize(
    ("source", "said"),
    [
        (PHASE_ONE, "using your own"),
        (PHASE_ONE + "\nwhile True:\n    pass", "using your own"),
        ('def raise_prices(A, cost, penalty):\n    """The prices."""', "is not written yet"),
        (PHASE_ONE.replace("list(cost)", "cost"), "does not pass"),
        (PHASE_ONE.replace("list(cost)", "copied_elsewhere(cost)"), "does not pass"),
        ("def raise_prices(:", "does not run by itself (SyntaxError)"),
        (PHASE_ONE + "\nx = [0 for _ in iter(int, 1)]", "does not run by itself"),
    ],
)
def test_an_earlier_chapters_function_is_used_only_if_it_passes(folder, capsys, source, said):
    folder(source)
    function = yours("2A")
    assert said in capsys.readouterr().out
    assert (function is plain.raise_prices) == (said != "using your own")
    assert function([[1, 0], [1, 1]], [3, 4], [2, 9]) == [2, 1]


def test_what_was_just_checked_comes_before_what_is_saved(folder, capsys):
    assert yours("2A") is plain.raise_prices
    folder("def raise_prices(:")
    assert marked("2A", PHASE_ONE)
    assert yours("2A") is work.CHECKED["2A"]
    with pytest.raises(tl.InputError, match="not a task to build on"):
        exercises.yours("6.5")
