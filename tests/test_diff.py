import re
from pathlib import Path

import pytest
from support import CARDS, GOLDEN, LISTINGS, changed, cli, golden, write

from loesch81.diff.compare import compare
from loesch81.diff.tally import Tally
from loesch81.listing.reader import read_listing

IBM, FLOAT32 = golden("anexo3.ibm370.lst"), golden("anexo3.float32.lst")
EXAMPLES = golden("examples.ibm370.lst")
CORRECTED = GOLDEN / "transcription-corrected.txt"


def diff(actual, expected, *options):
    sides = [
        side if isinstance(side, Path) else write(name, side)
        for name, side in [("a", actual), ("e", expected)]
    ]
    return cli("diff", *sides, *options)


def test_the_transcription_differs_in_exactly_the_fifteen_known_cells():
    done = cli("diff", "-", GOLDEN / "transcription.txt", stdin=IBM)
    assert done.exit_code == 1
    assert done.stdout.splitlines() == [
        "problem 1: not compared: the heading (number, m, n, title), absent there",
        "problem 1: not compared: the b column, absent there",
        "problem 1, matrix, a(1,5): 86.00 here, 66.00 there",
        "problem 1, matrix, a(2,6): 19.00 here, 15.00 there",
        "problem 1, matrix, a(8,2): 69.00 here, 65.00 there",
        "problem 1, matrix, a(10,3): -39.00 here, -35.00 there",
        "problem 1, matrix, a(10,5): -90.00 here, -50.00 there",
        "problem 1, matrix, a(11,1): 9.00 here, 5.00 there",
        "problem 1, matrix, a(11,5): -33.00 here, -23.00 there",
        "problem 1, matrix, a(12,3): 99.00 here, 59.00 there",
        "problem 1, matrix, c1: -6907.00 here, -5907.00 there",
        "problem 1, matrix, c5: -14926.00 here, -14526.00 there",
        "problem 1, system 1, x5: 15.6093 here, 15.6053 there",
        "problem 1, system 1, y10: -500.9297 here, -500.5297 there",
        "problem 1, system 2, x6: 32.8969 here, 22.8969 there",
        "problem 1, system 2, W: 2141584.00 here, 2141594.00 there",
        "problem 1, outcome, x6: 32.8969 here, 22.8969 there",
        "141 numbers compared: 126 equal, 15 different",
    ]


def test_the_corrected_copy_changes_one_digit_in_each_of_those_cells():
    pairs = zip(golden("transcription.txt"), CORRECTED.read_text(), strict=True)
    assert sum(a != b for a, b in pairs) == 15
    assert diff(IBM, CORRECTED).exit_code == 0


def test_float32_differs_by_rounding():
    done = diff(FLOAT32, CORRECTED)
    assert done.exit_code == 1
    assert re.search("20 different, all of rounding size.*--arithmetic ibm370$", done.stdout)
    assert diff(FLOAT32, CORRECTED, "--rtol", "1e-5").exit_code == 0
    assert diff(FLOAT32, CORRECTED, "--atol", "0.0001").exit_code == 1
    assert diff(FLOAT32, CORRECTED, "--atol", "10").exit_code == 0


@pytest.mark.parametrize("name", LISTINGS)
def test_every_golden_listing_equals_itself_in_every_number(name):
    path = next(GOLDEN.glob(f"{name}*"))
    done = diff(path, path)
    body = re.sub(r"TITULO\n\n.*|\*{120}", "", golden(name))
    count = len(re.findall(r"\d+\.\d{1,4}|\d+|= ?\*+|\*{10}", body))
    assert (done.exit_code, done.stdout) == (
        0,
        f"{count} numbers compared: {count} equal, 0 different\n",
    )


def test_any_one_changed_digit_is_caught():
    original = read_listing(IBM)
    digits = list(re.finditer(r"\d", IBM))
    assert len(digits) > 600
    for digit in digits:
        other = IBM[: digit.start()] + str((int(digit[0]) + 1) % 10) + IBM[digit.end() :]
        for sides in [(original, read_listing(other)), (read_listing(other), original)]:
            tally = Tally()
            compare(*sides, tally)
            assert tally.differs, digit


def print_records(listing, length, first=0):
    return "".join(line[first:].ljust(length) for line in listing.splitlines()).encode("cp037")


def scanned(listing):
    for words in ["MATRIZ MAIRIZ", "PROJECOES PROJECES", "W= K=", "SOLUCAO S0LUCAC", "PROJ= PR0J="]:
        listing = listing.replace(*words.split())
    listing = listing.replace("PROBLEMA NUMERO", "PRCBLEMA NÚMERO").replace("Z=", "2 =")
    return listing.replace(" 0.0 ", " C.0 ").replace(" 0.0\n", " O.C\n").replace("L=  0", "L=  C")


SURVIVALS = {
    "collapsed": lambda t: re.sub(" +", " ", t),
    "tabbed": lambda t: re.sub(" +", "\t", t),
    "stripped": lambda t: "\n".join(" ".join(x.split()) for x in t.split("\n") if x.strip()),
    "form feeds": lambda t: t.replace("\n\n\n\n", "\n\f").replace("\n\n PROJ", "\f PROJ"),
    "no column 1": lambda t: re.sub("(?m)^.", "", t),
    "carriage control": lambda t: re.sub("\n\n ", "\n0", t.replace("\n\n\n\n ", "\n1")),
    "crlf and a mark": lambda t: t.replace("\n", "\r\n").encode("utf-8-sig"),
    "utf-16": lambda t: t.encode("utf-16"),
    "ebcdic lines": lambda t: t.replace("\n", "\x85").encode("cp037"),
    "records of 133": lambda t: print_records(t, 133),
    "records of 132": lambda t: print_records(t, 132, 1),
    "records of 121": lambda t: print_records(t + "\n" * (-t.count("\n") % 12), 121),
    "messages": lambda t: t.replace("\n", "\nILF209I DIVIDE CHECK PSW 0700000F 8200\n"),
    "job log": lambda t: f"// JOB PROJ  12.30.45\n{'*' * 64}\n{t}EOJ PROJ  CPU TIME 0.35\n 93\n",
    "scanned": scanned,
    "wrapped verdict": lambda t: t.replace("PROJECOES         NUM", "PROJECOES\nNUM"),
}


@pytest.mark.parametrize("survival", SURVIVALS)
@pytest.mark.parametrize("deck", ["anexo3.ibm370", "zero-norm.ibm370", "wide.float32"])
def test_listings_as_they_survive(survival, deck):
    listing = golden(f"{deck}.lst")
    done = diff(listing, SURVIVALS[survival](listing))
    assert done.exit_code == 0
    assert done.stdout.endswith(diff(listing, listing).stdout)


def test_fields_that_touch_and_fields_of_asterisks():
    touching = "12345.6789-1234.5678**********" + "*" * 10
    listing = IBM.replace("   96.8093   57.2515   14.5206   15.6093", touching)
    assert "157 equal" in diff(listing, re.sub(" +", " ", listing)).stdout
    assert (
        "x3: -1234.5678 here, -1234.5679 there"
        in diff(listing, listing.replace("5678*", "5679*")).stdout
    )
    assert "x4: ********** here, 14.5206 there" in diff(listing, IBM, "--rtol", "1e9").stdout


@pytest.mark.parametrize("damaged", ["96.B093", "9G.8093", "96.8O9S", "96,8093"])
def test_no_other_digit_is_guessed(damaged):
    done = diff(IBM, IBM.replace("96.8093", damaged), "--rtol", "1")
    assert done.exit_code == 1
    assert f"x2: 96.8093 here, {damaged} (unreadable) there" in done.stdout


def without(listing, pattern):
    shorter = re.sub(pattern, "", listing, count=1, flags=re.DOTALL)
    assert shorter != listing
    return shorter


LOSSES = {
    r" +PROBLEMA NUMERO   2.*?(?= +PROBLEMA NUMERO   3)": "problem 2: missing {}",
    r" +PROBLEMA NUMERO   4.*": "problem 4: missing {}",
    r"(?<=W=           0.0\n).*?RESOL=  1[^\n]*": "problem 1, system 1: missing {}",
    r" PROJ=   0[^\n]*": "problem 1, the start, the PROJ= line: missing {}",
    r" +SOLUCAO OTIMA.*?(?= +PROBLEMA NUMERO)": "problem 1, outcome: ",
    r" +VALOR DA[^\n]*": "problem 1, outcome, objective: missing {}",
    r" +3.00 +2.00 +240.00\n": "problem 1, matrix: ",
}


@pytest.mark.parametrize(("pattern", "report"), LOSSES.items())
def test_what_is_missing_is_one_difference(pattern, report):
    less = without(EXAMPLES, pattern)
    for sides, side in [((EXAMPLES, less), "there"), ((less, EXAMPLES), "here")]:
        done = diff(*sides)
        assert done.exit_code == 1
        assert done.stdout.startswith(report.format(side))
        assert done.stdout.endswith("0 different; 1 other difference\n")


@pytest.mark.parametrize(
    "expected",
    [
        IBM.replace("APOS   96", "APOS   97"),
        IBM.replace("PROJ=  39", "PROJ=  40"),
        re.sub("(?s)SOLUCAO OTIMA.*", "O PROBLEMA NAO POSSUI SOLUCAO OTIMA LIMITADA", IBM),
    ],
    ids=["projections", "a PROJ= line", "outcome"],
)
def test_no_tolerance_admits_other_counts_or_another_outcome(expected):
    done = diff(IBM, expected, "--rtol", "10", "--atol", "10")
    assert (done.exit_code, "rounding" in done.stdout) == (1, False)


def test_what_actual_lacks_is_a_difference():
    assert diff(CORRECTED, IBM).exit_code == 1


@pytest.mark.parametrize("printed", "01")
@pytest.mark.parametrize(
    "title",
    [
        "",
        " PROBLEMA NUMERO 2",
        " PROBLEMA SEM SOLUCAO OTIMA LIMITADA",
        " 1.5",
        " VETOR X",
        "TITULO",
    ],
)
def test_a_title_may_look_like_anything(title, printed):
    def listing(title):
        cards = changed(7, title, changed(2, title, changed(8, f"  2  5  1  {printed}")))
        return cli("run", write("d", cards)).stdout

    plain = listing(CARDS[1])
    assert diff(listing(title), listing(title)).stdout == diff(plain, plain).stdout
    assert diff(listing(title), plain).stdout.endswith("0 different; 2 other differences\n")


def test_exact_compares_the_text():
    assert diff(IBM, IBM.replace("\n", "\r\n"), "--exact").exit_code == 0
    done = diff(IBM, IBM.replace(" TITULO", "TITULO") + "\n", "--exact")
    assert done.exit_code == 1
    assert done.stdout.startswith("line 7: ' TITULO' here, 'TITULO' there\nlength: 68 lines here")


def test_folders_are_compared_by_file_name():
    for folder, files in {
        "x": {"a": IBM, "b": FLOAT32, "c": IBM},
        "y": {"a": IBM, "b": IBM},
    }.items():
        Path(folder).mkdir()
        write(f"{folder}/README.md", "Our listings.")
        for name, listing in files.items():
            write(f"{folder}/{name}.lst", listing)
    done = cli("diff", "x", "y")
    assert done.exit_code == 1
    assert "b.lst: problem 1, outcome, objective: 2141588.25 here" in done.stdout
    assert "c.lst: missing there" in done.stdout
    assert cli("diff", "x", "x").exit_code == cli("diff", "x/a.lst", "y").exit_code == 0
    write("y/a.lst", "lost")
    assert cli("diff", "x", "y").exit_code == 2


@pytest.mark.parametrize("content", ["", "Dear all,\n1.00 2.00\n", b"\x1f\x8bdamaged"])
@pytest.mark.parametrize("options", [[], ["--exact"]])
def test_a_file_with_no_listing_is_trouble(content, options):
    assert diff(content, content, *options).exit_code == diff(IBM, content, *options).exit_code == 2


def test_a_check_that_compared_nothing_never_passes():
    Path("empty").mkdir()
    assert "nothing could be compared" in cli("diff", "empty", "empty").stderr
    assert diff("MATRIZ DE DADOS", "MATRIZ DE DADOS").exit_code == 2


@pytest.mark.parametrize(
    "arguments", ["- -", "a a --rtol nan", "a a --atol -1", "a a --exact --rtol 1", "a b", "- ."]
)
def test_bad_usage(arguments):
    write("a", IBM)
    assert cli("diff", *arguments.split(), stdin=IBM).exit_code == 2
