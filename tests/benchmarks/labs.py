"""Key press to new picture, in real JupyterLab: our labs against `interact` with matplotlib, and against a bare slider.

python -m tests.benchmarks.labs [--nodes N | --csv ARCS] [--radius R] [LAB ...]
"""

import argparse
import tempfile
from pathlib import Path
from statistics import fmean, median

import nbformat
from playwright.sync_api import sync_playwright

from tests.benchmarks.harness import print_header, print_row, versions
from tests.browser import jupyter
from treeloc_teach import labs
from treeloc_teach.labs.problems import KINDS

SETUP = """
import ipywidgets as widgets, matplotlib.pyplot as plt, networkx as nx
import treeloc_teach as tl
from treeloc_teach import labs

G = {network}
radius, cost = {radius}, {{v: 2 + k * 5 % 7 for k, v in enumerate(G)}}

def editing(lab):
    lab.handle({{"command": "Edit map"}})
    return lab
"""
ECHO = """
slider, number = widgets.IntSlider(), widgets.Label()
slider.observe(lambda event: setattr(number, "value", f"echo {event.new}"), "value")
widgets.VBox([slider, number])
"""
# As a notebook author would write it, with the layout and the distances worked out only once.
INTERACT = """
at, d = nx.kamada_kawai_layout(G), dict(nx.all_pairs_dijkstra_path_length(G))
@widgets.interact(r=widgets.FloatSlider(radius, min=0, max=8 * radius, step=radius / 8))
def picture(r):
    plan = tl.cover(G, radius=r, cost=cost)
    _, (left, right) = plt.subplots(1, 2, figsize=(8.4, 3.7))
    nx.draw_networkx(G, at, ax=left, node_color=["C0" if v in plan.facilities else "0.8" for v in G])
    nx.draw_networkx_edge_labels(G, at, nx.get_edge_attributes(G, "weight"), ax=left)
    right.imshow([[d[u][v] <= r for v in G] for u in G], cmap="Blues")
    right.set(xticks=range(len(G)), xticklabels=G, yticks=range(len(G)), yticklabels=G, title=f"{r}: {plan.value}")
    plt.show()
"""
SAME_PICTURE = """
@widgets.interact(r=widgets.FloatSlider(radius, min=0, max=8 * radius, step=radius / 8))
def picture(r):
    tl.draw(tl.cover(G, radius=r, cost=cost)).set_title(r)
    plt.show()
"""
EXPLORE = "tl.explore(tl.cover(G, radius=radius, cost=cost))"
EXPLORED = [
    "tl.explore(tl.dominating_set(G, cost=cost))",
    "tl.explore(tl.clique_cover(G))",
    "tl.explore(tl.matrix_coverage(tl.examples.broin_lowe(), 2, 1))",
]
# The clock starts at the key's event, and stops once the browser has painted the frame that holds the change.
WATCH = """(output, picture) => {
    window.observer?.disconnect();
    const shown = () => [...output.querySelectorAll(picture)].map(part => part.src ?? part.textContent).join();
    const before = shown();
    window.lag = null;
    addEventListener("keydown", event => window.pressed = event.timeStamp, {capture: true, once: true});
    window.observer = new MutationObserver(() => {
        if (!shown() || shown() === before) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => window.lag = performance.now() - pressed));
    });
    observer.observe(output, {subtree: true, childList: true, characterData: true, attributes: true});
}"""
LAB_PICTURE = ".tl-picture, .tl-caption"


def settle(page):
    page.wait_for_timeout(60)
    page.wait_for_function(f"!window.jupyterapp || {jupyter.IDLE}")
    page.wait_for_timeout(60)


def lags(page, output, control, keys, picture=LAB_PICTURE):
    """Milliseconds for each of these key presses that changed the picture."""
    found = []
    for key in keys:
        if not control.is_enabled():
            break
        control.focus()
        output.evaluate(WATCH, picture)
        page.keyboard.press(key)
        page.evaluate("async () => { for (let k = 0; k < 60 && !lag; k++) await new Promise(go => setTimeout(go, 5)) }")
        settle(page)
        found.append(page.evaluate("lag"))
    return [lag for lag in found if lag]


def run_cell(page, source):
    page.evaluate("text => jupyterapp.shell.currentWidget.content.activeCell.model.sharedModel.setSource(text)", source)
    jupyter.command(page, "notebook:run-cell")
    settle(page)
    page.wait_for_timeout(500)
    return page.locator(".jp-Cell.jp-mod-active .jp-OutputArea").first


def slowest_control(page, lab):
    """Every visible control and the picture, in every preset. Sliders move on to values that no cache has seen."""
    lab.locator(".tl-picture svg").first.wait_for()
    menu, reset = lab.get_by_role("combobox", name="Preset"), lab.get_by_role("button", name="Reset")
    presets = menu.locator("option").all_text_contents() or [""]
    keys = {
        "input[type=range]": ["ArrowRight"] * 3 + ["ArrowLeft"],
        "select": ["ArrowDown"] * 2 + ["ArrowUp"],
        ".tl-row button": ["Enter"] * 3,
        ".tl-target[tabindex='0']": ["Enter"] * 3,
    }
    name = "c => c.ariaLabel || c.innerText"
    found = {}
    for preset in presets:
        for kind, presses in keys.items():
            for control in lab.locator(kind).all():
                if presets[1:]:
                    menu.select_option(index=presets.index(preset))
                reset.click()
                settle(page)
                label = control.count() and control.is_visible() and (control.evaluate(name) or "the picture")
                if label and label not in ("Play",) and (label != "Preset" or preset == presets[0]):
                    found[label, preset] = lags(page, lab, control, presses)
    return max((median(times), *where) for where, times in found.items() if times)


def every_lab():
    calls = [f"labs.{name}()" for name in labs.__all__ if name not in ("race", "own_network", "practice")]
    editors = [f"editing(labs.{name}())" for name in ("covering", "facility_location", "centers", "medians")]
    return [*calls, *editors, *(f"labs.practice({k})" for k in KINDS), *EXPLORED]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("labs", nargs="*", metavar="LAB", help="code that gives a lab, perhaps on G; by default all")
    parser.add_argument("--nodes", type=int, default=15)
    parser.add_argument("--csv", type=Path, help="a file of arcs, in place of a generated tree")
    parser.add_argument("--radius", type=float, default=4)
    options = parser.parse_args()
    network = (
        f"tl.read_network({str(options.csv.resolve())!r})"
        if options.csv
        else f"tl.examples.random_tree({options.nodes})"
    )

    with tempfile.TemporaryDirectory() as home, jupyter.server(Path(home)) as server, sync_playwright() as playwright:
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
        cells = [nbformat.v4.new_code_cell(SETUP.format(network=network, radius=options.radius))]
        nbformat.write(
            nbformat.v4.new_notebook(cells=cells, metadata=kernel), Path(home) / "notebooks" / "timing.ipynb"
        )
        browser = playwright.chromium.launch(executable_path=jupyter.find_chromium(), args=jupyter.CHROMIUM_FLAGS)
        page = browser.new_page(viewport={"width": 1280, "height": 720})
        page.set_default_timeout(300_000)
        jupyter.open_notebook(page, *server, "timing")

        def slide(source, picture):
            output = run_cell(page, source)
            keys = (["ArrowRight"] * 6 + ["ArrowLeft"] * 6) * 6
            # The mean, since a median jumps by a whole refresh of the screen from one run to the next.
            return fmean(lags(page, output, output.locator(".noUi-handle, input[type=range]").first, keys, picture))

        # These two are close, and the machine's speed drifts, so they take turns.
        rounds = [(slide(ECHO, ".widget-label:not(label)"), slide(EXPLORE, LAB_PICTURE)) for _ in range(4)]
        echo, ours = map(fmean, zip(*rounds))
        # The three sides draw the same problem, so the lab must have arrived back at the solver's own answer.
        run_cell(
            page,
            "assert _.solution.value == tl.cover(G, radius=_.state.problem.radius, cost=cost, method='milp').value",
        )
        assert not page.locator('[data-mime-type="application/vnd.jupyter.error"]').count(), (
            "the lab and HiGHS disagree"
        )
        print_header("Key press to new picture", "Mean", "Against `explore`")
        print_row("`explore` of `cover`, the radius slider", f"{ours:.0f} ms", "1")
        print_row("A slider that only echoes its number", f"{echo:.0f} ms", f"{echo / ours:.2f}")
        rivals = [("`interact`, with matplotlib drawing the very same picture", SAME_PICTURE, "img")]
        rivals += [] if options.csv else [("`interact`, with a plainer figure of the tree and matrix", INTERACT, "img")]
        for title, source, picture in rivals:
            theirs = slide(source, picture)
            print_row(title, f"{theirs:.0f} ms", f"{theirs / ours:.2f}")
        print()
        print_header("Lab", "Slowest control", "In the preset", "Median", "Against `explore`")
        for source in options.labs or every_lab():
            lag, control, preset = slowest_control(page, run_cell(page, source))
            print_row(f"`{source}`", control, preset, f"{lag:.0f} ms", f"{lag / ours:.1f}")
    print(f"\n{versions('jupyterlab', 'ipywidgets', 'matplotlib')}")


if __name__ == "__main__":
    main()
