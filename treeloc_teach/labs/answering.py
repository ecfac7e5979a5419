"""Marking an answer to a practice problem, however it was found. This is how a worksheet's answer is checked."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ..basics.verdict import Check
from ..basics.wording import counted
from ..drawing.key import unwatched
from ..drawing.scene import Key, Lines, Mark, Scene, Target
from ..labs.problems import problem_for
from ..widgets.controls import Button, Choice, Control, not_an_edit
from ..widgets.lab import View
from ..widgets.practice import BOARD, Moves, Turn


@dataclass(frozen=True)
class Answering:
    chapter: int
    seed: int
    moves: Moves = ()
    picked: str | None = not_an_edit(None)  # in the menu or the picture, and not yet checked
    remark: Check | None = not_an_edit(None)
    shown: int = 0  # how many of the moves came from "Show me"

    @property
    def turn(self) -> Turn:
        return problem_for(self.chapter, self.seed).turn(self.moves)

    def play(self, move: str | None, shown: bool = False) -> Answering:
        if move is None:
            return replace(self, remark=Check(None, "Choose an answer first."))
        remark = self.turn.judge(move)
        if remark.passed:
            return replace(self, moves=(*self.moves, move), picked=None, remark=remark, shown=self.shown + shown)
        return replace(self, remark=remark)


def answer_controls() -> list[Control[Answering]]:
    def is_open(state: Answering) -> bool:
        return bool(state.turn.options)

    def answers(state: Answering) -> list[tuple[str, str | None]]:
        return [("…", None), *((move, move) for move in state.turn.options)]

    return [
        Choice[Answering]("Your answer", answers, lambda state: state.picked, _pick),
        Button[Answering]("Check", lambda state: state.play(state.picked), is_open),
        Button[Answering]("Show me", lambda state: state.play(state.turn.right_move(), shown=True), is_open),
        Button[Answering]("New problem", lambda state: Answering(state.chapter, state.seed + 1)),
    ]


def answer_click(state: Answering, key: Key) -> Answering:
    return _pick(state, next((move for move, part in state.turn.options.items() if part == key), None))


def answer_view(state: Answering) -> View:
    problem = problem_for(state.chapter, state.seed)
    turn = state.turn
    remark = state.remark
    is_wrong = remark is not None and remark.passed is False
    marks = unwatched(turn.evidence(state.picked) if is_wrong and turn.evidence and state.picked else turn.marks)
    marks = offered(marks, turn.options, state.picked)
    if remark is None:
        how = "Click your answer in the picture, or choose it" if any(turn.options.values()) else "Choose your answer"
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


def _pick(state: Answering, move: str | None) -> Answering:
    return replace(state, picked=move, remark=None)


def offered(marks: Sequence[Mark], options: Mapping[str, Key | None], picked: str | None) -> list[Mark]:
    """Only what is on offer takes a click, and the choice is outlined."""
    kept = [mark for mark in marks if not isinstance(mark, Target) or mark.key in options.values()]
    chosen = [mark for mark in kept if isinstance(mark, Target) and mark.key == options.get(picked or "")]
    return kept + [Lines([mark.outline], closed=True, stroke="ink", width=2, means="your choice") for mark in chosen]
