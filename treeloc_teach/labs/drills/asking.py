"""A drill is written as a script that asks for one move after another: `answer = yield Ask(...)`."""

from collections.abc import Callable, Generator, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from ...basics.network import Node
from ...basics.numbers import Extended, show
from ...basics.verdict import Check
from ...drawing.network_view import NetworkView
from ...drawing.scene import Key, Mark

Board: TypeAlias = Callable[[], Sequence[Mark]]  # it is drawn only for the turn that is on screen


class Ask(NamedTuple):
    board: Board
    question: str
    rule: str  # what the method does next. Only a student's first problem says it.
    right: Sequence[str]  # the moves that the method allows: several, if there is a tie
    why_not: Callable[[str], str]
    why: str
    options: Mapping[str, Key | None] = {}  # each with its part of the board. With none, a number is typed.

    def judge(self, move: str) -> Check:
        return Check(True, self.why) if move in self.right else Check(False, self.why_not(move))


class End(NamedTuple):
    board: Board
    proof: str


Script: TypeAlias = Generator[Ask, str, End]


class Drill(NamedTuple):
    title: str
    task: str
    script: Callable[[], Script]
    code: str  # that gives the same problem to the package
    is_guessable: bool
    splits: tuple[float, ...] = ()

    def after(self, moves: Iterable[str]) -> Ask | End:
        script = self.script()
        try:
            ask = next(script)
            for move in moves:
                ask = script.send(move)
        except StopIteration as finished:
            end: End = finished.value
            return end
        return ask


def number(
    board: Board, question: str, rule: str, right: Extended, working: str, why_not: Callable[[str], str] | None = None
) -> Ask:
    """`working` leads up to the number, and stops short of it: "Its depth is 7, and its radius is 4"."""
    return Ask(
        board,
        question,
        rule,
        [show(right)],
        why_not or (lambda _: f"{working}."),
        f"{working}. That gives {show(right)}.",
    )


def on_map(view: NetworkView, nodes: Iterable[Node]) -> dict[str, Key | None]:
    return {str(v): view.key(v) for v in nodes}


def largest_of(values: Mapping[Node, Extended]) -> list[str]:
    """All that tie for it."""
    return [str(v) for v, value in values.items() if value == max(values.values())]
