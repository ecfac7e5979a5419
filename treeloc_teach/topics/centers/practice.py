"""Practice for chapters 7 and 8: place the centers, and the depots for round trips."""

from collections.abc import Callable, Sequence
from itertools import combinations
from typing import cast

from ...basics.copying import as_graph
from ...basics.dice import Dice
from ...basics.network import Node
from ...basics.wording import listing, name, names
from ...drawing.metro import stripes
from ...drawing.network_view import NetworkView
from ...drawing.scene import Mark
from ...widgets.practice import Problem
from ...widgets.practice_placing import Rules, placing_problem
from .api import p_center, round_trip_center
from .picture import job_name
from .problem import CenterPlan, Job, RoundTripProblem
from .solve_fewest import serve_jobs, serve_nodes


def best_centers(dice: Dice) -> Problem:
    task = "Place two facilities at nodes, so that the largest distance from a node to its nearest is least."
    return _minimax("Centers", task, p_center(as_graph(dice.tree(9)), 2), "has radius")


def best_depots(dice: Dice) -> Problem:
    tree = dice.tree(10)
    paths = [tree.path(u, v) for u, v in combinations(tree.nodes, 2) if 2 <= len(tree.path(u, v)) <= 3]
    jobs: list[list[Node]] = []
    for path in dice.shuffled(paths):
        if len(jobs) < 4 and all(set(path).isdisjoint(job) for job in jobs):
            jobs.append(path)
    count = 2 if len(jobs) == 4 else 1
    listed = names(f"{job[0]}–{job[-1]}" for job in jobs)
    task = (
        f"The jobs are {listed}. Place {'two depots at nodes' if count == 2 else 'one depot at a node'}, so that the "
        "largest distance from a job's path to a depot is least."
    )
    plan = round_trip_center(as_graph(tree), [(job[0], job[-1]) for job in jobs], count)
    paths_by_name = {f"job {job[0]}–{job[-1]}": job for job in jobs}
    return _minimax(
        "Round trips", task, plan, "has a largest detour of", lambda view: stripes(view, paths_by_name, width=9)
    )


def _minimax(
    title: str, task: str, plan: CenterPlan, has: str, under: Callable[[NetworkView], Sequence[Mark]] = lambda _: ()
) -> Problem:
    problem = plan.problem
    tree = plan.problem.network
    count = plan.problem.most_facilities
    working = [
        (
            "Hang the tree from A. For a trial r, let each drive towards A on r of fuel, and build where one that is "
            "still unserved runs dry."
        )
    ]
    for r in range(max(0, int(plan.value) - 1), int(plan.value) + 1):
        if isinstance(problem, RoundTripProblem):
            tops = {job: tree.rooted.top(*job) for job in problem.jobs}
            built = [
                (f"job {job_name(cast(Job, job))}", site)
                for site, job in serve_jobs(tree, tops, dict.fromkeys(tops, r), False)
            ]
        else:
            own_site = {v: (v, 0) for v in tree.nodes}
            built = [(name(v), site) for site, v in serve_nodes(tree, dict.fromkeys(tree.nodes, r), own_site)]
        stops = listing((f"{who} gets as far as {site}" for who, site in built), 9)
        working.append(
            f"Try r = {r}: {stops}. That takes {len(built)}, which is "
            f"{'too many' if len(built) > count else 'few enough'}."
        )
    working.append(f"All distances are whole numbers, so {plan.value} is the least.")
    rules = Rules(
        lambda sites: dict(zip(problem.to_serve, problem.service_costs(sites))), has, count, is_worst_case=True
    )
    return placing_problem(title, task, plan, rules, working, under)
