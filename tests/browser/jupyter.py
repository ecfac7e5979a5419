"""A real JupyterLab on loopback, driven through Chromium."""

import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

import nbformat

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"
CHROMIUM_FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))
IDLE = "jupyterapp.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'"


def find_chromium():
    names = [os.environ.get("TREELOC_CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def server(home):
    """Serve a copy of the notebooks through the course's own launcher. Yields the address and the token."""
    folder = shutil.copytree(NOTEBOOKS, home / "notebooks")
    with serving([sys.executable, "-m", "treeloc_teach.course.launch", str(folder)], home) as running:
        yield running


def plain_jupyter(home, *flags, python=sys.executable):
    """Serve the empty folder `home / "work"` as `jupyter lab` does, without the course's launcher."""
    (home / "work").mkdir()
    launcher = [python, "-m", "jupyterlab", "--allow-root", *flags]
    return serving(launcher, home, {"JUPYTER_PREFER_ENV_PATH": "1"}, cwd=home / "work")


@contextmanager
def serving(launcher, home, variables=(), cwd=None):
    """Run a command that takes Jupyter's flags, with all of Jupyter's settings kept under `home`."""
    settings = home / "settings" / "@jupyterlab" / "apputils-extension"
    settings.mkdir(parents=True)
    (settings / "notification.jupyterlab-settings").write_text(json.dumps({"fetchNews": "false"}))
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    address, token = f"http://127.0.0.1:{port}", secrets.token_hex()
    environment = os.environ | {
        **dict(variables),
        "JUPYTER_TOKEN": token,
        "JUPYTER_RUNTIME_DIR": str(home / "runtime"),
        "JUPYTER_CONFIG_DIR": str(home / "config"),
        "JUPYTER_DATA_DIR": str(home / "data"),
        "JUPYTERLAB_SETTINGS_DIR": str(home / "settings"),
        "JUPYTERLAB_WORKSPACES_DIR": str(home / "workspaces"),
    }
    flags = [f"--port={port}", "--no-browser", "--expose-app-in-browser", "--LabApp.extension_manager=readonly"]
    with (home / "server.log").open("w") as log:
        process = subprocess.Popen([*launcher, *flags], cwd=cwd, env=environment, stdout=log, stderr=log)
        try:
            _wait_for(address, process, home / "server.log")
            yield address, token
        finally:
            process.terminate()
            try:
                process.wait(30)
            except subprocess.TimeoutExpired:  # as a server with jupyter-collaboration can
                process.kill()


def _wait_for(address, process, log):
    for _ in range(300):
        assert process.poll() is None, log.read_text()
        try:
            return DIRECT.open(f"{address}/api", timeout=5).close()
        except OSError:
            time.sleep(0.2)
    raise TimeoutError(log.read_text())


def request(server, method, path, body=None):
    """Call the server's REST interface. A refusal raises."""
    address, token = server
    data = None if body is None else json.dumps(body).encode()
    call = urllib.request.Request(f"{address}/{path}", data, {"Authorization": f"token {token}"}, method=method)
    with DIRECT.open(call) as response:
        return json.loads(response.read() or "null")


def command(page, name, **arguments):
    page.evaluate("async ([name, args]) => { await jupyterapp.commands.execute(name, args) }", [name, arguments])


def open_notebook(page, address, token, name, run=True):
    page.goto(f"{address}/lab/workspaces/{secrets.token_hex(4)}/tree/{name}.ipynb?token={token}")
    page.wait_for_function(f"window.jupyterapp && {IDLE}", timeout=90_000)
    if run:
        command(page, "notebook:run-all-cells")
        page.wait_for_function(IDLE, timeout=120_000)


def scratch_notebook(page, address, token, *sources):
    """A new notebook of these code cells, run. Gives its name."""
    name, kernel = f"scratch_{secrets.token_hex(4)}", {"name": "python3", "display_name": "Python 3"}
    notebook = nbformat.v4.new_notebook(
        cells=list(map(nbformat.v4.new_code_cell, sources)), metadata={"kernelspec": kernel}
    )
    page.request.put(
        f"{address}/api/contents/{name}.ipynb?token={token}", data={"type": "notebook", "content": notebook}
    )
    open_notebook(page, address, token, name)
    return name


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def show_lab(page, call):
    """Scroll to the cell whose code contains `call`, and return its lab."""
    page.evaluate(
        """async call => {
            const notebook = jupyterapp.shell.currentWidget.content;
            const has = cell => cell.model.type === "code" && cell.model.sharedModel.getSource().includes(call);
            const index = notebook.widgets.findIndex(has);
            notebook.activeCellIndex = index;
            await notebook.scrollToItem(index, "start");
        }""",
        call,
    )
    lab = page.locator(".jp-Cell.jp-mod-active .tl-lab").first
    lab.locator(".tl-picture svg").first.wait_for()
    lab.evaluate("lab => lab.closest('.jp-Cell').scrollIntoView({block: 'start'})")
    return lab


def slider(lab, label):
    return lab.get_by_role("slider", name=label, exact=True)
