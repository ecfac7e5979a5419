"""The live site against JupyterLab, on the course's first lab: the download, the wait, and a move."""

import gzip
import tempfile
import time
from pathlib import Path
from statistics import fmean, median
from urllib.parse import unquote, urlsplit

from playwright.sync_api import sync_playwright

from tests.benchmarks.harness import print_header, print_row, versions
from tests.benchmarks.labs import lags
from tests.browser import jupyter, web
from treeloc_teach.course.web.offline import NOT_KEPT

NOTEBOOK, ROUNDS = "00_start_here", 3
KEYS = (["ArrowRight"] * 6 + ["ArrowLeft"] * 6) * 4


def timed(browser, start):
    """Seconds until the lab is live, from a browser with an empty cache, and the mean milliseconds for a move."""
    # The copy for use offline is made only after the lab is live, and is counted apart.
    page = browser.new_page(viewport={"width": 1280, "height": 720}, service_workers="block")
    began = time.perf_counter()
    for lab in start(page):  # a generator, so that its server runs on meanwhile
        wait = time.perf_counter() - began
        page.wait_for_timeout(1000)
        move = fmean(lags(page, lab, jupyter.slider(lab, "Radius"), KEYS))
        assert lab.locator(".tl-result b").inner_text() == "Cost 19"
    page.close()
    return wait, move


def in_jupyterlab(page):
    with tempfile.TemporaryDirectory() as home, jupyter.server(Path(home)) as server:
        jupyter.open_notebook(page, *server, NOTEBOOK, run=False)
        page.evaluate("jupyterapp.shell.currentWidget.content.activeCellIndex = 1")
        jupyter.command(page, "notebook:run-cell")
        yield jupyter.show_lab(page, "labs.first_look()")


def main():
    requested = set()

    class Noting(web.Quiet):
        def do_GET(self):
            requested.add(unquote(urlsplit(self.path).path).lstrip("/"))
            super().do_GET()

    with tempfile.TemporaryDirectory() as root, sync_playwright() as playwright:
        web.build(Path(root))
        browser = playwright.chromium.launch(executable_path=jupyter.find_chromium(), args=jupyter.CHROMIUM_FLAGS)
        with web.serving(root, Noting) as address:
            sides = {
                "The live site": lambda page: web.open_live(page, f"{address}{NOTEBOOK}.html"),
                "JupyterLab": in_jupyterlab,
            }
            rounds = [[timed(browser, start) for start in sides.values()] for _ in range(ROUNDS)]
        files = [(Path(root) / name).read_bytes() for name in requested]
        kept = [path.read_bytes() for path in Path(root).rglob("*.*") if path.suffix not in NOT_KEPT]
    print_header("Edition", "Until the first lab is live", "Key press to new picture")
    for title, results in zip(sides, zip(*rounds)):
        waits, moves = zip(*results)
        print_row(title, f"{median(waits):.1f} s", f"{median(moves):.0f} ms")
    compressed, whole = sum(len(gzip.compress(file)) for file in files), sum(map(len, files))
    print(f"\nThe page and its runtime are {compressed / 1e6:.1f} MB compressed, and {whole / 1e6:.1f} MB as stored.")
    compressed, whole = sum(len(gzip.compress(file)) for file in kept), sum(map(len, kept))
    print(f"The copy for use offline is {compressed / 1e6:.1f} MB compressed, and {whole / 1e6:.1f} MB as stored.")
    print(f"Medians of {ROUNDS} rounds. {versions('jupyterlab')}")


if __name__ == "__main__":
    main()
