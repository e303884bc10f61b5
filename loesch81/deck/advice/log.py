"""Where the reader reports what it sees."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import Literal, NamedTuple

from loesch81.deck.cards import Card
from loesch81.support.diagnostics import Diagnostic, InputError
from loesch81.support.text import counted


class Trap(Enum):
    """A way in which the 1981 reading is likely not the meant one: what is counted, the cure."""

    BLANKS = "field", "right-justify the number, or use --blanks ignore"
    ODD = "field", "a sign goes before its number, an exponent needs digits; check the columns"
    HUGE = "field", "rescale the problem, or correct the exponent"
    IMPLIED_POINT = "field", "punch the decimal point"
    SEQUENCE = "card", "under 8F10.2 columns 73-80 are data; remove the sequence numbers"
    SURPLUS = "card", "check the size card and the columns, or remove what is left over"
    CONSTANT = "problem", "leave it blank, and add any constant term to the result"
    BLANK_ROW = "row", "remove the card if it is a stray, or punch 0.0 if zeros are meant"
    LONG_TITLE = "title", "shorten the title"
    REPEATED_COLUMN = "pair", "give a column once; a row that fills a card needs a blank card next"
    AFTER_ROW_END = "card", "close up the pairs, and start each row on a new card"
    BEFORE = "", "remove them; the 1981 program would not have skipped them"
    AFTER = "", "if they are more problems, raise the count on the first card"
    SECOND_DECK = "", "give it a file of its own"
    SHORT_OBJECTIVE = "problem", "the 1981 program reads n + 1 values; add a blank card"
    FORM = "problem", "punch 0 in columns 7-9 for dense rows, and 1 for compact ones"
    SPACING = "problem", "remove the blank cards"
    COMPACT_SPACING = "problem", "remove the blank cards, but keep one after a card of six pairs"
    FREE_FORMAT = "problem", "give each value ten columns, right-justified, with a decimal point"
    OVERRUN = "problem", "end each value at column 10, 20, 30 and so on"
    SHIFTED_PAIRS = "problem", "remove one blank from the beginning of each such card"
    ORDER = "problem", "move the objective after the constraints"
    N_COUNTS_B = "problem", "n counts the variables and not b; lower it by one"
    CUT = "problem", "the cards may have been cut at column 70 or 72; values go on to column 80"
    NO_B = "problem", "a row has n + 1 values; add the one that is missing, or punch 0.0"

    def __init__(self, unit: str, cure: str) -> None:
        self.unit, self.cure = unit, cure


_SPACINGS = {Trap.SPACING, Trap.COMPACT_SPACING}


class Place(NamedTuple):
    """Some columns of a card, counted from 0."""

    card: Card
    start: int = 0
    width: int = 0  # 0: as far as the card is punched

    @property
    def text(self) -> str:
        """What is punched there, padded with blanks."""
        return self.card.text[self.start : self.start + self.width].ljust(self.width)


class Slip(NamedTuple):
    """One cause for all the warnings about some cards."""

    trap: Trap
    place: Place
    message: str
    explains: Sequence[Card]
    is_harmless: bool = False  # the value that it shows is read as it was meant


class Log:
    """Stops the reading at the first error, and keeps one warning of each kind."""

    wants_fields = False

    def __init__(self, file: str) -> None:
        self.file = file
        self.problems_read = 0
        self._tallies: dict[Trap, _Tally] = {}
        self.symptoms: list[tuple[Trap, Place, str, bool]] | None = None
        """The warnings about the rows being read, held until their cause has been looked for."""

    def diagnostic(
        self, severity: Literal["error", "warning"], place: Place, message: str, hint: str
    ) -> Diagnostic:
        """Return a remark that shows a card, with a place on it underlined."""
        card, start, width = place
        width = width or max(1, len(card.text.rstrip(" ")) - start)
        return Diagnostic(
            severity, self.file, message, hint, card.number, start + 1, card.text, width
        )

    def fatal(self, place: Place, message: str, hint: str) -> InputError:
        """Return an error after which the next card cannot be understood."""
        return InputError(self.diagnostic("error", place, message, hint))

    def error(self, place: Place, message: str, hint: str) -> None:
        """Report an error that leaves the order of the cards clear."""
        raise self.fatal(place, message, hint)

    def recover(self, error: InputError) -> None:
        """Raise a fatal error, or return so that the reader looks for the next problem."""
        raise error

    def warn(self, trap: Trap, place: Place, message: str, is_harmless: bool = False) -> None:
        """Count a trap. Keep the first warning of its kind that shows a changed value, if any."""
        if self.symptoms is not None:
            self.symptoms.append((trap, place, message, is_harmless))
            return
        tally = self._tallies.get(trap)
        if tally is None:
            first = self.diagnostic("warning", place, message, trap.cure)
            tally = self._tallies[trap] = _Tally(first, is_harmless, self.problems_read)
        elif tally.is_harmless and not is_harmless:
            tally.first = self.diagnostic("warning", place, message, trap.cure)
            tally.is_harmless = False
        tally.count += 1
        tally.last_card = place.card.number

    def explain(self, slip: Slip | None, tell: bool) -> None:
        """Give out the slip, if it is to be told, and the symptoms that it does not explain."""
        symptoms, self.symptoms = self.symptoms or [], None
        if slip and tell:
            self.warn(slip.trap, slip.place, slip.message, slip.is_harmless)
        explained = {card.number for card in slip.explains} if slip else set()
        for trap, place, message, is_harmless in symptoms:
            if place.card.number not in explained:
                self.warn(trap, place, message, is_harmless)

    def field(self, place: Place, name: str, value: float | None) -> None:
        """Note how a field was read. Called only if `wants_fields`."""

    def card(self, card: Card, role: str) -> None:
        """Note what a card was, after its fields."""

    def passed_over(self, first: int, last: int, role: str) -> None:
        """Note cards that are no part of the deck."""

    def warnings(self, error: Diagnostic | None) -> list[tuple[Diagnostic, int]]:
        """Return each kind's first warning, and how many problems had been read before it."""
        found = []
        for trap, tally in self._tallies.items():
            if error and tally.first.card == tally.last_card == error.card:
                continue  # a symptom of the error
            if trap is Trap.AFTER and self._tallies.keys() & _SPACINGS:
                continue  # blank cards were read as rows, so some rows are left over
            total = f" ({counted(tally.count, trap.unit)} in this deck)" if trap.unit else ""
            found.append((replace(tally.first, message=tally.first.message + total), tally.before))
        return found


@dataclass
class _Tally:
    first: Diagnostic
    is_harmless: bool
    before: int
    count: int = 0
    last_card: int = 0
