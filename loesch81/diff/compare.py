"""Comparing two listings by meaning. "Here" is the actual one, "there" the expected one."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import TypeVar

from loesch81.diff.tally import Noise, Tally
from loesch81.listing.numbers import Number
from loesch81.listing.reader import Listing, PrintedProblem, Stage, matrix_rows
from loesch81.notation import cell_name, component_name
from loesch81.support.text import counted

_T = TypeVar("_T")
_PROGRESS = {"PROJ": Noise.COUNT, "RESOL": Noise.COUNT, "Z": Noise.COMPUTED, "W": Noise.COMPUTED}
_OUTCOME = {"projections": Noise.COUNT, "systems": Noise.COUNT, "objective": Noise.COMPUTED}


def compare(here: Listing, there: Listing, tally: Tally, prefix: str = "") -> None:
    pairs = _aligned(here.problems, there.problems, lambda problem: _whole(problem, "number"))
    for position, (mine, theirs) in enumerate(pairs, 1):
        number = _whole(mine, "number") or _whole(theirs, "number") or position
        name = f"{prefix}problem {number}"
        if mine is None or theirs is None:
            tally.missing(name, here=mine is None)
        else:
            _Pair(mine, theirs, tally, name).compare()
    for listing, side in ((here, "here"), (there, "there")):
        if listing.skipped_lines:
            lines = counted(listing.skipped_lines, "line")
            tally.note(f"{prefix}not compared", f"{lines} {side} that the program does not print")


def compare_text(here: str, there: str, tally: Tally, prefix: str = "") -> None:
    """Compare line with line. The lines are what the tally then counts."""
    mine, theirs = here.split("\n")[:-1], there.split("\n")[:-1]
    for number, (a, b) in enumerate(zip(mine, theirs, strict=False), 1):
        if a == b:
            tally.equal += 1
        else:
            tally.different += 1
            tally.note(f"{prefix}line {number}", f"{a!r} here, {b!r} there")
    if len(mine) != len(theirs):
        tally.differ(f"{prefix}length", f"{counted(len(mine), 'line')} here, {len(theirs)} there")


def _aligned(
    here: Sequence[_T], there: Sequence[_T], key: Callable[[_T], Hashable]
) -> Iterator[tuple[_T | None, _T | None]]:
    """Pair items by key, and those left between by position, so that a gap shifts nothing."""
    matcher = SequenceMatcher(None, list(map(key, here)), list(map(key, there)))
    for _, start, end, other_start, other_end in matcher.get_opcodes():
        yield from zip_longest(here[start:end], there[other_start:other_end])


def _whole(problem: PrintedProblem | None, fact: str) -> int | None:
    number = problem.facts.get(fact) if problem else None
    return int(number.value) if number and number.value is not None else None


class _Pair:
    """One problem in both listings."""

    def __init__(
        self, here: PrintedProblem, there: PrintedProblem, tally: Tally, name: str
    ) -> None:
        self._here, self._there, self._tally, self._name = here, there, tally, name
        clues = [
            (_whole(side, "n"), len(side.column_numbers), len(side.x)) for side in (here, there)
        ]
        self._n = next((n for side in clues for n in side if n), None)

    def compare(self) -> None:
        self._heading()
        self._matrix()
        for mine, theirs in _aligned(self._here.stages, self._there.stages, _projection):
            self._stage(mine or Stage(), theirs or Stage())
        self._outcome()

    def _heading(self) -> None:
        here, there, tally, name = self._here, self._there, self._tally, self._name
        lacking: list[str] = []
        for fact in ("number", "m", "n"):
            if fact in there.facts:
                self._fact(name, fact, Noise.COUNT)
            elif fact in here.facts:
                lacking.append(fact)
        if here.titles and not there.titles:
            lacking.append("title")
        elif there.titles and not _same_title(here.titles or [""], there.titles):
            mine, theirs = (" ".join((side.titles or [""])[0].split()) for side in (here, there))
            tally.differ(f"{name}, title", f"'{mine}' here, '{theirs}' there")
        if there.column_numbers:
            columns = here.column_numbers, there.column_numbers
            self._vector(f"{name}, heading", *columns, "column {}".format, Noise.COUNT)
        elif here.column_numbers and there.matrix_lines:
            lacking.append("column numbers")
        if lacking:
            tally.note(name, f"not compared: the heading ({', '.join(lacking)}), absent there")

    def _matrix(self) -> None:
        tally, name = self._tally, f"{self._name}, matrix"
        here, there = (
            matrix_rows(side.matrix_lines, self._n) for side in (self._here, self._there)
        )
        if not (here and there):
            if here or there:
                tally.missing(name, here=not here)
            return
        if len(here) != len(there):
            tally.differ(name, f"{counted(len(here), 'row')} here, {len(there)} there")
            return
        m, n = len(here) - 1, self._n or len(here[0]) - 1
        if all(len(row) <= n for row in there) and any(len(row) > n for row in here):
            tally.note(self._name, "not compared: the b column, absent there")
            here = [row[:n] for row in here]
        elif len(there[m]) == n:  # the objective has no b
            here[m] = here[m][:n]
        for i, (mine, theirs) in enumerate(zip(here, there, strict=True)):
            if len(mine) != len(theirs):
                self._lengths_differ(f"{name}, row {i + 1}", mine, theirs)
                continue
            for j, pair in enumerate(zip(mine, theirs, strict=True)):
                tally.compare(f"{name}, {cell_name(i, j, m, n)}", *pair, Noise.DATUM)

    def _stage(self, here: Stage, there: Stage) -> None:
        progress = here.progress or there.progress
        if not progress:
            system = "the last system"
        elif progress[1].is_overflow:
            system = f"the system at projection {progress[0].text}"
        else:
            system = f"system {progress[1].text}" if progress[1].value != 0 else "the start"
        name = f"{self._name}, {system}"
        if (here.point or there.point) and Stage() in (here, there):
            self._tally.missing(name, here=not here.point)
            return
        self._vector(name, here.point, there.point, self._component, Noise.COMPUTED)
        if here.progress and there.progress:
            for (label, noise), mine, theirs in zip(
                _PROGRESS.items(), here.progress, there.progress, strict=True
            ):
                self._tally.compare(f"{name}, {label}", mine, theirs, noise)
        elif progress:
            self._tally.missing(f"{name}, the PROJ= line", here=not here.progress)

    def _outcome(self) -> None:
        here, there, name = self._here, self._there, f"{self._name}, outcome"
        if here.outcome != there.outcome:
            mine, theirs = here.outcome or "missing", there.outcome or "missing"
            self._tally.differ(name, f"{mine} here, {theirs} there")
            return
        for fact, noise in _OUTCOME.items():
            self._fact(name, fact, noise)
        self._vector(name, here.x, there.x, "x{}".format, Noise.COMPUTED)

    def _component(self, position: int) -> str:
        return component_name(position - 1, self._n) if self._n else f"component {position}"

    def _fact(self, name: str, fact: str, noise: Noise) -> None:
        mine, theirs = self._here.facts.get(fact), self._there.facts.get(fact)
        if mine and theirs:
            self._tally.compare(f"{name}, {fact}", mine, theirs, noise)
        elif mine or theirs:
            self._tally.missing(f"{name}, {fact}", here=not mine)

    def _vector(
        self,
        name: str,
        here: Sequence[Number],
        there: Sequence[Number],
        label: Callable[[int], str],
        noise: Noise,
    ) -> None:
        if len(here) != len(there):
            self._lengths_differ(name, here, there)
            return
        for position, (mine, theirs) in enumerate(zip(here, there, strict=True), 1):
            self._tally.compare(f"{name}, {label(position)}", mine, theirs, noise)

    def _lengths_differ(self, name: str, here: Sequence[Number], there: Sequence[Number]) -> None:
        """Which values belong together is then a guess, so none are compared."""
        if here and there:
            self._tally.differ(name, f"{counted(len(here), 'value')} here, {len(there)} there")
        else:
            self._tally.missing(f"{name}, the values", here=not here)


def _projection(stage: Stage) -> Hashable:
    return stage.progress[0].value if stage.progress else None


def _same_title(here: Sequence[str], there: Sequence[str]) -> bool:
    """Say whether any two lines agree, but for spacing and the printer's column 1."""

    def forms(lines: Sequence[str], start: int) -> set[str]:
        return {"".join(line[start:].split()) for line in lines}

    mine, theirs = forms(here, 0), forms(there, 0)
    return bool(mine & (theirs | forms(there, 1)) or theirs & forms(here, 1))
