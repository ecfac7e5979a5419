"""Running an answer as a student's cell would, and the collection of answers in the folder beside this file.

In those files, a line such as `=== 2A wrong: prices rise in steps of 1` begins each answer. A line `# says: ...` in an
answer is something that the checker must tell it.
"""

import linecache
import re
from pathlib import Path
from typing import NamedTuple

from tests.lessons.reading import NOTEBOOKS, tasks
from treeloc_teach.exercises import check

FOLDED = {number: task for path in NOTEBOOKS for number, task in tasks(path).items()}


class Attempt(NamedTuple):
    task: str
    is_right: bool
    idea: str
    source: str


def attempts_in(path):
    parts = re.split(r"(?m)^=== (\S+) (right|wrong): (.*)\n", path.read_text(encoding="utf-8"))[1:]
    return [
        Attempt(task, kind == "right", idea, source)
        for task, kind, idea, source in zip(parts[::4], parts[1::4], parts[2::4], parts[3::4])
    ]


ATTEMPTS = [each for path in sorted(Path(__file__).parent.glob("answers/*.txt")) for each in attempts_in(path)]


def marked(number, source):
    call, _ = FOLDED[number]
    linecache.cache["cell"] = len(source), None, source.splitlines(True), "cell"  # as IPython does
    namespace = {"__name__": "__main__", "check": check}
    exec(compile(source, "cell", "exec"), namespace)
    return eval(call, namespace)
