"""The greedy algorithm on a hung tree, as `plain` runs it, with all that a stepper needs to tell of it."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from ... import plain
from ...basics.network import Node
from ...basics.numbers import Extended, Number, known_finite, total
from ..covering.problem import CoverPlan, CoverProblem
from .problem import UflPlan, UflProblem


class Pour(NamedTuple):
    """One row's turn in phase 1."""

    client: Node
    radius: Extended
    penalty: Extended
    top: Extended
    jars: list[Node]
    price: Number
    full: list[Node]  # those of its jars that are full at the end of its turn


class Opening(NamedTuple):
    """One round of phase 2."""

    site: Node
    dropped: list[Node]
    shared: list[Node]  # the clients whose money is in this jar and in a dropped one


@dataclass(frozen=True)
class Run:
    sites: list[Node]  # deepest first
    pours: list[Pour]
    openings: list[Opening]
    plan: CoverPlan | UflPlan

    @property
    def has_zones(self) -> bool:
        return isinstance(self.plan, UflPlan)


def run_jars(problem: CoverProblem | UflProblem, root: Node) -> Run:
    """Every node is a client and a site, and there are no penalties."""
    tree = problem.network
    d = {u: {v: tree.distance(u, v) for v in tree.nodes} for u in tree.nodes}
    if isinstance(problem, CoverProblem):
        clients, sites = plain.sort_by_tops(d[root], dict(problem.radius))
        rows = [(v, problem.radius[v], math.inf) for v in clients]
    else:
        sites = sorted(d, key=lambda site: -d[root][site])
        rows = plain.zone_rows(d, root, dict(problem.demand))
    A = [[int(d[client][site] <= radius) for site in sites] for client, radius, _ in rows]
    cost = [problem.cost[site] for site in sites]
    y = plain.raise_prices(A, cost, [penalty for _, _, penalty in rows])
    saturating, full = plain.full_jars(A, cost, y)
    opened = plain.open_columns(A, saturating, full)

    pours = []
    poured = dict.fromkeys(sites, 0)
    stopped = set()  # after a row that falls short of its penalty, a client's later rows would all get 0
    for (client, radius, penalty), row, price in zip(rows, A, y):
        if client not in stopped:
            jars = [site for site, entry in zip(sites, row) if entry]
            for site in jars:
                poured[site] += price
            full_now = [site for site in jars if poured[site] == problem.cost[site]]
            pours.append(Pour(client, radius, penalty, d[root][client] - radius, jars, price, full_now))
            if price < penalty:
                stopped.add(client)

    openings = []
    waiting = set(full) - set(opened)
    for k in opened:
        dropped = sorted(j for j in waiting if any(A[i][j] and A[i][k] for i in saturating))
        waiting -= set(dropped)
        shared = [rows[i][0] for i in saturating if A[i][k] and any(A[i][j] for j in dropped)]
        openings.append(Opening(sites[k], [sites[j] for j in dropped], list(dict.fromkeys(shared))))
    return Run(sites, pours, openings, _plan(problem, pours, {sites[k] for k in opened}))


def _plan(problem: CoverProblem | UflProblem, pours: list[Pour], opened: set[Node]) -> CoverPlan | UflPlan:
    facilities = tuple(site for site in problem.sites if site in opened)
    shares = tuple(known_finite(total(pour.price for pour in pours if pour.client == v)) for v in problem.clients)
    value = known_finite(problem.price(facilities))
    if isinstance(problem, CoverProblem):
        return CoverPlan(value, facilities, problem, "chapter", problem.clients, shares)
    return UflPlan(value, facilities, problem, "chapter", problem.clients, shares)
