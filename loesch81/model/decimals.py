"""Numbers as people write them, and which decimal mark a sheet or an LP file has."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from functools import lru_cache

from loesch81.support.text import DASHES_TO_MINUS

PLAIN_MARKS = DASHES_TO_MINUS | str.maketrans("\xa0\u202f\u2009\u2019", "   '")
_FRACTION = re.compile(r"([-+]?)(?:([0-9]{1,9}) )?([0-9]{1,9}) ?/ ?([1-9][0-9]{0,2})")
CURRENCY = r"(?:[A-Z]{0,2}\$|Cr\$|[€£¥])"
_MONEY = re.compile(rf"^([-+(]? ?){CURRENCY} ?| ?{CURRENCY}(?=\)?$)")
SAY_WHICH = "correct it, or say which with --decimal point or --decimal comma"


@lru_cache(maxsize=65_536)
def value(text: str, mark: str) -> float | None:
    """Read a number with "." or "," as the decimal mark, and the other between thousands."""
    text = re.sub(r"^'(?=.*[0-9])", "", text)  # typed to keep -1 from starting a formula
    text = _MONEY.sub(r"\1", text.translate(PLAIN_MARKS), count=1).strip()
    if text in ("", "-"):
        return 0.0
    text = re.sub(r"^\( ?([^-+()]+?) ?\)$", r"-\1", text)  # an accountant's minus
    if fraction := _FRACTION.fullmatch(text):
        units, above, below = map(int, fraction.groups("0")[1:])
        return (-1 if fraction[1] == "-" else 1) * (units + above / below)
    group = "[ ',]" if mark == "." else "[ '.]"
    match = re.fullmatch(
        rf"([-+]?) ?(?=[{mark}]?[0-9])([1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+|[0-9]*)"
        rf"(?:[{mark}]([0-9]*))?(?:([eE][-+]?[0-9]+)| ?(%))?",
        text,
    )
    if not match:
        return None
    sign, whole, decimals, exponent, percent = match.groups("")
    number = float(f"{sign}0{re.sub(group, '', whole)}.{decimals}{'e-2' if percent else exponent}")
    return number if math.isfinite(number) else None


class DoubtfulNumber(ValueError):
    """A number has two readings. The reader knows its place, and makes the error."""

    def __init__(self, text: str, message: str) -> None:
        super().__init__(message)
        self.text = text


def settled_mark(texts: Iterable[str], usual: str | None = None) -> str:
    """Return the decimal mark that a file's numbers show, or raise DoubtfulNumber.

    2.5 shows a point, and so settles 4.000 as four. 1.200,5 settles it as four thousand. 2,5 does
    not, because people mix the marks. If no number shows one, the ``usual`` mark is believed.

    >>> settled_mark(["4.000", "2.5"]), settled_mark(["4.000", "1.200,5"]), settled_mark(["7"])
    ('.', ',', '.')
    """
    proofs: dict[str, list[str]] = {}  # for each mark, the numbers that can be read with it alone
    doubtful = []
    for text in texts:
        possible = [mark for mark in ".," if value(text, mark) is not None]
        if len(possible) == 1:
            proofs.setdefault(possible[0], []).append(text)
        elif value(text, ".") != value(text, ","):
            doubtful.append(text)
    if len(proofs) == 2:
        first, second = (found[0] for found in proofs.values())
        raise DoubtfulNumber(second, f"{second[:40]!r} and {first[:40]!r} differ in decimal mark")
    mark = next(iter(proofs), usual)
    for text in doubtful:
        inner = "." if "." in text else ","
        separates_thousands = any(inner in proof for found in proofs.values() for proof in found)
        if inner != mark and not separates_thousands:
            readings = " or ".join(f"{value(text, either):.10g}" for either in ".,")
            raise DoubtfulNumber(text, f"{text[:40]!r} may be {readings}")
    return mark or "."
