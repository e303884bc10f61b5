import random
import re
from itertools import combinations_with_replacement

import pytest
from damage import WEAR, worn
from support import CARDS, DECKS, GOLDEN, changed, cli, golden, run_one, write

from loesch81 import Problem, format_listing, read_deck

ANEXO3 = golden("anexo3.ibm370.lst")


@pytest.mark.parametrize("arithmetic", ["float32", "ibm370"])
@pytest.mark.parametrize("deck", ["anexo3", "examples", "wide"])
def test_the_rebuilt_deck_gives_the_same_listing(deck, arithmetic):
    done = cli("convert", GOLDEN / f"{deck}.{arithmetic}.lst", "d.dat", "--strict")
    assert done.exit_code == 0
    assert "two decimals" in done.stderr
    assert cli("run", "d.dat", "-a", arithmetic).stdout == golden(f"{deck}.{arithmetic}.lst")


@pytest.mark.parametrize("deck", ["anexo3", "examples", "wide"])
def test_no_wear_changes_the_deck(deck):
    for seed in range(12):
        draw = random.Random(seed)
        old = worn(golden(f"{deck}.ibm370.lst"), [k for k in WEAR if draw.random() < 0.4], draw)
        done = cli("convert", write("old.lst", old), "-")
        assert done.exit_code == 0, done.stderr
        assert list(read_deck(done.stdout_bytes)) == list(read_deck(DECKS / f"{deck}.dat"))


@pytest.mark.parametrize(
    "form",
    [
        lambda text: re.sub("(?m)^.", "", text),
        lambda text: re.sub("\n\n ", "\n0", text),
        lambda text: "".join(line.ljust(133) for line in text.splitlines()).encode("cp037"),
    ],
    ids=["no column 1", "carriage control", "print records"],
)
def test_a_listing_is_known_under_any_name_and_keeps_its_title(form):
    done = cli("convert", "-", "-", stdin=form(ANEXO3))
    assert done.stdout == (DECKS / "anexo3.dat").read_text()


@pytest.mark.parametrize(
    ("listing", "message"),
    [
        (golden("transcription.txt"), ":4:1: error: problem 1 is printed without its b column"),
        (ANEXO3.replace("   9976.00", "*" * 10), ":28:1: error: problem 1 has asterisks for b4"),
        (ANEXO3.replace("51.00", "5I.00"), ":26:1: error: problem 1 has an unreadable '5I.00'"),
        (ANEXO3.replace("51.00", ""), ":26:1: error: problem 1 has 6 values in row 3"),
        (re.sub(".*9976.*", "", ANEXO3), ":22:1: error: problem 1 has 12 rows"),
        (re.sub(r"(?s)NUMERO DE RES.*\*", "", ANEXO3), ":5:1: error: problem 1 is printed without"),
    ],
    ids=range(6),
)
def test_what_is_lost_is_named_by_line_and_never_filled_in(listing, message):
    done = cli("convert", write("old.lst", listing), "-")
    assert done.exit_code == 2, done.stderr
    assert done.stdout == "", done.stderr
    assert message in done.stderr, done.stderr


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [("51.00", "5100", "without the usual two decimals"), ("27782.00", "", "lacks a value")],
)
def test_what_may_be_damage_is_a_warning(old, new, warning):
    assert warning in cli("convert", write("old.lst", ANEXO3.replace(old, new)), "-").stderr


def test_a_line_that_numbers_the_columns_is_no_row_of_a_complete_matrix():
    lines = ANEXO3.splitlines(keepends=True)
    lines.insert(25, "".join(f"{j:10}" for j in range(1, 7)) + "\n")
    done = cli("convert", write("old.lst", "".join(lines)), "-")
    assert done.stdout == (DECKS / "anexo3.dat").read_text(), done.stderr


def test_one_whole_problem_can_be_taken_from_a_listing():
    write("old.lst", cli("run", write("d", changed(3, "  2  7  0  0"))).stdout)
    assert cli("convert", "old.lst", "-").exit_code == 2
    assert read_deck(cli("convert", "old.lst", "-", "--problem", 2).stdout)[0] == read_deck("d")[1]
    assert "no problem 3" in cli("convert", "old.lst", "-", "--problem", 3).stderr


def test_a_deck_named_like_a_listing_is_still_a_deck():
    deck = write("d.lst", changed(2, " PROBLEMA NUMERO 1", CARDS))
    assert read_deck(cli("convert", deck, "-").stdout) == read_deck(deck)


def test_only_a_file_named_as_a_listing_is_searched_to_its_end():
    listing = golden("anexo3.ibm370.lst")
    late = "some other job\n" * 5000 + listing
    assert cli("convert", write("early.txt", "a banner\n" * 400 + listing), "-").exit_code == 0
    assert cli("convert", write("late.lst", late), "-").exit_code == 0
    assert "number of problems" in cli("convert", write("late.txt", late), "-").stderr


@pytest.mark.parametrize("seed", range(4))
def test_any_one_or_two_lost_lines_give_a_deck_or_an_error(seed):
    draw = random.Random(seed)
    m, n = 1 + seed % 2, draw.randint(1, 3)
    a = [[draw.randint(-9, 9) for _ in range(n)] for _ in range(m)]
    problem = Problem(a, draw.sample(range(1, 20), m), draw.sample(range(1, 9), n), title=" MIX")
    listing = format_listing(run_one(problem, max_projections=8))
    lines = [line for line in listing.splitlines() if line]
    for lost in combinations_with_replacement(range(len(lines)), 2):
        left = [line for k, line in enumerate(lines) if k not in lost]
        done = cli("convert", write("old.lst", left), "-")
        if done.exit_code:
            assert re.match(r"(?s)(.*\n)?old.lst[:0-9]* error: ", done.stderr), left
        elif "warning:" not in done.stderr:
            assert read_deck(done.stdout_bytes)[0].table.tolist() == problem.table.tolist(), left


def generated(*options):
    deck = cli("generate", *options).stdout
    return cli("run", "-", "--max-projections", 40, stdin=deck).stdout.splitlines()


def test_a_lost_line_is_not_made_up_from_the_zeros_of_a_system():
    lines = generated("--size", "2x20", "--count", 3)
    done = cli("convert", write("old.lst", changed(80, None, lines)), "-")
    assert done.exit_code == 2
    assert "error: problem 2 has" in done.stderr


def test_a_number_that_is_cut_short_on_a_line_of_its_own_is_a_warning():
    lines = generated("--size", "3x10")
    done = cli("convert", write("old.lst", changed(24, lines[23][:-5], lines)), "-")
    assert "has -202 for b1, without the usual two decimals" in done.stderr


def test_a_matrix_that_has_lost_its_heading_is_named():
    lines = generated("--size", "1x1", "--count", 3)
    done = cli("convert", write("old.lst", lines[:27] + lines[93:]), "-")
    assert "not read: line 32 of the listing: '80.00 294.00'" in done.stderr


def test_a_banner_that_looks_like_a_sheet_does_not_hide_the_listing_after_it():
    spool = "ACCOUNT,1234,56\n" + "SOME COMPUTING CENTRE\n" * 900 + ANEXO3
    assert cli("convert", "-", "-", stdin=spool).stdout == (DECKS / "anexo3.dat").read_text()


def test_two_jobs_may_each_have_the_wanted_problem():
    one = golden("anexo3.ibm370.lst")
    done = cli("convert", write("old.lst", one + golden("wide.ibm370.lst")), "-", "--problem", 1)
    assert done.stdout.startswith(" 2\n")
    assert "note: 2 problems have the number 1, and all are rebuilt" in done.stderr
    assert "have the number" not in cli("convert", "old.lst", "-", "--problem", 2).stderr
