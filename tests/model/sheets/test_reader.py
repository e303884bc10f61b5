import csv
from pathlib import Path

import pytest
from support import cli, write

from loesch81 import Problem, read_deck
from loesch81.deck.punch import punch

TABLE = [[1.5, 0, 4000], [-3, 2, 6], [5, 4.25, 0]]
PLAIN = "1.5,0,4000\n-3,2,6\n5,4.25,0\n"


def converted(content, *options):
    done = cli("convert", write("s.csv", content), "-", *options)
    assert done.exit_code == 0, done.stderr
    return read_deck(done.stdout_bytes)[0]


SHEETS = {
    "plain": PLAIN,
    "header": f"x1,x2,b\n{PLAIN}",
    "numbered header": f"1,2,b\n{PLAIN}",
    "title and header": f"Mix; 1981,,\n,,\nwheat,rye,limit\n{PLAIN}",
    "empty cells and rows": "\n1.5,,4000\n,,\n-3,2,6\n5,4.25,\n,,\n",
    "short objective": "1.5,0,4000\n-3,2,6\n5,4.25",
    "semicolons": "\ufeffa;b;c\r\n1,5;;4000\r\n-3;2;6\r\n5;4,25;\r\n",
    "semicolons and points": PLAIN.replace(",", ";"),
    "declared": "sep=;\n1,5;0;4000\n-3;2;6\n5;4,25;0\n",
    "quoted decimal commas": '"1,5",0,4000\n-3,2,6\n5,"4,25",0\n',
    "thousands": "1,5;0;4.000,00\n-3;2;6\n5;4,25;0\n",
    "utf-16 and tabs": PLAIN.replace(",", "\t").encode("utf-16"),
    "trailing delimiters": "1.5,0,4000,\n-3,2,6,\n5,4.25\n",
    "row names": "name,x1,x2,b\nland,1.5,0,4000\nwater,-3,2,6\nmax,5,4.25,\n",
    "money": 'a,b,c\n$1.50,$ -,"$4,000.00"\n($3.00),R$ 2,6 €\n5,425%,-\n',
    "dashes": "1.5,\u2014,4000\n\u20133,2,6\n5,4.25,\n",
    "an index": ",x1,x2,b\n0,1.5,0,4000\n1,-3,2,6\n2,5,4.25,0\n",
    "r's header": "x1,x2,b\n1,1.5,0,4000\n2,-3,2,6\n3,5,4.25,0\n",
    "numbered rows": "1,1.5,0,4000\n2,-3,2,6\nZ,5,4.25,\n",
    "captions": "Maximize,,,\n5,4.25,,\nsubject to,,,\n1.5,0,≤,4000\n3,-2,≥,-6\n",
    "a minimum": "a,1.5,0,<=,4000\nb,-3,2,<=,6\nCusto mínimo,-5,-4.25,\n",
    "fractions": "1 1/2,0,4000\n-6/2,2,6\n5,17/4,\n",
    "names that are quantities": f"2 doors,4 doors,b\n{PLAIN}",
    "names that are years": ",2025,2026,stock\na,1.5,0,4000\nb,-3,2,6\nZ,5,4.25,\n",
    "a minimum by its caption": "1.5,0,<=,4000\n-3,2,<=,6\nMinimise\n-5,-4.25,,\n",
    "no minimum": "wood (min),1.5,0,4000\nb,-3,2,6\nProfit per min,5,4.25,\n",
    "the label last": "1.5,0,<=,4000\n-3,2,<=,6\n-5,-4.25,=,min Z\n",
    "a verb": "Minimise the feed bill,-5,-4.25,,0\na,1.5,0,<=,4000\nb,-3,2,<=,6\n",
    "the sense in the corner": "min,x,y,,b\na,1.5,0,<=,4000\nb,-3,2,<=,6\nZ,-5,-4.25,,\n",
    "b first": "b,x1,x2\n4000,1.5,0\n6,-3,2\n,5,4.25\n",
    "spaces and exponents": " 1.5 , 0 , 4E+03\n\u22123, 2, 6\n5, 4.25, 0\n",
}


@pytest.mark.parametrize("content", SHEETS.values(), ids=SHEETS)
def test_sheets_as_they_are_saved(content):
    assert converted(content, "--strict").table.tolist() == TABLE


SOLVER = """\
Product mix,,,,,
,Tables,Chairs,,,
Decision variables,2,3,,,
Unit profit,5,4.25,22.75,,
Constraints,,,Used,,Available
wood,1.5,0,3,<=,4000
labour,-3,2,0,<=,6
"""


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (SOLVER, "'Constraints' has no numbers"),
        (",x,y,Used,,b\nmax,5,4.25\na,1.5,0,7,<=,4000\nb,-3,2,7,<=,6\n", "rows' totals"),
        (",x,y,LHS,,b\nmax,5,4.25,9.25\na,1.5,0,1.5,<=,4000\nb,-3,2,-1,<=,6\n", "rows' totals"),
        (f"{PLAIN}Source: notes,,\n", ":4:1: warning: the row 'Source: notes'"),
        (f"land,5\n{PLAIN.replace(chr(10), ',,' + chr(10))}", "'land' is short"),
        (f"min,,\n{PLAIN}", "the sheet says 'min'"),
        ("a,1.5,0,4000\nb,-3,2,6\ncost,5,4.25,\n", "label 'cost' does not say"),
        ("x1,x2,b,used\n1.5,0,4000,7\n-3,2,6,7\n5,4.25,,7\n", "'used' comes after b"),
        ("1.5,0,4000,kg\n-3,2,6,h\n5,4.25,,\n", "column of 'kg' holds no numbers"),
        ("5,4.25,\n1.5,0,4000\n-3,2,6\n", "line 1 is the objective"),
        (f"x1,x2,b\n-,-,-\n{PLAIN}", "has no numbers"),
        (f"x1,,b\n{PLAIN}", "does not name column 2"),
        (f"1,2,hours\n{PLAIN}", "taken for the header"),
        (",x1,x2,b\n4,1.5,0,4000\n7,-3,2,6\n9,5,4.25,0\n", "taken for row names"),
        ("G,1.5,0,4000\nL,-3,2,6\nN,5,4.25,\n", "every row is <="),
        (f"x1,x2,>=\n{PLAIN}", "a name ends in >"),
    ],
    ids=range(16),
)
def test_a_role_in_doubt_is_a_warning(content, warning):
    assert converted(content).table.tolist() == TABLE
    assert warning in cli("convert", "s.csv", "-").stderr
    assert cli("convert", "s.csv", "-", "--strict").exit_code == 2


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (PLAIN.replace(",0\n", ",\n") * 2, ":3:3: warning: this row has no b"),
        ("a,1,2,4\nprofit,5,4,\nall,6,6,4\n", "'all' is read as a constraint"),
        ("max,5,4,\na,1,2,4\nb,1,1,3\nTotal,7,7,7\n", "'Total' is read as a constraint"),
        ("b,,x1,x2\n4,<=,1,2\n,,3,4\n", "error: no row is plainly the objective"),
        ("1,7,1,4\n2,5,1,6\n3,4,1,\n", "counts the rows"),
        ("max,5,4,22.8\nratio,1,-1,0\n", "'ratio' does not say max or min"),
        ("x1,x2,hours,used\n1,2,4,3\n3,4,,\n", "'used' is read as b"),
        *((f"1{d}4.000\n2{d}\n", "'4.000' may have decimals") for d in ",;\t|"),
    ],
)
def test_what_may_be_another_problem_is_a_warning(content, warning):
    assert warning in cli("convert", write("s.csv", content), "-").stderr


def test_one_note_says_how_the_sheet_was_read():
    assert cli("convert", write("s.csv", f"Mix\n{SHEETS['row names']}"), "-").stderr == (
        "s.csv: note: read 2 constraints and 2 variables; line 5 is the objective, maximised; "
        "line 2 is the header\n"
    )
    assert "minimum is -Z" in cli("convert", write("s.csv", SHEETS["a minimum"]), "-").stderr


def test_the_title_is_the_title_row_or_the_file_name():
    assert converted(f"Produção,,\n{PLAIN}".encode("cp1252")).title == " Produção"
    assert converted(f"x1,x2,b\n{PLAIN}").title == " s"


def test_an_empty_column_is_zeros_if_it_has_a_header_and_else_a_margin():
    assert converted("x1,x2,b\n,1,\n,2,\n").table.tolist() == [[0, 1, 0], [0, 2, 0]]
    assert "margin" in cli("convert", write("s.csv", ",1,2\n,3,\n"), "-").stderr


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("1,5;4.000\n2;\n", ":1:2: error: '4.000' may have decimals, or a thousands separator"),
        ('1,"4,000"\n2,\n', "thousands separator"),
        ("1,5;4.5\n2;\n", "differ in decimal mark"),
        ("1,5,2,4\n1,2,4\n1,1,0\n", "decimal commas need quotes"),
        ("1,2,4\n3,4,6\n", "no row is plainly the objective"),
        ("1O,2,4\n1,2,4\n3,4,\n", ":1:1: error: '1O' is not a number"),
        ("1,nan,4\n3,4,\n", "'nan' is not a number"),
        ("1,2,>=,4\n1,1,,5\n3,4,,\n", "has no sign"),
        ("1,2,>=,4\n1,<=,5\n3,4,,\n", "not in one column"),
        ("a,1,2,4\nmax min,3,4,\n", "both max and min"),
        ("steel,20 kg,35 kg,99 kg\na,1,2,4\nZ,3,4,\n", ":1:2: error: '20 kg' is not a number"),
        (",x,b\nsteel,2 man hours,9 man hours\na,1,4\nZ,3,\n", "'2 man hours' is not a number"),
        ("1,1\n" * 500, ":397:1: error: the sheet is too large"),
        (("1," * 300 + "\n") * 300, ":66:1: error: the sheet is too large"),
        ("1 2 4\n3 4 0\n", "commas, semicolons or tabs"),
        ("x1,x2,b\n", "0 rows of numbers"),
        ("1,1\n" * 100 + "1,0\n", "100 rows"),
        (b"PK\x03\x04\x14\x00\x06\x00\x08\x01\x02", "a workbook"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_what_is_doubtful_is_refused_with_its_cause(content, message):
    done = cli("convert", write("s.csv", content), "-")
    assert done.exit_code == 2
    assert done.stdout == ""
    assert message in done.stderr


@pytest.mark.parametrize(("decimal", "b"), [("comma", 4000), ("point", 4)])
def test_decimal_settles_the_doubt(decimal, b):
    assert converted("1;4.000\n2;\n", "--decimal", decimal).b[0] == b


@pytest.mark.parametrize("suffix", ["csv", "tsv"])
@pytest.mark.parametrize(
    "title",
    [
        "MIX",
        "=1+1",
        "@X",
        "-2",
        "1981",
        'A,"B";C',
        "'Q",
        "sep=;",
        "A" + "\ufffd" * 20,
        "MIN",
        "DIET (MIN = -Z)",
        "SOLUTION",
    ],
)
def test_there_and_back_and_a_title_stays_text(suffix, title):
    problem = Problem([[1.234, 0], [0, 1e-12]], [0, 0], [1e20, 0], title=f" {title}")
    cli("convert", write("d.dat", punch([problem]).text), f"s.{suffix}")
    assert next(csv.reader(Path(f"s.{suffix}").read_text("utf-8").splitlines()))[0][0] in "ADMS'"
    assert read_deck(cli("convert", f"s.{suffix}", "-").stdout_bytes)[0] == problem


@pytest.mark.parametrize(
    "content",
    [
        "capacity,item,hours\n1,2,4\n0,1,0\n0,4,\n",
        "cost,1,2,4\nmax demand,0,1,\ntotal,0,4,0\n",
        "x,1,2,4\nz,0,1,0\n,0,4,\n",
        "total,2 doors,<=\n1,2,4\n0,1,0\n0,4,\n",
    ],
)
def test_no_label_overrules_a_plain_layout_that_fits(content):
    assert converted(content).table.tolist() == [[1, 2, 4], [0, 1, 0], [0, 4, 0]]
