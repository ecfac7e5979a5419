"""What the solver benchmarks share: their inputs, the clock, and the table."""

import argparse
import gc
import math
import platform
import random
import time
from importlib.metadata import version
from pathlib import Path

import networkx as nx

from treeloc_teach import read_network

SHAPES = {
    "path": lambda v, draw: v - 1,
    "star": lambda v, draw: 0,
    "random": lambda v, draw: draw.randrange(v),
}


def generated(shape, size, seed=0):
    """Each node hangs from an earlier one, by an arc of length 0.01 to 1 in steps of 0.01."""
    draw, G = random.Random(seed), nx.empty_graph(size)
    G.add_weighted_edges_from((SHAPES[shape](v, draw), v, draw.randint(1, 100) / 100) for v in range(1, size))
    return G


def drawn(G, low, high, seed=0):
    """A random whole number for each node."""
    draw = random.Random(seed)
    return {v: draw.randint(low, high) for v in G}


def race_parser(description, problems):
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("problems", nargs="*", metavar="PROBLEM", help=f"any of {', '.join(problems)}; by default all")
    parser.add_argument("--csv", type=Path, help="a file of arcs, in place of a generated tree")
    parser.add_argument("--shape", choices=SHAPES, default="random")
    parser.add_argument("--nodes", type=int, default=300)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--radius", type=float, default=1, help="for cover")
    parser.add_argument("-p", type=int, help="by default 5 for p_center and 10 for p_median")
    parser.add_argument("--repeat", type=int, default=5, help="rounds; each side's best time counts")
    return parser


def timed(work):
    gc.collect()
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def race(parser, problems, rival, packages):
    """Each of `problems` maps a graph and the options to a title and two functions that give the optimal value."""
    options = parser.parse_args()
    for name in options.problems:
        if name not in problems:
            parser.error(f"there is no problem {name!r}; choose from {', '.join(problems)}")
    if options.csv:
        G, source = read_network(options.csv), "/".join(options.csv.parts[-2:])
    else:
        G, source = generated(options.shape, options.nodes, options.seed), f"{options.shape} tree"
    print_header("Problem", "Network", "Value", "treeloc_teach", rival, "Ratio")
    for name in options.problems or problems:
        title, ours, theirs = problems[name](G, options)
        our_times, their_times = [], []
        for _ in range(options.repeat):  # in turns, so that a busy spell falls on both sides
            our_time, value = timed(ours)
            their_time, their_value = timed(theirs)
            if not math.isclose(value, their_value, rel_tol=1e-7, abs_tol=1e-9):
                raise SystemExit(f"{title}: treeloc_teach found {float(value)}, but {rival} found {their_value}.")
            our_times.append(our_time)
            their_times.append(their_time)
        best, their_best = min(our_times), min(their_times)
        network = f"{source}, {len(G):,} nodes"
        print_row(
            title, network, f"{float(value):.6g}", duration(best), duration(their_best), f"{their_best / best:.1f}×"
        )
    print(f"\nBest of {options.repeat}. {versions(*packages)}")


def duration(seconds):
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def versions(*packages):
    return ", ".join([f"Python {platform.python_version()}", *(f"{name} {version(name)}" for name in packages)]) + "."


def print_row(*cells):
    print(f"| {' | '.join(cells)} |", flush=True)


def print_header(*cells):
    print_row(*cells)
    print("|---" * len(cells) + "|")
