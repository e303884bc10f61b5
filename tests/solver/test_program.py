import pytest
from support import DECKS, run_one

from loesch81 import Problem, Status, format_listing, read_deck, run
from loesch81.arithmetic import ARITHMETICS
from loesch81.engine.methods import Engine
from loesch81.engine.settings import Settings
from loesch81.result import Listener, Move

EXAMPLES = read_deck(DECKS / "examples.dat")
SECTION_6_3 = EXAMPLES[3]


@pytest.mark.parametrize("arithmetic", ARITHMETICS)
@pytest.mark.parametrize(
    ("index", "objective", "x"), [(0, 68000, (20, 80)), (1, 6, (3,)), (2, 130, (10, 10, 0))]
)
def test_the_optima_of_the_dissertation(arithmetic, index, objective, x):
    result = run_one(EXAMPLES[index], arithmetic=arithmetic)
    assert result.status == "optimal"
    assert result.objective == pytest.approx(objective, rel=1e-5)
    assert result.x == pytest.approx(x, abs=1e-3)


def test_section_6_3_has_its_printed_objective_only_in_ibm_arithmetic():
    assert run_one(SECTION_6_3, arithmetic="ibm370").objective == 1410532
    assert run_one(SECTION_6_3).objective == 1410533.25


@pytest.mark.parametrize("arithmetic", ARITHMETICS)
def test_section_6_3_follows_the_flowchart(arithmetic):
    steps = []
    settings = Settings(arithmetic, collect_from_start=True)
    result = Engine(settings).solve(SECTION_6_3, Listener(on_step=steps.append))
    assert [step.constraint for step in steps] == [3, 6, 5, 4, 6, 4, 5]
    assert [step.number for step in steps if step.move is Move.SYSTEM] == [3, 7]
    assert steps[5].move == Move.LIMIT_JUMP
    assert result.systems == 2
    printed = [  # all but the third, which the program never computes
        (0, 0, 0, 72.15, 63.56),
        (20.23, 27.68, 15.69, 59.47, 13.28),
        (191.0, 0, 87.68, 46.74, 92.40),
        (191.0, 0, 87.68, 48.01, 93.27),
        (191.30, 0.40, 87.91, 47.83, 92.54),
        (191.47, 0.63, 88.04, 48.46, 92.62),
        (0, 133.41, 102.45, 47.98, 93.32),
    ]
    assert [step.point for step in steps] == [pytest.approx(p, abs=0.01) for p in printed]


def test_a_loop_is_a_cap_with_a_point_printed_twice():
    results = run(read_deck(DECKS / "table1-sizes.dat"))
    capped = [result for result in results if result.projections == 2000]
    assert {result.status for result in capped} == {Status.LOOP, Status.EXCEEDED}
    for result in capped:
        blocks = format_listing(result).split("PROJ=")[:-1]
        points = [point for block in blocks[1:] if (point := block.partition("\n")[2].strip())]
        assert (len(set(points)) < len(points)) == (result.status == "loop")


def test_the_cap_allows_exactly_that_many_projections():
    problem = read_deck(DECKS / "anexo3.dat")[0]
    assert run_one(problem, max_projections=96).status == "optimal"
    short = run_one(problem, max_projections=95)
    assert short.status == "exceeded"
    assert short.projections == 95
    assert short.objective is None


def test_a_wider_tolerance_stops_sooner():
    result = run_one(read_deck(DECKS / "anexo3.dat")[0], tolerance=20)
    assert result.status == "optimal"
    assert 0 < result.projections < 39


@pytest.mark.parametrize("tolerance", [1e-300, 1e300])
def test_a_tolerance_beyond_the_arithmetic(tolerance):
    assert run_one(EXAMPLES[1], tolerance=tolerance).status == "optimal"


@pytest.mark.parametrize("size", [1e25, 1e40])
def test_float32_overflow_stops_the_problem_and_names_the_cure(size):
    problem = Problem([[size]], [3 * size], [2 * size])
    result = run_one(problem)
    assert result.status == "overflow"
    assert result.objective is None
    assert result.x == (0,)
    assert "--arithmetic float64" in result.warnings[0]
    assert "SOLUCAO" not in format_listing(result)
    assert run_one(problem, arithmetic="float64").x == pytest.approx([3])


def test_overflow_in_a_sum_leaves_the_last_finite_point():
    result = run_one(Problem([[1e-15]], [1e18], [1e18]))
    assert result.status == "overflow"
    assert all(abs(part) < 3.5e38 for part in result.x + result.y)


def test_ibm370_saturates_and_goes_on():
    result = run_one(Problem([[1e50]], [3e50], [2e50]), arithmetic="ibm370")
    assert result.status != "overflow"
    assert result.projections > 0
    assert "ibm370 overflow" in result.warnings[0]


def test_a_satisfied_row_with_a_tiny_norm_does_not_overflow():
    assert run_one(Problem([[1], [1e-21]], [3, 1e19], [2])).status != "overflow"


@pytest.mark.parametrize("arithmetic", ARITHMETICS)
def test_a_zero_norm_gives_the_dividend_back_and_a_warning(arithmetic):
    results = run(read_deck(DECKS / "zero-norm.dat"), arithmetic=arithmetic)
    none = "no-bounded-optimum"
    assert [result.status for result in results] == ["optimal", none, none, "optimal"]
    for result, name in zip(results, ["row 2", "row 2", "column 2", "b and c"], strict=True):
        assert name in result.warnings[0]


def test_a_problem_finds_the_storage_as_the_last_one_left_it():
    deck = read_deck(DECKS / "zero-norm.dat")
    assert "PROJ=   0" in format_listing(run_one(deck[2]))
    assert "PROJ=   0" not in format_listing(run(deck)[2])


@pytest.mark.parametrize(("remembered", "status"), [(0, "exceeded"), (1, "loop")])
def test_a_repeat_is_sought_only_among_the_last_systems(remembered, status, monkeypatch):
    monkeypatch.setattr("loesch81.solver.program.MAX_PROJECTIONS", remembered)
    assert run_one(read_deck(DECKS / "table1-sizes.dat")[3], max_projections=200).status == status
