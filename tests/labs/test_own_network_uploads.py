"""The menus that say how an uploaded file is read. ROAD is the path a–b: 2, b–c: 3, c–d: 4."""

import networkx as nx
import pytest

from tests.files.test_real_data import graphml, workbook
from tests.labs.student import ROAD, Student
from tests.support import road

ARCS = [["id", "from", "to", "length"], [1, "a", "b", 2], [2, "b", "c", 3], [3, "c", "d", 4]]
VILLAGES = [["Name", "Population", "cost"], ["a", 1, 5], ["b", 1, 5], ["c", 1, 5], ["d", 50, 5]]


def showing(student, *labels):
    return [menu["options"][menu["index"]] for menu in map(student.controls.get, labels)]


def test_an_upload_shows_its_first_rows_and_the_columns_that_were_taken():
    student = Student().upload("arcs", "Source,Target,Weight,km\na,b,1,2\nb,c,1,3")
    assert showing(student, "From", "To", "Length column") == ["Source", "Target", "km"]
    assert "First rows of arcs.csv" in student.svg and "'km' was taken" in student.frame["warnings"][0]
    assert student.arcs == {"ab": 2, "bc": 3}
    assert student.choose("Length column", "Weight").arcs == {"ab": 1, "bc": 1} and not student.frame["warnings"]
    assert student.press("Undo").arcs == {"ab": 2, "bc": 3}


def test_the_menus_settle_columns_sheets_and_encodings():
    student = Student(road()).upload("arcs", "de,vers,longueur\nx,y,7")
    assert student.frame["alert"] and "ab" in student.arcs
    assert student.choose("From", "de").choose("To", "vers").choose("Length column", "longueur").arcs == {"xy": 7}
    assert "Plzeò" in student.upload("arcs", "Plzeň,Brno,1".encode("cp1250")).frame["warnings"][0]
    assert list(student.choose("Encoding", "cp1250").lab.network) == ["Plzeň", "Brno"]
    student.upload(
        "arcs", workbook(New=[["from", "to", "km"], ["a", "b", 2]], Old=[["from", "to", "km"], ["a", "c", 5]])
    )
    assert "sheet 'New'" in student.caption and student.choose("Sheet", "Old").arcs == {"ac": 5}
    assert student.upload("arcs", graphml(road())).arcs == {"ab": 2, "bc": 3, "cd": 4}


def test_an_upload_that_is_too_large_gets_a_message():
    assert "limit of 20 MB" in Student().upload("arcs", "a,b,1", size=10**9).caption


def test_a_column_of_the_nodes_can_be_made_the_demand():
    book = workbook(Roads=ARCS, Villages=VILLAGES)
    student = Student().upload("arcs", book).upload("nodes", book)
    assert showing(student, "Node", "Demand", "Cost") == ["Name", "none", "cost"]
    assert "No model uses 'Population'" in student.frame["warnings"][0]
    assert student.model("p-median").slide("Facilities p", 1).value == 12
    assert "Assumed: demand 1. No model uses Population." in student.note
    assert not student.build().choose("Demand", "Population").frame["warnings"]
    assert student.model().value == 20 and "Population" not in student.note
    assert student.build().choose("Demand", "none").model().value == 12


def test_the_menus_settle_the_column_of_labels_and_the_sheet_of_nodes():
    student = Student().upload("arcs", ROAD).upload("nodes", ",people\na,7\nb,8")
    assert student.frame["alert"]
    student.choose("Node", "column 1").choose("Demand", "people")
    assert student.state.G.nodes["b"]["demand"] == 8
    student.upload("nodes", workbook(Now=[["node", "cost"], ["a", 1]], Later=[["node", "cost"], ["a", 2]]))
    assert student.choose("Sheet", "Later").state.G.nodes["a"] == {"people": 7, "demand": 7, "cost": 2}


def test_a_column_of_words_cannot_be_the_demand():
    student = Student().upload("arcs", ROAD).upload("nodes", "node,kind\na,farm").choose("Demand", "kind")
    assert "line 2, column 2 (kind): 'farm' is not a number" in student.caption
    assert student.state.G.nodes["a"] == {"kind": "farm"}


def test_graphml_has_a_menu_for_its_lengths():
    student = Student().upload("arcs", graphml(nx.Graph([("a", "b", {"summer": 2, "winter": 5})])))
    assert student.frame["alert"] and student.choose("Length column", "winter").arcs == {"ab": 5}


@pytest.mark.parametrize(
    ("what", "content"),
    [
        ("arcs", "a,b,2"),
        ("arcs", "de,vers,longueur\nx,y,7"),
        ("arcs", "from,to,summer,winter\na,b,2,5"),
        ("arcs", "from,to,km,miles\na,b,8,5"),
        ("arcs", "u,v,key,length\na,b,0,8\na,b,1,5"),
        ("arcs", "from,to\nPlzeň,Brno".encode("cp1250")),
        ("arcs", "from,to\nMüller,Brno".encode("cp850")),
        ("arcs", workbook(New=ARCS, Old=ARCS)),
        ("arcs", graphml(nx.DiGraph([("a", "b", {"km": 2, "lanes": 1})]))),
        ("nodes", workbook(New=VILLAGES, Old=VILLAGES)),
        ("nodes", "osmid,y,x\na,1,2"),
        ("nodes", "id,name\na,Ash"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_messages_point_to_the_menus_and_name_no_argument(what, content):
    student = Student(road()).upload(what, content)
    said = " ".join([student.caption, *student.frame["warnings"]])
    assert "the menus" in said
    assert [words for words in ("=", "pass ", "put it first", "as_network") if words in said] == []
