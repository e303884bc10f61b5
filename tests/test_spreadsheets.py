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
    "spaces and exponents": " 1.5 , 0 , 4E+03\n\u22123, 2, 6\n5, 4.25, 0\n",
}


@pytest.mark.parametrize("content", SHEETS.values(), ids=SHEETS)
def test_sheets_as_they_are_saved(content):
    assert converted(content).table.tolist() == TABLE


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
        ("1,2,4\n3,4,6\n", "may not be the objective"),
        ("1O,2,4\n1,2,4\n3,4,\n", ":1:1: error: '1O' is not a number"),
        ("1,nan,4\n3,4,\n", "'nan' is not a number"),
        ("1,2,>=,4\n3,4,,\n", "negate a >= row"),
        ("a,1,2,4\nmin,3,4,\n", "only maximise"),
        ("1 2 4\n3 4 0\n", "fewer than two columns"),
        ("x1,x2,b\n", "0 rows of numbers"),
        ("1,1\n" * 100 + "1,0\n", "100 constraints"),
        (b"PK\x03\x04\x14\x00\x06\x00\x08\x01\x02", "binary"),
    ],
)
def test_what_is_doubtful_is_refused_with_its_cause(content, message):
    done = cli("convert", write("s.csv", content), "-")
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.parametrize(("decimal", "b"), [("comma", 4000), ("point", 4)])
def test_decimal_settles_the_doubt(decimal, b):
    assert converted("1;4.000\n2;\n", "--decimal", decimal).b[0] == b


@pytest.mark.parametrize("suffix", ["csv", "tsv"])
@pytest.mark.parametrize(
    "title", ["MIX", "=1+1", "@X", "-2", "1981", 'A,"B";C', "'Q", "sep=;", "A" + "\ufffd" * 20]
)
def test_there_and_back_and_a_title_stays_text(suffix, title):
    problem = Problem([[1.234, 0], [0, 1e-12]], [0, 0], [1e20, 0], title=f" {title}")
    cli("convert", write("d.dat", punch([problem]).text), f"s.{suffix}")
    assert next(csv.reader(Path(f"s.{suffix}").read_text().splitlines()))[0][0] in "AM'"
    assert read_deck(cli("convert", f"s.{suffix}", "-").stdout_bytes)[0] == problem
