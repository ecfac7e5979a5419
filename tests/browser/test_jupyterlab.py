"""Handling the labs with the mouse, the keyboard and a finger, in a real JupyterLab."""

from playwright.sync_api import expect

from tests.browser.jupyter import command, middle, scratch_notebook, show_lab, slider


def lab_of(page, server, call, before=""):
    scratch_notebook(page, *server, f"from treeloc_teach import labs\n{before}\n{call}")
    return show_lab(page, call)


def test_typing_dragging_and_undoing(page, server):
    lab = lab_of(page, server, "labs.covering()")
    result, picture, size = lab.locator(".tl-result"), lab.locator(".tl-picture"), lab.bounding_box()
    radius = lab.get_by_role("textbox", name="Radius", exact=True)
    assert size["height"] < 560

    lab.get_by_role("button", name="Radius of Elm").first.click()
    page.keyboard.type("far\n")
    expect(lab.get_by_role("alert")).to_contain_text("The radius 'far' is not a number")
    page.keyboard.press("Control+a")
    page.keyboard.type("14/3\n")
    expect(result).to_have_text("Cost 18 (was 13)")
    expect(radius).to_have_value("14/3")
    expect(lab.locator(".tl-key")).to_contain_text("just flipped")
    slider(lab, "Radius").press("ArrowRight")
    expect(radius).to_have_value("5")
    page.keyboard.press("ArrowLeft")
    expect(radius).to_have_value("14/3")
    radius.fill("inf")
    radius.press("Enter")
    expect(picture).to_contain_text("Row Elm, 1s in: Ash, Bay, Cob, Dun, Elm, Fen, Gap, Hay and Ivy")
    lab.get_by_role("button", name="Reset").click()
    expect(radius).to_have_value("6")

    elm, dun = (middle(lab.locator(f'[data-key="node-{k}"][role=button]')) for k in (4, 3))
    page.mouse.move(*middle(picture.locator(".tl-handle").first))
    page.mouse.down()
    page.mouse.move(*dun, steps=8)
    page.mouse.move((elm[0] + dun[0]) / 2 + 15, (elm[1] + dun[1]) / 2, steps=8)
    page.mouse.up()
    expect(radius).to_have_value("2")
    page.keyboard.press("Control+z")
    expect(radius).to_have_value("6")
    page.keyboard.press("Control+Shift+z")
    expect(radius).to_have_value("2")
    assert page.evaluate("jupyterapp.shell.currentWidget.content.widgets.length") == 1

    ash = lab.locator('[data-key="node-0"][role=button]')
    ash.hover()
    expect(lab.locator('.tl-lit[data-lit-by="node-0"]')).to_have_count(4)  # row, column, halo and neighborhood
    ash.focus()
    page.keyboard.press("Enter")
    expect(radius).to_have_value("3")
    assert lab.bounding_box()["height"] == size["height"]
    lab.get_by_role("button", name="Show code").click()
    expect(lab.locator("pre")).to_contain_text("tl.cover(")
    assert lab.locator("pre").bounding_box()["y"] > picture.bounding_box()["y"] + 300
    lab.get_by_role("button", name="Copy").click()
    expect(lab.get_by_role("button", name="Copied")).to_be_visible()


def test_the_handle_does_not_wait_for_a_slow_kernel_and_no_backlog_builds_up(page, server):
    slow = "import time; lab = labs.core_gap(); view, seen = lab._view, []\n"
    slow += (
        "lab._view = lambda state: seen.append(time.sleep(0.5)) or view(state)._replace(prompt=f'{len(seen)} views')"
    )
    lab = lab_of(page, server, "lab", slow)
    x, y = middle(lab.locator(".tl-picture .tl-handle"))
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 500, y, steps=30)
    assert middle(lab.locator(".tl-held"))[0] > x + 250
    page.mouse.up()
    expect(lab.get_by_role("textbox", name="Setup cost")).to_have_value("6")
    assert int(lab.locator(".tl-prompt").inner_text().split()[0]) < 10


SMALLEST_TEXT = """lab => Math.min(
    ...[...lab.querySelectorAll(".tl-picture text")]
        .map(t => t.getAttribute("font-size") * Math.hypot(t.getScreenCTM().a, t.getScreenCTM().b)),
    parseFloat(getComputedStyle(lab.querySelector(".tl-key")).fontSize))"""


def test_present_makes_room_for_the_working(page, server):
    lab = lab_of(page, server, "labs.practice(1)")
    page.set_viewport_size({"width": 1920, "height": 1080})
    lab.get_by_role("combobox", name="Preset").select_option(label="Mark my answer")
    lab.get_by_role("button", name="Present").click()
    lab.get_by_role("button", name="Show me").click()
    expect(lab.locator(".tl-working li").last).to_be_in_viewport(ratio=0.99)


def test_present_fills_the_screen_and_a_narrow_window_stacks_the_panels(page, server):
    lab = lab_of(page, server, "labs.greedy()")
    assert lab.evaluate(SMALLEST_TEXT) >= 13
    page.set_viewport_size({"width": 1920, "height": 1080})
    lab.get_by_role("button", name="Present").click()
    page.wait_for_function(f"({SMALLEST_TEXT})(document.querySelector('.tl-lab')) >= 22")
    assert lab.bounding_box() == {"x": 0, "y": 0, "width": 1920, "height": 1080}
    assert lab.evaluate("lab => lab.scrollHeight <= lab.clientHeight")
    lab.get_by_role("button", name="Play").click()
    expect(lab.locator(".tl-caption")).to_contain_text("y₂ = 2")
    page.keyboard.press("Escape")
    expect(page.locator(".tl-presenting")).to_have_count(0)
    command(page, "application:toggle-left-area")
    page.set_viewport_size({"width": 820, "height": 1180})
    expect(page.locator(".tl-narrow")).to_have_count(1)
    jars, sets = (svg.bounding_box() for svg in lab.locator(".tl-picture > svg").all())
    assert sets["y"] >= jars["y"] + jars["height"] and lab.evaluate(SMALLEST_TEXT) >= 12.99


def test_on_a_tablet_a_wide_picture_loses_its_margins_and_not_its_size(page, server):
    calls = ["labs.path_search()", "labs.own_network()", "labs.practice(2)", "labs.practice(7)"]
    scratch_notebook(page, *server, *(f"from treeloc_teach import labs\n{call}" for call in calls))
    command(page, "application:toggle-left-area")
    page.set_viewport_size({"width": 820, "height": 1180})
    for call in calls:
        lab = show_lab(page, call)
        page.wait_for_function(
            f"lab => lab.offsetWidth < 700 && ({SMALLEST_TEXT})(lab) >= 12.9", arg=lab.element_handle()
        )
        box = lab.locator(".tl-picture > svg").bounding_box()
        texts = [text.bounding_box() for text in lab.locator(".tl-picture text:visible").all()]
        assert all(box["x"] <= text["x"] <= box["x"] + box["width"] - text["width"] for text in texts)


def test_scrolling_by_touch_edits_nothing_and_a_tap_does(browser, server):
    page = browser.new_page(viewport={"width": 1280, "height": 720}, has_touch=True)
    lab, touch = lab_of(page, server, "labs.greedy()", "\n" * 20), page.context.new_cdp_session(page)
    for start in (lab.locator('[data-key="cell-0-3"]'), slider(lab, "Cost")):
        start.scroll_into_view_if_needed()
        x, y = middle(start)
        touch.send("Input.synthesizeScrollGesture", {"x": x, "y": y, "yDistance": 60, "gestureSourceType": "touch"})
    lab.get_by_role("button", name="Next").tap()
    expect(lab.locator(".tl-caption")).to_contain_text("y₁ = 2")
    expect(lab.get_by_role("button", name="Undo")).to_be_disabled()
    lab.locator('[data-key="cell-0-3"]').tap()
    expect(lab.locator(".tl-picture")).to_contain_text("Forbidden submatrix")
    page.close()


def test_a_map_is_redrawn_by_mouse_finger_and_keyboard(browser, server):
    page = browser.new_page(viewport={"width": 1280, "height": 720}, has_touch=True)
    lab = lab_of(page, server, "labs.covering()")
    caption = lab.locator(".tl-caption")
    lab.get_by_role("button", name="Edit map").click()
    ash, elm = (middle(lab.locator(f'[data-key="node-{k}"][role=button]')) for k in (0, 4))

    page.mouse.move(*middle(lab.locator('[data-drag="road"]')))
    page.mouse.down()
    page.mouse.move(*ash, steps=6)
    page.mouse.up()
    expect(caption).to_contain_text("from Elm to Ash")
    expect(lab.locator(".tl-key")).to_contain_text("cycle")
    lab.get_by_role("button", name="Undo").click()
    expect(lab.locator(".tl-key")).not_to_contain_text("cycle")

    touch = page.context.new_cdp_session(page)
    for kind, shift in [("touchStart", 0), ("touchMove", 15), ("touchMove", 30), ("touchEnd", None)]:
        points = [] if shift is None else [{"x": elm[0] + shift, "y": elm[1]}]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    expect(caption).to_contain_text("Moved Elm")
    page.touchscreen.tap(ash[0], elm[1])
    expect(caption).to_contain_text("Added Jay")

    lab.get_by_role("button", name="Remove", exact=True).press("Enter")
    expect(caption).to_contain_text("Removed Jay")
    page.close()


def test_a_drill_takes_typed_numbers_one_after_another(page, server):
    lab = lab_of(page, server, 'labs.practice(3, seed=4, method="tops")')
    number = lab.get_by_role("textbox", name="Your number")
    number.focus()
    for typed, then in [("-6", "top of B"), ("7", "top of B"), ("-1", "top of C")]:
        page.keyboard.type(f"{typed}\n")
        expect(number).to_have_value("")
        expect(lab.locator(".tl-result")).to_contain_text(then)


def test_running_a_cell_again_does_not_pile_up_widgets(page, server):
    count = "from ipywidgets.widgets.widget import _instances\nprint('widgets:', len(_instances))"
    scratch_notebook(page, *server, "from treeloc_teach import labs\nlabs.covering()", count)
    for _ in range(3):
        command(page, "notebook:run-all-cells")
    expect(page.locator(".jp-OutputArea").last).to_have_text("widgets: 2")


def test_the_courses_pictures_have_a_description_and_follow_the_dark_theme_and_others_are_left_alone(page, server):
    ours = "from treeloc_teach import figures\nfigures.matrix([[1]], '<b>One</b> cell.')"
    scratch_notebook(page, *server, ours, "import matplotlib.pyplot as plt\nplt.plot([0, 1]);")
    pictures = page.locator(".jp-RenderedImage img")
    expect(pictures).to_have_count(2)
    expect(pictures.first).to_have_attribute("alt", "<b>One</b> cell. A matrix, with the columns 1. Row 1: 1s in 1.")
    expect(pictures.first).to_have_css("filter", "none")
    page.evaluate("document.body.dataset.jpThemeLight = 'false'")  # the theme itself would outlast this test
    expect(pictures.first).not_to_have_css("filter", "none")
    expect(pictures.last).to_have_css("filter", "none")
