"""The layout of a file: its title, its objective, and where each statement begins and ends."""

from __future__ import annotations

import re
from itertools import pairwise

from loesch81.limits import MAX_SIZE
from loesch81.model.lp.headings import SENSES, Context, Heading, heading_at, is_a_name
from loesch81.model.lp.names import FREE_WORDS, says_integer, stem_for_all
from loesch81.model.lp.opening import title_and_rest
from loesch81.model.lp.statement import LABELS, Statement, are_names
from loesch81.model.lp.tokens import AND, OPERANDS, Line, Source, Token
from loesch81.model.lp.words import Words
from loesch81.model.sheets.labels import without_of

_MOST_ROWS = 10 * MAX_SIZE  # more than we take, because a row with no limit takes no room
_MOST_NAMES = 2 * MAX_SIZE  # likewise, because xj is a name and no variable
# After Max: "Z =", "total profit:", "(z) =" or "f(x, y) =", but nothing that may be a sum.
_NAME_OF_OBJECTIVE = re.compile(
    r"\s*+(?:(?P<label>[^:<>=+]++):)?(?:\s*+(?P<equated>(?![0-9])(?:(?! -)[^:<>=+])*+)=(?![<>=]))?"
)


class Layout:
    """A file, cut into its parts. Nothing is worked out yet."""

    def __init__(self, source: Source) -> None:
        self._source, self._remarks = source, source.remarks
        self.sense = self.sense_as_typed = self.heading = ""
        self.objective = Statement("min", Token("other", "", 1, 0))
        self.is_equated = False  # the objective's name is followed by =
        self.statements: list[Statement] = []
        self.names: dict[str, int] = {}  # each word of a statement, with its first line
        self._words = Words(source, self.names)
        self.has_end = False
        self.last = self.objective.first  # the last line that was read
        self._section = self._opens_each_row = ""
        self._open: Statement | None = None
        self._comma_line = 0  # where a comma ended the last statement
        self._integers: Token | None = None  # their heading

        self.title, lines = title_and_rest(source, self._words)
        for line in lines:
            self._read(line)
            if self.has_end:
                self._pass_over(line, next(lines, None))
                break
        self._finish()
        while self.objective.ends_in("comma"):
            self.objective.tokens.pop()
        # Programs leave this section empty. But after x, y >= 0, "integer" speaks of that list.
        if self._integers and (
            not self.has_end or any(s.is_a_list for s in self.statements if s.section == "rows")
        ):
            raise self._source.not_linear(self._integers, "integer variables")

    # Each line.

    def _read(self, line: Line) -> None:
        self._remarks.line, self.last, start = line.number, line.rest(), 0
        if self._are_rows_due and self._is_a_heading_in_any_words(line):
            self._refuse_integers(line.rest())
            self._section, self.heading = "rows", line.text.strip()
            return
        if found := self._heading(line, 0):
            self._enter(found, line)
            start = found.end
        if self._section in SENSES:
            start = self._read_objective(line, start, may_be_a_row=not found)
        if self._section in ("rows", "bounds"):
            is_limit_due = self._open is not None and self._open.ends_in("relation", "sign", "open")
            self._read_statements(self._words.tokens(line, start, may_begin_a_row=not is_limit_due))
        elif self._section in ("integers", "sos") and (rest := line.rest(start)).text:
            variable = f"an integer or semi-continuous variable, {rest.text.split()[0]!r}"
            feature = "a special ordered set (SOS)" if self._section == "sos" else variable
            raise self._source.not_linear(rest, feature)

    @property
    def _are_rows_due(self) -> bool:
        return self._section in SENSES and self.objective.ends_in(*OPERANDS, "empty", "comma")

    def _is_a_heading_in_any_words(self, line: Line) -> bool:
        """It has no relation and no variable. "End", and "st c1:" with its label, are CPLEX's."""
        found = heading_at(line.text)
        if found and re.fullmatch(r"(\S+:)?", found.rest):
            return False
        start = found.end if found and found.kind == "rows" else 0
        if not re.fullmatch(r"\s*+\(?[^\W\d][^<>=+:]*+:?\s*+", line.text[start:]):
            return False
        tokens = self._source.tokens(line, start, may_begin_a_row=False)
        has_a_term = any((a.kind, b.kind) == ("number", "name") for a, b in pairwise(tokens))
        variable = next((token for token in tokens if self._words.is_a_variable(token.text)), None)
        opens_in_prose = [t.kind for t in tokens[:2] if t != variable] == ["name", "name"]
        if variable and opens_in_prose and not found:
            message = "this line cannot be the heading, because it speaks of a variable"
            hint = "write 'subject to'; the variables' signs go last, as in x >= 0; y free"
            raise self._source.error(variable, message, hint)
        return not (has_a_term or variable)

    def _heading(self, line: Line, start: int) -> Heading | None:
        found = heading_at(line.text, start)
        if not (found and self._section):
            return found
        unfinished = self.objective if self._section in SENSES else self._open
        if unfinished and unfinished.ends_in("sign"):
            return None
        context = Context(self._section, self._are_rows_due, self.names, self._opens_each_row)
        return None if is_a_name(found, context) else found

    def _enter(self, found: Heading, line: Line) -> None:
        self._finish()
        if found.kind in SENSES:
            if self.sense:
                hint = "keep one; if it is a row's label, put the row on its line"
                raise self._source.error(line.rest(), "this is a second objective", hint)
            self.sense, self.sense_as_typed = found.kind, found.word
            self.objective = Statement(found.kind, line.rest())
        elif found.kind == "rows" and self._section != "rows":
            self.heading, self._opens_each_row = found.word, found.word if found.rest else ""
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
            self._add(objective, token)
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
            if found and found.kind == "rows" and not is_a_name(found, context):
                is_a_term = before.kind == "number" and found.word.isalpha()  # "4 st", not "4 s.t."
                if not is_a_term:
                    return token.start, found
        return None

    def _read_name(self, line: Line, start: int) -> int:
        found = _NAME_OF_OBJECTIVE.match(line.text, start)
        assert found is not None  # all of the pattern is optional
        self.is_equated = found["equated"] is not None
        name = (found["equated"] or found["label"] or self.objective.label).strip()
        self.objective.label = without_of(re.sub(r"^\(([^()]*)\)$", r"\1", name))
        return found.end()

    # The statements.

    def _read_statements(self, tokens: list[Token]) -> None:
        if self._open and tokens and not self._open.goes_on_with(tokens):
            self._finish()
        at = 0
        while at < len(tokens):
            token, following = tokens[at], tokens[at + 1 : at + 3]
            if self._is_and(token, following):
                token = token._replace(kind="comma")
            if token.kind == "comma" and (
                not self._open or self._open.is_ended_by(token, following)
            ):
                if self._open:
                    self._open.is_listed = True
                self._finish()
                self._comma_line = token.line
                at += 1
                continue
            if not self._open:
                is_listed = self._comma_line == token.line
                self._open = Statement(self._section, token, is_listed=is_listed)
            for piece in self._as_a_list(token):
                self._add(self._open, piece)
            at = self._after_any_tail(self._open, tokens, at + 1)

    def _is_and(self, token: Token, following: list[Token]) -> bool:
        """As in "x >= 0 and y >= 0", "x e y >= 0", or "and" on a line of its own."""
        if token.text not in AND or token.text in self.names or self._section != "rows":
            return False
        if self._open and not self._open.ends_in(*OPERANDS):
            return False
        return following[0].kind in ("name", "label") if following else token.text == "and"

    def _as_a_list(self, token: Token) -> list[Token]:
        """A program's names may hold commas, but "x,y <= 2" may have been typed into its file."""
        parts = token.text.split(",")
        is_first = self._open is not None and self._open.first is token
        if not is_first or token.text in self.names or not all(map(self.names.get, parts)):
            return [token]
        comma = token._replace(kind="comma", text=",")
        return [piece for part in parts for piece in (comma, token._replace(text=part))][1:]

    def _add(self, statement: Statement, token: Token) -> None:
        before = statement.tokens[-1].kind if statement.tokens else ""
        if token.kind == "remark" and statement is self.objective and before == "number":
            statement.tokens.append(token._replace(kind="unclear"))  # the number may be its factor
        elif token.kind == "remark":
            statement.remark = token.text[1:-1].strip()
            # "(integer)" speaks of the variables. "(leche entera)" may only name a row.
            is_of_signs = statement.says_free or statement.tokens[-1].text == "0"
            if is_of_signs or says_integer(statement.remark.partition(" ")[0]):
                self._refuse_integers(token)
        elif statement.says_free or (statement.remark and token.kind != "comma"):
            message = f"{token.text!r} follows the end of a statement"
            raise self._source.error(token, message, "part them with a semicolon, or leave it out")
        elif token.kind in LABELS and not statement.tokens:
            statement.label = token.text if token.kind == "label" else ""
            statement.number = token.text if token.kind == "numbered" else statement.number
        elif before == "name" and token.text.lower() in FREE_WORDS and are_names(statement.tokens):
            statement.says_free = True
        else:
            statement.tokens.append(token)
            statement.relations += token.kind == "relation"
            statement.commas += token.kind == "comma"
            if statement is self.objective and token.kind == "name":
                self._note_name(token)
            if statement.commas > _MOST_ROWS:
                raise self._remarks.too_large(f"{_MOST_ROWS} names in one list")

    def _after_any_tail(self, statement: Statement, tokens: list[Token], at: int) -> int:
        """Pass over "in sign" after "unrestricted", and "for all j" after "xj >= 0"."""
        if statement.says_free:
            is_in_sign = [token.text.lower() for token in tokens[at : at + 2]] == ["in", "sign"]
            return at + 2 if is_in_sign else at
        if statement.relations != 1 or [t.text.strip("=") for t in statement.tokens[-2:]] != [
            ">",
            "0",
        ]:
            return at
        items = [token for token in statement.tokens[:-2] if token.kind != "comma"]
        if not (items and all(map(self._is_for_all, items))):
            return at
        end = at
        while end < len(tokens) and not self._ends_a_tail(tokens[end]):
            self._refuse_integers(tokens[end])
            end += 1
        while end > at and (tokens[end - 1].kind == "comma" or tokens[end - 1].text in AND):
            end -= 1
        statement.tail = " ".join(token.text for token in tokens[at:end])
        return end

    def _is_for_all(self, token: Token) -> bool:
        return token.text not in self.names and stem_for_all(token.text) is not None

    def _ends_a_tail(self, token: Token) -> bool:
        is_about_variables = token.text in self.names or self._is_for_all(token)
        return is_about_variables or token.text == ";" or token.text.lower() in FREE_WORDS

    def _finish(self) -> None:
        statement, self._open = self._open, None
        if not statement:
            return
        if not (statement.relations or statement.says_free):
            self._report_words(statement)
            return
        if len(self.statements) == _MOST_ROWS:
            self._remarks.line = self.statements[-1].line
            raise self._remarks.too_large(f"{_MOST_ROWS} rows")
        self.statements.append(statement)
        for token in statement.tokens:
            if token.kind == "name":
                self._note_name(token)

    def _note_name(self, token: Token) -> None:
        self.names.setdefault(token.text, token.line)
        if len(self.names) > _MOST_NAMES:
            self._remarks.line = [*self.names.values()][MAX_SIZE]
            raise self._remarks.too_large(f"{MAX_SIZE} variables")

    def _report_words(self, statement: Statement) -> None:
        """A statement with no relation is an unfinished row, or else words that we cannot read."""
        tokens = statement.tokens
        said = " ".join([statement.label, *(token.text for token in tokens)]).strip()
        self._refuse_integers(statement.first._replace(text=said))
        is_a_sum = tokens and (tokens[0].kind != "name" or any(t.text == "+" for t in tokens))
        if is_a_sum or self._source.is_from_a_program:
            last = tokens[-1] if tokens else statement.first
            message = f"the row stops after {last.text!r}, with no <=, >= or ="
            raise self._source.error(last, message, "finish it; or put a \\ before a comment")
        message = f"these words are not read: {said.replace(' ,', ',')[:60]!r}"
        hint = "if a variable may be negative, write: x free; else put a \\ before them"
        self._remarks.warn(message, hint, statement.line)

    def _refuse_integers(self, words: Token) -> None:
        if says_integer(words.text):
            raise self._source.not_linear(words, "integer variables")
