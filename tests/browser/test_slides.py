"""Talks, and a released lesson with its own slides, presented with jupyterlab-deck in a window of 1280 × 720."""

from contextlib import contextmanager
from pathlib import Path

import nbformat
import pytest
from playwright.sync_api import expect

from tests.browser.jupyter import IDLE, command, open_notebook, request, scratch_notebook, slider
from tests.support import slow
from tests.talks.sample import NAME

pytestmark = slow

RELEASED = Path(__file__).parents[1] / "released" / "slides.json"  # the first slides of chapter 1
TALK = f"talks/{NAME}"
NOTEBOOK = "jupyterapp.shell.currentWidget.content"
ON_SCREEN = ".jp-Cell.jp-deck-mod-onscreen"
SHOWN = f"""{NOTEBOOK}.widgets.flatMap((cell, k) => (cell.node.matches("{ON_SCREEN}") ? [k] : []))"""

# What is out of sight, shrunk or missing. A long line of code or a wide formula scrolls inside a box of its own.
EXCESS = f"""async () => {{
    const cells = [...document.querySelectorAll("{ON_SCREEN}")];
    await Promise.all(cells.flatMap(cell => [...cell.querySelectorAll("img")].map(image => image.decode())));
    await document.fonts.ready;
    await new Promise(done => setTimeout(done, 120));
    const scrolls = box => ["auto", "scroll"].includes(getComputedStyle(box).overflowX);
    const boxes = [...cells, ...cells.flatMap(cell => [...cell.querySelectorAll("*")].filter(scrolls))];
    return {{
        tall: Math.floor(cells.at(-1).getBoundingClientRect().bottom - innerHeight),
        small: Math.round(100 * (0.95 - cells[0].currentCSSZoom)),
        untitled: Number(!cells[0].dataset.tlTitle && !cells[0].querySelector("h1, h2, h3")),
        "far up": cells[0].closest(".jp-WindowedPanel-outer").scrollTop,
        wide: Math.max(...boxes.map(box => box.scrollWidth - box.clientWidth)),
    }};
}}"""


@pytest.fixture(scope="module")
def notebooks(server, sample_course):
    """Puts them on the server, and gives the cells of each."""
    paths = {"released": RELEASED, NAME: sample_course / f"{NAME}.ipynb", TALK: sample_course / f"{TALK}.ipynb"}
    request(server, "PUT", "api/contents/talks", {"type": "directory"})
    cells = {}
    for name, path in paths.items():
        notebook = nbformat.read(path, 4)
        request(server, "PUT", f"api/contents/{name}.ipynb", {"type": "notebook", "content": notebook})
        cells[name] = notebook.cells
    return cells


@contextmanager
def presenting(page, server, name):
    open_notebook(page, *server, name)
    expect(page.locator('[data-mime-type="application/vnd.jupyter.error"]')).to_have_count(0)
    page.locator('.jp-NotebookPanel-toolbar [data-command="deck:toggle"]').click()
    try:
        expect(page.locator(f".jp-Deck {ON_SCREEN}").first).to_be_visible()
        go_to(page, 0)
        yield
    finally:
        # The server remembers that a deck is on, and would open the next test's notebook as one.
        with page.expect_response(lambda response: response.request.method == "PUT" and "deck:plugin" in response.url):
            command(page, "deck:stop")
        page.evaluate("jupyterapp.shell.currentWidget.sessionContext.shutdown()")


def go_to(page, index):
    page.evaluate(f"{NOTEBOOK}.activeCellIndex = {index}")
    expect(page.locator(f"{ON_SCREEN}.jp-mod-active")).to_be_visible()
    for widget in page.locator(f"{ON_SCREEN} .jp-OutputArea-output.jupyter-widgets").all():
        widget.locator(".tl-picture svg").first.wait_for()


def kind(cell):
    return cell.metadata.get("slideshow", {}).get("slide_type")


def cell_with(cells, text):
    return next(k for k, cell in enumerate(cells) if text in cell.source)


@pytest.mark.parametrize("name", ["released", TALK])
def test_every_slide_fits_the_window_and_only_skipped_cells_are_left_out(page, server, notebooks, name):
    overflows, seen = [], set()
    with presenting(page, server, name):
        for index, cell in enumerate(notebooks[name]):
            if index == 0 or kind(cell) in ("slide", "subslide"):
                go_to(page, index)
                excess = page.evaluate(EXCESS)
                seen.update(page.evaluate(SHOWN))
                overflows += [
                    f"cell {index + 1}, {cell.source.splitlines()[0][:60]!r}: {way} ({pixels})"
                    for way, pixels in excess.items()
                    if pixels > 0
                ]
    assert not overflows, "\n".join([f"These slides of {name} overflow:", *overflows])
    assert seen == {k for k, cell in enumerate(notebooks[name]) if kind(cell) not in ("skip", "notes")}


def test_a_clicker_pages_through_a_talk_and_edits_nothing(page, server, notebooks):
    cells = notebooks["released"]
    starts = [k for k, cell in enumerate(cells) if k == 0 or kind(cell) == "slide"]
    place = max(n for n, k in enumerate(starts) if not any("labs.covering()" in cell.source for cell in cells[:k]))
    page.set_viewport_size({"width": 1920, "height": 1080})
    with presenting(page, server, "released"):
        before = page.evaluate(f"{NOTEBOOK}.model.toString()")
        for key, move in [
            ("PageDown", 1),
            ("Space", 2),
            ("ArrowRight", 3),
            ("ArrowLeft", 2),
            ("PageUp", 1),
            ("ArrowUp", 0),
        ]:
            page.keyboard.press(key)
            assert page.evaluate(SHOWN)[0] == starts[move]
        for key in ["b", ".", "F5", "Shift+F5", "Escape", "Enter", *["ArrowDown"] * place]:
            page.keyboard.press(key)
        lab = page.locator(f"{ON_SCREEN} .tl-lab")
        radius = lab.get_by_role("textbox", name="Radius")
        expect(radius).to_have_value("6")
        page.wait_for_function(
            f"document.querySelector('{ON_SCREEN} .tl-picture').getBoundingClientRect().width > 1350"
        )
        expect(page.locator(f"{ON_SCREEN}.jp-CodeCell .jp-InputArea")).to_be_hidden()
        slider(lab, "Radius").click()
        expect(radius).to_have_value("8")
        page.keyboard.press("PageDown")
        assert page.evaluate(SHOWN)[0] == starts[place + 1]
        page.keyboard.press("PageUp")
        slider(lab, "Radius").focus()
        page.keyboard.press("ArrowRight")
        page.keyboard.press("ArrowLeft")
        expect(radius).to_have_value("8")
        assert page.evaluate(f"{NOTEBOOK}.model.toString()") == before


def test_a_clicker_reveals_and_steps_and_a_lab_that_fills_the_screen_keeps_its_caption(page, server, notebooks):
    page.set_viewport_size({"width": 1920, "height": 1080})
    with presenting(page, server, TALK):
        go_to(page, cell_with(notebooks[TALK], "How many clinics"))
        page.locator(f"{ON_SCREEN} h2").dblclick()
        expect(page.locator(f"{ON_SCREEN} h2")).to_be_visible()
        answer = page.locator(ON_SCREEN, has_text="So four cannot do")
        expect(answer).to_have_css("opacity", "0")
        page.keyboard.press("PageDown")
        expect(answer).to_have_css("opacity", "1")
        expect(page.locator(ON_SCREEN, has_text="Take a vote")).to_have_count(0)
        lab = page.locator(f"{ON_SCREEN} .tl-lab")
        for step in ("0", "0", "1"):  # the slide, its reveal, and a step
            page.keyboard.press("PageDown")
            expect(slider(lab, "Step")).to_have_value(step)
        lab.get_by_role("button", name="Present").click()
        page.wait_for_function("document.fullscreenElement")
        for step in range(2, 11):
            page.keyboard.press("PageDown")
            expect(slider(lab, "Step")).to_have_value(str(step))
            expect(lab.locator(".tl-caption")).to_be_in_viewport(ratio=1)
        page.keyboard.press("PageDown")
        expect(page.locator(".tl-presenting")).to_have_count(0)
        # Clicking the lab made its cell the current one, so the reveal after it comes once more.
        expect(page.locator(ON_SCREEN, has_text="The prices add up")).to_have_css("opacity", "1")
        page.keyboard.press("PageDown")
        expect(page.locator(f"{ON_SCREEN} h2")).to_contain_text("Shrink a radius")


def test_a_reload_ends_the_talk_and_gives_the_menus_back(page, server, notebooks):
    open_notebook(page, *server, TALK, run=False)
    with page.expect_response(lambda response: response.request.method == "PUT" and "deck:plugin" in response.url):
        command(page, "deck:toggle")
    with page.expect_response(
        lambda response: '\\"active\\": false' in (response.request.post_data or ""), timeout=60_000
    ):
        page.reload()
    expect(page.get_by_role("menuitem", name="Run")).to_be_visible()
    expect(page.locator(".jp-Deck")).to_have_count(0)
    page.wait_for_function(IDLE)


def test_a_clicker_steps_a_lab_that_fills_the_screen_outside_a_talk(page, server):
    scratch_notebook(page, *server, "from treeloc_teach import labs\nlabs.greedy()")
    lab = page.locator(".tl-lab")
    lab.get_by_role("button", name="Present").click()
    for key, step in [("PageDown", "1"), ("PageDown", "2"), ("PageUp", "1")]:
        page.keyboard.press(key)
        expect(slider(lab, "Step")).to_have_value(step)
