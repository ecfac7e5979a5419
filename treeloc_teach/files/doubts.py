"""What the reader is not sure of. The fact is kept apart from the advice, since a lab has menus and no arguments."""

from collections.abc import Sequence
from typing import NamedTuple

from ..basics.errors import InputError, warn


class Doubt(NamedTuple):
    fact: str
    advice: str = ""  # the arguments that settle it


class UnclearError(InputError):
    """An error that an argument can settle."""

    def __init__(self, fact: str, advice: str) -> None:
        super().__init__(fact, advice)
        self.fact = fact

    def __str__(self) -> str:
        return " ".join(self.args)


def warn_of(name: str, doubts: Sequence[Doubt]) -> None:
    """One warning for all that is doubtful in one table or graph."""
    if doubts:
        warn(f"{name}: " + " ".join(sentence for doubt in doubts for sentence in doubt if sentence))
