"""Silence is earned, an assumption is named, and the user is obeyed."""

import csv
import io
import random

import pytest
from support import cli, write

from loesch81 import Problem, read_deck, read_model
from loesch81.deck.reader import ReadOptions
from loesch81.model.files import read_contents
from loesch81.model.sheets.written import write_csv
from loesch81.model.statement import Stated

# Model-made names, chosen to look like labels, signs of a layout, or quantities.
VARIABLES = [
    "Type A",
    "used",
    "Total care",
    "id",
    "n",
    "capacity",
    "b",
    "cost",
    "2 doors",
    "Stühle",
]
ROWS = ["Z", "profit", "min iron", "max sales", "solution", "10 kg bag", "st", "Holz", "木材"]
STATED = {"max": ["max", "Maximize output", "max Gewinn"], "min": ["Min Z", "Costo mínimo"]}
UNSTATED = {"max": ["Zmax", "bénéfice", "time (min)"], "min": ["Zmin", "Kosten", "income tax"]}


def drawn(draw, kind):
    """Return a sheet, the table of its deck, and the options that say all that it means."""
    m, n = draw.randint(2, 4), draw.randint(2, 4)
    sense = "max" if kind == "plain" else draw.choice(["max", "min"])
    rows = [[*(draw.randint(1, 9) for _ in range(n)), draw.randint(10, 99)] for _ in range(m)]
    if draw.random() < 0.3:
        rows = [[i, *row[1:]] for i, row in enumerate(rows, 1)]
    if kind != "plain" and draw.random() < 0.3:
        draw.choice([rows[0], rows[-1]])[-2:] = -3, 0
    cost = [draw.randint(10, 40) for _ in range(n)]
    has_signs = kind == "stated" or (kind == "open" and draw.random() < 0.4)
    signs = [("<=" if sense == "max" else ">=")] * m
    signs[-1] = draw.choice(["<=", ">="]) if has_signs else signs[-1]
    labels = {"plain": ["Z", "", *STATED["max"]], "stated": STATED[sense]}
    label = draw.choice(labels.get(kind, STATED[sense] + UNSTATED[sense]))

    def line(name, values, sign):
        return [name, *values[:-1], *[sign] * has_signs, values[-1]]

    names = draw.sample(ROWS if kind != "open" else ROWS[2:], m)
    if kind == "plain":  # with no signs, "min iron" is in doubt
        names = [name.replace("min ", "raw ") for name in names]
    lines = [line(*parts) for parts in zip(names, rows, signs, strict=True)]
    place = "last" if kind == "plain" else draw.choice(["first", "last"])
    lines.insert(0 if place == "first" else m, line(label, [*cost, draw.choice(["", 0])], ""))
    lines.insert(0, line("", [*draw.sample(VARIABLES, n), draw.choice(["b", "Vorrat"])], ""))
    transpose = kind == "open" and draw.random() < 0.2
    file = io.StringIO()
    csv.writer(file, delimiter=draw.choice(",;\t")).writerows(
        zip(*lines, strict=True) if transpose else lines
    )
    kept = [*(sign == "<=" for sign in signs), sense == "max"]
    table = [
        [v if keep else -v for v in row]
        for row, keep in zip([*rows, [*cost, 0]], kept, strict=True)
    ]
    sign = None if has_signs else "at-most" if sense == "max" else "at-least"
    return file.getvalue(), table, Stated(sense, sign, place, transpose)


def read(text, stated=None):
    contents = read_contents(text.encode(), "s.csv", ReadOptions(), stated or Stated())
    return contents.problems[0].table.tolist(), contents.warnings


def read_in_silence(text, stated=None):
    table, warnings = read(text, stated)
    assert warnings == [], text
    return table


@pytest.mark.parametrize("kind", ["plain", "stated"])
def test_the_manual_s_layout_and_a_stated_sheet_are_right_and_silent(kind):
    draw = random.Random(kind)
    for _ in range(400):
        text, table, _ = drawn(draw, kind)
        assert read_in_silence(text) == table, text


def test_any_other_sheet_is_right_or_speaks_and_is_obeyed_once_told():
    draw, right = random.Random(1), 0
    for _ in range(600):
        text, table, stated = drawn(draw, "open")
        assert read_in_silence(text, stated) == table, text
        try:
            found, warnings = read(text)
        except ValueError:
            continue
        assert warnings or found == table, text
        right += found == table
    assert right > 200


@pytest.mark.parametrize(
    ("sheet", "doubt", "options"),
    [
        ("a,1,2,4\nZmin,3,2,\n", "'Zmin' does not say", "--sense max"),
        ("a,1,2,4\nair time (min),3,2,\n", "this is a maximum", "--sense max"),
        ("a,1,2,4\nmin,-3,-2,\n", "this is a minimum", "--sign at-most"),
        ("a,-1,-2,>=,-4\nZ,3,2,,\n", "some row is >=", "--sense max"),
        ("3,2,0\n1,2,4\n", "not the last row", "--objective first"),
        ("1,-1,0\n1,2,4\n3,2,0\n", "line 1 could be the objective too", "--objective 3"),
        ("3,2,\n1,2,4\n1,-1,0\n", "line 1 is the objective", "--objective first"),
        ("a,1,2,4\nZ,-3,-2,\n", "plainly x = 0", "--sense min --sign at-most"),
    ],
)
def test_one_warning_names_the_assumption_and_the_option_that_settles_it(sheet, doubt, options):
    said = cli("convert", write("s.csv", sheet), "-").stderr
    assert said.count("warning:") == 1
    assert doubt in said
    assert options.split()[0] in said
    done = cli("convert", "s.csv", "-", "--strict", *options.split())
    assert read_deck(done.stdout_bytes)[0].c.tolist() == [3, 2]


def test_a_column_that_counts_is_a_variable_unless_more_shows_it_to_be_none():
    rows = "1,2,10\n2,1,8\n3,4,\n"
    assert read_in_silence(f"Type A,Type B,Limit\n{rows}") == [[1, 2, 10], [2, 1, 8], [3, 4, 0]]
    assert read_in_silence("n,y,z,b\n7,1,1,5\n8,1,2,6\n9,3,3,\n") == [
        [7, 1, 1, 5],
        [8, 1, 2, 6],
        [9, 3, 3, 0],
    ]
    for head in ["id,y", ",y", "Nr,x1"]:
        assert read_in_silence(f"{head},Limit\n{rows}") == [[2, 10], [1, 8], [4, 0]]


WYNDOR = """\
,Türen,Fenster,Verbraucht,,Vorrat
max,3,5,,,
Werk 1,1,0,2,<=,4
Werk 2,3,2,18,<=,18
Menge,2,6,,,36
"""


def test_a_solution_that_adds_up_removes_its_totals_in_any_language():
    assert read_in_silence(WYNDOR) == [[1, 0, 4], [3, 2, 18], [3, 5, 0]]


@pytest.mark.parametrize("row", ["Total,9,9,,9", "Summe,4,2,,22", "Units produced,2,6,,36"])
def test_a_total_is_not_told_to_get_a_sign(row):
    sheet = f"max,3,5,,\na,1,0,<=,4\nb,3,2,<=,18\n{row}\n"
    table, (warning,) = read(sheet)
    assert len(table) == 3
    assert "sign" not in str(warning)


def test_sign_serves_only_the_rows_that_have_none():
    table, warnings = read(
        "1,2,<=,4\n1,1,,1\nmax,,,\n".replace("max,", "3,2"), Stated("max", "equal")
    )
    assert table == [[1, 2, 4], [1, 1, 1], [-1, -1, -1], [3, 2, 0]]
    assert warnings == []


def test_a_transposed_sheet_keeps_its_title_and_the_places_of_its_cells():
    sheet = "Diet\nfood,cost,iron\noats,3,2\nmilk,4,x\nneed,,8\n"
    options = ["--transpose", "--sense", "min", "--sign", "at-least"]
    assert "s.csv:4:3: error: 'x'" in cli("convert", write("s.csv", sheet), "-", *options).stderr
    done = cli("convert", write("s.csv", sheet.replace("x", "1")), "-", "--strict", *options)
    expected = Problem([[-2, -1]], [-8], [-3, -4], title=" Diet (MIN = -Z)")
    assert read_deck(done.stdout_bytes)[0] == expected


@pytest.mark.parametrize("option", ["--objective=9", "--objective=top", "--sign=<"])
def test_an_option_that_fits_nothing_is_refused(option):
    assert cli("convert", write("s.csv", "1,2,4\n3,2,\n"), "-", option).exit_code == 2


@pytest.mark.parametrize("title", ["", "R$ 100", "MIN COST", "1,5", "<=", "-", "@" * 51, "X" * 52])
@pytest.mark.parametrize("delimiter", ",\t")
def test_what_we_wrote_is_read_exactly_and_in_silence(title, delimiter):
    problem = Problem([[1, 1.125], [2, -4.125]], [0, 1.125], [-3, 0], title=title)
    name = write("s.csv", write_csv(problem, delimiter).replace("\n", "\r\n"))
    done = cli("convert", name, "-")
    found = read_deck(done.stdout_bytes)[0]
    assert found.table.tolist() == problem.table.tolist()
    assert done.stderr == ""
    assert found.title.strip() == (title or "s")


def test_an_inner_ratio_is_not_made_the_objective_by_a_word_in_its_name():
    table, _ = read("Gewinn,3,5,\ncost limit,2,-1,0\nHolz,1,2,8\n")
    assert table == [[2, -1, 0], [1, 2, 8], [3, 5, 0]]


@pytest.mark.parametrize(
    ("sheet", "doubt"),
    [
        ("a,1,2,4\nZ Kosten,3,2,\n", "'Z Kosten' does not say max or min"),
        ("a,1,2,<=,4\nmax,3,2,,7\n", "'7', under b in the objective, is not read"),
        ("max,3,2,,\na,1,2,<=,4\nmax Z,12,,,\n", "'max Z' is neither constraint nor objective"),
    ],
)
def test_what_is_not_understood_or_not_read_is_named(sheet, doubt):
    said = cli("convert", write("s.csv", sheet), "-").stderr
    assert doubt in said


def test_a_label_chooses_among_the_rows_that_could_be_the_objective():
    assert read("max Z,3,2,0\na,1,2,4\nb,1,-1,0\n")[0] == [[1, 2, 4], [1, -1, 0], [3, 2, 0]]
    assert read("a,1,2,4\nZ,1,-1,0\nb,3,2,0\n")[0] == [[1, 2, 4], [1, -1, 0], [3, 2, 0]]


def test_only_whole_numbers_under_an_empty_head_are_row_names():
    table, (warning,) = read(",y,z,b\n1.5,1,1,4\n2.5,1,2,6\n3.5,3,2,\n")
    assert table[0] == [1.5, 1, 1, 4]
    assert "does not name column 1" in warning.message


def test_a_footer_does_not_stand_in_for_a_lost_objective_in_silence():
    _, (warning,) = read("wood,2,1,10\nlabour,1,3,9\nnotes,,,\n", Stated("max", "at-most"))
    assert "taken for an objective of zeros" in warning.message


@pytest.mark.parametrize(
    "sheet",
    [
        ",x,y,Min,Max\na,1,2,3,9\nb,4,1,,8\nc,1,1,2,\nmax,5,4,,\n",
        ";x;y;Mínimo (kg);Máximo (kg)\nmax;5;4\na;1;2;3;9\nb;4;1;-;8\nc;1;1;2\n",
        "x,y,max,min\n1,2,9,3\n4,1,8,\n1,1,,2\n5,4,,\n".replace("\n5", "\nMaximise\n5"),
    ],
)
def test_min_and_max_are_each_row_s_limits(sheet):
    assert read_in_silence(sheet) == [[1, 2, 9], [-1, -2, -3], [4, 1, 8], [-1, -1, -2], [5, 4, 0]]


@pytest.mark.parametrize(
    ("sheet", "doubt"),
    [
        (",x,y,Min,Max\na,1,2,3,9\nmax,5,4,0,0\n", "'Min' is read as a variable"),
        (",x,y,from,to\na,1,2,3,9\nb,1,1,,5\nmax,5,4,,\n", "'from' is read as a variable"),
        (",x,y,Min,Max\na,1,2,3,9\nb,1,1,,\nmax,5,4,,\n", "'b' is neither constraint"),
        (",x,y,Lower,Upper\na,1,2,3,9\nmax,5,4,-,-\n", "'Lower' is read as a variable"),
        (",x,y,Lower,Upper\na,1,2,3,9\nmax,5,4,0,0\n", "'Lower' is read as a variable"),
        (",x,y,at least,at most\na,1,2,3,9\nmax,5,4,0,\n", "'at least' is read as a variable"),
        (",x,Limite inferior,Limite superior\na,1,3,9\nmax,5,,\n", "inferior' is read as a"),
        (",x,y,Min,Max\na,1,2,3,9\nmax,5,4,,\nTotal,6,6,3,9\n", "if it is a total"),
        (",x,y,Min,Max\na,1,2,3,9\nZ,5,4,,\n", "nothing says max or min"),
        (",x,y,used,Min,Max\na,1,2,7,3,9\nmax,5,4,,,\n", "holds the rows' totals"),
    ],
)
def test_what_only_resembles_min_and_max_is_a_warning(sheet, doubt):
    _, (warning,) = read(sheet)
    assert doubt in str(warning)


def test_a_variable_called_min_that_has_a_cost_stays_one():
    assert read_in_silence(",x,Min,Max\na,1,2,9\nmax,5,4,\n") == [[1, 2, 9], [5, 4, 0]]


@pytest.mark.parametrize(
    "sheet",
    [
        ",b,x,capacity\nr,10,2,1\ns,9,1,3\nmax,,5,4\n",
        "id,RHS,x,y\n1,10,2,1\n2,9,1,3\n3,0,5,4\n",
        ",,rhs,x,y\nmax,,,5,4\nr,<=,10,2,1\ns,<=,9,1,3\n",
        "x,y,b\n'2,'1,'10\n1,3,9\n5,4,\n",
        "'2,'1,'10\n1,3,9\n5,4,\n",
        "'1981\n,'2025,'2026,\nr,'2,1,10\ns,1,3,9\nmax,'5,'4,\n",
    ],
)
def test_b_after_the_names_and_numbers_after_an_apostrophe(sheet):
    assert read_in_silence(sheet) == [[2, 1, 10], [1, 3, 9], [5, 4, 0]]


@pytest.mark.parametrize(
    ("label", "sign", "sense"),
    [("Custo (R$)", ">=", -1), ("cost", "<=", 1), ("cost savings", ">=", 1)],
)
def test_a_cost_is_assumed_to_be_a_minimum_only_above_floors(label, sign, sense):
    table, (warning,) = read(f"{label},5,4,,\na,2,1,{sign},10\n")
    assert table[-1] == [5 * sense, 4 * sense, 0]
    assert "--sense" in warning.hint


def test_a_blank_cost_in_the_manual_s_layout_stays_silent():
    assert read_in_silence(",oak,pine,waste,b\na,1,2,3,9\nmax,5,4,,\n")[-1] == [5, 4, 0, 0]
    assert read_in_silence(",oak,pine,hours\na,1,2,9\nmax,5,,\n")[-1] == [5, 0, 0]


@pytest.mark.parametrize("name", ["At least 2 A", "pelo menos 2", "A >= 2", "A ≥ 2"])
def test_a_row_named_as_a_floor_is_not_read_as_a_ceiling_in_silence(name):
    _, (warning,) = read(f",A,B,b\nwood,1,2,12\n{name},1,0,2\nprofit,5,4,\n")
    assert f"the row {name!r} is named as a floor" in str(warning)


@pytest.mark.parametrize(
    "row", ["at least 2 A,-1,0,-2", "saw (min),1,0,2", "at least as many,1,-1,0"]
)
def test_a_floor_that_was_negated_and_a_row_of_minutes_are_silent(row):
    _, warnings = read(f",A,B,b\nwood,1,2,12\n{row}\nprofit,5,4,\n")
    assert not warnings


def test_a_row_named_as_a_floor_is_silent_once_it_has_a_sign():
    _, warnings = read(",A,B,,b\nwood,1,2,<=,12\nat least one shift,1,0,<=,2\nZ,5,4,,\n")
    assert not warnings


@pytest.mark.parametrize(
    "row", ["mix,1,-1,<=,-", "need,1,1,>=,-", "spare,-,-,<=,-", "off,1,0,<=,0"]
)
def test_a_limit_of_zero_that_makes_sense_is_silent(row):
    _, warnings = read(f",A,B,,b\nwood,1,2,<=,12\n{row}\nmax,5,4,,\n")
    assert not warnings


SIGNED = "{},,,,\n,x,y,,b\nwood,1,2,>=,4\ncap,1,1,<=,9\n{},5,4,,\n"
UNSIGNED = ",x,y,{},b\nwood,1,2,1,4\n{},0,1,3,9\nprofit,5,4,2,\n"


def said_of(text, **options):
    return [f"{w.message}; {w.hint}" for w in read_model(write("s.csv", text), **options).warnings]


@pytest.mark.parametrize(
    ("title", "label", "against"),
    [
        ("Mix", "cost at max load", "cost at max load"),
        ("Mix", "cost (max 50)", "cost (max 50)"),
        ("Mix", "profit (minimum 50)", "profit (minimum 50)"),
        ("Mix", "Waste (max 50 kg)", "Waste (max 50 kg)"),
        ("Mix", "Minimum-wage income", "Minimum-wage income"),
        ("A plan to maximise health", "Cost", "Cost"),
        ("Minimise", "margin", "Minimise"),
        ("Minimum cost diet", "max Z", "Minimum cost diet"),
        ("Maximizar", "min cost", "Maximizar"),
    ],
)
def test_a_sheet_that_points_both_ways(title, label, against):
    (warning,) = said_of(SIGNED.format(title, label))
    assert f"the sheet says {against!r}" in warning
    assert "--sense" in warning
    assert said_of(SIGNED.format(title, label), sense="min") == []


@pytest.mark.parametrize(
    ("title", "label"),
    [
        ("Minimum requirements", "profit"),
        ("Maximise", "cost"),
        ("Mix", "Max total cost of goods"),
        ("Mix", "cost (max)"),
        ("Mix", "revenue at max load"),
        ("Minimum cost (MIN = -Z)", "max"),
    ],
)
def test_a_sheet_that_only_seems_to(title, label):
    assert said_of(SIGNED.format(title, label)) == []


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (UNSIGNED.format("z", "Minimum tables"), "is named as a floor"),
        (UNSIGNED.format("z", "mínimo de mesas"), "--sign"),
        (UNSIGNED.format("z", "tables (minimum)"), "is named as a floor"),
        ("Least cost diet\niron,2,1,10\nZ,5,4,\n", "the sheet says 'Least cost diet'"),
        (",wood,labour,price\nchairs,2,1,5\nmax,10,9,\n", "the limits are headed 'price'"),
        (",Total,x,y,b\nwood,3,1,2,4\nmax,9,5,4,\n", "'Total' is read as a variable"),
        (UNSIGNED.format("z", "Constraints (at least),,,,\norders"), "is named as a floor"),
        (UNSIGNED.format("TOTAL", "labour"), "'TOTAL' is read as a variable"),
        (",x,y,Soma,,b\nwood,1,2,7,<=,4\nmax,5,4,1,,\n", "'Soma' is read as a variable"),
        (",x,y,,b\nwood,1,2,<=,4\nfloor,0,1,>=,-3\nmax,5,-4,,\n", "y stays >= 0"),
    ],
)
def test_a_likely_misreading_gets_one_warning(text, warning):
    (said,) = said_of(text)
    assert warning in said


def test_a_slack_variable_and_a_row_in_minutes_are_no_doubt():
    assert said_of(UNSIGNED.format("slack", "time (min)")) == []
    assert said_of(UNSIGNED.format("z", "hours at minimum wage")) == []


def test_the_report_does_not_say_of_twice():
    for name, text in [
        ("s.csv", SIGNED.format("Mix", "Minimum of work")),
        ("m.lp", "Minimum of work = 5x + 4y\nx + 2y >= 4\nx, y >= 0\n"),
    ]:
        assert "\nMinimum of work: 8\n" in cli("solve", write(name, text)).stdout


def test_a_solution_never_takes_the_only_variable_with_it():
    assert cli("solve", write("s.csv", "0,<=,5\n0,,\n,,7\n")).exit_code in (0, 2)
