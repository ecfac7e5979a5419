"""A whole class, marked by the real nbgrader. `.ci/run` installs it, and names TREELOC_REQUIRE_NBGRADER."""

import csv
import os
import signal
import subprocess
import sys
import zipfile
from contextlib import contextmanager

import pytest

from tests.homework import pupils
from tests.homework.answers import MODELS
from treeloc_teach.course import main

if not os.environ.get("TREELOC_REQUIRE_NBGRADER"):
    pytest.importorskip("nbgrader")

PROBLEMS = ["H1A", "H1B", "H1C", "H1D"]


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    folder = tmp_path_factory.mktemp("homework") / "my course"
    assert main(["homework", str(folder), "--seed", "5"]) == 0
    with (folder / "nbgrader_config.py").open("a") as config:
        config.write("c.Execute.timeout = 20\n")
    return folder


def release(course, sheet="sheet1"):
    return course / "release" / sheet / f"{sheet}.ipynb"


def rows_of(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


def table(course, sheet="sheet1"):
    return {row["id"]: row for row in rows_of(course / "marks" / sheet / "marks.csv")}


def marks_in(row):
    return [float(row[problem]) if row[problem] else None for problem in PROBLEMS]


@contextmanager
def grade_of(course, student, problem):
    from nbgrader.api import Gradebook

    with Gradebook(f"sqlite:///{course / 'gradebook.db'}", "treeloc") as gradebook:
        yield gradebook.find_grade(problem, "sheet1", "sheet1", student)
        gradebook.db.commit()


def test_the_release_has_the_stubs_and_no_secret_and_is_never_replaced(course):
    before = {path: path.read_bytes() for path in course.rglob("*.ipynb")}
    assert len(before) == 10 and main(["homework", str(course)]) == 0
    assert before == {path: path.read_bytes() for path in course.rglob("*.ipynb")}
    text = release(course).read_text("utf-8")
    assert "def place_cameras" in text and "seed" not in text and "SOLUTION" not in text


def test_a_class_in_canvas_gets_the_marks_that_it_deserves(course, tmp_path, capsys):
    people = dict(enumerate(pupils.a_class(release(course), release(course, "sheet2")).items(), 101))
    files = {pupils.canvas_name(name, number, file): content for number, (name, (file, content, _)) in people.items()}
    grades = tmp_path / "grades.csv"
    grades.write_bytes(pupils.canvas_grades([number for number in [*people, 200] if number != 107]))
    command = ["mark", str(course), "sheet1", str(pupils.zipped(tmp_path / "all.zip", files)), "--grades", str(grades)]

    def uploaded():
        rows = rows_of(course / "marks/sheet1/upload.csv")
        return {int(row["ID"]): row["Sheet 1: covering (77)"] for row in rows if row["ID"]}

    assert main(command) == 0
    said = capsys.readouterr().out
    assert said.index("no sandbox") < said.index("1 of 7") and "1 total is blank" in said and "canvas-200" in said
    rows = table(course)
    assert {name: marks_in(rows[f"canvas-{number}"]) for number, (name, _) in people.items()} == {
        name: deserved for name, (_, _, deserved) in people.values()
    }
    for number, note in [
        (105, "ran for 20 seconds"),
        (106, "The test of H1B crashed Python"),
        (107, "no function rising_price"),
        (107, "Not in the file of grades"),
        (108, "cut short"),
        (109, "none of this sheet's functions"),
        (110, "not a notebook"),
    ]:
        assert note in rows[f"canvas-{number}"]["notes"] and note in said
    assert rows["canvas-102"]["notes"] == ""
    given = {102: "7.00", 103: "0.00", 104: "15.00", 105: "8.00", 106: "7.00"}
    assert uploaded() == dict.fromkeys([101, 108, 109, 110, 200], "") | given
    page = (course / "feedback/canvas-101/sheet1/sheet1.html").read_text("utf-8")
    assert "Your example does it" in page and "Café" in page and "<script>alert" not in page

    # The lecturer marks the proof, as nbgrader's page would. Nothing is run again.
    with grade_of(course, "canvas-101", "H1D") as grade:
        grade.manual_score = 3.5
        grade.needs_manual_grade = False
    runs = {path: path.stat().st_mtime_ns for path in course.glob("autograded/*/*/*.ipynb")}
    assert main(command) == 0 and uploaded()[101] == "18.50"
    assert runs == {path: path.stat().st_mtime_ns for path in runs}
    assert "18.5 / 20" in (course / "feedback/canvas-101/sheet1/sheet1.html").read_text("utf-8")

    # A new version is marked afresh, and the proof keeps its mark.
    again = pupils.saved(pupils.answered(release(course), pupils.PROOF, H1A=None))
    pupils.zipped(tmp_path / "all.zip", {"perfect_LATE_101_9500_sheet1-1.ipynb": again})
    assert main(command) == 0 and uploaded()[101] == "14.50"
    assert "changed since you marked H1D" in table(course)["canvas-101"]["notes"]


def test_a_class_in_moodle_can_be_stopped_and_run_again(course, tmp_path):
    everyone = pupils.a_class(release(course), release(course, "sheet2"))
    del everyone["Endless"], everyone["Crashing"]  # they are slow, and differ only after they are collected
    people = dict(enumerate(everyone.items(), 301))
    files = {pupils.moodle_name(name, number, file): content for number, (name, (file, content, _)) in people.items()}
    grades = tmp_path / "grades.csv"
    grades.write_bytes(pupils.moodle_grades(people))
    command = ["mark", str(course), "1", str(pupils.zipped(tmp_path / "all.zip", files)), "--grades", str(grades)]
    with subprocess.Popen(
        [sys.executable, "-m", "treeloc_teach", *command],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as first:
        next(line for line in first.stdout if line.startswith("1 of"))
        os.killpg(first.pid, signal.SIGINT)  # as Ctrl+C does
        assert first.wait() == 130
    assert main(command) == 0
    rows = table(course)
    assert [marks_in(rows[f"moodle-{number}"]) for number in people] == [marks for _, _, marks in everyone.values()]
    assert rows["moodle-304"]["name"] == "'=Mängled <b>"
    uploaded = [row["Bewertung"] for row in rows_of(course / "marks/sheet1/upload.csv")]
    assert uploaded == ["", "35,00", "0,00", "75,00", "20,00", "", "", ""]
    with zipfile.ZipFile(course / "marks/sheet1/feedback.zip") as archive:
        assert len(archive.namelist()) == 4
        assert b"7.0 / 20" in archive.read("Partial_302_assignsubmission_file/sheet1-feedback.html")


def test_nbgrader_alone_gives_no_marks_for_a_failing_check(course, tmp_path):
    path = course / "submitted/alone/sheet1/sheet1.ipynb"
    path.parent.mkdir(parents=True)
    warns = MODELS["H1B"].replace("    return", "    __import__('warnings').warn('hm')\n    return")
    path.write_bytes(pupils.saved(pupils.answered(release(course), H1A="bad_bargains = lambda: [1, 1]", H1B=warns)))
    subprocess.run([sys.executable, "-m", "nbgrader", "autograde", "sheet1", "--student=alone"], cwd=course, check=True)
    for problem, deserved in zip(PROBLEMS, [0, 4, 7, 0]):
        with grade_of(course, "alone", problem) as grade:
            assert grade.score == deserved

    # What the lecturer collected in nbgrader's own way is never poured over.
    original = path.read_bytes()
    (tmp_path / "alone.ipynb").write_bytes(original)
    assert main(["mark", str(course), "sheet1", str(tmp_path)]) == 0
    assert path.read_bytes() == original and "in the way" in table(course)["alone"]["notes"]
