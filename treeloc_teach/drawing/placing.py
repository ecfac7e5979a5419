"""Finding a free spot for each label near a network. A label with no free spot is left out, so none collide."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from ..basics.network import XY
from .scene import Box, between


class Request(NamedTuple):
    """A label of this width beside the arc from `start` to `end`, or beside a node if the two are equal."""

    start: XY
    end: XY
    width: float
    height: float = 15


@lru_cache(maxsize=256)
def place(
    requests: tuple[Request, ...],
    nodes: tuple[XY, ...],
    points: tuple[XY, ...],
    size: float,
    arcs: tuple[tuple[XY, XY], ...],
    frame: Box,
) -> tuple[XY | None, ...]:
    """The middle of each label, first come first served. A spot that no arc crosses is preferred."""
    taken = [Box.around(node, 2 * size, 2 * size) for node in nodes] + [Box.around(p, size, size) for p in points]
    spots: list[XY | None] = []
    for request in requests:
        boxes = (Box.around(spot, request.width, request.height) for spot in _candidates(request, size))
        best = None
        for box in boxes:
            if _inside(box, frame) and not any(map(box.meets, taken)):
                if not _crossed(box.inset(-3), arcs):
                    best = box
                    break
                best = best or box
        spots.append(best.center if best else None)
        taken += [best.inset(-1)] if best else []
    return tuple(spots)


def beside_boxes(
    boxes: Sequence[Box], sizes: Sequence[XY], obstacles: Sequence[Box], arcs: Sequence[tuple[XY, XY]], frame: Box
) -> list[Box | None]:
    """A label of each size, right up against its own box, so that there is no doubt whose it is."""
    taken = list(obstacles)
    labels: list[Box | None] = []
    for box, (width, height) in zip(boxes, sizes):
        x, y = box.center
        across = (box.width + width) / 2
        down = (box.height + height) / 2
        spots = [(x + side * across, y + dy) for dy in (0, -10, 10, -20, 20, -30, 30) for side in (1, -1)]
        spots += [(x + dx, y + side * down) for dx in (0, 20, -20, 35, -35) for side in (1, -1)]
        free = [Box.around(spot, width, height) for spot in spots]
        free = [label for label in free if _inside(label, frame) and not any(map(label.inset(0.5).meets, taken))]
        best = min(free, key=lambda label: _crossed(label.inset(2), arcs), default=None)
        labels.append(best)
        taken += [best] if best else []
    return labels


def _candidates(request: Request, size: float) -> Iterator[XY]:
    def beside(point: XY, angle: float, clearance: float) -> XY:
        dx = math.cos(angle)
        dy = math.sin(angle)
        away = clearance + _to_edge(request, dx, dy, start == end)
        return point[0] + dx * away, point[1] + dy * away

    start = request.start
    end = request.end
    if start == end:
        for degrees in (-90, 90, 0, 180, -45, -135, 45, 135):
            yield beside(start, math.radians(degrees), size * 1.3 + 3)
        for extra, degrees in product((1, 9) if size >= 9 else (3, 9, 20, 34), range(0, 360, 15)):
            yield beside(start, math.radians(degrees), size * 1.3 + extra)
    else:
        upwards = math.atan2(end[1] - start[1], end[0] - start[0]) % math.pi - math.pi
        upwards = upwards + math.pi / 2 if upwards < -math.pi / 2 else upwards - math.pi / 2
        for part, clearance in (
            (0.5, 0.65),
            (0.38, 0.65),
            (0.62, 0.65),
            (0.5, 0.3),
            (0.5, 1.2),
            (0.28, 0.5),
            (0.72, 0.5),
        ):
            for angle in (upwards, upwards + math.pi):
                yield beside(between(start, end, part), angle, clearance * size)


def _to_edge(request: Request, dx: float, dy: float, at_node: bool) -> float:
    """How far the label's middle must stand off. A corner may come nearer to a node than to a line."""
    across = abs(dx) * request.width / 2 + abs(dy) * request.height / 2
    straight = min(request.width / 2 / (abs(dx) or 1e-9), request.height / 2 / (abs(dy) or 1e-9))
    return (across + straight) / 2 if at_node else across


def _inside(box: Box, frame: Box) -> bool:
    return frame.x <= box.x and box.right <= frame.right and frame.y <= box.y and box.bottom <= frame.bottom


def _crossed(box: Box, arcs: Sequence[tuple[XY, XY]]) -> bool:
    for (x1, y1), (x2, y2) in arcs:
        if box.meets(Box(min(x1, x2), min(y1, y2), abs(x2 - x1), abs(y2 - y1))):
            sides = {(x2 - x1) * (y - y1) > (y2 - y1) * (x - x1) for x, y in box.corners}
            if len(sides) == 2:
                return True
    return False
