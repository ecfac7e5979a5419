"""What all results share. Each topic registers how its own problems are solved, and how its results are checked."""

from dataclasses import dataclass, field, replace
from functools import singledispatch
from typing import Any, Generic, TypeAlias, TypeVar

from .network import Node
from .numbers import Number, formattable, show
from .places import Point
from .problem import LocationProblem
from .verdict import Verdict
from .wording import names, printable

Bundle: TypeAlias = tuple[dict[str, object], dict[str, object]]  # a notebook output's data and metadata
TABLE_COLUMNS = ("kind", "name", "served_by", "distance")
P = TypeVar("P", bound=LocationProblem)


@singledispatch
def solve(problem: LocationProblem, method: str = "chapter") -> "Plan[Any]":
    raise NotImplementedError


@singledispatch
def verify(solution: "Solution") -> Verdict:
    raise NotImplementedError


@singledispatch
def notebook_output(result: object) -> Bundle:
    """Text alone, unless a way to draw the result is registered."""
    return {"text/plain": repr(result)}, {}


class Result:
    """Displays in a notebook as a picture, with its repr as the text that nbval compares."""

    def __post_init__(self) -> None:
        for field_name in vars(self).keys() & {"value", "chargeable", "y"}:
            held = getattr(self, field_name)
            held = tuple(map(formattable, held)) if isinstance(held, tuple) else formattable(held)
            object.__setattr__(self, field_name, held)

    def __str__(self) -> str:
        return printable(repr(self))

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        return notebook_output(self)


class Solution(Result):
    def verify(self) -> Verdict:
        """Check this solution against its problem's data, with none of the solver's code.

        Returns
        -------
        Verdict
            True if the solution is feasible, has its stated value, and any certificate is sound. Only its `.optimal`
            says that the solution is proved optimal.
        """
        return replace(verify(self), of_solution=True)


@dataclass(frozen=True, repr=False)
class Plan(Solution, Generic[P]):
    """The answer to a location problem. Its certificate is some `witnesses`, their dual values `y`, or both."""

    value: Number
    facilities: tuple[Node, ...]
    problem: P = field(hash=False)
    method: str = "chapter"
    witnesses: tuple[Node, ...] | None = None
    y: tuple[Number, ...] | None = None

    @property
    def witness(self) -> tuple[Node, ...] | dict[Node, Number] | None:
        """The certificate of optimality: clients that need a facility each, or a dual value for each. None if none."""
        return self.witnesses if self.witnesses is None or self.y is None else dict(zip(self.witnesses, self.y))

    @property
    def existing(self) -> tuple[Node, ...]:
        """The facilities that stood already. They serve too, and `facilities` holds only the new ones."""
        return self.problem.existing

    def __repr__(self) -> str:
        standing = f"; existing: {names(self.existing, most=12)}" if self.existing else ""
        return f"<Plan of value {show(self.value)}, facilities: {names(self.facilities, most=12)}{standing}>"

    def table(self) -> list[dict[str, object]]:
        """The plan as records, which `pandas.DataFrame` takes as they are.

        Returns
        -------
        list of dict
            One for each facility, and then for each job or client with demand, with the keys `kind` ("facility",
            "existing", "client" or "job"), `name`, `served_by` and `distance`. The last two are None for a facility,
            and for a client that is not served. A point inside an arc is described in words.

        Examples
        --------
        >>> import networkx as nx, treeloc_teach as tl
        >>> tl.p_median(nx.path_graph("abc"), 1).table()[1]
        {'kind': 'client', 'name': 'a', 'served_by': 'b', 'distance': 1}
        """
        rows = [
            *(("facility", site, None, None) for site in self.facilities),
            *(("existing", site, None, None) for site in self.existing),
            *self.problem.service(self.facilities),
        ]
        described = ([cell.in_words(show) if isinstance(cell, Point) else cell for cell in row] for row in rows)
        return [dict(zip(TABLE_COLUMNS, row)) for row in described]
