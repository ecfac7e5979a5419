"""Pouring what a student wrote into a fresh copy of the sheet, so that damage to their file costs nothing."""

import json
import re
from collections import defaultdict
from copy import deepcopy
from pathlib import Path
from typing import Any, NamedTuple

import nbformat
from nbformat import NotebookNode

from ..basics.errors import InputError
from .collecting import Student, content_of
from .setting import CHECK

INSTALLING = re.compile(r"^(?=!(?!=)|%?(pip|conda) +install)", re.MULTILINE)
TAG = re.compile(r"<(?=[A-Za-z/!?])")


class Cell(NamedTuple):
    is_code: bool
    source: str
    problem: str | None  # whose marks are given here
    attachments: dict[str, Any]


def poured(student: Student, release: Path) -> bytes:
    """The student's one copy of the sheet, made whole. Raises InputError with the reason if there is not just one."""
    blank = nbformat.read(release, as_version=4)
    given = {cell.source.strip() for cell in blank.cells}
    copies = {}
    reasons = []
    for name, opener in student.files.items():
        try:
            copies[name] = _cells(content_of(opener), blank)
        except InputError as error:
            reasons.append(f"{name} {error}.")
    if not copies:
        raise InputError(" ".join(reasons))
    worked = {name: cells for name, cells in copies.items() if any(cell.source not in given for cell in cells)}
    if len({tuple(cell.source for cell in cells) for cells in worked.values()}) > 1:
        raise InputError(f"There are different answers in {' and '.join(worked)}. Take out all but one.")
    student.notes += [f"Left out: {reason}" for reason in reasons]
    cells = next(iter((worked or copies).values()))
    return str(nbformat.writes(_fresh_copy(cells, blank, student.notes))).encode()


def _cells(content: bytes, blank: NotebookNode) -> list[Cell]:
    """Read as plain JSON, since nbformat would refuse a notebook for faults in parts that we do not use."""
    try:
        try:
            notebook = json.loads(content)
        except UnicodeDecodeError:
            notebook = json.loads(content.decode("cp1252", errors="replace"))
        cells = [_cell(cell) for cell in notebook["cells"]]
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise InputError("is not a notebook, or is cut short") from None
    if not any(_defines(cell, function) for cell in cells for function in _functions(blank).values()):
        raise InputError("has none of this sheet's functions")
    return [cell for cell in cells if cell.source]


def _cell(cell: dict[str, Any]) -> Cell:
    source = "".join(cell["source"]).replace("\r\n", "\n").strip()
    source = source.encode(errors="replace").decode()  # half an emoji cannot be saved
    is_code = cell["cell_type"] == "code" or bool(CHECK.search(source))
    problem = cell.get("metadata", {}).get("nbgrader", {}).get("grade_id")
    return Cell(is_code, source, problem, dict(cell.get("attachments") or {}))


def _functions(blank: NotebookNode) -> dict[int, str]:
    """The function that each stub asks for, by the place of its cell."""
    return {place: call[2] for place, cell in enumerate(blank.cells) if (call := CHECK.search(cell.source))}


def _defines(cell: Cell, function: str) -> bool:
    return cell.is_code and bool(re.search(rf"^(def +{function}\b|{function} *=)", cell.source, re.MULTILINE))


def _fresh_copy(cells: list[Cell], blank: NotebookNode, notes: list[str]) -> NotebookNode:
    functions = _functions(blank)
    code, prose = _own_cells(cells, blank)
    for function in functions.values():
        if not any(_defines(cell, function) for cell in cells):
            notes.append(f"There is no function {function}.")
        if len({cell.source for own in code.values() for cell in own if _defines(cell, function)}) > 1:
            notes.append(f"There is more than one function {function}, and the last one counts.")
    notebook = deepcopy(blank)
    notebook.cells = []
    for place, cell in enumerate(deepcopy(blank.cells)):
        if prose and cell.metadata.get("nbgrader", {}).get("solution"):
            cell.source = TAG.sub("< ", "\n\n".join(part.source for part in prose))  # or a<b would start a tag
            cell.attachments = {name: image for part in prose for name, image in part.attachments.items()}
        if place not in functions:
            notebook.cells.append(cell)
        for count, own in enumerate(code[place]):
            source = CHECK.sub("", own.source).rstrip()  # the hidden test runs the same cases, and more
            notebook.cells.append(nbformat.v4.new_code_cell(INSTALLING.sub("# ", source), id=f"own-{place}-{count}"))
    return notebook


def _own_cells(cells: list[Cell], blank: NotebookNode) -> tuple[dict[int, list[Cell]], list[Cell]]:
    """The student's code, by the place in the sheet after which it stood, and all that may be part of the proof."""
    functions = _functions(blank)
    given = {cell.source.strip(): place for place, cell in enumerate(blank.cells)}
    questions = {_ascii(cell.source): place for place, cell in enumerate(blank.cells) if cell.source.startswith("#")}
    proof = blank.cells[-1].metadata.get("nbgrader", {}).get("grade_id")
    last_test = max(functions) + 1
    code = defaultdict(list)
    prose = []
    place = 0
    for cell in cells:
        answered = [at for at, function in functions.items() if _defines(cell, function)]
        if cell.source in given:
            place = given[cell.source]
        elif _ascii(cell.source) in questions:
            place = questions[_ascii(cell.source)]
        elif answered:
            place = answered[0]
            code[place].append(cell)
        elif not cell.is_code or cell.problem == proof:
            prose.append(cell)
        elif place >= last_test:
            prose.append(cell._replace(source=f"```\n{cell.source}\n```"))
        else:
            code[place].append(cell)
    return code, prose


def _ascii(text: str) -> str:
    """What is left of a text in any encoding."""
    return re.sub(r"[^!-~]|\?", "", text)
