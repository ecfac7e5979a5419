"""Saving notebooks without their labs' live views, which would hide the pictures once the kernel has gone.

Installing the course makes this an extension of every Jupyter server in the environment. It stands outside the package
so that those servers import nothing else of it.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
LAB_MARK = "treeloc_teach_lab"
LAB_MODEL = "treeloc_teach_model"


def _at(thing: Any, *keys: str) -> Any:
    """`thing[key][key]...`, or None. Jupyter saves notebooks that break its schema, so any part may be anything."""
    for key in keys:
        thing = thing.get(key) if isinstance(thing, Mapping) else None
    return thing


def _list_at(thing: Any, key: str) -> list[Any]:
    found = _at(thing, key)
    return found if isinstance(found, list) else []


def live_labs(notebook: object) -> Iterator[dict[str, Any]]:
    """The outputs that hold a lab's view. Any other widget is the user's own, and is left alone."""
    for cell in _list_at(notebook, "cells"):
        for output in _list_at(cell, "outputs"):
            if _at(output, "metadata", LAB_MARK) and _at(output, "data", WIDGET_VIEW) is not None:
                yield output


def before_save(model: Mapping[str, Any], **_: Any) -> None:
    """A `pre_save_hook` of Jupyter's. It keeps each view's id, by which the browser finds a lab that is still live."""
    for output in live_labs(_at(model, "content")):
        view = output["data"].pop(WIDGET_VIEW)
        output["metadata"][LAB_MODEL] = _at(view, "model_id")


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    # A config may turn this off by its name inside the package.
    if server.jpserver_extensions.get("treeloc_teach.saving", True):
        server.contents_manager.register_pre_save_hook(before_save)  # beside the user's own hook, not in its place
