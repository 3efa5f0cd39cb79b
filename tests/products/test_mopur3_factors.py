"""Every cell of the MOPUR3 data sheet's factor tables, read from the trace of a design wherever one is permitted."""

import tomllib
from math import cos, radians, sin
from pathlib import Path

import pytest

from anchorhold.kit import given
from anchorhold.products.index_mopur3 import factors
from tests.bars.designs import STUD, check, pair, refused, steps

PSI = tomllib.loads(Path(__file__).with_name("mopur3_sheet.toml").read_text(encoding="utf-8"))["psi"]
SIZES = ("M8", "M10", "M12", "M16", "M20", "M24", "M27", "M30")
CONE, EDGE = "concrete_breakout_tension", "concrete_breakout_shear"


def printed(value):
    return pytest.approx(value, abs=0.00501)


def table(name):
    return list(zip(PSI[name]["at"], PSI[name]["printed"], strict=True))


def trace(id, **changes):
    return steps(check(STUD, **changes), id)


def left(distance, **more):
    return {"edge_distance": {"left": distance}, **more}


def mm(value):
    return given("l", float(value), "length", "A length")


@pytest.mark.parametrize(
    ("name", "psi_c", "psi_b"),
    [("C20/25", 1, 1), ("C30/37", 1.04, 1.22), ("C40/50", 1.07, 1.41), ("C50/60", 1.09, 1.55)],
)
@pytest.mark.parametrize("cracked", [False, True])
def test_concrete_strength(name, psi_c, psi_b, cracked):
    result = check(STUD, concrete=left(200, strength=name, cracked=cracked))
    assert steps(result, "bond")["ψ_c"] == (psi_c if cracked else 1)
    assert steps(result, CONE)["ψ_b"] == steps(result, EDGE)["ψ_b"] == printed(psi_b)


@pytest.mark.parametrize(("ratio", "value"), table("s_N"))
def test_spacing_in_the_cone(ratio, value):
    anchor = {"positions": pair(ratio * 330)}
    if ratio < 0.2:
        assert "anchor.positions" in refused(STUD, anchor=anchor)
        assert factors.spacing_factor(mm(ratio * 330), mm(165)).value == printed(value)
    else:
        assert trace(CONE, anchor=anchor)["ψ_s,N"] == printed(value)


@pytest.mark.parametrize(("ratio", "value"), table("s_sp"))
def test_spacing_in_splitting(ratio, value):
    anchor = {"positions": pair(ratio * 1200), "critical_edge_distance": 600}
    assert trace("splitting", anchor=anchor)["ψ_s,sp"] == printed(value)


def assert_edge_factor(found, ratio, value):
    """An error of the sheet: from 0.5 to 1.5, its two tables of ψc disagree with the formula below them."""
    assert found == pytest.approx(min(0.35 + 0.5 * ratio + 0.15 * ratio**2, 1))
    assert found > value + 0.05 if 0.5 <= ratio <= 1.5 else found == printed(value)


@pytest.mark.parametrize(("ratio", "value"), table("c_N"))
def test_edge_distance_in_the_cone(ratio, value):
    if ratio < 0.5:
        assert "concrete.edge_distance.left" in refused(STUD, concrete=left(ratio * 165))
        found = factors.edge_factor(mm(ratio * 165), mm(165)).value
    else:
        found = trace(CONE, concrete=left(ratio * 165))["N_Rd,c"] / 38.8
    assert_edge_factor(found, ratio, value)


@pytest.mark.parametrize(("ratio", "value"), table("c_sp"))
def test_edge_distance_in_splitting(ratio, value):
    found = trace("splitting", anchor={"critical_edge_distance": 600}, concrete=left(ratio * 600, thickness=220))
    assert_edge_factor(found["N_Rd,sp"] / 38.8, ratio, value)


@pytest.mark.parametrize(("hef", "value"), table("re_N"))
def test_reinforcement_in_tension(hef, value):
    found = trace(CONE, anchor={"size": "M8", "embedment": hef}, concrete={"dense_reinforcement": True})
    assert found["ψ_re,N"] == printed(value)


@pytest.mark.parametrize(("ratio", "value"), table("h_sp"))
def test_thickness_in_splitting(ratio, value):
    assert trace("splitting", concrete={"thickness": ratio * 110})["ψ_h,sp"] == printed(value)


@pytest.mark.parametrize("hef", PSI["hef_p"])
def test_depth_in_bond_and_in_the_cone(hef):
    for size, in_bond, in_cone in zip(SIZES, PSI["hef_p"][hef], PSI["hef_N"][hef], strict=True):
        if (in_bond, in_cone) != ("-", "-"):
            result = check(STUD, anchor={"size": size, "embedment": int(hef)})
            assert steps(result, "bond")["ψ_hef,p"] == printed(in_bond), size
            assert steps(result, CONE)["ψ_hef,N"] == printed(in_cone), size


@pytest.mark.parametrize("spacing", [None, *PSI["se_V_pair"]])
def test_edge_distance_and_spacing_in_shear(spacing):
    values = PSI["se_V_pair"][spacing] if spacing else PSI["se_V"]["printed"]
    for ratio, value in zip(PSI["se_V"]["at"], values, strict=True):
        anchor = {"embedment": 240, "positions": pair(float(spacing) * ratio * 240) if spacing else None}
        assert trace(EDGE, anchor=anchor, concrete=left(ratio * 240))["ψ_se,V"] == printed(value), ratio


@pytest.mark.parametrize(("ratio", "value"), table("c_V"))
def test_edge_distance_in_shear(ratio, value):
    assert trace(EDGE, anchor={"size": "M30", "embedment": 240}, concrete=left(ratio * 30))["ψ_c,V"] == printed(value)


@pytest.mark.parametrize(("ratio", "value"), table("hef_V"))
def test_depth_in_shear(ratio, value):
    assert trace(EDGE, anchor={"embedment": ratio * 12}, concrete=left(200))["ψ_hef,V"] == printed(value)


@pytest.mark.parametrize(("reinforcement", "value"), [("none", 1), ("bar", 1.2), ("bar-and-stirrups", 1.4)])
@pytest.mark.parametrize("cracked", [False, True])
def test_reinforcement_in_shear(reinforcement, value, cracked):
    found = trace(EDGE, concrete=left(200, cracked=cracked, edge_reinforcement=reinforcement))
    assert found["ψ_re,V"] == (value if cracked else 1)


@pytest.mark.parametrize(("degrees", "value"), table("alpha_V"))
def test_angle_of_the_shear(degrees, value):
    load = [{"Vx": -cos(radians(degrees)), "Vy": sin(radians(degrees))}]
    assert trace(EDGE, concrete=left(200), load=load)["ψ_α,V"] == printed(value)


@pytest.mark.parametrize(("ratio", "value"), [*table("h_V"), (3, 1)])
def test_thickness_in_shear(ratio, value):
    """The table is right, and the "≥ 1.0" after its formula is an error of the sheet."""
    assert trace(EDGE, concrete=left(300 / ratio, thickness=300))["ψ_h,V"] == printed(value)
