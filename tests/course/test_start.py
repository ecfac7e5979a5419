import pytest

import start
from treeloc_teach.course.launch import can_open_browser, jupyter_flags


@pytest.fixture
def commands(tmp_path, monkeypatch):
    """Records what `start.py` would run, in place of minutes of installing."""
    ran = []

    def call(command, **_):
        ran.append(command[2])
        start.PYTHON.parent.mkdir(parents=True, exist_ok=True)
        start.PYTHON.touch()
        return 0

    (tmp_path / "pyproject.toml").write_text("first")
    for name, path in {"ROOT": "", "VENV": ".venv", "PYTHON": ".venv/bin/python"}.items():
        monkeypatch.setattr(start, name, tmp_path / path)
    monkeypatch.setattr(start.subprocess, "call", call)
    return ran


def test_only_what_is_missing_is_installed(commands):
    for for_tests in (False, False, True, True, False):
        start.set_up(for_tests)
    assert commands == ["venv", "pip", "pip"]
    (start.ROOT / "pyproject.toml").write_text("second")
    start.set_up(False)
    assert commands[3:] == ["pip"]


def test_the_talks_are_installed_too(commands, monkeypatch):
    installs = []
    monkeypatch.setattr(start, "step", lambda command, _: installs.append(command[-1]))
    start.VENV.mkdir()
    start.set_up(False)
    assert installs[-1] == ".[talks]"


def test_an_interrupted_install_is_redone(commands, monkeypatch):
    succeed = start.subprocess.call
    with monkeypatch.context() as broken, pytest.raises(SystemExit, match="run the same command again"):
        broken.setattr(start.subprocess, "call", lambda command, **_: succeed(command) or command[2] == "pip")
        start.set_up(False)
    start.set_up(False)
    assert commands == ["venv", "pip", "venv", "pip"]


def test_a_misspelt_command_installs_nothing(commands):
    with pytest.raises(SystemExit, match="no command 'tset'"):
        start.main(["tset"])
    assert commands == []


def test_flags_pass_through_and_security_is_left_alone(tmp_path):
    flags = jupyter_flags(tmp_path, ["--port=9000", "--allow-root"])
    assert flags[-2:] == ["--port=9000", "--allow-root"]
    assert not any(word in flag for flag in flags[1:] for word in ("allow_root", "token", "App.ip"))


def test_no_browser_without_a_display():
    assert not can_open_browser({}, "linux")
    assert can_open_browser({"DISPLAY": ":0"}, "linux") and can_open_browser({}, "darwin")
