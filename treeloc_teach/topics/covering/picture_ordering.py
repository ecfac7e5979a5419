"""The picture of §6.2.2: a rooted tree beside its matrix of nodes against neighborhoods."""

from collections.abc import Sequence

from ...basics.matrix import permuted
from ...basics.network import Node
from ...basics.numbers import brief
from ...basics.wording import name
from ...drawing.glyphs import MARKED, PLAIN
from ...drawing.hung import HungView
from ...drawing.matrix_view import Margin, MatrixView, data_margin
from ...drawing.network_view import MOST_LINKED, NetworkView
from ...drawing.scene import Box, Key, Mark, Scene, rectangle
from ...drawing.theme import HEIGHT, WIDTH
from .problem import TreeOrder

TREE_WIDTH = 390


def order_scene(order: TreeOrder) -> Scene:
    marks, *_ = order_marks(order, order.rows, order.columns)
    caption = (
        f"Rows are nodes, from the farthest from the root {name(order.root)} to the nearest. Columns are "
        "neighborhoods, named by their centers, in lexical order."
    )
    return Scene(marks, caption)


def order_marks(
    order: TreeOrder,
    rows: Sequence[Node],
    columns: Sequence[Node],
    selected: Key | None = None,
    height: float = HEIGHT,
    is_hung: bool = False,
) -> tuple[list[Mark], MatrixView, NetworkView]:
    """The same tree and matrix with the rows and columns in any order."""
    network = order.network
    depth = order.network.distances(order.root)
    box = Box(0, 0, TREE_WIDTH - 6, HEIGHT)
    view = HungView(network, order.root, box) if is_hung else NetworkView(network, box)
    row_of, column_of = ({v: k for k, v in enumerate(nodes)} for nodes in (order.rows, order.columns))
    grid = MatrixView(
        permuted(order.matrix, [row_of[v] for v in rows], [column_of[v] for v in columns]),
        Box(TREE_WIDTH, 0, WIDTH - TREE_WIDTH, height - 4),
        [name(v) for v in rows],
        [name(v) for v in columns],
        [data_margin("reach", [order.radius[v] for v in columns], map(view.key, columns), "radius")],
        [Margin("depth", [brief(depth[v]) for v in rows], "muted")],
        axes=("client", "site"),
        widest=38,
        identities=([network.index[v] for v in rows], [network.index[v] for v in columns]),
    )
    marks = [*grid.cells(means="can serve"), *grid.edges()]
    if len(rows) <= MOST_LINKED:
        marks += grid.links([view.key(v) for v in rows], [view.key(v) for v in columns])
    if (v := view.node_of(selected)) is not None:
        marks += [*view.neighborhood(v, order.radius[v], "reach"), *view.selection(selected)]
        marks.append(rectangle(grid.column(columns.index(v)), stroke="ink"))
    marks += view.scale() if isinstance(view, HungView) else view.previews(order.radius)
    marks.append(view.arcs())
    marks += view.nodes(lambda v: MARKED.meaning("root") if v == order.root else PLAIN)
    return [*marks, *view.labels(), *view.targets()], grid, view
