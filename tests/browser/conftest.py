import os

import pytest

from tests.browser import jupyter


@pytest.fixture(scope="session")
def browser():
    chromium = jupyter.find_chromium()
    if chromium is None:
        reason = "Chromium is not installed. Put it on PATH, or name it in TREELOC_CHROMIUM."
        (pytest.fail if os.environ.get("TREELOC_REQUIRE_BROWSER") else pytest.skip)(reason)
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=jupyter.CHROMIUM_FLAGS)


@pytest.fixture(scope="session")
def server(browser, tmp_path_factory):
    with jupyter.server(tmp_path_factory.mktemp("jupyter")) as running:
        yield running


@pytest.fixture
def page(browser):
    """A page that fails its test if anything is logged as an error."""
    from playwright.sync_api import expect

    expect.set_options(timeout=30_000)
    page, errors = browser.new_page(viewport={"width": 1280, "height": 720}), []
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    page.on("pageerror", lambda error: errors.append(str(error)))
    yield page
    logged = list(errors)
    page.close()
    assert logged == []
