"""A random model, laid out in every way that `convert` supports, keeps its optimum."""

import csv
import io
import random

import pytest
from exact_lp import exact_answer, near

from loesch81 import Problem, read_model

NAMES = ["wood", "Mão de obra", "min protein", "max demand", "2nd shift", "cost", "ratio"]
MAXIMA = ["max", "Z", "Maximizar", "LUCRO MÁXIMO", "Mining profit", "max Z =", "Profit per min"]
MINIMA = ["min", "Z (min)", "Custo mínimo", "MINIMIZE", "minimise cost"]
SIGNS = {"<=": ["<=", "≤", "=<"], ">=": [">=", "≥"], "=": ["=", "'="]}


class Model:
    def __init__(self, draw):
        m, n = draw.randint(1, 4), draw.randint(1, 4)
        values = [0, 0, 1, 2, 3, -1, -4, 2.5, 0.25, 1200]
        self.a = [[draw.choice(values) for _ in range(n)] for _ in range(m)]
        self.c = [draw.choice(values[2:]) for _ in range(n)]
        self.b = [draw.choice([0, 6, 10, 17.5, -2, 3000]) for _ in range(m)]
        self.is_signed, self.maximise = draw.random() < 0.6, draw.random() < 0.6
        self.signs = [draw.choice(list(SIGNS)) if self.is_signed else "<=" for _ in range(m)]
        for i, row in enumerate(self.a):
            if sum(map(bool, row)) == 1 and self.signs[i] != "<=":  # x >= -2 is refused
                self.b[i] = abs(self.b[i])

    def answer(self):
        sides = [
            ([side * v for v in row], side * b)
            for row, sign, b in zip(self.a, self.signs, self.b, strict=True)
            for side in {"<=": [1], ">=": [-1], "=": [1, -1]}[sign]
        ]
        costs = [v if self.maximise else -v for v in self.c]
        return exact_answer(Problem(*zip(*sides, strict=True), costs))


def laid_out(model, draw):
    """Return the rows of a sheet, its delimiter, and the options that it may need."""
    delimiter, n = draw.choice(",;\t"), len(model.c)
    naming = draw.choice(
        ["words", "some", "numbers", "objective", *["none", "index"] * model.maximise]
    )
    has_header = naming == "index" or draw.random() < 0.7
    style = draw.choice(["plain", "money", "brackets", "percent", "dashes"])
    sign_place = draw.choice([n, n, 0, n + 1])

    def number(value):
        text = {
            "money": f"{'-' * (value < 0)}${abs(value):,.2f}",
            "brackets": f"({-value})" if value < 0 else str(value),
            "percent": f"{100 * value:g}%",
            "dashes": f"{value:g}".replace("-", "\u2013") if value else "\u2014",
        }.get(style, f"{value:g}")
        return text.translate(str.maketrans(".,", ",.")) if delimiter == ";" else text

    def row(name, cells, sign):
        cells = [*cells[:sign_place], *[sign] * model.is_signed, *cells[sign_place:]]
        return cells if naming == "none" else [name, *cells]

    words = draw.sample(NAMES, len(model.a))
    rows = [
        row(
            {"words": word, "some": word * (i % 2), "numbers": str(i + 1)}.get(naming, ""),
            [*map(number, a), number(b) if b else "0"],
            draw.choice(SIGNS[sign]),
        )
        for i, (word, a, sign, b) in enumerate(
            zip(words, model.a, model.signs, model.b, strict=True)
        )
    ]
    objective = row(
        draw.choice(MAXIMA if model.maximise else MINIMA), [*map(number, model.c), ""], ""
    )
    can_be_told = model.is_signed or naming not in ("none", "index") or model.b[-1]
    rows.insert(draw.choice([0, len(rows)]) if can_be_told else len(rows), objective)
    if naming == "index":
        rows = [[str(i), *cells[1:]] for i, cells in enumerate(rows)]
    if has_header:
        rows.insert(
            0,
            row("", [*(f"x{j + 1}" for j in range(n)), draw.choice(["b", "Limite", "hours"])], ""),
        )
    rows[:0] = draw.choice([[], [["Plano de produção"], []]])
    options = {"sense": "max" if model.maximise else "min"}
    return rows, delimiter, options if model.is_signed else options | {"sign": "at-most"}


def read(rows, delimiter, options):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows(rows)
    source = io.BytesIO(file.getvalue().encode())
    source.name = "s.csv"
    return read_model(source, **options).problem


@pytest.mark.parametrize("seed", range(8))
def test_every_layout_gives_the_optimum_back(seed):
    draw = random.Random(seed)
    for _ in range(150):
        model = Model(draw)
        sheet = laid_out(model, draw)
        status, optimum = model.answer()
        assert exact_answer(read(*sheet)) == (status, near(optimum)), sheet


@pytest.mark.parametrize("seed", range(4))
def test_no_number_is_spoilt_in_silence(seed):
    draw = random.Random(seed)
    for _ in range(150):
        rows, *form = laid_out(Model(draw), draw)
        before = read(rows, *form)
        places = [(row, j) for row in rows for j, text in enumerate(row) if text[-1:].isdigit()]
        row, j = draw.choice(places or [(["0"], 0)])
        row[j] = draw.choice(["20 kg", "1O", "n/a", "1/x", "#REF!", "=A1*2", "<= 5", "?"])
        try:
            after = read(rows, *form)
        except ValueError:
            continue
        assert after.table.tolist() == before.table.tolist(), rows


@pytest.mark.parametrize("label", ["Z\u2013min", "Custo\u2014mínimo", "Z→min", "Z.min", "F.O.min"])
def test_any_punctuation_parts_min_from_its_neighbour(label):
    sheet = f",x,y,b\nr1,1,2,4\nr2,3,1,5\n{label},2,3,\n"
    assert read_model(sheet, sign="at-most").problem.c.tolist() == [-2, -3]
