"""What is no algebra never changes the answer."""

import pytest
from lp_files import refusal, silent

PLAIN = "Max Z = 3x + 2y\nsubject to\nx + y <= 4\nx + 3y <= 9\nEnd\n"
FIRST, SECOND = "x + y <= 4", "x + 3y <= 9"


# In CPLEX's layout each of these is meant as that format reads it.
OF_A_TEXTBOOK = [
    ("to\n", "to:-\n", 2, "-"),
    ("to\n", "to \u2014\n", 2, "\u2014"),
    ("to\n", "to:- ", 2, "-"),
    ("subject to\n", "Limits: -\n", 2, "-"),
    (SECOND, f"wood:- {SECOND}", 4, "-"),
    ("Z =", "Z:-", 1, "-"),
    (SECOND, f"12\n{SECOND}", 4, "12"),
    (FIRST, f"{FIRST} - wood", 3, "wood"),
    (FIRST, f"R1 - {FIRST} - oak", 3, "R1"),
    (f"{FIRST}\n", f"1. {FIRST}\n2. ", 4, "2."),
    (f"{FIRST}\n", f"1. {FIRST}\n3. ", 4, "3."),
    (f"{FIRST}\n", f"1- {FIRST}\n3- ", 4, "3"),
    (f"{FIRST}\n", f"3.1 {FIRST}\n3.2 ", 4, "3.2"),
    (f"{FIRST}\n", f"- {FIRST}\n- ", 3, "-"),
    (f"{FIRST}\n", f"- wood: {FIRST}\n- ", 3, "- wood"),
    ("End", "x >= 0\ny >= 0\ninteger\nEnd", 7, "integer"),
    ("End", "x >= 0\ny >= 0\nfixed: x = 3\nEnd", 7, "fixed"),
    ("End", "x:y = 2\nEnd", 5, "x"),
    ("End", "3x:2 + y <= 4\nEnd", 5, "3x"),
    ("Z =", "minimize_waste:", 1, "Max minimize_waste: 3x + 2y"),
    (FIRST, "x - -y <= 4", 3, "- -"),
    (FIRST, r"x + y <= 6\2", 3, r"\2"),
    (FIRST, r"x + y <= 4 \\ x <= 2", 3, r"\\"),
    (FIRST, r"1 <= x + y \le 4", 3, r"\le"),
    ("<= 4", "<= 1.200", 3, "1.200"),
    ("y <= 4", "9.375y <= 1.200", 3, "1.200"),
]
OF_ANY_LAYOUT = [
    (FIRST, f"{FIRST}; 1", 3, "1"),
    ("End", "x1 + x2 + x3 <= 1\nx1 + x2 >= 1\nx, y, xj >= 0\nEnd", 5, "x3"),
    (FIRST, "x + y >= 1\n  <= 4", 4, "<="),
    (SECOND, f"-------\n{SECOND}", 4, "-------"),
    (SECOND, f"- + - {SECOND}", 4, "- + -"),
    (FIRST, f"{FIRST} -- 1", 3, "--"),
    (FIRST, f"{FIRST} ----(1)", 3, "----"),
    (FIRST, f"{FIRST} - (1)", 3, "- (1)"),
    (FIRST, f"(1) {FIRST}", 3, "(1)"),
    ("2y", "2y \u2014 (2.1)", 1, "\u2014 (2.1)"),
    ("End", "chairs + x <= 4\nchairs >= y\nchiars <= 1\nEnd", 7, "chiars"),
    ("End", "x1 + x2 <= 4\nx1 >= x2\nBounds\nxj <= 1\nEnd", 8, "xj"),
    ("End", "#c2: x <= 1\nEnd", 5, "#c2"),
    ("End", "// old: x <= 1\nEnd", 5, "// old"),
    ("End", "% c2: x <= 1\nEnd", 5, "% c2"),
    ("End", "* c2: x <= 1\nEnd", 5, "* c2"),
    (f"{SECOND}\nEnd", f"{SECOND} (2) (wood)\nx, y >= 0", 4, "9 (2)"),
    ("End", "x, y >= 0\nMy answer: x = 2, y = 1\nEnd", 6, "My answer"),
    ("End", "x, y >= 0\nLösung:\nx = 2\ny = 1\nEnd", 6, "Lösung"),
    ("End", "x >= 0\ny >= 0\nAnswer: x = 2\ny = 1\nEnd", 7, "Answer"),
    ("End", "Solução ótima: x = 3, y = 1\nEnd", 5, "Solução ótima"),
    ("End", "y <= 0;\nEnd", 5, "y"),
    ("2y\nsubject to\n", "2y + 2E1\nst\nE1 <= 1\nE1 >= x\n", 1, "2E1"),
    (FIRST, f"{FIRST} (0.5)", 3, "0.5"),
    (FIRST, f"{FIRST} (10^3)", 3, "10^3"),
    (FIRST, f"{FIRST} (x, y integer)", 3, "x, y integer"),
    (FIRST, f"{FIRST} (in whole units)", 3, "in whole units"),
    (FIRST, f"{FIRST} (no fractions)", 3, "no fractions"),
    ("End", "x >= 0, y <= 0, x <= 9", 5, "y"),
    (FIRST, "2·5x + 1·5y <= 4", 3, "2·5"),
    (FIRST, "x + x2 <= 4\nx + 5\u00d72 >= x2", 4, "5\u00d72"),
]


def in_cplex_s_layout(text):
    return text.replace("Max ", "Maximize\n", 1)


@pytest.mark.parametrize(("old", "new", "line", "quoted"), OF_A_TEXTBOOK)
def test_a_textbook_s_ornament_is_refused_but_not_in_cplex_s_layout(old, new, line, quoted):
    assert refusal(PLAIN.replace(old, new)) == (line, quoted)
    assert silent(in_cplex_s_layout(PLAIN.replace(old, new))).rows


@pytest.mark.parametrize(("old", "new", "line", "quoted"), OF_ANY_LAYOUT)
def test_what_no_sound_file_has_is_refused_in_any_layout(old, new, line, quoted):
    assert refusal(PLAIN.replace(old, new)) == (line, quoted)
    assert refusal(in_cplex_s_layout(PLAIN.replace(old, new))) == (line + 1, quoted)


@pytest.mark.parametrize(
    ("usual", "once", "is_a_slip"),
    [
        ("wheat", "weat", True),
        ("feijão", "feijao", True),
        ("chair", "chairs", True),
        ("feijão", "feijão2", False),
        ("WHEAT", "WHAET", True),
        ("Chairs", "Chiars", True),
        ("x_barley", "x_barely", True),
        ("x_barley", "y_barley", False),
        ("stock_march", "stock_april", False),
        ("inv_june", "inv_july", False),
        ("invMar", "invApr", False),
        ("shortJan", "shortJun", False),
        ("planta", "plantb", False),
        ("coal", "cool", False),
        ("item12", "item22", False),
    ],
)
def test_in_cplex_s_layout_a_lone_variable_is_in_doubt_only_as_a_slip(usual, once, is_a_slip):
    text = f"Max\n x + {usual}\nst\n x + {usual} <= 4\n x + {once} <= 3\nEnd\n"
    assert refusal(text) == (5, once) if is_a_slip else silent(text).rows
    assert silent(text.replace("<= 3", "= 3")).rows


@pytest.mark.parametrize("signs", ["x, y >= 0", "x >= 0, y >= 0"])
def test_a_list_of_signs_shows_that_a_file_is_a_textbook_s_though_it_has_end(signs):
    text = in_cplex_s_layout(PLAIN).replace(f"{FIRST}\n", f"1. {FIRST}\n2. ")
    assert refusal(text.replace("End", f"{signs}\nEnd")) == (5, "2.")


def test_cplex_s_layout_needs_its_end():
    text = in_cplex_s_layout(PLAIN).replace(FIRST, r"x + y <= 6\2")
    assert refusal(text.replace("End", "x, y >= 0")) == (4, r"\2")


@pytest.mark.parametrize(("old", "new"), [("Max", "Minimal example max"), ("2y", "2y (minimize)")])
def test_an_objective_that_says_both(old, new):
    assert refusal(PLAIN.replace(old, new))[0] == 1


@pytest.mark.parametrize(
    "row",
    [
        "x + y <= 100 - 20",
        "x - (-2)y <= 4",
        "x + -1y <= 4",
        "x +-1y <= 4",
        "-x - y >= -(4)",
        "x + y + slack = 4",
        "#1: x + y <= 4",
        "%fat: x + y <= 4",
        "c1:-x + y <= 4",
        "x + 9.375y <= 4",
        "1. x + 2. y <= 4\n3. x + y <= 6",
        "3. x + y <= 4\n1. x + y <= 6",
        "1 - x <= y\n3 - x >= y",
        "1.5 x + y <= 4\n2.5 x + y <= 6",
        "1.1x + y <= 4\n1.2x + y <= 6",
        "1.1 x + 0.5 y <= 4\n1.2 x + y <= 6",
        "c1: 1. x + y <= 4\nc2: 2. x + y <= 6",
        "1) 1.1 x + y <= 4\n2) 1.2 x + y <= 6",
        "c1: (2) x + y <= 4",
        "x + y <= 4 (hours)\nx <= 3 (hours)",
        "x + invJan <= 4\ninvJan - invJun = 1",
        "x + dAplus - dBplus = 1\ndBplus <= y",
        "x >= 0\nfix: y = 1",
        "salt solution: x = 3",
        "solution: x + y = 3",
        "solution: x <= 3",
        "x + e <= 1e+3\ne <= y",
        "x:x <= 4",
        "x: y <= 4",
        "x + y <= 4 (leche entera)",
        r"x + y <= 4 \2 shifts",
        r"x + y <= 4 \ was <= 2",
        r"x + y <= 4 \\ wood",
        "x + y <= 4\n  \\\\ x <= 2",
        "3·x + y <= 2·5",
        "0.5x + y <= 2·5",
        "x + y <= 2 · 5",
        "x + y <= 5\u00d72",
        "x + 0.5y <= 1.200",
        "x1 + x2 + x3 <= 4\nx, y, x1, ..., x3 >= 0",
    ],
)
def test_algebra_that_only_looks_like_one_is_silent(row):
    assert silent(PLAIN.replace(FIRST, row)).rows


@pytest.mark.parametrize(
    "objective",
    ["Minimize max load = 3x + 2y", "Max Z = 3x + 2y (min)", "Max Z = 3x + 2y (maximize)"],
)
def test_an_objective_s_name_may_hold_max_or_min(objective):
    assert silent(PLAIN.replace("Max Z = 3x + 2y", objective)).rows


def test_a_program_s_file_has_no_ornaments():
    rows = "#c: x -- y + once <= 1.200\n12\n x <= 4"
    assert silent("\\ENCODING=ISO-8859-1\n" + PLAIN.replace(FIRST, rows)).rows


def test_three_decimals_are_a_habit_only_if_several_numbers_have_them():
    assert silent("Max 3.000x + 2.500y\nx + 1.000y <= 1.200\nx, y >= 0\n").rows
    assert refusal("Max x + y\nx + y <= 1.200\nx, y >= 0\n") == (2, "1.200")
    assert silent("Max x + y\nx + y <= 1.200\nx, y >= 0\n", decimal="point").rows


@pytest.mark.parametrize(
    ("tail", "is_read"),
    [
        (", may not exceed 1 for j = 1, 2", False),
        (" for j = 1, 2, at most one", False),
        (" (all negative)", False),
        (" for every product j", True),
        (" para todo j de 1 até 2", True),
        (" für alle j", True),
        (", ∀j ∈ {1, 2}", True),
        (" (non-negativity)", True),
    ],
)
def test_words_after_xj_do_not_vanish(tail, is_read):
    text = f"Max x1 + x2\nx1 + x2 <= 4\nxj >= 0{tail}\n"
    assert silent(text).rows if is_read else refusal(text) == (3, tail.strip())


@pytest.mark.parametrize("bullet", "*-")
def test_a_bullet_before_every_label_is_silent(bullet):
    assert silent(f"Max x + y\n{bullet} wood: {FIRST}\n{bullet} time: {SECOND}\nEnd\n").rows


@pytest.mark.parametrize("title", ["Minimercado", "Maximiliano", "Minimalist"])
def test_a_title_does_not_give_the_sense_in_silence(title):
    assert refusal(PLAIN.replace("Max ", f"{title}\n")) == (1, title)


@pytest.mark.parametrize("verb", ["Maximaliseer", "Maximizează", "Minimitza", "Minimoi", "Maximér"])
def test_a_verb_gives_the_sense_in_silence(verb):
    assert silent(PLAIN.replace("Max", verb)).rows


def test_a_variable_may_stand_only_under_bounds():
    assert silent(PLAIN.replace("End", "Bounds\nw <= 1\nEnd")).rows


def test_two_slacks_may_be_spelt_nearly_alike():
    assert silent("Max x\nst\nx + slackAB = 4\n2x + slackBB = 9\nEnd\n").rows


@pytest.mark.parametrize("signs", ["x >= 0; y <= 0;\nEnd", "x, y <= 0\nEnd", "x <= 0; y <= 0"])
def test_at_most_0_is_plainly_a_sign_among_others(signs):
    assert silent(PLAIN.replace("End", signs)).rows


@pytest.mark.parametrize("above", ["", "c3: x >= 0\n", "x >= 0\nBounds\ny <= 2\n"])
def test_cplex_s_empty_section_of_integers_is_silent(above):
    assert silent(PLAIN.replace("End", f"{above}Generals\nEnd")).rows
