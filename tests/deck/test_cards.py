import re

import pytest
from media import dos_job
from support import CARDS, changed, cli, overpunched, write


def places(done):
    return re.findall(r"^d:(\d+:\d+: \w+)", done.stderr, re.MULTILINE)


def test_each_card_has_its_type_and_its_fields():
    done = cli("cards", write("d", CARDS))
    assert done.exit_code == 0
    assert done.stderr == ""
    assert (
        "".join(re.findall(r"^card \d+: type (\d)", done.stdout, re.MULTILINE)) == "1234442355555"
    )
    assert "       71-80 |  19153.00|  b1 = 19153\n" in done.stdout
    assert "PROJ=" not in done.stdout


def test_the_cards_of_a_job_are_accounted_for():
    lines = cli("cards", write("d", dos_job(CARDS))).stdout.splitlines()
    assert lines[0] == "cards 1-11: not read: the job, up to its data"
    assert lines[-3:] == ["cards 25-27: not read: after the deck", "", "0 errors, 0 warnings"]


def test_every_fault_is_reported():
    cards = overpunched(4, 1, "     42,50     1O.00      4600      4600")
    done = cli("cards", write("d", overpunched(9, 1, " 9", cards)))
    assert done.exit_code == 2
    errors = ["4:1: error", "4:11: error"]
    assert places(done) == [*errors, "4:21: warning", "4:31: warning", "9:1: error"]


def test_reading_resumes_at_the_next_problem():
    done = cli("cards", write("d", overpunched(13, 3, "O", changed(3, "100  7  0  1"))))
    assert places(done) == ["3:1: error", "13:3: error"]
    assert "cards 4-6: not read: after the error" in done.stdout


def test_quiet_and_strict():
    write("d", overpunched(4, 1, "      4600"))
    assert cli("cards", "d").exit_code == 0
    assert cli("cards", "d", "--quiet").stderr == ""
    assert places(cli("cards", "d", "--strict")) == ["4:1: error"]


@pytest.mark.parametrize("size", ["  X  7  0  1", "  2  X  0  1", "  2  7  X  1"])
def test_rows_are_not_read_by_a_size_card_in_error(size):
    done = cli("cards", write("d", changed(3, size)))
    assert "d:3:1: error: the rows of problem 1 cannot be read without its size" in done.stderr
    assert "type 2, the title of problem 2" in done.stdout


def test_a_deck_without_its_count_is_still_shown():
    done = cli("cards", write("d", CARDS[1:]))
    assert places(done) == ["1:1: error"]
    assert done.stdout.count("type 3") == 2


def test_every_pair_of_a_compact_card_is_read_past_an_error():
    done = cli("cards", write("d", overpunched(9, 25, " X", overpunched(9, 1, " 9X"))))
    assert places(done) == ["9:1: error", "9:25: error"]
