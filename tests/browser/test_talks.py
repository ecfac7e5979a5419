"""Talks in reveal.js, in Chromium. Building them needs npm, so this runs only if TREELOC_TEST_LIVE is set."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser import talks, web
from tests.browser.jupyter import slider
from tests.browser.talks import FAULTS, PLACE, click_through, open_talk, press
from tests.talks.sample import NAME
from treeloc_teach.course import main
from treeloc_teach.course.contents import course_files
from treeloc_teach.course.web.talk_pages import talks_alone

pytestmark = pytest.mark.skipif(
    not os.environ.get("TREELOC_TEST_LIVE"), reason="Set TREELOC_TEST_LIVE=1 to build the talks."
)

SIZES = [{"width": 1920, "height": 1080}, {"width": 1024, "height": 768}]
COURSES_TALKS = [Path(name).stem for name in course_files() if re.fullmatch(r"talks/.*\.ipynb", name)]
STEPPER = 5  # the sample's slide with labs.greedy()
RADIUS = 6  # and the one with labs.covering()


@pytest.fixture(scope="module")
def address(browser, sample_course):
    with talks.serving(talks_alone(course_files(sample_course) | course_files())) as address:
        yield address


@pytest.fixture(autouse=True)
def no_other_host(page):
    requested = []
    page.context.on("request", lambda request: requested.append(request.url))
    yield
    assert [url for url in requested if not url.startswith(("http://127.0.0.1:", "data:", "blob:"))] == []


@pytest.mark.parametrize("name", [NAME, *COURSES_TALKS])
def test_page_down_gives_a_whole_talk_that_fits_and_can_be_read(page, address, name):
    page.emulate_media(reduced_motion="reduce")
    open_talk(page, f"{address}{name}.html")
    faults = {}
    for size in SIZES:
        page.set_viewport_size(size)
        page.wait_for_function(f"Math.abs(Reveal.getScale() * 1920 - {size['width']}) < 20")  # it is rounded
        slides = set()
        for slide, *_ in click_through(page):
            slides.add(slide)
            for fault in page.evaluate(FAULTS):
                faults.setdefault(f"Slide {slide}, {size['width']} wide", fault)
        assert len(slides) == page.locator(".slides > section").count()
        page.evaluate("""() => {
            for (const button of document.querySelectorAll(".tl-stepper > button:first-child")) button.click();
            Reveal.slide(0, 0, -1);
        }""")
        page.wait_for_function("[...document.querySelectorAll('.tl-stepper [type=range]')].every(r => r.value === '0')")
    assert not faults, "\n".join(f"{place}: {fault}" for place, fault in faults.items())


def test_the_check_would_see_small_text_and_an_overflow(page, address):
    open_talk(page, f"{address}{NAME}.html#/3")
    page.add_style_tag(content=".before { height: 1200px } .legend li { font-size: 20px }")
    assert re.search(r"overflows.*only 20\.0 px", str(page.evaluate(FAULTS)))


def test_a_clicker_reveals_then_steps_then_goes_on_whatever_has_the_focus(page, address):
    open_talk(page, f"{address}{NAME}.html#/{STEPPER}")
    lab = page.locator(".present .tl-lab")
    picture = lab.locator(".tl-picture").bounding_box()
    slider(lab, "Cost").focus()
    assert press(page, "PageDown") == [STEPPER, 1, 0]
    assert lab.locator(".tl-picture").bounding_box() == picture
    lab.get_by_role("combobox", name="Preset").focus()
    assert press(page, "PageDown") == [STEPPER, 1, 1]
    lab.get_by_role("textbox", name="Cost").fill("7")
    assert [press(page, "PageDown") for _ in range(10)][-2:] == [[STEPPER, 1, 10], [RADIUS, 0]]
    assert [press(page, "PageUp") for _ in range(12)][-2:] == [[STEPPER, 1, 0], [STEPPER, 0, 0]]
    expect(lab.get_by_role("button", name="Undo")).to_have_attribute("aria-disabled", "true")


def test_a_reload_keeps_the_place_and_the_edits_but_a_new_tab_starts_afresh(page, address):
    open_talk(page, f"{address}{NAME}.html#/{RADIUS}")
    radius = page.locator(".present").get_by_role("textbox", name="Radius")
    radius.fill("5.5")
    radius.press("Enter")
    expect(page.locator(".present .tl-result")).to_contain_text("Cost 18")
    press(page, "PageUp")
    press(page, "PageDown")
    assert press(page, "PageDown") == [STEPPER, 1, 2]
    page.wait_for_function("Object.values(sessionStorage).some(moves => moves.includes('5.5'))")
    page.wait_for_function("location.hash === `#${Reveal.getSlidePath()}`")
    page.reload()
    talks.wait_until_live(page)
    expect(slider(page.locator(".present"), "Step")).to_have_value("2")
    assert page.evaluate(PLACE) == [STEPPER, 1, 2]
    assert press(page, "n") == [RADIUS, 0]
    expect(page.locator(".present .tl-result")).to_contain_text("Cost 18")
    with page.expect_popup() as opened:
        page.evaluate("window.open(location.href, '_blank', 'noopener')")
    talks.wait_until_live(opened.value)
    expect(opened.value.locator(".tl-result").last).to_contain_text("Cost 13")


def test_the_speaker_s_view_has_notes_and_a_clock_and_steps_the_room_s_lab(page, address):
    open_talk(page, f"{address}{NAME}.html#/{STEPPER - 1}")
    with page.expect_popup() as opened:
        page.keyboard.press("s")
    speaker = opened.value
    expect(speaker.locator(".speaker-controls-notes")).to_contain_text("Take a vote first")
    expect(speaker.locator(".clock-value")).to_contain_text(":")
    preview = speaker.frame_locator("#current-slide iframe")
    expect(preview.locator(".present h2")).to_contain_text("How many clinics")
    for place in ([STEPPER - 1, 2], [STEPPER, 0, 0], [STEPPER, 1, 0], [STEPPER, 1, 1]):
        speaker.keyboard.press("PageDown")
        page.wait_for_function(f"place => String(({PLACE})()) === String(place)", arg=place)
    expect(preview.locator(".present .tl-result")).to_contain_text("Lower bound 2")
    assert speaker.workers == []


def test_printing_gives_a_page_for_each_slide_with_every_reveal(page, address):
    open_talk(page, f"{address}{NAME}.html")
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(prefer_css_page_size=True))) == 10
    page.emulate_media(media="print")
    for shown in page.locator(".fragment, .tl-picture").all():
        expect(shown).to_be_visible()
    for hidden in page.locator(".tl-rows, aside.notes").all():
        expect(hidden).to_be_hidden()


@pytest.mark.skipif(sys.platform == "win32", reason="It sends a signal.")
def test_the_command_serves_a_lecturer_s_copy_until_it_is_interrupted(page, address, sample_course):
    command = [sys.executable, "-m", "treeloc_teach", "present", "3", "--from", sample_course]
    no_display = dict.fromkeys(("DISPLAY", "WAYLAND_DISPLAY", "BROWSER"), "")
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=os.environ | no_display) as process:
        try:
            opened = next(line for line in process.stdout if line.startswith("Open "))
            open_talk(page, opened.split()[1])
            expect(page.locator(".present h1")).to_have_text("3. A sample talk")
            process.send_signal(signal.SIGINT)
            assert process.wait(30) == 0
        finally:
            process.kill()


def test_the_live_site_has_the_talks(page, sample_course, tmp_path):
    assert main(["export", str(tmp_path / web.SUB_PATH), "--live", "--from", str(sample_course)]) == 0
    with web.serving(tmp_path) as site:
        page.goto(f"{site}talks/")
        page.get_by_role("link", name="3. A sample talk").click()
        talks.wait_until_live(page)
        assert press(page, "PageDown") == [2, 0]
