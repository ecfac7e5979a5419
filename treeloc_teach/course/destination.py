"""Writing into a folder without ever overwriting someone's work."""

import hashlib
import json
import os
from collections.abc import Mapping
from enum import Enum, auto
from pathlib import Path

from ..basics.errors import InputError
from ..basics.wording import listing
from ..files.storing import save_files
from .contents import course_folder


class Status(Enum):
    MISSING = auto()
    CURRENT = auto()
    OUTDATED = auto()  # still as we wrote it, and there is another version
    EDITED = auto()  # changed by the user, starting from the current version
    CONFLICTING = auto()  # changed by the user, starting from another version or from none


class Destination:
    """A folder and the files meant for it. A manifest there holds the hash of each file as it was last written."""

    def __init__(self, folder: Path, files: Mapping[str, bytes], manifest_name: str) -> None:
        self.folder = Path(os.path.realpath(os.path.expanduser(folder)))  # Windows' shells leave "~" as it is
        if self.folder.is_relative_to(course_folder().resolve()):
            raise InputError(f"{self.folder} is part of the course's original. Name a folder outside it.")
        if self.folder.exists() and not self.folder.is_dir():
            raise InputError(f"{self.folder} is a file. Name a folder.")
        self._files = files
        self._manifest = self.folder / manifest_name
        self._hashes = _read_manifest(self._manifest)
        self._statuses = {name: self._status(name) for name in files}

    def found(self, *statuses: Status) -> list[str]:
        """The files that had one of these statuses before anything was written."""
        return [name for name, status in self._statuses.items() if status in statuses]

    def write(self) -> None:
        """Add what is missing and replace what is outdated."""
        for name in self.found(Status.MISSING, Status.OUTDATED):
            _write_whole(self.folder / name, self._files[name])
        ours = self.found(Status.MISSING, Status.OUTDATED, Status.CURRENT)
        hashes = self._hashes | {name: _hash(self._files[name]) for name in ours}
        if hashes != self._hashes:
            _write_whole(self._manifest, json.dumps(hashes, indent=1).encode())

    def write_all(self) -> None:
        """Write every file, or none if one of the user's is in the way."""
        if in_the_way := self.found(Status.EDITED, Status.CONFLICTING):
            raise InputError(
                f"Nothing was written, since it would overwrite your {listing(in_the_way)} in {self.folder}. "
                "Move what is in the way, or name another folder."
            )
        self.write()

    def _status(self, name: str) -> Status:
        path = self.folder / name
        if not os.path.lexists(path):
            return Status.MISSING
        if path.is_symlink() or not path.is_file():
            return Status.CONFLICTING
        present = _hash(path.read_bytes())
        wanted = _hash(self._files[name])
        written = self._hashes.get(name)
        if present == wanted:
            return Status.CURRENT
        if present == written:
            return Status.OUTDATED
        return Status.EDITED if written == wanted else Status.CONFLICTING


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _read_manifest(path: Path) -> dict[str, str]:
    """A lost or damaged manifest proves nothing, so every file that differs then counts as the user's."""
    try:
        hashes = json.loads(path.read_bytes())
    except (FileNotFoundError, ValueError):
        return {}
    return hashes if isinstance(hashes, dict) else {}


def _write_whole(path: Path, content: bytes) -> None:
    """All or nothing, since half a file would pass for the user's edit and be kept for ever."""
    path.parent.mkdir(parents=True, exist_ok=True)
    save_files({path: content}, overwrite=True)
