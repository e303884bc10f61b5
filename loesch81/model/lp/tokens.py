"""The words, numbers and signs of an LP file, one at a time."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from loesch81.model.remarks import Remarks
from loesch81.support.diagnostics import InputError

# The headings. One counts only at the start of a line, and only if it is not used as a name.
_HEADINGS = {
    "max": r"max(?:imi[sz]e|imum)?",
    "min": r"min(?:imi[sz]e|imum)?",
    "rows": r"subject[ \t]+to|such[ \t]+that|st\.?|s\.t\.",
    "bounds": r"bounds?",
    "integers": r"gen(?:erals?)?|integers?|bin(?:ary|aries)?|semi(?:s|-continuous)?",
    "sos": r"sos",
    "end": r"end",
}
_LETTER = r"[^-+*^<>=:\[\]\\\s]"
_HEADING = re.compile(
    rf"(?i)\s*(?:{'|'.join(f'(?P<{kind}>{words})' for kind, words in _HEADINGS.items())})"
    rf"(?!{_LETTER}|\[|\s*[:<>=])"
)
_NAME = rf"{_LETTER}++(?:\[[^\[\]^*\s:]+\]{_LETTER}*+)*+"  # such as x, x(1,2) and make[0]
_TOKEN = re.compile(
    rf"(?P<label>{_NAME})\s*:"
    rf"|(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|(?i:inf(?:inity)?)(?!{_LETTER}))"
    rf"|(?P<name>{_NAME})"
    r"|(?P<relation>[<>=]=|=[<>]|[<>=])"
    r"|(?P<sign>[-+])"
    r"|(?P<empty>\[\s*\]\s*/\s*2\b)"  # a quadratic part with no term, as some programs write
    r"|(?P<other>\S)"
)
_LP_SOLVE = re.compile(r"(?im)^[ \t]*(?:(?:max|min)\w* *:|/\*|//)")


class Token(NamedTuple):
    """Its kind is a key of `_HEADINGS`, a group of `_TOKEN`, or "nothing" after the last one."""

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
        return self.next.kind in _HEADINGS or self.next.kind == "nothing"

    def take(self, *kinds: str) -> Token | None:
        """Take the next token if it is of one of these kinds."""
        if self.next.kind not in kinds:
            return None
        self._advance()
        self._remarks.line = self.last.line
        return self.last

    def expect(self, kind: str, described: str) -> Token:
        """Take the next token, which must be of this kind."""
        if token := self.take(kind):
            return token
        raise self.unexpected(described)

    def unexpected(self, described: str) -> InputError:
        """Return the error that what is described should come next."""
        last, found = self.last, self.next
        if found.text in ("[", "^", "*") and last.kind in ("name", "sign", "label"):
            return self._remarks.not_linear("a quadratic term")
        if found.text.startswith(","):
            return self.error(
                found, f"{found.text!r} is not a name", "a decimal comma; write a point"
            )
        if found.line > last.line and last.kind not in _HEADINGS and last.text:
            return self.error(last, f"expected {described} after {last.text!r}")
        seen = repr(found.text[:40]) if found.text else "the end of the file"
        return self.error(found, f"expected {described}, not {seen}")

    def error(self, token: Token, message: str, hint: str = "") -> InputError:
        """Return an error at a token."""
        if _LP_SOLVE.search(self._text, 0, 1 << 16):
            hint = "this is lp_solve's dialect, not CPLEX's; lp_solve -S3 -wfmps writes it as MPS"
        self._remarks.line = token.line
        return self._remarks.error(message, hint, token.column)

    def _advance(self) -> None:
        self.last = self.next
        self.next = next(self._stream, Token("nothing", "", self.last.line, 1))


def _tokens(text: str) -> Iterator[Token]:
    for number, match in enumerate(re.finditer(r".*\n", text), 1):
        line, start = match[0].partition("\\")[0], 0
        if heading := _HEADING.match(line):
            yield Token(str(heading.lastgroup), heading[0].strip(), number, 1)
            start = heading.end()
        for token in _TOKEN.finditer(line, start):
            kind = str(token.lastgroup)
            yield Token(kind, token[kind], number, token.start() + 1)
