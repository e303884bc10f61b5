"""What a sheet states is read, and the user is obeyed."""

import csv
import io
import random
from contextlib import suppress

import pytest
from support import cli, write

from loesch81 import Problem, read_deck, read_model
from loesch81.deck.reader import ReadOptions
from loesch81.model.files import read_contents
from loesch81.model.statement import Stated
from loesch81.support.diagnostics import InputError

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
TOLD = Stated("max", "at-most")


def drawn(draw, kind):
    """Return a sheet, the table of its deck, and the options that say all that it means."""
    m, n = draw.randint(2, 4), draw.randint(2, 4)
    sense = draw.choice(["max", "min"])
    rows = [[*(draw.randint(1, 9) for _ in range(n)), draw.randint(10, 99)] for _ in range(m)]
    if draw.random() < 0.3:
        rows = [[i, *row[1:]] for i, row in enumerate(rows, 1)]
    if draw.random() < 0.3:
        draw.choice([rows[0], rows[-1]])[-2:] = -3, 0
    cost = [draw.randint(10, 40) for _ in range(n)]
    has_signs = kind == "stated" or (kind == "open" and draw.random() < 0.4)
    signs = [("<=" if sense == "max" else ">=")] * m
    signs[-1] = draw.choice(["<=", ">="]) if has_signs else signs[-1]
    label = draw.choice(STATED[sense] + UNSTATED[sense] * (kind == "open"))

    def line(name, values, sign):
        return [name, *values[:-1], *[sign] * has_signs, values[-1]]

    names = draw.sample(ROWS if kind != "open" else ROWS[2:], m)
    lines = [line(*parts) for parts in zip(names, rows, signs, strict=True)]
    place = draw.choice(["first", "last"])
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
    assert contents.warnings == [], text
    return contents.problems[0].table.tolist()


def test_a_stated_sheet_is_right():
    draw = random.Random(0)
    for _ in range(400):
        text, table, _ = drawn(draw, "stated")
        assert read(text) == table, text


def test_any_other_sheet_is_right_or_refused_and_is_obeyed_once_told():
    draw = random.Random(1)
    for _ in range(600):
        text, table, stated = drawn(draw, "open")
        assert read(text, stated) == table, text
        with suppress(InputError):
            assert read(text) == table, text


def test_a_column_that_counts_is_a_variable_unless_more_shows_it_to_be_none():
    rows = "1,2,10\n2,1,8\n3,4,\n"
    assert read(f"Type A,Type B,Limit\n{rows}", TOLD) == [[1, 2, 10], [2, 1, 8], [3, 4, 0]]
    assert read("n,y,z,b\n7,1,1,5\n8,1,2,6\n9,3,3,\n", TOLD) == [
        [7, 1, 1, 5],
        [8, 1, 2, 6],
        [9, 3, 3, 0],
    ]
    for head in ["id,y", ",y", "Nr,x1"]:
        assert read(f"{head},Limit\n{rows}", TOLD) == [[2, 10], [1, 8], [4, 0]]


WYNDOR = """\
,Türen,Fenster,Verbraucht,,Vorrat
max,3,5,,,
Werk 1,1,0,2,<=,4
Werk 2,3,2,18,<=,18
Menge,2,6,,,36
"""


def test_a_solution_that_adds_up_removes_its_totals_in_any_language():
    assert read(WYNDOR) == [[1, 0, 4], [3, 2, 18], [3, 5, 0]]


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


@pytest.mark.parametrize(
    "sheet",
    [
        ",x,y,Min,Max\na,1,2,3,9\nb,4,1,,8\nc,1,1,2,\nmax,5,4,,\n",
        ";x;y;Mínimo (kg);Máximo (kg)\nmax;5;4\na;1;2;3;9\nb;4;1;-;8\nc;1;1;2\n",
        "x,y,max,min\n1,2,9,3\n4,1,8,\n1,1,,2\n5,4,,\n".replace("\n5", "\nMaximise\n5"),
    ],
)
def test_min_and_max_are_each_row_s_limits(sheet):
    assert read(sheet) == [[1, 2, 9], [-1, -2, -3], [4, 1, 8], [-1, -1, -2], [5, 4, 0]]


def test_a_variable_called_min_that_has_a_cost_stays_one():
    assert read(",x,Min,Max\na,1,2,9\nmax,5,4,\n", TOLD) == [[1, 2, 9], [5, 4, 0]]


@pytest.mark.parametrize(
    "sheet",
    [
        ",b,x,capacity\nr,10,2,1\ns,9,1,3\nmax,,5,4\n",
        ",RHS,x,y\nmax,,5,4\nr,10,2,1\ncost,9,1,3\n",
        "id,RHS,x,y\n1,10,2,1\n2,9,1,3\n3,0,5,4\n",
        ",,rhs,x,y\nmax,,,5,4\nr,<=,10,2,1\ns,<=,9,1,3\n",
        "x,y,b\n'2,'1,'10\n1,3,9\n5,4,\n",
        "'2,'1,'10\n1,3,9\n5,4,\n",
        "'1981\n,'2025,'2026,\nr,'2,1,10\ns,1,3,9\nmax,'5,'4,\n",
    ],
)
def test_b_after_the_names_and_numbers_after_an_apostrophe(sheet):
    assert read(sheet, TOLD) == [[2, 1, 10], [1, 3, 9], [5, 4, 0]]


@pytest.mark.parametrize(
    "sheet",
    [
        ",x1,x2,x3,hours\nr,1,2,3,9\nmax,5,4,,\n",
        ",oak,pine,waste,hours\nr,,2,3,9\nmax,5,4,,\n",
        ",x,a,b,hours\nr,1,2,3,9\nmax,5,4,0,\n",
    ],
)
def test_a_variable_may_cost_nothing(sheet):
    assert read(sheet, TOLD)[-1] == [5, 4, 0, 0]


def test_a_variable_may_be_called_b_or_used_cars():
    assert read(",b,x,,hours\nr,1,2,<=,9\nmax,0,4,,\n")[-1] == [0, 4, 0]
    assert read(",x,y,used cars,,b\nr,1,3,-3,<=,0\ns,2,2,1,<=,9\nmax,2,2,1,,\n")[-1][2] == 1


def test_sign_serves_only_the_rows_that_have_none():
    table = read("1,2,<=,4\n1,1,,1\n3,2,,\n", Stated("max", "equal"))
    assert table == [[1, 2, 4], [1, 1, 1], [-1, -1, -1], [3, 2, 0]]


def test_of_several_the_objective_is_labelled_max_or_min_or_else_has_nothing_under_b():
    table = [[1, 2, 4], [1, -1, 0], [3, 2, 0]]
    assert read("max Z,3,2,0\na,1,2,4\nb,1,-1,0\n", TOLD) == table
    assert read("Gewinn,3,2,\na,1,2,4\nb,1,-1,0\n", TOLD) == table
    assert read("3,2,\n1,2,4\n1,-1,0\n", TOLD) == table
    assert read("1,2,4\n1,-1,0\n3,2,0\n") == table


@pytest.mark.parametrize(
    "row", ["mix,1,-1,<=,-", "need,1,1,>=,-", "spare,-,-,<=,-", "off,1,0,<=,0"]
)
def test_a_limit_of_zero_that_makes_sense_is_silent(row):
    assert read(f",A,B,,b\nwood,1,2,<=,12\n{row}\nmax,5,4,,\n")[1][-1] == 0


SIGNED = "{},,,,\n,x,y,,b\nwood,1,2,>=,4\ncap,1,1,<=,9\n{},5,4,,\n"


@pytest.mark.parametrize(
    ("title", "label", "sense"),
    [
        ("Minimum requirements", "profit", 1),
        ("Maximise", "cost", 1),
        ("Objective: profit", "Z", 1),
        ("Mix", "Max total cost of goods", 1),
        ("Mix", "cost (max)", 1),
        ("Mix", "output (max)", 1),
        ("Mix", "Objective: max output", 1),
        ("Minimise cost (MIN = -Z)", "max", 1),
        ("Mix", "min-cost", -1),
        ("Mix", "hours to minimise today", -1),
        ("A plan to minimise waste", "Z", -1),
    ],
)
def test_what_states_the_sense(title, label, sense):
    assert read(SIGNED.format(title, label))[-1] == [5 * sense, 4 * sense, 0]


@pytest.mark.parametrize(
    "label",
    [
        "Z",
        "cost",
        "Zmin",
        "cost at max load",
        "cost at the maximum",
        "cost (max 50)",
        "Waste (max 50 kg)",
        "Minimum-wage income",
        "air time (min)",
        "Mining profit",
    ],
)
def test_what_states_no_sense(label):
    name = write("s.csv", SIGNED.format("Mix", label))
    with pytest.raises(InputError, match=r"(?s)s\.csv:5:1: error.*--sense"):
        read_model(name)
    assert read_model(name, sense="min").problem.c.tolist() == [-5, -4]


def test_the_report_does_not_say_of_twice():
    for name, text in [
        ("s.csv", SIGNED.format("Mix", "Minimum of work")),
        ("m.lp", "Minimum of work = 5x + 4y\nx + 2y >= 4\nx, y >= 0\n"),
    ]:
        assert "\nMinimum of work: 8\n" in cli("solve", write(name, text)).stdout


def test_a_solution_never_takes_the_only_variable_with_it():
    assert cli("solve", write("s.csv", "0,<=,5\n0,,\n,,7\n")).exit_code in (0, 2)
