"""A network from a GraphML file."""

from __future__ import annotations

import io
import re
from xml.etree import ElementTree

import networkx as nx

from ..basics.errors import InputError
from ..basics.wording import listing
from .converting import arc_attributes, converted, likeliest_length
from .doubts import Doubt, UnclearError
from .sources import Upload, require_small

NUMBER_TYPES = {"int": int, "long": int, "float": float, "double": float}


def is_graphml(file: Upload) -> bool:
    start = file.content[:10_000].decode("ascii", "ignore").replace("\0", "")  # whether it is UTF-8 or UTF-16
    return bool(re.match(r"\s*(<[?!].*?)?<graphml", start, re.DOTALL))


def graphml_network(file: Upload, length: str | int | None) -> tuple[nx.Graph, list[Doubt]]:
    G = graph_in(file)
    if length is None:
        return converted(G, *likeliest_length(G, file.name, "length"))
    if length is False:
        return converted(G, None, [])
    if str(length) not in (attributes := arc_attributes(G)):
        raise UnclearError(
            f"No arc of {file.name} has an attribute {length!r}. They have {listing(map(repr, attributes), 12)}.",
            "Name one with length=, or pass length=False if all arcs are equally long.",
        )
    return converted(G, str(length), [])


def graph_in(file: Upload) -> nx.Graph:
    """The graph as the file has it, with the defaults that networkx leaves for its caller to fill in."""
    try:
        G = nx.read_graphml(io.BytesIO(file.content), force_multigraph=True)
        shared = _defaults_for_all(file)
    except Exception as error:  # from the XML parser, from networkx, or from reading a value as its stated type
        raise InputError(f"{file.name} is not GraphML that can be read ({error}). Export it again.") from None
    require_small(file.name, 0, max(len(G), G.number_of_edges()))
    for part, everything in (("node", G.nodes.values()), ("edge", [data for _, _, data in G.edges(data=True)])):
        defaults = shared | G.graph.pop(f"{part}_default", {})
        for data in everything:
            data.update(defaults | data)
    return G


def _defaults_for_all(file: Upload) -> dict[str, object]:
    """networkx drops the default of a key that is for both nodes and arcs."""
    defaults: dict[str, object] = {}
    for key in ElementTree.fromstring(file.content).iterfind("{*}key[@attr.name]"):
        text = key.findtext("{*}default")
        if text and key.get("for", "all") == "all":
            defaults[key.attrib["attr.name"]] = NUMBER_TYPES.get(key.get("attr.type", ""), str)(text)
    return defaults
