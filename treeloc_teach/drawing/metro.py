"""Sets of nodes drawn side by side along a network, like the lines of a metro map."""

import cmath
import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import cycle, pairwise

from ..basics.network import XY, Node
from .lettering import text_width
from .network_view import NetworkView, strip
from .scene import Disc, Lines, Mark, Text
from .theme import SERIES, SMALL

STOP = 11  # the radius of a line's stop at a node


def lanes_of(lines: Mapping[str, Collection[Node]]) -> dict[str, int]:
    """Lines that never meet share a lane."""
    lanes: dict[str, int] = {}
    for title, nodes in lines.items():
        taken = {lane for other, lane in lanes.items() if not set(nodes).isdisjoint(lines[other])}
        lanes[title] = next(lane for lane in range(len(lines)) if lane not in taken)
    return lanes


def metro_marks(
    view: NetworkView,
    lines: Mapping[str, Collection[Node]],
    tops: Mapping[str, Node] | None = None,
    faded: Collection[str] = (),
    room: float = 96,
) -> list[Mark]:
    """Each line is the network moved a little to the side, with a named stop beside each of its nodes.

    The stops at a node take up at most `room` pixels. A line's top gets a dark rim.
    """
    lanes = lanes_of(lines)
    dx, dy = _sideways(view)
    count = 1 + max(lanes.values(), default=0)
    pitch = min(2 * STOP + 2, room / count)

    def stop(v: Node, lane: int) -> XY:
        away = view.size + 2 + pitch * (lane + 0.5)
        return view.at[v][0] + dx * away, view.at[v][1] + dy * away

    used = {v: max((lanes[title] for title in lines if v in lines[title]), default=-1) for v in view.at}
    platforms = [(view.at[v], stop(v, lane)) for v, lane in used.items() if lane >= 0]
    tracks: list[Mark] = [Lines(platforms, stroke="faint", width=2 * STOP + 8, behind=True)]
    stops: list[Mark] = []
    for (title, nodes), colour in zip(lines.items(), cycle(SERIES)):
        lane = lanes[title]
        opacity = 0.3 if title in faded else 1
        fits = text_width(title, SMALL) <= pitch - 5
        arcs = [(stop(u, lane), stop(v, lane)) for u, v, _ in view.network.arcs if u in nodes and v in nodes]
        tracks.append(Lines(arcs, stroke=colour, width=6, opacity=opacity))
        for v in (v for v in view.at if v in nodes):
            at = stop(v, lane)
            size = pitch / 2 - 1
            stops.append(Disc(at, size, fill=colour, opacity=opacity, means="" if fits else title))
            stops += [Text(at, title, "paper", SMALL)] if fits else []
            if tops and tops.get(title) == v and title not in faded:
                stops.append(Disc(at, size + 1, stroke="ink", width=2.5, means="its top"))
    return tracks + stops


def _sideways(view: NetworkView) -> XY:
    """To the right if that will do, and otherwise whichever direction is least like that of any arc."""
    slopes = [cmath.phase(complex(*view.at[u]) - complex(*view.at[v])) for u, v, _ in view.network.arcs]
    angles = [math.radians(degrees) for degrees in (0, 15, -15, 30, -30, 45, -45, 60, -60, 90)]
    angle = max(angles, key=lambda a: min([0.25, *(abs(math.sin(a - slope)) for slope in slopes)]))
    return math.cos(angle), math.sin(angle)


def stripes(
    view: NetworkView, paths: Mapping[str, Sequence[Node]], colours: Iterable[str] = SERIES, width: float = 6
) -> list[Lines]:
    """Paths along the arcs themselves, side by side where they share one. Each means its name."""
    marks = []
    sharing = defaultdict(list)
    for title, path in paths.items():
        for arc in pairwise(path):
            sharing[frozenset(arc)].append(title)
    for (title, path), colour in zip(paths.items(), colours):
        points: list[XY] = []
        for arc in pairwise(path):
            u, v = sorted(arc, key=lambda end: (view.network.index.get(end, -1), view.spot(end)))
            together = sharing[frozenset(arc)]
            offset = (together.index(title) - (len(together) - 1) / 2) * (width + 1.5)
            ends = strip(view.spot(u), view.spot(v), offset)[:2]
            points += ends if u == arc[0] else ends[::-1]
        x, y = view.spot(path[0])
        loop = [(x + math.cos(k / 2) * (view.size + 5), y + math.sin(k / 2) * (view.size + 5)) for k in range(14)]
        marks.append(Lines([points or loop], stroke=colour, width=width, means=title))
    return marks
