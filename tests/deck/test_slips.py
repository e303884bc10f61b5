"""A slip in typing is read as in 1981, and told once, by its cause."""

import pytest
from media import column_binary, records, variable_records
from support import CARDS, changed, cli, text, write

from loesch81 import read_deck

HEAD = [" 1", " MIX", "  2  2  0  1"]
ROWS = ["      1.00      2.50     10.00", "      3.00      0.00      6.00", "      5.00      4.00"]
PAIRS = [" 1      1.00 2      2.50 3     10.00", " 1      3.00 3      6.00", " 1      5.00"]
SPACED = [card for row in ROWS for card in (row, "")]

SLIPS = {
    "n counts b": ([*HEAD[:2], "  2  3  0  1", *ROWS], "4:31", "every b", "lower it by one"),
    "cut": ([*HEAD[:2], *(card[:70] for card in CARDS[2:6])], "4:71", "every b", "cut at column"),
    "no b at all": ([*HEAD, *(row[:20] for row in ROWS)], "4:21", "every b", "n + 1 values"),
    "one b": ([*HEAD, ROWS[0][:20], *ROWS[1:]], "4:21", "b1 is read as 0", "n + 1 values"),
    "free format": ([*HEAD, "1 2 10", "3 0 6", "5 4"], "4:1", "one value, 10201000", "ten columns"),
    "one free card": ([*HEAD, *ROWS[:2], "5.0 4"], "6:1", "free-format", "ten columns"),
    "overrun": (
        [*HEAD, "      1.00      2.50      1200.00", *ROWS[1:]],
        "4:27",
        "reads as 12",
        "30",
    ),
    "objective first": ([*HEAD, ROWS[2], *ROWS[:2]], "4:21", "come first", "after the constraints"),
    "dense as compact": ([*HEAD[:2], "  2  2  1  1", *ROWS], "3:7", "look dense", "columns 7-9"),
    "compact as dense": ([*HEAD, *PAIRS], "3:7", "look compact", "columns 7-9"),
    "rows one column right": (
        [*HEAD, *(f" {row}" for row in changed(2, "      3.00     -1.00      6.00", ROWS))],
        "5:17",
        "'-1.00' runs past its field, which ends at column 20 and reads as 0",
        "30",
    ),
    "a neighbour spoilt": (
        [*HEAD, "       1.00    -2.50     10.00", *ROWS[1:]],
        "4:16",
        "'-2.50' shares its field",
        "30",
    ),
    "all one column right": (
        [f" {card}" for card in HEAD + ROWS],
        "1:1",
        "shifted one column to the right",
        "remove 1 blank from",
    ),
    "twelve problems, indented": (
        [f"    {card}" for card in ["12", *HEAD[1:], *ROWS]],
        "1:1",
        "shifted 4 columns",
        "remove 4 blanks",
    ),
    "two decks": (2 * (HEAD + ROWS), "7:1", "a second deck begins here", "a file of its own"),
    **{
        f"two decks, and {name} between them": (
            [*HEAD, *ROWS, mark + HEAD[0], *HEAD[1:], *ROWS],
            "7:1",
            "a second deck begins here",
            "a file of its own",
        )
        for name, mark in [("Ctrl-Z", "\x1a"), ("a byte-order mark", "\ufeff")]
    },
    "pairs one column right": (
        [*HEAD[:2], "  2  2  1  1", *(f" {row}" for row in PAIRS)],
        "4:1",
        "one column too far right",
        "remove one blank",
    ),
    "long rows, double-spaced": (
        [*HEAD[:2], "  1  9  0  1", *2 * ["      1.00" * 8, "", "      2.00      9.00", ""]],
        "5:1",
        "double-spaced",
        "remove the blank cards",
    ),
    **{
        f"a blank after each full card, n = {n}": (
            [
                *HEAD[:2],
                f"  2{n:3}  0  1",
                *3 * [*n // 8 * ["      1.00" * 8, ""], "      4.00" * (n % 8 + 1)],
            ],
            "5:1",
            "a blank card follows each full card",
            "remove the blank cards",
        )
        for n in (8, 10, 17)
    },
    "two decks, the count raised": (
        changed(1, " 2", 2 * (HEAD + ROWS)),
        "8:1",
        "a second deck begins at card 7",
        "remove its count card",
    ),
    "a blank after each compact row": (
        [*HEAD[:2], "  2  2  1  1", *(card for row in PAIRS for card in (row, ""))],
        "5:1",
        "a blank card follows every row",
        "six pairs",
    ),
    "the same, where no b shows it": (
        [*HEAD[:2], "  2  2  1  1", *(card for row in PAIRS for card in (row[:12], ""))],
        "5:1",
        "a blank card follows every row",
        "six pairs",
    ),
}


@pytest.mark.parametrize(("cards", "place", "read", "cure"), SLIPS.values(), ids=SLIPS)
def test_each_slip_gives_one_message(cards, place, read, cure):
    said = cli("run", write("d", cards), "--max-projections", 0).stderr
    messages = [line for line in said.splitlines() if line[:2] == "d:" and "norm" not in line]
    assert len(messages) == 1
    assert messages[0].startswith(f"d:{place}: warning") or ": error: " in messages[0]
    assert read in said
    assert cure in said
    assert "--blanks ignore" not in said
    assert read in cli("cards", "d").stderr


def test_the_reading_stays_that_of_1981():
    (problem,) = read_deck(text(SLIPS["free format"][0]))
    assert problem.table.tolist() == [[10201000, 0, 0], [30006000, 0, 0], [50400000, 0, 0]]


def test_ignoring_blanks_does_not_hide_free_format():
    deck = read_deck(text([*HEAD, "1 2.5 10", "3 0.0 6", "5.0 4"]), blanks="ignore")
    assert "free-format" in deck.warnings[0].message


@pytest.mark.parametrize(
    "cards", [[*HEAD, *SPACED], [c for card in HEAD for c in (card, "")] + SPACED]
)
def test_double_spacing_is_the_first_thing_said(cards):
    assert "double-spaced" in cli("run", write("d", cards)).stderr.splitlines()[0]


def test_a_blank_title_and_rows_of_zeros_are_not_double_spacing():
    cards = [" 1", "", "  3  2  0  1", "", "  10000.00      1.00      4.00", "", "      1.00"]
    (problem,) = read_deck(text(cards))
    assert problem.table.tolist() == [[0, 0, 0], [10000, 1, 4], [0, 0, 0], [1, 0, 0]]


@pytest.mark.parametrize(
    "rows",
    [
        ["      1.00     -2.50", "                3.00      6.00", "      5.00      4.00"],
        ["      1.00     -2.50", "      1.00      3.00      6.00", "      5.00      4.00"],
        ["     -1.00", "               -3.00", "      5.00      4.00"],
        [
            "      1.00     -2.50      0.00",
            "      3.00      0.00      0.00",
            "      5.00      4.00",
        ],
        ["-200000.00 8000000.0-2000000.0", *ROWS[1:]],
    ],
)
def test_blank_zeros_and_touching_values_are_no_slip(rows):
    assert read_deck(text([*HEAD, *rows])).warnings == ()


def test_a_slip_does_not_hide_what_it_does_not_explain():
    cards = changed(5, "      3.00      0.00      6.00      7.00", SLIPS["overrun"][0])
    assert [warning.card for warning in read_deck(text(cards)).warnings] == [4, 5]


BLOCK = records(CARDS).encode("cp037")
IMAGES = column_binary(CARDS)
LENGTH = len(BLOCK).to_bytes(4, "little")


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (LENGTH + b"\xa0\0" + BLOCK, "AWS or HET tape image"),
        (LENGTH + BLOCK + LENGTH + bytes(8), "SIMH tape image"),
        (b"\x60\xe0" + "INMR01".encode("cp037") + BLOCK, "XMIT"),
        (b"H80\x83\x92\x80" + IMAGES, "H80"),
        (bytes(0x80 if k % 160 == 0 else 0x40 for k in range(800)), "CBN"),
        (IMAGES[1:] + IMAGES[:1], "card-image file"),
        (b"PK\x03\x04" + BLOCK, "save a workbook as CSV"),
        (variable_records(CARDS)[:-9], "record 13 is cut short"),
        (b"\x1f\x8b" + BLOCK, "gzip file is damaged"),
        (b"Mix\nname,x1,x2,b\nwood,1,2.5,10\nZ,5,4,\n", "a CSV file"),
        (b"Mix\nwood;1;<=;10\nZ;5;;\n", "a CSV file"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_another_medium_is_called_by_its_name(content, kind):
    done = cli("run", write("d", content))
    assert done.exit_code == 2
    assert kind in done.stderr


def test_an_error_among_the_symptoms_gets_the_cause_as_its_hint():
    done = cli("run", write("d", [*HEAD, "1.0 2.5 10.0", *ROWS[1:]]))
    assert "hint: the rows of problem 1 look free-format" in done.stderr
    assert done.exit_code == 2
    assert "warning" not in done.stderr


@pytest.mark.parametrize(("second", "warnings"), [("      1.00", 1), ("     -1.00", 0)])
def test_a_blank_b_that_forces_its_variables_to_zero(second, warnings):
    rows = ["      1.00                9.00", f"      4.00{second}", "      3.00      2.00"]
    said = cli("run", write("d", [" 1", " T", "  2  2  0  1", *rows])).stderr
    assert said.count("d:5:21: warning: b2 of problem 1 is blank") == warnings


def test_commas_on_the_size_card_are_no_decimal_commas():
    said = cli("run", write("d", [" 1", " T", "2,2,0,1"])).stderr
    assert "commas separate" in said
    assert "decimal" not in said


@pytest.mark.parametrize(
    ("size", "harmless", "harmful"),
    [
        (HEAD[2], [f" {row}" for row in ROWS], ["       1.25      2.50     10.00", *ROWS[1:]]),
        (
            "  2  2  1  1",
            [f"{PAIRS[0]} 1      1.00", *PAIRS[1:]],
            [f"{PAIRS[0]} 1      7.00", *PAIRS[1:]],
        ),
    ],
)
def test_one_warning_for_several_problems_shows_a_value_that_changed(size, harmless, harmful):
    cards = [" 3", *(card for rows in (harmless, harmful, harmful) for card in (" T", size, *rows))]
    assert [warning.card for warning in read_deck(text(cards)).warnings] == [9]


def test_a_compact_row_of_zeros_is_no_slip():
    rows = [PAIRS[0], "", PAIRS[2]]
    assert read_deck(text([" 2", *2 * [" T", "  2  7  1  1", *rows]])).warnings == ()
