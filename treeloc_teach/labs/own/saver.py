"""The last page: buttons that save files, and ask before they replace one."""

import os
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from operator import attrgetter
from pathlib import Path
from typing import Any

import networkx as nx

from ...basics.copying import checked_graph
from ...basics.errors import InputError
from ...basics.wording import listing
from ...drawing.pictures import scene_of
from ...drawing.scene import Scene
from ...drawing.svg import svg_file
from ...files.storing import save_files
from ...files.writing import arcs_file, nodes_file, plan_file
from ...widgets import code
from ...widgets.controls import Button, Control, Words, not_an_edit
from ...widgets.lab import Lab, View

INVITATION = "Each button saves beside this notebook. The network is saved with the data that you edited."
IN_BROWSER = sys.platform == "emscripten"  # where a file can only be downloaded, and there is no matplotlib


@dataclass(frozen=True)
class Saving:
    """Nothing here can be undone, so none of it counts as an edit."""

    name: str = not_an_edit("my_network")
    news: str = not_an_edit("")
    waiting: Mapping[Path, bytes] | None = not_an_edit(None)  # for leave to replace a file
    downloads: Mapping[Path, bytes] | None = not_an_edit(None)


def saver(network: Callable[[], nx.Graph], plan: Callable[[], Any], scene: Callable[[], Scene]) -> Lab[Saving]:
    """The three functions give what is to be saved, and the picture to show meanwhile."""

    def figure(kind: str) -> dict[str, bytes]:
        if IN_BROWSER:
            return {".svg": svg_file(scene_of(plan()))}
        from ...drawing.still import to_bytes

        return {f".{kind}": to_bytes(scene_of(plan()), kind)}

    contents: dict[str, Callable[[], dict[str, bytes]]] = {
        "Network (CSV)": lambda: {"_arcs.csv": arcs_file(G := network()), "_nodes.csv": nodes_file(G)},
        "Plan (CSV)": lambda: {"_plan.csv": plan_file(plan())},
        **{
            f"Figure ({kind.upper()})": partial(figure, kind)
            for kind in (["svg"] if IN_BROWSER else ["svg", "png", "pdf"])
        },
    }
    controls: list[Control[Saving]] = [
        Words("File name", attrgetter("name"), lambda state, text: replace(state, name=text)),
        *(
            Button(label, partial(_save, files), lambda state: not state.waiting, "occasional")
            for label, files in contents.items()
        ),
        Button(
            "Replace",
            lambda state: _write(state, state.waiting or {}, True),
            lambda state: bool(state.waiting),
            "occasional",
        ),
        Button("Cancel", lambda state: Saving(state.name), lambda state: bool(state.waiting), "occasional"),
    ]

    def view(state: Saving) -> View:
        shown = scene()
        return View(
            replace(shown, caption=state.news or shown.caption, alert=bool(state.waiting)),
            None,
            lambda: code.script(code.network_code(checked_graph(network(), "weight"))),
        )

    invitation = INVITATION.replace("saves beside this notebook", "downloads a file") if IN_BROWSER else INVITATION
    return Lab(invitation, {"": Saving()}, view, [controls])


def _save(contents: Callable[[], dict[str, bytes]], state: Saving) -> Saving:
    stem = os.path.expanduser(state.name.strip())
    if not stem or not stem.isprintable():
        raise InputError("Type a file name first, such as my_network.")
    files = {Path(stem + ending): content for ending, content in contents().items()}
    if IN_BROWSER:
        return Saving(state.name, f"Downloaded {listing(path.name for path in files)}.", downloads=files)
    if existing := [path for path in files if os.path.isfile(path)]:
        return Saving(
            state.name,
            f"Nothing is saved yet. Replace the existing {listing(existing)}, or cancel and type another name.",
            files,
        )
    return _write(state, files, overwrite=False)


def _write(state: Saving, files: Mapping[Path, bytes], overwrite: bool) -> Saving:
    save_files(files, overwrite)
    return Saving(state.name, f"Saved {listing(path.name for path in files)} in {next(iter(files)).absolute().parent}.")
