"""Finding the functions that a student has written for earlier tasks, so that a later task can build on them."""

import ast
import io
import json
import linecache
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

from .marking import LINES, Function
from .watching import Stop, Watch

CHECKED: dict[str, Function] = {}  # the function that each task was last checked with, in this Python
SOURCES: dict[str, str] = {}  # the text of each task's cell, where there are no notebook files: the site fills this
DEFINITIONS = (ast.FunctionDef, ast.ClassDef, ast.Import, ast.ImportFrom, ast.Assign, ast.AnnAssign)


class Unreadable(Exception):
    """A task's cell does not run by itself."""


def written_for(task: str, name: str) -> Function | None:
    """The student's function: as last checked here, or else as saved in that chapter's notebook."""
    if task in CHECKED:
        return CHECKED[task]
    source = SOURCES.get(task) or _saved_cell(task)
    if source is None:
        return None
    filename = f"task {task}"
    linecache.cache[filename] = len(source), None, source.splitlines(True), filename  # so that errors show their lines
    namespace: dict[str, Any] = {"__name__": "__main__"}
    try:
        cell = ast.parse(source)
        cell.body = [statement for statement in cell.body if isinstance(statement, DEFINITIONS)]
        with redirect_stdout(io.StringIO()):
            Watch(LINES).run(lambda: exec(compile(cell, filename, "exec"), namespace))
    except (Exception, Stop) as error:
        raise Unreadable(type(error).__name__) from None
    return namespace.get(name)


def _saved_cell(task: str) -> str | None:
    chapter = int(task[:-1])
    for path in sorted(Path.cwd().glob(f"{chapter:02}_*.ipynb"), key=lambda path: len(path.name)):  # copies come last
        try:
            cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
        except (OSError, ValueError, KeyError):
            continue
        for cell in cells:
            source = "".join(cell["source"])
            if cell["cell_type"] == "code" and f'check("{task}"' in source:
                return source
    return None
