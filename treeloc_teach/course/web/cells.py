"""One saved notebook as the body of a web page."""

import json
import re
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
from ...drawing.web import web_scene
from ...labs.bridge import lab_of
from .formulas import Formulas
from .pictures import curled
from .pictures import figure_html as figure_html

LINK_TO_NOTEBOOK = re.compile(r"^([^:#?]*)\.ipynb(?=#|$)")
LINK_TO_SOURCE = re.compile(r"^((?:\.\./)*plain/\w+)\.py(?=#|$)")
NOTEBOOK_ONLY = re.compile(
    r'<span class="in-notebook">.*?</span>|^- <span class="in-notebook">.*?</span>\n', re.M | re.S
)
LAB_CELL = re.compile(r"((from|import) .*\n)*from treeloc_teach import labs\n\nlabs\.\w+\(.*\)")
DOWNLOADS = "downloads/"  # apart, so that pages can be exported beside a reader's own copies of the notebooks
CHECK = re.compile(r'\n+(?P<call>check\("(?P<task>[^"]+)".*)\s*\Z')
SOLUTION = re.compile(r"<summary>Solution</summary>.*?```python\n(.*?)```", re.S)
NEEDS = {"HiGHS": re.compile(r'scipy|linprog\(|milp\(|method="milp"'), "matplotlib": re.compile(r"plt\.|tl\.draw\(")}


class Code(NamedTuple):
    """A cell that the page can run, or must run before a later one."""

    id: str
    source: str  # of a task, without its check
    task: str = ""
    check: str = ""


class Chapter(NamedTuple):
    title: str
    body: str
    question: str  # what the chapter opens with, in bold
    has_labs: bool
    code: list[Code]
    practice: list[str]  # the call of each practice problem


def chapter(name: str, content: bytes, is_live: bool) -> Chapter:
    cells = nbformat.reads(content.decode(), as_version=4).cells
    formulas = Formulas(wraps=True)
    notebook = f'<a href="{download_link(name)}" download>the notebook</a>'
    jupyter = f'<a href="{"../" * name.count("/")}index.html#notebooks">How to run the notebooks</a>'
    parts = []
    code: list[Code] = []
    labs: list[str] = []
    for k, cell in enumerate(cells):
        if cell.cell_type == "markdown":
            parts.append(_prose(cell.source, formulas))
        elif cell.cell_type == "code" and LAB_CELL.fullmatch(cell.source):
            call = cell.source.splitlines()[-1]
            parts.append(_lab(_lab_name(call, labs), cell.source, is_live, notebook))
            labs.append(call)
        elif cell.cell_type == "code":
            code.append(_code_of(cell, k))
            following = "".join(later.source for later in cells[k + 1 : k + 2])
            is_setup = len(code) == 1 and not labs
            aside = _aside(code[-1], following, is_live, is_setup).format(notebook=notebook, jupyter=jupyter)
            parts.append(_cell(cell, code[-1], aside, is_setup))
    body = "\n".join(parts)
    heading = re.search(r"<h1 .*?</h1>", body)
    title = BeautifulSoup(heading[0], "html.parser").text if heading else name
    question = re.search(r"<strong>([^<]*\?)</strong>", parts[0] if parts else "")
    practice = [call for call in labs if call.startswith("labs.practice(")]
    return Chapter(title, body, question[1] if question else "", bool(labs), code, practice)


def download_link(notebook: str) -> str:
    return "../" * notebook.count("/") + quote(DOWNLOADS + notebook)


def listing(source: str) -> str:
    """A line that wraps goes on further in than it began, so each line says how far in that is."""
    lines = highlight(source, PythonLexer(), HtmlFormatter(nowrap=True)).split("\n")
    spans = []
    for line, text in zip(lines, source.strip("\n").split("\n")):
        depth = len(text) - len(text.lstrip())
        spans.append(f'<span class="line" style="--hang:{depth + 2}ch">{line}\n</span>')
    return f'<div class="highlight"><pre>{"".join(spans)}</pre></div>'


def in_script(value: object) -> str:
    """As JSON in which no label can end the script."""
    return json.dumps(value).replace("<", "\\u003c")


def _prose(markdown: str, formulas: Formulas) -> str:
    soup = BeautifulSoup(markdown2html_mistune(formulas.lift(NOTEBOOK_ONLY.sub("", markdown))), "html.parser")
    for anchor in soup.select(".anchor-link"):
        anchor.decompose()
    for link in soup.select("a[href]"):
        address = LINK_TO_NOTEBOOK.sub(r"\1.html", formulas.as_latex(str(link["href"])))
        link["href"] = LINK_TO_SOURCE.sub(r"\1.html", address).replace("plain/__init__.html", "plain/index.html")
    for image in soup.select("img[alt]"):
        image["alt"] = formulas.as_latex(str(image["alt"]))
    for heading in soup.select("h1, h2, h3, h4, h5, h6"):
        # JupyterLab's rule, so that one link serves both.
        heading["id"] = formulas.as_latex(heading.get_text()).replace(" ", "-")
    for text in soup.find_all(string=re.compile("['\"]")):
        if not text.find_parent(["pre", "code"]):
            text.replace_with(type(text)(curled(text)))
    return formulas.as_mathml(str(soup))


def _code_of(cell: NotebookNode, place: int) -> Code:
    name = cell.get("id", str(place))
    if check := CHECK.search(cell.source):
        return Code(name, cell.source[: check.start()], check["task"], check["call"])
    return Code(name, cell.source)


def _aside(code: Code, following: str, is_live: bool, is_setup: bool) -> str:
    """What the reader cannot do with a cell on this page. A task needs whatever its solution does."""
    if not is_live:
        return "Try it on paper, or download {notebook}, which checks your answer. {jupyter}." if code.task else ""
    solution = SOLUTION.search(following) if code.task else None
    source = code.source + (solution[1] if solution else "")
    needs = [need for need, use in NEEDS.items() if use.search(source)]
    if is_setup or not needs:
        return ""
    return f"This needs {' and '.join(needs)}, which a browser does not have. It runs in {{notebook}}. {{jupyter}}."


def _cell(cell: NotebookNode, code: Code, aside: str, is_setup: bool) -> str:
    outputs = "" if code.task else "".join(map(_output, cell.outputs))
    folded = cell.metadata.get("jupyter", {})
    if folded.get("outputs_hidden") and outputs:
        outputs = f"<details><summary>A picture that gives something away</summary>{outputs}</details>"
    if folded.get("source_hidden") and not code.task:
        return outputs
    kind = "cell task" if code.task else "cell"
    remark = f'<p class="aside">{aside}</p>' if aside else ""
    inside = f'{listing(code.source)}{remark}<div class="outputs">{outputs}</div>'
    html = f'<div class="{kind}" id="cell-{escape(code.id)}">{inside}</div>'
    if is_setup and not code.task and all(output.output_type == "stream" for output in cell.outputs):
        return f'<details class="setup"><summary>Python: setting up</summary>{html}</details>'
    return html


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


def _lab_name(call: str, earlier: list[str]) -> str:
    """From the call, so that a link to a lab outlasts the cells around it."""
    words = re.findall(r"\w+", call)[1:]
    if call in earlier:
        words.append(f"again-{earlier.count(call)}")
    return "-".join(["lab", *words])


def _lab(name: str, cell: str, is_live: bool, notebook: str) -> str:
    lab = lab_of(cell)
    status = f'<p class="status" role="status">This lab is a picture here. It is live in {notebook}.</p>'
    arguments = in_script([cell, lab.frame()])
    live = f'<div class="live"></div>{status}<script>startLab(...{arguments})</script>' if is_live else status
    return f'<div class="lab" id="{name}">{figure_html(web_scene(lab.still()))}{live}</div>'
