"""Make an nbgrader course of the five homework sheets, with the copies to hand out in release/."""

import secrets
from argparse import ArgumentParser, Namespace
from importlib.util import find_spec
from pathlib import Path

from ..basics.errors import InputError
from .destination import Destination

MANIFEST = ".treeloc-homework.json"
SETTINGS = b'c = get_config()\nc.CourseDirectory.course_id = "treeloc"\nc.Execute.timeout = 30  # seconds for a cell\n'
WARNING = (
    "Marking runs the students' code, which can read and change all that you can. Its time and memory are limited, "
    "but there is no sandbox. Use a spare account or a virtual machine."
)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", metavar="FOLDER", type=Path)
    parser.add_argument("--seed", metavar="N", type=int, help="of the cases that marking adds; by default a random one")


def require_nbgrader() -> None:
    if find_spec("nbgrader") is None:
        raise InputError("This command needs nbgrader. Install it with: pip install nbgrader")


def run(options: Namespace) -> None:
    require_nbgrader()
    from ..homework.running import CONFIG, Assignment
    from ..homework.setting import SHEETS, master

    seed = secrets.randbits(64) if options.seed is None else options.seed
    files = {f"source/{sheet}/{sheet}.ipynb": master(sheet, seed) for sheet in SHEETS} | {CONFIG: SETTINGS}
    # A sheet that is there may have been handed out, so it stays even if it is as we wrote it.
    folder = options.folder.expanduser()
    missing = {name: content for name, content in files.items() if not (folder / name).exists()}
    destination = Destination(folder, missing, MANIFEST)
    destination.write()
    print("Hand these out, and keep the rest of the folder to yourself:")
    for sheet in SHEETS:
        assignment = Assignment(destination.folder, sheet)
        if assignment.path("release").exists():
            print(assignment.path("release"), "(kept as it was)")
        else:
            assignment.release()
            print(assignment.path("release"), flush=True)
    print(f"Then: treeloc-teach mark {options.folder} sheet1 SUBMISSIONS", WARNING, sep="\n")
