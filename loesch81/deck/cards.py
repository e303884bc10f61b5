"""The cards that are still to be read."""

from __future__ import annotations

import re
from typing import NamedTuple

from loesch81.deck.layout import SEQUENCE_START

PUNCHED = rf"[^\S\n]{{0,{SEQUENCE_START - 1}}}+\S"  # a sequence number alone does not count
_NOT_BLANK = re.compile(f"^{PUNCHED}", re.MULTILINE)


class Card(NamedTuple):
    """One line or record of the input."""

    number: int  # the line or record of the file, from 1
    text: str  # not padded
    offset: int  # in the hopper's text

    @property
    def is_blank(self) -> bool:
        """Whether nothing is punched, but for a sequence number."""
        return not self.text[:SEQUENCE_START].strip()


class Hopper:
    """A position in the text of a deck. Cards are made one at a time, so junk costs no memory."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.offset = 0
        self.number = 1

    def take(self) -> Card | None:
        """Return the next card and move past it; or None at the end."""
        start = self.offset
        end = self.text.find("\n", start)
        if end < 0:
            return None
        self.offset = end + 1
        self.number += 1
        return Card(self.number - 1, self.text[start:end], start)

    def peek(self, ahead: int = 0) -> Card | None:
        """Return the next card, or one beyond it, and leave it in place."""
        position = self.offset, self.number
        cards = [self.take() for _ in range(ahead + 1)]
        self.offset, self.number = position
        return cards[-1]

    def find(self, pattern: re.Pattern[str] = _NOT_BLANK) -> Card | None:
        """Return the next card in which a match begins; by default, the next that is not blank."""
        match = pattern.search(self.text, self.offset)
        return self.card_at(match.start()) if match else None

    def card_at(self, offset: int) -> Card:
        """Return the card, not yet taken, that holds a character of the text."""
        start = self.text.rfind("\n", 0, offset) + 1
        number = self.number + self.text.count("\n", self.offset, start)
        return Card(number, self.text[start : self.text.index("\n", offset)], start)

    def go_to(self, card: Card) -> None:
        """Make a card the next to be taken."""
        self.offset, self.number = card.offset, card.number

    def go_past(self, card: Card) -> None:
        """Make the card after this one the next to be taken."""
        self.offset, self.number = card.offset + len(card.text) + 1, card.number + 1
