"""The values of a file's numbers, under one decimal mark for the whole file."""

from __future__ import annotations

import re
from collections.abc import Sequence

from loesch81.model.decimals import SAY_WHICH, decimal_mark, value
from loesch81.model.lp.headings import has_decimal_commas
from loesch81.model.lp.layout import Layout
from loesch81.model.lp.tokens import Source, Token
from loesch81.model.statement import DECIMAL_MARKS

_MARKED = re.compile("[.,][0-9]")  # the point of "0." may end a sentence, and shows nothing


def decided_mark(layout: Layout, stated: str | None, source: Source) -> str:
    """Return the decimal mark, by the rule of sheets. Raises InputError if it does not fit.

    1.375 has decimals, and is in doubt only in a language that groups thousands by points. But few
    who copy a textbook would type the last 0 of 1.200, so that is in doubt in any language.
    """
    numbers = layout.numbers
    marked = {_as_a_cell(number): number for number in numbers[::-1] if _MARKED.search(number.text)}
    texts = sorted(marked, key=lambda text: (marked[text].line, marked[text].start))
    mark, doubts = (DECIMAL_MARKS[stated], []) if stated else decimal_mark(texts, usual=".")
    for text, message, is_an_error in doubts:
        if is_an_error:
            raise source.error(marked[text], message, SAY_WHICH)
    if doubts and not has_decimal_commas(layout.sense_as_typed, layout.heading):
        is_a_habit = (
            source.is_from_a_program or layout.is_cplex_s or _all_have_three_decimals(numbers)
        )
        round_numbers = [text for text in texts if text.endswith("0") and not is_a_habit]
        doubts = decimal_mark(round_numbers, usual=".")[1]
    for text, message, _ in doubts:
        source.remarks.warn(message, SAY_WHICH, marked[text].line)
    for text in texts:
        if value(text, mark) is None:
            message = f"{marked[text].text!r} is not a number, with {mark!r} as the decimal mark"
            raise source.error(marked[text], message, "after a comma that is no mark, put a blank")
    return mark


def _all_have_three_decimals(numbers: Sequence[Token]) -> bool:
    """Such a file was printed in a format. It takes two to show that; 0 and inf do not count."""
    texts = [number.text for number in numbers if re.search("[1-9]", number.text)]
    return len(texts) > 1 and all(re.fullmatch(r"[0-9]+\.[0-9]{3}", text) for text in texts)


def value_of(number: Token, mark: str) -> float:
    """Return a number's value. Any other mark in it stands between thousands."""
    digits = number.text.removesuffix(".")
    if _MARKED.search(digits):
        digits = digits.replace("," if mark == "." else ".", "").replace(",", ".")
    return float(digits)


def _as_a_cell(number: Token) -> str:
    """An exponent shows that a mark is decimal, whatever its size."""
    return re.sub("[eE].*", "e0", number.text.removesuffix("."))
