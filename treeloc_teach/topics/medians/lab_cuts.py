"""The dynamic program for the median, a table at a time, and then the way back."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ... import examples
from ...basics.errors import InputError
from ...basics.network import Node
from ...basics.numbers import brief, whole
from ...basics.wording import listing, name, names
from ...drawing.scene import Key, Scene
from ...widgets.controls import Control, Stepper, not_an_edit
from ...widgets.editing import Editing, demands, lengths, problem_quantity
from ...widgets.lab import Lab, View
from .api import p_median
from .picture_cuts import BRANCH, HEIGHT, OWN, ROOT, SEEN, SPOTS, Entry, Tables, cuts_in_words, cuts_marks, title
from .problem import MedianPlan, MedianProblem

MOST_FACILITIES = 3


@dataclass(frozen=True)
class State(Editing[MedianProblem]):
    step: int = not_an_edit(0)
    clicked: tuple[int, Entry] | None = not_an_edit(None)  # an entry, and the step at which it was clicked

    @property
    def tables(self) -> Tables:
        return self.latest(Tables, self.problem)


class Step(NamedTuple):
    story: str
    filled: Sequence[tuple[str, Node]]
    example: Entry | None = None
    retraced: Sequence[Entry] = ()


def cuts() -> Lab[State]:
    """Step through the dynamic program for the median of four villages, with each table beside its node.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.4.2). Notebook 10.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.cuts().solution
    <Plan of value 12, facilities: Bay and Dun>
    """
    four = examples.valley()
    four.remove_nodes_from(set(four) - set(SPOTS))
    p = problem_quantity("Facilities p", "p", lambda _: range(1, MOST_FACILITIES + 1), _facilities)
    rows: list[list[Control[State]]] = [
        [p, replace(demands(), has_slider=False), lengths(has_slider=False)],
        [Stepper(lambda state: len(list(_steps(state.tables))) - 1)],
    ]
    prompt = "Press Next to fill the tables. Point at an entry to see what it came from, or click it for the reason."
    start = State.of(p_median(four, 2, demand="demand"))
    return Lab(prompt, {"Four villages": start}, _view, rows, {"entry": _click}).stored_as("cuts")


def _facilities(value: object, what: str) -> int:
    p = whole(value, what)
    if not 1 <= p <= MOST_FACILITIES:
        raise InputError(f"{what} must be from 1 to {MOST_FACILITIES} here, so that the tables fit.")
    return p


def _click(state: State, key: Key) -> State:
    _, table, node, row, site = key
    return replace(state, clicked=(state.step, Entry(str(table), state.network.nodes[int(node)], int(row), int(site))))


def _view(state: State) -> View:
    tables = state.tables
    steps = list(_steps(tables))
    story, filled, example, retraced = steps[min(state.step, len(steps) - 1)]
    if state.clicked and state.clicked[0] == state.step and state.clicked[1].cuts < state.problem.p:
        example = state.clicked[1]
        story = _reason(tables, example)
    least = tables.value(tables.way_back[0])
    sites = sorted({entry.site for entry in tables.way_back})
    plan = MedianPlan(least, tuple(tables.sites[j] for j in sites), state.problem)
    result = "Least travel:", brief(least, 10) if (BRANCH, ROOT) in filled else "not known yet"
    scene = Scene(cuts_marks(tables, filled, example, retraced), story, height=HEIGHT, result=result)
    return View(scene, plan, state.script)


def _steps(tables: Tables) -> Iterator[Step]:
    most_cuts = tables.problem.p - 1
    filled = [(OWN, v) for v in tables.children]
    yield Step("Each column is a site, and a village's own travel is its demand times its distance to it.", filled)
    for v, children in tables.children.items():
        filled = [*filled, (BRANCH, v)]
        example = Entry(BRANCH, v, most_cuts, tables.sites.index(tables.parent.get(v, v)))
        if children:
            yield Step(_reason(tables, example), filled, example)
        else:
            yield Step(f"{name(v)} is a tip, with no arc to cut, so every row is its own travel.", filled, example)
        if v != ROOT:
            filled = [*filled, (SEEN, v)]
            example = example._replace(table=SEEN)
            yield Step(_reason(tables, example), filled, example)
    way_back = tables.way_back
    for count, entry in enumerate(way_back, 1):
        yield Step(_retracing(tables, entry), filled, None, way_back[:count])
    opened = names(tables.sites[j] for j in sorted({entry.site for entry in way_back}))
    own = " + ".join(brief(tables.own[v][site]) for _, v, _, site in way_back)
    total = brief(tables.value(way_back[0]), 10)
    yield Step(f"So we open {opened}, and the villages' own travel adds up to {own} = {total}.", filled, None, way_back)


def _reason(tables: Tables, entry: Entry) -> str:
    value = brief(tables.value(entry))
    table, v, cuts, site = entry
    start = f"{title(tables, entry)}:"
    if table == OWN:
        distance = tables.problem.network.distance(v, tables.sites[site])
        return f"{start} a demand of {brief(tables.problem.demand[v])}, times {brief(distance)} km, is {value}."
    if table == BRANCH:
        own, *sides = tables.sources(entry)
        parts = [f"its own {brief(tables.value(own))}"]
        parts += [
            f"{brief(tables.value(side))} from {name(side.node)}'s side with {cuts_in_words(side.cuts)}"
            for side in sides
        ]
        sharing = ", and no other way to share the cuts does better" if len(sides) > 1 and cuts else ""
        return f"{start} {listing(parts)} {'make' if sides else 'is just'} {value}{sharing}."
    kept = brief(tables.value(entry._replace(table=BRANCH)))
    if not cuts:
        return f"{start} the arc must be kept, so the branch's own entry stands, {kept}."
    loose = brief(min(tables.branch[v][cuts - 1]))
    return f"{start} keeping the arc gives {kept}, and cutting it gives the best of the row above, {loose}."


def _retracing(tables: Tables, entry: Entry) -> str:
    _, v, _, site = entry
    value = brief(tables.value(entry))
    used = name(tables.sites[site])
    if v == ROOT:
        return f"Now the way back: the best of the root's last row is {value}, so {name(v)} uses the site {used}."
    parent = tables.parent[v]
    arc = f"the arc from {name(parent)} to {name(v)}"
    if any(other.node == parent and other.site == site for other in tables.way_back):
        return f"{name(parent)}'s entry took its {value} by keeping {arc}, so {name(v)} uses {used} too."
    return f"{name(parent)}'s entry took its {value} by cutting {arc}, so {name(v)} uses its own best site, {used}."
