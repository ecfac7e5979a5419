"""Reading an answer into the form that a task asks for, which is written as a type, such as `list[list[int]]`.

Whatever means the same is taken: a tuple, an array or a generator for a list, and 2.0 or a numpy number for 2.
"""

import math
from collections.abc import Iterable, Mapping, Set
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from numbers import Real
from typing import Any, get_args, get_origin

LONGEST = 100_000  # a generator may never end


class WrongForm(Exception):
    pass


def read(answer: Any, form: Any) -> Any:
    """The answer in plain lists, tuples, dicts, numbers and strings. Raises WrongForm if it has another form."""
    if hasattr(answer, "tolist"):  # numpy's arrays and numbers
        answer = answer.tolist()
    kind = get_origin(form) or form
    parts = get_args(form)
    if kind is dict and isinstance(answer, Mapping):
        return {read(key, parts[0]): read(value, parts[1]) for key, value in answer.items()}
    if kind is list:
        return [read(item, parts[0]) for item in _items(answer)]
    if kind is tuple and not isinstance(answer, Set):  # a set has lost its order
        items = _items(answer)
        if len(items) == len(parts):
            return tuple(map(read, items, parts))
    if kind in (float, int, bool):
        return _number(answer, kind)
    if kind is str and isinstance(answer, str):
        return answer
    if kind is object and isinstance(answer, str | int | tuple | frozenset):  # a name that the student made up
        return answer
    raise WrongForm


def _items(answer: Any) -> list[Any]:
    if isinstance(answer, str | bytes | Mapping) or not isinstance(answer, Iterable):
        raise WrongForm
    return list(islice(answer, LONGEST))


def _number(answer: Any, kind: type) -> Any:
    if not isinstance(answer, Real | Decimal) or answer != answer:  # only NaN differs from itself
        raise WrongForm
    number: Any = answer
    if number in (math.inf, -math.inf):
        if kind is float:
            return float(number)
        raise WrongForm
    if kind is bool:
        if number in (0, 1):
            return bool(number)
        raise WrongForm
    if number == int(number):
        return int(number)
    if kind is float:
        return float(Fraction(number))
    raise WrongForm
