"""The controls that labs are made of. Each describes itself to the browser, and turns a move into a new state."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import attrgetter
from typing import Any, Generic, TypeAlias, TypeVar

from ..basics.errors import InputError
from ..basics.measured import as_typed
from ..basics.numbers import Extended, Number, brief, exact, whole
from ..basics.numerals import typed_number
from ..basics.wording import name
from ..drawing.scene import ALL, Key

S = TypeVar("S")
T = TypeVar("T")
Shown: TypeAlias = dict[str, object]
Read: TypeAlias = Callable[[object, str], Extended]

END = 10**9  # a step past any last one: it stays on the last step while edits change how many there are


class Control(Generic[S]):
    label: str

    def shown(self, state: S) -> Shown | None:
        """What the browser needs to draw it, or None where it does not apply."""
        raise NotImplementedError

    def moved(self, state: S, value: Any) -> S:
        raise NotImplementedError


def shown_row(controls: Iterable[Control[S]], state: S) -> list[Shown]:
    return [{"label": control.label, **shown} for control in controls if (shown := control.shown(state))]


@dataclass
class Quantity(Control[S]):
    """Numbers that can be typed over in the picture and dragged by handles. The selected one also gets a slider.

    `values` gives them by owner: a key such as ("node", 3), or () for one number that belongs to the whole problem.
    """

    label: str
    name: str  # what pictures call it
    values: Callable[[S], Mapping[Key, Extended]]
    write: Callable[[S, Mapping[Key, Any]], S]
    stops: Callable[[S], Sequence[Extended]]
    read: Read = exact
    title: Callable[[S], str] | None = None
    has_slider: bool = True
    _off_grid: dict[object, Extended] = field(default_factory=dict)

    def title_in(self, state: S) -> str:
        return self.title(state) if self.title else self.label

    def _selected(self, state: S) -> dict[Key, Extended]:
        values = self.values(state)
        selected = getattr(state, "selected", ())
        if selected == ALL:
            return {owner: value for owner, value in values.items() if owner[:1] != ("arc",)}
        return {owner: values[owner] for owner in ((), selected) if owner in values}

    def shown(self, state: S) -> Shown | None:
        values = self._selected(state) if self.has_slider else {}
        if not values:
            return None
        stops = self.stops(state)
        low = min(values.values())
        high = max(values.values())
        whose = next(iter(values)) if len(values) == 1 else ALL
        if low not in stops:  # it becomes a stop, so that one notch and back restores it
            self._off_grid[whose] = low
        stops = sorted({*stops, self._off_grid.get(whose, low)})
        return {
            "kind": "slider",
            "title": self.title_in(state),
            "owner": part_name(state, whose),
            "text": as_typed(low) if low == high else "",
            "range": "" if low == high else f"{brief(low, 4)}–{brief(high, 4)}",
            "stops": list(map(as_typed, stops)),
            "index": stops.index(low),
        }

    def moved(self, state: S, value: str) -> S:
        return self.set(state, list(self._selected(state)), value)

    def set(self, state: S, owners: Sequence[Key], value: str | Number) -> S:
        what = f"The {self.title_in(state).lower()}"
        values = self.values(state)
        number = self.read(typed_number(value, what) if isinstance(value, str) else value, what)
        if () in values:  # one number for the whole problem, wherever it is written
            owners = [owner if owner in values else () for owner in owners]
        changes = {owner: number for owner in owners if owner in values}
        return self.write(state, changes) if changes else state


def setting(
    label: str, attribute: str, stops: Callable[[Any], Sequence[Extended]], read: Read = exact
) -> Quantity[Any]:
    """One number that is a field of the state."""

    def write(state: Any, changes: Mapping[Key, Extended]) -> Any:
        return replace(state, **{attribute: changes[()]})

    return Quantity(label, attribute, lambda state: {(): getattr(state, attribute)}, write, stops, read)


def at_least(least: int) -> Read:
    def read(value: object, what: str) -> int:
        if (count := whole(value, what)) < least:
            raise InputError(f"{what} must be at least {least}.")
        return count

    return read


def part_name(state: Any, key: Key) -> str:
    match key:
        case ("node", int(i)):
            return name(state.network.nodes[i])
        case ("arc", int(k)):
            return "–".join(map(name, state.network.arcs[k][:2]))
        case (kind, int(k)):
            return f"{kind} {k + 1}"
    return "All" if key == ALL else ""


@dataclass
class Choice(Control[S]):
    """One of several options: buttons for a few fixed words, or a menu. With no options it is hidden."""

    label: str
    options: Callable[[S], Sequence[tuple[str, Any]]] | Sequence[tuple[str, Any]]
    read: Callable[[S], Any]
    write: Callable[[S, Any], S]
    buttons: bool = False

    def offered(self, state: S) -> Sequence[tuple[str, Any]]:
        return self.options(state) if callable(self.options) else self.options

    def shown(self, state: S) -> Shown | None:
        if not (options := self.offered(state)):
            return None
        index = [value for _, value in options].index(self.read(state))
        return {"kind": "buttons" if self.buttons else "menu", "options": [text for text, _ in options], "index": index}

    def moved(self, state: S, value: int) -> S:
        options = self.offered(state)
        return self.write(state, options[value][1]) if 0 <= value < len(options) else state


def choice(label: str, attribute: str, options: Any, buttons: bool = False) -> Choice[Any]:
    """For a field of the state."""
    return Choice(
        label, options, attrgetter(attribute), lambda state, value: replace(state, **{attribute: value}), buttons
    )


def toggle(label: str, attribute: str, off: str, on: str) -> Choice[Any]:
    return choice(label, attribute, [(off, False), (on, True)], buttons=True)


@dataclass
class Button(Control[S]):
    label: str
    act: Callable[[S], S]
    enabled: Callable[[S], bool] = lambda _: True
    kind: str = "button"  # or "occasional", which is hidden and not just greyed, or "automatic", which presses itself

    def shown(self, state: S) -> Shown | None:
        enabled = self.enabled(state)
        if not enabled and self.kind != "button":
            return None
        return {"kind": self.kind, "enabled": enabled}

    def moved(self, state: S, value: None) -> S:
        return self.act(state) if self.enabled(state) else state


@dataclass
class Words(Control[S]):
    """A box for text."""

    label: str
    read: Callable[[S], str]
    write: Callable[[S, str], S]
    hint: str = ""
    applies: Callable[[S], bool] = lambda _: True

    def shown(self, state: S) -> Shown | None:
        if not self.applies(state):
            return None
        return {"kind": "words", "text": self.read(state), "hint": self.hint}

    def moved(self, state: S, value: str) -> S:
        return self.write(state, str(value))


@dataclass
class Stepper(Control[Any]):
    """First, Back, Play, Next, Last and a slider, over a state that has a `step`."""

    last: Callable[[Any], int]
    label: str = "Step"

    def shown(self, state: Any) -> Shown:
        last = self.last(state)
        step = min(state.step, last)
        return {"kind": "stepper", "text": str(step), "stops": list(map(str, range(last + 1))), "index": step}

    def moved(self, state: Any, value: str) -> Any:
        last = self.last(state)
        jumps = {"First": 0, "Back": min(state.step, last) - 1, "Next": state.step + 1, "Last": END}
        step = jumps[value] if value in jumps else whole(typed_number(value, "The step"), "The step")
        if step >= last > 0:
            step = END
        return replace(state, step=max(0, step))


def not_an_edit(default: T) -> T:
    """A field of a state that only says where the reader is looking. Changing it is no edit, and needs no Undo."""
    return field(default=default, compare=False)


def line_quantity(
    label: str, attribute: str, line: str, stops: Callable[[Any], Sequence[Extended]], read: Read
) -> Quantity[Any]:
    """The tuple `problem.<attribute>` of a matrix problem, with a value for each "row" or "column"."""

    def write(state: Any, changes: Mapping[Key, Extended]) -> Any:
        values = tuple(changes.get((line, k), old) for k, old in enumerate(getattr(state.problem, attribute)))
        selected = next(iter(changes)) if len(changes) == 1 else state.selected
        return replace(state, problem=replace(state.problem, **{attribute: values}), selected=selected)

    return Quantity(
        label,
        attribute,
        lambda s: {(line, k): v for k, v in enumerate(getattr(s.problem, attribute))},
        write,
        stops,
        read,
    )
