"""The likely cause of a field that cannot be read."""

from __future__ import annotations

import re
import unicodedata

from loesch81.deck.advice.log import Place
from loesch81.deck.cards import Card
from loesch81.deck.layout import SEQUENCE_START, SIZE_WIDTH, VALUE_WIDTH

FREE_FORMAT = (
    "the values look free-format, separated by blanks; "
    "each must be right-justified in its own {} columns"
)
LEFT_JUSTIFIED = (
    "the number is left-justified, and the blanks after it are zeros; "
    "right-justify it, or use --blanks ignore"
)
A_COMMENT = "card {} is a comment card, which only a FORTRAN program may have; remove it"


def is_comment(card: Card) -> bool:
    """Say whether a card is a FORTRAN comment, with a C in column 1 that begins no word."""
    return re.match(r"[Cc](?!\w)", card.text) is not None


def has_words(text: str) -> bool:
    """Say whether a text has letters that no slip in a number would explain."""
    return re.search(r"[^\W\d_OoIlEeDd][^\W\d_]|[^\W\d_][^\W\d_OoIlEeDd]", text) is not None


def likely_cause(place: Place, if_words: str, width: int = 0) -> str:
    """Explain a field. ``if_words`` explains a card of text where this card was due.

    ``width`` is that of one value, if ``place`` spans several.
    """
    width = width or place.width
    field, card = place.text, place.card.text
    if is_comment(place.card):
        return A_COMMENT.format(place.card.number)
    if "\t" in card[: place.start + place.width]:
        return f"a tab is one column, not several; use blanks, {width} columns to a value"
    if has_words(card[:SEQUENCE_START]) and not re.search(r"[0-9]\.[0-9]", card[:SEQUENCE_START]):
        return if_words
    if width == SIZE_WIDTH and "," in field:  # no size has decimals
        return f"commas separate these values; instead, right-justify each in {width} columns"
    if ";" in field or ("," in field and not re.fullmatch(r" *[-+]?[0-9]*,[0-9]+ *", field)):
        return (
            "a field holds one number, with no comma or semicolon; punch a decimal comma as a "
            "point, and turn a CSV file into a deck with loesch81 convert"
        )
    if "," in field:
        return "a decimal comma; punch a point"
    if re.search("[Oo]", field):
        return "the letter O stands for the digit 0"
    if re.search("[Il]", field):
        return "the letter I or l stands for the digit 1"
    if odd := re.search(r"[^-+&. 0-9EeDd]", field):
        char = odd[0]
        name = f"U+{ord(char):04X} {unicodedata.name(char, 'control character').lower()}"
        return f"{repr(char) if ' ' < char < chr(127) else name} cannot be part of a number"
    if len(field.split()) > 1 or field.count(".") > 1:
        return FREE_FORMAT.format(width)
    if "." in field and place.width < VALUE_WIDTH:
        return "this field takes a whole number, with no point; is a card missing before this one?"
    return "a number is a sign, digits with one point, and perhaps an exponent such as E+02"
