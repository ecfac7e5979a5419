"""Time the tree algorithms against HiGHS, each from the graph to the optimal value.

python -m tests.benchmarks.against_highs ufl p_median --nodes 300
python -m tests.benchmarks.against_highs cover --csv arcs.csv
"""

import treeloc_teach as tl

from . import baselines
from .harness import drawn, race, race_parser


def cover(G, options):
    radius, cost = options.radius, drawn(G, 1, 20, options.seed)
    return (
        f"`cover`, costs 1 to 20, radius {radius:g}",
        lambda: tl.cover(G, radius=radius, cost=cost).value,
        lambda: baselines.cover(G, radius, cost),
    )


def p_center(G, options):
    p = options.p or 5
    return f"`p_center`, p = {p}", lambda: tl.p_center(G, p).value, lambda: baselines.p_center(G, p)


def ufl(G, options):
    cost, demand = drawn(G, 10, 50, options.seed), drawn(G, 1, 4, options.seed + 1)
    return (
        "`ufl`, costs 10 to 50, demands 1 to 4",
        lambda: tl.ufl(G, cost=cost, demand=demand).value,
        lambda: baselines.assignment(G, demand, cost=cost),
    )


def p_median(G, options):
    p, demand = options.p or 10, drawn(G, 1, 4, options.seed + 1)
    return (
        f"`p_median`, p = {p}, demands 1 to 4",
        lambda: tl.p_median(G, p, demand=demand).value,
        lambda: baselines.assignment(G, demand, p=p),
    )


if __name__ == "__main__":
    problems = {problem.__name__: problem for problem in (cover, p_center, ufl, p_median)}
    race(race_parser(__doc__.splitlines()[0], problems), problems, "HiGHS", ["scipy"])
