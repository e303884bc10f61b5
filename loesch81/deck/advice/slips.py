"""Slips in typing a problem's rows. Each has many symptoms, and is told instead of them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby, pairwise, takewhile
from typing import NamedTuple

from loesch81.deck.advice.hints import has_words
from loesch81.deck.advice.log import Place, Slip, Trap
from loesch81.deck.cards import Card
from loesch81.deck.fields import read_real
from loesch81.deck.layout import (
    CARD_WIDTH,
    PAIR_WIDTH,
    SEQUENCE_START,
    VALUE_WIDTH,
    VALUES_PER_CARD,
)
from loesch81.support.text import chunks

_NUMBER = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)"
_POINTED = r" *[-+]?(?:[0-9]+\.[0-9]*|\.[0-9]+)"


class ProblemCards(NamedTuple):
    """The cards that follow a size card, whatever was made of them."""

    name: str
    size_card: Card
    m: int
    n: int
    compact: bool
    cards: Sequence[Card]  # more than the rows can take, if the deck has them

    @property
    def cards_a_row(self) -> int:
        """How many cards a dense row takes."""
        return self.n // VALUES_PER_CARD + 1

    @property
    def dense(self) -> Sequence[Card]:
        """The cards that the rows take, if they are dense."""
        return self.cards[: (self.m + 1) * self.cards_a_row]

    def values_on(self, index: int) -> int:
        """Return how many values a dense card is read for."""
        return min(VALUES_PER_CARD, self.n + 1 - index % self.cards_a_row * VALUES_PER_CARD)

    def rows(self) -> list[list[Place]]:
        """Return the n + 1 fields of each dense row."""
        places = [
            Place(card, field * VALUE_WIDTH, VALUE_WIDTH)
            for index, card in enumerate(self.dense)
            for field in range(self.values_on(index))
        ]
        return chunks(places, self.n + 1)


def likely_slip(typed: ProblemCards, has_symptoms: bool) -> Slip | None:
    """Return the first slip that fits. Rows that read well are suspect only for their blanks."""
    if slip := _other_form(typed) if has_symptoms else None:
        return slip
    if typed.compact:
        return _blank_after_each_compact_row(typed) or _shifted_pairs(typed)
    checks = [_double_spaced, _blank_after_each_full_card, _free_format]
    checks += [_overrun] if has_symptoms else []
    return next(filter(None, (check(typed) for check in [*checks, _blank_b])), None)


def _other_form(typed: ProblemCards) -> Slip | None:
    """The first two cards are enough: the two forms put their points in different columns."""
    if typed.compact:
        width, field, form = VALUE_WIDTH, _POINTED, "dense"
    else:
        width, field, form = PAIR_WIDTH, f"[ 1-9][0-9]{_POINTED}", "compact"
    texts = [
        card.text[: SEQUENCE_START if form == "compact" else CARD_WIDTH].rstrip()
        for card in typed.cards[:2]
        if not card.is_blank
    ]
    fits = [
        len(text) % width == 0 and all(re.fullmatch(field, part) for part in chunks(text, width))
        for text in texts
    ]
    if not (fits and all(fits)):
        return None
    said = "compact" if typed.compact else "dense"
    message = f"the rows of {typed.name} look {form}, but columns 7-9 say that they are {said}"
    return Slip(Trap.FORM, Place(typed.size_card, 6, 3), message, typed.cards)


def _double_spaced(typed: ProblemCards) -> Slip | None:
    blanks = [card.is_blank for card in typed.cards[: 2 * (typed.m + 1) * typed.cards_a_row]]
    if len(blanks) < 2 * len(typed.dense) - 1 or len(blanks) < 3:
        return None
    if any(a == b for a, b in pairwise(blanks)):
        return None
    message = f"{typed.name} is double-spaced: every other card is blank, and is read as zeros"
    return Slip(Trap.SPACING, Place(typed.cards[blanks.index(True)]), message, typed.cards)


def _blank_after_each_full_card(typed: ProblemCards) -> Slip | None:
    """A card punched to column 80 and then a line end: some editors make two lines of that."""
    full_cards, rest = divmod(typed.n + 1, VALUES_PER_CARD)
    in_a_row = [False, True] * full_cards + [False] * bool(rest)  # which cards are blank
    due = in_a_row * typed.m + [False]  # the objective may end early, for want of b
    if not full_cards or [card.is_blank for card in typed.cards[: len(due)]] != due:
        return None
    message = f"a blank card follows each full card of {typed.name}, and is read as zeros"
    return Slip(Trap.SPACING, Place(typed.cards[1]), message, typed.cards)


def _blank_after_each_compact_row(typed: ProblemCards) -> Slip | None:
    """Only a row that fills its last card needs a blank one. Any other blank is a row of zeros."""
    runs = [list(run) for _, run in groupby(typed.cards, lambda card: card.is_blank)]
    runs = runs[: 2 * typed.m + 1]
    rows, gaps = runs[::2], runs[1::2]
    if len(rows) <= typed.m:
        return None
    if not all(re.match(f"[ 0-9][0-9]{_POINTED}", row[0].text) for row in rows):
        return None
    needless = [gap[0] for row, gap in zip(rows, gaps, strict=False) if not _is_full(row[-1])]
    if not needless or not all(_is_full(card) for row in rows[:-1] for card in row[:-1]):
        return None
    message = (
        f"a blank card follows every row of {typed.name}, and is read as a row of zeros "
        "unless the card before it is full"
    )
    return Slip(Trap.COMPACT_SPACING, Place(needless[0]), message, typed.cards)


def _shifted_pairs(typed: ProblemCards) -> Slip | None:
    """One column to the right, a card's first column number reads as 0, which ends its row."""
    own = takewhile(lambda card: not has_words(card.text), typed.cards)  # up to the next title
    cards = [
        card for card in own if re.fullmatch(f"  [1-9]{_POINTED}", card.text[: PAIR_WIDTH + 1])
    ]
    if not cards:
        return None
    message = f"the pairs of {typed.name} are one column too far right, so the row reads as zeros"
    return Slip(Trap.SHIFTED_PAIRS, Place(cards[0]), message, cards)


def _is_full(card: Card) -> bool:
    return bool(card.text[SEQUENCE_START - PAIR_WIDTH : SEQUENCE_START].strip())


def _free_format(typed: ProblemCards) -> Slip | None:
    """A card with the right number of values, but several of them in one field."""
    cards = [
        card
        for index, card in enumerate(typed.dense)
        if re.fullmatch(rf"(?: *{_NUMBER}(?!\S))+ *", card.text)
        and (len(card.text.split()) == typed.values_on(index) or _is_objective(typed, index, card))
        and any(len(field.split()) > 1 for field in chunks(card.text, VALUE_WIDTH))
        and not _is_shifted(card)
    ]
    if not cards:
        return None
    reading = read_real(Place(cards[0], 0, VALUE_WIDTH).text)
    message = f"the rows of {typed.name} look free-format, separated by blanks"
    message += "" if reading is None else f": columns 1-10 are one value, {reading:.10g}"
    return Slip(Trap.FREE_FORMAT, Place(cards[0]), message, cards)


def _is_objective(typed: ProblemCards, index: int, card: Card) -> bool:
    return index == len(typed.dense) - 1 and len(card.text.split()) == typed.values_on(index) - 1


def _is_shifted(card: Card) -> bool:
    """Say whether each value ends in a field of its own, or at most three columns after it."""
    ends = [(word.end() - 4) // VALUE_WIDTH for word in re.finditer(r"\S+", card.text)]
    return ends == list(range(len(ends)))


def _overrun(typed: ProblemCards) -> Slip | None:
    """Where some values lack a point, one across a field's end may be two that touch."""
    words = [
        Place(card, word.start(), len(word[0]))
        for card in typed.dense
        for word in re.finditer("[^ ]+", card.text[:CARD_WIDTH])
    ]
    found = [
        word
        for word in words
        if word.text.count(".") == 1
        and VALUE_WIDTH - word.start % VALUE_WIDTH < word.width <= VALUE_WIDTH
    ]
    if not found or not all(re.fullmatch(r"[-+0-9]*\.[-+.0-9]*", word.text) for word in words):
        return None
    changed = (word for word in words if word.text.count(".") == 1 and _is_misread(word))
    cards = [word.card for word in found]
    place = next((word for word in changed if word.card in cards), found[0])
    field = _field_of(place)
    if place in found:
        message = (
            f"{place.text!r} runs past its field, which ends at column {field.start + field.width}"
        )
    else:
        message = (
            f"{place.text!r} shares its field with a value that runs past column {field.start}"
        )
    if (reading := read_real(field.text)) is not None:
        message += f" and reads as {reading:.10g}"
    return Slip(Trap.OVERRUN, place, message, cards, is_harmless=not _is_misread(place))


def _field_of(word: Place) -> Place:
    """Return the field that a word begins in."""
    return Place(word.card, word.start - word.start % VALUE_WIDTH, VALUE_WIDTH)


def _is_misread(word: Place) -> bool:
    return read_real(_field_of(word).text) != read_real(word.text)


def _blank_b(typed: ProblemCards) -> Slip | None:
    """A blank is a zero. It is a slip where zeros are not left blank, or a zero makes no sense."""
    rows, name, n = typed.rows(), typed.name, typed.n
    if len(rows) <= typed.m:
        return None
    *constraints, objective = [[place.text.strip() for place in row] for row in rows[: typed.m + 1]]
    short = [i for i, row in enumerate(constraints) if any(row) and not row[-1]]
    if not short:
        return None
    place = rows[short[0]][-1]
    texts = [*constraints, objective]
    # A deck that punches 0.0, or has no blank between two values, does not write zeros as blanks.
    punches_zeros = any(text and read_real(text) == 0 for row in texts for text in row)
    has_gaps = any("" in _up_to_the_last(row) for row in texts)
    if short == [0] and objective[n:] and read_real(objective[n]):
        message = f"the objective of {name} seems to come first: only row 1 has no b"
        return Slip(Trap.ORDER, place, message, typed.dense)
    if not any(row[-1] for row in constraints):
        is_cut = place.start + place.width > SEQUENCE_START
        trap = Trap.CUT if is_cut else Trap.NO_B
        if not objective[n - 1]:  # the objective is one value short too
            trap = Trap.N_COUNTS_B
        if trap is not Trap.NO_B or not has_gaps:
            return Slip(trap, place, f"every b of {name} is blank, and is read as 0", [])
    if punches_zeros and not has_gaps:
        message = f"row {short[0] + 1} of {name} stops short of its b: b{short[0] + 1} is read as 0"
        return Slip(Trap.NO_B, place, message, [])
    for i in short:
        values = [read_real(text) or 0 for text in constraints[i]]
        if min(values) == 0 < max(values):
            message = f"b{i + 1} of {name} is blank, and 0 would force the row's variables to be 0"
            return Slip(Trap.NO_B, rows[i][-1], message, [])
    return None


def _up_to_the_last(row: list[str]) -> list[str]:
    return row[: max((j for j, text in enumerate(row) if text), default=0)]
