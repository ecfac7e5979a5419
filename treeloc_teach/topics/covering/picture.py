"""The picture of a covering plan: the tree on the left, and its matrix on the right."""

import math
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from ...basics.network import Node
from ...basics.numbers import Extended, Number, brief, shared_value, total
from ...basics.wording import counted, name, names_or_count
from ...drawing.glyphs import CLOSED, COVERED, OPEN, UNSERVED
from ...drawing.matrix_view import Margin, MatrixView, data_margin
from ...drawing.network_view import MOST_LINKED, NetworkView, Note, Notes
from ...drawing.plan import assumptions, describing, plan_marks
from ...drawing.scene import Box, Key, Mark, Scene
from ...drawing.theme import HEIGHT, WIDTH
from .problem import Coverage, CoverPlan, CoverProblem
from .problem_multiple import MultiCoverPlan, MultiCoverProblem

MATRIX_WIDTH = 466


def cover_scene(plan: CoverPlan, selected: Key | None = None, height: float = HEIGHT) -> Scene:
    scene = any_plan_scene(plan.problem, plan.facilities, plan.shares, selected, height)
    caption = f"The best plan {account(plan.problem, plan.facilities)}."
    caption += assumptions(plan.problem) + size_note(plan.problem)
    return replace(scene, caption=caption, result=("Cost", brief(plan.value, 12)))


def account(problem: CoverProblem, facilities: Sequence[Node]) -> str:
    """What a plan does and what it costs, as the end of a sentence."""
    unserved = problem.unserved(facilities)
    setup = total(problem.cost[v] for v in facilities)
    penalties = total(problem.penalty[v] for v in unserved)
    opens = f"opens {names_or_count(facilities, 'site')}" if facilities else "opens nothing"
    if not unserved:
        return f"{opens}, serves every client, and costs {brief(setup, 12)}"
    return (
        f"{opens}, leaves {names_or_count(unserved, 'client')} unserved, and costs "
        f"{brief(total([setup, penalties]), 12)} ({brief(setup, 12)} to build, {brief(penalties, 12)} in penalties)"
    )


def size_note(coverage: Coverage) -> str:
    return " The matrix is too large to show." if len(coverage.network.nodes) > MOST_LINKED else ""


def multi_cover_scene(plan: MultiCoverPlan, selected: Key | None = None) -> Scene:
    count = counted(len(plan.facilities), "facility", "facilities")
    caption = f"The best plan builds {count} and costs {brief(plan.value, 12)}.{size_note(plan.problem)}"
    caption += " Each client's trip to its nearest is drawn."
    scene = any_multi_cover_scene(plan.problem, selected, Counter(plan.facilities))
    return replace(scene, caption=caption, result=("Cost", brief(plan.value, 12)))


def _matrix(coverage: Coverage, top: Sequence[Margin], side: Sequence[Margin], height: float) -> MatrixView:
    sites = coverage.sites
    clients = coverage.clients
    matrix = tuple(tuple(int(site in coverage.rows[v]) for site in sites) for v in clients)
    if coverage.by_reach:
        top = [_margin(coverage, "reach", coverage.radius, sites, "radius"), *top]
    else:
        side = [_margin(coverage, "radius", coverage.radius, clients), *side]
    # Unused margins stay as blank space, so that the picture does not shift when one of them fills.
    side = [*side, *[Margin("", [])] * ((3 if height == HEIGHT else 1) - len(side))]
    labels = [name(v) for v in clients], [name(v) for v in sites]
    box = Box(WIDTH - MATRIX_WIDTH, 0, MATRIX_WIDTH, height)
    grid = MatrixView(matrix, box, *labels, top, side, 30, ("client", "site"), widest=36)
    return (
        grid
        if grid.readable
        else MatrixView(matrix, Box(WIDTH - 255, 0, 250, height), *labels, side=[Margin("", [])] * 9)
    )


def any_plan_scene(
    problem: CoverProblem,
    facilities: Sequence[Node],
    shares: Mapping[Node, Number] | None = None,
    selected: Key | None = None,
    height: float = HEIGHT,
    served: Mapping[Node, Node] | None = None,
) -> Scene:
    """Good or bad, and with no caption yet."""
    side = []
    if any(penalty != math.inf for penalty in problem.penalty.values()) or (selected and height == HEIGHT):
        side.append(_margin(problem, "penalty", problem.penalty, problem.clients))
    if shares is not None:
        side.append(Margin("y", [brief(shares[v]) for v in problem.clients], "good"))
    servers = problem.servers(facilities) if served is None else served
    top = [_margin(problem, "cost", problem.cost, problem.sites)]
    return coverage_scene(problem, facilities, servers, top, side, selected, height)


def stranded_scene(problem: CoverProblem, selected: Key) -> Scene:
    """Nothing is open, and the clients that no site could serve stand out."""
    stranded = [v for v, paid in problem.client_costs(problem.sites).items() if paid == math.inf]
    scene = any_plan_scene(problem, (), None, selected, served={v: v for v in problem.clients if v not in stranded})
    caption = (
        f"No site can serve {names_or_count(stranded, 'client')}. Raise a {problem.radius_word}, or give a penalty."
    )
    return replace(scene, caption=caption, result=("Cost", ""))


def _margin(
    coverage: Coverage, title: str, values: Mapping[Node, Extended], nodes: Sequence[Node], quantity: str = ""
) -> Margin:
    return data_margin(
        title, [values[v] for v in nodes], [("node", coverage.network.index[v]) for v in nodes], quantity
    )


def any_multi_cover_scene(
    problem: MultiCoverProblem, selected: Key | None, built: Counter[Node] | None = None
) -> Scene:
    """Without a plan, every site is filled to its limit, which shows who must go short."""
    built = +Counter(problem.limit) if built is None else built
    has = problem.counts(built)
    top = [
        _margin(problem, "limit", problem.limit, problem.sites),
        Margin("built", [brief(built[v], 4) for v in problem.sites], "open"),
    ]
    if problem.flat_cost is None:
        top.insert(0, _margin(problem, "cost", problem.cost, problem.sites))
    side = [
        _margin(problem, "needs", problem.times, problem.clients, "times"),
        Margin("has", [brief(has[v]) for v in problem.clients], "open"),
    ]
    nearest = problem.servers(built)
    servers = {v: nearest.get(v, v) for v in problem.clients if has[v] >= problem.times[v]}
    notes = {v: [Note(f"{brief(count)} here", "open")] for v, count in built.items() if count > 1}
    return replace(coverage_scene(problem, built, servers, top, side, selected, notes=notes), result=("Cost", ""))


def coverage_scene(
    coverage: Coverage,
    facilities: Collection[Node],
    servers: Mapping[Node, Node],
    top: Sequence[Margin],
    side: Sequence[Margin],
    selected: Key | None = None,
    height: float = HEIGHT,
    notes: Notes | None = None,
) -> Scene:
    """Any problem with a matrix of clients against sites. `servers` says who is served, and from where."""
    network = coverage.network
    sites = coverage.sites
    clients = coverage.clients
    radius = coverage.radius
    opened = set(facilities)
    marks: list[Mark] = []
    tree_width: float = WIDTH
    if len(network.nodes) <= MOST_LINKED:
        grid = _matrix(coverage, top, side, height)
        tree_width = WIDTH - MATRIX_WIDTH if grid.readable else WIDTH - 270
        marks += grid.cells({j for j, site in enumerate(sites) if site in opened}, "can serve")
        row_keys, column_keys = ([("node", network.index[v]) for v in nodes] for nodes in (clients, sites))
        marks += grid.links(row_keys, column_keys, selected)
        marks += grid.edges(
            lambda i: COVERED if clients[i] in servers else UNSERVED, lambda j: OPEN if sites[j] in opened else CLOSED
        )
    view = NetworkView(network, Box(0, 0, tree_width - 4, height))
    chosen = view.node_of(selected)
    shared = shared_value(radius.values())
    if chosen in radius:
        marks += view.neighborhood(chosen, radius[chosen], coverage.radius_word)
        own = view.data(radius=(f"{coverage.radius_word} ", {chosen: radius[chosen]}), cost=("cost ", coverage.cost))
        notes = {chosen: own.get(chosen, []), **(notes or {})}
    elif coverage.by_reach or shared is not None:
        reach = {v: radius[v] if shared is None else shared for v in coverage.with_existing(facilities)}
        marks.append(view.band(reach, "in range of a facility"))
    marks += view.previews(radius)
    describe = describing({coverage.radius_word: radius, "cost": coverage.cost})
    marks += plan_marks(view, coverage, clients, facilities, servers, selected, notes, describe)
    return Scene(marks, "", height=height, splits=(tree_width,) if tree_width < WIDTH else ())
