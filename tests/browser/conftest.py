import os

import pytest

from tests.browser import jupyter, web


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


@pytest.fixture(scope="session")
def root(browser, tmp_path_factory):
    """The folder in which the live site stands, at `web.SUB_PATH`."""
    web.build(folder := tmp_path_factory.mktemp("site"))
    return folder


@pytest.fixture
def site(root, page):
    """The live site's address. Keeping a copy for use offline is slow, and has tests of its own, so it is off here."""
    requested = []
    page.context.on("request", lambda request: requested.append(request.url))
    page.context.add_init_script("delete Navigator.prototype.serviceWorker")
    with web.serving(root) as address:
        yield address
    assert [url for url in requested if not url.startswith((address, "data:", "blob:"))] == []
