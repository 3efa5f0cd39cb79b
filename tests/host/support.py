"""Small designs and plugins for the tests of the host."""

from types import SimpleNamespace

import pytest

from anchorhold import Refusal
from anchorhold.kit import hookimpl


def design(product="ejot-se1000", *, strength=4000, cracked=True, N=1000, **keys):
    """One 1/2 in rod, far from any edge. It names ACI 318-19 unless it is given a jurisdiction."""
    data = {
        "units": "us",
        "edition": None if "jurisdiction" in keys else "aci318-19",
        "anchor": {"product": product, "size": "1/2", "steel": "A193-B7", "embedment": 5},
        "concrete": {"strength": strength, "thickness": 12, "cracked": cracked},
        "load": [{"N": N, "sustained": 0}],
    }
    return {key: value for key, value in (data | keys).items() if value is not None}


def european(**keys):
    """One M12 stud in tension and shear."""
    anchor = {"product": "index-mopur3", "size": "M12", "steel": "5.8", "embedment": 110}
    concrete, load = {"strength": "C20/25", "thickness": 400}, [{"N": 5, "Vx": 2, "sustained": 0}]
    edition = None if "jurisdiction" in keys else "en1992-4"
    return design(**{"units": "si", "edition": edition, "anchor": anchor, "concrete": concrete, "load": load} | keys)


def hooks(**functions):
    """A plugin with these hooks, named without their prefix."""
    return SimpleNamespace(**{f"anchorhold_{name}": hookimpl(function) for name, function in functions.items()})


def run(host, data, policy=None):
    return host.check(host.read(data, policy=policy))


def refusal(host, data, policy=None):
    """The causes for which a design is refused."""
    with pytest.raises(Refusal) as caught:
        run(host, data, policy)
    return caught.value.errors


def codes(findings):
    return [finding.code for finding in findings]


def capacities(result):
    return {id: check.capacity for id, check in result.checks.items()}
