"""Links from a theorem, a task or a word of the glossary to the place that explains it."""

import re
from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import quote

from bs4 import BeautifulSoup, Tag

NUMBERED = re.compile(r"\b(?:(?:Theorem|Lemma|Property|Corollary|Exercise|Example) \d+\.\d+|Task \d+[A-Z])\b")
NAMED_THEOREM = re.compile(r"The ([\w -]+ theorem) \(")
CHAPTER = re.compile(r"(?<=chapter )\d+|(?<=chapters )\d+|(?<=and )\d+")
SHORTEST_TERM = 7  # a shorter word, such as "top" or "share", is as often meant in its everyday sense
NEVER_LINKED = ["a", "code", "pre", "math", "svg", "figure", "script", "summary", "th", "h1", "h2", "h3", "h4"]


class Place(NamedTuple):
    page: str
    anchor: str
    meaning: str = ""  # of a word of the glossary

    def seen_from(self, page: str) -> str:
        path = "" if page == self.page else "../" * page.count("/") + quote(self.page)
        return f"{path}#{quote(self.anchor)}"


def cross_link(pages: Mapping[str, BeautifulSoup]) -> None:
    for page in pages.values():
        _make_ids_unique(page)
    statements = _statements(pages)
    terms = _glossary(pages)
    for name, page in pages.items():
        _aim_links(name, page, statements | terms)
        _link_mentions(name, page, statements, once=False)
        elsewhere = {term: at for term, at in terms.items() if at.page != name and len(term) >= SHORTEST_TERM}
        _link_mentions(name, page, elsewhere, once=True)


def _make_ids_unique(page: BeautifulSoup) -> None:
    seen: list[str] = []
    for heading in page.find_all(["h2", "h3", "h4"], id=True):
        name = str(heading["id"])
        if name in seen:
            heading["id"] = f"{name}-{seen.count(name) + 1}"
        seen.append(name)


def _statements(pages: Mapping[str, BeautifulSoup]) -> dict[str, Place]:
    """Where each numbered thing is stated: in a box, else under a heading, else where the course first names it."""
    places: dict[str, Place] = {}
    for selector in ("blockquote > p > strong:first-child", "h2, h3", "p, td"):
        for name, page in pages.items():
            for element in page.select(selector):
                labels = NUMBERED.findall(element.text)
                if selector == "p, td":
                    labels = [label for label in labels if not label.startswith(("Task", "Exercise", "Example"))]
                elif element.name != "strong":
                    labels = labels[:1] if NUMBERED.match(element.text) else []
                for label in labels + NAMED_THEOREM.findall(element.text):
                    if label.lower() not in places:
                        holder = element.find_parent("blockquote") or element
                        anchor = holder.attrs.setdefault("id", label.replace(" ", "-"))
                        places[label.lower()] = Place(name, str(anchor))
    return places


def _glossary(pages: Mapping[str, BeautifulSoup]) -> dict[str, Place]:
    """Sorts the glossary and links its chapters. Gives the place where each of its words is explained."""
    places = {}
    for name, page in pages.items():
        heading = page.find(id="Glossary")
        table = heading.find_next("table") if heading else None
        if not (table and table.tbody):
            continue
        table["class"] = "glossary"
        for row in sorted(table.tbody("tr"), key=lambda row: row("td")[0].text.lower()):
            table.tbody.append(row)
            words, *_, meaning, where = row("td")
            terms = words.text.lower().split(", ")
            row["id"] = "word-" + terms[0].replace(" ", "-")
            chapters = {number: _page_of(number, pages) for number in CHAPTER.findall(where.text)}
            explained = {number: _explanation(terms, at, pages[at]) for number, at in chapters.items() if at}
            _link_mentions(name, where, explained, once=False)
            first = next(iter(explained.values()), Place(name, str(row["id"])))
            for term in terms:
                place = _explanation([term, *terms], first.page, pages[first.page]) if explained else first
                places[term] = place._replace(meaning=f"{words.text}: {meaning.text}")
    return places


def _page_of(chapter: str, pages: Mapping[str, BeautifulSoup]) -> str | None:
    return next((name for name in pages if name.startswith(f"{int(chapter):02}_")), None)


def _explanation(terms: list[str], name: str, page: BeautifulSoup) -> Place:
    """The section in which a word is set in bold, or else in italics, or else first used."""
    for tag in ("strong", "em", "p"):
        for term in terms:
            for element in page.find_all(tag):
                heading = element.find_previous(["h1", "h2", "h3"])
                if heading and re.search(rf"\b{re.escape(term)}", element.text, re.I):
                    return Place(name, str(heading["id"]))
    return Place(name, "")


def _aim_links(name: str, page: BeautifulSoup, places: Mapping[str, Place]) -> None:
    """A link to a whole chapter whose words name something in it goes to that thing."""
    for link in page.select("a[href]"):
        place = places.get(link.text.lower())
        if place and link["href"] == place.seen_from(name).partition("#")[0]:
            link["href"] = place.seen_from(name)


def _link_mentions(name: str, within: Tag, places: Mapping[str, Place], once: bool) -> None:
    if not places:
        return
    choices = "|".join(map(re.escape, sorted(places, key=len, reverse=True)))
    mention = re.compile(rf"(?<![\w-])({choices})(?:s\b)?(?![\w-])(?!\.\d)", re.I)
    linked = set()
    for text in within.find_all(string=mention):
        if text.find_parent(NEVER_LINKED):
            continue
        if once and (text.find_parent("strong") or text.find_parent(class_="glossary")):
            continue  # a word is being explained right here
        anchors = {parent.get("id") for parent in text.parents}
        parts: list[str | Tag] = []
        start = 0
        for found in mention.finditer(text):
            place = places[found[1].lower()]
            if place in linked or (place.page == name and place.anchor in anchors):
                continue
            if once:
                linked.add(place)
            parts += [text[start : found.start()], _link(found[0], place, name)]
            start = found.end()
        text.replace_with(*parts, text[start:])


def _link(words: str, place: Place, page: str) -> Tag:
    link = Tag(name="a", attrs={"href": place.seen_from(page)})
    if place.meaning:
        link["class"] = "term"
        link["title"] = place.meaning
    link.string = words
    return link
