"""The practice problems on paper: one page of HTML with the problems, and another with worked answers."""

from collections.abc import Callable, Iterable, Mapping
from html import escape

from ..drawing.key import key_marks
from ..drawing.scene import Scene
from ..drawing.svg import to_svg
from ..drawing.theme import css_variables
from ..labs.problems import problem_for
from ..widgets.practice import BOARD, Problem, Turn

STYLE = """
body { font: 11pt/1.4 sans-serif; max-width: 17cm; margin: 1cm auto; color: #111; }
section, svg { break-inside: avoid; margin-bottom: 0.6cm; }
h2 { font-size: 13pt; margin: 0; }
p, ol { margin: 0.4em 0; }
svg { display: block; width: 100%; }
[data-lit-by] { display: none; }
.name { border-bottom: 1px solid #999; margin-bottom: 0.6cm; }
.room { height: 2.2cm; border-bottom: 1px solid #999; }
"""
PAPER_STYLE = """
@page { margin: 1.5cm; }
@media print { body { margin-block: 0; } }
.room { height: 10cm; border: 1px solid #999; padding: 0.2cm; }
section + section { break-before: page; }
section + section .room { height: 14cm; }
"""
ANSWER_MARKS = 2
WORKING_MARKS = 3
MARKS = ANSWER_MARKS + WORKING_MARKS


def problem_sheet(seed: int, chapters: Iterable[int]) -> str:
    def body(problem: Problem) -> str:
        return f'{_picture(problem, problem.turn(()))}<div class="room">Your answer:</div>'

    return _page(f"Worksheet {seed}", '<p class="name">Name:</p>', _sections(dict.fromkeys(chapters, seed), body))


def answer_sheet(seed: int, chapters: Iterable[int]) -> str:
    call = f"<code>labs.practice(chapter, seed={seed})</code>"
    note = f"<p>Other answers may be right too. To mark one, play it in {call}.</p>"
    return _page(f"Answers to worksheet {seed}", note, _sections(dict.fromkeys(chapters, seed), _worked))


def paper(version: str, seeds: Mapping[int, int]) -> str:
    """A problem to a page, from a seed for each chapter. No seed appears."""

    def body(problem: Problem) -> str:
        return f'{_picture(problem, problem.turn(()))}<div class="room">Your working, and your answer:</div>'

    note = (
        f'<p class="name">Name:</p><p>There are {MARKS * len(seeds)} marks in all. Each problem gives {ANSWER_MARKS} '
        f"for the answer, and {WORKING_MARKS} for the working that shows it to be right.</p>"
    )
    return _page(f"Version {version}", note, _sections(seeds, body, f" ({MARKS} marks)"), PAPER_STYLE)


def paper_answers(version: str, seeds: Mapping[int, int], command: str) -> str:
    calls = ", ".join(f"<code>labs.practice({chapter}, seed={seed})</code>" for chapter, seed in seeds.items())
    note = (
        f"<p>Keep this page to yourself. <code>{command}</code> makes the same papers again.</p>"
        f"<p>Give {ANSWER_MARKS} marks for the answer, and {WORKING_MARKS} for the working. "
        f"Other answers may be right too. The problems are {calls}.</p>"
    )
    return _page(f"Answers to version {version}", note, _sections(seeds, _worked, f" ({MARKS} marks)"))


def _worked(problem: Problem) -> str:
    *steps, (end, _) = problem.worked()
    lines = (
        f"<li>{escape(turn.question)} <b>{escape(str(move))}</b>. {escape(turn.judge(str(move)).text)}</li>"
        for turn, move in steps
    )
    items = [f"<li>{escape(line)}</li>" for line in problem.working] or lines
    return f"{_picture(problem, end)}<ol>{''.join(items)}</ol><p>{escape(end.question)}</p>"


def _sections(seeds: Mapping[int, int], body: Callable[[Problem], str], marks: str = "") -> Iterable[str]:
    for chapter, seed in seeds.items():
        problem = problem_for(chapter, seed)
        heading = f"<h2>{chapter}. {problem.title}{marks}</h2>"
        yield f"<section>{heading}<p>{escape(problem.task)}</p>{body(problem)}</section>"


def _picture(problem: Problem, turn: Turn) -> str:
    """Without the lab's cursor, which paper has no use for."""
    scene = Scene([mark for mark in turn.marks if getattr(mark, "means", "") != "this step"], "", height=BOARD.height)
    key, bottom = key_marks(scene)
    return to_svg([*scene.layers(), *key], BOARD._replace(height=bottom).inset(-4), problem.title)


def _page(title: str, note: str, sections: Iterable[str], style: str = "") -> str:
    head = f'<meta charset="utf-8"><title>{title}</title><style>{css_variables()}{STYLE}{style}</style>'
    body = "\n".join([f'<body class="tl-lab"><h1>{title}</h1>{note}', *sections, "</body>"])
    return f'<!DOCTYPE html>\n<html lang="en"><head>{head}</head>\n{body}</html>\n'
