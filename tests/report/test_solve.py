"""`loesch81 solve`: the way to the standard form and back, and the report."""

import json
import math
import random

import highspy
import numpy as np
import pytest
from support import CARDS, DECKS, cli, json_lines, write

from loesch81 import Problem, format_deck, read_model
from loesch81.support.text import width

INF = math.inf


def drawn_model(draw):
    """Return A, c, the constant, the sense, and the limits of the rows and of the variables."""
    m, n = draw.randint(1, 5), draw.randint(1, 5)
    a = np.array([[draw.choice([0, 0, 1, 1, 2, -1, -3, 2.5]) for _ in range(n)] for _ in range(m)])
    x = np.array([draw.randint(-3, 6) for _ in range(n)])

    def around(value, kinds):
        low, high = value - draw.randint(0, 4), value + draw.randint(0, 4)
        value += draw.choice([0] * 9 + [7])  # now and then a conflict
        return draw.choice([(low, INF), (-INF, high), (low, high), (value, value), *kinds])

    bounds = [around(v, [(-INF, INF), (0, INF), (0, INF), (-1e8, 50)]) for v in x]
    cost = [draw.choice([0, 1, 1, 2, -1, -4]) for _ in range(n)]
    return (
        a,
        cost,
        draw.choice([0, 12.5]),
        draw.choice([1, -1]),
        [around(v, []) for v in a @ x],
        bounds,
    )


def as_mps(a, cost, constant, sense, rows, bounds):
    lines = ["OBJSENSE", " MAX" if sense > 0 else " MIN", "ROWS", " N z"]
    lines += [f" {'L' if low == -INF else 'G'} r{i}" for i, (low, _) in enumerate(rows)]
    lines.append("COLUMNS")
    for j, c in enumerate(cost):
        lines += [f" v{j} z {c}", *(f" v{j} r{i} {a[i, j]}" for i in range(len(rows)))]
    lines += ["RHS", f" b z {-constant}"]
    lines += [f" b r{i} {high if low == -INF else low}" for i, (low, high) in enumerate(rows)]
    lines.append("RANGES")
    lines += [f" b r{i} {high - low}" for i, (low, high) in enumerate(rows) if high - low < INF]
    lines.append("BOUNDS")
    for j, (low, high) in enumerate(bounds):
        lines += [f" LO b v{j} {low}", f" UP b v{j} {high}"]
    return write("m.mps", [*lines, "ENDATA"])


def by_highs(a, cost, constant, sense, rows, bounds):
    """Return the status and the optimum of the original model."""

    def run(costs):
        highs = highspy.Highs()
        highs.silent()
        highs.setOptionValue("presolve", "off")
        for c, (low, high) in zip(costs, bounds, strict=True):
            highs.addCol(-sense * c, low, high, 0, [], [])
        for row, (low, high) in zip(a, rows, strict=True):
            highs.addRow(low, high, len(row), list(range(len(row))), row)
        highs.run()
        is_optimal = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        return constant - sense * highs.getObjectiveValue() if is_optimal else None

    if run([0] * len(cost)) is None:
        return "infeasible", None
    optimum = run(cost)
    return ("unbounded", None) if optimum is None else ("optimal", optimum)


def assert_complementary(values, limits, rates, sense):
    """A rate may be positive only where raising a limit that binds would pay, and so on."""
    for value, (low, high), rate in zip(values, limits, rates, strict=True):
        assert low - 1e-6 <= value <= high + 1e-6
        if rate:
            assert value == pytest.approx(high if sense * rate > 0 else low, abs=1e-6)


@pytest.mark.parametrize("seed", range(3))
def test_the_way_there_and_back_agrees_with_highs_on_the_original_model(seed):
    draw, seen = random.Random(seed), set()
    for _ in range(120):
        a, cost, constant, sense, rows, bounds = model = drawn_model(draw)
        found, (status, optimum) = read_model(as_mps(*model)).solve(), by_highs(*model)
        assert found.status == status
        assert found.objective == pytest.approx(optimum, abs=1e-5)
        seen.add(status)
        if status == "optimal":
            _, x, reduced = map(np.array, zip(*found.variables, strict=True))
            *_, activity, slack, price = map(np.array, zip(*found.constraints, strict=True))
            assert found.objective == pytest.approx(x @ cost + constant, abs=1e-4)
            assert activity == pytest.approx(a @ x, abs=1e-4)
            assert reduced == pytest.approx(cost - price @ a, abs=1e-7)
            gaps = [min(v - low, high - v) for v, (low, high) in zip(activity, rows, strict=True)]
            assert slack == pytest.approx(gaps, abs=1e-4)
            assert_complementary([*x, *activity], bounds + rows, [*reduced, *price], sense)
            normals, limits = np.vstack([np.eye(len(x)), a]), np.array(bounds + rows)
            is_tight = (abs(limits.T - normals @ x) < 1e-4).any(axis=0)
            has_limit = np.isfinite(limits).any(axis=1)
            ranks = [np.linalg.matrix_rank(normals * k[:, None]) for k in (is_tight, has_limit)]
            assert ranks[0] == ranks[1], "not a vertex"
        elif status == "infeasible":
            names = {*(row.name for row in found.conflicts), *found.conflicting_bounds}
            only = [
                [limit if f"{kind}{k}" in names else (-INF, INF) for k, limit in enumerate(limits)]
                for kind, limits in (("r", rows), ("v", bounds))
            ]
            assert by_highs(a, cost, constant, sense, *only)[0] == "infeasible"
        else:
            x = read_model(as_mps(a, [0] * len(cost), 0, sense, rows, bounds)).solve().variables
            held = [
                limit if v.name in found.growing else (v.value - 1e-5, v.value + 1e-5)
                for v, limit in zip(x, bounds, strict=True)
            ]
            assert by_highs(a, cost, constant, sense, rows, held)[0] == "unbounded"
    assert seen == {"optimal", "infeasible", "unbounded"}


ASSIGNMENT = """\
,ax,ay,bx,by,,
a,1,1,0,0,=,1
b,0,0,1,1,=,1
x,1,0,1,0,=,1
y,0,1,0,1,=,1
min,1,1,1,1,,
"""


def test_tied_optima_give_a_vertex_though_run_keeps_its_point():
    found = json.loads(cli("solve", write("s.csv", ASSIGNMENT), "--format", "json").stdout)
    assert sorted(variable["value"] for variable in found["variables"]) == [0, 0, 1, 1]
    cli("convert", "s.csv", "d.dat")
    assert json_lines("d.dat", "--method", "extended")[0]["x"] == pytest.approx([0.5] * 4)


def test_json():
    model = "min\n z: 2 u + 3 v + 1\nst\n 7: u + v >= 4\nbounds\n v >= 1\nend\n"
    found = json.loads(cli("solve", write("m.lp", model), "--format", "json").stdout)
    assert found["status"] == "optimal"
    assert found["sense"] == "min"
    assert found["objective"] == 10
    assert found["variables"] == [
        {"name": "u", "value": 3, "reduced_cost": 0},
        {"name": "v", "value": 1, "reduced_cost": 1},
    ]
    assert found["constraints"] == [
        {"name": "7", "lower": 4, "upper": None, "activity": 4, "slack": 0, "price": 2}
    ]


def test_the_report_names_what_conflicts_and_what_grows():
    model = "max\n x + y\nst\n a: x - z >= 5\n b: y <= 9\nbounds\n x <= 3\nend\n"
    assert cli("solve", write("m.lp", model)).stdout.splitlines()[1:] == [
        "Outcome: infeasible",
        "",
        "These cannot all hold at once:",
        "",
        "Constraint  Sign  Limit",
        "a             >=      5",
        "",
        "Variable  Sign  Limit",
        "x           >=      0",
        "x           <=      3",
        "z           >=      0",
        "",
        "They miss by 2: the limit of a would have to move at least that far.",
    ]
    said = cli("solve", write("m.lp", model.replace("x <= 3", ""))).stdout
    assert said.endswith("The objective rises without limit as these grow in size: x, z\n")


def test_any_names_and_numbers_fit_80_columns_with_no_asterisks():
    long, wide = "a very long name " * 7, "木" * 50
    sheet = f"{long}\n,{wide},\x1b[2J,,\n{long},-1.2345678e-7,3,=,-7654321.5\n"
    sheet += f"{wide},1,1,<=,1e14\nmax {long},-1,1,,\n"
    report = cli("solve", write("s.csv", sheet)).stdout
    assert max(map(width, report.splitlines())) <= 80
    assert "optimal" in report
    assert "*" not in report
    assert "\x1b" not in report
    assert report.count("木") == 100
    assert report.count("very") == 21


def test_with_the_1981_method_the_report_says_whether_its_claim_is_true():
    sheet = write("s.csv", "a,1,1,<=,4\nb,1,3,<=,9\nc,1,0,<=,100000\nmin loss,-3,-2,,\n")
    done = cli("solve", sheet, "--method", "1981")
    assert done.exit_code == 0
    assert "Minimum of loss: -0.000195" in done.stdout
    assert "That claim is false: the true minimum is -12." in done.stdout
    assert cli("solve", sheet, "--method", "1981", "--strict").exit_code == 2
    capped = cli("solve", sheet, "--method", "1981", "--max-projections", 1, "--format", "json")
    found = json.loads(capped.stdout)
    assert found["status"] == "exceeded"
    assert found["variables"][0]["value"] is None
    assert found["check"] == {"status": "optimal", "objective": -12, "verdict": "none"}


def test_a_deck_gives_a_report_for_each_problem_before_its_fault():
    done = cli("solve", "-", stdin=format_deck([Problem([[1]], [250000], [2], title=" T")] * 2))
    assert "Problem 2: T\n" in done.stdout
    assert done.stdout.count("Z: 500000\n") == 2
    cut = cli("solve", write("d", CARDS[:9]), "--format", "json")
    assert cut.exit_code == 2
    assert len(cut.stdout.splitlines()) == 1
    assert cli("solve", DECKS / "examples.dat", "--problem", 5).exit_code == 2
    assert "--method 1981" in cli("solve", DECKS / "anexo3.dat", "-a", "ibm370").stderr


def test_a_name_that_its_cell_breaks_over_lines_is_shown_on_one():
    sheet = write("s.csv", ',"oak\nchairs",,b\nwood,2,<=,8\nmax,3,,\n')
    assert "\noak chairs      4" in cli("solve", sheet).stdout
    assert '"oak\\nchairs"' in cli("solve", sheet, "--format", "json").stdout
