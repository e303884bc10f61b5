"""The numbers of a listing. The only damage that is mended is a zero read as C or O."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import NamedTuple

from loesch81.support.chunks import chunks

FIELD_WIDTH = 10
_ZEROS = str.maketrans("COcoØ\u2212\u2013", "00000--")  # and a typeset minus
_DECIMAL = re.compile(r"[-+]?(?:[0-9]{1,20}\.?[0-9]{0,20}|\.[0-9]{1,20})")
_FULL_FIELD = re.compile(r"[^.]{0,5}\.[^.]{4}|\*{10}")


class Number(NamedTuple):
    text: str  # as it stands
    value: Decimal | None  # None for asterisks, and for what cannot be read

    @property
    def is_overflow(self) -> bool:
        return set(self.text) == {"*"}

    @property
    def decimals(self) -> int:
        return len(self.text.partition(".")[2])


def number(text: str) -> Number:
    mended = text.translate(_ZEROS)
    return Number(text, Decimal(mended) if _DECIMAL.fullmatch(mended) else None)


def looks_numeric(word: str) -> bool:
    """Say whether a word is a number, even one that is too damaged to read."""
    if re.fullmatch(r"\*+|[-+]?[COco0Ø]*\.[COco0Ø]+", word):
        return True
    digits = len(re.findall(r"[0-9]", word))
    return digits > 0 and digits >= len(re.findall(r"[^-+.,0-9COco*]", word))


def fields(word: str) -> list[Number]:
    """Split F10.4 fields that touch. All but the first of them fill their ten columns."""
    if len(word) > FIELD_WIDTH:
        first = len(word) % FIELD_WIDTH
        parts = [word[:first]] if first else []
        parts += chunks(word[first:], FIELD_WIDTH)
        if all(map(_FULL_FIELD.fullmatch, parts)):
            return list(map(number, parts))
    return [number(word)]
