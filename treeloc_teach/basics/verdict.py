"""A yes or no that can explain itself."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from .wording import printable


class Check(NamedTuple):
    """One line of a checklist. `passed` is None for a remark, which counts neither way."""

    passed: bool | None
    text: str

    def __str__(self) -> str:
        if self.passed is None:
            return f"– {self.text}"
        return f"✓ {self.text}" if self.passed else f"✗ {self.text}"


@dataclass(frozen=True, repr=False, eq=False)
class Verdict:
    """A yes or no with its reasons: true in an `if` when no check failed. It displays as its checklist.

    Attributes
    ----------
    witness
        The evidence: the certificate of a solution, or what makes a test of a matrix or a graph come out as it does.
    optimal : bool
        True only when the witness proves a solution optimal. A verdict can be true without it: the plan is then
        feasible and costs what it says, and the first line says that this is all.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> verdict = tl.greedy_cover([[1, 1], [1, 0], [0, 1]], cost=1, penalty=9, reorder=False).verify()
    >>> bool(verdict), verdict.optimal, verdict.headline
    (True, False, 'Feasible, but NOT proved optimal.')
    """

    checks: tuple[Check, ...]
    subject: object  # what was judged, so that it can be drawn
    witness: Any = None
    optimal: bool = False
    of_solution: bool = False

    @property
    def headline(self) -> str:
        if not self.of_solution:
            return ""
        if self.optimal:
            return "Proved optimal."
        return "Feasible, but NOT proved optimal." if self else "A check FAILED."

    def __bool__(self) -> bool:
        return all(check.passed is None or check.passed for check in self.checks)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Verdict):
            return vars(self) == vars(other)
        return bool(self) == other

    def __hash__(self) -> int:
        return hash(bool(self))

    def __repr__(self) -> str:
        return "\n".join(filter(None, [self.headline, *map(str, self.checks)]))

    def __str__(self) -> str:
        return printable(repr(self))
