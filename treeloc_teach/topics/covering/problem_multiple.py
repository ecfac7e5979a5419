"""Multiple covering (6.2.20), and its solution."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ...basics.errors import InfeasibleError
from ...basics.network import Node
from ...basics.problem import Call
from ...basics.results import Plan
from ...basics.wording import counted, listing
from .problem import Coverage


@dataclass(frozen=True, kw_only=True)
class MultiCoverProblem(Coverage):
    """Client v needs `times[v]` facilities, and a site holds at most its `limit` (6.2.20)."""

    times: Mapping[Node, int]
    limit: Mapping[Node, int]

    def call(self) -> Call:
        numbers = {self.radius_word: self.radius, "times": self.times, "limit": self.limit, "cost": self.cost}
        return Call("multi_cover", (), numbers)

    def counts(self, facilities: Iterable[Node]) -> dict[Node, int]:
        """How many of these facilities can serve each client."""
        built = Counter(facilities)
        return {v: sum(built[site] for site in self.row(v) if site in built) for v in self.clients}

    def require_feasible(self) -> None:
        most = {v: sum(self.limit[site] for site in self.row(v)) for v in self.clients}
        short = [v for v in self.clients if most[v] < self.times[v]]
        if short:
            v = short[0]
            others = f" Also short: {listing(map(repr, short[1:]))}." if short[1:] else ""
            raise InfeasibleError(
                f"Client {v!r} needs {counted(self.times[v], 'facility', 'facilities')}, but the sites that can serve "
                f"it hold only {most[v]}.{others} Raise a limit or a radius, or ask for fewer."
            )


class MultiCoverPlan(Plan[MultiCoverProblem]):
    """What `tl.multi_cover` returns. In a notebook it displays as a picture, and `.verify()` checks it.

    Attributes
    ----------
    value : int or Fraction
        The setup costs. It is exact; `float(plan.value)` gives a float.
    facilities : tuple
        Each site, once for each facility on it.
    witness : tuple or None
        Clients whose needs alone force this many facilities. None from HiGHS.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.2.20).

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.multi_cover(nx.path_graph("ab"), radius=1, times=2).facilities
    ('a', 'b')
    """
