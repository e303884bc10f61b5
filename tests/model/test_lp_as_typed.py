"""LP files as people type them: read as meant, and never with a variable that they do not have."""

import unicodedata
from pathlib import Path

import highspy
import pytest
from lp_files import error_of, optimum, read, refusal, silent, variables
from support import ROOT, cli, write

from loesch81 import read_model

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
    model = read_model(write("m.lp", SECTION_3_2.replace(old, new)))
    assert model.warnings == ()
    table = [[1, 1, 100], [3, 2, 240], [1, 0, 60], [0, 1, 80], [600, 700, 0]]
    assert model.problem.table.tolist() == table


@pytest.mark.parametrize("ending", ["", "c: x1 ≥ 0\nd: x2 ≥ 0", "x1, x2 ≥ 0\nx1 ≤ 9"])
def test_any_other_file_without_end_may_be_cut_short(ending):
    _, (warning,) = read(SECTION_3_2.replace("x1, x2 ≥ 0", ending))
    assert warning.card == 6 + len(ending.splitlines())


def test_two_rows_with_one_label_are_both_read():
    model, (warning,) = read("max x\nst\ncap: x <= 4\ncap: x <= 3\nEnd\n")
    assert (len(model.rows), warning.card) == (2, 4)
    assert "'cap'" in warning.message


@pytest.mark.parametrize(
    ("closing", "place"),
    [
        ("x1 ≥ 0", (1, "x2")),
        ("x1 ≥ 0, x1 ≥ 0", (1, "x2")),
        ("x2 free", (1, "x1")),
        ("x1, x2, x3 ≥ 0", (7, "x3")),
        ("x1, x2 ≥ 0\nBounds\nx1 free\nEnd", (7, "x1")),
        ("Z ≤ 900\nx1, x2, Z ≥ 0", (7, "Z")),
        ("x1 + y ≤ 90\ny ≤ 5\nx1, x2 ≥ 0", (7, "y")),
        ("y ≥ 5\nx1, x2 ≥ 0", (7, "y")),
    ],
)
def test_closing_statements_name_every_variable_and_no_other(closing, place):
    assert refusal(SECTION_3_2.replace("x1, x2 ≥ 0", closing)) == place


@pytest.mark.parametrize("closing", ["x1 ≥ 0, x2 ≥ 5", "x2 free\nEnd", "x2 = 5\nx1 ≥ 0"])
def test_other_ways_to_name_a_variable(closing):
    assert variables(silent(SECTION_3_2.replace("x1, x2 ≥ 0", closing))) == ["x1", "x2"]


def test_a_refusal_gives_no_answer_and_writes_no_file():
    model = write("m.lp", SECTION_3_2.replace("3x1", "3X1"))
    for command in (["solve", model, "-o", "out"], ["convert", model, "out"]):
        done = cli(*command, "--quiet")
        assert (done.exit_code, done.stdout) == (2, "")
        assert done.stderr.startswith("m.lp:4:2: error: 'X1'")
        assert not Path("out").exists()


def test_a_sign_stays_a_row_before_end():
    assert len(silent("min\n x + y\nst\n x >= 0\n y >= 0\nend\n").rows) == 2


@pytest.mark.parametrize("place", ["x,y <= 2", "x, y <= 2", "bounds\n x,y <= 2"])
def test_a_list_limits_each_of_its_variables(place):
    assert optimum(f"max\n x + y\nst\n x + y <= 9\n {place}\nend\n") == 4


@pytest.mark.parametrize("name", ["w/2", "|x|", "$x", "x%", "x\u00ad", "x,y", "x/y", "x...y"])
def test_a_name_that_may_be_algebra(name):
    assert refusal(f"max\n x + y\nst\n x + y <= 9\n y + {name} <= 2\nend\n")[0] == 5


@pytest.mark.parametrize(
    "name", ["mão", "x₁", "x'", "x_{1}", "x(a,b)", "木材", "می\u200cز", "कुर्सी"]
)
def test_a_name_in_any_script_is_silent(name):
    model = silent(f"max\n {name} + y\nst\n {name} + y <= 9\n{name}, y >= 0\n")
    assert variables(model) == [name, "y"]


@pytest.mark.parametrize("relation", ["<=", "="])
@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("x1", "X1"),
        ("мука", "Мука"),
        ("x2", "\u04452"),
        ("x1", "x₁"),
        ("x1", "xl"),
        ("x1", "x_1"),
        ("x10", "x1O"),
        ("p\u00e3o", "pa\u0303o"),
    ],
)
def test_a_lone_name_that_looks_like_another(one, other, relation):
    assert refusal(f"max\n {one}\nst\n {one} <= 9\n {other} {relation} 1\nend\n") == (5, other)


OPENINGS = {
    "glpsol": "\\* Problem: mix *\\\n\nMaximize\n obj:",
    "PuLP": "\\* mix *\\\nMaximize\nOBJ:",
    "HiGHS": "\\ File written by HiGHS .lp file handler\nmax\n obj:",
}


@pytest.mark.parametrize("opening", OPENINGS.values(), ids=OPENINGS)
def test_the_names_that_a_program_writes_are_taken_as_they_come(opening):
    names = ["x", "X", "R&D", "km/h", "a,b", f"Rio{EN_DASH}Santos", "%fat", "x/2"]
    total = " + ".join(names)
    assert variables(silent(f"{opening} {total}\nSubject To\n c: {total} <= 9\nEnd\n")) == names


@pytest.mark.parametrize(("written", "constant"), [("100", 100), ("-2.5e+06", -2.5e6)])
def test_glpsol_s_constant_is_read_from_its_comment(written, constant):
    comment = f"\\* constant term = {written} *\\"
    text = f"{OPENINGS['glpsol']} + x\n{comment}\n\nSubject To\n c: + x <= 4\n\nEnd\n"
    assert optimum(text) == 4 + constant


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
    assert optimum(text.replace("{}", word)) == 8


@pytest.mark.parametrize("word", ["st", "gen", "end", "max", "sa"])
def test_nor_is_a_word_that_first_comes_at_the_head_of_a_sum(word):
    assert variables(silent(f"max\n x\nst\n x <= 1\n {word} - x <= 2\nend\n")) == ["x", word]
    if word != "max":
        assert variables(silent(f"max\n {word} - x\nst\n {word} <= 2\nend\n")) == [word, "x"]


@pytest.mark.parametrize(
    "rows",
    ["st x <= 1\nst -x <= 2", "st\n x <= 1\ns.t. -x <= 2", "st -x <= 2\nbounds -1 <= x <= 1"],
)
def test_a_section_may_begin_on_its_heading_s_line(rows):
    assert variables(silent(f"max x\n{rows}\nend\n")) == ["x"]


def test_lp_solve_s_dialect_gets_a_command_and_a_textbook_s_colon_does_not():
    assert "lp_solve -S3" in error_of("max: 5x + 4y;\nc1: x + y <= 10;\n").hint
    assert optimum("Maximize: 5x + 4y;\nst\n x + y <= 10;\nEnd\n") == 50


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("max x\nmin -x\nst\n x <= 1\nend\n", (1, "max x")),
        ("max x + y\nmin x\nst\n x + y <= 1\nend\n", (2, "min x")),
        ("max\n x + y\nst\n x + y <= 9\n y + x,y <= 2\nx, y >= 0\n", (5, ",")),
        ("max 3D+2E+4F\nst\nD+E+F <= 10\nD+E <= 4\nD, E, F >= 0\n", (1, "2E+4")),
        ("max 3e1 + e2\nst\ne1 + e2 <= 10\nend\n", (1, "3e1")),
        ("max 1.200x\nsujeito a\nx <= 100\nx >= 0\n", (1, "1.200")),
        ("min x + y\nst\nx + y >= -9\ny >= -3\nend\n", (4, "y")),
        ("min x + y\nst\nx + y >= -10\ny <= 0\nEnd\n", (4, "y")),
        ("max x + y\nst\n2x + 2y <= 5\nx, y >= 0\ninteger\nEnd\n", (5, "integer")),
        ("max x + y\nst\n2x + 2y <= 5\nintegers: x, y >= 0\n", (4, "integers")),
        ("max x + y\nst\n2x + 2y <= 5\nx, y >= 0 (in Z)\n", (4, "in Z")),
        ("max x + y\nst\n2x + 2y <= 5\nx, y >= 0 (0,1)\n", (4, "0,1")),
        ("max x + y (x, y whole)\nst\n2x + 2y <= 5\nx, y >= 0\n", (1, "x, y whole")),
        ("max x + y\nst\n2x + 2y <= 5\nx, y = 0,1\n", (4, "x")),
        ("max 3x + 2y\n-x + y\nx + y <= 5\nx, y >= 0\n", (2, "x")),
        ("max 3x1 + x2\nX1 + x2 <= 4\nX1 <= 3\nx1 + x2 <= 9\nEnd\n", (2, "X1")),
        ("Integer program\nmax x\n2x <= 5\nx >= 0\n", (1, "Integer program")),
        ("Programação inteira\nmax x\n2x <= 5\nx >= 0\n", (1, "Programação inteira")),
        ("max x\nst\nx <= 10\nBounds\nx <= 3\nx <= 8\nEnd\n", (6, "x")),
        ("max x\nst\nx <= 10\nEnd\nFREE x\n", (5, "FREE x")),
        ("max x + y\nst\nx + y <= 9 kg\nx <= 4 kg\nEnd\n", (3, "kg")),
        (f"max Rio{EN_DASH}Santos\nst\nRio{EN_DASH}Santos <= 4\nend\n", (1, "Rio")),
        ("max ship_1/2 + x\nst\nship_1/3 + x <= 4\nend\n", (1, "ship_1")),
        ("Max 3x + 2 s.a\nx + s.a <= 4\nx, s.a >= 0\n", (1, "s.a")),
    ],
)
def test_what_may_be_meant_otherwise_is_refused_at_its_place(text, place):
    assert refusal(text) == place


@pytest.mark.parametrize(
    "text",
    [
        "max 2e3 x + e\nst\nx + e <= 1e+3\nend\n",
        "max 1.205x\nst\nx <= 100\nend\n",
        "max 1.200x\nsujeito a\nx <= 2.5\nx >= 0\n",
        "min y\nst\ny >= -3\nbounds\ny free\nend\n",
        "max x\nst\nx <= 4\ne + x + 2 and <= 3\ncom >= 1\ne + and + com <= 9\nend\n",
        "max x + y\nst\n2x + 2y <= 5\ninteger\nEnd\n",
        "LP relaxation of an integer program\nmax x\n2x <= 5\nx >= 0\n",
        "Leche entera\nmax x\n2x <= 5\nx >= 0\n",
        "max 3x1 + x2\nX1 + x2 <= 4\nX1 >= 0\nx1 + x2 <= 9\nEnd\n",
        "max 3x + 2y\n-x + y\nsubject to\nx + y <= 5\nx, y >= 0\n",
        *(
            f"min x + y\nst\nx + y >= -10\n{meant}\nEnd\n"
            for meant in ["shut: y <= 0", "y <= 0\nx, y >= 0", "y = 0", "y <= 0\nBounds\ny free"]
        ),
        *(
            f"max x\nst\nx <= 10\nBounds\n{meant}\nEnd\n"
            for meant in ["x free\nx <= 3", "x >= 1\nx <= 3", "x <= 3\n0 <= x <= 3"]
        ),
        *(
            f"max 3x + 2y\nst\n{rows}\nx, y >= 0\n"
            for rows in ["1. x + 2. y <= 10", "1. x <= 10\n3. y <= 6", "1 x <= 10\n2 y <= 6"]
        ),
    ],
)
def test_what_only_resembles_that_is_silent(text):
    assert silent(text).rows


def test_a_long_dash_stays_in_the_name_of_a_row():
    model = silent(f"max 3 Jan + 2 Mar\nst\n Jan{EN_DASH}Mar: Jan + Mar <= 4\nend\n")
    assert model.rows[0].name == f"Jan{EN_DASH}Mar"


@pytest.mark.parametrize(
    "text", [f"max x\nst\n x{EN_DASH}s = 4\nend\n", f"max x{MINUS}s\nst\n x{MINUS}s <= 4\nend\n"]
)
def test_a_dash_beside_a_variable_and_a_true_minus_both_subtract(text):
    assert variables(silent(text)) == ["x", "s"]


def test_the_manual_s_advice_for_lindo_s_files():
    lindo = "! A mix\nMIN X + 2 Y\nST\n2) X + Y >= 1\n3) X <= 5\nEND\nFREE Y\nSUB X 4\n"
    mended = lindo.replace("!", "\\").partition("END")[0] + "Bounds\nY free\nX <= 4\nEND\n"
    assert "`FREE Y` as `Y free`" in (ROOT / "docs" / "converting.md").read_text("utf-8")
    assert optimum(mended) == -2
