"""Where the deck begins and ends among job control, comments and blank cards."""

from __future__ import annotations

import re

from loesch81.deck.advice.log import Log, Place, Trap
from loesch81.deck.cards import PUNCHED, Card, Hopper
from loesch81.kinds.contents import COUNT_CARD, NUMBER_ALONE, OPENING, SIZE_CARD
from loesch81.kinds.guesses import guessed_kind
from loesch81.kinds.kind import Kind
from loesch81.support.text import counted

# "* $$" is DOS POWER's, and "$JOB" WATFIV's. Brazil's code page shows Ç for their dollars.
_JOB_CONTROL = r"//|/\*|/&|\* (?:\$\$|ÇÇ)[ A-Z]|[$Ç](?:JOB|ENTRY|DATA|STOP)\b"
_END_MARK = r"~(?:eo[fir])?(?: {68}.*| *)$|\x1a"  # SIMH's, and Ctrl-Z

# DOS prints a card such as "* MOUNT FORMS" for the operator, and it may stand before // JOB.
_JOB = re.compile(rf"(?:\*.*\n){{0,99}}(?:{_JOB_CONTROL})")
_JOB_CARD_OR_END = re.compile(f"{_JOB_CONTROL}|{_END_MARK}")
_SIZE = re.compile(f"^{SIZE_CARD}", re.MULTILINE)


def _lines(pattern: str) -> re.Pattern[str]:
    """Compile on demand: most decks need none of these."""
    return re.compile(f"^(?:{pattern})", re.MULTILINE)


def is_job_control(line: str) -> bool:
    """Say whether a line is job control or an end-of-file mark."""
    return _JOB_CARD_OR_END.match(line) is not None


def opens_a_deck(text: str, card: Card) -> bool:
    """Say whether a card of a text is a count, with a title and a size after it."""
    return OPENING.match(text, card.offset) is not None


def looks_like_size_card(card: Card | None) -> bool:
    """Say whether a card has whole numbers where a card of type 3 has m and n."""
    return card is not None and _SIZE.match(card.text) is not None


class Frame:
    """Finds the first card of the deck, and knows the marks that end it."""

    def __init__(self, hopper: Hopper, log: Log) -> None:
        self._hopper, self._log = hopper, log
        self._in_job = False
        self._end = _JOB_CARD_OR_END

    def is_end(self, card: Card) -> bool:
        """Say whether a card is job control or an end-of-file mark."""
        return self._end.match(card.text) is not None

    def refuse_a_stray_end(self, end: Card | None) -> None:
        """Where the deck ends too early, raise InputError if it goes on after that end."""
        if end is None:
            return
        after = self._hopper.find(_lines(rf"(?!//\*|{re.escape(end.text)}$){PUNCHED}"))
        if after is None or self.is_end(after) or opens_a_deck(self._hopper.text, after):
            return
        if end.text.startswith("//*"):
            message = "a //* comment stands among the data cards, and ends them as any // card does"
            hint = "remove this card, or move it into the job control"
        else:
            message = f"a {end.text.split()[0]} card stands among the data cards, and ends them"
            hint = "remove this card"
        raise self._log.fatal(Place(end, 0, len(end.text.split()[0])), message, hint)

    def ends_here(self) -> bool:
        """Where a title is due, say whether the deck is over instead."""
        hopper = self._hopper
        if looks_like_size_card(hopper.peek(1)):
            return False  # a title, whatever it looks like
        card = hopper.find()
        return card is None or self.is_end(card)

    def open(self) -> Card:
        """Skip to the first count card that has a title and a size after it, and return it."""
        hopper, log = self._hopper, self._log
        first = hopper.find()
        if first is None or (re.match(_END_MARK, first.text) and not hopper.find(OPENING)):
            raise log.fatal(
                Place(Card(1, "", 0)),
                "there are no cards",
                "the input is empty; a deck begins with its number of problems in columns 1-2",
            )
        self._in_job = _JOB.match(hopper.text, first.offset) is not None
        if opens_a_deck(hopper.text, first):
            start = first
        elif self._in_job:
            start = self._open_job(first)
        else:
            start = self._open_plain(first)
        stray = hopper.peek()
        if stray and stray.number < start.number:
            cards = counted(start.number - stray.number, "card")
            log.passed_over(stray.number, start.number - 1, "before the deck")
            log.warn(Trap.BEFORE, Place(stray), f"skipped {cards} before the deck")
        hopper.go_past(start)
        return start

    def _open_plain(self, first: Card) -> Card:
        if NUMBER_ALONE.match(first.text):
            return first
        if opening := self._hopper.find(OPENING):
            return opening
        if kind := guessed_kind(self._hopper.text[first.offset :]):
            place = Place(first._replace(text="") if kind is Kind.BINARY else first)
            raise self._log.fatal(place, f"this is {kind.noun}, not a deck", kind.cure)
        return first

    def _open_job(self, first: Card) -> Card:
        """Pass over the job control and the source program."""
        hopper = self._hopper
        # A comment after the count or the title hides the opening. It is refused in its turn.
        with_comments = rf"{COUNT_CARD}\n(?://\*.*\n){{0,9}}.*\n(?://\*.*\n){{0,9}}{SIZE_CARD}"
        start = (
            hopper.find(OPENING) or hopper.find(_lines(with_comments)) or self._last_data_section()
        )
        if start is None:
            raise self._log.fatal(
                Place(first),
                "this job has no data cards",
                "they follow // EXEC in a DOS job, and //GO.SYSIN DD * in an OS job",
            )
        last = statement = first.offset
        for match in _lines(_JOB_CONTROL).finditer(hopper.text, first.offset, start.offset):
            if not hopper.text.startswith("// ", last := match.start()):  # that continues one
                statement = last
        control = hopper.card_at(last)
        if delimiter := re.search(r"[, ]DLM='?([^ ']{2})", hopper.text[statement : start.offset]):
            self._end = re.compile(f"{self._end.pattern}|{re.escape(delimiter[1])}")
        self._log.passed_over(1, control.number, "the job, up to its data")
        hopper.go_past(control)
        return start

    def _last_data_section(self) -> Card | None:
        """With no sound opening, guess where a faulty one is, so that the error points there."""
        text, found = self._hopper.text, None
        source_end, digit_first = _lines(r" {6,}END\b"), _lines(r" *[0-9]")
        # The bound saves memory: Python keeps a record of each turn of a repeated group.
        for section in _lines(rf"(?:(?!{self._end.pattern}).*+\n){{1,99999}}").finditer(text):
            punched = digit_first.search(text, *section.span())
            if punched and not source_end.search(text, *section.span()):
                found = punched.start()
        return None if found is None else self._hopper.card_at(found)

    def next_problem(self) -> bool:
        """After a fatal error, move to the title before the next size card, if there is one."""
        title = self._hopper.find(_lines(rf".*\n{SIZE_CARD}"))
        if title:
            if title.number > self._hopper.number:
                self._log.passed_over(self._hopper.number, title.number - 1, "after the error")
            self._hopper.go_to(title)
        return title is not None

    def _second_deck(self, following: Card, first: Card) -> Card | None:
        """Return where it begins: at its count card, or in a second job at the source before it."""
        hopper = self._hopper
        # Where cat joined two files, the first one's Ctrl-Z or the second's byte-order mark stays.
        for card in (following, first):
            if OPENING.match(hopper.text[card.offset :].lstrip("\x1a\ufeff")):
                return card
        opening, size_card = hopper.find(OPENING), hopper.find(_SIZE)
        return first if opening and size_card and opening.number < size_card.number else None

    def close(self, announced: int) -> None:
        """Warn of cards that the count left unread."""
        hopper, log = self._hopper, self._log
        following = hopper.find()
        if following is None:
            return
        log.passed_over(hopper.number, hopper.text.count("\n"), "after the deck")
        # The later steps of a job are not ours, unless they hold problems too.
        if self._in_job and self.is_end(following) and not hopper.find(_SIZE):
            return
        unread = _lines(f"(?!{self._end.pattern}){PUNCHED}")
        if first := hopper.find(unread):
            cards = counted(sum(1 for _ in unread.finditer(hopper.text, first.offset)), "card")
            if second := self._second_deck(following, first):
                message = f"a second deck begins here: {cards} not read"
                log.warn(Trap.SECOND_DECK, Place(second), message)
            else:
                problems = counted(announced, "problem")
                message = f"{cards} not read, after the {problems} announced"
                log.warn(Trap.AFTER, Place(first), message)
