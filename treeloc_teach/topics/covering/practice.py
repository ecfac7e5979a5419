"""Practice for chapters 1 and 3: find the cheapest cover, and order a tree's matrix."""

from typing import cast

from ...basics.copying import as_graph
from ...basics.dice import Dice
from ...basics.wording import listing, name, names
from ...drawing.matrix_view import Margin
from ...drawing.network_view import NetworkView
from ...widgets import code
from ...widgets.practice import BOARD, Problem
from ...widgets.practice_placing import Rules, placing_problem
from ..matrices.practice_sorting import crossing_columns, row_turns
from .api import cover
from .problem import CoverPlan
from .solve_ordering import membership, order_without_matrix


def cheapest_cover(dice: Dice) -> Problem:
    tree = dice.tree(7)
    radius = dice.each(tree.nodes, 3, 7)
    cost = dice.each(tree.nodes, 2, 9)
    plan = cast(CoverPlan, cover(as_graph(tree), radius=radius, cost=cost))
    problem = plan.problem
    room = dict(cost)
    y = plan.shares or {}
    working = [
        (
            "Give each client a price, so that no site's clients pay more than it costs. Any order gives a lower "
            "bound; this one, from chapter 3, gives the best."
        )
    ]
    for v in order_without_matrix(problem)[0]:
        sites = sorted(map(str, problem.row(v)))
        left = listing(f"{site} has {room[site]} left" for site in sites)
        working.append(f"{v} can use {listing(sites, 7)}. {left}, so its price is {y[v]}.")
        room |= {site: room[site] - int(y[v]) for site in sites}
    paid_for = names(site for site in room if not room[site])
    working.append(
        f"The prices use up {paid_for}. Of these, open {names(plan.facilities)}: no client with a price meets two "
        "of them."
    )
    working.append(
        f"They serve everyone for {plan.value}, and the prices add up to {plan.value} too. So no plan is cheaper."
    )
    task = "Open sites so that every node has one within its own radius, at the least total setup cost."
    return placing_problem("Covering", task, plan, Rules(problem.client_costs, "costs"), working)


def row_order(dice: Dice) -> Problem:
    while True:
        tree = dice.tree(6)
        radius = dice.each(tree.nodes, 2, 7)
        A = membership(tree, radius, tree.nodes, tree.nodes)
        if sum(crossing_columns(A, i, range(6)) is not None for i in range(6)) >= 3:
            break
    labels = [name(v) for v in tree.nodes]
    view = NetworkView(tree, BOARD._replace(width=450))
    top = [Margin("reach", [str(radius[v]) for v in tree.nodes], "note")]
    script = code.script(code.network_code(tree), code.call("tree_order", "G", radius=radius))
    task = (
        "Rows are nodes, and columns are their neighborhoods. Order the rows so that, for each row, the columns "
        "with a 1 there are nested from that row down (Property 6.4)."
    )
    drawn = [view.arcs(), *view.nodes(), *view.labels(), *view.targets()]
    return Problem(
        "Standard greedy form",
        task,
        row_turns(A, labels, BOARD._replace(x=460, width=360), top, drawn, False),
        script,
        splits=(455,),
        data=(tree, radius),
    )
