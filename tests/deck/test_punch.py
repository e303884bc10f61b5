from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from media import MEDIA, dos_job
from support import CARDS, DECKS, cli, numbered, overpunched, text, write

from loesch81 import Problem, read_deck
from loesch81.deck.fields import read_real
from loesch81.deck.punch import punch, punch_value

FITTING = st.builds("{}e{}".format, st.integers(-99999, 99999), st.integers(-20, 20)).map(float)
TITLES = st.sampled_from(["", "/*", "~", "  1  8", "1.0"]) | st.text("AÇ1 /.*", max_size=52)


@st.composite
def problems(draw):
    m, n = draw(st.integers(1, 3)), draw(st.sampled_from([1, 5, 6, 7, 8, 11, 12, 16, 98, 99]))
    palette = draw(st.lists(FITTING, min_size=1, max_size=6)) + draw(st.sampled_from([[], [0.0]]))
    table = np.random.RandomState(draw(st.integers(0, 99))).choice(palette, (m + 1, n + 1))
    title, printed = draw(TITLES).rstrip(" "), draw(st.booleans())
    return Problem(table[:m, :n], table[:m, n], table[m, :n], title=title, print_matrix=printed)


@settings(max_examples=300)
@given(st.lists(problems(), min_size=1, max_size=3), st.booleans())
def test_punch_then_read_returns_the_problem(originals, compact):
    deck = read_deck(punch(originals, compact).text.encode())
    assert list(deck) == originals
    assert deck.warnings == ()


@settings(max_examples=1000)
@given(st.floats(allow_nan=False, allow_infinity=False))
def test_any_value_is_punched_with_a_point_in_ten_columns(value):
    field, reading = punch_value(value)
    assert len(field) == 10
    assert field.count(".") == 1
    assert read_real(field) == reading
    assert reading == pytest.approx(value, rel=5e-4, abs=0)


@pytest.mark.parametrize(
    ("value", "field"),
    [
        (46.0, "     46.00"),
        (-0.0, "      0.00"),
        (0.125, "     0.125"),
        (1 / 3, ".333333333"),
        (-2 / 3, "-.66666667"),
        (123456789.0, "123456789."),
        (1e30, "     1.E30"),
        (1234567890.0, "1.234568E9"),
        (1e-5 / 3, "3.333333-6"),
    ],
)
def test_as_many_digits_as_fit(value, field):
    assert punch_value(value)[0] == field


def test_rounding_and_cutting_get_warnings():
    _, (cut, rounded) = punch([Problem([[1, 1 / 3]], [2 / 3], [1, 1], title="T" * 53)])
    assert "cut to 52" in cut
    assert rounded.startswith("2 values rounded to fit ten columns; the first is a(1,2)")


def test_the_objective_gets_its_extra_card_and_a_full_compact_card_its_blank_one():
    dense = punch([Problem([[1] * 8], [1], [1] * 8)]).text.splitlines()
    assert [len(card) for card in dense[3:]] == [80, 10, 80, 10]
    compact = punch([Problem([[1] * 5, [0] * 5], [1, 0], [1] * 5)], compact=True).text.splitlines()
    assert [len(card) for card in compact[3:]] == [72, 0, 0, 60]


def test_99_variables_cannot_be_compact():
    deck, (warning,) = punch([Problem([[1] * 99], [1], [1] * 99)], compact=True)
    assert deck.splitlines()[2] == "  1 99  0  1"
    assert "column 100" in warning


def test_any_medium_becomes_a_clean_deck():
    write("job.ebc", MEDIA["ebcdic"](numbered(dos_job(CARDS))))
    assert cli("convert", "job.ebc", "dense.dat").exit_code == 0
    assert Path("dense.dat").read_text().startswith(text(CARDS[:7]))
    assert cli("convert", "dense.dat", "-", "--compact", "--problem", 2).stdout == text(
        [" 1", *CARDS[6:]]
    )


@pytest.mark.parametrize("deck", ["fields.dat", "compact.dat", "wide.dat"])
@pytest.mark.parametrize("options", [[], ["--compact"]])
def test_converting_a_deck_keeps_its_problems(deck, options):
    converted = cli("convert", DECKS / deck, "-", *options).stdout_bytes
    assert read_deck(converted).problems == read_deck(DECKS / deck).problems


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("d.dat out.csv", "--problem K"),
        ("d.dat out.dat --problem 3", "holds 2 problems"),
        ("d.dat out.xlsx", "names no format"),
        ("d.dat d.dat", "overwrite an input"),
        ("d.dat out.csv --compact", "only when OUT is a deck"),
        ("d.dat out.dat --strict", "error: a(1,1) has no point"),
        ("bad.dat out.dat", "ends early"),
    ],
)
def test_what_convert_refuses(arguments, message):
    write("d.dat", overpunched(4, 1, "      4600"))
    write("bad.dat", CARDS[:-1])
    done = cli("convert", *arguments.split())
    assert done.exit_code == 2
    assert list(Path().glob("out*")) == []
    assert message in done.stderr
