"""Designs and loads built in Python are held to the rules of the file."""

import math

import attrs
import numpy as np
import pytest

import anchorhold
from tests.engine.support import ACI, causes, utilizations


def refused(function, *arguments, **keywords):
    with pytest.raises(anchorhold.Refusal) as caught:
        function(*arguments, **keywords)
    return caught.value.errors


def test_a_model_equals_its_file(host):
    design = anchorhold.Design(
        units="us",
        edition="aci318-19",
        anchor=anchorhold.Anchor(
            product="custom", embedment=np.int64(6), properties=anchorhold.Properties(**ACI["anchor"]["properties"])
        ),
        concrete=anchorhold.Concrete(strength=np.float64(4000), thickness=12),
        load=(anchorhold.Load(N=2000, Vx=-1000, sustained=0),),
    )
    assert utilizations(host.check(design)) == utilizations(host.check(host.read(ACI)))
    assert host.read(design.to_toml()) == design


@pytest.mark.parametrize("action", ["check", "select", "compare", "remedies"])
@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"units": "imperial"}, "units"),
        ({"asd_factor": 0.5}, "asd_factor"),
        ({"concrete": None}, "concrete"),
        ({"anchor": {"product": "custom"}}, "anchor"),
        ({"concrete": anchorhold.Concrete(strength=math.nan, thickness=12)}, "concrete.strength"),
        ({"concrete": anchorhold.Concrete(strength=4000, thickness="12 in")}, "concrete.thickness"),
        ({"concrete": anchorhold.Concrete(strength=4000, thickness=12, cracked=None)}, "concrete.cracked"),
        ({"anchor": anchorhold.Anchor(positions=((0, math.inf),))}, "anchor.positions"),
        ({"plate": anchorhold.Plate(width=-1, length=5)}, "plate.width"),
        ({"seismic": anchorhold.Seismic(category="")}, "seismic.category"),
        ({"load": anchorhold.Load(N=1)}, "load"),
        ({"load": (anchorhold.Load(N=1), anchorhold.Load(N=1, sustained=-1))}, "load[1].sustained"),
    ],
)
def test_a_bad_value_is_refused_at_its_field(host, action, changes, field):
    design = attrs.evolve(host.read(ACI), **changes)
    assert causes(refused(getattr(host, action), design)) == {("invalid", field)}


@pytest.mark.parametrize("cap", [2.0, math.inf])
def test_a_policy_built_in_python_cannot_loosen_a_check(host, cap):
    overloaded = attrs.evolve(host.read(ACI), load=(anchorhold.Load(N=12000),))
    errors = refused(lambda: host.check(attrs.evolve(overloaded, policy=anchorhold.Policy(max_utilization=cap))))
    assert [error.field for error in errors] == ["policy.max_utilization"]


@pytest.mark.parametrize(
    ("columns", "field"),
    [
        ({"N": [1, math.nan]}, "load[1].N"),
        ({"Mz": math.inf}, "load[0].Mz"),
        ({"N": [1, None]}, "load[1].N"),
        ({"N": [1e13]}, "load[0].N"),
        ({"N": [[1, 2], [3, 4]]}, "load.N"),
        ({"N": [1, [2, 3]]}, "load.N"),
        ({"N": ["1 kip"]}, "load.N"),
        ({"N": [1j]}, "load.N"),
        ({"N": np.ma.array([1, 2], mask=[False, True])}, "load.N"),
        ({"N": [1, 2], "Vx": [1]}, "load"),
        ({"N": [1, 2], "name": ["one"]}, "load"),
        ({"N": 1, "sustained": 1.5}, "load[0].sustained"),
        ({"N": 1, "seismic": 0.5}, "load[0].seismic"),
        ({"N": 1, "seismic": "false"}, "load.seismic"),
    ],
)
def test_bad_arrays(columns, field):
    assert causes(refused(anchorhold.Loads, **columns)) == {("invalid", field)}


@pytest.mark.parametrize("forces", [[], [0, 0]])
def test_arrays_without_a_load_do_not_pass(host, forces):
    assert causes(refused(host.check, host.read(ACI), anchorhold.Loads(N=forces))) == {("no-load", "load")}


def test_many_bad_loads_are_counted():
    errors = refused(anchorhold.Loads, N=np.full(1000, math.nan))
    assert len(errors) == 11
    assert "990 more" in errors[-1].message


def test_loads_keep_their_own_copy_and_spread_single_values():
    forces = np.array([1.0, 2.0])
    loads = anchorhold.Loads(N=forces, Vx=3, name=["a", "b"])
    forces[1] = math.nan
    assert loads[1] == anchorhold.Load(name="b", N=2, Vx=3)
