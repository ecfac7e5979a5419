"""A race that the reader starts: the greedy algorithm against HiGHS, on ever larger trees."""

from __future__ import annotations

import json
import sys
import time
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import networkx as nx

from ... import examples
from ...basics.numbers import Number, exact, ratio
from ...drawing.charts import Chart, table_marks
from ...drawing.scene import Box, Mark, Scene
from ...drawing.theme import HEIGHT, WIDTH
from ...widgets import code
from ...widgets.controls import Button, not_an_edit
from ...widgets.lab import Lab, View
from .api import cover

SIZES = (250, 500, 1000, 2000, 3000, 4000)


RECORDING = Path(__file__).with_name("race.json")  # written by tests/benchmarks/race.py


class Lap(NamedTuple):
    size: int
    greedy: Number  # milliseconds
    highs: Number
    agree: bool


@dataclass(frozen=True)
class State:
    radius: int
    laps: tuple[Lap, ...] = not_an_edit(())
    is_running: bool = not_an_edit(False)
    is_recorded: bool = not_an_edit(False)


def race() -> Lab[State]:
    """Time the greedy algorithm against the general solver HiGHS, on ever larger trees.

    It opens on a recorded run, and nothing is timed until you press Start.

    Returns
    -------
    Lab
        A new, independent lab. Leave it as the last line of a cell. Its `.solution` follows the controls.

    References
    ----------
    Kolen and Tamir, "Covering Problems", §6.2.1. Notebook 2.

    Examples
    --------
    >>> from treeloc_teach import labs
    >>> labs.race().solution is None
    True
    """
    recorded = json.loads(RECORDING.read_text(encoding="utf-8"))
    presets = {
        f"Radius {radius}": State(
            int(radius), tuple(Lap(n, exact(a, ""), exact(b, ""), same) for n, a, b, same in laps), False, True
        )
        for radius, laps in recorded.items()
    }
    if sys.platform == "emscripten":
        return Lab(
            "This is a recorded run, since a browser has no HiGHS. The notebook runs the race live.",
            presets,
            _view,
            [[]],
        )
    # Each lap is a move of its own, so that the picture follows the race as it runs.
    start = Button[State](
        "Start", lambda state: State(state.radius, is_running=True), lambda state: not state.is_running
    )
    lap = Button[State]("Running", _run_lap, lambda state: state.is_running, "automatic")
    return Lab("Press Start to time both methods on your own computer.", presets, _view, [[start, lap]])


def _run_lap(state: State) -> State:
    def timed(tree: nx.Graph, method: str) -> tuple[Number, Number]:
        start = time.perf_counter()
        value = cover(tree, radius=state.radius, cost="cost", method=method).value
        return value, ratio(max(1, round((time.perf_counter() - start) * 10_000)), 10)

    timed(examples.valley(), "milp")  # so that loading SciPy is not held against HiGHS
    try:
        tree = examples.random_tree(size := SIZES[len(state.laps)])
        ours, greedy = timed(tree, "chapter")
        theirs, highs = timed(tree, "milp")
    except KeyboardInterrupt:
        return replace(state, is_running=False)
    return replace(state, laps=(*state.laps, Lap(size, greedy, highs, ours == theirs)), is_running=size != SIZES[-1])


def _view(state: State) -> View:
    laps = state.laps
    slowest = max((max(lap.greedy, lap.highs) for lap in laps), default=100)
    chart = Chart(Box(0, 0, 490, HEIGHT), SIZES[-1], slowest, "nodes", "Milliseconds, from the graph to the plan")
    marks: list[Mark] = [*chart.axes()]
    marks += [
        chart.line([(lap.size, lap.greedy) for lap in laps], means="greedy"),
        *(chart.dot(lap.size, lap.greedy) for lap in laps),
    ]
    marks.append(chart.line([(lap.size, lap.highs) for lap in laps], "slate", "HiGHS", dashed=True))
    marks += [chart.dot(lap.size, lap.highs, "slate") for lap in laps]
    table = [("nodes", "greedy", "HiGHS", "ratio")]
    table += [(str(n), f"{float(a):.0f} ms", f"{float(b):.0f} ms", f"{float(b / a):.1f}") for n, a, b, _ in laps]
    marks += table_marks(Box(505, 30, WIDTH - 505, 220), table)
    if not laps:
        caption = "Both methods cover the same invented trees."
    elif all(lap.agree for lap in laps):
        caption = f"Both found the same least cost on every tree, up to {laps[-1].size:,} nodes."
    else:
        caption = "The two methods found different costs. That is a fault: please report it."
    if state.is_recorded:
        caption = f"A recorded run, on a machine with two cores. {caption}"
    result = ("Greedy is faster by", f"{float(laps[-1].highs / laps[-1].greedy):.1f} ×") if laps else ("", "")
    calls = [code.call("cover", "G", radius=state.radius, cost="cost", method=method) for method in ("chapter", "milp")]
    return View(
        Scene(marks, caption, result=result, splits=(495,)),
        None,
        lambda: code.script(f"G = tl.examples.random_tree({SIZES[-1]})", *calls),
    )
