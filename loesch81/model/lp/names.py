"""What the name of a variable may be.

The grammar takes any run of other characters than its own for a word, as CPLEX's does. So a slip
such as x/2 still makes a variable, and it is here that the user is told.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Sequence

from loesch81.model.remarks import Remarks
from loesch81.model.statement import Range
from loesch81.support.text import JOINERS

IN_A_WORD = r"[^-+*^<>=:\[\]\\\s]"
_INDEX = re.compile(r"(?<=.)(\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\})")
_ALSO_IN_A_NAME = f"_.'\u2019\u2032#$@~₀₁₂₃₄₅₆₇₈₉{JOINERS}"
_WHAT_A_NAME_IS = "a name is made of letters, digits and _, perhaps with an index as in x(1,2)"
_LIKE_LATIN = str.maketrans(  # Cyrillic, and then Greek
    "\u0410\u0412\u0415\u041a\u041c\u041d\u041e\u0420\u0421\u0422\u0425"
    "\u0430\u0435\u043e\u0440\u0441\u0443\u0445\u0391\u0392\u0395\u0396\u03a5\u03a7\u03bf",
    "ABEKMHOPCTXaeopcyxABEZYXo",
)
_LIKE_DIGITS = str.maketrans("lO", "10")
_CURES = {
    "/": "write a fraction as a decimal before its variable, as in 0.5 x",
    ";": "leave the semicolon out",
}
# How glpsol and PuLP begin a file, and how HiGHS does.
_WRITER_S_OPENING = re.compile(
    r"\\\* .* \*\\\n+M(ax|in)imize\n ?\S+:|(\\.*\n)?\\ File written by HiGHS"
)


def is_written_by_a_program(text: str) -> bool:
    """Say whether a file begins as those of glpsol, PuLP and HiGHS do. Their names are no slips."""
    return _WRITER_S_OPENING.match(text) is not None


def odd_character(name: str) -> str | None:
    """Return the first character that has no place in a name.

    >>> [odd_character(name) for name in ("x_1", "mão", "x(1,'a/b')", "x₁", "x'", "~r_1")]
    [None, None, None, None, None, None]
    >>> [odd_character(name) for name in ("x/2", "y;", "y.", "x²", "$5x", "(x)")]
    ['/', ';', '.', '²', '$', '(']
    """
    while (bare := _INDEX.sub("", name)) != name:
        name = bare
    name = re.sub(r"^~(?=r_)", "", name)  # glpsol's variable for a row with a range
    if not (name[0].isalpha() or name[0] == "_"):
        return name[0]
    for char in name:
        is_spelling = char.isalpha() or char.isdecimal() or unicodedata.category(char)[0] == "M"
        if not (is_spelling or char in _ALSO_IN_A_NAME):
            return char
    return "." if name.endswith(".") else None  # the end of a sentence


def check_names(variables: Sequence[Range], is_from_a_program: bool, remarks: Remarks) -> None:
    """Warn of each variable that is likelier a slip."""
    names = {variable.name for variable in variables}
    first_spelling: dict[tuple[int, str], str] = {}  # for each way of looking alike
    for name, _, _, line in variables:
        odd = odd_character(name)
        if odd and (not is_from_a_program or _is_made_of_others(name, names)):
            shown = repr(odd) if odd.isascii() else f"{odd!r} (U+{ord(odd):04X})"
            message = f"{name!r} is read as one variable, with {shown} in its name"
            remarks.warn(message, _CURES.get(odd, _WHAT_A_NAME_IS), line)
        keys = name.casefold(), _as_it_looks(name), name.translate(_LIKE_DIGITS)
        twins = [first_spelling.setdefault(key, name) for key in enumerate(keys)]
        twin = next((other for other in twins if other != name), None)
        if twin and not is_from_a_program:
            ways = "case", f"Unicode form ({twin!a}, {name!a})", "1 and l, or 0 and O"
            message = f"{twin!r} and {name!r} differ only in {ways[twins.index(twin)]}"
            hint = "spell them alike, or rename one"
            remarks.warn(f"{message}, and are two variables", hint, line)


def _is_made_of_others(name: str, names: Collection[str]) -> bool:
    """A row may have been typed into a program's file: x/2, where x is a variable."""
    pieces = re.findall(r"[^\W\d]\w*", name)
    return bool(pieces) and all(piece in names for piece in pieces)


def _as_it_looks(name: str) -> str:
    plain = unicodedata.normalize("NFKC", name).translate(_LIKE_LATIN)
    return re.sub(f"[{JOINERS}]", "", plain.casefold())
