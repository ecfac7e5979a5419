"""The one bisection on the radius, which every center problem shares."""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import NamedTuple

from ...basics.numbers import Number, int_if_whole, ratio


class Trial(NamedTuple):
    """The candidate at `middle` was tried while those from `low` to `high` were still in question."""

    low: int
    high: int
    middle: int
    affordable: bool


def bisect(count: int, affordable: Callable[[int], bool]) -> Iterator[Trial]:
    """Search candidates 0 to count − 1, of which the last is known to be affordable, for the first that is."""
    low = 0
    high = count - 1
    while low < high:
        middle = (low + high) // 2
        trial = Trial(low, high, middle, affordable(middle))
        yield trial
        if trial.affordable:
            high = middle
        else:
            low = middle + 1


def first_affordable(count: int, affordable: Callable[[int], bool]) -> int:
    return min((trial.middle for trial in bisect(count, affordable) if trial.affordable), default=count - 1)


def least_fraction(top: Number, denominator: int, affordable: Callable[[Number], bool]) -> tuple[Number, Number]:
    """The least affordable value up to `top`, given that it is a fraction with at most this denominator.

    Wholes and halves make a grid. Other fractions are too many to list, but lie at least 1/denominator² apart, so
    bisect on a finer grid and take the nearest. The second result is a lower value, with no such fraction between.
    """
    grid = denominator if denominator <= 2 else 2 * denominator**2
    index = first_affordable(math.ceil(top * grid) + 1, lambda k: affordable(ratio(k, grid)))
    least = int_if_whole(Fraction(index, grid).limit_denominator(denominator))
    return least, int_if_whole(least - Fraction(1, grid))
