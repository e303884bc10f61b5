"""A file that is legal in CPLEX's format is read, whatever its comment."""

import math

import pytest
from lp_files import refusal, silent

ODD = ["Dan.(1)", "buy_Acme_Inc.", "y...2", "y&co", "y!", "y(a.b)", "y%", "km/h", "a,b"]
FILE = """\
Maximize
 obj: 3 x + 2 {0}
Subject To
 c1: 1 x + 4 {0} <= 9
 c2: - 2 x + 5 {0} >= - 7
Bounds
 1 <= x <= 2
 - 3 <= {0}
End
"""


def assert_is_the_file(model, name):
    assert [v[:3] for v in model.variables] == [("x", 1, 2), (name, -3, math.inf)]
    assert [row[:3] for row in model.rows] == [("c1", -math.inf, 9), ("c2", -7, math.inf)]
    assert (model.cost, model.constant, model.matrix.tolist()) == ([3, 2], 0, [[1, 4], [-2, 5]])


@pytest.mark.parametrize(
    "name", ["D3T...BW", "s.a", "s.t", "sa", "steel", "y(1)", "constraints", *ODD]
)
def test_a_line_may_break_between_any_two_tokens(name):
    text = FILE.format(name)
    blanks = [k for k, char in enumerate(text) if char == " " and text[k + 1 : k + 3] != "To"]
    for places in [[], *([k] for k in blanks), blanks]:
        broken = "".join("\n " if k in places else char for k, char in enumerate(text))
        model = silent(broken)
        assert_is_the_file(model, name)


@pytest.mark.parametrize("name", ["a,b", "a/b"])
def test_a_name_with_a_joint_may_begin_the_objective_s_last_line(name):
    assert_is_the_file(silent(FILE.format(name).replace(" + 2 ", " + 2\n ")), name)


def test_a_variable_called_and_may_end_a_line():
    model = silent("Maximize\n x\nSubject To\n c: x + 2 and\n + y = 4\nEnd\n")
    assert model.matrix.tolist() == [[1, 2, 1]]


def test_a_heading_of_cplex_s_is_one_after_a_constant_whatever_the_variables_are_called():
    model = silent("Max 3x + 2\nst\nc: x + st <= 4\nd: x - st <= 1\nEnd\n")
    assert (model.cost, model.constant) == ([3, 0], 2)


def test_a_heading_before_each_row_is_no_variable():
    model = silent("Max 3x + 2 s.t.\nx <= 4\ns.t. 2x <= 9\nx >= 0\n")
    assert (model.cost, model.constant) == ([3], 2)


@pytest.mark.parametrize("blank", [" ", "\n "])
def test_the_objective_s_last_variable_may_stand_nowhere_else(blank):
    model = silent(f"Maximize\n obj: x + 2{blank}s.a\nSubject To\n c: x <= 4\nEnd\n")
    assert (model.cost, model.constant) == ([1, 2], 0)


@pytest.mark.parametrize(
    "heading", [" s.a\n", "\ns.a\n", " s.t. ", "\nsujeito a\n", "\nRestrições\n"]
)
@pytest.mark.parametrize("ending", ["End", "x >= 0"])
def test_a_heading_after_a_constant_is_still_one(heading, ending):
    second = "s.t. " if "s.t." in heading else ""
    model = silent(f"Max 3x + 2{heading}x <= 4\n{second}2x <= 9\n{ending}\n")
    assert (model.cost, model.constant, len(model.rows)) == ([3], 2, 2)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Max", "\\le mélange\nMax"),
        ("Max", "\\ge 2 rows\nMax"),
        ("<= 9", "<= 9 \\le bois"),
        ("Max", "\\ENCODING=ISO-8859-1\n\\cdot\nMax"),
    ],
)
def test_a_comment_may_begin_as_latex_does(old, new):
    model = silent(FILE.format("y").replace(old, new))
    assert_is_the_file(model, "y")


@pytest.mark.parametrize("left", ["x + y/2", "x + y + x / 2", "x + y - 0.4(x + y)"])
def test_other_algebra_before_end_is_silent(left):
    assert silent(f"Max x + y\nst\n {left} <= 4\nEnd\n").rows


def test_a_second_limit_may_stand_below_a_row_s_variables():
    model = silent("Max x + y\nst\n 1 <= x + y\n <= 4\nEnd\n")
    assert [row[1:3] for row in model.rows] == [(1, 4)]


def test_a_sign_above_a_bound_begins_it():
    model = silent("Max\n x + y\nst\n x + y <= 4\nBounds\n 1 <= x\n -5\n <= y\nEnd\n")
    assert [variable.lower for variable in model.variables] == [1, -5]


def test_the_habits_of_mosek_need_no_comment():
    rows = " cap:  - 8 ONE + a\n - b <= 0\n min_b:  + 2 ONE - b <= 0\n"
    bounds = " 1 <= ONE <= 1\n 0 <= a <= +infinity\n -infinity <= b <= +infinity\n"
    opening = "minimize\n  + 0 ONE + a\n + b\n"
    text = f"{opening}subject to\n{rows}bounds\n{bounds}end\n"
    model = silent(text)
    assert (model.cost, len(model.rows)) == ([0, 1, 1], 2)


def test_linopy_s_file_is_silent():
    rows = "c0:\n+1 x0\n+2 x1\n>= 4.0\n\nc1:\n-1 x0\n+1 x2\n<= 1.500\n"
    bounds = "".join(f"+0.0 <= x{j} <= +inf\n" for j in range(4))
    text = f"min\n\nobj:\n\n+3 x0\n+2 x1\n\ns.t.\n\n{rows}\nbounds\n\n{bounds}\nbinary\n\nend\n"
    model = silent(text)
    assert len(model.variables) == 4


def test_the_label_e_is_not_the_portuguese_and():
    model = silent("Max\n x + y\nst\n d: x <= 4\n e: x + y + spare <= 5\nEnd\n")
    assert [row.name for row in model.rows] == ["d", "e"]


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        ("4 y", "4 x²", (4, "²")),
        ("4 y", "4 x·y", (4, "y")),
        ("4 y", "... + y", (4, "...")),
        ("<= 9", "<= 9,000", (4, "9,000")),
        ("<= 9", "\\le 9", (4, "y")),
        ("1 x", "1 X", (4, "X")),
        ("1 x", "1 xy", (4, "xy")),
        ("4 y", "4 y + 2 x/2", (4, "x/2")),
        ("4 y", "4 y + 2 (x)", (4, "(x)")),
        ("4 y", "4 y + 2(x)", (4, "2(x)")),
        ("4 y", "4 y + (make(3))", (4, "(make(3))")),
        ("<= 9", "<= 9 (wood + oak)", (4, "wood")),
        ("- 3 <= y", "y <= -3", (8, "y")),
    ],
)
def test_what_is_refused_in_that_layout_too(old, new, place):
    assert refusal(FILE.format("y").replace(old, new)) == place


def test_an_odd_name_changes_the_reading_of_no_other_row():
    model = silent(FILE.format("Dan.(1)").replace("1 x +", "(x + x) / 2 +"))
    assert_is_the_file(model, "Dan.(1)")
