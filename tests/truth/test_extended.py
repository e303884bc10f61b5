import numpy as np
import pytest
from exact_lp import FAMILIES, exact_answer, hard_problems, near
from support import DECKS, cli, json_lines, run_one, write

from loesch81 import Problem, format_deck, format_listing, read_deck, run
from loesch81.truth import verify
from loesch81.truth.extended.search import Search

EXTENDED = ["--method", "extended"]
INFEASIBLE, UNBOUNDED = Problem([[1], [-1]], [1, -2], [1]), Problem([[1, -1]], [1], [1, 1])


@pytest.mark.parametrize("family", FAMILIES)
def test_the_answer_is_the_exact_solver_s(family):
    for problem in hard_problems(family, 200, seed=2):
        status, optimum = exact_answer(problem)
        result = run_one(problem, method="extended")
        assert result.status == status
        assert result.objective == near(optimum)


@pytest.mark.parametrize("family", ["degenerate", "loose_rows", "scaled"])
def test_the_point_moves_away_from_the_origin_and_no_set_of_hyperplanes_repeats(family):
    drops = 0
    for problem in hard_problems(family, 100, largest=12):
        search, seen, reach = Search(*verify.joint_system(problem.table)), set(), 0
        for taken in search.steps():
            assert np.linalg.norm(search.point) >= reach * (1 - 1e-6)
            reach, kept = np.linalg.norm(search.point), frozenset(search.kept.constraints)
            drops += taken.dropped is not None
            if taken.dropped is None:
                assert kept not in seen
                seen.add(kept)
    assert drops > 20


def test_tabela_1_s_sizes_and_the_largest_are_optimal_and_right():
    write("large", cli("generate", "--size", "99x99", "--count", 3).stdout)
    rows = json_lines(DECKS / "table1-sizes.dat", "large", "--check", *EXTENDED)
    assert len(rows) == 73
    assert {(row["status"], row["check"]["verdict"]) for row in rows} == {("optimal", "right")}


@pytest.mark.parametrize(
    "table",
    [
        [
            [9e5, 4e4, 0, -20, 4e3, 30],
            [0.07, 4e4, 0, 0, 3e4, 4],
            [4e5, 6, 0, 0.07, 0, 0],
            [1e6, 70, 3e6, 800, 800, 7e5],
            [0, -3e4, 30, 4e6, 500, 100],
            [0.5, 0.03, 0.6, 8e4, 0, 0],
        ],
        [[0, 0], [0, 0]],
        [[1e150, 3e150], [2e-150, 0]],
    ],
)
def test_problems_that_need_other_units(table):
    table = np.array(table)
    problem = Problem(table[:-1, :-1], table[:-1, -1], table[-1, :-1])
    assert run_one(problem, method="extended").objective == pytest.approx(exact_answer(problem)[1])


def test_json_has_the_method_and_the_certificates():
    deck = write("d", format_deck([INFEASIBLE, UNBOUNDED, Problem([[1]], [3], [2])]))
    infeasible, unbounded, optimal = rows = json_lines(deck, "--check", *EXTENDED)
    assert {(r["method"], r["arithmetic"], r["check"]["verdict"]) for r in rows} == {
        ("extended", "float64", "right")
    }
    y, d = np.array(infeasible["certificate"]), np.array(unbounded["certificate"])
    assert min(*y, *(y @ INFEASIBLE.a)) >= -1e-12 > y @ INFEASIBLE.b
    assert min(*d, *-(UNBOUNDED.a @ d)) >= -1e-12 > -UNBOUNDED.c @ d
    assert "certificate" not in optimal


def test_the_cap_leaves_it_undecided():
    problem = read_deck(DECKS / "anexo3.dat")[0]
    needed = run_one(problem, method="extended").projections
    assert run_one(problem, method="extended", max_projections=needed).status == "optimal"
    short = run_one(problem, method="extended", max_projections=needed - 1)
    assert short.status == "undecided"
    assert short.projections == needed - 1
    assert short.objective is None
    assert "--max-projections" in short.warnings[0]


def test_nothing_is_claimed_that_the_verifier_refuses(monkeypatch):
    monkeypatch.setattr(verify, "_solutions", lambda *system: iter([]))
    for problem in (INFEASIBLE, UNBOUNDED, Problem([[1]], [3], [2])):
        assert run_one(problem, method="extended").status == "undecided"


def test_each_step_is_told_and_traced():
    steps = []
    result = run_one(read_deck(DECKS / "examples.dat")[0], method="extended", on_step=steps.append)
    assert [step.number for step in steps] == list(range(1, result.projections + 1))
    assert steps[-1].point == pytest.approx(result.x + result.y, abs=1e-9)
    trace = cli("run", DECKS / "examples.dat", "--trace", *EXTENDED).stderr
    assert f"drop {next(step.dropped for step in steps if step.dropped)} " in trace


def test_the_listing_names_the_method_and_diff_reads_it_back():
    problems = [*read_deck(DECKS / "examples.dat"), INFEASIBLE, UNBOUNDED]
    listing = cli("run", write("d", format_deck(problems)), *EXTENDED).stdout
    assert listing == format_listing(run(problems, method="extended"))
    assert listing.count("METODO ESTENDIDO") == 6
    same = cli("diff", write("a", listing), "a")
    assert same.exit_code == 0
    assert same.stdout.count("\n") == 1
    for line, other in [
        ("METODO ESTENDIDO, NAO O DE LOESCH", ""),
        ("AS RESTRICOES SAO INCOMPATIVEIS", "A FUNCAO OBJETIVO CRESCE SEM LIMITE"),
        ("AS RESTRICOES SAO INCOMPATIVEIS", "AS RESTRICOES SAO COMPATIVEIS"),
    ]:
        write("b", listing.replace(line, other))
        assert cli("diff", "a", "b").exit_code == cli("diff", "b", "a").exit_code == 1


@pytest.mark.parametrize("command", ["run", "plot -o p.png"])
@pytest.mark.parametrize("option", ["-a float32", "--tolerance 0.001", "--collect-from-start"])
def test_an_option_of_1981_is_a_usage_error(command, option):
    done = cli(*command.split(), DECKS / "anexo3.dat", *EXTENDED, *option.split())
    assert done.exit_code == 2
    assert "belongs to the 1981 method" in done.stderr


def test_but_not_when_it_comes_from_the_environment():
    (row,) = json_lines(DECKS / "anexo3.dat", *EXTENDED, env={"LOESCH81_ARITHMETIC": "ibm370"})
    assert row["arithmetic"] == "float64"


def test_settings_in_python():
    assert run_one(UNBOUNDED, method="extended", arithmetic="float64").status == "unbounded"
    for setting in [{"arithmetic": "ibm370"}, {"tolerance": 0.1}]:
        with pytest.raises(ValueError, match="belongs to the 1981 method"):
            run_one(UNBOUNDED, method="extended", **setting)
    with pytest.raises(ValueError, match="method must be"):
        run_one(UNBOUNDED, method="simplex")


def test_the_default_cap_grows_with_the_problem_and_a_given_one_is_obeyed(monkeypatch):
    monkeypatch.setattr(verify, "_solutions", lambda *system: iter([]))  # so every unit is tried
    problem = read_deck(cli("generate", "--size", "40x40").stdout)[0]
    assert run_one(problem, method="extended").projections > 2000
    assert run_one(problem, method="extended", max_projections=2000).projections == 2000
