import json

import numpy as np
import pytest
from support import cli, json_lines, process

from loesch81 import read_deck
from loesch81.study.statistics import median, share, sign_test


def generated(*options):
    return cli("generate", *options).stdout_bytes


def study(*options):
    return json.loads(process("study", "--format", "json", *options).stdout)


def test_generate_needs_no_argument_and_no_file():
    assert "PROBLEMA NUMERO   1" in cli("run", "-", stdin=generated()).stdout


@pytest.mark.parametrize("size", ["1x1", "12x6", "3x8"])
def test_generated_problems_have_bounded_optima(size):
    deck = generated("--size", size, "--count", 20)
    rows = json_lines("-", "--check", "--max-projections", 0, stdin=deck)
    assert [row["check"]["status"] for row in rows] == ["optimal"] * 20
    for problem in read_deck(deck):
        assert f"{problem.m}x{problem.n}" == size
        assert abs(problem.a).max() <= 100
        assert (problem.table == problem.table.round()).all()


def test_a_problem_depends_on_its_seed_size_and_number_alone():
    first, second = read_deck(generated("--count", 2, "--seed", 7))
    assert read_deck(generated("--seed", 7, "--compact"))[0] == first
    assert (first.a != second.a).any()
    assert (first.a != read_deck(generated("--seed", 8))[0].a).any()
    assert read_deck(generated("--size", "1x2"))[0].table.tolist() == [
        [19, -56, -2045],
        [866, -3545, 0],
    ]


@pytest.mark.parametrize(
    "option", ["--size=0x3", "--size=100x1", "--size=12", "--count=100", "--seed=-1"]
)
def test_generate_refuses(option):
    assert cli("generate", option).exit_code == 2


def test_the_study_finds_what_1981_found():
    found = study("--runs", 30, "--seed", 1, "--jobs", 2)
    then, (now,) = found["dissertation"], found["results"]
    assert [then["outcomes"][s]["cases"] for s in ("optimal", "loop", "exceeded")] == [55, 7, 8]
    assert [part["cases"] for part in then["systems"].values()] == [20, 20, 11, 3, 0]  # Tabela 2
    optimal = now["outcomes"]["optimal"]
    assert now["problems"] == 2100
    assert optimal["share"] == pytest.approx(0.77, abs=0.02)
    assert now["outcomes"]["loop"]["share"] == pytest.approx(0.12, abs=0.02)
    assert optimal["low"] < optimal["share"] < optimal["high"]


def test_a_study_depends_on_the_seed_alone():
    options = ["--runs", 12, "--size", "2x2", "--size", "9x9", "-a", "float32", "-a", "float64"]
    found = study(*options)
    assert found == study(*options, "--jobs", 2)
    assert found["sizes"][2] == study("--runs", 12, "--size", "9x9")["sizes"][0]
    small, _, large, _ = (row["outcomes"]["optimal"]["cases"] for row in found["sizes"])
    assert small > large
    single, double = (row["outcomes"]["optimal"]["cases"] for row in found["results"])
    (contrast,) = found["contrasts"]
    assert contrast["only_first"] - contrast["only_second"] == single - double


def test_the_tables_of_a_study():
    beside = cli("study", "--runs", 1).stdout
    assert "optimal 78.6% [67.6, 86.6]" in " ".join(beside.split())
    by_size = cli("study", "--runs", 1, "--size", "30x30", "-a", "float32", "-a", "float64").stdout
    assert "30x30  float64     0.0% [ 0.0, 79.3]" in by_size
    assert "no evident difference (p = 1)" in by_size


def test_the_statistics_against_textbook_values():
    assert share(81, 263)[3:] == pytest.approx((0.2553, 0.3662), abs=1e-4)
    assert share(0, 0).share is None
    assert median(range(1, 101)) == (50.5, 40, 61)
    assert median([3, 1, 2]) == (2, None, None)
    assert sign_test(1, 9) == pytest.approx(22 / 1024)


def test_both_methods_on_the_same_problems():
    found = study("--runs", 4, "--size", "30x30", "--method", "1981", "--method", "extended")
    assert [
        (r["method"], r["arithmetic"], r["outcomes"]["optimal"]["cases"]) for r in found["sizes"]
    ] == [("1981", "float32", 0), ("extended", "float64", 4)]
    assert found["contrasts"][0]["only_second"] == 4
    assert cli("study", "--method", "extended", "-a", "ibm370").exit_code == 2


def test_how_near_a_failure_s_last_system_lies():
    options = ["--size", "8x8", "--runs", 25]
    deck = generated("--size", "8x8", "--count", 25)
    checks = [row["check"] for row in json_lines("-", "--check", stdin=deck)]
    misses = [(c["last_system"], c) for c in checks if c["last_system"]]
    errors = [abs(miss["gap"] / c["objective"]) for miss, c in misses]
    distances = [miss["distance"] / np.linalg.norm(c["x"]) for miss, c in misses]
    found = study(*options)["results"][0]["last_system"]
    assert found["failures"] == len(misses) > 5
    for key, values in [("error", errors), ("distance", distances)]:
        assert [*found[key].values()] == pytest.approx(np.percentile(values, [50, 90]))
    assert f"{100 * found['error']['median']:.3g}%" in cli("study", *options).stdout
