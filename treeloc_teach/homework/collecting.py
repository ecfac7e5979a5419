"""Finding whose files are whose, in a folder or in the zip of Canvas or Moodle. Nothing is ever extracted."""

import hashlib
import io
import re
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import IO, TypeAlias

from ..basics.errors import InputError, require_at_most

MOST_FILES = 10_000
MOST_MEGABYTES = 2_000
MOST_MEGABYTES_EACH = 20
MOODLE = re.compile(r"(?P<name>.*?)_(?P<number>\d{1,20})_assignsubmission_")
# The second number counts all of Canvas's files, so it is long. That tells it from a student's own "sheet_1_2_final".
CANVAS = re.compile(r"(?P<name>.*?)(?P<late>_LATE)?_(?P<number>\d{1,20})_(\d{3,}_.|text\.html|link\.html)")

Opener: TypeAlias = Callable[[], IO[bytes]]


@dataclass
class Student:
    id: str  # safe as the name of a folder
    name: str
    notes: list[str] = field(default_factory=list)  # for the lecturer
    files: dict[str, Opener] = field(default_factory=dict)
    return_folder: str = ""  # where Moodle looks for this student's feedback


@contextmanager
def collected(source: Path) -> Iterator[list[Student]]:
    """The students, whose files can be read until the block ends."""
    if source.is_dir():
        paths = [path for path in source.rglob("*") if path.is_file()]
        yield _students({path.relative_to(source).parts: partial(io.FileIO, path) for path in paths})
        return
    try:
        archive = zipfile.ZipFile(source)
    except zipfile.BadZipFile:
        raise InputError(f"{source} is not a folder or a whole zip. Download the submissions again.") from None
    with archive:
        members = [member for member in archive.infolist() if not member.is_dir()]
        megabytes = sum(member.file_size for member in members) // 10**6
        require_at_most(megabytes, MOST_MEGABYTES, "megabytes in the zip", "Unpack it, and give the folder.")
        yield _students({tuple(re.split(r"[/\\]", m.filename)): partial(archive.open, m) for m in members})


def content_of(opener: Opener) -> bytes:
    try:
        with opener() as file:
            content = file.read(MOST_MEGABYTES_EACH * 10**6 + 1)
    except Exception as error:  # each kind of compression has errors of its own
        raise InputError(f"cannot be read ({error})") from error
    if len(content) > MOST_MEGABYTES_EACH * 10**6:
        raise InputError(f"is larger than {MOST_MEGABYTES_EACH} MB")
    return content


def _students(files: dict[tuple[str, ...], Opener]) -> list[Student]:
    files = {parts: opener for parts, opener in files.items() if not _is_litter(parts)}
    require_at_most(len(files), MOST_FILES, "files among the submissions", "Give those of one sheet only.")
    if not files:
        raise InputError("There are no files among the submissions. Give the zip, or the folder that holds them.")
    is_wrapped = len({parts[0] for parts in files}) == 1 and len(files) > 1
    students: dict[str, Student] = {}
    for parts in sorted(files):
        owner = _platform_owner(parts) or _plain_owner(parts[1:] if is_wrapped else parts)
        students.setdefault(owner.id, owner).files["/".join(parts)] = files[parts]
    return list(students.values())


def _is_litter(parts: tuple[str, ...]) -> bool:
    return parts[-1].startswith("._") or bool({".ipynb_checkpoints", ".DS_Store", "__pycache__"} & set(parts))


def _platform_owner(parts: tuple[str, ...]) -> Student | None:
    for part in parts:
        if found := MOODLE.match(part):
            is_folder = re.fullmatch(r"file_?", part[found.end() :])
            folder = part if is_folder else f"{found[0]}file_"
            return Student(f"moodle-{found['number']}", found["name"], return_folder=folder)
    if found := CANVAS.match(parts[-1]):
        notes = ["Canvas says that it was late."] if found["late"] else []
        return Student(f"canvas-{found['number']}", found["name"], notes)
    return None


def _plain_owner(parts: tuple[str, ...]) -> Student:
    """A folder or a file is named after its student. The hash keeps apart names that read alike once made safe."""
    name = parts[0] if len(parts) > 1 else Path(parts[0]).stem
    safe = re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")[:40]
    if safe and safe == name:
        return Student(safe, name)
    digest = hashlib.sha256(name.encode(errors="backslashreplace")).hexdigest()[:6]
    return Student(f"{safe or 'student'}-{digest}", name)
