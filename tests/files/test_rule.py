"""A table is read quietly only when every column is accounted for. Otherwise one warning says what was taken."""

import io
import re
from pathlib import Path

import networkx as nx
import pandas as pd
import pytest

import treeloc_teach as tl
from tests.files.test_real_data import lengths, read
from treeloc_teach.files import headers

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

PATH = "from,to,length\n1,2,5\n2,3,5"


def warned(text, nodes=None, **arguments):
    """The graph, and its only warning."""
    with pytest.warns(UserWarning) as caught:
        G = read(text, nodes and io.StringIO(nodes), **arguments)
    [warning] = caught
    return G, str(warning.message)


def confirming(message):
    """The arguments that a warning offers."""
    return eval("dict({})".format(re.search(r"To confirm that, pass (.*?)\.( |$)", message)[1]))


def median(G, **arguments):
    return tl.p_median(G, 1, method="milp", **arguments)


def test_the_reference_prints_the_lists():
    reference = (Path(__file__).parents[2] / "docs" / "reference.md").read_text(encoding="utf-8")
    for title, names in {
        "An arc's start": headers.STARTS,
        "An arc's end": headers.ENDS,
        "An arc's length": headers.LENGTHS,
        "A node's label": headers.NODES,
        "A node's numbers": headers.QUANTITIES,
        "Arcs out of service": headers.IN_SERVICE,
        "One-way arcs": headers.ONE_WAY,
        "Mixed units": headers.UNITS,
    }.items():
        [cell] = re.findall(rf"(?m)^\| {title} \|(.*?)\|", reference)
        assert tuple(re.findall("`(.*?)`", cell)) == names


@pytest.mark.parametrize("length", headers.LENGTHS)
def test_listed_headers_are_read_quietly(length):
    for start, end in zip(headers.STARTS, headers.ENDS, strict=True):
        for header in (f"{start},{end},{length}", f"{start},{end},{length} (m)".upper().replace(" ", "_")):
            assert list(read(f"{header}\na,b,2").edges(data="weight")) == [("a", "b", 2)]
    for node in headers.NODES:
        assert read(PATH, io.StringIO(f",Demand (kW),{node}\n0,7,1")).nodes["1"] == {"demand": 7}


@pytest.mark.parametrize(
    ("text", "expected", "unused"),
    [
        ("from,to,cost,Road length (km)\na,b,9,2\nb,c,8,3", [2, 3], "'cost'"),
        ("from,to,time,SegmentLength\na,b,9,2\nb,c,8,3", [2, 3], "'time'"),
        ("from,to,cost,km\na,b,9,2\nb,c,8,3", [2, 3], "'cost'"),
        ("OBJECTID,FROM_NODE,TO_NODE,Shape_Length\n7,a,b,2\n8,b,c,3", [2, 3], "'OBJECTID'"),
        ("fid,StartNode,EndNode,SHAPE_Leng\n7,a,b,2\n8,b,c,3", [2, 3], "'fid'"),
        ("rid,u,v,mm_len\n7,a,b,2\n8,b,c,3", [2, 3], "'rid'"),
        ("name,bus0,bus1,type,length\nL1,a,b,x,2\nL2,b,c,x,3", [2, 3], "'name' and 'type'"),
        ("LINK,A,B,length\n1,a,b,2\n2,b,c,3", [2, 3], "'LINK'"),
        ("id,node_0,node_1,dist\n1,a,b,2\n2,b,c,3", [2, 3], "'id'"),
        ("UID,From Bus,To Bus,Length\nL1,a,b,2\nL2,b,c,3", [2, 3], "'UID'"),
        ("from,to,length\na,b,2,resurfaced\nb,c,3", [2, 3], "column 4"),
        ('from,to,length,note\na,b,2,"two\n# lines"\nb,c,3,12" pipe', [2, 3], "'note'"),
        ("Source,Target,Label,Weight,km\na,b,,1,2\nb,c,,1,3", [2, 3], "'Label' and 'Weight'"),
        ("from,to,weight,Road length\na,b,1.0,2\nb,c,1.0,3", [2, 3], "'weight'"),
        ("from,to,weight,km\na,b,5,2\nb,c,6,3", [5, 6], "'km'"),
        ("from,to,cost,longueur\na,b,5,2\nb,c,6,3", [5, 6], "'longueur'"),
        ("from,to,weight_limit,m\na,b,5,2\nb,c,6,3", [5, 6], "'m'"),
        ("FromNode,ToNode,LENGTHKM,AreaSqKM\n1,2,4,0.5\n2,3,6,0.25", [4, 6], "'AreaSqKM'"),
        ("from,to,surface\na,b,tar", [None], "'surface'"),
        ("from,to,time\na,b,2", [2], None),
        ("Start (km),End (km),Length\n0,5,5", [5], None),
        ("a b 2\nb c 3", [2, 3], None),
        ("a b 2,0\nb c 3,0", [2, 3], None),
        ("0,1,2\na,b,5", [2, 5], None),
        ("0,1\n1,2", [None, None], None),
    ],
)
def test_any_other_table_gets_one_warning_whose_arguments_quiet_it(text, expected, unused):
    G, message = warned(text)
    assert lengths(G) == expected
    assert f"Left unused: {unused}." in message if unused else "unused" not in message
    assert nx.utils.graphs_equal(read(text, **confirming(message)), G)


def test_naming_the_length_is_enough_only_beside_listed_ends():
    assert lengths(read("From;To;Summer;Winter\nMill;Ford;2,5;4", length="Winter")) == [4]
    assert "'bus0' and 'bus1' were taken" in warned("bus0,bus1,km\na,b,2", length="km")[1]
    assert "Left unused: 'km'" in warned("from,to,length,km\na,b,2,3", source="from", target="to")[1]


def test_the_wrong_columns_as_ends():
    text = "Upstream,Downstream,Start (km),End (km),Length\nx,y,0,5,5\ny,z,5,12,7\ny,w,0,3,3"
    for arguments in ({}, {"length": "Length"}):
        assert "Left unused: 'Upstream' and 'Downstream'" in warned(text, **arguments)[1]
    plan = median(read(text, source="Upstream", target="Downstream", length="Length"))
    assert (plan.value, plan.facilities) == (15, ("y",))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("from_bus,to_bus,length_km,in_service\na,b,5,True\nb,c,5,True\na,c,1,False", "'in_service'.*out of service"),
        ("from,to,length,Line status\na,b,5,1\nb,c,5,0", "'Line status'.*out of service"),
        ("from,to,length,oneway\na,b,1,True\nb,c,1,True\nc,a,1,True", "'oneway'.*read as two-way"),
        ("from,to,length,ONE_WAY\na,b,1,FT\nb,c,1,", "'ONE_WAY'.*read as two-way"),
        ("from,to,length,units\na,b,500,m\nb,c,2,km\nc,d,300,m", "'units' gives several units"),
    ],
)
def test_naming_does_not_quiet_a_column_that_changes_the_network(text, cause):
    _, message = warned(text)
    assert re.search(cause, message)
    assert re.search(cause, warned(text, **confirming(message))[1])


def test_naming_quiets_such_a_column_if_it_changes_nothing():
    text = "from,to,length,in_service,oneway,units\na,b,2,True,no,km\nb,c,3,TRUE,no,km"
    assert lengths(read(text, length="length")) == [2, 3]


def test_a_graphs_attributes_can_change_the_network_too():
    G = nx.Graph([(1, 2, {"weight": 5}), (2, 3, {"weight": 1, "closed": True})])
    with pytest.warns(UserWarning, match="'closed' may put arcs out of service"):
        tl.as_network(G)


@pytest.mark.parametrize("word", ["NULL", "None", "NA", "nan", "-", "\\N"])
def test_a_word_for_missing(word):
    text = f"child,parent,length\na,{word},0\nb,a,2\nc,b,2"
    assert f"{word!r}, on line 2, was read as a node" in warned(text)[1]
    plan = median(read(text.replace(f"a,{word},0\n", "")))
    assert (plan.value, plan.facilities) == (4, ("b",))


def test_a_first_line_of_counts():
    assert "line 1, '4 3 1', was read as an arc. If it holds counts" in warned("4 3 1\n0 1 5\n1 2 5\n2 3 5")[1]
    assert median(read("0 1 5\n1 2 5\n2 3 5", source=0, target=1, length=2)).value == 20


def test_a_table_of_trips():
    _, message = warned("origin,destination,distance\nS1,a,1\nS1,b,10\nS1,c,1\nS2,a,1\nS2,b,2\nS2,c,8")
    assert "a path may cut through any node. A table of trips" in message


@pytest.mark.parametrize(
    ("text", "change"),
    [
        ("u,v,key,length\n1,2,0,5\n1,2,1,7\n2,3,0,4", "kept the shortest.*'1'–'2'"),
        ("from,to,length\n1,2,7\n2,1,5\n2,3,4", "kept the shortest.*'2'–'1'"),
        ("from,to,length\n1,1,0\n1,2,5\n2,3,4", "dropped 1 loop .at '1'"),
    ],
)
def test_parallel_arcs_unequal_directions_and_loops_are_tidied(text, change):
    G, message = warned(text)
    assert list(G.edges(data="weight")) == [("1", "2", 5), ("2", "3", 4)] and re.search(change, message)


def test_the_wrong_column_as_the_node():
    nodes = "ID,NODE_ID,demand\n1,3,50\n2,1,6\n3,2,1"
    _, message = warned(PATH, nodes)
    assert "'ID' was taken for the node, and not 'NODE_ID'" in message and confirming(message) == {"node": "ID"}
    assert median(read(PATH, io.StringIO(nodes), node="NODE_ID"), demand="demand").value == 65


def test_a_column_headed_node_accounts_for_the_others():
    assert read(PATH, io.StringIO("id,node,Population\n9,1,50")).nodes["1"] == {"id": 9, "Population": 50}
    assert "'Village' was taken for the node." in warned(PATH, "Village,demand\n1,50")[1]


FRAME = pd.DataFrame({"y": [5, 6], "x": [7, 8]}, index=[3, 1])


@pytest.mark.parametrize(
    ("nodes", "node"),
    [
        (lambda: io.StringIO("osmid,y,x\n3,5,7\n1,6,8"), "osmid"),
        (lambda: io.StringIO("Junctions\nosmid;y;x\n3;5;7\n1;6;8"), 0),
        (lambda: io.StringIO(FRAME.to_csv()), ""),
        (lambda: io.StringIO(FRAME.assign(name=["Ash", "Bay"]).to_csv()), ""),
        (lambda: FRAME, ""),
        (lambda: FRAME.rename_axis("osmid"), "osmid"),
    ],
)
def test_node_names_the_column_and_the_error_says_so(nodes, node):
    with pytest.raises(tl.InputError, match=r'with node=.*nameless index.*node=""'):
        read(PATH, nodes())
    assert dict(read(PATH, nodes(), node=node).nodes(data="pos")) == {"3": (7, 5), "1": (8, 6), "2": None}
