"""Drills for chapter 6: placing huts on a tree, and taking a chordal graph apart."""

from itertools import combinations

from ... import plain
from ...basics.dice import Dice
from ...basics.network import Node
from ...basics.wording import names
from ...drawing.glyphs import OPEN, PLAIN
from ...drawing.hung import HungView
from ...drawing.metro import metro_marks
from ...drawing.scene import Mark
from ...widgets import code
from ...widgets.practice import BOARD, Moves, Problem
from .asking import Ask, Drill, End, Script, largest_of, on_map


def huts(dice: Dice) -> Drill:
    tree = dice.tree(10)
    paths = [tree.path(u, v) for u, v in combinations(tree.nodes, 2) if 2 <= len(tree.path(u, v)) <= 3]
    districts = {f"T{k}": path for k, path in enumerate(dice.shuffled(paths)[:5], 1)}
    view = HungView(tree, "A", BOARD._replace(x=80, width=620), margin=4)
    top = {title: min(nodes, key=view.depth.__getitem__) for title, nodes in districts.items()}

    def script() -> Script:
        built: list[Node] = []
        witnesses: list[Node] = []

        def served() -> list[str]:
            return [title for title, nodes in districts.items() if set(nodes) & set(built)]

        def board() -> list[Mark]:
            nodes = view.nodes(lambda v: OPEN.meaning("hut") if v in built else PLAIN)
            strands = metro_marks(view, districts, served())
            return [*view.scale(), view.arcs(), *strands, *nodes, *view.labels(lengths=False), *view.targets()]

        while waiting := [title for title in districts if title not in served()]:
            title = yield Ask(
                board,
                "Which district forces the next hut?",
                "Of those with no hut, take the one whose top is deepest. A top is a district's highest node.",
                largest_of({each: view.depth[top[each]] for each in waiting}),
                lambda each: f"The top of {each} is {top[each]}, and another waiting top is deeper.",
                "Its top is the deepest of those that wait.",
                dict.fromkeys(waiting),
            )
            yield Ask(
                board,
                f"Where does {title} build?",
                "At its top, where the hut can serve the most of the others.",
                [str(top[title])],
                lambda v, title=title: (
                    f"{title} has a higher node." if v in districts[title] else f"{v} is not in {title}."
                ),  # type: ignore[misc]
                "Every waiting district that meets it has that node.",
                on_map(view, tree.nodes),
            )
            built.append(top[title])
            witnesses.append(title)
        return End(
            board, f"The witnesses {names(witnesses)} do not meet, so it takes {len(built)} huts. That many will do."
        )

    fewest, _ = plain.fewest_huts(dict(view.depth), dict(districts))
    by_name: list[Node] = []
    for title, nodes in districts.items():
        if not set(nodes) & set(by_name):
            by_name.append(top[title])
    listed = "; ".join(f"{title} is {'–'.join(map(str, nodes))}" for title, nodes in districts.items())
    call = f"plain.fewest_huts(\n    {code.literal(dict(view.depth))},\n    {code.literal(districts)},\n)"
    task = f"Give every district a hut, with as few huts as possible. {listed}."
    return Drill("Huts", task, script, f"from treeloc_teach import plain\n\n{call}", len(by_name) == len(fewest))


def cliques(problem: Problem) -> Drill:
    """The problem itself asks for the method's steps, and ends on its proof."""

    def script() -> Script:
        moves: Moves = ()
        while (turn := problem.turn(moves)).options:
            move = yield Ask(
                lambda: turn.marks,
                turn.question,
                "Take a node whose remaining neighbors are all joined to each other.",
                [each for each in turn.options if turn.judge(each).passed],
                lambda each: turn.judge(each).text,
                "With its remaining neighbors it forms a clique, which leaves the graph.",
                turn.options,
            )
            moves += (move,)
        return End(lambda: turn.marks, turn.question.removeprefix("Solved: "))

    first = problem.turn(())
    right = [move for move in first.options if first.judge(move).passed]
    return Drill(problem.title, problem.task, script, problem.code, 3 * len(right) > len(first.options))
