"""What the pictures of all plans share: who is open, who is served, and along which roads."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence

import networkx as nx

from ..basics.network import Network, Node
from ..basics.numbers import Extended, show
from ..basics.problem import LocationProblem
from ..basics.wording import name, names_or_count
from .glyphs import COVERED, EXISTING, IDLE, OPEN, UNSERVED, Look
from .network_view import NetworkView, Notes
from .scene import Box, Key, Mark, Watch
from .theme import HEIGHT, WIDTH

# A network on the left, and a panel on the right.
LEFT = Box(0, 0, 450, HEIGHT)
RIGHT = Box(460, 0, WIDTH - 460, HEIGHT)
SPLIT = (455,)
WHOLE = LEFT._replace(width=WIDTH)
UNIT_DEMANDS = " Every client counts 1."


def describing(facts: Mapping[str, Mapping[Node, Extended]]) -> Callable[[Node], str]:
    """The text that a reader gets on pointing at a node: its name, and those of the facts that it has."""
    return lambda v: ", ".join([name(v), *(f"{word} {show(of[v])}" for word, of in facts.items() if v in of)])


def assumptions(problem: LocationProblem) -> str:
    """What a plan's caption adds, since the picture would not show that it was taken for granted."""
    remarks = ""
    if problem.existing:
        standing = names_or_count(problem.existing, "node")
        remarks += f" It makes use of what stands already, at {standing}."
    if set(problem.demand.values()) == {1} and not problem.clients_anywhere:
        remarks += UNIT_DEMANDS
    return remarks


def plan_marks(
    view: NetworkView,
    problem: LocationProblem,
    clients: Collection[Node],
    facilities: Collection[Node],
    servers: Mapping[Node, Node],
    selected: Key | None = None,
    notes: Notes | None = None,
    describe: Callable[[Node], str] = name,
    under: Sequence[Mark] = (),
) -> list[Mark]:
    """`under` goes between the arcs and the nodes."""
    opened = set(facilities)
    existing = set(problem.existing)
    is_site = set(problem.sites)
    is_client = set(clients)
    finer = view.network.with_points(facilities)
    side = 2 * view.size
    chosen = view.node_of(selected)

    def look(v: Node) -> Look:
        if v in existing:
            return EXISTING
        if v in opened:
            base = OPEN
        elif v in servers:
            base = COVERED
        else:
            base = UNSERVED if v in is_client else IDLE
        return base if v in is_site else base._replace(dashed=True, means=f"{base.means}, and not a site")

    return [
        view.paper(),
        *view.selection(selected),
        view.arcs(),
        *under,
        view.routes(_routes(finer, servers), means="trip"),
        *view.nodes(look),
        *_who_goes_where(view, servers),
        *view.points(facilities, OPEN._replace(stroke="paper")),
        *view.labels(notes, named=[*problem.with_existing(facilities), chosen], avoid=facilities, selected=chosen),
        *view.targets(describe, arcs=True),
        *(Watch(("site", name(v)), v in opened, Box.around(view.spot(v), side, side)) for v in finer.nodes),
    ]


def _who_goes_where(view: NetworkView, servers: Mapping[Node, Node]) -> list[Mark]:
    if not view.labelled:
        return []
    sites = dict.fromkeys(servers.values())
    return [view.said(f"served by {name(site)}", [v for v in servers if servers[v] == site]) for site in sites]


def _routes(network: Network, servers: Mapping[Node, Node]) -> Iterator[list[Node]]:
    """From each client towards its facility. On a tree, one search serves all of a facility's clients."""
    if not network.is_tree:
        yield from (network.path(v, site) for v, site in servers.items())
        return
    clients_of = defaultdict(list)
    for v, site in servers.items():
        clients_of[site].append(v)
    for site, clients in clients_of.items():
        search = nx.bfs_edges(network.graph, site)
        towards = dict[Node, Node]()
        drawn = {site}
        for v in clients:
            while v not in towards and v not in drawn:
                near, far = next(search)
                towards[far] = near
            while v not in drawn:
                drawn.add(v)
                yield [v, towards[v]]
                v = towards[v]


def in_range(view: NetworkView, facilities: Sequence[Node], radius: Extended) -> list[Mark]:
    """What the facilities reach, when there is one radius for all. The first has handles that set it."""
    handles = view.radius_handles(facilities[0], radius, ("radius",)) if facilities else []
    return [view.band(dict.fromkeys(facilities, radius), "in range of a facility"), *handles]
