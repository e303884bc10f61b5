from fractions import Fraction
from functools import reduce

import exact_ibm
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT

from loesch81.arithmetic import ARITHMETICS
from loesch81.arithmetic.ibm370 import LARGEST, SMALLEST, Ibm370, from_words, to_words
from loesch81.deck.fields import read_real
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


def test_every_square_root_of_the_library():
    arguments, roots = zip(*map(str.split, vectors("sqrt.txt", 6000)), strict=True)
    assert Ibm370().sqrt(values(arguments)).tolist() == values(roots).tolist()


def test_every_field_read():
    _, fields, words = zip(*(x.split("|") for x in vectors("read-f10.2.txt", 6000)), strict=True)
    read = Ibm370().convert(np.array([read_real(field) for field in fields]))
    assert [f" {word:08X}" for word in to_words(read)] == list(words)


def test_every_field_written():
    for line in vectors("write-f.txt", 6000):
        word, *fields, _ = line.split("|")
        number = float(values([word])[0])
        assert [write_real(number, *form) for form in [(10, 2), (10, 4), (15, 2)]] == fields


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
    assert ibm.weigher(terms)(values(weights)).tolist() == expected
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
        if shape[1] > 1:
            assert ieee.weigher(terms)(weights).tolist() == expected
