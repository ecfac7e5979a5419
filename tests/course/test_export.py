"""What the exported pages hold."""

import io
import json
import re
import zipfile
from pathlib import Path
from urllib.parse import unquote, urljoin, urlsplit

import nbformat
import pytest
from bs4 import BeautifulSoup
from hatchling.builders.wheel import WheelBuilder

from treeloc_teach import InputError, figures
from treeloc_teach.course.contents import course_files
from treeloc_teach.course.web.layout import HERE
from treeloc_teach.course.web.pages import SCRIPTS, website
from treeloc_teach.course.web.pictures import figure_html
from treeloc_teach.course.web.wheel import wheel, wheel_name
from treeloc_teach.widgets import front_end

NOTEBOOKS = sorted((Path(__file__).parents[2] / "notebooks").glob("*.ipynb"))


@pytest.fixture(scope="module")
def site():
    files = website(course_files())
    return {
        name: BeautifulSoup(file, "html.parser") if name.endswith(".html") else None for name, file in files.items()
    }


def pages_of(texts):
    notebooks = {name: nbformat.v4.new_notebook(cells=[nbformat.v4.new_markdown_cell(texts[name])]) for name in texts}
    files = website({f"{name}.ipynb": nbformat.writes(notebook).encode() for name, notebook in notebooks.items()})
    return [BeautifulSoup(files[f"{name}.html"], "html.parser").main for name in texts]


def page_of(markdown):
    return pages_of({"a": markdown})[0]


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_chapter_is_whole(site, path):
    page = site[f"{path.stem}.html"]
    assert site["index.html"].ol.find("a", href=f"{path.stem}.html").text == page.title.text
    assert site[page.header.find("a", download=True)["href"]] is None
    assert not re.search(r"[Rr]un (this|the|its) cell|Run All|Ctrl\+Enter|Not written yet", page.main.text)
    assert len(page.select(".turn a")) == 2 - (path in (NOTEBOOKS[0], NOTEBOOKS[-1]))

    outputs = [output for cell in nbformat.read(path, 4).cells for output in cell.get("outputs", ())]
    assert len(page.select("figure, img")) == sum("image/png" in output.get("data", {}) for output in outputs)
    assert all(image["alt"] for image in page("img")) and all(each.figcaption.text for each in page("figure"))
    assert all(tag["src"].startswith("data:") for tag in page.select("[src]")) and not page("script")

    prose = [text for text in page.main.find_all(string=True) if not text.find_parent(["pre", "code", "svg"])]
    assert [text for text in prose if "\\" in text or "@@" in text] == []


def test_every_link_leads_somewhere(site):
    pages = {name: page for name, page in site.items() if page}
    anchors = {name: [element["id"] for element in page.select("[id]")] for name, page in pages.items()}
    for name, page in pages.items():
        assert len(set(anchors[name])) == len(anchors[name])
        for link in (urlsplit(urljoin(name, a["href"])) for a in page.select("a[href]")):
            if not link.scheme and not link.path.endswith(".whl"):
                assert unquote(link.path) in site, (name, link)
                assert not link.fragment or unquote(link.fragment) in anchors[unquote(link.path)], (name, link)
                assert not link.path.endswith(".py") or name.startswith("plain/")


def test_theorems_tasks_and_words_link_to_where_they_are_explained():
    glossary = "## Glossary\n|W|S|M|In|\n|-|-|-|-|\n|zone||a ring|chapter 1|\n|coalition||a group|chapter 1|"
    first = "# A\n## B\nA **coalition**.\n\n> **The core theorem (Theorem 6.1).** So.\n\n### Task 1A: do"
    second = (
        "Coalitions, a coalition, a zone, Theorem 6.1, Theorem 6.10, `Task 1A`, [Task 1A](01_a.ipynb), core theorem."
    )
    start, _, page = pages_of({"00_a": glossary, "01_a": first, "02_a": second})
    assert [(a.text, unquote(a["href"])) for a in page.p("a")] == [
        ("Coalitions", "01_a.html#B"),
        ("Theorem 6.1", "01_a.html#Theorem-6.1"),
        ("Task 1A", "01_a.html#Task-1A:-do"),
        ("core theorem", "01_a.html#Theorem-6.1"),
    ]
    assert [row.td.text for row in start.tbody("tr")] == ["coalition", "zone"]
    assert start.tbody.a["href"] == "01_a.html#B"


def test_a_figure_gives_a_screen_reader_its_description_in_place_of_its_labels():
    figure = BeautifulSoup(figure_html(figures.matrix([[1, 0], [1, 1]], "Two rows.").for_the_web()), "html.parser")
    assert "Row 2: 1s in 1 and 2" in figure.select_one("p.tl-spoken").text
    assert {text.get("aria-hidden") for text in figure("text", string="1")} == {"true"}


def test_a_picture_that_is_folded_in_a_notebook_is_folded_on_its_page(site):
    captions = [figure.figcaption.text for figure in site["11_exercises.html"].select("details figure")]
    assert any(caption.startswith("The answer for Ash") for caption in captions)


def test_quotation_marks_are_curled_in_prose_alone():
    assert page_of("""It's "so", `'a'` and $x'$.""").p.text == "It’s “so”, 'a' and x′."


def test_the_wheel_has_what_hatchling_s_has(tmp_path):
    (built,) = WheelBuilder(str(Path(__file__).parents[2])).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(built) as theirs, zipfile.ZipFile(io.BytesIO(wheel(course_files()))) as ours:
        assert (Path(built).name, sorted(theirs.namelist())) == (wheel_name(), sorted(ours.namelist()))
        assert all(theirs.read(name) == ours.read(name) for name in ours.namelist() if ".dist-info/" not in name)


@pytest.mark.parametrize("script", SCRIPTS)
def test_no_two_modules_of_a_script_share_a_name(script):
    names = re.findall(r"(?m)^(?:async )?(?:function|const|let) (\w+)", front_end.joined(HERE / script))
    assert [name for name in set(names) if names.count(name) > 1] == []


def test_every_npm_package_is_pinned_by_its_hash_and_no_registry_is_named():
    packages = json.loads((HERE / "npm" / "package-lock.json").read_text())["packages"]
    assert packages.pop("")["dependencies"] == json.loads((HERE / "npm" / "package.json").read_text())["dependencies"]
    assert all("integrity" in package and "resolved" not in package for package in packages.values())


def test_links_and_anchors_are_jupyterlab_s():
    page = page_of("## Lab: $p$-médians\n[a](b.ipynb#Lab:-$p$-médians) [b](https://example.org/c.ipynb) `d.ipynb`")
    assert [unquote(a["href"]) for a in page.p("a")] == [f"b.html#{page.h2['id']}", "https://example.org/c.ipynb"]
    assert page.code.text == "d.ipynb"


@pytest.mark.parametrize(
    ("markdown", "selector", "text"),
    [
        ("<details><summary>Is $1<2$?</summary>\n\nYes.\n\n</details>", "summary math", "1<2"),
        ("<details>\nIt is $1_2$.\n</details>", "details msub", "12"),
        ("| a | b |\n|--|--|\n| $|1|$ | 2 |", "td math", "|1|"),
        ("> $$\n> 2 > 1\n> $$", "blockquote math", "2>1"),
        (r"$$1 \tag{6.2.3}$$", ".pieces + .tag", "(6.2.3)"),
        (r"$\begin{smallmatrix} 1 & 2 \\ 3 & 4 \end{smallmatrix}$", "mtr + mtr > mtd + mtd", "4"),
        (r"$$\begin{bmatrix} 1 & 2 \\ 3 & 4 \end{bmatrix}$$", "mtr + mtr > mtd + mtd", "4"),
        (r"$$\begin{aligned} 1 & 2 \\ 3 & 4 \end{aligned}$$", "mtr + mtr > mtd + mtd", "4"),
        (r"$$\begin{cases} 1 & 2 \\ 3 & 4 \end{cases}$$", "mtr + mtr > mtd + mtd", "4"),
        (r"$$1 = (2 = 3) \quad 4$$", ".pieces > span + span", "=(2=3)"),
        (r"$$\left[ 1 + 2 \right) + 3$$", "math + math", "+3"),
        (r"$$\begin{array}{ll|ll} 1 & 2 & 3 & 4 \\ & 5 & & 6 \end{array}$$", ".pair > span + span", "346"),
        ("`$1$` and $2$", "code", "$1$"),
        ("It costs $1.\n\nOr $2.", "p", "It costs $1."),
    ],
)
def test_formulas(markdown, selector, text):
    assert page_of(markdown).select_one(selector).text == text


def test_a_formula_that_cannot_be_typeset_is_named():
    with pytest.raises(InputError, match=r"a\.ipynb: Cannot typeset \$\\nosuch x\$"):
        page_of(r"$\nosuch x$")
