"""What stands round a page's text: its head and style, its header and outline, and the way to the next page."""

from collections.abc import Sequence
from html import escape
from pathlib import Path
from urllib.parse import quote

from bs4 import BeautifulSoup, Tag

from ...drawing.theme import css_colours
from ...widgets import front_end

HERE = Path(__file__).parent
INDEX = "index.html"
FONTS = [  # the family, the weight, the style and the file of each
    ("Book", 400, "normal", "stix-two-text-latin-400-normal.woff2"),
    ("Book", 400, "italic", "stix-two-text-latin-400-italic.woff2"),
    ("Book", 700, "normal", "stix-two-text-latin-700-normal.woff2"),
    ("Book", 700, "italic", "stix-two-text-latin-700-italic.woff2"),
    ("Book Math", 400, "normal", "stix-two-math-latin-400-normal.woff2"),
]


def document(name: str, title: str, body: str, header: str, version: str | None) -> str:
    """With no `version` of the runtime, the page is still. The style is inside, so that it is then a single file."""
    up = "../" * name.count("/")
    sheets = ["pages.css", "site.css"]
    style = _colours()
    script = ""
    if version:
        sheets.append("live.css")
        style = front_end.style() + style + _font_faces(f"{up}runtime/")
        script = f'<script src="{up}runtime/site.js?{version}"></script>'
    style += "".join((HERE / sheet).read_text(encoding="utf-8") for sheet in sheets)
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(title)}</title>
<link rel="icon" href="data:,">
<style>{style}</style>
{script}
</head>
<body>
<a class="skip" href="#text">Skip to the text</a>
{header}
<main id="text">
{body}
</main>
</body>
</html>
"""


def _colours() -> str:
    """The reader's choice of theme, or else the system's. Paper is always light."""
    dark = css_colours("dark") + "color-scheme:dark;"
    return (
        f":root, :root .tl-lab {{{css_colours('light')}color-scheme:light;}}\n"
        f"@media screen {{[data-theme=dark]:root, [data-theme=dark] .tl-lab {{{dark}}}}}\n"
        "@media screen and (prefers-color-scheme: dark) {"
        f":root:not([data-theme]), :root:not([data-theme]) .tl-lab {{{dark}}}}}\n"
    )


def _font_faces(folder: str) -> str:
    return "".join(
        f'@font-face {{font-family:"{family}";font-weight:{weight};font-style:{style};font-display:swap;'
        f'src:url("{folder}{file}")}}\n'
        for family, weight, style, file in FONTS
    )


def header(name: str, title: str, page: BeautifulSoup, download: str) -> str:
    """`download` is the link to the page's source. The outline is a menu on a narrow screen, and a margin on a wide."""
    return (
        f'<header><a href="{"../" * name.count("/")}{INDEX}">Contents</a><span class="where">{escape(title)}</span>'
        '<button type="button" class="outline-button" popovertarget="outline">On this page</button>'
        f'<nav id="outline" aria-label="On this page" popover><a href="#text" class="top">{escape(title)}</a>'
        f'{_outline(page)}<p class="source">{download}</p></nav></header>'
    )


def _outline(page: BeautifulSoup) -> str:
    items = []
    for heading in page.select("h2[id], h3[id]"):
        words = "".join(map(str, heading.contents))
        items.append(f'<li class="{heading.name}"><a href="#{quote(str(heading["id"]))}">{words}</a></li>')
    return f"<ul>{''.join(items)}</ul>"


def finish(page: BeautifulSoup) -> None:
    """Make each heading a link to itself, and let a keyboard reach whatever may scroll sideways."""
    for heading in page.select("h2[id], h3[id]"):
        if not heading.a:
            link = Tag(name="a", attrs={"class": "self", "href": f"#{quote(str(heading['id']))}"})
            link.extend(list(heading.contents))
            heading.append(link)
    for table in page.find_all("table"):
        table.wrap(Tag(name="div", attrs={"class": "scrolls table"}))
    for cell in page.find_all("th"):
        if not cell.text.strip():
            cell.name = "td"
    for region in page.select(".scrolls"):
        region["tabindex"] = "0"  # a live page takes this back wherever all fits


def turn(name: str, order: Sequence[tuple[str, str]]) -> str:
    """The links to the pages before and after. `order` has each page's name and title."""
    place = [other for other, _ in order].index(name)
    links = []
    for side, at, pattern in (("prev", place - 1, "← {}"), ("next", place + 1, "{} →")):
        if 0 <= at < len(order):
            other, title = order[at]
            address = "../" * name.count("/") + quote(other)
            links.append(f'<a rel="{side}" href="{address}">{pattern.format(escape(title))}</a>')
    return f'<nav class="turn" aria-label="Before and after">{"".join(links)}</nav>'
