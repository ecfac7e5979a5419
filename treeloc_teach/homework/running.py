"""All that is asked of nbgrader. Only this file imports it."""

import hashlib
import logging
import re
import time
import warnings
from pathlib import Path
from typing import Any, NamedTuple

import nbformat
from nbclient.exceptions import CellTimeoutError, DeadKernelError
from nbformat import NotebookNode
from nbgrader.api import Gradebook
from nbgrader.converters import Autograde, GenerateAssignment, GenerateFeedback
from nbgrader.converters.base import NbGraderException
from nbgrader.coursedir import CourseDirectory
from nbgrader.preprocessors import Execute
from traitlets.config.loader import Config, PyFileConfigLoader

from ..basics.errors import InputError
from .scoring import SECONDS, NoMarks

CONFIG = "nbgrader_config.py"
LOG = "marking.log"
STOPPED = "Stopped"
MOST_OUTPUTS = 50
MOST_LETTERS = 10_000
STARTUP = [
    "__import__('treeloc_teach.homework.scoring').homework.scoring.limit_kernel()",
    "from sys import exit, exit as quit",  # IPython's own would end the kernel during some later cell
]


class Marked(NamedTuple):
    marks: dict[str, float | None]  # None while a proof waits for the lecturer
    out_of: float
    notes: list[str]

    @property
    def total(self) -> float | None:
        given = [mark for mark in self.marks.values() if mark is not None]
        return sum(given) if len(given) == len(self.marks) else None


class ExecuteTheRest(Execute):
    """When a cell outruns its time or kills the kernel, starts again without it."""

    def preprocess(self, nb: NotebookNode, resources: Any = None, km: Any = None) -> Any:
        self.interrupt_on_timeout = False  # not every loop heeds an interrupt
        self.shutdown_kernel = "immediate"
        self.extra_arguments = [f"--IPKernelApp.exec_lines={line}" for line in STARTUP]
        self.extra_arguments.append("--IPKernelApp.log_level=ERROR")  # or its notices would bury the progress
        self.stopped: dict[int, str] = {}
        self.deadline = time.monotonic() + SECONDS
        while True:
            self.running: int | None = None
            try:
                return super().preprocess(nb, resources)
            except (CellTimeoutError, DeadKernelError) as error:
                if self.running is None:
                    raise
                fault = "crashed Python" if isinstance(error, DeadKernelError) else f"ran for {self.timeout} seconds"
                self.stopped[self.running] = f"This cell {fault}, and was left out."

    def preprocess_cell(self, cell: NotebookNode, resources: Any, index: int) -> Any:
        if cell.cell_type == "code" and time.monotonic() > self.deadline:
            cell.outputs = [_error("OutOfTime", f"The notebook ran for {SECONDS} seconds.")]
        elif index in self.stopped:
            cell.outputs = [_error(STOPPED, self.stopped[index])]
        else:
            self.running = index
            super().preprocess_cell(cell, resources, index)
        return cell, resources

    def output(self, outs: list[NotebookNode], msg: dict[str, Any], display_id: str | None, cell_index: int) -> Any:
        """Drops warnings, which nbgrader takes for failures, and floods. An error decides a mark, so it stays."""
        content = msg["content"]
        if msg["msg_type"] != "error" and (content.get("name") == "stderr" or len(outs) >= MOST_OUTPUTS):
            return None
        if msg["msg_type"] == "stream":
            content["text"] = content["text"][:MOST_LETTERS]
        return super().output(outs, msg, display_id, cell_index)


def _error(name: str, text: str) -> NotebookNode:
    return nbformat.v4.new_output("error", ename=name, evalue=text, traceback=[text])  # type: ignore[no-any-return]


class Assignment:
    """One sheet of an nbgrader course."""

    def __init__(self, folder: Path, sheet: str) -> None:
        self.folder = folder
        self.sheet = sheet

    def path(self, step: str, student: str = ".", suffix: str = ".ipynb") -> Path:
        return self.folder / step / student / self.sheet / f"{self.sheet}{suffix}"

    def release(self) -> None:
        self._convert(GenerateAssignment, ".")

    def mark(self, student: str, name: str) -> Marked:
        """Run the student's notebook, unless it was run as it stands, and write feedback with the marks as they are."""
        stamp = self.folder / "autograded" / student / f"{self.sheet}.done"
        inputs = self.path("source").read_bytes() + self.path("submitted", student).read_bytes()
        digest = hashlib.sha256(inputs).hexdigest()
        if not (stamp.is_file() and stamp.read_text() == digest and self.path("autograded", student).is_file()):
            stamp.unlink(missing_ok=True)
            self.path("feedback", student, ".html").unlink(missing_ok=True)
            steps = [ExecuteTheRest if step is Execute else step for step in Autograde().autograde_preprocessors]
            self._convert(Autograde, student, autograde_preprocessors=steps)
        notes = self._accidents(student)
        stamp.write_text(digest)
        self._convert(GenerateFeedback, student)
        course = self._course(student)
        with Gradebook(course.db_url, course.course_id) as gradebook:
            gradebook.update_or_create_student(student, last_name=re.sub(r"[^\w -]", "", name))  # it goes into pages
            submission = gradebook.find_submission_notebook(self.sheet, self.sheet, student)
            marks = {}
            for grade in sorted(submission.grades, key=lambda grade: grade.name):
                is_waiting = grade.manual_score is None and grade.auto_score is None
                marks[grade.name] = None if is_waiting else grade.score
                if grade.manual_score is not None and grade.needs_manual_grade:
                    notes.append(f"The notebook has changed since you marked {grade.name}. Your mark stands.")
            return Marked(marks, submission.max_score, notes)

    def _accidents(self, student: str) -> list[str]:
        """Notes on the cells that were stopped. Raises InputError if a test failed through no fault of its answer."""
        notes = []
        for cell in nbformat.read(self.path("autograded", student), as_version=4).cells:
            problem = cell.metadata.get("nbgrader", {}).get("grade_id")
            for error in (output for output in cell.get("outputs", []) if output.output_type == "error"):
                if error.ename == STOPPED:
                    which = f"The test of {problem}" if problem else "One of the student's cells"
                    notes.append(error.evalue.replace("This cell", which))
                elif problem and error.ename != NoMarks.__name__:
                    raise InputError(f"The test of {problem} could not run: {error.evalue[:200]}")
        return notes

    def _config(self) -> Config:
        return PyFileConfigLoader(CONFIG, str(self.folder)).load_config()

    def _course(self, student: str) -> CourseDirectory:
        root = str(self.folder)
        return CourseDirectory(config=self._config(), root=root, assignment_id=self.sheet, student_id=student)

    def _convert(self, converter: Any, student: str, **settings: object) -> None:
        log = logging.Logger(student, logging.ERROR)
        handler = logging.FileHandler(self.folder / LOG, encoding="utf-8", delay=True)
        log.addHandler(handler)
        try:
            with warnings.catch_warnings(action="ignore"):  # SQLAlchemy warns nbgrader of something for each student
                converter(self._course(student), config=self._config(), log=log, force=True, **settings).start()
        except NbGraderException:
            raise InputError(f"nbgrader failed, and says why in {self.folder / LOG}.") from None
        finally:
            handler.close()
