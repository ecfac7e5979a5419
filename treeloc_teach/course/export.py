"""Write the course as web pages, which need neither Python nor Jupyter."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from .contents import course_files
from .destination import Destination
from .present import add_from

MANIFEST = ".treeloc-export.json"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", metavar="FOLDER", type=Path, help="where the pages go")
    parser.add_argument("--live", action="store_true", help="let labs and tasks run in the reader's browser; needs npm")
    add_from(parser)


def run(options: Namespace) -> None:
    # Late, since nbconvert is slow to import, and the other subcommands do not need it.
    from .web.cells import DOWNLOADS
    from .web.offline import offline_files
    from .web.pages import INDEX, website
    from .web.runtime import runtime_files
    from .web.talk_pages import talk_pages
    from .web.wheel import wheel, wheel_name

    Destination(options.folder, {}, MANIFEST)  # refuses a wrong folder before anything is fetched
    course = course_files(options.copy)
    files = website(course, runtime_files() if options.live else None)
    files[DOWNLOADS + wheel_name()] = wheel(course)
    if options.live:
        files |= talk_pages(course, files)
        files |= offline_files(files)  # last, since it lists all the others
    destination = Destination(options.folder, files, MANIFEST)
    destination.write_all()
    if options.live:
        print(f"The site is ready. Put {destination.folder} on any static host.")
        print(f'To try it here, run: python -m http.server --bind 127.0.0.1 --directory "{destination.folder}"')
    else:
        print(f"The pages are ready. Open {destination.folder / INDEX}")
