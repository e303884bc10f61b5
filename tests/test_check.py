from itertools import combinations

import highspy
import numpy as np
import pytest
from support import DECKS, cli, golden, json_lines, process, write

from loesch81 import Problem, read_deck, solve
from loesch81.check import highs as highs_solve
from loesch81.check.highs import true_answer
from loesch81.check.verdict import Truth, Undecided, judge
from loesch81.deck.punch import punch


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
        assert (check["status"], check["objective"]) == ("optimal", pytest.approx(optimum))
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
    assert b"problem 1: check: HiGHS finds it optimal, Z = 214158" in done.stderr
    assert b"verdict is right" in done.stderr


def test_a_failure_says_how_near_its_last_system_came():
    options = [DECKS / "anexo3.dat", "--check", "--max-projections", 50]
    assert "(-2.45%), at distance 13." in cli("run", *options).stderr
    assert "-2.45%" in cli("run", *options, "--format", "summary").stdout


def test_wrong_verdicts():
    early = solve(read_deck(DECKS / "anexo3.dat")[0], tolerance=20)
    assert judge(early, true_answer(early.problem)).verdict == "wrong"
    assert judge(early, Truth("infeasible", None, None)).verdict == "wrong"
    parallel = solve(read_deck(DECKS / "zero-norm.dat")[1])
    assert judge(parallel, true_answer(parallel.problem)).verdict == "right"
    assert judge(parallel, Truth("optimal", 1, (1, 0))).verdict == "wrong"


@pytest.mark.parametrize("size", [1e-30, 1e30])
def test_numbers_beyond_the_defaults_of_highs(size):
    assert true_answer(Problem([[size]], [3 * size], [2 * size])).x == pytest.approx([3])


def test_what_highs_cannot_decide_is_null_and_a_warning():
    deck = write("d", punch([Problem([[1, 1e-20]], [1], [1, 1])]).text)
    assert json_lines(deck, "--check")[0]["check"] is None
    assert "warning: problem 1: HiGHS cannot check it" in cli("run", deck, "--check").stderr


@pytest.mark.parametrize("name", highspy.HighsModelStatus.__members__)
def test_every_status_of_highs(name, monkeypatch):
    statuses = highspy.HighsModelStatus.__members__
    answers = iter([(statuses[name], (1.0,)), (statuses["kOptimal"], (0.0,))])
    monkeypatch.setattr(highs_solve, "_run", lambda problem: next(answers))
    problem = Problem([[1]], [1], [1])
    if name in ("kOptimal", "kInfeasible", "kUnbounded", "kUnboundedOrInfeasible"):
        assert true_answer(problem).status == ("optimal" if name == "kOptimal" else "unbounded")
    else:
        with pytest.raises(Undecided, match="its status is"):
            true_answer(problem)
