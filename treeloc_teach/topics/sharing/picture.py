"""Pictures of a bill: each client's share beside the network, and the triangle of all splits among three."""

from collections.abc import Collection, Mapping

from ...basics.network import Node
from ...basics.numbers import Number, brief, known_finite, total
from ...basics.wording import name
from ...drawing.charts import MOST_BARS, Bar, bars
from ...drawing.lettering import fitted
from ...drawing.network_view import NetworkView, Notes
from ...drawing.plan import LEFT, RIGHT, WHOLE, plan_marks
from ...drawing.scales import largest
from ...drawing.scene import Key, Mark, Scene
from .problem import Core


def core_scene(core: Core) -> Scene:
    is_listed = len(core.plan.problem.clients) <= MOST_BARS
    view = NetworkView(core.plan.problem.network, LEFT if is_listed else WHOLE)
    marks = plan_on(view, core) + (bill(view, core.witness, core.plan.value, largest(core.y)) if is_listed else [])
    return Scene(marks, verdict_on(core), alert=core.is_empty)


def plan_on(view: NetworkView, core: Core, selected: Key | None = None, notes: Notes | None = None) -> list[Mark]:
    problem = core.plan.problem
    facilities = core.plan.facilities
    return plan_marks(view, problem, problem.to_serve, facilities, problem.servers(facilities), selected, notes)


def verdict_on(core: Core) -> str:
    cost = f"The best plan costs {brief(core.plan.value, 12)}"
    if core.is_empty:
        return (
            f"{cost}, but at most {brief(core.chargeable, 12)} can be charged with nobody leaving: the core is empty."
        )
    return f"{cost}, and all of it can be charged with nobody leaving: the core is not empty."


def bill(
    view: NetworkView,
    shares: Mapping[Node, Number],
    cost: Number,
    longest: Number,
    leaving: Collection[Node] = (),
    selected: Key | None = None,
) -> list[Mark]:
    def part(v: Node) -> tuple[Number, str, str]:
        return (shares[v], "alert", "share of one who leaves") if v in leaving else (shares[v], "good", "share")

    rows = [
        Bar(f"town {v}" if isinstance(v, int) else name(v), [part(v)], brief(y), view.key(v), "share")
        for v, y in shares.items()
    ]
    collected = known_finite(total(shares.values()))
    gap = (
        f": {brief(max(cost - collected, collected - cost), 8)} {'short' if collected < cost else 'over'}"
        if cost != collected
        else ""
    )
    text = f"Collected {brief(collected, 8)} of {brief(cost, 8)}{gap}"
    line = 50 + min(272, 36 * len(rows))
    marks = bars(RIGHT._replace(height=300), "Each client's share", rows, longest, selected)
    return [
        *marks,
        fitted((RIGHT.x + 4, line), text, RIGHT.width - 8, "alert" if gap else "ink", 16, "start", bold=True),
    ]
