"""What a typist adds after or among the values of a line: "[sic]", "(?)" or "<-- check"."""

from __future__ import annotations

import re

from loesch81.listing.reading import numbers

# With a letter in it. "(15.00)" may be an accountant's -15.00, and stays.
_BRACKETED = re.compile(
    r"(?<=[0-9*]) *[\[({](?=[^\])}]*[^\W\d])[^\])}]*[\])}]"
    r"|(?<=[A-Z]) *\[[^\]]*\]$"  # after a verdict, which has no value
)
# After a row without its decimals: anything after an arrow, or words that hold no number.
_AFTER_A_TYPED_ROW = re.compile(r"((?:\s*+-?[0-9]++(?=\s)){3,})\s++(?:(?:<-|←).*|[^0-9=]*)")
_REAL = re.compile(r"\S*[0-9]\S*\.\S+|\S*\.\S*[0-9]\S*|\*{10,}")  # even a damaged one


def without_remarks(text: str) -> list[str]:
    """Return the words of a line, less those that follow a value and are no value or label.

    A word before the first value is no remark: ``CPU 0.12 1.05`` is no line of the program's.

    >>> without_remarks("88.2333 [sic] 100.4428 <-- see page 12")
    ['88.2333', '100.4428']
    >>> without_remarks("Z= 6.00 blotted W= 6.00(hard to read)")
    ['Z=', '6.00', 'W=', '6.00']
    >>> without_remarks("88.2333 -- 100.4428 -- yes")  # the first may be a minus
    ['88.2333', '--', '100.4428']
    >>> without_remarks("46 -89 77 <- borrado")
    ['46', '-89', '77']
    """
    if (row := _AFTER_A_TYPED_ROW.fullmatch(text)) and not _REAL.search(text):
        return row[1].split()
    words = re.sub(r" ?= ?", "= ", _BRACKETED.sub(" ", text)).split()
    kept: list[str] = []
    is_after_value = is_in_remark = False
    for word, following in zip(words, [*words[1:], ""], strict=False):
        if word.endswith("="):
            is_after_value = is_in_remark = False
        elif _REAL.fullmatch(word) or (kept and kept[-1].endswith("=")):
            is_after_value, is_in_remark = True, False
        elif is_after_value and (is_in_remark or not _may_be_part_of_a_value(word, following)):
            is_in_remark = True
            continue
        kept.append(word)
    return kept


def _may_be_part_of_a_value(word: str, following: str) -> bool:
    is_a_sign = not word.strip("-~") and numbers.looks_numeric(following)
    return is_a_sign or (numbers.looks_numeric(word) and len(word.strip("*")) > 0)


def bracketed(text: str) -> str:
    """Return the remarks of a line that may hold numbers like its own."""
    return " ".join(_BRACKETED.findall(text))
