"""Give a talk in the browser, with live labs and no kernel."""

import os
import shutil
import sys
import threading
import webbrowser
from argparse import ArgumentParser, Namespace
from collections.abc import Mapping
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path, PurePosixPath
from urllib.parse import quote, unquote, urlsplit

from ..basics.errors import InputError
from .contents import TALKS, course_files
from .launch import can_open_browser

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8790  # so that an open talk can be reloaded after the command is run again
# Not the system's own list, which on Windows may call a script plain text.
FILE_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".gif": "image/gif",
    ".html": "text/html; charset=utf-8",
    ".jpeg": "image/jpeg",
    ".jpg": "image/jpeg",
    ".js": "text/javascript; charset=utf-8",
    ".json": "application/json",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".wasm": "application/wasm",
    ".zip": "application/zip",
}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("chapter", metavar="CHAPTER", nargs="?", type=int, help="default: a list of the talks")
    add_from(parser)


def add_from(parser: ArgumentParser) -> None:
    parser.add_argument("--from", dest="copy", metavar="FOLDER", type=Path, help="your own edited copy of the course")


def run(options: Namespace) -> None:
    files = course_files(options.copy)
    page = first_page(files, options.chapter)
    if not (shutil.which("node") and shutil.which("npm")):
        raise InputError(
            "Presenting in a browser needs Node.js and npm. Install them, or present in JupyterLab: run "
            "'treeloc-teach start', open a notebook in its talks folder, run all its cells, and click Toggle Deck."
        )
    from .web.talk_pages import talks_alone  # nbconvert is slow to import, and the other subcommands do not need it

    print("Building the talks. The first time, this needs a connection and about a minute.", flush=True)
    with server_of(talks_alone(files)) as server:
        address = f"http://{LOOPBACK}:{server.server_port}/{quote(page)}"
        print(f"Open {address}")
        print("Page Down goes on, S opens the speaker's view, and F fills the screen. Ctrl+C here ends.", flush=True)
        if can_open_browser(os.environ, sys.platform):
            # In a thread, since some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        with suppress(KeyboardInterrupt):
            server.serve_forever()


def first_page(files: Mapping[str, bytes], chapter: int | None) -> str:
    talks = [PurePosixPath(name) for name in files if name.startswith(TALKS) and name.endswith(".ipynb")]
    if not talks:
        raise InputError("This copy of the course has no talks. Add them with 'treeloc-teach start FOLDER'.")
    if chapter is None:
        return TALKS
    wanted = [talk for talk in talks if int(talk.name[:2]) == chapter]
    if not wanted:
        chapters = ", ".join(dict.fromkeys(str(int(talk.name[:2])) for talk in talks))
        raise InputError(f"Chapter {chapter} has no talk. Choose one of {chapters}.")
    # The shortest name is the talk's own, and not that of a copy which JupyterLab's Duplicate has made.
    return str(min(wanted, key=lambda talk: len(talk.name)).with_suffix(".html"))


class Server(ThreadingHTTPServer):
    allow_reuse_address = sys.platform != "win32"  # there it would let two servers share one port


def server_of(site: Mapping[str, bytes]) -> Server:
    """It serves from memory, so no other file of this computer can be asked for."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            name = unquote(urlsplit(self.path).path).removeprefix("/")
            if name in ("", TALKS.rstrip("/")):
                self.send_response(HTTPStatus.FOUND)
                self.send_header("Location", f"/{TALKS}")
                self.end_headers()
                return
            if name == TALKS:
                name += "index.html"
            if name not in site:
                self.send_error(HTTPStatus.NOT_FOUND)
                return
            self.send_response(HTTPStatus.OK)
            self.send_header("Content-Type", FILE_TYPES.get(PurePosixPath(name).suffix.lower(), "text/plain"))
            self.send_header("Content-Length", str(len(site[name])))
            self.send_header("Cache-Control", "no-cache")
            self.end_headers()
            with suppress(ConnectionError):  # the reader has gone on to another page
                self.wfile.write(site[name])

        def log_message(self, *_: object) -> None:
            pass

    try:
        return Server((LOOPBACK, USUAL_PORT), Handler)
    except OSError:
        return Server((LOOPBACK, 0), Handler)
