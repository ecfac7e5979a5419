"""The course's labs. Each call returns a new, independent lab; leave it as the last line of a cell."""

from .bill_lab import split_the_bill
from .core_labs import core_gap, core_triangle
from .covering_lab import covering, first_look
from .greedy_lab import greedy
from .multi_cover_lab import multiple_covering
from .ordering_lab import ordering
from .ufl_lab import facility_location

__all__ = [
    "core_gap",
    "core_triangle",
    "covering",
    "facility_location",
    "first_look",
    "greedy",
    "multiple_covering",
    "ordering",
    "split_the_bill",
]
