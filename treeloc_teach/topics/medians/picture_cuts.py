"""The dynamic program's tables, each beside its node. Pointing at an entry lights the entries that it came from."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from ... import plain
from ...basics.network import XY, Node
from ...basics.numbers import brief
from ...basics.wording import name
from ...drawing.glyphs import OPEN, PLAIN
from ...drawing.lettering import fitted
from ...drawing.network_view import NetworkView
from ...drawing.scene import Box, Key, Lines, Mark, Target, Text, between, rectangle
from ...drawing.theme import SMALL, WIDTH
from ...plain.medians import sources
from .problem import MedianProblem

HEIGHT = 356
ROOT = "Bay"
SPOTS: dict[Node, XY] = {"Bay": (410, 52), "Ash": (372, 168), "Dun": (452, 168), "Fen": (452, 308)}
# The top left of each node's tables.
CARDS: dict[Node, XY] = {"Bay": (482, 2), "Ash": (0, 120), "Dun": (482, 120), "Fen": (482, 238)}
CELL_WIDTH = 33
CELL_HEIGHT = 19
TITLES_WIDTH = 56
OWN, BRANCH, SEEN = "own", "branch", "seen"  # a node's own travel, its branch's table F, and G as its parent sees it


class Entry(NamedTuple):
    table: str
    node: Node
    cuts: int
    site: int


@dataclass(frozen=True)
class Tables:
    """What `plain` works out for a problem."""

    problem: MedianProblem

    @property
    def sites(self) -> Sequence[Node]:
        return self.problem.sites

    @cached_property
    def children(self) -> dict[Node, list[Node]]:
        return plain.children_of(self.problem.network.graph, ROOT)

    @cached_property
    def parent(self) -> dict[Node, Node]:
        return {child: v for v, children in self.children.items() for child in children}

    @cached_property
    def own(self) -> dict[Node, list[Any]]:
        distance = self.problem.network.distance
        return {v: [self.problem.demand[v] * distance(v, site) for site in self.sites] for v in self.children}

    @cached_property
    def branch(self) -> dict[Node, Any]:
        return plain.fill_tables(self.children, self.own, self.problem.p)

    @cached_property
    def way_back(self) -> list[Entry]:
        return [Entry(BRANCH, *used) for used in plain.retrace(self.children, self.own, self.branch)]

    def value(self, entry: Entry) -> Any:
        table, v, cuts, site = entry
        if table == OWN:
            return self.own[v][site]
        rows = self.branch[v] if table == BRANCH else plain.keep_or_cut(self.branch[v])
        return rows[cuts][site]

    def sources(self, entry: Entry) -> list[Entry]:
        """The entries that add up to this one, or the one that it was copied from."""
        table, v, cuts, site = entry
        if table == OWN:
            return []
        if table == SEEN:
            kept = Entry(BRANCH, v, cuts, site)
            if self.value(kept) == self.value(entry):
                return [kept]
            return [Entry(BRANCH, v, cuts - 1, self.branch[v][cuts - 1].index(self.value(entry)))]
        found = [Entry(OWN, v, 0, site)]
        for child, its_cuts, its_site in reversed(sources(self.children, self.own, self.branch, (v, cuts, site))):
            was_cut = its_site != site
            found.append(Entry(SEEN, child, its_cuts + was_cut, site))
        return found

    def key(self, entry: Entry) -> Key:
        return "entry", entry.table, self.problem.network.index[entry.node], entry.cuts, entry.site

    def entries(self, table: str, v: Node) -> list[Entry]:
        rows = 1 if table == OWN else self.problem.p
        return [Entry(table, v, cuts, site) for cuts in range(rows) for site in range(len(self.sites))]


def cuts_marks(
    tables: Tables, filled: Collection[tuple[str, Node]], chosen: Entry | None, retraced: Sequence[Entry]
) -> list[Mark]:
    """`filled` names the tables that have their numbers, and `chosen` is the entry that the caption explains."""
    marks = _tree(tables, retraced)
    for v in tables.children:
        marks += _headings(tables, v)
        for table in (OWN, BRANCH, SEEN) if v != ROOT else (OWN, BRANCH):
            for entry in tables.entries(table, v):
                marks += _cell(tables, entry) if (table, v) in filled else [rectangle(_box(entry), stroke="faint")]
    for entry in tables.sources(chosen) if chosen else ():
        marks.append(rectangle(_box(entry), "band", opacity=0.5, behind=True, means="what it came from"))
    for entry in retraced:
        marks.append(rectangle(_box(entry), "soft", "open", 2, behind=True, means="used by the best plan"))
    if chosen:
        marks.append(rectangle(_box(chosen), stroke="ink", width=2.5, means="this entry"))
    return marks


def _box(entry: Entry) -> Box:
    x, y = CARDS[entry.node]
    left = x + TITLES_WIDTH + (4 * CELL_WIDTH + 16 if entry.table == SEEN else 0)
    row = 0 if entry.table == OWN else 1 + entry.cuts
    return Box(left + entry.site * CELL_WIDTH, y + 36 + row * CELL_HEIGHT, CELL_WIDTH, CELL_HEIGHT)


def _cell(tables: Tables, entry: Entry) -> list[Mark]:
    box = _box(entry)
    key = tables.key(entry)
    value = brief(tables.value(entry), 3)
    lit = tuple(("source", *tables.key(source)) for source in tables.sources(entry))
    return [
        rectangle(box, "band", opacity=0.7, behind=True, lit_by=("source", *key)),
        rectangle(box, stroke="faint"),
        fitted(box.center, value, CELL_WIDTH, "muted" if entry.table == OWN else "ink", SMALL + 1),
        rectangle(box, stroke="ink", width=2, lit_by=key),
        Target(box.corners, key, f"{title(tables, entry)}: {value}", lit),
    ]


def title(tables: Tables, entry: Entry) -> str:
    table, v, cuts, site = entry
    used = name(tables.sites[site])
    if table == OWN:
        return f"{name(v)}'s own travel to {used}"
    if table == BRANCH:
        return f"{name(v)}'s branch with {cuts_in_words(cuts)}, if {name(v)} uses {used}"
    return f"{name(v)}'s side with {cuts_in_words(cuts)}, if {name(tables.parent[v])} uses {used}"


def cuts_in_words(cuts: int) -> str:
    return ("no cut", "1 cut", "2 cuts")[cuts]


def _headings(tables: Tables, v: Node) -> list[Mark]:
    x, y = CARDS[v]
    titles = {BRANCH: f"{name(v)}'s branch"}
    if v != ROOT:
        titles[SEEN] = f"seen from {name(tables.parent[v])}"
    marks: list[Mark] = []
    for table, text in titles.items():
        boxes = [_box(Entry(table, v, 0, site)) for site in range(len(tables.sites))]
        marks.append(Text((boxes[1].right, y + 9), text, "ink", SMALL, bold=True))
        marks += [Text((box.center[0], y + 27), name(site), "muted", SMALL) for box, site in zip(boxes, tables.sites)]
    for row, text in enumerate(["own", *map(cuts_in_words, range(tables.problem.p))]):
        marks.append(Text((x + TITLES_WIDTH - 5, y + 36 + (row + 0.5) * CELL_HEIGHT), text, "muted", SMALL, "end"))
    return marks


def _tree(tables: Tables, retraced: Sequence[Entry]) -> list[Mark]:
    problem = tables.problem
    tree = problem.network
    view = NetworkView(tree, Box(0, 0, WIDTH, HEIGHT))
    view.at = dict(SPOTS)
    uses: Mapping[Node, Node] = {entry.node: tables.sites[entry.site] for entry in retraced}
    marks: list[Mark] = [view.arcs()]
    for k, (u, v, length) in enumerate(tree.arcs):
        x, y = between(view.at[u], view.at[v], 0.5)
        beside = (x - 20 if view.at[v][0] <= view.at[u][0] else x + 20, y - 12)
        marks.append(Text(beside, brief(length, 3), "muted", SMALL, field=("length", "arc", k)))
        if u in uses and v in uses:
            if uses[u] == uses[v]:
                marks.append(view.routes([[u, v]], means="kept"))
            else:
                marks.append(Lines([[(x - 13, y + 12), (x + 13, y + 8)]], stroke="alert", width=5, means="cut"))
    marks += view.nodes(lambda v: OPEN if v in uses.values() else PLAIN)
    for v, (x, y) in view.at.items():
        at = (x, y - 32 if v == ROOT else y + 32)
        text = f"demand {brief(problem.demand[v], 3)}"
        marks.append(rectangle(Box.around(at, 70, 16), "paper"))
        marks.append(Text(at, text, "note", SMALL, field=("demand", *view.key(v))))
    return marks
