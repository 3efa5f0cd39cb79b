"""Files, quantities and sizes as people write them read as the clean ones do."""

import codecs
import json
import tomllib

import pytest

import anchorhold
from tests.engine.support import ACI, EUROPE, causes, check, refusal, vary, with_product

CLEAN = """\
title = "Façade, 20 °C"
units = "us"
edition = "aci318-19"

[anchor]
product = "ejot-se1000"
size = "5/8"  # it's a rod
steel = "A193-B7"
embedment = 6

[concrete]
strength = 4000
thickness = 12

[[load]]
Vx = -1500
"""
AS_JSON = json.dumps(tomllib.loads(CLEAN), indent=1, ensure_ascii=False)
POUND = 4.4482216152605


@pytest.mark.parametrize("text", [CLEAN, AS_JSON], ids=["toml", "json"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"], ids=["lf", "crlf", "cr"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_and_line_ends(host, tmp_path, text, line_end, encoding):
    path = tmp_path / "post.txt"
    path.write_bytes(text.replace("\n", line_end).encode(encoding))
    assert host.load(path) == host.read(CLEAN)


def test_a_cyrillic_code_page(host, tmp_path):
    title = "Крепление стойки навеса к существующему фундаменту здания"
    path = tmp_path / "post.toml"
    path.write_bytes(CLEAN.replace("Façade, 20 °C", title).encode("cp1251"))
    assert host.load(path).title == title


@pytest.mark.parametrize(
    "content", [codecs.BOM_UTF16_LE + b"u\0n", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\xff\xd8", b"PK\3\4"]
)
def test_a_file_that_is_not_text_is_refused(host, tmp_path, content):
    path = tmp_path / "post.toml"
    path.write_bytes(content)
    with pytest.raises(anchorhold.Refusal) as caught:
        host.load(path)
    assert causes(caught.value.errors) <= {("encoding", "file"), ("syntax", "file")}


@pytest.mark.parametrize("text", [CLEAN, AS_JSON], ids=["toml", "json"])
@pytest.mark.parametrize(
    ("plain", "typed"),
    [
        ('"us"', "“us”"),
        ('"us"', "‘us’"),
        ('"us"', "„us“"),
        ('"5/8"', "“⅝″”"),
        ('"5/8"', "“5/8””"),
        ("-1500", "−1500"),
        ("-1500", "–1500"),
        (" 4000", "\u00a04000"),
        ('"us"', '"US"'),
        ('"aci318-19"', '"ACI318–19"'),
        ('"ejot-se1000"', '"EJOT-SE1000"'),
    ],
)
def test_typography_and_letter_case(host, text, plain, typed):
    assert host.read(text.replace(plain, typed)) == host.read(CLEAN)


def test_typography_inside_a_string_is_kept(host):
    text = CLEAN.replace("Façade, 20 °C", "The “B4” post – north").replace('"us"', "“us”")
    assert host.read(text).title == "The “B4” post – north"


@pytest.mark.parametrize(
    ("base", "field", "text", "value"),
    [
        *((ACI, "anchor.embedment", text, 5.5) for text in ("5-1/2 in", '5 1/2"', "5½″", "139.7 mm", "13.97cm", "5.5")),
        *((ACI, "concrete.thickness", text, 18) for text in ("1'-6\"", "1 ft 6 in", "1.5 FT", "1′ 6″", "0.4572 m")),
        (ACI, "concrete.strength", "4 ksi", 4000),
        (ACI, "concrete.strength", "4,000 psi", 4000),
        (ACI, "concrete.strength", "30 N/mm²", 30 * 25.4**2 / POUND),
        (ACI, "concrete.strength", "c 25/30", "C25/30"),
        (ACI, "anchor.properties.area", "645.16 mm2", 1),
        (ACI, "installation.long_term_temperature", "40 °C", 104),
        (EUROPE, "installation.long_term_temperature", "-40 F", -40),
        (EUROPE, "anchor.embedment", "5 in", 127),
        (EUROPE, "concrete.modulus", "30 GPa", 30000),
    ],
)
def test_a_quantity_may_carry_its_unit(host, base, field, text, value):
    for key in reversed(field.split(".")):
        text = {key: text}
    found = host.read(vary(base, **text))
    for key in field.split("."):
        found = getattr(found, key)
    assert found == pytest.approx(value)


@pytest.mark.parametrize(
    ("base", "key", "text", "value"),
    [
        (ACI, "N", "−2.5 kips", -2500),
        (ACI, "N", "1 kN", 1000 / POUND),
        *((ACI, "Mx", text, 24000) for text in ("2 kip-ft", "2 ft·kip", "2000 ft-lb", "24 k-in", "24000 in.lbf")),
        *((EUROPE, "Mx", text, 2) for text in ("2 kNm", "2000 N·m", "200 kN cm", "2e6 Nmm")),
        (EUROPE, "Vx", "1 kip", POUND),
        (EUROPE, "sustained", "30 %", 0.3),
    ],
)
def test_so_may_a_load(host, base, key, text, value):
    assert getattr(host.read(vary(base, load=[{key: text}])).load[0], key) == pytest.approx(value)


def test_and_a_position(host):
    design = host.read(vary(ACI, anchor={"positions": [["-76.2 mm", "-1-1/2"], [3, "1 ft"]]}))
    assert [*design.anchor.positions[0], *design.anchor.positions[1]] == pytest.approx([-3, -1.5, 3, 12])


@pytest.mark.parametrize("text", ["6 kN", "6 furlongs", "1,500", "1,500 mm", "6,5", "6 7", "1/0", "in", "", "6-", "2³"])
def test_a_length_that_is_not_clear_is_refused(host, text):
    assert ("invalid", "concrete.thickness") in causes(refusal(host, ACI, concrete={"thickness": text}))


@pytest.mark.parametrize(
    ("size", "spellings"),
    [
        ("5/8", ['5/8"', "⅝", "⅝″", "5/8 in", "5/8-inch", 0.625, ".625", " 5/8 "]),
        ("1-1/4", ["1 1/4", "1¼", "1-¼”", 1.25]),
        ("1", [1, 1.0, '1"']),
        ("#5", ["No. 5", "no 5", "# 5"]),
        ("M16", ["m16", "M 16"]),
        ("T16", ["Ø16", "ø 16", "⌀16", "φ16", "t16"]),
    ],
)
def test_sizes(host, size, spellings):
    assert {host.read(vary(ACI, anchor={"size": text})).anchor.size for text in spellings} == {size}


@pytest.mark.parametrize(("steel", "text"), [("A193-B7", "astm a193 grade b7"), ("A36", "F1554-36")])
def test_steels(host, steel, text):
    clean, typed = (check(host, with_product(ACI, "ejot-se1000", "5/8", each)) for each in (steel, text))
    assert typed.checks["steel_tension"].nominal == clean.checks["steel_tension"].nominal
