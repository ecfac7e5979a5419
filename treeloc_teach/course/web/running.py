"""Running a lesson's cell, or checking a task, in the reader's browser.

Each run starts afresh and repeats the cells above, so that nothing depends on the order in which buttons were pressed.
"""

import ast
import json
import linecache
import re
import sys
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, redirect_stderr, redirect_stdout
from types import FrameType
from typing import Any, NoReturn

from ...basics.verdict import Verdict
from ...exercises import check, work
from .showing import Output

Names = dict[str, Any]
Cell = dict[str, Any]  # the fields of `cells.Code`, with the reader's text as its source, and whether it `isEdited`
SECONDS = 10
LACKING = {
    "HiGHS": re.compile(r"No module named 'scipy|needs the general solver HiGHS"),
    "matplotlib": re.compile(r"No module named 'matplotlib"),
}


class Overdue(BaseException):
    """Not an Exception, so that a reader's `except Exception` does not swallow it."""


class Absent:
    """Stands for what an earlier cell could not make in a browser, and gives the same reason to whoever uses it."""

    def __init__(self, reason: str) -> None:
        self._reason = reason

    def _fail(self, *_: object, **__: object) -> NoReturn:
        raise ModuleNotFoundError(self._reason)

    __getattr__ = __call__ = __getitem__ = __iter__ = _fail


def answer(request: str) -> str:
    """The request has the `earlier` cells, the `cell` itself, and the text of the reader's `tasks`."""
    asked = json.loads(request)
    work.SOURCES.clear()
    work.SOURCES.update(asked["tasks"])
    output = Output()
    names: Names = {"__name__": "__main__", "check": check, "input": _no_input}
    troubles = [_run_earlier(cell, names) for cell in asked["earlier"]]
    names["display"] = output.display
    passed = None
    with redirect_stdout(output), redirect_stderr(output):
        try:
            passed = _run_cell(asked["cell"], names, output)
        except BaseException as error:
            output.text += "\n" + _explained(error) if output.text else _explained(error)
            passed = False
    if passed is False:
        for cell, trouble in zip(asked["earlier"], troubles):
            if cell["isEdited"] and trouble:
                output.text += f"\nA cell above, which you edited, also fails. {trouble}"
    lacks = "" if passed else _lacks(output.text)
    return json.dumps({"html": output.html(), "passed": passed, "lacks": lacks})


def _run_cell(cell: Cell, names: Names, output: Output) -> bool | None:
    """Whether a task's answer is right, or None for any other cell."""
    file, statements = _parsed(cell)
    check_call = cell["check"]
    if check_call:  # an earlier function of the same name must not be taken for the answer
        for name in re.findall(r"(?:, |=)(\w+)(?=[,)])", check_call):
            names.pop(name, None)
    with _deadline():
        values = [_run(statement, file, names) for statement in statements]
    if values and values[-1] is not None:
        output.display(values[-1])
    if not check_call:
        return None
    try:
        verdict: Verdict = eval(check_call, names)
    except NameError as error:
        output.write(f"✗ There is no function named {error.name}. Keep the name that the task gave it.")
        return False
    output.display(verdict)
    return bool(verdict)


def _run_earlier(cell: Cell, names: Names) -> str:
    """Quietly, and as much of it as works. Gives what went wrong, if anything did."""
    trouble = ""
    unseen = Output()
    names["display"] = lambda *_: None
    watch = _deadline() if cell["isEdited"] else nullcontext()  # watching is slow, and the course's own cells end
    try:
        with redirect_stdout(unseen), redirect_stderr(unseen), watch:
            file, statements = _parsed(cell)
            for statement in statements:
                try:
                    _run(statement, file, names)
                except Exception as error:
                    if _lacks(str(error)):
                        names.update(dict.fromkeys(_bound_by(statement), Absent(str(error))))
                    else:
                        trouble = trouble or _explained(error)
    except BaseException as error:
        trouble = _explained(error)
    return trouble


def _parsed(cell: Cell) -> tuple[str, list[ast.stmt]]:
    """The name of the cell as a file, and its statements."""
    file = f"<cell {cell['id']}>"
    source = cell["source"]
    linecache.cache[file] = (len(source), None, source.splitlines(keepends=True), file)  # so that errors quote a line
    return file, ast.parse(source, file).body


def _run(statement: ast.stmt, file: str, names: Names) -> object:
    if isinstance(statement, ast.Expr):
        return eval(compile(ast.Expression(statement.value), file, "eval"), names)
    exec(compile(ast.Module([statement], []), file, "exec"), names)
    return None


def _bound_by(statement: ast.stmt) -> Iterator[str]:
    for node in ast.walk(statement):
        if isinstance(node, ast.alias):
            yield node.asname or node.name.partition(".")[0]
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            yield node.id


@contextmanager
def _deadline() -> Iterator[None]:
    """Ends an endless loop in a cell's own lines. Within a task's function, `check` does that."""
    end = time.monotonic() + SECONDS

    def watch(frame: FrameType, _event: str, _argument: object) -> Any:
        if not frame.f_code.co_filename.startswith("<cell"):
            return None
        if time.monotonic() > end:
            raise Overdue
        return watch

    before = sys.gettrace()
    sys.settrace(watch)
    try:
        yield
    finally:
        sys.settrace(before)


def _explained(error: BaseException) -> str:
    if isinstance(error, SyntaxError):
        return f"✗ {type(error).__name__}: {error.msg}\n  in line {error.lineno}: {(error.text or '').strip()}"
    what = f"{type(error).__name__}: {error}"
    if isinstance(error, Overdue):
        what = f"It was still running after {SECONDS} seconds. Does every loop end?"
    lines = [at for at in traceback.extract_tb(error.__traceback__) if at.filename.startswith("<cell")]
    return f"✗ {what}" + "".join(f"\n  in line {at.lineno}: {at.line}" for at in lines[-1:])


def _lacks(text: str) -> str:
    return next((need for need, sign in LACKING.items() if sign.search(text)), "")


def _no_input(_prompt: object = "") -> NoReturn:
    raise OSError("input() does not work in a page. Put the value in the code.")
