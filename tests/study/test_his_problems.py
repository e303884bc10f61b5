"""Loesch's generator, his decks, and the replay of his table."""

import csv
import json
import math
import re
from copy import deepcopy
from statistics import median

import pytest
from support import DECKS, ROOT, cli, json_lines, process

from loesch81 import format_deck, read_deck
from loesch81.study.tabela_1 import recovered_problems

TABLE1 = read_deck(DECKS / "table1.dat")
THE_FIVE = [1, 22, 30, 56, 57]


def tables(problems):
    return [problem.table.tolist() for problem in problems]


def generated(*options):
    return read_deck(cli("generate", "--generator", "1981", *options).stdout_bytes)


def test_both_shipped_decks_are_drawn_from_the_seed():
    problems = deepcopy(recovered_problems())
    assert format_deck(problems) == (DECKS / "table1.dat").read_text()
    problems[69].title = " PROBLEMA 70 DA TABELA 1"
    assert format_deck(problems[69:]) == (DECKS / "anexo3.dat").read_text()


@pytest.mark.parametrize(("size", "first", "count"), [("3x5", 1, 10), ("6x10", 58, 5)])
def test_problems_of_one_size_follow_one_another_as_in_his_batches(size, first, count):
    drawn = generated("--size", size, "--count", count)
    assert tables(drawn) == tables(TABLE1[first - 1 : first - 1 + count])


def test_the_example_of_section_6_3_comes_from_another_seed():
    drawn = generated("--size", "2x3", "--count", 2, "--seed", 12345678)
    assert tables(drawn[1:]) == tables(read_deck(DECKS / "examples.dat")[3:])


@pytest.mark.parametrize("command", [["generate"], ["study", "--size", "2x2", "--runs", 1]])
@pytest.mark.parametrize(
    ("generator", "taken", "refused"),
    [("1981", [1, 2**31 - 1], [0, -1, 2**31]), ("modern", [0, 2**32 - 1], [-1, 2**32])],
)
def test_the_seeds_of_each_generator(command, generator, taken, refused):
    for seed in taken:
        assert cli(*command, "--seed", seed, "--generator", generator).exit_code == 0
    for seed in refused:
        done = cli(*command, "--seed", seed, "--generator", generator)
        assert done.exit_code == 2
        assert f"{taken[0]} to {taken[1]}, not {seed}" in done.stderr


def test_a_study_with_his_generator_is_the_same_for_any_jobs():
    options = ["study", "--generator", "1981", "--format", "json", "-a", "ibm1981", "--runs", 11]
    options += ["--size", "1x1", "--size", "5x3"]
    found = json.loads(process(*options).stdout)
    assert found == json.loads(process(*options, "--jobs", 2).stdout)
    assert (found["generator"], found["seed"]) == ("1981", 12341357)


def test_a_study_with_his_generator_begins_with_his_batch():
    done = cli("study", "--generator=1981", "--format=json", "--runs=10", "--size=5x3")
    (found,) = json.loads(done.stdout)["results"]
    assert found["projections"] == {"median": 80, "low": 14, "high": 141}  # of rows 12 to 21
    assert [share["cases"] for share in found["systems"].values()] == [5, 3, 2, 0, 0]


@pytest.fixture(scope="module")
def replayed():
    options = ["-a", "ibm1981", "-a", "ibm370", "-a", "float32", "--jobs", 2]
    return json.loads(process("study", "--replay", "--format", "json", *options).stdout)


def test_the_rows_on_which_each_arithmetic_differs(replayed):
    differing = {
        name: {row["problem"] for row in replayed["rows"] if not row["results"][name]["agrees"]}
        for name in replayed["agreeing"]
    }
    assert differing["ibm1981"] == {*THE_FIVE}
    assert differing["ibm370"] == {*THE_FIVE, 41, 62, 65}
    assert differing["float32"] == {*THE_FIVE, 41, 62, 65, 23, 25, 37, 40, 47, 48, 59}
    assert replayed["agreeing"] == {"ibm1981": 65, "ibm370": 62, "float32": 55}
    assert [row["problem"] for row in replayed["rows"] if row["note"]] == THE_FIVE


def test_the_replay_gives_the_table_as_printed_and_the_counts_of_a_run(replayed):
    printed = csv.DictReader((ROOT / "loesch81/study/table1.csv").read_text().splitlines())
    runs = json_lines(DECKS / "table1.dat", "-a", "ibm1981")
    for row, then, run in zip(replayed["rows"], printed, runs, strict=True):
        assert [row["m"], row["n"]] == [run["m"], run["n"]]
        ours, theirs = row["results"]["ibm1981"], row["dissertation"]
        assert ours["status"] == run["status"]
        for count in ("projections", "systems"):
            solved = run["status"] == "optimal"
            assert ours[count] == (run[count] if solved else None)
            assert theirs[count] == (int(then[count]) if solved else None)


def test_the_replay_in_words():
    done = cli("study", "--replay")
    assert done.exit_code == 0
    assert done.stdout.endswith("\nibm1981: 65 of 70 rows agree\n")
    rows = [" ".join(row.split()) for row in re.findall(r"(?m)^ *\d+ +\d+x\d+ .*", done.stdout)]
    assert len(rows) == 70
    assert [k for k, row in enumerate(rows, 1) if re.search(r"\* \w", row)] == THE_FIVE
    assert rows[21].startswith("22 4x6 273 2 237 2 * ")
    assert rows[36] == "37 6x4 >2000 LOOP >2000 LOOP"
    assert rows[40] == "41 6x4 514 0 514 0"


@pytest.mark.parametrize(
    "option",
    ["--runs 30", "--seed 12341357", "--size 3x5", "--generator 1981", "--method extended"],
)
def test_a_replay_is_of_his_problems_and_his_method(option):
    done = cli("study", "--replay", *option.split())
    assert done.exit_code == 2
    assert f"--replay cannot be combined with {option.split()[0]}" in done.stderr


def test_his_optima_are_true_and_how_near_his_failures_came():
    checks = [row["check"] for row in json_lines(DECKS / "table1.dat", "-a", "ibm1981", "--check")]
    assert [check["verdict"] for check in checks].count("right") == 55
    failed = [check for check in checks if check["verdict"] == "none"]
    errors = [abs(c["last_system"]["gap"] / c["objective"]) for c in failed]
    distances = [c["last_system"]["distance"] / math.hypot(*c["x"]) for c in failed]
    assert len(failed) == 15
    assert (round(median(errors), 3), round(max(errors), 2)) == (0.013, 0.67)
    assert (round(median(distances), 2), round(max(distances), 2)) == (0.22, 8.37)
    assert [sum(share < 0.01 for share in shares) for shares in (errors, distances)] == [7, 2]
