"""Run inside Pyodide while a site is built. It compiles every module, which halves the time to start, and moves those
that no lab needs for its first picture into later.zip."""

import importlib
import importlib.util
import json
import marshal
import sys
import zipfile
from pathlib import Path


def main(folder: Path) -> None:
    standard = _read(folder / "python_stdlib.zip")
    packages = _read(folder / "packages.zip")
    loaded = _loaded_by_labs(folder / "packages.zip")
    # The standard library stays a zip, and a package cannot lie half in and half out of that.
    loaded_at_top = {module.partition(".")[0] for module in loaded}
    later = {name for name in standard if _module(name).partition(".")[0] not in loaded_at_top}
    later |= {name for name in packages if _module(name) not in loaded and not name.endswith(".json")}
    _write(folder / "python_stdlib.zip", {name: file for name, file in standard.items() if name not in later})
    _write(folder / "packages.zip", {name: file for name, file in packages.items() if name not in later})
    _write(folder / "later.zip", {name: file for name, file in (standard | packages).items() if name in later})
    lock = folder / "pyodide-lock.json"  # its list of packages is of those that the site does not have
    lock.write_text(json.dumps(json.loads(lock.read_text()) | {"packages": {}}))
    (folder / "later.json").write_text(json.dumps(sorted(set(map(_module, later)))))


def _loaded_by_labs(packages: Path) -> set[str]:
    with zipfile.ZipFile(packages) as archive:
        archive.extractall("/unpacked")
    sys.path.append("/unpacked")
    tried = set()  # an import that fails here would still fetch later.zip in a page
    sys.addaudithook(lambda event, arguments: tried.add(arguments[0]) if event == "import" else None)
    importlib.import_module("shutil")  # with which Pyodide unpacks an archive
    bridge = importlib.import_module("treeloc_teach.labs.bridge")
    calls = [f"{name}()" for name in importlib.import_module("treeloc_teach.labs").__all__ if name != "practice"]
    for call in calls + [f"practice({chapter})" for chapter in range(1, 11)]:
        bridge.answer(json.dumps([call, f"from treeloc_teach import labs\nlabs.{call}", [], True]))
    return set(sys.modules) | tried


def _module(name: str) -> str:
    return name.partition(".")[0].removesuffix("/__init__").replace("/", ".")


def _read(path: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}


def _write(path: Path, files: dict[str, bytes]) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            if name.endswith(".py"):
                keeps_help = name.startswith("treeloc_teach/")
                code = compile(content, name, "exec", dont_inherit=True, optimize=0 if keeps_help else 2)
                content = importlib.util.MAGIC_NUMBER + bytes(12) + marshal.dumps(code)
                name += "c"
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, compresslevel=9)
