"""Recognising one line of a listing, whatever became of its spacing."""

from __future__ import annotations

import re
from functools import lru_cache
from sys import intern
from typing import NamedTuple

from loesch81.listing.reading import numbers
from loesch81.listing.reading.numbers import FIELD_WIDTH, MATRIX_PLACES, VECTOR_PLACES
from loesch81.listing.reading.remarks import without_remarks
from loesch81.listing.reading.wording import Kind, phrase, skeleton

EITHER = -1  # zeros and asterisks look alike in both formats
BORROWED = 0  # the line number of a line that completes an excerpt, and is not its own
_NOWHERE = -1  # the line number of a text, until `recognise` gives it one
_MOST_COLUMNS = 2000

# Lines as they were printed, which nearly all are.
_CLEAN = {
    places: re.compile(
        rf"(?![-01]\s)(?>(?:\s*+-?[0-9]{{1,9}}+\.(?:[0-9]{{{places}}}|(?<=\b0\.)0)(?!\S))+)"
    )
    for places in (MATRIX_PLACES, VECTOR_PLACES)
}
_PLAIN = re.compile(r"(?![-01]\s)(?>(?:\s*+-?[0-9]{1,7}+(?:\.[0-9]{1,4}+)?(?!\S))+)")
_FIELD = r" *(-?[0-9]{1,15}(?:\.[0-9]{1,2})?|\*+)"
_PROGRESS = re.compile(rf" *PROJ={_FIELD} +RESOL={_FIELD} +Z={_FIELD} +W={_FIELD}")

# The code of a system message, such as ILF225I or 0P73I.
_MESSAGE = re.compile(r"\W*[01]?([A-Z]{3}[0-9]{3}[A-Z]|[0-9][A-Z][0-9]{2}[ADI])(?:\s|$)")
# FORTRAN source, whose FORMAT statements hold the listing's own words.
_SOURCE = re.compile(
    r"FORMAT *\(|[,(*/] *'[A-Z ]|[A-Z= ]' *[,)/]|'[A-Z][A-Z =]{4,}'|\b[0-9]+H[A-Z ]{3}|\b[0-9]+X *,"
)
# A comment of that source, perhaps under a compiler's line numbers: " 0099   C   VETOR X".
_COMMENT = re.compile(
    r"[-+0-9\s]*+[Cc](?:[-*=.\s]{2,}+|\s)"
    r"(?!(?<=C\s)(?:PR.BLEMA N[^U]|N.MER. DE P))"  # a scanner reads a verdict's first word, O, as C
    r"(?=[A-Za-z])(?!.*(?:[0-9]\.[0-9]|(?:=|APOS) *[0-9]))"  # and a comment holds no result
)
# Three letters that are no misread zeros (C, O), or a label's =.
_WORD = re.compile(r"^\D*[^\W\d]{3}\D*$|[ABD-NP-Z]{3}|=")
_SPECK = re.compile(r"[^\w*=~-]+|\*{1,2}|_+")  # but nothing that may be a minus
_TYPIST_S_MARK = re.compile(r"\[|<-|←")  # "5.00 [sic]" is a value as surely as "5.00" is
CANCELLATIONS = {"ILF223I": "a bad character in a card", "ILF219I": "the cards ran out"}


class Line(NamedTuple):
    """A line of a listing, reduced to its kind and its numbers."""

    kind: Kind
    at: int  # its number in the file
    text: str  # its numbers, with a blank between; one string takes far less memory than many
    size: int = 0  # how many
    places: int = 0  # of the format that it is in, or EITHER; 0 if it is in neither
    is_clean: bool = False  # each number can be read
    specks: bool = False
    has_remark: bool = False  # numbers with words after them, and no `_TYPIST_S_MARK`
    rest: str = ""  # the numbers after words that take none, as in "VETOR X 88.2333"

    @property
    def words(self) -> list[str]:
        """Its numbers, as they are printed."""
        return self.text.split()

    def is_in(self, places: int) -> bool:
        """Say whether it may be in the format that has so many decimals."""
        return self.places in (places, EITHER)

    def is_surely_in(self, places: int) -> bool:
        """A line with a remark may be the listing's, or may be accounting: "0.35 SECONDS"."""
        return self.is_in(places) and not self.has_remark


def recognise(at: int, text: str) -> Line:
    """Return the kind and the numbers of a line that is not blank."""
    if len(text) > _MOST_COLUMNS:
        return Line(Kind.OTHER, at, "")
    for places, clean in _CLEAN.items():
        if clean.fullmatch(text):
            words = text.split()
            places = EITHER if words.count("0.0") == len(words) else places
            return Line(Kind.NUMBERS, at, intern(" ".join(words)), len(words), places, True)
    if progress := _PROGRESS.fullmatch(text):
        return Line(Kind.PROGRESS, at, intern(" ".join(progress.groups())), 4, is_clean=True)
    if _PLAIN.fullmatch(text):
        return _numbers_in_a_format(text.split(), is_clean=True)._replace(at=at)
    return _other_line(text)._replace(at=at)


@lru_cache(maxsize=1024)  # headings recur, and most other lines stand in both listings
def _other_line(text: str) -> Line:
    if message := _MESSAGE.match(text):
        return Line(
            Kind.CANCELLED if message[1] in CANCELLATIONS else Kind.MESSAGE, _NOWHERE, message[1]
        )
    if is_source(text):
        return Line(Kind.OTHER, _NOWHERE, "")

    body = numbers.rejoined(numbers.with_points(_without_carriage_control(text)))
    line = _line_of(body.split(), text)
    tidy = _line_without_stray_signs(body.split(), text)
    if tidy and (tidy.text == line.text or not line.is_clean):  # "2 = 6.00" is a misread Z
        return tidy
    if not line.is_clean and (bare := _remarked_line(body, text)):
        return bare if line.kind in (Kind.OTHER, bare.kind) else line
    return line


def is_source(text: str) -> bool:
    """Say whether a line is FORTRAN."""
    return bool(_SOURCE.search(text) or _COMMENT.match(text))


def _line_without_stray_signs(words: list[str], text: str) -> Line | None:
    """A scanner makes = or ~ of a speck between two fields: "RESOL=  1 =   Z=".

    The = of "Z = 6.00" is no speck, and a ~ before a number may be its minus.
    """
    if not {"=", "~"} & {*words}:
        return None
    kept = []
    for before, word, after in zip(["", *words], words, [*words[1:], ""], strict=False):
        ends_no_label = word == "=" and (_is_number(before) or before.endswith("="))
        if not (ends_no_label or (word in ("=", "~") and not _is_number(after))):
            kept.append(word)
    line = _line_of(kept, text)
    is_ours = line.is_clean and (line.places or line.kind is not Kind.NUMBERS)
    return line._replace(specks=True) if is_ours and kept != words else None


def _remarked_line(body: str, text: str) -> Line | None:
    """Return what a line is without its remarks, if it has some and is then the program's."""
    words = without_remarks(body)
    if "".join(words) == "".join(body.split()):
        return None
    line = _line_of(words, text)
    if line.kind is Kind.NUMBERS:
        are_values = numbers.looks_numeric(words[0]) and (line.places or line.size > 1)
        may_be_accounting = not _TYPIST_S_MARK.search(text)
        return line._replace(specks=True, has_remark=may_be_accounting) if are_values else None
    # "PROBLEMA NUMERO 1 (CONT.)" at the head of a page begins no problem.
    return None if line.kind in (Kind.OTHER, Kind.PROBLEM) else line._replace(specks=True)


def _line_of(everything: list[str], text: str) -> Line:
    words = [word for word in everything if not _SPECK.fullmatch(word)]
    if len(everything) > 1 and everything[0] == everything[-1] == "*":  # the sides of a box
        return Line(Kind.OTHER, _NOWHERE, "")
    line = _numeric_line(words, text) or _worded_line(everything)
    is_used = line.kind is not Kind.OTHER
    return line._replace(specks=True) if is_used and len(words) < len(everything) else line


def _without_carriage_control(text: str) -> str:
    """Drop the column 1 of a spool that wrote blank lines and new pages as 0, - and 1."""
    if re.match(r"1\s+2(\s|$)", text):  # the matrix's column numbers
        return text
    return re.sub(r"^[-+01](?= {4}| ?[A-Z]{3}|\*{11})", " ", text)


def _numeric_line(words: list[str], text: str) -> Line | None:
    if any(_WORD.search(word) and numbers.value(word) is None for word in words):
        return None
    if 2 * sum(map(numbers.looks_numeric, words)) <= len(words):
        return None
    words = [field for word in words for field in numbers.fields(word)]
    stars = all(map(numbers.is_overflow, words))
    if stars and (len(words) > 10 or any(len(word) != FIELD_WIDTH for word in words)):
        return Line(Kind.RULE, _NOWHERE, "")
    # Thirty asterisks at the margin are three overflowed fields, or a banner: so in no format.
    if stars and len(words) > 1 and text.find("*") < 4 and " *" not in text.lstrip():
        return Line(Kind.NUMBERS, _NOWHERE, " ".join(words), len(words), 0, True)
    return _numbers_in_a_format(words, _are_clean(words))


def _numbers_in_a_format(words: list[str], is_clean: bool) -> Line:
    found = list(map(numbers.places, words))
    twos, fours = found.count(MATRIX_PLACES), found.count(VECTOR_PLACES)
    if twos or fours:
        places = MATRIX_PLACES if twos > fours else VECTOR_PLACES if fours > twos else EITHER
    else:
        alike = (numbers.is_overflow(w) or ("." in w[:-1] and numbers.value(w) == 0) for w in words)
        places = EITHER if all(alike) else 0
    return Line(Kind.NUMBERS, _NOWHERE, " ".join(words), len(words), places, is_clean)


def _worded_line(words: list[str]) -> Line:
    spaced = re.sub(r" ?= ?", "= ", " ".join(words))
    spaced = re.sub(r"(?<=AP.S)(?=[0-9*])|(?<=NUMERO)(?=[0-9*])", " ", spaced)
    fixed: list[str] = []
    values: list[str] = []
    after_label = after_value = False
    for word in spaced.split():
        if _SPECK.fullmatch(word):
            continue
        is_label = word.endswith("=")
        is_value = not is_label and (after_label or _is_number(word))
        if is_value and after_value and _is_one_number(values[-1], word):
            values[-1] += word
        else:
            (values if is_value else fixed).append(word)
        after_label, after_value = is_label or skeleton(word) == "APOS", is_value
    kind, size = phrase(" ".join(fixed)) or (Kind.OTHER, 0)
    if kind is Kind.PROGRESS and len(fixed) == len(values) == 2:
        size = 2  # the program as Anexo 2 prints it writes no Z and W
    if kind is not Kind.OTHER and values and not size:
        rest = [word for word in spaced.split() if _is_number(word) and word[-1] != "="]
        if len(rest) > 1 or "." in "".join(rest):
            return Line(kind, _NOWHERE, "", is_clean=True, rest=" ".join(rest))
        return Line(kind, _NOWHERE, "", specks=True)  # the number of the line, or of the page
    # With a number too many or too few, none of them can be placed.
    values = values if len(values) == size else ["?"] * size
    return Line(
        kind,
        _NOWHERE,
        " ".join(values),
        size,
        is_clean=kind is not Kind.OTHER and _are_clean(values),
    )


def _is_number(word: str) -> bool:
    """Among words, two capitals make a misread word, such as PR0J."""
    return numbers.looks_numeric(word) and not re.search("[A-Z].*[A-Z]", word)


def _is_one_number(first: str, second: str) -> bool:
    """A label has one value, so a second is the rest of it, if the first lacks its decimals."""
    return numbers.places(first + second) == MATRIX_PLACES > numbers.places(first)


def _are_clean(words: list[str]) -> bool:
    return all(map(numbers.is_readable, words))
