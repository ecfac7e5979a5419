from playwright.sync_api import expect

import treeloc_teach as tl
from tests.browser.jupyter import scratch_notebook, slider


def test_upload_edit_and_save(page, server, tmp_path):
    scratch_notebook(page, *server, "from treeloc_teach import labs\nlabs.own_network()")
    lab = page.locator(".tl-lab")
    caption = lab.locator(".tl-caption")

    def press(label):
        lab.get_by_role("button", name=label, exact=True).click()

    def upload(what, text):
        (tmp_path / f"{what}.csv").write_text(text, encoding="utf-16")
        with page.expect_file_chooser() as chooser:
            press(f"Upload {what}")
        chooser.value.set_files(tmp_path / f"{what}.csv")

    upload("arcs", "from;to;length\n<b>x</b>;a&b;2\na&b;$1_$;far")
    expect(caption).to_contain_text("arcs.csv, line 3")
    upload("arcs", "from;to;length\n<b>x</b>;a&b;2\na&b;$1_$;2,5")
    expect(caption).to_contain_text("A tree of 3 nodes")
    upload("nodes", "#" + " " * 11_000_000)
    expect(caption).to_contain_text("larger than the limit of 20 MB")
    upload("nodes", "node,cost\n" + ("# " + "x" * 99 + "\n") * 60_000 + "a&b,6")  # 12 MB, past Jupyter's own limit
    expect(caption).to_contain_text("with cost")
    upload("nodes", "node,Range,cost\n<b>x</b>,3,4\na&b,3,6\n$1_$,3,5")
    expect(lab).to_contain_text("No model uses 'Range'")
    lab.get_by_role("combobox", name="Radius").select_option("Range")
    expect(caption).to_contain_text("with Range, cost and radius")

    press("2 Model")
    expect(caption).to_contain_text("opens a&b, serves every client, and costs 6")
    assert lab.bounding_box()["height"] < 600
    lab.get_by_role("combobox", name="Edit").select_option("all nodes")
    expect(lab.locator(".tl-owner")).to_have_text("All:")
    slider(lab, "Radius").press("Home")
    expect(caption).to_contain_text("opens <b>x</b>, a&b and $1_$, serves every client, and costs 15")

    press("3 Save")
    lab.get_by_label("File name").fill(str(tmp_path / "mine"))
    press("Network (CSV)")
    expect(caption).to_contain_text("Saved mine_arcs.csv and mine_nodes.csv")
    G = tl.read_network(tmp_path / "mine_arcs.csv", tmp_path / "mine_nodes.csv")
    assert tl.cover(G, radius="radius", cost="cost").value == 15

    (tmp_path / "mine.pdf").write_text("my thesis")
    press("Figure (PDF)")
    expect(caption).to_contain_text("Nothing is saved yet")
    assert (tmp_path / "mine.pdf").read_text() == "my thesis"
    press("Replace")
    expect(caption).to_contain_text("Saved mine.pdf")
    assert (tmp_path / "mine.pdf").read_bytes().startswith(b"%PDF")
