"""Comparing one problem as two listings show it."""

from __future__ import annotations

from collections.abc import Callable
from operator import attrgetter

from loesch81.diff.align import aligned
from loesch81.diff.heading import compare_fact, compare_headings
from loesch81.diff.matrix import compare_matrices
from loesch81.diff.tally import Gravity, Noise, Tally
from loesch81.diff.values import compare_values
from loesch81.listing.reading import numbers
from loesch81.listing.reading.blocks import size
from loesch81.listing.reading.finishing import Size
from loesch81.listing.reading.lines import BORROWED, Line
from loesch81.listing.reading.printed import PrintedProblem, Stage
from loesch81.listing.reading.wording import VERDICTS
from loesch81.problem import component_name

_PROGRESS = {"PROJ": Noise.COUNT, "RESOL": Noise.COUNT, "Z": Noise.COMPUTED, "W": Noise.COMPUTED}
_OUTCOME = {"projections": Noise.COUNT, "systems": Noise.COUNT, "objective": Noise.COMPUTED}


class ProblemPair:
    """One problem in both listings, as their readers have finished it."""

    def __init__(
        self, here: PrintedProblem, there: PrintedProblem, known: Size, tally: Tally
    ) -> None:
        self._here, self._there, self._tally = here, there, tally
        own_lines = [s.progress for s in there.stages if s.progress and s.progress.at != BORROWED]
        self._there_has_z_and_w = any(line.size == len(_PROGRESS) for line in own_lines)
        self._m, self._point_size = known.m, known.of_a_point or None
        self._n = known.n or size(here.x) or size(there.x)

    def compare(self) -> None:
        """Report every difference to the tally."""
        here, there = self._here, self._there
        compare_headings(here, there, self._tally)
        compare_matrices(here.matrix, there.matrix, self._m, self._n, self._tally)
        for mine, theirs in aligned(here.stages, there.stages, attrgetter("projection"), _likeness):
            self._stage(mine or Stage([]), theirs or Stage([]))
        self._outcome()
        for unread, side in ((here.unread, "here"), (there.unread, "there")):
            if unread:
                message = f"more numbers than a problem has, from line {unread.at} {side}"
                self._tally.differ("", message)

    def _stage(self, here: Stage, there: Stage) -> None:
        tally, progress = self._tally, here.progress or there.progress
        name, mine, theirs = _stage_name(progress), here.point, there.point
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
            gravity = {"cancelled": Gravity.CANCELLED, "missing": Gravity.LOST}
            message = f"{mine} here, {theirs} there"
            self._tally.differ("outcome", message, gravity.get(theirs, Gravity.VERDICT))
            if all(outcomes) or not (self._here.x and self._there.x):
                return
        for fact, noise in _OUTCOME.items():
            compare_fact(self._here, self._there, fact, noise, self._tally, f"outcome, {fact}")
        self._values("outcome", self._here.x, self._there.x, "x{}".format, Noise.COMPUTED, self._n)

    def _component(self, position: int) -> str:
        return component_name(position - 1, self._n) if self._n else f"component {position}"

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


def _likeness(here: Stage, there: Stage) -> float:
    mine, theirs = (
        {word for line in [*stage.point, stage.progress] if line for word in line.words}
        for stage in (here, there)
    )
    return len(mine & theirs) / len(mine | theirs)
