"""The Python that the live pages run: a pinned Pyodide, pinned wheels and this package, packed to start quickly."""

import hashlib
import io
import json
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath

from ...basics.errors import InputError
from ..contents import PACKAGE

HERE = PACKAGE / "course" / "web"
PYODIDE = "pyodide-314.0.8.tgz"
REVEAL = "reveal.js-6.0.2.tgz"
WHEEL_FLAGS = ["--no-deps", "--only-binary=:all:", "--python-version=3.14", "--platform=pyemscripten_2026_0_wasm32"]
SHA256 = {
    PYODIDE: "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb",
    REVEAL: "2f0c20bfb02447a198a1ebe8a8c097a5437d035caa38f2820bf4ba887a3eac91",
    # No final release of NumPy is built for this Pyodide.
    "numpy-2.6.0rc1-cp314-cp314-pyemscripten_2026_0_wasm32.whl": (
        "e716de8a724cf127b8a0accf200d13cc1f985021dfa99894085ea60c16755da8"
    ),
    "networkx-3.7-py3-none-any.whl": "e3fd2c13a7814cee3746340d8d7f8598a67f16a58bf47fb7f8793fab6efca1b0",
    "openpyxl-3.1.5-py2.py3-none-any.whl": "5282c12b107bffeef825f4617dc029afaf41d0ea60823bbb665ef3079dc79de2",
    "et_xmlfile-2.0.0-py3-none-any.whl": "7a91720bc756843502c3b7504c77b8fe44217c85c537d85037f0f536151b2caa",
}
UNUSED_FOLDERS = ("numpy/f2py/", "treeloc_teach/course/", "treeloc_teach/notebooks/")
IN_BROWSER = ("pictures.py", "running.py", "showing.py")  # of this folder
# Scripts end in .js, since some hosts serve .mjs as a type that browsers refuse to run.
SERVED_AS = {
    "pyodide.mjs": "pyodide.js",
    "pyodide.asm.mjs": "pyodide.asm.js",
    "pyodide.asm.wasm": "pyodide.asm.wasm",
    "pyodide-lock.json": "pyodide-lock.json",
    "python_stdlib.zip": "python_stdlib.zip",
    "packages.zip": "packages.zip",
    "later.zip": "later.zip",
    "later.json": "later.json",
}
AWAITED = ("pyodide.asm.wasm", "python_stdlib.zip", "packages.zip")  # nearly all that a first lab waits for
# Only the browser's own Python writes bytecode that it can read, so Node runs packing.py in it.
PACK = """
import { loadPyodide } from "./pyodide.mjs";
const pyodide = await loadPyodide();
pyodide.mountNodeFS("/build", process.cwd());
pyodide.runPython(pyodide.FS.readFile("/build/packing.py", { encoding: "utf8" }) + "main(Path('/build'))");
"""


def runtime_files() -> dict[str, bytes]:
    node = shutil.which("node")
    npm = shutil.which("npm")
    if not (node and npm):
        raise InputError("Nothing was written, since --live needs Node.js and npm. Install them, or leave out --live.")
    downloads = {name: _download(name, npm) for name in SHA256 if name != REVEAL}
    libraries = _libraries(node, npm)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        with tarfile.open(fileobj=io.BytesIO(downloads.pop(PYODIDE))) as pyodide:
            for member in pyodide:
                if (name := PurePosixPath(member.name).name) in SERVED_AS and (file := pyodide.extractfile(member)):
                    (folder / name).write_bytes(file.read())
        with zipfile.ZipFile(folder / "packages.zip", "w") as packages:
            for name, content in _package_files(downloads):
                packages.writestr(name, content)
        shutil.copy(HERE / "packing.py", folder)
        (folder / "pack.mjs").write_text(PACK, encoding="utf-8")
        _run([node, "pack.mjs"], folder, "Node.js could not run Pyodide", "It needs version 20 or later.")
        files = {served: (folder / name).read_bytes() for name, served in SERVED_AS.items()}
    files["sizes.json"] = json.dumps({name: len(files[name]) for name in AWAITED}).encode()
    libraries["licences.txt"] += _python_licences(downloads)
    return files | libraries


def _libraries(node: str, npm: str) -> dict[str, bytes]:
    """The editor, the search and the fonts, from the packages that npm/package-lock.json pins by their hashes."""
    recipe = sorted(path for path in (HERE / "npm").iterdir() if path.is_file())
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in recipe)).hexdigest()
    cached = cache_folder() / f"libraries-{digest[:16]}.zip"
    with suppress(OSError, zipfile.BadZipFile), zipfile.ZipFile(cached) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for path in recipe:
            shutil.copy(path, folder)
        install = [npm, "ci", "--ignore-scripts", "--no-audit", "--no-fund"]
        _run(install, folder, "the editor could not be fetched", "The first --live export needs a connection.")
        _run([node, "build.js"], folder, "the editor could not be bundled", "It needs Node.js 20 or later.")
        files = {path.name: path.read_bytes() for path in sorted((folder / "built").iterdir())}
    with zipfile.ZipFile(cached, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return files


def _python_licences(wheels: dict[str, bytes]) -> bytes:
    texts = [b"\n\n===== Pyodide =====\n\nMozilla Public License 2.0. Its source is at https://pyodide.org."]
    for wheel in wheels.values():
        with zipfile.ZipFile(io.BytesIO(wheel)) as files:
            names = [name for name in files.namelist() if re.search(r"\.dist-info/.*licen.*[^/]$", name, re.I)]
            texts += [f"\n\n===== {name} =====\n\n".encode() + files.read(name) for name in names]
    return b"".join(texts)


def reveal_archive() -> bytes:
    return _download(REVEAL, shutil.which("npm") or "npm")


def cache_folder() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "treeloc-teach"


def _download(name: str, npm: str) -> bytes:
    """From the cache if it is there and whole. npm and pip do the fetching, since they know the user's mirrors."""
    cached = cache_folder() / name
    if cached.is_file() and hashlib.sha256(content := cached.read_bytes()).hexdigest() == SHA256[name]:
        return content
    project, version, *_ = name.removesuffix(".tgz").split("-")
    pip = [sys.executable, "-m", "pip", "download", *WHEEL_FLAGS, f"{project}=={version}"]
    with tempfile.TemporaryDirectory() as scratch:
        command = [npm, "pack", f"{project}@{version}"] if name.endswith(".tgz") else pip
        _run(command, Path(scratch), f"{name} could not be fetched", "The first --live export needs a connection.")
        content = b"".join(path.read_bytes() for path in Path(scratch).glob(name))
    if hashlib.sha256(content).hexdigest() != SHA256[name]:
        raise InputError(
            f"Nothing was written, since the {name} that was fetched has the wrong hash. Check your mirror."
        )
    cached.parent.mkdir(parents=True, exist_ok=True)
    cached.write_bytes(content)
    return content


def _run(command: list[str], folder: Path, failure: str, advice: str) -> None:
    result = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    if result.returncode:
        lines = result.stderr.strip().splitlines() or ["no reason was given"]
        reason = next((line for line in lines if "error" in line.lower()), lines[-1])[:200]
        raise InputError(f"Nothing was written, since {failure} ({reason}). {advice}")


def _package_files(wheels: dict[str, bytes]) -> Iterator[tuple[str, bytes]]:
    for wheel in wheels.values():
        with zipfile.ZipFile(io.BytesIO(wheel)) as files:
            yield from ((name, files.read(name)) for name in files.namelist() if _is_needed(name))
    for path in sorted(path for path in PACKAGE.rglob("*") if path.is_file()):
        name = path.relative_to(PACKAGE.parent).as_posix()
        if _is_needed(name) or (path.parent == HERE and path.name in IN_BROWSER):
            yield name, path.read_bytes()
    for package in ("course", "course/web"):  # empty, since the commands import what a browser does not have
        yield f"treeloc_teach/{package}/__init__.py", b""


def _is_needed(name: str) -> bool:
    is_used = not name.startswith(UNUSED_FOLDERS) and "/tests/" not in name and ".dist-info/" not in name
    return is_used and name.endswith((".py", ".so", ".json", ".dat.gz"))
