"""Time loesch81 against a compiled original and against Python's start-up.

    python tests/benchmark.py PATH/TO/COMPILED/ORIGINAL

Each pair of commands runs in turn, as whole processes; a row gives the medians and their ratio.
Not a test: pytest does not collect it. It needs Linux, for the peak memory of a child.
"""

import argparse
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from importlib.metadata import version
from pathlib import Path

DECKS = Path(__file__).resolve().parent.parent / "decks"
LOESCH81 = str(Path(sys.executable).with_name("loesch81"))
START_UP = [sys.executable, "-c", "import numpy, click"]


def measure(command, stdin=os.devnull):
    """Return the seconds and the peak megabytes of one process."""
    with Path(stdin).open("rb") as deck:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=deck, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"failed: {command}")
    return seconds, usage.ru_maxrss / 1000


def race(name, target, ours, theirs, rounds, stdin=os.devnull):
    """Print a row of median times, and return the peak memory of each side."""
    runs = [(*measure(ours), *measure(theirs, stdin)) for _ in range(rounds)]
    mine, my_peak, other, other_peak = map(statistics.median, zip(*runs, strict=True))
    print(f"| {name} | {mine:.3f} s | {other:.3f} s | {mine / other:.2f} | {target} |", flush=True)
    return my_peak, other_peak


def run(*arguments):
    return [LOESCH81, "run", *map(str, arguments)]


def generated(folder, size, count, *more):
    deck = Path(folder, f"{size}-{count}{''.join(more)}.dat")
    options = ["--size", size, "--count", str(count), "-o", str(deck), *more]
    subprocess.run([LOESCH81, "generate", *options], check=True)
    return deck


def against_the_original(original, folder, rounds):
    quiet = generated(folder, "99x99", 20, "--no-matrix")
    for name, target, deck, arithmetic in [
        ("20 of 99 x 99", 1.5, quiet, "float32"),
        ("20 of 99 x 99", 40, quiet, "ibm370"),
        ("20 of 99 x 99, matrix printed", 1.5, generated(folder, "99x99", 20), "float32"),
        ("20 of 30 x 30", "", generated(folder, "30x30", 20, "--no-matrix"), "float32"),
        ("`table1-sizes.dat`", "", DECKS / "table1-sizes.dat", "float32"),
    ]:
        label = f"{name}, `{arithmetic}`, against the original"
        race(label, target, run(deck, "-a", arithmetic), [original], rounds, deck)


def against_start_up(rounds):
    for deck, arithmetic, target, repeats in [
        ("anexo3.dat", "float32", 1.5, 5),
        ("anexo3.dat", "ibm370", 1.5, 5),
        ("table1-sizes.dat", "float32", 5, 2),
        ("table1-sizes.dat", "ibm370", 25, 2),
    ]:
        label = f"`{deck}`, `{arithmetic}`, against start-up"
        race(label, target, run(DECKS / deck, "-a", arithmetic), START_UP, rounds * repeats)


def in_batches(folder, rounds):
    eight = [DECKS / "table1-sizes.dat"] * 8
    label = "eight `table1-sizes.dat`, `--jobs 1` against `--jobs 2`"
    race(label, "at least 1.6", run(*eight), run(*eight, "--jobs", 2), rounds)
    full = generated(folder, "99x99", 99, "--no-matrix")
    label = "ten decks of 99 of 99 x 99 against one"
    ten_peak, one_peak = race(label, 10, run(*[full] * 10), run(full), rounds)
    peaks = f"{ten_peak:.0f} MB | {one_peak:.0f} MB | {ten_peak / one_peak:.2f}"
    print(f"| the same, peak memory | {peaks} | 1, under 150 MB |")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("original", help="the 1981 program, compiled; it reads standard input")
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args()
    print(f"Python {platform.python_version()}, numpy {version('numpy')}, {os.cpu_count()} cores\n")
    print("| Work | First | Second | Ratio | Target |\n|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        against_the_original(str(Path(options.original).resolve()), folder, options.rounds)
        against_start_up(options.rounds)
        in_batches(folder, options.rounds)


if __name__ == "__main__":
    main()
