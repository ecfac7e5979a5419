"""Checkers for the lessons' tasks and the book's exercises."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..basics.errors import InputError
from ..basics.verdict import Verdict
from ..basics.wording import listing
from . import (
    balance,
    book,
    centers,
    covering,
    greedy,
    location,
    medians,
    ordering,
    programs,
    reductions,
    sharing,
    subtrees,
    work,
)
from .marking import is_blank, mark

CHAPTERS = (covering, greedy, ordering, location, sharing, subtrees, centers, reductions, balance, medians, programs)
TASKS = {number: task for module in (*CHAPTERS, book) for number, task in module.TASKS.items()}


def check(exercise: str, function: Callable[..., object], *, back: Callable[..., object] | None = None) -> Verdict:
    """Run your function for a task or an exercise on many small cases, and then on a few large ones.

    A function is stopped when it has run far more lines than the lesson's method needs, so an endless loop ends by
    itself. There is no tick for brute force, for calling a ready-made solver, or for changing an argument.

    Parameters
    ----------
    exercise : str
        A task of the lessons, such as "2A", a problem of the homework, such as "H1A", or one of the exercises
        "6.5", "6.6", "6.9" and "6.13".
    function : function
        Your answer. Pass the function itself, without calling it.
    back : function, optional
        For the reduction of task 8B, the way back.

    Returns
    -------
    Verdict
        True if every case is right. Otherwise `.witness` holds the arguments of the smallest that fails, and in a
        notebook your answer to it is drawn.

    Raises
    ------
    InputError
        If there is no such task, or `function` is not a function.

    References
    ----------
    Kolen and Tamir, "Covering Problems", Exercises 6.5, 6.6, 6.9 and 6.13. Notebook 11.

    Examples
    --------
    >>> check("6.6", lambda v, p, r: None)
    ✗ Not written yet: the function returns nothing.
    """
    number = str(exercise).upper()
    if number.startswith("H"):
        from ..homework.problems import check_homework  # late, since it is built from this package

        return check_homework(number, function)
    if number not in TASKS:
        raise InputError(f"{exercise!r} has no checker. Those that have are {listing(TASKS, len(TASKS))}.")
    if not callable(function):
        raise InputError("Pass the function itself, without calling it, as in check('6.5', center_program).")
    if callable(back) != (number == "8B"):
        raise InputError("Task 8B takes two functions, as in check('8B', to_star, back=to_cover). The others take one.")
    work.CHECKED[number] = function
    return mark(TASKS[number], function, back)


def yours(task: str) -> Callable[..., Any]:
    """Your own function for an earlier task, to build on. It prints whose function you get.

    It is the one that you last checked in this notebook, or else the one in that task's cell, as saved in its chapter's
    notebook in this folder. If that is blank or does not pass, the course's own function stands in.

    Parameters
    ----------
    task : str
        A task of the lessons, such as "2A".

    Returns
    -------
    function
        One that passes that task's check.

    Raises
    ------
    InputError
        If there is no such task.

    Examples
    --------
    >>> zones = yours("4A")
    Task 4A is not written yet, so the course's zones stands in.
    """
    number = str(task).upper()
    tasks = [each for each in TASKS if each[-1].isalpha() and each != "8B"]
    if number not in tasks:
        raise InputError(f"{task!r} is not a task to build on. Those are {listing(tasks, len(tasks))}.")
    model: Callable[..., Any] | None = TASKS[number].model
    assert model is not None
    try:
        function = work.written_for(number, model.__name__)
        if function is None or is_blank(function):
            trouble = "is not written yet"
        elif mark(TASKS[number], function):
            print(f"Task {number}: using your own {model.__name__}.")
            return function
        else:
            trouble = "does not pass its check with its own cell alone"
    except work.Unreadable as error:
        trouble = f"has a cell that does not run by itself ({error})"
    print(f"Task {number} {trouble}, so the course's {model.__name__} stands in.")
    return model
