"""Render a scene as inline SVG. Colours are CSS variables, so the picture follows JupyterLab's theme."""

import re
from bisect import bisect_right
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import lru_cache
from html import escape
from itertools import pairwise
from typing import NamedTuple

from ..basics.network import XY
from .key import captioned
from .lettering import text_width
from .scene import Box, Disc, Handle, Key, Lines, Mark, Paint, Paper, Scene, Target, Text, Watch, rectangle, said_of
from .theme import PALETTE


class Live(NamedTuple):
    """What a lab lets the reader do with its picture."""

    clicks: Collection[str] = ()  # the kinds of target that take a click
    fields: Mapping[Key, tuple[str, str]] = {}  # for each number that can be typed, its name and its exact value


def to_svg(marks: Iterable[Mark], box: Box, description: str = "", live: Live | None = None) -> str:
    """One element on each line, since the browser compares a picture with the one before line by line."""
    role = f'role="group" aria-label="{_escaped(description)}"' if description else 'aria-hidden="true"'
    marks = list(marks)
    elements = [element for mark in marks if (element := _element(mark, live))]
    if said := said_of(marks):
        elements.insert(0, f"<desc>{_escaped(said)}</desc>")
    return "\n".join([f'<svg viewBox="{" ".join(f"{side:g}" for side in box)}" {role}>', *elements, "</svg>"])


def panels(scene: Scene, live: Live | None) -> list[tuple[float, str]]:
    """The width and the SVG of each part of the scene, from the left."""
    parts: list[list[Mark]] = [[] for _ in range(len(scene.splits) + 1)]
    for mark in scene.layers():
        if isinstance(mark, (Lines, Target)):
            points = mark.outline if isinstance(mark, Target) else next(iter(mark.lines), ())
            if points:
                parts[bisect_right(scene.splits, (points[0][0] + points[len(points) // 2][0]) / 2)].append(mark)
        elif not isinstance(mark, Watch | Paper):
            parts[bisect_right(scene.splits, mark.at[0])].append(mark)
    boxes = [Box(left, 0, right - left, scene.height) for left, right in pairwise([0, *scene.splits, scene.width])]
    return [(box.width, to_svg(marks, box, scene.result[0] or "Picture", live)) for marks, box in zip(parts, boxes)]


def _escaped(text: str) -> str:
    return escape(text).replace("\n", "&#10;")


@lru_cache(maxsize=4096)
def key_text(key: Key) -> str:
    return "-".join(map(str, key))


def _element(mark: Mark, live: Live | None) -> str:
    match mark:
        case Lines():
            cap = "butt" if mark.blunt else "round"
            return f'<path d="{_path(mark.lines, mark.closed)}" stroke-linecap="{cap}" {_paint(mark)}/>'
        case Disc():
            return f'<circle cx="{mark.at[0]:.1f}" cy="{mark.at[1]:.1f}" r="{mark.radius:.1f}" {_paint(mark)}/>'
        case Text():
            return _text(mark, live.fields.get(mark.field) if live and mark.field else None)
        case Target() if live:
            lights = " ".join(map(key_text, (mark.key, *mark.also)))
            click = ""
            if mark.key[0] in live.clicks:
                click = f' data-key="{key_text(mark.key)}"'
                if mark.focusable:
                    click += ' role="button" tabindex="-1"'
            return (
                f'<path class="tl-target" d="{_path([mark.outline], True)}" data-lights="{lights}"'
                f"{click}><title>{_escaped(mark.description)}</title></path>"
            )
        case Handle() if live:
            return _handle(mark)
    return ""


def _handle(mark: Handle) -> str:
    x, y = mark.at
    tracks = " ".join(_path([track[:2]], False) for track in mark.tracks)
    area = _path([mark.area], False) if mark.area else ""
    colour = _colour(mark.colour)
    grip = '<circle r="13" fill="transparent"/>'
    paint = f'fill="var(--tl-paper)" stroke="{colour}"'
    shapes = {
        "ring": f'{grip}<circle r="6" {paint} stroke-width="3.5"/>',
        "plus": f'{grip}<circle r="8" {paint} stroke-width="2"/><path d="M-5 0H5M0 -5V5" {paint} stroke-width="2"/>',
        "unseen": '<circle r="17" fill="transparent"/>',
    }
    return (
        f'<g class="tl-handle tl-{mark.look}" data-drag="{mark.quantity}" data-tracks="{tracks}" data-area="{area}" '
        f'transform="translate({x:.1f} {y:.1f})">{shapes[mark.look]}</g>'
    )


@lru_cache(maxsize=4096)
def _text(mark: Text, field: tuple[str, str] | None) -> str:
    x, y = mark.at
    turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if mark.upright else ""
    text = (
        f'<text x="{x:.1f}" y="{y:.1f}" dy=".35em" font-size="{mark.size:.1f}" text-anchor="{mark.anchor}" '
        f'fill="{_colour(mark.colour)}"'
    )
    if mark.bold:
        text += ' font-weight="bold"'
    if mark.glide:
        text += f' data-glide="{mark.glide}"'
    if not (field and mark.field):
        return f"{text}{turn}>{_escaped(mark.text)}</text>"
    width = max(20, text_width(mark.text, mark.size) + 5)
    left = x - {"start": 2, "middle": width / 2, "end": width - 2}[mark.anchor]
    return (
        f'<g class="tl-field" role="button" tabindex="-1" data-field="{key_text(mark.field)}" data-lights='
        f'"{key_text(mark.field[1:])}" data-value="{_escaped(field[1])}" aria-label="{_escaped(field[0])}"{turn}>'
        f'<rect x="{left:.1f}" y="{y - 8:.1f}" width="{width:.1f}" height="16" '
        f'rx="3"/>{text}>{_escaped(mark.text)}</text></g>'
    )


def _path(lines: Sequence[Sequence[XY]], closed: bool) -> str:
    ending = "Z" if closed else ""
    return "".join([_line(tuple(line)) + ending for line in lines])


@lru_cache(maxsize=16_384)  # a lab draws mostly the same lines in every frame, and formatting floats is slow
def _line(points: tuple[XY, ...]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)


def _colour(role: str | None) -> str:
    return f"var(--tl-{role})" if role else "none"


def _paint(mark: Paint) -> str:
    attributes = f'fill="{_colour(mark.fill)}"'
    if mark.stroke:
        attributes += f' stroke="{_colour(mark.stroke)}" stroke-width="{mark.width:g}"'
    if mark.opacity != 1:
        attributes += f' opacity="{mark.opacity}"'
    if mark.dashed:
        attributes += ' stroke-dasharray="4 5"'
    if mark.lit_by:
        attributes += f' data-lit-by="{key_text(mark.lit_by)}"'
    if mark.glide:
        attributes += f' data-glide="{mark.glide}"'
    return attributes


def svg_file(scene: Scene) -> bytes:
    """A file that stands alone, in the light theme."""
    scene = captioned(scene)
    marks = [mark for mark in scene.layers() if not getattr(mark, "lit_by", None)]
    svg = to_svg([rectangle(box := Box(0, 0, scene.width, scene.height), "paper"), *marks], box, scene.caption)
    svg = re.sub(r"var\(--tl-(\w+)\)", lambda found: PALETTE[found[1]].light, svg)
    return svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg" font-family="sans-serif"', 1).encode()
