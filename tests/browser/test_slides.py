"""Each chapter as a talk, presented with jupyterlab-deck in a window of 1280 × 720."""

from contextlib import contextmanager

import nbformat
import pytest
from playwright.sync_api import expect

from tests.browser.jupyter import NOTEBOOKS, command, open_notebook, slider

CHAPTERS = sorted(path.stem for path in NOTEBOOKS.glob("*.ipynb") if path.stem[:2] <= "10")
NOTEBOOK = "jupyterapp.shell.currentWidget.content"
ON_SCREEN = ".jp-Cell.jp-deck-mod-onscreen"

# Pixels that are out of sight. A long line of code or a wide formula scrolls inside a box of its own.
EXCESS = f"""async () => {{
    const cells = [...document.querySelectorAll("{ON_SCREEN}")];
    await Promise.all(cells.flatMap(cell => [...cell.querySelectorAll("img")].map(image => image.decode())));
    await document.fonts.ready;
    await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
    const scrolls = box => ["auto", "scroll"].includes(getComputedStyle(box).overflowX);
    const boxes = [...cells, ...cells.flatMap(cell => [...cell.querySelectorAll("*")].filter(scrolls))];
    return {{
        tall: cells[0].parentElement.offsetHeight - innerHeight,
        "far up": cells[0].closest(".jp-WindowedPanel-outer").scrollTop,
        wide: Math.max(...boxes.map(box => box.scrollWidth - box.clientWidth)),
    }};
}}"""


@contextmanager
def presenting(page, server, name):
    open_notebook(page, *server, name)
    expect(page.locator('[data-mime-type="application/vnd.jupyter.error"]')).to_have_count(0)
    page.locator(".jp-Cell .jp-InputPrompt").first.click()  # from a skipped last cell, the deck starts blank
    page.locator('.jp-NotebookPanel-toolbar [data-command="deck:toggle"]').click()
    try:
        expect(page.locator(f".jp-Deck {ON_SCREEN}").first).to_be_visible()
        yield
    finally:
        # The server remembers that a deck is on, and would open the next test's notebook as one.
        with page.expect_response(lambda response: response.request.method == "PUT" and "deck:plugin" in response.url):
            command(page, "deck:stop")
        page.evaluate("jupyterapp.shell.currentWidget.sessionContext.shutdown()")


def active_cell(page):
    return page.evaluate(f"{NOTEBOOK}.activeCellIndex")


def go_to(page, index):
    page.evaluate(f"{NOTEBOOK}.activeCellIndex = {index}")
    expect(page.locator(f"{ON_SCREEN}.jp-mod-active")).to_be_visible()
    for widget in page.locator(f"{ON_SCREEN} .jp-OutputArea-output.jupyter-widgets").all():
        widget.locator(".tl-picture svg").first.wait_for()


def cells_of(name):
    return nbformat.read(NOTEBOOKS / f"{name}.ipynb", 4).cells


def test_a_lab_is_live_in_a_talk(page, server):
    index = [cell.source for cell in cells_of("01_covering")].index("labs.covering()")
    with presenting(page, server, "01_covering"):
        for _ in range(index):
            if active_cell(page) < index:
                page.keyboard.press("ArrowDown")
        lab = page.locator(f"{ON_SCREEN} .tl-lab")
        picture = lab.locator(".tl-picture")
        expect(picture).to_contain_text("Row Elm, 1s in: Dun, Elm and Fen")

        slider(lab, "Radius").click()
        page.keyboard.press("ArrowLeft")
        expect(picture).to_contain_text("Row Elm, 1s in: Dun and Elm")
        page.keyboard.press("ArrowUp")
        expect(picture).to_contain_text("Row Elm, 1s in: Dun, Elm and Fen")
        lab.locator('[data-key="node-0"][role=button]').click()  # at the left edge, where the prompt would be
        expect(lab.locator(".tl-readout").first).to_have_text("3")
        assert active_cell(page) == index

        page.locator(".jp-Deck-Remote .jp-deck-mod-direction-forward").click()
        expect(lab).to_have_count(0)
        page.keyboard.press("ArrowLeft")
        expect(picture).to_be_visible()


@pytest.mark.parametrize("name", CHAPTERS)
def test_every_slide_fits_the_window(page, server, name):
    overflows = []
    with presenting(page, server, name):
        for index, cell in enumerate(cells_of(name)):
            if index == 0 or cell.metadata.get("slideshow", {}).get("slide_type") == "slide":
                go_to(page, index)
                excess = page.evaluate(EXCESS)
                overflows += [
                    f"cell {index + 1}, {cell.source.splitlines()[0][:60]!r}: {pixels} px too {way}"
                    for way, pixels in excess.items()
                    if pixels > 0
                ]
    assert not overflows, "\n".join([f"These slides of {name} overflow:", *overflows])
