"""Each remedy, made alone in the file, passes."""

import pytest

import anchorhold
from tests.engine.support import ACI, ACI_BAR, EUROPE, vary, with_product

ROD = with_product(ACI, "ejot-se1000", "1/2", "A36")
CASES = {
    "an edge": (
        vary(ROD, concrete={"edge_distance": {"left": 4}}, load=[{"Vx": -2700}]),
        {"concrete.edge_distance.left", "concrete.strength"},
    ),
    "steel": (vary(ROD, load=[{"N": 100}, {"Vx": 4000}]), {"anchor.size", "anchor.steel"}),
    "custom": (vary(ACI, load=[{"N": 8000}]), {"anchor.embedment"}),
    "a class": (
        vary(EUROPE, concrete={"edge_distance": {"left": 100}}, load=[{"Vx": -11.5}]),
        {"concrete.edge_distance.left", "concrete.strength"},
    ),
    "a bar": (vary(ACI_BAR, edition="aci318-19", rebar={"embedment": 12}), {"rebar.embedment"}),
}


@pytest.mark.parametrize("cap", [1.0, 0.95])
@pytest.mark.parametrize("name", CASES)
def test_each_remedy_passes(host, name, cap):
    (data, fields), policy = CASES[name], anchorhold.Policy(max_utilization=cap)
    remedies = host.remedies(host.read(data, policy=policy))
    assert {remedy.field for remedy in remedies} >= fields
    for remedy in remedies:
        change = remedy.value
        for key in reversed(remedy.field.split(".")):
            change = {key: change}
        result = host.check(host.read(vary(data, **change), policy=policy))
        assert (result.status, result.utilization) == ("pass", pytest.approx(remedy.utilization))


def test_a_remedy_must_carry_every_load_and_not_only_the_worst(host):
    design = host.read(vary(ACI, concrete={"edge_distance": {"left": 4, "right": 4}}))
    assert "concrete.edge_distance.left" in {each.field for each in host.remedies(design, anchorhold.Loads(Vx=-3300))}
    both = host.remedies(design, anchorhold.Loads(Vx=[-3300, 3200]))
    assert {each.field for each in both} == {"concrete.strength"}


def test_there_are_none_for_a_design_that_passes_or_is_past_mending(host):
    assert host.remedies(host.read(ROD)) == ()
    assert host.remedies(host.read(vary(ROD, load=[{"N": 1e6}]))) == ()
