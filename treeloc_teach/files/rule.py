"""The reader's one rule: a table is read quietly only when each of its columns has a listed header, or was named."""

from collections.abc import Iterator, Sequence

from ..basics.wording import listing
from .columns import Columns, Wanted
from .doubts import Doubt
from .headers import ENDS, IN_SERVICE, LENGTHS, NODES, ONE_WAY, QUANTITIES, STARTS, UNITS, is_listed, key
from .table import Table, quoted_briefly

CONSEQUENCES = {
    IN_SERVICE: "may put arcs out of service, but all were read. Remove the arcs that are not in use.",
    ONE_WAY: "may make arcs one-way, but all were read as two-way.",
    UNITS: "gives several units, but no length was converted. Put all the lengths in one unit.",
}
TRIPS = (
    "Each row was read as a road, so a path may cut through any node. A table of trips between sites and clients "
    "is not a network: list the roads."
)


def arc_doubts(table: Table, columns: Columns, wanted: Wanted) -> Iterator[Doubt]:
    unused = [k for k in table.columns if k not in columns]
    guessed = [
        k
        for k, named, names in zip(columns, wanted, (STARTS, ENDS, LENGTHS))
        if k is not None and named is None and not is_listed(table.heading(k), names)
    ]
    if guessed or (unused and wanted.length is None):
        yield _choice_of_columns(table, columns, unused)
    if columns.u in guessed and key(table.heading(columns.u)).startswith("origin"):
        yield Doubt(TRIPS)
    yield from network_changes([(table.heading(k), table.cells(k)) for k in unused])


def _choice_of_columns(table: Table, columns: Columns, unused: Sequence[int]) -> Doubt:
    u, v, length = columns
    fact = f"{table.title(u)} and {table.title(v)} were taken for the ends, and "
    if length is None:
        fact += "every arc has length 1."
    else:
        fact += f"{table.title(length)} was taken for the length."
    if unused:
        fact += f" Left unused: {listing(map(table.title, unused), 12)}."
    if not table.header:
        first = table.rows[0]
        fact = (
            f"There is no header, so line {first.line}, {quoted_briefly(' '.join(first.cells))}, was read as an arc. "
            f"If it holds counts or the columns' numbers, remove it. {fact[0].upper()}{fact[1:]}"
        )
    names = [False if k is None else table.heading(k) or k for k in columns]
    arguments = ", ".join(f"{argument}={name!r}" for argument, name in zip(Wanted._fields, names))
    return Doubt(fact, f"To confirm that, pass {arguments}.")


def attribute_doubts(taken: str | None, unused: Sequence[str], argument: str) -> Iterator[Doubt]:
    """The rule for a graph whose lengths the caller did not name. Its arcs' attributes are its columns."""
    if not unused and (taken is None or is_listed(taken, LENGTHS)):
        return
    fact = "Every arc has length 1." if taken is None else f"{taken!r} was taken for the length."
    if unused:
        fact += f" Left unused: {listing(map(quoted_briefly, unused), 12)}."
    no_lengths = None if argument == "weight" else False
    yield Doubt(fact, f"To confirm that, pass {argument}={taken or no_lengths!r}.")


def network_changes(unused: Sequence[tuple[str, Sequence[object]]]) -> Iterator[Doubt]:
    """The unused columns that no argument quiets, because the network is not the one that they describe."""
    for header, values in unused:
        for names, consequence in CONSEQUENCES.items():
            if key(header).endswith(tuple(map(key, names))):
                distinct = {str(value).casefold() for value in values}
                all_one_way = names == ONE_WAY and distinct <= {"true", "yes", "t", "y", "1"}
                if len(distinct) > 1 or all_one_way:
                    yield Doubt(f"{quoted_briefly(header)} {consequence}")


def node_doubts(table: Table, column: int, named: str | int | None) -> Iterator[Doubt]:
    """The other columns are all kept under their own names. So beside one headed `node`, nothing is left to choose."""
    header = table.heading(column)
    if named is not None or key(header) == "node":
        return
    others = [k for k in table.columns if k != column and not is_listed(table.heading(k), QUANTITIES)]
    if others or not is_listed(header, NODES):
        rivals = f", and not {listing(map(table.title, others), 12)}" if others else ""
        yield Doubt(f"{table.title(column)} was taken for the node{rivals}.", f"To confirm that, pass node={header!r}.")
