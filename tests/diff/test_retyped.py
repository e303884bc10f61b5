"""However a line of values is retyped, a wrong digit in it never passes."""

import re

import pytest
from damage import BOX, SOURCE
from support import golden

from loesch81 import compare_listings
from loesch81.listing.reading.spool import printed_lines

IBM, EXAMPLES = golden("anexo3.ibm370.lst"), golden("examples.ibm370.lst")
WIDE = golden("wide.ibm370.lst")
HABITS = {
    "a word before": "valores: {}".format,
    "a remark after": "{} [sic]".format,
    "a sentence around": "o resultado foi {} como se lê".format,
    "named": lambda line: re.sub(r"(?<!\S)(?=[-\d])", "x=", line),
    "commas": lambda line: ",".join(line.split()),
    "decimal commas": lambda line: f"valores {line.replace('.', ',')}",
    "like FORTRAN": lambda line: f"('X') {line}" if re.search(r"\d{4}", line) else f"x: {line}",
    "boxed": "* {} *".format,
    "after a system message": "ILF225I {}".format,
    "one to a line": lambda line: re.sub(r" +(?=-?\d+\.)", "\nvalor: ", line),
    "without decimals": lambda line: (
        "linha: " + line.replace(".00", "" if line.count(".") > 2 else ".00")
    ),
}


def passes(listing, lines, excerpt=True):
    try:
        return compare_listings(listing, "\n".join(lines), excerpt=excerpt).same
    except ValueError:
        return False


def with_a_wrong_digit(line):
    return re.sub(r"[1-9]", lambda m: str(int(m[0]) % 9 + 1), line[::-1], count=1)[::-1]


@pytest.mark.parametrize("habit", HABITS)
def test_at_either_edge_of_a_fragment(habit):
    lines = [line for line in EXAMPLES.splitlines() if line]
    places = [k for k, line in enumerate(lines) if re.search(r"[1-9]\d*\.\d|APOS", line)]
    assert len(places) > 40
    for at in places:
        wrong = HABITS[habit](with_a_wrong_digit(lines[at]))
        assert not passes(EXAMPLES, [*lines[max(at - 8, 0) : at], wrong]), wrong
        assert not passes(EXAMPLES, [wrong, *lines[at + 1 : at + 9]]), wrong


def test_values_from_far_away_are_not_passed_over():
    page = IBM.splitlines()[21:30]
    assert passes(IBM, page)
    for line in ["x6 vale 22.8969", "lucro: 2141587.00", "y1 vale 0.0"]:
        assert not passes(IBM, [*page, line])
        assert not passes(IBM, [*page[:4], line, *page[4:]])


def test_the_report_names_the_line():
    page = "\n".join([*IBM.splitlines()[61:66], "valores: 88.2333 22.8969"])
    (found,) = compare_listings(IBM, page, excerpt=True).differences
    assert found.expected_line == 6
    assert str(found).startswith("line 6 there: cannot be read, and may hold numbers")
    assert str(found).endswith("'valores: 88.2333 22.8969'")


@pytest.mark.parametrize(
    "line",
    [
        SOURCE.splitlines()[5],
        "0.35 SECONDS",
        "JOB 36 PAGE 12",
        "TIME 12:15:36",
        " 72",
        "CPU 1.20",
    ],
)
def test_what_is_plainly_foreign_may_stand_at_an_edge(line):
    lines = IBM.splitlines()
    for page in (lines[23:30], lines[5:30], lines[51:56]):
        assert passes(IBM, [line, *page, line])


@pytest.mark.parametrize("line", ["CPU HOURS 0.0123", "0.0123 HOURS", "COST 1250.40"])
@pytest.mark.parametrize("excerpt", [True, False])
def test_any_accounting_may_stand_around_a_listing(line, excerpt):
    assert passes(IBM, [line, IBM, line], excerpt)


@pytest.mark.parametrize(
    ("pattern", "moved", "right", "wrong"),
    [
        (r"   Z=.*", "\nvalores \\g<0>", "2141584", "2141594"),
        (r"(?m)(?<=^.{70}) +-?\d+\.\d\d?$", "\nlimite \\g<0>", "6467", "6461"),
        (r"(?<=11835\.00) +7\.03", "\nconstante 7.03", "7.03", "7.08"),
        (r"NUMERO DE RESTRICOES.*", "dados: \\g<0> (rasurado) conferir", "=  12", "=  17"),
    ],
    ids=["Z and W", "b", "the unused value", "the heading"],
)
def test_a_part_that_may_be_lacking_may_not_stand_unread(pattern, moved, right, wrong):
    listing = IBM.replace("11835.00       0.0", "11835.00       7.03")
    assert passes(listing, [re.sub(pattern, "", listing), BOX], excerpt=False)
    assert not passes(listing, [re.sub(pattern, moved, listing).replace(right, wrong)], False)


def test_too_many_unread_lines_to_look_through():
    assert not passes(IBM, ["PAGE 1\n" * 20_000, *IBM.splitlines()[21:30]])


def wrapped(listing, width, keep_blanks):
    pieces = (
        line[k : k + width] for line in listing.split("\n") for k in range(0, len(line) or 1, width)
    )
    return "\n".join(piece if keep_blanks else piece.rstrip() for piece in pieces)


@pytest.mark.parametrize("keep_blanks", [True, False])
@pytest.mark.parametrize("width", [52, 60, 64, 72, 79, 80, 81, 87, 88, 100, 110, 113])
def test_a_listing_wrapped_at_any_width(width, keep_blanks):
    for listing in (IBM, WIDE):
        whole = compare_listings(listing, listing)
        assert compare_listings(listing, wrapped(listing, width, keep_blanks)) == whole
    wrong = wrapped(IBM.replace("6467.00", "6467.03"), width, keep_blanks)
    assert [d.place for d in compare_listings(IBM, wrong).differences] == ["matrix, b1"]


def test_lines_that_only_happen_to_be_the_longest_are_not_joined():
    rows = " -15.00 36.00 12.00 -36.00 86.00 84.00 6467.00\n -49.00 95.00 21.00 74.00 -50.00 19.00"
    assert compare_listings(IBM, f"{rows} 7464.00", excerpt=True).compared == 14
    verdict = "SOLUCAO OTIMA APOS 96 PROJECOES NUMERO DE RESOLUCOES DE SISTEMAS= 2\n7"
    assert compare_listings(IBM, verdict, excerpt=True).equal == 2


def test_a_remark_in_brackets_hides_no_lacking_part():
    assert not passes(IBM, [re.sub("Z=.*", r"(\g<0>)", IBM).replace("2141584", "2141594")], False)
    assert passes(IBM, [IBM.replace("32.8969\n", "32.8969 [or 22.8969]\n")], excerpt=False)


def test_z_and_w_on_a_line_of_their_own_are_compared():
    typed = IBM.replace("   Z=", "\nZ=")
    assert compare_listings(IBM, typed) == compare_listings(IBM, IBM)
    assert compare_listings(IBM, typed.replace("2141584", "2141594")).different == 1


def test_a_wrong_zero_at_the_edge_of_a_fragment():
    lines = IBM.splitlines()
    assert not passes(IBM, wrapped("\n".join(lines[49:58])[:-1] + "1", 100, True).split("\n"))
    assert not passes(IBM, ["0.4", *lines[47:52]])


def test_a_quoted_title_at_the_edge_is_compared_by_its_numbers():
    page = [f"> {line}" for line in IBM.splitlines()[8:24]]
    assert passes(IBM, page)
    assert not passes(IBM, [page[0].replace("70", "71"), *page[1:]])


def test_a_wrapped_fragment_that_has_lost_all_its_last_blanks():
    page = "\n".join(IBM.splitlines()[51:56])
    found = compare_listings(IBM, wrapped(page, 76, keep_blanks=False), excerpt=True)
    assert found.same
    assert found.equal == 22


def test_what_only_looks_like_a_line_with_a_remark():
    assert passes(IBM, [IBM.replace(" PROJ=  39", " PROBLEMA NUMERO 1 (CONT.)\n PROJ=  39")], False)
    bare = IBM[: IBM.index("          NUMERO DE RES")] + IBM[IBM.index(" PROJ=   0") :]
    here, there = (bare.replace("PROBLEMA 70 DA TABELA 1", f"1.0000 2.0000 CASO {k}") for k in "AB")
    assert [d.place for d in compare_listings(here, there).differences] == ["title"]


def test_lines_that_begin_with_letters_have_no_machine_codes():
    assert [*printed_lines("TITULO\nAPOS\n")] == [(1, "TITULO"), (2, "APOS")]


def test_a_long_number_without_its_decimals_hides_no_wrong_digit():
    lines = IBM.splitlines()
    at = next(k for k, line in enumerate(lines) if "PROJ=  96" in line)
    without_z = [re.sub("   Z=.*", "", line) for line in lines]
    for line, is_harmless in [("objetivo 2141587", False), ("JOB 7305512", True)]:
        assert passes(IBM, [*without_z[: at + 1], line, *without_z[at + 1 :]], False) == is_harmless


@pytest.mark.parametrize("control", "10-+")
@pytest.mark.parametrize("listing", [IBM, WIDE, golden("corners.ibm370.lst")], ids=range(3))
def test_a_carriage_control_alone_is_a_blank_line(control, listing):
    found = compare_listings(listing, re.sub(r"(?m)^$", control, listing))
    assert found == compare_listings(listing, listing)


def test_a_lone_digit_is_a_value_where_the_typist_begins_in_column_1():
    listing = " SOLUCAO OTIMA APOS 3 PROJECOES\n VETOR X\n    1.0000\n    0.0\n"
    typed = "SOLUCAO OTIMA APOS 3 PROJECOES\nVETOR X\n1\n0\n"
    assert compare_listings(listing, typed).status == "same"
    row = " ".join(["46"] * 10)
    assert compare_listings(f" MATRIZ DE DADOS\n {row}\n 0.0", f" MATRIZ DE DADOS\n{row}\n0")


@pytest.mark.parametrize("remark", ["<- borrado", "<-- see page 12", "hard to read", "← ?"])
def test_a_remark_after_values_without_their_decimals(remark):
    line = re.search(r"(?m)^(?: +-?[1-9]\d*\.00){10}$", WIDE)[0]
    typed = f"{line.replace('.00', '')} {remark}"
    found = compare_listings(WIDE, WIDE.replace(line, typed, 1))
    assert (found.status, found.equal) == ("partial", 1590)
    wrong = f"{with_a_wrong_digit(line).replace('.00', '')} {remark}"
    assert compare_listings(WIDE, WIDE.replace(line, wrong, 1)).different == 1


def test_a_number_after_a_word_in_such_a_line_is_no_remark():
    typed = "MATRIZ DE DADOS\n46 89 77 limite 19158\n-8 -9 22 limite 3372\n51 34 53 limite 0\n"
    listing = re.sub(r"(?<=\d)\b", ".00", typed.replace("limite", "").replace("58", "53"))
    assert not compare_listings(listing, typed)


def test_a_date_after_the_result_is_no_typed_vector():
    assert compare_listings(IBM, IBM + " 12 11 81 10 32 05 END OF JOB\n")


@pytest.mark.parametrize("remark", ["[sic]", "<- twice", "twice"])
@pytest.mark.parametrize("value", ["7464.00", "88.2333"], ids=["matrix", "vector"])
@pytest.mark.parametrize("values", [None, 2])
def test_an_extra_line_is_a_difference_with_a_remark_too(value, remark, values):
    line = re.findall(f".*{value}.*", IBM)[-1]
    before, _, after = IBM.rpartition(line)
    extra = " ".join(line.split()[:values])
    assert not compare_listings(IBM, f"{before}{line}\n {extra} {remark}{after}")


@pytest.mark.parametrize(
    ("remark", "is_a_value"), [("[sic]", True), ("<- ?", True), ("HOURS", False)]
)
def test_one_extra_value_may_be_accounting_unless_a_typist_has_marked_it(remark, is_a_value):
    assert compare_listings(IBM, f"{IBM}   0.0035 {remark}\n", ignore=".").same != is_a_value


def test_a_remark_after_a_verdict():
    listing = golden("corners.ibm370.lst")
    remarked = re.sub("PREVISTO|LIMITADA", r"\g<0> [sic]", listing)
    assert compare_listings(listing, remarked).status == "partial"
