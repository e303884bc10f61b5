"""Time loesch81 against a compiled original and against Python's start-up.

    python tests/benchmark.py PATH/TO/COMPILED/ORIGINAL

Each pair of commands runs in turn, as whole processes; a row gives the medians and their ratio.
Not a test: pytest does not collect it. It needs Linux, for the peak memory of a child.
"""

import argparse
import os
import platform
import random
import statistics
import subprocess
import sys
import tempfile
import time
from importlib.metadata import version
from pathlib import Path

DECKS = Path(__file__).resolve().parent.parent / "decks"
LOESCH81 = str(Path(sys.executable).with_name("loesch81"))
ARITHMETICS = ["float32", "ibm1981", "ibm370", "float64"]
START_UP = [sys.executable, "-c", "import numpy, click"]
HIGHS = """
import sys, loesch81, loesch81.truth.highs as ours
for problem in loesch81.read_deck(sys.argv[1]):
    highs = ours.quiet_highs()
    ours.load(highs, problem.a, problem.b, problem.c)
    highs.run()
"""
# Run by a process of its own, because a child's peak memory counts its parent's.
COPIES = """
import pathlib, re, sys
folder = pathlib.Path(sys.argv[1])
text = (folder / "printed").read_text()
(folder / "respaced").write_text(re.sub(" +", " ", text))
(folder / "largest").write_text((6 * text)[: 63 << 20].rpartition("PROBLEMA")[0])
"""


def measure(command, stdin=os.devnull, stderr=None, status=0):
    """Return the seconds and the peak megabytes of one process."""
    with Path(stdin).open("rb") as deck:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=deck, stdout=subprocess.DEVNULL, stderr=stderr)
        _, ending, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(ending)
    if process.returncode != status:
        sys.exit(f"failed: {command}")
    return seconds, usage.ru_maxrss / 1000


def race(name, against, ours, theirs, rounds, stdin=os.devnull):
    print_row(name, against, [(*measure(ours), *measure(theirs, stdin)) for _ in range(rounds)])


def print_row(name, against, runs):
    """Print the median times, and our peak memory."""
    mine, peak, other, _ = map(statistics.median, zip(*runs, strict=True))
    figures = f"{mine:.2f} s | {peak:.0f} MB | {against} | {other:.2f} s | {mine / other:.2f}"
    print(f"| {name} | {figures} |", flush=True)


def run(*arguments):
    return [LOESCH81, "run", *map(str, arguments)]


def generated(folder, size, count, *more):
    deck = Path(folder, f"{size}-{count}{''.join(more)}.dat")
    options = ["--size", size, "--count", str(count), "-o", str(deck), *more]
    subprocess.run([LOESCH81, "generate", *options], check=True)
    return deck


def against_the_original(original, folder, rounds):
    full, twenty, ten = (generated(folder, "99x99", n, "--no-matrix") for n in (99, 20, 10))
    for name, deck, options in [
        ("99 of 99 x 99, `--jobs 2`", full, ["--jobs", 2]),
        ("20 of 99 x 99", twenty, []),
        ("10 of 99 x 99, `ibm1981`", ten, ["-a", "ibm1981"]),
        ("20 of 30 x 30", generated(folder, "30x30", 20, "--no-matrix"), []),
        ("`table1.dat`", DECKS / "table1.dat", []),
    ]:
        race(name, "the original", run(deck, *options), [original], rounds, deck)
    extended, highs = run(twenty, "--method", "extended"), [sys.executable, "-c", HIGHS, twenty]
    race("20 of 99 x 99, `--method extended`", "HiGHS", extended, highs, rounds)
    race("`solve`, 20 of 99 x 99", "HiGHS", [LOESCH81, "solve", twenty], highs, rounds)


def full_model(folder):
    """Write 99 dense equations in 99 variables, each between two bounds."""
    draw = random.Random(1)
    x = [draw.randint(1, 40) for _ in range(99)]
    rows = [[draw.randint(-9, 9) for _ in x] for _ in range(100)]
    objective, *sums = (" ".join(f"{a:+} x{j}" for j, a in enumerate(row)) for row in rows)
    lines = ["max", objective, "st"]
    for row, total in zip(rows[1:], sums, strict=True):
        lines.append(f"{total} = {sum(a * value for a, value in zip(row, x, strict=True))}")
    lines += ["bounds", *(f"-50 <= x{j} <= {value + j % 3}" for j, value in enumerate(x)), "end"]
    model = Path(folder, "full.lp")
    model.write_text("\n".join(lines))
    return model


def against_start_up(folder, rounds):
    solving = [LOESCH81, "solve", full_model(folder)]
    race("`solve`, 99 equations, 99 bounded variables", "start-up", solving, START_UP, rounds)
    for deck, arithmetic, repeats in [
        ("anexo3.dat", "float32", 5),
        ("anexo3.dat", "ibm1981", 5),
        ("table1.dat", "ibm1981", 2),
    ]:
        ours = run(DECKS / deck, "-a", arithmetic)
        race(f"`{deck}`, `{arithmetic}`", "start-up", ours, START_UP, rounds * repeats)


def against_ourselves(folder, rounds):
    eight = [DECKS / "table1.dat"] * 8
    race("Eight `table1.dat`, `--jobs 2`", "one job", run(*eight, "-j", 2), run(*eight), rounds)

    printing = run(generated(folder, "99x99", 99))
    subprocess.run([*printing, "-o", Path(folder, "printed")], check=True)
    subprocess.run([sys.executable, "-c", COPIES, folder], check=True)
    for name, sides in [
        ("`diff`, the long listing", ["printed", "printed"]),
        ("The same, spaced otherwise", ["printed", "respaced"]),
        ("`diff`, two files of 63 MiB", ["largest", "largest"]),
    ]:
        diff = [LOESCH81, "diff", *(Path(folder, side) for side in sides)]
        race(name, "`run` writing the long listing", diff, printing, min(rounds, 3))

    listing = Path(folder, "forty")
    subprocess.run(run(generated(folder, "40x40", 99), "-o", listing), check=True)
    diff = [LOESCH81, "diff", listing, listing]
    race("`diff --excerpt`, 99 of 40 x 40", "plain `diff`", [*diff, "--excerpt"], diff, rounds)


def backups(folder, rounds):
    """Run trees of ten decks to a folder into themselves, so that every old listing is saved."""
    deck = generated(folder, "1x1", 1).read_bytes()

    def seconds_and_peak(count):
        with tempfile.TemporaryDirectory(dir=folder) as archive:
            for number in range(count):
                place = Path(archive, *f"{number:04}")
                place.parent.mkdir(parents=True, exist_ok=True)
                place.with_suffix(".dat").write_bytes(deck)
                place.with_suffix(".lst").write_text("a scan")
            return measure(run(archive, "-r", "--out-dir", archive), stderr=subprocess.DEVNULL)

    runs = [(*seconds_and_peak(2000), *seconds_and_peak(200)) for _ in range(min(rounds, 3))]
    print_row("A tree of 2,000 decks, each with a backup", "200 such decks", runs)


def pairing(folder, rounds):
    """Pair by content the listings of decks that differ in one value, which share the most."""
    listing = subprocess.check_output(run(DECKS / "anexo3.dat"), text=True)

    def seconds_and_peak(count):
        with tempfile.TemporaryDirectory(dir=folder) as archive:
            for side, name in [("new", "{}.lst"), ("old", "JOB{}.SPL")]:
                Path(archive, side).mkdir()
                for number in range(count):
                    variant = listing.replace("9976.00", f"{1000 + number}.00")
                    Path(archive, side, name.format(number)).write_text(variant)
            sides = Path(archive, "new"), Path(archive, "old")
            return measure([LOESCH81, "diff", *sides, "--pair-by", "content"])

    runs = [(*seconds_and_peak(2000), *seconds_and_peak(200)) for _ in range(min(rounds, 3))]
    print_row("`diff --pair-by content`, 2,000 listings", "200 such listings", runs)


def ties(folder, rounds):
    """Audit one problem under many titles, all misread, so that all the decks tie."""
    deck = generated(folder, "2x2", 1).read_text()
    listing = subprocess.check_output(run("-"), input=deck, text=True)

    def seconds_and_peak(count):
        with tempfile.TemporaryDirectory(dir=folder) as box:
            for number in range(count):
                Path(box, f"P{number}.DAT").write_text(deck.replace("RANDOM", f"CASO {number}"))
                Path(box, f"P{number}.TXT").write_text(listing.replace("RANDOM", f"CASD {number}"))
            return measure([LOESCH81, "audit", box], status=1)

    runs = [(*seconds_and_peak(2000), *seconds_and_peak(200)) for _ in range(min(rounds, 3))]
    print_row("`audit`, 2,000 tied decks and listings", "200 of each", runs)


def auditing(folder, rounds):
    """Audit a box, against the four runs of its decks, one after another."""
    boxes = {
        "`table1.dat`": [DECKS / "table1.dat"],
        "100 decks of two 5 x 4": [generated(folder, "5x4", 2, f"--seed={k}") for k in range(100)],
    }
    for name, decks in boxes.items():
        old = tempfile.mkdtemp(dir=folder)
        subprocess.run(run(*decks, "-a", "ibm1981", "--out-dir", old, "-q"), check=True)
        runs = []
        for _ in range(rounds):
            four = sum(measure(run(*decks, "-q", "-a", x))[0] for x in ARITHMETICS)
            runs.append((*measure([LOESCH81, "audit", old, *decks]), four, 0))
        print_row(f"`audit`, {name}", "its four runs", runs)


def studying(rounds):
    study = [LOESCH81, "study", "--runs", "8"]
    race("`study --runs 8`", "one job", study, [*study, "--jobs", "1"], rounds)
    caps = [f"--max-projections={cap}" for cap in (2000, 1000, 500, 200, 100)]
    race("The same, with five caps", "the largest alone", [*study, *caps], study, rounds)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("original", help="the 1981 program, compiled; it reads standard input")
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args()
    print(f"Python {platform.python_version()}, numpy {version('numpy')}, {os.cpu_count()} cores\n")
    print("| Work | Time | Memory | Compared with | Its time | Ratio |\n|---|--:|--:|---|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        against_the_original(str(Path(options.original).resolve()), folder, options.rounds)
        against_start_up(folder, options.rounds)
        against_ourselves(folder, options.rounds)
        backups(folder, options.rounds)
        pairing(folder, options.rounds)
        auditing(folder, options.rounds)
        ties(folder, options.rounds)
        studying(options.rounds)


if __name__ == "__main__":
    main()
