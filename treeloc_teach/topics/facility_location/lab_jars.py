"""The greedy algorithm on the map: a jar at each site, step by step. It serves covering and facility location."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ... import examples
from ...basics.network import Node
from ...basics.numbers import brief, total
from ...basics.values import checked_flag
from ...basics.wording import name, names
from ...drawing.figure import written
from ...drawing.scene import Key, Scene
from ...widgets.controls import Control, Stepper, choice, not_an_edit
from ...widgets.editing import Editing, costs, demands, lengths, radii
from ...widgets.lab import Lab, View
from ..covering.api import cover
from ..covering.problem import CoverProblem
from .api import ufl
from .picture_jars import HEIGHT, MATRIX, Progress, jars_marks
from .problem import UflProblem
from .problem_jars import Opening, Pour, Run, run_jars

WEST_END = ["Ash", "Bay", "Cob", "Dun"]


@dataclass(frozen=True)
class State(Editing[CoverProblem | UflProblem]):
    root: Node = "Ash"
    step: int = not_an_edit(0)

    @property
    def run(self) -> Run:
        return self.latest(run_jars, self.problem, self.root)


def jars(*, transport: bool = False) -> Lab[State]:
    """Step through the greedy algorithm on the valley, with a jar at each site and the sorted matrix alongside.

    Parameters
    ----------
    transport : bool, default False
        Whether to start with facility location, and not with covering.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    Raises
    ------
    InputError
        If `transport` is not True or False.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.2.1 and §6.2.2. Notebooks 3 and 4.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.jars().solution.shares["Ash"]
    4
    """
    valley = examples.valley()
    west = valley.copy()
    west.remove_nodes_from(set(valley) - set(WEST_END))
    clinics = {"Clinics in the valley": State.of(cover(valley, radius="radius", cost="cost"))}
    depots = {
        "Depots for four villages": State.of(ufl(west, cost=14, demand="demand")),
        "Depots in the valley": State.of(ufl(valley, cost=12, demand="demand")),
    }
    starts_with_depots = checked_flag(transport, "transport")
    presets = depots | clinics if starts_with_depots else clinics | depots
    numbers = [
        radii(shown=lambda state: isinstance(state.problem, CoverProblem)),
        demands(),
        costs(),
        lengths(),
    ]
    root = choice("Root", "root", lambda state: [(name(v), v) for v in state.network.nodes])
    stepper = Stepper(lambda state: len(list(_steps(state.run, state.root))) - 1)
    rows: list[list[Control[State]]] = [[root, *(replace(number, has_slider=False) for number in numbers)], [stepper]]
    prompt = "Press Next, and watch the jars fill. Click a jar to hang the tree from it, or type over a boxed number."
    lab = Lab(prompt, presets, _view, rows, {"node": _hang_from})
    return lab.stored_as("jars with transport" if starts_with_depots else "jars")


def _hang_from(state: State, key: Key) -> State:
    return replace(state, root=state.network.nodes[int(key[1])])


def _view(state: State) -> View:
    run = state.run
    steps = list(_steps(run, state.root))
    now, story = steps[min(state.step, len(steps) - 1)]
    prices = brief(total(pour.price for pour in now.pours), 10)
    result = ("Plan and prices:", prices) if now.is_finished else ("Prices so far:", prices)
    scene = Scene(jars_marks(run, state.root, now), story, height=HEIGHT, result=result, splits=(MATRIX.x - 1,))
    return View(scene, run.plan, state.script)


def _steps(run: Run, root: Node) -> Iterator[tuple[Progress, str]]:
    """What is on show at each step, and why."""
    now = Progress()
    yield now, f"The tree hangs from {name(root)}, and each site has an empty jar that holds as much as the site costs."
    if run.pours:
        yield now._replace(driving=run.pours[0]), _driving(run.pours[0])
    now = now._replace(has_order=True)
    rows = "zones" if run.has_zones else "villages"
    yield (
        now,
        f"We sort the {rows} by their tops and the sites by their depths, deepest first in both.",
    )
    for count, pour in enumerate(run.pours, 1):
        now = now._replace(pours=run.pours[:count])
        yield now._replace(driving=pour, is_pouring=True), _pouring(pour, run.has_zones)
    for count, opening in enumerate(run.openings, 1):
        now = now._replace(openings=run.openings[:count])
        yield now, _opening(opening)
    yield now._replace(is_finished=True), _ending(run)


def _driving(pour: Pour) -> str:
    return (
        f"With {brief(pour.radius)} km of fuel, {name(pour.client)} could drive upwards as far as depth "
        f"{written(pour.top)}: that is its top, and no other top is deeper."
    )


def _pouring(pour: Pour, is_zone: bool) -> str:
    who = f"{name(pour.client)}'s zone of radius {brief(pour.radius)}" if is_zone else name(pour.client)
    turn = f"{who} has the deepest top left ({written(pour.top)})"
    falls_short = is_zone and pour.price < pour.penalty
    stop = f", so {name(pour.client)} stops here" if falls_short else ""
    if not pour.price:
        return f"{turn}, but it can pour nothing, because {_jars(pour.full[-1:])} is full already{stop}."
    into = f"{turn}, so it pours {brief(pour.price)} into {_jars(pour.jars)}"
    if pour.price == pour.penalty:
        return f"{into}: its whole penalty."
    return f"{into}: any more would overflow {names(pour.full)}{stop}."


def _jars(sites: list[Node]) -> str:
    if len(sites) == 1:
        return f"the jar at {name(sites[0])}"
    return f"each of the jars at {names(sites, most=5)}"


def _opening(opening: Opening) -> str:
    opens = f"{name(opening.site)} is the shallowest full jar that is left, so it opens"
    if not opening.dropped:
        return f"{opens}."
    why = f"the money of {names(opening.shared)} cannot be spent twice"
    return f"{opens}, and we drop {names(opening.dropped)}, since {why}."


def _ending(run: Run) -> str:
    plan = run.plan
    prices = " + ".join(brief(price) for price in plan.y or () if price) or "0"
    trips = ", with the trips," if run.has_zones else ""
    return (
        f"Opening {names(plan.facilities, most=9)}{trips} costs {brief(plan.value, 10)}, and the prices come to "
        f"{prices} = {brief(total(plan.y or ()), 10)} too, so no plan is cheaper."
    )
