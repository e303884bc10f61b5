"""Every release has written the same layout. It is read as a deck is, with nothing said."""

import csv
import io

import pytest
from support import cli, write

from loesch81 import Problem
from loesch81.model.sheets.reader import read_sheet
from loesch81.model.sheets.written import write_csv
from loesch81.model.statement import Stated

TITLES = ["", "MIX", "Minimise cost", "X (MIN = -Z)", "1981", "1,5", "R$ 100", "-", "<=", "=1+1"]
TITLES += ['A,"B";C', "sep=;", "SUBJECT TO", "b", "1,2,3,4,5,6,7,8,9,10,11,12,13,14"]
TABLE = [[1, 1.234, 7, 0], [2, -4.125, 0, 1.125], [3, 0, 1, 0]]


def resaved(text, delimiter, to, mark):
    """A spreadsheet drops the quotes and the apostrophe, and may have another decimal mark."""
    rows = list(csv.reader(io.StringIO(text), delimiter=delimiter))
    rows[-3:] = [[cell.replace(".", mark) for cell in row] for row in rows[-3:]]
    rows[0][0] = rows[0][0].removeprefix("'")
    file = io.StringIO()
    csv.writer(file, delimiter=to, lineterminator="\n").writerows([*rows, [""] * 4])
    return file.getvalue()


def test_the_layout_is_that_of_every_release():
    problem = Problem([[1.234, 0]], [1e20], [5, -0.5], title=" 1981")
    assert write_csv(problem) == '"\'1981",,\nx1,x2,b\n1.234,0,1e+20\n5,-0.5,0\n'


@pytest.mark.parametrize("title", TITLES)
@pytest.mark.parametrize("delimiter", ",\t")
def test_it_is_read_as_written_edited_and_saved_again(title, delimiter):
    a, b = [row[:-1] for row in TABLE[:-1]], [row[-1] for row in TABLE[:-1]]
    text = write_csv(Problem(a, b, TABLE[-1][:-1], title=title), delimiter)
    saved = [resaved(text, delimiter, *form) for form in [(",", "."), ("\t", "."), (";", ",")]]
    for sheet in [text, text.replace("-4.125", "-4.1250"), *saved]:
        model, remarks = read_sheet(sheet, "s.csv", "s", Stated())
        assert (model.name, model.maximise, remarks) == (title or "s", True, []), sheet
        assert [*model.matrix.tolist(), model.cost] == [row[:-1] for row in TABLE], sheet
        assert [row.upper for row in model.rows] == b


def test_the_command_says_nothing_of_it():
    done = cli("convert", write("s.csv", '"MIN COST",,\r\nx1,x2,b\r\n1,2.125,0\r\n5,4,0\r\n'), "-")
    assert (done.exit_code, done.stderr) == (0, "")


def test_the_options_may_give_it_another_meaning():
    model, _ = read_sheet("x1,b\n1.234,4\n5,0\n", "s.csv", "s", Stated("min", "at-least"))
    assert (model.maximise, model.rows[0].lower, model.matrix[0, 0]) == (False, 4, 1.234)
