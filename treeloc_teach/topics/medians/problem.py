"""The problems of §6.4 that limit the number of facilities: medians and coverage, on a network or a matrix."""

from collections.abc import Iterable
from dataclasses import dataclass

from ...basics.matrix import Matrix, ones
from ...basics.network import Node
from ...basics.numbers import Extended, Number, int_if_whole, known_finite, show, total
from ...basics.problem import Call, LocationProblem
from ...basics.ranges import RangedProblem
from ...basics.results import Plan, Solution
from ...basics.wording import names


@dataclass(frozen=True, kw_only=True)
class MedianProblem(LocationProblem):
    p: int

    def call(self) -> Call:
        return Call("p_median", (self.p,), {"demand": self.demand})

    def parts(self, facilities: Iterable[Node]) -> dict[Node, Number]:
        """What each client that these facilities serve adds to the value."""
        nearest = self.network.nearest(self.with_existing(facilities))
        return {v: int_if_whole(self.demand[v] * nearest[v][1]) for v in self.to_serve if v in nearest}

    def value_of(self, facilities: Iterable[Node]) -> Number:
        return known_finite(total(self.parts(facilities).values()))


@dataclass(frozen=True, kw_only=True)
class MaxCoverageProblem(MedianProblem, RangedProblem):
    def call(self) -> Call:
        return Call("max_coverage", (self.p,), {"radius": self.radius, "demand": self.demand})

    def parts(self, facilities: Iterable[Node]) -> dict[Node, Number]:
        return {v: self.demand[v] for v in self.servers(facilities)}


class MedianPlan(Plan[MedianProblem]):
    """What `tl.p_median` returns. In a notebook it displays as a picture, and `.verify()` checks it.

    Attributes
    ----------
    value : int or Fraction
        The total of `demand × distance`. It is exact; `float(plan.value)` gives a float.
    facilities : tuple
        The open sites.
    witness : None
        A dynamic program leaves no certificate, so `.verify().optimal` is False.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.4.2).

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.p_median(nx.path_graph("abc"), 1).facilities
    ('b',)
    """


class MaxCoveragePlan(MedianPlan):
    """What `tl.max_coverage` returns. In a notebook it displays as a picture, and `.verify()` checks it.

    Attributes
    ----------
    value : int or Fraction
        The demand that is covered. It is exact; `float(plan.value)` gives a float.
    facilities : tuple
        The open sites. One inside an arc is a `tl.Point`.
    witness : None
        A dynamic program leaves no certificate, so `.verify().optimal` is False.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.4.

    Examples
    --------
    >>> import networkx as nx, treeloc_teach as tl
    >>> tl.max_coverage(nx.path_graph("abcd"), 1, radius=1).value
    3
    """


@dataclass(frozen=True)
class MatrixCoverageProblem:
    matrix: Matrix
    p: int
    penalty: tuple[Extended, ...]


@dataclass(frozen=True, repr=False)
class CoverageSolution(Solution):
    """What `tl.matrix_coverage` returns. In a notebook it displays as a picture, and `.verify()` checks it.

    Attributes
    ----------
    value : int or Fraction
        The penalties of the uncovered rows.
    x : tuple
        1 for each chosen column, and 0 for the others.
    z : tuple
        1 for each row that is left uncovered.

    References
    ----------
    Kolen and Tamir, "Covering Problems", (6.4.1).

    Examples
    --------
    >>> import treeloc_teach as tl
    >>> tl.matrix_coverage([[1, 0], [0, 1]], 1, penalty=[2, 3]).z
    (1, 0)
    """

    problem: MatrixCoverageProblem
    value: Number
    x: tuple[int, ...]
    z: tuple[int, ...]

    def __repr__(self) -> str:
        return (
            f"<Coverage with penalties {show(self.value)}, "
            f"x = 1 at: {names(ones(self.x), 12)}, z = 1 at: {names(ones(self.z), 12)} (counting from 0)>"
        )
