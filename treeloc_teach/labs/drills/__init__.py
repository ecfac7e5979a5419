"""Each chapter's method, one move at a time, on the data of that chapter's practice problem."""

from collections.abc import Callable
from functools import lru_cache
from itertools import count

from ...basics.dice import Dice
from ...basics.errors import InputError
from ...basics.numbers import whole
from ...basics.wording import listing
from ..problems import problem_for
from . import driving, jars, matrices, subtrees, tables
from .asking import Drill

ON_THE_PROBLEM = {
    1: jars.first_prices,
    2: matrices.both_phases,
    3: matrices.two_sorts,
    4: jars.zones,
    5: jars.bill,
    6: subtrees.cliques,
    7: driving.centers,
    8: driving.round_trips,
    9: matrices.lexical_sort,
    10: tables.medians,
}
FIRST_PARTS: dict[tuple[int, str], Callable[[Dice], Drill]] = {(3, "tops"): jars.tops, (6, "huts"): subtrees.huts}


def drill_for(chapter: int, seed: int, method: str | None = None) -> Drill:
    if method is not None and (chapter, method) not in FIRST_PARTS:
        known = listing(f"{word!r} in chapter {number}" for number, word in FIRST_PARTS)
        raise InputError(f"Chapter {chapter} has no drill called {method!r}. There are {known}.")
    return _drawn(whole(chapter, "The chapter"), whole(seed, "The seed"), method)


@lru_cache(maxsize=32)
def _drawn(chapter: int, seed: int, method: str | None) -> Drill:
    if method is None:
        problem = problem_for(chapter, seed)
        return ON_THE_PROBLEM[chapter](problem)
    return FIRST_PARTS[chapter, method](Dice(seed * 100 + 50 + chapter))


def seed_after(chapter: int, seed: int, method: str | None = None) -> int:
    """The next one on which guessing, or the rule that tempts a student, goes wrong."""
    return next(later for later in count(seed + 1) if not drill_for(chapter, later, method).is_guessable)
