import gzip
import os

import pytest
from support import CARDS, DECKS, cli, text, write

from loesch81.support import terminal
from loesch81.support.text import percent, printable


@pytest.mark.parametrize(
    ("share", "shown"),
    [
        (11.9, "+1,190%"),
        (-0.0245, "-2.45%"),
        (9.996, "+1,000%"),
        (1e-7, "under 0.01%"),
        (-1e9, "beyond -1,000,000%"),
    ],
)
def test_a_share_has_no_exponent(share, shown):
    assert percent(share, "+") == shown


def test_a_terminal_with_no_size_stops_nothing(monkeypatch):
    def no_size(descriptor):
        raise OSError("the handle is invalid")

    cli("run", "--help")  # or the command, imported later, would keep the stand-in for good
    monkeypatch.setattr(terminal, "is_watched", lambda: True)
    monkeypatch.setattr(os, "get_terminal_size", no_size)
    done = cli("run", DECKS / "anexo3.dat", DECKS / "anexo3.dat")
    assert done.exit_code == 0
    assert "0 problems" in done.stderr


def test_a_ctrl_z_after_gzip_is_padding():
    done = cli("run", write("d.gz", gzip.compress(text().encode()) + b"\x1a"))
    assert done.stdout == cli("run", write("d", CARDS)).stdout
    assert done.stderr == ""


def test_a_zero_width_non_joiner_is_spelling_and_takes_no_column():
    name = "می\u200cز"
    report = cli("solve", write("s.csv", f",{name},abc,,b\nr,1,1,<=,4\nmax,2,1,,\n")).stdout
    assert f"\n{name}           4" in report
    assert "\nabc           0" in report
    assert printable("a\u202eb") == "a\ufffdb"
