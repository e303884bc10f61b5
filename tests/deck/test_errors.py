import pytest
from media import dos_job, os_job, records
from support import CARDS, changed, cli, golden, overpunched, text, write

ROW = "46.00 89.00 77.00 2.00 89.00 96.00 95.00 19153.00"

# The input, the place of the error, the problems printed before it, and words of its cause.
FAULTS = {
    "decimal comma": (overpunched(4, 1, "     42,50"), "4:1", 0, "a decimal comma"),
    "tab": (changed(4, ROW.replace(" ", "\t")), "4:1", 0, "a tab"),
    "free format": (changed(4, ROW), "4:1", 0, "free-format"),
    "free-format size": (changed(3, "2 7 0 1"), "3:1", 0, "free-format"),
    "commas between": (changed(4, ROW.replace(" ", ",")), "4:1", 0, "CSV"),
    "letter O": (overpunched(11, 15, "     1O.00"), "11:15", 1, "letter O"),
    "letter l": (overpunched(4, 1, "     l0.00"), "4:1", 0, "digit 1"),
    "no-break space": (overpunched(4, 1, "\xa0"), "4:1", 0, "U+00A0 no-break space"),
    "lettered label": (overpunched(4, 71, "  PROJ0040"), "4:71", 0, "sequence number"),
    "past column 80": (overpunched(4, 81, "      1.00"), "4:87", 0, "80 columns"),
    "tab past column 80": (overpunched(4, 81, "\t1.00"), "4:82", 0, "10 columns to a value"),
    "left-justified count": (changed(1, "2"), "1:1", 2, "left-justified"),
    "count too high": ([" 3", *CARDS[1:], "", ""], "1:1", 2, "announces 3 problems"),
    "count too high in a job": (os_job(changed(1, " 3")), "10:1", 2, "ends after 2"),
    "count in column 3": (changed(1, "  2"), "1:1", 0, "columns 1-2"),
    "bad count in a job": (dos_job(changed(1, "  2")), "12:1", 0, "columns 1-2"),
    "no count": (CARDS[1:], "1:1", 0, "begins with a card that gives its number"),
    "no title": (changed(7, None), "8:1", 1, "title card is missing"),
    "blank card between problems": (changed(7, "\n COMPACTO"), "8:1", 1, "blank card 7"),
    "m too large": (changed(3, "100  7  0  1"), "3:1", 0, "outside 1..99"),
    "n zero": (changed(8, "  2  0  1  1"), "8:4", 1, "outside 1..99"),
    "left-justified size": (changed(3, "2  7  0  1"), "3:1", 0, "left-justified"),
    "m too small for the cards": (changed(3, "  1  7  0  1"), "7:1", 1, "more cards than"),
    "m too large for the cards": (changed(3, "  3  7  0  1"), "7:1", 0, "looks like a title"),
    "column beyond n + 1": (overpunched(9, 1, " 7"), "9:1", 1, "6 is b"),
    "left-justified column": (overpunched(9, 1, "1 "), "9:1", 1, "left-justified"),
    "full card, next row": (changed(10, None), "12:1", 1, "card 9 is a full compact card"),
    "full card, end": (overpunched(13, 61, " 6      0.00"), "13:1", 1, "card 13 is a full"),
    "full card, title": (
        [" 2", *changed(4, None)[5:11], CARDS[8], *CARDS[1:6]],
        "9:1",
        0,
        "card 8 is a full compact card",
    ),
    "ends in a row": (CARDS[:4], "4:1", 0, "row 2 of problem 1"),
    "ends in a job": (dos_job(CARDS[:5]), "17:1", 0, "objective row of problem 1"),
    "ends after a title": (CARDS[:7], "7:1", 1, "size card of problem 2"),
    "in ebcdic": (records(overpunched(5, 15, "O")).encode("cp037"), "5:11", 0, "letter O"),
    "job without data": (dos_job([]), "1:1", 0, "no data cards"),
    "empty": ("", "1:1", 0, "no cards"),
    "listing": (golden("anexo3.ibm370.lst"), "5:1", 0, "a listing"),
    "csv": ("10,20,30\n1,2,0\n", "1:1", 0, "a CSV file"),
    "csv with semicolons": ("x;b\n1,5;3\n2;\n", "1:1", 0, "a CSV file"),
    "mps": ("NAME  T\nROWS\n N  COST\nCOLUMNS\n", "1:1", 0, "an MPS file"),
    "lp": ("Maximize\n x\nSubject To\n x <= 1\nEnd\n", "1:1", 0, "an LP file"),
    "binary": (bytes(range(256)), "1:1", 0, "a binary file"),
}


@pytest.mark.parametrize(("content", "place", "before", "cause"), FAULTS.values(), ids=FAULTS)
def test_each_fault_names_its_place_and_its_cause(content, place, before, cause):
    done = cli("run", write("d", content))
    assert done.exit_code == 2
    assert f"d:{place}: error: " in done.stderr
    assert cause in done.stderr.partition("error:")[2]
    assert done.stdout.count("PROBLEMA NUMERO") == done.stdout.count("VETOR X") == before
    assert cli("cards", "d").exit_code == 2


def test_the_error_follows_the_listing_and_underlines_the_field():
    cards = overpunched(11, 15, "     1O.00")
    done = cli("run", "-", stdin=text(cards))
    assert done.output == done.stdout + (
        "<stdin>:11:15: error: a(2,2) is not a number: '     1O.00'\n"
        f"    11 |{cards[10]}\n"
        "       |              ^^^^^^^^^^\n"
        "  hint: the letter O stands for the digit 0\n"
    )


@pytest.mark.parametrize(("command", "path"), [("run", "absent.dat"), ("cards", ".")])
def test_a_file_that_cannot_be_read(command, path):
    done = cli(command, path)
    assert done.exit_code == 2
    assert done.stderr.startswith(f"{path}: error: cannot read it")


@pytest.mark.parametrize("before", [1, 2, 3, 4, 6, 9, 12])
@pytest.mark.parametrize("frame", [list, os_job])
def test_a_comment_of_job_control_among_the_data_is_named(before, frame):
    cards = [*CARDS[:before], "//* THE LIMITS", "//* OF 1981", *CARDS[before:]]
    done = cli("run", write("d", frame(cards)))
    assert done.exit_code == 2
    assert "a //* comment stands among the data cards" in done.stderr
    assert "missing" not in done.stderr


def test_a_comment_after_too_few_cards_is_not_the_cause():
    assert "cards are missing" in cli("run", write("d", [*CARDS[:4], "//* END", "/*"])).stderr


@pytest.mark.parametrize("before", [1, 2, 3, 4, 5, 6, 8, 9, 12])
@pytest.mark.parametrize("comment", ["C     THE ROWS", "C", "C*** 1.5 TIMES 1981'S"])
def test_a_fortran_comment_among_the_data_is_named(before, comment):
    done = cli("run", write("d", [*CARDS[:before], comment, *CARDS[before:]]))
    assert done.exit_code == 2
    assert f"hint: card {before + 1} is a comment card" in done.stderr
    assert "warning" not in done.stderr


@pytest.mark.parametrize("mark", ["~", "~eof", "/*"])
@pytest.mark.parametrize("place", [4, 6, 9], ids=["among rows", "between problems", "compact"])
def test_an_end_of_file_card_inside_a_deck_is_named(mark, place):
    done = cli("run", write("d", [*CARDS[:place], mark, *CARDS[place:]]))
    assert done.exit_code == 2
    assert f"d:{place + 1}:1: error: a {mark} card" in done.stderr


@pytest.mark.parametrize("rest", [[], CARDS], ids=["nothing", "another deck"])
def test_one_that_really_ends_a_short_deck_is_not_blamed(rest):
    assert "announces 2 problems" in cli("run", write("d", [*CARDS[:6], "~", *rest])).stderr
