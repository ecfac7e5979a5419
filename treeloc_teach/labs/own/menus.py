"""The controls for an upload: the button that receives it, and the menus that say how to read it."""

import base64
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...files.sources import MOST_BYTES, Upload, is_utf8, load, require_small
from ...widgets.controls import Choice, Control, Shown
from .importing import NODE_DATA, Imported

ENCODINGS = ("utf-8", "cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "mac-roman", "gb18030", "shift_jis", "euc-kr")
LABELS = {
    "source": "From",
    "target": "To",
    "length": "Length column",
    "node": "Node",
    **{purpose: purpose.capitalize() for purpose in NODE_DATA},
}
WITHOUT = {"length": "none: all are 1", **dict.fromkeys(NODE_DATA, "none")}  # the purposes that need no column

Read = Callable[[Any, Imported], Any]


@dataclass
class FileButton(Control[Any]):
    """A file arrives in pieces, each of them a message."""

    label: str
    load: Callable[[Any, Upload], Any]
    _received: bytes = b""

    def shown(self, state: Any) -> Shown:
        return {"kind": "upload", "most": MOST_BYTES}

    def moved(self, state: Any, value: Mapping[str, Any]) -> Any:
        require_small(value["name"], value["size"])
        self._received = self._received[: value["start"]] + base64.b64decode(value["piece"])
        if len(self._received) < value["size"]:
            return state
        content = self._received
        self._received = b""
        return self.load(state, load(Upload(value["name"], content), "upload"))


def import_menus(read: Read) -> list[Control[Any]]:
    """For a state with an `upload`. They show only while there is one."""
    return [
        *(_column_menu(purpose, read) for purpose in LABELS),
        _file_menu("Sheet", "sheet", _sheets, read),
        _file_menu("Encoding", "encoding", _encodings, read),
    ]


def _column_menu(purpose: str, read: Read) -> Choice[Any]:
    """Its values are places among the upload's columns, or "" for no column, or None while it is undecided."""

    def options(state: Any) -> list[tuple[str, object]]:
        upload = state.upload
        if not upload or purpose not in upload.purposes or not upload.columns:
            return []
        offered: list[tuple[str, object]] = [("?", None)]
        offered += [(title, k) for k, (title, _) in enumerate(upload.columns)]
        if purpose in WITHOUT:
            offered.append((WITHOUT[purpose], ""))
        return offered

    def current(state: Any) -> object:
        name = state.upload.taken.get(purpose)
        return "" if name is False else state.upload.place_of(name)

    def write(state: Any, place: Any) -> Any:
        """The other menus keep what they show."""
        upload = state.upload
        chosen = {**upload.taken, purpose: None}
        if place is not None:
            chosen[purpose] = False if place == "" else upload.name_of(place)
        return read(state, replace(upload, chosen=chosen, fault=""))

    return Choice(LABELS[purpose], options, current, write)


def _file_menu(label: str, attribute: str, offered: Callable[[Imported], Sequence[str]], read: Read) -> Choice[Any]:
    def options(state: Any) -> list[tuple[str, object]]:
        values = offered(state.upload) if state.upload else ()
        return [("automatic", None), *((value, value) for value in values)] if values else []

    def write(state: Any, value: object) -> Any:
        return read(state, replace(state.upload, chosen={}, fault="", **{attribute: value}))

    return Choice(label, options, lambda state: getattr(state.upload, attribute), write)


def _sheets(upload: Imported) -> Sequence[str]:
    return upload.sheets if len(upload.sheets) > 1 else ()


def _encodings(upload: Imported) -> Sequence[str]:
    return () if upload.sheets or (is_utf8(upload.file.content) and not upload.encoding) else ENCODINGS
