"""Reading the saved notebooks: their cells, their paragraphs, and the numbers in those."""

import ast
import json
import re
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import NamedTuple

FOLDER = Path(__file__).parents[2] / "notebooks"
NOTEBOOKS = sorted(FOLDER.glob("*.ipynb"))
WORDS = "zero one two three four five six seven eight nine ten eleven twelve".split()  # noqa: SIM905
NUMBER = re.compile(rf"\d+(?:,\d{{3}}\b)*(?:\.\d+|/\d+)?|\b(?:{'|'.join(WORDS)})\b", re.I)

# Digits that name something, or belong to a formula in letters. A claim may check these, but need not.
KINDS = "chapter|row|column|jar|step|phase|part|round|zone|town|node|site|leg|tip|case|question|fact|day|practice|task"
NAMING = re.compile(
    rf"""\b(?:{KINDS})s?\ \d+(?:(?:,\ |\ and\ |\ or\ |\ to\ )\d+)*(?![\d/]|\.\d)
    | \b6(?:\.\d+)+ | \b19\d\d[ab]? | \b\d+\ minutes | \b\d-(?:cycle|sun|center|median) | 2\ \\times\ 2 | 2\ ×\ 2
    | [A-Za-z]\d+ | \d(?=[A-Za-z(^]|\\,|\\text|\\varepsilon)
    | [_^](?:\d|\{{[^}}]*\}}) | (?<=[A-Za-z)}}])\ ?//?\ ?\d | \\tfrac\d\d
    | (?:^[\#*>|\ ]*|\[)\d+\.(?!\d) | \d–\d""",
    re.X | re.M | re.I,
)


class Stated(NamedTuple):
    value: Fraction
    needs_checking: bool


def cells(path, kind):
    return [cell for cell in json.loads(path.read_text(encoding="utf-8"))["cells"] if cell["cell_type"] == kind]


def prose(path):
    return "\n\n".join("".join(cell["source"]) for cell in cells(path, "markdown"))


def paragraphs(text):
    text = re.sub(r"```.*?```|<summary>.*?</summary>|</?details>|\]\([^)]*\)", "", text, flags=re.S)
    return [paragraph.strip() for paragraph in re.split(r"\n\s*\n", text) if paragraph.strip()]


def numbers_in(paragraph):
    """0, 1 and words may go unchecked too, since they are mostly entries of a matrix or turns of speech."""
    naming = {k for found in NAMING.finditer(paragraph) for k in range(*found.span())}
    stated = []
    for found in NUMBER.finditer(paragraph):
        text = found.group().lower()
        value = Fraction(WORDS.index(text) if text in WORDS else text.replace(",", ""))
        stated.append(Stated(value, value not in (0, 1) and text not in WORDS and found.start() not in naming))
    return stated


def agree(stated, values):
    """Whether the values are the stated numbers, in order, give or take repeats and those that need no checking."""
    values, matched = list(dict.fromkeys(round(float(abs(value)), 9) for value in values)), {0}
    for number in stated:
        further = {k + 1 for k in matched if k < len(values) and abs(values[k] - number.value) < 1e-8}
        already = {k for k in matched if any(abs(value - number.value) < 1e-8 for value in values[:k])}
        matched = further | (already if number.needs_checking else matched)
    return len(values) in matched


def code(path):
    return ["".join(cell["source"]) for cell in cells(path, "code")]


def captions(path):
    """The sentences that are typed into figures. What an f-string computes is not among them."""
    trees = [ast.parse(source) for source in code(path) if "figures." in source]
    texts = (node.value for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Constant))
    return [text.strip() for text in texts if isinstance(text, str) and re.search(r"[.?](\s|$)", text)]


@cache
def tasks(path):
    """For each task, the call that checks it, and the text of its folded solution."""
    solutions = re.findall(r"```python\n(.*?)```", prose(path), re.S)
    calls = re.findall(r'(?m)^(check\("(.*?)", (\w+).*)', "\n".join(code(path)))
    return {number: (call, next(s for s in solutions if f"def {name}(" in s)) for call, number, name in calls}
