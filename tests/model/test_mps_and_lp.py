"""MPS and LP files."""

import re
import sys
from pathlib import Path

import pytest
from media import MEDIA, WRAPPERS
from support import cli, json_lines, numbered, process, write

from loesch81 import Problem, read_deck, solve
from loesch81.deck.punch import punch

# Every kind of row and bound. Its minimum is -16.5 at f = -4, u = -1, s = 2, p = 7, k = 1.5.
EVERYTHING = """\
NAME          ALL KINDS
ROWS
 N  COST
 E  EQUAL
 G  ATLEAST
 L  RANGED
COLUMNS
    F         COST      1   EQUAL     1
    F         ATLEAST   1
    U         COST     -1   RANGED    1
    S         COST      2   EQUAL     2
    P         COST     -1   ATLEAST   1
    P         RANGED    1
    K         COST     -1
RHS
    RHS       COST      9   ATLEAST   1
    RHS       RANGED    6
RANGES
    RNG       RANGED    4
BOUNDS
 FR BND       F
 MI BND       U
 UP BND       U        -1
 LO BND       S         2
 UP BND       S         2.5
 LO BND       P         7
 FX BND       K         1.5
ENDATA
"""
LP = "min\n obj: 2 x + 3 y\nst\n c1: x + y >= 2\n{}end\n"


def test_every_kind_of_row_and_bound_is_rewritten_and_explained():
    done = process("convert", write("m.MPS", EVERYTHING.encode("utf-16")), "d.dat")
    assert done.returncode == 0
    assert done.stdout == b""
    assert done.stderr.decode().replace("m.MPS: note: ", "").splitlines()[2:] == [
        "the objective is minimised, so it was negated",
        "1 equation became two rows each: EQUAL",
        "1 >= row negated: ATLEAST",
        "1 range became two rows each: RANGED",
        "2 upper bounds added as rows from row 6: S, K",
        "x1 to x5 stand for F, U, S, P, K",
        "F is free: read it as x1 - x6",
        "U has no lower bound: read it as -1 - x2",
        "S was shifted to its bound: read it as 2 + x3",
        "P was shifted to its bound: read it as 7 + x4",
        "K was shifted to its bound: read it as 1.5 + x5",
        "run prints an objective Z; the model's minimum is -Z - 12.5",
    ]
    (row,) = json_lines("d.dat", "--check")
    x = row["check"]["x"]
    assert row["title"] == "ALL KINDS (MIN = -Z - 12.5)"
    assert -row["check"]["objective"] - 12.5 == pytest.approx(-16.5)
    assert [x[0] - x[5], -1 - x[1], 2 + x[2], 7 + x[3]] == pytest.approx([-4, -1, 2, 7])


@pytest.mark.parametrize(
    ("more", "status", "z"), [("", "optimal", -4), (" c2: x + y <= 1\n", "infeasible", None)]
)
def test_lp_files(more, status, z):
    cli("convert", write("m.lp", LP.format(more)), "d.dat", "--compact")
    check = json_lines("d.dat", "--check")[0]["check"]
    assert check["status"] == status
    assert check["objective"] == z


@pytest.mark.parametrize("suffix", ["mps", "lp"])
@pytest.mark.parametrize(
    "parts",
    [
        ([[0, 1.2345678, 2], [1, 0, -1e18]], [0, -5], [0, 0, 2]),
        ([[1, 0, 2], [0, 0, 0]], [1, 5], [1, 0, -2e-7]),
    ],
)
def test_there_and_back(suffix, parts):
    problem = Problem(*parts, title=" PRODUÇÃO * ROWS")
    assert cli("convert", write("d.dat", punch([problem]).text), f"m.{suffix}").exit_code == 0
    assert read_deck(cli("convert", f"m.{suffix}", "-").stdout_bytes)[0] == problem


@pytest.mark.parametrize(
    ("name", "content", "reason"),
    [
        ("m.lp", LP.format("general\n x\n"), "an integer"),
        ("m.lp", LP.format("").replace("3 y", "[ y ^ 2 ] / 2"), "quadratic"),
        ("m.lp", LP.format("".join(f" e{i}: x + y = {i}\n" for i in range(50))), "101 rows"),
        ("m.lp", "max\n obj: x\nst\nend\n", "no constraints"),
        ("m.mps", EVERYTHING.replace("2.5", "2,5"), "2,5"),
        ("m.mps", "Dear all", "cannot read this as an MPS model"),
        ("m.lp", "", "cannot read this as an LP model"),
    ],
)
def test_what_no_deck_can_hold_is_refused_with_the_reason(name, content, reason):
    done = cli("convert", write(name, content), "-")
    assert done.exit_code == 2
    assert done.stdout == ""
    assert reason in done.stderr


def test_a_coefficient_that_highs_would_drop_is_not_written():
    write("d.dat", punch([Problem([[1, 1e-20]], [1], [1, 1])]).text)
    assert "HiGHS can write only" in cli("convert", "d.dat", "m.mps").stderr


MIX = """\
NAME          MIX
ROWS
 N  GAIN
 L  ROW 1
 L  R2
COLUMNS
    X         GAIN                -5   ROW 1                1
    X         R2                   3
    Y         GAIN                -4
    Y         ROW 1              2.5
RHS
    RHS       ROW 1               10
    RHS       R2                   6
ENDATA
"""
MIX_TABLE = [[1, 2.5, 10], [3, 0, 6], [5, 4, 0]]
GAINS = MIX.replace("-5", " 5").replace("-4", " 4")


def converted(content, name="m.mps"):
    done = cli("convert", write(name, content), "-")
    assert done.exit_code == 0, done.stderr
    return read_deck(done.stdout_bytes)[0], done.stderr


def before_the_end(section):
    return MIX.replace("ENDATA", f"{section}\nENDATA")


SPELLINGS = {
    "pulp": f"*SENSE:Maximize\n{GAINS}",
    "sense on one line": GAINS.replace("ROWS", "OBJSENSE MAXIMIZE\nROWS"),
    "sense on two": GAINS.replace("ROWS", "OBJSENSE\n    MAX\nROWS"),
    "free": "\n".join(" ".join(x.split()) for x in MIX.replace("ROW 1", "R1").split("\n")),
    "a d exponent": MIX.replace("   10", "1.0D1"),
    "continuation names": MIX.replace("    X         R2", " " * 14 + "R2").replace(
        "RHS       ", " " * 10
    ),
    "dollar comments": MIX.replace("  3\n", "  3   $ R2 9\n").replace(
        "L  R2", "L  R2        $ HOURS"
    ),
    "a name with a dollar": MIX.replace("R2 ", "$R ").replace("L  R2", "L  $R"),
    "accents": MIX.replace("ROW 1", "MÃÇ Ã").encode("cp1252"),
    "accents padded by bytes": MIX.replace("ROW 1   ", "MÃÇ Ã").replace("ROW 1", "MÃÇ Ã"),
    "an infinite bound": before_the_end("BOUNDS\n UP B X 1e30\n PL Y"),
}


@pytest.mark.parametrize("content", SPELLINGS.values(), ids=SPELLINGS)
def test_mps_as_it_is_written(content):
    problem, said = converted(content)
    assert problem.table.tolist() == MIX_TABLE
    assert "warning" not in said


@pytest.mark.parametrize("medium", MEDIA)
def test_mps_on_every_medium_of_a_deck(medium):
    for cards in (MIX.splitlines(), numbered(WRAPPERS["os job"](MIX.splitlines()))):
        problem, _ = converted(MEDIA[medium](cards))
        assert problem.table.tolist() == MIX_TABLE
        assert problem.title == " MIX (MIN = -Z)"


@pytest.mark.parametrize(
    ("kind", "width", "sides"),
    [("L", -4, [2, 6]), ("G", -4, [6, 10]), ("E", 4, [6, 10]), ("E", -4, [2, 6])],
)
def test_ranges(kind, width, sides):
    problem, _ = converted(before_the_end(f"RANGES\n R R2 {width}").replace("L  R2", f"{kind}  R2"))
    assert [-problem.b[2], problem.b[1]] == sides


@pytest.mark.parametrize(
    ("name", "content", "reason"),
    [
        ("m.mps", before_the_end("BOUNDS\n BV BND       X"), "an integer"),
        ("m.mps", MIX.replace("    Y  ", " M 'MARKER' 'INTORG'\n    Y  ", 1), "an integer"),
        ("m.mps", MIX.replace(" 2.5", "-3,5"), ":10:33: error: '-3,5'"),
        ("m.mps", MIX.replace("ROWS", "OBJNAME R2\nROWS"), "no N row"),
        ("m.mps", MIX.replace("ROWS", "OBJSENSE UP\nROWS"), "neither MAX nor MIN"),
        ("m.mps", before_the_end("QUADOBJ\n X X 1"), "quadratic"),
        ("m.mps", before_the_end("SOS\n S1 SET"), "section SOS"),
        ("m.mps", before_the_end("BOUNDS\n LO B X 1e30"), "infinite"),
        ("m.mps", MIX.replace("ENDATA", ""), "is it whole"),
        ("m.lp", "max: 5x + 4y;\nc1: x + y <= 10;\n", "lp_solve"),
        ("m.xlsx", "", "save the sheet as CSV"),
    ],
    ids=range(11),
)
def test_what_would_be_misread_is_refused(name, content, reason):
    done = cli("convert", write(name, content), "-")
    assert done.exit_code == 2, done.stderr
    assert reason in done.stderr, done.stderr


def test_numbers_and_commas_in_lp_names_are_no_constants():
    rows = " c2: 1e+1 x(1,2) + x_3 <= 9\n -x - 2.5 y >= -8\n"
    assert converted(LP.format(rows), "m.lp")[0].b.tolist() == [-2, 9, 8]


@pytest.mark.parametrize("bound", ["x >= -1e9", "-inf <= x <= 1e9", "-1234567.891 <= x <= 50"])
def test_a_far_bound_becomes_a_row(bound):
    model = (
        f"max\n z: 5 x + 4 y\nst\n x + 2.5 y <= 10.125\n 3 x <= 6\n y <= 9\nbounds\n {bound}\nend\n"
    )
    problem, said = converted(model, "m.lp")
    assert solve(problem, method="extended").objective == pytest.approx(23, abs=1e-9)
    assert "became rows: x" in said


@pytest.mark.parametrize("suffix", ["mps", "lp"])
def test_a_model_for_solvers_that_only_minimise(suffix):
    problem = Problem([[1, 2], [0, 0]], [4, 1], [3, 1])
    write("d.dat", punch([problem]).text)
    assert ("--as-minimum" in cli("convert", "d.dat", f"max.{suffix}").stderr) == (suffix == "mps")
    assert "minimum is -Z" in cli("convert", "d.dat", f"m.{suffix}", "--as-minimum").stderr
    written = Path(f"m.{suffix}").read_text()
    assert "OBJSENSE" not in written
    assert "max" not in written
    assert "r2: <=" not in written
    assert converted(written, f"n.{suffix}")[0].table.tolist() == problem.table.tolist()


def test_a_line_that_begins_past_the_card_s_fields_is_not_lost():
    far = EVERYTHING.replace("    RHS       RANGED", " " * 72 + "RHS       RANGED")
    for name, model in (("near", EVERYTHING), ("far", far)):
        assert cli("convert", write(f"{name}.mps", model), f"{name}.dat").exit_code == 0
    assert Path("far.dat").read_text() == Path("near.dat").read_text()


FIXED = """\
NAME
ROWS
 N  COST
 L  OIL
 G  2
COLUMNS
    OIL 2     COST                -5
    X         COST                -4   OIL                  1
    X         2                    1
RHS
              OIL                 10
BOUNDS
 UP           OIL 2                3
 FR           X                    0
ENDATA
"""


def test_fixed_columns_are_obeyed_on_every_line():
    problem, said = converted(FIXED)
    assert problem.table.tolist() == [[0, 1, -1, 10], [0, -1, 1, 0], [1, 0, 0, 3], [5, 4, -4, 0]]
    assert "warning" not in said


def test_a_fixed_line_out_of_its_columns_invents_no_coefficient():
    done = cli("convert", write("m.mps", FIXED.replace("OIL 2     COST", "OIL 2 COST")), "-")
    assert done.exit_code == 2
    assert "m.mps:7:1: error" in done.stderr


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("OIL 2     ", "OIL NO. 22"),  # a name that fills its field
        ("COST                -5", "COST" + " " * 24 + "-5"),  # a number in the next field
        ("    X         2                    1", "              X 2       1"),  # two in one field
    ],
    ids=range(3),
)
def test_a_fixed_line_that_has_strayed_is_read_in_the_one_way_that_makes_sense(old, new):
    problem, said = converted(FIXED.replace(old, new))
    assert problem.table.tolist() == converted(FIXED)[0].table.tolist()
    assert "warning" not in said


def test_a_file_is_fixed_even_if_all_its_numbers_have_strayed():
    lines = [("MY X", "C", -5), ("MY X", "R", 1), ("MY Y", "C", -4), ("MY Y", "R", 2)]
    entries = "".join(f"    {column:10}{row:25}{number}\n" for column, row, number in lines)
    content = f"ROWS\n N  C\n L  R\nCOLUMNS\n{entries}RHS\n    B         R 9\nENDATA\n"
    assert converted(content)[0].table.tolist() == [[1, 2, 9], [5, 4, 0]]


FREE = SPELLINGS["free"]


@pytest.mark.parametrize(
    "content",
    [
        f"# made by hand\n{MIX}",
        MIX.replace(" L  R2", "LAZYCONS\n L  R2"),
        MIX.replace("\nRHS\n", "\nRHS           B\n"),
        FREE.replace("X ", "~X "),
        FREE.replace("Y ", "$Y "),
        FREE.replace("X R2 3", " " * 72 + "X R2 3"),
        FREE.replace("R1 10\nRHS R2 6", "R1 10".ljust(68) + "R2 6"),
        MIX.replace(" L  R2", " L  R2".ljust(72) + "00000050"),
        MIX.replace("  1\n", "  1  $ one\n").replace("RHS\n", "$ limits\nRHS\n"),
        MIX.replace("COLUMNS\n", "COLUMNS\n M 'MARKER' 'INTORG'\n M 'MARKER' 'INTEND'\n"),
        FREE.replace("Y ", "NAME "),
        "\n".join(
            line.rjust(78) if line[:2] in ("X ", "Y ") else line for line in FREE.split("\n")
        ),
    ],
    ids=range(12),
)
def test_no_line_vanishes(content):
    problem, said = converted(content)
    assert problem.table.tolist() == MIX_TABLE
    assert "warning" not in said


def test_bounds_are_judged_once_all_are_read():
    problem, said = converted(before_the_end("BOUNDS\n UP B X -2\n LO B X -5"))
    assert problem.table[2].tolist() == [1, 0, 3]
    assert "warning" not in said


def test_a_constant_on_the_objective_is_shown_both_ways():
    _, said = converted(before_the_end("    RHS       GAIN               100"))
    assert re.search(r":14:1: warning: .*c'x - 100.*GLPK.*c'x \+ 100", said)


def test_a_special_ordered_set_is_refused():
    marked = MIX.replace("    Y  ", " S1 M 'MARKER' 'SOSORG'\n    Y  ", 1)
    assert (
        ":9:1: error: the model has a special" in cli("convert", write("m.mps", marked), "-").stderr
    )


@pytest.mark.parametrize(("name", "content"), [("m.mps", GAINS), ("m.lp", LP.format(""))])
def test_sense_overrides_the_file(name, content):
    as_it_is = converted(content, name)[0]
    done = cli("convert", name, "-", "--sense", "max", "--strict")
    assert read_deck(done.stdout_bytes)[0].c.tolist() == (-as_it_is.c).tolist()
    assert cli("convert", name, "-", "--transpose").exit_code == 2


def test_reading_needs_no_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "highspy", None)
    assert converted(MIX)[0].m == converted(LP.format(" y <= 1\n"), "m.lp")[0].m == 2


def test_lp_as_other_programs_write_it():
    problem, said = converted(
        "\\* mix *\\\nMaximize\n Obj: 5 make[0] + 2 * make[1,a]\n + 2 make[1,a] + [ ]/2\n"
        "Subject To\n cap[0]: make[0] + 2.5 make[1,a] =< 10\n end: - - 3 make[0] < 6\n"
        "Bounds\n 0 <= make[0] <= +inf\nGenerals\nEnd\n",
        "m.lp",
    )
    assert problem.table.tolist() == MIX_TABLE
    assert "warning" not in said


@pytest.mark.parametrize(
    "fault",
    [
        "x + y oops <= 3",
        "x + y <= 3 oops",
        "x + y",
        "x + <= 3",
        "x * y <= 3",
        "x + 1e200 y <= 3",
        "x >= inf",
        "bounds 1 <= x >= 0",
        "max x",
    ],
)
def test_every_lp_error_names_its_line(fault):
    done = cli("convert", write("m.lp", LP.format(f" {fault}\n c3: x <= 9\n")), "-")
    assert done.exit_code == 2
    assert done.stderr[:7] == "m.lp:5:"


@pytest.mark.parametrize(
    ("name", "content", "line"),
    [
        ("m.mps", "ROWS\n N C\nCOLUMNS\n" + " X C 1\n" * 40_000, 30_003),
        ("m.mps", MIX.replace("RHS\n", "".join(f" V{j} R2 1\n" for j in range(200))), 108),
        ("m.lp", "max\n" + "".join(f" + x{j}\n" for j in range(500)), 1),
        ("m.lp", "max\n x\nst\n" + " x <= 1\n" * 2000, 994),
        ("m.lp", "max\n x\nst\n" + " x,\n" * 2_000_000 + " x >= 0\n", 1),
    ],
    ids=range(5),
)
def test_what_is_too_large_is_refused_before_its_end(name, content, line):
    assert (
        f":{line}:1: error: the model is too large"
        in cli("convert", write(name, content), "-").stderr
    )


def test_a_free_bound_with_a_value_and_no_set_finds_its_column():
    problem, said = converted(FREE.replace("ENDATA", "BOUNDS\nFR Y 0\nENDATA"))
    assert problem.n == 3
    assert "Y is free" in said
    assert "warning" not in said


def test_only_a_product_of_variables_is_called_quadratic():
    said = cli("convert", write("m.lp", LP.format(" c2: x y <= 1\n")), "-").stderr
    assert "m.lp:5:" in said
    assert "quadratic" not in said


def test_long_free_lines_have_no_sequence_labels():
    x, y, row = "x" * 36, "y" * 36, "r" * 36
    entries = [f" {x} {row} 1", f" {y} {row} 2", f" {x} {row}2 3", f" {y} {row}2 4"]
    entries = sorted([*entries, f" {x} {row}0 -5", f" {y} {row}0 -6"])
    lines = ["ROWS", f" N {row}0", f" L {row}", f" L {row}2", "COLUMNS", *entries, "RHS"]
    lines += [f" {x} {row} 7", f" {x} {row}2 8", "ENDATA\n"]
    assert converted("\n".join(lines))[0].table.tolist() == [[1, 2, 7], [3, 4, 8], [5, 6, 0]]


@pytest.mark.parametrize("mark", ["comma", "point"])
def test_mps_takes_no_decimal_mark(mark):
    done = cli("solve", write("m.mps", MIX), "--decimal", mark)
    assert (done.exit_code, done.stdout) == (2, "")
    assert "--decimal applies only" in done.stderr


def test_numbers_in_columns_73_to_80_are_no_sequence_labels():
    """CPLEX writes them there if the longest name has 21 to 24 characters."""
    entries = [("X" * 23, "GAIN", -5), ("X" * 23, "R1", 1), ("X" * 23, "R2", 3)]
    entries += [
        ("Y", "GAIN", -4),
        ("Y", "R1", 2.5),
        ("Y", "R2", 0),
        ("rhs", "R1", 10),
        ("rhs", "R2", 6),
    ]
    lines = [f"    {column:25}{row:25}{number:23}\n" for column, row, number in entries]
    lines.insert(6, "RHS\n")
    content = f"ROWS\n N  GAIN\n L  R1\n L  R2\nCOLUMNS\n{''.join(lines)}ENDATA\n"
    problem, said = converted(content)
    assert problem.table.tolist() == MIX_TABLE
    assert "warning" not in said
    assert (
        ":10:75: error: '2,5'" in cli("solve", write("m.mps", content.replace("2.5", "2,5"))).stderr
    )


@pytest.mark.parametrize(
    ("content", "line", "underlined"),
    [
        (MIX.replace("RHS       R2", "RHS       2R"), 13, "2R"),
        (before_the_end("    RHS       R2                   7"), 14, "R2"),
        (before_the_end("    OTHER     GAIN                 7"), 14, "OTHER"),
        (before_the_end("RANGES\n A R2 1\n B GAIN 2"), 16, "B"),
        (before_the_end("RANGES\n    R         GAIN                 2"), 15, "GAIN"),
        (before_the_end("BOUNDS\n PL A X\n PL B Y"), 16, "B"),
        (before_the_end("BOUNDS\n PL A X\n UP A X 1"), 16, "X"),
        (before_the_end("BOUNDS\n UP B X -1"), 15, "X"),
        (before_the_end("BOUNDS\n UP B XX 1"), 15, "XX"),
        (MIX.replace("RHS\n", "$W R2 7\nRHS\n"), 11, "$W"),
        (MIX.replace("RHS\n", "#W R2 7\nRHS\n"), 11, "#W"),
        (FREE.replace("RHS\n", "#W R2 7\nRHS\n"), 11, "#W"),
        (MIX.replace("RHS\n", " M 'MARKER' 'NEW'\nRHS\n"), 11, " M 'MARKER' 'NEW'"),
        ("*SENSE:Maximize\n" + MIX.replace("ROWS", "OBJSENSE MIN\nROWS"), 3, "OBJSENSE MIN"),
        (MIX * 2, 15, "NAME          MIX"),
    ],
    ids=range(15),
)
def test_what_solvers_read_in_different_ways_is_refused(content, line, underlined):
    done = cli("solve", write("m.mps", content))
    first, shown, marks, *_ = done.stderr.splitlines()
    assert (done.exit_code, done.stdout) == (2, "")
    assert first.startswith(f"m.mps:{line}:")
    assert shown[marks.index("^") : len(marks)] == underlined


def test_a_row_and_its_number_in_one_field_are_not_taken_for_the_name_of_a_set():
    limits = f"{'':24}{'MY ROW 7':15}{'OIL':10}10"
    content = re.sub(" +OIL +10", limits, FIXED.replace(" G  2", " G  2\n L  MY ROW"))
    assert cli("solve", write("m.mps", content)).stderr.startswith("m.mps:12:")


@pytest.mark.parametrize("content", [MIX, FREE], ids=["fixed", "free"])
@pytest.mark.parametrize("line", ["# W R2 7", "#hours", "#M 'MARKER' 'INTORG'"])
def test_a_hash_line_that_cannot_be_data_is_a_comment(content, line):
    problem, said = converted(content.replace("COLUMNS\n", f"COLUMNS\n{line}\n"))
    assert problem.table.tolist() == MIX_TABLE
    assert "warning" not in said


@pytest.mark.parametrize(
    "content",
    [
        MIX.replace("ROWS", "OBJNAME\n    GAIN\nROWS\n N  OTHER"),
        MIX.replace(" L  R2", " L  R2\n N  OTHER"),
    ],
)
def test_a_free_row_limits_nothing_and_is_named(content):
    problem, said = converted(content)
    assert problem.table.tolist() == MIX_TABLE
    assert re.search("warning: .*'OTHER'", said)
