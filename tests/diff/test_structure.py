"""Listings that lack parts, and lines that could belong to more than one part."""

import gzip
import re
from pathlib import Path

import pytest
from support import cli, golden, run_one, write

from loesch81 import Problem, compare_listings, format_listing
from loesch81.listing.reading.spool import printed_lines
from loesch81.study.random_problems import MODERN

IBM = golden("anexo3.ibm370.lst")
ROWS = re.search(r"(?s)         -15\.00.*11835\.00       0\.0\n", IBM)[0]
HEADLESS = IBM[IBM.index(ROWS) :]
ONE = format_listing(run_one(Problem([[1]], [3], [2], title=" ONE")))
BARE = format_listing(run_one(Problem([[1, 2]], [3], [2, 1], title=" BARE", print_matrix=False)))
STARS = IBM.replace("88.2333  100.4428   60.1541   14.2810   13.9941   32.8969\n", "*" * 60 + "\n")


def report(here, there):
    return [str(d).removeprefix("problem 1, ") for d in compare_listings(here, there).differences]


def wide(n):
    return format_listing(run_one(MODERN.problem(3, n, 1, 1), max_projections=0))


@pytest.mark.parametrize(
    ("whole", "less", "place"),
    [
        (IBM, IBM.replace(ROWS, ""), "matrix"),
        (IBM, IBM.partition("VETOR X")[0], "outcome, the values"),
        (
            IBM.replace(" SOLUCAO", "   1.0000  2.0000\n SOLUCAO"),
            IBM,
            "a system without a PROJ= line",
        ),
        (ONE.replace(" SOLUCAO", "   3  2\n SOLUCAO"), ONE, "a system without a PROJ= line"),
    ],
    ids=range(4),
)
def test_a_part_that_one_side_lacks(whole, less, place):
    assert report(whole, less)[0].startswith(f"{place}: missing there (line")
    assert report(less, whole)[0].startswith(f"{place}: missing here (line")


@pytest.mark.parametrize(
    ("here", "there"),
    [
        (HEADLESS, HEADLESS),
        (IBM, HEADLESS),
        (IBM, IBM.replace(" SOLUCAO", "   72.\n SOLUCAO")),
        (IBM, IBM.replace("\n PROJ=   0", "\n  0.12  0.45\n   7\n PROJ=   0")),
        (IBM, IBM.replace("MATRIZ DE DADOS", "\n 7\n MATRIZ DE DADOS")),
        (IBM, f"{IBM}{'*' * 60}\n"),
        (STARS, STARS),
        (STARS, re.sub("(?m)^ +", "", STARS)),
        (BARE, f"{BARE}  0.12  0.45\n"),
        (f"{BARE}  0.12  0.45\n", f"{BARE}  0.15  0.40\n   72\n"),
        (ONE, ONE.replace("\n         3.0000\n", "\n   72\n   3\n")),
        (IBM + IBM, f"{IBM}\n MATRIZ DE DADOS\n  1.00  2.00\n{IBM}"),
        (wide(10), wide(10).replace(".00\n", "\n")),
    ],
    ids=range(13),
)
def test_what_stands_between_the_parts_joins_none(here, there):
    assert report(here, there) == []


@pytest.mark.parametrize(
    ("here", "there", "first"),
    [
        (
            ONE,
            ONE.replace("\n            1\n", "\n            7\n"),
            "heading, column 1: 1 here, 7",
        ),
        (HEADLESS, HEADLESS.replace("51.00", "52.00"), "matrix, a(3,2): 51.00 here, 52.00"),
        (IBM, IBM.replace("RESOL=  1", "RESOL=  1 4"), "system 1, PROJ: 39 here, ? (unreadable)"),
        (IBM, IBM.replace("96.8093", "96.8093  5"), "system 1, x2: an extra 5 after it there"),
        (IBM.replace("51.00", "51.00 7.00"), IBM, "matrix, a(3,2): an extra 7.00 after it here"),
        (IBM, f"{IBM}  1 2 3 4 5 6\n", "outcome, x6: an extra 1 after it there"),
        (STARS, STARS + " " * 5 + "*" * 20 + "\n", "outcome, x6: an extra ********** after"),
        (BARE.replace("3.0000", "3"), BARE.replace("3.0000", "4"), "system 1, x1: 3 here, 4"),
        (IBM, f" VALOR DA FUNCAO OBJETIVO= 5.00\n{IBM}", "problem"),
        (IBM, f" PROBLEMA NUMERO 9\n TITULO\n{IBM}", "problem 9: missing here"),
    ],
    ids=range(10),
)
def test_where_a_difference_is_placed(here, there, first):
    assert report(here, there)[0].startswith(first)


@pytest.mark.parametrize("n", [10, 19, 24])
def test_a_wide_row_too_many(n):
    listing = wide(n)
    row = re.findall(r"(?:     .*\.\d.*\n)+\n", listing)[1]
    (extra,) = report(listing, listing.replace(row, row + row.replace("1", "2")))
    assert extra.startswith("matrix: an extra row after row 2 there")


def test_a_lost_system_among_counts_that_have_overflowed():
    lines = [f" PROJ=****   RESOL=***   Z= {z}.00   W= {z}.00\n" for z in range(1, 9)]
    assert len(report("".join(lines), "".join(lines[:2] + lines[3:]))) == 1


@pytest.mark.parametrize(
    "title",
    [
        " SOLUCAO OTIMA APOS 3 PROJECOES",
        " O NUMERO DE PROJECOES SUPEROU O LIMITE PREVISTO",
        " MATRIZ DE DADOS",
        " 1.5000 2.5000",
        " METODO ESTENDIDO, NAO O DE LOESCH",
        " 7",
        " TAB001A CASO UM",
        " ILF223I",
    ],
)
def test_a_title_in_the_program_s_own_words(title):
    listing = ONE.replace(" ONE", title)
    assert compare_listings(listing, listing).equal == compare_listings(ONE, ONE).equal
    assert [found.partition(":")[0] for found in report(listing, ONE)] == ["title"]


@pytest.mark.parametrize("code", ["TAB001A", "1A23D", "ILF223I"])
@pytest.mark.parametrize(("listing", "title"), [(ONE, " ONE"), (BARE, " BARE")])
def test_titles_that_begin_like_system_messages_are_compared(code, listing, title):
    here, there = (listing.replace(title, f" {code} CASO {k}") for k in "AB")
    assert report(here, there) == [
        f"title: '{code} CASO A' here, '{code} CASO B' there (line 9 here, line 9 there)"
    ]


@pytest.mark.parametrize(
    ("record", "lines"),
    [
        ("AB\b\bAB C\b_D", ["AB CD"]),
        ("\bA_\bB1\b2", ["AB\ufffd"]),
        (" A  D\r  B_   E\r", [" AB_D  E"]),
        (" A\r B\f C", [" A", " B", " C"]),
        (" A\n\n+B", [" A", "+B"]),
    ],
)
def test_what_overprinting_leaves_on_paper(record, lines):
    assert [text for _, text in printed_lines(f"{record}\n")] == lines


def test_which_files_of_two_folders_are_compared():
    def diff(**folders):
        for folder, files in folders.items():
            Path(folder).mkdir()
            for name, content in files.items():
                write(f"{folder}/{name}", content)
        done = cli("diff", *folders)
        return done.exit_code, done.stdout.partition("\n")[0]

    packed = gzip.compress(IBM.encode())
    assert diff(a={"x.lst": IBM}, b={"x.lst.gz": packed})[0] == 0
    assert diff(c={"x.lst": IBM}, d={"x.lst": IBM, "x.lst.gz": packed}) == (
        1,
        "x.lst.gz: missing here",
    )
    assert diff(e={"x.txt": IBM}, f={}) == (1, "x.txt: missing there")
    assert diff(g={"x.txt": IBM, "y": IBM}, h={"x.txt": "lost", "y": IBM})[0] == 2
    assert diff(i={"X.LST": "", "y": IBM}, j={"X.LST": "", "y": IBM})[0] == 2


def test_exact_counts_its_lines():
    done = cli("diff", write("a", IBM), write("b", IBM.replace("TITULO", "TITLE")), "--exact")
    assert done.stdout.endswith("68 lines compared: 67 equal, 1 different\n")


def test_two_vectors_that_cannot_be_read_are_not_equal():
    here, there = (ONE.replace("\n         3.0000\n", f"\n  3.00{mark}0\n") for mark in "#%")
    assert [found.partition(":")[0] for found in report(here, there)] == ["outcome, x1"]


def test_a_split_number_is_joined_and_its_typed_neighbours_are_not():
    there = IBM.replace("191.4672", "191.46 72").replace("0.0     628.1487", "0  628.1487")
    assert report(IBM, there) == []
    assert len(report(IBM, there.replace("191.46 72", "191.46 73"))) == 1


def test_a_word_more_makes_any_line_another():
    assert not compare_listings(IBM, IBM.replace("FUNCAO OBJETIVO", "FUNCAO NAO OBJETIVO"))
