"""The stopping rule of section 8.2."""

import numpy as np
import pytest
from support import DECKS, cli, json_lines, run_one, write

from loesch81 import (
    Problem,
    Status,
    check_result,
    compare_listings,
    format_listing,
    read_deck,
)

TABLE1 = DECKS / "table1-sizes.dat"
PROBLEMS = read_deck(TABLE1)


def meets_the_rule(problem, point, allowances):
    a, b, c = problem.a, problem.b, problem.c
    x, y = np.split(np.array(point), [problem.n])
    distances = [
        *(a @ x - b - allowances) / np.linalg.norm(a, axis=1),
        *(c - y @ a) / np.linalg.norm(a, axis=0),
        (b @ y - c @ x) / np.linalg.norm([*b, *c]),
        -min(point),
    ]
    return max(distances) < 0.001


@pytest.mark.parametrize("number", [32, 70])
def test_a_failure_is_rescued_at_the_first_point_that_meets_the_rule(number):
    problem, steps = PROBLEMS[number - 1], []
    result = run_one(problem, allow="5%", on_step=steps.append)
    assert run_one(problem).objective is None
    assert result.status == "allowed"
    assert result.warnings == ()
    met = [meets_the_rule(problem, step.point, 0.05 * abs(problem.b)) for step in steps]
    assert met == [False] * (len(steps) - 1) + [True]
    assert result.objective > check_result(result).objective
    assert run_one(problem, allow=0.05 * abs(problem.b)) == result


def test_a_plain_optimum_is_called_so_as_ever():
    assert run_one(PROBLEMS[0], allow="0%") == run_one(PROBLEMS[0])


def test_a_claim_that_is_worse_than_the_optimum_gets_the_warning():
    loose = Problem([[1, 1], [1, 3], [1, 0]], [4, 9, 100000], [3, 2])
    assert "is false" in run_one(loose, allow="50%").warnings[0]


def test_the_listing_says_so_in_a_line_that_diff_reads():
    listing = cli("run", TABLE1, "--problem", 32, "--allow", "5%").stdout
    line = "PARADA PELAS FOLGAS ADMITIDAS, NAO A DO PROGRAMA DE LOESCH"
    same = compare_listings(listing, listing)
    assert f"\n         {line}\n" in listing
    assert same.same
    assert same.notes == ()
    for old, new in [
        (f"{line}\n         ", "SOLUCAO OTIMA "),
        ("APOS  101", "APOS  102"),
        ("28.3049", "28.3048"),
    ]:
        other = listing[::-1].replace(old[::-1], new[::-1], 1)[::-1]
        assert not compare_listings(listing, other)
    assert format_listing(run_one(PROBLEMS[31], allow="5%")).endswith(listing[-400:])


def test_amounts_are_for_the_chosen_problem_s_rows():
    (row,) = json_lines(TABLE1, "--problem", 32, "--allow", "900,900,900,900,900,900")
    assert row["status"] == "allowed"
    done = cli("run", DECKS / "examples.dat", "--allow", "1,0,2.5,0")
    assert done.exit_code == 2
    assert done.stdout.count("PROBLEMA") == 1
    assert "problem 2: --allow gives 4 amounts, but the problem has 1 row" in done.stderr


def test_for_a_model_they_are_for_its_own_rows():
    sheet = write("s.csv", "a,1,1,=,4\nb,1,3,<=,9\nmax,3,2,,\n")
    options = ["solve", sheet, "--method", "1981", "--allow"]
    assert cli(*options, "1,1").exit_code == 0
    assert "the problem has 2 rows" in cli(*options, "1,1,1").stderr


@pytest.mark.parametrize("option", ["-5%", "5,1%", "x", "", "nan", "1,,2", "5% --method extended"])
def test_what_is_no_allowance(option):
    assert cli("run", DECKS / "anexo3.dat", "--allow", *option.split(" ")).exit_code == 2


def test_an_allowed_stop_is_called_a_claim_and_not_as_good_as_the_optimum():
    report = cli("solve", TABLE1, "--problem", 32, "--method", "1981", "--allow", "5%").stdout
    assert "claimed" in report
    assert "That claim is true" in report
    assert "as good as" not in report + cli("run", "--help").stdout + Status.__doc__
