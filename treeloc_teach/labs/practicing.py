"""The practice lab: the student makes each move, and a wrong one gets its reason."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..basics.verdict import Check
from ..basics.wording import counted
from ..drawing.key import unwatched
from ..drawing.scene import Key, Lines, Scene, Target
from ..labs.problems import problem_for
from ..widgets.controls import Button, Choice, not_an_edit
from ..widgets.lab import Lab, View
from ..widgets.practice import BOARD, Moves, Turn


@dataclass(frozen=True)
class State:
    chapter: int
    seed: int
    moves: Moves = ()
    picked: str | None = not_an_edit(None)  # in the menu or the picture, and not yet checked
    remark: Check | None = not_an_edit(None)
    shown: int = 0  # how many of the moves came from "Show me"

    @property
    def turn(self) -> Turn:
        return problem_for(self.chapter, self.seed).turn(self.moves)

    def play(self, move: str | None, shown: bool = False) -> State:
        if move is None:
            return replace(self, remark=Check(None, "Choose an answer first."))
        remark = self.turn.judge(move)
        if remark.passed:
            return replace(self, moves=(*self.moves, move), picked=None, remark=remark, shown=self.shown + shown)
        return replace(self, remark=remark)


def practice(chapter: int, seed: int = 1) -> Lab[State]:
    """A problem that marks itself. You make each move, and a wrong one gets its reason.

    Parameters
    ----------
    chapter : int
        The notebook's number, from 1 to 10.
    seed : int, default 1
        Which problem. The same seed always gives the same one, as on the worksheet with that seed.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell.

    Raises
    ------
    InputError
        If the chapter has no practice problem, or the seed is not a whole number.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> repr(labs.practice(6, seed=2)).startswith("Lab: Chordal duality, problem 2.")
    True
    """

    def is_open(state: State) -> bool:
        return bool(state.turn.options)

    def answers(state: State) -> list[tuple[str, str | None]]:
        return [("…", None), *((move, move) for move in state.turn.options)]

    controls = [
        Choice[State]("Your answer", answers, lambda state: state.picked, _pick),
        Button[State]("Check", lambda state: state.play(state.picked), is_open),
        Button[State]("Show me", lambda state: state.play(state.turn.right_move(), shown=True), is_open),
        Button[State]("New problem", lambda state: State(chapter, state.seed + 1)),
    ]
    clicks = dict.fromkeys(("node", "row", "column"), _click)
    return Lab("", {"The first problem": State(chapter, seed)}, _view, [controls], clicks)


def _click(state: State, key: Key) -> State:
    return _pick(state, next((move for move, part in state.turn.options.items() if part == key), None))


def _view(state: State) -> View:
    problem = problem_for(state.chapter, state.seed)
    turn = state.turn
    remark = state.remark
    is_wrong = remark is not None and remark.passed is False
    marks = unwatched(turn.evidence(state.picked) if is_wrong and turn.evidence and state.picked else turn.marks)
    on_offer = set(turn.options.values())
    picked = turn.options.get(state.picked or "")
    marks = [mark for mark in marks if not isinstance(mark, Target) or mark.key in on_offer]
    marks += [
        Lines([m.outline], closed=True, stroke="ink", width=2, means="your choice")
        for m in marks
        if isinstance(m, Target) and m.key == picked
    ]
    if remark is None:
        how = "Click your answer in the picture, or choose it" if any(on_offer) else "Choose your answer"
        caption = f"{how} from the menu, and then press Check." if turn.options else "Press New problem for another."
    else:
        caption = f"Last move: {remark}" if remark.passed else str(remark)
    question = turn.question
    if not turn.options:
        helped = f"Finished, with {counted(state.shown, 'move')} shown" if state.shown else "Solved"
        summary = turn.question.removeprefix("Solved: ")
        question = helped
        caption = f"{summary[0].upper()}{summary[1:]} {caption}"
    scene = Scene(marks, caption, is_wrong, BOARD.height, result=("", question), splits=problem.splits)
    task = f"Problem {state.seed}. {problem.task}"
    working = problem.working if state.shown or not turn.options else ()
    return View(
        scene, None, lambda: problem.code, f"{problem.title}, problem {state.seed}. {problem.task}", task, working
    )


def _pick(state: State, move: str | None) -> State:
    return replace(state, picked=move, remark=None)
