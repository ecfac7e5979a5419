"""Writing files that read back unchanged, and losing nothing on the way."""

import csv
import io
import math
import os
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from treeloc_teach.model.errors import InputError
from treeloc_teach.model.files import (
    Upload,
    encoded,
    network_texts,
    read_network,
    save_files,
    table_text,
    write_network,
)

AWKWARD = ["007", "=1+1", "'=1+1", "-5", "Smith, J.", " a ", "a\r\nb", "#x", "# x", "x", "", "'", "1,200", "inf"]
HEADERS = ["from", "to", "length", "node", "Node", "id", "y", "Demand (kW)", "sep=;"]
texts = (
    st.sampled_from(AWKWARD + HEADERS)
    | st.text("'\"=-#,;| \t\r\n\xa0\u200b\ufeff\u2003a1.", max_size=4)
    | st.text(st.characters(exclude_categories=["Cc", "Cs"]), max_size=4)
)
numbers = st.integers() | st.fractions() | st.integers(-9999, 9999).map(lambda n: Fraction(n, 1000))


@st.composite
def networks(draw):
    labels = draw(st.lists(texts, min_size=1, max_size=5, unique=True))
    G = nx.empty_graph(labels)
    has_lengths = draw(st.booleans())
    for u, v in draw(st.lists(st.tuples(st.sampled_from(labels), st.sampled_from(labels)), max_size=6)):
        if u != v:
            G.add_edge(u, v, **({"weight": abs(draw(numbers))} if has_lengths else {}))
    columns = draw(st.dictionaries(texts, st.sampled_from([texts, numbers]), max_size=3))
    columns |= {name: numbers for name in ("x", "y") if name in columns}
    if not columns.keys() & {"x", "y"}:
        columns["pos"] = st.tuples(numbers, numbers)
    for name, values in (columns | {"penalty": numbers | st.just(math.inf)}).items():
        nx.set_node_attributes(G, draw(st.dictionaries(st.sampled_from(labels), values)), name)
    return G


def road(**attributes):
    G = nx.Graph([("a", "b", {"weight": 2})])
    G.nodes["a"].update(attributes)
    return G


@settings(max_examples=300)
@given(networks())
def test_a_network_reads_back_unchanged(G):
    back = read_network(*(Upload("file", encoded(text)) for text in network_texts(G)))
    assert list(back) == list(G) and nx.utils.graphs_equal(back, G)


@given(texts)
def test_another_reader_sees_one_cell_and_no_formula(text):
    [[cell, number]] = csv.reader(io.StringIO(table_text([[text, -5]]), newline=""))
    assert cell in (text, "'" + text) and not cell.strip().startswith(tuple("=+-@")) and number == "-5"


def test_the_format_stays_as_released(tmp_path):
    G = nx.Graph([("Müller", "=1+1", {"km": Fraction(14, 3)}), ("=1+1", 7, {"km": 0.1 + 0.2})])
    G.add_node("Smith, J.", penalty=math.inf, pos=np.array([-1.5, 2]), zip="007")
    paths = tmp_path / "arcs.csv", tmp_path / "nodes.csv"
    write_network(G, *paths, weight="km")
    assert [path.read_bytes().decode() for path in paths] == [
        "\ufefffrom,to,length\nMüller,'=1+1,14/3\n'=1+1,7,0.3\n",
        "\ufeffnode,penalty,x,y,zip\nMüller,,,,\n'=1+1,,,,\n7,,,,\n\"Smith, J.\",inf,-1.5,2,'007\n",
    ]


def test_every_kind_of_number_is_written_exactly():
    long = "-1." + "0" * 40 + "1"
    row = [np.int8(-128), np.float32(0.1), Decimal(long), -math.inf, Fraction(1, 2**1100)]
    assert table_text([row]) == f"-128,0.1,{long},-inf,1/{2**1100}\n"


@pytest.mark.parametrize(
    ("G", "message"),
    [
        (nx.Graph([(1, "1")]), "1 and '1'"),
        (nx.Graph(), "no nodes"),
        (nx.DiGraph([(1, 2)]), "directed"),
        (nx.Graph([(1, 2, {"length": 3})]), 'weight="length"'),
        (nx.Graph([("a\0", "b")]), "cannot hold"),
        (nx.Graph([(1, 2, {"weight": 10**5000})]), "1,000 characters"),
        (road(tags=[1]), "'tags' of node 'a'"),
        (road(open=True), "'open' of node 'a'"),
        (road(demand="high"), "'demand' of node 'a'"),
        (road(demand=math.nan), "NaN"),
        (road(pos=(1, 2, 3)), "pair"),
        (road(pos=(1, 2), x=1), "also an attribute x"),
    ],
)
def test_what_cannot_be_stored_is_refused_before_any_file_is_written(G, message, tmp_path):
    with pytest.raises(InputError, match=message):
        write_network(G, tmp_path / "arcs.csv", tmp_path / "nodes.csv")
    assert not list(tmp_path.iterdir())


def test_a_column_of_numbers_and_text_is_refused():
    G = road(size="big")
    G.nodes["b"]["size"] = 3
    with pytest.raises(InputError, match="mixes numbers and text"):
        network_texts(G)


def test_nothing_is_left_out_silently(tmp_path):
    G = road(demand=3)
    G.edges["a", "b"]["colour"] = G.graph["name"] = "red"
    with pytest.warns(UserWarning, match="'colour'.*'name'.*'demand'"):
        write_network(G, tmp_path / "arcs.csv")
    G.add_node("z")
    with pytest.raises(InputError, match="'z' is on no arc"):
        write_network(G, tmp_path / "other.csv")


def test_files_are_overwritten_only_on_request(tmp_path):
    arcs, nodes = tmp_path / "arcs.csv", tmp_path / "nodes.csv"
    nodes.write_text("mine")
    with pytest.raises(InputError, match="overwrite=True"):
        write_network(road(), arcs, nodes)
    assert list(tmp_path.iterdir()) == [nodes] and nodes.read_text() == "mine"
    write_network(road(), arcs, nodes, overwrite=True)
    assert sorted(tmp_path.iterdir()) == [arcs, nodes] and list(read_network(arcs, nodes)) == ["a", "b"]


@pytest.mark.parametrize(
    ("nodes", "message"),
    [("arcs.csv", "own name"), ("x/../arcs.csv", "own name"), (".", "is a folder"), ("x/nodes.csv", "no folder")],
)
def test_bad_destinations(nodes, message, tmp_path):
    with pytest.raises(InputError, match=message):
        write_network(road(), tmp_path / "arcs.csv", tmp_path / nodes, overwrite=True)
    assert not list(tmp_path.iterdir())


def test_a_failure_half_way_loses_nothing(tmp_path, monkeypatch):
    old, new, locked = (tmp_path / name for name in ["old", "new", "locked"])
    save_files({old: b"1", locked: b"2"}, overwrite=False)
    replace = os.replace

    def replace_unless_locked(source, target):
        if source.name == "locked":
            raise PermissionError(13, "open in Excel")
        replace(source, target)

    monkeypatch.setattr(os, "replace", replace_unless_locked)
    with pytest.raises(InputError, match=r"locked .open in Excel"):
        save_files(dict.fromkeys([old, new, locked], b"3"), overwrite=True)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == {old: b"1", locked: b"2"}
