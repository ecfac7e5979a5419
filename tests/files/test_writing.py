"""Writing files that read back unchanged, and losing nothing on the way."""

import csv
import io
import math
import os
import unicodedata
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import treeloc_teach as tl
from treeloc_teach import InputError, read_network, write_network, write_plan
from treeloc_teach.files.sources import Upload
from treeloc_teach.files.writing import arcs_file, nodes_file, table_file

AWKWARD = ["007", "=1+1", "'=1+1", "-5", "Smith, J.", " a ", "a\r\nb", "#x", "# x", "x", "", "'", "1,200", "inf"]
HEADERS = ["from", "to", "length", "id", "sep=;"]
RESERVED = ["node", "Node", "Demand (kW)"]
texts = (
    st.sampled_from(AWKWARD + HEADERS + RESERVED)
    | st.text("'\"=-#,;| \t\r\n\xa0\u200b\ufeff\u2003a1.", max_size=4)
    | st.text(st.characters(exclude_categories=["Cc", "Cs"]), max_size=4)
).map(lambda text: unicodedata.normalize("NFC", text))
numbers = st.integers() | st.fractions() | st.integers(-9999, 9999).map(lambda n: Fraction(n, 1000))


@st.composite
def networks(draw):
    labels = draw(st.lists(texts, min_size=1, max_size=5, unique=True))
    G = nx.empty_graph(labels)
    has_lengths = draw(st.booleans())
    for k, v in enumerate(labels[1:], 1):
        for u in draw(st.lists(st.sampled_from(labels[:k]), min_size=1, max_size=2)):
            G.add_edge(u, v, **({"weight": abs(draw(numbers))} if has_lengths else {}))
    names = st.sampled_from([name for name in AWKWARD + HEADERS if "x" not in name])
    columns = dict.fromkeys(draw(st.lists(names, max_size=3)), texts | numbers) | {"pos": st.tuples(numbers, numbers)}
    for name, values in (columns | {"penalty": numbers | st.just(math.inf)}).items():
        nx.set_node_attributes(G, draw(st.dictionaries(st.sampled_from(labels), values)), name)
    return G


def road(**attributes):
    G = nx.Graph([("a", "b", {"weight": 2})])
    G.nodes["a"].update(attributes)
    return G


@pytest.mark.filterwarnings("error::UserWarning", "ignore:.*stands for a missing value")
@settings(max_examples=300)
@given(networks())
def test_a_network_reads_back_unchanged_and_quietly(G):
    back = read_network(Upload("arcs", arcs_file(G)), Upload("nodes", nodes_file(G)))
    assert list(back) == list(G) and nx.utils.graphs_equal(back, G)


@given(texts)
def test_another_reader_sees_one_cell_and_no_formula(text):
    [[cell, number]] = csv.reader(io.StringIO(table_file([[text, -5]]).decode("utf-8-sig"), newline=""))
    assert cell in (text, "'" + text) and not cell.strip().startswith(tuple("=+-@")) and number == "-5"


def test_the_format_stays_as_released(tmp_path):
    G = nx.Graph([("Müller", "=1+1", {"km": Fraction(14, 3)}), ("=1+1", 7, {"km": 0.1 + 0.2})])
    G.add_edge(7, "Smith, J.", km=0)
    G.add_node("Smith, J.", penalty=math.inf, pos=np.array([-1.5, 2]), zip="007")
    paths = tmp_path / "arcs.csv", tmp_path / "nodes.csv"
    write_network(G, *paths, weight="km")
    assert [path.read_bytes().decode() for path in paths] == [
        "\ufefffrom,to,length\nMüller,'=1+1,14/3\n'=1+1,7,0.3\n7,\"Smith, J.\",0\n",
        "\ufeffnode,penalty,x,y,zip\nMüller,,,,\n'=1+1,,,,\n7,,,,\n\"Smith, J.\",inf,-1.5,2,'007\n",
    ]


def test_every_kind_of_number_is_written_exactly():
    G = road(a=np.int16(-128), b=np.float32(0.1), c=Decimal("-1.25"), d=-math.inf, e=Fraction(1, 2**660))
    back = read_network(Upload("arcs", arcs_file(G)), Upload("nodes", nodes_file(G)))
    assert list(back.nodes["a"].values()) == [-128, Fraction(1, 10), Fraction(-5, 4), -math.inf, Fraction(1, 2**660)]


@pytest.mark.parametrize(
    ("G", "message"),
    [
        (nx.Graph([(1, "1")]), "1 and '1'"),
        (nx.Graph(), "no nodes"),
        (nx.DiGraph([(1, 2)]), "directed"),
        (nx.Graph([(1, 2, {"length": 3})]), 'weight="length"'),
        (nx.Graph([("a\0", "b")]), "cannot hold"),
        (nx.Graph([(1, 2, {"weight": 10**5000})]), "200 digits"),
        (nx.empty_graph(2), "0 is on no arc"),
        *((road(**{name: 1}), "Rename it") for name in RESERVED),
        (road(tags=[1]), "'tags' of node 'a'"),
        (road(open=True), "'open' of node 'a'"),
        (road(demand="high"), "'demand' of node 'a'"),
        (road(demand=math.nan), "NaN"),
        (road(pos=(1, 2, 3)), "pair"),
        (road(pos=(1, 2), x=1), "clashes with `pos`"),
    ],
)
def test_what_cannot_be_stored_is_refused_before_any_file_is_written(G, message, tmp_path):
    with pytest.raises(InputError, match=message):
        write_network(G, tmp_path / "arcs.csv", tmp_path / "nodes.csv")
    assert not list(tmp_path.iterdir())


def test_nothing_is_left_out_silently(tmp_path):
    G = road(demand=3)
    G.edges["a", "b"]["colour"] = "red"
    with pytest.warns(UserWarning, match="'colour'.*'demand'"):
        write_network(G, tmp_path / "arcs.csv")
    with pytest.raises(InputError, match="needs a nodes file"):
        write_network(nx.empty_graph(1), tmp_path / "other.csv")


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


def test_a_locked_file_leaves_both_files_as_they_were(tmp_path, monkeypatch):
    old = {tmp_path / "arcs.csv": b"1", tmp_path / "nodes.csv": b"2"}
    for path, content in old.items():
        path.write_bytes(content)
    plain_open = Path.open

    def open_unless_locked(path, mode="r", *rest, **options):
        if path.name == "nodes.csv" and "r" not in mode:
            raise PermissionError(13, "open in Excel")
        return plain_open(path, mode, *rest, **options)

    monkeypatch.setattr(Path, "open", open_unless_locked)
    with pytest.raises(InputError, match=r"nodes.csv .open in Excel"):
        write_network(road(), *old, overwrite=True)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == old


def test_a_file_that_is_locked_at_the_last_moment_leaves_both_as_they_were(tmp_path, monkeypatch):
    arcs, nodes, replace_file = tmp_path / "arcs.csv", tmp_path / "nodes.csv", os.replace
    arcs.write_text("old")

    def locked(source, target):
        if target == nodes:
            raise PermissionError(13, "Locked")
        replace_file(source, target)

    monkeypatch.setattr(os, "replace", locked)
    with pytest.raises(InputError, match="Locked"):
        write_network(nx.path_graph(2), arcs, nodes, overwrite=True)
    assert [(path, path.read_text()) for path in tmp_path.iterdir()] == [(arcs, "old")]


def test_names_that_differ_only_in_case_are_one_file(tmp_path):
    with pytest.raises(InputError, match="same file"):
        write_network(nx.path_graph(2), tmp_path / "a.csv", tmp_path / "A.csv")


def test_a_label_that_looks_like_an_error_value_reads_back():
    with pytest.warns(UserWarning, match="'#N/A', on line 2, was read as a node"):
        assert list(read_network(Upload("arcs", arcs_file(nx.path_graph(["#N/A", "a"]))))) == ["#N/A", "a"]


@pytest.mark.parametrize("name", ["out.xlsx", "out.XLS", "out.graphml"])
def test_csv_is_not_saved_under_another_formats_name(name, tmp_path):
    with pytest.raises(InputError, match="would hold CSV"):
        write_network(road(), tmp_path / name)
    with pytest.raises(InputError, match="would hold CSV"):
        write_network(road(), tmp_path / "arcs.txt", tmp_path / name)
    with pytest.raises(InputError, match="would hold CSV"):
        write_plan(tl.p_median(road(), 1), tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_a_saved_plan_has_no_date_and_no_formula(tmp_path):
    G = nx.Graph([("=1+1", "b", {"weight": Fraction(3, 2)}), ("b", -7, {"weight": Fraction(4, 3)})])
    write_plan(tl.p_median(G, 1), tmp_path / "plan.csv")
    assert (tmp_path / "plan.csv").read_text(encoding="utf-8-sig").splitlines() == [
        "kind,name,served_by,distance",
        "facility,b,,",
        "client,'=1+1,b,1.5",
        "client,b,b,0",
        "client,'-7,b,1.33333333333",
    ]


def test_a_plan_replaces_a_file_only_on_request(tmp_path):
    path, plan = tmp_path / "plan.csv", tl.p_median(road(), 1)
    path.write_text("mine")
    with pytest.raises(InputError, match="overwrite=True"):
        write_plan(plan, path)
    with pytest.raises(InputError, match="`plan` is a list"):
        write_plan(plan.table(), path, overwrite=True)
    assert path.read_text() == "mine"
    write_plan(plan, path, overwrite=True)
    assert len(path.read_text().splitlines()) == 4
