"""The verifier, on claims that are nearly true."""

import json
from collections import Counter

import numpy as np
import pytest
from exact_lp import exact_answer, near
from support import cli, run_one, write

from loesch81 import Problem
from loesch81.truth import verify

LOOSE = Problem([[1, 1], [1, 3], [1, 0]], [4, 9, 1e9], [3, 2])  # 12, at x = (4, 0), y = (3, 0, 0)
CLASH = Problem([[1, 1], [-1, -1], [1, 0]], [1, -2, 1e9], [1, 1])
OPEN = Problem([[1, -1], [-1, 0]], [1, -1], [1, 1])


def claim(check, problem, *vectors):
    return check(problem, *(np.array(vector, dtype=float) for vector in vectors))


def test_specks_and_rounding_are_polished_away():
    answer = claim(verify.optimum, LOOSE, [4 + 1e-9, -1e-17], [3 - 1e-9, 0, 1e-25])
    assert answer.objective == pytest.approx(12, 1e-13)
    assert answer.x == (pytest.approx(4, 1e-13), 0)


@pytest.mark.parametrize(
    ("x", "y"),
    [([0, 0], [0, 0, 0]), ([0, 3], [0, 2 / 3, 0]), ([0, 3], [3, 0, 0]), ([np.nan, 0], [3, 0, 0])],
)
def test_no_large_number_excuses_a_false_optimum(x, y):
    assert claim(verify.optimum, LOOSE, x, y) is None


def test_a_row_is_weighed_against_its_own_terms():
    nearly = Problem([[1, 0], [-1, 0], [0, 1]], [1, -1.00000001, 1e9], [0, 1])
    assert claim(verify.optimum, nearly, [1, 1e9], [0, 0, 1]) is None


def test_an_objective_lost_in_the_cancelling_of_its_terms_is_not_vouched_for():
    problem = Problem([[1, -1], [0, -1]], [0, -1e15], [1, -1])
    assert claim(verify.optimum, problem, [1e15, 1e15], [1, 0]) is None


def test_infeasible_needs_its_certificate():
    assert claim(verify.infeasibility, CLASH, [5, 5, 0]).certificate == (1.25, 1.25, 0)
    for y in ([0, 0, 0], [0, 1, 0], [1, 0, 0], [-1, 0, 0]):
        assert claim(verify.infeasibility, CLASH, y) is None
    equation = Problem([[1], [1], [-2]], [0.1, 0.7, -0.8], [1])  # 0.1 + 0.7 < 0.8, in binary
    assert verify._ray(-equation.a.T, -equation.b, np.ones(3)) is None


def test_unbounded_needs_a_point_and_a_ray():
    assert claim(verify.unboundedness, OPEN, [1, 0], [1, 1]).certificate == (1, 1)
    assert claim(verify.unboundedness, OPEN, [0, 0], [1, 1]) is None
    assert claim(verify.unboundedness, OPEN, [1, 0], [1, 0]) is None
    assert claim(verify.unboundedness, Problem(OPEN.a, OPEN.b, [1, -1]), [1, 0], [1, 1]) is None


@pytest.mark.parametrize(
    ("x", "y", "margin"),
    [
        ([1, 0], [1, 0], 0),
        ([0, 0], [1, 0], 1),  # the gap
        ([2, 0], [2, 0], 2),  # a row, times its y
        ([0.5, 0], [0.5, 0], 0.25),  # a dual row, times its x
        ([1, -1], [1, 0], 3 + 3),  # a negative x, times its c
        ([1, 0], [1, -1], 5 + 5),  # a negative y, times its b
    ],
)
def test_what_each_violation_is_worth(x, y, margin):
    assert claim(verify.uncertainty, Problem([[1, 0], [0, 1]], [1, 5], [1, -3]), x, y) == margin


def test_a_product_that_underflows_proves_nothing():
    slight = Problem([[-1e-292]], [-1e-223], [0])  # x >= 1e69
    assert claim(verify.infeasibility, slight, [1e-50]) is None
    capped = Problem([[1e-292]], [1e-223], [1])  # x <= 1e69
    assert claim(verify.unboundedness, capped, [0], [1e-50]) is None
    specks = Problem([[0, 0, 0, 0]], [1], [5e-324, -5e-324, -5e-324, -5e-324])
    assert claim(verify.unboundedness, specks, [0] * 4, [1, 0.4, 0.4, 0.4]) is None  # it loses
    at_zero = Problem([[1e-292], [1]], [0, 1e-50], [1e50])  # x <= 0, so Z is 0 and not 1
    assert claim(verify.optimum, at_zero, [1e-50], [0, 1e50]) is None


def test_a_ray_is_checked_as_it_is_reported():
    problem = Problem([[1e-200, -1e300], [0, 1e-300]], [0, 1], [1, 0])
    assert verify._satisfies(problem.a[:1], np.zeros(1), ray := np.array([1e300, 1e-100]))
    assert verify._ray(problem.a[:1], problem.c, ray) is None  # scaled, its second component is 0


def test_no_answer_is_false_at_extreme_exponents():
    draw, found = np.random.RandomState(1), Counter()
    for _ in range(600):
        shape = draw.randint(2, 5, 2)
        sizes = [[float(f"1e{k}") for k in row] for row in draw.randint(-300, 301, shape)]
        table = draw.choice([-1, 0, 1], shape) * sizes
        problem = Problem(table[:-1, :-1], table[:-1, -1], table[-1, :-1])
        result = run_one(problem, method="extended")
        if result.status != "undecided":
            status, objective = exact_answer(problem)
            assert (result.status, result.objective) == (status, near(objective)), table.tolist()
        found[result.status] += 1
    assert min(found[status] for status in ("optimal", "infeasible", "unbounded")) > 50


def test_solve_tells_of_no_conflict_that_an_underflow_makes():
    rows = "0,0,0,<=,1E-192\n-1E-292,0,1E189,<=,-1E-223\n"
    sheet = write("m.csv", f"x,y,z,sign,b\n{rows}0,0,1E63,max,\n")
    said = json.loads(cli("solve", sheet, "--format", "json").stdout)
    assert said["status"] in ("unbounded", "undecided")
