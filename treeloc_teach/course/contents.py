"""The course's own files: inside the package if it came from a wheel, and beside it in a checkout."""

from pathlib import Path

from ..basics.errors import InputError
from .launch import FIRST_NOTEBOOK

PACKAGE = Path(__file__).resolve().parents[1]


def course_folder() -> Path:
    for folder in (PACKAGE / "notebooks", PACKAGE.parent / "notebooks"):
        if (folder / FIRST_NOTEBOOK).is_file():
            return folder
    raise InputError("This installation has no notebooks. Install treeloc-teach again.")


def course_files() -> dict[str, bytes]:
    """Each file's content by its relative path, with forward slashes. Litter and a reader's files are left out."""
    folder = course_folder()
    names = sorted(path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    files = {
        name.as_posix(): (folder / name).read_bytes()
        for name in names
        if not any(part.startswith(".") or part == "__pycache__" for part in name.parts)
        and (len(name.parts) > 1 or name.match("[0-9][0-9]_*.ipynb"))
    }
    # The chapters link to these. In a checkout, notebooks/plain is a symbolic link to them.
    return files | {f"plain/{path.name}": path.read_bytes() for path in sorted(PACKAGE.glob("plain/*.py"))}
