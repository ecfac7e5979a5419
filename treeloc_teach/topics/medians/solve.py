"""The dynamic program behind medians and coverage on a tree, in O(pmn) for m nodes and n sites.

The nodes that one facility serves form a connected piece. So cut the tree into at most p pieces, and give each a site.
This is `plain/medians.py`, with a whole row of sites at a time.
"""

from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...basics.network import Node
from ...basics.numbers import Array
from ...basics.rooted import Rooted


class CutTable:
    """`cost(v)[s]` is what node v pays if site s serves it. `totals[k]` is the least cost with k + 1 sites."""

    def __init__(self, rooted: Rooted, cost: Callable[[Node], Array], p: int) -> None:
        # best[v][q][s]: the least cost at v and below, with at most q arcs cut there, if site s serves v's piece.
        best: dict[Node, Array] = {}

        def so_far(v: Node) -> Array:
            return best.pop(v) if v in best else cost(v)[None]

        self.root = rooted.root
        self.decisions = defaultdict[Node, list[ArcDecision]](list)
        for child in reversed(rooted.preorder[1:]):
            parent = rooted.parent[child]
            below = so_far(child)
            seen_from_parent, is_cut = keep_or_cut(below, p)
            best[parent], share = share_cuts(so_far(parent), seen_from_parent, p)
            self.decisions[parent].append(ArcDecision(child, share, np.packbits(is_cut), below.argmin(axis=1)))
        whole_tree = so_far(rooted.root)
        self.totals = [int(least) for least in whole_tree.min(axis=1)]
        self.top_site = whole_tree.argmin(axis=1)

    def sites(self, p: int) -> set[int]:
        """The best choice of at most p sites, with none to spare, read back from the root down."""
        cuts = self.totals.index(min(self.totals[:p]))
        chosen = set()
        waiting = [(self.root, cuts, int(self.top_site[cuts]))]
        while waiting:
            v, cuts, site = waiting.pop()
            chosen.add(site)
            for decision in reversed(self.decisions[v]):
                given = int(decision.share[cuts, site])
                cuts -= given
                if decision.was_cut(given, site):
                    waiting.append((decision.child, given - 1, int(decision.own_site[given - 1])))
                else:
                    useful = min(given, len(decision.own_site) - 1)  # a small branch has rows for only so many cuts
                    waiting.append((decision.child, useful, site))
        return chosen


class ArcDecision(NamedTuple):
    """What was decided at the arc above a node, kept to read the plan back. Arrays go by cuts, and then by site."""

    child: Node
    share: Array  # how many of the parent's cuts went to this arc and below it
    cut_bits: Array  # whether one of those is the arc itself, eight to a byte, since memory is what limits the size
    own_site: Array  # if so, the site of the piece below, by the number of cuts within it

    def was_cut(self, cuts: int, site: int) -> bool:
        sites = self.share.shape[1]
        byte, bit = divmod(cuts * sites + site, 8)
        return bool(np.unpackbits(self.cut_bits[byte : byte + 1])[bit])


def keep_or_cut(below: Array, p: int) -> tuple[Array, Array]:
    """A branch's table as seen from its parent, and where that takes a cut of the arc between them.

    A table has a row for only as many cuts as its branch has arcs, so this one is a row longer, up to p rows.
    """
    keep = np.concatenate([below, below[-1:]])[:p]  # the parent's site serves the branch
    best_alone = below.min(axis=1)  # or it takes its own best site
    never_better = below[:1].max(axis=1)  # stands in for the row with no cut to spend
    cut = np.concatenate([never_better, best_alone])[:p, None]
    return np.minimum(keep, cut), cut < keep


def share_cuts(first: Array, second: Array, p: int) -> tuple[Array, Array]:
    """Share each number of cuts between two tables in the best way, and say how many go to the second."""
    if len(first) == 1:  # a node's first child, and so every arc of a path: there is nothing to share with
        return first + second, np.broadcast_to(np.arange(len(second))[:, None], second.shape)
    size = min(p, len(first) + len(second) - 1)
    best = np.full((size, first.shape[1]), first.max() + second.max() + 1, dtype=first.dtype)
    share = np.zeros(best.shape, dtype=np.min_scalar_type(p))
    for given, row in enumerate(second):
        offer = first[: size - given] + row
        span = slice(given, given + len(first))
        better = offer < best[span]
        np.copyto(best[span], offer, where=better)
        share[span][better] = given
    return best, share
