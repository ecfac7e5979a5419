"""Graphs without lengths: a chordless cycle, an elimination order, a cover by cliques."""

from collections.abc import Sequence

from ...basics.network import Network
from ...basics.verdict import Verdict
from ...basics.wording import counted, name, names_or_count
from ...drawing.figure_network import blob
from ...drawing.glyphs import PLAIN, UNSERVED, WITNESS
from ...drawing.network_view import NetworkView, Note
from ...drawing.plan import WHOLE
from ...drawing.scene import Mark, Scene
from .problem import CliqueCover, EliminationStep


def chordal_scene(graph: Network, verdict: Verdict) -> Scene:
    view = NetworkView(graph, WHOLE)
    return Scene(
        chordal_marks(view, verdict),
        verdict.checks[0].text,
        not verdict,
        result=("Cliques:", "" if verdict else "not chordal"),
    )


def chordal_marks(view: NetworkView, verdict: Verdict) -> list[Mark]:
    if verdict:
        order = {v: [Note(f"#{k}", "muted")] for k, v in enumerate(verdict.witness, 1)}
        return [view.arcs(), *view.nodes(), *view.labels(order, lengths=False)]
    cycle = list(verdict.witness)
    return [
        view.arcs(),
        view.routes([cycle + cycle[:1]], "alert", 5, "cycle with no chord"),
        *view.nodes(lambda v: UNSERVED.meaning("") if v in cycle else PLAIN),
        *view.labels(lengths=False),
    ]


def clique_cover_scene(cover: CliqueCover, step: int | None = None) -> Scene:
    view = NetworkView(cover.graph, WHOLE)
    done = cover.steps[:step]
    marks = elimination_marks(view, done)
    return Scene(
        marks,
        elimination_story(cover, len(cover.steps) + 1 if step is None else step),
        result=("Cliques:", str(len(done))),
    )


def elimination_marks(view: NetworkView, done: Sequence[EliminationStep]) -> list[Mark]:
    """Each clique is one shaded blob. Its first node is the one that joins the independent set."""
    independent = {step.node for step in done}
    marks = [mark for step in done for mark in blob(view, step.clique, "a clique")]
    marks += [view.arcs(), *view.nodes(lambda v: WITNESS.meaning("independent") if v in independent else PLAIN)]
    return marks + view.labels(lengths=False)


def elimination_story(cover: CliqueCover, step: int) -> str:
    """Step 0 is the start, and one step after the last clique sums up."""
    count = len(cover.steps)
    if step == 0:
        return f"The elimination order starts with {name(cover.steps[0].node)}." if count else "The graph is empty."
    if step > count:
        return (
            f"{counted(count, 'clique')} can cover the graph, and it has {counted(count, 'independent node')}: "
            f"{names_or_count(cover.independent_set, 'node')}. Neither can be bettered."
        )
    node, clique = cover.steps[step - 1]
    others = (
        f"With {names_or_count(clique[1:], 'neighbor')} it forms a clique"
        if clique[1:]
        else "It is a clique on its own"
    )
    return f"{name(node)} is the first node left, so it joins the independent set. {others}, which leaves the graph."
