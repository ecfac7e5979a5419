"""Getting the live site ready: what a first lab waits for, the copy for use offline, and a new edition."""

import gzip
import shutil
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser import web
from treeloc_teach.course.web.offline import offline_files

pytestmark = web.needs_npm


@pytest.fixture
def tab(browser):
    """Not `page`, since the browser logs each failed request as an error."""
    expect.set_options(timeout=120_000)
    with browser.new_context() as context:
        yield context.new_page()


def test_a_first_lab_waits_for_at_most_ten_and_a_half_megabytes(page, site, root):
    requested = set()
    page.context.on("request", lambda request: requested.add(unquote(urlsplit(request.url).path).lstrip("/")))
    web.open_live(page, f"{site}01_covering.html")
    files = [root / name for name in requested if name.startswith(web.SUB_PATH)]
    assert {"packages.zip", "pyodide.asm.wasm"} < {path.name for path in files}
    assert sum(len(gzip.compress(path.read_bytes(), 6)) for path in files) <= 10_500_000


def test_one_visit_is_enough_and_a_new_edition_replaces_the_copy_whole(tab, root, tmp_path):
    folder = tmp_path / web.SUB_PATH
    shutil.copytree(root / web.SUB_PATH, folder)
    refused = ["packages.zip"]

    class Host(web.Quiet):
        def do_GET(self):
            if not any(name in self.path for name in refused):  # or else the connection drops
                super().do_GET()

    with web.serving(tmp_path, Host) as site:
        tab.goto(site)
        status = tab.locator(".readiness")
        expect(status).to_contain_text("Not ready yet, because the download failed")
        refused[:] = ["09_totally"]
        status.get_by_role("button", name="Retry").click()
        expect(status).to_contain_text("not complete")
        refused.clear()
        status.get_by_role("button", name="Retry").click()
        expect(status).to_contain_text("works offline")

        refused[:] = ["/"]
        labs = web.open_live(tab, f"{site}08_round_trips.html")
        assert {lab.get_attribute("data-state") for lab in labs} == {"live"}
        task = tab.locator(".task").first
        expect(web.check(task, "def detour(*given):\n    return -1")).to_contain_text("It returned -1")
        tab.goto(site)
        expect(status).to_contain_text("works offline")

        chapter = folder / "08_round_trips.html"
        chapter.write_bytes(chapter.read_bytes().replace(b"<title>", b"<title>Revised "))
        files = {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("[!.]*.*")}
        del files["offline.js"]
        (folder / "offline.js").write_bytes(offline_files(files)["offline.js"])
        (old,) = tab.evaluate("caches.keys()")
        refused.clear()
        tab.goto(f"{site}08_round_trips.html")
        assert not tab.title().startswith("Revised")
        expect(tab.locator(".banners")).to_contain_text("A new edition")
        tab.wait_for_function("navigator.serviceWorker.controller.state === 'activated'")
        refused[:] = ["/"]
        tab.get_by_role("button", name="Reload").click()
        expect(tab).to_have_title("Revised 8. Round trips")
        expect(task).to_contain_text("return -1")
        (new,) = tab.evaluate("caches.keys()")
        assert new != old
