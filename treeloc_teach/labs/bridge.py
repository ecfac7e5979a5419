"""The web edition's way to the labs. In the reader's browser, a worker passes each request to `answer`."""

import ast
import json

from ..widgets.displayed import Displayed

_open: dict[str, Displayed] = {}


def lab_of(cell: str) -> Displayed:
    """Run one of the course's cells that ends in a lab."""
    *statements, last = ast.parse(cell).body
    namespace: dict[str, object] = {}
    exec(compile(ast.Module(statements, []), "cell", "exec"), namespace)
    lab: Displayed = eval(ast.unparse(last), namespace)
    return lab


def answer(request: str) -> str:
    """The frame after a lab's moves. A lab that starts afresh is sent all of them, and after that only the newest.

    The frame's `missed` counts the moves that could not be made.
    """
    name, cell, moves, is_afresh = json.loads(request)
    if is_afresh:
        _open[name] = lab_of(cell)
    frames = [_open[name].answer(move) for move in moves]
    last = frames[-1] if frames else _open[name].frame()
    return json.dumps(last | {"missed": sum(bool(frame["refusal"]) for frame in frames)})
