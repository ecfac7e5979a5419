"""Every page of the live site as a student meets it: its tasks, its code, and what axe-core makes of it."""

import re

import nbformat
import pytest
from playwright.sync_api import expect

from tests.browser import web
from tests.lessons.reading import NOTEBOOKS

pytestmark = web.needs_npm

AUDIT = """async () => {
    for (const fold of document.querySelectorAll("details")) fold.open = true;
    await new Promise((resolve) => setTimeout(resolve, 100));
    const found = [];
    const rules = {light: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], dark: ["cat.color"]};
    for (const [theme, runOnly] of Object.entries(rules)) {
        document.documentElement.dataset.theme = theme;
        const options = {runOnly, resultTypes: ["violations"], rules: {"color-contrast-enhanced": {enabled: false}}};
        for (const {id, nodes} of (await axe.run(options)).violations) {
            found.push([theme, id, nodes.length, nodes[0].html.slice(0, 200), nodes[0].failureSummary]);
        }
    }
    return found;
}"""


@pytest.fixture(scope="module")
def axe(tmp_path_factory):
    return web.fetch_axe(tmp_path_factory.mktemp("axe"))


def violations(page, axe):
    """Only colours differ in the dark theme, so only their rules are run again."""
    page.evaluate(axe)
    return page.evaluate(AUDIT)


def work_task(task, cell, following):
    name = re.search(r'check\("[^"]+", (\w+)', cell.source)[1]
    solution = re.search(r"<summary>Solution</summary>.*?```python\n(.*?)```", following.source, re.S)[1]
    if "scipy" in solution:
        expect(task).to_contain_text("This needs HiGHS")
        expect(web.check(task, solution)).to_contain_text("This needs HiGHS")
        return
    assert re.match(r"✓ Right on all", web.check(task, solution).inner_text()), task.inner_text()
    expect(task.locator(".state")).to_have_text("✓ Done")
    verdict = web.check(task, f"{solution}\n\ndef {name}(*given):\n    return 'wrong'")
    assert verdict.inner_text().startswith("✗ The smallest case that fails"), task.inner_text()
    expect(verdict.locator("figure")).to_be_visible()
    expect(task.locator(".state")).to_have_text("")
    web.write(task, solution)


def run_lesson_cell(element, cell, code_so_far):
    outputs = web.run(element)
    shown = " ".join(outputs.inner_text().split())
    printed = " ".join("".join(output.get("text", "") for output in cell.outputs).split())
    assert "wrong" not in outputs.get_attribute("class"), shown
    if "which a browser does not have" in shown:
        assert re.search(r"scipy|milp|matplotlib", code_so_far)
    elif "yours(" not in code_so_far:  # or what it prints depends on the tasks
        assert printed in shown


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_chapter_s_tasks_are_checked_its_code_runs_and_axe_finds_nothing(page, site, path, axe):
    web.open_live(page, f"{site}{path.stem}.html")
    expect(page.locator(".cell .highlight")).to_have_count(0)
    cells = nbformat.read(path, 4).cells
    for k, cell in enumerate(cells):
        if cell.cell_type != "code":
            continue
        element = page.locator(f"[id='cell-{cell.id}']")
        if re.search(r'(?m)^check\("', cell.source):
            work_task(element, cell, cells[k + 1])
        elif element.is_visible():
            run_lesson_cell(element, cell, "".join(each.source for each in cells[: k + 1] if each.cell_type == "code"))
    assert violations(page, axe) == []


@pytest.mark.parametrize("name", ["index.html", "plain/index.html", "plain/prices.html"])
def test_axe_finds_nothing_on_the_other_pages_or_in_the_search(page, site, name, axe):
    page.set_viewport_size({"width": 390, "height": 844})
    page.goto(site + name)
    assert violations(page, axe) == []
    page.keyboard.press("Control+k")
    page.keyboard.type("theorem 6.10")
    expect(page.locator(".search li").first).to_contain_text("Theorem 6.10")
    assert violations(page, axe) == []
    page.get_by_role("searchbox").fill("raise_prices")
    page.locator(".search li", has_text="plain/prices.py").first.click()
    page.wait_for_url("**/plain/prices.html#raise_prices")


def test_a_loop_ends_by_itself_or_is_stopped_and_the_labs_carry_on(page, site):
    lab, *_ = web.open_live(page, f"{site}01_covering.html")
    web.set_radius(lab, 5.5)
    task = page.locator(".task").first
    verdict = web.check(task, "def covering_matrix(*given):\n    while True:\n        pass")
    expect(verdict).to_contain_text("so it was stopped")
    task.get_by_role("textbox").fill("sum(range(10**12))")  # a loop inside C, which no count of lines can end
    task.get_by_role("textbox").press("Control+Enter")
    task.get_by_role("button", name="Stop").click()
    expect(verdict).to_contain_text("you stopped it")
    lab.get_by_role("button", name="Undo").click()
    expect(lab.locator(".tl-result")).to_have_text("Cost 13 (was 18)")
    expect(web.check(task, "print('<b>text</b>')")).to_contain_text("<b>text</b>")


def test_the_outline_is_a_menu_on_a_phone_and_a_margin_on_a_laptop(page, site):
    page.route("**/worker.js*", lambda route: route.fulfill(body="", content_type="text/javascript"))
    page.goto(f"{site}02_greedy_algorithm.html")
    outline = page.get_by_role("navigation", name="On this page")
    link = outline.get_by_role("link", name="Task 2B")
    link.click()
    expect(link).to_have_attribute("aria-current", "location")
    expect(link).to_be_in_viewport()
    page.set_viewport_size({"width": 390, "height": 844})
    for close in (link.click, lambda: page.keyboard.press("Escape")):
        expect(outline).to_be_hidden()
        page.get_by_role("button", name="On this page").click()
        close()
    expect(outline).to_be_hidden()
    expect(page.get_by_role("heading", name="Task 2B")).to_be_in_viewport()
