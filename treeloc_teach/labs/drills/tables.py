"""The drill for chapter 10: entries of the dynamic program's tables for a 2-median, and the way back."""

from collections.abc import Generator
from dataclasses import dataclass, field
from itertools import combinations
from typing import Any

from ... import plain
from ...basics.network import Network, Node
from ...basics.wording import names
from ...drawing.charts import table_marks
from ...drawing.glyphs import OPEN, PLAIN
from ...drawing.hung import HungView
from ...drawing.network_view import Note
from ...drawing.scene import Box, Mark
from ...widgets.practice import BOARD, Problem
from .asking import Ask, Drill, End, Script, number, on_map

ROOT = "A"
TABLE = Box(330, 0, BOARD.width - 330, BOARD.height)
LABEL_WIDTH = 178
Rows = dict[str, list[Any]]


@dataclass
class Page:
    """The tree, beside the rows that the next entry is made from."""

    tree: Network
    demand: dict[Node, int]
    node: Node = ROOT
    rows: Rows = field(default_factory=dict)
    site: int | None = None  # the column of the entry that is asked for
    opened: list[Node] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.view = HungView(self.tree, ROOT, BOARD._replace(width=320), margin=4)

    def board(self) -> list[Mark]:
        view = self.view
        heading = ["site", *map(str, self.tree.nodes)]
        rows = [[title, *map(str, entries)] for title, entries in self.rows.items()]
        widths = [LABEL_WIDTH, *[(TABLE.width - LABEL_WIDTH) / len(self.tree.nodes)] * len(self.tree.nodes)]
        table = table_marks(TABLE, [heading, *rows], [] if self.site is None else [self.site + 1], widths)
        notes = {v: [Note(f"×{weight}")] for v, weight in self.demand.items()}
        nodes = view.nodes(lambda v: OPEN if v in self.opened else PLAIN)
        marks = [*view.scale(), view.halo(self.node, means="this node"), view.arcs(), *nodes, *view.labels(notes)]
        return [*marks, *view.targets(), *table]

    def entry(self, title: str, row: list[Any], j: int, rule: str, working: str) -> Generator[Ask, str, None]:
        """Add a row, and ask for one entry of it."""
        self.site = j
        self.rows[title] = ["?" if k == j else "" for k in range(len(row))]
        yield number(self.board, f"{title}: what is the entry for site {self.tree.nodes[j]}?", rule, row[j], working)
        self.rows[title] = row


def medians(problem: Problem) -> Drill:
    given = problem.data.problem
    tree, demand = given.network, dict(given.demand)
    sites = list(tree.nodes)
    children = plain.children_of(tree.graph, ROOT)
    own = {v: [demand[v] * tree.distance(v, site) for site in sites] for v in sites}
    F = plain.fill_tables(children, own, 2)
    G = {v: plain.keep_or_cut(F[v]) for v in F}

    def keep_or_cut(page: Page, v: Node, j: int) -> Generator[Ask, str, None]:
        page.node = v
        page.rows = {f"{v}'s branch, no cut": F[v][0], f"{v}'s branch, one cut": F[v][1]}
        rule = "Keep the arc, and take the entry above. Or cut it, and take the least of the row with no cut."
        working = f"Keeping the arc costs {F[v][1][j]}, and cutting it costs {min(F[v][0])}"
        yield from page.entry(f"{v}'s side, one cut", G[v][1], j, rule, working)

    def share(page: Page, v: Node, j: int) -> Generator[Ask, str, None]:
        page.node = v
        page.rows = {f"{v}'s own travel": own[v]}
        for u in children[v]:
            page.rows |= {f"{u}'s side, no cut": G[u][0], f"{u}'s side, one cut": G[u][1]}
        uncut = " + ".join(str(G[u][0][j]) for u in children[v])
        rule = "With no cut, add the node's own travel to each side's entry with no cut."
        yield from page.entry(f"{v}'s branch, no cut", F[v][0], j, rule, f"Add {own[v][j]} + {uncut}")
        offers = (" + ".join(str(G[u][int(u == lucky)][j]) for u in children[v]) for lucky in children[v])
        rule = "Give the one cut to each side in turn, take the best, and add the node's own travel."
        working = f"The sides cost {', or '.join(offers)}. Its own travel is {own[v][j]}"
        yield from page.entry(f"{v}'s branch, one cut", F[v][1], j, rule, working)

    def script() -> Script:
        page = Page(tree, demand)
        inner = [v for v in children if children[v]]
        last = F[ROOT][1]
        for turn, v in enumerate(inner):
            if turn == 0 or v == ROOT or len(children[v]) > 1:
                yield from share(page, v, last.index(min(last)) if v == ROOT else (3 * turn + 1) % len(sites))
            if v != ROOT:  # by turns, an entry for which cutting is best, and one for which keeping is
                extreme = min if turn % 2 else max
                yield from keep_or_cut(page, v, F[v][1].index(extreme(F[v][1])))
        page.site = None
        v = ROOT
        site = yield _best_site(page, ROOT, last, "one cut")
        page.opened.append(site)
        j = sites.index(site)
        while True:  # down to the arc that is cut
            saving = {u: G[u][0][j] - G[u][1][j] for u in children[v]}
            v = max(saving, key=saving.__getitem__)
            if not children[v] or G[v][1][j] == min(F[v][0]):
                break
        page.node = v
        page.rows = {f"{v}'s branch, no cut": F[v][0]}
        page.opened.append((yield _best_site(page, v, F[v][0], "no cut")))
        return End(
            page.board,
            f"Facilities at {names(sorted(set(map(str, page.opened))))} give {min(last)}, the least of the root's row.",
        )

    def total(plan: tuple[Node, ...]) -> Any:
        return sum(min(own[v][sites.index(site)] for site in plan) for v in sites)

    first = min(sites, key=lambda site: total((site,)))
    best = [plan for plan in combinations(sites, 2) if total(plan) == problem.data.value]
    task = "Find a 2-median by its tables, from the tips up. ×3 is a demand of 3. A side is a branch with its arc."
    return Drill(problem.title, task, script, problem.code, any(first in plan for plan in best), (325,))


def _best_site(page: Page, v: Node, row: list[Any], cuts: str) -> Ask:
    sites = page.tree.nodes
    start = "Now retrace." if v == ROOT else f"The cut is just above {v}."
    return Ask(
        page.board,
        f"{start} Which site does {v} use?",
        f"Take the least entry of the row for its branch with {cuts}.",
        [str(site) for site, entry in zip(sites, row) if entry == min(row)],
        lambda site: f"The entry for {site} is {row[sites.index(site)]}, and another is less.",
        f"Its entry, {min(row)}, is the least.",
        on_map(page.view, sites),
    )
