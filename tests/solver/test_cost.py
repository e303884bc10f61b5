"""The multiplications of a run, by section 6.4."""

import pytest
from support import DECKS, run_one

from loesch81 import Problem, read_deck
from loesch81.solver import cost


def test_the_cost_of_each_kind_of_step_with_2_rows_and_5_variables():
    assert cost.of_a_test(2, 5) == 27
    assert [cost.of_a_projection(hit, 2, 5) for hit in (2, 3, 7, 8, 1001)] == [6, 3, 3, 8, 0]
    pairs = [(1, 2), (3, 7), (2, 3), (3, 2), (7, 8), (8, 7), (1001, 1)]
    assert [cost.of_a_jump(*pair, 2, 5) for pair in pairs] == [18, 9, 24, 24, 24, 24, 24]
    assert cost.of_a_guess(3) == 36


def test_the_example_of_section_6_3_by_hand():
    """It has 2 rows and 3 variables, so a test costs 17."""
    steps, problem = [], read_deck(DECKS / "examples.dat")[3]
    result = run_one(problem, collect_from_start=True, on_step=steps.append)
    assert [step.constraint for step in steps] == [3, 6, 5, 4, 6, 4, 5]
    assert [step.move[0] for step in steps] == [*"ppsppls"]  # projection, system, limit jump
    assert result.multiplications == 8 * 17 + 3 + 6 + 12 + 3 + 6 + 18 + 12


@pytest.mark.parametrize(("cap", "multiplications"), [(0, 7), (1, 7 + 2 + 7)])
def test_a_run_that_gives_up_has_tested_its_last_point(cap, multiplications):
    problem = Problem([[1], [1]], [-3, 5], [0])
    assert run_one(problem, max_projections=cap).multiplications == multiplications


def test_no_test_follows_a_jump_between_parallel_hyperplanes():
    steps = []
    result = run_one(Problem([[1, 1, 1], [-1, -1, -1]], [1, -3], [0, 0, 0]), on_step=steps.append)
    assert [step.constraint for step in steps] == [2, 1, 2]
    assert result.multiplications == 3 * 17 + 2 * 4 + 12


def test_the_extended_method_has_no_such_count():
    assert run_one(Problem([[1]], [3], [2]), method="extended").multiplications is None
