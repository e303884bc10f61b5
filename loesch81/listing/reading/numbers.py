"""The numbers of a listing. No digit is ever guessed, but a zero may be read as C or O."""

from __future__ import annotations

import re
from decimal import Decimal
from functools import lru_cache

from loesch81.support.text import DASHES_TO_MINUS, chunks

FIELD_WIDTH = 10
MATRIX_PLACES, VECTOR_PLACES = 2, 4
_ZEROS = str.maketrans("COcoØ", "00000")
_DECIMAL = re.compile(r"[-+]?(?:[0-9]{1,20}\.?[0-9]{0,20}|\.[0-9]{1,20})")
_FULL_FIELD = re.compile(r"[^.]{0,5}\.[^.]{4}|\*{10}")
_SPLIT_AT_POINT = re.compile(r"(?<![\w.])([0-9CO]+) ?\. ?([0-9CO]+)(?![\w.])")
_SPLIT_AT_SIGN = re.compile(r"(?<![^\s=])- {1,2}(?=[0-9CO.])")


@lru_cache(maxsize=1 << 14)
def value(word: str) -> Decimal | None:
    """Return None for asterisks, and for what cannot be read."""
    mended = word.translate(_ZEROS)
    return Decimal(mended) if _DECIMAL.fullmatch(mended) else None


def is_overflow(word: str) -> bool:
    """Say whether a word is the asterisks of a number too wide for its field."""
    return not word.strip("*")


def is_readable(word: str) -> bool:
    """Say whether a word is a number, or asterisks."""
    return value(word) is not None or is_overflow(word)


@lru_cache(maxsize=1 << 14)
def places(word: str) -> int:
    """Return the number of decimals of what may be an F field; else 0."""
    whole, _, decimals = word.partition(".")
    return 0 if ":" in whole or "/" in whole or "." in decimals else len(decimals)


@lru_cache(maxsize=1 << 14)
def looks_numeric(word: str) -> bool:
    """Say whether a word is a number, even one that is too damaged to read."""
    if re.fullmatch(r"\*+|[-+]?[COco0Ø]*\.[COco0Ø]+", word):
        return True
    digits = len(re.findall(r"[0-9]", word))
    return digits > 0 and digits >= len(re.findall(r"[^-+.,0-9COco*]", word))


def with_points(line: str) -> str:
    """Turn the decimal commas of a retyped line into points. 10,900 may be thousands, and stays."""
    if "," not in line or re.search(r"[0-9]\.[0-9]", line):
        return line
    return re.sub(r"(?<=[0-9CO]),(?=[0-9CO])(?![0-9]{3}(?![0-9]))", ".", line)


def rejoined(text: str) -> str:
    """Close a blank beside a point or after a minus, where it cannot stand between two numbers."""
    return _SPLIT_AT_SIGN.sub("-", _SPLIT_AT_POINT.sub(r"\1.\2", text.translate(DASHES_TO_MINUS)))


def fields(word: str) -> list[str]:
    """Split F10.4 fields that touch. All but the first of them fill their ten columns."""
    if len(word) > FIELD_WIDTH:
        first = len(word) % FIELD_WIDTH
        parts = [word[:first]] if first else []
        parts += chunks(word[first:], FIELD_WIDTH)
        if all(map(_FULL_FIELD.fullmatch, parts)):
            return parts
    return [word]
