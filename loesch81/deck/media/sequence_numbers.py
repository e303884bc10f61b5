"""Telling sequence numbers in columns 73-80 from the end of an eighth value."""

from __future__ import annotations

import re

from loesch81.deck.cards import Card
from loesch81.deck.layout import CARD_WIDTH, SEQUENCE_START, VALUE_WIDTH

_NUMBERED = re.compile(r"([^.]*?)([0-9]+) *")
# Such as "MIX 0010", "A0000010" and "00000010".
_UNLIKE_A_VALUE = re.compile(r" *[A-Za-z]{2}|[A-Za-z][ 0-9]{7}|00[0-9]{6}")
_LARGEST_STEP = 1000


class SequenceNumbers:
    """What is known so far of the way a deck is numbered."""

    def __init__(self) -> None:
        self._last: tuple[str, int] | None = None

    @property
    def in_use(self) -> bool:
        """Whether the deck has shown that it is numbered."""
        return self._last is not None

    def learn(self, card: Card) -> None:
        """Note the label of a card whose columns 73-80 cannot be data."""
        self._last = _prefix_and_number(card)

    def labels(self, card: Card, columns_read: int) -> bool:
        """Say whether columns 73-80 of a card are a label."""
        this, last = _prefix_and_number(card), self._last
        # It goes on from the last label, as MIX00030 does from MIX00020.
        if this and last and this[0] == last[0] and 0 <= this[1] - last[1] <= _LARGEST_STEP:
            self._last = this
            return True
        label = card.text[SEQUENCE_START:CARD_WIDTH]
        begun = card.text[CARD_WIDTH - VALUE_WIDTH : SEQUENCE_START].strip()
        if begun and columns_read != SEQUENCE_START and label[:1].isdigit():
            return False  # a value that fills the eighth field
        if _UNLIKE_A_VALUE.match(label):
            return True
        # Any other number is a label only in a numbered deck, and where no field is read.
        return bool(this and last and columns_read < CARD_WIDTH)


def _prefix_and_number(card: Card) -> tuple[str, int] | None:
    match = _NUMBERED.fullmatch(card.text[SEQUENCE_START:CARD_WIDTH])
    return (match[1].strip(), int(match[2])) if match else None
