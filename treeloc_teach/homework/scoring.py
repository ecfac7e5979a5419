"""What runs in the kernel that marks a notebook."""

import builtins
import io
import sys
from collections.abc import Callable
from contextlib import redirect_stderr, suppress

from .problems import check_homework
from .problems.finding import is_broken

MEMORY = 2 * 10**9  # bytes
SECONDS = 300  # for a whole notebook


class NoMarks(Exception):
    """nbgrader gives full marks to a cell that ends in anything but an error or a number, a failing check included."""

    def _render_traceback_(self) -> list[str]:
        return [str(self)]


def score(problem: str, function: Callable[..., object] | None, seed: int) -> None:
    """Show the check of an answer, on the student's cases and on those of the seed, and raise unless it is right."""
    if not callable(function):
        raise NoMarks(f"No marks for {problem}: its function is not written, or its cell does not run.")
    display = getattr(builtins, "display", print)  # a kernel has it built in
    with redirect_stderr(io.StringIO()):  # nbgrader takes a warning for a failure
        verdict = check_homework(problem, function, seed)
        display(verdict)
    if is_broken(verdict):
        raise RuntimeError(verdict.checks[0].text)
    if not verdict:
        raise NoMarks(f"No marks for {problem}.")


def limit_kernel() -> None:
    """Guard against accidents. Code that means harm can do all that the lecturer can."""
    if sys.platform != "win32":
        import resource

        for kind, most in [(resource.RLIMIT_DATA, MEMORY), (resource.RLIMIT_CPU, SECONDS)]:
            with suppress(ValueError):  # the limit is lower already, or the system has none
                resource.setrlimit(kind, (most, most))
