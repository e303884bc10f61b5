import subprocess
import sys
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from exact_lp import FAMILIES, exact_answer, hard_problems, near
from support import DECKS, cli, golden, json_lines, process, run_one, write

from loesch81 import Problem, Status, format_deck, read_deck
from loesch81.deck.punch import punch
from loesch81.truth import second_opinion as highs_solve
from loesch81.truth import verify
from loesch81.truth.cautions import verdict_warnings
from loesch81.truth.proposals import Truth, true_answer
from loesch81.truth.second_opinion import answer_of_highs
from loesch81.truth.verdict import judge
from loesch81.truth.verify import Answer


def best_vertex(a, b, c):
    """Return the optimum over the vertices of a x <= b, x >= 0, or None if there is none."""
    n = len(c)
    normals, bounds = np.vstack([a, -np.eye(n)]), np.concatenate([b, np.zeros(n)])
    choices = np.array(list(combinations(range(len(bounds)), n)))
    choices = choices[abs(np.linalg.det(normals[choices])) > 1e-6]
    vertices = np.linalg.solve(normals[choices], bounds[choices][..., None])[..., 0]
    feasible = vertices[(vertices @ normals.T <= bounds + 1e-6).all(axis=1)]
    return max(feasible @ c, default=None)


def test_table_1_sizes_all_get_their_true_optimum():
    path = DECKS / "table1-sizes.dat"
    rows = json_lines(path, "--check")
    assert {row["check"]["verdict"] for row in rows} == {"right", "none"}
    for problem, row in zip(read_deck(path), rows, strict=True):
        check, optimum = row["check"], best_vertex(problem.a, problem.b, problem.c)
        assert check["status"] == "optimal"
        assert check["objective"] == pytest.approx(optimum)
        assert problem.c @ check["x"] == pytest.approx(optimum)
        if row["status"] == "optimal":
            assert row["objective"] == pytest.approx(optimum, rel=1e-4)
        elif miss := check["last_system"]:
            assert miss["objective"] - miss["gap"] == pytest.approx(optimum)
    assert any(row["check"]["last_system"] for row in rows)


def test_tiny_problems_without_an_optimum_are_told_apart():
    path = DECKS / "tiny.dat"
    rows = json_lines(path, "--check", "--max-projections", 50)
    assert {row["check"]["status"] for row in rows} == {"optimal", "infeasible", "unbounded"}
    for p, row in zip(read_deck(path), rows, strict=True):
        primal, dual = best_vertex(p.a, p.b, p.c), best_vertex(-p.a.T, -p.c, -p.b)
        expected = "infeasible" if primal is None else "unbounded" if dual is None else "optimal"
        assert row["check"]["status"] == expected
        assert (row["check"]["objective"] is None) == (expected != "optimal")


def test_with_a_listing_the_check_goes_to_standard_error():
    done = process("run", DECKS / "anexo3.dat", "--check")
    assert done.stdout.decode() == golden("anexo3.float32.lst")
    assert b"the true answer, found by HiGHS and verified, is optimal, Z = 214158" in done.stderr
    assert b"verdict is right" in done.stderr


def test_a_failure_says_how_near_its_last_system_came():
    options = [DECKS / "anexo3.dat", "--check", "--max-projections", 50]
    assert "(-2.45%), at distance 13." in cli("run", *options).stderr
    assert "-2.45%" in cli("run", *options, "--format", "summary").stdout


def test_wrong_verdicts():
    early = run_one(read_deck(DECKS / "anexo3.dat")[0], tolerance=20)
    assert judge(early, true_answer(early)).verdict == "wrong"
    assert judge(early, Truth(Answer(Status.INFEASIBLE), "HiGHS")).verdict == "wrong"
    parallel = run_one(read_deck(DECKS / "zero-norm.dat")[1])
    assert judge(parallel, true_answer(parallel)).verdict == "right"
    assert judge(parallel, Truth(Answer(Status.OPTIMAL, 1, (1, 0)), "HiGHS")).verdict == "wrong"


@pytest.mark.parametrize("size", [1e-30, 1e30])
def test_numbers_beyond_the_defaults_of_highs(size):
    assert answer_of_highs(Problem([[size]], [3 * size], [2 * size])).x == pytest.approx([3])


LOOSE = Problem([[1, 1], [1, 3], [1, 0]], [4, 9, 100000], [3, 2])


@pytest.mark.parametrize("family", FAMILIES)
def test_highs_s_answer_is_the_exact_solver_s(family):
    for problem in hard_problems(family, 150):
        status, optimum = exact_answer(problem)
        answer = answer_of_highs(problem)
        assert answer.status == status
        assert answer.objective == near(optimum)


@pytest.mark.parametrize("family", ["mixed_sizes", "loose_rows", "penalties"])
def test_no_wrong_optimum_is_called_right(family):
    problems = list(hard_problems(family, 60, seed=1))
    rows = json_lines(write("d", punch(problems).text), "--check", "--max-projections", 200)
    verdicts = set()
    for problem, row in zip(problems, rows, strict=True):
        if row["status"] == "optimal":
            is_true = row["objective"] == near(exact_answer(problem)[1], 1e-3)
            assert row["check"]["verdict"] == ("right" if is_true else "wrong")
            verdicts.add(is_true)
    assert verdicts == {True, False}


@pytest.mark.parametrize(
    ("optimum", "claimed", "verdict"),
    [
        (1000, 1000.9, "right"),
        (1000, 998.9, "wrong"),
        (0, -0.0009, "right"),
        (0.1, 0.1011, "wrong"),
    ],
)
def test_right_is_one_part_in_a_thousand(optimum, claimed, verdict):
    check = judge(
        replace(run_one(LOOSE), objective=claimed), Truth(Answer(Status.OPTIMAL, optimum), "HiGHS")
    )
    assert check.verdict == verdict
    assert check.error == pytest.approx(claimed - optimum)


def test_the_error_stands_beside_a_wrong_verdict():
    deck = write("d", punch([LOOSE]).text)
    assert "too low by 11.9998, or 100%" in cli("run", deck, "--check").stderr
    assert "wrong    -100%" in cli("run", deck, "--check", "--format", "summary").stdout
    assert json_lines(deck, "--check")[0]["check"]["error"] == pytest.approx(-11.9998, abs=1e-4)


def test_a_small_cost_beside_a_great_one():
    assert answer_of_highs(Problem([[1, -1]], [900000], [0.05, -1e6])).objective == pytest.approx(
        45000
    )


def test_an_answer_that_fails_is_tried_another_way(monkeypatch):
    real = highs_solve._solve

    def wrong_by_default(options, a, b, c, **more):
        return real(options, a, b, c, **more) if options else (0 * c, 0 * b)

    monkeypatch.setattr(highs_solve, "_solve", wrong_by_default)
    assert answer_of_highs(LOOSE).objective == 12


def test_each_method_is_tried_where_the_other_fails(monkeypatch):
    deck = write("d", punch([LOOSE]).text)
    assert json_lines(deck, "--check")[0]["check"]["source"] == "HiGHS"
    monkeypatch.setattr(highs_solve, "_solve", lambda options, a, b, c, **more: (0 * c, 0 * b))
    check = json_lines(deck, "--check")[0]["check"]
    assert check["source"] == "extended"
    assert check["objective"] == pytest.approx(12)


def test_check_needs_no_extra_and_says_whose_answer_it_is(monkeypatch):
    monkeypatch.setitem(sys.modules, "highspy", None)
    deck = write("d", format_deck([LOOSE, Problem([[1]], [3], [2])]))
    assert [row["check"]["source"] for row in json_lines(deck, "--check")] == ["extended", "1981"]
    said = cli("run", deck, "--check").stderr
    assert "found by the extended method" in said
    assert "found by the 1981 run itself" in said
    assert "HiGHS" not in said + cli("run", deck, "--check", "--format", "summary").stdout


def test_what_cannot_be_verified_is_said_to_be_so_but_only_where_there_is_doubt(monkeypatch):
    monkeypatch.setattr(verify, "_solutions", lambda *system: iter([]))
    assert run_one(Problem([[1]], [3], [2])).warnings == ()
    assert "could not be verified" in run_one(LOOSE).warnings[0]
    assert "could not be verified" in run_one(read_deck(DECKS / "zero-norm.dat")[1]).warnings[-1]
    deck = write("d", punch([LOOSE]).text)
    assert json_lines(deck, "--check")[0]["check"] is None
    done = cli("run", deck, "--check", "--format", "summary")
    assert done.stderr.count("could not be verified") == 1
    assert "--check" not in done.stderr
    assert done.stdout.endswith("0 right, 0 wrong, 0 not given, 1 unverified\n")
    assert "--check" not in cli("run", deck, "--check", "--method", "extended").stderr


def test_in_a_process_that_runs_highs_with_other_options():
    script = """
import highspy, loesch81, loesch81.truth.second_opinion as ours
def theirs():
    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("threads", 3)
    highs.maximize(highs.addVariable(0, 5))
    return highs.getObjectiveValue()
print(theirs(), ours.answer_of_highs(loesch81.Problem([[1]], [3], [2])).objective, theirs())
"""
    assert subprocess.check_output([sys.executable, "-c", script]).split() == [
        b"5.0",
        b"6.0",
        b"5.0",
    ]


@pytest.mark.parametrize("family", ["loose_rows", "mixed_sizes", "equations"])
def test_a_plain_run_warns_exactly_when_its_verdict_is_false(family):
    seen = set()
    for problem in hard_problems(family, 80):
        result = run_one(problem, max_projections=200)
        if result.status in ("optimal", "no-bounded-optimum"):
            is_false = result.objective != near(exact_answer(problem)[1], 1e-3)
            assert any("is false" in warning for warning in result.warnings) == is_false
            seen.add(is_false)
    assert seen == {True, False}


def test_the_warning_gives_the_true_answer_and_the_way_to_it():
    done = cli("run", write("d", punch([LOOSE]).text))
    assert done.exit_code == 0
    assert "SOLUCAO OTIMA" in done.stdout
    assert "the true optimum is Z = 12; use --method extended; row 3" in done.stderr
    assert cli("run", "d", "--strict").exit_code == 2


def test_a_row_that_binds_is_never_said_to_be_removable():
    (warning,) = run_one(Problem([[-300, -500], [-1, -0.5]], [-2000, -5], [-0.3, -0.4])).warnings
    assert "is false" in warning
    assert "removed" not in warning


def test_a_false_claim_of_no_bounded_optimum_gets_the_warning():
    claim = replace(run_one(LOOSE), status=Status.NO_BOUNDED_OPTIMUM, objective=None)
    (warning,) = verdict_warnings(claim, judge(claim, true_answer(claim)))
    assert "no bounded optimum, is false: the true optimum is Z = 12" in warning


@pytest.mark.parametrize("arithmetic", ["float32", "ibm370"])
def test_the_dissertation_s_problems_get_no_warning(arithmetic):
    assert cli("run", DECKS / "anexo3.dat", DECKS / "examples.dat", "-a", arithmetic).stderr == ""


def test_a_true_optimum_that_looks_doubtful_gets_no_warning():
    assert run_one(Problem([[2, -1], [-2, 2]], [-1, 2], [2, 2])).warnings == ()
