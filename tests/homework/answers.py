"""The model answers, and running an answer as a student's cell would."""

import re
from pathlib import Path

import nbformat

from treeloc_teach.homework.setting import CHECK, SHEETS

NOTES = {sheet: (Path(__file__).parents[2] / "model_answers" / f"{sheet}.md").read_text("utf-8") for sheet in SHEETS}
MODELS = dict(re.findall(r"## (H\d\w)\n\n```python\n(.*?)```", "".join(NOTES.values()), re.S))
STUBS = {
    call[1]: cell.source
    for path in SHEETS.values()
    for cell in nbformat.read(path, as_version=4).cells
    if (call := CHECK.search(cell.source))
}


def function_in(number, source):
    if change := re.search(r"# model: (.*) -> (.*)", source):
        assert MODELS[number].count(change[1]) == 1
        source = MODELS[number].replace(change[1], change[2])
    namespace = {"__name__": "__main__"}
    exec(source, namespace)
    return namespace[CHECK.search(STUBS[number])[2]]
