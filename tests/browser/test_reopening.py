"""Saving, reloading and losing the kernel, under plain `jupyter lab` with a save hook of the user's own."""

import base64
import io
import json
import os
import shutil
from pathlib import Path

import pytest
from matplotlib.image import imread
from nbformat import v4
from playwright.sync_api import expect

from tests.browser.jupyter import command, open_notebook, plain_jupyter, request, scratch_notebook, show_lab
from tests.support import slow

pytestmark = slow

EXTENSION = Path(__file__).parents[2] / "treeloc_teach" / "course" / "extension"
COVERING = "from treeloc_teach import labs\nlabs.covering()"
CONTEXT = "jupyterapp.shell.currentWidget.context"
SESSION = f"{CONTEXT}.sessionContext"
OWN_HOOK = """
import sys

def note_modules(model, **_):
    model["content"]["metadata"]["modules"] = sorted(sys.modules)

c.ContentsManager.pre_save_hook = note_modules
"""


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("plain")


@pytest.fixture(scope="module")
def server(browser, home):
    (home / "config").mkdir()
    (home / "config" / "jupyter_server_config.py").write_text(OWN_HOOK)
    with plain_jupyter(home) as running:
        yield running


@pytest.fixture
def page(browser):
    """JupyterLab logs errors of its own when a kernel goes, so this page allows them."""
    expect.set_options(timeout=30_000)
    page = browser.new_page(viewport={"width": 1280, "height": 720})
    yield page
    page.close()


def edit(page, radius="3", cost=18):
    """Type a radius into the covering lab, and wait until Python has sent the still."""
    lab = show_lab(page, "labs.covering")
    page.evaluate(
        f"""() => {{
            window.still = "";
            {SESSION}.iopubMessage.connect((_, {{ content }}) => {{
                window.still = content.data?.content?.treeloc_teach_still?.text ?? window.still;
            }});
        }}"""
    )
    lab.get_by_role("textbox", name="Radius").fill(radius)
    page.keyboard.press("Enter")
    page.wait_for_function(f"still.includes('value {cost}')")
    return lab


def on_disk(home, name):
    return json.loads((home / "work" / f"{name}.ipynb").read_text(encoding="utf-8"))


def lab_on_disk(home, name):
    """The text and the PNG of the first cell's lab."""
    data = on_disk(home, name)["cells"][0]["outputs"][0]["data"]
    assert set(data) == {"image/png", "text/plain"}
    return "".join(data["text/plain"]), data["image/png"].strip()


def save(page, home, name):
    page.evaluate(f"{CONTEXT}.save()")
    return lab_on_disk(home, name)


def wait_for_disk(page, home, name, text):
    for _ in range(150):
        page.wait_for_timeout(200)
        if text in (home / "work" / f"{name}.ipynb").read_text(encoding="utf-8"):
            return
    pytest.fail(f"{text!r} was never saved.")


def expect_picture(page, png):
    page.evaluate(f"async () => {{ await {SESSION}.session.kernel.requestCommInfo({{}}) }}")  # behind the extension's
    expect(page.locator(".jp-OutputArea img")).to_have_attribute("src", f"data:image/png;base64,{png}")
    expect(page.get_by_text("model not found")).to_have_count(0)


def pixels(png):
    return imread(io.BytesIO(base64.b64decode(png)))


def test_the_last_picture_survives_its_kernel_and_later_saves(page, server, home):
    name = scratch_notebook(page, *server, COVERING)
    first_text, first_png = save(page, home, name)
    lab = edit(page)
    element = lab.element_handle()
    command(page, "docmanager:save")
    text, png = lab_on_disk(home, name)
    assert "value 13" in first_text and "value 18" in text
    assert png != first_png and pixels(png).shape[1] == pixels(first_png).shape[1]
    assert 0.5 < pixels(png)[..., :3].mean() < 0.99  # ink on white
    assert element.evaluate("lab => lab.contains(document.activeElement)")

    page.evaluate(f"{SESSION}.restartKernel()")
    expect(lab.locator(".tl-notice")).to_contain_text("Run this cell again")
    page.evaluate(f"{SESSION}.shutdown()")
    assert save(page, home, name) == (text, png)

    open_notebook(page, *server, name, run=False)
    expect_picture(page, png)
    assert save(page, home, name) == (text, png)
    command(page, "notebook:run-all-cells")
    lab.get_by_role("button", name="Restore my edits").click()
    expect(lab.locator(".tl-result")).to_contain_text("Cost 18")

    # The user's own hook has run too, and has noted all that the server imported for these saves.
    modules = {module.partition(".")[0] for module in on_disk(home, name)["metadata"]["modules"]}
    assert "treeloc_teach_saving" in modules
    assert modules.isdisjoint({"treeloc_teach", "networkx", "numpy", "matplotlib"})


def test_a_lab_is_live_again_in_its_own_notebook_and_a_picture_in_a_duplicate(page, server, home):
    name = scratch_notebook(page, *server, COVERING)
    save(page, home, name)
    lab = edit(page)
    open_notebook(page, *server, name, run=False)
    expect(lab.locator(".tl-result")).to_contain_text("Cost 18")
    text, png = save(page, home, name)
    assert "value 18" in text  # though that move was made in a page that never saved it

    page.evaluate(f"{CONTEXT}.revert()")
    edit(page, "6", cost=13)

    copy = request(server, "POST", "api/contents", {"copy_from": f"{name}.ipynb"})
    open_notebook(page, *server, Path(copy["name"]).stem, run=False)
    expect_picture(page, png)


def test_a_kernel_that_is_killed_leaves_the_last_picture(page, server, home):
    name = scratch_notebook(page, *server, COVERING)
    lab = edit(page)
    page.evaluate(f"void {SESSION}.session.kernel.requestExecute({{ code: 'import os; os._exit(1)' }})")
    expect(lab.locator(".tl-notice")).to_contain_text("Run this cell again")
    text, png = save(page, home, name)
    assert "value 18" in text
    open_notebook(page, *server, name, run=False)
    expect_picture(page, png)


def test_a_notebook_can_be_trusted_while_its_lab_is_live(page, server, home):
    def is_trusted():
        return request(server, "GET", f"api/contents/{name}.ipynb")["content"]["cells"][0]["metadata"]["trusted"]

    name = scratch_notebook(page, *server, COVERING, "from IPython.display import HTML\nHTML('<b>Needs trust</b>')")
    edit(page)
    save(page, home, name)
    changed = on_disk(home, name)
    changed["metadata"]["changed"] = "by another program"
    (home / "work" / f"{name}.ipynb").write_text(json.dumps(changed))
    assert not is_trusted()
    request(server, "POST", f"api/contents/{name}.ipynb/trust", {})
    assert is_trusted()
    open_notebook(page, *server, name, run=False)
    expect(page.locator(".tl-result")).to_contain_text("Cost 18")


def test_a_notebook_of_the_release_opens_with_its_pictures_even_if_a_view_was_saved(page, server, home):
    png = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
    mark = {"treeloc_teach_lab": True}
    view = {"application/vnd.jupyter.widget-view+json": {"model_id": "b" * 32}}
    outputs = [
        v4.new_output("display_data", {"image/png": png, **view}, metadata=mark),
        v4.new_output("display_data", {"image/png": png}, metadata=mark | {"treeloc_teach_model": "a" * 32}),
    ]
    kernel = {"name": "python3", "display_name": "Python 3"}
    notebook = v4.new_notebook(cells=[v4.new_code_cell(outputs=outputs)], metadata={"kernelspec": kernel})
    (home / "work" / "released.ipynb").write_text(v4.writes(notebook))
    request(server, "POST", "api/contents/released.ipynb/trust", {})
    open_notebook(page, *server, "released", run=False)
    expect(page.locator(".jp-OutputArea img")).to_have_count(2)


def test_an_upgrade_of_the_extension_reaches_a_browser_that_has_the_old_one(page, tmp_path):
    installed = shutil.copytree(EXTENSION, tmp_path / "extensions" / "treeloc-teach")
    scripts = list(installed.rglob("*.js"))
    with plain_jupyter(tmp_path, f"--LabApp.labextensions_path={installed.parent}") as (address, token):
        for version in (1, 2):
            for script in scripts:
                with script.open("a") as file:
                    file.write(f"\n(window.versions ??= {{}})['{script.name}'] = {version};")
            page.goto(f"{address}/lab?token={token}")
            page.wait_for_function("window.jupyterapp?.hasPlugin('treeloc-teach:labs')")
            assert page.evaluate("versions") == {script.name: version for script in scripts}


@pytest.mark.skipif(
    not os.environ.get("TREELOC_TEST_COLLABORATION"),
    reason="Set TREELOC_TEST_COLLABORATION to a Python that has the course and jupyter-collaboration.",
)
def test_with_jupyter_collaboration_a_plain_notebook_opens_and_labs_are_saved(page, browser, tmp_path):
    with plain_jupyter(tmp_path, python=os.environ["TREELOC_TEST_COLLABORATION"]) as server:
        scratch_notebook(page, *server, "1 + 1")
        expect(page.locator(".jp-OutputArea-output")).to_have_text("2")
        assert page.evaluate(f"{CONTEXT}.model.collaborative")

        name = scratch_notebook(page, *server, COVERING)
        other = browser.new_page()
        open_notebook(other, *server, name, run=False)
        edit(page)
        command(page, "docmanager:save")
        wait_for_disk(page, tmp_path, name, "value 18")
        edit(other, "6", cost=13)
        command(other, "notebook:insert-cell-below")  # which the server saves by itself
        wait_for_disk(page, tmp_path, name, "value 13")
        other.close()
        _, png = lab_on_disk(tmp_path, name)
        assert len(on_disk(tmp_path, name)["cells"][0]["outputs"]) == 1

        page.evaluate(f"{SESSION}.shutdown()")
        open_notebook(page, *server, name, run=False)
        expect_picture(page, png)
