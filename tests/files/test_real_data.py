"""Tables and graphs as people have them. Each gives the right answer, or a message with the cause and the way out."""

import csv
import io
import random
import warnings
import zipfile
from fractions import Fraction
from functools import partial

import networkx as nx
import numpy as np
import openpyxl
import pandas as pd
import pytest

import treeloc_teach as tl
from tests.support import graph, road
from treeloc_teach import InputError, TooLargeError
from treeloc_teach.files.sources import MOST_BYTES, MOST_LINES

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def read(text, nodes=None, **arguments):
    return tl.read_network(io.BytesIO(text.encode() if isinstance(text, str) else text), nodes, **arguments)


def lengths(G):
    return [length for _, _, length in G.edges(data="weight")]


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def zipped(name):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(zipfile.ZipInfo(name), "")
    return file.getvalue()


def graphml(G):
    return "\n".join(nx.generate_graphml(G))


@pytest.mark.parametrize(
    "text",
    [
        "from   to  length\n a  b  2 \nb c 3",
        "u,v,length\na,b,2.0000000000000004\nb,a,2\nb,c,3",
        "u,v,length\na,b,2\nb,a,1.9999999999999998\nb,c,3\nc,b,3.0",
        'from,to,length\n"a"x,b,2\nb,c\x0cd,3',
    ],
)
def test_what_is_clearly_meant_is_read_with_no_warning(text):
    assert lengths(read(text)) == [2, 3]


@pytest.mark.parametrize(
    ("text", "expected", "warning"),
    [
        ("from\tto\tkm\na\tb\t1.200\nb\tc\t3.125", [Fraction("1.2"), Fraction("3.125")], "read with a decimal point"),
        ("Plzeň,Třebíč,1".encode("cp1250"), [1], "'Plzeò'.*encoding="),
        ("a,Москва,1".encode("cp1251"), [1], "'Ìîñêâà'.*encoding="),
        ("a,Müller,1".encode("mac-roman"), [1], "encoding="),
        ("ÀÉÎÖ,¡Olé ½‰,1".encode("cp1252"), [1], "'ÀÉÎÖ'.*encoding="),
    ],
)
def test_a_doubtful_reading_comes_with_a_warning(text, expected, warning):
    with pytest.warns(UserWarning, match=warning) as caught:
        assert lengths(read(text)) == expected
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("text", "message"),
    [
        *((f"a{mark}b{mark}1.200\nb{mark}c{mark}950", "'1.200' could be 1.2 or 1200") for mark in ";\t| "),
        ("from,to,rid,m\na,b,1,2", "none of 'rid' and 'm' is clearly the length.*length="),
        ("source,target,from_name,to_name\n1,2,a,b", "1 .source. and 3 .from_name. both give the start.*source="),
        ("from,to,km,miles\na,b,8,5", "'km' and 'miles' could both"),
        ("name,x1,x2,length\nL,a,b,2", "'name', 'x1', 'x2' and 'length'.*source=, target="),
        ("de,vers,longueur\na,b,2", "'de', 'vers' and 'longueur'.*source=, target="),
        ("\n".join(nx.generate_edgelist(nx.Graph([(1, 2, {"weight": 2, "lanes": 1})]))), "edge list.*read_edgelist"),
        ("\n".join(nx.generate_edgelist(nx.path_graph(3))), "edge list"),
        ("\n".join(nx.generate_gml(nx.path_graph(3))), "GML"),
        ("\n".join(nx.generate_pajek(nx.path_graph(3))), "Pajek"),
        ("<graphml><node", "not GraphML that can be read"),
        (b"\0\0\x27\x0a" + bytes(20) + b"\x81", r"shapefile.*geopandas\.read_file.*tl\.read_network"),
        (b"\x03\x7e\x0c\x18\x02\0\0\0\x81\0\xb3\0\0\0", "shapefile"),
        (zipped("roads.shp"), "zipped shapefile"),
        (b"SQLite format 3\0\x10\0\x81", r"GeoPackage.*geopandas\.read_file.*tl\.read_network"),
        (",Ash,Bay,Cob\nAsh,0,3,5\nBay,3,0,2\nCob,5,2,0", "matrix of distances.*list of arcs"),
        ("km,Ash,Bay\nAsh,-,3\nBay,3,-", "matrix"),
        (",1,2,3\n1,0,3,5\n2,3,0,2\n3,5,2,0", "matrix"),
        ("Ash,Bay,Cob\n0,3,5\n3,0,2\n5,2,0", "matrix"),
        ("from,to,length\na,b,2\nTotal,,2", "line 3.*empty.*totals"),
        ("from,to,length\n,,km\na,b,2", "line 2.*empty.*units"),
        ("from,to,length\n-,-,km\na,b,2", "line 2.*holds units"),
        ("From,To,Length\nbus,bus,(km)\na,b,2", "line 2.*second row of the header"),
        ("Ends,,Length\nFrom,To,\na,b,2", "header is below it, on line 2.*as one row"),
        ("From,To,Length,\n,,summer,winter\na,b,2,3", "line 3.*a header takes one row"),
        ("Ends,,Length,Road\nFrom,To,,name\na,b,2,A1", "no header above it on line 2.*a header takes one row"),
        ("from,to,length\na,#N/A,2\nb,#N/A,3", r"line 2, column 2 .to.: '#N/A' is an error value"),
        ("from,to,length\n#REF!,a,2", "line 2, column 1.*error value"),
        ("from;to;length\na;b;#WERT!", "line 2, column 3.*error value"),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_what_is_not_clear_is_refused_with_the_way_out(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_the_arguments_settle_every_doubt():
    assert lengths(read("de,vers,km,m\na,b,2,2000", source="de", target="VERS", length="m")) == [2000]
    assert lengths(read("from,to,weight,km\na,b,5,2", length="km")) == [2]
    assert lengths(read("from,to,lanes\na,b,5", length=False)) == [None]
    assert list(read("0,1,2\na,b,5", source="0", target="1", length="2")) == ["a", "b"]
    assert lengths(read("7,a,b,5", source=1, target=2, length=3)) == [5]
    assert list(read("u,v\nPlzeň,Třebíč".encode("cp1250"), encoding="cp1250")) == ["Plzeň", "Třebíč"]
    for arguments, message in [
        ({"length": "m"}, "no column 'm'. The columns are 'from', 'to' and 'km'. Name one with length="),
        ({"source": "von"}, "no column 'von'"),
        ({"length": "to"}, "no column is clearly the end"),
        ({"encoding": "klingon"}, "no encoding 'klingon'"),
    ]:
        with pytest.raises(InputError, match=message):
            read("from,to,km\na,b,2", **arguments)
    with pytest.warns(UserWarning, match="sheet= had no effect"):
        read("from,to\na,b", sheet="Roads")
    with pytest.warns(UserWarning, match="node= had no effect"):
        read("from,to\na,b", node="id")


@pytest.mark.parametrize(("one", "other"), [("Bay", "BAY"), ("Müller Hof", "Muller-Hof"), ("007", "7.0")])
def test_two_spellings_of_one_place_are_pointed_out(one, other):
    with pytest.raises(tl.NotATreeError, match=f"If '{one}' and '{other}' are one place"):
        tl.p_median(read(f"from,to\nAsh,{one}\n{other},Cob"), 1)


def test_a_cell_of_geometry_may_be_long():
    limit = csv.field_size_limit()
    text = f'from,to,length,geometry\na,b,2,"LINESTRING ({"0.5 1.5, " * 20_000}0 0)"'
    assert lengths(read(text, length="length")) == [2] and csv.field_size_limit() == limit


def test_the_limits_hold_for_every_format():
    bomb = io.BytesIO(workbook(Roads=[["a", "b", 1]]))
    with zipfile.ZipFile(bomb, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/filler.xml", " " * (MOST_BYTES + 1))
    for source in (bomb, io.BytesIO(b"<graphml>" + b" " * MOST_BYTES)):
        with pytest.raises(TooLargeError):
            read(source.getvalue())
    with pytest.raises(TooLargeError):
        tl.read_network(pd.DataFrame({"from": range(MOST_LINES + 1), "to": -1}))


def test_data_frames():
    nodes = pd.DataFrame({"node": [1, 2], "demand": pd.array([4, None], "Int64")}).set_index("node")
    G = tl.read_network(pd.DataFrame([(1, 2.0, 1.2), (2, 3, 950)]), nodes, source=0, target=1, length=2)
    assert list(G.edges(data="weight")) == [("1", "2", Fraction("1.2")), ("2", "3", 950)]
    assert dict(G.nodes(data="demand")) == {"1": 4, "2": None, "3": None}
    with pytest.raises(InputError, match=r"line 2, column 1 .parent.: the cell is empty.*root's row") as caught:
        tl.read_network(pd.DataFrame({"parent": [None, "a"], "child": ["a", "b"], "length": [0, 1]}))
    assert "\\t" not in str(caught.value)
    with pytest.raises(InputError, match=r"no column is named node.*node="):
        tl.read_network(pd.DataFrame({"from": [1], "to": [2]}), pd.DataFrame({"demand": [4]}))
    with pytest.raises(InputError, match="matrix"):
        tl.read_network(nx.to_pandas_adjacency(road()))


def streets():
    """As OSMnx gives them."""
    G = nx.MultiDiGraph(crs="epsg:4326")
    G.add_nodes_from((v, {"x": str(v / 10), "y": "50.1"}) for v in (1, 2, 3))
    arcs = [(1, 2, "90.5"), (1, 2, "40.25"), (2, 1, "90.5"), (2, 3, "10"), (3, 3, "7")]
    G.add_edges_from((u, v, {"osmid": k, "length": length}) for k, (u, v, length) in enumerate(arcs))
    return G


def test_a_street_graph_needs_one_line():
    G = streets()
    for convert in (partial(tl.as_network, weight="length"), tl.as_network, lambda G: read(graphml(G))):
        with pytest.warns(UserWarning, match="two-way.*kept the shortest.*1 loop.*text.*'length' as 'weight'.*'pos'"):
            network = convert(G)
        assert lengths(network) == [Fraction("40.25"), 10] and tl.p_median(network, 1).value == Fraction("50.25")
        assert [pos for _, pos in network.nodes(data="pos")] == [(0.1, 50.1), (0.2, 50.1), (0.3, 50.1)]
    assert nx.utils.graphs_equal(G, streets()) and nx.utils.graphs_equal(tl.as_network(road()), road())


def test_a_clean_graph_is_converted_quietly():
    G = nx.Graph([(1, 2, {"length": 5, "name": "Mill Lane"})])
    nx.set_node_attributes(G, {1: {"x": 0, "y": 0}, 2: {"x": 3, "y": 4}})
    assert lengths(tl.as_network(G, weight="length")) == lengths(read(graphml(G), length="length")) == [5]


@pytest.mark.parametrize(
    ("data", "length", "warning", "confirmed"),
    [
        ({"name": "Mill Lane"}, 1, "Every arc has length 1. Left unused: 'name'.*weight=None", None),
        ({"LENGTHKM": 4, "AreaSqKM": 0.5}, 4, "'LENGTHKM' was taken.*'AreaSqKM'.*weight='LENGTHKM'", "LENGTHKM"),
    ],
)
def test_lengths_that_as_network_chose_come_with_a_warning(data, length, warning, confirmed):
    G = nx.Graph([(1, 2, data)])
    with pytest.warns(UserWarning, match=warning):
        assert lengths(tl.as_network(G)) == [length]
    assert lengths(tl.as_network(G, weight=confirmed)) == [length]


def test_as_network_keeps_the_shortest_by_the_weight_that_was_named():
    G = nx.MultiGraph([(1, 2, {"length": 100, "travel_time": 50}), (1, 2, {"length": 200, "travel_time": 10})])
    with pytest.warns(UserWarning, match="kept the shortest"):
        assert tl.as_network(G, weight="travel_time").edges[1, 2] == {"length": 200, "travel_time": 10, "weight": 10}


def test_graphml_in_utf_16():
    text = '<?xml version="1.0" encoding="UTF-16"?>' + graphml(road())
    assert lengths(read(text.encode("utf-16"))) == [2, 3, 4]


@pytest.mark.parametrize("scope", ['for="all"', 'for="edge"', ""])
def test_graphml_defaults(scope):
    text = f"""<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="w" {scope} attr.name="weight" attr.type="double"><default>7</default></key>
        <graph edgedefault="undirected">
            <edge source="a" target="b"/><edge source="b" target="c"><data key="w">2</data></edge>
        </graph></graphml>"""
    assert lengths(read(text)) == [7, 2]


@pytest.mark.parametrize("G", [road(), nx.path_graph(2)])
def test_advice_on_graphml_names_an_argument_that_read_network_has(G):
    with pytest.raises(InputError, match=r"attribute 'km'.*length=False") as caught:
        read(graphml(G), length="km")
    assert "weight=" not in str(caught.value)


@pytest.mark.parametrize("G", [streets(), nx.MultiGraph([(1, 2), (1, 2)]), nx.Graph([(1, 1)]), graph((1, 2, "3"))])
def test_errors_name_the_call_that_mends_them(G):
    with pytest.raises(InputError, match=r"tl\.as_network\(G\)"):
        tl.p_median(G, 1)


@pytest.mark.parametrize("seed", range(12))
def test_every_container_and_format_gives_the_same_plan(seed, tmp_path):
    warnings.filterwarnings("ignore", "as_network")
    draw = random.Random(seed)
    digits = draw.choice([0, 3, 17])
    arcs = [(f"n{draw.randrange(k)}", f"n{k}", round(draw.uniform(1, 9), digits)) for k in range(1, 9)]
    G = graph(*arcs)
    demand = {v: round(draw.uniform(1, 5), 1) for v in G}
    nx.set_node_attributes(G, demand, "demand")
    radius, sites = nx.radius(G, weight="weight"), [*nx.center(G, weight="weight"), *draw.sample(sorted(G), 3)]
    frame = pd.DataFrame(arcs, columns=["from", "to", "length"])
    tl.write_network(G, tmp_path / "arcs.csv", tmp_path / "nodes.csv")

    def plans(network, demand=demand, sites=sites):
        cover, median = (
            tl.cover(network, radius=radius, sites=sites),
            tl.p_median(network, 2, demand=demand, sites=sites),
        )
        return cover.value, median.value, set(median.facilities)

    networks = [
        tl.read_network(frame),
        tl.read_network(tmp_path / "arcs.csv"),
        read(frame.to_csv()),
        read(frame.to_csv(index=False, sep=";", decimal=",", float_format=None if digits != 3 else "%.4f")),
        read(workbook(Roads=[list(frame.columns), *arcs])),
        read(graphml(G)),
        tl.as_network(nx.MultiDiGraph(G)),
        nx.from_pandas_edgelist(frame.rename(columns={"length": "weight"}), "from", "to", "weight"),
    ]
    series = pd.Series(demand).sample(frac=1, random_state=seed)
    demands = ["demand", G.nodes(data="demand"), series, series.astype("float32"), series.astype("Float64")]
    site_sets = [set(sites), np.array(sites), pd.Series(sites), pd.Index(sites)]
    found = [*map(plans, networks), *(plans(G, d) for d in demands), *(plans(G, sites=s) for s in site_sets)]
    assert found == [plans(G)] * len(found) and found[0][0] == 1
