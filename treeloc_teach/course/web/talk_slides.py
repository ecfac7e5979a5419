"""A talk's notebook as slides for reveal.js. Jupyter's slide types say where each slide and each reveal begins."""

import ast
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from html import escape

import nbformat
from bs4 import BeautifulSoup
from nbformat import NotebookNode

from treeloc_teach_saving import LAB_MARK

from ...basics.errors import InputError
from ...drawing.figure import WEB_FORM
from ...drawing.web import WebPicture
from ..lessons import Output, lesson_figure, tagged_output
from .cells import LAB_CELL, _lab, _prose
from .formulas import Formulas


@dataclass
class Slide:
    """The pictures stay together, so that talk_layout.js can put the words either around them or beside them."""

    title: str = ""
    before: list[str] = field(default_factory=list)
    pictures: list[str] = field(default_factory=list)
    after: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    reveals: int = 0

    def add_words(self, html: str) -> None:
        if html.strip():
            place = self.after if self.pictures else self.before
            place.append(self._revealed(html))

    def add_picture(self, html: str) -> None:
        self.pictures.append(self._revealed(html))

    def _revealed(self, html: str) -> str:
        if not self.reveals:
            return f"<div>{html}</div>"
        return f'<div class="fragment" data-fragment-index="{self.reveals}">{html}</div>'

    def html(self) -> str:
        parts = {"before": self.before, "pictures": self.pictures, "after": self.after}
        room = "".join(f'<div class="{name}">{"".join(blocks)}</div>' for name, blocks in parts.items() if blocks)
        notes = f'<aside class="notes">{"".join(self.notes)}</aside>'
        return f'<section>{self.title}<div class="room">{room}</div>{notes}</section>'


def slides_of(name: str, files: Mapping[str, bytes]) -> list[Slide]:
    """`files` is the whole course, since a talk shows its lessons' figures."""
    try:
        cells = nbformat.reads(files[name].decode(), as_version=4).cells
    except (ValueError, AttributeError, nbformat.ValidationError):
        raise InputError(f"{name} is not a notebook. Restore it, or move it away.") from None
    slides: list[Slide] = []
    for k, cell in enumerate(cells):
        kind = cell.metadata.get("slideshow", {}).get("slide_type")
        if kind == "skip" or cell.cell_type == "raw":
            continue
        if kind in ("slide", "subslide") or not slides:
            slides.append(Slide())
        if kind == "fragment":
            slides[-1].reveals += 1
        try:
            if kind == "notes":
                slides[-1].notes.append(_notes(cell))
            elif cell.cell_type == "markdown":
                _add_prose(slides[-1], cell)
            else:
                for picture in _pictures(cell, f"lab-{k}", files):
                    slides[-1].add_picture(picture)
        except InputError as error:
            raise InputError(f"{name}, cell {k + 1}: {error}") from None
    return slides


def _markdown(cell: NotebookNode) -> BeautifulSoup:
    soup = BeautifulSoup(_prose(cell.source, Formulas()), "html.parser")
    for name, forms in cell.get("attachments", {}).items():
        kind, content = next(iter(forms.items()))
        for image in soup.find_all("img", src=f"attachment:{name}"):
            image["src"] = f"data:{kind};base64,{content}"
    return soup


def _notes(cell: NotebookNode) -> str:
    if cell.cell_type == "markdown":
        return str(_markdown(cell))
    return f"<pre>{escape(cell.source)}</pre>"


def _add_prose(slide: Slide, cell: NotebookNode) -> None:
    soup = _markdown(cell)
    heading = soup.select_one("h1, h2, h3")
    if heading and not (slide.title or slide.reveals):
        del heading["id"]  # the address's fragment is the slide's number
        slide.title = str(heading.extract())
    images = [image.extract() for image in soup.select("p > img:only-child")]
    for paragraph in soup.select("p"):
        if not paragraph.contents:
            paragraph.decompose()
    slide.add_words(str(soup))
    for image in images:
        slide.add_picture(str(image))


def _pictures(cell: NotebookNode, name: str, files: Mapping[str, bytes]) -> Iterator[str]:
    if LAB_CELL.fullmatch(cell.source) or any(LAB_MARK in output.get("metadata", {}) for output in cell.outputs):
        yield _live_lab(name, cell.source)
    elif borrowed := _borrowed_figure(cell.source):
        yield _output(tagged_output(files, *borrowed))  # and not the talk's own copy, which may be older
    elif cell.execution_count is None and cell.source.strip():
        raise InputError("This cell has not been run. Run all the talk's cells, and save it.")
    else:
        yield from (_output(output) for output in cell.outputs if output.get("name") != "stderr")


def _live_lab(name: str, source: str) -> str:
    try:
        return _lab(name, source, True, "the notebook")
    except Exception as error:  # it is a lecturer's own code
        raise InputError(f"A lab's cell must run by itself, imports included. This one gave {error!r}.") from None


def _borrowed_figure(source: str) -> tuple[int | str, str] | None:
    """The arguments, if the cell ends in a call of `lesson_figure` with plain values."""
    try:
        statements = ast.parse(source).body
    except SyntaxError:  # such as IPython's own commands
        return None
    match statements[-1:]:
        case [ast.Expr(ast.Call(ast.Name(call), [ast.Constant(int() | str() as chapter), ast.Constant(str(name))]))]:
            if call == lesson_figure.__name__:
                return chapter, name
    return None


def _output(output: Output) -> str:
    if output["output_type"] == "error":
        raise InputError(f"This cell gave {output['ename']}. Mend it, run it, and save the talk.")
    data = output.get("data", {})
    metadata = output.get("metadata", {})
    if WEB_FORM in metadata:
        return _figure(metadata[WEB_FORM])
    for kind in ("image/png", "image/jpeg"):
        if kind in data:
            described = metadata.get(kind, {}).get("alt") or "A figure."
            return f'<img alt="{escape(described)}" src="data:{kind};base64,{data[kind]}">'
    if markup := data.get("text/html") or data.get("image/svg+xml"):
        soup = BeautifulSoup(markup, "html.parser")
        for caption in soup.select("p:has(+ table)"):
            caption.decompose()
        return f'<div class="output">{soup}</div>'
    return f'<pre class="output">{escape(output.get("text") or data.get("text/plain", ""))}</pre>'


def _figure(picture: WebPicture) -> str:
    """Without its caption, which could give away an answer. The panels of a strip keep theirs."""
    panels = "".join(
        f'<div style="--width:{width:g}">{svg}<p>{escape(words)}</p></div>' for width, svg, words in picture["panels"]
    )
    key = "".join(f"<li>{svg}{escape(means)}</li>" for svg, means in picture["key"])
    return f'<figure><div class="strip">{panels}</div><ul class="legend">{key}</ul></figure>'
