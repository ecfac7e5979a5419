"""What every lab is: an immutable state, controls that replace it, and a view that draws it.

A lab takes messages and gives frames, both as plain data. So the same lab runs behind a widget in Jupyter, and in a
web page with no Jupyter at all.
"""

import contextvars
import math
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from typing import Any, Generic, NamedTuple, Self

from ..basics.errors import InputError
from ..basics.measured import as_typed
from ..basics.network import XY
from ..basics.numbers import Extended, Number, finite, int_if_whole
from ..drawing.key import SWATCH, change_marks, key_of, unwatched
from ..drawing.scene import Handle, Key, Mark, Scene, Target, Text, Track, between, rectangle
from ..drawing.svg import Live, key_text, panels, to_svg
from .controls import END, Control, Quantity, S, part_name, shown_row
from .displayed import Displayed, Frame, Message
from .storage import storage_name


class View(NamedTuple):
    scene: Scene
    solution: Any  # None while the problem has no solution
    code: Callable[[], str]  # written only when the reader asks for it
    summary: str = ""  # stands for the solution in saved text, where a tie would make that unrepeatable
    prompt: str = ""  # in place of the lab's own
    working: Sequence[str] = ()  # numbered lines under the caption


class Moment(NamedTuple, Generic[S]):
    preset: str
    state: S


class Lab(Displayed, Generic[S]):
    """`prompt` says what to do, `rows` are the lines of controls, and `clicks` says what each kind of target does."""

    def __init__(
        self,
        prompt: str,
        presets: Mapping[str, S],
        view: Callable[[S], View],
        rows: Sequence[Sequence[Control[S]]],
        clicks: Mapping[str, Callable[[S, Key], S]] | None = None,
        drags: Mapping[str, Callable[[S, XY], S]] | None = None,
    ) -> None:
        super().__init__()
        self.prompt, self.presets, self.rows = prompt, presets, [list(row) for row in rows]
        self._view, self._clicks, self._drags = view, clicks or {}, drags or {}
        self._context = contextvars.copy_context()
        self._now = Moment(*next(iter(presets.items())))
        self._past, self._future = list[Moment[S]](), list[Moment[S]]()
        self._shown = self._before = view(self.state)  # the second is from before the latest move
        self._was = ("", "")  # the result straight after that move, and the one before it
        self._gesture: tuple[object, Handle | None] = None, None
        self._moved_by: object = None
        self._shows_code, self._refusal, self.warnings = False, "", list[str]()
        self._storage_name: int | str | None = None

    def stored_as(self, name: int | str) -> Self:
        """Have browsers keep this lab's edits under a fixed name, which outlasts any change of its words."""
        self._storage_name = name
        return self

    @property
    def solution(self) -> Any:
        """The result that is on screen, or None while the controls describe a problem that has none."""
        return self._shown.solution

    @property
    def state(self) -> S:
        return self._now.state

    @property
    def scene(self) -> Scene:
        return self._shown.scene

    def handle(self, message: Message) -> None:
        """Act on one message from the browser. A move that cannot be made changes nothing, and says why."""
        self._refusal = ""
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            try:
                self._context.run(self._act, message)
            except InputError as error:
                self._refusal = str(error)
            except KeyboardInterrupt:
                self._refusal = "Interrupted, so the lab is as it was before that step."
        self.warnings += [text for warning in caught if (text := str(warning.message)) not in self.warnings]

    def _act(self, message: Message) -> None:
        state, gesture = self.state, message.get("gesture")
        match message:
            case {"command": "Undo"} if self._past:
                self._go(self._past[-1], self._future)
                self._past.pop()
            case {"command": "Redo"} if self._future:
                self._go(self._future[-1], self._past)
                self._future.pop()
            case {"command": "Reset"}:
                self.move_to(self.presets[self._now.preset])
            case {"command": "Show code"}:
                self._shows_code = not self._shows_code
            case {"control": "Preset", "value": int(index)}:
                title = list(self.presets)[index]
                self.move_to(self.presets[title], preset=title)
            case {"control": label}:
                control = next((c for row in self.rows for c in row if c.label == label and c.shown(state)), None)
                # A move can arrive after its control has been hidden, as a click can after its target has gone.
                self.move_to(control.moved(state, message.get("value")) if control else state, gesture)
            case {"field": text, "value": value}:
                for key in (key for key in self._fields(self._settable()) if key_text(key) == text):
                    self.move_to(self._quantities()[str(key[0])].set(state, [key[1:]], str(value)))
            case {"click": text}:
                targets = {key_text(mark.key): mark.key for mark in self.scene.marks if isinstance(mark, Target)}
                if (key := targets.get(text, ("",)))[0] in self._clicks:
                    self.move_to(self._clicks[str(key[0])](state, key))
            case {"drag": quantity, "at": [x, y]} if quantity in self._drags:
                self.move_to(self._drags[quantity](state, (x, y)), gesture)
            case {"drag": quantity, "at": [x, y]}:
                if (
                    self._gesture[0] != gesture or gesture is None
                ):  # the drag keeps its tracks while the picture changes
                    handles = [m for m in self.scene.marks if isinstance(m, Handle) and m.quantity == quantity]
                    grabbed = message.get("from", (x, y))
                    self._gesture = gesture, min(handles, key=lambda m: math.dist(m.at, grabbed), default=None)
                if (handle := self._gesture[1]) and (control := self._quantities().get(quantity)):
                    key, value = dragged_to(handle, (x, y), control.stops(state))
                    self.move_to(control.set(state, [key[1:]], value), gesture)

    def move_to(self, state: S, gesture: object = None, preset: str | None = None) -> None:
        """All the moves of one `gesture`, such as a drag, are one step for Undo."""
        moment = Moment(preset or self._now.preset, state)
        if moment == self._now:  # at most, the reader looks somewhere else
            if state is not self.state:
                shown = self._view(state)
                if change_marks(self.scene, shown.scene):  # another step, of which the latest move says nothing
                    self._before = shown
                self._shown, self._now = shown, moment
            return
        self._go(moment, None if gesture is not None and gesture == self._moved_by else self._past)
        self._moved_by = gesture
        self._future.clear()

    def _go(self, moment: Moment[S], history: list[Moment[S]] | None) -> None:
        shown = self._view(moment.state)
        if history is not None:
            history.append(self._now)
            self._before = self._shown if moment.preset == self._now.preset else shown
        (label, value), (old_label, old_value) = shown.scene.result, self._before.scene.result
        self._was = (value, old_value) if label and label == old_label and value != old_value else ("", "")
        self._shown, self._now, self._moved_by, self.warnings = shown, moment, None, []

    def _quantities(self) -> dict[str, Quantity[S]]:
        return {control.name: control for row in self.rows for control in row if isinstance(control, Quantity)}

    def _settable(self) -> dict[str, Mapping[Key, Extended]]:
        return {word: quantity.values(self.state) for word, quantity in self._quantities().items()}

    def _fields(self, settable: Mapping[str, Mapping[Key, Extended]]) -> dict[Key, tuple[str, str]]:
        quantities, fields = self._quantities(), {}
        for key in (mark.field for mark in self.scene.marks if isinstance(mark, Text) and mark.field):
            of = settable.get(str(key[0]), {})
            if (owner := key[1:] if key[1:] in of else ()) in of:
                title = quantities[str(key[0])].title_in(self.state)
                fields[key] = f"{title} of {part_name(self.state, owner)}" if owner else title, as_typed(of[owner])
        return fields

    def frame(self) -> Frame:
        """Everything on screen. It travels as one value, so the browser never shows a mixture of two states."""
        frame = self._context.run(self._frame)
        if self._storage_name is None:
            self._storage_name = storage_name(frame)
        return frame | {"storedAs": self._storage_name}

    def _frame(self) -> Frame:
        scene, state, settable = self.scene, self.state, self._settable()
        fields = self._fields(settable)

        def is_shown(mark: Mark) -> bool:
            if not isinstance(mark, Handle) or mark.quantity in self._drags:
                return True
            of = settable.get(mark.quantity, {})
            return () in of or mark.tracks[0].field[1:] in of

        marks = [*filter(is_shown, unwatched(scene.marks)), *change_marks(self._before.scene, scene)]
        key = key_of(marks)
        if handle := next((mark for mark in marks if isinstance(mark, Handle)), None):
            key["drag"] = Handle(SWATCH.center, "", colour=handle.colour)
        key |= {"click and type": rectangle(SWATCH.inset(1), stroke="note", width=1, opacity=0.6)} if fields else {}
        edited = " (edited)" * (state != self.presets[self._now.preset])
        titles = [title + edited * (title == self._now.preset) for title in self.presets]
        rows = [shown_row(row, state) for row in self.rows]
        if titles[1:]:
            index = list(self.presets).index(self._now.preset)
            rows[0].insert(0, {"label": "Preset", "kind": "menu", "options": titles, "index": index})
        return {
            "prompt": self._shown.prompt or self.prompt,
            "rows": rows,
            "result": " ".join(scene.result).strip(),
            "was": self._was[1] if self._was[0] == scene.result[1] else "",
            "panels": [svg for _, svg in panels(replace(scene, marks=marks), Live(self._clicks, fields))],
            "key": [(to_svg([swatch], SWATCH, live=Live()), means) for means, swatch in key.items()],
            "caption": scene.caption,
            "alert": scene.alert,
            "refusal": self._refusal,
            "warnings": self.warnings,
            "working": list(self._shown.working),
            "code": self._shown.code() if self._shows_code else "",
            "can": {"Undo": bool(self._past), "Redo": bool(self._future)},
        }

    def still(self) -> Scene:
        """A lab that steps is shown at its end, since its start has nothing to tell."""
        if getattr(self.state, "step", None) == 0:
            return self._context.run(self._view, replace(self.state, step=END)).scene  # type: ignore[type-var]
        return replace(self.scene, caption=f"{self._shown.prompt} {self.scene.caption}".strip())

    def __repr__(self) -> str:
        shown = self._shown
        return f"Lab: {shown.summary or (shown.scene.caption if shown.solution is None else shown.solution)}"


def dragged_to(handle: Handle, point: XY, stops: Sequence[Extended]) -> tuple[Key, Number]:
    """The field and the value at the nearest place on the handle's tracks, snapped to the slider's steps or an end."""

    def part_along(track: Track) -> float:
        start, end, at = (complex(*xy) for xy in (track.start, track.end, point))
        return min(1, max(0, ((at - start) / ((end - start) or 1)).real))

    track = min(handle.tracks, key=lambda t: math.dist(point, between(t.start, t.end, part_along(t))))
    value = track.low + (track.high - track.low) * Fraction(part_along(track))
    step = min((finite(b) - finite(a) for a, b in pairwise(stops) if b != math.inf), default=1)
    nearest = min((track.low, track.high, round(value / step) * step), key=lambda snap: abs(snap - value))
    return track.field, int_if_whole(max(nearest, finite(stops[0])))
