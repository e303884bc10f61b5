"""Reading a deck: card types 1 to 3 here, the rows in `rows`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from loesch81.deck.advice.hints import A_COMMENT, FREE_FORMAT, LEFT_JUSTIFIED, is_comment
from loesch81.deck.advice.log import Log, Place, Trap
from loesch81.deck.cards import Card, Hopper
from loesch81.deck.layout import COUNT_WIDTH, SEQUENCE_START, SIZE_WIDTH
from loesch81.deck.media.images import card_text
from loesch81.deck.media.job_control import Frame, looks_like_size_card, opens_a_deck
from loesch81.deck.rows import RowReader
from loesch81.deck.scanner import Scanner
from loesch81.limits import MAX_PROBLEMS, MAX_SIZE, TITLE_WIDTH
from loesch81.problem import Problem, problem_from_table
from loesch81.support.diagnostics import Diagnostic, InputError, as_error
from loesch81.support.text import counted

BLANKS = ("zero", "ignore")
# After the count: a blank card, the title, a blank card, the size, a blank card.
_DOUBLE_SPACED = re.compile(r"[^\S\n]*\n.*\n[^\S\n]*\n *[0-9][ 0-9]{4}.*\n[^\S\n]*\n")
# A count, a title, and m and n, each in its columns but for a margin that all three have.
_SHIFTED = re.compile(
    r"(?P<margin> {1,20}?)[ 0-9][0-9] *\n(?:(?P=margin).*| *)\n(?P=margin)(?: [ 0-9][0-9]){2}"
)


class ReadOptions(NamedTuple):
    """The options --encoding, --blanks and --strict."""

    encoding: str | None = None
    blanks: str = "zero"
    strict: bool = False  # warnings are errors


@dataclass
class Reading:
    """A deck, as far as it could be read."""

    problems: list[Problem] = field(default_factory=list)
    title_cards: list[int] = field(default_factory=list)
    warnings: list[Diagnostic] = field(default_factory=list)
    errors: list[Diagnostic] = field(default_factory=list)


def read(data: bytes, name: str, options: ReadOptions) -> Reading:
    """Read up to the first error."""
    log, reading = Log(name), Reading()
    try:
        for problem, title_card in problems(data, log, options):
            reading.problems.append(problem)
            reading.title_cards.append(title_card)
    except InputError as error:
        reading.errors.append(error.diagnostic)
    warnings = log.warnings(reading.errors[0] if reading.errors else None)
    if options.strict and warnings:
        reading.errors[:0] = [as_error(warning) for warning, _ in warnings]
        del reading.problems[min(before for _, before in warnings) :]
    else:
        reading.warnings = [warning for warning, _ in warnings]
    return reading


def no_such_problem(name: str, number: int, count: int) -> Diagnostic:
    """Return the error for a --problem beyond the deck's count."""
    message = f"there is no problem {number}: the file holds {counted(count, 'problem')}"
    return Diagnostic("error", name, message)


def problems(data: bytes, log: Log, options: ReadOptions) -> Iterator[tuple[Problem, int]]:
    """Yield each problem and the number of its title card, telling the log the rest."""
    if options.blanks not in BLANKS:
        raise ValueError(f"blanks must be 'zero' or 'ignore', not {options.blanks!r}")
    hopper = Hopper(card_text(data, log.file, options.encoding))
    return _Reader(hopper, log, options.blanks == "zero").problems()


class _Reader:
    def __init__(self, hopper: Hopper, log: Log, blanks_are_zeros: bool) -> None:
        self._hopper, self._log = hopper, log
        self._frame = Frame(hopper, log)
        self._scanner = Scanner(log, blanks_are_zeros)

    def problems(self) -> Iterator[tuple[Problem, int]]:
        frame, log = self._frame, self._log
        count_card = frame.open()
        self._refuse_a_slip_on_every_card(count_card)
        count = self._count(count_card)
        for number in range(1, (count or MAX_PROBLEMS) + 1):
            if frame.ends_here():
                if count:
                    frame.refuse_a_stray_end(self._hopper.find())
                    raise self._too_few(count_card, count, number - 1)
                return
            title_card = self._hopper.number
            try:
                problem = self._problem(f"problem {number}")
            except InputError as error:
                log.recover(error)
                if not frame.next_problem():
                    return
            else:
                log.problems_read += 1
                yield problem, title_card
        frame.close(count or MAX_PROBLEMS)

    def _refuse_a_slip_on_every_card(self, count_card: Card) -> None:
        hopper, log = self._hopper, self._log
        has_title = looks_like_size_card(hopper.peek(1))  # even if it is a blank one
        if not has_title and _DOUBLE_SPACED.match(hopper.text, hopper.offset):
            message = "the deck is double-spaced: every other card is blank"
            raise log.fatal(Place(hopper.peek() or count_card), message, Trap.SPACING.cure)
        if shifted := _SHIFTED.match(hopper.text, count_card.offset):
            columns = len(shifted["margin"])
            shift = "one column" if columns == 1 else f"{columns} columns"
            message = f"the cards are shifted {shift} to the right"
            hint = f"remove {counted(columns, 'blank')} from the beginning of every card"
            raise log.fatal(Place(count_card, 0, columns), message, hint)

    def _count(self, card: Card) -> int | None:
        """Read card type 1."""
        place = Place(card, 0, COUNT_WIDTH)
        missing = "a deck begins with a card that gives its number of problems in columns 1-2"
        titled = looks_like_size_card(self._hopper.peek())
        self._scanner.if_words = missing
        count = self._scanner.integer(place, "the number of problems")
        if count is not None and count < 1:
            hint = missing if titled else f"right-justify 1 to {MAX_PROBLEMS} in columns 1-2"
            self._log.error(place, f"the number of problems reads as {count}", hint)
            count = None
        self._finish(card, COUNT_WIDTH, "type 1, the number of problems")
        if count is None and titled:
            self._hopper.go_to(card)
        return count

    def _too_few(self, card: Card, count: int, found: int) -> InputError:
        place = Place(card, 0, COUNT_WIDTH)
        left_justified = place.text.endswith(" ") and count >= 10
        return self._log.fatal(
            place,
            f"this card announces {counted(count, 'problem')}, but the deck ends after {found}",
            LEFT_JUSTIFIED if left_justified else "correct the count, or add the missing cards",
        )

    def _problem(self, name: str) -> Problem:
        hopper, log = self._hopper, self._log
        title_card, size_card = hopper.take(), hopper.take()
        assert title_card is not None  # or the deck would have ended
        title = self._title(title_card, name)
        if size_card is None or self._frame.is_end(size_card):
            self._frame.refuse_a_stray_end(size_card)
            message = f"the deck ends early, before the size card of {name}"
            hint = "cards are missing, or the count on the first card is too high"
            raise log.fatal(Place(size_card or title_card), message, hint)
        m, n, form, printed = self._size(size_card, title_card, name)
        rows = RowReader(hopper, self._frame, self._scanner, log, size_card, name)
        return problem_from_table(rows.read(m, n, compact=form >= 1), title, printed > 0)

    def _title(self, card: Card, name: str) -> str:
        """Read card type 2."""
        if lost := card.text[TITLE_WIDTH:SEQUENCE_START].strip():
            message = f"the title of {name} is cut at column {TITLE_WIDTH}; not read: {lost!r}"
            self._log.warn(Trap.LONG_TITLE, Place(card, TITLE_WIDTH), message)
        self._log.card(card, f"type 2, the title of {name}")
        return card.text[:TITLE_WIDTH].rstrip(" ")

    def _size(self, card: Card, title_card: Card, name: str) -> tuple[int, int, int, int]:
        """Read card type 3."""
        misplaced = self._misplaced(title_card)
        if misplaced and not looks_like_size_card(card):
            self._log.card(card, f"type 3, the size of {name}")
            raise self._log.fatal(Place(card), f"this is not the size card of {name}", misplaced)
        self._scanner.if_words = "the title takes one card, and the size card is next"
        places = [Place(card, field * SIZE_WIDTH, SIZE_WIDTH) for field in range(4)]
        names = ["m", "n", "the form", "the print switch"]
        m, n, form, printed = map(self._scanner.integer, places, names)
        self._finish(card, 4 * SIZE_WIDTH, f"type 3, the size of {name}")
        for size, place, what in [
            (m, places[0], "m, the rows"),
            (n, places[1], "n, the variables"),
        ]:
            if size is not None and not 1 <= size <= MAX_SIZE:
                message = f"{what} of {name}, reads as {size}: outside 1..{MAX_SIZE}"
                raise self._log.fatal(place, message, _size_cause(place))
        if m is None or n is None or form is None:
            message = f"the rows of {name} cannot be read without its size"
            raise self._log.fatal(Place(card), message, "correct this card")
        return m, n, form, printed or 0

    def _misplaced(self, title_card: Card) -> str:
        """Say what went wrong if the card taken as a title seems to be none."""
        if looks_like_size_card(title_card):
            return "the title card is missing; a blank card will do"
        if opens_a_deck(self._hopper.text, title_card):
            cure = f"remove its count card, or {Trap.SECOND_DECK.cure}"
            return f"a second deck begins at card {title_card.number}; {cure}"
        if re.fullmatch(r"[-+.0-9 ]*\.[0-9 ]*", title_card.text[:SEQUENCE_START]):
            return (
                f"card {title_card.number} was taken as the title but looks like data: "
                "the problem before has more cards than its size card says"
            )
        if is_comment(title_card) and looks_like_size_card(self._hopper.peek()):
            return A_COMMENT.format(title_card.number)
        if title_card.is_blank and looks_like_size_card(self._hopper.peek()):
            return f"blank card {title_card.number} was taken as the title; remove it"
        return ""

    def _finish(self, card: Card, columns_read: int, role: str) -> None:
        """A remark after the fields is harmless, but a number there was meant to be read."""
        self._scanner.sequence.learn(card)
        unread = self._scanner.unread(card, columns_read)
        if unread and re.fullmatch(r"[-+.0-9 ]+", unread.text) and unread.start < SEQUENCE_START:
            message = f"the fields end at column {columns_read}; not read: {unread.text!r}"
            self._log.warn(Trap.SURPLUS, unread, message)
        self._log.card(card, role)


def _size_cause(place: Place) -> str:
    if len(place.text.split()) > 1:
        return FREE_FORMAT.format(SIZE_WIDTH)
    if place.text.strip() and place.text.endswith(" "):
        return LEFT_JUSTIFIED
    if place.card.is_blank:
        return "a blank card stands where the size card is due"
    return f"the program has room for 1 to {MAX_SIZE} rows and variables; m and n take columns 1-6"
