"""Writing out a lab's state as the Python that reproduces it."""

import math
from collections.abc import Mapping
from fractions import Fraction
from types import FunctionType
from typing import Any

import numpy as np

from ..basics.matrix import Matrix
from ..basics.measured import Rounded
from ..basics.network import Network, Node
from ..basics.numbers import extended, shared_value, show
from ..basics.places import ANYWHERE
from ..basics.problem import LocationProblem


def literal(value: Any) -> str:
    """Numbers as a student would type them, but always exactly; containers of them; anything else by repr."""
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{literal(key)}: {literal(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(literal, value)) + "]"
    if isinstance(value, tuple):
        items = ", ".join(map(literal, value))
        return f"({items},)" if len(value) == 1 else f"({items})"
    if isinstance(value, float) and value == math.inf:
        return "math.inf"
    if isinstance(value, Rounded):  # with all its digits, so that the solver allows for its rounding again
        return repr(value.source) if isinstance(value.source, np.float32) else repr(float(value.source))
    if isinstance(value, Fraction):
        text = show(value)
        return text if "/" not in text and extended(float(text), "") == value else repr(value)
    if isinstance(value, FunctionType):
        return value.__name__ if value.__name__.isidentifier() else "your_function"
    return repr(value.item() if hasattr(value, "item") else value)


def values(of: Mapping[Node, Any]) -> Any:
    """One number if all the nodes have the same, and otherwise the mapping."""
    shared = shared_value(of.values())
    return of if shared is None else shared


def network_code(network: Network, name: str = "G") -> str:
    return (
        f"{name} = nx.Graph()\n{name}.add_nodes_from({literal(list(network.nodes))})\n"
        f"{name}.add_weighted_edges_from({literal([tuple(arc) for arc in network.arcs])})"
    )


def graph_script(graph: Network, function: str) -> str:
    """Build a graph without lengths, and call a function on it."""
    nodes = literal(list(graph.nodes))
    arcs = literal([(u, v) for u, v, _ in graph.arcs])
    return script(f"G = nx.Graph()\nG.add_nodes_from({nodes})\nG.add_edges_from({arcs})", call(function, "G"))


def matrix_script(matrix: Matrix, function: str, *positional: str, **keywords: Any) -> str:
    rows = "".join(f"    {list(row)},\n" for row in matrix)
    return script(f"A = [\n{rows}]", call(function, "A", *positional, **keywords))


def call(function: str, *positional: str, **keywords: Any) -> str:
    """A call to the package. Positional arguments are code already; keywords are values."""
    arguments = [*positional, *(f"{word}={literal(value)}" for word, value in keywords.items())]
    if len(", ".join(arguments)) < 70:
        return f"tl.{function}({', '.join(arguments)})"
    return f"tl.{function}(\n" + "".join(f"    {argument},\n" for argument in arguments) + ")"


def script(*statements: str) -> str:
    """The statements, after the imports that they need."""
    body = "\n".join(statements)
    needs = {
        "math.inf": "import math",
        "Fraction(": "from fractions import Fraction",
        "nx.": "import networkx as nx",
        "np.float32(": "import numpy as np",
    }
    imports = [line for sign, line in needs.items() if sign in body]
    return "\n".join([*imports, "import treeloc_teach as tl", "", body])


def location_script(problem: LocationProblem, method: str) -> str:
    """Build the problem's network, and call its solver."""
    function, positional, given = problem.call()
    keywords = {word: values(value) if isinstance(value, Mapping) else value for word, value in given.items()}
    nodes = problem.network.nodes
    if problem.sites_anywhere:
        keywords["sites"] = ANYWHERE
    elif set(problem.with_existing(problem.sites)) != set(nodes):
        keywords["sites"] = list(problem.sites)
    if problem.clients_anywhere:
        keywords["clients"] = ANYWHERE
    elif problem.clients != nodes and function != "round_trip_center":
        keywords["clients"] = list(problem.clients)
    if problem.existing:
        keywords["existing"] = list(problem.existing)
    if method != "chapter":
        keywords["method"] = method
    return script(network_code(problem.network), call(function, "G", *map(literal, positional), **keywords))
