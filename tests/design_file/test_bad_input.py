"""Bad input is refused with every cause, each at its field."""

import math

import pytest

import anchorhold
from tests.engine.support import ACI, SQUARE, causes, check, refusal, vary, with_product

ROD = with_product(ACI, "ejot-se1000", "5/8", "A193-B7")


def unreadable(read, source):
    with pytest.raises(anchorhold.Refusal) as caught:
        read(source)
    (error,) = caught.value.errors
    return error


@pytest.mark.parametrize(
    ("changes", "code", "field", "words"),
    [
        ({"concrete": {"craked": False}}, "unknown-key", "concrete.craked", "Did you mean cracked?"),
        ({"load": [{"N": 1, "vx": 1}]}, "unknown-key", "load[0].vx", "Did you mean Vx?"),
        ({"policy": {"max_utilization": 2}}, "unknown-key", "policy", "not a key"),
        ({"units": None}, "missing", "units", "required"),
        ({"units": "metric"}, "invalid", "units", "us, si"),
        ({"format": 2}, "invalid", "format", "later release"),
        ({"concrete": {"strength": "4000 lb"}}, "invalid", "concrete.strength", "a unit of force"),
        ({"concrete": {"strength": "C25/35"}}, "invalid", "concrete.strength", "EN 206"),
        ({"concrete": {"cracked": "false"}}, "invalid", "concrete.cracked", "without quotes"),
        ({"concrete": {"thickness": math.inf}}, "invalid", "concrete.thickness", "finite"),
        ({"concrete": {"edge_distance": {"left": 0}}}, "invalid", "concrete.edge_distance.left", "more than 0"),
        ({"concrete": {"edge_distance": 5}}, "invalid", "concrete.edge_distance", "table"),
        ({"anchor": {"embedment": True}}, "invalid", "anchor.embedment", "number"),
        ({"anchor": {"positions": [[0, 0, 0]]}}, "invalid", "anchor.positions", "[x, y]"),
        ({"anchor": {"positions": []}}, "invalid", "anchor.positions", "1 to 100"),
        ({"anchor": {"positions": [[1, 1], [1, 1]]}}, "coincident", "anchor.positions", "1 and 2"),
        ({"anchor": {"positions": SQUARE}, "plate": {"width": 5, "length": 9}}, "off-plate", "anchor.positions", "2.5"),
        ({"anchor": {"size": "9/16"}}, "limit", "anchor.size", "ESR-4871"),
        ({"anchor": {"steel": "8.8"}}, "limit", "anchor.steel", "ESR-4871"),
        ({"anchor": {"embedment": 1}}, "limit", "anchor.embedment", "ESR-4871"),
        ({"anchor": {"positions": [[-1, 0], [1, 0]]}}, "limit", "anchor.positions", "ESR-4871"),
        ({"anchor": None}, "invalid", "anchor", "[rebar]"),
        ({"rebar": {"yield_strength": 60000}, "load": [{"N": 1}]}, "invalid", "anchor", "not both"),
        ({"asd_factor": 0.7}, "invalid", "asd_factor", "at least 1"),
        ({"load": [{"N": math.nan}]}, "invalid", "load[0].N", "finite"),
        ({"load": [{"N": 10**400}]}, "invalid", "load[0].N", "at most"),
        ({"load": [{"N": 1, "sustained": 30}]}, "invalid", "load[0].sustained", "at most 1"),
        ({"load": 5}, "invalid", "load", "[[load]]"),
        ({"load": None}, "no-load", "load", "no load"),
        ({"load": [{"name": "empty"}, {"N": 0}]}, "no-load", "load", "no load"),
        ({"title": "x" * 501}, "invalid", "title", "500"),
    ],
)
def test_one_fault_gives_one_cause(host, changes, code, field, words):
    (error,) = refusal(host, ROD, **changes)
    assert (error.code, error.field) == (code, field)
    assert words in error.message


@pytest.mark.parametrize(
    ("changes", "meant"), [({"edition": "aci318-91"}, "aci318-1"), ({"anchor": {"product": "ejot"}}, "ejot-se1000")]
)
def test_an_unknown_id_names_known_ones(host, changes, meant):
    (error,) = refusal(host, ROD, **changes)
    assert meant in error.message


def test_every_cause_is_listed_at_once(host):
    errors = refusal(
        host,
        ROD,
        colour="red",
        anchor={"embedment": 40, "positions": [[0, 0], [0, 0], [9, 0]]},
        concrete={"strength": 1000, "modulus": "4 in", "edge_distance": {"left": 0.5}},
        plate={"width": 10, "length": 10},
        load=[{"N": math.nan}, {"N": 1, "sustained": 1, "short_term": True}],
    )
    assert causes(errors) == {
        ("unknown-key", "colour"),
        ("invalid", "concrete.modulus"),
        ("invalid", "load[0].N"),
        ("coincident", "anchor.positions"),
        ("off-plate", "anchor.positions"),
        ("conflict", "load[1].short_term"),
        ("limit", "anchor.embedment"),
        ("limit", "concrete.strength"),
        ("limit", "concrete.thickness"),
        ("limit", "concrete.edge_distance.left"),
    }


def test_a_load_out_of_balance_is_listed_beside_a_limit(host):
    errors = refusal(host, ROD, concrete={"strength": 1000}, load=[{"N": 1}, {"Mz": 1}])
    assert causes(errors) == {("limit", "concrete.strength"), ("unbalanced", "load[1].Mz")}


def test_a_faulty_field_does_not_bring_false_causes(host):
    """Without its units, an SI design must not be held to the limits in inches and psi."""
    design = vary(ROD, anchor={"embedment": 150}, concrete={"strength": 30, "thickness": 300})
    assert causes(refusal(host, design, units="SI units")) == {("invalid", "units")}
    plate = {"width": 4, "length": 4, "centre": [3, "0 kN"]}
    errors = refusal(host, ROD, anchor={"positions": [[3, 0]]}, plate=plate)
    assert causes(errors) == {("invalid", "plate.centre")}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('units = "us"\nsize = 5/8\n', "go in quotes"),
        ("N = 1,500\n", "without commas"),
        ('units = "us"\nunits = "si"\n', "Line 2"),
        ('{"units": "us", "units": "si"}', "twice"),
        ('{"units": "us",}', "JSON"),
    ],
)
def test_bad_syntax_names_its_cause(host, text, words):
    error = unreadable(host.read, text)
    assert error.code == "syntax"
    assert words in error.message


def test_a_path_that_is_no_file(host, tmp_path):
    assert {unreadable(host.load, path).code for path in (tmp_path, tmp_path / "absent.toml")} == {"unreadable"}


def test_the_limit_on_size(host, tmp_path):
    path = tmp_path / "post.toml"
    path.write_text("#" * 5_000_001)
    for error in (unreadable(host.load, path), unreadable(host.read, path.read_text())):
        assert error.code == "too-large"
        assert "5 MB" in error.message


@pytest.mark.parametrize(
    "text",
    ["a = " + "[" * 100_000, '{"a":' * 100_000, "a." * 100_000 + "a = 1", "[" + "a." * 99 + "a]"],
    ids=["arrays", "objects", "keys", "tables"],
)
def test_the_limit_on_nesting(host, text):
    error = unreadable(host.read, text)
    assert error.code == "too-deep"
    assert "16" in error.message


def test_the_limit_on_anchors(host):
    grid = [[x - 27, y - 27] for x in range(0, 60, 6) for y in range(0, 60, 6)]
    assert len(check(host, ROD, anchor={"positions": grid}).anchor_forces) == 100
    (error,) = refusal(host, ROD, anchor={"positions": [*grid, [50, 50]]})
    assert "1 to 100" in error.message


def test_a_flood_of_faults_is_cut_short_and_says_so(host):
    errors = refusal(host, ROD, load=[{"N": "x"}] * 500)
    assert (len(errors), errors[-1].code) == (101, "too-many")


def test_a_fault_in_a_required_field_hides_no_other_cause(host):
    errors = refusal(host, ACI, concrete={"strength": "4 kip"}, anchor={"embedment": 40}, load=[])
    assert {"concrete.strength", "anchor.embedment", "load"} <= {error.field for error in errors}
