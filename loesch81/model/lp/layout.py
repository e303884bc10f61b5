"""The layout of a file: which section each line is in.

    Furniture           the title, which `opening` finds
    Max Z = 3x + 2y     the `objective`, until a heading or the first row
    Nebenbedingungen    the rows' heading: a known one, or any words, or none
    x + y <= 4          rows, and after Bounds the bounds, which go to `gathering`
    End

A word that is spelt as a heading may be a variable or a label; `headings` tells which.
"""

from __future__ import annotations

import re
from itertools import pairwise

from loesch81.model.lp.gathering import Gathering
from loesch81.model.lp.headings import SENSES, Context, Heading, heading_at, is_a_name
from loesch81.model.lp.objective import Objective
from loesch81.model.lp.opening import read_opening
from loesch81.model.lp.statement import Statement
from loesch81.model.lp.tokens import Kind, Line, Source, Token
from loesch81.model.lp.vocabulary import may_say_free

_IN_WORDS = re.compile(r"\s*+\(?[^\W\d][^<>=+:]*+:?\s*+")  # a letter first, and a colon only last


class Layout:
    """A file, cut into its parts. Nothing is worked out yet."""

    def __init__(self, source: Source) -> None:
        self._source, self._remarks = source, source.remarks
        self._gathering = Gathering(source)
        self._objective = Objective(source, self._gathering)
        self.statements, self.names = self._gathering.statements, self._gathering.names
        self.sense = self.sense_as_typed = self.heading = ""  # the last is that of the rows
        self._section = ""
        # After "st x <= 4" on one line, a later "st y <= 2" may repeat the heading.
        self._word_before_each_row = ""
        self._heading_in_words: Line | None = None  # if it is none that we know
        self.integers: Token | None = None  # their heading

        opening = read_opening(source, self._gathering.words)
        self.title = opening.title
        self._come_to(opening.line)
        self._enter(opening.heading, opening.line)
        self._objective.statement.label = opening.label
        self._read_section(opening.line, opening.heading.end)
        while not self.has_end and (line := next(opening.rest, None)):
            self._come_to(line)
            self._read(line)
        if self.has_end:
            self._report_what_follows_end(next(opening.rest, None))
        self._gathering.finish()
        self._objective.finish()
        self._refuse_a_bare_integer()
        self.objective, self.is_equated = self._objective.statement, self._objective.is_equated
        tokens = (token for part in [self.objective, *self.statements] for token in part.tokens)
        self.numbers = [token for token in tokens if token.kind == Kind.NUMBER]
        # CPLEX's layout: the sense stands alone on its line, and End closes the file. But that
        # format has no "x, y >= 0": whoever writes it is copying a textbook.
        stands_alone = opening.line.text.strip(": \t") == self.sense_as_typed
        has_a_list = any(x.is_a_list and not x.is_labelled for x in self.statements)
        self.is_cplex_s = stands_alone and self.has_end and not has_a_list

    @property
    def has_end(self) -> bool:
        """Whether End has come."""
        return self._section == "end"

    @property
    def _may_rows_begin(self) -> bool:
        return self._section in SENSES and self._objective.could_end

    def _come_to(self, line: Line) -> None:
        self._remarks.line, self.last = line.number, line.rest()  # the last line that was read

    def _read(self, line: Line) -> None:
        """Decide whether a line opens a section, and then read it."""
        is_in_a_term = self._may_rows_begin and self._objective.is_cut_in_a_term(line)
        if not is_in_a_term:
            if self._may_rows_begin and self._is_a_heading_in_words(line):
                self._enter_by_words(line)
                return
            if self._heading_in_words and _is_only_the_rows_heading(line):
                # The real heading has come, so the words above it were something else.
                self._report_the_words(self._heading_in_words)
                self.heading = line.text.strip()
                return
            if heading := self._known_heading(line):
                self._enter(heading, line)
                self._read_section(line, heading.end)
                return
        if self._may_rows_begin and self._begins_a_row(line):
            self._section = "rows"  # which have no heading
        self._read_section(line, 0)

    def _read_section(self, line: Line, start: int) -> None:
        """Give a line, from a place on, to the section that is open."""
        if self._section in SENSES and (heading := self._objective.read(line, start)):
            self._enter(heading, line)
            start = heading.end
        if self._section in ("rows", "bounds"):
            self._gathering.read(self._section, line, start)
        elif self._section in ("integers", "sos") and (rest := line.rest(start)).text:
            variable = f"an integer or semi-continuous variable, {rest.text.split()[0]!r}"
            feature = "a special ordered set (SOS)" if self._section == "sos" else variable
            raise self._source.not_linear(rest, feature)

    def _begins_a_row(self, line: Line) -> bool:
        """It does if it has a relation or a label, unless a heading stands before that."""
        heading = self._objective.heading_on(line, 0)  # as in "+ 2y subject to x <= 4"
        return re.search("[<>=:]", line.text[: heading.start] if heading else line.text) is not None

    # The headings that we know.

    def _known_heading(self, line: Line) -> Heading | None:
        """Return the heading that a line begins with, unless that word is a name here."""
        heading = heading_at(line.text)
        unfinished = self._objective.statement if self._section in SENSES else self._gathering.open
        if not heading or (unfinished and unfinished.ends_in(Kind.SIGN)):
            return None
        context = Context(
            self._section, self._may_rows_begin, self.names, self._word_before_each_row
        )
        return None if is_a_name(heading, context) else heading

    def _enter(self, heading: Heading, line: Line) -> None:
        self._gathering.finish()
        if heading.kind in SENSES:
            if self.sense:
                hint = (
                    "keep one; or put a \\ before a title or a caption that begins with Max or Min"
                )
                raise self._source.error(line.rest(), "this is a second objective", hint)
            self.sense, self.sense_as_typed = heading.kind, heading.word
            self._objective.statement = Statement(heading.kind, line.rest())
        elif heading.kind == "rows" and self._section != "rows":
            self.heading = heading.word
            self._word_before_each_row = heading.word if heading.rest else ""
        elif heading.kind == "integers":
            self.integers = line.rest()
        self._section = heading.kind

    # The rows' heading in any other words.

    def _is_a_heading_in_words(self, line: Line) -> bool:
        """Prose with no variable is a heading. Prose with one after its second word is refused."""
        words = self._prose(line)
        variable = next((x for x in words if self._gathering.words.is_a_variable(x.text)), None)
        if not variable:
            return bool(words)
        opens_with_other_words = all(x.kind == Kind.NAME and x != variable for x in words[:2])
        if opens_with_other_words and not heading_at(line.text):  # "tal que x es libre" is no sum
            message = "this line cannot be the heading, because it speaks of a variable"
            hint = "write 'subject to'; the variables' signs go last, as in x >= 0; y free"
            raise self._source.error(variable, message, hint)
        return False

    def _prose(self, line: Line) -> list[Token]:
        """Return the words of a line that has no algebra, less any "subject to" before them."""
        heading = heading_at(line.text)
        if heading and re.fullmatch(r"(\S+:)?", heading.rest):
            return []  # CPLEX's "End", or its "st c1:" with a label
        start = heading.end if heading and heading.kind == "rows" else 0
        if not _IN_WORDS.fullmatch(line.text, start):
            return []
        tokens = self._source.tokens(line, start, may_begin_a_row=False)
        has_a_term = any((a.kind, b.kind) == (Kind.NUMBER, Kind.NAME) for a, b in pairwise(tokens))
        return [] if has_a_term else tokens

    def _enter_by_words(self, line: Line) -> None:
        self._source.refuse_integers(line.rest())
        self._section, self.heading, self._heading_in_words = "rows", line.text.strip(), line
        if may_say_free(line.text):
            self._report_the_words(line)

    # What is not read.

    def _report_the_words(self, line: Line) -> None:
        self._heading_in_words = None
        message = f"these words are taken for a heading, and not read: {line.text.strip()[:60]!r}"
        self._remarks.warn(message, "if they say nothing more, put a \\ before them", line.number)

    def _report_what_follows_end(self, following: Line | None) -> None:
        has_more = len(self.last.text.split()) > 1
        if has_more or following:
            line = following.number if following and not has_more else self.last.line
            self._remarks.warn("this line and the rest come after End, and are not read", "", line)

    def _refuse_a_bare_integer(self) -> None:
        """Programs leave that section empty. But after x, y >= 0, "integer" speaks of that list."""
        has_a_list = any(
            statement.is_a_list for statement in self.statements if statement.section == "rows"
        )
        if self.integers and (has_a_list or not self.has_end):
            raise self._source.not_linear(self.integers, "integer variables")


def _is_only_the_rows_heading(line: Line) -> bool:
    heading = heading_at(line.text)
    return heading is not None and heading.kind == "rows" and not heading.rest
