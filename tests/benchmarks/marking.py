"""Times the marking of an invented class, from the zip to the file of grades. Needs nbgrader, and Linux or macOS."""

import argparse
import csv
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.harness import print_header, print_row, versions
from tests.homework import pupils

WRONG = {
    "H1A": "def bad_bargains():\n    return [4, 9, 5, 3]",
    "H1B": "def rising_price():\n    return [[1, 0], [1, 1]], [3, 5], 0",
    "H1C": "def place_cameras(arcs, depth, cost):\n    return list(cost), [0] * len(arcs)",
}
MARKS = {"H1A": 4, "H1B": 4, "H1C": 7}


def timed(*arguments):
    """Seconds on the clock, and on the processors."""
    before = os.times()
    command = [sys.executable, "-m", "treeloc_teach", *map(str, arguments)]
    subprocess.run(command, check=True, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
    after = os.times()
    used = after.children_user + after.children_system - before.children_user - before.children_system
    return f"{after.elapsed - before.elapsed:.0f} s", f"{used:.0f} s"


def main(folder, students):
    course = folder / "course"
    timed("homework", course, "--seed", 0)
    draw = random.Random(0)
    files = {}
    deserved = {}
    for number in range(1, students + 1):
        wrong = {problem: source for problem, source in WRONG.items() if draw.random() < 0.3}
        notebook = pupils.answered(course / "release/sheet1/sheet1.ipynb", **wrong)
        files[pupils.canvas_name("student", number, "sheet1.ipynb")] = pupils.saved(notebook)
        deserved[f"canvas-{number}"] = sum(marks for problem, marks in MARKS.items() if problem not in wrong)
    (folder / "grades.csv").write_bytes(pupils.canvas_grades(range(1, students + 1)))
    command = "mark", course, "sheet1", pupils.zipped(folder / "all.zip", files), "--grades", folder / "grades.csv"
    print_header(f"{students} submissions", "On the clock", "Processor time")
    for run in ("The first run", "Again, with nothing changed"):
        print_row(run, *timed(*command))
        rows = csv.DictReader((course / "marks/sheet1/marks.csv").read_text("utf-8-sig").splitlines())
        if {row["id"]: float(row["total"] or "nan") for row in rows} != deserved:
            raise SystemExit("Some totals are not those that were deserved.")
    print(f"\n{versions('nbgrader')}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=120)
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch), parser.parse_args().students)
