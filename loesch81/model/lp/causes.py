"""The likely cause of a refusal, where the algebra can name only its symptom."""

from __future__ import annotations

import re
from collections import deque
from dataclasses import replace
from itertools import takewhile

from loesch81.model.lp.tokens import Kind, Source, Token
from loesch81.model.lp.vocabulary import COMMENT_MARK, LATEX
from loesch81.support.diagnostics import Diagnostic, InputError

_HAS_A_WORD_OR_A_LIMIT = re.compile(r"[^\W\d_]|[<>=][^0-9<>=]*+[0-9]")


def refuse_latex(source: Source) -> None:
    r"""Raise InputError for LaTeX, which would pass for a comment, since both begin with a \."""
    if not source.is_from_a_program and (found := LATEX.search(source.text)):
        line, column = source.line_at(found.start()), found.start(1) - found.start()
        command = Token(Kind.OTHER, found[1], line, column)
        raise source.error(command, "LaTeX is not read", "write <=, >=, 3x and 1/2 in plain text")


def with_its_cause(refusal: Diagnostic, source: Source) -> InputError:
    """Look at the refused line, and the one above it, for a foreign comment or an ornament.

    "-----" under the objective makes "subject to" a term, so the error comes a line too late.
    """
    number = refusal.card or 0
    so_far = takewhile(lambda line: line.number <= number, source.lines(any_depth=True))
    for line in reversed(deque(so_far, maxlen=2)):
        if line.number == number and "//" in line.text:
            slashes = Token(Kind.OTHER, "//", number, line.text.index("//"))
            return source.error(slashes, "// begins no comment here", "write \\ for it")
        if not _HAS_A_WORD_OR_A_LIMIT.search(line.text):
            cause = f"if line {line.number} is a rule or a page number, leave it out"
        elif line.number == number and (mark := COMMENT_MARK.match(line.text.lstrip())):
            cause = f"a comment begins with \\, and not with {mark[0].strip()}"
        else:
            continue
        return InputError(
            replace(refusal, hint="; else ".join(filter(None, [cause, refusal.hint])))
        )
    return InputError(refusal)
