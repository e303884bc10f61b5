"""Comparing headings. EXPECTED may lack any part of one, as the 1981 transcription does."""

from __future__ import annotations

from loesch81.diff.tally import Gravity, Noise, Tally
from loesch81.diff.values import compare_values
from loesch81.listing.reading.printed import PrintedProblem
from loesch81.listing.reading.wording import Kind


def compare_headings(here: PrintedProblem, there: PrintedProblem, tally: Tally) -> None:
    """Compare the number, the size, the title, the column numbers and the method."""
    lacking: list[str] = []
    for fact in ("number", "m", "n"):
        if fact in there.facts:
            compare_fact(here, there, fact, Noise.COUNT, tally, fact)
        elif fact in here.facts:
            lacking.append(fact)
    if there.titles or Kind.TITLE in there.worded:
        _titles(here, there, tally)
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
        message = "extended here, 1981 there" if mine else "1981 here, extended there"
        tally.differ("method", message, Gravity.VERDICT)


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


def _titles(here: PrintedProblem, there: PrintedProblem, tally: Tally) -> None:
    mine, theirs = here.titles_not_in(there), there.titles_not_in(here)
    if mine or theirs:
        tally.at(mine[0] if mine else here, theirs[0] if theirs else there)
        ours, others = (" / ".join(" ".join(x.words) for x in side[:3]) for side in (mine, theirs))
        tally.differ("title", f"'{ours}' here, '{others}' there", Gravity.TEXT)
