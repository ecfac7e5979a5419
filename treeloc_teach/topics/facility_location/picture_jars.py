"""A jar at each site of a hung tree, and beside it the sorted matrix, as far as the greedy algorithm has come."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from ...basics.network import Node
from ...basics.numbers import Extended, Number, brief
from ...basics.wording import name
from ...drawing.glyphs import CLOSED, OPEN, Look
from ...drawing.hung import HungView
from ...drawing.key import unwatched
from ...drawing.lettering import text_width
from ...drawing.matrix_view import Margin, MatrixView
from ...drawing.placing import beside_boxes
from ...drawing.scene import Box, Disc, Lines, Mark, Said, Target, Text, between, glow, rectangle
from ...drawing.theme import SMALL, WIDTH
from .problem_jars import Opening, Pour, Run

HEIGHT = 356
TREE = Box(0, 0, 452, HEIGHT)
MATRIX = Box(TREE.right + 2, 0, WIDTH - TREE.right - 2, HEIGHT)
JAR_WIDTH = 36
TALLEST_JAR = 44
SHORTEST_JAR = 4  # so that one that costs nothing can still be seen
MOST_ROWS = 13


class Progress(NamedTuple):
    """How much of a run is on show."""

    has_order: bool = False
    pours: Sequence[Pour] = ()
    openings: Sequence[Opening] = ()
    driving: Pour | None = None  # the row whose top is pointed out
    is_pouring: bool = False  # whether that row has just poured
    is_finished: bool = False


def jars_marks(run: Run, root: Node, now: Progress) -> list[Mark]:
    return [*_tree(run, root, now), *_matrix(run, now)]


def _tree(run: Run, root: Node, now: Progress) -> list[Mark]:
    problem = run.plan.problem
    tree = problem.network
    view = HungView(tree, root, TREE, above=14, margin=9)
    view.size = JAR_WIDTH / 2
    deepest = max(tree.nodes, key=view.depth.__getitem__)
    shift = math.copysign(28, view.box.center[0] - view.at[deepest][0])  # its side is the crowded one
    view.at = {v: (x + shift, y) for v, (x, y) in view.at.items()}
    marks = view.scale()
    if now.driving:
        marks += _neighborhood(view, now.driving, run.has_zones)
    marks.append(view.arcs())
    if now.driving and now.is_pouring and now.driving.price:
        streams = (tree.path(now.driving.client, site) for site in now.driving.jars)
        marks.append(view.routes(streams, "good", 4, "pours"))
    if now.is_finished:
        trips = (tree.path(v, site) for v, site in problem.servers(run.plan.facilities).items())
        marks.append(view.routes(trips, means="trip"))
    boxes = {site: _jar_box(view, run, site) for site in tree.nodes}
    for site, box in boxes.items():
        marks += _jar(run, now, site, box)
    marks += _labels(view, run, boxes, _prices(now))
    marks.append(view.described({}))
    return marks + view.targets(lambda v: f"Hang the tree from {name(v)}")


def _prices(now: Progress) -> dict[Node, Number]:
    prices: dict[Node, Number] = defaultdict(int)
    for pour in now.pours:
        if pour.price:
            prices[pour.client] += pour.price
    return prices


def _neighborhood(view: HungView, pour: Pour, is_zone: bool) -> list[Mark]:
    """The band, and a line at the depth of its top. Above the root, the band runs on along an imagined road."""
    marks: list[Mark] = [view.band({pour.client: pour.radius}, "its zone" if is_zone else "within its radius")]
    return [*marks, *view.top(pour.top), view.halo(pour.client, "band")]


def _jar_box(view: HungView, run: Run, site: Node) -> Box:
    cost = run.plan.problem.cost
    height = TALLEST_JAR * float(Fraction(cost[site], max(cost.values()) or 1))
    return Box.around(view.at[site], JAR_WIDTH, max(SHORTEST_JAR, height))


def _jar(run: Run, now: Progress, site: Node, box: Box) -> list[Mark]:
    """As tall as the site costs, with a layer for each row that has poured into it."""
    size = run.plan.problem.cost[site]
    index = run.plan.problem.network.index[site]
    is_open = any(opening.site == site for opening in now.openings)
    marks: list[Mark] = [rectangle(box.inset(-4), "line", opacity=0.5, lit_by=("node", index))]
    if is_open:
        marks.append(rectangle(box.inset(-8), "open", means="open"))
    marks.append(rectangle(box.inset(-3) if is_open else box, "paper"))
    level = box.bottom
    poured: Number = 0
    for turn, pour in enumerate(now.pours):
        if pour.price and site in pour.jars:
            height = box.height * float(Fraction(pour.price, size))
            layer = Box(box.x, level - height, box.width, height)
            marks.append(rectangle(layer, "good", "paper", 1, means="poured in", glide=f"level-{turn}-{index}"))
            level = layer.y
            poured += pour.price
    marks.append(Said(box.center, f"The jar at {name(site)} holds {brief(poured)} of {brief(size)}."))
    marks += [Said(box.center, "It is open.")] if is_open else []
    left_side = [(box.x - 3, box.y - 3), (box.x, box.y), (box.x, box.bottom - 3), (box.x + 3, box.bottom)]
    right_side = [(box.x + box.right - x, y) for x, y in reversed(left_side)]
    marks.append(Lines([left_side + right_side], stroke="ink", width=2.5))
    if poured == size:
        marks.append(Lines([[(box.x - 3, box.y - 3), (box.right + 3, box.y - 3)]], stroke="ink", width=5, means="full"))
    if any(site in opening.dropped for opening in now.openings):
        cross = box.inset(-5).corners
        marks.append(Lines([cross[::2], cross[1::2]], stroke="paper", width=7))
        marks.append(Lines([cross[::2], cross[1::2]], stroke="alert", width=3.5, means="dropped"))
        marks.append(Said(box.center, "It is dropped."))
    return marks


def _labels(view: HungView, run: Run, jars: Mapping[Node, Box], prices: Mapping[Node, Number]) -> list[Mark]:
    """Each arc's length on the arc, each village's name and number beside its jar, and its price on the other side."""
    problem = run.plan.problem
    quantity, values = ("demand", problem.demand) if run.has_zones else ("cost", problem.cost)
    marks: list[Mark] = []
    obstacles = [box.inset(-8) for box in jars.values()]
    arcs = []
    for k, (u, v, length) in enumerate(problem.network.arcs):
        upper, lower = sorted((jars[u], jars[v]), key=lambda box: box.center[1])
        middle = between(upper.center, lower.center, 0.5)
        if abs(upper.x - lower.x) < JAR_WIDTH:  # the arc shows only in the gap between the two
            middle = middle[0] - 12, (upper.bottom + lower.y) / 2
        ground = Box.around(middle, text_width(brief(length, 4), SMALL) + 4, 14)
        marks += [
            rectangle(ground, "paper"),
            Text(middle, brief(length, 4), "muted", SMALL, field=("length", "arc", k)),
        ]
        obstacles.append(ground)
        arcs.append((view.at[u], view.at[v]))
    numbers = {v: f"{quantity} {brief(values[v], 4)}" for v in jars}
    sizes = [(text_width(number, SMALL) + 4, 34.0) for number in numbers.values()]
    for v, label in zip(jars, beside_boxes(obstacles[: len(jars)], sizes, obstacles, arcs, view.box)):
        if label:
            x, y = label.center
            marks.append(rectangle(label.inset(2), "paper", opacity=0.8))
            marks.append(Text((x, y - 9), name(v), "ink", SMALL + 1, bold=True))
            marks.append(Text((x, y + 8), numbers[v], "note", SMALL, field=(quantity, *view.key(v))))
        if v in prices:
            is_label_left = label is not None and label.x < jars[v].x
            coin = (jars[v].right + 5 if is_label_left else jars[v].x - 5, jars[v].center[1] + 2)
            marks.append(Disc(coin, 12, fill="paper", stroke="good", width=2.5, means="the village's price"))
            marks.append(Text(coin, brief(prices[v], 3), "good", SMALL, bold=True))
    return marks


def _matrix(run: Run, now: Progress) -> list[Mark]:
    """A row's 1s are written when its turn comes. Zones are too many to list ahead, and the earliest scroll away."""
    problem = run.plan.problem
    index = problem.network.index
    count = min(len(run.pours), MOST_ROWS)
    first = max(0, len(now.pours) - count)
    turns = range(first, first + count)
    rows = [run.pours[turn] for turn in turns]
    is_done = [turn < len(now.pours) for turn in turns]
    if not run.has_zones and not now.has_order:
        rows.sort(key=lambda row: index[row.client])
    is_named = is_done if run.has_zones else [True] * count
    has_top = is_done if run.has_zones else [now.has_order or row is now.driving for row in rows]
    sites = run.sites if now.has_order else list(problem.sites)

    def margin(title: str, values: Sequence[Extended], shown: Sequence[bool], colour: str) -> Margin:
        return Margin(title, [_short(value) if is_shown else "" for value, is_shown in zip(values, shown)], colour)

    tops = margin("top", [row.top for row in rows], has_top, "muted")
    prices = margin("price", [row.price for row in rows], is_done, "good")
    if run.has_zones:
        names = [f"{name(row.client)} ≤{_short(row.radius)}" for row in rows]
        side = [margin("penalty", [row.penalty for row in rows], is_done, "muted"), prices]
    else:
        names = [name(row.client) for row in rows]
        radii = margin("radius", [row.radius for row in rows], is_named, "note")
        side = [radii._replace(fields=[("radius", "node", index[row.client]) for row in rows]), tops, prices]
    room = [problem.cost[site] - sum(pour.price for pour in now.pours if site in pour.jars) for site in sites]
    costs = [("cost", "node", index[site]) for site in sites]
    grid = MatrixView(
        tuple(tuple(int(done and site in row.jars) for site in sites) for row, done in zip(rows, is_done)),
        MATRIX,
        names,
        [name(site) for site in sites],
        [
            Margin("cost", [brief(problem.cost[site], 3) for site in sites], "note", costs),
            Margin("room", [brief(left, 3) for left in room], "muted"),
        ],
        side,
        largest=26,
        widest=40,
        side_width=44 if len(side) > 2 else 52,
        identities=None if run.has_zones else ([index[row.client] for row in rows], [index[site] for site in sites]),
    )
    grid.row_names = [text if is_shown else "" for text, is_shown in zip(names, is_named)]
    grid.empty_row = "not written yet"
    opened = {opening.site for opening in now.openings}
    decided = opened.union(*(opening.dropped for opening in now.openings))
    full = {site for site, left in zip(sites, room) if left == 0}
    marks = unwatched(grid.cells([j for j, site in enumerate(sites) if site in opened]))
    marks += grid.edges(column_look=lambda j: _column_look(sites[j], opened, full - decided))
    marks += [glow(grid.row(i)) for i, row in enumerate(rows) if row is now.driving and is_named[i]]
    if now.openings and not now.is_finished:
        marks.append(glow(grid.column(sites.index(now.openings[-1].site))))
    links = grid.links([("node", index[row.client]) for row in rows], [("node", index[site]) for site in sites])
    # A click on the tree chooses the root. Here, pointing is all.
    marks += [replace(m, key=("line",), also=(m.key,)) if isinstance(m, Target) else m for m in links]
    if first:
        marks.append(Text((MATRIX.x + 4, grid.grid.y - 20), f"⋮ {first} more", "muted", SMALL, "start"))
    return marks


def _column_look(site: Node, opened: set[Node], waiting: set[Node]) -> Look | None:
    if site in opened:
        return OPEN.meaning("")
    return CLOSED.meaning("") if site in waiting else None


def _short(value: Extended) -> str:
    return f"−{brief(-value, 3)}" if value < 0 else brief(value, 4)
