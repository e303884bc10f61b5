"""The words, numbers and signs of an LP file, one at a time."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from loesch81.model.lp.dashes import Dashes
from loesch81.model.lp.headings import KINDS, SENSES, Headings
from loesch81.model.lp.names import IN_A_WORD, is_written_by_a_program
from loesch81.model.remarks import Remarks
from loesch81.support.diagnostics import InputError

# As in every LP reader, < means <=. The last of each kind is pasted from the Symbol font.
_RELATIONS = str.maketrans("≤≦⩽\uf0a3≥≧⩾\uf0b3", "<<<<>>>>")
_INVISIBLE = str.maketrans("\u200b\u2060\ufeff", "   ")
_IN_A_NAME = rf"(?:(?!,(?:\s|$)){IN_A_WORD})"  # a comma at its end belongs to a list
_NAME = rf"{_IN_A_NAME}++(?:\[[^\[\]^*\s:]+\]{_IN_A_NAME}*+)*+"  # such as x, x(1,2) and make[0]
_DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_TOKEN = re.compile(
    r"\s*+(?:"
    rf"(?P<digits_after_comma>,[0-9]{IN_A_WORD}*)"
    r"|(?P<comma>,)"
    r"|(?P<times>[*\u00d7\u00b7\u2022\u2217\u2219\u22c5])"
    rf"|(?P<label>{_NAME})\s*:"
    rf"|(?P<number>{_DECIMAL}|(?i:inf(?:inity)?)(?!{_IN_A_NAME}))"
    rf"|(?P<name>{_NAME})"
    r"|(?P<relation>[<>=]=|=[<>]|[<>=])"
    r"|(?P<sign>[-+])"
    r"|(?P<empty>\[\s*\]\s*/\s*2\b)"  # a quadratic part with no term, as some programs write
    r"|(?P<other>\S))"
)
# Right after Max: "Z =", "total profit =", "f(x, y) =", or a bare "=".
_EQUATED = re.compile(r"\s*+(?P<equated>(?:[^\W\d][\w'*]*+\s*+){0,2}(?:\([^()]*\))?)\s*+=(?![<>=])")
# What may stand for a comma among the rows: x >= 0; y >= 0, or x e y >= 0, or a line "and".
_JOINER = re.compile(r"\s*+(?P<comma>;|(?:and|e|com)(?=\s+[^\W\d])|and(?=\s*$))")
_LP_SOLVE = re.compile(r"(?im)^[ \t]*(?:(?:max|min)\w* *:[^;]*;|/\*|//)")


class Token(NamedTuple):
    """Its kind is that of a heading, a group of the patterns above, or "nothing" at the end."""

    kind: str
    text: str
    line: int
    column: int


class Tokens:
    """A stream of tokens, of which the `next` can be looked at before it is taken."""

    def __init__(self, text: str, remarks: Remarks) -> None:
        self._text, self._remarks = text, remarks
        self._stream = _tokens(text)
        self.last = self.next = Token("nothing", "", 1, 1)
        self._advance()

    @property
    def at_heading(self) -> bool:
        """Whether the section is over."""
        return self.next.kind in KINDS or self.next.kind == "nothing"

    def take(self, *kinds: str) -> Token | None:
        """Take the next token if it is of one of these kinds."""
        if self.next.kind not in kinds:
            return None
        self._advance()
        self._remarks.line = self.last.line
        return self.last

    def expect(self, kind: str, described: str, hint: str = "") -> Token:
        """Take the next token, which must be of this kind."""
        if token := self.take(kind):
            return token
        raise self.unexpected(described, hint)

    def unexpected(self, described: str, hint: str = "") -> InputError:
        """Return the error that what is described should come next."""
        last, found = self.last, self.next
        if found.text in ("[", "^", "*") and last.kind in ("name", "sign", "label", "equated"):
            return self._remarks.not_linear("a quadratic term")
        if found.kind == "digits_after_comma":
            return self.error(found, f"{found.text!r} cannot be read", _comma_hint(last, found))
        is_line_unfinished = found.line > last.line and last.kind not in (*KINDS, "nothing")
        if is_line_unfinished:
            return self.error(last, f"expected {described} after {last.text!r}")
        seen = repr(found.text[:40]) if found.text else "the end of the file"
        return self.error(found, f"expected {described}, not {seen}", hint)

    def error(self, token: Token, message: str, hint: str = "") -> InputError:
        """Return an error at a token."""
        if _LP_SOLVE.search(self._text, 0, 1 << 13):
            cure = "make an MPS file of it with: lp_solve -S3 m.lp -wfmps m.mps"
            hint = f"this is lp_solve's dialect, not CPLEX's; {cure}"
        self._remarks.line = token.line
        return self._remarks.error(message, hint, token.column)

    def _advance(self) -> None:
        self.last = self.next
        self.next = next(self._stream, Token("nothing", "", self.last.line, 1))


def _comma_hint(before: Token, comma: Token) -> str:
    if not re.match(",[0-9]{3}(?![0-9])", comma.text) or before.text.startswith("0"):
        return "a decimal comma; write a point"
    return "if the comma separates thousands, leave it out; if it is a decimal comma, write a point"


def _tokens(text: str) -> Iterator[Token]:
    headings, dashes = Headings(), Dashes(text, is_written_by_a_program(text))
    for number, match in enumerate(re.finditer(r".*\n", text), 1):
        line, at = _in_ascii(match[0].partition("\\")[0], dashes), 0
        while True:
            if heading := headings.take(line, at):
                yield Token(heading.kind, heading.word, number, at + 1)
                at = heading.end
            if not (found := _match(line, at, headings)):
                break
            kind, at = str(found.lastgroup), found.end()
            word, start = found[kind].strip(), found.start(kind)
            if kind == "name" and _is_a_list(word, headings):
                word = word.partition(",")[0]
                at = start + len(word)
            headings.saw(kind, word)
            yield Token(kind, word, number, start + 1)


def _match(line: str, at: int, headings: Headings) -> re.Match[str] | None:
    if headings.last_kind in SENSES and (equated := _EQUATED.match(line, at)):
        return equated
    may_be_joined = headings.section == "rows" and headings.last_kind in ("number", "name")
    joiner = _JOINER.match(line, at) if may_be_joined else None
    if joiner and joiner["comma"] not in headings.variables:
        return joiner
    return _TOKEN.match(line, at)


def _in_ascii(line: str, dashes: Dashes) -> str:
    """Give the signs of a word processor their plain forms. Each keeps its column."""
    return line if line.isascii() else dashes.as_minuses(line.translate(_RELATIONS | _INVISIBLE))


def _is_a_list(word: str, headings: Headings) -> bool:
    """Say whether a word is "x1,x2", with no blank, where a row or a bound may begin."""
    is_in_a_sum = headings.section in SENSES or headings.last_kind in ("sign", "times")
    is_new = word not in headings.variables
    return is_new and not is_in_a_sum and word.partition(",")[0] in headings.variables
