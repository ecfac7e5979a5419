"""What installing the course does to a Jupyter server, whatever that server is used for."""

import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from tests.browser.jupyter import plain_jupyter, request
from treeloc_teach import labs, saving
from treeloc_teach.drawing import still

VIEW = "application/vnd.jupyter.widget-view+json"


def notebook_of(*outputs):
    cell = {"cell_type": "code", "id": "a", "source": "", "metadata": {}, "execution_count": 1, "outputs": [*outputs]}
    return {"nbformat": 4, "nbformat_minor": 5, "metadata": {}, "cells": [cell]}


def output_of(metadata):
    return {"output_type": "display_data", "data": {VIEW: {"model_id": "a" * 32}}, "metadata": metadata}


def saved_views(server, home, *outputs):
    """Whether each output still has its view on the disk."""
    request(server, "PUT", "api/contents/a.ipynb", {"type": "notebook", "content": notebook_of(*outputs)})
    saved = json.loads((home / "work" / "a.ipynb").read_text())
    return [VIEW in output["data"] for output in saved["cells"][0]["outputs"]]


def test_a_notebook_that_breaks_the_schema_opens_and_saves(tmp_path):
    with plain_jupyter(tmp_path) as server:
        (tmp_path / "work" / "odd.ipynb").write_text(json.dumps(notebook_of(output_of(None))))
        opened = request(server, "GET", "api/contents/odd.ipynb")
        assert opened["content"]["cells"][0]["outputs"] == [output_of(None)]
        assert saved_views(server, tmp_path, output_of(None), output_of({"treeloc_teach_lab": True})) == [True, False]
    assert "Traceback" not in (tmp_path / "server.log").read_text()


@pytest.mark.parametrize("junk", [None, 7, "text", [], [None], {}])
def test_the_hook_takes_anything_in_any_place(junk):
    lab = output_of({"treeloc_teach_lab": True})
    odd = [junk, lab | {"metadata": junk}, lab | {"data": junk}]
    for content in [junk, {"cells": junk}, {"cells": [junk, {"outputs": junk}, {"outputs": odd}]}]:
        before = json.dumps(content)
        saving.before_save({"type": "notebook", "content": content})
        assert json.dumps(content) == before
    lab["data"][VIEW] = junk
    saving.before_save({"type": "notebook", "content": notebook_of(lab)})
    assert not lab["data"].get(VIEW)


@pytest.mark.parametrize(
    ("config", "keeps_view"),
    [
        ({"ServerApp": {"jpserver_extensions": {"treeloc_teach_saving": False}}}, True),
        ({"ServerApp": {"jpserver_extensions": {"treeloc_teach.saving": False}}}, True),
        ({"ServerApp": {"jpserver_extensions": {"treeloc_teach_saving": False, "treeloc_teach.saving": True}}}, False),
        (
            {
                "ServerApp": {"jpserver_extensions": {"treeloc_teach_saving": False}},
                "ContentsManager": {"pre_save_hook": "treeloc_teach.saving.before_save"},
            },
            False,
        ),
    ],
)
def test_a_config_turns_it_off_or_on_by_either_name(config, keeps_view, tmp_path):
    (tmp_path / "config").mkdir()
    (tmp_path / "config" / "jupyter_server_config.json").write_text(json.dumps(config))
    with plain_jupyter(tmp_path) as server:
        assert saved_views(server, tmp_path, output_of({"treeloc_teach_lab": True})) == [keeps_view]


@pytest.mark.parametrize("make", [labs.covering, labs.greedy, labs.own_network, lambda: labs.practice(1)])
def test_a_lab_that_was_moved_sends_its_still_at_rest_and_draws_no_png(make, monkeypatch):
    lab, sent = make(), []
    lab._repr_mimebundle_()
    (canvas,) = lab._canvases
    monkeypatch.setattr(canvas, "send", sent.append)
    monkeypatch.delattr(still, "to_bytes")
    for command in ("Send still", "Reset", "Send still"):
        lab._receive(canvas, {"command": command}, [])
    (message,) = json.loads(json.dumps(sent))
    picture = message["treeloc_teach_still"]
    box = ElementTree.fromstring(picture["svg"]).get("viewBox").split()
    assert list(map(float, box)) == pytest.approx([0, 0, picture["width"], picture["height"]], abs=0.01)
    assert picture["text"] == repr(lab)
    lab.close()


def test_a_script_that_displays_a_lab_ends_quietly():
    code = "from treeloc_teach import labs; lab = labs.covering(); lab._repr_mimebundle_()"
    ended = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert (ended.returncode, ended.stderr) == (0, "")
