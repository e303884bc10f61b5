import copy
import doctest
import io
import pickle
from pathlib import Path

import numpy as np
import pytest
from support import BEALE, DECKS, changed, cli, golden, text, write

import loesch81
from loesch81 import DeckError, Problem, format_deck, format_listing, read_deck, run, solve


def test_the_public_names():
    classes = (
        "Check Comparison Deck DeckError Diagnostic Difference Move NamedModel Problem Result "
        "Solution Status Step"
    )
    functions = (
        "check_result compare_listings format_deck format_listing generate plot_run read_deck "
        "read_model run solve"
    )
    assert loesch81.__all__ == f"{classes} __version__ {functions}".split()
    assert all(getattr(loesch81, name) for name in loesch81.__all__)
    assert not hasattr(loesch81, "Program")


def test_read_solve_and_print():
    results = run(read_deck(DECKS / "examples.dat"), arithmetic="ibm370")
    assert format_listing(results) == golden("examples.ibm370.lst")


def test_a_deck_comes_from_a_path_bytes_or_a_file():
    path = DECKS / "anexo3.dat"
    deck = read_deck(str(path))
    assert deck == read_deck(path.read_bytes()) == read_deck(io.BytesIO(path.read_bytes()))
    assert len(deck) == 1
    assert deck[0].m == 12
    assert deck[0].n == 6
    assert deck.warnings == ()
    assert deck[0].a[0, 4] == 86
    assert deck[0].b[0] == 6467
    assert deck[0].c[0] == -6907


def test_a_deck_error_holds_the_place_and_the_problems_before_it():
    with pytest.raises(DeckError, match=r"^<deck>:8:1: error: ") as caught:
        read_deck(text(changed(8, "100  5  1  1")).encode())
    error = pickle.loads(pickle.dumps(caught.value))
    assert error.diagnostic.card == 8
    assert error.diagnostic.column == 1
    assert [problem.title for problem in error.problems] == [" DENSO"]


def test_a_problem_from_arrays_is_a_read_only_copy():
    a = np.array([[1.0]])
    problem = Problem(a, [3], [2], title=" ONE")
    a[0, 0] = 5
    result = solve(problem)
    assert result.objective == 6
    assert result.x == (3,)
    assert result.y == (2,)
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


def test_a_deck_comes_from_a_text_file_or_its_own_text():
    path = DECKS / "anexo3.dat"
    with path.open(encoding="ascii") as file:
        assert read_deck(file) == read_deck(path.read_text("ascii")) == read_deck(path)
    assert read_deck(text(changed(2, " AÇÃO")))[0].title == " AÇÃO"
    with pytest.raises(FileNotFoundError):
        read_deck("absent.dat")


@pytest.mark.parametrize(
    ("call", "advice"),
    [
        (lambda deck: solve(deck), r"run\(deck\)"),
        (lambda deck: run(deck[0]), r"\[problem\]"),
        (lambda deck: run("anexo3.dat"), "read_deck"),
        (lambda deck: read_deck(deck), "a path, its text"),
    ],
)
def test_the_wrong_kind_of_argument_is_told_what_to_do(call, advice):
    with pytest.raises(TypeError, match=advice):
        call(read_deck(DECKS / "anexo3.dat"))


@pytest.mark.parametrize("compact", [False, True])
def test_format_deck(compact):
    deck = read_deck(DECKS / "examples.dat")
    cards = format_deck(deck, compact=compact)
    assert read_deck(cards) == deck
    assert cards.splitlines()[2][8] == str(int(compact))
    assert read_deck(format_deck(deck[1])).problems == (deck[1],)


def test_what_format_deck_cannot_hold():
    with pytest.warns(UserWarning, match="rounded"):
        format_deck(Problem([[1 / 3]], [1], [1]))
    for count in (0, 100):
        with pytest.raises(ValueError, match="1 to 99 problems"):
            format_deck([Problem([[1]], [1], [1])] * count)


def test_on_step_sees_every_step_under_the_caller_s_own_numpy_settings():
    seen = []
    with np.errstate(all="ignore"):
        run([Problem([[1]], [3], [2])], on_step=lambda s: seen.append((s.point, np.float64(1) / 0)))
    assert len(seen) == 3
    assert seen[-1] == ((3, 2), np.inf)


@pytest.mark.parametrize("method", ["1981", "extended"])
def test_a_model_tells_of_its_steps_too(method):
    model, seen = loesch81.read_model("max 2x\nx <= 3\nx >= 0"), []
    with np.errstate(all="raise"):
        model.solve(method=method, on_step=lambda step: seen.append((step, np.geterr()["under"])))
    expected = []
    solve(model.problem, method=method, on_step=expected.append)
    assert seen == [(step, "raise") for step in expected] != []


@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda p: pickle.loads(pickle.dumps(p))]
)
def test_a_copy_stays_read_only(clone):
    with pytest.raises(ValueError, match="read-only"):
        clone(Problem([[1]], [3], [2])).a[0, 0] = 5


@pytest.mark.parametrize("name", sorted(set(loesch81.__all__) - {"__version__"}))
def test_every_public_name_has_an_example_that_runs(name):
    cli("examples", ".")
    text = getattr(loesch81, name).__doc__
    test = doctest.DocTestParser().get_doctest(text, {"loesch81": loesch81}, name, None, 0)
    failed, tried = doctest.DocTestRunner().run(test)
    assert failed == 0
    assert tried > 0


def test_read_model_takes_the_options_of_the_command_line():
    sheet = write("s.csv", "Kosten,3,2,\nIron,1,2,4\n")
    with pytest.raises(DeckError, match="--sense"):
        loesch81.read_model(sheet)
    model = loesch81.read_model(Path(sheet), sense="min", sign="at-least")
    assert model.warnings == ()
    assert model.solve().objective == 4
    assert solve(model.problem).objective == -4
    assert model.solve(method="1981", arithmetic="ibm370").check.verdict == "right"
    assert loesch81.read_model(DECKS / "examples.dat", problem=3).solve().objective == 130


@pytest.mark.parametrize(
    ("call", "error", "advice"),
    [
        (lambda: loesch81.read_model(DECKS / "anexo3.dat", sense="min"), ValueError, "a deck"),
        (lambda: loesch81.read_model(DECKS / "anexo3.dat", problem=0), DeckError, "no problem 0"),
        (lambda: loesch81.read_model(write("s.csv", "1,2\n"), sign=">="), ValueError, "at-least"),
        (lambda: loesch81.read_model(write("m.lp", "max\n x +\n")), DeckError, "m.lp:2:"),
        (lambda: loesch81.check_result(Problem([[1]], [1], [1])), TypeError, "what solve returns"),
        (lambda: loesch81.plot_run("d.dat"), TypeError, "read_model"),
    ],
)
def test_what_the_model_functions_refuse(call, error, advice):
    with pytest.raises(error, match=advice):
        call()


def test_read_model_s_error_holds_the_problems_before_a_deck_s_fault():
    cards = (DECKS / "examples.dat").read_text().splitlines()
    with pytest.raises(DeckError) as caught:
        loesch81.read_model(write("d", cards[:9]))
    assert caught.value.problems == (read_deck(DECKS / "examples.dat")[0],)


def test_solve_gives_the_true_answer_and_run_that_of_1981():
    answer, (claim,) = solve(BEALE), run([BEALE])
    assert (answer.method, answer.objective, answer.verdict) == ("extended", 0.05, "right")
    assert (claim.method, claim.objective, claim.verdict) == ("1981", 0, "wrong")


@pytest.mark.parametrize(
    ("settings", "method"),
    [
        ({"method": "1981"}, "1981"),
        ({"arithmetic": "float32"}, "1981"),
        ({"arithmetic": "float64"}, "1981"),
        ({"tolerance": 0.001}, "1981"),
        ({"collect_from_start": False}, "1981"),
        ({"allow": "5%"}, "1981"),
        ({"allow": None, "max_projections": 99, "on_step": id}, "extended"),
        ({"method": "extended", "arithmetic": "float64"}, "extended"),
    ],
)
def test_a_setting_of_the_1981_method_asks_solve_for_that_method(settings, method):
    assert solve(BEALE, **settings).method == method


def test_solve_gives_the_corner_that_the_command_gives():
    assignment = Problem([[1, 1, 0, 0], [0, 0, 1, 1], [1, 0, 1, 0], [0, 1, 0, 1]], [1] * 4, [1] * 4)
    assert run([assignment], method="extended")[0].x == pytest.approx([0.5] * 4)
    assert sorted(solve(assignment).x) == [0, 0, 1, 1]
    assert "0.5000" not in format_listing(solve(assignment))
    for problem in [assignment, *read_deck(DECKS / "examples.dat")]:
        result, reported = solve(problem), loesch81.read_model(format_deck(problem)).solve()
        assert result.objective == reported.objective
        assert result.x == tuple(variable.value for variable in reported.variables)


def test_a_sparse_matrix_is_told_to_be_dense():
    class Sparse:
        def toarray(self):
            return np.eye(2)

    with pytest.raises(ValueError, match="dense"):
        Problem(Sparse(), [1, 1], [1, 1])
