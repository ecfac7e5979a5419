"""Results about graphs without lengths."""

from dataclasses import dataclass
from typing import NamedTuple

from .errors import counted
from .network import Network, Node
from .results import Solution, names


class EliminationStep(NamedTuple):
    """`node` joins the independent set, and leaves the graph with its remaining neighbors as `clique`."""

    node: Node
    clique: tuple[Node, ...]


@dataclass(frozen=True, repr=False)
class CliqueCover(Solution):
    graph: Network
    cliques: tuple[tuple[Node, ...], ...]
    independent_set: tuple[Node, ...]

    @property
    def steps(self) -> tuple[EliminationStep, ...]:
        return tuple(map(EliminationStep, self.independent_set, self.cliques))

    def __repr__(self) -> str:
        return f"<Cover by {counted(len(self.cliques), 'clique')}, independent set: {names(self.independent_set, 12)}>"
