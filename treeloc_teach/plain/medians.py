"""Medians and coverage, by dynamic programming (chapter 10).

A plan with p facilities cuts p - 1 arcs, and gives each piece of the tree a site. From the tips up, each branch gets a
table F. Its entry F[k][j] is the least that the branch pays with at most k cuts inside it, if its top node uses site j.
The best entry of the root's last row is the answer, and retracing the choices gives the plan.

The sites are numbered from 0, and own[v][j] is what node v itself pays if it uses site j.
"""

from .trees import Node, Number

Table = list[list[Number]]
Children = dict[Node, list[Node]]  # a node comes after all its children, so the root is last
Entry = tuple[Node, int, int]  # (v, k, j) stands for the entry [k][j] in the table of v


def keep_or_cut(F: Table) -> Table:
    """A branch's table as seen from its parent: with the arc between them counted, and the parent using site j.

    Keep the arc, and the branch uses the parent's site. Cut it, and the branch takes its best site, with a cut fewer.

    >>> keep_or_cut([[48, 27, 6, 8], [24, 12, 0, 8]])  # Dun's branch
    [[48, 27, 6, 8], [6, 6, 0, 6]]
    """
    G = [list(F[0])]  # with no cut, the arc must be kept
    for k in range(1, len(F)):
        loose = min(F[k - 1])
        G.append([min(kept, loose) for kept in F[k]])
    return G


def share_cuts(F: Table, G: Table) -> Table:
    """Take one more child into a table. Of the k cuts, the child's side G gets h, and what F already holds the rest.

    >>> share_cuts([[0, 6, 12, 16], [0, 0, 0, 0]], [[48, 27, 6, 8], [6, 6, 0, 6]])  # Ash's side, and Dun's
    [[48, 33, 18, 24], [6, 12, 6, 8]]
    """
    new = []
    for k in range(len(F)):
        row = []
        for j in range(len(F[k])):
            row.append(min(F[k - h][j] + G[h][j] for h in range(k + 1)))
        new.append(row)
    return new


def branch_table(own_row: list[Number], child_tables: list[Table], p: int) -> Table:
    """Start from what the node itself pays, whatever the number of cuts. Then take in its children, one at a time."""
    F = [list(own_row) for _ in range(p)]  # a row for each number of cuts, from 0 to p - 1
    for child_table in child_tables:
        F = share_cuts(F, keep_or_cut(child_table))
    return F


def fill_tables(children: Children, own: dict[Node, list[Number]], p: int) -> dict[Node, Table]:
    """The table of every branch."""
    tables: dict[Node, Table] = {}
    for v in children:
        tables[v] = branch_table(own[v], [tables[child] for child in children[v]], p)
    return tables


def sources(children: Children, own: dict[Node, list[Number]], tables: dict[Node, Table], entry: Entry) -> list[Entry]:
    """The entry of each child's table that this entry was made from. It undoes `branch_table`, last child first."""
    # Only the finished tables were kept, so the partial ones are worked out again. That is slower, but simpler.
    v, k, j = entry
    p = len(tables[v])
    earlier = list(children[v])
    found = []
    while earlier:
        child = earlier.pop()
        F = branch_table(own[v], [tables[u] for u in earlier], p)  # v's table, before this child was taken in
        G = keep_or_cut(tables[child])
        offers = [F[k - h][j] + G[h][j] for h in range(k + 1)]
        h = offers.index(min(offers))  # the cuts that went to the child's side
        if G[h][j] == tables[child][h][j]:  # keeping the arc is as good as anything
            found.append((child, h, j))
        else:  # the arc was cut, and the child took its best site
            row = tables[child][h - 1]
            found.append((child, h - 1, row.index(min(row))))
        k -= h  # what is left for the earlier children
    return found


def retrace(children: Children, own: dict[Node, list[Number]], tables: dict[Node, Table]) -> list[Entry]:
    """The way back: the entry that the best plan uses at each node, from the root down."""
    root = list(children)[-1]
    most_cuts = len(tables[root]) - 1
    last_row = tables[root][most_cuts]
    waiting = [(root, most_cuts, last_row.index(min(last_row)))]
    used = []
    while waiting:
        entry = waiting.pop(0)
        used.append(entry)
        waiting += sources(children, own, tables, entry)
    return used


def median(children: Children, own: dict[Node, list[Number]], p: int) -> tuple[Number, list[int]]:
    """The least that all nodes pay with at most p facilities, and the numbers of the sites to open.

    For a median, a node pays demand × distance. For coverage, it pays its demand at any site that is out of range.

    >>> children = {"Ash": [], "Fen": [], "Dun": ["Fen"], "Bay": ["Ash", "Dun"]}
    >>> own = {"Ash": [0, 6, 12, 16], "Bay": [9, 0, 9, 15], "Dun": [24, 12, 0, 8], "Fen": [24, 15, 6, 0]}
    >>> median(children, own, p=2)  # the sites are Ash, Bay, Dun and Fen
    (12, [1, 2])
    """
    tables = fill_tables(children, own, p)
    used = retrace(children, own, tables)
    total = sum(own[v][j] for v, _, j in used)
    return total, sorted({j for _, _, j in used})
