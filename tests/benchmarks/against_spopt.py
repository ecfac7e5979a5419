"""Time the tree algorithms against PySAL's spopt, each from the graph to the optimal value.

pip install -e ".[benchmark]"
python -m tests.benchmarks.against_spopt --csv arcs.csv
"""

import numpy as np
import pulp
from spopt.locate import LSCP, PCenter, PMedian

import treeloc_teach as tl

from .baselines import ROUNDING, distances
from .harness import drawn, race, race_parser


def optimum(model):
    """With CBC, as in spopt's tutorials. `results=False` spares it the tables of who serves whom."""
    model.solve(pulp.PULP_CBC_CMD(msg=False), results=False)
    return model.problem.objective.value()


def cover(G, options):
    radius = options.radius
    return (
        f"`cover`, equal costs, radius {radius:g}",
        lambda: tl.cover(G, radius=radius).value,
        lambda: optimum(LSCP.from_cost_matrix(distances(G), radius * ROUNDING)),
    )


def p_center(G, options):
    p = options.p or 5
    return (
        f"`p_center`, p = {p}",
        lambda: tl.p_center(G, p).value,
        lambda: optimum(PCenter.from_cost_matrix(distances(G), p)),
    )


def p_median(G, options):
    p, demand = options.p or 10, drawn(G, 1, 4, options.seed + 1)
    return (
        f"`p_median`, p = {p}, demands 1 to 4",
        lambda: tl.p_median(G, p, demand=demand).value,
        lambda: optimum(PMedian.from_cost_matrix(distances(G), np.array([demand[v] for v in G]), p)),
    )


if __name__ == "__main__":
    problems = {problem.__name__: problem for problem in (cover, p_center, p_median)}
    parser = race_parser(__doc__.splitlines()[0], problems)
    parser.set_defaults(nodes=60, repeat=3)
    race(parser, problems, "spopt", ["spopt", "pulp"])
