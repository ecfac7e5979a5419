"""Practice for chapter 6: take a chordal graph apart into cliques."""

from itertools import combinations

from ...basics.dice import Dice
from ...basics.network import Arc, Network, Node
from ...basics.verdict import Check
from ...basics.wording import name, names
from ...drawing.layout import on_circle
from ...drawing.network_view import NetworkView
from ...widgets import code
from ...widgets.practice import BOARD, Moves, Problem, Turn
from .picture import elimination_marks
from .problem import EliminationStep


def cliques(dice: Dice) -> Problem:
    graph = _chordal_graph(dice, 9)
    view = NetworkView(graph, BOARD)

    def turn(moves: Moves) -> Turn:
        left = list(graph.nodes)
        done = list[EliminationStep]()

        def around(v: Node) -> list[Node]:
            return [u for u in left if u in graph.neighbors[v]]

        for v in moves:
            done.append(EliminationStep(v, (v, *around(v))))
            left = [u for u in left if u not in done[-1].clique]
        marks = [*elimination_marks(view, done), *view.targets()]
        if not left:
            return Turn(marks, f"Solved: {names(sorted(moves))} are independent, and as many cliques cover the graph.")

        def judge(v: str) -> Check:
            for a, b in combinations(around(v), 2):
                if b not in graph.neighbors[a]:
                    return Check(False, f"{v} still has the neighbors {a} and {b}, and they are not joined.")
            return Check(
                True, f"{v} leaves with {names(around(v))}: a clique." if around(v) else f"{v} leaves on its own."
            )

        return Turn(marks, "Which node goes next?", {name(v): view.key(v) for v in left}, judge)

    task = (
        "Cover this chordal graph with the fewest cliques. Choose a node whose remaining neighbors form a clique, "
        "remove it along with them, and repeat (Theorem 6.5)."
    )
    return Problem("Chordal duality", task, turn, code.graph_script(graph, "clique_cover"), data=graph)


def _chordal_graph(dice: Dice, size: int) -> Network:
    """Each new node is joined to both ends of an outer arc, or to one. Around a circle, no two arcs then cross."""
    nodes = dice.shuffled("ABCDEFGHIJKL"[:size])
    outline = nodes[:2]
    arcs = [Arc(nodes[0], nodes[1], 1)]
    for v in nodes[2:]:
        k = dice.between(0, len(outline) - 1)
        ends = outline[k], outline[(k + 1) % len(outline)]
        both = any({arc.u, arc.v} == set(ends) for arc in arcs) and dice.between(0, 5)
        arcs += [Arc(u, v, 1) for u in (ends if both else ends[:1])]
        outline.insert(k + 1, v)
    spot = dict(zip(outline, on_circle(size)))
    return Network(tuple(sorted(nodes)), tuple(arcs), tuple(spot[v] for v in sorted(nodes)))
