"""The live site, in Chromium. Building it needs npm and a connection, so this runs only if TREELOC_TEST_LIVE is set."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.browser import web
from tests.browser.jupyter import middle, slider
from tests.lessons.reading import NOTEBOOKS, code
from tests.widgets.driver import Driver, moves
from treeloc_teach.labs.bridge import lab_of

pytestmark = web.needs_npm

# Keeps each lab's model, so that a test can send it the very moves that it sends to CPython.
SPY = """window.models = [];
Object.defineProperty(window, "startLab", {set(start) {
    const real = render;
    render = (view) => (models.push(view.model), real(view));
    Object.defineProperty(window, "startLab", {value: start});
}, configurable: true});"""
PLAY = """async ([k, moves]) => {
    const frames = [];
    for (const move of moves) await models[k].send(move), frames.push(models[k].get("frame"));
    return frames;
}"""
# A busy worker lives on for some seconds after it is stopped, and may then fail or answer. Here it always does both.
LAST_WORDS = """const workers = [];
window.Worker = class extends Worker {
    postMessage(request) {
        super.postMessage(request);
        if (workers.includes(this)) return;
        for (const stopped of workers) {
            stopped.dispatchEvent(new MessageEvent("message", {data: {failure: "a stopped worker spoke"}}));
            stopped.dispatchEvent(new Event("error"));
        }
        workers.push(this);
    }
};"""


def comparable(frame):
    """Two builds of NumPy may differ in a last digit, which could round a coordinate the other way."""
    drawn = [re.findall(r">([^<>\n]+)<", svg) for svg in frame["panels"]]
    return json.loads(json.dumps({**frame, "panels": drawn, "answers": None, "missed": 0}))


def every_move(driver):
    for k in range(len(driver.inner.presets)):
        preset = {"control": "Preset", "value": k} if "Preset" in driver.controls else {"command": "Reset"}
        yield preset
        for move in list(moves(driver)):
            yield from (move, {"command": "Undo"}, preset)


@pytest.mark.parametrize("path", [path for path in NOTEBOOKS if "labs." in "".join(code(path))], ids=lambda p: p.stem)
def test_every_control_of_every_lab_gives_what_cpython_gives(page, site, path, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    page.add_init_script(SPY)
    labs = web.open_live(page, f"{site}{path.stem}.html")
    cells = [cell for cell in code(path) if "labs." in cell]
    assert [lab.get_attribute("data-state") for lab in labs] == ["live"] * len(cells)
    for k, cell in enumerate(cells):
        if "labs.race" in cell:
            expect(labs[k].locator(".tl-prompt")).to_contain_text("recorded run")
            labs[k].get_by_role("combobox", name="Preset").select_option(index=1)
            expect(labs[k].locator(".tl-caption")).to_contain_text("A recorded run")
            continue
        driver, sent, expected = Driver(lab_of(cell)), [], []
        for move in own_network_moves(driver) if "own_network" in cell else every_move(driver):
            sent.append(move)
            expected.append(comparable(driver.send(**move).frame))
        for move, theirs, ours in zip(sent, page.evaluate(PLAY, [k, sent]), expected, strict=True):
            assert comparable(theirs) == ours, (cell, move)


def own_network_moves(driver):
    """Every model, with each slider at its low end. Uploading and saving differ in a browser, and are tested below."""
    yield {"control": "Page", "value": 1}
    for k in range(len(driver.controls["Model"]["options"])):
        yield {"control": "Model", "value": k}
        sliders = {label: control["stops"] for label, control in driver.controls.items() if "stops" in control}
        yield from ({"control": label, "value": stops[1]} for label, stops in sliders.items())


def test_a_lab_is_handled_in_place_and_nothing_jumps(page, site):
    held = []
    page.context.route("**/packages.zip*", lambda route: held.append(route))
    page.goto(f"{site}01_covering.html")
    lab = page.locator(".lab").first
    expect(lab.locator("progress")).to_be_visible()
    expect(lab.locator(".tl-result")).to_have_text("Cost 13")
    while not held:
        page.wait_for_timeout(50)
    expect(page.locator(".cell .highlight")).to_have_count(0)
    page.evaluate("document.fonts.ready")
    before = lab.bounding_box()["height"]
    assert "figure" in lab.aria_snapshot()  # which a screen reader has meanwhile
    held[0].continue_()
    expect(page.locator(".lab[data-state=live]")).to_have_count(2)
    assert lab.bounding_box()["height"] == before
    spoken = lab.aria_snapshot()
    assert "Ash to Bay, length 3" in spoken and "Length of Ash–Bay: 3" in spoken and 'group "Elm"' in spoken

    lab.get_by_role("textbox", name="Radius").fill("5.5")
    page.keyboard.press("Enter")
    expect(lab.locator(".tl-result")).to_have_text("Cost 18 (was 13)")
    lab.get_by_role("button", name="Undo").click()
    expect(lab.locator(".tl-result b")).to_have_text("Cost 13")
    lab.scroll_into_view_if_needed()
    page.mouse.move(*middle(lab.locator(".tl-picture .tl-handle").first))
    page.mouse.down()
    page.mouse.move(*middle(lab.locator('[data-key="node-4"][role=button]')), steps=6)
    page.mouse.up()
    expect(lab.locator(".tl-result b")).to_have_text("Cost 18")
    lab.get_by_role("button", name="Present").click()
    page.wait_for_function("document.querySelector('.tl-presenting')?.offsetWidth === innerWidth")
    page.keyboard.press("Escape")
    expect(page.locator(".tl-presenting")).to_have_count(0)


def upload(page, lab, path):
    with page.expect_file_chooser() as chooser:
        lab.get_by_role("button", name="Upload arcs").click()
    chooser.value.set_files(path)


def test_an_upload_is_remembered_and_comes_back_as_downloads_and_highs_is_refused(page, site, tmp_path):
    import openpyxl

    workbook = openpyxl.Workbook()
    for row in [("from", "to", "length"), ("<b>a</b>", "b", 2), ("b", "c", 3)]:
        workbook.active.append(row)
    workbook.save(tmp_path / "roads.xlsx")
    (lab,) = web.open_live(page, f"{site}12_your_own_network.html")
    lab.get_by_role("button", name="1 Network").click()
    upload(page, lab, tmp_path / "roads.xlsx")
    expect(lab.locator(".tl-caption")).to_contain_text("A tree of 3 nodes")
    lab.get_by_role("button", name="Copy link").click()
    expect(lab.locator(".status")).to_contain_text("cannot hold an uploaded file")
    page.reload()
    web.live_labs(page)
    expect(lab.locator(".tl-caption")).to_contain_text("A tree of 3 nodes")
    lab.get_by_role("button", name="3 Save").click()
    for label, start in {"Plan (CSV)": "kind,name", "Figure (SVG)": "<svg"}.items():
        with page.expect_download() as download:
            lab.get_by_role("button", name=label).click()
        assert start in download.value.path().read_text(encoding="utf-8")

    (tmp_path / "ring.csv").write_text("from,to,length\n" + "".join(f"{k},{(k + 1) % 40},1\n" for k in range(40)))
    lab.get_by_role("button", name="1 Network").click()
    upload(page, lab, tmp_path / "ring.csv")
    expect(lab.locator(".tl-caption")).to_contain_text("40 nodes")
    lab.get_by_role("button", name="2 Model").click()
    expect(lab.locator(".tl-caption")).to_contain_text("Use the notebooks")


def test_a_long_move_can_be_stopped_and_the_earlier_ones_are_kept(page, site):
    def slow_at_zero(route):
        patch = (
            "; import time; right = lab.handle; lab.handle = lambda m: time.sleep(99) if m.get('value') == '0' "
            "else right(m)"
        )
        route.fulfill(
            body=route.fetch().text().replace("labs.first_look()", f"lab = labs.first_look(){patch}; lab"),
            content_type="text/html",
        )

    page.route("**/00_start_here.html", slow_at_zero)
    page.add_init_script(LAST_WORDS)
    (lab,) = web.open_live(page, f"{site}00_start_here.html")
    radius = lab.get_by_role("textbox", name="Radius")
    radius.fill("5")
    radius.press("Enter")
    expect(lab.locator(".tl-result b")).to_have_text("Cost 18")
    slider(lab, "Radius").press("Home")
    lab.get_by_role("button", name="Stop").click()
    expect(lab.locator(".tl-caption")).to_contain_text("you stopped it")
    expect(radius).to_have_value("5")
    lab.get_by_role("button", name="Undo").click()
    expect(lab.locator(".tl-result b")).to_have_text("Cost 19")


@pytest.mark.parametrize("missing", [None, "pyodide.asm.wasm", "packages.zip", "pyodide.js"])
def test_without_its_runtime_a_lab_stays_a_picture_and_says_why(browser, root, missing):
    class Lacking(web.Quiet):
        def do_GET(self):
            return self.send_error(404) if missing in self.path else super().do_GET()

    page = browser.new_page()  # not the fixture, since the browser logs a missing file as an error
    with web.serving(root, Lacking) as address:
        address = address if missing else f"{(root / web.SUB_PATH).as_uri()}/"
        for lab in web.open_live(page, f"{address}01_covering.html"):
            expect(lab.locator(".status")).to_contain_text(
                "only a picture, because" + " the page was opened as a file" * (not missing)
            )
            expect(lab.locator("figure")).to_be_visible()
            expect(lab.locator(".tl-lab")).to_be_hidden()
        if missing:
            missing = "nothing"
            lab.get_by_role("button", name="Retry").click()
            expect(lab).to_have_attribute("data-state", "live", timeout=120_000)
    page.close()
