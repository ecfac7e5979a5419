"""Saving several files so that either all of them change or none does."""

import os
import shutil
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from uuid import uuid4

from ..errors import InputError


def save_files(contents: Mapping[Path, bytes], overwrite: bool) -> None:
    """Save every file, or raise an InputError and leave every file as it was."""
    targets = {path: Path(os.path.realpath(os.path.expanduser(path))) for path in contents}
    if len(set(targets.values())) < len(targets):
        raise InputError("Two of the paths lead to the same file. Give each file its own name.")
    for path, target in targets.items():
        _require_writable(path, target, overwrite)
    drafts = {path: _beside(target) for path, target in targets.items()}
    backups = {path: _beside(target) for path, target in targets.items() if os.path.exists(target)}
    try:
        with ExitStack() as undo:
            for path, draft in drafts.items():
                undo.callback(draft.unlink, missing_ok=True)
                _write_through(draft, contents[path])
            for path, target in targets.items():
                if path in backups:
                    shutil.copymode(target, drafts[path])
                    os.replace(target, backups[path])
                    undo.callback(os.replace, backups[path], target)
                os.replace(drafts[path], target)
                undo.callback(target.unlink)
            undo.pop_all()
    except OSError as error:
        raise InputError(
            f"Cannot save {path} ({error.strerror}). Close it in other programs, or choose another folder."
        ) from error
    for backup in backups.values():
        backup.unlink()


def _require_writable(path: Path, target: Path, overwrite: bool) -> None:
    if not os.path.isdir(target.parent):
        raise InputError(f"There is no folder {target.parent} to save {path.name} in. Create it first.")
    if not os.path.exists(target):
        return
    if not target.is_file():
        raise InputError(f"{path} is a folder or a device. Give the name of a file.")
    if not overwrite:
        raise InputError(f"{path} already exists. Choose another name, or pass overwrite=True.")
    if not os.access(target, os.W_OK):
        raise InputError(f"{path} is read-only. Choose another name.")


def _beside(target: Path) -> Path:
    """A rename is atomic only within one file system."""
    return target.with_name(f".{uuid4().hex}.tmp")


def _write_through(path: Path, content: bytes) -> None:
    with path.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
