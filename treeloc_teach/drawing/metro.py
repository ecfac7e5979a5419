"""Paths and subtrees drawn as strands along the arcs, like the lines of a metro map."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import cycle, pairwise

from ..basics.network import XY, Node
from .network_view import NetworkView, Note, strip
from .scene import Disc, Lines, Mark
from .theme import SERIES

STRAND = 7


def metro_marks(view: NetworkView, lines: Mapping[str, Collection[Node]], faded: Collection[str] = ()) -> list[Mark]:
    """Each set runs beside the arcs between its nodes. Where it has no arc, it is a ring round the node."""
    marks: list[Mark] = []
    rings: dict[Node, int] = defaultdict(int)
    for (title, nodes), colour in zip(lines.items(), cycle(SERIES)):
        opacity = 0.3 if title in faded else 1
        arcs = [(u, v) for u, v, _ in view.network.arcs if u in nodes and v in nodes]
        strands = []
        for u, v in arcs:
            together = [other for other in lines if u in lines[other] and v in lines[other]]
            offset = (together.index(title) - (len(together) - 1) / 2) * (STRAND + 1.5)
            strands.append(strip(view.at[u], view.at[v], offset)[:2])
        marks.append(Lines(strands, stroke=colour, width=STRAND, opacity=opacity, blunt=True, means=title))
        for v in view.at:
            if v in nodes and not any(v in arc for arc in arcs):
                rings[v] += 1
                radius = view.size * 1.2 + 5.5 * rings[v]
                marks.append(Disc(view.at[v], radius, stroke=colour, width=4.5, opacity=opacity, means=title))
        marks.append(view.said(title, [v for v in view.at if v in nodes]))
    return marks


def top_notes(tops: Mapping[str, Node]) -> dict[Node, list[Note]]:
    """Each subtree's name, in its colour, at its top."""
    notes = defaultdict(list)
    for (title, top), colour in zip(tops.items(), cycle(SERIES)):
        notes[top].append(Note(f"top of {title}", colour))
    return notes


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
