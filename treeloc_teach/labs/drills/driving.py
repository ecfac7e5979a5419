"""Drills for chapters 7 and 8: the last two trials of a bisection, with stations at nodes."""

import math
from collections.abc import Generator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import Any

from ... import plain
from ...basics.network import Network, Node
from ...basics.numbers import show
from ...basics.wording import counted, names
from ...drawing.glyphs import COVERED, OPEN, PLAIN, WITNESS, Look
from ...drawing.hung import HungView
from ...drawing.metro import stripes
from ...drawing.network_view import Note
from ...drawing.scene import Mark
from ...widgets.practice import BOARD, Problem
from .asking import Ask, Drill, End, Script, largest_of, number, on_map

ROOT = "A"
CASES = ("served", "drive on", "build")


@dataclass
class Trial:
    """One radius. A client is a path: a job's, or a village's single node."""

    tree: Network
    clients: Mapping[str, Sequence[Node]]
    radius: Any
    built: list[Node] = field(default_factory=list)
    drivers: list[str] = field(default_factory=list)
    witnesses: list[str] = field(default_factory=list)
    notes: dict[Node, list[Note]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.view = HungView(self.tree, ROOT, BOARD._replace(x=60, width=600), margin=4)
        self.are_jobs = any(len(path) > 1 for path in self.clients.values())
        self.start = {title: min(path, key=self.view.depth.__getitem__) for title, path in self.clients.items()}

    def detour(self, client: str, site: Node) -> Any:
        return min(self.tree.distance(v, site) for v in self.clients[client])

    def waiting(self) -> list[str]:
        return [each for each in self.clients if all(self.detour(each, site) > self.radius for site in self.built)]

    def options(self, clients: Sequence[str]) -> Mapping[str, Any]:
        return dict.fromkeys(clients) if self.are_jobs else on_map(self.view, clients)

    def board(self) -> list[Mark]:
        def look(v: Node) -> Look:
            if v in self.built:
                return OPEN
            if v in self.witnesses:
                return WITNESS
            return COVERED if v in self.clients and v not in self.waiting() and not self.notes else PLAIN

        view = self.view
        jobs = (
            stripes(view, {f"job {title}": path for title, path in self.clients.items()}, width=8)
            if self.are_jobs
            else []
        )
        said = [view.said(f"job {title}", path) for title, path in self.clients.items() if self.are_jobs]
        return [*view.scale(), view.arcs(), *jobs, *said, *view.nodes(look), *view.labels(self.notes), *view.targets()]

    def drive(self) -> Generator[Ask, str, None]:
        depth = self.view.depth
        noun = "job" if self.are_jobs else "village"
        rule = "Take the deepest village that is not served yet."
        if self.are_jobs:
            rule = "Of the jobs that are not served yet, take the one whose highest node is deepest."

        def why_not_next(client: str) -> str:
            if client in self.waiting():
                return f"{client} would start at depth {depth[self.start[client]]}, and another who waits is deeper."
            return f"{client} is within {self.radius} of a station already."

        while waiting := self.waiting():
            driver = yield Ask(
                self.board,
                f"Try r = {self.radius}. Which {noun} drives next?",
                rule,
                largest_of({each: depth[self.start[each]] for each in waiting}),
                why_not_next,
                "It is the deepest that waits.",
                self.options([each for each in self.clients if each not in self.drivers]),
            )
            climb = self.tree.path(self.start[driver], ROOT)
            stop = [v for v in climb if self.detour(driver, v) <= self.radius][-1]

            def why_not_there(v: str, driver: str = driver, climb: list[Node] = climb) -> str:
                if v not in climb:
                    return f"{v} is not on the way from {climb[0]} up to the root."
                return f"{v} is {self.detour(driver, v)} from {driver}, and the fuel is {self.radius}."

            yield Ask(
                self.board,
                f"Try r = {self.radius}. Where does {driver} build?",
                f"Drive towards the root on {self.radius} of fuel, and stop at the last node that you reach.",
                [str(stop)],
                why_not_there,
                "That is the highest node in its range.",
                on_map(self.view, self.tree.nodes),
            )
            self.built.append(stop)
            self.drivers.append(driver)

    def name_witnesses(self, count: int) -> Generator[Ask, str, None]:
        while len(self.witnesses) < count:
            witness = yield Ask(
                self.board,
                f"That took {len(self.built)}. Name {count} witnesses against r = {self.radius}.",
                "Those who had to build are witnesses: no node is within r of two of them.",
                [each for each in self.drivers if each not in self.witnesses],
                lambda each: f"{each} forced no station, so the method does not show that it needs one of its own.",
                "It had to build, since no earlier station was in its range.",
                self.options([each for each in self.clients if each not in self.witnesses]),
            )
            self.witnesses.append(witness)

    def pass_up(self) -> Generator[Ask, str, None]:
        arcs = plain.arcs_upwards(self.tree.graph, ROOT)
        above = {child: length for child, _, length in arcs}
        for row in plain.pass_up(arcs, self.radius, anywhere=False):
            v, fuel, near = row["node"], row["fuel"], row["near"]
            self.notes[v] = []
            if any(parent == v for _, parent, _ in arcs):
                rule = f"The least that a driver has left on arriving here. Its own village has {self.radius}."
                working = (
                    f"{row['driver']} has the least, after {self.tree.distance(row['driver'], v)} of its {self.radius}"
                )
                yield number(self.board, f"Try r = {self.radius}. What is fuel at {v}?", rule, fuel, working)
            self.notes[v] = [Note(f"fuel {fuel}", "ink")]
            if near < math.inf:
                below = [site for site in self.built if v in self.tree.path(site, ROOT)]
                nearest = min(below, key=self.view.depth.__getitem__)
                rule = "The distance down to the nearest station that is built below it."
                yield number(
                    self.board,
                    f"Try r = {self.radius}. What is near at {v}?",
                    rule,
                    near,
                    f"The nearest station below is {nearest}",
                )
                self.notes[v] = [Note(f"fuel {fuel}, near {near}", "ink")]
            arc = f"the arc above is {above[v]} long" if v in above else "there is no arc above"
            facts = f"Fuel is {fuel}, near is {show(near)}, and {arc}."
            yield Ask(
                self.board,
                f"Try r = {self.radius}. What happens at {v}?",
                "Served, if near ≤ fuel. Otherwise drive on, if the fuel reaches the parent. Otherwise build here.",
                [row["case"]],
                lambda _, facts=facts: f"{facts} Compare near with fuel first, and then fuel with the arc.",  # type: ignore[misc]
                facts,
                dict.fromkeys(CASES),
            )
            if row["case"] == "build":
                self.built.append(v)


def _drill(problem: Problem, clients: Mapping[str, Sequence[Node]]) -> Drill:
    plan = problem.data
    tree = plan.problem.network
    p = plan.problem.most_facilities
    best = plan.value
    judge = Trial(tree, clients, best)
    smaller = [far for each in clients for v in tree.nodes if (far := judge.detour(each, v)) < best]
    noun = "depot" if judge.are_jobs else "station"

    def script() -> Script:
        proof = "Nothing is less than 0."
        if smaller:
            failing = Trial(tree, clients, max(smaller))
            yield from failing.drive()
            yield from failing.name_witnesses(p + 1)
            witnesses = names(sorted(failing.witnesses))
            proof = f"At r = {failing.radius}, no two of {witnesses} can share one. So {best} is best."
        trial = Trial(tree, clients, best)
        yield from trial.drive() if trial.are_jobs else trial.pass_up()
        sites = names(sorted(map(str, trial.built)))
        return End(trial.board, f"At r = {best}, it takes {counted(len(trial.built), noun)}, at {sites}. {proof}")

    def worst(sites: Sequence[Node]) -> Any:
        return max(min(judge.detour(each, site) for site in sites) for each in clients)

    good = {v for sites in combinations(tree.nodes, p) if worst(sites) == best for v in sites}
    fewer_will_do = p == 1 or any(worst(sites) == best for sites in combinations(tree.nodes, p - 1))
    narrowed = f" Bisection has left the candidates {max(smaller)} and {best}: try both." if smaller else ""
    task = f"{problem.task}{narrowed}"
    return Drill(problem.title, task, script, problem.code, fewer_will_do or 2 * len(good) > len(tree.nodes))


def centers(problem: Problem) -> Drill:
    return _drill(problem, {v: [v] for v in problem.data.problem.network.nodes})


def round_trips(problem: Problem) -> Drill:
    given = problem.data.problem
    return _drill(problem, {f"{a}–{b}": given.network.path(a, b) for a, b in given.jobs})
