"""Set up the course and run it. Needs only Python 3.11 or later.

python start.py [FLAGS]              open the course in JupyterLab; flags go to Jupyter
python start.py test [FLAGS]         run every test; flags go to pytest
python start.py refresh [NOTEBOOKS]  run the notebooks and save their outputs
"""

from __future__ import annotations

import hashlib
import os
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def fingerprint() -> str:
    """Changes with the dependencies and the files that installing copies, and when the folder moves."""
    course = ROOT / "treeloc_teach" / "course"
    files = [ROOT / "pyproject.toml", *course.glob("*.json"), *sorted(course.glob("extension/**/*.js*"))]
    return hashlib.sha256(b"".join(file.read_bytes() for file in files) + os.fsencode(ROOT)).hexdigest()


def set_up(for_tests: bool) -> None:
    """Install what is missing. The stamp is written last, so an interrupted install is done again from scratch."""
    stamp = VENV / "installed.txt"
    done = stamp.read_text().split() if stamp.exists() and PYTHON.exists() else []
    if fingerprint() in done and (not for_tests or "test" in done):
        return
    print("Installing the course into .venv. This takes a few minutes, once.", flush=True)
    stamp.unlink(missing_ok=True)
    if ROOT.as_uri() not in done:
        step(
            [sys.executable, "-m", "venv", "--clear", str(VENV)],
            "Could not make a virtual environment. On Debian or Ubuntu, install the package python3-venv.",
        )
    step(
        [
            str(PYTHON),
            "-m",
            "pip",
            "install",
            "--disable-pip-version-check",
            "-q",
            "-e",
            ".[test]" if for_tests else ".[talks]",
        ],
        "The install failed; see pip's message above. Check your connection, and run the same command again.",
    )
    stamp.write_text(f"{fingerprint()} {ROOT.as_uri()} {'test' if for_tests else ''}")


def step(command: list[str], advice: str) -> None:
    if subprocess.call(command, cwd=ROOT) != 0:
        sys.exit(advice)


def run(arguments: list[str]) -> int:
    """Hand over to the environment's Python, as if the environment had been activated."""
    path = os.pathsep.join([str(PYTHON.parent), os.environ.get("PATH", "")])
    environment = {**os.environ, "PATH": path, "VIRTUAL_ENV": str(VENV), "JUPYTER_PREFER_ENV_PATH": "1"}
    command = [str(PYTHON), "-m", *arguments]
    if os.name != "nt":
        os.execve(PYTHON, command, environment)
    # Windows cannot replace a process. Ctrl+C reaches the child too, which decides what to do about it.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command, env=environment)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file is what an older Python meets first
        sys.exit(f"The course needs Python 3.11 or later, and this is {sys.version.split()[0]}. See python.org.")
    command, rest = arguments[0] if arguments else "", arguments[1:]
    if command in ("-h", "--help"):
        print(__doc__)
        return 0
    if command not in ("", "test", "refresh") and not command.startswith("-"):
        sys.exit(f"There is no command {command!r}.\n\n{__doc__}")
    set_up(for_tests=command == "test")
    if command == "test":
        os.chdir(ROOT)
        return run(["pytest", "-n", "2", "--dist", "loadfile", *rest])
    if command == "refresh":
        notebooks = sorted([*ROOT.glob("notebooks/*.ipynb"), *ROOT.glob("notebooks/talks/*.ipynb")])
        return run(["treeloc_teach.course.refresh", *(rest or map(str, notebooks))])
    return run(["treeloc_teach.course.launch", str(ROOT / "notebooks"), *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit("Interrupted. Run the same command again to start over.")
