"""The values of a file's numbers, under one decimal mark for the whole file."""

from __future__ import annotations

import re

from loesch81.model.decimals import SAY_WHICH, DoubtfulNumber, settled_mark, value
from loesch81.model.lp.headings import heading_at
from loesch81.model.lp.sections import Sections
from loesch81.model.lp.source import Source
from loesch81.model.lp.tokens import Dialect, Kind, Token
from loesch81.model.statement import DECIMAL_MARKS

_MARKED = re.compile("[.,][0-9]")  # the point of "0." may end a sentence, and shows nothing
_THREE_DECIMALS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")


def decided_mark(file: Sections, stated: str | None, source: Source) -> str:
    """Return the decimal mark, by the rule of sheets. Raises InputError if it is in doubt.

    1.375 has decimals, except in a language that groups thousands by points. But few who copy a
    textbook would type the last 0 of 1.200, so that is in doubt in any language.
    """
    tokens = (token for part in [file.objective, *file.statements] for token in part.tokens)
    numbers = [token for token in tokens if token.kind is Kind.NUMBER]
    marked: dict[str, Token] = {}
    for number in (number for number in numbers if _MARKED.search(number.text)):
        # An exponent shows that a mark is decimal, whatever its size.
        marked.setdefault(re.sub("[eE].*", "e0", number.text.removesuffix(".")), number)
    texts = [number.text for number in numbers if re.search("[1-9]", number.text)]
    is_a_format = len(texts) > 1 and all(re.fullmatch(r"[0-9]+\.[0-9]{3}", x) for x in texts)
    is_a_habit = is_a_format or source.dialect is not Dialect.TYPED
    believed = {x for x in marked if _THREE_DECIMALS.fullmatch(x) and (is_a_habit or x[-1] != "0")}
    try:
        mark = DECIMAL_MARKS[stated] if stated else settled_mark(marked, usual=".")
        if not stated:
            settled_mark(x for x in marked if x not in believed or _has_decimal_commas(file))
    except DoubtfulNumber as doubt:
        raise source.error(marked[doubt.text], str(doubt), SAY_WHICH) from None
    for text, number in marked.items():
        if value(text, mark) is None:
            message = f"{number.text!r} is not a number, with {mark!r} as the decimal mark"
            raise source.error(number, message, "after a comma that is no mark, put a blank")
    return mark


def _has_decimal_commas(file: Sections) -> bool:
    """Say whether a file opens in Portuguese or Spanish: "sujeito a", or "Maximizar"."""
    if re.search(r"(?i)^(suj|s\.? ?a\b)|restri(?!ct)", file.heading):
        return True
    sense = file.opening.sense.word if file.opening.sense else ""
    return not heading_at(file.heading) and re.search("(?i)izar|[áí]", sense) is not None


def value_of(number: Token, mark: str) -> float:
    """Return a number's value. Any other mark in it stands between thousands."""
    digits = number.text.removesuffix(".")
    if _MARKED.search(digits):
        digits = digits.replace("," if mark == "." else ".", "").replace(",", ".")
    return float(digits)
