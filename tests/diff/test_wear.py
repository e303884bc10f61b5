"""No wear makes a difference, and no wear hides one."""

import random
import re

import pytest
from damage import CHANGES, WEAR, altered, worn
from support import LISTINGS, golden

from loesch81 import compare_listings

ROUNDS = 3


def excerpt(name, draw):
    """Return two neighbouring problems, with the middle of a long loop left out."""
    problems = re.split(r"(?=\n{4} +PROBLEMA NUMERO)", golden(name))[1:]
    first = draw.randrange(max(len(problems) - 1, 1))
    parts = [re.split(r"(?<=\n)(?=\n PROJ=)", problem) for problem in problems[first : first + 2]]
    return "".join(piece for part in parts for piece in part[:6] + part[6:][-2:])


def some_wear(draw):
    return [kind for kind in WEAR if draw.random() < 0.4]


@pytest.mark.parametrize("name", LISTINGS)
def test_any_mix_of_wear_leaves_every_number_equal(name):
    for seed in range(3 * ROUNDS):
        draw = random.Random(f"{name} {seed}")
        listing, kinds = excerpt(name, draw), some_wear(draw)
        old, whole = worn(listing, kinds, draw), compare_listings(listing, listing).compared
        for found in (compare_listings(listing, old), compare_listings(old, listing)):
            assert (found.differences, found.equal) == ((), whole), kinds


@pytest.mark.parametrize("name", LISTINGS)
def test_any_one_change_of_meaning_is_caught_under_any_mix_of_wear(name):
    for seed in range(ROUNDS):
        for change in CHANGES:
            draw = random.Random(f"{name} {change} {seed}")
            listing, kinds = excerpt(name, draw), some_wear(draw)
            if (other := altered(listing, change, draw)) and other.strip():
                other = worn(other, kinds, draw)
                assert not compare_listings(listing, other), (change, kinds)
                assert not compare_listings(other, listing), (change, kinds)
