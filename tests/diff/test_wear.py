"""No wear makes a difference, and no wear hides one."""

import random
import re

import pytest
from damage import CHANGES, WEAR, altered, worn
from support import LISTINGS, golden

from loesch81 import compare_listings

ROUNDS = 3
AROUND_A_JOB = ("echoed deck", "source", "accounting")  # never in the middle of a problem


def two_problems(name, draw):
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
        listing, kinds = two_problems(name, draw), some_wear(draw)
        old, whole = worn(listing, kinds, draw), compare_listings(listing, listing).compared
        for found in (compare_listings(listing, old), compare_listings(old, listing)):
            assert found.differences == (), kinds
            assert found.equal == whole, kinds


@pytest.mark.parametrize("name", LISTINGS)
def test_any_one_change_of_meaning_is_caught_under_any_mix_of_wear(name):
    for seed in range(ROUNDS):
        for change in CHANGES:
            draw = random.Random(f"{name} {change} {seed}")
            listing, kinds = two_problems(name, draw), some_wear(draw)
            if (other := altered(listing, change, draw)) and other.strip():
                other = worn(other, kinds, draw)
                assert not compare_listings(listing, other), (change, kinds)
                assert not compare_listings(other, listing), (change, kinds)


def page_of(listing, draw):
    """Return some lines from the middle, between two of which a change must be noticed."""
    lines = listing.splitlines(keepends=True)
    firm = [k for k, line in enumerate(lines) if re.search(r"[1-9]\d*\.\d\d|PROJ= *[1-9]", line)]
    first = draw.randrange(max(len(firm) - 3, 1))
    last = min(first + draw.randint(3, 25), len(firm) - 1)
    start, end = (firm[first], firm[last]) if firm else (0, len(lines) - 1)
    return lines[start], "".join(lines[start + 1 : end]), lines[end] * (end > start)


def is_passed(listing, page):
    try:
        return compare_listings(listing, page, excerpt=True).same
    except ValueError:
        return False


@pytest.mark.parametrize("name", LISTINGS)
def test_a_worn_page_is_placed_and_a_changed_one_never_passes(name):
    for change in CHANGES:
        draw = random.Random(f"page {name} {change} 0")
        listing, kinds = two_problems(name, draw), some_wear(draw)
        kinds = [kind for kind in kinds if kind not in AROUND_A_JOB]
        top, middle, bottom = page_of(listing, draw)
        assert is_passed(listing, worn(top + middle + bottom, kinds, draw)), kinds
        if change != "a problem lost" and (other := altered(middle, change, draw)):
            assert not is_passed(listing, worn(top + other + bottom, kinds, draw)), (
                change,
                kinds,
            )


ANEXO3 = golden("anexo3.ibm1981.lst")


@pytest.mark.parametrize(
    ("printed", "scanned"),
    [
        ("RESOL=  1   Z", "RESOL=  1 =   Z"),
        ("RESOL=  1   Z", "RESOL=  1 ~   Z"),
        ("39   RESOL", "39 = RESOL"),
        ("PROJECOES    ", "PROJECOES  = "),
        ("   86.00      84.00", "   86.00  =   84.00"),
        ("88.2333  100", "88.2333 = 100"),
    ],
)
def test_a_stray_sign_between_two_fields_is_named_and_hides_no_digit(printed, scanned):
    old = ANEXO3.replace(printed, scanned)
    found = compare_listings(ANEXO3, old)
    assert (found.status, found.equal) == ("partial", 157)
    assert compare_listings(ANEXO3, old.replace("2089050.00", "2089060.00")).different == 2


def test_a_tilde_before_a_number_may_be_its_minus():
    assert not compare_listings(ANEXO3, ANEXO3.replace("86.00      84.00", "86.00    ~ 84.00"))


@pytest.mark.parametrize(
    "logged",
    [
        lambda text: text.replace("\n", "\x1b[K\r\n"),
        lambda text: text.replace("PROJ=", "\x1b[01;31m\x1b[KPROJ\x1b[m\x1b(B="),
        lambda text: "\x1b]0;user@host: ~\a\x1b[?2004l\x1b=" + text,
        lambda text: text.replace(".00      ", ".00\x1b[6C"),
    ],
)
def test_a_terminal_s_escape_sequences_make_no_difference(logged):
    assert compare_listings(ANEXO3, logged(ANEXO3)).status == "same"
    assert compare_listings(ANEXO3, logged(ANEXO3.replace("96.8093", "96.8193"))).different == 1
