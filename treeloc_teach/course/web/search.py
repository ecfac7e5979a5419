"""What the search looks through: every section of every page, every theorem, and every word of the glossary."""

from collections.abc import Iterator, Mapping
from urllib.parse import quote

from bs4 import BeautifulSoup, Tag

UNREAD = {"svg", "script", "style"}
UNREAD_CLASSES = {"key", "tl-spoken", "status", "aside", "glossary", "setup"}
INLINE = {"a", "span", "em", "strong", "code", "cite"}


def search_entries(pages: Mapping[str, BeautifulSoup], titles: Mapping[str, str]) -> list[dict[str, str]]:
    entries: list[dict[str, str]] = []

    def add(name: str, anchor: object, heading: str, text: str) -> None:
        address = f"{quote(name)}#{quote(str(anchor))}"
        entries.append({"id": address, "page": titles[name], "heading": heading, "text": text})

    for name, page in pages.items():
        add(name, "text", titles[name], "")
        for element in page.find_all(recursive=False):
            if element.name in ("h2", "h3"):
                add(name, element["id"], element.text, "")
            elif element.name != "h1":
                entries[-1]["text"] += " " + "".join(_words(element))
        for statement in page.select("blockquote[id]"):
            heading = (statement.strong or statement).text
            add(name, statement["id"], heading, "".join(_words(statement)).replace(heading, "", 1))
        for row in page.select(".glossary tbody tr"):
            word, *_, meaning, _ = row("td")
            add(name, row["id"], f"{word.text} (glossary)", meaning.text)
    return [entry | {"text": " ".join(entry["text"].split())} for entry in entries]


def _words(element: Tag) -> Iterator[str]:
    """Of a fold, only what shows while it is shut, so that a search gives no answer away."""
    if element.name in UNREAD or UNREAD_CLASSES & set(element.get_attribute_list("class")):
        return
    for child in element.children:
        if not isinstance(child, Tag):
            yield str(child)
        elif child.name == "math":
            yield child.text
        elif element.name != "details" or child.name == "summary":
            yield from _words(child)
    if element.name not in INLINE:
        yield " "
