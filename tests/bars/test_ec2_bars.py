"""Post-installed bars under EN 1992-1-1 8.4 and 8.7, against its equations worked separately here (N and mm)."""

from math import pi, sqrt

import pytest

from tests.bars.designs import EC2_BAR, check, length, refused, warned

AREA, FYD = 201.1, 500 / 1.15
LAP = {"connection": "lap"}
# The least cover and spacing of this bar: cd = (80 - 16) / 2 = 2 φ, so α2 = 0.85.
CONFINED = {"cover": 86, "spacing": 80}


def basic(stress=FYD, fbd=3.0):
    """lb,rqd of a 16 mm bar, Eq. 8.3."""
    return 16 / 4 * stress / fbd


@pytest.mark.parametrize(
    ("bar", "factor"),
    [
        ({}, 1),
        ({"yield_strength": 600}, 1.2),
        ({"bond": "poor"}, 1 / 0.7),
        ({"cover": 100}, 1),
        ({"spacing": 200}, 1),
        (CONFINED, 0.85),
        ({"cover": 100, "spacing": 300}, 0.7),
        ({"transverse_pressure": 5}, 0.8),
        ({"transverse_pressure": 20}, 0.7),
        (CONFINED | {"transverse_pressure": 2}, 0.85 * 0.92),
        (CONFINED | {"transverse_pressure": 5}, 0.7),
        (LAP, 1.5),
        (LAP | {"lapped_share": 0.2}, 1),
        (LAP | {"lapped_share": 0.33}, sqrt(33 / 25)),
        (LAP | {"lapped_share": 0.5}, sqrt(2)),
        (LAP | CONFINED, 0.85 * 1.5),
    ],
    ids=str,
)
def test_factors_in_tension(bar, factor):
    assert length(EC2_BAR, rebar=bar) == pytest.approx(factor * basic())
    result = check(EC2_BAR, rebar=bar | {"embedment": 300}, load=[{"N": 10}])
    if "yield_strength" not in bar:
        assert result.checks["bar_force"].capacity == pytest.approx(pi * 16 * 300 * 3.0 / factor / 1000)


@pytest.mark.parametrize(("bar", "factor"), [({}, 1), (LAP, 1.5)], ids=str)
def test_cover_and_pressure_do_not_help_in_compression(bar, factor):
    result = check(EC2_BAR, rebar=bar | CONFINED | {"transverse_pressure": 5, "embedment": 400}, load=[{"N": -60}])
    assert result.checks["development"].demand == pytest.approx(factor * basic(60000 / AREA))
    assert result.checks["bar_force"].capacity == pytest.approx(pi * 16 * 400 * 3.0 / factor / 1000)


@pytest.mark.parametrize(("size", "distance", "beyond"), [("T16", 50, 0), ("T16", 80, 30), ("T10", 45, 5)])
def test_a_lap_is_embedded_past_the_end_cover_and_a_wide_gap(size, distance, beyond):
    diameter = int(size[1:])
    bar = LAP | {"size": size, "embedment": 500, "end_cover": 30, "lap_distance": distance}
    assert length(EC2_BAR, rebar=bar) == pytest.approx(1.5 * diameter / 4 * FYD / 3.0 + 30 + beyond)
    force = check(EC2_BAR, rebar=bar, load=[{"N": 1}]).checks["bar_force"].capacity
    assert force == pytest.approx(pi * diameter * (500 - 30 - beyond) * 3.0 / 1.5 / 1000)


def test_a_bar_that_does_not_reach_its_lap_fails():
    assert check(EC2_BAR, rebar=LAP | {"end_cover": 800}, load=[{"N": 0.001}]).status == "fail"


@pytest.mark.parametrize(("bar", "least"), [({}, 227), (LAP, 240)], ids=str)
@pytest.mark.parametrize("force", [1, -1])
def test_a_bar_under_its_minimum_length_fails_however_light_the_load(bar, least, force):
    statuses = [check(EC2_BAR, rebar=bar | {"embedment": lv}, load=[{"N": force}]).status for lv in (least - 1, least)]
    assert statuses == ["fail", "pass"]


@pytest.mark.parametrize(
    ("bar", "force", "symbol", "expected"),
    [
        ({}, 1, "l_b,min", 10 * 16),
        ({"size": "T8", "embedment": 300}, 1, "l_b,min", 100),
        ({}, 85, "l_b,min", 0.3 * basic(85000 / AREA)),
        ({}, -85, "l_b,min", 0.6 * basic(85000 / AREA)),
        (LAP, 1, "l_0,min", 15 * 16),
        (LAP | {"size": "T8", "embedment": 300}, 1, "l_0,min", 200),
        (LAP, 85, "l_0,min", 0.3 * 1.5 * basic(85000 / AREA)),
    ],
    ids=str,
)
def test_the_minimum_lengths_of_the_code(bar, force, symbol, expected):
    steps = check(EC2_BAR, rebar=bar, load=[{"N": force}]).checks["development"].steps
    assert {step.symbol: step.value for step in steps}[symbol] == pytest.approx(expected)


def test_no_length_carries_more_than_the_steel():
    result = check(EC2_BAR, rebar={"embedment": 800}, load=[{"N": 1.01 * AREA * FYD / 1000}])
    assert (result.status, result.governing.check, result.utilization) == ("fail", "bar_force", pytest.approx(1.01))


def test_service_loads_are_factored_for_the_length_too():
    result = check(EC2_BAR, asd_factor=1.4, load=[{"N": 40}])
    assert result.checks["development"].demand == pytest.approx(basic(1.4 * 40000 / AREA))
    assert result.checks["bar_force"].capacity == pytest.approx(AREA * FYD / 1.4 / 1000)


def test_a_strength_between_classes_takes_the_class_below():
    assert length(EC2_BAR, concrete={"strength": 29.9}) == pytest.approx(basic(fbd=2.7))


@pytest.mark.parametrize(
    ("size", "embedment", "drilling", "least"),
    [
        ("T16", 700, "hammer", 30 + 0.08 * 700),
        ("T16", 700, "compressed-air", 50 + 0.08 * 700),
        ("T20", 400, "hammer", 30 + 0.08 * 400),
        ("T25", 400, "hammer", 40 + 0.06 * 400),
        ("T25", 900, "hammer", 30 + 0.08 * 900),
        ("T25", 400, "compressed-air", 60 + 0.08 * 400),
        ("T32", 300, "hammer", 2 * 32),
    ],
)
def test_least_cover(size, embedment, drilling, least):
    design = EC2_BAR | {"installation": {"drilling": drilling}}
    bar = {"size": size, "embedment": embedment}
    assert "cover-not-given" not in warned(check(design, rebar=bar | {"cover": least}))
    assert refused(design, rebar=bar | {"cover": least - 0.1}).keys() == {"rebar.cover"}
    warnings = {warning.code: warning.message for warning in check(design, rebar=bar).warnings}
    assert f"{least:g} mm" in warnings["cover-not-given"]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"rebar": {"yield_strength": 399}}, "rebar.yield_strength"),
        ({"rebar": {"yield_strength": 601}}, "rebar.yield_strength"),
        ({"rebar": {"fire_temperature": 100}}, "rebar.fire_temperature"),
        ({"rebar": {"top_bar": True}}, "rebar.top_bar"),
        ({"rebar": {"epoxy_coated": True}}, "rebar.epoxy_coated"),
        ({"rebar": {"size": "M16"}}, "rebar.size"),
        ({"concrete": {"strength": 11.9}}, "concrete.strength"),
        ({"concrete": {"strength": "C55/67"}}, "concrete.strength"),
        ({"concrete": {"lightweight_factor": 0.85}}, "concrete.lightweight_factor"),
        ({"installation": {"hole": "water-filled"}}, "installation.hole"),
        ({"installation": {"drilling": "diamond-core"}}, "installation.drilling"),
        ({"installation": {"long_term_temperature": 51}}, "installation.long_term_temperature"),
        ({"installation": {"short_term_temperature": 81}}, "installation.short_term_temperature"),
        ({"load": [{"N": 1, "seismic": True}]}, "seismic"),
        ({"seismic": {"category": "D"}}, "seismic"),
        ({"load": [{"N": 1, "Mx": 1}]}, "load[0]"),
    ],
    ids=str,
)
def test_refusals(changes, field):
    assert field in refused(EC2_BAR, **changes)


@pytest.mark.parametrize("changes", [{"edition": "aci318-19"}, {"rebar": {"product": "ejot-se1000"}}], ids=str)
def test_the_data_of_one_code_family_do_not_serve_the_other(changes):
    assert "another family of codes" in refused(EC2_BAR, **changes)["edition"]


def test_us_units_give_the_same_result():
    psi, inch = 145.0377377, 1 / 25.4
    bar = {"yield_strength": 500 * psi, "transverse_pressure": 2 * psi}
    bar |= {key: mm * inch for key, mm in (CONFINED | {"embedment": 700, "end_cover": 30, "lap_distance": 80}).items()}
    result = check(EC2_BAR, units="us", rebar=LAP | bar, load=[{"N": 60000 / 4.4482216}])
    assert result.checks["development"].demand == pytest.approx((0.85 * 0.92 * 1.5 * basic(60000 / AREA) + 60) * inch)
    assert result.checks["bar_force"].utilization == pytest.approx(60000 / (pi * 16 * 640 * 3.0 / (0.85 * 0.92 * 1.5)))
