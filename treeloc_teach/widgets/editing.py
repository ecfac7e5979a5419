"""What the labs share that edit a problem on a network: the state, the selection, and the numbers that can be set."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, Generic, Self, TypeAlias, TypeVar, cast

from ..basics import limits, results
from ..basics.errors import InfeasibleError
from ..basics.measured import measured, measured_radius
from ..basics.network import Network, Node
from ..basics.numbers import Extended, Number, exact, extended
from ..drawing.layout import pinned
from ..drawing.matrix_view import keys
from ..drawing.network_view import MOST_LINKED
from ..drawing.scales import largest, round_steps
from ..drawing.scene import ALL, Key, Scene
from . import code
from .controls import Choice, Quantity, Read, choice, part_name
from .lab import View
from .redrawing import Redrawn, on_new_map

P = TypeVar("P", bound=Any)
T = TypeVar("T")
State: TypeAlias = "Editing[Any]"


class Latest:
    """The latest answer, so that selecting a node does not solve again. `lru_cache` cannot hash a problem."""

    question: tuple[object, ...] = ()
    answer: Any = None

    def __call__(self, solve: Callable[..., T], *arguments: object) -> T:
        if self.question != (solve, *arguments):
            self.answer = solve(*arguments)
            self.question = (solve, *arguments)
        return cast(T, self.answer)


@dataclass(frozen=True)
class Editing(Generic[P]):
    """A problem being edited. `original` sets the sliders' ranges, which must not move while one is dragged."""

    problem: P
    original: P = field(compare=False)
    selected: Key = field(compare=False)
    method: str = "chapter"
    latest: Latest = field(default_factory=Latest, compare=False)  # passed from state to state, within one lab

    @classmethod
    def of(cls, result: Any, node: Node | None = None, **more: Any) -> Self:
        """Start from a result, with the layout pinned and one node selected: by default, the first to be served."""
        problem = getattr(result, "problem", result)
        limits.LAB_NODES.require(len(problem.network.nodes))
        limits.LAB_ARCS.require(len(problem.network.arcs))
        problem = replace(problem, network=pinned(problem.network))
        first = next(
            (v for v in getattr(problem, "to_serve", ()) if v in problem.network.index), problem.network.nodes[0]
        )
        selected = "node", problem.network.index[first if node is None else node]
        return cls(problem, problem, selected, getattr(result, "method", "chapter"), **more)

    @property
    def network(self) -> Network:
        return cast(Network, self.problem.network)

    def edit(self, **changes: Any) -> Self:
        return replace(self, problem=replace(self.problem, **changes))

    @property
    def is_redrawn(self) -> bool:
        """Whether the roads are other than those that the lab's problem was solved on."""
        roads, original_roads = ([arc[:2] for arc in each.network.arcs] for each in (self.problem, self.original))
        return roads != original_roads or len(self.network.nodes) != len(self.original.network.nodes)

    def redrawn(self, change: Redrawn) -> Self:
        return replace(self, problem=on_new_map(self.problem, change), selected=change.selected)

    def solved(self) -> Any:
        return self.latest(results.solve, self.problem, self.method)

    def script(self) -> str:
        return code.location_script(self.problem, self.method)


def plan_view(scene: Callable[[Any, Key], Scene], bare: Callable[[Any, Key], Scene]) -> Callable[[State], View]:
    """Solve and draw. A problem with no plan is drawn by `bare`, so that its numbers can still be edited."""

    def view(state: State) -> View:
        try:
            plan = state.solved()
        except InfeasibleError as error:
            shown = bare(state.problem, state.selected)
            shown = replace(shown, caption=shown.caption or str(error), alert=True, result=(shown.result[0], "no plan"))
            return View(shown, None, state.script)
        return View(scene(plan, state.selected), plan, state.script)

    return view


def select(state: Any, key: Key) -> Any:
    return replace(state, selected=key)


SELECT = {"node": select, "arc": select}


def selector(arcs: bool = True) -> Choice[Any]:
    def options(state: State) -> list[tuple[str, Key]]:
        network = state.network
        parts = keys("node", len(network.nodes))
        if arcs and len(network.nodes) <= MOST_LINKED:
            parts += keys("arc", len(network.arcs))
        return [*((f"{key[0]} {part_name(state, key)}", key) for key in parts), ("all nodes", ALL)]

    return choice("Edit", "selected", options)


def node_quantity(
    label: str,
    attribute: str,
    stops: Callable[[Any], Sequence[Extended]],
    read: Read = exact,
    shown: Callable[[State], bool] = lambda _: True,
    shared: Callable[[State], bool] = lambda _: False,
) -> Quantity[Any]:
    """The mapping `problem.<attribute>`, or if `shared` its one value. `stops` is given the original problem."""

    def values(state: State) -> dict[Key, Extended]:
        by_node = getattr(state.problem, attribute) if shown(state) else {}
        if by_node and shared(state):
            return {(): max(by_node.values())}
        return {("node", state.network.index[v]): value for v, value in by_node.items()}

    def write(state: State, changes: Mapping[Key, Extended]) -> State:
        old = getattr(state.problem, attribute)
        index = state.network.index
        new = {v: changes.get(("node", index[v]), changes.get((), value)) for v, value in old.items()}
        edited = state.edit(**{attribute: new})
        is_one_node = len(changes) == 1 and () not in changes
        return select(edited, *changes) if is_one_node else edited

    return Quantity(label, attribute, values, write, lambda state: stops(state.original), read)


def problem_quantity(
    label: str, attribute: str, stops: Callable[[Any], Sequence[Extended]], read: Read = exact
) -> Quantity[Any]:
    """One number of the problem, such as p. `stops` is given the state."""

    def write(state: State, changes: Mapping[Key, Extended]) -> State:
        return state.edit(**{attribute: changes[()]})

    return Quantity(label, attribute, lambda state: {(): getattr(state.problem, attribute)}, write, stops, read)


def radii(**keywords: Any) -> Quantity[Any]:
    quantity = node_quantity("Radius", "radius", radius_stops, measured_radius, **keywords)
    return replace(quantity, title=lambda state: "Reach" if getattr(state.problem, "by_reach", False) else "Radius")


def costs(**keywords: Any) -> Quantity[Any]:
    return node_quantity(
        "Setup cost", "cost", lambda problem: _doubled(problem.cost.values(), 24), measured, **keywords
    )


def demands(**keywords: Any) -> Quantity[Any]:
    return node_quantity("Demand", "demand", lambda problem: _doubled(problem.demand.values(), 20), **keywords)


def penalties(**keywords: Any) -> Quantity[Any]:
    def stops(problem: Any) -> list[Extended]:
        return [*_doubled([*problem.cost.values(), *problem.penalty.values()], 20), math.inf]

    return node_quantity("Penalty", "penalty", stops, extended, **keywords)


def lengths(has_slider: bool = True) -> Quantity[Any]:
    def values(state: State) -> dict[Key, Extended]:
        return {("arc", k): arc.length for k, arc in enumerate(state.network.arcs)}

    def write(state: State, changes: Mapping[Key, Number]) -> State:
        arcs = (arc._replace(length=changes.get(("arc", k), arc.length)) for k, arc in enumerate(state.network.arcs))
        return state.edit(network=replace(state.network, arcs=tuple(arcs)))

    def stops(state: State) -> list[Number]:
        return round_steps(2 * largest(arc.length for arc in state.original.network.arcs), 20)

    return Quantity("Length", "length", values, write, stops, measured, has_slider=has_slider)


def anywhere_switch(who: str, offered: Callable[[Any], bool]) -> Choice[Any]:
    """Moves "Sites" or "Clients" between the nodes and anywhere, where `offered` says that the problem allows it."""
    attribute = f"{who.lower()}_anywhere"
    return Choice(
        who,
        lambda state: [("at nodes", False), ("anywhere", True)] if offered(state) else [],
        lambda state: getattr(state.problem, attribute),
        lambda state, anywhere: state.edit(**{attribute: anywhere}),
    )


@lru_cache(maxsize=16)
def diameter(network: Network) -> Number:
    """Exact on a tree (Property 6.5), and near enough on other networks to scale a slider by."""
    *_, (end, _, _) = network.outwards(network.nodes[:1])
    return max(network.distances(end).values())


def radius_stops(problem: Any) -> list[Number]:
    widest = largest(problem.radius.values(), 0)
    return round_steps(max(widest, min(diameter(problem.network), 4 * widest or math.inf)), 40)


def _doubled(values: Iterable[Extended], steps: int) -> list[Number]:
    most = largest(values)
    return round_steps(max(2 * most, 10) if most >= 1 else 2 * most, steps)
