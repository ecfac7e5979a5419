"""The course's own files: inside the package if it came from a wheel, and beside it in a checkout."""

from collections.abc import Iterable
from pathlib import Path

from ..basics.errors import InputError
from .launch import FIRST_NOTEBOOK

PACKAGE = Path(__file__).resolve().parents[1]
TALKS = "talks/"
NUMBERED = "[0-9][0-9]_*.ipynb"
PICTURES = (".gif", ".jpeg", ".jpg", ".png", ".svg")


def course_folder() -> Path:
    for folder in (PACKAGE / "notebooks", PACKAGE.parent / "notebooks"):
        if (folder / FIRST_NOTEBOOK).is_file():
            return folder
    raise InputError("This installation has no notebooks. Install treeloc-teach again.")


def course_files(copy: Path | None = None) -> dict[str, bytes]:
    """Each file's content by its relative path, with forward slashes. Litter and a reader's files are left out.

    From someone's `copy` of the course come its lessons, its talks and their pictures, and nothing else that they
    keep there.
    """
    folder = course_folder()
    names = [name for name in _names_in(folder) if _is_lesson_or_talk(name) or _is_data(name)]
    if copy is None:
        files = _read(folder, names)
    else:
        files = _read(folder, filter(_is_data, names)) | _files_of(copy.expanduser())
    # The chapters link to these. In a checkout, notebooks/plain is a symbolic link to them.
    return files | {f"plain/{path.name}": path.read_bytes() for path in sorted(PACKAGE.glob("plain/*.py"))}


def _files_of(copy: Path) -> dict[str, bytes]:
    if not any(copy.glob(NUMBERED)):
        raise InputError(f"{copy} holds no lessons. Name a folder that 'treeloc-teach start' has made.")
    return _read(copy, filter(_is_lesson_or_talk, _names_in(copy)))


def _names_in(folder: Path) -> list[Path]:
    names = sorted(path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return [name for name in names if not any(part.startswith(".") or part == "__pycache__" for part in name.parts)]


def _is_lesson_or_talk(name: Path) -> bool:
    if name.parent == Path(TALKS):
        return name.match(NUMBERED) or name.suffix.lower() in PICTURES
    return name.parent == Path() and name.match(NUMBERED)


def _is_data(name: Path) -> bool:
    return name.parent not in (Path(), Path(TALKS))


def _read(folder: Path, names: Iterable[Path]) -> dict[str, bytes]:
    return {name.as_posix(): (folder / name).read_bytes() for name in names}
