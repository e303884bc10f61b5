import io
import pickle

import numpy as np
import pytest
from support import DECKS, changed, golden, text

import loesch81
from loesch81 import DeckError, Problem, format_listing, read_deck, solve, solve_deck


def test_the_public_names():
    names = "Deck DeckError Diagnostic Problem Result Status Step __version__ format_deck"
    assert loesch81.__all__ == f"{names} format_listing read_deck solve solve_deck".split()
    assert all(getattr(loesch81, name) for name in loesch81.__all__)
    assert not hasattr(loesch81, "Program")


def test_read_solve_and_print():
    results = solve_deck(read_deck(DECKS / "examples.dat"), arithmetic="ibm370")
    assert format_listing(results) == golden("examples.ibm370.lst")


def test_a_deck_comes_from_a_path_bytes_or_a_file():
    path = DECKS / "anexo3.dat"
    deck = read_deck(str(path))
    assert deck == read_deck(path.read_bytes()) == read_deck(io.BytesIO(path.read_bytes()))
    assert (len(deck), deck[0].m, deck[0].n, deck.warnings) == (1, 12, 6, ())
    assert (deck[0].a[0, 4], deck[0].b[0], deck[0].c[0]) == (86, 6467, -6907)


def test_a_deck_error_holds_the_place_and_the_problems_before_it():
    with pytest.raises(DeckError, match=r"^<deck>:8:1: error: ") as caught:
        read_deck(text(changed(8, "100  5  1  1")).encode())
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.diagnostic.card, error.diagnostic.column) == (8, 1)
    assert [problem.title for problem in error.problems] == [" DENSO"]


def test_a_problem_from_arrays_is_a_read_only_copy():
    a = np.array([[1.0]])
    problem = Problem(a, [3], [2], title=" ONE")
    a[0, 0] = 5
    result = solve(problem)
    assert (result.objective, result.x, result.y) == (6, (3,), (2,))
    with pytest.raises(ValueError, match="read-only"):
        problem.b[0] = 1


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        (([1], [1], [1]), "must be a matrix"),
        (([[1, 2]], [1, 2], [1, 2]), "need shapes"),
        (([[np.nan]], [1], [1]), "finite"),
        (([[1j]], [1], [1]), "real"),
        ((np.ones((100, 1)), np.ones(100), [1]), "1 to 99"),
    ],
)
def test_bad_arrays(parts, message):
    with pytest.raises(ValueError, match=message):
        Problem(*parts)


@pytest.mark.parametrize(
    "option", [{"arithmetic": "vax"}, {"max_projections": 2.5}, {"tolerance": float("nan")}]
)
def test_bad_settings(option):
    with pytest.raises(ValueError, match=next(iter(option))):
        solve(Problem([[1]], [1], [1]), **option)


def test_bad_reading_options():
    with pytest.raises(ValueError, match="blanks"):
        read_deck(text().encode(), blanks="skip")
    with pytest.raises(LookupError, match="unknown encoding"):
        read_deck(text().encode(), encoding="rot13")
