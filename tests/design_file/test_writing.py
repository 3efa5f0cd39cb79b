"""A design written out reads back the same, and the JSON Schema tells good files from bad."""

import json
import random
from pathlib import Path

import attrs
import jsonschema
import pytest

import anchorhold
from tests.engine.support import ACI, vary
from tests.reference.designs import EDITIONS, random_design

FROZEN = Path(__file__).parent / "format_1"
VALIDATOR = jsonschema.Draft202012Validator(anchorhold.design_schema())
TEXT = """\
# A post.
units = "us"
edition = "aci318-19"

[anchor]
product = "ejot-se1000"  # as specified
embedment = "150 mm"

[concrete]
strength = "4 ksi"
cracked = true
edge_distance = { left = 5 }

[[load]]
N = "2 kip"
"""


def test_round_trips(host):
    designs = [host.load(path) for path in sorted(FROZEN.iterdir()) if path.name != "policy.toml"]
    designs += [host.read(random_design(random.Random(seed), edition)) for seed, edition in enumerate(EDITIONS * 3)]
    designs.append(host.read(vary(ACI, title='A "post"\\ \n\x1b[31m \U0001f529')))
    for design in designs:
        data = design.to_dict()
        VALIDATOR.validate(data)
        for written in (data, json.dumps(data), design.to_toml(), host.read(data).to_toml()):
            assert host.read(written) == design


def test_only_what_has_changed_is_rewritten(host):
    design = host.read(TEXT)
    assert design.to_toml() == TEXT
    written = design.with_fastener(size="5/8").to_toml()
    assert [line for line in written.splitlines() if line != 'size = "5/8"'] == TEXT.splitlines()


@pytest.mark.parametrize("text", [TEXT, TEXT.replace('"us"', "“us”"), "\ufeff" + TEXT], ids=["plain", "quotes", "mark"])
@pytest.mark.parametrize(
    "changes",
    [
        {"title": "Post"},
        {"edition": None, "jurisdiction": "ibc-2021"},
        {"units": "si"},
        {"plate": anchorhold.Plate(width=8, length=9)},
        {"concrete": anchorhold.Concrete(strength="C25/30", cracked=False)},
        {"concrete": anchorhold.Concrete(strength=4000, edge_distance=anchorhold.EdgeDistances(top=4))},
        {"anchor": None, "rebar": anchorhold.Rebar(yield_strength=60000)},
        {"load": ()},
        {"load": (anchorhold.Load(N=1), anchorhold.Load(Vx=2, sustained=0))},
    ],
    ids="-".join,
)
def test_a_changed_design_reads_back_the_same(host, text, changes):
    design = attrs.evolve(host.read(text), **changes)
    assert host.read(design.to_toml()) == design


def test_the_schema_is_sound_and_takes_units():
    jsonschema.Draft202012Validator.check_schema(anchorhold.design_schema())
    VALIDATOR.validate(vary(ACI, anchor={"embedment": "150 mm", "size": 1}, concrete={"strength": "C25/30"}))


@pytest.mark.parametrize(
    "changes",
    [
        {"units": None},
        {"units": "metric"},
        {"format": 2},
        {"colour": "red"},
        {"concrete": {"strength": None}},
        {"concrete": {"cracked": "yes"}},
        {"concrete": {"edge_distance": {"north": 5}}},
        {"anchor": {"embedment": -1}},
        {"anchor": {"positions": [[1]]}},
        {"anchor": {"positions": [[0, 0]] * 101}},
        {"plate": {"width": 5}},
        {"load": [{"sustained": 2}]},
        {"load": 5},
    ],
)
def test_the_schema_and_the_reader_refuse_alike(host, changes):
    assert not VALIDATOR.is_valid(vary(ACI, **changes))
    with pytest.raises(anchorhold.Refusal):
        host.read(vary(ACI, **changes))
