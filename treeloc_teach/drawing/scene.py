"""A picture as plain data, in pixels from the top left. Both renderers draw exactly this.

Marks never change, and a lab draws mostly the same ones in every frame, so the functions that make many are cached.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, Literal, NamedTuple, TypeAlias

from ..basics.network import XY, Node
from ..basics.numbers import Number
from .theme import HEIGHT, TEXT, WIDTH

Key: TypeAlias = tuple[str | int, ...]  # names a part of a picture, such as ("node", 3) or ("cell", 0, 2)
Anchor: TypeAlias = Literal["start", "middle", "end"]


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    @classmethod
    def around(cls, center: XY, width: float, height: float) -> "Box":
        return cls(center[0] - width / 2, center[1] - height / 2, width, height)

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def center(self) -> XY:
        return self.x + self.width / 2, self.y + self.height / 2

    @property
    def corners(self) -> list[XY]:
        return [(self.x, self.y), (self.right, self.y), (self.right, self.bottom), (self.x, self.bottom)]

    def inset(self, margin: float) -> "Box":
        return Box(self.x + margin, self.y + margin, self.width - 2 * margin, self.height - 2 * margin)

    def meets(self, other: "Box") -> bool:
        return self.x < other.right and other.x < self.right and self.y < other.bottom and other.y < self.bottom


@dataclass(frozen=True, kw_only=True)
class Paint:
    fill: str | None = None
    stroke: str | None = None
    width: float = 1.5
    opacity: float = 1
    dashed: bool = False
    behind: bool = False  # painted before everything else
    lit_by: Key | None = None  # if set, the mark shows only while the reader points at that part
    means: str = ""  # its entry in the key, which is made from the marks themselves
    glide: str = ""  # a name under which a lab moves it smoothly from its last place


@dataclass(frozen=True)
class Lines(Paint):
    """Any number of polylines, painted as one, so that a translucent band does not darken where it forks."""

    lines: Sequence[Sequence[XY]]
    closed: bool = False
    blunt: bool = False  # end exactly at the last point, not in a round cap


@dataclass(frozen=True)
class Disc(Paint):
    at: XY
    radius: float


@dataclass(frozen=True)
class Text:
    at: XY  # vertically, the middle of the text
    text: str
    colour: str = "ink"
    size: float = TEXT
    anchor: Anchor = "middle"
    bold: bool = False
    upright: bool = False  # read from bottom to top
    field: Key | None = None  # the quantity and its owner, such as ("radius", "node", 3). A lab may let it be typed.
    glide: str = ""


@dataclass(frozen=True)
class Target:
    """An invisible place to point at. A click sends `key`; pointing lights `key` and `also`."""

    outline: Sequence[XY]
    key: Key
    description: str
    also: tuple[Key, ...] = ()
    focusable: bool = True


class Track(NamedTuple):
    """A stretch along which a handle sets `field`, from `low` at its start to `high` at its end."""

    start: XY
    end: XY
    low: Number
    high: Number
    field: Key


@dataclass(frozen=True)
class Handle:
    """Something to drag, along tracks or within a convex area. It shows only in a lab that can set its quantity."""

    at: XY
    quantity: str
    tracks: Sequence[Track] = ()
    area: Sequence[XY] = ()
    colour: str = "note"
    look: Literal["ring", "plus", "unseen"] = "ring"  # a plus draws a line, and is heard of only when it is let go


@dataclass(frozen=True)
class Watch:
    """An invisible fact, such as a cell's entry. A lab marks its box after a move that changes it."""

    key: Key
    is_on: bool
    box: Box


@dataclass(frozen=True)
class Paper:
    """An invisible note of where a map was drawn, so that a place in the picture can be turned back into a position."""

    box: Box
    margin: float
    room: Box  # where nodes may stand
    bounds: tuple[XY, XY]  # the positions of its top left and bottom right
    positions: tuple[XY, ...]
    spots: Mapping[Node, XY]

    def within(self, spot: XY) -> XY:
        room = self.room
        return min(max(spot[0], room.x), room.right), min(max(spot[1], room.y), room.bottom)

    def position_of(self, spot: XY) -> XY:
        x, y = self.within(spot)
        (left, top), (right, bottom) = self.bounds
        across = (x - self.room.x) / self.room.width
        down = (y - self.room.y) / self.room.height
        return left + across * (right - left), top + down * (bottom - top)


@dataclass(frozen=True)
class Said:
    """An invisible account of what is drawn around `at`, made from the same data, for a reader who cannot see it."""

    at: XY
    text: str


Mark: TypeAlias = Lines | Disc | Text | Target | Handle | Watch | Paper | Said
ALL: Key = ("all",)  # as a selection, or as the owner of a number: every node, row or column at once


def said_of(marks: Iterable[Mark]) -> str:
    return " ".join(mark.text for mark in marks if isinstance(mark, Said) and mark.text)


@dataclass(frozen=True)
class Scene:
    marks: Sequence[Mark] = field(repr=False)
    caption: str  # says what just happened, and begins the picture's text description
    alert: bool = False
    height: float = HEIGHT
    width: float = WIDTH
    result: tuple[str, str] = ("", "")  # what a lab shows in large type, such as ("Cost", "18")
    splits: tuple[float, ...] = ()  # where it may be cut into panels, which stack on a narrow screen

    @property
    def description(self) -> str:
        """The data behind the picture, in words."""
        return said_of(self.marks)

    def layers(self) -> list[Mark]:
        """The marks in painting order. What takes the pointer comes last, so that nothing hides it."""

        def layer(mark: Mark) -> int:
            if isinstance(mark, Paint):
                return -mark.behind
            if isinstance(mark, Handle):
                return 3
            if getattr(mark, "field", None):
                return 2
            return 1 if isinstance(mark, Target) else 0

        return sorted(self.marks, key=layer)


def rectangle(box: Box, fill: str | None = None, stroke: str | None = None, width: float = 1.5, **paint: Any) -> Lines:
    return Lines([box.corners], closed=True, fill=fill, stroke=stroke, width=width, **paint)


@lru_cache(maxsize=1024)
def glow(box: Box, lit_by: Key | None = None, means: str = "") -> Lines:
    """The grey wash on a row or column that is selected, pointed at, or having its turn."""
    return rectangle(box, "line", opacity=0.35, behind=True, lit_by=lit_by, means=means)


def between(start: XY, end: XY, part: float) -> XY:
    return start[0] + (end[0] - start[0]) * part, start[1] + (end[1] - start[1]) * part


def shifted(mark: Mark, dx: float, dy: float) -> Mark:
    """For still pictures, which have no use for tracks and watches."""
    if isinstance(mark, Lines):
        return replace(mark, lines=[[(x + dx, y + dy) for x, y in line] for line in mark.lines])
    return replace(mark, at=(mark.at[0] + dx, mark.at[1] + dy)) if isinstance(mark, Disc | Text) else mark


def reworded(marks: Iterable[Mark], words: Mapping[str, str]) -> list[Mark]:
    """The same marks, with other words in the key."""
    return [replace(m, means=words[m.means]) if isinstance(m, Paint) and m.means in words else m for m in marks]
