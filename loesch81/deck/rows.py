"""Card types 4 and 5: the rows of one problem."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import islice, takewhile

from loesch81.deck.advice.hints import LEFT_JUSTIFIED, has_words, is_comment
from loesch81.deck.advice.log import Log, Place, Trap
from loesch81.deck.advice.slips import ProblemCards, likely_slip
from loesch81.deck.cards import Card, Hopper
from loesch81.deck.fields import read_real
from loesch81.deck.layout import (
    COLUMN_WIDTH,
    PAIR_WIDTH,
    PAIRS_PER_CARD,
    VALUE_WIDTH,
    VALUES_PER_CARD,
)
from loesch81.deck.media.job_control import Frame, looks_like_size_card
from loesch81.deck.scanner import Scanner
from loesch81.deck.shortcut import plain_row
from loesch81.problem import cell_name
from loesch81.support.diagnostics import InputError
from loesch81.support.text import counted


class RowReader:
    """Reads m constraints and then the objective, each as n + 1 values."""

    def __init__(
        self, hopper: Hopper, frame: Frame, scanner: Scanner, log: Log, size_card: Card, name: str
    ) -> None:
        self._hopper, self._frame, self._scanner, self._log = hopper, frame, scanner, log
        self._name = name
        self._last = self._size_card = size_card
        self._m = self._n = self._row = 0
        self._full_card: Card | None = None  # the last card, if it left a compact row open
        self._run_on: Card | None = None  # a full card that the next row seemed to follow

    def read(self, m: int, n: int, compact: bool) -> list[list[float]]:
        """Return the m + 1 rows. Where one slip explains several warnings, tell only the slip."""
        self._m, self._n = m, n
        table, log = [], self._log
        log.symptoms, fault, has_blanks = [], None, False
        try:
            for self._row in range(m + 1):
                row = self._compact_row() if compact else self._plain_row()
                if not row:
                    row = self._dense_row()
                    has_blanks |= self._row < m and not row[-1]  # perhaps for want of b
                has_blanks |= compact and not any(row)
                table.append(row)
        except InputError as error:
            fault = error.diagnostic
        has_symptoms = bool(fault or log.symptoms)
        is_suspect = has_symptoms or has_blanks
        slip = likely_slip(self._typed(compact), has_symptoms) if is_suspect else None
        causes_fault = slip and fault and fault.card in {card.number for card in slip.explains}
        log.explain(slip, tell=not causes_fault)
        if slip and fault and causes_fault:
            fault = replace(fault, hint=f"{slip.message}; {slip.trap.cure}")
        if fault:
            raise InputError(fault)
        return table

    def _typed(self, compact: bool) -> ProblemCards:
        again = Hopper(self._hopper.text)
        again.go_past(self._size_card)
        count = 2 * (self._m + 1) * (self._n // PAIRS_PER_CARD + 1)

        def may_be_data(card: Card) -> bool:
            return not (self._frame.is_end(card) or is_comment(card))

        cards = takewhile(may_be_data, iter(again.take, None))
        return ProblemCards(
            self._name, self._size_card, self._m, self._n, compact, [*islice(cards, count)]
        )

    def _plain_row(self) -> list[float] | None:
        if self._log.wants_fields or self._scanner.sequence.in_use:
            return None
        row, last = plain_row(self._hopper, self._n + 1) or ([], self._last)
        # An objective may need a warning: of a value under b, or of a missing card for that value.
        if not row or (self._row == self._m and (row[-1] or self._n % VALUES_PER_CARD == 0)):
            return None
        self._hopper.go_past(last)
        self._last = last
        return row

    def _dense_row(self) -> list[float]:
        row: list[float] = []
        n, log, blank = self._n, self._log, True
        for first in range(0, n + 1, VALUES_PER_CARD):
            if (self._row, first) == (self._m, n) and self._lacks_last_card():
                message = f"n is {n}, so the objective of {self._name} needs one more card"
                log.warn(Trap.SHORT_OBJECTIVE, Place(self._last), f"{message}; taken as blank")
                return [*row, 0.0]
            card, count = self._take(), min(VALUES_PER_CARD, n + 1 - first)
            for field in range(count):
                row.append(self._value(Place(card, field * VALUE_WIDTH, VALUE_WIDTH), len(row)))
            self._finish(card, 4, count * VALUE_WIDTH)
            blank = blank and not card.text[: count * VALUE_WIDTH].strip()
        if blank:
            log.warn(Trap.BLANK_ROW, Place(self._last), f"{self._where()} is blank: read as zeros")
        return row

    def _lacks_last_card(self) -> bool:
        """Anexo 1 gives the objective n values; say whether a deck believed it."""
        card, second, third = (self._hopper.peek(ahead) for ahead in range(3))
        if card is None or self._frame.is_end(card):
            return True
        field = Place(card, 0, VALUE_WIDTH).text
        if looks_like_size_card(second):  # unless that is itself a title, made of digits
            return read_real(field) is None or not looks_like_size_card(third)
        return has_words(field)

    def _compact_row(self) -> list[float]:
        row: dict[int, float] = {}
        while True:
            card = self._take()
            ended = self._compact_card(card, row)
            self._full_card = None if ended else card
            if ended:
                return [row.get(column, 0.0) for column in range(1, self._n + 2)]

    def _compact_card(self, card: Card, row: dict[int, float]) -> bool:
        """Put the pairs of a card in the row, and say whether one of them ended it."""
        scanner, log = self._scanner, self._log
        ended = lost = False
        for start in range(0, PAIRS_PER_CARD * PAIR_WIDTH, PAIR_WIDTH):
            pair = Place(card, start, PAIR_WIDTH)
            if ended and not pair.text.strip(" "):
                continue
            column_place = Place(card, start, COLUMN_WIDTH)
            value_place = Place(card, start + COLUMN_WIDTH, VALUE_WIDTH)
            column = scanner.integer(column_place, "the column")
            if column is None:
                continue
            if ended or column <= 0:
                ended = True
                if (scanner.real(value_place, "an unused value") or column) and not lost:
                    lost = True
                    message = f"a column of 0 or less has ended {self._where()}; not used"
                    log.warn(Trap.AFTER_ROW_END, pair, f"{message}: {pair.text!r}")
                continue
            if column > self._n + 1:
                self._refuse_column(column_place, column)
                continue
            # The columns begin again, as in a new row.
            if start == 0 and row and column <= max(row):
                self._run_on = self._run_on or self._full_card
            value = self._value(value_place, column - 1)
            if column in row:
                message = f"column {column} is given twice in {self._where()}"
                outcome = f"{value:.10g} replaces {row[column]:.10g}"
                log.warn(Trap.REPEATED_COLUMN, pair, f"{message}: {outcome}", value == row[column])
            row[column] = value
        self._finish(card, 5, PAIRS_PER_CARD * PAIR_WIDTH)
        return ended or not row

    def _refuse_column(self, place: Place, column: int) -> None:
        hint = f"columns 1 to {self._n} are the variables and {self._n + 1} is b; check n"
        if place.text.endswith(" ") and column % 10 == 0:
            hint = LEFT_JUSTIFIED
        elif self._full_card and looks_like_size_card(self._hopper.peek()):
            hint = self._why_short()
        message = f"column {column} is beyond n + 1 = {self._n + 1} in {self._where()}"
        self._log.error(place, message, hint)

    def _value(self, place: Place, column: int) -> float:
        m, n = self._m, self._n
        value = self._scanner.real(place, cell_name(self._row, column, m, n)) or 0.0
        if value and (self._row, column) == (m, n) and not self._scanner.is_label(place):
            message = f"the objective of {self._name} has a value in the column of b"
            self._log.warn(Trap.CONSTANT, place, f"{message}: {value:.10g} is read but not used")
        return value

    def _finish(self, card: Card, card_type: int, columns_read: int) -> None:
        self._scanner.check_width(card)
        unread = self._scanner.unread(card, columns_read)
        if unread and not re.fullmatch(r"[-+0. ]*", unread.text):
            needs = f"{self._where()} needs {counted(self._n + 1, 'value')}"
            why = needs if card_type == 4 else "a compact card holds six pairs"
            self._log.warn(Trap.SURPLUS, unread, f"{why}; not read: {unread.text!r}")
        self._log.card(card, f"type {card_type}, {self._where()}")

    def _take(self) -> Card:
        card = self._hopper.take()
        if card is None or self._frame.is_end(card):
            self._frame.refuse_a_stray_end(card)
            message = f"the deck ends early, in {self._where()}"
            raise self._log.fatal(Place(card or self._last), message, self._why_short())
        self._last = card
        self._scanner.if_words = f"this looks like a title; {self._why_short()}"
        return card

    def _where(self) -> str:
        row = f"row {self._row + 1}" if self._row < self._m else "the objective row"
        return f"{row} of {self._name}"

    def _why_short(self) -> str:
        """Explain how the rows came to need more cards than there are."""
        if full := self._run_on or self._full_card:
            return (
                f"card {full.number} is a full compact card, so its row goes on to the next "
                "card; end the row with a blank card"
            )
        rows = counted(self._m, "row")
        return f"cards are missing, or the size card is wrong: it asks for {rows} and an objective"
