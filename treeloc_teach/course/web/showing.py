"""What a cell prints and displays in the reader's browser, as HTML."""

import io
from html import escape

from ...basics.results import Result
from ...basics.verdict import Verdict
from ...drawing.figure import Figure, Table
from ...drawing.pictures import scene_of
from ...drawing.web import web_scene
from ...widgets.displayed import Displayed
from .pictures import figure_html

MOST_LETTERS = 20_000


class Output(io.TextIOBase):
    """Stands in for the standard output, and keeps text and pictures in their order."""

    def __init__(self) -> None:
        self.text = ""  # all that was printed
        self._parts: list[str] = []
        self._shown = 0  # how much of the text is in the parts

    def write(self, text: str) -> int:
        if len(self.text) < MOST_LETTERS:
            self.text += text
            if len(self.text) >= MOST_LETTERS:
                self.text = self.text[:MOST_LETTERS] + "\n… and more, which is left out."
        return len(text)

    def display(self, *things: object) -> None:
        for thing in things:
            if isinstance(thing, Table):
                self._add(f'<div class="output scrolls">{thing._repr_mimebundle_()[0]["text/html"]}</div>')
            elif isinstance(thing, Figure):
                self._add(figure_html(thing.for_the_web()))
            elif isinstance(thing, Displayed):
                self._add(figure_html(web_scene(thing.still())))
                self.write("A lab that you make yourself is a picture here. It is live in a notebook.\n")
            elif isinstance(thing, Result) and scene_of.dispatch(type(thing)) is not scene_of.dispatch(object):
                self._add(figure_html(web_scene(scene_of(thing))))
            else:
                self.write(f"{thing!r}\n")
                if isinstance(thing, Verdict) and isinstance(thing.subject, Figure):
                    self.display(thing.subject)

    def html(self) -> str:
        self._add("")
        return "".join(self._parts)

    def _add(self, html: str) -> None:
        if printed := self.text[self._shown :].rstrip("\n"):
            self._parts.append(f'<pre class="output">{escape(printed)}</pre>')
        self._shown = len(self.text)
        self._parts.append(html)
