"""From where the reader holds a handle to the number that it sets."""

import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise

from ..basics.network import XY
from ..basics.numbers import Extended, Number, int_if_whole, known_finite
from ..drawing.scene import Handle, Key, Scene, Track, between


def grabbed_handle(scene: Scene, quantity: str, at: XY) -> Handle | None:
    handles = [mark for mark in scene.marks if isinstance(mark, Handle) and mark.quantity == quantity]
    return min(handles, key=lambda handle: math.dist(handle.at, at), default=None)


def dragged_to(handle: Handle, point: XY, stops: Sequence[Extended]) -> tuple[Key, Number]:
    """The field and the value at the nearest place on the handle's tracks, snapped to the slider's steps or an end."""

    def distance_to(track: Track) -> float:
        return math.dist(point, between(track.start, track.end, _part_along(track, point)))

    track = min(handle.tracks, key=distance_to)
    value = track.low + (track.high - track.low) * Fraction(_part_along(track, point))
    step = min((known_finite(high) - known_finite(low) for low, high in pairwise(stops) if high != math.inf), default=1)
    snaps = (track.low, track.high, round(value / step) * step)
    nearest = min(snaps, key=lambda snap: abs(snap - value))
    return track.field, int_if_whole(max(nearest, known_finite(stops[0])))


def _part_along(track: Track, point: XY) -> float:
    """How far along the track its nearest place to the point is, from 0 to 1."""
    start, end, at = (complex(*xy) for xy in (track.start, track.end, point))
    projection = ((at - start) / ((end - start) or 1)).real
    return min(1, max(0, projection))
