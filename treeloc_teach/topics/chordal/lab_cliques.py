"""Step through the clique cover of any chordal graph, and edit its arcs."""

from dataclasses import dataclass, replace

from ...basics import limits
from ...drawing.layout import pinned
from ...drawing.network_view import NetworkView
from ...drawing.plan import WHOLE
from ...widgets import code
from ...widgets.controls import END, Stepper, not_an_edit
from ...widgets.exploring import lab_for
from ...widgets.graph_editing import EDIT_ARCS, GraphEditing
from ...widgets.lab import Lab, View
from .picture import chordal_scene, clique_cover_scene
from .problem import CliqueCover
from .solve import chordality, solve_clique_cover


@dataclass(frozen=True)
class State(GraphEditing):
    step: int = not_an_edit(0)


@lab_for.register
def explore_clique_cover(cover: CliqueCover) -> Lab[State]:
    limits.LAB_MATRIX.require(len(cover.graph.nodes))
    graph = pinned(cover.graph)
    presets = {"Your graph, solved": State(graph, step=END), "Your graph, from the start": State(graph)}
    stepper = Stepper(lambda s: len(solve_clique_cover(s.graph).steps) + 1 if chordality(s.graph) else 0)
    return Lab(
        "Press Next to take a clique. Click two nodes to join or part them.", presets, _view, [[], [stepper]], EDIT_ARCS
    )


def _view(state: State) -> View:
    verdict = chordality(state.graph)
    view = NetworkView(state.graph, WHOLE)
    cover = solve_clique_cover(state.graph) if verdict else None
    scene = clique_cover_scene(cover, state.step) if cover else chordal_scene(state.graph, verdict)
    marks = [*state.hint(view), *scene.marks, *view.targets(arcs=True)]
    scene = replace(scene, marks=marks)
    return View(scene, cover, lambda: code.graph_script(state.graph, "clique_cover"))
