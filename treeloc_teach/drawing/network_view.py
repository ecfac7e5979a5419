"""The one way to draw a network. A scene stacks these layers: bands, arcs, routes, nodes, labels."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from ..basics.network import XY, Arc, Network, Node
from ..basics.numbers import Extended, Number, brief, known_finite, show
from ..basics.places import Point
from ..basics.wording import counted, name, names
from .glyphs import PLAIN, Look, glyph
from .layout import bounds_of, fit, pinned
from .lettering import fitted, shortened, text_width
from .placing import Request, place
from .scene import ALL, Box, Disc, Handle, Key, Lines, Mark, Paper, Said, Target, Text, Track, between, rectangle
from .theme import SMALL

MOST_LABELLED = 30
MOST_LINKED = 150  # past this many nodes, pointing at one no longer previews its neighborhood
LONGEST_NAME = 140  # pixels
LINE = 17
FEWEST_SHARING = 4


class Note(NamedTuple):
    """A line of text beside a node."""

    text: str
    colour: str = "note"
    field: Key | None = None


Notes: TypeAlias = Mapping[Node, Sequence[Note]]


class NetworkView:
    def __init__(self, network: Network, box: Box, margin: float = 0, tiny: bool = False) -> None:
        """A `tiny` view has plain dots and no labels, as a large network has."""
        self.network = network
        self.box = box
        self.margin = margin
        self.tiny = tiny
        count = max(1, len(network.nodes))
        self.labelled = count <= MOST_LABELLED and not tiny
        room = math.sqrt(box.width * box.height / count)
        self.size = min(17.0, max(11.0, room / 6)) if self.labelled else min(6.0, max(1.2, room / 9))
        self.names_inside = self.labelled and all(text_width(name(v), SMALL) <= 1.85 * self.size for v in network.nodes)
        if not self.names_inside:
            self.size = min(self.size, 11)
        positions = pinned(network).positions or ()
        self.room = box.inset(self.size * 1.3 + 9 + margin)
        gap = 2.9 * self.size if self.labelled else 0
        spots = fit(positions, self.room, gap, network.bounds) if positions else ()
        self.at = dict(zip(network.nodes, spots))

    def paper(self) -> Paper:
        positions = pinned(self.network).positions or ()
        bounds = self.network.bounds or bounds_of(positions, self.room)
        return Paper(self.box, self.margin, self.room, bounds, positions, self.at)

    def key(self, node: Node) -> Key:
        return "node", self.network.index[node]

    def node_of(self, key: Key | None) -> Node | None:
        return self.network.nodes[int(key[1])] if key and key[0] == "node" else None

    def selection(self, key: Key | None) -> list[Mark]:
        match key:
            case ("node", int(i)):
                return [self.ring(self.network.nodes[i], "ink", "selected")]
            case ("arc", int(k)):
                return [replace(self.arcs([self.network.arcs[k]], "line", 12, "selected arc"), opacity=0.5)]
        return []

    def along(self, u: Node, v: Node, offset: Number, length: Number) -> XY:
        """The point `offset` from u. Only the part of an arc that shows between its nodes is drawn to scale."""
        if offset <= 0 or offset >= length:
            return self.at[u if offset < length else v]
        return between(*self.rims(u, v), float(Fraction(offset, length)))

    def spot(self, place: Node) -> XY:
        if isinstance(place, Point) and place not in self.at:
            return self.along(place.u, place.v, place.offset, self.network.length(place.u, place.v))
        return self.at[place]

    def points(self, places: Iterable[Node], look: Look) -> list[Mark]:
        """Glyphs for those of the places that lie inside arcs."""
        inside = [place for place in places if place not in self.at]
        marks = [glyph(self.spot(place), max(4.5, self.size * 0.5), look) for place in inside]
        return [*marks, self.said(f"{look.means or 'marked'}, inside arcs", inside)]

    def arcs(
        self, chosen: Iterable[Arc] | None = None, colour: str = "line", width: float = 2.5, means: str = ""
    ) -> Lines:
        lines = [(self.spot(u), self.spot(v)) for u, v, _ in (self.network.arcs if chosen is None else chosen)]
        return Lines(lines, stroke=colour, width=width if self.labelled else width * 0.6, means=means)

    def routes(self, paths: Iterable[list[Node]], colour: str = "open", width: float = 4, means: str = "") -> Lines:
        steps = dict.fromkeys(Arc(u, v, 0) for path in paths for u, v in pairwise(path))
        return self.arcs(steps, colour, width, means)

    def band(
        self, radii: Mapping[Node, Extended], means: str = "", colour: str = "band", lit_by: Key | None = None
    ) -> Lines:
        """The neighborhoods of these centers, as a band along the arcs."""
        spare = self.spare(radii)
        lines = list[tuple[XY, XY]]()
        for u, v, length in self.network.arcs:
            for near, far in ((u, v), (v, u)):
                if near in spare:
                    lines.append((self.at[near], self.along(near, far, known_finite(min(spare[near], length)), length)))
        for point, left in spare.items():
            if isinstance(point, Point) and point not in self.at:
                length = self.network.length(point.u, point.v)
                ends = (point.offset + side * known_finite(min(left, length)) for side in (-1, 1))
                start, end = (self.along(point.u, point.v, offset, length) for offset in ends)
                lines.append((start, end))
        width = max(7, self.size * 1.25)
        opacity = 0.3 if lit_by else 0.45
        return Lines(lines, blunt=True, stroke=colour, width=width, opacity=opacity, lit_by=lit_by, means=means)

    def spare(self, radii: Mapping[Node, Extended]) -> dict[Node, Extended]:
        """For each node in the neighborhoods of these centers, the most radius left on arriving there."""
        left: dict[Node, Extended] = {}
        finer = self.network.with_points(radii)
        for center, radius in radii.items():
            for v, distance in finer.distances(center, radius).items():
                left[v] = max(left.get(v, 0), radius if isinstance(radius, float) else radius - distance)
        return left

    def previews(self, radius: Mapping[Node, Extended]) -> list[Mark]:
        """Each node's neighborhood, to show while the reader points at it."""
        if len(self.network.nodes) > MOST_LINKED:
            return []
        return [_preview(self.network, self.box, self.margin, v, r) for v, r in radius.items()]

    def halo(self, node: Node, colour: str = "line", means: str = "", lit_by: Key | None = None) -> Disc:
        size = self.size if node in self.at else self.size / 2
        return Disc(self.spot(node), size * 1.3 + 6, fill=colour, opacity=0.5, lit_by=lit_by, means=means)

    def nodes(self, look: Callable[[Node], Look] = lambda _: PLAIN) -> list[Mark]:
        marks: list[Mark] = []
        if len(self.at) <= MOST_LINKED:
            marks += [self.halo(v, lit_by=self.key(v)) for v in self.at]
        # Facilities go last and, among small dots, larger: they must never be hidden.
        for v in sorted(self.at, key=lambda v: look(v).is_facility):
            stands_out = look(v).is_facility and not self.labelled
            marks.append(glyph(self.at[v], max(4.5, self.size * 1.6) if stands_out else self.size, look(v)))
            if self.names_inside:
                marks.append(
                    fitted(self.at[v], name(v), self.size * 1.85, look(v).text, SMALL + (len(name(v)) < 3) * 2)
                )
        roles = defaultdict(list)
        for v in self.at:
            roles[look(v).means].append(v)
        return marks + [self.said(means, nodes) for means, nodes in roles.items() if means]

    def said(self, means: str, places: Iterable[Node]) -> Said:
        listed = list(places)
        text = f"{means[:1].upper()}{means[1:]}: {names(listed, MOST_LABELLED)}."
        return Said(self.box.center, text if listed else "")

    def described(self, notes: Notes, lengths: bool = True) -> Said:
        """The arcs, and what is written at each node."""
        if not self.labelled:
            return Said(self.box.center, f"A network of {counted(len(self.at), 'node')}, too many to list.")
        arcs = [f"{name(u)} to {name(v)}" for u, v, _ in self.network.arcs]
        if lengths:
            arcs = [f"{ends}, length {show(arc.length)}" for ends, arc in zip(arcs, self.network.arcs)]
        sentences = [f"Nodes: {names(self.at, MOST_LABELLED)}. Arcs: {'; '.join(arcs) or 'none'}."]
        for v, lines in notes.items():
            if lines:
                sentences.append(f"At {name(v)}: {', '.join(note.text.strip() for note in lines)}.")
        return Said(self.box.center, " ".join(sentences))

    def labels(
        self,
        notes: Notes | None = None,
        lengths: bool = True,
        named: Iterable[Node] = (),
        avoid: Iterable[Node] = (),
        least_width: float = 16,
        selected: Node | None = None,
        rules: Iterable[float] = (),
    ) -> list[Mark]:
        """Names, notes and arc lengths, where there is room. A large network shows only the `named` nodes.

        Notes that change from step to step stay in place if they all fit in `least_width`. A value that all nodes share
        is written once, in the corner, and at the `selected` node. `rules` are the heights of lines across the picture.
        """
        if self.tiny:
            return []
        marks: list[Mark] = [self.described(notes or {}, lengths)]
        shared, notes = self._set_shared_apart(notes or {}, selected)
        beside: dict[Node, list[Note]] = {}
        if not self.names_inside:
            outside = list(self.at) if self.labelled else [v for v in named if v in self.at][:MOST_LABELLED]
            beside = {v: [Note(shortened(name(v), LONGEST_NAME, SMALL), "ink")] for v in outside}
        for v, more in notes.items() if notes and (self.labelled or len(notes) <= 3) else ():
            beside[v] = [*beside.get(v, ()), *more]
        wanted = [(self.spot(v), self.spot(v), lines) for v, lines in beside.items() if lines]
        arcs = enumerate(self.network.arcs if self.labelled and lengths else ())
        on_arcs = [(self.at[u], self.at[v], [Note(brief(d), "muted", ("length", "arc", k))]) for k, (u, v, d) in arcs]
        wanted = wanted + on_arcs if not self.names_inside else on_arcs + wanted
        if shared:
            corner = self._emptiest_corner()
            wanted.insert(0, (corner, corner, shared))
        requests = tuple(
            Request(start, end, _width(lines, least_width if start == end else 16), LINE * len(lines))
            for start, end, lines in wanted
        )
        is_small = len(self.at) <= MOST_LINKED
        nodes = tuple(self.at[v] for v in (self.at if self.labelled else beside) if v in self.at)
        points = tuple(self.spot(place) for place in avoid if is_small and place not in self.at)
        roads = tuple((self.at[u], self.at[v]) for u, v, _ in (self.network.arcs if is_small else ()))
        roads += tuple(((self.box.x, y), (self.box.right, y)) for y in rules)
        for spot, request, (_, _, lines) in zip(
            place(requests, nodes, points, self.size, roads, self.box), requests, wanted
        ):
            if spot:
                box = Box.around(spot, request.width, request.height)
                if not self.labelled:  # among so many nodes, a name needs a pointer and a clear ground
                    marks += [
                        Lines([(request.start, spot)], stroke="ink", width=1),
                        rectangle(box, "paper", opacity=0.9),
                    ]
                for k, (text, colour, field) in enumerate(lines):
                    marks.append(Text((spot[0], box.y + (k + 0.5) * LINE), text, colour, SMALL, field=field))
        return marks

    def _set_shared_apart(self, notes: Notes, selected: Node | None) -> tuple[list[Note], Notes]:
        """Those of the problem's own numbers that every node has, and the notes without them."""
        if len(self.at) < FEWEST_SHARING or any(v not in notes for v in self.at):
            return [], notes
        everywhere = [
            note
            for note in notes[self.network.nodes[0]]
            if note.colour == "note" and all(note.text in [own.text for own in notes[v]] for v in self.at)
        ]
        texts = {note.text for note in everywhere}
        shared = [Note(f"{note.text} everywhere", field=note.field and (note.field[0], *ALL)) for note in everywhere]
        return shared, {
            v: [note for note in own if v == selected or note.text not in texts] for v, own in notes.items()
        }

    def _emptiest_corner(self) -> XY:
        corners = Box(self.box.x + 70, self.box.y + 12, self.box.width - 140, self.box.height - 24).corners
        return max(corners, key=lambda corner: min(math.dist(corner, spot) for spot in self.at.values()))

    def targets(self, describe: Callable[[Node], str] = name, arcs: bool = False) -> list[Mark]:
        marks: list[Mark] = []
        for k, (u, v, length) in enumerate(self.network.arcs if arcs and len(self.at) <= MOST_LINKED else ()):
            text = f"Arc {name(u)}–{name(v)}, length {show(length)}"
            marks.append(Target(strip(self.at[u], self.at[v], max(3, self.size / 2)), ("arc", k), text))
        side = max(8, self.size * 2.2)
        return marks + [
            Target(Box.around(at, side, side).corners, self.key(v), describe(v)) for v, at in self.at.items()
        ]

    def ring(self, node: Node, colour: str, means: str = "") -> Disc:
        size = self.size if node in self.at else self.size / 2
        return Disc(self.spot(node), size * 1.3 + 2.5, stroke=colour, width=2.5, means=means)

    def data(self, **quantities: tuple[str, Mapping[Node, Extended]]) -> dict[Node, list[Note]]:
        """Notes that show each quantity's values after a word, as in `data(cost=("cost ", costs))`."""
        return {
            v: [
                Note(word + brief(of[v]), field=(quantity, *self.key(v)))
                for quantity, (word, of) in quantities.items()
                if v in of
            ]
            for v in (self.at if self.labelled else ())
        }

    def rims(self, u: Node, v: Node) -> tuple[XY, XY]:
        """Where the arc from u to v shows between its two nodes."""
        hidden = min(0.35, self.size / (math.dist(self.at[u], self.at[v]) or 1))
        return between(self.at[u], self.at[v], hidden), between(self.at[u], self.at[v], 1 - hidden)

    def radius_handles(self, center: Node, radius: Extended, field: Key) -> list[Mark]:
        """A handle wherever the neighborhood ends, or else at the farthest node. Each drags along all the arcs."""
        if not self.labelled:
            return []
        finer = self.network.with_points([center])
        distance = finer.distances(center)
        tracks = list[Track]()
        for u, v, length in finer.arcs:
            if u in distance and length:
                u, v = sorted((u, v), key=distance.__getitem__)
                ends = self.rims(u, v) if u in self.at and v in self.at else (self.spot(u), self.spot(v))
                tracks.append(Track(*ends, distance[u], distance[u] + length, field))
        edge = [track for track in tracks if track.low <= radius < track.high]
        inside = [track for track in edge if track.low < radius]  # those at a node's rim would crowd it, so one will do
        edge = inside[:4] or edge[:1] or sorted(tracks, key=lambda track: track.high)[-1:]
        parts = (float(Fraction(known_finite(min(radius, t.high)) - t.low, t.high - t.low)) for t in edge)
        return [Handle(between(t.start, t.end, part), str(field[0]), tracks) for t, part in zip(edge, parts)]

    def neighborhood(self, center: Node, radius: Extended, word: str = "radius") -> list[Mark]:
        band = self.band({center: radius}, f"within its {word}")
        return [band, *self.radius_handles(center, radius, ("radius", *self.key(center)))]


def _width(lines: Sequence[Note], least: float) -> float:
    return max(least, *(text_width(note.text, SMALL) + 4 for note in lines))


@lru_cache(maxsize=512)  # most of a frame's work would otherwise go into bands that are seldom seen
def _preview(network: Network, box: Box, margin: float, center: Node, radius: Extended) -> Lines:
    view = NetworkView(network, box, margin)
    return view.band({center: radius}, lit_by=view.key(center))


def strip(start: XY, end: XY, half_width: float) -> list[XY]:
    """The outline of a thick line."""
    scale = half_width / (math.dist(start, end) or 1)
    dx = (start[1] - end[1]) * scale
    dy = (end[0] - start[0]) * scale
    return [(x + side * dx, y + side * dy) for (x, y), side in ((start, 1), (end, 1), (end, -1), (start, -1))]
