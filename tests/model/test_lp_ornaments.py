"""What is no algebra never changes the answer in silence."""

import pytest
from support import write

from loesch81 import DeckError, read_model

PLAIN = "Max Z = 3x + 2y\nsubject to\nx + y <= 4\nx + 3y <= 9\nEnd\n"
FIRST, SECOND = "x + y <= 4", "x + 3y <= 9"


def said(text, **options):
    return [str(warning) for warning in read_model(write("m.lp", text), **options).warnings]


def assert_one_warning(text, line, quoted):
    """A warning may be reworded. Its place, and what it quotes of the file, may not change."""
    (found,) = read_model(write("m.lp", text)).warnings
    assert found.card == line
    assert quoted in found.message


# In CPLEX's layout each of these is meant as that format reads it.
OF_A_TEXTBOOK = [
    ("to\n", "to:-\n", 2, "'-'"),
    ("to\n", "to \u2014\n", 2, "'\u2014'"),
    ("to\n", "to:- ", 2, "'-'"),
    ("subject to\n", "Limits: -\n", 2, "'-'"),
    (SECOND, f"wood:- {SECOND}", 4, "'-'"),
    ("Z =", "Z:-", 1, "'-'"),
    (SECOND, f"12\n{SECOND}", 4, "'12'"),
    (FIRST, f"{FIRST} - wood", 3, "'wood'"),
    (FIRST, f"R1 - {FIRST} - oak", 3, "'R1', 'oak'"),
    (f"{FIRST}\n", f"1. {FIRST}\n2. ", 4, "2."),
    (f"{FIRST}\n", f"1. {FIRST}\n3. ", 4, "3."),
    (f"{FIRST}\n", f"1- {FIRST}\n3- ", 4, "3"),
    (f"{FIRST}\n", f"3.1 {FIRST}\n3.2 ", 4, "3.2"),
    (f"{FIRST}\n", f"- {FIRST}\n- ", 3, "dash"),
    (f"{FIRST}\n", f"- wood: {FIRST}\n- ", 3, "dash"),
    ("End", "x >= 0\ny >= 0\ninteger\nEnd", 7, "'integer'"),
    ("End", "x >= 0\ny >= 0\nfixed: x = 3\nEnd", 7, " x"),
    ("End", "x:y = 2\nEnd", 5, "'x'"),
    ("End", "3x:2 + y <= 4\nEnd", 5, "'3x'"),
    ("Z =", "minimize_waste:", 1, "'minimize'"),
    (FIRST, r"x + y <= 6\2", 3, r"\2"),
    (FIRST, r"x + y <= 4 \\ x <= 2", 3, r"\\"),
    (FIRST, r"1 <= x + y \le 4", 3, r"\le"),
    ("<= 4", "<= 1.200", 3, "'1.200'"),
    ("y <= 4", "9.375y <= 1.200", 3, "'1.200'"),
]
OF_ANY_LAYOUT = [
    (FIRST, f"{FIRST}; 1", 3, "'1'"),
    ("End", "x1 + x2 + x3 <= 1\nx1 + x2 >= 1\nx, y, xj >= 0\nEnd", 5, "'x3'"),
    (FIRST, "x + y >= 1\n  <= 4", 4, "'<= 4'"),
    (SECOND, f"-------\n{SECOND}", 4, "'-------'"),
    (SECOND, f"- + - {SECOND}", 4, "'- + -'"),
    (FIRST, f"{FIRST} -- 1", 3, "'--'"),
    (FIRST, f"{FIRST} ----(1)", 3, "'----'"),
    (FIRST, f"{FIRST} - (1)", 3, "'- (1)'"),
    (FIRST, f"(1) {FIRST}", 3, "'(1)'"),
    ("2y", "2y \u2014 (2.1)", 1, "(2.1)"),
    ("End", "chairs + x <= 4\nchairs >= y\nchiars <= 1\nEnd", 7, "'chiars'"),
    ("End", "x1 + x2 <= 4\nx1 >= x2\nBounds\nxj <= 1\nEnd", 8, "'xj'"),
    ("End", "#c2: x <= 1\nEnd", 5, "'#c2'"),
    ("End", "// old: x <= 1\nEnd", 5, "'// old'"),
    ("End", "% c2: x <= 1\nEnd", 5, "'% c2'"),
    ("End", "* c2: x <= 1\nEnd", 5, "'* c2'"),
    (f"{SECOND}\nEnd", f"{SECOND} (2) (wood)\nx, y >= 0", 4, "9 (2)"),
    ("End", "x, y >= 0\nMy answer: x = 2, y = 1\nEnd", 6, "x, y"),
    ("End", "x, y >= 0\nLösung:\nx = 2\ny = 1\nEnd", 6, " x"),
    ("End", "x >= 0\ny >= 0\nAnswer: x = 2\ny = 1\nEnd", 7, " x"),
    ("End", "Solução ótima: x = 3, y = 1\nEnd", 5, "x, y"),
    ("End", "y <= 0;\nEnd", 5, "y <= 0"),
    ("2y\nsubject to\n", "2y + 2E1\nst\nE1 <= 1\nE1 >= x\n", 1, "2E1"),
    (FIRST, f"{FIRST} (0.5)", 3, "'0.5'"),
    (FIRST, f"{FIRST} (10^3)", 3, "'10^3'"),
    (FIRST, f"{FIRST} (x, y integer)", 3, "'x, y integer'"),
    (FIRST, f"{FIRST} (in whole units)", 3, "'in whole units'"),
    (FIRST, f"{FIRST} (no fractions)", 3, "'no fractions'"),
    ("End", "x >= 0, y <= 0, x <= 9", 5, " y"),
    (FIRST, "2·5x + 1·5y <= 4", 3, "2·5"),
    (FIRST, "x + x2 <= 4\nx + 5\u00d72 >= x2", 4, "5\u00d72"),
    (FIRST, "x + y + 2 (1) <= 4", 3, "2 (1)"),
]


def in_cplex_s_layout(text):
    return text.replace("Max ", "Maximize\n", 1)


@pytest.mark.parametrize(("old", "new", "line", "quoted"), OF_A_TEXTBOOK)
def test_a_textbook_s_ornament_gets_one_warning_but_none_in_cplex_s_layout(old, new, line, quoted):
    assert_one_warning(PLAIN.replace(old, new), line, quoted)
    assert said(in_cplex_s_layout(PLAIN.replace(old, new))) == []


@pytest.mark.parametrize(("old", "new", "line", "quoted"), OF_ANY_LAYOUT)
def test_what_no_sound_file_has_gets_one_warning_in_any_layout(old, new, line, quoted):
    assert_one_warning(PLAIN.replace(old, new), line, quoted)
    assert_one_warning(in_cplex_s_layout(PLAIN.replace(old, new)), line + 1, quoted)


@pytest.mark.parametrize(
    ("usual", "once", "is_a_slip"),
    [
        ("wheat", "weat", True),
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
    assert [once in warning for warning in said(text)] == [True] * is_a_slip


@pytest.mark.parametrize("signs", ["x, y >= 0", "x >= 0, y >= 0"])
def test_a_list_of_signs_shows_that_a_file_is_a_textbook_s_though_it_has_end(signs):
    text = in_cplex_s_layout(PLAIN).replace(f"{FIRST}\n", f"1. {FIRST}\n2. ")
    assert_one_warning(text.replace("End", f"{signs}\nEnd"), 5, "2.")


def test_cplex_s_layout_needs_its_end():
    text = in_cplex_s_layout(PLAIN).replace(FIRST, r"x + y <= 6\2")
    assert_one_warning(text.replace("End", "x, y >= 0"), 4, r"\2")


@pytest.mark.parametrize(
    ("old", "new", "quoted"),
    [("Max", "Minimal example max", "'max'"), ("2y", "2y (minimize)", "'minimize'")],
)
def test_an_objective_that_says_both(old, new, quoted):
    assert_one_warning(PLAIN.replace(old, new), 1, quoted)


@pytest.mark.parametrize(
    "row",
    [
        "x + y <= 100 - 20",
        "x - (-2)y <= 4",
        "x + -1y <= 4",
        "x +-1y <= 4",
        "x - -y <= 4",
        "-x - y >= -(4)",
        "x + y + slack = 4",
        "#1: x + y <= 4",
        "%fat: x + y <= 4",
        "c1:-x + y <= 4",
        "c1: -\n x + y <= 4",
        "1)\n2\nx + y <= 4",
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
        "x + y <= 4 (2.1)",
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
    assert said(PLAIN.replace(FIRST, row)) == []


@pytest.mark.parametrize(
    "objective",
    ["Minimize max load = 3x + 2y", "Max Z = 3x + 2y (min)", "Max Z = 3x + 2y (maximize)"],
)
def test_an_objective_s_name_may_hold_max_or_min(objective):
    assert said(PLAIN.replace("Max Z = 3x + 2y", objective)) == []


def test_a_program_s_file_has_no_ornaments():
    rows = "#c: x -- y + once <= 1.200\n12\n x <= 4"
    assert said("\\ENCODING=ISO-8859-1\n" + PLAIN.replace(FIRST, rows)) == []


def test_three_decimals_are_a_habit_only_if_several_numbers_have_them():
    assert said("Max 3.000x + 2.500y\nx + 1.000y <= 1.200\nx, y >= 0\n") == []
    assert said("Max x + y\nx + y <= 1.200\nx, y >= 0\n") != []
    assert said("Max x + y\nx + y <= 1.200\nx, y >= 0\n", decimal="point") == []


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
    found = said(f"Max x1 + x2\nx1 + x2 <= 4\nxj >= 0{tail}\n")
    assert [warning[:7] for warning in found] == ["m.lp:3:"] * (not is_read)
    assert all(tail.split()[-1].strip(")") in warning for warning in found)


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("> x + y >= 4", "nothing stands before this relation"),
        ("x + y <= 4'5", '"4\'5" is not a number'),
        ("x + y <= 4k", "write 4k as 4000"),
        ("[A] x <= 2", "write it with a colon and no brackets"),
        ("// x <= 1", "// begins no comment here"),
        ("x <= 1 // wood", "// begins no comment here"),
        ("x >= 0 et y >= 0", "a comma between rows"),
        ("# x <= 1", "a comment begins with \\"),
        (f"{FIRST}\n====", "if line 4 is a rule or a page number"),
        ("[x + y]/2 <= 2", "write round brackets"),
    ],
)
def test_a_refusal_s_hint_leads_to_the_right_row(row, reason):
    with pytest.raises(DeckError) as caught:
        said(PLAIN.replace(FIRST, row))
    assert reason in str(caught.value)


@pytest.mark.parametrize("ornament", ["-----", "- 12 -"])
def test_an_ornament_is_named_though_the_next_line_is_refused(ornament):
    with pytest.raises(DeckError, match="if line 2 is a rule or a page number"):
        said(PLAIN.replace("subject", f"{ornament}\nsubject"))


@pytest.mark.parametrize("bullet", "*-")
def test_a_bullet_before_every_label_is_silent(bullet):
    assert said(f"Max x + y\n{bullet} wood: {FIRST}\n{bullet} time: {SECOND}\nEnd\n") == []


@pytest.mark.parametrize("title", ["Minimercado", "Maximiliano", "Minimalist"])
def test_a_title_does_not_give_the_sense_in_silence(title):
    assert_one_warning(PLAIN.replace("Max ", f"{title}\n"), 1, repr(title))


@pytest.mark.parametrize("verb", ["Maximaliseer", "Maximizează", "Minimitza", "Minimoi", "Maximér"])
def test_a_verb_gives_the_sense_in_silence(verb):
    assert said(PLAIN.replace("Max", verb)) == []


@pytest.mark.parametrize(
    ("name", "is_a_slip"),
    [("feijao", True), ("fiejão", True), ("folga", False), ("feijão2", False), ("feijãoB", False)],
)
def test_in_cplex_s_layout_a_variable_may_stand_once_unless_it_is_nearly_another(name, is_a_slip):
    text = f"Max\nfeijão + y\nst\nfeijão + y <= 4\n{name} + y <= 3\nEnd\n"
    assert [repr(name) in warning for warning in said(text)] == [True] * is_a_slip
    assert said(text.replace("<= 3", "= 3")) == []


def test_a_variable_may_stand_only_under_bounds():
    assert said(PLAIN.replace("End", "Bounds\nw <= 1\nEnd")) == []


def test_two_slacks_may_be_spelt_nearly_alike():
    assert said("Max x\nst\nx + slackAB = 4\n2x + slackBB = 9\nEnd\n") == []


@pytest.mark.parametrize("signs", ["x >= 0; y <= 0;\nEnd", "x, y <= 0\nEnd", "x <= 0; y <= 0"])
def test_at_most_0_is_plainly_a_sign_among_others(signs):
    assert said(PLAIN.replace("End", signs)) == []


@pytest.mark.parametrize("above", ["", "c3: x >= 0\n", "x >= 0\nBounds\ny <= 2\n"])
def test_cplex_s_empty_section_of_integers_is_silent(above):
    assert said(PLAIN.replace("End", f"{above}Generals\nEnd")) == []
