"""The site: a front page, a page for each notebook and each file of `plain/`, and the links between them."""

import hashlib
import json
from collections.abc import Mapping
from urllib.parse import quote

from bs4 import BeautifulSoup

from ...basics.errors import InputError
from ...widgets import front_end
from ..contents import TALKS
from .cells import DOWNLOADS, Chapter, chapter, download_link, in_script
from .front_page import COURSE_TITLE, front_page
from .layout import HERE, document, finish, header, turn
from .layout import INDEX as INDEX
from .references import cross_link
from .search import search_entries
from .sources import source_page, source_page_name

SCRIPTS = ("live.js", "site.js", "worker.js")


def website(files: Mapping[str, bytes], runtime: Mapping[str, bytes] | None = None) -> dict[str, bytes]:
    """With a `runtime`, the site is live. The files come along as they are, since pages link to them."""
    live = {} if runtime is None else _live_files(runtime)
    version = runtime_version(live) if live else None
    chapters = _chapters(files, bool(live))
    texts = {name: BeautifulSoup(page.body, "html.parser") for name, page in chapters.items()}
    titles = {name: page.title for name, page in chapters.items()}
    downloads = {name: _download(download_link(name.removesuffix(".html") + ".ipynb"), "Notebook") for name in chapters}
    cross_link(texts)

    sources = [name for name in files if name.startswith("plain/") and name.endswith(".py")]
    for source in sources:
        name = source_page_name(source)
        texts[name] = BeautifulSoup(source_page(source, files[source].decode(), sources), "html.parser")
        titles[name] = source
        downloads[name] = _download(f"../{quote(source)}", "Download this file")
    if live:
        live["search.json"] = json.dumps(search_entries(texts, titles), ensure_ascii=False).encode()

    has_talks = bool(live) and any(name.startswith(TALKS) for name in files)
    front = front_page(chapters, _extras(texts, has_talks), bool(live))
    pages = {INDEX: document(INDEX, COURSE_TITLE, front, "<header></header>" if live else "", version)}
    order = [(name, titles[name]) for name in chapters]
    for name, text in texts.items():
        top = header(name, titles[name], text, downloads[name])
        finish(text)
        body = str(text)
        if name in chapters:
            body += turn(name, order)
        if name in chapters and live:
            body += f"<script>startCells({in_script([code._asdict() for code in chapters[name].code])})</script>"
        pages[name] = document(name, titles[name], body, top, version)
    own = {name: content for name, content in files.items() if not name.startswith(TALKS)}  # talks have their own pages
    copies = {DOWNLOADS + name if name.endswith(".ipynb") else name: content for name, content in own.items()}
    return copies | live | {name: page.encode() for name, page in pages.items()}


def runtime_version(files: Mapping[str, bytes]) -> str:
    """It changes with the package, so that no cache mixes two editions, and no shared link changes its meaning."""
    runtime = [content for name, content in files.items() if name.startswith("runtime/")]
    return hashlib.sha256(b"".join(runtime)).hexdigest()[:8]


def _live_files(runtime: Mapping[str, bytes]) -> dict[str, bytes]:
    scripts = {name: front_end.joined(HERE / name).encode() for name in SCRIPTS}
    return {f"runtime/{name}": file for name, file in {**runtime, **scripts}.items()}


def _chapters(files: Mapping[str, bytes], is_live: bool) -> dict[str, Chapter]:
    chapters = {}
    for name, content in files.items():
        if name.endswith(".ipynb") and not name.startswith(TALKS):
            try:
                chapters[name.removesuffix(".ipynb") + ".html"] = chapter(name, content, is_live)
            except ValueError as error:
                raise InputError(f"{name}: {error}") from None
    return chapters


def _download(address: str, words: str) -> str:
    return f'<a href="{address}" download>{words}</a>'


def _extras(texts: Mapping[str, BeautifulSoup], has_talks: bool) -> dict[str, str]:
    extras = {f"{quote(name)}#Glossary": "Glossary" for name, text in texts.items() if text.find(id="Glossary")}
    if "plain/index.html" in texts:
        extras["plain/index.html"] = "The algorithms in plain Python"
    if has_talks:
        extras[TALKS + INDEX] = "Talks"
    return extras
