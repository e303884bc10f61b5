"""A printer's file holds many jobs, and only one of them is ours."""

import pytest
from support import cli, golden

from loesch81 import compare_listings
from loesch81.listing.phrases import CAP, NO_BOUNDED_OPTIMUM
from loesch81.listing.reading.spool import _MARGINS

IBM = golden("anexo3.ibm1981.lst")
HEADER = "1JOB 12   PAGE 3\n"
OTHER_JOBS = {
    "a comment box": f"{'':11}{'*' * 70}\n",
    "an assembly": "000010 4140 0BB8   00BB8   9   LA   4,3000\n",
    "a table": "        12.3456   65.4321\n" * 3,
    "a long table": "        12.3456   65.4321\n" * 5000,
    "whole numbers": " 1 2 3 4 5 6\n",
}


def solved(n, matrix):
    deck = cli("generate", "--size", f"1x{n}", "--matrix" if matrix else "--no-matrix").stdout
    return cli("run", "-", "--method", "extended", stdin=deck).stdout


def assert_all_equal(listing, spool):
    for found in (compare_listings(listing, spool), compare_listings(spool, listing)):
        assert found.differences == ()
        assert found.equal == compare_listings(listing, listing).equal
        assert found.status == "partial"


@pytest.mark.parametrize("job", OTHER_JOBS)
@pytest.mark.parametrize("matrix", [True, False])
@pytest.mark.parametrize("n", [1, 6, 10, 12])
def test_nothing_after_the_end_of_the_job_belongs_to_its_last_problem(job, matrix, n):
    listing = solved(n, matrix)
    assert_all_equal(listing, f"{listing}EOJ LP\n// JOB NEXT\n{OTHER_JOBS[job]}")


@pytest.mark.parametrize("job", OTHER_JOBS)
def test_nor_to_one_that_failed(job):
    listing = cli("run", "-", "--max-projections", 0, stdin=cli("generate").stdout).stdout
    assert_all_equal(listing, f"{listing}EOJ LP\n{OTHER_JOBS[job]}")


@pytest.mark.parametrize("matrix", [True, False])
def test_a_header_within_x_ends_nothing(matrix):
    listing = solved(11, matrix)
    *before, last = listing.splitlines(keepends=True)
    assert_all_equal(listing, "".join([*before, "    72\n", HEADER, last]))
    assert not compare_listings(listing, "".join([*before, HEADER, "  7.7777\n"]))
    paged = "".join([*before, HEADER, last])
    assert not compare_listings(paged, "".join([*before, HEADER, "  7.7777\n"]))


def test_a_value_right_after_x_is_still_a_difference():
    (found,) = compare_listings(IBM, f"{IBM}\n   12.3456\nEOJ\n   65.4321\n").differences
    assert "an extra 12.3456" in found.message


@pytest.mark.parametrize(
    "source",
    [
        "       C     VALOR DA FUNCAO OBJETIVO",
        " 0099  C O PROBLEMA NAO POSSUI SOLUCAO OTIMA LIMITADA",
        "C     PROBLEMA NAO POSSUI SOLUCAO OTIMA LIMITADA",
        "C---- MATRIZ DE DADOS",
        "C VETOR X                                                               00000120",
        "     1'MATRIZ DE DADOS'",
    ],
)
def test_fortran_opens_no_problem(source):
    assert_all_equal(IBM, f"{source}\n{IBM}EOJ\n{source}\n")


@pytest.mark.parametrize("verdict", [CAP, NO_BOUNDED_OPTIMUM])
def test_a_verdict_whose_o_was_scanned_as_c_is_no_comment(verdict):
    run = IBM.partition("SOLUCAO")[0]
    assert compare_listings(f"{run}{verdict}\n", f"{run}C{verdict[1:]}\n").status == "same"


@pytest.mark.parametrize("length", [120, 125, 137, 150, 166, 176, 204, 240, 255, 512])
@pytest.mark.parametrize("name", ["anexo3.ibm1981", "zero-norm.ibm370"])
@pytest.mark.parametrize(("encoding", "first"), [("cp037", 0), ("ascii", 1)])
def test_print_records_of_any_one_length(length, name, encoding, first):
    listing = golden(f"{name}.lst")
    lines = [" 0066 FORMAT(20X,'MATRIZ DE DADOS')", *listing.splitlines()]
    records = "".join(line[first:].ljust(length) for line in lines)
    assert_all_equal(listing, records.encode(encoding))
    assert_all_equal(listing, records.rstrip().encode(encoding))


@pytest.mark.parametrize("words", _MARGINS)
def test_the_words_that_show_a_record_s_length_stand_where_the_program_printed_them(words):
    listings = golden("table1.ibm1981.lst") + golden("zero-norm.ibm370.lst") + IBM
    margins = {line.index(words) for line in listings.splitlines() if words in line}
    assert margins == {_MARGINS[words]}


def test_records_keep_their_line_numbers_though_half_their_length_fits_too():
    wrong = IBM.replace("96.8093", "96.8094")
    as_records = "".join(line.ljust(166) for line in wrong.splitlines())
    (found,) = compare_listings(IBM, as_records.encode()).differences
    assert found.expected_line == found.actual_line


def test_records_too_short_for_a_matrix_hold_a_listing_without_one():
    listing = solved(6, matrix=False)
    records = "".join(line.ljust(100) for line in ["JOB", *listing.splitlines()])
    assert_all_equal(listing, records)
