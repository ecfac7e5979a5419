"""From a talk's notebook to its slides, and the command that serves them. Nothing here needs npm or a browser."""

import base64
import io
import re
import shutil
import subprocess
import sys
from urllib.error import HTTPError

import nbformat
import pytest
from bs4 import BeautifulSoup
from matplotlib.image import imread

from tests.browser.jupyter import DIRECT
from tests.browser.talks import serving
from tests.talks.sample import NAME, SECRET, code, words
from treeloc_teach import InputError
from treeloc_teach.course import contents, main, present
from treeloc_teach.course.contents import course_files
from treeloc_teach.course.lessons import lesson_figure
from treeloc_teach.course.web.pages import website
from treeloc_teach.course.web.talk_slides import slides_of

TALK = f"talks/{NAME}.ipynb"
LESSON = f"{NAME}.ipynb"


@pytest.fixture
def mine(sample_course, tmp_path):
    return shutil.copytree(sample_course, tmp_path / "mine")


def sections(folder):
    slides = slides_of(TALK, course_files(folder))
    return [BeautifulSoup(slide.html(), "html.parser") for slide in slides]


def change_lesson(folder, change):
    notebook = nbformat.read(folder / LESSON, 4)
    for cell in notebook.cells:
        change(cell)
    nbformat.write(notebook, folder / LESSON)


def test_slide_types_give_slides_reveals_and_notes(sample_course):
    slides = sections(sample_course)
    assert len(slides) == 10
    question = slides[3]
    reveals = [(each["data-fragment-index"], each.text.split()[0]) for each in question.select(".fragment")]
    assert reveals == [("1", "Five."), ("1", "So")]
    assert question.select_one("aside.notes").text.startswith("Take a vote")
    assert [step.get("start", "1") for step in slides[6].select(".after ol")] == list("12345")
    assert not any(word in slide.text for slide in slides for word in (SECRET, "lesson_figure", "import"))


def test_a_talk_shows_what_its_lesson_shows_now(mine):
    def rename(cell):
        for output in cell.get("outputs", []):
            for panel in output.metadata.get("treeloc_teach_web", {}).get("panels", []):
                panel[1] = panel[1].replace("Ivy", "Oak")

    change_lesson(mine, rename)
    assert "Oak" in sections(mine)[2].text


def test_a_borrowed_picture_loses_its_caption_and_nothing_else(sample_course):
    def pixels(name):
        outputs = [
            output for cell in nbformat.read(sample_course / name, 4).cells for output in cell.get("outputs", [])
        ]
        return imread(io.BytesIO(base64.b64decode(outputs[0].data["image/png"])))

    whole = pixels(LESSON)
    cut = pixels(TALK)
    assert (cut == whole[: len(cut)]).all()
    assert whole[len(cut) :].min() < 0.5  # the caption's ink
    assert cut[-2:].min() == 1  # no line of text is cut through


@pytest.mark.parametrize(
    ("change", "advice"),
    [
        (lambda cell: cell.metadata.pop("tags", None), 'No lesson of chapter 3 has a cell with the tag "figure:map"'),
        (lambda cell: cell.get("outputs", []).clear(), "Run that lesson, and save it"),
        (lambda cell: cell.metadata.update(tags=["figure:map"]), "Give each its own"),
    ],
)
def test_a_lost_figure_is_named(mine, change, advice, monkeypatch):
    change_lesson(mine, change)
    with pytest.raises(InputError, match=f"{TALK}, cell 6: .*{advice}"):
        sections(mine)
    monkeypatch.chdir(mine / "talks")
    with pytest.raises(InputError, match=advice):
        lesson_figure(3, "map")


def test_a_folder_that_the_release_made_gains_talks_that_run(mine, tmp_path, monkeypatch):
    """Its reader has saved the lesson, so that is kept, and has no tags."""
    package = tmp_path / "package"
    shutil.copytree(mine, package / "notebooks")
    shutil.copy(mine / LESSON, package / "notebooks" / "00_start_here.ipynb")
    monkeypatch.setattr(contents, "PACKAGE", package)
    shutil.rmtree(mine / "talks")
    change_lesson(mine, lambda cell: cell.metadata.pop("tags", None))
    kept = (mine / LESSON).read_bytes()
    assert main(["start", str(mine), "--copy-only"]) == 0
    assert (mine / LESSON).read_bytes() == kept
    assert "Ivy" in sections(mine)[2].text
    monkeypatch.chdir(mine / "talks")
    assert "image/png" in lesson_figure(3, "map")._repr_mimebundle_()[0]


@pytest.mark.parametrize(
    ("cell", "advice"),
    [
        (code(None, "1 + 1"), "has not been run"),
        (code(None, "from treeloc_teach import labs\n\nlabs.nosuch()"), "must run by itself"),
        (words(None, r"$\nosuch$"), "Cannot typeset"),
    ],
)
def test_a_cell_that_cannot_be_shown_is_named(cell, advice):
    notebook = nbformat.v4.new_notebook(cells=[words("slide", "# Title"), cell])
    with pytest.raises(InputError, match=f"{TALK}, cell 2: .*{advice}"):
        slides_of(TALK, {TALK: nbformat.writes(notebook).encode()})


def test_nbval_runs_a_talk(mine):
    command = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", TALK]
    result = subprocess.run(command, cwd=mine, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout


def test_only_the_course_is_taken_from_a_lecturer_s_folder(mine):
    for name in ("marks/class.csv", "exam.ipynb", "talks/Untitled.ipynb", "talks/photo.png"):
        (mine / name).parent.mkdir(exist_ok=True)
        (mine / name).write_text("private")
    files = course_files(mine)
    assert {name for name in files if not name.startswith("plain/")} == {LESSON, TALK, "talks/photo.png"}
    assert f"talks/{NAME}.html" not in website(files)  # a talk is no chapter


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["3", "--from", "mine"], "present in JupyterLab"),
        (["4", "--from", "mine"], "Chapter 4 has no talk. Choose one of 3."),
        (["--from", "nowhere"], "nowhere holds no lessons"),
    ],
)
def test_present_says_what_it_lacks(mine, arguments, advice, monkeypatch, capsys):
    monkeypatch.chdir(mine.parent)
    monkeypatch.setattr(present.shutil, "which", lambda _: None)
    assert main(["present", *arguments]) == 1
    assert advice in capsys.readouterr().err


def test_the_server_gives_its_own_files_with_their_types():
    site = {"talks/index.html": b"list", "talks/a b.js": b"", "runtime/python.wasm": b""}
    with serving(site) as address, serving(site) as second:
        assert second != address
        assert DIRECT.open(address.removesuffix("talks/")).read() == b"list"
        assert DIRECT.open(f"{address}a%20b.js?1").headers.get_content_type() == "text/javascript"
        assert (
            DIRECT.open(address.replace("talks", "runtime") + "python.wasm").headers["Content-Type"]
            == "application/wasm"
        )
        with pytest.raises(HTTPError, match="404"):
            DIRECT.open(f"{address}other.html")


@pytest.mark.parametrize("name", [name for name in course_files() if name.startswith("talks/") and ".ipynb" in name])
def test_each_talk_has_titles_questions_and_timed_notes_and_ends_on_what_to_remember(name):
    slides = slides_of(name, course_files())
    assert all(slide.title for slide in slides) and "What to remember" in slides[-1].title
    assert sum("?" in "".join([slide.title, *slide.before]) for slide in slides[1:]) >= 3
    minutes = [int(re.search(r"(\d+) minutes? so far", "".join(slide.notes))[1]) for slide in slides]
    assert minutes == sorted(set(minutes)) and minutes[-1] == 45
