"""From a path, an open file or an upload to bytes, and from bytes to text."""

import codecs
import os
import re
import unicodedata
from pathlib import Path
from typing import IO, NamedTuple, TypeAlias

from ..basics.errors import InputError, TooLargeError, require_at_most
from .doubts import Doubt, UnclearError

MOST_BYTES = 20_000_000
MOST_LINES = 200_000
KEEP_LESS = "Keep only the part of the network, and the columns, that you need."
BYTE_ORDER_MARKS = {codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16", codecs.BOM_UTF8: "utf-8"}
OTHER_FORMATS = {
    r"\s*(<\?xml|<!doctype|<html|<table\b|\{\s*\"|\[\s*[{\[]|\{\\rtf|%PDF)": (
        "XML, JSON or a document, not CSV. Save the table in it as CSV"
    ),
    r"(#.*\n)*[^,;\n]+ \{('.*)?\}\s*(\n|$)": "a networkx edge list. Read it with tl.as_network(nx.read_edgelist(path))",
    r"\s*(graph \[|\*vertices|(strict )?(di)?graph\b.*\{)": (
        "GML, Pajek or DOT. Read it with networkx, and pass that to tl.as_network"
    ),
}
THROUGH_GEOPANDAS = (
    "Save its table of attributes as CSV, or bring it in through geopandas: lines = geopandas.read_file(path), and "
    "then tl.read_network(lines, source=..., target=..., length=...)"
)
BINARY_FORMATS = {
    rb"\xd0\xcf\x11\xe0": "an old or locked Excel workbook. Save it as .xlsx with no password, or as CSV",
    rb"\0\0\x27\x0a|\x03.[\x01-\x0c][\x01-\x1f].{8}\0\0": f"part of a shapefile. {THROUGH_GEOPANDAS}",
    rb"PK\x03\x04(?!.*xl/workbook).*\.shp": f"a zipped shapefile. {THROUGH_GEOPANDAS}",
    rb"SQLite format 3\0": f"a GeoPackage or another SQLite database. {THROUGH_GEOPANDAS}",
}


class Upload(NamedTuple):
    """A file that is held in memory, with the name that messages call it by."""

    name: str
    content: bytes


Source: TypeAlias = str | os.PathLike[str] | Upload | IO[str] | IO[bytes]


def load(source: Source, role: str) -> Upload:
    if isinstance(source, Upload):
        file = Upload(source.name, bytes(source.content))  # a widget hands over a memoryview
    elif isinstance(source, str | os.PathLike):
        file = _load_path(Path(os.path.expanduser(source)))
    elif not hasattr(source, "read"):
        raise InputError(
            f"`{role}` is a {type(source).__name__}. Pass the path of a file, an open file or a DataFrame."
        )
    else:
        name = str(getattr(source, "name", f"the {role} file"))
        try:
            content = source.read(MOST_BYTES + 1)
            file = Upload(name, content.encode("utf-8-sig") if isinstance(content, str) else content)
        except (OSError, ValueError) as error:
            raise InputError(f'Cannot read {name} ({error}). Pass its path, or open it with mode "rb".') from None
    for start, what in BINARY_FORMATS.items():
        if re.match(start, file.content, re.DOTALL):
            raise InputError(f"{file.name} is {what}.")
    require_small(file.name, len(file.content))
    return file


def require_small(name: str, size: int, lines: int = 0) -> None:
    if size > MOST_BYTES:
        raise TooLargeError(f"{name} is larger than the limit of {MOST_BYTES // 10**6} MB. {KEEP_LESS}")
    require_at_most(lines, MOST_LINES, f"lines in {name}", KEEP_LESS)


def _load_path(path: Path) -> Upload:
    if os.path.isdir(path):
        raise InputError(f"{path} is a folder. Name the file inside it.")
    try:
        with path.open("rb") as file:
            return Upload(str(path), file.read(MOST_BYTES + 1))
    except FileNotFoundError:
        raise InputError(f"There is no file {path.name!r} in {path.absolute().parent}. Check the path.") from None
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot read {path} ({error}). Check the path, and close the file elsewhere.") from None


def text_of(file: Upload, encoding: str | None) -> tuple[str, list[Doubt]]:
    name, content = file
    marked = next((known for mark, known in BYTE_ORDER_MARKS.items() if content.startswith(mark)), None)
    stated = marked or encoding
    used = stated or _guessed_encoding(content)
    try:
        text = content.decode(used).lstrip("\ufeff").removesuffix("\x1a")  # DOS ends a file with Ctrl-Z
    except (LookupError, TypeError):
        raise InputError(f'There is no encoding {encoding!r}. Give a name such as "cp1250" or "utf-8".') from None
    except UnicodeError as error:
        line = content[: getattr(error, "start", 0)].count(b"\n") + 1
        raise UnclearError(
            f"{name}, line {line}: this is not {used}.", "Pass the file's own encoding as encoding=."
        ) from None
    if "\0" in text:
        line = text.partition("\0")[0].count("\n") + 1
        raise UnclearError(
            f'{name}, line {line}: this is not text. Save the table as "CSV UTF-8".', "Or pass encoding=."
        )
    require_small(name, 0, sum(1 for _ in re.finditer(r'[^\s,;|"][^\r\n]*', text)))  # the lines that are not empty
    for start, what in OTHER_FORMATS.items():
        if re.match(start, text[:5000], re.IGNORECASE):
            raise InputError(f"{name} is {what}.")
    doubts = []
    is_guess = not stated and used != "utf-8"
    if is_guess and (doubtful := re.search(r"[^\s,;|\"]{0,30}[^\x00-\x7f][^\r\n\t,;|\"]{0,30}", text)):
        doubts.append(
            Doubt(
                f"The file does not say its encoding. It was read as {used}, which gives {doubtful[0]!r}.",
                'If that is garbled, pass the right one, such as encoding="cp1250", or save the file as "CSV UTF-8".',
            )
        )
    return unicodedata.normalize("NFC", text), doubts  # ü is one character or two, depending on who saved it


def _guessed_encoding(content: bytes) -> str:
    # In UTF-16 the digits and delimiters put a zero in every other byte.
    even = content[0:400:2].count(0)
    odd = content[1:400:2].count(0)
    if abs(even - odd) > len(content[:400]) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8" if is_utf8(content) else "cp1252"


def is_workbook(file: Upload) -> bool:
    return file.content.startswith(b"PK\x03\x04")


def is_utf8(content: bytes) -> bool:
    return content.decode("utf-8", "replace").encode() == content
