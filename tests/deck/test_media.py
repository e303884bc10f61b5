import io
import os
from pathlib import Path

import pytest
from media import MEDIA, WRAPPERS, column_binary, dos_job, os_job, records
from support import CARDS, changed, cli, numbered, process, text, write

from loesch81 import DeckError, read_deck

CLEAN = read_deck(text().encode())


@pytest.mark.parametrize("medium", MEDIA)
@pytest.mark.parametrize("wrapper", WRAPPERS)
def test_every_medium_in_every_wrapper_with_and_without_numbers(medium, wrapper):
    cards = WRAPPERS[wrapper](CARDS)
    for form in (cards, numbered(cards), numbered(cards, "LP{:06}"), numbered(cards, "{:8}")):
        assert read_deck(MEDIA[medium](form)) == CLEAN


@pytest.mark.parametrize("title", ["// JOB X", "/*", "/& FIM", "* $$ EOJ", "~", "  3  4", "", " 1"])
@pytest.mark.parametrize("wrapper", [list, dos_job, os_job])
def test_a_title_stays_a_title(title, wrapper):
    deck = read_deck(text(wrapper(changed(7, title, changed(2, title)))).encode())
    assert [problem.title for problem in deck] == [title, title]
    assert not deck.warnings


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16", "cp037"])
@pytest.mark.parametrize("form", [text, records])
def test_columns_count_characters(encoding, form):
    title = " PRODUÇÃO".ljust(52, "É")
    deck = read_deck(form(numbered(changed(2, title))).encode(encoding))
    assert deck[0].title == title
    assert deck.warnings == ()


def test_utf_8_records_that_were_padded_by_bytes():
    data = b"".join(card.encode().ljust(80) for card in changed(2, " PRODUÇÃO"))
    assert [problem.title for problem in read_deck(data)] == [" PRODUÇÃO", " COMPACTO"]


def test_the_brazilian_code_page():
    data = records(dos_job(changed(2, " PRODU$@O"))).encode("cp037")
    done = cli("run", write("d", data), "--encoding", "IBM275")
    assert "\n PRODUÇÃO\n" in done.stdout
    assert done.stderr == ""


def test_encoding_overrides_the_guess():
    data = text(changed(2, " AÇÃO")).encode("cp850")
    assert read_deck(data, encoding="cp850")[0].title == " AÇÃO"
    with pytest.raises(DeckError, match="not in utf-8"):
        read_deck(data, encoding="utf-8")


@pytest.mark.parametrize("name", ["klingon", "punycode", "hex", ""])
def test_what_is_no_encoding(name):
    assert "unknown encoding" in cli("run", "d", "--encoding", name).stderr


def test_wide_lines_that_add_up_to_whole_records_are_still_lines():
    data = text([card.ljust(196) for card in CARDS]).encode()
    assert (len(data) - 1) % 80 == 0
    assert read_deck(data) == CLEAN


@pytest.mark.parametrize(
    "control", ["\x1b", "\f", "\x85", "\x9b", "\0", "\x1a", "\u202e", "\u2028"]
)
@pytest.mark.parametrize(
    "command", ["run", "run --format summary", "run --format json", "cards", "run --trace"]
)
def test_control_characters_stay_in_their_card_and_off_the_terminal(control, command):
    done = cli(*command.split(), write("d", changed(2, f" A{control}[2J".ljust(60, control))))
    assert done.exit_code == 0
    assert "[2J" in done.stdout
    assert control not in done.stdout + done.stderr


def test_a_control_character_in_a_record_is_no_line_end():
    deck = read_deck(records(changed(2, " A\x85B")).encode("cp037"))
    assert [problem.table.tolist() for problem in deck] == [p.table.tolist() for p in CLEAN]


def test_a_card_image_cut_short():
    with pytest.raises(DeckError, match=":13:1: error: the last card image has 60 of its 160"):
        read_deck(column_binary(CARDS)[:-100])


def test_utf_16_through_a_pipe_gives_utf_8_in_any_locale():
    cards = changed(2, " PRODUÇÃO")
    locale = {"LC_ALL": "C", "PYTHONIOENCODING": "ascii", "PYTHONCOERCECLOCALE": "0"}
    done = process("run", "-", input=text(cards).encode("utf-16"), env=os.environ | locale)
    assert done.stdout == cli("run", write("d", cards)).stdout_bytes
    assert done.stderr == b""


def test_a_huge_file_is_refused_unread():
    with Path("huge").open("wb") as file:
        file.truncate((64 << 20) + 1)
    done = cli("run", "huge")
    assert done.exit_code == 2
    assert "larger than 64 MiB" in done.stderr


def test_an_endless_stream_is_refused():
    class Endless(io.RawIOBase):
        def read(self, size):
            return b" " * size

    with pytest.raises(DeckError, match="larger than 64 MiB"):
        read_deck(Endless())


def test_long_utf_32_is_not_taken_for_variable_records():
    cards = [card.ljust(2000) for card in CARDS]
    assert read_deck(text(cards).encode("utf-32-le"), encoding="utf-32-le") == CLEAN


@pytest.mark.parametrize("end", [b"", b"\x85", b"\x85\r\n"])
def test_lines_that_end_in_the_byte_0x85(end):
    assert read_deck(b"\x85".join(card.encode() for card in CARDS) + end) == CLEAN


@pytest.mark.parametrize("form", [text, records])
def test_that_byte_is_an_ellipsis_in_a_title(form):
    assert read_deck(form(changed(7, " ETC\u2026")).encode("cp1252"))[1].title == " ETC\u2026"
