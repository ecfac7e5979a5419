"""What must hold of every lesson: readable figures, tasks, labs that run alone, and no dead link."""

import ast
import doctest
import re
from fractions import Fraction

import pytest

from tests.drawing.checks import assert_readable
from tests.lessons.reading import FOLDER, NOTEBOOKS, agree, cells, code, numbers_in, prose, tasks
from treeloc_teach.drawing import network_view
from treeloc_teach.drawing.figure import Figure

each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


@each_notebook
def test_every_figure_is_readable_and_drops_no_label(path, tmp_path, monkeypatch):
    def place_all(*arguments, place=network_view.place):
        spots = place(*arguments)
        assert None not in spots
        return spots

    monkeypatch.chdir(tmp_path)
    namespace, faults = {}, []
    for source in (source for source in code(path) if "labs." not in source):
        *statements, last = ast.parse(source).body
        is_shown = isinstance(last, ast.Expr)
        exec(compile(ast.Module(statements if is_shown else [*statements, last], []), path.name, "exec"), namespace)
        if is_shown and isinstance(figure := eval(ast.unparse(last), namespace), Figure):
            with monkeypatch.context() as patch:
                patch.setattr(network_view, "place", place_all)
                try:
                    assert_readable(figure.scene())
                except AssertionError as error:
                    faults.append(f"{figure.caption[:50]}: {str(error)[:50]}")
    assert not faults, "\n".join(faults)


@each_notebook
def test_every_chapter_has_tasks_with_hints(path):
    assert len(tasks(path)) >= 2 or not "01" <= path.stem[:2] <= "11"
    assert prose(path).count("<summary>Hint") >= len(tasks(path))


@each_notebook
def test_every_lab_runs_by_itself(path):
    assert all("from treeloc_teach import labs" in source for source in code(path) if "labs." in source)


@each_notebook
def test_links_lead_somewhere(path):
    for link in re.findall(r"\]\((\S+?)\)", prose(path)):
        file, _, heading = link.partition("#")
        assert (FOLDER / file).exists(), link
        assert not heading or f"-{heading}\n" in prose(FOLDER / file).replace(" ", "-"), link


@each_notebook
def test_every_prediction_offers_guesses(path):
    assert "Predict first" not in prose(path)
    for source in ("".join(cell["source"]) for cell in cells(path, "markdown")):
        assert "**Predict.**" not in source or 2 <= source.partition("**Predict.**")[2].count("<summary>") <= 4


@each_notebook
def test_every_task_runs_by_itself_and_its_example_is_true(path, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for number, (call, solution) in tasks(path).items():
        stub = next(source for source in code(path) if call in source)
        exec(stub, blank := {})
        assert "Not written yet" in repr(eval(call, blank))
        exec(solution, solved := {})
        for name in re.findall(r"(?m)^def (\w+)", stub):
            example = doctest.DocTestParser().get_doctest(blank[name].__doc__, dict(solved), number, None, None)
            assert doctest.DocTestRunner().run(example) == (0, len(example.examples)) and example.examples


def test_every_numbered_item_is_where_the_index_says():
    index = prose(FOLDER / "13_map_and_sources.ipynb").partition("Index to the book")[2]
    rows = re.findall(r"^\| (\w.*?) \| \[.*?\]\((.*?)\)", index, re.M)
    assert len(rows) == 9
    for items, notebook in rows:
        text = (FOLDER / notebook).read_text(encoding="utf-8")
        for item in items.split("; "):
            for number in re.findall(r"6\.\d+", item):
                assert re.search(rf"{item[:5]}\w* {number}\b", text), (item, notebook)


def test_a_wrong_or_unchecked_number_would_be_caught():
    stated = numbers_in("In row 3 of Example 6.1, the cost jumps from 13 to 14/3.")
    assert agree(stated, [13, Fraction(14, 3)])
    assert not any(agree(stated, values) for values in ([13], [13, 5], [Fraction(14, 3), 13]))


@each_notebook
def test_the_code_that_is_shown_needs_nothing_from_a_folded_figure(path, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shown = ["".join(cell["source"]) for cell in cells(path, "code") if "jupyter" not in cell["metadata"]]
    exec("\n".join(source for source in shown if "labs." not in source), namespace := {})
    assert "figures" in namespace or path.stem.startswith(("00", "15"))  # which show no code
