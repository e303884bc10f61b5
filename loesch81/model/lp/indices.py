"""Names with an index: x1 and ship(1,2), and the xj and ship(i,j) that stand for all of them."""

from __future__ import annotations

import re
import unicodedata

_BEFORE_AN_INDEX = r"(?P<stem>[^\W\d_]+?)[_({\[]*"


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


def _plain(name: str) -> str:
    return unicodedata.normalize("NFKC", name)
