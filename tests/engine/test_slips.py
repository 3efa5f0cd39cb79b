"""Inputs that are probably slips, and results that would otherwise pass on them in silence."""

import pytest

import anchorhold
from tests.engine.support import ACI, EUROPE, check, vary, warnings


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"load": [{"N": 3.5, "Vy": -1.2, "sustained": 0}]}, "tiny-loads"),
        ({"seismic": {"category": "D"}}, "seismic-not-marked"),
        ({"plate": {"width": 6, "length": 6, "grout_pad": True, "stand_off": 3}}, "lever-arm"),
        ({"anchor": {"properties": {"psi_sustained": 0.6}}}, "unused-input"),
        ({"anchor": {"properties": {"bond_uncracked": "2000 MPa"}}}, "implausible-data"),
        ({"anchor": {"properties": {"steel_tension": "13000 kN"}}}, "implausible-data"),
    ],
)
def test_warned(host, changes, code):
    assert warnings(check(host, ACI, **changes)) - warnings(check(host, ACI)) == {code}


def test_a_search_says_when_it_holds_figures_that_grow_with_the_depth(host):
    selection = host.select(host.read(vary(EUROPE, anchor={"embedment": None})))
    assert [warning.code for warning in selection.warnings] == ["figures-held-fixed"]


def test_a_list_of_loads_is_refused_by_name(host):
    with pytest.raises(anchorhold.Refusal, match="must be a Loads"):
        host.check(host.read(ACI), [anchorhold.Load(N=1000)])
