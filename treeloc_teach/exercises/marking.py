"""Running a student's function on a task's cases, and reporting the first that goes wrong."""

import dis
import html
import io
import linecache
import math
import random
import re
import traceback
import warnings
from collections.abc import Callable, Iterable
from contextlib import redirect_stdout
from copy import deepcopy
from typing import Any, NamedTuple, TypeAlias

from ..basics.results import Bundle
from ..basics.verdict import Check, Verdict
from ..drawing.figure import Figure
from .forms import WrongForm, read
from .watching import Stop, Watch, is_students

# The arguments of one call. A name that starts with _ is for the checker alone. A case that is too large for brute
# force, and so too large to print or draw, has `_large`, which says what it is: "a tree of 50 nodes".
Case: TypeAlias = dict[str, Any]
Function: TypeAlias = Callable[..., Any]

LINES = 500_000  # allowed in any case: over a hundred times what the lessons' methods run in a small one
ROOM = 25  # in a large case, this many times the lines that the task's model runs are allowed as well
NOT_WRITTEN = "Not written yet: the function returns nothing."


class Fault(NamedTuple):
    text: str
    picture: Figure | None = None  # of the student's answer, with the fault marked


class Task(NamedTuple):
    cases: Callable[[random.Random], Iterable[Case]]  # smallest first
    form: Any  # of the answer, for `forms.read`
    asks: str  # that form in words, with an example
    fault: Callable[..., Fault | None]  # given the answer in that form, and then the case
    picture: Callable[..., Figure]  # given the case. It is shown when there is no answer to draw.
    model: Function | None = None  # a right answer by the lesson's method
    may_call: tuple[str, ...] = ()  # the ready-made functions that are fair to build on


class Metered:
    """An argument that notices when a right answer was found by too much work."""

    def overuse(self) -> str | None:
        raise NotImplementedError


class Complaint(Exception):
    """The student's function gave no answer that can be judged."""


class Marking(Verdict):
    def _repr_mimebundle_(self, **_: object) -> Bundle:
        data: dict[str, object] = {"text/plain": repr(self)}
        if isinstance(self.subject, Figure):
            from ..drawing.still import bundle  # late, since it loads matplotlib

            scene = self.subject.scene()
            alt = html.escape(f"{self.subject.description} {scene.description}")
            png = bundle(scene, "")[0]["image/png"]
            picture = f'<img class="tl-still" width="{scene.width}" alt="{alt}" src="data:image/png;base64,{png}">'
            data["text/html"] = f'<pre style="white-space:pre-wrap">{html.escape(repr(self))}</pre>{picture}'
        return data, {}


def mark(task: Task, function: Function, back: Function | None = None, seed: object = 0) -> Marking:
    if is_blank(function):
        return Marking((Check(False, NOT_WRITTEN),), None)
    try:
        cases = list(task.cases(random.Random(str(seed))))
        for case in cases:
            # What it prints or warns of would be repeated for every case.
            with redirect_stdout(io.StringIO()) as printed, warnings.catch_warnings(action="ignore"):
                fault = _try(task, function, back, case)
            if fault:
                return _failure(task, case, fault, printed.getvalue().rstrip())
    except Exception as error:  # the student's own errors were caught where their code ran
        problem = f"Not checked, because the checker itself broke ({error!r})."
        return Marking((Check(False, problem), Check(None, "That is the course's fault, and not yours.")), None)
    return Marking((Check(True, f"Right on all {len(cases)} cases."),), None)


def is_blank(function: Function) -> bool:
    """Whether it has nothing but a docstring, `pass` or `return None`."""
    if not hasattr(function, "__code__"):
        return False
    steps = [step for step in dis.get_instructions(function) if step.opname not in ("RESUME", "NOP", "RETURN_VALUE")]
    return all(step.opname in ("LOAD_CONST", "RETURN_CONST") and step.argval is None for step in steps)


def arguments_of(case: Case) -> Case:
    return {word: value for word, value in case.items() if not word.startswith("_")}


def _try(task: Task, function: Function, back: Function | None, case: Case) -> Fault | None:
    usual = _lines_of_model(task, case)

    def run(whom: Function, arguments: Iterable[Any], form: Any, asks: str) -> tuple[Any, str]:
        return _answer(Watch(LINES + ROOM * usual, task.may_call), whom, list(arguments), form, asks, usual)

    def ask(*request: Any) -> Any:
        return run(*request)[0]

    given = deepcopy(arguments_of(case))
    more = {"_ask": ask, "_forth": function, "_back": back} if back else {}  # a reduction is tried in both directions
    try:
        answer, as_returned = run(function, given.values(), task.form, task.asks)
        fault = task.fault(answer, **case, **more)
    except Complaint as complaint:
        return Fault(str(complaint))
    if fault:
        return fault._replace(text=f"It returned {as_returned}.\n{fault.text}")
    for word, value in given.items():
        if isinstance(value, Metered):
            if overuse := value.overuse():
                return Fault(overuse)
        elif value != case[word]:
            return Fault(
                f"The answer is right, but the function changed its argument `{word}` to {_short(value)}.\n"
                "Whoever called it may still need that. Work on a copy: `new = old` only gives the same thing a "
                "second name, while `list(old)` or `dict(old)` makes a copy, and `sorted(old)` a sorted one."
            )
    return None


def _lines_of_model(task: Task, case: Case) -> int:
    """0 for a small case, where `LINES` is plenty. Homework has no model here, so its large cases give `_lines`."""
    model = task.model
    if model is None or "_large" not in case:
        return int(case.get("_lines", 0))
    watch = Watch(math.inf)
    given = deepcopy(arguments_of(case))
    watch.run(lambda: model(*given.values()))
    return watch.lines


def _answer(
    watch: Watch, function: Function, arguments: list[Any], form: Any, asks: str, usual: int
) -> tuple[Any, str]:
    """In its form, and in words as it was returned."""
    returned = []

    def call() -> Any:
        returned.append(function(*arguments))
        return read(returned[0], form)  # under watch too, since a generator runs only now

    try:
        answer = watch.run(call)
    except Stop as stop:
        raise Complaint(_why_stopped(watch, usual, _where(stop))) from None
    except WrongForm:
        if returned[0] is None:
            raise Complaint("It returned None. Does every way through the function end in a return?") from None
        raise Complaint(f"It returned {_short(returned[0])}.\nExpected {asks}.") from None
    except KeyboardInterrupt as error:
        raise Complaint(f"It was interrupted{_where(error)}") from None
    except (Exception, SystemExit) as error:
        raise Complaint(f"It raised {type(error).__name__}: {error}{_where(error)}") from None
    if watch.borrowed or watch.ran_out:  # it caught the Stop, and went on
        raise Complaint(_why_stopped(watch, usual, ""))
    return answer, _short(returned[0] if isinstance(returned[0], list | tuple | dict | set) else answer)


def _why_stopped(watch: Watch, usual: int, where: str) -> str:
    if watch.borrowed:
        return (
            f"It calls the ready-made `{watch.borrowed}`{where}\n"
            "That is a good way to check your answers. But the tick is for writing the method yourself."
        )
    stopped = f"It had run {watch.limit:,} lines without finishing, so it was stopped{where}\n"
    if not usual:
        return stopped + "A case this small needs a few hundred. Look for a loop that makes no progress."
    return stopped + (
        f"It was right on all the small cases, which is a good start. But the lesson's method runs about {usual:,} "
        "lines here. Does yours try every possibility, or work out the same thing again and again?"
    )


def _where(error: BaseException) -> str:
    """The last line of the student's own that the error passed through."""
    own = [(frame, number) for frame, number in traceback.walk_tb(error.__traceback__) if is_students(frame)]
    if not own:
        return ""
    frame, number = own[-1]
    number = number or frame.f_code.co_firstlineno
    return f"\n  in line {number}: {linecache.getline(frame.f_code.co_filename, number).strip()}"


def _failure(task: Task, case: Case, fault: Fault, printed: str) -> Marking:
    remarks = [Check(None, line) for line in re.split(r"\n(?! )", fault.text)]  # an indented line continues a remark
    if printed:
        remarks.append(Check(None, f"It printed:\n{printed[:1000]}"))
    if "_large" in case:
        return Marking(
            (Check(False, f"It fails on a large case: {case['_large']}."), *remarks), None, arguments_of(case)
        )
    listed = ", ".join(f"{word}={value!r}" for word, value in arguments_of(case).items())
    heading = Check(False, f"The smallest case that fails: {listed}")
    return Marking((heading, *remarks), _drawable(fault.picture or task.picture(**case)), arguments_of(case))


def _drawable(picture: Figure) -> Figure | None:
    """A wild answer, such as a thousand rows, may not fit any picture. The words still stand."""
    try:
        picture.scene()
    except (ValueError, ArithmeticError, LookupError):
        return None
    return picture


def _short(value: object) -> str:
    text = repr(value)
    return text if len(text) <= 300 else f"{text[:300]} …"
