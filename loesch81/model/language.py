"""The words that sheets and LP files have in common, in English and Portuguese."""

from __future__ import annotations

import re
import unicodedata


def word_set(text: str) -> frozenset[str]:
    """Return the words of a text that lists them."""
    return frozenset(text.split())


# What may follow "max" or "min" in one word; and the words that announce the constraints.
ENDINGS = word_set(
    "imum imal imise imize imising imizing imisation imization imo ima imizar imizacao"
)
CAPTION = word_set("subject sujeito sujeita st sa constraints restricoes")
_PER_MINUTE = re.compile(r"(/|\bp[eo]r) *min\b")
_DOT_IN_INITIALS = re.compile(r"(?<=\b[a-z])\.(?=[a-z]\b)")  # "s.t." and "F.O." are one word each


def words(text: str) -> list[str]:
    """Return the words of a label, without case or accents. "Per min" is minutes, and no word."""
    letters = unicodedata.normalize("NFKD", text).lower()
    plain = "".join(char for char in letters if not unicodedata.combining(char))
    return re.findall(r"[^\W\d_]+", _DOT_IN_INITIALS.sub("", _PER_MINUTE.sub("", plain)))


def without_of(name: str) -> str:
    """Return "work" for the "of work" that follows "Minimum"."""
    return re.sub(r"(?i)^(of|d[eoa]) +(?=\S)", "", name)
