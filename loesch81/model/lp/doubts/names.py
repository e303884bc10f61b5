"""Variables that are likelier slips."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterator

from loesch81.model import language
from loesch81.model.lp.indices import stem_and_index, stem_for_all
from loesch81.model.lp.parsed import Doubt, Parsed
from loesch81.model.lp.tokens import is_a_typed_name
from loesch81.support.text import JOINERS

_INDEX = re.compile(r"(?<=.)(\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\})")
_ALSO_IN_A_NAME = f"_.'\u2019\u2032#$@~₀₁₂₃₄₅₆₇₈₉{JOINERS}"
_LONGEST = 255  # characters of a name in CPLEX
_SHORTEST_WORD = 4  # letters. Shorter words differ by one letter too often: "oil", "owl"
_WHAT_A_NAME_IS = "a name is made of letters, digits and _, perhaps with an index as in x(1,2)"
_LIKE_LATIN = str.maketrans(  # Cyrillic, and then Greek
    "\u0410\u0412\u0415\u041a\u041c\u041d\u041e\u0420\u0421\u0422\u0425"
    "\u0430\u0435\u043e\u0440\u0441\u0443\u0445\u0391\u0392\u0395\u0396\u03a5\u03a7\u03bf",
    "ABEKMHOPCTXaeopcyxABEZYXo",
)
_LIKE_DIGITS = str.maketrans("lO", "10")
_CURES = {"/": "if it is a division, put blanks around the /", ",": "put a blank after the comma"}


def odd_names(file: Parsed) -> Iterator[Doubt]:
    """Doubt a name with an odd character. If the algebra refused the file, say why it did.

    Netlib's D3T...BW is in no doubt. x1...x4 is, where x1 is a variable.
    """
    source, names = file.source, file.bounds.variables
    for name, _, _, line in names.values():
        odd, pieces = _odd_character(name), re.findall(r"[^\W\d]\w*", name)
        if source.is_from_a_program:
            # A row may have been typed into its file: x/2, where x is a variable.
            odd = odd if pieces and all(piece in names for piece in pieces) else None
        elif source.refusal and not is_a_typed_name(name) and not names.keys().isdisjoint(pieces):
            odd = odd or next(iter(re.findall(r"\W", name)), None)
        if odd:
            shown = repr(odd) if odd.isascii() else f"{odd!r} (U+{ord(odd):04X})"
            message = f"{name!r} is read as one variable, with {shown} in its name"
            hint = _CURES.get(odd, _WHAT_A_NAME_IS)
            if refusal := source.refusal:
                message += f"; as algebra, line {refusal.card} cannot be read: {refusal.message}"
                hint = f"if it is algebra: {refusal.hint}" if refusal.hint else hint
            yield Doubt(message, hint, line, (name,))


def _odd_character(name: str) -> str | None:
    """Return the first character that has no place in a name.

    >>> [_odd_character(name) for name in ("x_1", "mão", "x(1,'a/b')", "x₁", "x'", "~r_1")]
    [None, None, None, None, None, None]
    >>> [_odd_character(name) for name in ("x/2", "a,b", "R&D", "$x", "|x|")]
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


def lookalikes(file: Parsed) -> Iterator[Doubt]:
    """Doubt a name that looks like another, or like two of them."""
    names = file.bounds.variables
    first_spelling: dict[tuple[int, str], str] = {}  # for each way of looking alike
    for name, _, _, line in names.values():
        keys = name.casefold(), _as_it_looks(name), name.translate(_LIKE_DIGITS)
        twins = [first_spelling.setdefault(key, name) for key in enumerate(keys)]
        if twin := next((other for other in twins if other != name), None):
            ways = "case", f"Unicode form ({twin!a}, {name!a})", "1 and l, or 0 and O"
            message = f"{twin!r} and {name!r} differ only in {ways[twins.index(twin)]}"
            hint = "spell them alike, or rename one"
            yield Doubt(f"{message}, and are two variables", hint, line, (twin, name))
        elif meant := _meant(name, names):
            other = " + ".join(meant) if meant[1:] else repr(meant[0])
            message = f"{name!r} is read as a variable of its own, though it may be {other}"
            hint = "mend the slip, or choose a name that differs more"
            yield Doubt(message, hint, line, (name, *meant))


def _meant(name: str, names: Collection[str]) -> tuple[str, ...]:
    """Return the other name, or the two, that a name may be a slip for.

    >>> [_meant(name, {"x1", "x2", "chair"}) for name in ("x_1", "chairs", "x1x2", "x12")]
    [('x1',), ('chair',), ('x1', 'x2'), ()]
    """
    underscores = [k for k, char in enumerate(name[:_LONGEST]) if char == "_"]
    shorter = [name.removesuffix("s"), name.replace("_", "")]
    shorter += [name[:k] + name[k + 1 :] for k in underscores]
    if twin := next((other for other in shorter if other != name and other in names), None):
        return (twin,)
    halves = ((other, name[len(other) :]) for other in sorted(names) if name.startswith(other))
    return next(((a, b) for a, b in halves if b in names), ())


def _as_it_looks(name: str) -> str:
    plain = unicodedata.normalize("NFKC", name).translate(_LIKE_LATIN)
    return re.sub(f"[{JOINERS}]", "", plain.casefold())


def standing_for_more(file: Parsed) -> Iterator[Doubt]:
    """Doubt "Z <= 900" under "Max Z = 3x + 2y", and "xj <= 2" beside x1 and x2."""
    layout, variables = file.layout, file.bounds.variables
    in_a_sum = {*file.cost, *(name for row in file.rows if not row.names for name in row.sums[0])}
    stems = {found[0] for found in map(stem_and_index, variables) if found}
    for name, _, _, line in variables.values():
        is_the_objective = layout.is_equated and name == layout.objective.label
        is_for_all = not file.source.is_from_a_program and stem_for_all(name) in stems
        if (is_the_objective and name not in file.cost) or (is_for_all and name not in in_a_sum):
            message = f"{name!r} is read as a variable of its own, and stands for no others"
            yield Doubt(
                message, "write out the terms or the variables that it means", line, (name,)
            )


def standing_once(file: Parsed, explained: Collection[str]) -> Iterator[Doubt]:
    """Doubt "chiars", and the "wood" of "<= 46 - wood". In CPLEX's layout, only the first.

    In an equation such a variable is a slack, and under Bounds it is declared.
    """
    uses, lists, variables = Counter[str](), file.signs.lists, file.bounds.variables
    meant = set(explained)
    for statement in file.statements:
        words = [token.text for token in statement.tokens]
        uses.update(words)
        if statement.section == "bounds" or "=" in words or "==" in words:
            meant.update(words)
    for found in file.signs.closing:  # "x1, ..., x4" names x2, and "xj" would fit any slip
        uses.update([] if lists.is_for_all(found) else lists.named_in(found))
    once = [name for name in variables if uses[name] == 1 and name not in meant]
    if file.layout.is_cplex_s:
        keys = Counter(key for name in variables for key in _near(name))
        once = [name for name in once if any(keys[key] > 1 for key in _near(name))]
    if once:
        listed = ", ".join(map(repr, once))
        message = f"read as a variable, though it stands nowhere else: {listed}"
        hint = f"mend a slip, or put a remark in brackets; if it is meant, add: {once[0]} >= 0"
        yield Doubt(message, hint, variables[once[0]].line)


def _near(name: str) -> set[str]:
    """Return keys that two names share if one slip of the fingers parts their last words.

    Names that come in series are no slips, and get no keys: x12 or invJan. Nor does a word's first
    or last letter count, as that of "plantb" would.

    >>> [bool(_near("chairs") & _near(x)) for x in ("chiars", "chars", "cháirs", "chairb")]
    [True, True, True, False]
    >>> [bool(_near("x_barley") & _near(x)) for x in ("x_barely", "y_barley")]
    [True, False]
    """
    stem, _, last = name.rpartition("_")
    word = "".join(language.words(last))
    is_one_word = last.isalpha() and (last[1:].islower() or last.isupper())
    if not (is_one_word and _SHORTEST_WORD <= len(word) <= _LONGEST):
        return set()
    shorter = (word[:k] + word[k + 1 :] for k in range(1, len(word) - 1))
    return {f"{stem}_{key}" for key in [word, *shorter] if len(key) >= _SHORTEST_WORD}
