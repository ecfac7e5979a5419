"""Places on a network that are not nodes."""

from collections.abc import Hashable
from dataclasses import dataclass
from enum import Enum

from .numbers import Number, brief


@dataclass(frozen=True)
class Point:
    """The point strictly inside the arc `u`–`v` that lies `offset` from `u`."""

    u: Hashable
    v: Hashable
    offset: Number

    def __str__(self) -> str:
        return f"{self.u}+{brief(self.offset, 8)}→{self.v}"


class Anywhere(Enum):
    """As `sites` or `clients`: every point of every arc."""

    ANYWHERE = "anywhere"

    def __repr__(self) -> str:
        return "tl.ANYWHERE"


ANYWHERE = Anywhere.ANYWHERE
