"""Talks in reveal.js, as `treeloc-teach present` serves them, and what can be wrong with a slide."""

import threading
from contextlib import contextmanager

from treeloc_teach.course.present import server_of

# Where the talk stands: the slide, its reveals, and its steppers.
PLACE = """() => {
    const slide = Reveal.getCurrentSlide();
    const steps = [...slide.querySelectorAll(".tl-stepper input[type=range]")].map(range => Number(range.value));
    return [Reveal.getIndices().h + 1, slide.querySelectorAll(".fragment.visible").length, ...steps];
}"""
# Sizes are those on a screen 1920 wide.
FAULTS = """() => {
    const slide = Reveal.getCurrentSlide(), edge = slide.getBoundingClientRect(), faults = new Set();
    if (edge.left < -1 || edge.top < -1 || edge.right > innerWidth + 1 || edge.bottom > innerHeight + 1) {
        faults.add("the slide is off the screen");
    }
    if (!slide.querySelector(":scope > :is(h1, h2, h3)")) faults.add("no title");
    for (const box of slide.querySelectorAll(".room, .room > *, .tl-body")) {
        const excess = Math.max(box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth);
        if (excess > 8) faults.add(`.${box.className} overflows by ${excess} px`);
    }
    let smallest = {size: 22};
    const texts = document.createTreeWalker(slide, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
        const text = texts.currentNode.data.trim(), parent = texts.currentNode.parentElement;
        if (!text || !parent.checkVisibility({visibilityProperty: true})) continue;
        const box = parent.getBoundingClientRect(), matrix = parent.getScreenCTM?.();
        if (!box.width) continue;
        const scale = matrix ? Math.hypot(matrix.a, matrix.b) * 1920 / edge.width : 1;
        const size = parseFloat(getComputedStyle(parent).fontSize) * scale;
        if (size < smallest.size - 0.01) smallest = {size, text};
        if (box.left < edge.left || box.right > edge.right + 1 || box.bottom > edge.bottom + 1) {
            faults.add(`"${text.slice(0, 30)}" is off the slide`);
        }
    }
    if (smallest.text) faults.add(`"${smallest.text.slice(0, 30)}" is only ${smallest.size.toFixed(1)} px`);
    return [...faults];
}"""
IS_AT_END = """() => Reveal.isLastSlide() && !Reveal.availableFragments().next && ![
    ...Reveal.getCurrentSlide().querySelectorAll(".tl-stepper input[type=range]")
].some(range => range.value !== range.max)"""


@contextmanager
def serving(site):
    with server_of(site) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/talks/"
        finally:
            server.shutdown()


def wait_until_live(page):
    ready = "document.body.dataset.state === 'ready' && !document.querySelector('.lab:not([data-state])')"
    page.wait_for_function(ready, timeout=120_000)
    assert not page.locator('.lab:not([data-state="live"])').all_inner_texts()


def open_talk(page, address):
    page.goto(address)
    wait_until_live(page)


def press(page, key):
    """Wait for the talk to move, and give its new place."""
    before = page.evaluate(PLACE)
    page.keyboard.press(key)
    page.wait_for_function(f"before => String(({PLACE})()) !== String(before)", arg=before)
    return page.evaluate(PLACE)


def click_through(page):
    """Each place of a talk in turn, by Page Down alone."""
    yield page.evaluate(PLACE)
    while not page.evaluate(IS_AT_END):
        yield press(page, "PageDown")
