"""Reading the fields of a card as in 1981, and noticing where that may surprise."""

from __future__ import annotations

from loesch81.deck.advice.hints import likely_cause
from loesch81.deck.advice.log import Log, Place, Trap
from loesch81.deck.cards import Card
from loesch81.deck.fields import is_odd, is_too_large, read_integer, read_real
from loesch81.deck.layout import CARD_WIDTH, SEQUENCE_START, VALUE_WIDTH
from loesch81.deck.media.sequence_numbers import SequenceNumbers
from loesch81.deck.shortcut import plain_value


class Scanner:
    """Turns places on cards into numbers. A field in error is None, if the log lets it pass."""

    def __init__(self, log: Log, blanks_are_zeros: bool) -> None:
        self._log = log
        self._blanks_are_zeros = blanks_are_zeros
        self.sequence = SequenceNumbers()
        self.if_words = ""
        """Why a card of words might stand where the present card is due."""

    def integer(self, place: Place, name: str) -> int | None:
        """Read an I field, which messages call ``name``."""
        value = read_integer(place.text, self._blanks_are_zeros)
        self._note(place, name, value, "a whole number")
        if value is not None:
            self._check_spelling(place, name, value, read_integer(place.text, False))
        return value

    def real(self, place: Place, name: str) -> float | None:
        """Read an F10.2 field, which messages call ``name``."""
        field, log = place.text, self._log
        is_label = self.is_label(place)
        if not (is_label or log.wants_fields) and (plain := plain_value(field)) is not None:
            return plain
        value = read_real(field, self._blanks_are_zeros)
        if is_label:
            self._note(place, name, value, "a number", f"a sequence number; {Trap.SEQUENCE.cure}")
            if value is not None:
                message = f"{name} takes in a sequence number: {field!r} reads as {value:.10g}"
                log.warn(Trap.SEQUENCE, place, message)
        else:
            self._note(place, name, value, "a number")
            if value is not None:
                modern = read_real(field, False) if " " in field.lstrip(" ") else value
                self._check_spelling(place, name, value, modern)
                if value and "." not in field and not is_odd(field):
                    message = f"{name} has no point, so two decimals are implied: {field!r} reads"
                    log.warn(Trap.IMPLIED_POINT, place, f"{message} as {value:.10g}")
        return value

    def check_width(self, card: Card) -> None:
        """Report an error if a card goes on past column 80."""
        beyond = card.text[CARD_WIDTH:]
        if beyond.strip():
            place = Place(card, len(card.text) - len(beyond.lstrip()))
            hint = "a card holds 80 columns; continue the row on another card"
            if "\t" in card.text or "," in card.text or ";" in card.text:
                hint = likely_cause(Place(card, 0, len(card.text)), hint, VALUE_WIDTH)
            self._log.error(place, "the card goes on past column 80", hint)

    def unread(self, card: Card, start: int) -> Place | None:
        """Return what is punched from a column on, but for a sequence number."""
        end = CARD_WIDTH
        if start <= SEQUENCE_START and self.sequence.labels(card, start):
            end = SEQUENCE_START
        rest = card.text[start:end].rstrip()
        punched = rest.lstrip()
        return Place(card, start + len(rest) - len(punched), len(punched)) if punched else None

    def is_label(self, place: Place) -> bool:
        """Say whether a field takes in the card's sequence number."""
        end = place.start + place.width
        return end == CARD_WIDTH and self.sequence.labels(place.card, end)

    def _note(
        self, place: Place, name: str, value: float | None, expected: str, cause: str = ""
    ) -> None:
        if self._log.wants_fields:
            self._log.field(place, name, value)
        if value is None:
            cause = cause or likely_cause(place, self.if_words)
            self._log.error(place, f"{name} is not {expected}: {place.text!r}", cause)

    def _check_spelling(self, place: Place, name: str, value: float, modern: float | None) -> None:
        reading = f"{place.text!r} reads as {value:.10g}"
        if is_odd(place.text):
            self._log.warn(Trap.ODD, place, f"{name} is oddly spelled: {reading}")
        elif value != modern:
            meant = "" if modern is None else f", not {modern:.10g}"
            self._log.warn(Trap.BLANKS, place, f"blanks in {name} are zeros: {reading}{meant}")
        elif is_too_large(place.text):
            then = ", where 1981 read zero" if value else ", as in 1981"
            self._log.warn(Trap.HUGE, place, f"{name} has an exponent above 75: {reading}{then}")
