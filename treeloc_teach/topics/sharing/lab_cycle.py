"""What a cycle does to covering and facility location: nothing, the loss of the guarantee, or a gap."""

from collections.abc import Iterator
from typing import Any

from ...basics.matrix import incidence
from ...basics.network import Node
from ...basics.numbers import brief, ratio
from ...basics.wording import listing, name, names
from ...drawing.scene import Disc, Mark, Scene, Watch
from ...widgets.off_the_tree import Finding, finding
from ..covering.problem import CoverProblem
from ..covering.problem_priced import PricedPlan, PricedProblem
from ..matrices.solve_sorting import forbidden_cycle, sort_lexically
from .solve import solve_core


@finding.register(PricedPlan)
def priced_finding(plan: PricedPlan[Any], scene: Scene) -> Finding:
    problem = plan.problem
    rows = dict(_rows(problem))
    A = incidence(rows.values(), problem.sites)
    cycle = forbidden_cycle(A, sort_lexically(A)) if A else None
    if cycle is None:
        return Finding("The map has a cycle, but the matrix is still totally balanced, so prices still meet the plan.")
    row_names = listing([list(rows)[i] for i in cycle[0]], most=4)
    site_names = names([problem.sites[j] for j in cycle[1]], most=4)
    where = f"rows {row_names} make a cycle of 1s with columns {site_names}"
    marks = tuple(_rings(scene, A, *cycle)) if isinstance(problem, CoverProblem) else ()
    prices = solve_core(plan).chargeable
    if prices == plan.value:
        return Finding(f"The guarantee is gone: {where}. But prices still meet the plan.", marks)
    gap = f"There is a gap of {brief(plan.value - prices, 6)}: prices reach only {brief(prices, 6)}"
    return Finding(f"{gap}, and {where}.", marks)


def _rows(problem: PricedProblem) -> Iterator[tuple[str, list[Node]]]:
    """Each row's name and its sites: one row for a client with a radius, and otherwise one for each zone."""
    for v in problem.to_serve:
        if isinstance(problem, CoverProblem):
            yield name(v), list(problem.row(v))
            continue
        sites: list[Node] = []
        for stair in problem.stairs(v):
            sites = sites + stair.sites
            yield f"{name(v)} ≤{brief(ratio(stair.ticks, problem.network.scale))}", sites


def _rings(scene: Scene, A: Any, rows: tuple[int, ...], columns: tuple[int, ...]) -> Iterator[Mark]:
    ones = {("cell", i, j) for i in rows for j in columns if A[i][j]}
    for mark in scene.marks:
        if isinstance(mark, Watch) and mark.key in ones:
            yield Disc(mark.box.center, mark.box.height * 0.42, stroke="alert", width=2.5, means="cycle of 1s")
