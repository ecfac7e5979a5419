"""The models on offer, and the data that each starts from."""

import math
from collections.abc import Callable, Mapping
from statistics import median_low
from typing import Any, NamedTuple

import networkx as nx

from ...basics.copying import checked_network
from ...basics.network import Node
from ...basics.numbers import Number, brief, exact, extended, ratio
from ...basics.values import per_node
from ...basics.wording import counted
from ...drawing.scales import round_steps
from ...topics.centers.api import budget_center, p_center, round_trip_center
from ...topics.chordal.api import dominating_set
from ...topics.covering.api import cover, multi_cover
from ...topics.facility_location.api import ufl
from ...topics.medians.api import max_coverage, p_median
from ...widgets.editing import diameter

Data = dict[str, dict[Node, Any]]
Settings = Mapping[str, Any]  # what a model's lab last had for the values that belong to no node


class Model(NamedTuple):
    goal: str
    defaults: Mapping[str, Any]  # for each attribute that it reads: a number, or a function of the graph
    solve: Callable[..., Any]  # given the graph, the settings, and keywords: the method and those attributes
    most_nodes: float = math.inf  # past this, the chapter's algorithm is too slow to follow a slider


def _round(value: Number) -> Number:
    """The first of ..., 0.5, 1, 2, 5, 10, ... that is at least this."""
    return round_steps(value, 1)[1]


def _radius(G: nx.Graph) -> Number:
    return _round(ratio(diameter(checked_network(G)), 8))


def _depot_cost(G: nx.Graph) -> Number:
    """A cost at which a handful of depots is best: neither one, nor one at every node."""
    demand = sum(exact(value, f"The demand of node {v!r}") for v, value in G.nodes(data="demand") if value is not None)
    return _round(ratio((demand or len(G)) * diameter(checked_network(G)), min(60, 3 * len(G))))


def _count(G: nx.Graph, settings: Settings, field: str) -> Any:
    return settings.get(field) or (2 if len(G) < 30 else 4)


def _budget_center(G: nx.Graph, settings: Settings, cost: Mapping[Node, Any], **keywords: Any) -> Any:
    costs = per_node(G, cost, "cost", list(G), exact).values()
    budget = settings.get("budget", _count(G, {}, "p") * median_low(costs))
    return budget_center(G, max(budget, min(costs)), cost=cost, **keywords)


def _round_trips(G: nx.Graph, settings: Settings, **keywords: Any) -> Any:
    ends = [v for v in G if G.degree[v] <= 1] or list(G)
    spread = ends[:: max(1, len(ends) // 6)][:6]
    jobs = [job for job in settings.get("jobs", zip(spread[::2], spread[1::2])) if set(job) <= set(G)]
    return round_trip_center(
        G, jobs, settings.get("budget") or 1, whole_trip=settings.get("whole_trip", False), **keywords
    )


MODELS = {
    "Covering": Model(
        "Serve every node within its radius, or pay its penalty, at least cost.",
        {"radius": _radius, "cost": 1, "penalty": math.inf},
        lambda G, _, **keywords: cover(G, **keywords),
    ),
    "Multiple covering": Model(
        "The fewest facilities, whatever they cost, that put several in range of each node.",
        {"radius": _radius, "times": 2, "limit": 2},
        lambda G, _, **keywords: multi_cover(G, **keywords),
    ),
    "Facility location": Model(
        "The least sum of setup costs and demand × distance.",
        {"cost": _depot_cost, "demand": 1, "penalty": math.inf},
        lambda G, _, **keywords: ufl(G, **keywords),
    ),
    "p-center": Model(
        "With p facilities, make the largest demand × distance least.",
        {"demand": 1},
        lambda G, settings, **keywords: p_center(G, _count(G, settings, "budget"), **keywords),
    ),
    "Center on a budget": Model(
        "Within a budget, make the largest demand × distance least.",
        {"cost": 10, "demand": 1},
        _budget_center,
    ),
    "Round trips": Model("With p depots, whatever they cost, keep every job near one.", {}, _round_trips),
    "p-median": Model(
        "With p facilities, make the sum of demand × distance least.",
        {"demand": 1},
        lambda G, settings, **keywords: p_median(G, _count(G, settings, "p"), **keywords),
    ),
    "Maximum coverage": Model(
        "With p facilities, serve the most demand within its radius.",
        {"radius": _radius, "demand": 1},
        lambda G, settings, **keywords: max_coverage(G, _count(G, settings, "p"), **keywords),
    ),
    "Dominating set": Model(
        "Covering with lengths ignored: here the radius counts arcs, and is saved as hops.",
        {"hops": 1, "cost": 1},
        lambda G, _, hops, **keywords: dominating_set(G, radius=hops, **keywords),
        most_nodes=150,
    ),
}
BY_REACH = {"Covering", "Multiple covering"}  # the models that take `reach` in place of `radius`


def starting_data(G: nx.Graph, title: str, settings: Settings) -> tuple[Data, dict[str, dict[str, str]]]:
    """The model's values for each node, and for each source what to say of the columns that came from it."""
    data: Data = {}
    read = dict[str, str]()
    assumed = dict[str, str]()
    for column, default in MODELS[title].defaults.items():
        if column == "radius" and title in BY_REACH and settings.get("by_reach", _radius_columns(G) == {"reach"}):
            column = "reach"
        given = {v: values[column] for v, values in G.nodes(data=True) if column in values}
        if given:
            read[column] = column
            numbers = per_node(G, given, column, list(given), extended).values()
            default = {"demand": 0, "penalty": math.inf}.get(column, median_low(numbers))
        elif callable(default):
            default = default(G)
        if len(given) < len(G) and default != math.inf:
            where = f" (at {counted(len(G) - len(given), 'node')} with none)" if given else ""
            assumed[column] = f"{column} {brief(default, 8)}{where}"
        data[column] = {v: given.get(v, default) for v in G}
    return data, {"From the network": read, "Assumed": assumed}


def radii_and_reaches(G: nx.Graph) -> dict[bool, dict[Node, Any]] | None:
    """Both columns, if the network has both. Switching between them must not write one over the other."""
    if len(_radius_columns(G)) < 2:
        return None
    columns = {False: "radius", True: "reach"}
    data = {by_reach: starting_data(G, "Covering", {"by_reach": by_reach})[0] for by_reach in columns}
    return {key: dict(per_node(G, data[key][column], column, list(G), extended)) for key, column in columns.items()}


def _radius_columns(G: nx.Graph) -> set[str]:
    return {"radius", "reach"} & {column for _, values in G.nodes(data=True) for column in values}
