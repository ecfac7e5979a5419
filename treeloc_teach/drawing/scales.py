"""Round numbers, for sliders and for the axes of charts."""

import math
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache

from ..basics.numbers import Extended, Number, int_if_whole, known_finite


@lru_cache(maxsize=256)
def round_steps(top: Extended, steps: int = 24) -> list[Number]:
    """Round values from 0 to at least `top`, in at most about `steps` equal steps.

    >>> round_steps(9, steps=5)
    [0, 2, 4, 6, 8, 10]
    """
    reach = Fraction(1 if top in (0, math.inf) else top)
    power = Fraction(10) ** (len(str(reach.numerator)) - len(str(reach.denominator)) - 3)
    while 5 * power * steps < reach:
        power *= 10
    step: Number = next(power * digit for digit in (1, 2, 5) if power * digit * steps >= reach)
    return [int_if_whole(step * k) for k in range(math.ceil(reach / step) + 1)]


def largest(values: Iterable[Extended], default: Number = 1) -> Number:
    """The largest finite value, to scale a slider by."""
    return max((known_finite(value) for value in values if value != math.inf), default=default) or default
