"""Undo and Redo. States never change, so each is a list of them."""

from typing import Generic, NamedTuple

from .controls import S


class Moment(NamedTuple, Generic[S]):
    preset: str
    state: S


class History(Generic[S]):
    def __init__(self, start: Moment[S]) -> None:
        self.now = start
        self.past: list[Moment[S]] = []
        self.future: list[Moment[S]] = []
        self._gesture: object = None  # that of the latest edit

    def continues(self, gesture: object) -> bool:
        """All the moves of one gesture, such as a drag, are one step for Undo."""
        return gesture is not None and gesture == self._gesture

    def edit(self, moment: Moment[S], gesture: object) -> None:
        if not self.continues(gesture):
            self.past.append(self.now)
        self.now = moment
        self.future.clear()
        self._gesture = gesture

    def undo(self) -> None:
        self.future.append(self.now)
        self.now = self.past.pop()
        self._gesture = None

    def redo(self) -> None:
        self.past.append(self.now)
        self.now = self.future.pop()
        self._gesture = None
