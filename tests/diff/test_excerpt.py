import random

import pytest
from support import GOLDEN, cli, golden, write

from loesch81 import compare_listings
from loesch81.diff.excerpt import _sample

WIDE = golden("wide.ibm370.lst")
LAST_PROBLEM = WIDE[WIDE.rindex("          PROBLEMA NUMERO") :]


@pytest.mark.parametrize(("listing", "length"), [(WIDE, 60), (LAST_PROBLEM, 7)], ids=["60", "7"])
def test_the_pages_of_a_listing_compare_each_of_its_numbers_once(listing, length):
    lines = listing.splitlines(keepends=True)
    pages = ["".join(lines[k : k + length]) for k in range(0, len(lines), length)]
    found = [compare_listings(listing, p, excerpt=True) for p in pages if any(map(str.isdigit, p))]
    assert all(found)
    assert sum(page.equal for page in found) == compare_listings(listing, listing).equal


@pytest.mark.parametrize(("old", "new"), [("-95.00", "-59.00"), ("-500.9297", "-500.9296")])
def test_the_first_and_the_last_line_are_as_strict_as_any(old, new):
    listing = golden("anexo3.ibm370.lst")
    page = "".join(listing.splitlines(keepends=True)[35:54]).replace(old, new)
    done = cli("diff", GOLDEN / "anexo3.ibm370.lst", write("page", page), "--excerpt")
    assert done.exit_code == 1
    assert done.stdout.count(f"{old} here, {new} there") == 1
    assert f"outside lines 36-54 of {GOLDEN / 'anexo3.ibm370.lst'}," in done.stdout


def test_a_page_of_another_arithmetic_is_placed_and_a_tolerance_serves():
    listing, page = golden("anexo3.float32.lst"), golden("anexo3.ibm370.lst")[-600:]
    page = page[page.index("\n") :]
    assert compare_listings(listing, page, excerpt=True).different > 3
    assert compare_listings(listing, page, excerpt=True, rtol=1e-5)


@pytest.mark.parametrize(
    ("page", "reason"),
    [
        ("MATRIZ DE DADOS\nDear all\n", "has no number"),
        ("", "has no number"),
        (golden("anexo3.ibm370.lst")[900:2400], "matches no part"),
    ],
    ids=range(3),
)
def test_a_fragment_that_cannot_be_placed_is_trouble(page, reason):
    done = cli("diff", GOLDEN / "wide.ibm370.lst", write("page", page), "--excerpt")
    assert done.exit_code == 2
    assert reason in done.stderr


def test_foreign_lines_around_a_fragment_do_not_move_it():
    listing = golden("anexo3.ibm370.lst")
    page = "".join(listing.splitlines(keepends=True)[51:54])
    banner = "SOME COMPUTING CENTRE\n" * 30
    found = compare_listings(listing, banner + page + banner, excerpt=True)
    assert found.same
    assert found.equal == compare_listings(listing, page, excerpt=True).equal


@pytest.mark.parametrize("seed", range(6))
def test_a_long_fragment_is_placed_whatever_its_middle_has_lost_or_gained(seed):
    draw = random.Random(seed)
    listing = golden("table1-sizes.ibm370.lst")
    lines = listing.splitlines(keepends=True)
    starts = [k for k, line in enumerate(lines) if "PROJ=" in line]
    first, last = draw.choice(starts[:200]), draw.choice(starts[-200:])
    page = lines[first : last + 1]
    for _ in range(40):
        at = draw.randrange(300, len(page) - 300)
        page[at : at + draw.choice([0, 0, 9])] = draw.choice([[], ["  1.2345  6.7891\n"] * 5])
    found = compare_listings(listing, "".join(page), excerpt=True)
    assert f"outside lines {first + 1}-{last + 1} of the actual listing" in found.notes[0]
    assert not found.same


def test_the_lines_that_are_sought_grow_as_the_logarithm_of_the_fragment():
    weights = [weight for _, weight in _sample(range(25_000))]
    assert sum(weights) == 25_000
    assert len(weights) < 500
    assert {*weights[:60], *weights[-60:]} == {1}


def test_among_equal_problems_a_long_fragment_keeps_its_length():
    problem = golden("anexo3.ibm370.lst")
    lines = (problem * 60).splitlines(keepends=True)
    page = "".join(lines[51 : 50 * problem.count("\n") + 54])
    assert compare_listings(problem * 60, page, excerpt=True).differences == ()


def test_a_fragment_that_skips_lines_is_told_why_it_fails():
    listing = golden("anexo3.ibm370.lst")
    lines = listing.splitlines(keepends=True)
    found = compare_listings(listing, "".join(lines[:14] + lines[-6:]), excerpt=True)
    assert not found
    assert "one unbroken piece" in str(found)
    misread = "".join(lines[-6:]).replace("88.2333", "88.2338")
    assert "unbroken" not in str(compare_listings(listing, misread, excerpt=True))
    assert "unbroken" not in str(compare_listings(listing, "".join(lines[:14] + lines[-6:])))


def test_an_unread_line_may_come_from_a_little_beyond_the_edge():
    """The typist left out a line, and the next has no number that is surely ours."""
    rows = ["11.00 12.00 13.00", "21.00 22.00 23.00", "0.55 0.66 0.77", "47.25 58.75 69.50"]
    listing = "\n".join([" MATRIZ DE DADOS", *rows])
    assert compare_listings(listing, "\n".join([*rows[:2], "cpu 8.04 3.18"]), excerpt=True)
    page = "\n".join([*rows[:2], "linha: 47.25 58.75 69.58"])
    assert not compare_listings(listing, page, excerpt=True)


def test_a_fragment_that_skips_a_matrix_row_is_told_so_too():
    listing = golden("anexo3.ibm370.lst")
    lines = listing.splitlines(keepends=True)
    found = compare_listings(listing, "".join(lines[:21] + lines[24:40]), excerpt=True)
    assert "one unbroken piece" in str(found)
