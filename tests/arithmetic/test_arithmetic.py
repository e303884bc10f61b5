from fractions import Fraction
from functools import reduce
from itertools import product

import exact_ibm
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT

from loesch81.arithmetic import ARITHMETICS
from loesch81.arithmetic.ibm370 import LARGEST, SMALLEST, Ibm370, Ibm1981, from_words, to_words
from loesch81.deck.fields import read_integer, read_real
from loesch81.listing.fields import write_real

OPERATIONS = {"AER": "add", "SER": "subtract", "MER": "multiply", "DER": "divide"}


def vectors(name, count):
    lines = (ROOT / "tests" / "vectors" / name).read_text().splitlines()
    assert len(lines) == count
    return lines


def values(words):
    return from_words(np.array([int(w, 16) if isinstance(w, str) else w for w in words]))


def test_every_operation_of_the_processor():
    rows = [line.split() for line in vectors("arithmetic.txt", 16000)]
    assert {row[0] for row in rows} == set(OPERATIONS)
    for code, name in OPERATIONS.items():
        columns = zip(*(row[1:] for row in rows if row[0] == code), strict=True)
        a, b, expected = map(values, columns)
        operation = getattr(Ibm370(), name)
        assert operation(a, b).tolist() == expected.tolist()
        assert list(map(operation, a.tolist(), b.tolist())) == expected.tolist()


def test_every_square_root_of_the_dos_library():
    arguments, roots = zip(*map(str.split, vectors("sqrt.txt", 6000)), strict=True)
    assert Ibm370().sqrt(values(arguments)).tolist() == values(roots).tolist()
    assert [exact_ibm.sqrt(int(x, 16)) for x in arguments[:500]] == [
        int(r, 16) for r in roots[:500]
    ]


def test_every_square_root_of_the_os_library():
    words = zip(*map(str.split, vectors("sqrt-os.txt", 6677)), strict=True)
    arguments, roots = map(values, words)
    assert Ibm1981().sqrt(arguments).tolist() == roots.tolist()
    # The vectors tell this routine from one that gives the nearest word.
    units = 16.0 ** ((to_words(roots) >> 24) - 70)
    assert (abs(roots - np.sqrt(arguments)) > units / 2).any()


@pytest.mark.parametrize(("name", "count"), [("read-f10.2.txt", 6000), ("read-f10.2-odd.txt", 579)])
def test_every_real_field_read(name, count):
    for line in vectors(name, count):
        _, field, word = line.split("|")
        value = read_real(field)
        read = "CANCEL" if value is None else f"{to_words(Ibm370().convert([value]))[0]:08X}"
        assert read == word.strip(), field


def test_every_whole_field_read():
    for line in vectors("read-i3.txt", 355):
        _, field, value = line.split("|")
        assert read_integer(field) == (None if "CANCEL" in value else int(value)), field


@pytest.mark.parametrize(("name", "count"), [("write-f.txt", 6000), ("write-f-ties.txt", 605)])
def test_every_field_written(name, count):
    for line in vectors(name, count):
        word, *fields, _ = line.split("|")
        number, ties = float(values([word])[0]), Ibm370.writes_tie_down
        forms = [(10, 2, ties), (10, 4), (15, 2, ties)]
        assert [write_real(number, *form) for form in forms] == fields


def test_only_ibm_writes_a_tie_down():
    written = {
        name: write_real(920511.625, 9, 2, make().writes_tie_down)
        for name, make in ARITHMETICS.items()
    }
    assert written == {
        "float32": "920511.63",
        "ibm1981": "920511.62",
        "ibm370": "920511.62",
        "float64": "920511.63",
    }


def words(exponents):
    edges = st.sampled_from([0x100000, 0x100001, 0x1FFFFF, 0x800000, 0xFFFFFE, 0xFFFFFF])
    fractions = edges | st.integers(0x100000, 0xFFFFFF)
    return st.just(0) | st.builds(
        lambda sign, exponent, fraction: sign << 31 | exponent << 24 | fraction,
        st.integers(0, 1),
        exponents,
        fractions,
    )


def near(centre):
    return words(st.integers(max(0, centre - 4), min(127, centre + 4)))


ANY_WORD = words(st.integers(0, 127))
CENTRES = st.sampled_from([0, 1, 32, 64, 96, 126, 127])
PAIRS = st.tuples(ANY_WORD, ANY_WORD) | CENTRES.flatmap(lambda c: st.tuples(near(c), near(c)))


@settings(max_examples=1500)
@given(PAIRS)
def test_operations_agree_with_the_exact_model(pair):
    a, b = values(pair[:1]), values(pair[1:])
    for name in OPERATIONS.values():
        if name != "divide" or pair[1]:
            expected = exact_ibm.value(getattr(exact_ibm, name)(*pair))
            operation = getattr(Ibm370(), name)
            assert operation(a, b).item() == operation(a.item(), b.item()) == expected


@settings(max_examples=400)
@given(CENTRES.flatmap(lambda c: st.lists(st.tuples(near(c), near(c), near(64)), min_size=1)))
def test_sums_agree_with_the_exact_model(rows):
    *columns, weights = zip(*rows, strict=True)
    terms = np.array([values(column) for column in columns]).T
    expected = [
        exact_ibm.value(reduce(exact_ibm.add, map(exact_ibm.multiply, column, weights)))
        for column in columns
    ]
    ibm = Ibm370()
    products = ibm.multiply(terms, values(weights)[:, None])
    assert ibm.total(products).tolist() == expected
    assert ibm.total(products[:, 0]) == expected[0]


@settings(max_examples=500)
@given(st.integers(-(10**9), 10**9), st.integers(-9, 6))
def test_a_decimal_is_chopped_from_its_exact_value(digits, power):
    converted = Ibm370().convert(np.array([float(f"{digits}e{power}")]))
    assert to_words(converted)[0] == exact_ibm.chop(digits * Fraction(10) ** power)


def test_the_constants_of_the_program():
    assert to_words(Ibm370().convert(np.array([0.1, 0.001]))).tolist() == [0x40199999, 0x3E418937]


def test_overflow_saturates_and_underflow_is_zero():
    ibm = Ibm370()
    assert ibm.multiply(np.array([SMALLEST]), 0.5).item() == 0
    assert not ibm.saturated
    assert ibm.multiply(np.array([LARGEST, -LARGEST]), 2.0).tolist() == [LARGEST, -LARGEST]
    assert ibm.saturated


@pytest.mark.parametrize("name", ["float32", "float64"])
@pytest.mark.parametrize("shape", [(1, 2), (99, 2), (1, 100), (9, 3), (17, 33), (99, 100), (99, 1)])
@pytest.mark.parametrize("order", "CF")
def test_numpy_adds_first_term_to_last(name, shape, order):
    ieee, draw = ARITHMETICS[name](), np.random.default_rng(1)
    for _ in range(5):
        terms = np.asarray(ieee.convert(draw.normal(size=shape)), order=order)
        weights = ieee.convert(draw.normal(size=shape[0]))
        products = terms * weights[:, None]
        expected = [reduce(lambda a, b: a + b, column) for column in products.T]
        assert ieee.total(products).tolist() == expected
        assert ieee.total(products[:, 0]) == expected[0]


def test_scalars_saturate_too_and_the_flag_stays():
    ibm = Ibm370()
    assert ibm.add(LARGEST, 16.0**56) == LARGEST
    assert ibm.multiply(SMALLEST, 1.0) == SMALLEST
    assert not ibm.saturated
    assert ibm.add(-LARGEST, -(16.0**57)) == -LARGEST
    ibm.add(LARGEST, 16.0**56)
    assert ibm.saturated


@pytest.mark.parametrize("sign", [1, -1])
def test_sums_at_the_edges_of_an_exponent(sign):
    edges = values(
        [0x41100000, 0x40FFFFFF, 0x3B100000, 0x3AF00000, 0x41FFFFFF, 0xC1100000, 1 << 20]
    )
    for terms in product((sign * edges).tolist(), repeat=3):
        expected = reduce(exact_ibm.add, map(exact_ibm.chop, terms))
        assert Ibm370().total(np.array(terms)) == exact_ibm.value(expected)
