"""The practice lab: the student makes each move of the chapter's method, and a wrong one gets its reason."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from ..basics.errors import InputError
from ..basics.numbers import show
from ..basics.numerals import typed_number
from ..basics.verdict import Check
from ..basics.wording import counted
from ..drawing.key import unwatched
from ..drawing.scene import Key, Scene
from ..widgets.controls import Button, Choice, Control, Shown, Words, not_an_edit
from ..widgets.lab import Lab, View
from ..widgets.practice import BOARD, Moves
from ..widgets.storage import storage_name
from .answering import Answering, answer_click, answer_controls, answer_view, offered
from .drills import drill_for, seed_after
from .drills.asking import Ask, Drill, End


@dataclass(frozen=True)
class Drilling:
    chapter: int
    seed: int
    method: str | None
    earlier: int = 0  # problems before this one. The first says what comes next, and the third only marks.
    moves: Moves = ()
    shown: int = 0  # how many of the moves came from "Show me"
    picked: str | None = not_an_edit(None)  # in the menu, and not yet checked
    remark: Check | None = not_an_edit(None)
    misses: int = not_an_edit(0)  # at this move

    @property
    def drill(self) -> Drill:
        return drill_for(self.chapter, self.seed, self.method)

    @property
    def turn(self) -> Ask | End:
        return self.drill.after(self.moves)

    def play(self, move: str | None, shown: int = 0) -> Drilling:
        turn = self.turn
        if move is None or isinstance(turn, End):
            return replace(self, remark=Check(None, "Choose an answer first."))
        remark = turn.judge(move)
        if remark.passed:
            moves = (*self.moves, move)
            return replace(self, moves=moves, shown=self.shown + shown, picked=None, remark=remark, misses=0)
        if self.earlier >= 2 and self.misses == 0:
            remark = Check(False, "Try again. A second miss gets its reason.")
        return replace(
            self,
            picked=move if turn.options else None,
            remark=Check(False, f"Not {move}. {remark.text}"),
            misses=self.misses + 1,
        )


@dataclass
class Only(Control[Any]):
    """A control for one of the lab's two kinds of state."""

    kind: type
    control: Control[Any]

    def __post_init__(self) -> None:
        self.label = self.control.label

    def shown(self, state: Any) -> Shown | None:
        return self.control.shown(state) if isinstance(state, self.kind) else None

    def moved(self, state: Any, value: Any) -> Any:
        return self.control.moved(state, value)


def practice(chapter: int, seed: int = 1, *, method: str | None = None) -> Lab[Any]:
    """A problem to solve by the chapter's method, from its data to its proof. A wrong move gets its reason.

    Help fades as you press **New problem**, which skips those on which guessing works. The second preset marks an
    answer that was found in any way, such as one from a worksheet.

    Parameters
    ----------
    chapter : int
        The notebook's number, from 1 to 10.
    seed : int, default 1
        Which problem. The same seed always gives the same one, as on the worksheet with that seed.
    method : {"tops", "huts"}, optional
        For the first parts of chapters 3 and 6, which have methods and problems of their own.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell.

    Raises
    ------
    InputError
        If the chapter has no such practice problem, or the seed is not a whole number.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> repr(labs.practice(6, seed=2)).startswith("Lab: Chordal duality, problem 2.")
    True
    """
    presets: dict[str, Any] = {"By the method": Drilling(chapter, seed, method)}
    if method is None:
        presets["Mark my answer"] = Answering(chapter, seed)
    controls = [Only(Drilling, each) for each in _drill_controls()] + [
        Only(Answering, each) for each in answer_controls()
    ]
    lab = Lab("", presets, _view, [controls], dict.fromkeys(("node", "row", "column"), _click))
    if method is None:  # the lessons' labs once began at problem 1, and all once only marked answers
        for former_seed in {seed, 1} if seed == seed_after(chapter, 0) else {seed}:
            former = {"The first problem": Answering(chapter, former_seed)}
            lab.stored_before(storage_name(Lab("", former, answer_view, [answer_controls()]).frame()), former)
    return lab.stored_as(f"practice {chapter} {seed} {method}")


def _drill_controls() -> list[Control[Drilling]]:
    def answers(state: Drilling) -> list[tuple[str, str | None]]:
        turn = state.turn
        if isinstance(turn, End) or not turn.options:
            return []
        return [("…", None), *((move, move) for move in turn.options)]

    def wants_number(state: Drilling) -> bool:
        return isinstance(state.turn, Ask) and not answers(state)

    def type_number(state: Drilling, text: str) -> Drilling:
        if not text.strip():
            return state
        try:
            return state.play(show(typed_number(text, "Your answer")))
        except InputError:
            return replace(state, remark=Check(None, "Type one number, such as 7 or -2."))

    def show_me(state: Drilling) -> Drilling:
        turn = state.turn
        return state.play(turn.right[0], shown=1) if isinstance(turn, Ask) else state

    def new_problem(state: Drilling) -> Drilling:
        seed = seed_after(state.chapter, state.seed, state.method)
        return Drilling(state.chapter, seed, state.method, state.earlier + isinstance(state.turn, End))

    return [
        Choice[Drilling]("Your answer", answers, lambda s: s.picked, lambda s, move: replace(s, picked=move)),
        Button[Drilling]("Check", lambda s: s.play(s.picked), lambda s: bool(answers(s)), "occasional"),
        Words[Drilling]("Your number", lambda _: "", type_number, "and Enter", wants_number),
        Button[Drilling]("Show me", show_me, lambda s: isinstance(s.turn, Ask)),
        Button[Drilling]("New problem", new_problem),
    ]


def _click(state: Any, key: Key) -> Any:
    if isinstance(state, Answering):
        return answer_click(state, key)
    return state.play(next((move for move, part in state.turn.options.items() if part == key), None))


def _view(state: Any) -> View:
    return answer_view(state) if isinstance(state, Answering) else _drill_view(state)


def _drill_view(state: Drilling) -> View:
    drill = state.drill
    turn = state.turn
    is_wrong = state.remark is not None and state.remark.passed is False
    sentences = [str(state.remark)] if state.remark else []
    if isinstance(turn, End):
        headline = f"Finished, with {counted(state.shown, 'move')} shown" if state.shown else "Solved"
        marks = offered(unwatched(turn.board()), {}, None)
        sentences = [turn.proof, "Press New problem for another."]
    else:
        headline = turn.question
        marks = offered(unwatched(turn.board()), turn.options, state.picked)
        if state.earlier == 0 and not is_wrong:
            sentences.append(f"Next: {turn.rule}" if state.moves else turn.rule)
        if not state.moves and not state.remark:
            sentences.append(_how_to_answer(turn))
    scene = Scene(marks, " ".join(sentences), is_wrong, BOARD.height, result=("", headline), splits=drill.splits)
    summary = f"{drill.title}, problem {state.seed}. {drill.task}"
    return View(scene, None, lambda: drill.code, summary, f"Problem {state.seed}. {drill.task}")


def _how_to_answer(ask: Ask) -> str:
    if not ask.options:
        return "Type your number, and press Enter."
    if any(ask.options.values()):
        return "Click your answer in the picture, or choose it and press Check."
    return "Choose your answer, and press Check."
