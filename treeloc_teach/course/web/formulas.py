"""LaTeX to MathML, which browsers draw with no script and no connection."""

import re
from html import escape

from math_core import LatexError, LatexToMathML

from ...basics.errors import InputError

CODE_OR_FORMULA = re.compile(
    r"""
    (?P<ticks>`+).*?(?P=ticks) | \\\$                           # dollar signs that are only that
    | (?P<formula>
        \$\$.+?\$\$
        | \$(?:\\.|(?!\n\s*\n)[^$\\])+\$                        # ends within its paragraph
        | \\begin\{(?P<name>[a-z]+\*?)\}.*?\\end\{(?P=name)\}
    )
    """,
    re.DOTALL | re.VERBOSE,
)
PLACEHOLDER = re.compile(r"@@(\d+)@@")
TAG = re.compile(r"\\tag\{([^{}]*)\}")
SIDE_BY_SIDE = re.compile(r"\\begin\{array\}\{ll\|ll\}((?:(?!\\begin).)*)\\end\{array\}", re.S)
TOKEN = re.compile(r"\\(?:left|right)(?![a-z])\s*(?:\\[a-zA-Z]+|\\?.)|\\[a-zA-Z]+|\\.|,\\ |.", re.S)
OPENING = re.compile(r"[{(\[]|\\\{|\\begin|\\left(?![a-z]).*", re.S)
CLOSING = re.compile(r"[})\]]|\\\}|\\end|\\right(?![a-z]).*", re.S)
BEFORE_CLAUSE = {"=", r"\iff", r"\longrightarrow"}
AFTER_CLAUSE = {r"\quad", r"\qquad"}
BEFORE_TERM = {"+", r"\le", r"\ge"}
AFTER_TERM = {"\\ ", ",\\ "}


class Formulas:
    """Holds a page's formulas while its Markdown is rendered, as JupyterLab does.

    Left in, one would be split at a `|` in a table, and overlooked inside an HTML tag such as `<summary>`. If it
    `wraps`, a display can run on to further lines, as it must on a phone.
    """

    def __init__(self, wraps: bool = False) -> None:
        self._wraps = wraps
        self._sources: list[str] = []

    def lift(self, markdown: str) -> str:
        return CODE_OR_FORMULA.sub(self._placeholder, markdown)

    def as_latex(self, text: str) -> str:
        return PLACEHOLDER.sub(lambda match: self._sources[int(match[1])], text)

    def as_mathml(self, html: str) -> str:
        html = re.sub(
            r"\(?@@\d+@@[.,;:?)]+", r'<span class="unbroken">\g<0></span>', html
        )  # or a line could start with a comma
        return PLACEHOLDER.sub(lambda match: typeset(self._sources[int(match[1])], self._wraps), html)

    def _placeholder(self, match: re.Match[str]) -> str:
        source = match["formula"]
        if source is None:
            return match[0]
        line_so_far = match.string[: match.start()].rpartition("\n")[2]
        if line_so_far.lstrip().startswith(">"):  # a blockquote's marks are not greater-than signs
            source = re.sub(r"\n[ >]*>", "\n", source)
        self._sources.append(source)
        return f"@@{len(self._sources) - 1}@@"


def typeset(source: str, wraps: bool = False) -> str:
    """The HTML for one formula, given with its dollar signs."""
    latex = source.strip("$")
    if source.startswith("$") and not source.startswith("$$"):
        return _convert(latex, display=False)
    tags = TAG.findall(latex)
    tag = ""
    if len(tags) == 1:  # math-core takes a tag only in a numbered environment, where it could overlap a long formula
        latex = TAG.sub("", latex)
        tag = f'<span class="tag">({escape(tags[0])})</span>'
    if not wraps:
        return f'<span class="formula">{_convert(latex, display=True)}{tag}</span>'
    if pair := SIDE_BY_SIDE.fullmatch(latex.strip()):
        kind = "pieces pair"
        clauses = _halves(pair[1])
    else:
        kind = "pieces"
        clauses = _pieces(latex, BEFORE_CLAUSE, AFTER_CLAUSE)
    mathml = "".join(map(_clause, clauses))
    return f'<span class="formula"><span class="{kind} scrolls">{mathml}</span>{tag}</span>'


def _clause(latex: str) -> str:
    """It is broken only if it does not fit on a line of its own."""
    terms = _pieces(latex, BEFORE_TERM, AFTER_TERM)
    return f"<span>{''.join(_convert(term, display=True) for term in terms)}</span>"


def _pieces(latex: str, before: set[str], after: set[str]) -> list[str]:
    """MathML does not wrap. So a display is cut where a line may end, and the page wraps the pieces."""
    pieces = [""]
    depth = 0
    for token in TOKEN.findall(latex):
        if depth == 0 and token in before and pieces[-1].removeprefix("{}").strip():
            pieces.append("{}")  # so that the sign keeps the space on its left
        pieces[-1] += token
        if OPENING.fullmatch(token):
            depth += 1
        elif CLOSING.fullmatch(token):
            depth -= 1
        elif depth == 0 and token in after:
            pieces.append("")
    return [piece for piece in pieces if piece.strip()] or [latex]


def _halves(rows: str) -> list[str]:
    """A program and its dual, each as an array of its own."""
    cells = [row.split("&") for row in rows.split("\\\\")]
    halves = [["&".join(row[:2]) for row in cells], ["&".join(row[2:]) for row in cells]]
    return [r"\begin{array}{ll}" + r"\\".join(half) + r"\end{array}" for half in halves]


def _convert(latex: str, display: bool) -> str:
    known = latex.replace("{smallmatrix}", "{matrix}")  # math-core has none; pages.css shrinks any matrix in a line
    try:
        mathml: str = LatexToMathML(fancy_error=False).convert_with_local_state(known, displaystyle=display)
    except LatexError as error:
        raise InputError(" ".join(f"Cannot typeset ${latex}$: {error}".split())) from None
    return mathml
