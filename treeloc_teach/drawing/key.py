"""A picture's key. Each entry is a small copy of a mark that is on screen, so the two can never disagree."""

import math
from collections.abc import Iterable
from dataclasses import replace

from .lettering import paragraph, shortened, text_width
from .scene import Box, Disc, Lines, Mark, Scene, Text, Watch, rectangle, shifted
from .theme import SMALL, TEXT

SWATCH = Box(0, 0, 20, 16)


def key_of(marks: Iterable[Mark]) -> dict[str, Mark]:
    """For each meaning, a mark that fits the `SWATCH`. Meanings that share a look share an entry."""
    firsts: dict[str, Lines | Disc] = {}
    for mark in marks:
        if (
            isinstance(mark, (Lines, Disc))
            and mark.means
            and not mark.lit_by
            and (isinstance(mark, Disc) or mark.lines)
        ):
            firsts.setdefault(mark.means, mark)
    alike: dict[object, list[str]] = {}
    for means, mark in firsts.items():
        alike.setdefault(look_of(_small(mark)), []).append(means)
    return {", or ".join(meanings): _small(firsts[meanings[0]]) for meanings in alike.values()}


def look_of(swatch: Mark) -> object:
    """What the eye can tell apart at that size."""
    assert isinstance(swatch, Lines | Disc)
    outline = [(round(x), round(y)) for x, y in swatch.lines[0]] if isinstance(swatch, Lines) else []
    rim = swatch.stroke if swatch.stroke not in ("paper", swatch.fill) else None
    return tuple(outline), swatch.fill, rim, swatch.dashed, swatch.width >= 8, swatch.opacity < 0.6


def _small(mark: Lines | Disc) -> Mark:
    if isinstance(mark, Disc):
        return replace(mark, at=SWATCH.center, radius=6.5, width=min(2.5, mark.width), glide="")
    if not mark.closed:
        return replace(mark, lines=[[(1, 8), (19, 8)]], width=min(10, mark.width), blunt=True, glide="")
    corners = mark.lines[0]
    xs = [x for x, _ in corners]
    ys = [y for _, y in corners]
    width = max(xs) - min(xs)
    height = max(ys) - min(ys)
    is_glyph = len(corners) <= 5 and width > 0 and 0.8 < height / width < 1.25
    box = Box.around(SWATCH.center, 13, 13)
    if is_glyph:  # it keeps its shape
        corners = [(box.x + 13 * (x - min(xs)) / width, box.y + 13 * (y - min(ys)) / height) for x, y in corners]
    else:
        corners = box.corners
    return replace(mark, lines=[corners], width=min(2, mark.width), behind=False, glide="")


def key_marks(scene: Scene) -> tuple[list[Mark], float]:
    """The key in lines under a still picture, and where it ends."""
    marks = list[Mark]()
    x = math.inf
    y = scene.height - 15
    for means, swatch in key_of(scene.marks).items():
        text = shortened(means, scene.width - 40, SMALL)
        width = SWATCH.width + 16 + text_width(text, SMALL)
        if x + width - 12 > scene.width:
            x = 6
            y = y + 19
        marks += [shifted(swatch, x, y), Text((x + SWATCH.width + 3, y + 8), text, "muted", SMALL, "start")]
        x += width
    return marks, y + 19


def change_marks(before: Scene, after: Scene) -> list[Mark]:
    """Mark the cells that flipped and the sites that opened or closed."""
    was = {mark.key: mark.is_on for mark in before.marks if isinstance(mark, Watch)}
    marks: list[Mark] = []
    for watch in (mark for mark in after.marks if isinstance(mark, Watch)):
        box = watch.box
        is_cell = watch.key[0] == "cell"
        if watch.is_on == was.get(watch.key, watch.is_on and is_cell):
            continue
        if is_cell:
            marks.append(rectangle(box.inset(1.5), stroke="changed", width=2.5, means="just flipped"))
            marks += [] if watch.is_on else [Text(box.center, "0", "changed", SMALL, bold=True)]
        else:
            corner = (box.right, box.y)
            sign = "+" if watch.is_on else "−"
            means = f"{sign} just {'opened' if watch.is_on else 'closed'}"
            marks += [
                Disc(corner, 8, fill="changed", stroke="paper", means=means),
                Text(corner, sign, "paper", bold=True),
            ]
    return marks


def unwatched(marks: Iterable[Mark]) -> list[Mark]:
    """For a picture in which the same place may stand for something else after a move, so that nothing has flipped."""
    return [mark for mark in marks if not isinstance(mark, Watch)]


def captioned(scene: Scene) -> Scene:
    """The scene with its key and its caption under it."""
    key, bottom = key_marks(scene)
    lines = paragraph(Box(8, bottom + 2, scene.width - 16, 0), scene.caption, "alert" if scene.alert else "ink")
    return replace(scene, marks=[*scene.marks, *key, *lines], height=bottom + 8 + len(lines) * TEXT * 1.35)
