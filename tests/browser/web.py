"""The live site, served from a sub-path on loopback as any static host would serve it."""

import hashlib
import os
import shutil
import subprocess
import tarfile
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from treeloc_teach.course import main

SUB_PATH = "some/sub path"
AXE = "axe-core@4.14.1", "e6b0ce02b84d892e2e33e403485e7f3d6c29e2be6df65daf44d89ba564139745"
needs_npm = pytest.mark.skipif(
    not os.environ.get("TREELOC_TEST_LIVE"), reason="Set TREELOC_TEST_LIVE=1 to build the site."
)


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


def build(root):
    assert main(["export", str(root / SUB_PATH), "--live"]) == 0
    return root / SUB_PATH


@contextmanager
def serving(root, handler=Quiet):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(handler, directory=root)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/{SUB_PATH.replace(' ', '%20')}/"
        finally:
            server.shutdown()


def open_live(page, address):
    """The page's labs, once all are live."""
    page.goto(address)
    return live_labs(page)


def live_labs(page):
    page.wait_for_function("!document.querySelector('.lab:not([data-state])')", timeout=120_000)
    return page.locator(".lab").all()


def fetch_axe(folder):
    """The text of axe-core's script."""
    package, sha256 = AXE
    subprocess.run([shutil.which("npm"), "pack", package], cwd=folder, check=True, capture_output=True)
    (archive,) = folder.glob("*.tgz")
    assert hashlib.sha256(archive.read_bytes()).hexdigest() == sha256
    with tarfile.open(archive) as files:
        return files.extractfile("package/axe.min.js").read().decode()


def set_radius(lab, value):
    box = lab.get_by_role("textbox", name="Radius")
    box.fill(str(value))
    box.press("Enter")


def check(task, code):
    """Type an answer into a task and check it. Gives the element that has the verdict."""
    write(task, code)
    return run(task)


def write(cell, code):
    """Playwright's own `fill` would leave the style of the old text's first word on the new."""
    editor = cell.get_by_role("textbox")
    editor.press("Control+a")
    editor.press("Delete")
    editor.fill(code)


def run(cell):
    cell.locator(".run").click()
    cell.locator(".run[aria-disabled=false]").wait_for(timeout=120_000)
    return cell.locator(".outputs")


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("button", name=name).click()
    return started.value.path()
