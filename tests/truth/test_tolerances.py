"""Each tolerance of the verifier and its proposers, with an input ten times off on either side."""

from dataclasses import replace

import numpy as np
import pytest
from support import run_one

import loesch81
from loesch81 import Problem
from loesch81.result import SILENT
from loesch81.truth import cautions, highs, scaling, second_opinion, verify
from loesch81.truth.extended.method import Extended
from loesch81.truth.extended.search import Search
from loesch81.truth.verify import FOR_CARDS, FOR_MODELS


def arrays(*lists):
    return [np.array(numbers, dtype=float) for numbers in lists]


def breaking_even(size, tolerances, profit=0.0):
    """Verify a claim on max x1 - x2, with x1 <= x2 and x2 >= size, whose optimum is 0."""
    problem = Problem([[1, -1], [0, -1]], [0, -size], [1, -1])
    return verify.optimum(problem, *arrays([size + profit, size], [1, 0]), tolerances)


def searched(normals, bounds):
    search = Search(*arrays(normals, bounds))
    list(search.steps())
    return search


# The verifier.


@pytest.mark.parametrize(("gap", "is_feasible"), [(4e-14, True), (4e-12, False)])
def test_a_row_may_be_missed_only_by_a_slip_of_its_terms(gap, is_feasible):
    # Halfway between the two limits, each is missed by a quarter of the gap for each unit of terms.
    problem = Problem([[1, 0], [-1, 0]], [1, -1 - gap], [0, 1])
    answer = verify.unboundedness(problem, *arrays([1 + gap / 2, 0], [0, 1]))
    assert (answer is not None) == is_feasible


@pytest.mark.parametrize(("size", "is_verified"), [(1e7, True), (1e9, False)])
def test_an_objective_must_be_known_well_despite_the_last_bits_of_its_terms(size, is_verified):
    assert (breaking_even(size, FOR_CARDS) is not None) == is_verified


@pytest.mark.parametrize(("size", "is_verified"), [(3e10, True), (3e12, False)])
def test_a_model_that_breaks_even_must_be_known_to_the_cent(size, is_verified):
    assert (breaking_even(size, FOR_MODELS) is not None) == is_verified


@pytest.mark.parametrize(("ulps", "is_kept"), [(1, True), (80, False)])
def test_a_point_that_breaks_even_is_polished_unless_its_error_is_a_few_last_bits(ulps, is_kept):
    # All sums are exact. The error is twice the profit, and the last bits are worth 4 ulps.
    size = 2.0**30
    profit = ulps * np.spacing(size)
    assert (breaking_even(size, FOR_MODELS, profit).objective == profit) == is_kept


@pytest.mark.parametrize(("slack", "polished"), [(2e-10, 1), (2e-8, 1 - 2e-8)])
def test_a_polish_puts_the_point_on_a_row_that_is_nearly_tight(slack, polished):
    *_, last = verify._solutions(*arrays([[1]], [1], [1 - slack]))
    assert last[0] == pytest.approx(polished, abs=1e-13)


@pytest.mark.parametrize(("limit", "is_zero"), [(1e-10, True), (1e-8, False)])
def test_a_component_that_a_polish_nearly_wipes_out_becomes_zero(limit, is_zero):
    answer = verify.unboundedness(Problem([[1, 0]], [limit], [0, 1]), *arrays([1, 0], [0, 1]))
    assert (answer.x[0] == 0) == is_zero


@pytest.mark.parametrize(("tilt", "factors"), [(4e-13, [1, 1]), (4e-11, [1.5, 0.5])])
def test_a_polish_does_not_go_to_where_two_nearly_equal_rows_cross(tilt, factors):
    # The singular values of the two rows are in the ratio tilt / 4.
    found = verify.polish(*arrays([[1, 1], [1, 1 + tilt]], [1, 1], [0, tilt / 2], [1, 1]))
    assert found.tolist() == pytest.approx(factors, abs=0.01)


@pytest.mark.parametrize(
    ("tolerances", "gap", "is_verified"),
    [
        (FOR_CARDS, 2e-12, False),
        (FOR_CARDS, 2e-10, True),
        (FOR_MODELS, 2e-13, False),
        (FOR_MODELS, 2e-11, True),
    ],
)
def test_a_conflict_must_miss_by_a_margin_that_is_finer_for_models(tolerances, gap, is_verified):
    problem = Problem([[1], [-1]], [1, -1 - gap], [1])
    assert (verify.infeasibility(problem, np.ones(2), tolerances) is not None) == is_verified


@pytest.mark.parametrize(("gain", "is_verified"), [(2e-12, False), (2e-10, True)])
def test_a_ray_must_gain_by_a_margin(gain, is_verified):
    problem = Problem([[1, -1]], [0], [1 + gain, -1])
    assert (verify.unboundedness(problem, np.zeros(2), np.ones(2)) is not None) == is_verified


# The extended method.


@pytest.mark.parametrize(("gap", "is_empty"), [(4e-15, False), (4e-13, True)])
def test_the_search_overlooks_a_violation_that_is_only_rounding(gap, is_empty):
    assert (searched([[-1], [1]], [-1, 1 - gap]).proof is not None) == is_empty


@pytest.mark.parametrize(("tilt", "is_empty"), [(1e-14, True), (1e-12, False)])
def test_the_search_takes_nearly_parallel_hyperplanes_for_parallel(tilt, is_empty):
    assert (searched([[-1, 0], [1, -tilt]], [-1, 0.5]).proof is not None) == is_empty


@pytest.mark.parametrize(("drift", "steps_more"), [(1e-8, 0), (1e-6, 1)])
def test_the_search_undoes_its_drift_before_it_believes_a_small_violation(drift, steps_more):
    search = Search(*arrays([[-1, 0], [1, -1]], [-1, 1]))
    steps = search.steps()
    next(steps)  # to (1, 0), where the second row just holds
    search.point[0] += drift
    assert len(list(steps)) == steps_more


@pytest.mark.parametrize(("spread", "is_as_punched"), [(100, True), (10_000, False)])
def test_a_problem_is_tried_in_its_own_units_only_if_its_numbers_are_even(spread, is_as_punched):
    problem = Problem([[1, spread]], [1], [1, 1])
    first = next(Extended(problem, SILENT, FOR_CARDS)._units())
    assert np.array_equal(first.table, problem.table) == is_as_punched


@pytest.mark.parametrize(("x", "unit"), [(2.0**-50, 1), (2.0**-43, 2.0**-43)])  # 9e-16 and 1e-13
def test_a_speck_does_not_become_the_unit_of_its_component(x, unit):
    problem = Problem([[1]], [1], [1])
    before = next(scaling.scalings(problem))
    assert scaling.around(problem, *arrays([x], [1]), before).x_unit[0] == unit


# HiGHS.


@pytest.mark.parametrize(("coefficient", "is_taken"), [(1e-13, False), (1e-11, True)])
def test_highs_takes_coefficients_as_small_as_it_can(coefficient, is_taken):
    assert highs.load(highs.quiet_highs(), *arrays([[1, coefficient]], [1], [1, 1])) == is_taken


def strictly_solved(a, b, c):
    options = second_opinion._STRICT | {"presolve": "off"}
    return second_opinion._solve(options, *arrays(a, b, c))[0]


@pytest.mark.parametrize(("demand", "is_met"), [(1e-11, False), (1e-9, True)])
def test_a_strict_highs_meets_a_small_demand(demand, is_met):
    assert (strictly_solved([[-1]], [-demand], [-1])[0] > 0) == is_met


@pytest.mark.parametrize(("profit", "is_taken"), [(1e-11, False), (1e-9, True)])
def test_a_strict_highs_takes_a_small_profit(profit, is_taken):
    assert (strictly_solved([[1]], [1], [profit])[0] > 0) == is_taken


# The verdict on a run.


@pytest.mark.parametrize(("error", "verdict"), [(1e-4, "right"), (1e-2, "wrong")])
def test_a_claimed_objective_is_right_if_it_is_near_the_optimum(error, verdict):
    result = run_one(Problem([[1]], [1], [1]))
    assert loesch81.check_result(replace(result, objective=1 + error)).verdict == verdict


@pytest.mark.parametrize(("limit", "is_named"), [(10, False), (1000, True)])
def test_a_row_is_called_loose_only_if_its_limit_is_far_larger_than_its_use(limit, is_named):
    result = replace(run_one(Problem([[1], [1]], [1, limit], [1])), objective=2.0)
    (warning,) = cautions.verdict_warnings(result, loesch81.check_result(result))
    assert ("far from binding" in warning) == is_named
