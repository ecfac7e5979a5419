"""Practice for chapter 5: a bill that nobody walks away from."""

from collections.abc import Mapping
from typing import cast

from ...basics.copying import as_graph
from ...basics.dice import Dice
from ...basics.network import Node
from ...basics.verdict import Check
from ...basics.wording import names
from ...drawing.network_view import NetworkView
from ...widgets.practice import Moves, Problem, Turn
from ...widgets.practice_placing import MAP, node_table
from ..covering.api import cover
from ..covering.problem import CoverPlan
from .lab import core_script


def stable_bill(dice: Dice) -> Problem:
    """A bill is stable just when no site's clients pay more than it costs, so the stable bills are easily listed."""
    while True:
        tree = dice.tree(5)
        radius = dice.each(tree.nodes, 2, 5)
        cost = dice.each(tree.nodes, 3, 8)
        covers = {site: [v for v in tree.nodes if tree.distance(v, site) <= radius[v]] for site in tree.nodes}

        def overcharged(shares: Mapping[Node, int]) -> Node | None:
            return next((s for s in covers if sum(shares.get(v, 0) for v in covers[s]) > cost[s]), None)  # noqa: B023

        stable: list[dict[Node, int]] = [{}]
        for v in tree.nodes:
            stable = [more for shares in stable for y in range(9) if overcharged(more := {**shares, v: y}) is None]
        total = max(sum(shares.values()) for shares in stable)
        if sum(sum(shares.values()) == total for shares in stable) > 1:  # so that there is a choice to make
            break

    def turn(moves: Moves) -> Turn:
        given: dict[Node, int] = dict(zip(tree.nodes, map(int, moves)))
        view = NetworkView(tree, MAP)
        table = node_table(tree.nodes, {"radius": radius, "cost": cost, "share": given})
        marks = [view.arcs(), *view.nodes(), *view.labels(), *table]
        if len(moves) == len(tree.nodes):
            return Turn(marks, f"Solved: the shares add up to {total}, and no coalition does better alone.")
        v = tree.nodes[len(moves)]

        def judge(move: str) -> Check:
            shares = {**given, v: int(move)}
            if (site := overcharged(shares)) is not None:
                payers = [u for u in covers[site] if shares.get(u)]
                paid = sum(shares[u] for u in payers)
                return Check(
                    False, f"{names(payers)} would pay {paid}, but could leave and build at {site} for {cost[site]}."
                )
            most = max(sum(other.values()) for other in stable if other.items() >= shares.items())
            if most < total:
                return Check(
                    False, f"If {v} pays {move}, at most {most} of the {total} can be collected with nobody leaving."
                )
            return Check(
                True,
                f"With {v} paying {move}, no site's clients pay more than it costs, and all {total} can still be "
                "collected.",
            )

        return Turn(
            [view.halo(v, means="this step"), *marks], f"What does {v} pay?", dict.fromkeys(map(str, range(9))), judge
        )

    plan = cast(CoverPlan, cover(as_graph(tree), radius=radius, cost=cost))
    task = (
        f"Every node needs a facility within its radius, and the best plan costs {total}. Split that bill into "
        "whole-number shares, so that no coalition would rather build for itself."
    )
    return Problem("Sharing costs", task, turn, core_script(plan.problem), splits=(MAP.right,), data=plan)
