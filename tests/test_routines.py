"""TESTE, PROJ, SIST and RESOL, each alone, on cases small enough to do by hand."""

import numpy as np
import pytest

from loesch81 import Problem
from loesch81.arithmetic import ARITHMETICS
from loesch81.solver import teste
from loesch81.solver.common import Common
from loesch81.solver.proj import proj
from loesch81.solver.resol import resol
from loesch81.solver.sist import Sist

# Constraints from 0: rows 0-1, dual rows 2-3, the gap 4, the signs of x1 x2 y1 y2 5-8.
PROBLEM = Problem([[3, 4], [4, -3]], [10, 5], [2, 1])


@pytest.fixture(params=list(ARITHMETICS))
def arithmetic(request):
    return ARITHMETICS[request.param]()


@pytest.fixture
def common(arithmetic):
    return Common(PROBLEM, arithmetic)


def point(common, *components):
    return common.arithmetic.convert(np.array(components, dtype=float))


def test_norms_and_the_numbering_of_the_dissertation(common):
    assert common.norms.tolist() == pytest.approx([5, 5, 5, 5, 130**0.5, 1, 1, 1, 1])
    assert list(map(common.number, range(9))) == [1, 2, 3, 4, 5, 1001, 1002, 1003, 1004]


@pytest.mark.parametrize(
    ("components", "constraint", "distance", "excess"),
    [
        ((0, 0, 0, 0), 2, 0.4, 2),
        ((0, 10, 1, 0), 0, 6, 30),
        ((0, 0, 13, 0), 4, 130**0.5, -130),
        ((-7, 0, 0, 0), 5, 7, 7),
    ],
)
def test_teste_finds_the_farthest(common, components, constraint, distance, excess):
    found = teste.Teste(common)(point(common, *components))
    assert found[:3] == (constraint, pytest.approx(distance), excess)


def test_teste_takes_the_first_of_a_tie_and_gives_z_and_w(common):
    constraint, distance, _, z, w = teste.Teste(common)(point(common, -9, -9, 1, 0))
    assert (constraint, distance, z, w) == (5, 9, -27, 10)


def test_teste_answers_alike_whatever_it_saw_before(common):
    used = teste.Teste(common)
    for components in np.random.default_rng(1).integers(-1, 2, (200, 4)):
        at = point(common, *components)
        assert used(at) == teste.Teste(common)(at)


def test_proj_lands_on_both_hyperplanes(common):
    # (6, -2) lies on row 1 and exceeds row 2 by 25. The rows meet at (2, 1).
    limit = proj(common, point(common, 6, -2, 7, 8), 1, point(common, 25)[0], 0)
    assert limit.tolist() == pytest.approx([2, 1, 7, 8], abs=1e-5)


def test_proj_finds_no_limit_between_parallels(arithmetic):
    common = Common(Problem([[1], [-1]], [1, -2], [1]), arithmetic)
    assert proj(common, point(common, 2, 0, 0), 0, 1.0, 1) is None


def test_sist_forms_a_primal_system_and_starts_again(common):
    system = np.full((3, 3), 9.0)
    sist = Sist(common, system)
    assert [sist(0), sist(0), sist(4), sist(2)] == [None] * 4
    assert sist(1) == ((0, 1), (0, 1))
    assert system.tolist() == [[3, 4, 10], [4, -3, 5], [2, 1, 0]]
    assert sist(3) is None


def test_sist_forms_a_dual_system(common):
    system = np.zeros((3, 3))
    sist = Sist(common, system)
    assert [sist(3), sist(7)] == [None, ((1,), (1,))]
    assert system[:2, :2].tolist() == [[-3, 5], [1, 0]]


def test_after_order_0_sist_goes_on_and_leaves_stale_values(common):
    system = np.full((3, 3), 9.0)
    sist = Sist(common, system)
    assert [sist(5), sist(6), sist(1)] == [None, ((), ()), ((1,), ())]
    assert system[:2, :2].tolist() == [[5, 9], [9, 0]]


def test_resol_exchanges_rows(common):
    solution, singular = resol(common, np.array([[0.0, 2, 6], [4, 2, 14]]), 2)
    assert (solution.tolist(), singular) == ([2, 3], False)


@pytest.mark.parametrize(("pivot", "singular"), [(0.001, True), (0.00101, False), (0, True)])
def test_resol_calls_a_small_pivot_singular(common, pivot, singular):
    assert resol(common, point(common, pivot, 1)[None], 1)[1] is singular


def test_resol_returns_its_unfinished_work(common):
    column, singular = resol(common, np.array([[1.0, 2, 5], [2, 4, 6]]), 2)
    assert (column.tolist(), singular) == ([3, 2], True)


def test_a_system_of_order_0_is_singular(common):
    assert resol(common, np.zeros((1, 1)), 0)[1]
