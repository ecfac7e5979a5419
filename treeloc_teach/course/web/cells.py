"""One saved notebook as the body of a web page."""

import json
import re
from collections.abc import Iterator
from html import escape
from typing import NamedTuple
from urllib.parse import quote

import nbformat
from bs4 import BeautifulSoup
from nbconvert.filters import markdown2html_mistune
from nbformat import NotebookNode
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers.python import PythonLexer

from ...drawing.figure import WEB_FORM
from ...drawing.web import WebPicture, web_scene
from ...labs.bridge import lab_of
from .formulas import Formulas

LINK_TO_NOTEBOOK = re.compile(r"^([^:#?]*)\.ipynb(?=#|$)")
NOTEBOOK_ONLY = re.compile(
    r'<span class="in-notebook">.*?</span>|^- <span class="in-notebook">.*?</span>\n', re.M | re.S
)
LAB_CELL = re.compile(r"((from|import) .*\n)*from treeloc_teach import labs\n\nlabs\.\w+\(.*\)")
DOWNLOADS = "downloads/"  # apart, so that pages can be exported beside a reader's own copies of the notebooks
CHECK = re.compile(r'\n+check\(".*\Z')


class Chapter(NamedTuple):
    title: str
    body: str
    question: str  # what the chapter opens with, in bold
    sections: dict[str, str]  # the HTML of each main heading, by its id
    has_labs: bool


def chapter(name: str, content: bytes, is_live: bool) -> Chapter:
    cells = nbformat.reads(content.decode(), as_version=4).cells
    formulas = Formulas()
    notebook = f'<a href="{download_link(name)}" download>the notebook</a>'
    parts = []
    for k, cell in enumerate(cells):
        if cell.cell_type == "markdown":
            parts.append(_prose(cell.source, formulas))
        elif cell.cell_type == "code" and LAB_CELL.fullmatch(cell.source):
            parts.append(_lab(f"lab-{k}", cell.source, is_live, notebook))
        elif cell.cell_type == "code":
            parts += _code(cell, notebook, is_first=not any(c.cell_type == "code" for c in cells[:k]))
    body = "\n".join(parts)
    headings = re.findall(r'<h([12]) id="(.*?)">(.*?)</h', body)
    title = next((BeautifulSoup(text, "html.parser").text for level, _, text in headings if level == "1"), name)
    question = re.search(r"<strong>([^<]*\?)</strong>", parts[0] if parts else "")
    sections = {anchor: text for level, anchor, text in headings if level == "2"}
    return Chapter(title, body, question[1] if question else "", sections, 'class="lab"' in body)


def download_link(notebook: str) -> str:
    return "../" * notebook.count("/") + quote(DOWNLOADS + notebook)


def _prose(markdown: str, formulas: Formulas) -> str:
    soup = BeautifulSoup(markdown2html_mistune(formulas.lift(NOTEBOOK_ONLY.sub("", markdown))), "html.parser")
    for anchor in soup.select(".anchor-link"):
        anchor.decompose()
    for link in soup.select("a[href]"):
        link["href"] = LINK_TO_NOTEBOOK.sub(r"\1.html", formulas.as_latex(str(link["href"])))
    for image in soup.select("img[alt]"):
        image["alt"] = formulas.as_latex(str(image["alt"]))
    for heading in soup.select("h1, h2, h3, h4, h5, h6"):
        # JupyterLab's rule, so that one link serves both.
        heading["id"] = formulas.as_latex(heading.get_text()).replace(" ", "-")
    return formulas.as_mathml(str(soup))


def _code(cell: NotebookNode, notebook: str, is_first: bool) -> Iterator[str]:
    source, is_task = CHECK.subn("", cell.source)
    listing = highlight(source, PythonLexer(), HtmlFormatter())
    if is_task:
        yield f'{listing}<p class="aside">Try it on paper, or download {notebook}, which checks your answer.</p>'
        return
    if not cell.metadata.get("jupyter", {}).get("source_hidden"):
        yield (
            f'<details class="setup"><summary>Python: setting up</summary>{listing}</details>' if is_first else listing
        )
    yield from map(_output, cell.outputs)


def _output(output: NotebookNode) -> str:
    data = output.get("data", {})
    metadata = output.get("metadata", {})
    if WEB_FORM in metadata:
        return figure_html(metadata[WEB_FORM])
    for kind in ("image/png", "image/jpeg"):
        if kind in data:
            described = metadata.get(kind, {}).get("alt") or "A figure that the code above drew."
            return f'<img class="drawn" alt="{escape(described)}" src="data:{kind};base64,{data[kind]}">'
    if markup := data.get("text/html") or data.get("image/svg+xml"):
        return f'<div class="output">{markup}</div>'
    return f'<pre class="output">{escape(output.get("text") or data.get("text/plain", ""))}</pre>'


def figure_html(picture: WebPicture) -> str:
    panels = "".join(
        f'<div style="--width:{width:g}px">{svg}{f"<p>{escape(words)}</p>" * bool(words)}</div>'
        for width, svg, words in picture["panels"]
    )
    key = "".join(f"<li>{svg}{escape(means)}</li>" for svg, means in picture["key"])
    caption = f'<figcaption><ul class="key">{key}</ul>{escape(picture["caption"])}</figcaption>'
    return f'<figure><div class="panels">{panels}</div>{caption}</figure>'


def _lab(name: str, cell: str, is_live: bool, notebook: str) -> str:
    lab = lab_of(cell)
    status = f'<p class="status" role="status">This lab is a picture here. It is live in {notebook}.</p>'
    arguments = json.dumps([cell, lab.frame()]).replace("<", "\\u003c")  # or a label could end the script
    live = f'<div class="live"></div>{status}<script>startLab(...{arguments})</script>' if is_live else status
    return f'<div class="lab" id="{name}">{figure_html(web_scene(lab.still()))}{live}</div>'
