"""Turning a sheet into the notebook from which nbgrader makes the students' copy."""

import hashlib
import re
from pathlib import Path

import nbformat
from nbformat import NotebookNode

SHEETS = {path.stem: path for path in sorted(Path(__file__).with_name("sheets").glob("sheet*.ipynb"))}
HEADING = re.compile(r"## (H\d[A-Z])\b.*\((\d+) marks\)")
CHECK = re.compile(r"""^check\(["'](H\d[A-Z])["'], *(\w+)\) *$""", re.MULTILINE)
MARKING_CELL = """\
# The marks for {problem} are given here, after you hand in.
### BEGIN HIDDEN TESTS
from treeloc_teach.homework.scoring import score

score("{problem}", globals().get("{function}"), seed={seed})
### END HIDDEN TESTS"""
PROOF_CELL = "**Your proof of {problem}.**\n\n### BEGIN SOLUTION\n### END SOLUTION"


def master(sheet: str, seed: int) -> bytes:
    """The sheet, with a hidden test after each answer and a cell for the proof.

    The answers' cells get no metadata, since one copy of such a cell stops nbgrader.
    """
    notebook = nbformat.read(SHEETS[sheet], as_version=4)
    cells = []
    for cell in notebook.cells:
        cells.append(cell)
        if heading := HEADING.match(cell.source):
            problem = heading[1]
            marks = int(heading[2])
        if call := CHECK.search(cell.source):
            source = MARKING_CELL.format(problem=problem, function=call[2], seed=_seed_for(problem, seed))
            cells.append(_graded(nbformat.v4.new_code_cell(source), problem, marks))
        else:
            cell.metadata.update(editable=False, deletable=False)
    cells.append(_graded(nbformat.v4.new_markdown_cell(PROOF_CELL.format(problem=problem)), problem, marks))
    notebook.cells = cells
    return str(nbformat.writes(notebook)).encode()


def _seed_for(problem: str, seed: int) -> int:
    """Feedback shows the hidden test, so its seed must say nothing about the next sheet's."""
    return int(hashlib.sha256(f"{problem} {seed}".encode()).hexdigest()[:8], 16)


def _graded(cell: NotebookNode, problem: str, marks: int) -> NotebookNode:
    by_hand = cell.cell_type == "markdown"
    cell.id = f"marks-{problem}"
    cell.metadata.nbgrader = {
        "schema_version": 3,
        "grade_id": problem,
        "grade": True,
        "points": marks,
        "solution": by_hand,
        "locked": not by_hand,
        "task": False,
    }
    return cell
