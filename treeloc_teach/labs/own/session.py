"""One model on one network: its live lab, and the way back from that lab's edits to the graph."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from numbers import Real
from typing import Any

import networkx as nx

from ...basics.measured import as_given
from ...basics.wording import listing, name
from ...files.headers import QUANTITIES
from ...topics.centers.picture import job_name
from ...topics.covering.lab import explore_cover
from ...widgets.controls import Button, Choice, Control
from ...widgets.exploring import lab_for
from ...widgets.lab import Lab
from ...widgets.map_lab import MapLab
from .graphs import has_cycle, spanning_tree
from .models import MODELS, Settings, radii_and_reaches, starting_data

SETTINGS = ("budget", "p", "jobs", "whole_trip", "by_reach")


class Session:
    def __init__(self, G: nx.Graph, title: str, on_tree: bool, settings: Settings) -> None:
        self.G = G
        self.title = title
        method = "chapter"
        remark = MODELS[title].goal
        if has_cycle(G) and on_tree:
            G, remark = spanning_tree(G)
        if has_cycle(G) or len(G) > MODELS[title].most_nodes:
            method = "milp"
            remark = f'{remark} HiGHS (method="milp") solves it as it stands, but gives no proof.'
        data, self._sources = starting_data(G, title, settings)
        self._remark = remark
        self._unused = _unused_numbers(self.G)
        if any(v not in G for job in settings.get("jobs", ()) for v in job):
            self._remark += " Jobs at nodes that were renamed or removed have been dropped."
        plan = MODELS[title].solve(G, settings, method=method, **data)
        self.lab: Lab[Any] = explore_cover(plan, radii_and_reaches(G)) if title == "Covering" else lab_for(plan)
        if isinstance(self.lab, MapLab):
            self.lab.offers_editor = False  # the map belongs to the Network page
        self._start = self.lab.state.problem
        if hasattr(self._start, "jobs"):
            self.lab.rows.append(_job_controls(list(G)))

    @property
    def note(self) -> str:
        """Where the data came from. What has been edited since is no longer assumed."""
        now = self.lab.state.problem
        start = self._start
        kept = {
            _column(now, word)[0] for word in MODELS[self.title].defaults if _column(now, word) == _column(start, word)
        }
        groups = (
            (source, [text for column, text in texts.items() if column in kept])
            for source, texts in self._sources.items()
        )
        sentences = [self._remark, *(f"{source}: {listing(texts)}." for source, texts in groups if texts)]
        if self._unused:
            sentences.append(f"No model uses {listing(self._unused)}.")
        return " ".join(sentences)

    @property
    def settings(self) -> Settings:
        problem = self.lab.state.problem
        return {word: getattr(problem, word) for word in SETTINGS if hasattr(problem, word)}

    def network(self, with_assumed: bool) -> Any:
        """The whole graph as edited. What one model only assumed must not become another model's data."""
        G = self.G.copy()
        problem = self.lab.state.problem
        for u, v, length in set(problem.network.arcs) - set(self._start.network.arcs):
            G.edges[u, v]["weight"] = as_given(length)
        for attribute in MODELS[self.title].defaults:
            column, values = _column(problem, attribute)
            if with_assumed or (column, values) != _column(self._start, attribute):
                for v, value in values.items():
                    G.nodes[v][column] = as_given(value)
        return G


def _unused_numbers(G: nx.Graph) -> list[str]:
    """Such as a Population, which a reader may well take to be the demand."""
    columns: dict[str, dict[Any, object]] = defaultdict(dict)
    for node, data in G.nodes(data=True):
        for column, value in data.items():
            if isinstance(value, Real):
                columns[column][node] = value
    used = [values for column, values in columns.items() if column in (*QUANTITIES, "hops")]
    return [column for column, values in columns.items() if values not in used]  # a menu may have copied it


def _column(problem: Any, attribute: str) -> tuple[str, Any]:
    """A problem's values for one of its model's attributes, and the name to store them under."""
    column = "reach" if attribute == "radius" and getattr(problem, "by_reach", False) else attribute
    return column, getattr(problem, "radius" if attribute == "hops" else attribute)


def _job_controls(nodes: Sequence[Any]) -> list[Control[Any]]:
    picked: dict[str, Any] = {"Job from": nodes[0], "to": nodes[-1]}  # these change no problem, so are no state

    def picker(label: str, options: Callable[[Any], Sequence[tuple[str, Any]]], read: Callable[[Any], Any]) -> Any:
        def write(state: Any, value: Any) -> Any:
            picked[label] = value
            return state

        return Choice(label, options, read, write)

    def chosen(state: Any) -> Any:
        return picked["Jobs"] if picked.get("Jobs") in state.problem.jobs else state.problem.jobs[-1]

    def add(state: Any) -> Any:
        job = picked["Jobs"] = picked["Job from"], picked["to"]
        return state.edit(jobs=tuple(dict.fromkeys([*state.problem.jobs, job])))

    def remove(state: Any) -> Any:
        return state.edit(jobs=tuple(job for job in state.problem.jobs if job != chosen(state)))

    ends = [(name(v), v) for v in nodes]
    return [
        picker("Job from", lambda _: ends, lambda _: picked["Job from"]),
        picker("to", lambda _: ends, lambda _: picked["to"]),
        Button("Add job", add),
        picker("Jobs", lambda state: [(job_name(job), job) for job in state.problem.jobs], chosen),
        Button("Remove job", remove, lambda state: bool(state.problem.jobs)),
    ]
