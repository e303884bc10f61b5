"""The likely cause of a refusal, where the algebra can name only its symptom."""

from __future__ import annotations

import re
from collections import deque
from dataclasses import replace
from itertools import takewhile

from loesch81.model.lp import latex
from loesch81.model.lp.tokens import Source
from loesch81.model.lp.vocabulary import COMMENT_MARK
from loesch81.support.diagnostics import Diagnostic, InputError

_HAS_A_WORD_OR_A_LIMIT = re.compile(r"[^\W\d_]|[<>=][^0-9<>=]*+[0-9]")


def with_its_cause(refusal: Diagnostic, source: Source) -> InputError:
    """Return the error to raise for LaTeX, a foreign comment, a rule or a page number.

    "-----" under the objective makes "subject to" a term, so the error comes a line too late.
    """
    if command := latex.first_command(source):
        return latex.refusal(command, source)
    cause = _cause(refusal.card or 0, source)
    return InputError(replace(refusal, hint="; else ".join(filter(None, [cause, refusal.hint]))))


def _cause(number: int, source: Source) -> str:
    """Look at the refused line, and at the one above it."""
    nearest = deque(
        takewhile(lambda line: line.number <= number, source.lines(any_depth=True)), maxlen=2
    )
    for line in reversed(nearest):
        if not _HAS_A_WORD_OR_A_LIMIT.search(line.text):
            return f"if line {line.number} is a rule or a page number, leave it out"
        if line.number == number and (mark := COMMENT_MARK.match(line.text.lstrip())):
            return f"a comment begins with \\, and not with {mark[0].strip()}"
    return ""
