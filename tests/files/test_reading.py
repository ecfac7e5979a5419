"""Reading files as people save them."""

import io
import math
from contextlib import suppress
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import treeloc_teach as tl
from treeloc_teach import InputError, TooLargeError, read_network
from treeloc_teach.files.sources import MOST_BYTES, MOST_LINES, Upload

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")  # test_rule.py holds the warnings

CLEAN = "from,to,length\na,Müller,1.5\nMüller,c,1200\n"
ARCS = [("a", "Müller", Fraction(3, 2)), ("Müller", "c", 1200)]
NODES = "node,demand,x,y\nc,2.5,0,-1\na,,1,2\n"
ROAD = "from,to,length\na,b,2\nb,c,3\n"


def upload(name, content):
    return Upload(name, content.encode() if isinstance(content, str) else content)


def read(arcs, nodes=None):
    return read_network(upload("arcs.csv", arcs), None if nodes is None else upload("nodes.csv", nodes))


def arcs_of(G):
    return list(G.edges(data="weight"))


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_line_endings(encoding, ending):
    assert arcs_of(read(CLEAN.replace("\n", ending).encode(encoding))) == ARCS


@pytest.mark.parametrize(
    "text",
    [
        "from;to;length\na;Müller;1,5\nMüller;c;1200",
        "from;to;Length, km\na;Müller;1,5\nMüller;c;1.200",
        "a;Müller;1,5\nMüller;c;1\xa0200",
        "sep=;\r\nfrom;to;length\r\na;Müller;1,50\r\nMüller;c;1.200,00\r\n",
        'from,to,length\na,Müller,1.5\nMüller,c,"1,200"',
        'from,to,length\na,Müller,"1,5"\nMüller,c,1\'200',
        "from,to,length\na,Müller,3/2\nMüller,c,1.2E+03",
        '"from","to","length"\n"a" , "Müller"," 1.5"\n"","",""\n"Müller","c","1200"',
        "Source,Target,Weight\na,Müller,1.5\nMüller,c,1200",
        "Length (km),TO_NODE,From node\n1.5,Müller,a\n1200,c,Müller",
        ",Bus1,Bus2,weight,length_m,note\n0,a,Müller,7,1.5,old\n1,Müller,c,8,1200,",
        "from,to,length,source\na,Müller,1.5,map\nMüller,c,1200,survey",
        "Roads, 2024\n\nfrom,to,length\n,,\na,Müller,1.5\n\nMüller,c,1200\n\x1a",
        "Roads from A to B\na,Müller,1.5\nMüller,c,1200",
        '# a "comment, this\nfrom,to,length\na,Müller,1.5\n# a,c,9\n#more\nMüller,c,1200\n#',
        "# length,from,to\n1.5,a,Müller\n1200,Müller,c",
        CLEAN.replace("ü", "u\u0308", 1),
        CLEAN + "c,Müller,1200.0\n",
        CLEAN.replace("\n", ",,\n"),
        *(CLEAN.replace(",", between) for between in ["\t", "|", ", ", ",\t", "\xa0,\u200b"]),
    ],
)
def test_other_forms_read_as_the_clean_file(text):
    assert arcs_of(read(text)) == ARCS


@pytest.mark.parametrize("label", ["007", "NA", "Pump #2", "#2", "#x", "1.50", "-5", "'s-Gravendeel", '12" pipe', "to"])
def test_labels_stay_as_typed(label):
    assert list(read(f'from,to,length\n{label},"Smith, J.",1')) == [label, "Smith, J."]


@pytest.mark.parametrize("label", ["Besançon", "Größe", "São João", "Hämeenkylä", "Škofja", "L’Aquila", "Ærø", "N°5"])
def test_western_labels_are_not_taken_for_another_code_page(label):
    assert label in read(f"a,{label},1".encode("cp1252"))


def test_a_first_line_with_a_number_is_an_arc():
    assert arcs_of(read("1,2,3\n2,03,0")) == [("1", "2", 3), ("2", "03", 0)]
    assert arcs_of(read("u,v,2\nfrom,to,3")) == [("u", "v", 2), ("from", "to", 3)]


@pytest.mark.parametrize("header", ["", "from,to\n", "Source,Target\n"])
def test_two_columns_mean_unit_lengths(header):
    assert tl.p_center(read(header + "1,2\n2,3\n3,4\n4,5"), 1).value == 2


@pytest.mark.parametrize(
    ("cell", "value"),
    [("1.200", Fraction(6, 5)), ('"0,125"', Fraction(1, 8)), (".5", Fraction(1, 2)), ("2.0", 2), ("1e30", 10**30)],
)
def test_numbers_are_exact(cell, value):
    [(_, _, length)] = arcs_of(read(f"a,b,{cell}"))
    assert length == value and type(length) is type(value)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (ROAD + 'c,d,"1,200"', "line 4, column 3 .length.: '1,200' could be 1.2 or 1200"),
        ("a;b;1,200", "could be 1.2 or 1200"),
        ("a;b;1.200", "could be 1.2 or 1200"),
        ('a,b,"1,5"\nb,c,1.200', "line 2.*could be"),
        (ROAD + "c,d,1,200", "line 4, column 4: '200' has no header"),
        ("a,b,2\nb,c,1,5", "line 2.*too many cells"),
        (ROAD + "c,d", "line 4, column 3.*empty"),
        (ROAD + "Total,,5", "line 4, column 2.*empty"),
        *(
            (f"{ROAD}c,d,{cell}", "line 4.*not a number")
            for cell in ["2 km", "NaN", "1/0", "1_0", "1 2", "14-Mar", "."]
        ),
        (ROAD + "c,d,−2", "line 4.*negative"),
        (ROAD + "c,d,inf", "line 4.*infinite"),
        (ROAD + "c,d,1e999999999", "line 4.*exponent"),
        (ROAD + "c,d," + "9" * 5000, "line 4.*1,000 characters"),
        (ROAD + '"c,d,1\n"d",e,2', "line 4, column 1.*quotation mark"),
        (ROAD + '"c\n\n",d,1\nd,e,x', "line 7"),
        (ROAD + "#a,c,1", "line 4.*comment"),
        ("from,to,length,Length\na,b,1,2", "line 1: 'length' and 'Length' could both"),
        ("from,to,to\na,b,c", "line 1: columns 2 .* and 3"),
        ("from,to,lenght\na,b,1", "line 1.*'lenght'.*length="),
        ("de,vers,longueur\na,b,1", "line 1.*not a known header"),
        ("de,vers\na,b", "line 1.*could be a header"),
        ("u,v\nv,w", "line 1.*could be a header"),
        ("a,b,2\nfrom,to,length\ng,b,3", "line 1.*header is below"),
        ("a b 2\nb,c,3\nc,d,4", "line 1.*title or an arc"),
        ("a;1,b;2,3", "either ',' or ';'"),
        (NODES, "table of nodes"),
        ("a\nb", "only one column"),
        ("from,to,length\n", "no arcs"),
        (" \n", "empty"),
        (b"PK\x03\x04\x14\x00", "workbook.*CSV"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "workbook.*CSV"),
        ('<?xml version="1.0"?>', "not CSV"),
        (ROAD + "c,d\0,1", "line 4.*not text"),
        (CLEAN.encode("utf-16")[:-1], "line 3.*encoding"),
        (CLEAN.encode("utf-32"), "line 1.*not text"),
        (CLEAN.encode("cp850"), "line 2.*encoding"),
    ],
    ids=lambda value: ascii(value)[-40:],
)
def test_a_doubtful_arcs_file_is_refused_with_the_place(content, message):
    with pytest.raises(InputError, match=f"^arcs.csv.*{message}"):
        read(content)


@pytest.mark.parametrize(
    "text",
    [
        NODES,
        "Villages\nY;X;Demand (kW);ID\n−1;0;2,5;c\n2;1;;a",
        ",node,x,y,demand\n0,c,0,-1,2.5\n1,a,1,2",
    ],
)
def test_the_nodes_file_gives_order_and_attributes(text):
    assert list(read(ROAD, text).nodes(data=True)) == [
        ("c", {"demand": Fraction(5, 2), "pos": (0, -1)}),
        ("a", {"pos": (1, 2)}),
        ("b", {}),
    ]


def test_words_and_codes_stay_text():
    G = read(ROAD, "node,Name,zip,penalty,people\na,12,01234,inf,5\nb,Mill,12345,14/3,6\nc,NA,54321,,many")
    assert G.nodes["a"] == {"Name": 12, "zip": "01234", "penalty": math.inf, "people": 5}
    assert G.nodes["b"] == {"Name": "Mill", "zip": "12345", "penalty": Fraction(14, 3), "people": 6}
    for name in ["people", "penalty"]:
        with pytest.raises(InputError, match="ode 'c'"):
            tl.cover(G, radius=1, penalty=name)


def test_cycles_pieces_and_a_single_node_load():
    G = read(ROAD + "c,a,1\nd,e,1", "node\ne\nd\nc\nb\na")
    assert list(G) == list("edcba") and len(G.edges) == 4
    assert list(read("from,to,length", "node\nz")) == ["z"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("node,demand\n007,1\n007,2", "line 3.*already on line 2"),
        ("node,demand\n7,1", "line 2.*'7' is on no arc.*'007'"),
        ("node,demand\n007,1\nb,2\nTotal,3", "line 4.*'Total' is on no arc"),
        ("node,demand\n007,5 kW", "line 2, column 2 .demand.*not a number"),
        ("node,demand\n,5", "line 2, column 1.*empty"),
        ("node,demand,Demand\n007,1,2", "line 1: columns 2 .* and 3"),
        ("node,x,y,pos\n007,1,2,left", "line 1.*position"),
        ("node,,demand\n007,1,2", "line 2, column 2.*no header"),
        ("007,5\nb,6", "line 1.*no column is named node"),
        (ROAD, "line 1.*table of arcs"),
    ],
)
def test_a_doubtful_nodes_file_is_refused_with_the_place(text, message):
    with pytest.raises(InputError, match=f"^nodes.csv, {message}"):
        read("b,007,1", text)


def test_paths_open_files_and_uploads(tmp_path):
    path = tmp_path / "roads.csv"
    path.write_text(CLEAN, encoding="utf-8-sig")
    with path.open("rb") as binary, path.open(encoding="utf-8") as text:
        for source in [path, str(path), binary, text, io.StringIO(CLEAN), Upload("a", memoryview(CLEAN.encode()))]:
            assert arcs_of(read_network(source)) == ARCS
    for source, message in [(tmp_path, "folder"), (tmp_path / "no", "no file 'no'"), (text, "closed"), (3, "path")]:
        with pytest.raises(InputError, match=message):
            read_network(source)


def test_the_limits_refuse_huge_files_and_admit_100_000_nodes():
    with pytest.raises(TooLargeError, match="20 MB"):
        read(b"x" * (MOST_BYTES + 1))
    with pytest.raises(TooLargeError, match="200,000"):
        read(b"a,b\n" * (MOST_LINES + 1))
    assert len(read(ROAD + "\n,,\n" * MOST_LINES)) == 3
    assert len(read("".join(f"{i},{i + 1},1\n" for i in range(99_999)))) == 100_000


@st.composite
def damaged(draw, text):
    content = text.encode(draw(st.sampled_from(["utf-8", "utf-8", "utf-8", "utf-16", "cp1252"])))
    pieces = st.sampled_from([*"\"',;\t| \r\n#./-e0", "", "sep=", "inf", "node", "from", "pos", "9" * 9]).map(
        str.encode
    )
    for _ in range(draw(st.integers(0, 4))):
        at = draw(st.integers(0, len(content)))
        content = content[:at] + draw(pieces | st.binary(max_size=2)) + content[at + draw(st.integers(0, 15)) // 3 :]
    return content


@settings(max_examples=400)
@given(st.binary() | damaged(CLEAN), st.binary() | damaged(NODES))
def test_any_bytes_give_a_network_or_an_input_error(arcs, nodes):
    with suppress(InputError):
        assert all(u != v and (length or 0) >= 0 for u, v, length in arcs_of(read(arcs)))
    with suppress(InputError):
        assert set(read(CLEAN, nodes)) == {"a", "Müller", "c"}
