"""LP files as people type them: read as meant, and never with a variable that they do not have."""

import re
import unicodedata

import highspy
import pytest
from support import ROOT, cli, write

from loesch81 import DeckError, read_model

SECTION_3_2 = """\
Max Z = 600x1 + 700x2
sujeito a
x1 + x2 ≤ 100
3x1 + 2x2 ≤ 240
x1 ≤ 60
x2 ≤ 80
x1, x2 ≥ 0
"""
MINUS, EN_DASH, TIMES = "\u2212", "\u2013", "\u00d7"


def read(text):
    return read_model(write("m.lp", text))


def variables(model):
    return [variable.name for variable in model.solve().variables]


def refusal(text):
    with pytest.raises(DeckError) as caught:
        read(text)
    return str(caught.value)


SPELLINGS = [
    ("Max Z =", "Max Z ="),
    *(("Max Z =", x) for x in ["MAXIMIZAR z=", "Maximise\nZ =", "max", "Max =", "Maximize: Z ="]),
    *(("Max Z =", x) for x in ["Máximo f(x1, x2) =", "maximize total profit =", "max\n Z:"]),
    *(("sujeito a", x) for x in ["Subject to:", "s.t.", "S.A.", "s.a", "s. a.", "sa", "st"]),
    *(("sujeito a", x) for x in ["Sujeita à", "sujeito às restrições:", "Restrições:"]),
    ("sujeito a", "subject to the constraints"),
    ("sujeito a", unicodedata.normalize("NFD", "sujeito à")),
    ("\nsujeito a", "  sujeito à"),
    ("\nsujeito a", ",\nsujeito a"),
    ("sujeito a\n", "s.a. "),
    *(("x1, x2 ≥ 0", x) for x in ["x1,x2>=0", "x1 >= 0, x2 >= 0.", "x2>=0,x1>=0"]),
    *(("x1, x2 ≥ 0", x) for x in ["x1 ⩾ 0\nx2 ≧ 0", "x1 ≥ 0,\nx2 ≥ 0", "x1, x2 ≥ 0\nEnd"]),
    ("100\n", "100,\n"),
    ("≤ 100\n", "\uf0a3 100\u200b\n"),
    ("Max Z", "Máx. Z"),
    *(("x1, x2 ≥ 0", x) for x in ["x1 e x2 ≥ 0", "x1 ≥ 0; x2 ≥ 0", "and\nx1 ≥ 0 and x2 ≥ 0"]),
    ("x1, x2", "com x1, x2"),
    *(("x1 + x2 ≤ 100", f"{d}x1{d}x2 ≥ {d}100") for d in f"{MINUS}{EN_DASH}\u2014\u2010\uff0d"),
    *(("3x1", f"3{times}x1") for times in [TIMES, " \u00b7 ", "*"]),
]


@pytest.mark.parametrize(("old", "new"), SPELLINGS)
def test_the_textbook_form_is_read_in_silence(old, new):
    model = read(SECTION_3_2.replace(old, new))
    assert model.warnings == ()
    assert model.problem.table.tolist() == [
        [1, 1, 100],
        [3, 2, 240],
        [1, 0, 60],
        [0, 1, 80],
        [600, 700, 0],
    ]


@pytest.mark.parametrize(
    "ending", ["", "x1 ≥ 0", "x1 ≥ 0,", "c: x1 ≥ 0\nd: x2 ≥ 0", "x1, x2 ≥ 0\nx1 ≤ 9"]
)
def test_any_other_file_without_end_may_be_cut_short(ending):
    (warning,) = read(SECTION_3_2.replace("x1, x2 ≥ 0", ending)).warnings
    assert warning.card == 6 + len(ending.splitlines())
    assert "cut short" in str(warning)


@pytest.mark.parametrize(
    ("closing", "name"),
    [
        ("x1 ≥ 0, x1 ≥ 0", "x2"),
        ("x1, x2, x3 ≥ 0", "x3"),
        ("x1, x2 ≥ 0\nBounds\nx1 free\nEnd", "x1"),
        ("Z ≤ 900\nx1, x2, Z ≥ 0", "Z"),
    ],
)
def test_a_closing_line_that_does_not_fit_is_a_warning(closing, name):
    (found,) = read(SECTION_3_2.replace("x1, x2 ≥ 0", closing)).warnings
    assert found.card == 7
    assert re.findall(r"\b(?:x[0-9]|Z)\b", found.message) == [name]


def test_a_sign_stays_a_row_before_end_and_wherever_it_binds():
    assert read("min\n x + y\nst\n x >= 0\n y >= 0\nend\n").problem.m == 2
    freed = read("min\n x + y\nst\n x + y >= -5\n x, y >= 0\nbounds\n x, y free\nend\n")
    assert freed.solve().objective == 0


@pytest.mark.parametrize("place", ["x,y <= 2", "x, y <= 2", "bounds\n x,y <= 2"])
def test_a_list_limits_each_of_its_variables(place):
    assert read(f"max\n x + y\nst\n x + y <= 9\n {place}\nend\n").solve().objective == 4


@pytest.mark.parametrize("name", ["w/2", "a;b", "|x|", "$x", "x%", "x\u00ad", "a,b", "R&D"])
def test_a_name_with_another_character_is_shown(name):
    text = f"max\n x + y\nst\n x + y <= 9\n y + {name} <= 2\nend\n"
    (warning,) = read(text).warnings
    assert repr(name) in warning.message
    assert warning.card == 5
    assert cli("solve", "m.lp", "--strict").exit_code == 2


@pytest.mark.parametrize(
    "name", ["mão", "x₁", "x'", "x_{1}", "x(a,b)", "木材", "می\u200cز", "कुर्सी"]
)
def test_a_name_in_any_script_is_silent(name):
    model = read(f"max\n {name} + y\nst\n {name} + y <= 9\n{name}, y >= 0\n")
    assert model.warnings == ()
    assert variables(model) == [name, "y"]


@pytest.mark.parametrize(
    ("one", "other", "way"),
    [
        ("x1", "X1", "case"),
        ("мука", "Мука", "case"),
        ("x2", "\u04452", "Unicode form"),
        ("x1", "x₁", "Unicode form"),
        ("x1", "xl", "1 and l, or 0 and O"),
        ("x10", "x1O", "1 and l, or 0 and O"),
        ("p\u00e3o", "pa\u0303o", "Unicode form"),
    ],
)
def test_two_names_that_look_alike_are_shown(one, other, way):
    (warning,) = read(f"max\n {one}\nst\n {one} <= 9\n {other} <= 1\nend\n").warnings
    assert warning.card == 5
    assert all(quoted in warning.message for quoted in (repr(one), repr(other), way))


OPENINGS = {
    "glpsol": "\\* Problem: mix *\\\n\nMaximize\n obj:",
    "PuLP": "\\* mix *\\\nMaximize\nOBJ:",
    "HiGHS": "\\ File written by HiGHS .lp file handler\nmax\n obj:",
}


@pytest.mark.parametrize("opening", OPENINGS.values(), ids=OPENINGS)
def test_the_names_that_a_program_writes_are_silent_but_a_slip_among_them_is_not(opening):
    names = ["x", "X", "R&D", "km/h", "a,b", f"Rio{EN_DASH}Santos", "%fat"]
    total = " + ".join(names)
    text = f"{opening} {total}\nSubject To\n c: {total} <= 9\nEnd\n"
    assert read(text).warnings == ()
    assert variables(read(text)) == names
    (warning,) = read(text.replace("End", f" d: x{MINUS}X <= 1\nEnd")).warnings
    assert "U+2212" in warning.message


@pytest.mark.parametrize("name", ["gen", "bin", "st", "sa", "end", "max"])
def test_highs_s_own_file_is_read_whatever_its_variables_are_called(name):
    highs = highspy.Highs()
    highs.silent()
    x, y = highs.addVariable(-5, name=name), highs.addVariable(0, 4, name="y")
    highs.addConstr(x + y <= 3)
    highs.maximize(x + 2 * y)
    highs.writeModel("m.lp")
    assert read_model("m.lp").warnings == ()
    assert read_model("m.lp").solve().objective == 7


@pytest.mark.parametrize("word", ["st", "gen", "bin", "end", "bound", "min", "sa", "maximo"])
@pytest.mark.parametrize(
    "text",
    [
        "max\n 5 x + 4 {}\nst\n {} + 2 x <= 2\n x <= 1\nbounds\n {} free\nend\n",
        "max\n 5 x +\n {} + 3 {}\nsubject to\n x <= 1\n {} + 2 x <= 2\nend\n",
    ],
)
def test_a_word_that_is_a_variable_is_no_heading(word, text):
    model = read(text.replace("{}", word))
    assert model.warnings == ()
    assert model.solve().objective == 8


@pytest.mark.parametrize("word", ["st", "gen", "end", "max", "sa"])
def test_nor_is_a_word_that_first_comes_at_the_head_of_a_sum(word):
    assert variables(read(f"max\n x\nst\n x <= 1\n {word} - x <= 2\nend\n")) == ["x", word]
    if word != "max":
        assert variables(read(f"max\n {word} - x\nst\n {word} <= 2\nend\n")) == [word, "x"]


@pytest.mark.parametrize(
    "rows",
    ["st x <= 1\nst -x <= 2", "st\n x <= 1\ns.t. -x <= 2", "st -x <= 2\nbounds -1 <= x <= 1"],
)
def test_a_section_may_begin_on_its_heading_s_line(rows):
    assert variables(read(f"max x\n{rows}\nend\n")) == ["x"]


def test_lp_solve_s_dialect_gets_a_command_and_a_textbook_s_colon_does_not():
    assert "lp_solve -S3 m.lp -wfmps m.mps" in refusal("max: 5x + 4y;\nc1: x + y <= 10;\n")
    assert read("Maximize: 5x + 4y;\nst\n x + y <= 10;\nEnd\n").warnings == ()


def test_a_second_objective_that_begins_with_a_sign_is_no_variable():
    assert "a second objective" in refusal("max x\nmin -x\nst\n x <= 1\nend\n")


def test_inside_a_sum_a_comma_makes_no_list():
    assert "only variables" in refusal("max\n x + y\nst\n x + y <= 9\n y + x,y <= 2\nx, y >= 0\n")


@pytest.mark.parametrize(
    ("text", "line", "quoted"),
    [
        ("max 3D+2E+4F\nst\nD+E+F <= 10\nD, E, F >= 0\n", 1, "2E+4"),
        ("max 3e1 + e2\nst\ne1 + e2 <= 10\nend\n", 1, "3e1"),
        ("max 1.200x\nsujeito a\nx <= 100\nx >= 0\n", 1, "1.200"),
        ("min x + y\nst\nx + y >= -9\ny >= -3\nend\n", 4, "y "),
    ],
)
def test_what_is_likely_meant_otherwise_is_a_warning(text, line, quoted):
    (found,) = read(text).warnings
    assert found.card == line
    assert quoted in found.message


@pytest.mark.parametrize(
    "text",
    [
        "max 2e3 x + e\nst\nx + e <= 1e+3\nend\n",
        "max 1.205x\nst\nx <= 100\nend\n",
        "max 1.200x\nsujeito a\nx <= 2.5\nx >= 0\n",
        "min y\nst\ny >= -3\nbounds\ny free\nend\n",
        "max x\nst\nx <= 4\ne + x + 2 and <= 3\ncom >= 1\ne + and + com <= 9\nend\n",
    ],
)
def test_what_only_resembles_that_is_silent(text):
    assert read(text).warnings == ()


def test_a_long_dash_stays_in_a_name_whose_parts_are_no_variables():
    one, other = f"Rio{EN_DASH}Santos", f"Rio{EN_DASH}Bahia"
    model = read(f"max 3{one} + 2 {other} \\ to Santos\nst\n Rio: {one} + {other} <= 4\nend\n")
    assert variables(model) == [one, other]
    assert model.solve().objective == 12
    assert ["U+2013" in warning.message for warning in model.warnings] == [True, True]


def test_a_long_dash_stays_in_the_name_of_a_row():
    model = read(f"max 3 Jan + 2 Mar\nst\n Jan{EN_DASH}Mar: Jan + Mar <= 4\nend\n")
    assert model.warnings == ()
    assert model.solve().constraints[0].name == f"Jan{EN_DASH}Mar"


@pytest.mark.parametrize(
    "text", [f"max x\nst\n x{EN_DASH}s = 4\nend\n", f"max x{MINUS}s\nst\n x{MINUS}s <= 4\nend\n"]
)
def test_a_dash_beside_a_variable_and_a_true_minus_both_subtract(text):
    model = read(text)
    assert model.warnings == ()
    assert variables(model) == ["x", "s"]


def test_the_numbers_of_numbered_rows_are_not_taken_for_coefficients_in_silence():
    (warning,) = read("max 3x + 2y\nst\n1. x + y <= 10\n2. x <= 6\nx, y >= 0\n").warnings
    assert warning.card == 4
    assert "2." in warning.message


@pytest.mark.parametrize(
    "rows", ["1. x + 2. y <= 10", "2. x + y <= 10", "1. x <= 10\n3. y <= 6", "1 x <= 10\n2 y <= 6"]
)
def test_a_coefficient_may_end_in_a_point(rows):
    assert read(f"max 3x + 2y\nst\n{rows}\nx, y >= 0\n").warnings == ()


def test_integer_after_the_closing_list_is_refused():
    assert "integer" in refusal("max x + y\nst\n2x + 2y <= 5\nx, y >= 0\ninteger\nEnd\n")
    assert read("max x + y\nst\n2x + 2y <= 5\ninteger\nEnd\n").warnings == ()


def test_a_row_does_not_make_a_variable_nonpositive_in_silence():
    text = "min x + y\nst\nx + y >= -10\n{}\nEnd\n"
    (warning,) = read(text.format("y <= 0")).warnings
    assert warning.card == 4
    assert "y" in warning.message.split()
    for meant in ["shut: y <= 0", "y <= 0\nx, y >= 0", "y = 0", "y <= 0\nBounds\ny free"]:
        assert read(text.format(meant)).warnings == ()


def test_a_bound_that_replaces_another_is_reported():
    text = "max x\nst\nx <= 10\nBounds\n{}\nEnd\n"
    model = read(text.format("x <= 3\nx <= 8"))
    (warning,) = model.warnings
    assert warning.card == 6
    assert {"3", "x"} <= set(warning.message.split())
    assert model.solve().objective == 8
    for meant in ["x free\nx <= 3", "x >= 1\nx <= 3", "x <= 3\n0 <= x <= 3"]:
        assert read(text.format(meant)).warnings == ()


def test_the_manual_s_advice_for_lindo_s_files():
    lindo = "! A mix\nMIN X + 2 Y\nST\n2) X + Y >= 1\n3) X <= 5\nEND\nFREE Y\nSUB X 4\n"
    mended = lindo.replace("!", "\\").partition("END")[0] + "Bounds\nY free\nX <= 4\nEND\n"
    assert "`FREE Y` as `Y free`" in (ROOT / "docs" / "converting.md").read_text("utf-8")
    assert (read(mended).warnings, read(mended).solve().objective) == ((), -2)
