"""What the live site remembers, and what a link carries."""

import base64
import json
import zlib

import nbformat
import pytest
from playwright.sync_api import expect

from tests.browser import web
from treeloc_teach import labs
from treeloc_teach.labs.drills.asking import End

pytestmark = web.needs_npm

ANSWER = "def covering_matrix(*given):\n    return 'mine'"
SOLUTION = "details:has(summary:text-is('Solution')) pre"
FORBID = """Object.defineProperty(window, "localStorage", {get() { throw new DOMException("", "SecurityError"); }})"""
FILL = """Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); }"""


def result(lab):
    return lab.locator(".tl-result b")


def done(page):
    return page.locator(".progress .done")


def load(page, path):
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Load my work").click()
    chooser.value.set_files(path)
    return page.locator(".work [role=status]")


def test_work_comes_back_travels_in_a_file_and_can_be_erased(page, site, tmp_path):
    chapter = f"{site}01_covering.html"
    lab, *_ = web.open_live(page, chapter)
    practice = page.locator("#lab-practice-1")
    task = page.locator(".task").first
    solution = page.locator(SOLUTION).first.text_content().strip()
    web.set_radius(lab, 5.5)
    twin = labs.practice(1)
    while not isinstance(twin.state.turn, End):
        twin.answer({"control": "Show me"})
        practice.get_by_role("button", name="Show me").click()
    expect(result(practice)).to_contain_text("Finished")
    expect(web.check(task, solution)).to_contain_text("Right on all")

    def assert_all_is_back():
        web.open_live(page, chapter)
        expect(result(lab)).to_have_text("Cost 18")
        expect(result(practice)).to_contain_text("Finished")
        expect(task.locator(".state")).to_have_text("✓ Done")
        notebook = nbformat.read(web.download(page, "Notebook with my answers"), 4)
        nbformat.validate(notebook)
        assert f'{solution}\n\n\ncheck("1A", covering_matrix)' in [cell.source for cell in notebook.cells]
        page.goto(site)
        expect(done(page)).to_have_text(["✓ 1A done", "✓ Practice done"])

    page.goto(f"{site}02_greedy_algorithm.html")
    use = "from treeloc_teach.exercises import yours\nprint(yours('1A').__module__)"
    expect(web.check(page.locator("main > .cell:not(.task)").first, use)).to_contain_text("__main__")
    assert_all_is_back()
    saved = web.download(page, "Download all my work")
    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Erase all my work").click()
    expect(done(page)).to_have_count(0)
    assert page.evaluate("localStorage.length") == 0

    (tmp_path / "other.json").write_text('{"format": "treeloc-teach work", "version": 1, "work": {"task/1A": 5}}')
    expect(load(page, tmp_path / "other.json")).to_contain_text("Nothing was loaded")
    expect(load(page, saved)).to_have_text("Your work is loaded.")
    other = json.loads(saved.read_text()) | {"work": {"task/1A": ANSWER, "task/1B": ANSWER}}
    (tmp_path / "other.json").write_text(json.dumps(other))
    page.once("dialog", lambda dialog: dialog.dismiss())
    expect(load(page, tmp_path / "other.json")).to_contain_text("except where this browser had its own")
    assert_all_is_back()


def test_released_edits_come_back_and_two_tabs_keep_in_step(page, site):
    name = f"treeloc-teach {labs.covering().frame()['storedAs']}"
    stored = json.dumps([{"control": "Radius", "value": "5.5"}])
    former = labs.practice(1).frame()["storedBefore"][0]
    page.goto(f"{site}plain/index.html")
    page.evaluate("""name => localStorage.setItem(name, '[{"control": "New problem"}]')""", f"treeloc-teach {former}")
    page.evaluate("([name, stored]) => localStorage.setItem(name, stored)", [name, stored])
    lab, *_ = web.open_live(page, f"{site}01_covering.html")
    expect(result(lab)).to_have_text("Cost 18")
    expect(page.locator("#lab-practice-1 .tl-prompt")).to_contain_text("Problem 2")
    with page.expect_popup() as opened:
        page.evaluate("window.open(location.href)")
    tab = opened.value
    tab.locator(".task").first.get_by_role("textbox").fill(ANSWER)
    expect(page.locator(".task").first).to_contain_text("'mine'")
    web.live_labs(tab)[0].get_by_role("button", name="Undo").click()
    expect(result(lab)).to_have_text("Cost 13")
    assert page.evaluate("name => localStorage.getItem(name)", name) == stored


@pytest.mark.parametrize("trouble", [FORBID, FILL], ids=["forbidden", "full"])
def test_without_storage_the_page_says_so_and_works(page, site, trouble):
    page.add_init_script(trouble)
    page.goto(f"{site}01_covering.html")
    expect(web.check(page.locator(".task").first, ANSWER)).to_contain_text("It returned 'mine'")
    expect(page.locator(".banners")).to_contain_text("full or turned off")
    assert json.loads(web.download(page, "Download all my work").read_text())["work"] == {"task/1A": ANSWER}


def packed(moves):
    return base64.urlsafe_b64encode(zlib.compress(json.dumps(moves).encode())).decode().rstrip("=")


def test_a_link_shows_its_lab_and_leaves_the_reader_s_own_alone(page, site):
    (lab,) = web.open_live(page, f"{site}00_start_here.html")
    web.set_radius(lab, 9)
    lab.get_by_role("button", name="Reset").click()
    web.set_radius(lab, 5)
    expect(result(lab)).to_have_text("Cost 18")
    lab.get_by_role("button", name="Copy link").click()
    link = lab.get_by_role("textbox", name="The link").input_value()
    web.set_radius(lab, 0)
    expect(result(lab)).to_have_text("Cost 45")

    page.goto("about:blank")
    page.goto(link)
    expect(lab.locator(".lab-note")).to_contain_text("This is what the link shows", timeout=120_000)
    expect(result(lab)).to_have_text("Cost 18")
    web.set_radius(lab, 4)
    expect(result(lab)).to_have_text("Cost 19")
    lab.get_by_role("button", name="Back to my own").click()
    expect(result(lab)).to_have_text("Cost 45")

    start, edition, text = link.split("~")
    for ending, message in [
        (f"{edition}~{text[:-6]}", "damaged"),
        (f"00000000~{text}", "another edition"),
        (f"{edition}~{packed([{'cell': 'print(1)'}])}", "damaged"),
        (f"{edition}~{'a' * 2000}", "too long"),
        (f"{edition}~{packed([{'control': 'Upload arcs', 'value': {'piece': ''}}])}", "damaged"),
        (f"{edition}~{packed([{'control': 'Radius', 'value': '<b>'}])}", "a move that the lab cannot make"),
        (f"{edition}~{packed([None])}", "damaged"),
    ]:
        page.goto(f"{start}~{ending}")
        expect(lab.locator(".lab-note")).to_contain_text(message)
        expect(result(lab)).to_have_text("Cost 45")
    page.goto(link)
    lab.get_by_role("button", name="Replace mine with this").click()
    page.reload()
    web.live_labs(page)
    expect(result(lab)).to_have_text("Cost 18")
