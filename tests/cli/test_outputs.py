import json
from pathlib import Path

import pytest

from anchorhold import Host, Loads, Notice, Problem, Refusal
from anchorhold.kit import LoadReader, LoadTable, ReportFormat, hookimpl


def _unavailable(result, options):
    raise Refusal(Problem("missing-extra", "report", "Install the extra."))


class Formats:
    @hookimpl
    def anchorhold_report_formats(self):
        yield ReportFormat("text", (".txt",), "text/plain", lambda r, o: f"{r.status} on {o.paper}".encode())
        yield ReportFormat("absent", (".absent",), "text/plain", _unavailable)

    @hookimpl
    def anchorhold_load_readers(self):

        def read(path, options):
            return LoadTable(Loads(N=100, sustained=0), (Notice("odd-table", " ".join(options)),))

        yield LoadReader("fixed", (".fixed",), read)


@pytest.fixture(scope="module")
def host():
    return Host({"formats": Formats()})


def test_reports_go_by_suffix(run, failing):
    done = run("check", failing, "--report", "a.txt", "--report", "b.TXT", "--paper", "A4", "--json")
    assert (done.exit_code, json.loads(done.stdout)["status"]) == (1, "fail")
    assert Path("a.txt").read_text() == Path("b.TXT").read_text() == "fail on a4"


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["--report", "post.docx"], "unknown-format"),
        (["--table", "out.txt"], "unknown-format"),
        (["--report", "nowhere/post.txt"], "unwritable"),
        (["--loads", "loads.csv", "--table", "./loads.csv"], "conflict"),
        (["other.toml", "--report", "post.txt"], "conflict"),
        (["--paper", "a4"], "conflict"),
        (["--sheet", "Loads"], "conflict"),
    ],
)
def test_bad_options_are_refused_before_the_design_is_read(run, arguments, code):
    done = run("check", "absent.toml", *arguments, "--json")
    assert (done.exit_code, [error["code"] for error in json.loads(done.stdout)["errors"]]) == (2, [code])


@pytest.mark.parametrize("link", [Path.symlink_to, Path.hardlink_to])
def test_a_link_to_the_design_is_not_overwritten(run, design, link):
    before = Path(design()).read_bytes()
    link(Path("post.txt"), "post.toml")
    assert run("check", "post.toml", "--report", "post.txt").exit_code == 2
    assert Path("post.toml").read_bytes() == before


def test_a_report_that_cannot_be_made_is_a_refusal_and_spares_the_others(run, design):
    done = run("check", design(), "--report", "post.absent", "--report", "post.txt")
    assert (done.exit_code, "Install the extra." in done.stderr) == (2, True)
    assert sorted(path.name for path in Path().iterdir()) == ["post.toml", "post.txt"]


def test_an_old_report_of_a_refused_design_is_pointed_out(run):
    Path("post.txt").write_text("pass")
    assert "post.txt was not rewritten" in run("check", "absent.toml", "--report", "post.txt").stderr
    assert Path("post.txt").read_text() == "pass"


@pytest.mark.parametrize("command", ["check", "select", "compare"])
def test_a_tables_warnings_reach_the_output_and_the_policy(run, design, command):
    arguments = (command, design(), "--loads", "x.fixed", "--reactions", "z-up", "--sheet", "S", "--decimal", "comma")
    assert "us z-up S comma" in run(*arguments).stdout
    assert "us z-up S comma" in run(*arguments, "--json").stdout
    Path("anchorhold-policy.toml").write_text('refuse_warnings = ["odd-table"]')
    assert run(*arguments).exit_code == 2
