"""Running a page's cells. In a browser this is Pyodide's work, and tests/browser/test_live_chapters.py tries that."""

import inspect
import json

import pytest
from bs4 import BeautifulSoup

from treeloc_teach import plain
from treeloc_teach.course.web import running
from treeloc_teach.exercises import work

CHECK = 'check("2A", raise_prices)'


@pytest.fixture(autouse=True)
def fresh_work(monkeypatch):
    monkeypatch.setattr(work, "CHECKED", {})
    monkeypatch.setattr(work, "SOURCES", {})


def run(*sources, check="", tasks=()):
    cells = [{"id": k, "source": source, "check": check, "isEdited": True} for k, source in enumerate(sources)]
    answer = json.loads(running.answer(json.dumps({"earlier": cells[:-1], "cell": cells[-1], "tasks": dict(tasks)})))
    page = BeautifulSoup(answer["html"], "html.parser")
    return answer | {"page": page, "text": page.text}


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("def raise_prices(:", "✗ SyntaxError: invalid syntax\n  in line 1: def raise_prices(:"),
        ("def renamed(): pass", "✗ There is no function named raise_prices."),
        ("x = 1\nraise SystemExit(3)", "✗ SystemExit: 3\n  in line 2: raise SystemExit(3)"),
        ("input()", "input() does not work in a page"),
        ("def raise_prices(A, cost, penalty):\n    return A[99]", "in line 2: return A[99]"),
        ("def raise_prices(A, cost, penalty):\n    pass", "Not written yet"),
    ],
)
def test_a_mistake_is_explained(source, text):
    answer = run("from treeloc_teach.plain import raise_prices", source, check=CHECK)
    assert text in answer["text"] and answer["passed"] is False


def test_an_endless_loop_ends_and_its_printing_is_cut_short(monkeypatch):
    monkeypatch.setattr(running, "SECONDS", 0.2)
    text = run("print('x' * 10**6)\nwhile True:\n    try: print(1)\n    except Exception: pass")["text"]
    assert "Does every loop end?" in text and "left out" in text and len(text) < 21_000


def test_each_run_repeats_the_cells_above_quietly():
    for _ in range(2):
        assert run("seen = []; print('above')", "seen.append(1)\nseen")["text"] == "[1]"
    assert "A cell above, which you edited, also fails. ✗ ZeroDivisionError" in run("x = 1 / 0", "x")["text"]


def test_text_stays_text_and_results_are_drawn():
    setup = "import treeloc_teach as tl; from treeloc_teach import figures"
    page = run(setup, "print('<i>'); display(figures.table('<i>', [1], [])); tl.p_center(tl.examples.valley(), 1)")
    assert [tag.name for tag in page["page"]] == ["pre", "div", "figure"] and not page["page"].i


def test_only_a_cell_that_uses_what_is_lacking_says_so():
    above = "from scipy_lacking import linprog\nbest = linprog()\nother = 2"
    assert run(above, "other")["text"] == "2"
    assert run(above, "best.fun")["lacks"] == "HiGHS"


def test_a_solver_is_assembled_from_the_tasks_of_other_chapters():
    tasks = {"2A": inspect.getsource(plain.raise_prices).replace("def ", "from __future__ import annotations\ndef ", 1)}
    cell = "from treeloc_teach.exercises import yours\nyours('2A').__module__"
    assert "plain" in run(cell)["text"]
    assert run(cell, tasks=tasks)["text"].endswith("'__main__'")
