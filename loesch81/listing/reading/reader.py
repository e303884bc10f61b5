"""Reading a listing back, one problem at a time, by the order in which its lines must come."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterable, Iterator
from enum import IntEnum, auto

from loesch81.listing.reading.finishing import Finisher, Size
from loesch81.listing.reading.lines import EITHER, Line, recognise
from loesch81.listing.reading.numbers import MATRIX_PLACES, VECTOR_PLACES
from loesch81.listing.reading.printed import PrintedProblem, Stage
from loesch81.listing.reading.skipped import Skipped
from loesch81.listing.reading.wording import VERDICTS, WITH_RESULT, Kind

_MOST_LINES = 4000  # of one matrix or vector: four times what the program can print
_LOOK_AHEAD = 200
_TEXT_IN_COLUMN_1 = re.compile(r"[^-+01\s]|[-+01][0-9.]")  # "TITULO" or "-15", but not "0TITULO"
_FACTS = {
    Kind.PROBLEM: ["number"],
    Kind.SIZE: ["m", "n"],
    Kind.OPTIMAL: ["projections", "systems"],
    Kind.COUNTS: ["projections", "systems"],
    Kind.SYSTEMS: ["systems"],
    Kind.OBJECTIVE: ["objective"],
}


class _Part(IntEnum):
    """The parts of a problem's listing, in their order."""

    NOTHING = auto()
    NUMBER = auto()
    TITLE = auto()
    SIZE = auto()
    MATRIX = auto()
    METHOD = auto()
    RUN = auto()
    VERDICT = auto()
    RESULT = auto()


_PARTS = {
    Kind.PROBLEM: _Part.NUMBER,
    Kind.TITLE: _Part.TITLE,
    Kind.SIZE: _Part.SIZE,
    Kind.MATRIX: _Part.MATRIX,
    Kind.METHOD: _Part.METHOD,
    Kind.PROGRESS: _Part.RUN,
    **dict.fromkeys(VERDICTS, _Part.VERDICT),
    **dict.fromkeys([Kind.COUNTS, Kind.SYSTEMS, Kind.OBJECTIVE, Kind.VECTOR], _Part.RESULT),
}


class Reader:
    """Give it numbered lines, and iterate over it for the problems. The rest goes to `skipped`."""

    def __init__(self, lines: Iterable[tuple[int, str]]) -> None:
        self.skipped = Skipped()
        self.cancellations: list[Line] = []
        self._lines = ((recognise(at, raw), raw) for at, raw in lines)
        self._ahead: deque[tuple[Line, str]] = deque()
        self._has_yielded = False
        self._is_ruled = False  # the line of asterisks has come, after the matrix began
        self._begin(1)

    def __iter__(self) -> Iterator[PrintedProblem]:
        while entry := self._ahead.popleft() if self._ahead else next(self._lines, None):
            line, raw = entry
            if len(raw) == 1 and self._is_carriage_control(raw):
                continue
            if self._part in (_Part.NUMBER, _Part.TITLE) and self._is_title(line):
                self._keep(self._problem.titles, line._replace(text=raw, places=EITHER), EITHER)
                continue
            if line.specks:
                self.skipped.specks(line.at, raw)
            if line.kind in _PARTS:
                if self._cannot_follow(line):
                    yield from self._end(line)
                self._worded(line, raw)
                if line.rest:
                    self._ahead.appendleft((recognise(line.at, line.rest), line.rest))
            elif line.kind is Kind.NUMBERS:
                self._numbers(line)
            elif line.kind is Kind.RULE and self._part in (_Part.SIZE, _Part.MATRIX):
                self._is_ruled = not self._is_ruled  # those of a box come in pairs
                self._problem.rule = line if self._is_ruled else None
            elif line.kind is Kind.CANCELLED:
                self._cancel(line)
            elif not self._completes_a_progress_line(raw):
                self._foreign(line, raw)
            if raw[0] != " " and (line.kind in _PARTS or line.kind is Kind.NUMBERS):
                self._is_flush_left |= bool(_TEXT_IN_COLUMN_1.match(raw))
        yield from self._end(None)

    def finished(
        self, problem: PrintedProblem, size: Size, beside: PrintedProblem | None = None
    ) -> PrintedProblem:
        """Return one of its problems with only the lines that are that problem's own.

        Which those are can depend on the ``size``, which a scan may lack, and on what the same
        problem shows in the listing ``beside`` this one. The other lines go to `skipped`.
        """
        finisher = Finisher(problem, size, beside or PrintedProblem(0))
        whole = finisher.finished()
        self._skip(finisher.strays)
        return whole

    def _begin(self, at: int) -> None:
        self._problem, self._part = PrintedProblem(at), _Part.NOTHING
        self._is_ruled, self._matrix_size = False, 0
        self._is_flush_left = False  # a line of this problem has had its text in column 1

    def _is_carriage_control(self, raw: str) -> bool:
        """Alone in column 1 it is a blank line. But a typist who begins there may mean a number."""
        return raw in ("+", "-") or (raw in ("0", "1") and not self._is_flush_left)

    def _end(self, following: Line | None) -> Iterator[PrintedProblem]:
        """Stray words before a job's first problem, such as an echoed title, make no problem."""
        problem = self._problem
        has_run = problem.has_run or "objective" in problem.facts
        heading = following if following and following.kind is Kind.PROBLEM else None
        is_before_job = heading and (heading.text == "1" or not self._has_yielded)
        if problem.has_heading or has_run or (problem.worded and not is_before_job):
            self._has_yielded = True
            yield problem
        else:
            self._skip(problem.worded.values(), problem.titles, problem.x)
            self._skip_numbers()
        self._begin(following.at if following else 0)

    def _following(self) -> Kind | None:
        """Return the kind of the next line that has the program's words."""
        for index in range(_LOOK_AHEAD):
            if index == len(self._ahead):
                if not (entry := next(self._lines, None)):
                    break
                self._ahead.append(entry)
            if (kind := self._ahead[index][0].kind) in _PARTS:
                return kind
        return None

    def _is_title(self, line: Line) -> bool:
        """A title can look like anything, and can be blank. What comes next decides."""
        kind = line.kind
        if kind is Kind.PROGRESS:
            return False
        if kind in (Kind.OTHER, Kind.MESSAGE, Kind.RULE):
            return True
        if kind is Kind.NUMBERS:
            if line.size == 1 or (line.has_remark and not self._problem.titles):  # such as "1981"
                return True
            # After a blank title, the first thing printed may be the solution of a system.
            may_be_point = line.is_in(VECTOR_PLACES) or (self._problem.titles and line.is_clean)
            return not may_be_point or self._following() in (Kind.TITLE, Kind.SIZE)
        if self._part is _Part.NUMBER:  # TITULO is yet to come
            return False
        # A title such as "SOLUCAO OTIMA" has the program's words, but not what follows them.
        following = self._following()
        if kind is Kind.PROBLEM:
            return following is not Kind.TITLE
        if kind in WITH_RESULT:
            return following not in (Kind.COUNTS, Kind.SYSTEMS, Kind.OBJECTIVE)
        if kind in VERDICTS or kind is Kind.CANCELLED:
            return following not in (Kind.PROBLEM, None)
        if kind in (Kind.SIZE, Kind.MATRIX):
            return following in (Kind.SIZE, Kind.METHOD, Kind.PROGRESS) and not self._problem.titles
        return kind is not Kind.METHOD or following in (Kind.SIZE, Kind.METHOD)

    def _cannot_follow(self, line: Line) -> bool:
        """A line that is out of order, or that comes again, begins another problem."""
        part, problem = _PARTS[line.kind], self._problem
        repeats = line.kind in problem.worded or problem.facts.keys() & _FACTS.get(line.kind, [])
        is_second_verdict = part is self._part is _Part.VERDICT
        return part < self._part or bool(repeats) or is_second_verdict

    def _worded(self, line: Line, raw: str) -> None:
        problem, kind = self._problem, line.kind
        if self._part is _Part.NOTHING:
            problem.at = line.at
        self._part = _PARTS[kind]
        if kind is Kind.PROGRESS:
            self._stage().progress = line
            return
        problem.worded[kind] = line._replace(text=raw)
        for fact, word in zip(_FACTS.get(kind, []), line.words, strict=False):
            problem.facts[fact] = line._replace(text=word, size=1)
        if kind in VERDICTS:
            problem.outcome = line
        if self._part <= _Part.MATRIX:  # numbers come after the heading, not before it
            self._skip_numbers()
        if kind is Kind.TITLE:
            self._skip(problem.titles)
            problem.titles, problem.is_indented = [], not raw.startswith("T")

    def _completes_a_progress_line(self, raw: str) -> bool:
        """A typist may put "Z= 6.00 W= 6.00" on the line after its two counts."""
        stage = self._problem.stages[-1] if self._problem.stages else Stage([])
        if not (stage.progress and stage.progress.size == 2 and self._part is _Part.RUN):
            return False
        projections, systems = stage.progress.words
        whole = recognise(stage.progress.at, f"PROJ= {projections} RESOL= {systems} {raw}")
        if is_whole := whole.kind is Kind.PROGRESS and whole.size == 4 and whole.is_clean:
            stage.progress = whole
        return is_whole

    def _foreign(self, line: Line, raw: str) -> None:
        """After the verdict, this is a page's header or the end of the job; n will tell which."""
        problem = self._problem
        self.skipped.add(line.at, raw)
        if problem.outcome and problem.breaks[-1:] != [len(problem.x)]:
            problem.breaks.append(len(problem.x))

    def _cancel(self, line: Line) -> None:
        if len(self.cancellations) < _MOST_LINES:
            self.cancellations.append(line)
        if _Part.NOTHING < self._part < _Part.VERDICT:
            self._problem.outcome, self._part = line, _Part.RESULT

    def _numbers(self, line: Line) -> None:
        problem = self._problem
        if self._part > _Part.RUN:
            self._keep(problem.x, line, VECTOR_PLACES)
        elif self._is_column_numbers(line):
            problem.columns.append(line)
        elif self._is_in_matrix(line):
            self._matrix_size += line.size if line.places or line.size > 1 else 0
            self._keep(problem.matrix, line, MATRIX_PLACES)
        else:
            if line.is_in(VECTOR_PLACES) and self._part > _Part.NOTHING:
                self._part = _Part.RUN
            self._keep(self._stage(line).point, line, VECTOR_PLACES)

    def _is_column_numbers(self, line: Line) -> bool:
        """They come before any row, and count on from the last. Up to half may be misread."""
        problem = self._problem
        if self._part not in (_Part.SIZE, _Part.MATRIX) or line.places or "." in line.text:
            return False
        seen, n = sum(earlier.size for earlier in problem.columns), problem.whole("n")
        if any(earlier.size > 1 or earlier.places for earlier in problem.matrix):
            return False
        counting = sum(word == str(k) for k, word in enumerate(line.words, seen + 1))
        # A misread 11, alone on its line, shows nothing by itself.
        is_last = n == seen + 1 and line.size == 1 and self._is_before_a_row()
        return seen + line.size <= (n or _MOST_LINES) and (2 * counting >= line.size or is_last)

    def _is_before_a_row(self) -> bool:
        self._following()
        return bool(self._ahead) and self._ahead[0][0].size > 1

    def _is_in_matrix(self, line: Line) -> bool:
        """The matrix has two decimals and a vector four. The rule ends it, if it is all there."""
        if self._part > _Part.MATRIX or line.places == VECTOR_PLACES:
            return False
        if self._part < _Part.SIZE:
            return line.places == MATRIX_PLACES and not self._problem.stages
        if not self._is_ruled:
            return True
        m, n = self._problem.whole("m"), self._problem.whole("n")
        if m and n:
            # As in the 1981 transcription. With n = 10, b would be on the next line anyway.
            lacks_b = any(first.size == n != 10 for first in self._problem.matrix[:1])
            due = (m + 1) * (n if lacks_b else n + 1)
            return self._matrix_size + line.size <= due
        return line.places == MATRIX_PLACES

    def _stage(self, line: Line | None = None) -> Stage:
        """Return the stage that is open. A whole point closes it too, if its PROJ= line is lost."""
        stages, m, n = self._problem.stages, self._problem.whole("m"), self._problem.whole("n")
        is_closed = not stages or bool(stages[-1].progress)
        if not is_closed and line and m and n and line.is_in(VECTOR_PLACES):
            so_far = sum(seen.size for seen in stages[-1].point if seen.is_in(VECTOR_PLACES))
            is_closed = so_far >= m + n and line.size == min(10, m + n)
        if is_closed:
            stages.append(Stage([]))
        return stages[-1]

    def _keep(self, block: list[Line], line: Line, places: int) -> None:
        if len(block) < _MOST_LINES:
            block.append(line)
            return
        self.skipped.add(line.at, line.text)
        if line.is_in(places) and not self._problem.breaks:  # else they are another job's
            self._problem.unread = self._problem.unread or line

    def _skip_numbers(self) -> None:
        problem = self._problem
        self._skip(problem.columns, problem.matrix, *(stage.point for stage in problem.stages))
        problem.columns, problem.matrix, problem.stages, problem.unread = [], [], [], None
        problem.rule = None
        self._is_ruled, self._matrix_size = False, 0

    def _skip(self, *blocks: Iterable[Line]) -> None:
        for block in blocks:
            for line in block:
                self.skipped.add(line.at, line.text)
