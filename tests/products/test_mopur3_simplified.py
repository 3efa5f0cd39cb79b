"""The MOPUR3 data sheet's simplified method: its formulas worked separately here, and full TR 029 beside it."""

import random
from collections import Counter
from math import sqrt

import pytest

import anchorhold
from tests.bars.designs import STUD, check, pair, refused, warned

CORNER = {"edge_distance": {"left": 100, "top": 150}, "thickness": 180, "strength": "C30/37"}


def edge_factor(ratio):
    return 0.35 + 0.5 * ratio + 0.15 * ratio**2


def test_a_pair_at_a_corner_in_tension():
    checks = check(
        STUD,
        anchor={"embedment": 96, "positions": pair(120)},
        concrete=CORNER | {"dense_reinforcement": True, "edge_distance": {"left": 100, "top": 130}},
        load=[{"N": 10}],
    ).checks
    cone = 2 * 38.8 * sqrt(37 / 25) * (0.5 + 96 / 200) * (96 / 110) ** 1.5

    def layout(reach):
        return 0.5 * (1 + 120 / (2 * reach)) * edge_factor(100 / reach) * edge_factor(130 / reach)

    assert checks["bond"].capacity == pytest.approx(2 * 35.9 * 96 / 110)
    assert checks["concrete_breakout_tension"].capacity == pytest.approx(cone * layout(1.5 * 96))
    assert checks["splitting"].capacity == pytest.approx(cone * layout(2.4 * 96) * (180 / 192) ** (2 / 3))


def test_a_pair_at_an_edge_in_shear():
    concrete = CORNER | {"edge_distance": {"left": 150}, "cracked": True, "edge_reinforcement": "bar"}
    result = check(STUD, anchor={"positions": pair(200)}, concrete=concrete, load=[{"N": 20, "Vx": -8, "Vy": 6}])
    layout = (150 / 110) ** 1.5 * (1 + 200 / 450) * 0.5
    others = (12 / 150) ** 0.2 * 0.04 * (110 / 12) ** 1.79 * 1.2 * sqrt(180 / 225) / sqrt(0.8**2 + (0.6 / 2.5) ** 2)
    edge = 2 * 8.4 * sqrt(37 / 25) * layout * others
    assert result.checks["concrete_breakout_shear"].utilization == pytest.approx(10 / edge)
    assert "splitting" not in result.checks
    tension, shear = 20 / (2 * 20.7 * 1.04), max(10 / edge, 5 / 16.8)
    assert result.checks["interaction"].utilization == pytest.approx(
        min((tension + shear) / 1.2, tension**1.5 + shear**1.5)
    )


@pytest.mark.parametrize(("hef", "factor"), [(96, (96 / 110) ** 1.5), (200, 1)])
def test_pryout_loses_with_a_shallow_stud_and_gains_nothing_with_a_deep_one(hef, factor):
    assert check(STUD, anchor={"embedment": hef}).checks["pryout"].capacity == pytest.approx(2 * 38.8 * factor)


def test_a_free_standard_stud_is_within_one_percent_of_tr029():
    assert "exceeds-tr029" not in warned(check(STUD, load=[{"N": 10}]))


def test_tr029_overrules_a_pass():
    """The method takes no edge into the bond, which TR 029 5.2.2.3 reduces by its area and by ψs."""
    result = check(STUD, concrete={"cracked": True, "edge_distance": {"left": 110}}, load=[{"N": 16}])
    reach = 10 * 12 * sqrt(13 / 7.5)
    bond = 20.735 * (110 + reach) / (2 * reach) * (0.7 + 0.3 * 110 / reach)
    assert max(found.utilization for found in result.checks.values()) < 1
    assert (result.status, result.governing.check, result.utilization) == (
        "fail",
        "bond",
        pytest.approx(16 / bond, rel=1e-3),
    )
    messages = [warning.message for warning in result.warnings if warning.code == "exceeds-tr029"]
    assert any("20.7 kN" in message and f"{bond:.2f} kN" in message for message in messages)


def random_changes(draw):
    diameter = draw.choice((10, 12, 16, 20, 24))
    hef = diameter * draw.uniform(8, 20)
    edges = draw.sample(("left", "right", "bottom", "top"), draw.randint(0, 4))
    size = diameter * hef * draw.uniform(0.008, 0.024)
    sheared = draw.random() < 0.6
    # The method refuses a pair whose line crosses an edge that has shear toward or along it.
    single = draw.random() < 0.4 or (sheared and not {"bottom", "top"}.isdisjoint(edges))
    return {
        "anchor": {
            "size": f"M{diameter}",
            "steel": draw.choice(("4.6", "8.8", "10.9", "A4-70")),
            "embedment": hef,
            "positions": None if single else pair(hef * draw.uniform(0.55, 4)),
        },
        "concrete": {
            "strength": draw.uniform(20, 50),
            "thickness": hef * draw.uniform(1, 3) + 70,
            "cracked": draw.random() < 0.5,
            "dense_reinforcement": draw.random() < 0.5,
            "edge_distance": {edge: hef * draw.uniform(0.55, 2) for edge in edges},
        },
        "load": [
            {"N": size * draw.random(), **{axis: sheared * size * draw.uniform(-0.5, 0.5) for axis in ("Vx", "Vy")}}
            for _ in range(2)
        ],
    }


def test_it_never_passes_what_tr029_fails_and_warns_wherever_it_is_more_generous():
    draw, seen = random.Random(29), Counter()
    for _ in range(500):
        changes = random_changes(draw)
        short, full = check(STUD, **changes), check(STUD, **changes, edition="etag001-tr029")
        own_pass = all(found.utilization <= 1 for found in short.checks.values())
        seen[own_pass, full.status] += 1
        assert (short.status == "pass") == (own_pass and full.status == "pass"), changes
        if full.status == "fail":
            assert (short.utilization, short.governing) == (full.utilization, full.governing)
        for ours, theirs in zip(short.loads, full.loads, strict=True):
            assert theirs.utilization <= 1 or ours.utilization > 1, changes
        messages = [warning.message for warning in short.warnings if warning.code == "exceeds-tr029"]
        for id, theirs in full.checks.items():
            if id not in short.checks or theirs.utilization > 1.011 * short.checks[id].utilization:
                assert any(message.startswith(theirs.title) for message in messages), (id, changes)
    assert min(seen[True, "pass"], seen[True, "fail"], seen[False, "fail"]) >= 10, seen


def test_selection_offers_nothing_that_tr029_fails():
    anchor = {"product": "index-mopur3", "size": "M12", "steel": "8.8"}
    concrete = {"strength": "C20/25", "thickness": 400, "edge_distance": {"left": 130}}
    design = STUD | {"anchor": anchor, "concrete": concrete, "load": [{"N": 22, "sustained": 0}]}
    best = anchorhold.select(anchorhold.read(design)).options[0].design
    assert anchorhold.check(best, edition="etag001-tr029").status == "pass"
    # The method's own checks would have accepted a shallower stud.
    shallower = check(design, anchor={"embedment": best.anchor.embedment - 10})
    assert shallower.status == "fail"
    assert max(found.utilization for found in shallower.checks.values()) < 1


EDGE = {"edge_distance": {"left": 200}}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"anchor": {"positions": [[-100, 0], [0, 0], [100, 0]]}}, "anchor.positions"),
        ({"anchor": {"embedment": 95}}, "anchor.embedment"),
        ({"anchor": {"positions": pair(200)}, "load": [{"N": 10, "Mx": 0.1}]}, "load[0]"),
        ({"anchor": {"positions": pair(200)}, "load": [{"Vx": 10, "Mz": 0.1}]}, "load[0]"),
        ({"anchor": {"positions": pair(200)}, "load": [{"Mz": 0.1}]}, "load[0]"),
        ({"anchor": {"positions": [[0, 0], [0, 200]]}, "load": [{"N": 10, "Mx": 0.9}]}, "load[0]"),
        ({"anchor": {"positions": [[-50, 0], [50, 0]]}, "concrete": EDGE}, "anchor.positions"),
        ({"anchor": {"positions": [[-50, -50], [50, 50]]}, "concrete": EDGE}, "anchor.positions"),
        ({"plate": {"width": 100, "length": 100, "thickness": 10, "stand_off": 20}}, "plate.stand_off"),
        ({"anchor": {"size": "M27", "embedment": 243}, "concrete": EDGE}, "anchor.size"),
        ({"anchor": {"size": "M8"}, "concrete": {"cracked": True}}, "concrete.cracked"),
        ({"anchor": {"size": "M30", "embedment": 280}, "concrete": {"cracked": True}}, "concrete.cracked"),
    ],
    ids=str,
)
def test_refusals(changes, field):
    assert field in refused(STUD, **changes)


def test_shear_along_an_edge_that_a_pair_crosses_is_left_to_tr029():
    result = check(STUD, anchor={"positions": [[-50, 0], [50, 0]]}, concrete=EDGE, load=[{"Vy": 5}])
    assert "concrete_breakout_shear" in result.cross_check.checks
    assert any("is not checked by" in warning.message for warning in result.warnings)


def test_it_is_for_this_product_alone():
    figures = {"diameter": 12, "area": 84.3, "steel_tension": 42, "steel_shear": 21, "bond_uncracked": 13}
    figures |= {"bond_cracked": 7, "min_thickness": 150}
    figures |= {"gamma_steel_tension": 1.5, "gamma_steel_shear": 1.25, "gamma_installation": 1}
    assert "edition" in refused(STUD, anchor={"product": "custom", "size": None, "steel": None, "properties": figures})
