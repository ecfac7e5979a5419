"""The course's labs. Each call returns a new, independent lab; leave it as the last line of a cell."""

from ..topics.centers.lab import centers, round_trips
from ..topics.centers.lab_depot import depot
from ..topics.centers.lab_driving import driving
from ..topics.centers.lab_fewest import fewest_facilities
from ..topics.centers.lab_reduction import reduction
from ..topics.centers.lab_searches import bisection, path_search
from ..topics.chordal import (
    lab_cliques as lab_cliques,  # these two have no lab of a chapter, but register one to explore
)
from ..topics.chordal import lab_domination as lab_domination
from ..topics.chordal.lab import subtrees
from ..topics.chordal.lab_strongly import strongly_chordal
from ..topics.covering.lab import covering, first_look
from ..topics.covering.lab_multiple import multiple_covering
from ..topics.covering.lab_ordering import ordering
from ..topics.covering.lab_race import race
from ..topics.facility_location.lab import facility_location
from ..topics.facility_location.lab_jars import jars
from ..topics.matrices.lab import greedy
from ..topics.matrices.lab_sorting import sorting
from ..topics.medians.lab import medians
from ..topics.medians.lab_cuts import cuts
from ..topics.medians.lab_matrix import half_open
from ..topics.medians.lab_three_ways import three_ways
from ..topics.sharing import lab_cycle as lab_cycle  # which registers what a cycle does to prices
from ..topics.sharing.lab import split_the_bill
from ..topics.sharing.lab_core import core_gap
from ..topics.sharing.lab_triangle import core_triangle
from ..widgets.exploring import lab_for as lab_for
from .own.pages import own_network
from .practicing import practice

__all__ = [
    "bisection",
    "centers",
    "core_gap",
    "core_triangle",
    "covering",
    "cuts",
    "depot",
    "driving",
    "facility_location",
    "fewest_facilities",
    "first_look",
    "greedy",
    "half_open",
    "jars",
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
