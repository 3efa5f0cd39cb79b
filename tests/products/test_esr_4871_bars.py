"""Every cell of ESR-4871 Tables 20 and 21, the development lengths of EJOT SE1000 bars."""

import pytest

from tests.bars.designs import ACI_BAR, check, length, refused, steps

# Size: diameter (in), area (in²), and the length in 2,500 and in 4,000 psi concrete as printed: in, then mm.
TABLE_20 = {
    "#3": (0.375, 0.11, (12.0, 304.8), (12.0, 304.8)),
    "#4": (0.500, 0.20, (14.4, 365.8), (12.0, 304.8)),
    "#5": (0.625, 0.31, (18.0, 457.2), (14.2, 361.4)),
    "#6": (0.750, 0.44, (21.6, 548.6), (17.1, 433.7)),
    "#7": (0.875, 0.60, (31.5, 800.1), (24.9, 632.5)),
    "#8": (1.000, 0.79, (36.0, 914.4), (28.5, 722.9)),
    "#9": (1.125, 1.00, (40.5, 1028.7), (32.0, 812.8)),
    "#10": (1.250, 1.27, (45.0, 1143), (35.6, 904.2)),
}
# The same, with the diameter in mm and the area in mm².
TABLE_21 = {
    "T8": (8, 50.3, (12.0, 305), (12.0, 305)),
    "T10": (10, 78.5, (13.7, 348), (12.0, 305)),
    "T12": (12, 113.1, (16.4, 417), (13.0, 330)),
    "T16": (16, 201.1, (21.9, 556), (17.3, 439)),
    "T20": (20, 314.2, (34.3, 871), (27.1, 688)),
    "T25": (25, 490.9, (42.8, 1087), (33.8, 859)),
    "T32": (32, 804.2, (54.8, 1392), (43.3, 1100)),
}


def bar(size):
    return {"size": size, "yield_strength": 60000 if size in TABLE_20 else 72500, "embedment": 18}


@pytest.mark.parametrize("edition", ["aci318-11", "aci318-14"])
@pytest.mark.parametrize("size", [*TABLE_20, *TABLE_21])
def test_development_lengths(size, edition):
    for strength, (inches, mm) in zip((2500, 4000), (TABLE_20 | TABLE_21)[size][2:], strict=True):
        for drilling in ("hammer", "hollow-bit", "diamond-core"):
            design = ACI_BAR | {"edition": edition, "installation": {"drilling": drilling}}
            needed = length(design, rebar=bar(size), concrete={"strength": strength})
            assert round(needed, 1) == inches
            # Most of the millimetres are converted from the rounded inches.
            assert mm in (pytest.approx(25.4 * needed, abs=0.05), pytest.approx(25.4 * inches, abs=0.5))


@pytest.mark.parametrize("size", [*TABLE_20, *TABLE_21])
def test_diameter_area_and_the_longest_bar(size):
    diameter, area = (TABLE_20 | TABLE_21)[size][:2]
    inch = 1 if size in TABLE_20 else 25.4
    longest = 60 * diameter / inch
    result = check(ACI_BAR, rebar=bar(size) | {"embedment": longest}, load=[{"N": 100}])
    assert steps(result, "development")["d"] == pytest.approx(diameter / inch)
    assert result.checks["bar_force"].nominal == pytest.approx(area / inch**2 * bar(size)["yield_strength"])
    assert refused(ACI_BAR, rebar=bar(size) | {"embedment": longest + 0.01}).keys() == {"rebar.embedment"}


def test_aci318_19_keeps_table_20_and_lengthens_table_21():
    for size, grade, printed in (("#8", 1, 28.5), ("T25", 1.15, 33.8)):
        assert length(ACI_BAR, edition="aci318-19", rebar=bar(size)) / grade == pytest.approx(printed, abs=0.05)
