"""The lines of --trace: each step, and the sets PRIM and DUAL of the dissertation's section 6.3."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from loesch81.engine.ending import outcome
from loesch81.limits import SIGN_OFFSET
from loesch81.problem import Problem, constraint_in_words
from loesch81.result import Guesses, Move, Point, Result, Status, Step
from loesch81.support.text import counted

_INDENT = " " * 7


class Trace:
    """Tell it of each step, and then of SIST's guesses after that step. Then ask for the ending."""

    def __init__(self, problem: Problem, say: Callable[[str], object]) -> None:
        self._m, self._n, self._say = problem.m, problem.n, say
        self._collected: set[int] = set()  # PRIM and DUAL before the step

    def step(self, step: Step) -> None:
        """Show the constraint that was hit, the kind of step, and the new point."""
        m, n = self._m, self._n
        move = "limit jump impossible: parallel" if step.move is Move.PARALLEL else step.move.value
        if step.discarded_system:
            move += " (system discarded)"
        if step.dropped:
            move += f" {step.dropped}"
        hit = f"constraint {step.constraint} ({constraint_in_words(step.constraint, m, n)})"
        point = f"x = {_vector(step.point[:n])}  y = {_vector(step.point[n:])}"
        self._say(f"{step.number:5}  {hit:30}  distance {step.distance:<11.6g}  {move:10}  {point}")

    def guesses(self, guesses: Guesses) -> None:
        """Show what the hit changed, if anything, and the system that this completes."""
        m, n = self._m, self._n
        # The primal guess starts with every column and no row, the dual one the other way round.
        prim = {
            k + 1 if k < m else SIGN_OFFSET + k - m + 1: k
            for k, is_in in enumerate(guesses.primal)
            if is_in == (k < m)
        }
        dual = {
            k + 1 if k >= m else SIGN_OFFSET + n + k + 1: k
            for k, is_in in enumerate(guesses.dual)
            if is_in == (k >= m)
        }
        for hit in (prim | dual).keys() - self._collected:
            k, guess = (prim | dual)[hit], "primal" if hit in prim else "dual"
            part = f"row {k + 1}" if k < m else f"column {k - m + 1}"
            change = f"adds {part} to" if hit < SIGN_OFFSET else f"removes {part} from"
            sets = f"PRIM = {{{_listed(prim)}}}  DUAL = {{{_listed(dual)}}}"
            self._say(f"{_INDENT}{sets}: the hit {change} the {guess} guess")
        self._collected = set(prim | dual)
        if guesses.system:
            rows, columns = (_listed(k + 1 for k in part) or "none" for part in guesses.system)
            full = "PRIM" if len(prim) >= n else "DUAL"
            self._say(f"{_INDENT}{full} is full, so D has rows {rows} and columns {columns} of A")
            if guesses.system[0]:  # after a system of order 0, SIST does not start anew
                self._collected = set()

    def ending(self, result: Result) -> str:
        """Return the outcome; and, if the steps went round a loop, its start and its length."""
        ending = outcome(result)
        if result.loop_length:
            repeated = counted(result.loop_length, "step")
            ending += f"; a loop of {repeated} begins at projection {result.loop_start}"
        elif result.status is Status.LOOP:
            ending += "; a system came twice, but no round of steps came twice exactly"
        return ending


def _vector(values: Point) -> str:
    return f"({', '.join([f'{value:.7g}' for value in values])})"


def _listed(numbers: Iterable[int]) -> str:
    return ", ".join(map(str, sorted(numbers)))
