"""Write the course as web pages, for reading without Python or a connection."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..model.errors import InputError, listing
from .course import course_files
from .destination import Destination, Status

MANIFEST = ".treeloc-export.json"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", metavar="FOLDER", type=Path, help="where the pages go")


def run(options: Namespace) -> None:
    from .pages import INDEX, website  # nbconvert is slow to import, and the other subcommands do not need it

    destination = Destination(options.folder, website(course_files()), MANIFEST)
    if in_the_way := destination.found(Status.EDITED, Status.CONFLICTING):
        raise InputError(
            f"Nothing was written, since it would overwrite your {listing(in_the_way)} in {destination.folder}. "
            "Move what is in the way, or name another folder."
        )
    destination.write()
    print(f"The pages are ready. Open {destination.folder / INDEX}")
