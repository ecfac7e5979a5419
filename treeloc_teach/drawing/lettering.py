"""Fitting text into a space, by estimate, since neither renderer can measure it beforehand."""

import textwrap
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from ..basics.network import XY
from ..basics.wording import listing
from .scene import Anchor, Box, Mark, Text
from .theme import SMALL, TEXT

SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


@lru_cache(maxsize=4096)
def text_width(text: str, size: float) -> float:
    """Judged by DejaVu Sans, the widest font that either renderer is likely to use."""

    def ems(letter: str) -> float:
        if letter in "mwMW@%∞≈" or unicodedata.east_asian_width(letter) in "WF":
            return 0.98
        if letter in "iljtfI.,:;'/() ":
            return 0.34
        return 0.72 if letter.isupper() else 0.63

    return size * sum(map(ems, text))


def shortened(text: str, room: float, size: float) -> str:
    if text_width(text, size) <= room + 0.01:
        return text
    text = text[: int(room / size * 3)]
    while text and text_width(text + "…", size) > room:
        text = text[:-1]
    return text + "…"


@lru_cache(maxsize=4096)
def fitted(
    at: XY,
    text: str,
    room: float,
    colour: str = "ink",
    size: float = TEXT,
    anchor: Anchor = "middle",
    bold: bool = False,
    **more: Any,
) -> Text:
    """Text that stays within `room`: first by shrinking as far as is legible, then by losing its end."""
    room /= 1.1 if bold else 1
    size = max(SMALL, min(size, room / max(text_width(text, 1), 0.1)))
    return Text(at, shortened(text, room, size), colour, size, anchor, bold, **more)


def paragraph(box: Box, text: str, colour: str = "ink", size: float = TEXT) -> list[Mark]:
    """Wrapped by the width of its own letters, since a line of digits or capitals is far wider than one of prose."""
    lines = [""]
    for word in (piece for whole in text.split() for piece in textwrap.wrap(whole, int(box.width / size))):
        if lines[-1] and text_width(f"{lines[-1]} {word}", size) > box.width:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".lstrip()
    return [Text((box.x, box.y + (k + 0.5) * size * 1.35), line, colour, size, "start") for k, line in enumerate(lines)]


def sub(letter: str, index: int) -> str:
    """The chapter's name for an entry of a vector: sub("y", 0) is y₁."""
    return letter + str(index + 1).translate(SUBSCRIPTS)


def numbered(noun: str, indices: Iterable[int]) -> str:
    """Rows or columns as a picture counts them: 'row 1', 'columns 2 and 3'."""
    numbers = [index + 1 for index in indices]
    return f"{noun} {numbers[0]}" if len(numbers) == 1 else f"{noun}s {listing(numbers)}"


def index_set(indices: Iterable[int]) -> str:
    return "{" + ", ".join(str(index + 1) for index in sorted(indices)) + "}"
