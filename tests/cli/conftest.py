import importlib.resources
import os
import subprocess
import sys

import pytest
from click.testing import CliRunner

from anchorhold.plugins.cli.main import main


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "120")
    return tmp_path


@pytest.fixture
def run(host):
    """The command in this process."""

    def run(*arguments, host=host, **options):
        return CliRunner(**options).invoke(main, list(map(str, arguments)), obj=host, catch_exceptions=False)

    return run


@pytest.fixture
def process():
    """The command as a process, for what only real streams show."""

    def process(*arguments, python=(), env=None, **streams):
        command = [sys.executable, *python, "-m", "anchorhold", *map(str, arguments)]
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams}
        return subprocess.run(command, env={**os.environ, **(env or {})}, timeout=120, check=False, **streams)

    return process


@pytest.fixture
def design(folder):
    """Writes an example of `init`, with some text replaced and the lines of some keys left out."""

    def design(name="post.toml", changes=None, *, without=(), example="base-plate"):
        text = (importlib.resources.files("anchorhold.plugins.cli") / f"examples/{example}.toml").read_text("utf-8")
        for old, new in (changes or {}).items():
            assert old in text
            text = text.replace(old, new)
        lines = [line for line in text.splitlines(keepends=True) if line.split(" =")[0] not in without]
        (folder / name).write_text("".join(lines), "utf-8")
        return name

    return design


@pytest.fixture
def failing(design):
    return design("failing.toml", {"N = 3500": "N = 15000"})


@pytest.fixture
def words():
    """Text without its wrapping."""
    return lambda text: " ".join(text.split())
