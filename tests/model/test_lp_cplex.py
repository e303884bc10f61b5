"""A file that is legal in CPLEX's format is read, whatever its comment."""

import math
import re

import pytest
from support import write

from loesch81 import DeckError, read_model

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


def read(text):
    found = read_model(write("m.lp", text))
    return found._form.model, [warning.message for warning in found.warnings]


def assert_is_the_file(model, name):
    assert [v[:3] for v in model.variables] == [("x", 1, 2), (name, -3, math.inf)]
    assert [row[:3] for row in model.rows] == [("c1", -math.inf, 9), ("c2", -7, math.inf)]
    assert (model.cost, model.constant, model.matrix.tolist()) == ([3, 2], 0, [[1, 4], [-2, 5]])


@pytest.mark.parametrize("name", ["D3T...BW", "s.a", "s.t", "sa", "steel", "y(1)", "constraints"])
def test_a_line_may_break_between_any_two_tokens(name):
    text = FILE.format(name)
    blanks = [k for k, char in enumerate(text) if char == " " and text[k + 1 : k + 3] != "To"]
    for places in [[], *([k] for k in blanks), blanks]:
        broken = "".join("\n " if k in places else char for k, char in enumerate(text))
        model, said = read(broken)
        assert_is_the_file(model, name)
        assert said == [], broken


@pytest.mark.parametrize(
    "name", ["Dan.(1)", "buy_Acme_Inc.", "x/x", "x...2", "$5", "x,x", "%", ".ETH"]
)
def test_a_name_that_is_no_algebra_is_taken_as_it_comes_and_the_warning_says_why(name):
    model, (said,) = read(FILE.format(name))
    assert_is_the_file(model, name)
    assert repr(name) in said
    assert re.search(r"\bline [0-9]", said)  # that the algebra could not read


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("4 y", "4 x²", "a power"),
        ("4 y", "4 x·y", "product of variables"),
        ("4 y", "... + y", "an ellipsis"),
        ("4 y", "… + y", "an ellipsis"),
        ("<= 9", "<= 9\n c3: ..., y >= 0", "an ellipsis"),
        ("<= 9\n c2: - 2", "<= 9,000\n", "may have decimals"),
        ("4 y", "4 x/y + * y", "a division by a variable"),
    ],
)
def test_what_is_not_legal_there_either_gets_the_algebra_s_error(old, new, reason):
    with pytest.raises(DeckError, match=reason):
        read(FILE.format("y").replace(old, new))


def test_without_end_a_name_must_be_algebra():
    with pytest.raises(DeckError, match="ellipsis"):
        read(FILE.format("D3T...BW").replace("End", ""))


def test_names_taken_as_they_come_still_leave_room_for_doubts():
    _, (said,) = read(FILE.format("D3T...BW").replace("1 x", "1 X"))
    assert "'X'" in said


@pytest.mark.parametrize("name", ["a,b", "a/b"])
def test_a_name_with_a_joint_may_begin_the_objective_s_last_line(name):
    assert_is_the_file(read(FILE.format(name).replace(" + 2 ", " + 2\n "))[0], name)


def test_a_variable_called_and_may_end_a_line():
    model, _ = read("Maximize\n x\nSubject To\n c: x + 2 and\n + y = 4\nEnd\n")
    assert model.matrix.tolist() == [[1, 2, 1]]


def test_words_between_a_constant_and_the_heading_of_a_typed_file_are_no_variable():
    model, _ = read("Max 3x + 2\nLimits\nsubject to\nx <= 4\nx >= 0\n")
    assert (model.cost, model.constant) == ([3], 2)


def test_a_heading_of_cplex_s_is_one_after_a_constant_whatever_the_variables_are_called():
    model, _ = read("Max 3x + 2\nst\nc: x + st <= 4\nd: x - st <= 1\nEnd\n")
    assert (model.cost, model.constant) == ([3, 0], 2)


def test_a_heading_before_each_row_is_no_variable():
    model, _ = read("Max 3x + 2 s.t.\nx <= 4\ns.t. 2x <= 9\nx >= 0\n")
    assert (model.cost, model.constant) == ([3], 2)


@pytest.mark.parametrize("blank", [" ", "\n "])
def test_the_objective_s_last_variable_may_stand_nowhere_else(blank):
    model, _ = read(f"Maximize\n obj: x + 2{blank}s.a\nSubject To\n c: x <= 4\nEnd\n")
    assert (model.cost, model.constant) == ([1, 2], 0)


def test_s_a_in_a_typed_file():
    model, said = read("Max 3x + 2 s.a\nx + s.a <= 4\nx, s.a >= 0\n")
    assert (model.cost, said) == ([3, 2], [])


@pytest.mark.parametrize(
    "heading", [" s.a\n", "\ns.a\n", " s.t. ", "\nsujeito a\n", "\nRestrições\n"]
)
@pytest.mark.parametrize("ending", ["End", "x >= 0"])
def test_a_heading_after_a_constant_is_still_one(heading, ending):
    second = "s.t. " if "s.t." in heading else ""
    model, said = read(f"Max 3x + 2{heading}x <= 4\n{second}2x <= 9\n{ending}\n")
    assert (model.cost, model.constant, len(model.rows), said) == ([3], 2, 2, [])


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
    model, said = read(FILE.format("y").replace(old, new))
    assert_is_the_file(model, "y")
    assert said == []


def test_latex_that_leaves_a_row_without_its_relation_is_named():
    with pytest.raises(DeckError, match="LaTeX is not read"):
        read(FILE.format("y").replace("<= 9", "\\le 9"))


@pytest.mark.parametrize(("term", "coefficient"), [("2 x/2", 4), ("(x)", 4), ("2 (x) + 0 y", 5)])
def test_a_name_that_is_also_algebra_is_algebra_in_doubt(term, coefficient):
    text = f"Max x + y\nst\n 3 x + y + {term} <= 4\n"
    model, (said,) = read(text + "End\n")
    assert model.matrix.tolist() == [[coefficient, 1]]
    assert term.removeprefix("2 ").removesuffix(" + 0 y") in said
    assert read(text + "x, y >= 0\n")[1] == []


@pytest.mark.parametrize("left", ["x + y/2", "x + y + x / 2", "x + y - 0.4(x + y)"])
def test_other_algebra_before_end_is_silent(left):
    assert read(f"Max x + y\nst\n {left} <= 4\nEnd\n")[1] == []


def test_a_second_limit_may_stand_below_a_row_s_variables():
    model, said = read("Max x + y\nst\n 1 <= x + y\n <= 4\nEnd\n")
    assert ([row[1:3] for row in model.rows], said) == ([(1, 4)], [])


def test_a_sign_above_a_bound_begins_it():
    model, _ = read("Max x + y\nst\n x + y <= 4\nBounds\n 1 <= x\n -5\n <= y\nEnd\n")
    assert [variable.lower for variable in model.variables] == [1, -5]


def test_the_habits_of_mosek_need_no_comment():
    rows = " cap:  - 8 ONE + a\n - b <= 0\n min_b:  + 2 ONE - b <= 0\n"
    bounds = " 1 <= ONE <= 1\n 0 <= a <= +infinity\n -infinity <= b <= +infinity\n"
    opening = "minimize\n  + 0 ONE + a\n + b\n"
    text = f"{opening}subject to\n{rows}bounds\n{bounds}end\n"
    model, said = read(text)
    assert (model.cost, len(model.rows), said) == ([0, 1, 1], 2, [])


def test_linopy_s_file_is_silent():
    rows = "c0:\n+1 x0\n+2 x1\n>= 4.0\n\nc1:\n-1 x0\n+1 x2\n<= 1.500\n"
    bounds = "".join(f"+0.0 <= x{j} <= +inf\n" for j in range(4))
    text = f"min\n\nobj:\n\n+3 x0\n+2 x1\n\ns.t.\n\n{rows}\nbounds\n\n{bounds}\nbinary\n\nend\n"
    model, said = read(text)
    assert (len(model.variables), said) == (4, [])


def test_the_label_e_is_not_the_portuguese_and():
    model, said = read("Max\n x + y\nst\n d: x <= 4\n e: x + y + spare <= 5\nEnd\n")
    assert ([row.name for row in model.rows], said) == (["d", "e"], [])
