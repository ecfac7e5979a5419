"""Numbers as they are written in cells, with a decimal point or a decimal comma."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from .errors import InputError, warn
from .numbers import Extended, Measured, int_if_whole, ratio, show

MOST_CHARACTERS = 1000
MOST_EXPONENT = 400  # past any float, yet cheap to expand

SIGN = r"(?P<sign>[+\-−]?)"
INFINITY = re.compile(rf"{SIGN}(?:inf|infinity|∞)", re.IGNORECASE | re.ASCII)
FRACTION = re.compile(rf"{SIGN}(?P<top>[0-9]++) ?/ ?(?P<bottom>0*+[0-9]++)")
DECIMAL = {
    mark: re.compile(
        rf"{SIGN}(?=[{mark}]?[0-9])"
        rf"(?P<whole>[1-9][0-9]{{0,2}}(?P<gap>[{other} \xa0\u2009\u202f'’])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*|[0-9]*+)"
        rf"(?:[{mark}](?P<decimals>[0-9]*+))?(?:[eE](?P<exponent>[+-]?[0-9]++))?"
    )
    for mark, other in (".,", ",.")
}


class Numeral(str):
    """A cell that was a number already, so that its point is surely a decimal point."""


def is_numeral(cell: str) -> bool:
    cell = cell.strip()
    return any(form.fullmatch(cell) for form in (*DECIMAL.values(), FRACTION, INFINITY))


@dataclass(frozen=True)
class Notation:
    """How one file writes numbers. Its other numerals settle whether 1,200 is 1.2 or 1200."""

    numerals: Iterable[str]
    delimiter: str

    @cached_property
    def evident_marks(self) -> set[str]:
        readings = (_readings(cell.strip()) for cell in self.numerals if not isinstance(cell, Numeral))
        return {mark for marks in readings if len(marks) == 1 for mark in marks}

    @cached_property
    def takes_points(self) -> bool:
        """Whether every number has a point, as numbers with three decimals would."""
        if all_have := all("." in cell for cell in self.numerals):
            warn("Numbers such as 1.200 were read with a decimal point. If it marks thousands, take it out.")
        return all_have

    def number(self, cell: str) -> Extended:
        """The exact value. An error's message is the end of a sentence that begins with the cell."""
        is_sure = isinstance(cell, Numeral)
        cell = cell.strip()
        if len(cell) > MOST_CHARACTERS:
            raise InputError(f"is longer than the limit of {MOST_CHARACTERS:,} characters for a number. Round it.")
        if values := {mark: _decimal(found) for mark, found in _readings(cell).items()}:
            return values["."] if is_sure else self._settled(values, cell)
        if found := FRACTION.fullmatch(cell):
            return _sign(found) * ratio(int(found["top"]), int(found["bottom"]))
        if found := INFINITY.fullmatch(cell):
            return _sign(found) * math.inf
        raise InputError("is not a number. Write one such as 12, 1.5 or 14/3, with no unit.")

    def _settled(self, values: dict[str, Extended], cell: str) -> Extended:
        if len(values) == 1 or values["."] == values[","]:
            return next(iter(values.values()))
        # Only between commas is it safe to take 1.200 for 1.2. Elsewhere, as 950 beside it hints, it may be 1200.
        marks = self.evident_marks | ({"."} if "." in cell and self.delimiter == "," else set())
        if not marks and "." in cell and self.delimiter != ";" and self.takes_points:
            marks = {"."}
        if len(marks) == 1:
            return values[marks.pop()]
        small, large = values.values() if "." in cell else reversed(values.values())
        raise InputError(f"could be {show(small)} or {show(large)}. Write {show(large)}, or {cell}0 for the smaller.")


def _readings(cell: str) -> dict[str, re.Match[str]]:
    return {mark: found for mark, form in DECIMAL.items() if (found := form.fullmatch(cell))}


def _decimal(found: re.Match[str]) -> Extended:
    decimals = found["decimals"] or ""
    exponent = int(found["exponent"] or 0)
    if abs(exponent) > MOST_EXPONENT:
        raise InputError(f"has an exponent past the limit of {MOST_EXPONENT}. Change the unit.")
    whole = found["whole"].replace(found["gap"], "") if found["gap"] else found["whole"]
    digits = _sign(found) * int(whole + decimals)
    shift = exponent - len(decimals)
    value = int(digits * 10**shift) if shift >= 0 else int_if_whole(Fraction(digits, 10**-shift))
    return Measured(value) if isinstance(value, Fraction) and 12 < len(str(abs(digits)).rstrip("0")) <= 17 else value


def _sign(found: re.Match[str]) -> int:
    return -1 if found["sign"] in {"-", "−"} else 1


def typed_number(text: str, what: str) -> Extended:
    """One number on its own, as someone types it."""
    try:
        return Notation([], ",").number(text)
    except InputError as error:
        raise InputError(f"{what} {text!r} {error}") from None
