"""Small designs for the two products that are approved for bars, and ways to read their results."""

import pytest

import anchorhold


def check(design, **changes):
    """The result of a design. A change that is a table is merged into that table, and None removes a key."""
    for key, change in changes.items():
        design = design | {key: design.get(key, {}) | change if isinstance(change, dict) else change}
    return anchorhold.check(anchorhold.read(_without_none(design)))


def _without_none(table):
    return {k: _without_none(v) if isinstance(v, dict) else v for k, v in table.items() if v is not None}


def refused(design, **changes):
    """The message of each cause of a refusal, by field."""
    with pytest.raises(anchorhold.Refusal) as refusal:
        check(design, **changes)
    assert "calculation-failed" not in {error.code for error in refusal.value.errors}
    return {error.field: error.message for error in refusal.value.errors}


def steps(result, id):
    """The value of each step of one check, by symbol, in the design's units."""
    return {step.symbol: step.file_value for step in result.checks[id].steps}


def warned(result):
    return {warning.code for warning in result.warnings}


def length(design, **changes):
    """The embedment that a bar needs."""
    return check(design, **changes).checks["development"].demand


ACI_BAR = {
    "units": "us",
    "edition": "aci318-14",
    "rebar": {
        "product": "ejot-se1000",
        "size": "#8",
        "yield_strength": 60000,
        "embedment": 50,
        "cover": 3,
        "spacing": 12,
    },
    "concrete": {"strength": 4000},
}
EC2_BAR = {
    "units": "si",
    "edition": "ec2-tr023",
    "rebar": {"product": "index-mopur3", "size": "T16", "yield_strength": 500, "embedment": 700},
    "concrete": {"strength": "C30/37"},
}
ROD = {
    "units": "us",
    "edition": "aci318-19",
    "anchor": {"product": "ejot-se1000", "size": "5/8", "steel": "A193-B7", "embedment": 6},
    "concrete": {"strength": 2500, "thickness": 40},
    "installation": {"temperature_range": "C"},
    "load": [{"N": 1000, "Vx": 500, "sustained": 0}],
}
STUD = {
    "units": "si",
    "edition": "tr029-simplified",
    "anchor": {"product": "index-mopur3", "size": "M12", "steel": "5.8", "embedment": 110},
    "concrete": {"strength": "C20/25", "thickness": 2000, "cracked": False, "dense_reinforcement": False},
    "load": [{"N": 2, "Vx": -1, "sustained": 0}],
}


def pair(spacing):
    """Two anchors in a line that is parallel to the left edge."""
    return [[0, -spacing / 2], [0, spacing / 2]]
