"""The shape of a table in text: nothing is dropped or shifted without a word."""

from pathlib import Path

import pytest

from anchorhold.plugins.load_tables import limits
from tests.load_tables.tables import read, refused, rows, warnings

DOCS = Path(__file__).parents[2] / "docs"
CLEAN = "name,N,Vx\nDead é,1500.5,-2\nWind,3,4\n"
EXPECTED = [("Dead é", 1500.5, -2, 0, 0, 0, 0), ("Wind", 3, 4, 0, 0, 0, 0)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings(host, tmp_path, encoding):
    (tmp_path / "a.CSV").write_bytes(CLEAN.replace("\n", "\r\n").encode(encoding))
    assert rows(host.load_table(tmp_path / "a.CSV", "us")) == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace(",", "\t"), CLEAN.replace(",", "|"), CLEAN.replace(",", " , "), CLEAN.replace("\n", ",\n"),
        CLEAN.replace("\n", "\r"), "sep=;\n" + CLEAN.replace(",", ";").replace(".", ","),
        "\n,,\n" + CLEAN.replace("\n", "\n\n,,\n"),
        "name,N,Vx\nDead é,1500.5,-2,\nWind,3,4,\n",
        '"VX","Load Case","n"\n"-2","Dead\né","1,500.5"\n4,Wind,3',
        'name   N   Vx\n"Dead é"  1500.5  -2\n  Wind  3  4 \n',
    ],
)  # fmt: skip
def test_dialects_give_the_clean_answer(text):
    table = read(text)
    assert (rows(table), table.warnings) == (EXPECTED, ())


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Loads N Vx Vy Mx, job 12\n" + CLEAN, "row 1, 'Loads N Vx Vy Mx job 12'"),
        ("Seismic,N\n" + CLEAN, "row 1, 'Seismic N'"),
        (CLEAN + "End of table\n", "row 4, 'End of table'"),
        (CLEAN.replace("Wind", "name,N,Vx\nWind"), "repeat the header were left out: row 3"),
        (CLEAN.replace("Dead", "-,-,-\nDead"), "row 2"),
        ("N,Vx,name\n1500.5,-2,Dead é\n3,4,Wind\nPrinted on Monday", "row 4"),
        ("#,name,N,Vx\n7,Dead é,1500.5,-2\n9,Wind,3,4", "left out: A ('#')"),
        (",name,N,Vx\n0,Dead é,1500.5,-2\n1,Wind,3,4", "left out: A."),
        ("name,N,Vx,Source\nDead é,1500.5,-2,model\nWind,3,4", "left out: D ('Source')"),
    ],
)
def test_what_is_left_out_is_named(text, words):
    table = read(text)
    assert rows(table) == EXPECTED
    assert words in warnings(table)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "It is empty"),
        ('"a","b"\n1,2', "no header"),
        ("name,N\n", "no-load"),
        ("name,N,Vz\na,1,2", "C ('Vz'): '2' may be a load, but the heading names none. Loads are headed"),
        ("name,N,Shear\na,1,\nb,1,2 kip", "Row 3, column C ('Shear')"),
        ("name,N,\na,1,500", "Row 2, column C"),
        ("Load,Vx\n1500,2", "may be a load"),
        ("Load (kN),Vx\n1,2", "may be a load"),
        ("name,-N,Vx\na,1,2", "may be a load"),
        ("name,N,siesmic\na,1,yes", "Did you mean seismic?"),
        ("name,N,Earthquake\na,1,yes", "Did you mean seismic?"),
        ("name,N,n (lb)\na,1,2", "column B ('N') holds the same thing"),
        ("name,N,Vx\na,1,500,2", "Row 2, column D"),
        ("name,N,Vx\na,1,2\nb,1,500,", "Row 3: it has 4 cells"),
        ("name,N,Vx\nb,1,500,\na,1,2", "the first load 4"),
        ("name,N,Vx\na,1,2\nb,1", "Row 3: it has 2 cells"),
        ("a,9000,1\n" + CLEAN, "Row 1: this looks like a load"),
        (CLEAN + "name,Vx,N\nc,1,2", "Row 4, column B"),
        ("N,Vx\nkip,kip\n1,1\nN,Vx\nkN,kN\n1,1", "Row 5, column A"),
        ('name,N\n"a,9000\nb,1', "Line 2"),
        ('name,N\na,1\n",9000\n",1', "Line 3"),
        ("name,N\na,1\n#REF!,", "Row 3"),
    ],
)
def test_refusals(text, words):
    assert words in refused(read, text)


def test_a_million_faults_give_a_short_refusal():
    assert len(refused(read, "N\n" + "x\n" * 5000).splitlines()) == 21


def test_empty_cells_are_zero_with_a_warning():
    table = read("name,N,Vx\na,1,\nb,-,2")
    assert rows(table) == [("a", 1, 0, 0, 0, 0, 0), ("b", 0, 2, 0, 0, 0, 0)]
    assert "read as 0: row 3, column B ('N'); row 2, column C ('Vx')" in warnings(table)


def test_totals_and_envelopes_are_checked_with_a_warning():
    table = read("name,N\nMax wind,1\nTotal,5\nMAX,4")
    assert table.loads.N.tolist() == [1, 5, 4]
    assert warnings(table).endswith("stand: row 3, 'Total'; row 4, 'MAX'.")


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("N\n\n1\n2", ["row 3", "row 4"]),
        ("name,N\na,1\n,2\na,3", ["a (row 2)", "row 3", "a (row 4)"]),
        ("LC,N\n007,1\n=1+1,2", ["007", "=1+1"]),
        ("ID,N\n12,1\nB4,2", ["ID 12", "B4"]),
        ("Load,N\n1,1\n2,2", ["1", "2"]),
    ],
)
def test_names_lead_back_to_rows(text, names):
    assert list(read(text).loads.names()) == names


def test_rows_keep_their_numbers_through_a_long_table():
    table = read("N\n" + "".join(f"{row}\n" if row % 7 else "\n" for row in range(2, 20_000)))
    assert list(table.loads.names()) == [f"row {row}" for row in range(2, 20_000) if row % 7]
    assert table.loads.N.tolist() == [row for row in range(2, 20_000) if row % 7]


def test_limits(host, tmp_path):
    assert "limit of 2,500,000 rows" in refused(read, "N\n" + "1\n" * limits.MAX_ROWS)
    assert "256 columns" in refused(read, "N" + ",x" * 300 + "\n1")
    assert "100,000 characters" in refused(read, "N\n1" + "," * 200_000)
    with (tmp_path / "a.csv").open("wb") as file:
        file.truncate(limits.MAX_TEXT_BYTES + 1)
    assert "limit of 400 MB" in refused(host.load_table, tmp_path / "a.csv", "us")


def test_files_and_options_that_do_not_fit(host, tmp_path):
    assert "unreadable" in refused(host.load_table, tmp_path / "none.csv", "us")
    (tmp_path / "a.csv").write_bytes(b"PK\3\4")
    assert "is a workbook" in refused(host.load_table, tmp_path / "a.csv", "us")
    assert "Leave out --sheet" in refused(read, CLEAN, sheet="A")
    assert "us or si" in refused(read, CLEAN, "metric")


def test_the_manual_states_each_limit():
    page = (DOCS / "load-tables.md").read_text(encoding="utf-8")
    for name, limit in vars(limits).items():
        if name.startswith("MAX_"):
            assert (f"{limit // 10**6} MB" if name.endswith("BYTES") else f"{limit:,}") in page


@pytest.mark.parametrize(("name", "reactions"), [("loads.csv", None), ("reactions.csv", "z-up")])
def test_the_examples_pass(host, name, reactions):
    design = host.load(DOCS / "examples/base-plate.toml")
    table = host.load_table(DOCS / "examples" / name, design.units, reactions=reactions)
    assert host.check(design, table.loads, warnings=table.warnings).status == "pass"
