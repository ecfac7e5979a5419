"""The labs' JavaScript and CSS, for the widget and for the web edition alike."""

import re
from pathlib import Path

from ..drawing.theme import css_variables

FOLDER = Path(__file__).with_name("browser")
IMPORT = re.compile(r'^import \{[^}]*\} from "(\.[^"]*)";\n', re.MULTILINE)


def joined(entry: Path) -> str:
    """A module and all that it imports, as one script, since a widget can load no other file.

    The modules then share their top-level names, so no two may use the same one.
    """
    sources: dict[Path, str] = {}

    def include(path: Path) -> None:
        if path not in sources:
            source = path.read_text(encoding="utf-8")
            for imported in IMPORT.findall(source):
                include((path.parent / imported).resolve())
            sources[path] = re.sub(r"(?m)^export ", "", IMPORT.sub("", source))

    include(entry.resolve())
    return "\n".join(sources.values())


def script() -> str:
    return joined(FOLDER / "lab.js") + "\nexport default { render };\n"


def style() -> str:
    return css_variables() + (FOLDER / "lab.css").read_text(encoding="utf-8")
