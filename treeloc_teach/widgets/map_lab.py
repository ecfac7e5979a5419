"""A lab whose map the reader can redraw. While Edit map is on, the editor's controls stand in for the lab's own."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any, Protocol, Self, TypeVar

from ..basics.network import XY, Network, Node
from ..basics.wording import name
from ..drawing.network_view import MOST_LINKED
from ..drawing.scene import Handle, Key, Mark, Paper, Target
from . import redrawing
from .controls import Button, Choice, Control, Quantity, Words, choice, part_name
from .displayed import Frame, Message
from .history import Moment
from .lab import Lab, Settable, View
from .redrawing import Redrawn

PROMPT = "Drag a village to move it. Drag the ⊕ to another village for a road, or click an empty place for a village."
NUDGES = {"Left": (-20, 0), "Up": (0, -20), "Down": (0, 20), "Right": (20, 0)}
NEAR = 26  # pixels: a road that is let go this near a village ends there


class HasMap(Protocol):
    @property
    def network(self) -> Network: ...

    @property
    def selected(self) -> Key: ...

    def redrawn(self, change: Redrawn) -> Self: ...


M = TypeVar("M", bound=HasMap)


class MapLab(Lab[M]):
    def __init__(
        self,
        prompt: str,
        presets: Mapping[str, M],
        view: Callable[[M], View],
        rows: Sequence[Sequence[Control[M]]],
        clicks: Mapping[str, Callable[[M, Key], M]] | None = None,
    ) -> None:
        super().__init__(prompt, presets, view, rows, clicks)
        self.offers_editor = True
        self._own: tuple[list[list[Control[M]]], Any] | None = None  # the rows and clicks that the editor displaced
        self._news = ""

    @property
    def _paper(self) -> Paper:
        return next(mark for mark in self.scene.marks if isinstance(mark, Paper))

    @property
    def _village(self) -> Node:
        """The selected village, or an end of the selected road."""
        kind, k = self.state.selected
        network = self.state.network
        return network.nodes[int(k)] if kind == "node" else network.arcs[int(k)].u

    def _act(self, message: Message) -> None:
        self._news = ""
        if self._own and len(self.state.selected) != 2:  # all nodes
            self.move_to(_select(self.state, ("node", 0)))
        match message:
            case {"command": "Edit map"} if self.offers_editor:
                self._switch()
            case {"click": "paper", "at": [x, y]} if self._own:
                self.move_to(self._take(redrawing.with_village, self._nearest((x, y)), (x, y)))
            case {"drag": "road", "at": [x, y]} if self._own:
                self._draw_road((x, y))
            case {"drag": str(what), "at": [x, y]} if self._own and what.startswith("village "):
                for v in self.state.network.nodes[int(what.split()[1]) :][:1]:
                    self.move_to(self._take(redrawing.moved, v, (x, y)), message.get("gesture"))
            case _:
                super()._act(message)

    def _switch(self) -> None:
        if self._own:
            self.rows, self._clicks = self._own
            self._own = None
            return
        if len(self.state.selected) != 2:
            self.move_to(_select(self.state, ("node", 0)))
        numbers = [replace(each, has_slider=False) for each in chain(*self.rows) if isinstance(each, Quantity)]
        self._own = self.rows, self._clicks
        self.rows = self._editor_rows(numbers)
        self._clicks = {"node": _select, "arc": _select, "paper": lambda state, _: state}

    def _take(self, change: Callable[..., Redrawn], *arguments: object) -> M:
        redrawn = change(self.state.network, self._paper, *arguments)
        self._news = redrawn.news
        return self.state.redrawn(redrawn)

    def _nearest(self, at: XY) -> Node:
        spots = self._paper.spots
        return min(spots, key=lambda v: math.dist(spots[v], at))

    def _draw_road(self, to: XY) -> None:
        nearest = self._nearest(to)
        if math.dist(self._paper.spots[nearest], to) > NEAR:
            self.move_to(self._take(redrawing.with_village, self._village, to))
        elif nearest != self._village:
            self.move_to(self._take(redrawing.with_road, self._village, nearest))

    def _editor_rows(self, numbers: Sequence[Control[M]]) -> list[list[Control[M]]]:
        """All that the pointer can do, for the keyboard."""

        def parts(state: M) -> list[tuple[str, Key]]:
            network = state.network
            nodes: list[Key] = [("node", i) for i in range(len(network.nodes))]
            arcs: list[Key] = [("arc", k) for k in range(len(network.arcs))]
            return [(part_name(state, key), key) for key in nodes + arcs]

        def ends(state: M) -> list[tuple[str, Node]]:
            taken = {self._village, *state.network.neighbors[self._village]}
            return [("…", None), *((name(v), v) for v in state.network.nodes if v not in taken)]

        def join(state: M, v: Node) -> M:
            return state if v is None else self._take(redrawing.with_road, self._village, v)

        def remove(state: M) -> M:
            kind, k = state.selected
            if kind == "arc":
                return self._take(redrawing.without_road, k)
            return self._take(redrawing.without_village, self._village)

        def rename(state: M, label: str) -> M:
            if label.strip() == str(self._village):
                return state
            return self._take(lambda network, _: redrawing.renamed(network, self._village, label.strip()))

        def nudge(dx: int, dy: int, _: M) -> M:
            x, y = self._paper.spots[self._village]
            return self._take(redrawing.moved, self._village, (x + dx, y + dy))

        first: list[Control[M]] = [
            choice("Selected", "selected", parts),
            Words("Name", lambda _: str(self._village), rename),
        ]
        second: list[Control[M]] = [
            Button("Add village", lambda _: self._take(redrawing.with_village, self._village)),
            Choice("Road to", ends, lambda _: None, join),
            Button("Remove", remove),
            *(Button(word, partial(nudge, *step)) for word, step in NUDGES.items()),
        ]
        return [first, [*second, *numbers]]

    def _show(self, moment: Moment[M], is_new_edit: bool = True) -> None:
        had_other_nodes = moment.state.network.nodes != self.state.network.nodes
        super()._show(moment, is_new_edit)
        if had_other_nodes:  # rows and columns have shifted, so no cell can be said to have flipped
            self._before = self._before._replace(scene=replace(self._before.scene, marks=self.scene.marks))

    def _marks(self, settable: Settable) -> list[Mark]:
        marks = super()._marks(settable)
        if not self._own:
            return marks
        paper = self._paper
        area = paper.room.corners
        x, y = paper.spots[self._village]
        movable = self.state.network.nodes if len(paper.spots) <= MOST_LINKED else [self._village]
        index = self.state.network.index
        return [
            Target(paper.room.inset(-20).corners, ("paper",), "Add a village here", focusable=False),
            *(mark for mark in marks if not isinstance(mark, Handle)),
            *(Handle(paper.spots[v], f"village {index[v]}", area=area, look="unseen") for v in movable),
            Handle((x + 21, y - 21), "road", area=paper.room.inset(-20).corners, colour="ink", look="plus"),
        ]

    def _frame(self) -> Frame:
        frame = super()._frame()
        if self.offers_editor:
            frame["editing"] = self._own is not None
        if self._own:
            frame["prompt"] = PROMPT
            frame["caption"] = f"{self._news} {frame['caption']}".strip()
        return frame


def _select(state: Any, key: Key) -> Any:
    return replace(state, selected=key)
