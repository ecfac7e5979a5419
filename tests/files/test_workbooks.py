"""Workbooks: which sheet is read, and what a sheet holds that a person does not see."""

import io
import zipfile
from fractions import Fraction

import openpyxl
import pytest

from tests.files.test_real_data import lengths, read, workbook
from treeloc_teach import InputError, TooLargeError
from treeloc_teach.files import sources

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

ARCS = [["from", "to", "length"], [1, 2.0, 1.234], [2, 3, 950]]
NODES = [["node", "demand"], [1, 5], [3, "1,5"]]
DEMAND = {"1": 5, "3": Fraction(3, 2), "2": None}


def edited(content, edit):
    """The workbook after a change to its first sheet."""
    book, file = openpyxl.load_workbook(io.BytesIO(content)), io.BytesIO()
    edit(book.worksheets[0])
    book.save(file)
    return file.getvalue()


def with_xml(content, old, new):
    """For what only a spreadsheet program writes: the saved result of a formula."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as before, zipfile.ZipFile(file, "w") as after:
        for name in before.namelist():
            after.writestr(name, before.read(name).replace(old, new))
    return file.getvalue()


def test_the_documented_workbook_is_read_quietly():
    book = workbook(Notes=[["Surveyed in May"]], Villages=NODES, Roads=ARCS)
    G = read(book, io.BytesIO(book))
    assert sorted(lengths(G)) == [Fraction("1.234"), 950] and dict(G.nodes(data="demand")) == DEMAND


def test_arcs_with_an_id_are_not_taken_for_the_nodes():
    book = workbook(Roads=[["id", "from", "to", "length"], [1, 1, 2, 5], [2, 2, 3, 5]], Villages=NODES)
    assert dict(read(book, io.BytesIO(book), length="length").nodes(data="demand")) == DEMAND


def test_a_sheet_that_could_be_meant_gets_a_warning():
    book = workbook(Villages=NODES, Roads=ARCS, Old=[["from", "to"], ["a", "b"]])
    with pytest.warns(UserWarning, match="sheet 'Roads'.*not from 'Old'. To confirm that, pass sheet='Roads'"):
        assert len(read(book)) == 3
    assert list(read(book, sheet="Old")) == ["a", "b"]
    with pytest.raises(InputError, match="no table on a sheet 'New'"):
        read(book, sheet="New")


def test_a_hidden_sheet_comes_last_and_is_called_hidden():
    def hide(sheet):
        sheet.parent.active = 1
        sheet.sheet_state = "hidden"

    with pytest.warns(UserWarning, match=r"not from 'Old' \(hidden\)"):
        assert len(read(edited(workbook(Old=ARCS[:2], Roads=ARCS), hide))) == 3
    with pytest.warns(UserWarning, match="this hidden sheet"):
        assert len(read(edited(workbook(Roads=ARCS, Villages=NODES), hide))) == 3


def test_hidden_rows_are_read_with_a_warning():
    book = edited(workbook(Roads=ARCS), lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True))
    with pytest.warns(UserWarning, match=r"Hidden rows were read too \(3\)"):
        assert len(read(book)) == 3


def test_zeros_that_only_a_format_shows():
    book = edited(workbook(Roads=ARCS), lambda sheet: setattr(sheet["A2"], "number_format", "000"))
    with pytest.warns(UserWarning, match="Cell A2 shows 001, but was read as 1"):
        assert "1" in read(book)


def test_empty_rows_do_not_count_towards_the_limit(monkeypatch):
    book = edited(workbook(Roads=ARCS[:2]), lambda sheet: setattr(sheet["A1048576"], "number_format", "0.00"))
    assert lengths(read(book)) == [Fraction("1.234")]
    monkeypatch.setattr(sources, "MOST_LINES", 3)
    with pytest.raises(TooLargeError):
        read(workbook(Roads=ARCS * 2))


@pytest.mark.parametrize("cell", ["#N/A", "#REF!", "=B2"])
def test_debris_is_no_label_and_no_number(cell):
    with pytest.raises(InputError, match=f"line 4, column 1 .from.: '{cell}' is an error value, or a formula"):
        read(workbook(Roads=[*ARCS, [cell, 3, 1]]))
    with pytest.raises(InputError, match=f"sheet 'Towns', line 2, column 2 .demand.: '{cell}' is not a number"):
        read("from,to\na,b", io.BytesIO(workbook(Towns=[["node", "demand"], ["a", cell]])))


def test_text_that_looks_like_a_formula_is_a_label():
    book = edited(workbook(Roads=[*ARCS, ["=B2", 3, 1]]), lambda sheet: setattr(sheet["A4"], "data_type", "s"))
    assert "=B2" in read(book)


def test_a_formula_gives_its_saved_result_and_an_empty_one_is_an_empty_cell():
    book = with_xml(workbook(Roads=[*ARCS, ["=D4"]]), b'<c r="A4">', b'<c r="A4" t="str">')
    assert list(read(book)) == ["1", "2", "3"]
    book = with_xml(workbook(Roads=[*ARCS, [3, 4, "=2*3"]]), b"2*3</f>", b"2*3</f><v>6</v>")
    assert lengths(read(book))[-1] == 6


def test_a_comment_is_what_it_is_in_csv():
    rows = [["# Roads"], ["from", "to", "length"], ["a", "b", 2], ["# a", "c", 5], ["#2", "b", 1]]
    with pytest.warns(UserWarning, match=r"skipped as comments \(4\)"):
        G = read(workbook(Roads=rows))
    assert list(G) == list(read("\n".join(",".join(map(str, row)) for row in rows))) == ["a", "b", "#2"]


def test_a_merged_cell_is_named_as_a_cause():
    book = edited(workbook(Roads=ARCS), lambda sheet: sheet.merge_cells("A2:A3"))
    with pytest.raises(InputError, match=r"line 3, column 1.*merged cell") as caught:
        read(book)
    assert "\\t" not in str(caught.value)
