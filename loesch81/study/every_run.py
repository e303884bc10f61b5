"""A study as CSV: a row for each run."""

from __future__ import annotations

import csv
import io

from loesch81.study.columns import described
from loesch81.study.trials import Study

_HEADER = [
    *("problem", "m", "n", "method", "arithmetic", "max_projections", "tolerance"),
    *("status", "verdict", "projections", "systems", "objective"),
    *("loop_start", "loop_length", "multiplications"),
]


def study_csv(study: Study) -> str:
    """Return the rows, problem by problem. A value that does not exist is left empty."""
    text = io.StringIO()
    writer = csv.DictWriter(text, _HEADER, extrasaction="ignore", lineterminator="\n")
    writer.writeheader()
    for ((m, n), number), row in study.rows.items():
        for name, settings in study.columns.items():
            cap = settings.chosen.cap(m + n, settings.max_projections)
            run = {"problem": number, "m": m, "n": n, **described(settings), "max_projections": cap}
            writer.writerow(run | row[name]._asdict())
    return text.getvalue()
