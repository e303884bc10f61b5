"""Comparing two listings by meaning. "Here" is the actual one, "there" the expected one."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from itertools import chain, zip_longest

from loesch81.diff.align import aligned, in_step
from loesch81.diff.matrix import compare_matrices
from loesch81.diff.tally import Noise, Tally
from loesch81.diff.values import compare_values, fitted, size, size_due
from loesch81.listing import numbers
from loesch81.listing.lines import CANCELLATIONS, Line
from loesch81.listing.numbers import MATRIX_PLACES, VECTOR_PLACES
from loesch81.listing.reader import PrintedProblem, Reader, Stage
from loesch81.listing.spool import records
from loesch81.listing.wording import VERDICTS, Kind
from loesch81.notation import component_name
from loesch81.support.text import counted

_PROGRESS = {"PROJ": Noise.COUNT, "RESOL": Noise.COUNT, "Z": Noise.COMPUTED, "W": Noise.COMPUTED}
_OUTCOME = {"projections": Noise.COUNT, "systems": Noise.COUNT, "objective": Noise.COMPUTED}


class Listing:
    """A text, read as far as its first problem. It is false if it has none."""

    def __init__(self, text: str) -> None:
        self.text, self.reader = text, Reader(text)
        problems = iter(self.reader)
        first = next(problems, None)
        self._is_listing = first is not None
        self.problems: Iterator[PrintedProblem] = chain([first] if first else [], problems)

    def __bool__(self) -> bool:
        return self._is_listing


def compare(
    here: Listing,
    there: Listing,
    tally: Tally,
    file: str = "",
    on_progress: Callable[[float], object] | None = None,
) -> None:
    tally.here = tally.there = 1
    lines = here.text.count("\n")
    pairs = in_step(here.problems, there.problems, lambda problem: problem.whole("number"))
    for position, (mine, theirs) in enumerate(pairs, 1):
        number = (mine and mine.whole("number")) or (theirs and theirs.whole("number")) or position
        tally.problem = f"{file}: problem {number}" if file else f"problem {number}"
        tally.at(mine.at if mine else None, theirs.at if theirs else None)
        if mine and theirs:
            _Pair(mine, theirs, (here.reader, there.reader), tally).compare()
        else:
            tally.missing("", here=not mine)
        if on_progress and mine:
            on_progress(mine.at / lines)
    tally.problem = file
    for reader, side in ((here.reader, "here"), (there.reader, "there")):
        for line in reader.cancellations:
            cause = f"{line.text}, {CANCELLATIONS[line.text]}"
            tally.note(f"the job was cancelled {side}, at line {line.at}: {cause}")
        for remark in reader.skipped.report(side):
            tally.note(f"not compared: {remark}")


def compare_text(here: str, there: str, tally: Tally, file: str = "") -> None:
    """Compare line with line. The lines are what the tally then counts."""
    here, there = here.replace("\r", "\n"), there.replace("\r", "\n")
    tally.problem, tally.here, tally.there = file, None, None
    for number, (a, b) in enumerate(zip_longest(records(here), records(there)), 1):
        if a is None or b is None:
            mine, theirs = here.count("\n"), there.count("\n")
            tally.differ("length", f"{counted(mine, 'line')} here, {theirs} there")
            break
        if a == b:
            tally.equal += 1
        else:
            tally.unequal(f"line {number}", f"{a!r} here, {b!r} there")


class _Pair:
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
        self._m = here.whole("m") or there.whole("m")
        self._n = here.whole("n") or there.whole("n") or size(here.columns) or size(there.columns)
        self._point_size = self._m + self._n if self._m and self._n else None
        self._x = self._vectors(here.x, there.x, self._n if self._is_optimal() else 0)
        self._n = self._n or size(self._x[0]) or size(self._x[1])

    def compare(self) -> None:
        self._heading()
        self._matrix()
        stages = [self._stages(side, k) for k, side in enumerate((self._here, self._there))]
        for mine, theirs in aligned(stages[0], stages[1], _projection, _likeness):
            self._stage(mine or Stage([]), theirs or Stage([]))
        self._outcome()
        for unread, side in ((self._here.unread, "here"), (self._there.unread, "there")):
            if unread:
                self._tally.differ(
                    "", f"more numbers than a problem has, from line {unread.at} {side}"
                )

    def _heading(self) -> None:
        here, there, tally = self._here, self._there, self._tally
        lacking: list[str] = [
            f for f in ("number", "m", "n") if f in here.facts and f not in there.facts
        ]
        for fact in ("number", "m", "n"):
            if fact in there.facts:
                self._fact("", fact, Noise.COUNT)
        if there.titles or Kind.TITLE in there.worded:
            self._title()
        elif here.titles:
            lacking.append("title")
        if there.columns:
            self._values("heading", here.columns, there.columns, "column {}".format, Noise.COUNT)
        elif here.columns and there.matrix:
            lacking.append("column numbers")
        if lacking:
            tally.note(f"not compared: the heading ({', '.join(lacking)}), absent there")
        methods = [side.worded.get(Kind.METHOD) for side in (here, there)]
        if bool(methods[0]) != bool(methods[1]):
            self._at(*methods)
            tally.differ(
                "method",
                "{} here, {} there".format(*["extended" if line else "1981" for line in methods]),
            )

    def _title(self) -> None:
        """Foreign lines may stand beside a title, so match the side that has fewer lines."""
        sides = self._here, self._there
        (few, _), (many, k) = sorted(
            zip(sides, (0, 1), strict=True), key=lambda s: len(s[0].titles)
        )
        spare = list(many.titles)
        for title in few.titles:
            twin = next((t for t in spare if _is_same_title(title, few, t, many)), None)
            if twin is None:
                break
            spare.remove(twin)
        else:
            if few.titles or not spare:
                for line in spare:
                    self._skipped[k].add(line.at, line.text)
                return
        texts = [" / ".join(" ".join(line.words) for line in side.titles[:3]) for side in sides]
        self._at(
            *[side.titles[0] if side.titles else side.worded.get(Kind.TITLE) for side in sides]
        )
        self._tally.differ("title", "'{}' here, '{}' there".format(*texts))

    def _matrix(self) -> None:
        here, there, m, n = self._here.matrix, self._there.matrix, self._m, self._n
        due = (m + 1) * (n + 1) if m and n else size_due(here, there, MATRIX_PLACES)
        widths = {10, n + 1, (n + 1) % 10, *([n, n % 10] if size(there) <= due - (m or 0) else [])}
        compare_matrices(*self._fitted(here, there, MATRIX_PLACES, due, widths), m, n, self._tally)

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
            self._at(mine[0] if mine else None, theirs[0] if theirs else None)
            tally.missing(name, here=not mine)
            return
        self._values(name, mine, theirs, self._component, Noise.COMPUTED, self._point_size)
        self._at(here.progress, there.progress)
        if here.progress and there.progress:
            if here.progress.text == there.progress.text and here.progress.is_clean:
                tally.equal += len(_PROGRESS)
                return
            for (label, noise), a, b in zip(
                _PROGRESS.items(), here.progress.words, there.progress.words, strict=True
            ):
                tally.compare(f"{name}, {label}".__str__, a, b, noise)
        elif progress:
            tally.missing(f"{name}, the PROJ= line", here=not here.progress)

    def _outcome(self) -> None:
        outcomes = self._here.outcome, self._there.outcome
        mine, theirs = (VERDICTS.get(x.kind, "cancelled") if x else "missing" for x in outcomes)
        self._at(*outcomes)
        if mine != theirs:
            self._tally.differ("outcome", f"{mine} here, {theirs} there")
            if all(outcomes) or not all(self._x):
                return
        for fact, noise in _OUTCOME.items():
            self._fact("outcome, ", fact, noise)
        self._values("outcome", *self._x, "x{}".format, Noise.COMPUTED, self._n)

    def _is_optimal(self) -> bool:
        return any(
            not x or x.kind is Kind.OPTIMAL for x in (self._here.outcome, self._there.outcome)
        )

    def _component(self, position: int) -> str:
        return component_name(position - 1, self._n) if self._n else f"component {position}"

    def _at(self, here: Line | None, there: Line | None) -> None:
        self._tally.at(here.at if here else None, there.at if there else None)

    def _fact(self, part: str, fact: str, noise: Noise) -> None:
        mine, theirs = self._here.facts.get(fact), self._there.facts.get(fact)
        self._at(mine, theirs)
        if mine and theirs:
            self._tally.compare(f"{part}{fact}".__str__, mine.text, theirs.text, noise)
        elif mine or theirs:
            self._tally.missing(f"{part}{fact}", here=not mine)

    def _vectors(
        self, here: list[Line], there: list[Line], due: int | None
    ) -> tuple[list[Line], list[Line]]:
        due = due or size_due(here, there, VECTOR_PLACES)
        return self._fitted(here, there, VECTOR_PLACES, due, {10, due % 10, due})

    def _fitted(
        self, here: list[Line], there: list[Line], places: int, due: int, widths: set[int]
    ) -> tuple[list[Line], list[Line]]:
        mine = fitted(here, there, places, due, widths, self._skipped[0])
        return mine, fitted(there, mine, places, due, widths, self._skipped[1])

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
            self._at(here[0] if here else None, there[0] if there else None)
            self._tally.missing(f"{name}, the values", here=not here)
        else:
            compare_values(
                here, there, lambda k: f"{name}, {label(k + 1)}", noise, self._tally, due
            )


def _stage_name(progress: Line | None) -> str:
    if not progress:
        return "a system without a PROJ= line"
    projections, systems, _, _ = progress.words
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


def _is_same_title(a: Line, of_a: PrintedProblem, b: Line, of_b: PrintedProblem) -> bool:
    """Ignore spacing, and a column 1 that is a printer's code or that one side has lost."""

    def forms(title: Line, other: PrintedProblem) -> set[str]:
        starts = (0, 1) if title.text[0] in "01+-" or not other.is_indented else (0,)
        return {"".join(title.text[start:].split()) for start in starts}

    return bool(forms(a, of_b) & forms(b, of_a))
