import gzip
import re
from itertools import cycle
from pathlib import Path

import pytest
from damage import BOX, SOURCE
from media import variable_records
from support import CARDS, DECKS, GOLDEN, LISTINGS, changed, cli, golden, write

from loesch81 import compare_listings

IBM, FLOAT32 = golden("anexo3.ibm370.lst"), golden("anexo3.float32.lst")
EXAMPLES = golden("examples.ibm370.lst")
CORRECTED = GOLDEN / "transcription-corrected.txt"


def diff(actual, expected, *options):
    sides = [
        side if isinstance(side, Path) else write(name, side)
        for name, side in [("a", actual), ("e", expected)]
    ]
    return cli("diff", *sides, *options)


def without_lines(done):
    return re.sub(r" \(line \d+ here, line \d+ there\)", "", done.stdout)


def test_the_transcription_differs_in_exactly_the_fifteen_known_cells():
    old = GOLDEN / "transcription.txt"
    done = cli("diff", "-", old, stdin=IBM)
    assert done.exit_code == 1
    assert "66.00 there (line 22 here, line 4 there)\n" in done.stdout
    assert without_lines(done).splitlines() == [
        f"problem 1: not compared: the heading (number, m, n, title), which {old} lacks",
        f"problem 1: not compared: the b column, which {old} lacks",
        "problem 1, matrix, a(1,5): 86.00 here, 66.00 there",
        "problem 1, matrix, a(2,6): 19.00 here, 15.00 there",
        "problem 1, matrix, a(8,2): 69.00 here, 65.00 there",
        "problem 1, matrix, a(10,3): -39.00 here, -35.00 there",
        "problem 1, matrix, a(10,5): -90.00 here, -50.00 there",
        "problem 1, matrix, a(11,1): 9.00 here, 5.00 there",
        "problem 1, matrix, a(11,5): -33.00 here, -23.00 there",
        "problem 1, matrix, a(12,2): -36.00 here, -30.00 there",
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
    pairs = zip(golden("transcription.txt"), CORRECTED.read_text("utf-8"), strict=True)
    assert sum(a != b for a, b in pairs) == 15
    assert diff(IBM, CORRECTED).exit_code == 0


def test_float32_differs_by_rounding():
    done = diff(FLOAT32, CORRECTED)
    assert done.exit_code == 1
    assert re.search(
        "20 different, all of rounding size.*different arithmetics.*ibm1981", done.stdout
    )
    assert diff(FLOAT32, CORRECTED, "--rtol", "1e-5").exit_code == 0
    assert diff(FLOAT32, CORRECTED, "--atol", "0.0001").exit_code == 1
    assert diff(FLOAT32, CORRECTED, "--atol", "10").exit_code == 0


def test_rtol_is_a_share_of_the_expected_value():
    small, large = (IBM.replace("96.8093", value) for value in ("50.0000", "99.0000"))
    assert diff(small, large, "--rtol", 0.5).stdout.endswith("1 within tolerance, 0 different\n")
    assert diff(large, small, "--rtol", 0.5).exit_code == 1
    assert diff(large, small, "--atol", 49).exit_code == 0


def test_a_misread_digit_or_two_is_not_put_down_to_the_arithmetic():
    assert "arithmetic" not in diff(IBM, IBM.replace("32.8969", "32.8968")).stdout
    assert "arithmetic" not in diff(IBM, GOLDEN / "transcription.txt").stdout


def test_the_hint_comes_when_most_differences_are_of_rounding_size():
    last = diff(FLOAT32, GOLDEN / "transcription.txt").stdout.splitlines()[-1]
    assert re.search("32 different; 18 are of rounding size.*different arithmetics", last)
    assert "arithmetic" not in diff(FLOAT32, re.sub(r"\.00\b", ".50", IBM)).stdout


def without_z_and_w(listing):
    return re.sub(r"   Z=.*", "", listing)


def test_the_program_of_anexo_2_prints_no_z_and_w():
    done = diff(EXAMPLES, without_z_and_w(EXAMPLES))
    assert done.exit_code == 0
    assert done.stdout.count("not compared: Z and W") == 1
    wrong = without_z_and_w(IBM).replace("PROJ=  39", "PROJ=  37")
    assert "system 1, PROJ: 39 here, 37 there" in diff(IBM, wrong).stdout
    assert diff(without_z_and_w(IBM), IBM).exit_code == 1
    assert "Z and W: missing there" in diff(IBM, re.sub(r"   Z=.*", "", IBM, count=1)).stdout


def test_a_comma_before_three_digits_is_no_decimal_mark():
    assert not compare_listings(
        "VALOR DA FUNCAO OBJETIVO= 10.90", "VALOR DA FUNCAO OBJETIVO= 10,900"
    )


@pytest.mark.parametrize("name", LISTINGS)
def test_every_golden_listing_equals_itself_in_every_number(name):
    path = next(GOLDEN.glob(f"{name}*"))
    done = diff(path, path)
    body = re.sub(r"TITULO\n\n.*|\*{120}", "", golden(name))
    count = len(re.findall(r"\d+\.\d{1,4}|\d+|= ?\*+|\*{10}", body))
    assert done.exit_code == 0
    assert done.stdout == f"{count} numbers compared: {count} equal, 0 different\n"


def test_any_one_changed_digit_is_caught():
    digits = list(re.finditer(r"\d", IBM))
    assert len(digits) > 600
    for digit in digits:
        other = IBM[: digit.start()] + str((int(digit[0]) + 1) % 10) + IBM[digit.end() :]
        assert not compare_listings(IBM, other), digit
        assert not compare_listings(other, IBM), digit


def print_records(listing, length, first=0):
    return "".join(line[first:].ljust(length) for line in listing.splitlines()).encode("cp037")


def machine_codes(listing, encoding):
    """Every third line is struck twice, which takes the code 0x01."""
    codes = cycle([b"\x09", b"\x01\x89", b"\x11"])
    return b"".join(
        bytes([code]) + line[1:].ljust(132).encode(encoding)
        for line in filter(None, listing.splitlines())
        for code in next(codes)
    )


def scanned(listing):
    for words in ["MATRIZ MAIRIZ", "PROJECOES PROJECES", "W= K=", "SOLUCAO S0LUCAC", "PROJ= PR0J="]:
        listing = listing.replace(*words.split())
    listing = listing.replace("PROBLEMA NUMERO", "PRCBLEMA NÚMERO").replace("Z=", "2 =")
    return listing.replace(" 0.0 ", " C.0 ").replace(" 0.0\n", " O.C\n").replace("L=  0", "L=  C")


def with_commas(line):
    return line[0].replace(".", ",")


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
    "variable records": lambda t: variable_records(t.splitlines()),
    "old mac": lambda t: t.replace("\n", "\r"),
    "underlined": lambda t: t.replace("VETOR X", f"VETOR X\n+{'':8}_______").replace("W=", "_\bW="),
    "messages": lambda t: t.replace("\n", "\nILF209I DIVIDE CHECK PSW 0700000F 8200\n"),
    "job log": lambda t: f"// JOB PROJ  12.30.45\n{'*' * 64}\n{t}EOJ PROJ  CPU TIME 0.35\n 93\n",
    "scanned": scanned,
    "decimal commas": lambda t: re.sub(r"(?m)^(?= +[-*0-9]| PROJ| +VALOR).*", with_commas, t),
    "next-line bytes": lambda t: t.encode().replace(b"\n", b"\x85"),
    "machine codes": lambda t: machine_codes(t, "cp037"),
    "machine codes, converted": lambda t: machine_codes(t, "cp037").decode("cp037").encode(),
    "machine codes, in ASCII": lambda t: machine_codes(t, "ascii"),
    "machine codes, in Latin-1": lambda t: machine_codes(t, "cp037").decode("cp037").encode("l1"),
    "one machine code, in Latin-1": lambda t: b"".join(
        b"\x8d" + line[1:].ljust(132).encode() for line in t.splitlines()
    ),
    "a new page without printing, in Latin-1": lambda t: b"".join(
        bytes([code]) + line[1:].encode() + b"\n"
        for code, line in zip(cycle(b"\x8d\xbb"), t.splitlines())
    ),
    "machine codes, through dd": lambda t: b"".join(
        bytes([code]) + line[1:].encode() + b"\n"
        for code, line in zip(cycle(b"\x8d\xc5\x11"), t.splitlines())
    ),
    "values after VETOR X": lambda t: re.sub(r"VETOR X\s+", "VETOR X ", t),
    "columns after the heading": lambda t: re.sub(r"DE DADOS\s+(?=1 +2)", "DE DADOS ", t),
    "remarks after": lambda t: re.sub(r"(?m)\.\d+$", r"\g<0> <-- see page 12", t),
    "remarks among": lambda t: re.sub(r"(?m)^ +[-\d.]+\.\d+(?= )", r"\g<0>[sic] (?) ok", t),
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
    r" +3.00 +2.00 +240.00\n": "problem 1, matrix, row 2: missing {}",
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
    assert done.exit_code == 1
    assert "rounding" not in done.stdout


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
    "arguments",
    [
        "- -",
        "a a --rtol nan",
        "a a --atol -1",
        "a a --exact --rtol 1",
        "a a --exact --excerpt",
        "a b",
        "- .",
    ],
)
def test_bad_usage(arguments):
    write("a", IBM)
    assert cli("diff", *arguments.split(), stdin=IBM).exit_code == 2


LIMIT = golden("limit.ibm370.lst")
ROW_3 = "         -11.00      51.00      -5.00     -90.00     -28.00     -57.00     299.00\n"


@pytest.mark.parametrize(
    ("old", "new", "report"),
    [
        (
            "96.8093",
            "-96.8093",
            "system 1, x2: 96.8093 here, -96.8093 there (line 52 here, line 52 there)",
        ),
        ("96.8093", "", "system 1, x2: missing there; 96.8093 here (line 52 here, line 52 there)"),
        ("96.8093", "96.8093 1.0000", "system 1, x2: an extra 1.0000 after it there"),
        ("75.8827", "1.0000 75.8827", "system 1, x1: an extra 1.0000 before it there"),
        ("51.00", "", "matrix, a(3,2): missing there; 51.00 here"),
        (ROW_3, "", "matrix, row 3: missing there (line 26 here, line 24 there)"),
        (ROW_3, f"{ROW_3}  1 2 3 4 5 6 7\n", "matrix: an extra row after row 3 there"),
        (
            "PROJ=  39   RESOL=  1   Z=     2089050.00   W=     2089050.00",
            "",
            "system 1, the PROJ= line: missing there",
        ),
        ("OTIMA", "NAO OTIMA", "outcome: optimal here, missing there"),
        (" PROBLEMA 70 DA TABELA 1", "", "title: 'PROBLEMA 70 DA TABELA 1' here, '' there"),
    ],
)
def test_what_is_lost_or_extra_is_named_and_the_rest_is_still_compared(old, new, report):
    other = IBM.replace(old, new).replace("9976.00", "9976.07").replace("-500.9297", "-500.9")
    found = [str(d).removeprefix("problem 1, ") for d in compare_listings(IBM, other).differences]
    assert [d.startswith(report) for d in found].count(True) == 1
    rest = [d.partition(":")[0] for d in found if not d.startswith(report)]
    assert [place for place in rest if "outcome" not in place] == ["matrix, b4", "system 1, y10"]


@pytest.mark.parametrize("lost", [slice(0, 1), slice(1, 2), slice(2, 3), slice(0, 3)])
@pytest.mark.parametrize("n", [24, 29])
def test_a_line_lost_from_a_wide_row_shifts_no_other(lost, n):
    deck = cli("generate", "--size", f"5x{n}").stdout
    listing = cli("run", "-", "--max-projections", 1, stdin=deck).stdout
    lines = listing.split("\n")
    row_2 = [k for k, line in enumerate(lines) if ".00" in line][3:6]
    less = "\n".join(line for k, line in enumerate(lines) if k not in row_2[lost])
    for sides in [(listing, less), (less, listing)]:
        found = compare_listings(*sides)
        assert found.different == 0
        assert all(re.search(r"a\(2,|b2|row 2", d.place) for d in found.differences)
        assert (
            found.equal
            == compare_listings(less, less).equal
            < compare_listings(listing, listing).equal
        )


@pytest.mark.parametrize("split", ["96.80 93", "9 6.8093", "96 .8093", "96 . 8093"])
def test_a_number_split_anywhere(split):
    assert compare_listings(IBM, IBM.replace("96.8093", split).replace("2089050.00", "20890 50.00"))
    assert not compare_listings(IBM, IBM.replace("96.8093", split.replace("3", "4")))


def test_whatever_is_skipped_is_reported():
    other = SOURCE + IBM.replace(ROW_3, f"{ROW_3}   72.\n").replace(
        "11835.00       0.0", "11835.00 ."
    )
    name = "the expected listing"
    assert compare_listings(IBM, other + BOX).notes == (
        f"problem 1: not compared: the objective's unused value under b, which {name} lacks",
        f"not compared: 2 lines of {name} that the program does not print, with no number; "
        f"the first is line 77: '{'*' * 40}'",
        f"not compared: lines 1-7 of {name}, from 'FORTRAN IV G LEVEL 21 MAIN DATE = 81307'",
        f"not compared: line 34 of {name}: '72.'",
        f"not compared: lines 78-79 of {name}, from '* STEP GO CPU TIME 00:00:01.20 *'",
        f"not compared: stray marks on line 54 of {name}",
    )


@pytest.mark.parametrize(
    ("here", "there"),
    [
        (IBM.replace("96.8093", "9#.8093"),) * 2,
        (IBM.replace("Z=     2089050.00", "Z=     2#89050.00"),) * 2,
        (IBM, IBM.replace("VETOR X", "VETOR X\n+        VETOR Y\n VALOR DA FUNCAO OBJETIVO= 5.00")),
        (IBM, IBM.replace("  VALOR", "  VALOR DA FUNCAO OBJETIVO= 5.00\n VALOR")),
        (IBM, IBM.replace("96.8093", "96.8094\b3")),
        (IBM, IBM.replace(ROW_3, f"{ROW_3.replace('51', '52')[:-1]}\r{ROW_3}")),
        (IBM, IBM.replace("  96.8093", "-- 96.8093")),
        (IBM, IBM.replace(" PROBLEMA 70", "XPROBLEMA 70")),
        (IBM, f"{IBM} PROBLEMA NUMERO 2\n"),
        (IBM + " 1.0000\n" * 5000,) * 2,
        tuple(IBM.replace(" PROBLEMA 70", f" PAGE 1\n PROBLEMA {k}") for k in (70, 71)),
    ],
    ids=range(11),
)
def test_what_must_never_pass(here, there):
    assert not compare_listings(here, there)


def test_the_cap_is_not_no_bounded_optimum():
    other = LIMIT.replace(
        "O NUMERO DE PROJECOES SUPEROU O LIMITE PREVISTO",
        "O PROBLEMA NAO POSSUI SOLUCAO OTIMA LIMITADA",
    )
    assert "too many projections here, no bounded optimum there" in diff(LIMIT, other).stdout


@pytest.mark.parametrize(("code", "cause"), [("ILF223I", "bad character"), ("ILF219I", "ran out")])
def test_a_cancelled_job_is_said_to_be(code, cause):
    ending = f"{code}\n TRACEBACK FOLLOWS\n MAIN 00004A28 000010\n"
    done = diff(IBM, f"{IBM} PROBLEMA NUMERO 2\n TITULO\n TWO\n{ending}")
    assert done.exit_code == 1
    assert "problem 2: missing here" in done.stdout
    assert re.search(f"the job was cancelled at line 72 of e: {code}, .*{cause}", done.stdout)
    heading = IBM.partition("NUMERO DE RES")[0]
    assert "missing here, cancelled there" in diff(heading, heading + ending).stdout
    assert cause in diff(IBM, ending).stderr


def test_problems_are_paired_by_number_across_decks_and_misreadings():
    found = compare_listings(EXAMPLES + IBM, without(EXAMPLES, r" +PROBLEMA NUMERO   4.*") + IBM)
    assert [str(d)[:24] for d in found.differences] == ["problem 4: missing there"]
    found = compare_listings(EXAMPLES, EXAMPLES.replace("NUMERO   2", "NUMERO   7"))
    assert [d.message for d in found.differences] == ["2 here, 7 there"]
    found = compare_listings(
        without(EXAMPLES, r" +PROBLEMA NUMERO   1.*?(?= +PROBLEMA NUMERO   4)"), EXAMPLES
    )
    assert [(d.problem[-1], d.message) for d in found.differences] == [
        (k, "missing here") for k in "123"
    ]


def test_subfolders_are_compared_and_backups_are_not():
    for folder, listing in [("x", IBM), ("y", FLOAT32)]:
        Path(folder, "deep/er").mkdir(parents=True)
        write(f"{folder}/a.lst", IBM)
        write(f"{folder}/deep/er/b.lst", listing)
    write("x/a.lst~", FLOAT32)
    done = cli("diff", "x", "y")
    assert done.exit_code == 1
    assert "deep/er/b.lst: problem 1" in done.stdout
    assert "or a backup: a.lst~" in done.stdout


def test_gzip_has_the_limit_too():
    assert (
        "larger than 64 MiB" in diff(IBM, gzip.compress(b" " * (65 << 20) + IBM.encode(), 1)).stderr
    )


def test_brief_gives_a_line_a_problem():
    other = EXAMPLES.replace("68000.00", "68001.00").replace("SECAO 5.3", "SECAO 5.9")
    first, second, closing = without_lines(diff(EXAMPLES, other, "--brief")).splitlines()
    assert re.fullmatch(r"problem 1: \d differences, the first: system 2, .*", first)
    assert second == "problem 2, title: 'SECAO 5.3' here, 'SECAO 5.9' there"
    assert "numbers compared" in closing
    assert diff(IBM, CORRECTED, "--brief").stdout.endswith("; 2 notes, shown without --brief\n")


def test_running_out_of_memory_is_trouble(monkeypatch):
    monkeypatch.setattr("loesch81.diff.files.compare", lambda *_: bytearray(1 << 60))
    done = diff(IBM, IBM)
    assert done.exit_code == 2
    assert done.stderr == "loesch81: error: out of memory\n"


def test_from_python():
    found = compare_listings(FLOAT32, IBM)
    assert not found.same
    assert found.compared == 157
    assert found.equal == 137
    assert found.different == 20
    assert found.differences[0].actual_line == 52
    assert found.differences[0].expected_line == 52
    assert f"{found}\n" == diff(FLOAT32, IBM).stdout
    assert compare_listings(FLOAT32, IBM.encode("utf-16"), rtol=1e-5).within_tolerance == 20
    for sides, options in [(("a.lst", IBM), {}), ((IBM, IBM), {"atol": -1}), (("TITULO",) * 2, {})]:
        with pytest.raises(ValueError, match=r"no listing|negative|nothing"):
            compare_listings(*sides, **options)
    with pytest.raises(TypeError, match="read_text"):
        compare_listings(IBM, CORRECTED)


def test_a_whole_job_around_a_listing_typed_without_decimals():
    deck = (DECKS / "examples.dat").read_text("ascii")
    typed = re.sub(r"(?m)(?<=\d)\.0+(?= |$)", "", EXAMPLES)
    found = compare_listings(EXAMPLES, f"{SOURCE}{deck}{typed}{deck}{BOX}")
    assert found.same
    assert found.equal == compare_listings(EXAMPLES, EXAMPLES).equal


def test_a_page_number_beside_a_title_of_numbers():
    assert compare_listings(LIMIT, LIMIT.replace("TITULO\n", "TITULO\n   6\n"))


def test_an_extra_number_alone_on_a_line_counts_only_with_its_decimals():
    assert compare_listings(IBM, IBM.replace(ROW_3, f"{ROW_3}\n 7"))
    assert not compare_listings(IBM, IBM.replace(ROW_3, f"{ROW_3}\n 7.00"))
