"""Working the lab for a reader's own network from Python. ROAD is the path a–b: 2, b–c: 3, c–d: 4."""

import base64
import csv
from pathlib import Path

from tests.widgets.driver import Driver
from treeloc_teach import labs
from treeloc_teach.labs.own.pages import MODEL, NETWORK, SAVE

ROAD = "from;to;length\na;b;2\nb;c;3\nc;d;4"
NODES = "node,Radius,cost\na,3,1\nb,3,5\nc,3,5\nd,3,7"


class Student(Driver):
    def __init__(self, G=None, **keywords):
        super().__init__(labs.own_network(G, **keywords))

    note = property(lambda self: self.frame["prompt"])
    arcs = property(lambda self: {"".join(sorted(arc[:2])): arc[2] for arc in self.lab.network.edges(data="weight")})

    def write(self, label, text):
        return self if text is None else self.send(control=label, value=text)

    def build(self):
        return self.choose("Page", NETWORK)

    def editing(self, selected=None):
        if not self.build().frame["editing"]:
            self.send(command="Edit map")
        return self.choose("Selected", selected) if selected else self

    def add(self, name, length, beside=None):
        self.editing(beside).press("Add village").write("Name", name)
        return self.type(f"length-arc-{self.arc_at(name)}", length)

    def arc_at(self, name):
        return next(k for k, arc in enumerate(self.state.network.arcs) if name in arc[:2])

    def upload(self, what, content, size=None):
        content = content.encode() if isinstance(content, str) else content
        for start in (0, len(content) // 2):
            piece = base64.b64encode(content[start : len(content) // 2 if not start else None]).decode()
            file = {"name": f"{what}.csv", "size": size or len(content), "start": start, "piece": piece}
            (self if start else self.build()).send(control=f"Upload {what}", value=file)
        return self

    def model(self, title=None, cycles=None):
        self.choose("Page", MODEL)
        for label, text in {"Model": title, "Cycles": cycles}.items():
            if text and label in self.controls:
                self.choose(label, text)
        return self

    def save(self, *buttons, name=None):
        (self if self.lab.page == SAVE else self.choose("Page", SAVE)).write("File name", name)
        for label in buttons:
            assert label in self.controls
            self.press(label)
        return self

    def plan_rows(self):
        self.save("Plan (CSV)")
        path = Path("my_network_plan.csv")
        rows = list(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))
        path.unlink()
        return [",".join(row) for row in rows[1:]]
