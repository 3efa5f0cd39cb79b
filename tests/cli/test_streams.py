import json
import os
import re
import sys
from contextlib import suppress

import pytest

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX pipes and terminals")


@pytest.mark.parametrize("charset", ["ascii", "cp1252"])
def test_symbols_are_spelt_out_where_they_cannot_be_encoded(run, design, charset):
    done = run("check", design(changes={"Post base": "Poteau é 5½ 柱"}), "--explain", charset=charset)
    text = done.stdout_bytes.decode(charset)
    assert (done.exit_code, "phiN_sa" in text, "tau_cr" in text, "?" in text) == (0, True, True, False)
    assert ("Poteau e 5 1/2 \\u67f1" if charset == "ascii" else "Poteau é 5½ \\u67f1") in text
    assert json.loads(run("check", "post.toml", "--json", charset=charset).stdout)["title"].startswith("Poteau é 5½ 柱")


@pytest.mark.parametrize("columns", [30, 60, 80])
@pytest.mark.parametrize("command", [["check", "--explain"], ["compare"], ["select"]])
def test_output_fits_the_terminal_and_is_clean_in_a_pipe(run, design, monkeypatch, columns, command):
    monkeypatch.setenv("COLUMNS", str(columns))
    text = run(*command, design()).stdout
    assert max(map(len, text.splitlines())) <= columns
    assert not re.search(r"\x1b|…| $", text, re.M)


def test_users_text_stays_text(run, design):
    changes = {"Post base plate": r"[bold]x[/] :smile: \u001b[2J\nPASS", "1.2D + 1.6L": r"\u202e[red]"}
    done = run("check", design(changes=changes), "--explain")
    assert r"[bold]x[/] :smile: \x1b[2J\nPASS" in done.stdout
    assert r"\u202e[red]" in done.stdout
    assert not re.search("[\x1b\u202e]", done.stdout + run("check", "\x1b[2J.toml").stderr)


@posix
@pytest.mark.parametrize("options", [[], ["--json"]])
def test_a_closed_pipe_is_quiet_and_keeps_the_verdict(process, design, failing, options):
    reader, writer = os.pipe()
    os.close(reader)
    done = process("check", design(), failing, *options, stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (1, b"")


@posix
@pytest.mark.parametrize(("no_color", "coloured"), [("", True), ("1", False)])
def test_a_terminal_has_colour_unless_no_color_is_set(process, design, no_color, coloured):
    ours, theirs = os.openpty()
    process("check", design(example="european-bar"), stdout=theirs, env={"NO_COLOR": no_color, "TERM": "xterm"})
    os.close(theirs)
    shown = b""
    with suppress(OSError):
        while chunk := os.read(ours, 4096):
            shown += chunk
    os.close(ours)
    assert (b"PASS" in shown, b"\x1b[" in shown) == (True, coloured)


def test_check_imports_only_what_it_needs(process, design):
    done = process("check", design(), "--json", python=["-X", "importtime"])
    imported = set(re.findall(r"\| +([\w.]+)$", done.stderr.decode(), re.M))
    heavy = {"rich", "jinja2", "typst", "fastapi", "tomlkit", "xlsxwriter", "python_calamine", "anchorhold.core.search"}
    assert (done.returncode, "numpy" in imported, imported & heavy) == (0, True, set())
