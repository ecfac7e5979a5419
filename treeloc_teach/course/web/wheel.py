"""This installation as a wheel, so that a reader of the site can run the notebooks. It needs no build tool."""

import base64
import hashlib
import io
import zipfile
from collections.abc import Mapping
from importlib.metadata import distribution
from pathlib import Path

import treeloc_teach_saving

from ..contents import PACKAGE

PROJECT = "treeloc_teach"
WHEEL = "Wheel-Version: 1.0\nGenerator: treeloc-teach\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
SHARED_DATA = {  # as in pyproject.toml
    "course/jupyter_server_config.json": "etc/jupyter/jupyter_server_config.d/treeloc_teach.json",
    "course/extension": "share/jupyter/labextensions/treeloc-teach",
}


def wheel_name() -> str:
    return f"{PROJECT}-{distribution(PROJECT).version}-py3-none-any.whl"


def wheel(course: Mapping[str, bytes]) -> bytes:
    installed = distribution(PROJECT)
    stem = f"{PROJECT}-{installed.version}"
    files = {"treeloc_teach_saving.py": Path(treeloc_teach_saving.__file__).read_bytes()}
    for path in sorted(PACKAGE.rglob("*")):
        name = path.relative_to(PACKAGE).as_posix()
        is_cache = any(folder.startswith((".", "__pycache__")) for folder in name.split("/")[:-1])
        if path.is_file() and not is_cache and not name.startswith("notebooks/"):
            files[f"{PROJECT}/{name}"] = path.read_bytes()
            for source, target in SHARED_DATA.items():
                if name.startswith(source):
                    files[f"{stem}.data/data/{target}{name.removeprefix(source)}"] = path.read_bytes()
    files |= {f"{PROJECT}/notebooks/{name}": file for name, file in course.items() if not name.startswith("plain/")}
    for name in ("METADATA", "entry_points.txt"):
        files[f"{stem}.dist-info/{name}"] = (installed.read_text(name) or "").encode()
    files[f"{stem}.dist-info/WHEEL"] = WHEEL.encode()
    record = f"{stem}.dist-info/RECORD"
    lines = [f"{name},sha256={_digest(file)},{len(file)}\n" for name, file in files.items()]
    files[record] = "".join([*lines, f"{record},,\n"]).encode()
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as packed:
        for name, file in files.items():
            packed.writestr(zipfile.ZipInfo(name), file, zipfile.ZIP_DEFLATED)
    return archive.getvalue()


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
