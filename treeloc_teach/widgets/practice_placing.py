"""Practice in placing facilities. A site is right if some best plan contains it and the sites chosen before."""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import combinations
from typing import Any, NamedTuple, TypeAlias

from ..basics.network import Node
from ..basics.numbers import Extended, shared_value, show, total
from ..basics.problem import LocationProblem
from ..basics.results import Plan
from ..basics.verdict import Check
from ..basics.wording import listing, name, names
from ..drawing.charts import table_marks
from ..drawing.glyphs import CLOSED, COVERED, OPEN, PLAIN, UNSERVED, Look
from ..drawing.network_view import NetworkView
from ..drawing.scene import Box, Mark
from ..drawing.theme import WIDTH
from . import code
from .practice import BOARD, Moves, Problem, Turn

MAP = BOARD._replace(width=570)
Payments: TypeAlias = Mapping[Any, Extended]


class Rules(NamedTuple):
    """How plans are judged. The trees are small enough to judge every one."""

    pays: Callable[[Sequence[Node]], Payments]  # what each client or job has to put up with; infinite if left out
    has: str  # the words between "the plan" and its value
    facilities: int | None = None  # how many. If they are not counted, their setup costs are.
    is_worst_case: bool = False


def placing_problem(
    title: str,
    task: str,
    plan: Plan[Any],
    rules: Rules,
    working: Sequence[str],
    under: Callable[[NetworkView], Sequence[Mark]] = lambda _: (),
) -> Problem:
    """`plan` is the one that the `working` arrives at."""
    problem: LocationProblem = plan.problem
    tree = problem.network
    table = {
        word: values
        for word, values in problem.call().keywords.items()
        if isinstance(values, Mapping) and shared_value(values.values()) is None
    }
    view = NetworkView(tree, MAP if table else BOARD)

    def value(sites: Sequence[Node]) -> Extended:
        paid = rules.pays(sites).values()
        if rules.is_worst_case:
            return max(paid)
        setup_cost = 0 if rules.facilities else problem.setup_cost(sites)
        return total([*paid, setup_cost])

    sizes = [rules.facilities] if rules.facilities else range(1, len(tree.nodes) + 1)
    values = {sites: value(sites) for size in sizes for sites in combinations(tree.nodes, size)}
    best = min(values.values())

    def board(sites: Sequence[Node], faulted: Payments | None = None, added: Sequence[Node] = ()) -> list[Mark]:
        servers = problem.servers([*sites, *added]) if problem.clients else {}
        at_fault = {v for client in faulted or () for v in (client if isinstance(client, tuple) else [client])}

        def look(v: Node) -> Look:
            if v in (*sites, *added):
                return OPEN if v in sites else CLOSED._replace(stroke="open", means="best to add to that")
            if v in at_fault:
                return UNSERVED.meaning("left out, or worse off")
            return COVERED if v in servers else PLAIN

        marks = [
            view.arcs(),
            *under(view),
            view.routes((tree.path(v, site) for v, site in servers.items()), means="trip"),
        ]
        return [*marks, *view.nodes(look), *view.labels(), *view.targets(), *node_table(tree.nodes, table)]

    def best_with(sites: Sequence[Node]) -> tuple[tuple[Node, ...], list[Node], Payments]:
        """The best plan with these sites, what it adds to them, and who is left out or does worse than need be."""
        whole = min((S for S in values if set(S).issuperset(sites)), key=values.__getitem__)
        left_out = {client: paid for client, paid in rules.pays(sites).items() if paid == math.inf}
        fair = dict.fromkeys(rules.pays(whole), best) if rules.is_worst_case else rules.pays(plan.facilities)
        worse = {client: paid for client, paid in rules.pays(whole).items() if paid > fair[client]}
        return whole, [v for v in whole if v not in sites], left_out or worse

    def turn(moves: Moves) -> Turn:
        if values.get(tuple(sorted(moves))) == best:
            return Turn(board(moves), f"Solved: the plan at {names(sorted(moves))} {rules.has} {show(best)}.")

        def judge(site: str) -> Check:
            chosen = (*moves, site)
            whole, added, faulted = best_with(chosen)
            finish = f"and {names(added)} added" if added else "and nothing added"
            if values[whole] == best:
                return Check(
                    True, f"A plan with {names(chosen)}, {finish}, {rules.has} {show(best)}, and no plan does better."
                )
            who = ["–".join(client) if isinstance(client, tuple) else client for client in faulted]
            if math.inf in faulted.values():
                fault = f"That leaves out {names(who)}."
            elif faulted:
                fault = (
                    "Worse off than in a best plan: "
                    f"{listing(f'{client} ({show(paid)})' for client, paid in zip(who, faulted.values()))}."
                )
            else:
                fault = (
                    f"Building would cost {show(problem.setup_cost(whole))}, and need cost only "
                    f"{show(problem.setup_cost(plan.facilities))}."
                )
            return Check(
                False,
                f"{fault} At best, a plan with {names(chosen)}, {finish}, {rules.has} {show(values[whole])}. The "
                f"optimum is {show(best)}.",
            )

        def evidence(site: str) -> list[Mark]:
            _, added, faulted = best_with((*moves, site))
            return board((*moves, site), faulted, [] if math.inf in faulted.values() else added)

        options = {name(v): view.key(v) for v in tree.nodes if v not in moves}
        chapters = next((name(v) for v in plan.facilities if v not in moves), None)
        return Turn(
            board(moves),
            "Add another site to the plan." if moves else "Build a best plan, one site at a time.",
            options,
            judge,
            evidence,
            chapters,
        )

    return Problem(
        title, task, turn, code.location_script(problem, "chapter"), working, (MAP.right,) if table else (), plan
    )


def node_table(nodes: Sequence[Node], columns: Mapping[str, Mapping[Node, object]]) -> list[Mark]:
    rows = [["node", *columns], *([name(v), *(str(values.get(v, "")) for values in columns.values())] for v in nodes)]
    return table_marks(Box(MAP.right + 10, 20, WIDTH - MAP.right - 10, BOARD.height - 30), rows) if columns else []
