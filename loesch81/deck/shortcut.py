"""The short cuts for rows and fields on which there is nothing to remark, as on nearly all."""

from __future__ import annotations

import re
from functools import cache
from struct import Struct

from loesch81.deck.cards import Card, Hopper
from loesch81.deck.layout import CARD_WIDTH, VALUE_WIDTH

_PLAIN = re.compile(r" *-?[0-9]+\.[0-9]*")


def plain_value(field: str) -> float | None:
    """Return the value of a field that is right-justified digits with a point."""
    return float(field) if _PLAIN.fullmatch(field) else None


def plain_row(hopper: Hopper, count: int) -> tuple[list[float], Card] | None:
    """Return the next ``count`` values and their last card, if each is digits with a point.

    The cards stay in the hopper.
    """
    cards, fields = _shape(count)
    match = cards.match(hopper.text, hopper.offset)
    if not match or match[0].count(".") != count:
        return None
    try:  # float() takes no second point, so each field has one; nor an embedded blank
        values = list(map(float, fields.unpack_from(match[0].replace("\n", "").encode())))
    except ValueError:
        return None
    return values, hopper.card_at(match.end() - 1)


@cache
def _shape(count: int) -> tuple[re.Pattern[str], Struct]:
    full_cards, rest = divmod(count * VALUE_WIDTH - 1, CARD_WIDTH)
    cards = rf"(?:[-+. 0-9]{{{CARD_WIDTH}}}\n){{{full_cards}}}[-+. 0-9]{{{rest + 1}}} *\n"
    return re.compile(cards), Struct(f"{VALUE_WIDTH}s" * count)
