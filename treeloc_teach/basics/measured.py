"""Measured numbers. One that had to be rounded remembers it, so that a comparison can give it the benefit of the doubt.

Sums and products of such numbers are plain fractions again, so the doubt never reaches an answer.
"""

from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from fractions import Fraction
from typing import Any, Self, TypeVar, cast

from .numbers import FLOAT_DIGITS, Extended, Number, exact, extended, is_exact, rounding, show

N = TypeVar("N", Number, Extended)


class Rounded(Fraction):
    """A length, radius, cost or budget, as it was read from a float `source` that had more digits."""

    source: Any

    def __repr__(self) -> str:
        return repr(Fraction(self))

    def __reduce__(self) -> tuple[Any, ...]:
        return measured, (self.source, "")

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, _: object) -> Self:
        return self


def measured(value: object, what: str) -> Number:
    """As `exact`, but the number remembers whether it was rounded."""
    return value if is_exact(value) else _remembering(exact(value, what), value)


def measured_radius(value: object, what: str) -> Extended:
    """As `measured`, but infinity is allowed."""
    return value if is_exact(value) else _remembering(extended(value, what), value)


def _remembering(number: N, source: object) -> N:
    if isinstance(source, Rounded):
        return source
    if not rounding(source):
        return number
    rounded = Rounded(number)
    rounded.source = source
    return rounded


def least(value: N) -> N:
    """The least that a number may truly be. An exact one is itself.

    >>> show(least(measured(2 / 3, "The length"))), show(least(measured(0.25, "The length")))
    ('0.666666666654', '0.25')
    """
    if not isinstance(value, Rounded):
        return value
    return _with_few_digits(value * (1 - rounding(value.source)), ROUND_CEILING)


def most(value: N) -> N:
    """The most that a number may truly be."""
    if not isinstance(value, Rounded):
        return value
    return _with_few_digits(value * (1 + rounding(value.source)), ROUND_FLOOR)


def _with_few_digits(value: Fraction, direction: str) -> Fraction:
    """No more digits than were read, so that sums of these still fit machine integers."""
    return Fraction(Context(FLOAT_DIGITS.prec, direction).divide(value.numerator, value.denominator))


def as_given(value: Extended) -> Extended:
    """What to hand back to the user, or to a solver, for the same number to be read again."""
    return cast(Extended, value.source) if isinstance(value, Rounded) else value


def as_typed(value: Extended) -> str:
    """What to type for the same number to be read again."""
    return repr(float(value.source)) if isinstance(value, Rounded) else show(value)
