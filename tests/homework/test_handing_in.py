"""The steps before and after nbgrader: whose file is whose, what is poured, and the platform's file of grades."""

import json

import nbformat
import pytest

import treeloc_teach as tl
from tests.homework import pupils
from tests.homework.answers import MODELS
from treeloc_teach.course import homework, main
from treeloc_teach.homework import collecting
from treeloc_teach.homework.collecting import collected
from treeloc_teach.homework.grades import GradeFile
from treeloc_teach.homework.pouring import poured
from treeloc_teach.homework.setting import master


@pytest.fixture
def release(tmp_path):
    """The lecturer's copy has the same cells as the one that nbgrader makes of it."""
    path = tmp_path / "release.ipynb"
    path.write_bytes(master("sheet1", 0))
    return path


def pour(release, *contents):
    files = {f"ann/{count}.ipynb": content for count, content in enumerate(contents)} | {"bob.ipynb": b""}
    with collected(pupils.zipped(release.with_name("all.zip"), files)) as (ann, _):
        notebook = nbformat.reads(poured(ann, release).decode(), 4)
    nbformat.validate(notebook)
    return notebook.cells, ann.notes


@pytest.mark.parametrize(
    ("file", "owner", "name"),
    [
        ("doejane_LATE_101_9001_hw_1_2_x.ipynb", "canvas-101", "doejane"),
        ("müllerjörg_7_800_sheet1-1.ipynb", "canvas-7", "müllerjörg"),
        ("unzipped/doejane_101_text.html", "canvas-101", "doejane"),
        ("Jane Doe_12_assignsubmission_file/a_1_2_b.ipynb", "moodle-12", "Jane Doe"),
        ("Jane Doe_12_assignsubmission_file_/a.ipynb", "moodle-12", "Jane Doe"),
        ("Jane Doe_12_assignsubmission_file_a.ipynb", "moodle-12", "Jane Doe"),
        ("ann.ipynb", "ann", "ann"),
        ("ann/work/sheet1.ipynb", "ann", "ann"),
        ("ann/sheet_1_2_final.ipynb", "ann", "ann"),
    ],
)
def test_whose_file_it_is(tmp_path, file, owner, name):
    files = {file: b"", "__MACOSX/._x": b"", "x/.ipynb_checkpoints/y.ipynb": b""}
    with collected(pupils.zipped(tmp_path / "all.zip", files)) as students:
        assert [(student.id, student.name) for student in students] == [(owner, name)]


def test_odd_names_get_safe_ids_of_their_own_and_nothing_is_extracted(tmp_path):
    names = ["../a.ipynb", "/b.ipynb", "Ann.ipynb", "ann.ipynb", "李.ipynb", "王.ipynb", "a*[b].ipynb"]
    with collected(pupils.zipped(tmp_path / "all.zip", dict.fromkeys(names, b""))) as students:
        assert len(students) == len(names) and all(student.id.replace("-", "").isalnum() for student in students)
    assert [path.name for path in tmp_path.iterdir()] == ["all.zip"]


def test_a_folder_that_was_zipped_whole_is_not_one_student(tmp_path):
    with collected(pupils.zipped(tmp_path / "all.zip", {"class/ann.ipynb": b"", "class/bob/x.ipynb": b""})) as students:
        assert [student.id for student in students] == ["ann", "bob"]


def test_sizes_are_limited(release, monkeypatch):
    with pytest.raises(tl.InputError, match="larger than 20 MB"):
        pour(release, b" " * 20_000_001)
    monkeypatch.setattr(collecting, "MOST_MEGABYTES", 1)
    with pytest.raises(tl.InputError, match="megabytes in the zip"):
        pour(release, b" " * 2_000_000)
    with pytest.raises(tl.InputError, match="not a folder or a whole zip"), collected(release):
        pass


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_neither_the_encoding_nor_lost_metadata_matters(release, encoding):
    notebook = pupils.answered(release, "Café, so a<b.")
    for cell in notebook["cells"]:
        del cell["metadata"], cell["id"]
    cells, notes = pour(release, pupils.saved(notebook, encoding))
    assert cells == pour(release, pupils.saved(pupils.answered(release, "Café, so a<b.")))[0]
    assert cells[-1].source == "Café, so a< b." and not notes


@pytest.mark.parametrize("kind", ["markdown", "code", "raw"])
def test_a_proof_in_an_added_cell_is_not_taken_for_a_blank(release, kind):
    notebook = pupils.answered(release)
    notebook["cells"].append({"cell_type": kind, "source": "# Because."})
    assert "# Because." in pour(release, pupils.saved(notebook))[0][-1].source


def test_a_copy_of_the_stub_or_of_the_whole_sheet_does_not_hide_the_answer(release):
    notebook = pupils.answered(release)
    notebook["cells"] += [cell for cell in json.loads(release.read_bytes())["cells"] if cell["cell_type"] == "code"]
    cells, notes = pour(release, release.read_bytes(), pupils.saved(notebook), b"notes")
    assert [MODELS["H1A"].strip() in cell.source for cell in cells if "def bad_bargains" in cell.source] == [True]
    assert notes == ["Left out: ann/2.ipynb is not a notebook, or is cut short."]


def test_of_two_different_notebooks_neither_is_guessed(release):
    with pytest.raises(tl.InputError, match="different answers"):
        pour(release, pupils.saved(pupils.answered(release)), pupils.saved(pupils.answered(release, H1A=None)))


def test_a_student_installs_nothing_by_accident(release):
    notebook = pupils.answered(release)
    notebook["cells"].insert(1, pupils.code("%pip install x\n!ls\nimport math"))
    assert pour(release, pupils.saved(notebook))[0][1].source == "# %pip install x\n# !ls\nimport math"


@pytest.mark.parametrize("content", [b"", b"[]", b'{"cells": [1]}', b'{"cells": [{"source": 5}]}', b"[" * 9999])
def test_what_is_no_notebook_has_a_reason(release, content):
    with pytest.raises(tl.InputError, match="not a notebook"):
        pour(release, content)


def filled(tmp_path, content, shares):
    (tmp_path / "grades.csv").write_bytes(content)
    return GradeFile(tmp_path / "grades.csv", "sheet1").filled(shares)


def test_only_the_grades_change_and_an_excuse_stands(tmp_path):
    canvas = pupils.canvas_grades([1, 2, 3]).replace(b"s2,A,3.00,", b"s2,\xe9,3.00,EX")
    shares = {"canvas-1": 0.75, "canvas-2": 1, "moodle-3": 1}
    assert filled(tmp_path, canvas, shares) == canvas.replace(b"s1,A,3.00,", b"s1,A,3.00,15.00")
    moodle = pupils.moodle_grades([3])
    assert filled(tmp_path, moodle, {"moodle-3": 0.35}) == moodle.replace(b"Abgegeben,", b'Abgegeben,"35,00"')
    semicolons = "Student;ID;Section;Sheet1 (7)\r\nPoints Possible;;;10,00\r\nDoe, J;1;A;\r\n"
    assert filled(tmp_path, semicolons.encode(), shares).endswith(b"Doe, J;1;A;7,50\r\n")


@pytest.mark.parametrize(
    ("content", "advice"),
    [
        (b"", "lists no students"),
        (b"name,mark,note\nann,1,2\n", "lists no students"),
        (b"Identifier,Status,Group,Grade,Scale\nParticipant 1,Submitted,1,,Pass\n", "lists no students"),
        (b"Student,ID,Section,Midterm (7)\nPoints Possible,,,10\nDoe,1,A,\n", "has Midterm"),
    ],
)
def test_a_column_is_never_guessed(tmp_path, content, advice):
    with pytest.raises(tl.InputError, match=advice):
        filled(tmp_path, content, {})


def test_without_nbgrader_the_commands_say_what_to_install(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(homework, "find_spec", lambda _: None)
    assert main(["homework", str(tmp_path)]) == main(["mark", str(tmp_path), "1", str(tmp_path)]) == 1
    assert capsys.readouterr().err.count("pip install nbgrader") == 2 and not list(tmp_path.iterdir())
