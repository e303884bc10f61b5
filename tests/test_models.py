"""MPS and LP files."""

import pytest
from support import cli, json_lines, process, write

from loesch81 import Problem, read_deck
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
    assert (done.returncode, done.stdout) == (0, b"")
    assert done.stderr.decode().replace("m.MPS: note: ", "").splitlines() == [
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
        "the model's minimum is -Z - 12.5, where Z is the deck's optimum",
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
    assert (check["status"], check["objective"]) == (status, z)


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
        ("m.lp", LP.format("general\n x\n"), "1 integer"),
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
    assert (done.exit_code, done.stdout) == (2, "")
    assert reason in done.stderr


def test_what_highs_passes_over_is_a_warning():
    done = cli(
        "convert", write("m.mps", EVERYTHING.replace("RHS       RANGED", "RHS       RANGES")), "-"
    )
    assert "warning: HiGHS says" in done.stderr


def test_a_coefficient_that_highs_would_drop_is_not_written():
    write("d.dat", punch([Problem([[1, 1e-20]], [1], [1, 1])]).text)
    assert "HiGHS can write only" in cli("convert", "d.dat", "m.mps").stderr
