"""The layout of a file: its title, its sections and its objective."""

from __future__ import annotations

import re
from itertools import pairwise

from loesch81.model.lp.gathering import Gathering
from loesch81.model.lp.headings import SENSES, Context, Heading, heading_at, is_a_name
from loesch81.model.lp.names import may_say_free
from loesch81.model.lp.opening import title_and_rest
from loesch81.model.lp.statement import Statement
from loesch81.model.lp.tokens import OPERANDS, Line, Source, Token
from loesch81.model.sheets.labels import without_of

_IN_WORDS = re.compile(r"\s*+\(?[^\W\d][^<>=+:]*+:?\s*+")  # a letter first, and a colon only last
# After Max: "Z =", "total profit:", "(z) =" or "f(x, y) =", but nothing that may be a sum.
_NAME_OF_OBJECTIVE = re.compile(
    r"\s*+(?:(?P<label>[^:<>=+]++):)?"
    r"(?:\s*+(?![0-9]|[^:<>=+]*? -)(?P<equated>[^:<>=+]*+)=(?![<>=]))?"
)


class Layout:
    """A file, cut into its parts. Nothing is worked out yet."""

    def __init__(self, source: Source) -> None:
        self._source, self._remarks = source, source.remarks
        self.sense = self.sense_as_typed = self.heading = ""
        self.objective = Statement("min", Token("other", "", 1, 0))
        self.is_equated = False  # the objective's name is followed by =
        self._gathering = gathering = Gathering(source)
        self.statements, self.names, self._words = (
            gathering.statements,
            gathering.names,
            gathering.words,
        )
        self.has_end = False
        self.last = self.objective.first  # the last line that was read
        self._section = self._opens_each_row = ""
        self._in_any_words: Line | None = None  # the heading, if it is none that we know
        self._integers: Token | None = None  # their heading

        self.title, lines = title_and_rest(source, self._words)
        for line in lines:
            self._read(line)
            if self.has_end:
                self._pass_over(line, next(lines, None))
                break
        gathering.finish()
        while self.objective.ends_in("comma"):
            self.objective.tokens.pop()
        self._refuse_a_bare_integer()

    def _refuse_a_bare_integer(self) -> None:
        """Programs leave that section empty. But after x, y >= 0, "integer" speaks of that list."""
        has_a_list = any(found.is_a_list for found in self.statements if found.section == "rows")
        if self._integers and (has_a_list or not self.has_end):
            raise self._source.not_linear(self._integers, "integer variables")

    # Each line.

    def _read(self, line: Line) -> None:
        self._remarks.line, self.last, start = line.number, line.rest(), 0
        if self._are_rows_due and self._take_a_heading_in_any_words(line):
            return
        if self._in_any_words and _is_only_the_rows_heading(line):  # so that line was none
            self._doubt_the_heading(self._in_any_words)
            self.heading = line.text.strip()
            return
        if found := self._heading(line):
            self._enter(found, line)
            start = found.end
        if self._section in SENSES:
            start = self._read_objective(line, start, may_be_a_row=not found)
        if self._section in ("rows", "bounds"):
            self._gathering.read(self._section, line, start)
        elif self._section in ("integers", "sos") and (rest := line.rest(start)).text:
            variable = f"an integer or semi-continuous variable, {rest.text.split()[0]!r}"
            feature = "a special ordered set (SOS)" if self._section == "sos" else variable
            raise self._source.not_linear(rest, feature)

    @property
    def _are_rows_due(self) -> bool:
        return self._section in SENSES and self.objective.ends_in(*OPERANDS, "empty", "comma")

    def _prose(self, line: Line) -> list[Token]:
        """Return the words of a line that has no algebra, less any "subject to" before them."""
        found = heading_at(line.text)
        if found and re.fullmatch(r"(\S+:)?", found.rest):
            return []  # CPLEX's "End", or its "st c1:" with a label
        start = found.end if found and found.kind == "rows" else 0
        if not _IN_WORDS.fullmatch(line.text, start):
            return []
        tokens = self._source.tokens(line, start, may_begin_a_row=False)
        has_a_term = any((a.kind, b.kind) == ("number", "name") for a, b in pairwise(tokens))
        return [] if has_a_term else tokens

    def _take_a_heading_in_any_words(self, line: Line) -> bool:
        """Enter the rows, if a line is words and none is a variable. Say whether it is."""
        words = self._prose(line)
        variable = next((word for word in words if self._words.is_a_variable(word.text)), None)
        if variable:
            first_two = [word.kind for word in words[:2] if word != variable]
            if first_two == ["name", "name"] and not heading_at(line.text):  # so it is no sum
                message = "this line cannot be the heading, because it speaks of a variable"
                hint = "write 'subject to'; the variables' signs go last, as in x >= 0; y free"
                raise self._source.error(variable, message, hint)
        elif words:
            self._gathering.refuse_integers(line.rest())
            self._section, self.heading, self._in_any_words = "rows", line.text.strip(), line
            if may_say_free(line.text):
                self._doubt_the_heading(line)
        return bool(words) and not variable

    def _doubt_the_heading(self, line: Line) -> None:
        self._in_any_words = None
        message = f"these words are taken for a heading, and not read: {line.text.strip()[:60]!r}"
        self._remarks.warn(message, "if they say nothing more, put a \\ before them", line.number)

    def _heading(self, line: Line) -> Heading | None:
        """Return the known heading that a line begins with, unless that word is a name here."""
        found = heading_at(line.text)
        if not (found and self._section):
            return found
        unfinished = self.objective if self._section in SENSES else self._gathering.open
        if unfinished and unfinished.ends_in("sign"):
            return None
        context = Context(self._section, self._are_rows_due, self.names, self._opens_each_row)
        return None if is_a_name(found, context) else found

    def _enter(self, found: Heading, line: Line) -> None:
        self._gathering.finish()
        if found.kind in SENSES:
            if self.sense:
                hint = (
                    "keep one; or put a \\ before a title or a caption that begins with Max or Min"
                )
                raise self._source.error(line.rest(), "this is a second objective", hint)
            self.sense, self.sense_as_typed = found.kind, found.word
            self.objective = Statement(found.kind, line.rest())
        elif found.kind == "rows" and self._section != "rows":
            self.heading = found.word
            self._opens_each_row = found.word if found.rest else ""
        elif found.kind == "integers":
            self._integers = line.rest()
        self._section, self.has_end = found.kind, found.kind == "end"

    def _pass_over(self, end: Line, following: Line | None) -> None:
        """Report what comes after End."""
        has_more = len(end.text.split()) > 1
        if first := end if has_more else following:
            message = "this line and the rest come after End, and are not read"
            self._remarks.warn(message, "", first.number)

    # The objective.

    def _read_objective(self, line: Line, start: int, may_be_a_row: bool) -> int:
        """Add a line to the objective, and return where the rows begin on it, if they do."""
        objective = self.objective
        heading = self._heading_after_the_objective(line, start)
        own = Line(line.number, line.text[: heading[0]] if heading else line.text)
        if not (objective.tokens or self.is_equated):
            start = self._read_name(own, start)
        if may_be_a_row and self._are_rows_due and re.search("[<>=:]", own.text[start:]):
            self._section = "rows"  # which have no heading
            return start
        for token in self._words.tokens(own, start, may_begin_a_row=False):
            self._gathering.add(objective, token)
        if not heading:
            return len(line.text)
        self._enter(heading[1], line)
        return heading[1].end

    def _heading_after_the_objective(self, line: Line, start: int) -> tuple[int, Heading] | None:
        """Find the heading in "max 3 x + 2 y subject to", and where it starts."""
        context = Context(self._section, True, self.names)
        for before, token in pairwise(self._source.tokens(line, start, may_begin_a_row=False)):
            if before.kind == "relation" and self.objective.tokens:
                break
            may_be_one = token.kind in ("name", "label") and before.kind in (*OPERANDS, "comma")
            found = heading_at(line.text, token.start) if may_be_one else None
            if found and found.kind == "rows":
                is_a_term = before.kind == "number" and found.word.isalpha()  # "4 st", not "4 s.t."
                if not (is_a_term or is_a_name(found, context)):
                    return token.start, found
        return None

    def _read_name(self, line: Line, start: int) -> int:
        found = _NAME_OF_OBJECTIVE.match(line.text, start)
        assert found is not None  # all of the pattern is optional
        self.is_equated = found["equated"] is not None
        name = (found["equated"] or found["label"] or self.objective.label).strip()
        self.objective.label = without_of(re.sub(r"^\(([^()]*)\)$", r"\1", name))
        return found.end()


def _is_only_the_rows_heading(line: Line) -> bool:
    found = heading_at(line.text)
    return found is not None and found.kind == "rows" and not found.rest
