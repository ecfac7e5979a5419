"""Running a student's code under watch: counting its lines, and noticing a call of a ready-made solver.

A count of lines is the same on every machine, which a time is not. Lines inside libraries are free, so a `sorted` or a
call of numpy counts as the one line that it is.
"""

import dis
import sys
from collections.abc import Callable, Collection
from types import FrameType
from typing import Any, TypeVar

T = TypeVar("T")
LIBRARIES = {*sys.stdlib_module_names, "treeloc_teach", "networkx", "numpy", "scipy", "pandas", "IPython", "ipykernel"}
COUNTED = ("treeloc_teach.plain", "treeloc_teach.exercises.models")  # they stand in for the student, or set the pace
SOLVERS = ("treeloc_teach.topics", *COUNTED, "scipy.optimize", "networkx.algorithms.coloring")
JUMP_TO_ITSELF = bytes([dis.opmap["JUMP_BACKWARD"], 1])  # `while True: pass`, for which Python 3.11 reports no lines
BLUR = 1e-9  # well inside what HiGHS allows itself
NOT_SOLVERS = ("treeloc_teach.plain.trees",)


def module_of(frame: FrameType) -> str:
    return str(frame.f_globals.get("__name__", ""))


def is_students(frame: FrameType) -> bool:
    package, _, _ = module_of(frame).partition(".")
    return package not in LIBRARIES


def _blur_result(frame: FrameType, event: str, result: Any) -> Any:
    """HiGHS may miss a whole number by a little, but seldom does. Here it always does, so luck earns no tick."""
    if event == "return" and getattr(result, "x", None) is not None:
        result.x[result.x > 0.5] -= BLUR
        result.x[result.x < 0.5] += BLUR
    return _blur_result


class Stop(BaseException):
    """It is no `Exception`, so that a student's `except Exception` lets it through."""

    def __init__(self, resume: Callable[[], None]) -> None:
        self.resume = resume

    def __del__(self) -> None:
        # Python stops tracing when a tracer raises. A bare `except:` that swallows this must not end the watch.
        self.resume()


class Watch:
    """One call, which is stopped after `limit` lines, or when it calls a solver that is not among the `allowed`."""

    def __init__(self, limit: float, allowed: Collection[str] | None = None) -> None:
        self.limit = limit
        self.allowed = allowed  # None allows any
        self.lines = 0
        self.borrowed: str | None = None  # the name of a solver that was called
        self._running: list[FrameType] = []

    @property
    def ran_out(self) -> bool:
        return self.lines > self.limit

    def run(self, action: Callable[[], T]) -> T:
        earlier = sys.gettrace()  # a debugger's, or that of a watch around this one
        self._running = [sys._getframe()]
        sys.settrace(self._on_call)
        try:
            return action()
        finally:
            self._running = []
            sys.settrace(earlier)

    def _on_call(self, frame: FrameType, event: str, argument: object) -> Any:
        module = module_of(frame)
        if module.startswith(SOLVERS) and self._is_borrowing(frame):
            self.borrowed = frame.f_code.co_qualname.removesuffix(".__init__")
            raise self._stop(frame)
        if is_students(frame) or module.startswith(COUNTED):
            frame.f_trace_opcodes = JUMP_TO_ITSELF in frame.f_code.co_code
            return self._on_line
        if frame.f_code.co_name == "milp" and module.startswith("scipy."):
            return _blur_result
        return None

    def _is_borrowing(self, frame: FrameType) -> bool:
        if self.allowed is None or frame.f_code.co_name in self.allowed or module_of(frame) in NOT_SOLVERS:
            return False
        caller = frame.f_back
        while caller and module_of(caller).startswith("networkx.utils"):  # the wrappers round its every function
            caller = caller.f_back
        return caller is not None and (is_students(caller) or module_of(caller) == "treeloc_teach.exercises.marking")

    def _on_line(self, frame: FrameType, event: str, argument: object) -> Any:
        is_spinning = event == "opcode" and frame.f_code.co_code.startswith(JUMP_TO_ITSELF, frame.f_lasti)
        if event == "line" or is_spinning:
            self.lines += 1
            if self.lines > self.limit:
                raise self._stop(frame)
        return self._on_line

    def _stop(self, frame: FrameType) -> Stop:
        def resume() -> None:
            if self._running:
                frame.f_trace = self._on_line
                sys.settrace(self._on_call)

        return Stop(resume)
