"""The front page: what the course is, where to start, and its contents."""

from collections.abc import Collection, Mapping
from html import escape
from urllib.parse import quote

from ... import examples
from ...drawing.figure_network import network
from .cells import DOWNLOADS, Chapter, in_script
from .pictures import figure_html
from .wheel import wheel_name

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
    "This is the still edition, in which the labs are pictures. They are live, and the tasks are checked, "
    '<a href="#notebooks">in the notebooks</a>.'
)
LIVE = (
    "In the chapters you handle the labs, and write code that is checked in the page. There is nothing to install, "
    "and nothing that you type or upload leaves your computer."
)
WORK = """<h2 id="your-work">Your work</h2>
<p>Your code, your edits to the labs and your finished practice are kept in this browser, and nowhere else.
Download them to have a copy, or to carry on in another browser.</p>
<div class="work"></div>"""
LICENCES = (
    '<p class="aside">This site runs on Pyodide, NumPy, networkx, openpyxl, CodeMirror and MiniSearch, and is set in '
    'STIX Two. Each has <a href="runtime/licences.txt">its own open licence</a>.</p>'
)


def front_page(chapters: Mapping[str, Chapter], extras: Mapping[str, str], is_live: bool) -> str:
    """`extras` are further links for the contents: the title of each, by its address."""
    clinics = ["Bay", "Fen"]
    caption = "Nine invented villages, and two clinics."
    cover = network(examples.valley(), caption, facilities=clinics, trips=True, height=230)
    first = quote(next(iter(chapters), ""))
    links = " ".join(f'<a href="{address}">{title}</a>' for address, title in extras.items())
    parts = [
        f'<h1 class="cover">{COURSE_TITLE}</h1>\n<p class="blurb">{BLURB}</p>',
        f'<p class="start"><a class="button" href="{first}">Start here</a></p>',
        '<p class="readiness" role="status"></p>' if is_live else "",
        figure_html(cover.for_the_web()),
        f"<p>{LIVE if is_live else STILL} {CREDIT}</p>",
        f'<h2 id="contents">Contents</h2>\n<ol class="contents">\n{_contents(chapters)}</ol>',
        f'<p class="extras">{links}</p>',
        WORK if is_live else "",
        _notebooks(is_live),
        LICENCES if is_live else "",
    ]
    if is_live:
        parts.append(f"<script>startFrontPage({in_script(_things_to_do(chapters.values()))})</script>")
    return "\n".join(parts)


def _contents(chapters: Mapping[str, Chapter]) -> str:
    items: list[str] = []
    for name, page in chapters.items():
        question = page.question if items else "Start here: a first lab, the five problems, and how to use the course."
        items.append(f'<li><a href="{quote(name)}">{escape(page.title)}</a><span>{question}</span></li>\n')
    return "".join(items)


def _things_to_do(chapters: Collection[Chapter]) -> list[dict[str, list[str]]]:
    return [{"tasks": [code.task for code in page.code if code.task], "practice": page.practice} for page in chapters]


def _notebooks(is_live: bool) -> str:
    why = " Only the few cells that use the general solver HiGHS, or matplotlib, need them." if is_live else ""
    return f"""<h2 id="notebooks">The notebooks</h2>
<p>Each chapter is also a Jupyter notebook.{why} With Python 3.11 or later,
<a href="{DOWNLOADS}{wheel_name()}" download>download the course’s package</a>, and run this in its folder:</p>
<div class="highlight"><pre>pip install {wheel_name()}
treeloc-teach start</pre></div>
<p>That opens JupyterLab in a new folder, <code>treeloc-course</code>. A notebook that you download from a chapter’s
outline runs there too.</p>"""
