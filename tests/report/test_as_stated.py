"""`solve` answers the model as it was typed, and says no more and no less than is known."""

import json
import random
import re
from decimal import Decimal

import pytest
from support import cli, write

from loesch81 import DeckError, Problem, read_model


def lp(sense, costs, rows, bounds):
    """Rows are (terms, sign, limit), and bounds (lower, upper)."""

    def total(terms):
        return " ".join(f"{Decimal(a):+f} x{j}" for j, a in terms)

    lines = [sense, f" z: {total(enumerate(costs))}", "st"]
    lines += [f" r{i}: {total(t.items())} {sign} {b}" for i, (t, sign, b) in enumerate(rows)]
    lines += ["bounds", *(f" {low} <= x{j} <= {high}" for j, (low, high) in enumerate(bounds))]
    return write("m.lp", [*lines, "end"])


def planted(draw, size, scale):
    """Choose a point and its prices in exact decimals, and make a model of which it is optimal."""

    def amount(top):
        return Decimal(draw.randint(1, 100 * top)) / 100

    x, bounds, costs = [], [], []
    for _ in range(size):
        value, rate = amount(scale) * draw.choice([1, 1, 1, -1]), amount(9)
        place = draw.choice(["lower", "lower", "upper", "fixed", "small"])
        if place == "small":
            value = Decimal(draw.randint(1, 9)).scaleb(-draw.randint(0, 6))
        x.append(value)
        limits = {"lower": (value, "inf"), "upper": (value - 7, value), "fixed": (value, value)}
        bounds.append(limits.get(place, (-(10**6), 10**6)))
        costs.append({"lower": -rate, "small": 0}.get(place, rate))
    rows = []
    for _ in range(size):
        terms = {j: draw.randint(-5, 9) or 1 for j in draw.sample(range(size), min(size, 3))}
        sign, binds = draw.choice(["<=", ">=", "="]), draw.random() < 0.7
        side = -1 if sign == ">=" else 1
        spare = 0 if binds or sign == "=" else side * amount(9)
        rows.append((terms, sign, sum(a * x[j] for j, a in terms.items()) + spare))
        price = 0 if spare else side * amount(5)
        costs = [c + price * terms.get(j, 0) for j, c in enumerate(costs)]
    return costs, rows, bounds, sum(c * v for c, v in zip(costs, x, strict=True))


@pytest.mark.parametrize(
    ("size", "scale", "count"), [(2, 1, 60), (5, 40, 60), (6, 2_000_000, 60), (99, 40, 1)]
)
def test_a_planted_optimum_is_found_and_holds_as_typed(size, scale, count):
    draw = random.Random(size)
    for _ in range(count):
        costs, rows, bounds, best = planted(draw, size, scale)
        found = read_model(lp("max", costs, rows, bounds)).solve()
        assert found.status == "optimal"
        assert found.objective == pytest.approx(float(best), rel=1e-10, abs=1e-9 * scale)
        x = [variable.value for variable in found.variables]
        for value, (lower, upper) in zip(x, bounds, strict=True):
            assert float(lower) <= value <= float(upper)
        for (terms, sign, limit), shown in zip(rows, found.constraints, strict=True):
            parts = [*(a * x[j] for j, a in terms.items()), -float(limit)]
            excess = {"<=": sum(parts), ">=": -sum(parts), "=": abs(sum(parts))}[sign]
            assert excess <= 1e-12 * sum(map(abs, parts))
            assert shown.slack == 0 or (shown.slack > 0 and shown.price == 0)


COMMITTED = "max\n x + y\nst\n budget: x + y <= 0.3\nbounds\n x >= 0.1\n y >= 0.2\nend\n"


def test_bounds_that_use_a_limit_up_leave_it_feasible():
    found = read_model(write("m.lp", COMMITTED)).solve()
    assert found.objective == 0.3
    assert [variable.value for variable in found.variables] == [0.1, 0.2]


def test_in_a_deck_a_sum_that_cancels_is_punched_as_0():
    cards = cli("convert", write("m.lp", COMMITTED), "-").stdout.splitlines()
    assert cards[3] == "      1.00      1.00      0.00"


def test_a_range_and_a_repeated_term_are_added_as_decimals():
    mps = "ROWS\n N z\n L r\nCOLUMNS\n x z 1 r 1\nRHS\n b r 1000000.1\nRANGES\n b r 1e6\nENDATA\n"
    assert read_model(write("m.mps", mps)).solve().constraints[0].lower == 0.1
    model = "max\n x\nst\n 0.1 x + 0.2 x - 0.3 x <= 1\nend\n"
    assert read_model(write("m.lp", model)).solve().status == "unbounded"


def assignment(size):
    cells = [[size * i + j for j in range(size)] for i in range(size)]
    rows = [(dict.fromkeys(line, 1), "=", 1) for line in [*cells, *zip(*cells, strict=True)]]
    costs = [(i - j) % size + 1 for i in range(size) for j in range(size)]
    return lp("min", costs, rows, [(0, 1)] * size**2)


def test_the_limit_is_counted_as_the_user_counts_but_a_deck_keeps_its_own():
    model = read_model(assignment(9))
    assert model.solve().objective == 9
    for needs_a_deck in (lambda: model.problem, lambda: model.solve(method="1981")):
        with pytest.raises(DeckError, match=r"(?s)117 rows.*an upper bound one.*solve takes"):
            needs_a_deck()
    assert "117 rows" in cli("convert", "m.lp", "-").stderr
    assert "117 rows" in cli("solve", "m.lp", "--method", "1981").stderr
    assert cli("plot", "m.lp", "--method", "extended", "-o", "p.svg").exit_code == 0
    with pytest.raises(ValueError, match="1 to 99"):
        Problem([[1]] * 100, [1] * 100, [1])


@pytest.mark.parametrize("command", [["solve", "s.csv"], ["convert", "s.csv", "-"]])
@pytest.mark.parametrize(
    "sheet", ["1,1\n" * 100 + "1,0\n", "1," * 100 + "1\n" + "1," * 100 + "0\n"]
)
def test_beyond_the_limit_the_refusal_names_highs(command, sheet):
    write("s.csv", sheet)
    done = cli(*command)
    assert done.exit_code == 2
    assert "use HiGHS" in done.stderr


def test_limits_are_shown_as_typed_and_money_keeps_its_cents():
    rows = [
        ({0: 1}, "<=", "1234567.89"),
        ({0: 100}, "<=", "123456789.01"),
        ({1: 1}, ">=", "0.123456789"),
    ]
    report = cli("solve", lp("max", [1001, 0], rows, [(0, "inf")] * 2)).stdout
    lines = [line.split() for line in report.splitlines()]
    assert ["Maximum", "of", "z:", "1235802457.89"] in lines
    assert ["x0", "1234567.89", "0"] in lines
    assert ["r1", "<=", "123456789.01", "123456789", "0.01", "0"] in lines
    assert lines[-1][:3] == ["r2", ">=", "0.123456789"]


@pytest.mark.parametrize("seed", range(20))
def test_a_fair_game_is_worth_exactly_0(seed):
    draw, size = random.Random(seed), 3 + seed % 6
    wins = [[draw.randint(0, 9000) for _ in range(size)] for _ in range(size)]
    payoffs = [{i: wins[i][j] - wins[j][i] for i in range(size)} for j in range(size)]
    rows = [({**column, size: -1}, ">=", 0) for column in payoffs]
    rows.append((dict.fromkeys(range(size), 1), "=", 1))
    bounds = [*[(0, "inf")] * size, ("-inf", "inf")]
    found = read_model(lp("max", [*[0] * size, 1], rows, bounds)).solve()
    assert found.objective == 0
    assert found.variables[-1].value == 0


@pytest.mark.parametrize("left", ["0", "0.05"])
def test_a_plan_that_breaks_even_on_a_billion_is_known_to_the_cent(left):
    first, second = Decimal("4234567.89"), Decimal("1111111.3")
    owed = 137 * first + 151 * second - Decimal(left)
    bounds = [(first, first), (second, second), (0, "inf")]
    found = read_model(lp("max", [137, 151, -1], [({2: 1}, ">=", owed)], bounds)).solve()
    assert found.objective == float(left)


@pytest.mark.parametrize("seed", range(25))
def test_a_small_demand_beside_large_ones_is_met_exactly(seed):
    draw = random.Random(seed)
    demands = [Decimal(draw.randint(1, draw.choice([10**4, 10**7]))) / 100 * 6 for _ in range(8)]
    rows = [({8 * i + j: 1 for j in range(8)}, "=", sum(demands) / 6) for i in range(6)]
    rows += [({8 * i + j: 1 for i in range(6)}, ">=", b) for j, b in enumerate(demands)]
    costs = [draw.randint(1, 30) for _ in range(48)]
    found = read_model(lp("min", costs, rows, [(0, "inf")] * 48)).solve()
    assert {row.slack for row in found.constraints} == {0}


def test_rounding_names_no_growing_variable():
    rows = [
        ({3: "-0.4"}, "<=", 3),
        ({0: "0.9", 1: 2, 3: "-0.5", 4: "-1.6", 5: "4.8"}, "<=", 39),
        ({0: "0.3", 1: "2.3", 2: "4.9", 3: "4.6", 4: "3.3", 5: "0.7"}, "<=", -4),
        ({0: "4.5", 2: "0.5"}, "<=", 2),
    ]
    bounds = [(-3, 5), (0, "inf"), ("-inf", 7), (-3, 5), (-9, -1), ("-inf", "inf")]
    assert read_model(lp("min", [3, 4, 1, 2, 3, 0], rows, bounds)).solve().growing == ("x2",)


def thirds(share):
    return f"min\n a\nst\n total: a + b + c = 100\n a = {share}\n b = {share}\n c = {share}\nend\n"


def test_a_conflict_says_by_how_much_it_misses():
    report = cli("solve", write("m.lp", thirds("33.33333333"))).stdout
    assert "They miss by 1e-08: the limit of total" in report
    assert "=  33.33333333\n" in report
    found = json.loads(cli("solve", "m.lp", "--format", "json").stdout)
    assert found["miss"] == {"name": "total", "amount": 1e-08}


@pytest.mark.parametrize(
    ("parts", "share", "total", "miss"),
    [
        (3, "333.3333333", 1000, 1e-7),
        (3, "83.333333333", 250, 1e-9),
        (7, "35.714285714", 250, 2e-9),
        (9, "111.11111111", 1000, 1e-8),
    ],
)
def test_a_narrow_conflict_keeps_its_miss_and_gains_no_bounds(parts, share, total, miss):
    names = [f"x{k}" for k in range(parts)]
    shares = "".join(f" {name} = {share}\n" for name in names)
    write("m.lp", f"min\n x0\nst\n total: {' + '.join(names)} = {total}\n{shares}end\n")
    found = json.loads(cli("solve", "m.lp", "--format", "json").stdout)
    assert found["miss"]["amount"] == pytest.approx(miss, rel=0.02, abs=0)
    assert found["conflicting_bounds"] == []


@pytest.mark.parametrize(
    ("more", "miss"),
    [
        (" cap: 2 x + y <= 4\nbounds\n x >= 3\n y >= 1", ("cap", 3)),
        (" cap: 10 x <= 40\n need: x + 0 y >= 5", ("need", 1)),
        (" cap: x + y <= 9\nbounds\n 2.1 <= y <= 2", ("y", 0.1)),
    ],
)
def test_the_miss_is_in_the_units_of_the_limit_that_it_names(more, miss):
    assert read_model(write("m.lp", f"max\n x + y\nst\n{more}\nend\n")).solve().miss == miss


def test_undecided_names_rounded_data():
    done = cli("solve", write("m.lp", thirds("33.3333333333")))
    assert "Outcome: undecided" in done.stdout
    assert "rounded data" in done.stdout
    assert "rounded data" in done.stderr


@pytest.mark.parametrize(("limit", "is_degenerate"), [(5, True), (6, False)])
def test_one_line_says_when_the_prices_are_one_set_of_several(limit, is_degenerate):
    write("m.lp", f"max\n x + y\nst\n x <= 2\n x + y <= {limit}\nbounds\n y <= 3\nend\n")
    assert cli("solve", "m.lp").stdout.count("one valid set of several") == is_degenerate
    assert read_model("m.lp").solve().degenerate == is_degenerate


def test_a_small_optimum_is_kept_at_a_far_corner():
    wide = [("-1e9", "1e9")] * 2
    found = read_model(lp("max", [1, -1], [({0: 1, 1: -1}, "<=", "0.0001")], wide)).solve()
    assert found.objective == 0.0001
    assert found.constraints[0].activity == 0.0001


def test_a_value_has_no_digits_that_its_rows_cannot_tell():
    bounds = [(250000000, 250000000), (0, "inf")]
    found = read_model(lp("min", [0, 1], [({0: 1, 1: 1}, ">=", "250000000.07")], bounds)).solve()
    assert found.variables[1].value == 0.07


def test_a_trillion_keeps_its_cents():
    report = cli("solve", lp("max", ["1.07"], [({0: 1}, "<=", "1234567890123.45")], [(0, "inf")]))
    assert "z: 1320987642432.09\n" in report.stdout
    assert "x0        1234567890123.45" in report.stdout


def test_a_cent_too_little_in_a_billion_is_a_conflict():
    found = read_model(
        lp("min", [1], [({0: 664}, "<=", "1460799999.99")], [(2200000, "inf")])
    ).solve()
    assert found.miss == ("r0", 0.01)


def test_a_degenerate_corner_has_no_speck_for_a_price():
    rows = [
        ({0: "2.1", 1: 1, 2: -1}, "<=", "54001.8552"),
        ({0: 1, 1: -1}, "<=", "0.8728"),
        ({0: 1}, ">=", "0.88"),
        ({2: 1}, "=", -54000),
    ]
    bounds = [("0.88", "0.88"), (-(10**7), 10**7), ("-inf", "inf")]
    found = read_model(lp("min", [-1, 1, 71], rows, bounds)).solve()
    assert [row.price for row in found.constraints] == [0, -1, 0, 71]


def test_the_objective_is_that_of_the_values_shown():
    model = "min\n x - 0.018\nst\n x + 4.9 y >= 176.418\n y <= 36\nend\n"
    assert read_model(model).solve().objective == 0


@pytest.mark.parametrize(
    ("rows", "is_degenerate"),
    [
        ("x >= 0\ny >= 0", False),
        ("-2x <= 0", False),
        ("y <= 4\nBounds\ny <= 4\nx >= 0", True),
        ("x + y <= 9\ny <= 3\nBounds\ny <= 3", False),
        ("shut: x <= 0", True),
        ("x = 0", True),
    ],
)
def test_a_row_that_only_repeats_a_bound_is_no_degeneracy(rows, is_degenerate):
    model = read_model(f"max x + 2y\nst\nx + y <= 4\n{rows}\nEnd\n")
    assert model.solve().degenerate == is_degenerate


def short_supply(supply):
    rows = "".join(f"s{i}: x{i} <= {supply}\n" for i in range(3))
    return f"min x0 + x1 + x2\nst\n{rows}need: x0 + x1 + x2 >= 100\nEnd\n"


def test_a_miss_in_the_last_digits_is_put_down_to_rounded_data():
    done = cli("solve", write("m.lp", short_supply("33.333333333")), "--strict")
    assert done.exit_code == 0
    assert "Outcome: infeasible" in done.stdout
    assert "warning: the constraints miss by only 1e-09, so rounded data" in done.stderr
    assert "lower the limit of 100 on need to 99.99999999\n" in done.stderr
    assert cli("solve", "m.lp", "--quiet").stderr == ""


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        (short_supply("33.3333333"), "lower the limit of 100"),
        (short_supply("33.33333"), None),
        ("max x\nst\nx >= 1.000000001\ny <= 1\nflow: x - y <= 0\nEnd\n", "raise the limit of 0"),
        ("max x\nst\nx <= 9\nBounds\n1.000000001 <= x <= 1\nEnd\n", "raise the limit of 1 on x"),
    ],
)
def test_how_small_a_miss_must_be_for_that(text, advice):
    warnings = read_model(text).solve().warnings
    assert [advice in warning for warning in warnings] == ([True] if advice else [])


@pytest.mark.parametrize("supply", ["33.333333333", "33.3333333333"])
@pytest.mark.parametrize("sign", ["<=", "="])
def test_the_advice_on_rounded_data_gives_an_optimum_even_if_the_model_was_undecided(supply, sign):
    text = short_supply(supply).replace("<=", sign).replace(">=", sign.replace("<", ">"))
    solution = read_model(text).solve()
    assert solution.status == ("infeasible" if supply == "33.333333333" else "undecided")
    *_, cure = solution.warnings[-1].partition("likely cause; ")
    limits = re.findall(r"(?:to|between|and) ([0-9.]+)", cure)
    row = " <= ".join([limits[0], "x0 + x1 + x2", *limits[1:]])
    assert read_model(re.sub("need:.*", row, text)).solve().objective == pytest.approx(100)
