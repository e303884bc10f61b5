"""Whatever the bytes, a command ends in a result or a diagnostic."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st
from media import MEDIA, WRAPPERS
from support import CARDS, GOLDEN, cli, golden, text, write

from loesch81.deck.advice.log import Log
from loesch81.deck.reader import ReadOptions, problems, read
from loesch81.support.diagnostics import InputError

SCRAPS = st.text('0123456789 .,;+-&EDO*=/~"\t\n\r\f\0\x1a\x1bç', max_size=12) | st.sampled_from(
    ["9.9E+99", "1.E-60", "1.E30", "\n/*\n", "\n\n", "  1  8", "PROJ=", "TITULO\n", "*" * 10]
)


@st.composite
def mutated(draw, original):
    """A text with a few pieces overwritten, inserted or cut out."""
    for _ in range(draw(st.integers(1, 4))):
        at, scrap = draw(st.integers(0, len(original))), draw(SCRAPS)
        removed = draw(st.sampled_from([0, len(scrap), len(scrap), 1, 81]))
        original = original[:at] + scrap + original[at + removed :]
    return original


MUTATED_DECKS = st.sampled_from([text(wrap(CARDS)) for wrap in WRAPPERS.values()]).flatmap(mutated)
DAMAGED_MEDIA = st.builds(
    lambda medium, at, noise: (data := MEDIA[medium](CARDS))[:at] + noise + data[at + 3 :],
    st.sampled_from(list(MEDIA)),
    st.integers(0, 1000),
    st.binary(max_size=6),
)


def assert_orderly(done, statuses=(0, 2)):
    assert done.exit_code in statuses
    assert (done.exit_code == 2) == ("error:" in done.stderr)
    assert not re.search("[\0-\t\v-\x1f\x7f-\x9f]", done.stdout + done.stderr)


@settings(max_examples=600)
@given(
    st.binary(max_size=400) | MUTATED_DECKS | DAMAGED_MEDIA,
    st.sampled_from(["-afloat32", "-aibm370", "-afloat64", "--method=extended"]),
)
def test_any_deck(content, option):
    done = cli("run", write("d", content), option, "--max-projections", 30)
    assert_orderly(done)
    assert done.exit_code == 2 or "PROBLEMA NUMERO" in done.stdout
    shown = cli("cards", "d")
    assert_orderly(shown)
    assert shown.exit_code == done.exit_code


@settings(max_examples=400)
@given(MUTATED_DECKS)
def test_the_short_cut_for_plain_rows_changes_nothing(deck):
    class Thorough(Log):
        wants_fields = True

    log, found, error = Thorough("d"), [], None
    try:
        for problem, _ in problems(deck.encode(), log, ReadOptions()):
            found.append(problem)
    except InputError as fault:
        error = fault.diagnostic
    quick = read(deck.encode(), "d", ReadOptions())
    assert quick.problems == found
    assert quick.errors == ([error] if error else [])
    assert quick.warnings == [warning for warning, _ in log.warnings(error)]


@settings(max_examples=300)
@given(st.binary(max_size=200) | mutated(golden("anexo3.ibm370.lst")))
def test_any_listing(content):
    sides = [write("l", content), GOLDEN / "anexo3.ibm370.lst"]
    assert_orderly(cli("diff", *sides), (0, 1, 2))
    assert_orderly(cli("diff", *sides[::-1]), (0, 1, 2))


@settings(max_examples=300)
@given(
    st.binary(max_size=60)
    | mutated("Mix\nx1,x2,b\n1,2.5,4\n3,,6\n5,4,\n")
    | mutated(",x,,b\nmin,5,,\na,1,>=,4\n")
)
def test_any_sheet(content):
    assert_orderly(cli("convert", write("s.csv", content), "-"))


@settings(max_examples=300)
@given(
    mutated(
        "NAME T\nROWS\n N Z\n G R\nCOLUMNS\n X Z 1 R 2\nRHS\n B R 4\nBOUNDS\n LO B X -1\nENDATA\n"
    )
)
def test_any_mps_file(content):
    assert_orderly(cli("convert", write("m.mps", content), "-"))


@settings(max_examples=300)
@given(mutated("min\n z: 2 x - y[1]\nst\n r: x + y[1] >= 4\nbounds\n -1 <= x <= 9\nend\n"))
def test_any_lp_file(content):
    assert_orderly(cli("convert", write("m.lp", content), "-"))
