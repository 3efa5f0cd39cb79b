"""Files of format 1 open whole in every release. Add files to format_1/, and never change one."""

import json
import tomllib
from pathlib import Path

import jsonschema
import pytest

import anchorhold

FOLDER = Path(__file__).parent / "format_1"
DESIGNS = ("anchor.toml", "custom.json", "rebar-aci.toml", "rebar-ec2.toml")


def data_of(name):
    return (json.loads if name.endswith(".json") else tomllib.loads)((FOLDER / name).read_text(encoding="utf-8"))


def assert_holds(model, data):
    if isinstance(data, dict):
        for key, value in data.items():
            assert_holds(dict(model)[key] if isinstance(model, tuple) else getattr(model, key), value)
    elif isinstance(data, list):
        for item, value in zip(model, data, strict=True):
            assert_holds(item, value)
    else:
        assert model == data


@pytest.mark.parametrize("name", DESIGNS)
def test_a_design_opens_whole_and_gets_a_verdict(host, name):
    design = host.load(FOLDER / name)
    assert_holds(design, data_of(name))
    assert host.check(design).status == "pass"
    jsonschema.validate(data_of(name), anchorhold.design_schema())


def test_the_policy_opens_whole():
    assert_holds(anchorhold.load_policy(FOLDER / "policy.toml"), data_of("policy.toml"))


def test_the_files_use_every_key():
    def stated(data, prefix=""):
        for key, value in data.items():
            yield prefix + key
            for table in value if isinstance(value, list) else [value]:
                yield from stated(table, f"{prefix}{key}.") if isinstance(table, dict) else ()

    def known(schema, prefix=""):
        for key, field in schema.get("items", schema).get("properties", {}).items():
            yield prefix + key
            yield from known(field, f"{prefix}{key}.")

    assert {key for name in DESIGNS for key in stated(data_of(name))} == set(known(anchorhold.design_schema()))
