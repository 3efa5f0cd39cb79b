"""Support reactions become loads on the anchors."""

import numpy as np
import pytest

from tests.load_tables.tables import read, refused, rows, warnings

TABLE = "Joint,Case,FX,FY,FZ,MX,MY,MZ\n4,D,1,2,3,4,5,6"


@pytest.mark.parametrize(("axes", "up"), [("z-up", (0, 0, 1)), ("Y-up", (0, 1, 0))])
def test_the_load_is_minus_the_reaction_in_right_handed_axes(axes, up):
    x, z = np.array([1, 0, 0]), np.array(up)
    y = np.cross(z, x)
    force, moment = -np.array([1, 2, 3]), -np.array([4, 5, 6])
    expected = ("Joint 4 / D", force @ z, force @ x, force @ y, moment @ x, moment @ y, moment @ z)
    assert rows(read(TABLE, reactions=axes)) == [expected]


def test_the_warning_states_the_mapping_and_the_units():
    assert "N = −FY (lb), Vx = −FX (lb), Vy = +FZ (lb), Mx = −MX (lb·in)" in warnings(read(TABLE, reactions="y-up"))


def test_numbered_axes_under_a_title_and_over_units():
    text = (
        "TABLE:  Joint Reactions\nJoint\tOutputCase\tCaseType\tStepType\tF1\tF2\tF3\tM1\tM2\tM3\n"
        "Text\tText\tText\tText\tKip\tKip\tKip\tKip-ft\tKip-ft\tKip-ft\n"
        "1\tENV\tCombination\tMax\t1\t2\t-3\t1\t0\t0\n"
    )
    table = read(text, reactions="z-up")
    assert rows(table)[0][0] == "Joint 1 / ENV / Max"
    assert rows(table)[0][1:] == pytest.approx((3000, -1000, -2000, -12000, 0, 0))
    assert "table-summary-row" in warnings(table)


def test_a_joint_that_is_named_once_names_the_rows_under_it():
    table = read("Node,L/C,Fx kN,Fy kN,Mz kNm\n1,5,1,2,3\n,6,1,2,3\n2,5,1,2,3", "si", reactions="y-up")
    assert list(table.loads.names()) == ["Node 1 / L/C 5", "Node 1 / L/C 6", "Node 2 / L/C 5"]


@pytest.mark.parametrize(
    ("text", "axes", "words"),
    [
        (TABLE, None, "--reactions z-up or --reactions y-up"),
        ("fx,mx\n1,2", None, "support reactions (FX, MX)"),
        (TABLE, "x-up", "z-up or y-up"),
        ("N,MX\n1,2", "z-up", "Leave out --reactions"),
        ("N,FX\n1,2", "z-up", "one kind or the other"),
        ("FZ,F3\n1,2", "z-up", "the same thing"),
        ("FX,FY,MZ\n1,2,3", "z-up", "comes from FZ"),
    ],
)
def test_refusals(text, axes, words):
    assert words in refused(read, text, reactions=axes)
