"""Telling a problem's own lines from page numbers, banners and later jobs, once it is read."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

from loesch81.limits import MAX_SIZE
from loesch81.listing.reading.blocks import end_of_x, matrix_widths, size, without_surplus
from loesch81.listing.reading.lines import Line
from loesch81.listing.reading.numbers import MATRIX_PLACES, VECTOR_PLACES
from loesch81.listing.reading.printed import PrintedProblem, Stage
from loesch81.listing.reading.wording import WITH_RESULT


class Size(NamedTuple):
    """A problem's m and n. Each is 0 if it is not known."""

    m: int
    n: int

    @property
    def of_a_point(self) -> int:
        """How many values the solution of a system has."""
        return self.m + self.n if self.m and self.n else 0


def size_in_headings(*problems: PrintedProblem) -> Size:
    """Return what the headings say of one problem. The first that says it counts."""
    ms = [problem.whole("m") for problem in problems]
    ns = [*(problem.whole("n") for problem in problems), *(size(x.columns) for x in problems)]
    return Size(next(filter(None, ms), 0), next(filter(None, ns), 0))


class Finisher:
    """Fits each part of a problem to the number of values that is due. The rest are `strays`."""

    def __init__(self, problem: PrintedProblem, known: Size, other: PrintedProblem) -> None:
        self._problem, self._known, self._other = problem, known, other
        self.strays: list[Line] = []

    def finished(self) -> PrintedProblem:
        """Return the problem without its strays."""
        x = self._x()
        n = self._known.n or size(x) or size(self._own_x(self._other))
        titles, matrix, stages = self._titles(), self._matrix(n), self._stages()
        return replace(self._problem, titles=titles, matrix=matrix, stages=stages, x=x, breaks=[])

    def _titles(self) -> list[Line]:
        """A banner may stand beside a title. The other listing shows which line is which."""
        own, other = self._problem, self._other
        if len(own.titles) < 2 or not other.titles or other.titles_not_in(own):
            return own.titles
        self.strays += (unmatched := own.titles_not_in(other))
        return [title for title in own.titles if title not in unmatched]

    def _matrix(self, n: int) -> list[Line]:
        own, other, m = self._problem.matrix, self._other.matrix, self._known.m
        due = (m + 1) * (n + 1) if m and n else _size_borne_out(own, other, MATRIX_PLACES)
        widths = matrix_widths(n, may_lack_b=min(size(own), size(other or own)) <= due - m)
        return self._fitted(own, other, MATRIX_PLACES, due, widths)

    def _stages(self) -> list[Stage]:
        """Numbers after the last PROJ= line are no system, unless they are a whole one."""
        stages, due = self._problem.stages, self._known.of_a_point
        if stages and not stages[-1].progress:
            last = stages[-1].point
            if size(last) != due and not any(line.is_in(VECTOR_PLACES) for line in last):
                self.strays += last
                stages = stages[:-1]
        points = {stage.projection: stage.point for stage in self._other.stages}
        return [self._stage(stage, points.get(stage.projection, [])) for stage in stages]

    def _stage(self, stage: Stage, other: list[Line]) -> Stage:
        if not stage.point:
            return stage
        is_due = other or size(stage.point) == self._known.of_a_point
        point = self._vector(stage.point, other, self._known.of_a_point if is_due else 0)
        return Stage(point, stage.progress)

    def _x(self) -> list[Line]:
        own, other = self._own_x(self._problem), self._own_x(self._other)
        self.strays += self._problem.x[len(own) :]
        outcomes = self._problem.outcome, self._other.outcome
        may_have_x = any(not outcome or outcome.kind in WITH_RESULT for outcome in outcomes)
        return self._vector(own, other, self._known.n if may_have_x else 0)

    def _own_x(self, problem: PrintedProblem) -> list[Line]:
        """Leave out the numbers of later jobs. With no heading, the shorter side shows n."""
        n = self._known.n or min(size(self._problem.x), size(self._other.x)) or MAX_SIZE
        has_x = problem.outcome and problem.outcome.kind in WITH_RESULT
        return problem.x[: end_of_x(problem.x, problem.breaks, n if has_x else 0)]

    def _vector(self, own: list[Line], other: list[Line], due: int) -> list[Line]:
        due = due or _size_borne_out(own, other, VECTOR_PLACES)
        return self._fitted(own, other, VECTOR_PLACES, due, {10, due % 10, due})

    def _fitted(
        self, own: list[Line], other: list[Line], places: int, due: int, widths: Collection[int]
    ) -> list[Line]:
        kept, strays = without_surplus(own, other, places, due, widths)
        self.strays += strays
        return kept


def _size_borne_out(own: Sequence[Line], other: Sequence[Line], places: int) -> int:
    """Where no heading tells how many values are due, say what the two listings bear out."""
    sides = (own, other)
    sure = max(sum(line.size for line in side if line.is_surely_in(places)) for side in sides)
    likely = min(sum(x.size for x in side if x.is_in(places) or not x.places) for side in sides)
    return max(sure, likely)
