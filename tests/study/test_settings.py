"""A study of several caps and tolerances, and its data."""

import csv
import json
import multiprocessing
from itertools import islice

import pytest
from support import cli, process

import loesch81
from loesch81.study import trials

CAPS = ["--max-projections", 300, "--max-projections", 20, "--max-projections", 2000]


def rows_of(*options):
    done = cli("study", "--format", "csv", *options)
    assert done.exit_code == 0
    return list(csv.DictReader(done.stdout.splitlines()))


def test_each_row_is_what_that_run_alone_gives():
    tolerances = ["--tolerance", 0.001, "--tolerance", 5]
    methods = ["--method", "1981", "--method", "extended", "--collect-from-start"]
    rows = rows_of("--size", "6x5", "--runs", 12, "--seed", 2, *CAPS, *tolerances, *methods)
    problems = list(loesch81.generate(6, 5, 12, seed=2))
    assert len(rows) == 12 * (6 + 3)
    assert ",".join(rows[0]) == (
        "problem,m,n,method,arithmetic,max_projections,tolerance,status,verdict,projections,"
        "systems,objective,loop_start,loop_length,multiplications"
    )
    for row in rows:
        settings = {"method": row["method"], "max_projections": int(row["max_projections"])}
        if row["tolerance"]:
            settings |= {"tolerance": float(row["tolerance"]), "collect_from_start": True}
        (result,) = loesch81.run([problems[int(row["problem"]) - 1]], **settings)
        for key in ["arithmetic", *list(row)[7:]]:
            value = getattr(result, key)
            assert row[key] == ("" if value is None else str(value))
    assert {row["verdict"] for row in rows} == {"right", "wrong", "none"}
    assert any(row["loop_length"] for row in rows)


def test_each_combination_has_its_figures_and_its_paired_test():
    options = ["--size", "6x6", "--runs", 10, "--tolerance", 0.001, "--tolerance", 9, *CAPS[2:]]
    found, rows = json.loads(cli("study", "--format=json", *options).stdout), rows_of(*options)
    names = ["float32 cap=20", "float32", "float32 cap=20 tolerance=9.0", "float32 tolerance=9.0"]
    assert [column["name"] for column in found["results"]] == names
    assert [(x["first"], x["second"]) for x in found["contrasts"]] == [
        (names[0], name) for name in names[1:]
    ]
    for k, column in enumerate(found["results"]):
        own = rows[k::4]
        assert {(x["max_projections"], x["tolerance"]) for x in own} == {
            (str(column["max_projections"]), str(column["tolerance"]))
        }
        assert column["outcomes"]["optimal"]["cases"] == sum(x["status"] == "optimal" for x in own)
        assert column["false_verdicts"]["cases"] == sum(x["verdict"] == "wrong" for x in own)
    gained = [b for a, b in zip(rows[::4], rows[3::4], strict=True) if a["status"] != b["status"]]
    false = sum(row["verdict"] == "wrong" for row in gained)
    assert found["contrasts"][2]["false_verdicts"] == false > 0
    tables = cli("study", *options).stdout
    assert "false verdict" in tables
    assert f"({false} of these falsely)" in tables


def test_the_cap_hides_six_of_his_successes():
    caps = ["--max-projections", 2000, "--max-projections", 10000]
    found = json.loads(process("study", "--replay", "--format=json", *caps).stdout)
    pairs = {row["problem"]: [*row["results"].values()] for row in found["rows"]}
    late = {k: b["projections"] for k, (a, b) in pairs.items() if a["status"] != b["status"]}
    assert late == {28: 6755, 35: 3083, 49: 3976, 50: 9222, 55: 9679, 60: 5409}
    assert found["agreeing"] == {"ibm1981": 65}
    assert {higher["agrees"] for _, higher in pairs.values()} == {None}
    assert found["contrasts"][0]["only_second"] == 6
    assert found["results"][0]["systems"] == found["dissertation"]["systems"]  # Tabela 2


def test_a_replay_under_other_settings_is_not_held_against_the_table():
    text = cli("study", "--replay", "--max-projections", 5).stdout.partition("\n\n")[2]
    assert ">5  EXC" in text
    assert not any(word in text for word in ("*", "agree", "probably"))


@pytest.mark.parametrize("option", ["--tolerance=0.1", "--collect-from-start"])
def test_a_setting_that_no_method_would_use(option):
    assert cli("study", "--method=extended", option).exit_code == 2


@pytest.mark.parametrize("option", ["--tolerance=0", "--tolerance=nan", "--max-projections=-1"])
def test_a_setting_out_of_range(option):
    assert cli("study", option).exit_code == 2


@pytest.mark.parametrize(("finished", "sizes"), [(2, []), (4, ["2"] * 3), (6, [*"222333"])])
def test_ctrl_c_leaves_the_finished_sizes(monkeypatch, finished, sizes):
    def interrupted(batches):
        yield from islice((row for batch in batches for row in batch), finished)
        raise KeyboardInterrupt

    monkeypatch.setattr(trials, "chain", type("Chain", (), {"from_iterable": interrupted}))
    options = ["--runs=3", "--size=2x2", "--size=3x3", "--size=4x4"]
    done = cli("study", "--format=csv", *options)
    assert done.exit_code == 130
    assert [row["m"] for row in csv.DictReader(done.stdout.splitlines())] == sizes
    assert ('"interrupted": true' in cli("study", "--format=json", *options).stdout) == bool(sizes)
    tables = cli("study", *options).stdout
    assert [size for size in "234" if f"{size}x{size}" in tables] == sorted(set(sizes))


def test_a_small_study_starts_no_process(monkeypatch):
    monkeypatch.delattr(multiprocessing.process.BaseProcess, "start")
    assert len(rows_of("--size=3x3", "--runs=30", "--jobs=2")) == 30


@pytest.mark.parametrize("command", ["generate --count", "study --runs"])
def test_a_seed_whose_stream_would_repeat_is_refused(command):
    """A problem of 2 x 2 takes 16 draws, and the stream of 2^24 has 32."""
    options = ["--generator=1981", "--size=2x2", "--seed", 2**24]
    assert cli(*command.split(), 2, *options).exit_code == 0
    done = cli(*command.split(), 3, *options)
    assert (done.exit_code, done.stdout) == (2, "")
    assert "period of 32" in done.stderr


@pytest.mark.parametrize("generator", ["modern", "1981"])
def test_python_draws_what_the_command_draws_and_goes_on(generator):
    deck = cli("generate", "--size=3x2", "--count=99", "--generator", generator).stdout_bytes
    problems = list(loesch81.generate(3, 2, 150, generator=generator))
    assert len(problems) == 150
    assert [p.table.tolist() for p in problems[:99]] == [
        p.table.tolist() for p in loesch81.read_deck(deck)
    ]


@pytest.mark.parametrize(
    ("wrong", "named"),
    [
        ({"m": 0}, "m and n"),
        ({"n": 100}, "m and n"),
        ({"count": -1}, "count"),
        ({"generator": "randu"}, "generator"),
        ({"seed": -1}, "seed"),
        ({"generator": "1981", "seed": 2**24}, "period"),
    ],
)
def test_python_refuses_before_it_draws(wrong, named):
    with pytest.raises(ValueError, match=named):
        loesch81.generate(**{"m": 3, "n": 3, "count": 5} | wrong)
