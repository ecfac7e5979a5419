"""How a node looks in each role. Roles differ in shape as well as in colour."""

from functools import lru_cache
from typing import Any, Literal, NamedTuple

from ..basics.network import XY
from .scene import Box, Disc, Lines, Mark, rectangle


class Look(NamedTuple):
    shape: Literal["circle", "square", "diamond", "house"]
    fill: str
    stroke: str
    text: str = "ink"
    dashed: bool = False
    means: str = ""

    @property
    def is_facility(self) -> bool:
        return self.shape in ("square", "house")

    def meaning(self, means: str) -> "Look":
        return self._replace(means=means)


PLAIN = Look("circle", "paper", "muted")
OPEN = Look("square", "open", "open", "paper", means="open")
EXISTING = Look("house", "ink", "ink", "paper", means="stands already")
CLOSED = Look("square", "paper", "line", means="closed")
COVERED = Look("circle", "soft", "open", means="served")
UNSERVED = Look("diamond", "paper", "alert", "alert", means="unserved")
IDLE = Look("circle", "faint", "line", "muted", means="not a client")
WITNESS = Look("circle", "good", "good", "paper", means="witness")
MARKED = Look("circle", "ink", "ink", "paper")

CORNERS = {
    "square": [(-0.95, -0.95), (0.95, -0.95), (0.95, 0.95), (-0.95, 0.95)],
    "diamond": [(-1.3, 0), (0, -1.3), (1.3, 0), (0, 1.3)],
    "house": [(-0.95, -0.5), (0, -1.35), (0.95, -0.5), (0.95, 0.95), (-0.95, 0.95)],
}


@lru_cache(maxsize=4096)
def glyph(at: XY, size: float, look: Look, glide: str = "") -> Mark:
    """A shape about `size` from its middle to its edge."""
    paint: dict[str, Any] = {"fill": look.fill, "stroke": look.stroke, "dashed": look.dashed, "means": look.means}
    if look.shape == "circle":
        return Disc(at, size, width=min(2, size / 3), glide=glide, **paint)
    x, y = at
    outline = [(x + size * dx, y + size * dy) for dx, dy in CORNERS[look.shape]]
    return Lines([outline], closed=True, width=min(2, size / 3), glide=glide, **paint)


def partly_open(at: XY, side: float, part: float) -> list[Mark]:
    box = Box.around(at, side, side)
    return [
        rectangle(box, "paper", "open", 2, means="filled as far as it is open"),
        rectangle(Box(box.x, box.bottom - side * part, side, side * part), "open"),
    ]
