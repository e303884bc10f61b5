import pytest

from loesch81.deck.fields import read_integer, read_real
from loesch81.listing.fields import write_integer, write_real


@pytest.mark.parametrize(
    ("field", "in_1981", "today"),
    [
        ("          ", 0, 0),
        ("        25", 0.25, 0.25),
        ("25        ", 25000000, 0.25),
        ("     1 2.5", 102.5, 12.5),
        ("2.5       ", 2.5, 2.5),
        ("      15E2", 15, 15),
        ("     1.5D2", 150, 150),
        ("   1.5e+02", 150, 150),
        ("   1.5E 02", 150, 150),
        ("     1.5+2", 150, 150),
        ("     1.5-2", 0.015, 0.015),
        ("    1.5E1 ", 1.5e10, 15),
        ("   &1.5E&2", 150, 150),
        ("         -", 0, 0),
        ("         .", 0, 0),
        ("     12.5-", 12.5, 12.5),
        ("    + +500", 5, 5),
        ("1.5E1     ", 0, 15),
        ("    1.5E8 ", 0, 1.5e8),
        ("    1.5E80", 1.5e80, 1.5e80),
        ("   1.5E 80", 0, 1.5e80),
        ("   1.E 75 ", 0, 1e75),
        ("    1.E 75", 1e75, 1e75),
        ("   1.5E400", 0, 0),
    ],
)
def test_f_fields(field, in_1981, today):
    assert read_real(field) == in_1981
    assert read_real(field, blanks_are_zeros=False) == today


@pytest.mark.parametrize(
    "field", ["1,5", "1O", "1.2.3", "1EE2", "1+2E", "1E2..", "1_0", "nan", "\u0661", "1\t"]
)
def test_what_is_no_number(field):
    assert read_real(field.rjust(10)) is None


@pytest.mark.parametrize(
    ("field", "value"),
    [("1  ", 100), (" 1 ", 10), ("   ", 0), (" -3", -3), (" &3", 3), ("1.0", None)],
)
def test_i_fields(field, value):
    assert read_integer(field) == value


@pytest.mark.parametrize(
    ("value", "field"),
    [
        (0.0, "      0.0 "),
        (-0.0, "      0.0 "),
        (-0.001, "     -0.00"),
        (0.125, "      0.13"),
        (-0.125, "     -0.13"),
        (9999999.99, "9999999.99"),
        (-1000000.0, "**********"),
        (1e308, "**********"),
        (float("inf"), "**********"),
    ],
)
def test_writing_f10_2(value, field):
    assert write_real(value, 10, 2) == field


def test_writing_i3():
    assert [write_integer(value, 3) for value in (7, 999, 1000)] == ["  7", "999", "***"]
