"""Which section each line is in: the objective, the rows, the bounds, or the end."""

from __future__ import annotations

import re
from collections import deque
from itertools import pairwise

from loesch81.model.language import without_of
from loesch81.model.lp.headings import SENSES, Heading, heading_at, rows_heading_at
from loesch81.model.lp.opening import read_opening
from loesch81.model.lp.source import Source
from loesch81.model.lp.statements import Statement, Statements
from loesch81.model.lp.tokens import OPERANDS, Dialect, Kind, Token, names_in, tokens_of
from loesch81.support.text import DASHES

# After Max: "Z =", "total profit:", "(z) =" or "f(x, y) =", but nothing that may be a sum.
_NAME = re.compile(
    r"\s*+(?:(?P<label>[^:<>=+]++):)?"
    r"(?:\s*+(?![0-9]|[^:<>=+]*? -)(?P<equated>[^:<>=+]*+)=(?![<>=]))?"
)
# A letter first, a colon only last, and no term such as 2x.
_IN_WORDS = re.compile(r"\s*+\(?[^\W\d](?!.*\b[0-9]+ *[^\W\d])[^<>=+:]*+:?")
_SIGNS = ("+", "-", *DASHES)
_COULD_END = (*OPERANDS, Kind.COMMA)


class Sections:
    """A file, cut into its objective and its statements. Nothing is worked out yet."""

    def __init__(self, source: Source) -> None:
        self._source, self._lines = source, deque(source.lines)
        self._gathered = Statements(source)
        self.statements, self.names = self._gathered.finished, self._gathered.names
        self.opening = read_opening(self._lines, source)
        self.objective = Statement("objective", self.opening.line, label=self.opening.label)
        self.heading = ""  # of the rows
        self.heading_in_doubt: Token | None = None  # its words, if they may be something else
        self.integers: Token | None = None  # the heading of that section, which must be empty
        self._section, self._opens_each_row = "objective", False  # "st" before every row

        # Where a file in CPLEX's format has its heading, all that comes before is the objective.
        headings = (rows_heading_at(line.text) for line in source.lines)
        has_the_heading = any(found and found.is_reserved for found in headings)
        self._is_strict = has_the_heading and source.dialect is not Dialect.TYPED
        if self.opening.sense:
            self._read_objective(self._lines.popleft())
        while self._lines and self._goes_on_with(self._lines[0]):
            self._read_objective(self._lines.popleft())
        self._gathered.finish_the_objective(self.objective)
        if self._lines and (words := self._heading_in_words(self._lines[0])):
            self.heading, self.heading_in_doubt = self._lines.popleft().text.strip(), words
            self._section = "rows"
        for line in self._lines:
            self._read(line)
        self._gathered.finish()

    def _goes_on_with(self, line: Token) -> bool:
        """Say whether a line is more of the objective."""
        if self._heading_on(line):
            return False
        if self._is_strict or not self.objective.ends_in(*_COULD_END):
            return True
        begins_a_row = re.search("[<>=:]", line.text[: self._heading_inside(line)])
        return line.text.lstrip().startswith((*_SIGNS, "*", "/", ")")) and not begins_a_row

    def _read_objective(self, line: Token) -> None:
        cut = self._heading_inside(line)
        own = line._replace(text=line.text[:cut])
        if not self.objective.tokens and (found := _NAME.match(own.text)):
            name = (found["equated"] or found["label"] or self.objective.label).strip()
            self.objective.label = without_of(re.sub(r"^\(([^()]*)\)$", r"\1", name))
            own = own.after(found.end())
        self.objective.tokens += tokens_of(own, self._source.dialect)
        if cut is not None:
            self._lines.appendleft(line.after(cut))
            if self.objective.ends_in(Kind.NUMBER):  # "2 s.a" may be a term
                self.heading_in_doubt = tokens_of(self._lines[0], self._source.dialect)[0]

    def _heading_inside(self, line: Token) -> int | None:
        """Find the heading in "max 3x + 2y subject to". In "+ 4 st", st is a variable."""
        tokens = [] if self._is_strict else tokens_of(line, self._source.dialect)
        for before, word in pairwise(tokens):
            if before.kind is Kind.RELATION and self.objective.tokens:  # so this line is a row
                break
            found = before.kind in _COULD_END and rows_heading_at(line.text[word.start :][:80])
            if found and not (before.kind is Kind.NUMBER and found.word.isalpha()):
                return word.start
        return None

    def _heading_in_words(self, line: Token) -> Token | None:
        """Return a line with no algebra, such as "Nebenbedingungen", less any "subject to"."""
        known = heading_at(line.text)
        if known and re.fullmatch(r"(\S+:)?", known.rest):
            return None  # CPLEX's "End", or its "st c1:" with a label
        words = line.after(known.end) if known and known.kind == "rows" else line
        if not _IN_WORDS.fullmatch(words.text):
            return None
        begins_a_row = tokens_of(words, self._source.dialect)[0].text in self.names
        return None if begins_a_row else words

    def _read(self, line: Token) -> None:
        if self._section != "end" and (heading := self._heading_on(line)):
            self._enter(heading, line)
            line = line.after(heading.end)
        elif self._section == "objective":
            self._section = "rows"  # which have no heading
        if self._section in ("rows", "bounds"):
            self._gathered.read(self._section, line)
        elif line.text.strip() and self._section == "end":
            hint = "move it above End; or put a \\ before it, if it is no part of the problem"
            raise self._source.error(line, "this stands after End", hint)
        elif line.text.strip():
            variable = f"an integer or semi-continuous variable, {line.text.split()[0]!r}"
            feature = "a special ordered set (SOS)" if self._section == "sos" else variable
            raise self._source.not_linear(line, feature)

    def _enter(self, heading: Heading, line: Token) -> None:
        self._gathered.finish()
        if heading.kind in SENSES:
            hint = "keep one; or put a \\ before a title or a caption that begins with Max or Min"
            raise self._source.error(line, "this is a second objective", hint)
        if heading.kind == "rows" and not self.statements:
            if self.heading_in_doubt and self.heading:
                raise self._source.error(self.heading_in_doubt, "these words are not the heading")
            self.heading, self._opens_each_row = heading.word, bool(heading.rest)
        elif heading.kind == "integers":
            self.integers = line
        self._section = heading.kind

    def _heading_on(self, line: Token) -> Heading | None:
        """Return the heading that a line begins with, unless that word is a name or in a label."""
        found, is_due = heading_at(line.text), self._section == "objective"
        unfinished = self.objective if is_due else self._gathered.open
        if not found or (unfinished and unfinished.ends_in(Kind.SIGN)):
            return None
        has_an_index = line.text.startswith("(", found.end)
        if has_an_index or found.rest.startswith(("<", ">", "=")) or found.rest.lower() == "free":
            return None  # gen(1), "end <= 4", "gen free"
        if found.rest.startswith(_SIGNS) and found.word.isalpha() and not found.has_colon:
            # As in "bounds -1 <= x" and "st -x <= 2", which some write before every row.
            opens_a_row = found.kind == "rows" and re.search("[<>=]", found.rest)
            may_open = found.kind == "bounds" or (opens_a_row and (is_due or self._opens_each_row))
            return found if may_open and found.word not in names_in(self.objective.tokens) else None
        if is_due and found.kind == "rows" and self.objective.ends_in(*_COULD_END):
            return found if found.is_reserved or not self._is_strict else None
        begins_a_label = found.kind != "rows" and re.match("[^<>=:]*+:.*[<>=]", found.rest)
        return found if found.is_reserved and not (found.has_colon or begins_a_label) else None
