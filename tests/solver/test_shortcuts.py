"""What only saves time must change nothing: each short cut against TESTE's plain scans."""

import numpy as np
import pytest
from support import DECKS, cli, golden

from loesch81 import Problem
from loesch81.arithmetic import ARITHMETICS
from loesch81.solver import teste
from loesch81.solver.common import Common
from loesch81.solver.shortcuts import Screened, fast_sums


def assert_same_answers(name, table, points):
    problem = Problem(table[:-1, :-1], table[:-1, -1], table[-1, :-1])
    plain, fast = (Common(problem, ARITHMETICS[name]()) for _ in range(2))
    sides = [(plain, teste.Sums(plain)), (fast, fast_sums(fast))]
    for values in points:
        answers = []
        for common, sums in sides:
            common.arithmetic.saturated = False
            point = common.arithmetic.convert(np.array(values, dtype=float))
            found = teste.teste(common, sums, 0.0, point)
            answers.append((found, common.arithmetic.saturated, sums.objectives(point)))
        assert answers[0] == answers[1]
    return answers[0]


@pytest.mark.parametrize("name", ARITHMETICS)
@pytest.mark.parametrize("shape", [(1, 1), (1, 99), (99, 1), (9, 3), (17, 33), (99, 99)])
def test_sums_run_first_term_to_last_in_every_shape(name, shape):
    draw = np.random.default_rng(1)
    table = draw.normal(size=(shape[0] + 1, shape[1] + 1))
    assert_same_answers(name, table, abs(draw.normal(size=(4, sum(shape)))))


@pytest.mark.parametrize("name", ARITHMETICS)
def test_ties_zero_norms_and_points_that_come_again(name):
    draw = np.random.default_rng(2)
    for _ in range(40):
        table = draw.integers(-1, 2, (4, 3)).astype(float)
        assert_same_answers(name, table, draw.integers(-1, 2, (30, 5)))


@pytest.mark.parametrize("dual", [False, True])
@pytest.mark.parametrize("n", [2, 12, 60])
@pytest.mark.parametrize(
    ("unit", "reach", "away"), [(1, 1, 0.01), (16**-3, 16**3, 40), (1, 1e-4, 17)]
)
def test_near_ties_that_only_the_machine_s_rounding_decides(n, dual, unit, reach, away):
    """The rows are about equally far, and their sums just pass a power of 16, to lose the most."""
    draw = np.random.default_rng(n)
    for _ in range(12):
        a, x = draw.uniform(0.9, 1.1, (8, n)) * 17 / n, draw.uniform(0.95, 1.05, n)
        a[:, 0] += draw.choice([0, 256], 8)
        a, x = a * unit, x * reach
        b = a @ x - np.linalg.norm(a, axis=1) * (away + draw.normal(size=8) * 1e-6 * max(reach, 1))
        table = np.vstack([np.column_stack([a, b]), np.zeros(n + 1)])
        point = [*np.zeros(8), *x] if dual else [*x, *np.zeros(8)]
        assert_same_answers("ibm370", -table.T if dual else table, [point])


@pytest.mark.parametrize("name", ["ibm370", "ibm1981"])
def test_the_sum_that_loses_the_most(name):
    """Row 1 is 1 and sixty terms just under a unit in its last place, and the machine loses them.

    So row 2, whose sum is exact and two units above 1, is the farthest, though not in truth.
    """
    unit = 16.0**-5
    table = np.zeros((3, 62))
    table[0, :61] = [1, *[0.999 * unit] * 60]
    table[1, [0, 61]] = 1, -2 * unit
    (hit, _, _), _, _ = assert_same_answers(name, table, [[*np.ones(61), 0, 0]])
    assert hit == 2


@pytest.mark.parametrize("exponents", [(-78, -60), (-42, -36), (-78, 75), (30, 40), (60, 75)])
def test_underflow_and_overflow(exponents):
    draw = np.random.default_rng(3)

    def numbers(*shape):
        return draw.choice([-1, 0, 1, 1], shape) * 10.0 ** draw.uniform(*exponents, shape)

    for _ in range(60):
        assert_same_answers("ibm370", numbers(4, 4), numbers(6, 6))


def test_an_overflow_in_a_satisfied_row_is_still_noticed():
    table = np.array([[-1e37, 1], [1, 1], [0, 0]])
    (hit, _, _), saturated, _ = assert_same_answers("ibm370", table, [[1e40, 0, 0]])
    assert hit == 2
    assert saturated


def test_a_violation_that_underflows_does_not_hide_a_smaller_one():
    table = np.array([[1e-39, 0, 0], [0, 1, 0], [0, 0, 0]])
    (hit, _, _), _, _ = assert_same_answers("ibm370", table, [[1e-40, 1e-45, 0, 0]])
    assert hit == 2


def test_a_quotient_that_overflows_is_still_noticed():
    table = np.array([[1e-30, -1e50], [1e-30, -1e60], [0, 0]])
    (hit, _, _), saturated, _ = assert_same_answers("ibm370", table, [[0, 0, 0]])
    assert hit == 1
    assert saturated


def test_near_ties_among_large_terms_that_cancel():
    draw = np.random.default_rng(4)
    for _ in range(40):
        a, x = draw.uniform(1, 1.1, (6, 2)) * [1, -1], np.array([70000.0, 0])
        a[:, 1], x[1] = -a[:, 0], 69990 + draw.uniform()
        table = np.vstack([np.column_stack([a, draw.normal(size=6) / 100]), np.zeros(3)])
        assert_same_answers("ibm370", table, [[*x, *np.zeros(6)]])


def test_flags_that_a_dot_product_raises_falsely_decide_no_verdict(monkeypatch):
    class Flagging(np.ndarray):
        def dot(self, other):
            np.float64(1e308) * np.float64(10)  # as Apple's Accelerate does on the M4
            return np.asarray(self).dot(other)

    def flagging(self, *arguments, real=Screened.__init__):
        real(self, *arguments)
        self._upper, self._lower = self._upper.view(Flagging), self._lower.view(Flagging)

    monkeypatch.setattr(Screened, "__init__", flagging)
    assert cli("run", DECKS / "anexo3.dat", "-a", "ibm370").stdout == golden("anexo3.ibm370.lst")
