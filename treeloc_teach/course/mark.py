"""Mark a class's copies of a homework sheet, and write feedback and a table of marks. This runs the students' code."""

from __future__ import annotations

import io
import os
import signal
import sys
import zipfile
from argparse import ArgumentParser, Namespace
from concurrent.futures import ProcessPoolExecutor, as_completed
from multiprocessing import get_context
from pathlib import Path
from typing import TYPE_CHECKING

from ..basics.errors import InputError
from ..basics.wording import counted, printable
from ..files.writing import table_file
from ..homework.collecting import Student, collected
from ..homework.grades import GradeFile
from .destination import Destination, Status
from .homework import MANIFEST, WARNING, require_nbgrader

if TYPE_CHECKING:
    from ..homework.running import Assignment, Marked

MOST_WORKERS = 4


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", metavar="FOLDER", type=Path, help="as given to the homework command")
    parser.add_argument("sheet", metavar="SHEET", help="sheet1 to sheet5")
    parser.add_argument("submissions", metavar="SUBMISSIONS", type=Path, help="a folder, or Canvas's or Moodle's zip")
    parser.add_argument("--grades", metavar="CSV", type=Path, help="the platform's file of grades, to fill a copy of")


def run(options: Namespace) -> None:
    assignment = _assignment(options.folder.expanduser().resolve(), options.sheet)
    grades = GradeFile(options.grades.expanduser(), assignment.sheet) if options.grades else None
    with collected(options.submissions.expanduser()) as students:
        print(WARNING, flush=True)
        if sys.stdin.isatty() and not (assignment.folder / "autograded").exists():
            input("Press Enter to go on, or Ctrl+C to stop. ")
        ready = [student for student in students if _pour(assignment, student)]
    results = _mark_all(assignment, ready)
    totals = {id: total for id, result in results.items() if (total := result.total) is not None}
    files = {}
    if grades:
        _match(students, grades)
        files["upload.csv"] = grades.filled({id: total / results[id].out_of for id, total in totals.items()})
    if returned := [student for student in students if student.return_folder and student.id in totals]:
        files["feedback.zip"] = _feedback_for_moodle(assignment, returned)
    files["marks.csv"] = _table(students, results)
    _report(students, results, grades)
    destination = Destination(assignment.folder / "marks" / assignment.sheet, files, MANIFEST)
    destination.write_all()
    print("Wrote:", *(destination.folder / name for name in files), assignment.folder / "feedback", sep="\n  ")


def _assignment(folder: Path, sheet: str) -> Assignment:
    require_nbgrader()
    from ..homework.running import CONFIG, Assignment
    from ..homework.setting import SHEETS

    name = sheet if sheet in SHEETS else f"sheet{sheet}"
    if name not in SHEETS:
        raise InputError(f"There is no sheet {sheet!r}. Give one of {', '.join(SHEETS)}.")
    assignment = Assignment(folder, name)
    if not all(path.is_file() for path in (folder / CONFIG, assignment.path("source"), assignment.path("release"))):
        raise InputError(f"{folder} does not hold {name}. Give the folder that 'treeloc-teach homework' made.")
    return assignment


def _pour(assignment: Assignment, student: Student) -> bool:
    """Put the student's answers where nbgrader looks for them, or note why not."""
    from ..homework.pouring import poured

    path = assignment.path("submitted", student.id)
    try:
        content = poured(student, assignment.path("release"))
    except InputError as error:
        student.notes.append(f"Not marked: {error}")
        return False
    name = path.relative_to(assignment.folder).as_posix()
    destination = Destination(assignment.folder, {name: content}, MANIFEST)
    if destination.found(Status.CONFLICTING):
        student.notes.append(f"Not marked: another version is in the way. Move {path}.")
        return False
    if destination.found(Status.EDITED):
        student.notes.append(f"Marked with your changes to {name}.")
    destination.write()
    return True


def _mark_all(assignment: Assignment, students: list[Student]) -> dict[str, Marked]:
    results = {}
    workers = min(os.cpu_count() or 1, MOST_WORKERS)
    pool = ProcessPoolExecutor(workers, get_context("spawn"), signal.signal, (signal.SIGINT, signal.SIG_IGN))
    try:
        jobs = {pool.submit(assignment.mark, student.id, student.name): student for student in students}
        for count, job in enumerate(as_completed(jobs), 1):
            student = jobs[job]
            try:
                results[student.id] = job.result()
                student.notes += results[student.id].notes
            except Exception as error:  # whatever it is, the rest of the class is still to be marked
                student.notes.append(f"Not marked: {error}")
            _say(f"{count} of {len(students)}: {student.name}")
    except KeyboardInterrupt:
        print("Stopping, once the notebooks that are under way have been marked.", flush=True)
        raise
    finally:
        pool.shutdown(cancel_futures=True)
    return results


def _match(students: list[Student], grades: GradeFile) -> None:
    for student in students:
        if student.id not in grades.students:
            student.notes.append("Not in the file of grades, so enter this mark by hand.")
        elif grades.is_excused(student.id):
            student.notes.append("Excused in the file of grades, and left so.")


def _table(students: list[Student], results: dict[str, Marked]) -> bytes:
    problems = sorted({problem for result in results.values() for problem in result.marks})
    rows: list[list[object]] = [["id", "name", *problems, "total", "notes"]]
    for student in students:
        result = results.get(student.id)
        marks = [*map(result.marks.get, problems), result.total] if result else [None] * (len(problems) + 1)
        notes = _plain(" ".join(student.notes)) or None  # an empty text would be written as an apostrophe
        rows.append([student.id, _plain(student.name), *marks, notes])
    return table_file(rows)


def _feedback_for_moodle(assignment: Assignment, students: list[Student]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for student in students:
            page = assignment.path("feedback", student.id, ".html").read_bytes()
            archive.writestr(f"{_plain(student.return_folder)}/{assignment.sheet}-feedback.html", page)
    return content.getvalue()


def _report(students: list[Student], results: dict[str, Marked], grades: GradeFile | None) -> None:
    print(f"\nMarked {len(results)} of {counted(len(students), 'submission')}.")
    for student in students:
        for note in student.notes:
            _say(f"  {student.name} ({student.id}): {note}")
    if grades and (absent := sorted(grades.students.keys() - {student.id for student in students})):
        _say(f"In the file of grades, but handed nothing in: {', '.join(absent)}.")
    if waiting := sum(result.total is None for result in results.values()):
        print(
            f"{counted(waiting, 'total is', 'totals are')} blank until you mark the proofs. Start JupyterLab in the "
            "homework folder, choose Nbgrader > Formgrader > Manual Grading, and then run this command again."
        )


def _plain(text: str) -> str:
    """Without the characters that a terminal would obey, or that no file can hold."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def _say(text: str) -> None:
    print(printable(_plain(text)), flush=True)
