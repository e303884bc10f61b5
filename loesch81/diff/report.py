"""Printing what a comparison finds, as it finds it."""

from __future__ import annotations

from dataclasses import replace

from loesch81.diff.files import PASSED_OVER
from loesch81.diff.pair import Pair
from loesch81.diff.tally import Difference, Status, Tally
from loesch81.diff.totals import Totals
from loesch81.support.diagnostics import InputError
from loesch81.support.terminal import ProgressBar, show
from loesch81.support.text import counted, printable

_LINES_HELD = 500


class Report:
    """A line for each difference and note; or, if brief, for each problem that differs."""

    def __init__(self, brief: bool, bar: ProgressBar) -> None:
        self._brief, self._bar = brief, bar
        self._held: list[str] = []
        self._name, self._is_a_copy = "", False  # of the pair that has begun
        self._first: Difference | None = None
        self._count = self._notes = 0
        self._passed_over: list[str] = []

    def begin(self, pair: Pair) -> None:
        """Start on a pair of files. In a folder, each line begins with their name."""
        self._name, self._is_a_copy = pair.label, bool(pair.copy_of)
        if pair.partner:
            self._add(self._named(f"compared with {pair.partner}"))

    def difference(self, found: Difference) -> None:
        """Report a difference, or count it toward its problem's line."""
        found = replace(found, problem=self._named(found.problem))
        if not self._brief:
            self._add(str(found))
            return
        if self._first and self._first.problem != found.problem:
            self._sum_up()
        self._first, self._count = self._first or found, self._count + 1

    def note(self, remark: str) -> None:
        """Report a note, or only count it."""
        self._notes += 1
        if not self._brief:
            self._add(self._named(remark))

    def end(self, tally: Tally, status: Status, error: InputError | None) -> None:
        """Finish a pair. What was found before an error is shown before it."""
        self._sum_up()
        if status == "skipped" and not (tally.omissions or self._is_a_copy):
            self._passed_over.append(self._name)
        if error:
            self._flush()

    def close(self, totals: Totals) -> None:
        """Write what remains, and the totals if there are any."""
        self._name = ""
        if self._passed_over:
            names = ", ".join(self._passed_over)
            self.note(f"{PASSED_OVER}: {names}")
        for hint in totals.hints():
            self._add(hint)
        if totals.has_result:
            if totals.of_folders:
                self._add(totals.by_status())
            notes = f"; {counted(self._notes, 'note')}, shown without --brief"
            self._add(totals.closing_line() + (notes if self._brief and self._notes else ""))
        self._flush()

    def interrupt(self) -> None:
        """Write what has been found so far."""
        self._flush()

    def _named(self, text: str) -> str:
        return printable(": ".join(filter(None, [self._name, text])))

    def _sum_up(self) -> None:
        if first := self._first:
            more = f"{counted(self._count, 'difference')}, the first: {replace(first, problem='')}"
            name = printable(first.problem or "the text")
            self._add(str(first) if self._count == 1 else f"{name}: {more}")
        self._first, self._count = None, 0

    def _add(self, line: str) -> None:
        self._held.append(line)
        if len(self._held) >= _LINES_HELD:
            self._flush()

    def _flush(self) -> None:
        if self._held:
            self._bar.make_way()
            show("".join(f"{line}\n" for line in self._held))
            self._held.clear()
