"""One JSON object for each pair of files. Keys may be added, but never removed or changed."""

from __future__ import annotations

import json
from dataclasses import asdict

from loesch81.diff.files import PASSED_OVER
from loesch81.diff.pair import Pair
from loesch81.diff.tally import Difference, Status, Tally
from loesch81.diff.totals import Totals
from loesch81.support.diagnostics import InputError
from loesch81.support.paths import display_name
from loesch81.support.terminal import ProgressBar, show
from loesch81.support.text import valid_unicode


class JsonReport:
    """Is told what a `Report` is told, and writes a line at the end of each pair."""

    def __init__(self, bar: ProgressBar) -> None:
        self._bar = bar

    def begin(self, pair: Pair) -> None:
        """Start on a pair of files."""
        self._pair = pair
        self._differences: list[Difference] = []
        sides = zip(("actual", "expected"), pair.jobs, strict=True)
        self._notes = [f"{side} is only the job from line {job.line}" for side, job in sides if job]

    def difference(self, found: Difference) -> None:
        """Keep a difference for the pair's line."""
        self._differences.append(found)

    def note(self, remark: str) -> None:
        """Keep a note for the pair's line."""
        self._notes.append(remark)

    def end(self, tally: Tally, status: Status, error: InputError | None) -> None:
        """Write the pair's line: its paths, and the fields of a `Comparison`."""
        if status == "skipped" and not self._notes:
            self._notes.append(PASSED_OVER)
        fields = {
            "actual": _path(self._pair.actual),
            "expected": _path(self._pair.expected),
            "same": not (tally.fails or error),
            "differences": list(map(asdict, self._differences)),
            "notes": [*self._notes, *([str(error)] if error else [])],
            "compared": tally.compared,
            "equal": tally.equal,
            "within_tolerance": tally.within,
            "different": tally.different,
            "status": status,
        }
        self._bar.make_way()
        show(json.dumps(fields) + "\n")

    def close(self, totals: Totals) -> None:
        """JSON has no closing line."""

    def interrupt(self) -> None:
        """Every finished pair has its line."""


def _path(path: str | None) -> str | None:
    return path and valid_unicode(display_name(path))
