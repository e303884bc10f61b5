"""The solver against the scalar model, step by step."""

import numpy as np
import pytest
from scalar_model import MACHINES, Model
from support import DECKS

from loesch81 import Problem, Status, read_deck
from loesch81.engine.methods import Engine
from loesch81.engine.settings import Settings
from loesch81.result import Listener, Progress

ENDS = {Status.LOOP: "cap", Status.EXCEEDED: "cap", Status.NO_BOUNDED_OPTIMUM: "parallel"}


def events(engine, problem):
    seen = []

    def on_print(printed):
        seen.append(("progress" if isinstance(printed, Progress) else "system", *printed))

    def on_step(step):
        seen.append(
            ("step", step.constraint, step.distance, step.point, step.move, step.discarded_system)
        )

    result = engine.solve(problem, Listener(on_print, on_step))
    end = (ENDS[result.status],) if result.status in ENDS else (result.status, result.objective)
    return [*seen, end]


def assert_same_steps(problems, arithmetic, cap):
    engine, model = Engine(Settings(arithmetic, cap)), Model(arithmetic, cap)
    for problem in problems:
        assert events(engine, problem) == model.run(problem)


def awkward_problem(draw):
    """Few different numbers make ties, parallels and singular systems. Some rows are far apart."""
    m, n = draw.randint(1, 5, 2)
    table = draw.randint(-2, 3, (m + 1, n + 1)).astype(float)
    if draw.rand() < 0.4:
        table *= 10.0 ** draw.randint(-3, 3, (m + 1, 1)) * 10.0 ** draw.randint(-1, 2, n + 1)
    return Problem(table[:m, :n], table[:m, n], table[m, :n])


@pytest.mark.parametrize(
    ("arithmetic", "seed"),
    [*(("float32", s) for s in range(10)), *(("ibm370", s) for s in range(3))],
)
def test_random_decks(arithmetic, seed):
    draw = np.random.RandomState(seed)
    assert_same_steps([awkward_problem(draw) for _ in range(25)], arithmetic, 40)


@pytest.mark.parametrize("arithmetic", MACHINES)
@pytest.mark.parametrize("deck", ["corners", "anexo3"])
def test_reference_decks(deck, arithmetic):
    assert_same_steps(read_deck(DECKS / f"{deck}.dat"), arithmetic, 100)
