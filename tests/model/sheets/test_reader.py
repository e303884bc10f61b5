import csv
from pathlib import Path

import pytest
from support import cli, write

from loesch81 import Problem, read_deck
from loesch81.deck.punch import punch

TABLE = [[1.5, 0, 4000], [-3, 2, 6], [5, 4.25, 0]]
PLAIN = "1.5,0,4000\n-3,2,6\n5,4.25,0\n"
TOLD = ["--sense", "max", "--sign", "at-most"]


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
    "an empty column of notes": ",x,y,b,notes\na,1.5,0,4000,\nb,-3,2,6,\nmax,5,4.25,,\n",
    "signs first": "a,<=,1.5,0,4000\nb,<=,-3,2,6\nmax,,5,4.25,none\n",
    "codes": "'007,1.5,0,4000\n'012,-3,2,6\n,5,4.25,\n",
}
# The sheets above that need options.
UNSTATED = dict.fromkeys(
    [
        *["numbered header", "title and header", "semicolons", "row names", "money", "an index"],
        *["r's header", "numbered rows", "names that are quantities", "names that are years"],
        *["no minimum", "b first", "an empty column of notes", "codes"],
    ],
    TOLD,
)


@pytest.mark.parametrize("name", SHEETS)
def test_sheets_as_they_are_saved(name):
    content = SHEETS[name]
    assert converted(content, *UNSTATED.get(name, [])).table.tolist() == TABLE


SOLVER = """\
Product mix,,,,,
,Tables,Chairs,,,
Decision variables,2,3,,,
Unit profit,5,4.25,22.75,,
Constraints,,,Used,,Available
wood,1.5,0,3,<=,4000
labour,-3,2,0,<=,6
"""


def test_a_sheet_of_excel_s_solver():
    assert converted(SOLVER).table.tolist() == TABLE


def test_an_empty_column_is_zeros_if_it_has_a_head_or_stands_among_bare_numbers():
    assert converted("x1,x2,b\n,1,3\n,2,\n").table.tolist() == [[0, 1, 3], [0, 2, 0]]
    assert converted("2,,1,9\n5,,4,\n").table.tolist() == [[2, 0, 1, 9], [5, 0, 4, 0]]


def test_one_note_says_how_the_sheet_was_read():
    assert cli("convert", write("s.csv", f"Mix\n{SHEETS['row names']}"), "-", *TOLD).stderr == (
        "s.csv: note: read 2 constraints and 2 variables; line 5 is the objective, maximised; "
        "line 2 is the header\n"
    )
    assert "minimum is -Z" in cli("convert", write("s.csv", SHEETS["a minimum"]), "-").stderr


def test_the_title_is_the_title_row_or_the_file_name():
    assert converted(f"Produção,,\n{PLAIN}".encode("cp1252"), *TOLD).title == " Produção"
    assert converted(f"x1,x2,b\n{PLAIN}").title == " s"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("1,5;4.000\n2;\n", ":1:2: error: '4.000'"),
        ('1,"4,000"\n2,\n', ":1:2: error: '4,000'"),
        ("1,5;4.5\n2;\n", ":1:2: error: '4.5'"),
        ("1,5,2,4\n1,2,4\n1,1,0\n", "decimal commas"),
        ("1O,2,4\n1,2,4\n3,4,\n", ":1:1: error: '1O'"),
        ("1,nan,4\n3,4,\n", "'nan'"),
        ("steel,20 kg,35 kg,99 kg\na,1,2,4\nZ,3,4,\n", ":1:2: error: '20 kg'"),
        (",x,b\nsteel,2 man hours,9 man hours\na,1,4\nZ,3,\n", "'2 man hours'"),
        ("1,1\n" * 500, ":397:1: error"),
        (("1," * 300 + "\n") * 300, ":66:1: error"),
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
        "capacity,item,limit\n1,2,4\n0,1,0\n0,4,\n",
        "cost,1,2,4\nmax demand,0,1,0\ntotal,0,4,\n",
        "x,1,2,4\ny,0,1,0\n,0,4,\n",
        "vans,2 doors,<=\n1,2,4\n0,1,0\n0,4,\n",
    ],
)
def test_no_label_overrules_a_plain_layout_that_fits(content):
    assert converted(content, *TOLD).table.tolist() == [[1, 2, 4], [0, 1, 0], [0, 4, 0]]
