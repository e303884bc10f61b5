"""The six rules of the textbook form, what is in doubt in it, and what lies outside it."""

import math

import pytest
from lp_files import error_of, refusal, silent, variables
from support import cli, write

INF = math.inf
PLAIN = "Max Z = 3x1 + 2x2 + x3\nsubject to\nx1 + x2 + x3 <= 40\nx1, x2, x3 >= 0\n"
ROW, CLOSING = "x1 + x2 + x3 <= 40", "x1, x2, x3 >= 0"
ITALIC_X = "\U0001d465"


def rows(model):
    return [(*row[:3], list(a)) for row, a in zip(model.rows, model.matrix, strict=True)]


@pytest.mark.parametrize(
    "title",
    [
        "Exercise 2.1",
        "Minimum cost diet",
        "Min-cost flow",
        "Maximum flow - week 3",
        "General Motors",
        "Q3: x1, x2",
        "Minimum diet",
        "Minimarket",
        "Q3: Maximize x1 + x2, then x3",
    ],
)
def test_a_title(title):
    model = silent(f"\\ a comment\n{title}\n\n{PLAIN}")
    assert (model.name, model.cost) == (title, [3, 2, 1])


@pytest.mark.parametrize(
    ("opening", "name"),
    [
        ("Max(z) =", "z"),
        ("Max total weekly profit Z =", "total weekly profit Z"),
        ("Maximize the net-profit:", "the net-profit"),
        ("Max profit: Z =", "Z"),
        ("Profit: Maximize", "Profit"),
        ("Função objetivo: Max Z =", "Z"),
        ("F.O.: Maximiser", "F.O."),
        ("1) Max Z =", "Z"),
        ("Minimarket: Max Z =", "Z"),
        ("Minimum wage: Max", "Minimum wage"),
        ("Mix\nProfit:\nMax", "Profit"),
        ("Maximum diet\nZ: Maximiere", "Z"),
        ("Max\nf(x1, x2) =\n", "f(x1, x2)"),
    ],
)
def test_the_objective_s_name(opening, name):
    model = silent(PLAIN.replace("Max Z =", opening))
    assert (model.objective_name, model.cost) == (name, [3, 2, 1])
    assert model.maximise


@pytest.mark.parametrize("word", ["Minimice", "Minimiser", "MINIMIEREN", "Minimalizuj", "Minimera"])
def test_min_in_another_language(word):
    assert not silent(PLAIN.replace("Max", word)).maximise
    assert silent(PLAIN.replace("Max", "Max" + word[3:])).maximise


@pytest.mark.parametrize("opening", ["Z: Max x1 + x2", "Max profit", "Maximiser x1", "Max 2 a"])
@pytest.mark.parametrize("row", ["Min demand: {}", "floor: minimum + {}"])
def test_an_objective_is_no_title_for_a_row_that_begins_as_one(opening, row):
    total = "x1 + x2 + profit + a + minimum"
    assert silent(f"{opening}\n{row.format(total)} <= 4\n{total} <= 9\nEnd\n").name == "m"


@pytest.mark.parametrize(
    "heading",
    [
        "",
        "Nebenbedingungen:",
        "制約条件",
        "Subject to the following limits:",
        "General constraints",
    ],
)
@pytest.mark.parametrize("row", [ROW, "-x1 - x2 - x3 >= -40"])
def test_any_heading_or_none(heading, row):
    model = silent(PLAIN.replace("subject to", heading).replace(ROW, row))
    assert (model.cost, [row.name for row in model.rows]) == ([3, 2, 1], ["row 1"])
    assert abs(model.matrix).tolist() == [[1, 1, 1]]


@pytest.mark.parametrize(
    ("row", "lower", "upper", "coefficients"),
    [
        ("x1 + 5 <= 2x2 - 3 + x3", -INF, -8, [1, -2, -1]),
        ("40 >= x1 + x2", -INF, 40, [1, 1, 0]),
        ("(3/2)x1 + 3/2 x2 + 3x3/2 = 7/2", 3.5, 3.5, [1.5, 1.5, 1.5]),
        ("x1 <= 0.4(x1 + x2)", -INF, 0, [0.6, -0.4, 0]),
        ("x1 >= 0.1 (3x2 - (x3 - 2*(x1 + 1)))", 0.2, INF, [0.8, -0.3, 0.1]),
        ("3(x1/3) - x1 + (x2 + x3)/4 * 2 <= 2(1 + 2)", -INF, 6, [0, 0.5, 0.5]),
        ("x1 * -2 + x2 ÷ 4 <= 1", -INF, 1, [-2, 0.25, 0]),
        ("10 <= 2x1 - x3 + 1 <= 60", 9, 59, [2, 0, -1]),
        ("60 >= x1 >= 10", 10, 60, [1, 0, 0]),
        ("x1 <= 2 x2\n + x3 - 4", -INF, -4, [1, -2, -1]),
        ("x1 +\n 2 x2\n <=\n 4", -INF, 4, [1, 2, 0]),
        ("x1 <= 0.5 (x2 - x3)", -INF, 0, [1, -0.5, 0.5]),
        ("2,5x1 + 1,125x2 <= 0,75.", -INF, 0.75, [2.5, 1.125, 0]),
        ("1.000,5 x1 <= 4.000", -INF, 4000, [1000.5, 0, 0]),
        (f"2{ITALIC_X}1 + {ITALIC_X}2 <= 2E+1", -INF, 20, [2, 1, 0]),
    ],
)
def test_a_row_is_linear_algebra(row, lower, upper, coefficients):
    assert rows(silent(PLAIN.replace(ROW, row))) == [("row 1", lower, upper, coefficients)]


def test_two_limits_on_a_list_are_a_row_for_each():
    model = silent(PLAIN.replace(ROW, "1 <= x1, x2 <= 4"))
    assert rows(model) == [("row 1", 1, 4, [1, 0, 0]), ("row 2", 1, 4, [0, 1, 0])]


@pytest.mark.parametrize(
    ("marked", "name"),
    [
        ("7) {}", "row 7"),
        ("• {}", "row 1"),
        ("Plant 3, north: {}", "Plant 3, north"),
        ("Max hours : {}", "Max hours"),
        ("1) wood:\n{}", "wood"),
        ("7) {}  (wood)", "wood"),
        ("{} (wood - oak)", "wood - oak"),
        ("{} (free time)", "free time"),
        ("{} (4);", "row 4"),
        ("{} [man-hours]", "man-hours"),
        ("{} (demand for x1)", "demand for x1"),
        ("{} (leche entera)", "leche entera"),
        ("oak: {} (wood, in m3)", "oak"),
    ],
)
def test_labels_and_remarks(marked, name):
    assert rows(silent(PLAIN.replace(ROW, marked.format(ROW)))) == [(name, -INF, 40, [1, 1, 1])]


@pytest.mark.parametrize("ending", ["", "\nEnd"])
@pytest.mark.parametrize(
    ("closing", "third"),
    [
        ("x1, ..., x3 >= 0", (0, INF)),
        ("x1,x2,…,xn >= 0 (signs)", (0, INF)),
        ("0 <= x1, x2, x3", (0, INF)),
        ("xj >= 0", (0, INF)),
        ("xj >= 0, 1 <= j <= 3", (0, INF)),
        ("x1, x2, x3 >= 0 (não-negatividade)", (0, INF)),
        ("x_j >= 0, j = 1,2, ..., n", (0, INF)),
        ("xi >= 0 (i = 1..3)", (0, INF)),
        ("xj >= 0 for j = 1, 2, x3 free", (-INF, INF)),
        ("xj >= 0 for j = 1, 2; x3 <= 0", (-INF, 0)),
        ("x1, x2 >= 0, x3 <= 0", (-INF, 0)),
        ("x3 <= 0; x1 >= 0; x2 >= 0", (-INF, 0)),
        ("x1, x2 >= 0\nx3 Unrestricted in sign.", (-INF, INF)),
        ("4) x1 e x2 >= 0 e x3 irrestrita", (-INF, INF)),
        ("x1, x2 >= 0; x3 urs", (-INF, INF)),
    ],
)
def test_signs_add_no_row_and_no_variable(closing, third, ending):
    model = silent(PLAIN.replace(CLOSING, closing + ending))
    assert len(model.rows) == 1
    assert [v[:3] for v in model.variables] == [("x1", 0, INF), ("x2", 0, INF), ("x3", *third)]


def test_a_label_before_the_signs_makes_no_rows():
    assert len(silent(PLAIN.replace(CLOSING, f"Non-negativity:\n{CLOSING}")).rows) == 1


@pytest.mark.parametrize(
    "ending",
    [f"x3 <= 0\n{CLOSING}", "x1 <= 9, x3 <= 0\nBounds\nx3 >= -1\nEnd", "shut: x3 <= 0\nxj >= 0"],
)
def test_what_holds_a_variable_at_0_stays_a_row(ending):
    assert rows(silent(PLAIN.replace(CLOSING, ending)))[-1][1:] == (-INF, 0, [0, 0, 1])


def test_variables_called_free_and_xj():
    model = silent("max 2 free + xj + x1\nst\nfree + xj + x1 <= 4\nxj >= 0, x1 >= 0\nfree free\n")
    assert [v[:2] for v in model.variables] == [("free", -INF), ("xj", 0), ("x1", 0)]


def test_the_decimal_mark_may_be_stated():
    text = PLAIN.replace("subject to", "sujeito a").replace("40", "1.375")
    assert silent(text, decimal="comma").rows[0].upper == 1375
    assert silent(text, decimal="point").rows[0].upper == 1.375
    assert silent(text.replace("1.375", "4,000"), decimal="point").rows[0].upper == 4000
    assert silent(PLAIN.replace("40", "1.375")).rows[0].upper == 1.375
    assert refusal(text) == (3, "1.375")


@pytest.mark.parametrize(
    ("old", "new", "line", "underlined"),
    [
        ("x3", "guarda-roupa", 1, "guarda"),
        ("x1 + x2 +", "x_1 + x2 +", 3, "x_1"),
        (ROW, f"{ROW}\nx1s <= 4", 4, "x1s"),
        (ROW, f"{ROW}\n2x1x2 <= 4", 4, "x1x2"),
        (ROW, f"{ROW} (x1)", 3, "x1"),
        (ROW, f"{ROW} (may be negative)", 3, "may be negative"),
        (ROW, f"{ROW} (2.1)", 3, "2.1"),
        (ROW, f"{ROW}\n{CLOSING} (but x3 may be negative)", 4, "but x3 may be negative"),
        ("subject to", "less fixed costs of 100\nsubject to", 2, "less fixed costs of 100"),
        ("subject to", "where all may be negative", 2, "where all may be negative"),
        ("subject to", "less costs of 2.5", 2, "less costs of 2.5"),
        ("subject to", "tal que x1 es libre", 2, "tal que x1 es libre"),
        ("subject to", "with integer values", 2, "with integer values"),
        ("+ x3\nsub", "+ x3 + 2 (w)\nsub", 1, "w"),
        (ROW, f"{ROW}\nratio x1:x2 <= 2", 4, "ratio x1"),
        (ROW, f"{ROW}(1)", 3, "40(1)"),
        (ROW, f"1- {ROW}\n2 - x1 <= 4", 4, "2"),
        (ROW, f"{ROW}\n0 <= xj <= 2", 4, "xj"),
        (ROW, f"{ROW}\nxj >= 0 for j = 1, 2", 1, "x3"),
        (ROW, f"{ROW}\nxj >= 0 (except the last)", 4, "(except the last)"),
        (ROW, f"{ROW}\n{CLOSING} (0 or 1)", 4, "0 or 1"),
        (ROW, f"{ROW}\nx1, x2 >= 0, x3 >= -2", 4, "x3"),
        (ROW, f"{ROW}\nx1, x2 >= 0, x3 free at most", 4, "at most"),
        (f"Max Z = 3x1 + 2x2 + x3\nsubject to\n{ROW}", "Maximizar x1\nx1 <= 1.205", 2, "1.205"),
        (ROW, f"{ROW}\nfloor: x3 >= -5", 4, "floor"),
        (ROW, f"{ROW}\nFim", 4, "Fim"),
        (ROW, f"{ROW}\nx22 <= 4\nxj >= 0", 4, "x22"),
        (ROW, f"{ROW} (60)", 3, "60"),
        (ROW, f"2x1 + x2\n-{ROW}", 4, "x1"),
        (ROW, "x1 + 2\nx2 + x3 <= 4", 3, "x1 + 2"),
        (ROW, "x1 + x2 <= 2 x3\n- 4", 4, "- 4"),
        (ROW, f"{ROW}\nxj >= 0; x3 <= 0", 4, "xj"),
        (ROW, f"{ROW}\nx1, x2, x3 >= 0; x3 free", 4, "x1"),
        (ROW, f"{ROW}\nBounds\nx1 <= 8\nx1 Free", 6, "x1"),
        (ROW, f"{ROW}\nBounds\n2x1 <= 4", 5, "2"),
        ("Max", "Mix\nLet x1 be chairs\nMax", 2, "Let x1 be chairs"),
        ("Max", "Mix (n = 3)\nMax", 1, "Mix (n = 3)"),
        ("Max ", "", 1, "Z = 3x1 + 2x2 + x3"),
    ],
)
def test_doubt_is_refused_at_its_place(old, new, line, underlined):
    assert refusal(PLAIN.replace(CLOSING, "End").replace(old, new)) == (line, underlined)


@pytest.mark.parametrize(
    "rows",
    [
        "x1 + x2\n- x3 <= 40",
        f"{ROW} (7)",
        f"{ROW} (2.1)\nx1 <= 4 (2.2)",
        f"{ROW} (60)\nx1 <= 4 (61)",
        "x1 + x2 + x3\n- 0.4(x1 + x2) <= 40",
        "x1 + x2\n- x3 <= 40 - x1",
    ],
)
def test_rows_that_only_seem_in_doubt(rows):
    assert silent(PLAIN.replace(ROW, rows)).cost == [3, 2, 1]


@pytest.mark.parametrize("names", [("x11", "x12", "x31"), ("x1", "x2", "x5"), ("x1", "x9", "x10")])
def test_a_numbering_that_is_not_in_doubt(names):
    total = " + ".join(names)
    assert len(silent(f"Max {total}\n{total} <= 4\nxj >= 0\n").variables) == 3


@pytest.mark.parametrize("row", [f"-{ROW}", f"c: - {ROW}", f"- {ROW}\nx1 <= 4", "x1-x2 <= 4"])
def test_a_minus_that_is_not_in_doubt(row):
    assert -1 in silent(PLAIN.replace(ROW, row)).matrix[0]


@pytest.mark.parametrize(
    ("row", "underlined"),
    [
        ("x1 * x2 <= 4", "x2"),
        ("x1 (x2 + 1) <= 4", "("),
        ("x1 x2 <= 4", "x2"),
        ("x1² <= 4", "²"),
        ("x1^2 <= 4", "^"),
        ("4/x1 <= 4", "x1"),
        ("x1/(2 - 2) <= 4", "("),
        ("x1 <= 40 hours", "hours"),
        ("x1 <= 40 x1", "x1 <= 40 x1"),
        ("x1 <= R$ 40", "R$"),
        ("$5x1 <= 40", "$5x1"),
        ("x1 \\leq 4", "\\leq"),
        ("1 2 3 <= 40", "2"),
        ("2 + 3 <= 40", "2"),
        ("(2) 3x1 <= 4", "(2)"),
        ("a) x1 <= 4", ")"),
        ("x1 + <= 4", "+"),
        ("1 <= x1 >= 4", ">="),
        ("x2 <= x1 <= 4", "x2"),
        ("x1 + ... + x3 <= 4", "..."),
        ("x1, ..., x3 <= 4", "..."),
        ("x1, ..., y3 >= 0", "..."),
        ("x1 <= 4 (x2 + w)", "w"),
        ("x1 <= 4 (2 - 3)", "2 - 3"),
        ("x1 <= 4,000", "4,000"),
        ("2.5x1 <= 4,5", "4,5"),
        ("x1 <= 1,2,3", "1,2,3"),
        ("x1, x2 >= 0 (integer)", "integer"),
        ("x1 >= 0 integer", "x1 >= 0 integer"),
        ("xj >= 0 e inteiros", "e inteiros"),
        ("(a) x1 <= 4", "x1"),
        ("xj >= 0 and <= 2", "and <= 2"),
        ("> x1 + x2 >= 4", ">"),
        ("[x1 + x2]/2 <= 2", "["),
        ("x1 <= 1 // wood", "/"),
        ("# x1 <= 1", "#"),
    ],
)
def test_what_lies_outside_the_form_is_refused_at_its_place(row, underlined):
    assert refusal(PLAIN.replace(ROW, f"{ROW}\n{row}")) == (4, underlined)


@pytest.mark.parametrize("words", ["x1 ∈ {0,1}", "all binary", "x1, x2 integer"])
def test_integer_variables_are_sent_to_another_solver(words):
    assert "HiGHS" in error_of(f"{PLAIN}{words}\n").hint


def test_a_program_s_file_must_be_whole():
    assert refusal("\\ SCIP STATISTICS\nmax\n x\nst\n c: x <= 4\n") == (5, "c: x <= 4")


@pytest.mark.parametrize("opening", ["(", "2("])
def test_brackets_nest_50_deep(opening):
    assert refusal(PLAIN.replace("40", f"{opening * 52}1{')' * 52}")) == (3, "(")
    assert silent(PLAIN.replace("40", f"{'(' * 50}1{')' * 50}")).rows[0].upper == 1


@pytest.mark.parametrize(
    "comment",
    [
        "\\ Model mix\n\\ LP format - for model browsing. Use MPS format.",
        "\\ENCODING=ISO-8859-1\n\\Problem name: mix",
        "\\ Generated by MPModelProtoExporter",
        "\\ This file has been generated by DOcplex\n\\ ENCODING=ISO-8859-1",
        "\\ Created by MOSEK version 10.2.19",
        "\\* Source Pyomo model name=unknown *\\",
        "\\Problem name: no_name\n",
    ],
)
def test_a_program_s_names_are_no_algebra(comment):
    names = ["x", "xs", "(x)", "x...", "y²", "a;b", "$5", "ship_1/2"]
    total = " + ".join(names)
    text = f"{comment}\nMinimize\nobj: {total}\nSubject To\n c: - {total} >= -9\n d: x >= -5\nEnd\n"
    assert variables(silent(text)) == names


def test_a_list_typed_into_a_program_s_file():
    text = "\\ SCIP STATISTICS\nmax\n x + y\nst\n c: x + y <= 9\nBounds\n x,y <= 2\nEnd\n"
    assert [variable.upper for variable in silent(text).variables] == [2, 2]


@pytest.mark.parametrize(
    "text",
    [
        "Mix\nObjective: max x + y\n0,25 x + 0,75 y <= 10,75\nx, y >= 0\n",
        "PROBLEMA NUMERO 1\nMax 2,5x + y\nx + y <= 4 (wood)\nx <= 3y\nx >= 0; y free\n",
        f"Max 2.5{ITALIC_X} + y\n2,5 >= y - 2 + y\n".replace("2.5", "2,5") + "x <= 3 (wood)\n",
    ],
)
def test_a_pipe_or_a_text_file_is_recognised(text):
    for done in (cli("solve", "-", stdin=text), cli("solve", write("m.txt", text))):
        assert "Outcome: optimal" in done.stdout


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("We must minimize 4a + 3b\na + b => 4\n", "no line begins with Max or Min"),
        ("Maksimumkan Z = x + y\nx + y <= 4\n", "no line begins with Max or Min"),
        ("Massimizzare 3 a + 2 b\na + b ≤ 4\n", "no line begins with Max or Min"),
        ("Max 3x + 2y\nx + y \\le 4\nx, y \\geq 0\n", "LaTeX"),
    ],
)
def test_algebra_that_is_nearly_in_the_form_is_not_taken_for_a_deck(text, reason):
    assert reason in cli("solve", "-", stdin=text).stderr


def test_a_sign_on_the_last_line_closes_the_file():
    assert len(silent(PLAIN.replace(CLOSING, "x1, x2 >= 0, x3 >= 2")).rows) == 2


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("max x\nst\nx <= 4\nx >= 0\nspare >= 0\n", ["row 1"]),
        ("max x + y\nst\nx + y <= 4 and c2: x <= 3\nEnd\n", ["row 1", "c2"]),
        ("max x + y\nst\nlimit on x: x + y <= 4\nEnd\n", ["limit on x"]),
    ],
    ids=["a spare sign", "a label after and", "no ratio"],
)
def test_odd_files_that_are_not_in_doubt(text, names):
    assert [row.name for row in silent(text).rows] == names


def test_a_line_that_begins_with_a_plus_after_a_limit_is_a_new_row():
    model = silent(PLAIN.replace(ROW, f"{ROW}\n+ x1 <= 4"))
    assert [row.upper for row in model.rows] == [40, 4]


def test_the_objective_s_first_variable_may_be_called_minimum():
    assert silent("Max Z: minimum + x\nminimum + x <= 4\nEnd\n").maximise


def test_a_title_may_stand_above_a_problem_on_one_line():
    assert silent("Maximum flow\nmax z: 3x st x <= 4\nEnd\n").name == "Maximum flow"


def test_an_ellipsis_may_count_down():
    model = silent(PLAIN.replace(CLOSING, "x3, ..., x1 free"))
    assert [variable.lower for variable in model.variables] == [-INF] * 3
