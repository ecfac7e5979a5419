"""Every algorithm of the course, as the lessons write it. Start reading here.

These functions work on lists, dicts and exact numbers. They do not check their input, and nothing in them is there for
speed. The folder needs only networkx, so you can copy it anywhere and change it.

    trees.py              what the other files take as input
    prices.py             chapter 2: the greedy algorithm
    covering.py           chapters 1 and 3: from a tree to a plan and its prices
    transport.py          chapter 4: facility location, and multiple covering
    sharing.py            chapter 5: the bill
    huts.py               chapter 6: subtrees, and clique covers
    centers.py            chapter 7: the pass up the tree, and bisection
    round_trips.py        chapter 8: depots for jobs, and the reduction from vertex cover
    sorting.py            chapter 9: the lexical sort
    medians.py            chapter 10: the dynamic program
"""

from .centers import best_radius, budget_center, center, drive, fewest_stations, pass_up, smallest
from .covering import cover, covering_matrix, longest_path, sort_by_tops, two_sorts
from .huts import as_subtrees, eliminate, fewest_huts, intersection_graph
from .medians import fill_tables, keep_or_cut, median, retrace, share_cuts
from .prices import full_jars, greedy, open_columns, overcharged, raise_prices
from .round_trips import depots_anywhere, depots_at_nodes, detour, gamma, round_trip_center, to_cover, to_star
from .sharing import bill, objectors
from .sorting import is_balanced, lexical_order
from .transport import facility_location, put_off, zone_rows, zones
from .trees import arcs_upwards, children_of, distances, valley

__all__ = [
    "arcs_upwards",
    "as_subtrees",
    "best_radius",
    "bill",
    "budget_center",
    "center",
    "children_of",
    "cover",
    "covering_matrix",
    "depots_anywhere",
    "depots_at_nodes",
    "detour",
    "distances",
    "drive",
    "eliminate",
    "facility_location",
    "fewest_huts",
    "fewest_stations",
    "fill_tables",
    "full_jars",
    "gamma",
    "greedy",
    "intersection_graph",
    "is_balanced",
    "keep_or_cut",
    "lexical_order",
    "longest_path",
    "median",
    "objectors",
    "open_columns",
    "overcharged",
    "pass_up",
    "put_off",
    "raise_prices",
    "retrace",
    "round_trip_center",
    "share_cuts",
    "smallest",
    "sort_by_tops",
    "to_cover",
    "to_star",
    "two_sorts",
    "valley",
    "zone_rows",
    "zones",
]
