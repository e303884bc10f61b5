"""The report that an archivist hands in: a table, perhaps with every difference; or JSON Lines."""

from __future__ import annotations

import hashlib
import json
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from functools import cache
from pathlib import Path

from loesch81 import __version__
from loesch81.audit.box import Box
from loesch81.audit.rows import Row, RowStatus, Rules
from loesch81.listing.reading.jobs import with_line
from loesch81.support.paths import is_ordinary_file
from loesch81.support.summaries import Layout, summary_text
from loesch81.support.text import counted, printable, valid_unicode

# What needs attention comes first.
_ORDER: list[RowStatus] = [
    *("error", "different", "unpaired", "unread"),
    *("partial", "same", "unused", "skipped"),
]
OF_A_LISTING = ("same", "partial", "different", "unpaired")
_LAYOUT = Layout(
    text_columns={"status", "file", "deck", "arithmetics", "reason"},
    least_useful_first=["numbers"],
    legend={},
)
_LEGEND = 'A reason is the worst difference; "here" is the deck\'s run, and "there" the listing.'


def in_order(rows: Iterable[Row]) -> list[Row]:
    """Sort by status, and then by file and line."""
    return sorted(rows, key=lambda x: (_ORDER.index(x.status), x.file, x.job.line if x.job else 0))


def table(rows: Sequence[Row], totals: Sequence[str], columns: int | None) -> str:
    """Return a line for each row, and the totals."""
    cells = [
        {
            "status": row.status,
            "file": printable(with_line(row.file, row.job)),
            "deck": printable(row.deck or "-"),
            "arithmetics": ", ".join(row.arithmetics) or _none_but(row.nearest),
            "numbers": str(row.compared or "-"),
            "reason": printable(row.reason or "-"),
        }
        for row in rows
    ]
    legend = [_LEGEND] if any(row.differences for row in rows) else []
    return summary_text(cells, _LAYOUT, [*legend, *totals], columns)


def _none_but(nearest: str | None) -> str:
    return f"none (nearest {nearest})" if nearest else "-"


def details(rows: Iterable[Row]) -> Iterator[str]:
    """Yield a paragraph with the differences and the notes of each row that has any."""
    for row in rows:
        if row.differences or row.notes:
            against = f", against {row.deck} in {row.nearest}" if row.deck else ""
            lines = [f"  {line}" for line in [*row.differences, *row.notes]]
            heading = f"{with_line(row.file, row.job)}{against}:"
            yield "".join(f"{printable(line)}\n" for line in [heading, *lines, ""])


def totals(rows: Sequence[Row], tried: Sequence[str], rules: Rules, box: Box) -> list[str]:
    """Return how many listings agree in what, what was not looked into, and how we compared."""
    groups = Counter((*row.arithmetics,) for row in rows if row.nearest)
    lines = []
    for names, count in sorted(groups.items(), key=lambda group: (not group[0], -group[1])):
        others = ", and in no other" if 0 < len(names) < len(tried) else ""
        agree = "listing agrees" if count == 1 else "listings agree"
        lines.append(f"{count} {agree} in {_listed(names) or 'none'}{others}.")
    statuses = Counter(row.status for row in rows)
    parts = [
        ", ".join(f"{statuses[status]} {status}" for status in _ORDER if statuses[status]),
        f"{counted(sum(row.compared for row in rows), 'number')} compared",
        f"{counted(sum(row.is_closed for row in rows), 'file')} not looked into",
        f"{box.excluded} excluded" if box.excluded else "",
    ]
    lines.append(f"Total: {'; '.join(filter(None, parts))}.")
    options = [f"--{name} {x:g}" for name, x in [("rtol", rules.rtol), ("atol", rules.atol)] if x]
    options += [f"--ignore '{printable(pattern.pattern)}'" for pattern in rules.ignore]
    options += [f"--exclude '{printable(pattern)}'" for pattern in box.patterns]
    options += ["--strict"] if rules.strict else []
    manner = f", with {' '.join(options)}" if options else ""
    return [*lines, f"Checked by loesch81 {__version__} in {_listed(tried)}{manner}."]


def _listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def json_lines(rows: Iterable[Row]) -> Iterator[str]:
    """Yield an object for each row. Keys may be added, but not removed or changed."""
    sha256 = cache(_sha256)  # a spool has a row for each job
    for row in rows:
        fields = {
            "file": valid_unicode(row.file),
            "line": row.job and row.job.line,
            "status": row.status,
            "deck": row.deck and valid_unicode(row.deck),
            "arithmetics": row.arithmetics,
            "nearest": row.nearest,
            "reason": row.reason and valid_unicode(row.reason),
            "sha256": sha256(row.file),
            "deck_sha256": row.deck and sha256(row.deck),
            "version": __version__,
            "differences": list(map(asdict, row.differences)),
            "notes": list(map(valid_unicode, row.notes)),
            "compared": row.compared,
            "equal": row.equal,
            "within_tolerance": row.within_tolerance,
            "different": row.different,
        }
        yield json.dumps(fields) + "\n"


def _sha256(path: str) -> str | None:
    """That of the file as it lies on the disk, which sha256sum gives too."""
    try:
        if is_ordinary_file(path):
            with Path(path).open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:  # its row says so
        pass
    return None
