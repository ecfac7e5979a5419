"""The first page: upload a network, or draw one with the labs' map editor."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import networkx as nx

from ...basics.copying import checked_graph
from ...basics.errors import InputError, warn
from ...basics.measured import as_given
from ...basics.network import XY, Network
from ...basics.numbers import Number, brief
from ...basics.wording import counted, listing
from ...drawing.network_view import NetworkView
from ...drawing.plan import LEFT, RIGHT, SPLIT, WHOLE
from ...drawing.scene import Key, Scene
from ...files.doubts import UnclearError
from ...files.graphml import is_graphml
from ...files.sources import Upload
from ...widgets import code
from ...widgets.controls import Control, Quantity, not_an_edit, part_name
from ...widgets.editing import select
from ...widgets.lab import Lab, View
from ...widgets.map_lab import MapLab
from ...widgets.redrawing import Redrawn
from .graphs import adopted, has_cycle
from .importing import Imported, ImportedArcs, ImportedGraph, ImportedNodes
from .menus import FileButton, import_menus

UPLOAD_OR_BUILD = "Upload a table of arcs (CSV, Excel or GraphML), or press Edit map and draw a network."


@dataclass(frozen=True)
class Draft:
    G: nx.Graph
    upload: Imported | None = None  # the last file, for as long as it describes G, or could with other columns
    news: str = not_an_edit("")
    selected: Key = not_an_edit(("node", 0))
    bounds: tuple[XY, XY] | None = not_an_edit(None)
    origin: object = field(default_factory=object, compare=False)  # shared by the drafts of one network

    def then(self, G: nx.Graph, news: str, node: int | None = None) -> "Draft":
        return replace(self, G=G, upload=None, news=news, selected=self.selected if node is None else ("node", node))

    @cached_property
    def network(self) -> Network:
        return replace(checked_graph(self.G, "weight"), bounds=self.bounds)

    def redrawn(self, change: Redrawn) -> "Draft":
        """A new node gets the data of its model, and every node keeps its place on the map from now on."""
        network = change.network
        new, model = change.model or (None, None)
        G = nx.Graph()
        G.add_nodes_from((v, self.G.nodes[model if v == new else v]) for v in network.nodes)
        G.add_weighted_edges_from((u, v, as_given(length)) for u, v, length in network.arcs)
        if network.positions:
            before = dict(zip(self.G, self.network.positions or ()))
            for v, position in zip(G, network.positions):
                data = G.nodes[v]
                if "pos" not in data or position != before.get(v):
                    data["pos"] = position
                for name_of_axis in ("x", "y"):  # which would clash with `pos` in a saved file
                    data.pop(name_of_axis, None)
        return replace(self.then(G, ""), selected=change.selected, bounds=network.bounds)


def builder(starts: Mapping[str, nx.Graph]) -> Lab[Draft]:
    length = Quantity[Draft](
        "Length",
        "length",
        lambda draft: {("arc", k): arc.length for k, arc in enumerate(draft.network.arcs)},
        _resize,
        lambda _: (),
        has_slider=False,
    )
    files: list[Control[Draft]] = [
        FileButton("Upload arcs", _load_arcs),
        FileButton("Upload nodes", _load_nodes),
        length,
    ]
    presets = {title: Draft(adopted(G)) for title, G in starts.items()}
    return MapLab(UPLOAD_OR_BUILD, presets, _view, [files, import_menus(_read)], {"node": select})


def _read(draft: Draft, file: Imported) -> Draft:
    """A file that is not clear stays on screen, so that the menus can settle it. They stand for the arguments."""
    try:
        given, doubts = file.network()
        G = adopted(given)
    except UnclearError as error:
        return replace(draft, upload=replace(file, fault=error.fact))
    except InputError as error:
        if not file.columns and len(file.sheets) < 2:
            raise
        return replace(draft, upload=replace(file, fault=str(error)))
    if doubts:
        sentences = [doubt.fact for doubt in doubts]
        if any(doubt.advice for doubt in doubts):
            sentences.append("To change that, use the menus.")
        warn(" ".join(sentences))
    if isinstance(file, ImportedNodes):
        return replace(
            draft.then(G, f"Read {file.title}, and kept any data that it does not give.", 0), upload=file, bounds=None
        )
    return Draft(G, file, f"Read {file.title}. If you have a table of nodes (node,demand,x,y), upload it next.")


def _load_arcs(draft: Draft, file: Upload) -> Draft:
    return _read(draft, ImportedGraph(file) if is_graphml(file) else ImportedArcs(file))


def _load_nodes(draft: Draft, file: Upload) -> Draft:
    as_text = nx.relabel_nodes(draft.G, str) if len(set(map(str, draft.G))) == len(draft.G) else draft.G
    encoding = draft.upload.encoding if draft.upload else None
    return _read(draft, ImportedNodes(file, encoding=encoding, before=as_text))


def _resize(draft: Draft, changes: Mapping[Key, Number]) -> Draft:
    ((key, length),) = changes.items()
    G = draft.G.copy()
    G.edges[draft.network.arcs[int(key[1])][:2]]["weight"] = length
    return draft.then(G, f"Arc {part_name(draft, key)} has length {brief(length, 8)}.")


def _view(draft: Draft) -> View:
    network = draft.network
    upload = draft.upload
    preview = upload.preview(RIGHT) if upload else []
    view = NetworkView(network, LEFT if preview else WHOLE)
    marks = [
        view.paper(),
        *view.selection(draft.selected),
        view.arcs(),
        *view.nodes(),
        *view.labels(named=[view.node_of(draft.selected)]),
        *view.targets(arcs=True),
    ]
    fault = upload.fault if upload else ""
    caption = (
        f"Not read, so the network is as it was. {fault} Use the menus above, or mend the file."
        if fault
        else f"{_description(draft.G, network)} {draft.news}".strip()
    )
    scene = Scene(
        marks + preview, caption, bool(fault), result=("Nodes:", str(len(draft.G))), splits=SPLIT if preview else ()
    )
    return View(scene, None, lambda: code.script(code.network_code(network)))


def _description(G: nx.Graph, network: Network) -> str:
    pieces = nx.number_connected_components(G)
    size = counted(len(G), "node")
    shape = f"A network of {size} in {pieces} separate pieces" if pieces > 1 else f"A tree of {size}"
    if pieces == 1 and has_cycle(G):
        shape = f"A network of {size} that has a cycle"
    columns = dict.fromkeys(column for _, data in G.nodes(data=True) for column in data if column != "pos")
    placed = sum("pos" in data for _, data in G.nodes(data=True))
    unplaced = " Some nodes lack x and y, so the layout is automatic." if placed and not network.positions else ""
    return shape + (f", with {listing(columns)}." if columns else ".") + unplaced
