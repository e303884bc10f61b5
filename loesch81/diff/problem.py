"""Comparing one problem as two listings show it."""

from __future__ import annotations

from collections.abc import Callable, Hashable

from loesch81.diff.align import aligned
from loesch81.diff.heading import compare_fact, compare_headings
from loesch81.diff.matrix import compare_matrices
from loesch81.diff.tally import Noise, Tally
from loesch81.diff.values import compare_values, size_due
from loesch81.limits import MAX_SIZE
from loesch81.listing.reading import numbers
from loesch81.listing.reading.blocks import end_of_x, matrix_widths, size, without_surplus
from loesch81.listing.reading.lines import BORROWED, Line
from loesch81.listing.reading.numbers import MATRIX_PLACES, VECTOR_PLACES
from loesch81.listing.reading.reader import PrintedProblem, Reader, Stage
from loesch81.listing.reading.wording import VERDICTS, WITH_RESULT
from loesch81.problem import component_name

_PROGRESS = {"PROJ": Noise.COUNT, "RESOL": Noise.COUNT, "Z": Noise.COMPUTED, "W": Noise.COMPUTED}
_OUTCOME = {"projections": Noise.COUNT, "systems": Noise.COUNT, "objective": Noise.COMPUTED}


class ProblemPair:
    """One problem in both listings."""

    def __init__(
        self,
        here: PrintedProblem,
        there: PrintedProblem,
        readers: tuple[Reader, Reader],
        tally: Tally,
    ) -> None:
        self._here, self._there, self._tally = here, there, tally
        self._skipped = [reader.skipped for reader in readers]
        own_lines = [s.progress for s in there.stages if s.progress and s.progress.at != BORROWED]
        self._there_has_z_and_w = any(line.size == len(_PROGRESS) for line in own_lines)
        self._m = here.whole("m") or there.whole("m")
        self._n = here.whole("n") or there.whole("n") or size(here.columns) or size(there.columns)
        self._point_size = self._m + self._n if self._m and self._n else None
        may_have_x = any(not x or x.kind in WITH_RESULT for x in (here.outcome, there.outcome))
        self._x = self._vectors(self._own_x(0), self._own_x(1), self._n if may_have_x else 0)
        self._n = self._n or size(self._x[0]) or size(self._x[1])

    def compare(self) -> None:
        """Report every difference to the tally."""
        compare_headings(self._here, self._there, self._skipped, self._tally)
        self._matrix()
        stages = [self._stages(side, k) for k, side in enumerate((self._here, self._there))]
        for mine, theirs in aligned(stages[0], stages[1], _projection, _likeness):
            self._stage(mine or Stage([]), theirs or Stage([]))
        self._outcome()
        for unread, side in ((self._here.unread, "here"), (self._there.unread, "there")):
            if unread:
                message = f"more numbers than a problem has, from line {unread.at} {side}"
                self._tally.differ("", message)

    def _own_x(self, side: int) -> list[Line]:
        """Leave out the numbers of later jobs. With no heading, the shorter side shows n."""
        problem = (self._here, self._there)[side]
        n = self._n or min(size(self._here.x), size(self._there.x)) or MAX_SIZE
        has_x = problem.outcome and problem.outcome.kind in WITH_RESULT
        end = end_of_x(problem.x, problem.breaks, n if has_x else 0)
        for line in problem.x[end:]:
            self._skipped[side].add(line.at, line.text)
        return problem.x[:end]

    def _matrix(self) -> None:
        here, there, m, n = self._here.matrix, self._there.matrix, self._m, self._n
        due = (m + 1) * (n + 1) if m and n else size_due(here, there, MATRIX_PLACES)
        widths = matrix_widths(n, may_lack_b=size(there) <= due - (m or 0))
        compare_matrices(
            *self._without_surplus(here, there, MATRIX_PLACES, due, widths), m, n, self._tally
        )

    def _stages(self, problem: PrintedProblem, side: int) -> list[Stage]:
        """Numbers after the last PROJ= line are no system, unless they are a whole one."""
        stages = problem.stages
        if stages and not stages[-1].progress:
            point = stages[-1].point
            if size(point) != self._point_size and not any(x.is_in(VECTOR_PLACES) for x in point):
                for line in point:
                    self._skipped[side].add(line.at, line.text)
                return stages[:-1]
        return stages

    def _stage(self, here: Stage, there: Stage) -> None:
        tally, progress = self._tally, here.progress or there.progress
        name = _stage_name(progress)
        due = self._point_size
        if not (here.point and there.point) and size(here.point + there.point) != due:
            due = 0
        mine, theirs = self._vectors(here.point, there.point, due)
        if (mine or theirs) and not ((mine or here.progress) and (theirs or there.progress)):
            tally.at_first(mine, theirs)
            tally.missing(name, here=not mine)
            return
        self._values(name, mine, theirs, self._component, Noise.COMPUTED, self._point_size)
        self._tally.at(here.progress, there.progress)
        if here.progress and there.progress:
            self._progress(name, here.progress, there.progress)
        elif progress:
            tally.missing(f"{name}, the PROJ= line", here=not here.progress)

    def _progress(self, name: str, here: Line, there: Line) -> None:
        tally = self._tally
        if here.text == there.text and here.is_clean:
            tally.equal += 0 if there.at == BORROWED else there.size
            return
        for (label, noise), a, b in zip(_PROGRESS.items(), here.words, there.words, strict=False):
            tally.compare(f"{name}, {label}", a, b, noise)
        if there.size < here.size and not self._there_has_z_and_w:
            tally.lacking("Z and W on the PROJ= lines", here.words[2:], in_all_problems=True)
        elif there.size != here.size:
            tally.missing(f"{name}, Z and W", here=here.size < there.size)

    def _outcome(self) -> None:
        outcomes = self._here.outcome, self._there.outcome
        mine, theirs = (VERDICTS.get(x.kind, "cancelled") if x else "missing" for x in outcomes)
        self._tally.at(*outcomes)
        if mine != theirs:
            self._tally.has_gap_there |= not self._there.outcome
            self._tally.differ("outcome", f"{mine} here, {theirs} there")
            if all(outcomes) or not all(self._x):
                return
        for fact, noise in _OUTCOME.items():
            compare_fact(self._here, self._there, fact, noise, self._tally, f"outcome, {fact}")
        self._values("outcome", *self._x, "x{}".format, Noise.COMPUTED, self._n)

    def _component(self, position: int) -> str:
        return component_name(position - 1, self._n) if self._n else f"component {position}"

    def _vectors(
        self, here: list[Line], there: list[Line], due: int | None
    ) -> tuple[list[Line], list[Line]]:
        due = due or size_due(here, there, VECTOR_PLACES)
        return self._without_surplus(here, there, VECTOR_PLACES, due, {10, due % 10, due})

    def _without_surplus(
        self, here: list[Line], there: list[Line], places: int, due: int, widths: set[int]
    ) -> tuple[list[Line], list[Line]]:
        mine = without_surplus(here, there, places, due, widths, self._skipped[0])
        return mine, without_surplus(there, mine, places, due, widths, self._skipped[1])

    def _values(
        self,
        name: str,
        here: list[Line],
        there: list[Line],
        label: Callable[[int], str],
        noise: Noise,
        due: int | None = None,
    ) -> None:
        if bool(here) != bool(there):
            self._tally.at_first(here, there)
            self._tally.missing(f"{name}, the values", here=not here)
        else:
            compare_values(
                here, there, lambda k: f"{name}, {label(k + 1)}", noise, self._tally, due
            )


def _stage_name(progress: Line | None) -> str:
    if not progress:
        return "a system without a PROJ= line"
    projections, systems, *_ = progress.words
    if numbers.is_overflow(systems):
        return f"the system at projection {projections}"
    return f"system {systems}" if numbers.value(systems) != 0 else "the start"


def _projection(stage: Stage) -> Hashable:
    """The count of projections; or the whole line, once that has outgrown its field."""
    text = stage.progress.text if stage.progress else ""
    return text if text.startswith("*") else numbers.value(text.partition(" ")[0])


def _likeness(here: Stage, there: Stage) -> float:
    mine, theirs = (
        {word for line in [*stage.point, stage.progress] if line for word in line.words}
        for stage in (here, there)
    )
    return len(mine & theirs) / len(mine | theirs)
