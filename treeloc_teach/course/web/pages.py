"""The site: a front page, a page for each notebook, and the links between them."""

import hashlib
from collections.abc import Mapping
from html import escape
from pathlib import Path
from urllib.parse import quote

from pygments.formatters import HtmlFormatter

from ... import examples
from ...basics.errors import InputError
from ...drawing.figure_network import network
from ...drawing.theme import css_colours
from ...widgets import front_end
from ..contents import TALKS
from .cells import DOWNLOADS, Chapter, chapter, download_link, figure_html

HERE = Path(__file__).parent
INDEX = "index.html"
COURSE_TITLE = "Locating facilities on a tree"
BLURB = (
    "Where should the clinics go, or the depots, or the fire stations? On a network with no loops, a few simple passes "
    "find the best plan, and a proof that it is the best. This course teaches how, with worked examples, labs "
    "and tasks."
)
CREDIT = (
    "It follows “Covering Problems” by Antoon Kolen and Arie Tamir, in <cite>Discrete Location Theory</cite> "
    "(Wiley, 1990). You do not need the book."
)
STILL = (
    "This is the still edition, in which the labs are pictures. Each chapter links to its notebook, where they "
    "are live."
)
LIVE = (
    "The labs are live, and there is nothing to install. They run in your browser, on Pyodide, NumPy, networkx and "
    "openpyxl, each under its own open licence. Nothing that you type or upload leaves your computer."
)


def website(files: Mapping[str, bytes], runtime: Mapping[str, bytes] | None = None) -> dict[str, bytes]:
    """With a `runtime`, the labs are live. The files come along as they are, since pages link to them."""
    files = {name: content for name, content in files.items() if not name.startswith(TALKS)}  # see talk_pages.py
    chapters = {}
    for name in (name for name in files if name.endswith(".ipynb")):
        try:
            chapters[name.removesuffix(".ipynb") + ".html"] = chapter(name, files[name], runtime is not None)
        except ValueError as error:
            raise InputError(f"{name}: {error}") from None
    scripts = {"live.js": front_end.joined(HERE / "live.js").encode(), "worker.js": (HERE / "worker.js").read_bytes()}
    live = {} if runtime is None else {f"runtime/{name}": file for name, file in {**runtime, **scripts}.items()}
    version = hashlib.sha256(b"".join(live.values())).hexdigest()[:8]  # so that no cache mixes two editions
    pages = {INDEX: _document(COURSE_TITLE, _front_page(chapters, bool(live)), "", "")}
    order = list(chapters)
    for k, (name, page) in enumerate(chapters.items()):
        up = "../" * name.count("/")
        head = f'<script src="{up}runtime/live.js?{version}"></script>'
        links = "".join(
            f'<a rel="{side}" '
            f'href="{up}{quote(order[at])}"><small>{word}</small>{escape(chapters[order[at]].title)}</a>'
            for side, word, at in (("prev", "Previous", k - 1), ("next", "Next", k + 1))
            if 0 <= at < len(order)
        )
        body = f'{page.body}\n<nav class="turn">{links}</nav>'
        pages[name] = _document(page.title, body, _header(name, page), head * bool(live and page.has_labs))
    copies = {DOWNLOADS * name.endswith(".ipynb") + name: content for name, content in files.items()}
    return copies | live | {name: page.encode() for name, page in pages.items()}


def _front_page(chapters: Mapping[str, Chapter], is_live: bool) -> str:
    valley = examples.valley()
    clinics = ["Bay", "Fen"]
    cover = network(valley, "Nine invented villages, and two clinics.", facilities=clinics, trips=True, height=260)
    items = "".join(
        f'<li><a href="{quote(name)}">{escape(page.title)}</a><span>{page.question}</span></li>\n'
        for name, page in chapters.items()
    )
    return (
        f'<h1 class="cover">{COURSE_TITLE}</h1>\n<p>{BLURB}</p>\n{figure_html(cover.for_the_web())}\n'
        f'<p>{CREDIT}</p>\n<p>{LIVE if is_live else STILL}</p>\n<h2>Contents</h2>\n<ol class="contents">\n{items}</ol>'
    )


def _header(name: str, page: Chapter) -> str:
    sections = "".join(f'<li><a href="#{anchor}">{heading}</a></li>' for anchor, heading in page.sections.items())
    notebook = download_link(name.removesuffix(".html") + ".ipynb")
    return (
        f'<header><a href="{"../" * name.count("/")}{INDEX}">Contents</a>'
        f"<details><summary>On this page</summary><ul>{sections}</ul></details>"
        f'<a href="{notebook}" download>Notebook</a></header>'
    )


def _document(title: str, body: str, header: str, scripts: str) -> str:
    """The style is in the page, so that a still page is one file that can be passed round."""
    light, dark = (
        f":root, .tl-lab {{{css_colours(theme)}}}\n" + "\n".join(HtmlFormatter(style=code).get_token_style_defs("pre"))
        for theme, code in (("light", "default"), ("dark", "github-dark"))
    )
    style = (HERE / "pages.css").read_text(encoding="utf-8")
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(title)}</title>
<link rel="icon" href="data:,">
<style>{style}{front_end.style() * bool(scripts)}
@media not (prefers-color-scheme: dark) {{{light}}}
@media (prefers-color-scheme: dark) {{{dark}}}</style>
{scripts}
</head>
<body>
{header}
<main>
{body}
</main>
</body>
</html>
"""
