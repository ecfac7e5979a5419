"""The course's labs. Each call returns a new, independent lab; leave it as the last line of a cell."""

from .bill_lab import split_the_bill
from .center_lab import centers, round_trips
from .core_labs import core_gap, core_triangle
from .coverage_labs import half_open
from .covering_lab import covering, first_look
from .depot_lab import depot
from .greedy_lab import greedy
from .median_lab import medians
from .multi_cover_lab import multiple_covering
from .ordering_lab import ordering
from .own.pages import own_network
from .practice_lab import practice
from .race_lab import race
from .radius_lab import fewest_facilities
from .reduction_lab import reduction
from .search_labs import bisection, path_search
from .sorting_lab import sorting
from .subtree_lab import subtrees
from .sun_lab import strongly_chordal
from .tradeoff_lab import three_ways
from .ufl_lab import facility_location

__all__ = [
    "bisection",
    "centers",
    "core_gap",
    "core_triangle",
    "covering",
    "depot",
    "facility_location",
    "fewest_facilities",
    "first_look",
    "greedy",
    "half_open",
    "medians",
    "multiple_covering",
    "ordering",
    "own_network",
    "path_search",
    "practice",
    "race",
    "reduction",
    "round_trips",
    "sorting",
    "split_the_bill",
    "strongly_chordal",
    "subtrees",
    "three_ways",
]
