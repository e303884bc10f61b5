"""Comparing headings. EXPECTED may lack any part of one, as the 1981 transcription does."""

from __future__ import annotations

from collections.abc import Sequence

from loesch81.diff.tally import Noise, Tally
from loesch81.diff.values import compare_values
from loesch81.listing.reading.lines import Line
from loesch81.listing.reading.reader import PrintedProblem
from loesch81.listing.reading.skipped import Skipped
from loesch81.listing.reading.wording import Kind


def compare_headings(
    here: PrintedProblem, there: PrintedProblem, skipped: Sequence[Skipped], tally: Tally
) -> None:
    """Compare the number, the size, the title, the column numbers and the method."""
    lacking: list[str] = []
    for fact in ("number", "m", "n"):
        if fact in there.facts:
            compare_fact(here, there, fact, Noise.COUNT, tally, fact)
        elif fact in here.facts:
            lacking.append(fact)
    if there.titles or Kind.TITLE in there.worded:
        _titles(here, there, skipped, tally)
    elif here.titles:
        lacking.append("title")
    if there.columns:
        compare_values(here.columns, there.columns, _column, Noise.COUNT, tally)
    elif here.columns and there.matrix:
        lacking.append("column numbers")
    if lacking:
        unmatched = (here.worded.keys() - there.worded.keys()) & {Kind.PROBLEM, Kind.SIZE}
        lines = [here.worded[kind].text for kind in unmatched]
        tally.lacking(f"the heading ({', '.join(lacking)})", lines)

    mine, theirs = here.worded.get(Kind.METHOD), there.worded.get(Kind.METHOD)
    if bool(mine) != bool(theirs):
        tally.at(mine, theirs)
        tally.differ("method", "extended here, 1981 there" if mine else "1981 here, extended there")


def compare_fact(
    here: PrintedProblem, there: PrintedProblem, fact: str, noise: Noise, tally: Tally, place: str
) -> None:
    """Compare one of the `PrintedProblem.facts`, which the report calls ``place``."""
    mine, theirs = here.facts.get(fact), there.facts.get(fact)
    tally.at(mine, theirs)
    if mine and theirs:
        tally.compare(place, mine.text, theirs.text, noise)
    elif mine or theirs:
        tally.missing(place, here=not mine)


def _column(position: int) -> str:
    return f"heading, column {position + 1}"


def _titles(
    here: PrintedProblem, there: PrintedProblem, skipped: Sequence[Skipped], tally: Tally
) -> None:
    """Foreign lines may stand beside a title, so only one side need be matched in full."""
    mine, theirs = list(here.titles), list(there.titles)
    for title in here.titles:
        twins = [other for other in theirs if _forms(title, there) & _forms(other, here)]
        if twins:
            mine.remove(title)
            theirs.remove(twins[0])
    if (mine and theirs) or bool(here.titles) != bool(there.titles):
        tally.at(mine[0] if mine else here, theirs[0] if theirs else there)
        ours, others = (" / ".join(" ".join(x.words) for x in side[:3]) for side in (mine, theirs))
        tally.differ("title", f"'{ours}' here, '{others}' there")
        return
    for side, lines in zip(skipped, (mine, theirs), strict=True):
        for line in lines:
            side.add(line.at, line.text)


def _forms(title: Line, other: PrintedProblem) -> set[str]:
    """Ignore spacing, and a column 1 that is a printer's code or that the other side has lost."""
    starts = (0, 1) if title.text[0] in "01+-" or not other.is_indented else (0,)
    return {"".join(title.text[start:].split()) for start in starts}
