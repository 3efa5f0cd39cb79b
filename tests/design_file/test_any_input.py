"""Whatever the data, the answer is a result or a refusal that names a cause in them."""

import copy
import json
import tomllib
from pathlib import Path

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import anchorhold
from tests.engine.support import ACI, EUROPE, SQUARE, vary, with_product

FROZEN = Path(__file__).parent / "format_1"
TEXTS = [path.read_text(encoding="utf-8") for path in sorted(FROZEN.iterdir()) if path.name != "policy.toml"]
BASES = [
    *((json.loads if text.startswith("{") else tomllib.loads)(text) for text in TEXTS),
    vary(
        ACI,
        anchor={"positions": SQUARE},
        concrete={"edge_distance": {"left": 7}},
        plate={"width": 10, "length": 10, "thickness": 1, "stand_off": 1},
        seismic={"category": "D", "tension": "ductile-anchor"},
        load=[{"N": 900, "Vx": -500, "Vy": 100, "Mx": 900, "My": 0, "Mz": 800, "seismic": True}],
    ),
    with_product(
        EUROPE,
        *("index-mopur3", "M16", "8.8"),
        edition="tr029-simplified",
        anchor={"embedment": 150},
        concrete={"edge_distance": {"left": 150}},
    ),
]
WORDS = ("custom", "powers-pe1000", "index-mopur3", "aci318-05", "en1992-4", "ec2-tr023", "si", "us", "M16", "C90/105")
NUMBERS = st.sampled_from([0, 1e-320, 1e-160, 1e-6, 0.5, 1, -1, 1000, 1e6, 1e12, -1e12]) | st.floats() | st.integers()
ANYTHING = st.recursive(
    st.none() | st.booleans() | NUMBERS | st.text(max_size=8) | st.sampled_from(WORDS) | st.dates(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=4), inner, max_size=2),
    max_leaves=4,
)
seeded = settings(derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck))


def places(node):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        yield node, key
        if isinstance(value, dict | list):
            yield from places(value)


@st.composite
def damaged(draw, numbers_only):
    data = copy.deepcopy(draw(st.sampled_from(BASES)))
    spots = [(node, key) for node, key in places(data) if not numbers_only or type(node[key]) in (int, float)]
    for index in draw(st.lists(st.integers(0, len(spots) - 1), min_size=1, max_size=3)):
        node, key = spots[index]
        if not numbers_only and isinstance(node, dict) and draw(st.booleans()):
            node.pop(key, None)
        else:
            node[key] = draw(NUMBERS if numbers_only else ANYTHING)
    return data


def assert_answered(host, source):
    try:
        answer = host.check(host.read(source))
    except anchorhold.Refusal as refusal:
        answer = refusal
    data = json.loads(json.dumps(answer.to_dict(), allow_nan=False))
    if data["status"] == "refused":
        assert data["errors"]
        assert all(error["message"] and error["code"] != "calculation-failed" for error in data["errors"]), data
    else:
        assert (data["status"] == "pass") == (data["utilization"] <= 1 + 1e-9)


@settings(seeded, max_examples=300)
@given(data=damaged(numbers_only=True))
def test_extreme_numbers(host, data):
    assert_answered(host, data)


@settings(seeded, max_examples=300)
@given(data=damaged(numbers_only=False) | ANYTHING)
def test_any_data(host, data):
    assert_answered(host, data)


@settings(seeded, max_examples=150)
@given(text=st.sampled_from(TEXTS), at=st.integers(0, 1200), cut=st.integers(0, 9), typed=st.text(max_size=4))
def test_any_slip_of_the_keyboard(host, text, at, cut, typed):
    at %= len(text)
    assert_answered(host, text[:at] + typed + text[at + cut :])
