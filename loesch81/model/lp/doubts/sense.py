"""A word that is read as Max or Min, and may only begin as they do."""

from __future__ import annotations

import re
from collections.abc import Iterator

from loesch81.model.lp.headings import heading_at
from loesch81.model.lp.parsed import Doubt, Parsed
from loesch81.model.sheets import labels

# Maximiser, Minimice, Maximiere and Minimalizuj; Minimera; Minimoi. But not Minimalist.
_A_VERB = re.compile(r"(max|min)im((al)?i(?!s[mt])[cestz]\w*|e?er[ae]?|oi)")


def no_verb(file: Parsed) -> Iterator[Doubt]:
    """Doubt the title "Minimercado" above "Z = 3x + 2y", which then says neither Max nor Min."""
    word = file.layout.sense_as_typed
    if word and not (heading_at(word) or _A_VERB.fullmatch("".join(labels.words(word)))):
        message = f"{word!r} is read as {file.layout.sense.title()}, though it may be a title"
        hint = "begin the objective with Max or Min"
        yield Doubt(message, hint, file.layout.objective.line)
