r"""LaTeX, which would pass for a comment, since both begin with a \."""

from __future__ import annotations

import re

from loesch81.model.lp.tokens import Kind, Source, Token
from loesch81.support.diagnostics import InputError

CURE = "write <=, >=, 3x and 1/2 in plain text"
# Words after it make it a comment, as in "\times in hours" and "\le bois". A relation that begins
# its line is one too.
_NO_WORD = r"\b(?! +[^\W\d]{2})"
_COMMAND = re.compile(
    r"(?m)^(?![ \t]*+\\[lg]e)[^\\\n]*+"
    rf"(?P<command>\\(?:(?:[lg]eq?(?:slant)?|times){_NO_WORD}|cdot\b|[dt]?frac\{{|begin\{{))"
)


def first_command(source: Source) -> Token | None:
    """Return the first comment that looks like LaTeX. No program writes one."""
    found = None if source.is_from_a_program else _COMMAND.search(source.text)
    if not found:
        return None
    line = source.line_at(found.start())
    return Token(Kind.OTHER, found["command"], line, found.start("command") - found.start())


def refusal(command: Token, source: Source) -> InputError:
    """Return the error for a file that is written in it."""
    return source.error(command, "LaTeX is not read", CURE)
