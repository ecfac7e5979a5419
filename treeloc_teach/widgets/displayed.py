"""Putting a lab into a notebook: a live widget, with a still picture beside it for readers who have no kernel."""

from __future__ import annotations

import sys
import traceback
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeAlias

from ..basics.results import Bundle
from ..drawing.key import captioned
from ..drawing.lettering import fitted
from ..drawing.scene import Paint, Scene, Text, shifted
from ..drawing.svg import svg_file
from ..drawing.theme import SMALL

if TYPE_CHECKING:
    from .canvas import Canvas

Message: TypeAlias = Mapping[str, Any]
Frame: TypeAlias = dict[str, Any]
STAMP = "A still picture. Run this cell to make the lab live."
_runs: dict[str, tuple[str, list[Callable[[], None]]]] = {}  # for each cell: its latest run, and what that displayed


class Displayed:
    def __init__(self) -> None:
        self._canvases: list[Canvas] = []

    def handle(self, message: Message) -> None:
        raise NotImplementedError

    def frame(self) -> Frame:
        raise NotImplementedError

    def still(self) -> Scene:
        raise NotImplementedError

    def answer(self, message: Message) -> Frame:
        """The frame after a message. Even a fault of the lab's own is shown, since nothing else would show it."""
        try:
            self.handle(message)
            return self.frame() | {"answers": message.get("id")}
        except Exception as error:
            fault = f"The lab met a fault, which is worth reporting: {type(error).__name__}: {error}"
            return self.frame() | {"answers": message.get("id"), "refusal": fault, "fault": traceback.format_exc()}

    def close(self) -> None:
        """Free the widgets, which the kernel and the browser would otherwise keep for good."""
        while self._canvases:
            self._canvases.pop().close()

    def _receive(self, _canvas: Canvas, message: Message, _buffers: object) -> None:
        self._canvases = [each for each in self._canvases if each.comm]
        if message.get("command") == "Send still":
            self._send_still()
            return
        frame = self.answer(message)
        for each in self._canvases:
            each.frame = frame

    def _send_still(self) -> None:
        """For course/extension/scripts/labs.js to save. It is SVG, since drawing a PNG would hold up the next move."""
        moved = [canvas for canvas in self._canvases if "answers" in canvas.frame]
        if not moved:
            return
        scene = _stamped(self.still())
        still = {
            "svg": svg_file(scene).decode(),
            "width": scene.width,
            "height": captioned(scene).height,
            "alt": scene.caption,
            "text": repr(self),
        }
        for canvas in moved:
            canvas.send({"treeloc_teach_still": still})

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        # None of these is in the live site.
        from treeloc_teach_saving import LAB_MARK, WIDGET_VIEW

        from ..drawing.still import bundle
        from .canvas import Canvas

        canvas = Canvas(frame=self.frame())
        canvas.on_msg(self._receive)
        self._canvases.append(canvas)
        _close_on_rerun(canvas.close)
        data, metadata = bundle(_stamped(self.still()), repr(self))
        view = {"version_major": 2, "version_minor": 0, "model_id": canvas.model_id}
        return data | {WIDGET_VIEW: view}, metadata | {LAB_MARK: True}


def _stamped(scene: Scene) -> Scene:
    marks = [shifted(mark, 0, 30) for mark in scene.marks if isinstance(mark, Paint | Text)]
    marks.append(Text((scene.width - 6, 13), STAMP, "muted", SMALL, "end"))
    marks.append(fitted((6, 14), " ".join(scene.result).strip(), scene.width - 380, size=19, anchor="start", bold=True))
    return replace(scene, marks=marks, height=scene.height + 30)


def _close_on_rerun(close: Callable[[], None]) -> None:
    """Close what this cell displayed when it last ran, if the front end says which cell it is."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    request = shell.kernel.get_parent() if shell and hasattr(shell, "kernel") else {}
    if cell := request.get("metadata", {}).get("cellId"):
        run, closers = _runs.get(cell, ("", []))
        while closers and run != request["header"]["msg_id"]:
            closers.pop()()
        _runs[cell] = request["header"]["msg_id"], [*closers, close]
