"""The frame round the three pages: the tabs, the choice of model, and a line of notes."""

from __future__ import annotations

import base64
from collections.abc import Callable, Sequence
from dataclasses import replace
from operator import attrgetter
from typing import Any, cast

import networkx as nx

from ... import examples
from ...basics.errors import InputError
from ...drawing.pictures import any_scene, scene_of
from ...drawing.scene import Scene
from ...widgets.controls import Button, Choice, Control, shown_row
from ...widgets.displayed import Displayed, Frame, Message
from ...widgets.lab import Lab, View
from .builder import Draft, builder
from .graphs import adopted, has_cycle
from .models import BY_REACH, MODELS, Settings
from .saver import Saving, saver
from .session import Session

NETWORK = "1 Network"
MODEL = "2 Model"
SAVE = "3 Save"


def own_network(G: nx.Graph | None = None, *, weight: str | None = "weight") -> OwnNetwork:
    """Upload or build a network, solve any model on it, and save the network, the plan and the figure.

    Parameters
    ----------
    G : networkx.Graph, optional
        The network to start from. It is never changed.
    weight : str or None, default "weight"
        The arc attribute that holds lengths. With None, or no arc data at all, every arc has length 1.

    Returns
    -------
    OwnNetwork
        The lab. Its `.solution` is the chosen model's result, and `.network` the graph as edited.

    Raises
    ------
    InputError
        If an argument cannot be used. The message names the node, arc or cell, and says what to do.
    TooLargeError
        If the input is past a limit, which the message states.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.1. Notebook 12.

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> from treeloc_teach import labs
    >>> labs.own_network(tl.examples.valley()).solution.value
    13
    """
    starts = {} if G is None else {"Your network": adopted(G, weight)}
    starts |= {"The valley": examples.valley(), "One node": nx.empty_graph(["1"]), "The district": examples.district()}
    return OwnNetwork(builder(starts), NETWORK if G is None else MODEL)


class OwnNetwork(Displayed):
    """Three labs under one line of tabs. The builder holds the graph, and a model is solved only when it is needed."""

    def __init__(self, builder: Lab[Draft], page: str) -> None:
        super().__init__()
        self.page = page
        self.model = next(iter(MODELS))
        self.on_tree = False
        self._builder = builder
        self._saver = cast("Lab[Saving] | None", None)
        self._session: Session | None = None
        self._failure = ""  # why there is no session
        self._solved_for: tuple[object, ...] = ()
        self._settings: dict[tuple[object, str], Settings] = {}  # by network and model
        models = [(title, title) for title in MODELS]
        ways = [("general solver", False), ("spanning tree", True)]
        self.controls: list[Control[OwnNetwork]] = [
            self._menu("Page", "page", lambda: [(title, title) for title in (NETWORK, MODEL, SAVE)], buttons=True),
            self._menu("Model", "model", lambda: [] if self.page == NETWORK else models),
            self._menu("Cycles", "on_tree", lambda: ways if self._offers_ways() else []),
            Button("Use default data", OwnNetwork._use_defaults, OwnNetwork._could_use_defaults, "occasional"),
        ]

    @property
    def solution(self) -> Any:
        """The chosen model's result on the network as edited, or None while it has none."""
        session = self._current()
        return session.lab.solution if session else None

    @property
    def network(self) -> nx.Graph:
        """A copy of the graph, with the chosen model's data as node attributes."""
        session = self._current()
        return session.network(with_assumed=True) if session else self._builder.state.G.copy()

    @property
    def lab(self) -> Lab[Any]:
        """The one that is on screen."""
        if self.page == NETWORK:
            return self._builder
        if self.page == SAVE:
            self._saver = self._saver or saver(lambda: self.network, self._plan, self.still)
            return self._saver
        if session := self._current():
            return session.lab
        prompt = "This model cannot start on this network. The reason is under the picture."
        return Lab(prompt, {"": None}, lambda _: View(self.still(), None, str), [[]])

    def handle(self, message: Message) -> None:
        for control in self.controls:
            if control.label == message.get("control"):
                control.moved(self, message.get("value"))
                return
        self.lab.handle(message)

    def frame(self) -> Frame:
        frame = self.lab.frame()
        session = self._session if self.page == MODEL else None
        tabs = shown_row(self.controls, self)
        rows = [tabs + frame["rows"][0], *frame["rows"][1:]] if self.page == NETWORK else [tabs, *frame["rows"]]
        frame |= {
            "rows": rows,
            "prompt": session.note if session else frame["prompt"],
            "forgets": True,
        }
        if self._saver and (files := self._saver.state.downloads):
            frame["downloads"] = [(path.name, base64.b64encode(content).decode()) for path, content in files.items()]
            self._saver.move_to(replace(self._saver.state, downloads=None))
        return frame

    def still(self) -> Scene:
        """The figure as it would be saved or, failing that, the reason why there is none."""
        session = self._current()
        if session is None:
            return replace(any_scene(self._builder.state.G), caption=self._failure, alert=True)
        return session.lab.scene if session.lab.solution is None else scene_of(session.lab.solution)

    def _menu(
        self, label: str, attribute: str, options: Callable[[], Sequence[tuple[str, object]]], buttons: bool = False
    ) -> Choice[OwnNetwork]:
        def write(_: OwnNetwork, value: object) -> OwnNetwork:
            self._hand_back()
            setattr(self, attribute, value)
            if self._saver:
                self._saver.move_to(Saving(self._saver.state.name))
            return self

        return Choice(label, lambda _: options(), attrgetter(attribute), write, buttons)

    def _offers_ways(self) -> bool:
        return self.page != NETWORK and has_cycle(self._builder.state.G)

    def _inputs(self) -> tuple[nx.Graph, str, bool]:
        return self._builder.state.G, self.model, self.on_tree

    def _current(self) -> Session | None:
        if self._solved_for != self._inputs():
            self._session = None
            self._solved_for = ()
            try:
                self._session = Session(
                    *self._inputs(), self._settings.get((self._builder.state.origin, self.model), {})
                )
            except InputError as error:
                self._failure = str(error)
            except KeyboardInterrupt:
                self._failure = "Interrupted. Your network is unchanged: choose another model."
            self._solved_for = self._inputs()
        return self._session

    def _plan(self) -> Any:
        if self.solution is None:
            raise InputError("There is no plan to save. The Model page says why.")
        return self.solution

    def _hand_back(self) -> None:
        """Give the session's edits to the builder, unless it is the builder that the reader has been working in."""
        if self._session and self.page != NETWORK:
            self._settings[self._builder.state.origin, self._session.title] = self._session.settings
            self._take(self._session.network(with_assumed=False), "It has the data that you edited on the Model page.")
            self._solved_for = self._builder.state.G, *self._solved_for[1:]

    def _take(self, G: nx.Graph, news: str) -> None:
        if not nx.utils.graphs_equal(G, self._builder.state.G):
            self._builder.move_to(self._builder.state.then(G, news))

    def _could_use_defaults(self) -> bool:
        return self.page == MODEL and not self._current() and bool(nx.is_connected(self._builder.state.G))

    def _use_defaults(self) -> OwnNetwork:
        G = self._builder.state.G.copy()
        columns = set(MODELS[self.model].defaults)
        if self.model in BY_REACH:
            columns.add("reach")
        for _, data in G.nodes(data=True):
            for column in data.keys() & columns:
                del data[column]
        self._take(G, "The model's data were cleared. Undo restores them.")
        return self

    def __repr__(self) -> str:
        session = self._current()
        return repr(session.lab) if session else f"Lab: {self._failure}"
