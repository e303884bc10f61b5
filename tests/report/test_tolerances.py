"""Each tolerance of the report, with an input ten times off on either side."""

from dataclasses import replace

import numpy as np
import pytest
from support import run_one

from loesch81 import Problem
from loesch81.model.standard_form import own_form
from loesch81.report import digits, text, tidying
from loesch81.report.conflict import conflict_of

UNIT = Problem([[1]], [1], [1])


def arrays(*lists):
    return [np.array(numbers, dtype=float) for numbers in lists]


def conflict(a, b, certificate):
    return conflict_of(own_form(Problem(a, b, np.ones(len(a[0])))), certificate)


# Tidying.


@pytest.mark.parametrize(
    ("is_priced", "slack", "tidy"),
    [(False, 2e-11, 1), (False, 2e-9, 1 - 2e-9), (True, 2e-6, 1), (True, 2e-4, 1 - 2e-4)],
)
def test_a_point_is_put_on_a_near_row_and_from_farther_if_it_has_a_price(is_priced, slack, tidy):
    point = next(tidying._cleaned(*arrays([[1]], [1], [1 - slack]), must_bind=is_priced))
    assert point[0] == pytest.approx(tidy, abs=1e-13)


@pytest.mark.parametrize(("slack", "corner"), [(2e-11, 1 - 2e-11), (2e-9, 1)])
def test_a_point_whose_rows_are_nearly_tight_is_at_a_corner_already(slack, corner):
    normals, bounds, point = arrays([[1]], [1], [1 - slack])
    found = tidying._at_a_corner(normals, bounds, np.array([True]), point)
    assert found[0] == pytest.approx(corner, abs=1e-13)


@pytest.mark.parametrize(
    ("share", "zeroed"), [(1e-8, 0), (1e-10, 1), (1e-11, 1), (1e-13, 2), (1e-300, 2)]
)
def test_the_tinier_a_coordinate_the_more_proposals_take_it_for_zero(share, zeroed):
    proposals = tidying._cleaned(np.eye(2), 0, np.array([1, share]))
    assert sum(point[1] == 0 for point in proposals) == zeroed


@pytest.mark.parametrize(("coefficient", "tidy"), [(1e-13, [1, 0]), (1e-11, [1, 1])])
def test_a_coordinate_that_counts_for_nothing_in_any_row_is_zero(coefficient, tidy):
    assert next(tidying._cleaned(*arrays([[1, coefficient]], [0], [1, 1]))).tolist() == tidy


@pytest.mark.parametrize(("tilt", "ways"), [(1e-11, 1), (1e-9, 0)])
def test_nearly_parallel_rows_make_an_edge_and_no_corner(tilt, ways):
    assert len(tidying._ways_along(np.array([[1, 0], [1, tilt]]))) == ways


@pytest.mark.parametrize(("tilt", "is_stopped"), [(1e-11, False), (1e-9, True)])
def test_a_row_that_is_nearly_parallel_to_an_edge_does_not_end_it(tilt, is_stopped):
    # The point is on the first row only, and its variables are free.
    normals, bounds, point = arrays([[1, 1], [1, 1 + 2 * tilt]], [2, 3], [1, 1])
    found = tidying._at_a_corner(normals, bounds, np.array([False, False]), point)
    assert (abs(found).max() > 2) == is_stopped


# Digits.


@pytest.mark.parametrize(("value", "shown"), [(3e-14, 0), (3e-12, 3e-12)])
def test_a_sum_that_is_only_the_rounding_of_double_precision_is_zero(value, shown):
    rounding = digits.rounding_of(run_one(UNIT, arithmetic="float64"))
    assert digits.without_noise(value, 1, rounding) == shown


@pytest.mark.parametrize(("value", "shown"), [(1e-7, 0), (1e-5, 1e-5)])
def test_a_sum_that_is_only_the_rounding_of_single_precision_is_zero(value, shown):
    rounding = digits.rounding_of(run_one(UNIT, arithmetic="float32"))
    assert digits.without_noise(value, 1, rounding) == shown


@pytest.mark.parametrize(("total", "shown"), [(0.01000002, 0.01), (0.010002, 0.010002)])
def test_a_sum_loses_the_digits_that_are_the_last_bits_of_its_terms(total, shown):
    assert digits.without_noise(total, 2e8, 0) == shown


@pytest.mark.parametrize(("size", "objective"), [(50, 1.5), (5000, 1)])
def test_the_optimum_is_taken_from_the_prices_if_they_cancel_far_less(size, objective):
    # To tell them apart, c'x is made 1.5 and b'y is 1. The terms of c'x are twice the size.
    problem = Problem([[1, -1]], [1], [1, -1])
    result = replace(run_one(problem), x=(size + 1.5, size), y=(1.0,))
    assert digits.optimum(own_form(problem), result) == objective


@pytest.mark.parametrize(("value", "shown"), [(1 + 1e-14, 1), (1 + 1e-12, 1.000000000001)])
def test_the_last_digits_of_a_float_are_dropped(value, shown):
    assert digits.plain(value) == shown


@pytest.mark.parametrize(
    ("value", "shown"),
    [(10_000_000_000.0001, 1e10), (1e12 + 0.01, 1e12 + 0.01), (1e12 + 0.001, 1e12)],
)
def test_a_trillion_keeps_one_digit_more_for_its_cents(value, shown):
    assert digits.plain(value) == shown


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (1234.5678, "1234.568"),
        (1e6 + 0.25, "1000000.25"),
        (1e12 + 0.25, "1000000000000.25"),
        (1e14 + 0.25, "1e+14"),
    ],
)
def test_a_large_figure_shows_its_cents_for_as_long_as_a_float_has_them(value, shown):
    assert text._figure(value) == shown


# Conflicts.


@pytest.mark.parametrize(("left", "variables"), [(2e-13, []), (2e-11, [1])])
def test_a_bound_takes_no_part_in_a_conflict_if_its_variable_cancels(left, variables):
    assert conflict([[1, 1], [-1, left - 1]], [1, -2], [1, 1]).variables == variables


@pytest.mark.parametrize(("demand", "miss"), [(1.5 + 1e-13, 0.5), (1.5 + 1e-11, 0.50000000001)])
def test_a_miss_is_told_only_to_the_digits_that_are_sure(demand, miss):
    assert conflict([[1], [-1]], [1, -demand], [1, 1]).miss.amount == miss


@pytest.mark.parametrize(("lighter_by", "row"), [(1e-10, 1), (1e-8, 0)])
def test_of_rows_that_weigh_nearly_the_same_the_longest_tells_the_miss(lighter_by, row):
    form = own_form(Problem([[1, 0], [-1, 1]], [1, -2], [1, 1]))
    assert conflict_of(form, [1, 1 - lighter_by]).miss.name == form.model.rows[row].name
