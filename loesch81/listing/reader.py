"""Reading a listing back into problems, matrices, systems and outcomes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum

from loesch81.listing.lines import Kind, Line, recognise
from loesch81.listing.numbers import FIELD_WIDTH, Number

_OUTCOMES = {
    Kind.OPTIMAL: "optimal",
    Kind.UNBOUNDED: "no bounded optimum",
    Kind.CAP: "too many projections",
}
_FACTS = {
    Kind.PROBLEM: ["number"],
    Kind.SIZE: ["m", "n"],
    Kind.OPTIMAL: ["projections", "systems"],
    Kind.SYSTEMS: ["systems"],
    Kind.OBJECTIVE: ["objective"],
}
_IBM_MESSAGE = re.compile(r"\W*[01]?([A-Z]{3}[0-9]{3}[A-Z]|[0-9][A-Z][0-9]{2}[ADI])\s")


@dataclass
class Stage:
    """A PROJ= line, and the solution of a system if one was printed before it."""

    point: list[Number] = field(default_factory=list)
    progress: list[Number] = field(default_factory=list)  # PROJ, RESOL, Z, W


@dataclass
class PrintedProblem:
    """What a listing shows of one problem. What it lacks is empty, or None."""

    facts: dict[str, Number] = field(default_factory=dict)
    titles: list[str] = field(default_factory=list)  # the lines that may be its title
    column_numbers: list[Number] = field(default_factory=list)
    matrix_lines: list[list[Number]] = field(default_factory=list)
    stages: list[Stage] = field(default_factory=list)
    outcome: str | None = None
    x: list[Number] = field(default_factory=list)


@dataclass
class Listing:
    problems: list[PrintedProblem]
    skipped_lines: int


class _Part(IntEnum):
    """The parts of a problem's listing, in their order."""

    NOTHING = 0
    NUMBER = 1
    TITLE = 2
    SIZE = 3
    MATRIX = 4
    RUN = 5
    OUTCOME = 6


_PART_OPENED = {
    Kind.PROBLEM: _Part.NUMBER,
    Kind.TITLE: _Part.TITLE,
    Kind.SIZE: _Part.SIZE,
    Kind.MATRIX: _Part.MATRIX,
    Kind.PROGRESS: _Part.RUN,
    **dict.fromkeys([*_OUTCOMES, Kind.SYSTEMS, Kind.OBJECTIVE, Kind.VECTOR], _Part.OUTCOME),
}


def read_listing(text: str) -> Listing | None:
    """Return the problems of a listing, or None if the text holds no listing."""
    plain = re.sub("[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\ufeff]", " ", text)
    lines = [
        recognise(line) for line in re.findall(r"(?m)(?:^|(?<=\f))[^\S\n\f]*+\S[^\n\f]*", plain)
    ]
    if not any(line.kind in (Kind.MATRIX, Kind.PROGRESS, *_OUTCOMES) for line in lines):
        return None
    reader = _Reader()
    known = [line for line in lines if line.kind is not Kind.OTHER]
    position = 0
    for line in lines:
        position += line.kind is not Kind.OTHER
        reader.read(line, known[position].kind if position < len(known) else None)
    return Listing(reader.problems, reader.skipped)


class _Reader:
    def __init__(self) -> None:
        self.problems: list[PrintedProblem] = []
        self.skipped = 0
        self._part = _Part.NOTHING
        self._ruled = False  # the line of asterisks has closed the matrix

    def read(self, line: Line, following: Kind | None) -> None:
        if self._part in (_Part.NUMBER, _Part.TITLE) and self._is_title(line, following):
            if not _IBM_MESSAGE.match(line.text):
                self.problems[-1].titles.append(line.text)
        elif line.kind in _PART_OPENED:
            self._worded(line)
        elif line.kind is Kind.INTEGERS and self._awaits_column_numbers():
            self.problems[-1].column_numbers += line.numbers
        elif line.kind is Kind.ASTERISKS and self._is_rule(line):
            self._ruled = True
        elif line.kind in (Kind.REALS, Kind.ASTERISKS):
            self._reals(line.numbers)
        else:
            self.skipped += 1

    def _is_title(self, line: Line, following: Kind | None) -> bool:
        """A title can look like anything, and can be blank. What comes next decides."""
        if line.kind is Kind.OTHER:
            return True
        if self._part is _Part.NUMBER or line.kind is Kind.PROGRESS:
            return False
        if line.kind is Kind.PROBLEM:
            return following is not Kind.TITLE
        if line.kind in (Kind.UNBOUNDED, Kind.CAP):
            return following not in (Kind.PROBLEM, None)
        if line.kind is Kind.OPTIMAL:
            return following not in (Kind.SYSTEMS, Kind.OBJECTIVE)
        if line.kind in (Kind.SIZE, Kind.MATRIX):
            return following in (Kind.SIZE, Kind.PROGRESS)
        if line.kind is Kind.REALS:
            return len(line.numbers) < 2 or following is Kind.SIZE
        return True

    def _enter(self, part: _Part, again: bool = True) -> PrintedProblem:
        """Go on to a part. If it cannot follow the present one, it begins another problem."""
        if not self.problems or part < self._part or (part == self._part and not again):
            self.problems.append(PrintedProblem())
            self._ruled = False
        self._part = part
        return self.problems[-1]

    def _worded(self, line: Line) -> None:
        kind, part = line.kind, _PART_OPENED[line.kind]
        problem = self._enter(part, again=part >= _Part.RUN and kind not in _OUTCOMES)
        problem.facts.update(zip(_FACTS.get(kind, []), line.numbers, strict=False))
        if kind is Kind.TITLE:
            problem.titles.clear()  # what came before TITULO was no title
        elif kind is Kind.PROGRESS:
            self._open_stage(problem).progress = line.numbers
        elif kind in _OUTCOMES:
            problem.outcome = _OUTCOMES[kind]

    def _awaits_column_numbers(self) -> bool:
        return self._part in (_Part.SIZE, _Part.MATRIX) and not self.problems[-1].matrix_lines

    def _is_rule(self, line: Line) -> bool:
        """Tell the rule, or a spooler's banner, from fields that overflowed."""
        if len(line.numbers) > 10 or any(len(n.text) != FIELD_WIDTH for n in line.numbers):
            return True
        return self._part is _Part.MATRIX and not self._ruled and len(line.numbers) > 1

    def _reals(self, numbers: list[Number]) -> None:
        if self._is_matrix_line(numbers):
            self._enter(_Part.MATRIX).matrix_lines.append(numbers)
        elif self._part is _Part.OUTCOME and self.problems[-1].outcome in ("optimal", None):
            self.problems[-1].x += numbers
        else:
            self._open_stage(self._enter(_Part.RUN)).point += numbers

    def _is_matrix_line(self, numbers: Sequence[Number]) -> bool:
        """The matrix has two decimals, a vector four, and zero one."""
        if self._part > _Part.MATRIX:
            return False
        twos, fours = (sum(n.decimals == places for n in numbers) for places in (2, 4))
        return twos > fours or (twos == fours and self._part >= _Part.SIZE and not self._ruled)

    def _open_stage(self, problem: PrintedProblem) -> Stage:
        if not problem.stages or problem.stages[-1].progress:
            problem.stages.append(Stage())
        return problem.stages[-1]


def matrix_rows(lines: Sequence[list[Number]], n: int | None) -> list[list[Number]]:
    """Join the lines of the matrix into its rows, which have n + 1 values, or n without b."""
    rows: list[list[Number]] = []
    for line in lines:
        row = rows[-1] if rows else []
        # A row wraps after ten values. One that lost a value must not swallow the next.
        joined = len(row) + len(line)
        if row and n and n > 1 and (joined == n + 1 or (n >= 10 and joined <= n)):
            row += line
        else:
            rows.append(list(line))
    return rows
