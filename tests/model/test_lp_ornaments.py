"""What is no algebra never changes the answer in silence."""

import pytest
from support import write

from loesch81 import DeckError, read_model

PLAIN = "Max Z = 3x + 2y\nsubject to\nx + y <= 4\nx + 3y <= 9\nEnd\n"
FIRST, SECOND = "x + y <= 4", "x + 3y <= 9"


def said(text, **options):
    return [str(warning) for warning in read_model(write("m.lp", text), **options).warnings]


@pytest.mark.parametrize(
    ("old", "new", "line", "warning"),
    [
        ("to\n", "to:-\n", 2, "this dash is read as a minus before 'x'"),
        ("to\n", "to \u2014\n", 2, "this dash is read as a minus"),
        ("to\n", "to:- ", 2, "this dash is read as a minus"),
        ("subject to\n", "Limits: -\n", 2, "this dash is read as a minus"),
        (SECOND, f"wood:- {SECOND}", 4, "this dash is read as a minus"),
        ("Z =", "Z:-", 1, "this dash is read as a minus before '3'"),
        (SECOND, f"12\n{SECOND}", 4, "'12' is read as the beginning of the row below"),
        (FIRST, f"{FIRST}; 1", 3, "'1' is read as the beginning of the row below"),
        (FIRST, "x + y >= 1\n  <= 4", 4, "'<= 4' is read as a row of its own"),
        (SECOND, f"-------\n{SECOND}", 4, "these 7 signs in a row are read as one minus"),
        (SECOND, f"- + - {SECOND}", 4, "these 3 signs in a row are read as one plus"),
        (FIRST, f"{FIRST} -- 1", 3, "these 2 signs in a row"),
        (FIRST, f"{FIRST} ----(1)", 3, "these 4 signs in a row"),
        (FIRST, f"{FIRST} - (1)", 3, "- (1) is read as a term"),
        ("2y", "2y \u2014 (2.1)", 1, "(2.1) is read as a term"),
        (FIRST, f"{FIRST} - wood", 3, "'wood' is read as a variable, though it stands nowhere"),
        (FIRST, f"R1 - {FIRST} - oak", 3, "'R1', 'oak' are read as variables"),
        ("End", "Bounds\nw <= 1\nEnd", 6, "'w' is read as a variable"),
        ("End", "x1 + x2 + x3 <= 1\nx1 + x2 >= 1\nx, y, xj >= 0", 5, "'x3' is read as a variable"),
        ("End", "#c2: x <= 1\nEnd", 5, "a comment begins with \\, and not with #"),
        ("End", "// old: x <= 1\nEnd", 5, "and not with //"),
        ("End", "% c2: x <= 1\nEnd", 5, "and not with %"),
        ("End", "* c2: x <= 1\nEnd", 5, "and not with *"),
        (f"{SECOND}\nEnd", f"{SECOND} (2) (wood)\nx, y >= 0", 4, "9 (2) is read as a product"),
        (f"{FIRST}\n", f"1. {FIRST}\n3. ", 4, "3. is read as a coefficient"),
        (f"{FIRST}\n", f"1- {FIRST}\n3- ", 4, "3 is read as a constant"),
        (f"{FIRST}\n", f"3.1 {FIRST}\n3.2 ", 3, "3.1 is read as a coefficient"),
        ("End", "Answer: x = 3\nEnd", 5, "'Answer' is read as the label of one more row"),
        ("End", "Solução ótima: x = 3, y = 1\nEnd", 5, "if it is the answer"),
        ("End", "y <= 0;\nEnd", 5, "y <= 0 is read as a sign"),
        ("End", "x >= 0\ny >= 0\ninteger\nEnd", 7, "'integer' names no variable"),
        ("2y\nsubject to\n", "2y + 2E1\nst\nE1 <= 1\nE1 >= x\n", 1, "2E1 is read as 20"),
        ("End", "x:y = 2\nEnd", 5, "'x' is read as the row's label"),
        ("End", "3x:2 + y <= 4\nEnd", 5, "'3x' is read as the row's label"),
        (FIRST, f"{FIRST} (0.5)", 3, "(0.5) is read as the row's name"),
        (FIRST, f"{FIRST} (10^3)", 3, "(10^3) is read as the row's name"),
        (FIRST, f"{FIRST} (x, y integer)", 3, "integer variables cannot be solved for"),
        (FIRST, f"{FIRST} (in whole units)", 3, "integer variables cannot be solved for"),
        (FIRST, f"{FIRST} (no fractions)", 3, "integer variables cannot be solved for"),
        ("Max", "Minimal example max", 1, "read as Min, though it says 'max' too"),
        ("2y", "2y (minimize)", 1, "read as Max, though it says 'minimize' too"),
        (FIRST, r"x + y <= 6\2", 3, "the rest of this line is not read"),
        (FIRST, r"x + y <= 4 \\ x <= 2", 3, "the rest of this line is not read"),
        ("End", "x >= 0, y <= 0, x <= 9", 5, "gives y a row and no sign"),
        (FIRST, "2·5x + 1·5y <= 4", 3, "2·5 is read as a product"),
        (FIRST, "x + x2 <= 4\nx + 5\u00d72 >= x2", 4, "if it is a term, write 5x2"),
        (FIRST, "x + y + 2 (1) <= 4", 3, "2 (1) is read as a product"),
        (f"{FIRST}\n", f"- wood: {FIRST}\n- ", 3, "every row begins with a dash"),
        ("<= 4", "<= 1.200", 3, "'1.200' may have decimals"),
        ("y <= 4", "9.375y <= 1.200", 3, "'1.200' may have decimals"),
    ],
)
def test_an_ornament_gets_one_warning_that_names_it(old, new, line, warning):
    (found,) = said(PLAIN.replace(old, new))
    assert found.startswith(f"m.lp:{line}:")
    assert warning in found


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
    assert ["these words are not read" in warning for warning in found] == [True] * (not is_read)


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("> x + y >= 4", "nothing stands before this relation"),
        ("x + y <= 4'5", '"4\'5" is not a number'),
        ("x + y <= 4k", "write 4k as 4000"),
        ("[A] x <= 2", "write it with a colon and no brackets"),
        ("// x <= 1", "a comment begins with \\, and not with //; else add it"),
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
    (found,) = said(PLAIN.replace("Max ", f"{title}\n"))
    assert f"{title!r} is read as {title[:3]}, though it may be a title" in found


@pytest.mark.parametrize("verb", ["Maximaliseer", "Maximizează", "Minimitza", "Minimoi", "Maximér"])
def test_a_verb_gives_the_sense_in_silence(verb):
    assert said(PLAIN.replace("Max", verb)) == []


@pytest.mark.parametrize(
    ("name", "is_a_slip"),
    [("feijao", True), ("fiejão", True), ("folga", False), ("feijão2", False), ("feijãoB", False)],
)
def test_an_equation_may_hold_a_slack_but_no_slip(name, is_a_slip):
    found = said(f"Max feijão + y\nst\nfeijão + y <= 4\n{name} + y = 3\nEnd\n")
    assert ["stands nowhere else" in warning for warning in found] == [True] * is_a_slip


def test_two_slacks_may_be_spelt_nearly_alike():
    assert said("Max x\nst\nx + slackAB = 4\n2x + slackBB = 9\nEnd\n") == []


@pytest.mark.parametrize("signs", ["x >= 0; y <= 0;\nEnd", "x, y <= 0\nEnd", "x <= 0; y <= 0"])
def test_at_most_0_is_plainly_a_sign_among_others(signs):
    assert said(PLAIN.replace("End", signs)) == []


@pytest.mark.parametrize("above", ["", "c3: x >= 0\n", "x >= 0\nBounds\ny <= 2\n"])
def test_cplex_s_empty_section_of_integers_is_silent(above):
    assert said(PLAIN.replace("End", f"{above}Generals\nEnd")) == []
