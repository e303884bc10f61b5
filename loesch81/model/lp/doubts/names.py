"""What a name may be, and the names that are likelier slips."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Sequence

from loesch81.model.remarks import Remarks
from loesch81.model.statement import Range
from loesch81.support.text import JOINERS

FREE_WORDS = {"free", "urs", "unrestricted", "livre", "livres", "irrestrita", "irrestritas"}
NON_NEGATIVE = r"n[oã][no]?\W*negativ"  # non-negative, não negativas, no negativas
_INTEGER = re.compile(
    r"(?i)\b(int|integers?|whole numbers?|binar(y|ies)|(intei|ente)r[oa]s?|bin[aá]ri[oa]s?)\b"
    r"|∈ *([ZN\u2124\u2115]|\{ *0 *, *1 *\})"
)
_BEFORE_AN_INDEX = r"(?P<stem>[^\W\d_]+?)[_({\[]*"
_INDEX = re.compile(r"(?<=.)(\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\})")
_ALSO_IN_A_NAME = f"_.'\u2019\u2032#$@~₀₁₂₃₄₅₆₇₈₉{JOINERS}"
_LONGEST = 255  # characters of a name in CPLEX
_WHAT_A_NAME_IS = "a name is made of letters, digits and _, perhaps with an index as in x(1,2)"
_LIKE_LATIN = str.maketrans(  # Cyrillic, and then Greek
    "\u0410\u0412\u0415\u041a\u041c\u041d\u041e\u0420\u0421\u0422\u0425"
    "\u0430\u0435\u043e\u0440\u0441\u0443\u0445\u0391\u0392\u0395\u0396\u03a5\u03a7\u03bf",
    "ABEKMHOPCTXaeopcyxABEZYXo",
)
_LIKE_DIGITS = str.maketrans("lO", "10")
_CURES = {"/": "if it is a division, put blanks around the /", ",": "put a blank after the comma"}


def says_integer(words: str) -> bool:
    """Say whether some words say "integer" or "binary", in English, Portuguese or Spanish."""
    return _INTEGER.search(words) is not None


def may_say_free(words: str) -> bool:
    """Say whether some words may let a variable be negative.

    >>> may_say_free("where all may be negative"), may_say_free("with non-negative values")
    (True, False)
    """
    words = re.sub(NON_NEGATIVE, "", words.lower())
    return "negativ" in words or not FREE_WORDS.isdisjoint(words.split())


def stem_and_index(name: str) -> tuple[str, tuple[int, ...]] | None:
    """Return the letters and the numbers of a numbered name.

    >>> [stem_and_index(name) for name in ("x12", "x₁", "ship(1,2)", "wood")]
    [('x', (12,)), ('x', (1,)), ('ship', (1, 2)), None]
    """
    found = re.fullmatch(rf"{_BEFORE_AN_INDEX}([0-9][0-9_,)}}\]]{{0,20}})", _plain(name))
    return found and (found["stem"], tuple(map(int, re.findall("[0-9]+", found[2]))))


def stem_for_all(name: str) -> str | None:
    """Return the letters before an index that stands for any number.

    >>> [stem_for_all(name) for name in ("xj", "x_{ij}", "ship(i,j)", "xn", "x1", "wood")]
    ['x', 'x', 'ship', 'x', None, None]
    """
    found = re.fullmatch(rf"{_BEFORE_AN_INDEX}[ijkmn](?:[,_]?[ijkmn]){{0,2}}[)}}\]]?", _plain(name))
    return found and found["stem"]


def far_from_the_others(names: Collection[str]) -> str | None:
    """Return the only name with two digits, if its number is over twice that of any other.

    >>> far_from_the_others(["x1", "x22", "x3"]), far_from_the_others(["x1", "x9", "x10"])
    ('x22', None)
    """
    numbered = sorted((found[1][0], name) for name in names if (found := stem_and_index(name)))
    if len(numbered) < 2:
        return None
    (below, _), (highest, name) = numbered[-2:]
    return name if below < 10 <= highest and highest > 2 * below else None


def _plain(name: str) -> str:
    return unicodedata.normalize("NFKC", name)


def odd_character(name: str) -> str | None:
    """Return the first character that has no place in a name.

    >>> [odd_character(name) for name in ("x_1", "mão", "x(1,'a/b')", "x₁", "x'", "~r_1")]
    [None, None, None, None, None, None]
    >>> [odd_character(name) for name in ("x/2", "a,b", "R&D", "$x", "|x|")]
    ['/', ',', '&', '$', '|']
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
    return "." if name.endswith(".") else None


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
        elif not is_from_a_program and (slip := _slip(name, names)):
            remarks.warn(
                f"{name!r} is read as a variable of its own, {slip}",
                "mend the slip, or choose a name that differs more",
                line,
            )


def _slip(name: str, names: Collection[str]) -> str | None:
    """Say how a name may have come from others.

    >>> [_slip(name, {"x1", "x2", "chair"}) for name in ("x_1", "chairs", "x1x2", "x12")]
    ["though it may be 'x1'", "though it may be 'chair'", 'though it may be x1 + x2', None]
    """
    underscores = [k for k, char in enumerate(name[:_LONGEST]) if char == "_"]
    shorter = [name.removesuffix("s"), name.replace("_", "")]
    shorter += [name[:k] + name[k + 1 :] for k in underscores]
    if twin := next((other for other in shorter if other != name and other in names), None):
        return f"though it may be {twin!r}"
    halves = ((other, name[len(other) :]) for other in sorted(names) if name.startswith(other))
    return next((f"though it may be {a} + {b}" for a, b in halves if b in names), None)


def _is_made_of_others(name: str, names: Collection[str]) -> bool:
    """A row may have been typed into a program's file: x/2, where x is a variable."""
    pieces = re.findall(r"[^\W\d]\w*", name)
    return bool(pieces) and all(piece in names for piece in pieces)


def _as_it_looks(name: str) -> str:
    plain = _plain(name).translate(_LIKE_LATIN)
    return re.sub(f"[{JOINERS}]", "", plain.casefold())
