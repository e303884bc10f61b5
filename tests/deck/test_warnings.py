import pytest
from media import dos_job
from support import CARDS, changed, cli, numbered, overpunched, text, write

from loesch81 import read_deck

EIGHT = [" N=8", "  1  8  0  1", "      1.00" * 8, "      4.00", "      2.00" * 8]
SHORT = [" 1", " T", "  1  1  0  1", "      1.00      3.00", "      2.00"]

# The cards, the place of the warning, and words from what was read and from the cure.
TRAPS = {
    "blanks": (overpunched(4, 1, "     4 6.0"), "4:1", "reads as 406, not 46", "--blanks ignore"),
    "blanks in an I field": (overpunched(3, 10, " 1 "), "3:10", "reads as 10", "right-justify"),
    "trailing sign": (overpunched(4, 1, "    46.00-"), "4:1", "reads as 46 ", "sign goes before"),
    "two signs": (overpunched(4, 1, "    + +500"), "4:1", "reads as 5 ", "sign goes before"),
    "half an exponent": (overpunched(4, 1, "        1E"), "4:1", "reads as 0.01 ", "needs digits"),
    "two signs in an I field": (overpunched(3, 10, "++1"), "3:10", "reads as 1 ", "sign goes"),
    "blanks in an exponent": (overpunched(4, 1, "1.5E1     "), "4:1", "as 0, not 15", "justify"),
    "great exponent": (
        overpunched(4, 1, "     1.E76"),
        "4:1",
        "1e+76, where 1981 read zero",
        "sca",
    ),
    "beyond float64": (overpunched(4, 1, "    1.E400"), "4:1", "as 0, as in 1981", "exponent"),
    "no point": (overpunched(5, 11, "      -900"), "5:11", "reads as -9 ", "decimal point"),
    "sequence number": (overpunched(4, 71, "  00000040"), "4:71", "reads as 0.4 ", "73-80"),
    "sequence number after a value": (
        overpunched(4, 71, "5.00000040", numbered(CARDS)),
        "4:71",
        "reads as 5.0000004",
        "73-80",
    ),
    "surplus value": (overpunched(4, 21, "      9.00", SHORT), "4:27", "'9.00'", "size card"),
    "surplus in the eighth field": (
        overpunched(4, 71, "      9.00", SHORT),
        "4:77",
        "'9.00'",
        "size card",
    ),
    "seventh pair": (overpunched(9, 73, " 7  1.00"), "9:74", "six pairs", "left over"),
    "surplus on the size card": (changed(3, "  2  7  0  1  1"), "3:15", "column 12", "left over"),
    "constant": (overpunched(6, 71, "      7.00"), "6:71", "7 is read but not used", "constant"),
    "blank row": (changed(5, "", SHORT), "5:1", "read as zeros", "stray"),
    "long title": (changed(2, "A" * 52 + "LOST"), "2:53", "'LOST'", "shorten"),
    "column twice": (overpunched(13, 49, " 1"), "13:49", "6967 replaces -5814", "once"),
    "pairs after the end": (overpunched(13, 37, " 0"), "13:37", "not used", "close up"),
    "blank cards before": (["", "", *CARDS], "1:1", "2 cards before", "remove"),
    "a remark before": (["C  MY DECK", *CARDS], "1:1", "1 card before", "remove"),
    "blank card in a job": (dos_job(["", *CARDS]), "12:1", "1 card before", "remove"),
    "cards after": ([*CARDS, "", *CARDS[1:6]], "15:1", "5 cards not read", "raise the count"),
    "cards after the end mark": ([*CARDS, "~", "MORE"], "15:1", "1 card not read", "count"),
    "a second job": (dos_job(CARDS) * 2, "32:1", "a second deck", "a file of its own"),
    "short objective, deck ends": ([" 1", *EIGHT], "6:1", "one more card", "blank card"),
    "short objective, job ends": (dos_job([" 1", *EIGHT]), "17:1", "one more card", "blank card"),
    "short objective, title follows": ([" 2", *EIGHT, *SHORT[1:]], "6:1", "one more card", "n + 1"),
    "short objective, blank title": ([" 2", *EIGHT, "", *SHORT[2:]], "6:1", "one more", "n + 1"),
}


@pytest.mark.parametrize(("cards", "place", "read", "cure"), TRAPS.values(), ids=TRAPS)
def test_each_trap_gives_one_warning(cards, place, read, cure):
    (warning,) = read_deck(text(cards).encode()).warnings
    assert str(warning).startswith(f"<deck>:{place}: warning: ")
    assert read in warning.message
    assert cure in warning.hint


@pytest.mark.parametrize(
    "cards",
    [
        overpunched(4, 1, "46.0      "),
        overpunched(6, 71, "         0"),
        overpunched(4, 1, "     1.E75    0.0E99    1.5e+2"),
        overpunched(4, 71, ".123456789", numbered(CARDS)),
        overpunched(4, 21, "      0.00", SHORT),
        changed(1, " 2   PROBLEMAS"),
        [" 2", *EIGHT, "", "  1981", *SHORT[2:]],
        [*CARDS, "/*", "/&"],
    ],
)
def test_what_is_harmless_gives_none(cards):
    assert read_deck(text(cards).encode()).warnings == ()


def test_a_kind_is_reported_once_with_its_count():
    cards = overpunched(11, 3, "      8800", overpunched(4, 1, "      4600      8900"))
    done = cli("run", write("d", cards))
    assert done.stdout == cli("run", write("clean", CARDS)).stdout
    assert done.stderr == (
        "d:4:1: warning: a(1,1) has no point, so two decimals are implied: "
        "'      4600' reads as 46 (3 fields in this deck)\n"
        f"     4 |{cards[3]}\n"
        "       |^^^^^^^^^^\n"
        "  hint: punch the decimal point\n"
    )


def test_blanks_ignore_reads_the_modern_way():
    cards = changed(1, "2", changed(3, "2  7  0  1", overpunched(4, 1, "4 6.0     ")))
    assert read_deck(text(cards).encode(), blanks="ignore") == read_deck(text().encode())


def test_quiet_drops_warnings_but_not_errors():
    done = cli("run", "--quiet", write("d", overpunched(4, 1, "      4600")[:-1]))
    assert done.exit_code == 2
    assert done.stderr.count("error:") == 1
    assert "warning" not in done.stderr


def test_strict_stops_at_the_problem_that_warns():
    done = cli("run", "--strict", write("d", overpunched(9, 3, "     -6700")))
    assert done.exit_code == 2
    assert done.stderr.startswith("d:9:3: error: ")
    assert done.stdout.count("PROBLEMA NUMERO") == 1


def test_the_warnings_of_a_run_obey_quiet_and_strict():
    deck = write("d", changed(4, "      0.00      3.00", SHORT))
    assert cli("run", deck).stderr.startswith("d:2:1: warning: problem 1: zero norm in row 1")
    assert cli("run", deck, "--quiet").stderr == ""
    assert cli("run", deck, "--strict").exit_code == 2


def test_strict_keeps_every_problem_before_the_one_that_warns_and_every_error():
    cards = [" 4", *SHORT[1:] * 2, *overpunched(4, 1, "       100", SHORT)[1:], " CUT"]
    done = cli("run", "--strict", write("d", cards))
    assert done.stdout.count("PROBLEMA NUMERO") == 2
    assert done.stderr.count("error:") == 2


def test_a_warning_on_the_card_of_the_error_is_only_its_symptom():
    assert "warning" not in cli("run", write("d", overpunched(4, 1, "      4600     42,50"))).stderr


@pytest.mark.parametrize("title", ["", " 1981 B", "  1  2 X"])
def test_the_missing_card_of_an_objective_is_a_zero_whatever_title_follows(title):
    first, second = read_deck(text([" 2", *EIGHT, title, *SHORT[2:]]))
    assert first.table[-1, -1] == 0
    assert second.title == title


def test_a_constant_is_noticed_among_zeros():
    cards = [" 1", " T", "  1  2  0  1", "      1.00" * 3, "      0.00      0.00      7.00"]
    assert "7 is read but not used" in read_deck(text(cards)).warnings[0].message


def test_pairs_after_the_end_are_told_once_however_far_they_stand():
    cards = changed(13, f"{CARDS[12][:12]}{'':24}{CARDS[12][36:]}")
    (warning,) = read_deck(text(cards)).warnings
    assert warning.column == 37
    assert "(1 card in" in warning.message
