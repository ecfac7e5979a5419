"""What the lab for a reader's own network saves, and what it leaves alone."""

from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pytest

import treeloc_teach as tl
from tests.labs.student import NODES, ROAD, Student
from tests.support import road


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_saved_network_and_plan_are_what_is_on_screen():
    student = Student()
    student.upload("arcs", ROAD)
    student.upload("nodes", NODES)
    student.model().choose("Edit", "node d").slide("Penalty", 2)
    assert student.plan_rows() == ["facility,b,,", "client,a,b,2", "client,b,b,0", "client,c,b,3", "client,d,,"]
    student.save("Network (CSV)")
    G = tl.read_network("my_network_arcs.csv", "my_network_nodes.csv")
    assert tl.cover(G, radius="radius", cost="cost", penalty="penalty").value == student.value == 7


def test_the_saved_plan_is_the_file_of_write_plan():
    student = Student(road()).save("Plan (CSV)")
    tl.write_plan(student.solution, "direct.csv")
    assert Path("my_network_plan.csv").read_bytes() == Path("direct.csv").read_bytes()


def test_text_stays_text():
    names = ["<b>x</b>", "a&b", "$1_$", "=1+1"]
    student = Student(nx.cycle_graph(names))
    student.model(cycles="spanning tree")
    assert any(name in student.note for name in names)
    drawn = {text.text for text in ElementTree.fromstring(student.build().svg).iter("text")}
    assert drawn >= set(names) and student.plan_rows()[-1].startswith("client,'=1+1,")
    student.save("Network (CSV)", "Figure (SVG)", "Figure (PNG)", "Figure (PDF)", name="a&amp;b")
    assert "Saved a&amp;b.pdf" in student.caption
    assert list(tl.read_network("a&amp;b_arcs.csv", "a&amp;b_nodes.csv")) == names
    assert ElementTree.parse("a&amp;b.svg").getroot().tag.endswith("svg")
    assert Path("a&amp;b.png").read_bytes()[1:4] == b"PNG" and Path("a&amp;b.pdf").read_bytes()[1:4] == b"PDF"


def test_no_file_is_replaced_unasked(tmp_path):
    student, mine = Student(road()), tmp_path / "my_network_nodes.csv"
    mine.write_text("mine")
    student.save("Network (CSV)")
    assert "Replace the existing my_network_nodes.csv" in student.caption
    student.save("Cancel").send(control="Replace")  # a click that was already on its way
    assert list(tmp_path.iterdir()) == [mine] and mine.read_text() == "mine"
    student.save("Network (CSV)", "Replace", name="my_network")
    assert list(tl.read_network("my_network_arcs.csv", mine)) == list("abcd")


@pytest.mark.parametrize(
    ("name", "message"), [(" ", "Type a file name"), ("no/x", "no folder"), ("x" * 300, "Cannot save")]
)
def test_a_bad_file_name(name, message, tmp_path):
    student = Student(road())
    student.save("Plan (CSV)", name=name)
    assert message in student.caption and not list(tmp_path.iterdir())
