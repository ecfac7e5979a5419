from playwright.sync_api import expect

from tests.browser.jupyter import command, open_notebook, show_lab, slider


def test_the_covering_lab(page, server):
    open_notebook(page, *server, "01_covering")
    lab = show_lab(page, "labs.covering")
    caption, picture, size = lab.locator(".tl-caption"), lab.locator(".tl-picture"), lab.bounding_box()
    expect(picture).to_contain_text("Row Elm, 1s in: Dun, Elm and Fen")
    assert size["y"] + size["height"] < 700

    slider(lab, "Radius").press("ArrowLeft")
    expect(picture).to_contain_text("Row Elm, 1s in: Dun and Elm")
    expect(caption).to_contain_text("costs 18")

    ash_row, fen_column = (lab.locator(f".tl-target:has(title:text('{text}'))") for text in ("Row Ash", "Column Fen"))
    page.mouse.move(fen_column.bounding_box()["x"] + 9, ash_row.bounding_box()["y"] + 9)
    for key in ("node-0", "node-5"):
        expect(lab.locator(f'.tl-lit[data-lit-by="{key}"]')).to_have_count(4)

    ash = lab.locator('[data-key="node-0"][role=button]')
    ash.hover()
    expect(lab.locator('.tl-lit[data-lit-by="node-0"]')).to_have_count(4)  # row, column, halo and neighborhood
    ash.click()
    expect(lab.locator(".tl-readout").first).to_have_text("3")

    handle = slider(lab, "Radius").bounding_box()
    page.mouse.move(handle["x"] + 5, handle["y"] + 5)
    page.mouse.down()
    page.mouse.move(handle["x"] + 400, handle["y"] + 5, steps=60)
    page.mouse.up()
    expect(lab.locator(".tl-readout").first).to_have_text("16")
    expect(picture).to_contain_text("Row Ash, 1s in: Ash, Bay, Cob, Dun, Elm, Fen, Gap, Hay and Ivy")
    expect(caption).to_contain_text("costs 14")

    ash.focus()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(lab.locator("select").nth(1)).to_have_value("arc Ash–Bay")
    lab.locator("select").nth(1).press("ArrowDown")
    expect(lab.locator(".tl-readout:visible")).to_have_text("4")  # the next arc's length
    lab.get_by_role("button", name="Reset").press("Enter")
    expect(caption).to_contain_text("costs 13")
    assert lab.bounding_box()["height"] == size["height"]


def test_play_runs_the_steps(page, server):
    open_notebook(page, *server, "02_greedy_algorithm")
    lab = show_lab(page, "labs.greedy")
    lab.locator(".widget-play button").first.click()
    expect(lab.locator(".tl-caption")).to_contain_text("y₂ = 2")


def test_a_notebook_that_a_student_saved_keeps_its_pictures(page, server):
    open_notebook(page, *server, "00_start_here")
    show_lab(page, "labs.first_look")
    command(page, "docmanager:save")
    address, token = server
    saved = page.request.get(f"{address}/api/contents/00_start_here.ipynb?token={token}").json()["content"]
    assert set(saved["cells"][1]["outputs"][0]["data"]) == {"image/png", "text/plain"}


def test_a_dragged_slider_drops_stale_frames_and_ends_on_its_last_value(page, server):
    open_notebook(page, *server, "00_start_here", run=False)
    # Each redraw waits, so that the slider is certain to outrun the kernel.
    slow = "import time; from treeloc_teach import labs; lab = labs.first_look(); view = lab._view\n"
    slow += "lab._view = lambda state: time.sleep(1) or view(state)\nlab"
    page.evaluate("text => jupyterapp.shell.currentWidget.content.widgets[1].model.sharedModel.setSource(text)", slow)
    command(page, "notebook:run-all-cells")
    lab = show_lab(page, "labs.first_look")
    count = "p => { drawn = 0; new MutationObserver(() => drawn++).observe(p, {childList: true, subtree: true}) }"
    lab.locator(".tl-picture").evaluate(count)
    handle = slider(lab, "Radius").bounding_box()
    page.mouse.move(handle["x"] + 5, handle["y"] + 5)
    page.mouse.down()
    page.mouse.move(handle["x"] + 300, handle["y"] + 5, steps=40)  # across 24 stops
    page.mouse.up()
    expect(lab.locator(".tl-readout")).to_have_text("16")
    expect(slider(lab, "Radius")).to_have_attribute("aria-valuenow", "32.0")
    assert page.evaluate("drawn") < 12
