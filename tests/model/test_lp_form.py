"""The six rules of the textbook form, what is in doubt in it, and what lies outside it."""

import math
import re

import pytest
from support import cli, write

from loesch81 import DeckError, read_model

INF = math.inf
PLAIN = "Max Z = 3x1 + 2x2 + x3\nsubject to\nx1 + x2 + x3 <= 40\nx1, x2, x3 >= 0\n"
ROW, CLOSING = "x1 + x2 + x3 <= 40", "x1, x2, x3 >= 0"
ITALIC_X, ITALIC_H = "\U0001d465", "\u210e"


def read(text, **options):
    """Return the model, and the text of its warnings."""
    found = read_model(write("m.lp", text), **options)
    return found._form.model, "\n".join(map(str, found.warnings))


def silent(text, **options):
    model, said = read(text, **options)
    assert said == ""
    return model


def rows(model):
    return [(*row[:3], list(a)) for row, a in zip(model.rows, model.matrix, strict=True)]


def refusal(text):
    with pytest.raises(DeckError) as caught:
        read(text)
    return str(caught.value)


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
    assert read(f"{opening}\n{row.format(ROW)}\n{CLOSING}\n")[0].name == "m"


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
        ("x1 <= 2 x2\n + x3\n - 4", -INF, -4, [1, -2, -1]),
        ("x1 + 2\n x2\n <=\n 4", -INF, 4, [1, 2, 0]),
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
        ("{} (2.1)", "2.1"),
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
        ("x3 urs", (-INF, INF)),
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
    assert re.match(r"m\.lp:3:.*'1\.375'", read(text)[1])


def test_a_name_in_halves():
    model, said = read(f"max ship_1/2a + x/2 + {ITALIC_H}\nst\nship_1/2a + x + h <= 4\nend\n")
    assert ([v.name for v in model.variables], model.cost) == (["ship_1/2a", "x", "h"], [1, 0.5, 1])
    assert re.match(r"m\.lp:1:.*'ship_1/2a'", said)


@pytest.mark.parametrize(
    ("old", "new", "line", "quoted"),
    [
        ("x3", "guarda-roupa", 1, "guarda-roupa"),
        ("x1 + x2 +", "x_1 + x2 +", 3, "'x_1'"),
        ("x1 + x2 +", "x1s + x2 +", 3, "'x1s'"),
        ("x1 + x2 +", "2x1x2 +", 3, "x1 + x2"),
        (ROW, f"{ROW} (x1)", 3, "bracket"),
        (ROW, f"{ROW}\n{CLOSING} (but x3 may be negative)", 4, "'but x3 may be negative'"),
        ("subject to", "less fixed costs of 100\nsubject to", 2, "'less fixed costs of 100'"),
        ("subject to", "where all may be negative", 2, "'where all may be negative'"),
        (ROW, f"{ROW}\nratio x1:x2 <= 2", 4, "'ratio x1'"),
        (ROW, "x1+1,200.50E+4x2 + x3 + E <= 4", 3, "12005000"),
        (ROW, f"{ROW}(1)", 3, "bracket"),
        (ROW, f"1- {ROW}\n2 - x1 <= 4", 4, "2"),
        (ROW, f"{ROW}\n0 <= xj <= 2", 4, "'xj'"),
        (ROW, f"{ROW}\nxj >= 0 for j = 1, 2", 4, "x3"),
        (ROW, f"{ROW}\nxj >= 0 (except the last)", 4, "'(except the last)'"),
        (ROW, f"{ROW}\n{CLOSING} (0 or 1)", 4, "'0 or 1'"),
        (ROW, f"{ROW}\nx1, x2 >= 0, x3 >= -2", 4, "x3"),
        (f"Max Z = 3x1 + 2x2 + x3\nsubject to\n{ROW}", "Maximizar x1\nx1 <= 1.200", 2, "'1.200'"),
        (ROW, f"{ROW}\nfloor: x3 >= -5", 4, "x3"),
        (ROW, f"{ROW}\nx3 may be negative\n-x1 <= 4", 4, "'x3 may be negative'"),
        (ROW, f"{ROW}\nFim", 4, "'Fim'"),
        (ROW, f"{ROW}\nx22 <= 4\nxj >= 0", 4, "'x22'"),
        (ROW, f"{ROW} (60)", 3, "'60'"),
        (ROW, f"2x1 + x2\n-{ROW}", 4, "x1"),
        (ROW, f"cap: {ROW}\ncap: x1 <= 4", 4, "'cap'"),
        (ROW, f"{ROW}\nxj >= 0; x3 <= 0", 4, "x3"),
        (ROW, f"{ROW}\nx1, x2, x3 >= 0; x3 free", 4, "x3"),
        (ROW, f"{ROW}\nBounds\nx1 <= 8\nx1 Free", 6, " 8 "),
        ("\nsubject", "\n\\* constant term = 100 *\\\nsubject", 2, "100"),
    ],
)
def test_doubt_gets_one_warning_at_its_place(old, new, line, quoted):
    text = PLAIN.replace(CLOSING, "End").replace(old, new)
    (found,) = read_model(write("m.lp", text)).warnings
    assert found.card == line
    assert quoted in found.message


@pytest.mark.parametrize(
    "rows",
    [
        "x1 + x2\n- x3 <= 40",
        f"{ROW} (7)",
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
    ("row", "underlined", "reason"),
    [
        ("x1 * x2 <= 4", "x2", "product of variables"),
        ("x1 (x2 + 1) <= 4", "(", "product of variables"),
        ("x1 x2 <= 4", "x2", "nothing stands between 'x1' and 'x2'"),
        ("x1² <= 4", "²", "a power"),
        ("x1^2 <= 4", "^", "a power"),
        ("4/x1 <= 4", "x1", "division by a variable"),
        ("x1/(2 - 2) <= 4", "(", "divides by zero"),
        ("x1 <= 40 hours a week", "hours", "a unit"),
        ("x1 <= 40 x1", "x1", "a unit"),
        ("x1 <= R$ 40", "R$", "money sign"),
        ("$5x1 <= 40", "$5x1", "money sign"),
        ("x1 <= 40%(x1 + x2)", "%", "cannot be read"),
        ("x1 \\leq 4", "\\leq", "LaTeX"),
        ("1 2 3 <= 40", "2", "give each coefficient its variable"),
        ("2 + 3 <= 40", "2", "no variable"),
        ("(2) 3x1 <= 4", "3", "write it as 1)"),
        ("a) x1 <= 4", ")", "a number and ), or words and a colon"),
        ("2(x1 + x2 <= 4", "(", "not closed"),
        ("c: , , <= 4", ",", "missing before"),
        ("x1 + <= 4", "+", "missing after"),
        ("x1 + x2", "x2", "no <=, >= or ="),
        ("1 <= x1 >= 4", ">=", "point the same way"),
        ("x2 <= x1 <= 4", "x2", "takes numbers"),
        ("x1 + ... + x3 <= 4", "...", "only in a list of signs"),
        ("x1, ..., x3 <= 4", "...", "only in a list of signs"),
        ("x1, ..., y3 >= 0", "...", "not clear"),
        ("x1 <= 4 (x2 + w)", "(x2 + w)", "a factor or a remark"),
        ("x1 <= 4 (2 - 3)", "(2 - 3)", "a factor or a remark"),
        ("x1 free x2", "x2", "follows the end"),
        ("x1 <= 4,000", "4,000", "--decimal"),
        ("2.5x1 <= 4,5", "4,5", "differ in decimal mark"),
        ("x1 <= 1,2,3", "1,2,3", "not a number"),
        ("x1, x2 >= 0 (integer)", "(integer)", "integer"),
        ("x1 >= 0 integer", "integer", "integer variables"),
        ("xj >= 0 e inteiros", "inteiros", "integer"),
        ("x1 ∈ {0,1}", "x1 ∈ {0,1}", "integer"),
        ("(a) x1 <= 4", "x1", "write it with a colon"),
        ("xj >= 0 and <= 2", "<=", "only in xj >= 0"),
        ("all binary", "all binary", "integer"),
    ],
)
def test_what_lies_outside_the_form_is_refused_at_its_place(row, underlined, reason):
    first, shown, marks, *_ = (said := refusal(PLAIN.replace(ROW, row))).splitlines()
    assert first.startswith("m.lp:3:")
    assert shown.endswith(f"|{row}")
    assert shown[marks.index("^") : len(marks)] == underlined
    assert reason in said


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (f"Mix\nLet x1 be chairs\n{PLAIN}", "m.lp:2:1: error: only a title"),
        (f"Mix (n = 3)\n{PLAIN}", "m.lp:1:1: error: only a title"),
        (PLAIN.replace("Max ", ""), "no line begins with Max or Min"),
        (PLAIN.replace("subject to", "tal que x1 es libre"), "cannot be the heading"),
        (PLAIN.replace("subject to", "with integer values"), "integer"),
        (PLAIN.replace("+ x3\nsub", "+ 2 (w)\nsub"), "a factor or a remark"),
        (PLAIN.replace(CLOSING, "Bounds\n2x1 <= 4\nEnd"), "a bound limits one variable"),
        ("\\ SCIP STATISTICS\nmax\n x\nst\n c: x <= 4\n", "may be cut short"),
    ],
    ids=range(8),
)
def test_other_refusals(text, reason):
    assert reason in refusal(text)


@pytest.mark.parametrize("opening", ["(", "(\n", "x("])
def test_brackets_nest_50_deep(opening):
    assert "nested more than 50" in refusal(PLAIN.replace("40", f"{opening * 52}1{')' * 52}"))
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
    model, said = read(text)
    assert [variable.name for variable in model.variables] == names
    assert [line.split("'")[1] for line in said.splitlines()[::2]] == ["(x)", "x...", "y²"]


def test_a_list_typed_into_a_program_s_file():
    text = "\\ SCIP STATISTICS\nmax\n x + y\nst\n c: x + y <= 9\nBounds\n x,y <= 2\nEnd\n"
    assert [variable.upper for variable in silent(text).variables] == [2, 2]


@pytest.mark.parametrize(
    "text",
    [
        "Mix\nObjective: max x + y\n0,25 x + 0,75 y <= 10,75\nx, y >= 0\n",
        "PROBLEMA NUMERO 1\nMax 2,5x + y\nx + y <= 4 (wood)\nx <= 3y\ny free\n",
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
        ("Max 3x + 2y\nx + y \\le 4\nx, y \\geq 0\n", "LaTeX is not read"),
    ],
)
def test_algebra_that_is_nearly_in_the_form_is_not_taken_for_a_deck(text, reason):
    assert reason in cli("solve", "-", stdin=text).stderr


def test_a_sign_on_the_last_line_closes_the_file():
    assert len(silent(PLAIN.replace(CLOSING, "x1, x2 >= 0, x3 >= 2")).rows) == 2


def test_a_variable_at_most_0_among_the_rows_is_a_row():
    model, said = read(PLAIN.replace(ROW, f"x3 <= 0\n{ROW}").replace(CLOSING, "x1, x2 >= 0"))
    assert (len(model.rows), model.variables[2].lower) == (2, 0)
    assert re.match(r"m\.lp:5:.* x3\b", said)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("max x\nst\nx <= 4\nx >= 0\nspare >= 0\n", ["row 1"]),
        ("max x + y\nst\nx + y <= 4 and c2: x <= 3\nEnd\n", ["row 1", "c2"]),
        ("max x st\nmax: x\n<= 4\nEnd\n", ["max"]),
        ("max a\u2013b\nst\nc: a\u2013b <= 4\nBounds\nb free\nEnd\n", ["c"]),
        ("max x + y\nst\nlimit on x: x + y <= 4\nEnd\n", ["limit on x"]),
    ],
    ids=["a spare sign", "a label after and", "no title", "known by free", "no ratio"],
)
def test_odd_files_that_are_not_in_doubt(text, names):
    assert [row.name for row in silent(text).rows] == names


def test_a_line_that_begins_with_a_plus_after_a_limit_is_a_new_row():
    model = silent(PLAIN.replace(ROW, f"{ROW}\n+ x1 <= 4"))
    assert [row.upper for row in model.rows] == [40, 4]


def test_e_is_and_among_the_rows_but_not_under_bounds():
    assert len(silent(PLAIN.replace(ROW, f"{ROW} e x1 <= 4")).rows) == 2
    assert "m.lp:5:" in refusal(PLAIN.replace(CLOSING, "Bounds\nx1 <= 4 e x2 <= 5\nEnd"))


def test_a_name_may_have_several_joints():
    model, _ = read("max a/1/2 + x\nst\na/1/2 + x <= 4\nend\n")
    assert [variable.name for variable in model.variables] == ["a/1/2", "x"]


def test_the_objective_s_first_variable_may_be_called_minimum():
    assert silent("Max Z: minimum + x\nminimum + x <= 4\nEnd\n").maximise


def test_a_title_may_stand_above_a_problem_on_one_line():
    assert silent("Maximum flow\nmax z: 3x st x <= 4\nEnd\n").name == "Maximum flow"


def test_an_ellipsis_may_count_down():
    model = silent(PLAIN.replace(CLOSING, "x3, ..., x1 free"))
    assert [variable.lower for variable in model.variables] == [-INF] * 3
