"""The still figures of the lessons. Each call gives something to leave as the last line of a cell."""

from .drawing.figure import strip, table
from .drawing.figure_chart import bars, chart
from .drawing.figure_matrix import matrix
from .drawing.figure_network import network
from .topics.centers.picture_steps import driving, reduction, search_round
from .topics.chordal.picture_steps import huts
from .topics.covering.picture_steps import column_sort, putting_off
from .topics.facility_location.picture_stairs import staircase
from .topics.matrices.picture_steps import greedy_steps, jars, lexical_sort, price_table

__all__ = [
    "bars",
    "chart",
    "column_sort",
    "driving",
    "greedy_steps",
    "huts",
    "jars",
    "lexical_sort",
    "matrix",
    "network",
    "price_table",
    "putting_off",
    "reduction",
    "search_round",
    "staircase",
    "strip",
    "table",
]
