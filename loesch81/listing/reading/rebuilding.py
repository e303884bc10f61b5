"""Rebuilding the problems of a deck from a listing that printed their matrices."""

from __future__ import annotations

from dataclasses import replace
from itertools import islice

from loesch81.limits import MAX_PROBLEMS, MAX_SIZE
from loesch81.listing.reading import numbers
from loesch81.listing.reading.blocks import matrix_rows, size
from loesch81.listing.reading.finishing import Size
from loesch81.listing.reading.lines import EITHER, Line
from loesch81.listing.reading.numbers import MATRIX_PLACES, VECTOR_PLACES
from loesch81.listing.reading.printed import PrintedProblem
from loesch81.listing.reading.reader import Reader
from loesch81.listing.reading.spool import printed_lines
from loesch81.listing.reading.wording import Kind
from loesch81.problem import Problem, cell_name, problem_from_table
from loesch81.support.diagnostics import Diagnostic, InputError, line_error
from loesch81.support.text import counted

_OPENING = 5000  # lines: room for a compiler's listing, and no long search of some other file
_NEVER_FILLED_IN = "nothing is filled in: correct the listing, or choose another with --problem K"
_TWO_DECIMALS = (
    "the listing printed each value to two decimals, so any further digits of the old deck are "
    "lost; run the new deck and diff the two listings to see whether that matters"
)


def opens_a_listing(text: str) -> bool:
    """Say whether a listing begins in the first part of a text."""
    return any(Reader(islice(printed_lines(text), _OPENING)))


def rebuild(text: str, name: str, wanted: int | None) -> tuple[list[Problem], list[Diagnostic]]:
    """Return the problems and the remarks, errors among them. Of no listing, both are empty.

    ``wanted`` chooses one problem, by the number that the listing gives it.
    """
    reader = Reader(printed_lines(text))
    problems, remarks, found = [], list[Diagnostic](), list[int]()
    for printed in reader:
        if not found and printed.may_be_a_deck_s_title:
            continue
        found.append(printed.whole("number") or len(found) + 1)
        if wanted in (None, found[-1]):
            try:
                problems.append(_Rebuilder(printed, found[-1], name, reader, remarks).problem())
            except InputError as error:
                remarks.append(error.diagnostic)
    if not found:
        return [], []
    if wanted and wanted not in found:
        remarks.append(Diagnostic("error", name, f"the listing has no problem {wanted}"))
    elif len(problems) > MAX_PROBLEMS:
        message = f"the listing has {len(problems)} problems, and a deck holds {MAX_PROBLEMS}"
        remarks.append(Diagnostic("error", name, message, "name one job, as FILE:LINE"))
    elif not any(remark.severity == "error" for remark in remarks):
        unread = [note for note, _ in reader.skipped.foreign_lines("of the listing")]
        unread += reader.skipped.stray_marks("of the listing")
        notes = [_TWO_DECIMALS, *(f"not read: {note}" for note in unread)]
        if wanted and len(problems) > 1:  # as when a spool file holds two jobs
            notes.append(f"{len(problems)} problems have the number {wanted}, and all are rebuilt")
        if not wanted and found != list(range(1, len(found) + 1)):
            notes.append(f"the listing's problems {', '.join(map(str, found))} are numbered anew")
        remarks += [Diagnostic("note", name, note) for note in notes]
    return problems, remarks


def _without_a_point_of_zeros(printed: PrintedProblem) -> list[Line]:
    """Return the matrix. If it has lost a line, "0.0 0.0" after its rule must not fill the gap."""
    before = [line for line in printed.matrix if not printed.rule or line.at < printed.rule.at]
    goes_on = any(line.places != EITHER for line in printed.matrix[len(before) :])
    return printed.matrix if goes_on else before


class _Rebuilder:
    def __init__(
        self,
        printed: PrintedProblem,
        number: int,
        file: str,
        reader: Reader,
        warnings: list[Diagnostic],
    ) -> None:
        self._printed, self._name, self._file = printed, f"problem {number}", file
        self._reader, self._warnings = reader, warnings

    def problem(self) -> Problem:
        printed = self._printed
        matrix = _without_a_point_of_zeros(printed)
        if not matrix:
            raise self._error(printed.at, "is printed without its matrix")
        n = printed.whole("n") or size(printed.columns) or size(printed.x)
        m = printed.whole("m") or self._m_of_a_point(n)
        if not (1 <= n <= MAX_SIZE and 0 <= m <= MAX_SIZE):
            raise self._error(printed.at, "has no heading that gives its size, from 1 to 99")
        finished = self._reader.finished(replace(printed, matrix=matrix), Size(m, n))
        rows = matrix_rows(finished.matrix, n)
        self._check_shape(rows, m, n)
        table = [self._values(row, i, len(rows) - 1, n) for i, row in enumerate(rows)]
        if len(table[-1]) == n:
            doubt = "lacks a value in its objective: we assume that it is the unused last one"
            self._warn(rows[-1][-1].at, doubt)
            table[-1].append(0.0)
        return problem_from_table(table, self._title())

    def _m_of_a_point(self, n: int) -> int:
        """A system's solution has m + n values. Return 0 if there is none."""
        points = (stage.point for stage in self._printed.stages)
        sizes = [sum(line.size for line in point if line.is_in(VECTOR_PLACES)) for point in points]
        return max([n, *sizes]) - n

    def _check_shape(self, rows: list[list[Line]], m: int, n: int) -> None:
        at = self._printed.matrix[0].at
        if len(rows) > 1 and all(size(row) == n for row in rows[:-1]):
            raise self._error(at, "is printed without its b column")
        for i, row in enumerate(rows):
            lacks_only_the_unused_value = row is rows[-1] and size(row) == n
            if size(row) != n + 1 and not lacks_only_the_unused_value:
                values = counted(size(row), "value")
                raise self._error(row[0].at, f"has {values} in row {i + 1}, where {n + 1} are due")
        fewest, most = (m + 1, m + 1) if m else (2, MAX_SIZE + 1)
        if not fewest <= len(rows) <= most:
            due = f"{m} and the objective are" if m else "2 to 100 are"
            raise self._error(at, f"has {counted(len(rows), 'row')} in its matrix, where {due} due")
        if not m:
            self._warn(at, "does not give its number of rows: we assume that none is lost")

    def _values(self, row: list[Line], i: int, m: int, n: int) -> list[float]:
        values: list[float] = []
        for line in row:
            # A typist leaves the decimals out of a whole line. A lone -202 may be a cut -20216.00.
            neighbours = row if line.size == 1 else [line]
            has_decimals = any(other.is_in(MATRIX_PLACES) for other in neighbours)
            for word in line.words:
                cell, value = cell_name(i, len(values), m, n), numbers.value(word)
                if value is None:
                    what = "asterisks" if numbers.is_overflow(word) else f"an unreadable {word!r}"
                    raise self._error(line.at, f"has {what} for {cell}")
                if value and has_decimals and numbers.places(word) != MATRIX_PLACES:
                    self._warn(line.at, f"has {word} for {cell}, without the usual two decimals")
                values.append(float(value))
        return values

    def _title(self) -> str:
        """Column 1 may have been lost, or may hold a printer's code for a new line."""
        printed = self._printed
        if not printed.titles:
            return ""
        title = min(printed.titles, key=lambda line: line.kind is not Kind.OTHER)
        if len(printed.titles) > 1:
            self._warn(title.at, "has several lines where its title is due: we take this one")
        heading = printed.worded.get(Kind.TITLE)
        if heading and heading.text[0] in "01-" and title.text[0] in "01-":
            return f" {title.text[1:]}"
        return title.text.expandtabs(1) if printed.is_indented else f" {title.text}"

    def _error(self, line: int, fault: str) -> InputError:
        return line_error(self._file, line, f"{self._name} {fault}", _NEVER_FILLED_IN)

    def _warn(self, line: int, doubt: str) -> None:
        self._warnings.append(Diagnostic("warning", self._file, f"{self._name} {doubt}", card=line))
