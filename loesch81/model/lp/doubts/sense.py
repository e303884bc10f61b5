"""An objective that may not say Max or Min, or may say both."""

from __future__ import annotations

import re
from collections.abc import Iterator

from loesch81.model import language
from loesch81.model.lp.headings import heading_at
from loesch81.model.lp.parsed import Doubt, Parsed

# Maximiser, Minimice, Maximiere and Minimalizuj; Minimera; Minimoi. But not Minimalist.
_A_VERB = re.compile(r"(max|min)im((al)?i(?!s[mt])[cestz]\w*|e?er[ae]?|oi)")


def no_verb(file: Parsed) -> Iterator[Doubt]:
    """Doubt the title "Minimercado" above "Z = 3x + 2y", which then says neither Max nor Min."""
    word = file.layout.sense_as_typed
    if word and not (heading_at(word) or _A_VERB.fullmatch("".join(language.words(word)))):
        message = f"{word!r} is read as {file.layout.sense.title()}, though it may be a title"
        hint = "begin the objective with Max or Min"
        yield Doubt(message, hint, file.layout.objective.line)


def both_senses(file: Parsed) -> Iterator[Doubt]:
    """Doubt "Minimal example max Z =" and "Max 3x (minimize)".

    After a verb, the other short word is only a name: "Minimize max load =", or "(min)" of time.
    """
    layout = file.layout
    other = "min" if layout.sense == "max" else "max"
    first = "".join(language.words(layout.sense_as_typed))
    is_a_verb = first == layout.sense or _A_VERB.fullmatch(first)
    for word in language.words(f"{layout.objective.label} {layout.objective.remark}"):
        if word.startswith(other) and (
            _A_VERB.fullmatch(word) or (word == other and not is_a_verb)
        ):
            message = (
                f"the objective is read as {layout.sense.title()}, though it says {word!r} too"
            )
            yield Doubt(message, "leave out one of the two words", layout.objective.line)
            break
