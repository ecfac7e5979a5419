"""Results about graphs without lengths."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...basics.errors import InfeasibleError
from ...basics.matrix import Matrix, incidence
from ...basics.network import Network, Node
from ...basics.problem import Call
from ...basics.results import Solution
from ...basics.wording import counted, listing, names
from ..covering.problem import CoverPlan, CoverProblem


@dataclass(frozen=True)
class Neighborhoods:
    """A graph seen through its neighborhood matrix, which has a 1 for each arc and along the diagonal."""

    graph: Network

    @cached_property
    def matrix(self) -> Matrix:
        nodes = self.graph.nodes
        neighbors = self.graph.neighbors
        return incidence(([u, *neighbors[u]] for u in nodes), nodes)


class EliminationStep(NamedTuple):
    """`node` joins the independent set, and leaves the graph with its remaining neighbors as `clique`."""

    node: Node
    clique: tuple[Node, ...]


@dataclass(frozen=True, repr=False)
class CliqueCover(Solution):
    """What `tl.clique_cover` returns. In a notebook it displays as a picture, and `.verify()` checks it.

    Attributes
    ----------
    cliques : tuple of tuples
        The fewest cliques that hold every node.
    independent_set : tuple
        One node of each clique, of which no two are adjacent.
    steps : tuple
        The same as records, each with a `.node` and its `.clique`.

    References
    ----------
    Kolen and Tamir, "Covering Problems", Theorem 6.5.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.clique_cover(nx.path_graph("abc")).independent_set
    ('a', 'c')
    """

    graph: Network
    cliques: tuple[tuple[Node, ...], ...]
    independent_set: tuple[Node, ...]

    @property
    def steps(self) -> tuple[EliminationStep, ...]:
        return tuple(map(EliminationStep, self.independent_set, self.cliques))

    def __repr__(self) -> str:
        return f"<Cover by {counted(len(self.cliques), 'clique')}, independent set: {names(self.independent_set, 12)}>"


@dataclass(frozen=True, kw_only=True)
class DominationProblem(CoverProblem):
    """Covering on a graph that may be in several pieces, with no penalties (6.4.3)."""

    def call(self) -> Call:
        return Call("dominating_set", (), {"radius": self.radius, "cost": self.cost, "weight": "weight"})

    def unreachable(self, clients: list[Node]) -> InfeasibleError:
        return InfeasibleError(
            f"No site is within the radius of {listing(map(repr, clients))}. Raise it, or add a site."
        )


class DominationPlan(CoverPlan):
    """What `tl.dominating_set` returns. In a notebook it displays as a picture, and `.verify()` checks it.

    Attributes
    ----------
    value : int or Fraction
        The cost of the chosen nodes. It is exact; `float(plan.value)` gives a float.
    facilities : tuple
        The chosen nodes.
    shares : dict or None
        Each client's dual value. They add up to `value`. None with `method="milp"`.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.4.3).

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.dominating_set(nx.star_graph(3)).facilities
    (0,)
    """
