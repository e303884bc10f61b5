"""A log that shows every card and reads on past errors, for `loesch81 cards`."""

from __future__ import annotations

from collections.abc import Callable

from loesch81.deck.advice.log import Log, Place, Slip, Trap
from loesch81.deck.cards import Card
from loesch81.deck.layout import CARD_WIDTH
from loesch81.deck.reader import ReadOptions, problems
from loesch81.support.diagnostics import Diagnostic, InputError
from loesch81.support.text import printable


def survey(
    data: bytes,
    name: str,
    options: ReadOptions,
    show: Callable[[str], object],
    report: Callable[[Diagnostic], object],
) -> None:
    """Pass a description of each card to ``show``, and every diagnostic to ``report``."""
    log = _Survey(name, show, report)
    try:
        for _ in problems(data, log, options):
            pass
    except InputError as error:
        log.recover(error)
    log.flush()


class _Survey(Log):
    wants_fields = True

    def __init__(
        self, file: str, show: Callable[[str], object], report: Callable[[Diagnostic], object]
    ) -> None:
        super().__init__(file)
        self._show, self._report = show, report
        self._fields: list[str] = []
        self._pending: list[Diagnostic] = []  # until their card has been shown

    def error(self, place: Place, message: str, hint: str) -> None:
        self._pending.append(self.diagnostic("error", place, message, hint))

    def recover(self, error: InputError) -> None:
        self._pending.append(error.diagnostic)
        self.flush()

    def warn(self, trap: Trap, place: Place, message: str, is_harmless: bool = False) -> None:
        self._pending.append(self.diagnostic("warning", place, message, trap.cure))
        if self.symptoms is not None:
            self.symptoms.append((trap, place, message, is_harmless))

    def explain(self, slip: Slip | None, tell: bool) -> None:
        """The symptoms have been shown beside their cards, so the cause comes after them."""
        self.symptoms = None
        if slip and tell:
            self.warn(slip.trap, slip.place, slip.message)
            self.flush()

    def field(self, place: Place, name: str, value: float | None) -> None:
        columns = f"{place.start + 1}-{place.start + place.width}"
        reading = "cannot be read" if value is None else f"= {value:.10g}"
        self._fields.append(f"{columns:>12} {f'|{printable(place.text)}|':12}  {name} {reading}")

    def card(self, card: Card, role: str) -> None:
        text = printable(card.text[:CARD_WIDTH]).rstrip(" ")
        lines = [f"card {card.number}: {role}", f"{'':6} |{text}", *self._fields]
        self._show("".join(f"{line}\n" for line in lines))
        self._fields.clear()
        self.flush()

    def passed_over(self, first: int, last: int, role: str) -> None:
        self.flush()
        cards = f"card {first}" if first == last else f"cards {first}-{last}"
        self._show(f"{cards}: not read: {role}\n")

    def flush(self) -> None:
        for diagnostic in self._pending:
            self._report(diagnostic)
        self._pending.clear()
