"""What every lab is: an immutable state, controls that replace it, and a view that draws it.

A lab takes messages and gives frames, both as plain data. So the same lab runs behind a widget in Jupyter, and in a
web page with no Jupyter at all.
"""

import contextvars
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any, Generic, NamedTuple, Self, TypeAlias

from ..basics.errors import InputError
from ..basics.measured import as_typed
from ..basics.network import XY
from ..basics.numbers import Extended
from ..drawing.key import SWATCH, change_marks, key_of, unwatched
from ..drawing.scene import ALL, Handle, Key, Mark, Scene, Target, Text, rectangle
from ..drawing.svg import Live, key_text, panels, to_svg
from .controls import END, Control, Quantity, S, Shown, part_name, shown_row
from .displayed import Displayed, Frame, Message
from .dragging import dragged_to, grabbed_handle
from .history import History, Moment
from .storage import storage_name

Settable: TypeAlias = Mapping[str, Mapping[Key, Extended]]  # for each quantity, its values by owner


class View(NamedTuple):
    scene: Scene
    solution: Any  # None while the problem has no solution
    code: Callable[[], str]  # written only when the reader asks for it
    summary: str = ""  # stands for the solution in saved text, where a tie would make that unrepeatable
    prompt: str = ""  # in place of the lab's own
    working: Sequence[str] = ()  # numbered lines under the caption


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
        self.prompt = prompt
        self.presets = presets
        self.rows = [list(row) for row in rows]
        self.warnings: list[str] = []
        self._view = view
        self._clicks = clicks or {}
        self._drags = drags or {}
        self._context = contextvars.copy_context()  # so that every move uses the solver that the lab was made with
        self._history = History(Moment(*next(iter(presets.items()))))
        self._shown = view(self.state)
        self._before = self._shown  # from before the latest edit, to mark what that changed
        self._changed_result = ("", "")  # the result straight after that edit, and the one before it
        self._drag: object = None  # the gesture of the drag that is under way
        self._held: Handle | None = None  # and its handle, which keeps its tracks while the picture changes
        self._shows_code = False
        self._refusal = ""
        self._storage_name: int | str | None = None
        self._former_presets: dict[int, Mapping[str, S]] = {}

    def stored_as(self, name: int | str) -> Self:
        """Have browsers keep this lab's edits under a fixed name, which outlasts any change of its words."""
        self._storage_name = name
        return self

    def stored_before(self, name: int, presets: Mapping[str, S]) -> Self:
        """Edits under this name were made with these presets. The move `{"former": name}` brings them back."""
        self._former_presets[name] = presets
        return self

    @property
    def solution(self) -> Any:
        """The result that is on screen, or None while the controls describe a problem that has none."""
        return self._shown.solution

    @property
    def state(self) -> S:
        return self._history.now.state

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
        for warning in caught:
            if str(warning.message) not in self.warnings:
                self.warnings.append(str(warning.message))

    def _act(self, message: Message) -> None:
        """A move can arrive after its control, field or target has gone. It then does nothing."""
        gesture = message.get("gesture")
        match message:
            case {"command": command}:
                self._obey(command)
            case {"former": int(name)} if name in self._former_presets:
                self.presets = self._former_presets[name]
                self._show(first := Moment(*next(iter(self.presets.items()))))
                self._history = History(first)
            case {"control": "Preset", "value": int(index)}:
                title = list(self.presets)[index]
                self.move_to(self.presets[title], preset=title)
            case {"control": label}:
                self._move_control(label, message.get("value"), gesture)
            case {"field": name, "value": value}:
                self._type(name, str(value))
            case {"click": name}:
                self._click(name)
            case {"drag": quantity, "at": [x, y]} if quantity in self._drags:
                self.move_to(self._drags[quantity](self.state, (x, y)), gesture)
            case {"drag": quantity, "at": [x, y]}:
                self._drag_handle(quantity, message.get("from", (x, y)), (x, y), gesture)

    def _obey(self, command: str) -> None:
        history = self._history
        if command == "Undo" and history.past:
            self._show(history.past[-1])
            history.undo()
        elif command == "Redo" and history.future:
            self._show(history.future[-1])
            history.redo()
        elif command == "Reset":
            self.move_to(self.presets[history.now.preset])
        elif command == "Show code":
            self._shows_code = not self._shows_code

    def _move_control(self, label: str, value: object, gesture: object) -> None:
        for control in chain(*self.rows):
            if control.label == label and control.shown(self.state):
                self.move_to(control.moved(self.state, value), gesture)
                return

    def _type(self, name: str, text: str) -> None:
        """A node's number can be set even while it is written once for all, since stored edits may ask for that."""
        settable = self._settable()
        unwritten = [(quantity, *owner) for quantity, values in settable.items() for owner in values if owner]
        for key in [*self._fields(settable), *unwritten]:
            if key_text(key) == name:
                quantity = str(key[0])
                owners = list(settable[quantity]) if key[1:] == ALL else [key[1:]]
                self.move_to(self._quantities()[quantity].set(self.state, owners, text))
                return

    def _click(self, name: str) -> None:
        for mark in self.scene.marks:
            if isinstance(mark, Target) and key_text(mark.key) == name and mark.key[0] in self._clicks:
                self.move_to(self._clicks[str(mark.key[0])](self.state, mark.key))
                return

    def _drag_handle(self, name: str, start: XY, at: XY, gesture: object) -> None:
        if gesture is None or gesture != self._drag:
            self._drag = gesture
            self._held = grabbed_handle(self.scene, name, start)
        quantity = self._quantities().get(name)
        if self._held and quantity:
            key, value = dragged_to(self._held, at, quantity.stops(self.state))
            self.move_to(quantity.set(self.state, [key[1:]], value), gesture)

    def move_to(self, state: S, gesture: object = None, preset: str | None = None) -> None:
        history = self._history
        moment = Moment(preset or history.now.preset, state)
        if moment != history.now:
            self._show(moment, is_new_edit=not history.continues(gesture))
            history.edit(moment, gesture)
        elif state is not self.state:  # the reader only looks somewhere else
            shown = self._view(state)
            if change_marks(self.scene, shown.scene):  # at another step, of which the latest edit says nothing
                self._before = shown
            self._shown = shown
            history.now = moment

    def _show(self, moment: Moment[S], is_new_edit: bool = True) -> None:
        """This comes before any change to the history, so that a move whose view fails changes nothing."""
        shown = self._view(moment.state)
        if is_new_edit:
            is_same_problem = moment.preset == self._history.now.preset
            self._before = self._shown if is_same_problem else shown
        label, value = shown.scene.result
        old_label, old_value = self._before.scene.result
        has_changed = label and label == old_label and value != old_value
        self._changed_result = (value, old_value) if has_changed else ("", "")
        self._shown = shown
        self.warnings = []

    def _quantities(self) -> dict[str, Quantity[S]]:
        return {control.name: control for control in chain(*self.rows) if isinstance(control, Quantity)}

    def _settable(self) -> Settable:
        return {name: quantity.values(self.state) for name, quantity in self._quantities().items()}

    def _fields(self, settable: Settable) -> dict[Key, tuple[str, str]]:
        """The numbers in the picture that can be typed over, each with its name and its exact value."""
        quantities = self._quantities()
        fields = {}
        for key in (mark.field for mark in self.scene.marks if isinstance(mark, Text) and mark.field):
            name = str(key[0])
            values = settable.get(name, {})
            owner = key[1:] if key[1:] in values else ()
            if key[1:] == ALL and values:
                fields[key] = f"{quantities[name].title_in(self.state)} of all", as_typed(min(values.values()))
            elif owner in values:
                title = quantities[name].title_in(self.state)
                if owner:
                    title += f" of {part_name(self.state, owner)}"
                fields[key] = title, as_typed(values[owner])
        return fields

    def frame(self) -> Frame:
        """Everything on screen. It travels as one value, so the browser never shows a mixture of two states."""
        frame = self._context.run(self._frame)
        if self._storage_name is None:
            self._storage_name = storage_name(frame)
        return frame | {"storedAs": self._storage_name, "storedBefore": list(self._former_presets)}

    def _marks(self, settable: Settable) -> list[Mark]:
        """The scene's marks, without handles that could set nothing, and with what the latest edit changed."""

        def is_shown(mark: Mark) -> bool:
            if not isinstance(mark, Handle) or mark.quantity in self._drags:
                return True
            values = settable.get(mark.quantity, {})
            return () in values or mark.tracks[0].field[1:] in values

        return [*filter(is_shown, unwatched(self.scene.marks)), *change_marks(self._before.scene, self.scene)]

    def _shown_rows(self) -> list[list[Shown]]:
        rows = [shown_row(row, self.state) for row in self.rows]
        if len(self.presets) > 1:
            titles = list(self.presets)
            index = titles.index(self._history.now.preset)
            if self.state != self.presets[titles[index]]:
                titles[index] += " (edited)"
            rows[0].insert(0, {"label": "Preset", "kind": "menu", "options": titles, "index": index})
        return rows

    def _frame(self) -> Frame:
        scene = self.scene
        settable = self._settable()
        fields = self._fields(settable)
        marks = self._marks(settable)
        new_result, old_result = self._changed_result
        return {
            "prompt": self._shown.prompt or self.prompt,
            "rows": self._shown_rows(),
            "result": " ".join(scene.result).strip(),
            "was": old_result if new_result == scene.result[1] else "",
            "panels": [svg for _, svg in panels(replace(scene, marks=marks), Live(self._clicks, fields))],
            "key": _key(marks, has_fields=bool(fields)),
            "caption": scene.caption,
            "alert": scene.alert,
            "refusal": self._refusal,
            "warnings": self.warnings,
            "working": list(self._shown.working),
            "code": self._shown.code() if self._shows_code else "",
            "can": {"Undo": bool(self._history.past), "Redo": bool(self._history.future)},
        }

    def still(self) -> Scene:
        """A lab that steps is shown at its end, since its start has nothing to tell."""
        if getattr(self.state, "step", None) == 0:
            return self._context.run(self._view, replace(self.state, step=END)).scene  # type: ignore[type-var]
        return replace(self.scene, caption=f"{self._shown.prompt} {self.scene.caption}".strip())

    def __repr__(self) -> str:
        shown = self._shown
        if shown.summary:
            return f"Lab: {shown.summary}"
        return f"Lab: {shown.scene.caption if shown.solution is None else shown.solution}"


def _key(marks: Sequence[Mark], has_fields: bool) -> list[tuple[str, str]]:
    """The picture's own key, and then what the reader can handle."""
    key = key_of(marks)
    handle = next((mark for mark in marks if isinstance(mark, Handle) and mark.look != "unseen"), None)
    if handle:
        key["drag"] = Handle(SWATCH.center, "", colour=handle.colour, look=handle.look)
    if has_fields:
        key["click and type"] = rectangle(SWATCH.inset(1), stroke="note", width=1, opacity=0.6)
    return [(to_svg([swatch], SWATCH, live=Live()), means) for means, swatch in key.items()]
