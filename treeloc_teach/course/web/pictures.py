"""A picture as HTML. The Python in the reader's browser uses this too, so it imports nothing heavy."""

import re
from html import escape

from ...drawing.web import WebPicture

DESCRIPTION = re.compile(r"<desc>(.*?)</desc>", re.S)
LOOSE_LABEL = re.compile(r"<text(?=[^>]*>[^ <]*</text>)")  # one word or number. A phrase may say something more.


def figure_html(picture: WebPicture) -> str:
    panels = "".join(_panel(*panel) for panel in picture["panels"])
    key = "".join(f"<li>{svg}{escape(means)}</li>" for svg, means in picture["key"])
    caption = f"<figcaption>{_caption(picture['caption'])}</figcaption>"
    return f'<figure><div class="panels">{panels}</div><ul class="key">{key}</ul>{caption}</figure>'


def _panel(width: float, svg: str, words: str) -> str:
    """A screen reader gets the description as text that it can move through, in place of the picture's loose labels."""
    below = f"<p>{_caption(words)}</p>" if words else ""
    if description := DESCRIPTION.search(svg):
        svg = LOOSE_LABEL.sub('<text aria-hidden="true"', DESCRIPTION.sub("", svg))
        below += f'<p class="tl-spoken">{description[1]}</p>'
    return f'<div class="scrolls" style="--width:{width:g}px">{svg}{below}</div>'


def _caption(text: str) -> str:
    return escape(curled(text).replace(" = ", "\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}"))


def curled(text: str) -> str:
    """With a printer's quotation marks and apostrophes."""
    text = re.sub(r'(?<![^\s(])"(?=\S)([^"]*)"', r"“\1”", text)
    text = re.sub(r"(?<![^\s(])'(?=\S)([^']*)'(?!\w)", r"‘\1’", text)
    return text.replace("'", "’")
