"""Exact numbers: how they come in, add up and are shown."""

import math
import sys
from collections.abc import Iterable
from decimal import Context, Decimal
from fractions import Fraction
from numbers import Integral, Rational, Real
from typing import Any, TypeAlias, TypeGuard, TypeVar

import numpy as np

from .errors import InputError

Number: TypeAlias = int | Fraction
Extended: TypeAlias = Number | float  # the only float that gets this far is math.inf
Array: TypeAlias = "np.ndarray[Any, Any]"
T = TypeVar("T")

FLOAT_DIGITS = Context(prec=12)


class Measured(Fraction):
    """A number that a file gave with a float's many digits. It is stored as written, and then read as that float."""

    def __repr__(self) -> str:
        return repr(Fraction(self))


def rounding(value: object) -> Number:
    """By what part of itself a sum of values like this may be off. It is 0 if the value is read just as it prints.

    >>> rounding(0.2999), float(rounding(2 / 3))
    (0, 2e-11)
    """
    if isinstance(value, float | Measured):
        if len(text := repr(float(value))) <= 13 or FLOAT_DIGITS.create_decimal(text) == Decimal(text):
            return 0
        double = float(value)
        was_single = abs(double) < 1e38 and float(np.float32(double)) == double  # as pandas hands a float32 over
        return Fraction(1, 10**6) if was_single else Fraction(2, 10**11)
    if isinstance(value, np.floating):
        precision = min(11, np.finfo(type(value)).precision)
        return Fraction(1, 10**precision) if len(Decimal(str(value)).normalize().as_tuple().digits) > precision else 0
    return 0


def int_if_whole(value: Number) -> Number:
    """An int where the value is whole, so that results print as 12 and not as Fraction(12, 1)."""
    return value.numerator if value.denominator == 1 else value


def ratio(top: Number, bottom: Number) -> Number:
    """Exact division."""
    return top if bottom == 1 and type(top) is int else int_if_whole(Fraction(top, bottom))


def is_exact(value: object) -> TypeGuard[Number]:
    """Whether reading a value would give it back as it is."""
    if type(value) is Fraction:
        top, bottom = value.as_integer_ratio()
        return top > 0 and bottom > 1
    return type(value) is int and value >= 0


def extended(value: object, what: str) -> Extended:
    """Read a nonnegative number or infinity. A float stands for the decimal it prints as, to 12 digits.

    >>> extended(0.1 + 0.2, "The radius")
    Fraction(3, 10)
    """
    # The usual types first, since a test against an abstract class takes longer than all the rest.
    if is_exact(value):
        return value
    if isinstance(value, Measured):
        value = float(value)
    if type(value) is float and 0 <= value < math.inf:
        return ratio(*FLOAT_DIGITS.create_decimal(repr(value)).as_integer_ratio())
    if isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise InputError(f"{what} is {value!r}, which is not a number. Give an int, a float or a Fraction.")
    number: Extended
    if isinstance(value, Integral):
        number = int(value)
    elif isinstance(value, Rational):
        number = ratio(int(value.numerator), int(value.denominator))
    else:
        decimal = value if isinstance(value, Decimal) else FLOAT_DIGITS.create_decimal(str(value))
        if decimal.is_nan():
            raise InputError(f"{what} is NaN. Replace the missing value with a number.")
        number = float(decimal) if decimal.is_infinite() else int_if_whole(Fraction(decimal))
    if number < 0:
        raise InputError(f"{what} is {value}, which is negative. Give zero or more.")
    return number


def exact(value: object, what: str) -> Number:
    """Read a nonnegative, finite number."""
    number = extended(value, what)
    if isinstance(number, float):
        raise InputError(f"{what} is infinite. Give a finite number.")
    return number


def whole(value: object, what: str) -> int:
    """Read a count."""
    number = exact(value, what)
    if not isinstance(number, int):
        raise InputError(f"{what} is {show(number)}. Give a whole number.")
    return number


def known_finite(value: Extended) -> Number:
    """Narrow the type of a value that the mathematics guarantees to be finite."""
    assert not isinstance(value, float), "expected a finite, exact number"
    return int_if_whole(value)


def total(values: Iterable[Extended]) -> Extended:
    """The exact sum. Python's own sum would overflow on a huge int plus infinity."""
    terms = list(values)
    return math.inf if math.inf in terms else known_finite(sum(terms))


def scaled(value: Extended, factor: Number) -> Extended:
    """The product with a positive factor. Infinity stays as it is, however large the factor."""
    return value if factor == 1 or isinstance(value, float) else int_if_whole(value * factor)


def common_scale(values: Iterable[Extended]) -> int:
    """The least multiplier that makes every finite value whole."""
    return math.lcm(*{value.denominator for value in values if not isinstance(value, float)})


def show(value: Extended) -> str:
    """Write a number exactly: as a decimal where that ends, and otherwise as a fraction.

    >>> show(Fraction(3, 2)), show(Fraction(14, 3)), show(math.inf)
    ('1.5', '14/3', '∞')
    """
    if isinstance(value, float):
        return "∞" if value == math.inf else str(value)
    if value.denominator == 1:
        return str(value)
    places = value.denominator.bit_length()
    digits, remainder = divmod(abs(value.numerator) * 10**places, value.denominator)
    if remainder:
        return str(value)
    whole, decimals = divmod(digits, 10**places)
    sign = "-" if value < 0 else ""
    return f"{sign}{whole}.{decimals:0{places}}".rstrip("0").rstrip(".")


def brief(value: Extended, room: int = 5) -> str:
    """As `show` if that fits in `room` characters and reads easily, and otherwise rounded and marked as such.

    >>> brief(Fraction(123456, 100000)), brief(Fraction(480123, 1000)), brief(Fraction(320, 9)), brief(10**400)
    ('≈1.23', '≈480', '≈35.6', '≈1e+400')
    """
    text = show(value)
    if isinstance(value, float) or (len(text) <= room and ("/" not in text or abs(value.numerator) < 50)):
        return text
    whole_digits = len(str(abs(value.numerator) // value.denominator))
    digits = max(3, whole_digits if whole_digits <= room else 0, min(room - 2, whole_digits + 2))
    rounded = Context(prec=digits).divide(Decimal(value.numerator), Decimal(value.denominator)).normalize()
    return f"≈{rounded:f}" if -4 <= rounded.adjusted() <= max(room, 5) else f"≈{rounded:g}"


class Formattable(Fraction):
    """A Fraction that takes a format such as `.2f`, which Python's own does only from 3.12 on."""

    def __format__(self, spec: str) -> str:
        return format(float(self), spec) if spec else str(self)

    def __repr__(self) -> str:
        return repr(Fraction(self))


def formattable(value: Extended) -> Extended:
    return Formattable(value) if type(value) is Fraction and sys.version_info < (3, 12) else value


def whole_numbers(values: Iterable[Extended], largest: int) -> Array:
    """Machine integers if all results stay within `largest` and that fits, and otherwise Python's own."""
    return np.array(list(values), dtype=np.int64 if fits_machine(largest) else object)


def fits_machine(largest: int) -> bool:
    return largest < 2**62


def shared_value(values: Iterable[T]) -> T | None:
    """The value that all of these share, if they do."""
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else None
