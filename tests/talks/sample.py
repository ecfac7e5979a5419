"""A small course: one lesson with tagged figures, and a talk that has every usual kind of slide."""

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from treeloc_teach.course.refresh import refresh

NAME = "03_sample"
SECRET = "The answer is Bay and Fen."
FIGURES = {
    "map": f'figures.network(valley, "{SECRET}", facilities=["Bay", "Fen"], trips=True)',
    "matrix": f'figures.matrix(A, "{SECRET}", top={{"cost": cost}}, row_letters={{"h": 2, "i": 3}})',
    "jars": "figures.jars(solution)",
    "prices": f'figures.table("{SECRET}", ["Row", "Price"], enumerate(solution.y, 1))',
}
SETUP = """import treeloc_teach as tl
from treeloc_teach import figures

valley = tl.examples.valley()
A, cost, penalty = tl.examples.example_6_1()
solution = tl.greedy_cover(A, cost, penalty)"""
STEPS = [
    "Row $i$ was blocked by a full jar $j$.",
    "If column $j$ is open, then row $i$ is covered, and we are done.",
    "If not, it was dropped for a later column $k$, with which it shares a row $h$.",
    "So $a_{hj} = a_{hk} = a_{ij} = 1$, with $h < i$ and $j < k$.",
    "The corner rule gives $a_{ik} = 1$: the open column $k$ covers row $i$.",
]


def words(kind, source):
    return new_markdown_cell(source, metadata={"slideshow": {"slide_type": kind}} if kind else {})


def code(kind, source):
    return new_code_cell(source, metadata={"slideshow": {"slide_type": kind}} if kind else {})


def lab(call):
    return code(None, f"from treeloc_teach import labs\n\nlabs.{call}")


def talk_cells():
    return [
        words("slide", "# 3. A sample talk\n\nWhere should the clinics go, and how do we know?"),
        code("skip", "from treeloc_teach.course.lessons import lesson_figure"),
        words("notes", "Welcome the room. *0 minutes.*"),
        words(
            "slide",
            "## Prices give a lower bound\n\nEach client $i$ offers a price $y_i$. No site may collect more than it "
            "costs:\n\n$$\\sum_i a_{ij} y_i \\le c_j$$\n\n> **Weak duality.** No plan costs less than the prices' sum.",
        ),
        words("slide", "## Two clinics serve nine villages\n\nEach village drives to the nearer one."),
        code(None, 'lesson_figure(3, "map")'),
        words("slide", "## How many clinics, if nobody drives over 3 km?\n\n- Three\n- Five\n- All nine"),
        words("fragment", "**Five.** Five villages are more than 6 km from each other."),
        words(None, "So four cannot do."),
        words("notes", "Take a vote first. Most say $3$."),
        words("slide", "## Raise each price until a jar is full\n\nCall out each price before we step."),
        lab("greedy()"),
        words("fragment", "The prices add up to the cost of the plan."),
        words("subslide", "## Shrink a radius, and the cost jumps"),
        lab("covering()"),
        words("slide", "## A blocked row is covered"),
        code(None, 'lesson_figure("03", "matrix")'),
        *(words("fragment", f"{k}. {step}") for k, step in enumerate(STEPS, 1)),
        words("slide", "## The jars fill, row by row"),
        code(None, 'lesson_figure(3, "jars")'),
        words("slide", "## What are the prices?\n\nOne for each row."),
        code("fragment", 'lesson_figure(3, "prices")'),
        words("slide", "## What to remember\n\n| Phase | Does |\n|--|--|\n| 1 | Raises prices |\n| 2 | Opens sites |"),
    ]


def write(folder):
    """Write both notebooks with their outputs, and give the talk's path."""
    figures = [new_code_cell(source, metadata={"tags": [f"figure:{name}"]}) for name, source in FIGURES.items()]
    notebooks = {
        folder / f"{NAME}.ipynb": [new_markdown_cell("# 3. A sample lesson"), new_code_cell(SETUP), *figures],
        folder / "talks" / f"{NAME}.ipynb": talk_cells(),
    }
    for path, cells in notebooks.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        nbformat.write(new_notebook(cells=cells), path)
        refresh(path)
    return path
