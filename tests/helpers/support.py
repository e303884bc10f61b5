"""Paths, a small deck, and ways to run the command."""

import gzip
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from loesch81 import Problem, run
from loesch81.cli import main

ROOT = Path(__file__).resolve().parents[2]
DECKS, GOLDEN = ROOT / "decks", ROOT / "golden"
COMMAND = [sys.executable, "-m", "loesch81"]
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals, links or terminals")
LISTINGS = sorted(path.name.removesuffix(".gz") for path in GOLDEN.glob("*.lst*"))

# A dense problem that fills its cards, and a compact one whose rows need blank cards.
CARDS = [
    " 2",
    " DENSO",
    "  2  7  0  1",
    "     46.00     89.00     77.00      2.00     89.00     96.00     95.00  19153.00",
    "    -84.00     -9.00     22.00    -44.00    -25.00     26.00     61.00  -3372.00",
    "  -5120.00   3478.00   5377.00  -3952.00   2106.00   6880.00   9834.00      0.00",
    " COMPACTO",
    "  2  5  1  1",
    " 1    -67.00 2      4.00 3     15.00 4     28.00 5     80.00 6   2387.00",
    "",
    " 1     88.00 2      7.00 3     16.00 4    -85.00 5    -47.00 6   4704.00",
    "",
    " 1  -5814.00 2    217.00 3   1161.00 4   2186.00 5   6967.00",
]

# The 1981 method calls 0 its optimum. The true one is 0.05.
BEALE = Problem(
    a=[[0.25, -60, -0.04, 9], [0.5, -90, -0.02, 3], [0, 0, 1, 0]],
    b=[0, 0, 1],
    c=[0.75, -150, 0.02, -6],
)


def text(cards=CARDS, end="\n"):
    return "".join(card + end for card in cards)


def changed(number, card, cards=CARDS):
    """Return the cards with one replaced, or removed if ``card`` is None."""
    return [*cards[: number - 1], *([] if card is None else [card]), *cards[number:]]


def overpunched(number, column, characters, cards=CARDS):
    card = cards[number - 1].ljust(column - 1)
    return changed(
        number, card[: column - 1] + characters + card[column - 1 + len(characters) :], cards
    )


def numbered(cards, label="{:08}"):
    """Give a sequence number to each card that has room for one."""
    return [
        card.ljust(72) + label.format(10 * number) if len(card) <= 72 else card
        for number, card in enumerate(cards, 1)
    ]


def write(name, content):
    """Write cards, text or bytes to a file, and return its name."""
    content = text(content) if isinstance(content, list) else content
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return name


def golden(name):
    path = GOLDEN / name
    data = path.read_bytes() if path.exists() else gzip.decompress(Path(f"{path}.gz").read_bytes())
    return data.decode()


def cli(*arguments, stdin=None, env=None):
    """Run the command in this process. An exception that escapes it fails the test."""
    arguments = list(map(str, arguments))
    return CliRunner().invoke(main, arguments, input=stdin, env=env, catch_exceptions=False)


def process(*arguments, **options):
    """Run the command as a process of its own."""
    command = [*COMMAND, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, timeout=120, check=False, **options)


def json_lines(*arguments, **options):
    def refuse(constant):
        raise AssertionError(f"{constant} is not JSON")

    done = cli("run", "--format", "json", *arguments, **options)
    assert done.exit_code == 0, done.stderr
    return [json.loads(line, parse_constant=refuse) for line in done.stdout.splitlines()]


def run_one(problem, **settings):
    """Run a problem as if it were alone in its deck."""
    (result,) = run([problem], **settings)
    return result
