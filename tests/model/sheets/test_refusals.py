"""What is in doubt is refused at its cell, and the cure that the error gives does work."""

import random

import pytest
from support import cli, write

from loesch81 import read_model
from loesch81.model.sheets.reader import read_sheet
from loesch81.model.statement import Stated
from loesch81.support.diagnostics import InputError

TOLD = Stated("max", "at-most")
UNTOLD = Stated()


def refusal(sheet, stated):
    with pytest.raises(InputError) as caught:
        read_sheet(sheet, "s.csv", "s", stated)
    return caught.value.diagnostic


def assert_refused_at_the_mark(marked, stated):
    """In ``marked``, a slash between blanks ends a line, and « » enclose the cell at fault."""
    marked = marked.replace(" / ", "\n") + "\n"
    before, cell, _ = marked.replace("»", "«").split("«")
    start = before.rpartition("\n")[2]
    error = refusal(marked.replace("«", "").replace("»", ""), stated)
    assert (error.card, error.column) == (before.count("\n") + 1, start.count(",") + 1), error
    assert str(error).splitlines()[2].endswith("|" + " " * len(start) + "^" * (len(cell) or 1))
    assert error.hint


ROWS = {
    "a footer": "a,1,2,<=,4 / max,5,4,, / «x must be whole»,,,,",
    "a caption with a limit": "max,5,4,, / «subject to x <= 3» / a,1,2,<=,4",
    "a caption with more": "max,5,4,, / «subject to»,,,,whole / a,1,2,<=,4",
    "an objective of no numbers": "a,1,2,4 / b,1,-1,0 / «max»,,,",
    "a header that counts": ",«0»,1,2 / a,2,1,10 / max,5,4,",
    "a header that counts, with no index": "«0»,1,2 / 1,1,4 / 1,3,9 / 2,5,0",
    "a header of numbers": "1,2,«hours» / 2,1,10 / 5,4,",
    "units": "steel,«20 kg»,35 kg,99 kg / a,1,2,4 / Z,3,4,",
    "a blank limit": "a,1,2,<=,4 / b,3,0,<=,«» / max,5,4,,",
    "no Min and no Max": ",x,y,Min,Max / a,1,2,3,9 / b,1,1,«», / max,5,4,,",
    "a dash for a ceiling": "a,1,2,<=,4 / b,3,0,<=,«-» / max,5,4,,",
    "a solution with no totals": "max,5,4, / a,1,2,4 / made,2,6,«»",
    "a sign in words": "a,1,2,<=,4 / b,1,1,«at least»,2 / max,5,4,,",
    "a total": "max,5,4, / a,1,2,4 / b,1,1,3 / «Total»,7,7,7",
    "a total under Min and Max": ",x,y,Min,Max / a,1,2,3,9 / max,5,4,, / «Total»,6,6,3,9",
    "a row below zero": "a,1,2,<=,4 / floor,0,1,>=,«-3» / max,5,-4,,",
    "a short row": "2,5,1,10 / 1,3,9,5 / 5,«4»",
}
OBJECTIVES = {
    "none": "1,2,4 / 3,4,«6»",
    "an amount under b": "max,5,4,,«27» / a,1,2,<=,4",
    "an amount among the signs": "max,5,4,«27», / a,1,2,<=,4",
    "a sign": "a,1,2,<=,4 / Z,5,4,«=»,0",
    "zero under both ends": "«1»,-1,0 / 1,2,4 / 3,2,0",
    "two blanks": "a,1,2,4 / «b»,1,3, / Z,5,4,",
    "two labels": "«max»,5,4,, / a,1,2,<=,4 / max Z,40,,,",
    "a name is no label": "«max demand»,1,-1,0 / a,1,2,4 / Gewinn,5,4,0",
    "a blank against a profit": "«labour»,1,3, / a,2,1,10 / profit,5,4,0",
    "a zero against a max": "«max»,5,4,22.8 / a,2,1,10 / ratio,1,-1,0",
    "years, or costs": ",«2025»,2026, / a,1,2,4 / ,5,4,0",
    "between constraints": "a,2,1,10 / «mix»,1,-1,0 / b,1,3,9",
}
COLUMNS = {
    "signs astray": "1,2,>=,4 / 1,«<=»,5 / 3,4,,",
    "notes": "2,1,10,«kg» / 1,3,9, / 5,4,,",
    "numbers after b": "2,1,<=,10,«7» / 1,3,<=,9,7 / 5,4,,,",
    "b before its sign": "b,,x,y / 1,>=,1,«1» / ,,5,4",
    "b, and then more": "x1,x2,b,left / 2,1,«10»,7 / 5,4,,0",
    "a first column that may be b": "capacity,x,hours / «2»,1,10 / 0,4,",
    "totals in the place of b": "x,hours,used / 2,«10»,7 / 5,,",
    "Lower and Upper": ",x,y,Lower,Upper / a,1,2,«3»,9 / max,5,4,0,0",
    "a Total": ",Total,x,y,b / a,«3»,1,2,4 / max,9,5,4,",
    "totals with no cost": ",x,used,,b / max,5,,, / a,2,«7»,<=,10",
    "totals that add up": ",x,y,LHS,,b / max,5,4,«9»,, / a,2,1,3,<=,10 / b,1,3,4,<=,9",
    "totals of 0": ",x,y,LHS,,b / max,5,4,«0»,, / a,2,1,0,<=,10",
    "totals in German": ",x1,x2,Verbrauch,,b / max,5,4,,, / a,2,1,«7»,<=,10",
    "totals that a row gets wrong": ",x,Total,,b / x,2,,,«» / max,5,11,, / a,2,4,<=,10",
    "limits in German": ",x,y,von,bis / a,1,2,«3»,9 / b,1,1,,5 / max,5,4,,",
    "no head": "x1,,b / 2,«1»,10 / 5,4,",
    "a filtered index": "index,x,y,sign,b / «5»,1,1,>=,4 / 7,1,3,>=,9 / 8,2,5,min,",
    "numbers that name the rows": "Machine,x,y,sign,b / «101»,1,1,>=,4 / 205,1,3,>=,9 / ,2,5,min,",
    "an index": "«1»,7,1,4 / 2,5,1,6 / 3,4,1,",
    "an index with no cost": "Resource,cars,b / «1»,2,10 / 2,1,9 / ,3,",
    "a variable headed RHS": ",x,RHS,y,hours / a,1,«10»,2,4 / max,5,3,4,",
    "a margin": "«»,1,2 / ,3,",
    "signs in words": "a,«at most»,2,1,10 / b,at least,1,1,3 / max,,5,4,",
    "a word among numbers": "«wood»,2,1,10 / 7,1,3,9 / ,5,4,",
    "a cost left open": "1,2,10 / 3,1,9 / «?»,4,",
    "a word for the cost of x1": "x1,x2,hours / 1,2,10 / 3,1,9 / «unknown»,4,",
    "thousands": "a,1,2,«4.000» / max,5,4,",
    "thousands typed into our own sheet": "x1,x2,b / 1,2,«4.000» / 5,4,0",
}
EVEN_IF_TOLD = ROWS | OBJECTIVES | COLUMNS


@pytest.mark.parametrize("marked", EVEN_IF_TOLD.values(), ids=EVEN_IF_TOLD)
def test_sense_and_sign_settle_no_other_doubt(marked):
    assert_refused_at_the_mark(marked, TOLD)


@pytest.mark.parametrize(
    "marked",
    [
        "a,1,2,«4» / max,5,4,",
        "Mix / 1,2,4 / «5»,4,",
        "chairs,tables,b / 1,2,4 / «5»,4,",
        "1,2,<=,4 / «5»,4,,",
        "«5»,4, / 1,2,4",
        "x1,x2,b / «1»,-1,0 / 5,4,7",
        "a,1,2,<=,4 / b,1,1,«»,2 / max,5,4,,",
        "a,1,2,<=,4 / «max min»,5,4,,",
        "«Minimise» / a,1,2,>=,4 / revenue,5,4,,",
        "«Minimum cost diet» / a,1,2,>=,4 / max Z,5,4,,",
        "A plan to maximise health / a,1,2,>=,4 / «Cost»,5,4,,",
    ],
)
def test_what_is_not_stated_is_refused(marked):
    assert_refused_at_the_mark(marked, UNTOLD)


@pytest.mark.parametrize("stated", [Stated(sense="min"), Stated(sign="at-least")])
@pytest.mark.parametrize("header", ["", "x1,x2,b\n"])
def test_half_of_a_deck_s_custom_is_not_kept(header, stated):
    missing = "--sign" if stated.sense else "--sense"
    assert missing in refusal(f"{header}1,2,4\n5,4,0\n", stated).hint


def test_the_objective_of_the_user_must_have_an_objective_s_shape():
    assert_refused_at_the_mark("a,1,2,«4» / max,5,4,", TOLD._replace(objective="first"))


def test_the_error_gives_the_options_and_the_variables():
    sheet = ",wood,labour,\nchairs,1,3,5\ntables,2,1,4\n,10,6,\n"
    hint = refusal(sheet, UNTOLD).hint
    assert all(part in hint for part in ("--sense", "--sign", "wood, labour", "--transpose"))
    assert "--sense" not in refusal(sheet, Stated("max")).hint
    assert "chairs, tables" in refusal(sheet, Stated(transpose=True)).hint


def test_each_objective_that_the_error_offers_is_obeyed():
    sheet = "1,-1,0\n1,2,4\n3,2,0\n"
    for line, cost in [(1, [1, -1]), (3, [3, 2])]:
        assert f"--objective {line}" in refusal(sheet, UNTOLD).hint
        assert read_sheet(sheet, "s.csv", "s", Stated(objective=line))[0].cost == cost


@pytest.mark.parametrize(
    ("line", "shown", "underline"),
    [
        ('"a; ""b""";  1 kg ;4', '"a; ""b""";  1 kg ;4', "             ^^^^"),
        ("a\t1 kg\t4", "a 1 kg 4", "  ^^^^"),
        ('"a\nb"|1 kg|4', '"a b"|1 kg|4', "      ^^^^"),
    ],
)
def test_the_column_counts_cells_and_the_underline_counts_letters(line, shown, underline):
    error = refusal(f"{line}\nc,1,2\nmax,5,\n".replace(",", line[-2]), TOLD)
    assert error.column == 2
    assert [text.partition("|")[2] for text in str(error).splitlines()[1:3]] == [shown, underline]


def test_python_raises_what_the_command_prints():
    name = write("s.csv", "Iron,1,2,4\nZinc,3,1,5\nCost,3,2,\n")
    done = cli("solve", name)
    with pytest.raises(ValueError, match=":3:1") as caught:
        read_model(name)
    assert (done.exit_code, done.stdout, done.stderr) == (2, "", f"{caught.value}\n")


def test_any_cells_give_a_model_or_an_error_and_never_a_warning():
    draw = random.Random(0)
    texts = ["", "", "", "0", "1", "2", "3", "7", "-", "<=", "max", "b", "used", "Min", "1e308"]
    for _ in range(3000):
        width = draw.randint(1, 5)
        rows = [
            draw.choices(texts, k=width + draw.randint(0, 1)) for _ in range(draw.randint(1, 4))
        ]
        stated = draw.choice([UNTOLD, TOLD])._replace(transpose=draw.random() < 0.3)
        try:
            _, remarks = read_sheet("\n".join(map(",".join, rows)), "s.csv", "s", stated)
        except InputError:
            continue
        assert all(remark.severity == "note" for remark in remarks)


def test_a_quote_that_swallows_a_large_file_is_an_error():
    assert refusal('"' + "1,2,3\n" * 40_000, TOLD).card is None
