"""The folder talks/ of the live site: a page for each talk, a list of them, and reveal.js."""

import hashlib
import io
import tarfile
import zipfile
from collections.abc import Iterable, Mapping
from html import escape
from pathlib import Path
from urllib.parse import quote

from bs4 import BeautifulSoup

from ...drawing.theme import css_colours
from ...files.storing import save_files
from ...widgets import front_end
from ..contents import PACKAGE, TALKS
from .front_page import COURSE_TITLE
from .pages import INDEX, runtime_version, website
from .runtime import cache_folder, reveal_archive, runtime_files
from .talk_slides import Slide, slides_of

HERE = Path(__file__).parent
RUNTIME = "runtime/"
REVEAL_FILES = {
    "package/dist/reveal.js": "reveal/reveal.js",
    "package/dist/reveal.css": "reveal/reveal.css",
    "package/dist/plugin/notes.js": "reveal/notes.js",
    "package/LICENSE": "reveal/LICENSE.txt",
}
KEYS = (
    "<b>Page Down</b> and <b>Page Up</b> give a whole talk. <b>S</b> opens the speaker's view, and <b>F</b> fills "
    "the screen. Print a talk to get its handout."
)


def talk_pages(files: Mapping[str, bytes], site: Mapping[str, bytes]) -> dict[str, bytes]:
    """What to add to a live `site`, whose runtime the talks share."""
    ours = {name.removeprefix(TALKS): content for name, content in files.items() if name.startswith(TALKS)}
    notebooks = [name for name in ours if name.endswith(".ipynb")]
    if not notebooks:
        return {}
    shared = _reveal() | {"talk.js": _script().encode(), "talk.css": _style().encode()}
    version = _digest(shared.values())
    runtime = runtime_version(site)
    pages = {name: content for name, content in ours.items() if name not in notebooks}
    titles = {}
    for notebook in notebooks:
        page = notebook.removesuffix(".ipynb") + ".html"
        slides = slides_of(TALKS + notebook, files)
        titles[page] = _title(slides) or notebook
        pages[page] = _talk(titles[page], slides, version, runtime).encode()
    pages[INDEX] = _index(titles, version).encode()
    return {TALKS + name: content for name, content in (shared | pages).items()}


def talks_alone(files: Mapping[str, bytes]) -> dict[str, bytes]:
    """The talks and their runtime, without the rest of the site."""
    runtime = {name: content for name, content in website({}, _kept_runtime()).items() if name.startswith(RUNTIME)}
    return runtime | talk_pages(files, runtime)


def _kept_runtime() -> dict[str, bytes]:
    """Compiling it is slow, and a room may be waiting. So it is kept until the package changes."""
    sources = sorted(path for path in PACKAGE.rglob("*") if path.suffix in (".py", ".json"))
    edition = _digest(path.read_bytes() for path in sources).encode()
    kept = cache_folder() / "talks-runtime.zip"
    if zipfile.is_zipfile(kept):
        with zipfile.ZipFile(kept) as archive:
            if archive.comment == edition:
                return {name: archive.read(name) for name in archive.namelist()}
    runtime = runtime_files()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.comment = edition
        for name, content in runtime.items():
            archive.writestr(name, content)
    save_files({kept: packed.getvalue()}, overwrite=True)
    return runtime


def _digest(contents: Iterable[bytes]) -> str:
    """The name of an edition, so that no cache mixes two."""
    return hashlib.sha256(b"".join(contents)).hexdigest()[:8]


def _reveal() -> dict[str, bytes]:
    files = {}
    with tarfile.open(fileobj=io.BytesIO(reveal_archive())) as archive:
        for member, name in REVEAL_FILES.items():
            if file := archive.extractfile(member):
                files[name] = file.read()
    return files


def _script() -> str:
    """In a function, so that its names do not meet those of live.js."""
    return f"(() => {{\n{front_end.joined(HERE / 'talk.js')}}})();\n"


def _style() -> str:
    own = (HERE / "talk.css").read_text(encoding="utf-8")
    return f":root {{{css_colours('light')}}}\n{front_end.style()}\n{own}"


def _title(slides: list[Slide]) -> str:
    return BeautifulSoup(slides[0].title, "html.parser").text if slides else ""


def _talk(title: str, slides: list[Slide], version: str, runtime: str) -> str:
    own = [f"{script}?{version}" for script in ("reveal/reveal.js", "reveal/notes.js", "talk.js")]
    scripts = [f"../{RUNTIME}live.js?{runtime}", *own]
    head = f'<link rel="stylesheet" href="reveal/reveal.css?{version}">\n'
    head += "".join(f'<script src="{script}"></script>\n' for script in scripts)
    sections = "\n".join(slide.html() for slide in slides)
    return _document(title, head, f'<main class="reveal"><div class="slides">\n{sections}\n</div></main>', version)


def _index(titles: Mapping[str, str], version: str) -> str:
    items = "".join(f'<li><a href="{quote(page)}">{escape(title)}</a></li>\n' for page, title in titles.items())
    body = f'<main class="talks"><h1>{COURSE_TITLE}: the talks</h1>\n<ul>\n{items}</ul>\n<p>{KEYS}</p></main>'
    return _document("The talks", "", body, version)


def _document(title: str, head: str, body: str, version: str) -> str:
    """The class print-pdf turns off reveal.js's own style for paper, which would undo each slide's layout."""
    return f"""<!DOCTYPE html>
<html lang="en" class="print-pdf">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(title)}</title>
<link rel="icon" href="data:,">
{head}<link rel="stylesheet" href="talk.css?{version}">
</head>
<body>
{body}
</body>
</html>
"""
