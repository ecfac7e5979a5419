"""The one mechanism of all practice: given the moves so far, a problem asks for the next and can judge any answer."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

from ..basics.verdict import Check
from ..drawing.scene import Box, Key, Mark
from ..drawing.theme import WIDTH

BOARD = Box(0, 0, WIDTH, 300)
Moves: TypeAlias = tuple[str, ...]


class Turn(NamedTuple):
    """The board, and what the student may do. With no `options` the problem is solved, and `question` sums up."""

    marks: Sequence[Mark]
    question: str
    options: Mapping[str, Key | None] = {}  # each with the part of the board that stands for it, if there is one
    judge: Callable[[str], Check] = lambda _: Check(None, "The problem is solved.")
    evidence: Callable[[str], Sequence[Mark]] | None = None  # the board, redrawn to show why a move is wrong
    chapters_move: str | None = None  # the one that the chapter's method makes, if it is still on offer

    def right_move(self) -> str:
        """Failing the chapter's own, from the back: among columns, that is the one that the greedy algorithm takes."""
        moves = [self.chapters_move or "", *reversed(list(self.options))]
        return next(move for move in moves if move in self.options and self.judge(move).passed)


class Problem(NamedTuple):
    title: str
    task: str
    turn: Callable[[Moves], Turn]
    code: str  # that gives the same problem to the package
    working: Sequence[str] = ()  # the chapter's method on it, where the moves alone would not show that
    splits: tuple[float, ...] = ()
    data: Any = None  # what it was made from, for a drill of the method on the same data

    def worked(self) -> Iterator[tuple[Turn, str | None]]:
        """One way through: each turn with its move, and then the last turn with none."""
        moves: Moves = ()
        while (turn := self.turn(moves)).options:
            moves += (turn.right_move(),)
            yield turn, moves[-1]
        yield turn, None
