"""One aligned row for each listing or pair: the report that an archivist hands in."""

from __future__ import annotations

from loesch81.diff.files import UNREAD
from loesch81.diff.pair import Pair
from loesch81.diff.tally import Difference, Status, Tally
from loesch81.diff.totals import Totals
from loesch81.support.diagnostics import InputError
from loesch81.support.summaries import Layout, summary_text
from loesch81.support.terminal import ProgressBar, output_columns, show
from loesch81.support.text import printable

_LAYOUT = Layout(
    text_columns={"status", "old", "new", "reason"},
    least_useful_first=["numbers", "new"],
    legend={"reason": 'the worst that was found; "here" is the new file, and "there" the old one'},
)
_LONGEST_REASON = 90


class SummaryReport:
    """Is told what a `Report` is told. The rows wait until the end, so that they can be aligned."""

    def __init__(self, bar: ProgressBar) -> None:
        self._bar = bar
        self._rows: list[dict[str, str]] = []
        self._skipped: list[str] = []

    def begin(self, pair: Pair) -> None:
        """Start on a pair of files."""
        self._pair = pair

    def difference(self, found: Difference) -> None:
        """The tally keeps the worst difference, which is the only one that a row shows."""

    def note(self, remark: str) -> None:
        """The tally keeps the omissions, which are the only notes that a row shows."""

    def end(self, tally: Tally, status: Status, error: InputError | None) -> None:
        """Make the pair's row. A skipped file gets one only if it may stand for a listing."""
        old, new = (printable(x or "-") for x in self._paths())
        if status == "skipped" and not tally.omissions:
            copy = f" (the same as {self._pair.copy_of})" if self._pair.copy_of else ""
            self._skipped += [printable(path + copy) for path in self._paths() if path]
            return
        reason = printable(self._reason(tally, status, error))
        numbers = str(tally.compared or "-")
        row = {"status": status, "old": old, "new": new, "numbers": numbers, "reason": reason}
        self._rows.append(row)

    def close(self, totals: Totals) -> None:
        """Write the table, the skipped files and the totals."""
        below = [f"Skipped: {', '.join(self._skipped)}"] if self._skipped else []
        below += totals.hints()
        if totals.has_result:
            below.append(f"Total: {totals.by_status()}; {totals.closing_line()}")
        self._write(below)

    def interrupt(self) -> None:
        """Write the rows that are finished."""
        self._write([])

    def _paths(self) -> tuple[str | None, str | None]:
        new, old = self._pair.shown
        return old, new

    def _reason(self, tally: Tally, status: Status, error: InputError | None) -> str:
        pair = self._pair
        if error:
            return error.diagnostic.message
        if status == "unread":
            return UNREAD
        if status == "unpaired" and not pair.is_left_out:
            side = "new" if pair.actual is None else "old"
            if pair.candidates:
                return f"{len(pair.candidates)} {side} files may be its partner"
            return f"no {side} listing is its partner"
        return tally.reason(_LONGEST_REASON) or "-"

    def _write(self, below: list[str]) -> None:
        self._bar.make_way()
        show(summary_text(self._rows, _LAYOUT, below, output_columns()))
