"""What a listing shows of one problem."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field

from loesch81.listing.reading import numbers
from loesch81.listing.reading.lines import Line
from loesch81.listing.reading.wording import Kind


@dataclass(slots=True)
class Stage:
    """A PROJ= line, and the solution of a system if one was printed before it."""

    point: list[Line]
    progress: Line | None = None

    @property
    def projection(self) -> Hashable:
        """The count of projections; or the whole line, once that has outgrown its field."""
        text = self.progress.text if self.progress else ""
        return text if text.startswith("*") else numbers.value(text.partition(" ")[0])


@dataclass
class PrintedProblem:
    """What a listing shows of one problem.

    A line of numbers in no format of the program's may be a page number, or a row that was
    typed without its decimals. It stays where it stood until `Reader.finished` decides.
    """

    at: int
    worded: dict[Kind, Line] = field(default_factory=dict)  # but for the PROJ= lines
    facts: dict[str, Line] = field(default_factory=dict)  # each with one number
    titles: list[Line] = field(default_factory=list)  # the lines that may be its title
    columns: list[Line] = field(default_factory=list)
    matrix: list[Line] = field(default_factory=list)
    rule: Line | None = None  # the asterisks that close the matrix
    stages: list[Stage] = field(default_factory=list)
    outcome: Line | None = None
    x: list[Line] = field(default_factory=list)  # and whatever numbers follow it, in any job
    breaks: list[int] = field(default_factory=list)  # the places in `x` of foreign lines
    unread: Line | None = None  # the first of more numbers than any problem has
    is_indented: bool = True  # the listing has kept its column 1

    @property
    def has_heading(self) -> bool:
        """Whether it shows both PROBLEMA NUMERO and TITULO."""
        return Kind.PROBLEM in self.worded and Kind.TITLE in self.worded

    @property
    def is_surely_printed(self) -> bool:
        """Whether it shows more than a deck's titles could: a heading, PROJ=, or an optimum's Z."""
        has_an_optimum = bool(self.outcome) and "objective" in self.facts
        return self.has_heading or has_an_optimum or any(stage.progress for stage in self.stages)

    @property
    def has_run(self) -> bool:
        """Whether it shows a PROJ= line or a verdict."""
        return bool(self.outcome) or any(stage.progress for stage in self.stages)

    @property
    def may_be_a_deck_s_title(self) -> bool:
        """One line such as "PROBLEMA NUMERO 1" makes no listing."""
        return not (self.has_run or len(self.worded) > 1 or Kind.MATRIX in self.worded)

    def whole(self, fact: str) -> int | None:
        """Return a fact such as "m" as a whole number, if it is there and can be read."""
        value = numbers.value(self.facts[fact].text) if fact in self.facts else None
        return None if value is None else int(value)

    def titles_not_in(self, other: PrintedProblem) -> list[Line]:
        """Return those of the lines that may be its title which the other problem lacks."""
        theirs = [_spellings(title, self) for title in other.titles]
        unmatched = []
        for title in self.titles:
            if twins := [twin for twin in theirs if twin & _spellings(title, other)]:
                theirs.remove(twins[0])
            else:
                unmatched.append(title)
        return unmatched


def _spellings(title: Line, other: PrintedProblem) -> set[str]:
    """Ignore spacing, and a column 1 that is a printer's code or that the other side has lost."""
    starts = (0, 1) if title.text[0] in "01+-" or not other.is_indented else (0,)
    return {"".join(title.text[start:].split()) for start in starts}
