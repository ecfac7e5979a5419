"""The checkers of the sheets. Students have these files, so they judge by search or by proof, and hold no answer."""

from ...basics.errors import InputError
from ...basics.verdict import Check
from ...basics.wording import listing
from ...exercises.marking import Function, Marking, Task, mark
from . import sheet1, sheet2, sheet3, sheet4, sheet5
from .finding import Search, is_broken, mark_example

PROBLEMS: dict[str, Task | Search] = {
    number: problem for sheet in (sheet1, sheet2, sheet3, sheet4, sheet5) for number, problem in sheet.PROBLEMS.items()
}


def check_homework(number: str, function: Function, seed: int | None = None) -> Marking:
    """With the lecturer's seed, a function that passes the student's cases is tried on as many again."""
    if number not in PROBLEMS:
        raise InputError(f"{number!r} has no checker. In the homework, {listing(PROBLEMS, len(PROBLEMS))} have one.")
    if not callable(function):
        raise InputError("Pass the function itself, without calling it, as in check('H1A', bad_bargains).")
    problem = PROBLEMS[number]
    if isinstance(problem, Search):
        return mark_example(problem, function)
    verdict = mark(problem, function)
    if seed is None or not verdict:
        return verdict
    further = mark(problem, function, seed=f"marking {seed}")
    if is_broken(further):
        return further
    if further:
        return Marking((*verdict.checks, Check(True, "Right on those that marking adds, too.")), None)
    passed = Check(None, "It passes the cases that you had, but not those that marking adds.")
    return Marking((passed, *further.checks), further.subject, further.witness)
