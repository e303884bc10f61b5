"""TESTE, PROJ, SIST and RESOL, each alone, on cases small enough to do by hand."""

import numpy as np
import pytest

from loesch81 import Problem
from loesch81.arithmetic import ARITHMETICS
from loesch81.solver import teste
from loesch81.solver.common import Common, Leftovers
from loesch81.solver.proj import proj
from loesch81.solver.resol import resol
from loesch81.solver.sist import Collection, sist

# Rows 1-2, dual rows 3-4, c'x = b'y 5, the signs of x1 x2 y1 y2 1001-1004.
PROBLEM = Problem([[3, 4], [4, -3]], [10, 5], [2, 1])


@pytest.fixture(params=list(ARITHMETICS))
def arithmetic(request):
    return ARITHMETICS[request.param]()


@pytest.fixture
def common(arithmetic):
    return Common(PROBLEM, arithmetic)


def point(common, *components):
    return common.arithmetic.convert(np.array(components, dtype=float))


def farthest(common, *components, tolerance=0.001):
    return teste.teste(common, teste.Sums(common), tolerance, point(common, *components))


def collected(common, system, *hits, first=1):
    kept = Collection(first)
    return [sist(common, kept, system, hit, number) for number, hit in enumerate(hits, 1)]


def test_norms(common):
    assert common.norms.tolist() == pytest.approx([5, 5, 5, 5, 130**0.5])


@pytest.mark.parametrize(
    ("components", "constraint", "distance", "miss"),
    [
        ((0, 0, 0, 0), 3, 0.4, 2),
        ((0, 10, 1, 0), 1, 6, -30),
        ((0, 0, 13, 0), 5, 130**0.5, 130),
        ((-7, 0, 0, 0), 1001, 7, 7),
    ],
)
def test_teste_finds_the_farthest(common, components, constraint, distance, miss):
    assert farthest(common, *components) == (constraint, pytest.approx(distance), miss)


def test_teste_takes_the_first_of_a_tie_and_gives_z_and_w(common):
    assert farthest(common, -9, -9, 1, 0) == (1001, 9, 9)
    assert teste.Sums(common).objectives(point(common, -9, -9, 1, 0)) == (-27, 10)


def test_teste_is_content_only_below_the_tolerance(common):
    assert [farthest(common, -7, 0, 0, 0, tolerance=t)[0] for t in (7, 7.001)] == [1001, 0]


def test_proj_lands_on_both_hyperplanes(common):
    # (6, -2) lies on row 1 and exceeds row 2 by 25. The rows meet at (2, 1).
    limit = proj(common, point(common, 6, -2, 7, 8), point(common, -25)[0], 2, 1)
    assert limit.tolist() == pytest.approx([2, 1, 7, 8], abs=1e-5)


def test_proj_finds_no_limit_between_parallels(arithmetic):
    common = Common(Problem([[1], [-1]], [1, -2], [1]), arithmetic)
    assert proj(common, point(common, 2, 0, 0), -1.0, 1, 2) is None


def test_sist_forms_a_primal_system_and_starts_again(common):
    system = np.full((3, 3), 9.0)
    assert collected(common, system, 1, 1, 5, 3, 2, 4) == [*[None] * 4, ((0, 1), (0, 1)), None]
    assert system.tolist() == [[3, 4, 10], [4, -3, 5], [2, 1, 0]]


def test_sist_waits_for_its_first_projection(common):
    found = collected(common, np.zeros((3, 3)), 1, 2, 1, first=2)
    assert found == [None, None, ((0, 1), (0, 1))]


def test_sist_forms_a_dual_system(common):
    system = np.zeros((3, 3))
    assert collected(common, system, 4, 1003) == [None, ((1,), (1,))]
    assert system[:2, :2].tolist() == [[-3, 5], [1, 0]]


def test_after_order_0_sist_goes_on_and_leaves_stale_values(common):
    system = np.full((3, 3), 9.0)
    assert collected(common, system, 1001, 1002, 2) == [None, ((), ()), ((1,), ())]
    assert system[:2, :2].tolist() == [[5, 9], [9, 0]]


def test_resol_exchanges_rows(common):
    solution, singular = resol(common, np.array([[0.0, 2, 6], [4, 2, 14]]))
    assert solution.tolist() == [2, 3]
    assert not singular


@pytest.mark.parametrize(("pivot", "singular"), [(0.001, True), (0.00101, False), (0, True)])
def test_resol_calls_a_small_pivot_singular(common, pivot, singular):
    assert resol(common, point(common, pivot, 1)[None])[1] is singular


def test_resol_returns_its_unfinished_work(common):
    column, singular = resol(common, np.array([[1.0, 2, 5], [2, 4, 6]]))
    assert column.tolist() == [3, 2]
    assert singular


def test_a_system_of_order_0_is_singular(common):
    assert resol(common, np.zeros((0, 1)))[1]


def test_resol_passes_over_the_pivot_s_own_row():
    common = Common(PROBLEM, ARITHMETICS["float32"]())
    with np.errstate(all="raise"):
        assert resol(common, np.array([[-2.0, 3e38]]))[0].tolist() == [np.float32(-1.5e38)]


def test_d_has_room_for_the_largest_system(arithmetic):
    common, leftovers = Common(Problem(np.eye(99), range(99), range(99)), arithmetic), Leftovers()
    assert collected(common, leftovers.system, *range(1, 100))[-1].rows == tuple(range(99))
    assert resol(common, leftovers.read(99))[0].tolist() == list(range(99))
