"""--pair-by content, and the summary that an archivist hands in."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from support import cli, golden, run_one, write

from loesch81 import Problem, format_listing
from loesch81.diff import likeness
from loesch81.study.random_problems import MODERN

IBM, FLOAT32 = golden("anexo3.ibm1981.lst"), golden("anexo3.float32.lst")
WIDE, EXAMPLES = golden("wide.ibm1981.lst"), golden("examples.ibm1981.lst")


def lay_out(new, old):
    for folder, files in {"new": new, "old": old}.items():
        for name, content in files.items():
            Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
            write(f"{folder}/{name}", content)


def paired(new, old, *options, sides=("new", "old")):
    """Return the exit status, and for each pair its old name, its new name and its status."""
    lay_out(new, old)
    done = cli("diff", *sides, "--pair-by", "content", "--format", "json", *options)
    return done.exit_code, {
        (
            *(x[side] and Path(x[side]).as_posix()[4:] for side in ("expected", "actual")),
            x["status"],
        )
        for x in map(json.loads, done.stdout.splitlines())
    }


def listed(problem, matrix=True, **settings):
    problem = Problem(problem.a, problem.b, problem.c, title=" TESTE", print_matrix=matrix)
    return format_listing(run_one(problem, **settings))


def test_names_and_folders_do_not_matter():
    new = {"a.lst": IBM, "b.lst": WIDE}
    old = {"a.lst": WIDE, "x/JOB00419.SPL": IBM, "copy": IBM.replace("96.8093", "96.8094")}
    assert paired(new, old) == (
        1,
        {
            ("a.lst", "b.lst", "same"),
            ("x/JOB00419.SPL", "a.lst", "same"),
            ("copy", "a.lst", "different"),
        },
    )
    report = cli("diff", "new", "old", "--pair-by", "content").stdout
    assert f"x/JOB00419.SPL: compared with {Path('new/a.lst')}\n" in report


def test_what_has_no_partner_is_unpaired_on_either_side():
    status, found = paired({"a.lst": IBM, "b.lst": WIDE}, {"a.txt": IBM, "b.txt": EXAMPLES})
    assert status == 1
    assert found - {("a.txt", "a.lst", "same")} == {
        ("b.txt", None, "unpaired"),
        (None, "b.lst", "unpaired"),
    }


def test_identical_listings_of_actual_count_as_one():
    new = {"P.BAK.lst": IBM, "P.DAT.lst": IBM}
    assert paired(new, {"P.DAT.TXT": IBM}, "--strict") == (
        0,
        {("P.DAT.TXT", "P.DAT.lst", "same"), (None, "P.BAK.lst", "skipped")},
    )
    _, found = paired({"Q.BAK.lst": WIDE, "Q.DAT.lst": WIDE}, {})
    assert {(None, "Q.DAT.lst", "unpaired"), (None, "Q.BAK.lst", "skipped")} < found


@pytest.mark.parametrize("matrix", [True, False])
@pytest.mark.parametrize("size", [(2, 2), (5, 3), (12, 6)])
def test_alike_titles_and_sizes_another_arithmetic_and_no_heading(size, matrix):
    problems = [MODERN.problem(*size, 1, number) for number in range(1, 13)]
    new = {f"{k}.lst": listed(p, matrix) for k, p in enumerate(problems)}
    old = {
        f"job{k}": listed(p, matrix, arithmetic="ibm1981").partition(" TESTE")[2]
        for k, p in enumerate(problems)
    }
    _, found = paired(new, old)
    assert {pair[:2] for pair in found} == {(f"job{k}", f"{k}.lst") for k in range(12)}


def test_large_matrices_are_not_alike_for_holding_the_same_numbers():
    one, other = (listed(MODERN.problem(99, 99, 1, k), max_projections=0) for k in (1, 2))
    assert {status for *_, status in paired({"a.lst": one}, {"a.txt": other})[1]} == {"unpaired"}


@pytest.mark.parametrize("values", [(1, 2), (0, 1), (-1, -2)])
def test_decks_that_differ_in_one_value(values):
    """The row is far from binding, so the results are the same; and the names mislead."""

    def with_value(value):
        a = [[1, 1, 1], [1, 1, 1], [1, value, 1], [1, 1, 1]]
        return listed(Problem(a, [1, 1, 900, 1], [1, 1, 1]), max_projections=0)

    one, other = map(with_value, values)
    assert paired({"a.lst": one, "b.lst": other}, {"x": one, "y": other})[0] == 0


def test_on_a_tie_the_name_decides_and_else_the_length():
    one, other, scan = (IBM.replace("9976.00", b) for b in ("9976.00", "9977.00", "9978.00"))
    longer = one + WIDE.replace("NUMERO   1", "NUMERO   2")
    new = {"1/p.lst": one, "2/p.lst": other, "2/q.lst": longer}
    old = {"1/P.TXT": scan, "2/P.TXT": scan, "3/Q.TXT": scan, "job": scan}
    assert {pair[:2] for pair in paired(new, old)[1]} == {
        ("1/P.TXT", "1/p.lst"),
        ("2/P.TXT", "2/p.lst"),
        ("3/Q.TXT", "2/q.lst"),
        ("job", "1/p.lst"),
    }


def test_the_scan_of_1981_finds_its_problem_alone_and_not_among_seventy():
    new = {"all.lst": golden("table1.float32.lst"), "one.lst": FLOAT32}
    _, found = paired(new, {"scan": golden("transcription.txt")})
    assert ("scan", "one.lst", "different") in found


def test_the_numbers_of_other_jobs_do_not_hide_a_partner():
    table = "".join(f"{k}.1234 {k}.5678\n" for k in range(2000))
    assert paired({"a.lst": IBM}, {"spool": f"{IBM}EOJ\n{table}"})[0] == 0


def test_a_run_that_prints_no_number_is_known_by_its_title():
    short = listed(MODERN.problem(9, 9, 1, 1), matrix=False, max_projections=0)
    other = short.replace("TESTE", "OUTRO")
    assert paired({"a.lst": short, "b.lst": other}, {"x": other, "y": short})[0] == 0


def test_only_and_excerpt_and_one_file():
    new, page = {"a.lst": IBM, "b.lst": WIDE}, "\n".join(IBM.splitlines()[23:34])
    assert paired(new, {"x.1": IBM, "y.2": WIDE}, "--only", "*.1") == (
        0,
        {("x.1", "a.lst", "same"), (None, "b.lst", "unpaired")},
    )
    assert paired(new, {}, "--only", "*.1", "--strict")[0] == 1
    assert paired(new, {}, sides=("new", "old/y.2")) == (0, {("y.2", "b.lst", "same")})
    assert paired(new, {}, sides=("new/a.lst", "old")) == (0, {("x.1", "a.lst", "same")})
    assert ("page", "a.lst", "same") in paired(new, {"page": page}, "--excerpt")[1]


def test_files_that_hold_no_listing_are_as_by_name():
    old = {"x": IBM, "x~": FLOAT32, "a.dat": " 1\n", "b.lst": "lost", "c.gz": b"\x1f\x8bcut"}
    assert paired({"a.lst": IBM}, old)[1] - {("x", "a.lst", "same")} == {
        ("x~", None, "skipped"),
        ("a.dat", None, "skipped"),
        ("b.lst", None, "error"),
        ("c.gz", None, "error"),
    }


def test_the_search_is_exact_and_tries_few_listings(monkeypatch):
    draw = np.random.default_rng(1)
    listings = [np.unique(draw.integers(0, 60, 25)) for _ in range(200)]
    index = likeness.Index(listings)
    for sought in (np.unique(draw.integers(0, 90, 25)) for _ in range(50)):
        shared = [len(np.intersect1d(sought, marks)) for marks in listings]
        assert set(index.most_alike(sought)) == set(np.flatnonzero(shared == np.max(shared)))

    family = [np.append(np.arange(50), 100 + k) for k in range(200)]
    tried, real = [], np.intersect1d
    monkeypatch.setattr(np, "intersect1d", lambda *a, **k: tried.append(1) or real(*a, **k))
    assert list(likeness.Index(family).most_alike(family[7])) == [7]
    assert len(tried) == 1

    # Each has a misread title and a misread number of its own, and is tied with all.
    index = likeness.Index(family)
    for k in range(50):
        assert len(index.most_alike(np.append(np.delete(np.arange(50), k), 900 + k))) == 200
    assert len(tried) == 1 + 200


@pytest.mark.parametrize("form", ["report", "summary"])
@pytest.mark.parametrize(
    ("old", "suggested"),
    [({"JOB1": IBM}, True), ({"a.1": IBM, "a.2": IBM}, True), ({"a.1": IBM, "b": IBM}, False)],
)
def test_the_option_is_suggested_where_names_fail(old, suggested, form):
    lay_out({"a.lst": IBM}, old)
    assert ("--pair-by content" in cli("diff", "new", "old", "--format", form).stdout) == suggested


def test_it_is_not_suggested_to_one_who_uses_it():
    lay_out({"a.lst": IBM}, {"b": WIDE})
    assert "--pair-by" not in cli("diff", "new", "old", "--pair-by", "content").stdout


def summary():
    new = {"a.lst": IBM, "b.lst": WIDE}
    old = {"1": IBM, "2": FLOAT32, "3": f"JOB 7\n{IBM}", "4": EXAMPLES, "5.lst": "lost"}
    lay_out(new, old | {"a.dat": " 1\n", "b.png": b"\x89PNG", "c.xz": b"\xfd7zXZ"})
    return cli("diff", "new", "old", "--pair-by", "content", "--format", "summary")


def test_the_summary():
    done = summary()
    table, below = done.stdout.replace("\\", "/").split("\n\n")
    assert done.exit_code == 2
    assert [re.split("  +", row) for row in table.splitlines()] == [
        ["status", "old", "new", "numbers", "reason"],
        ["same", "old/1", "new/a.lst", "157", "-"],
        [
            "different",
            "old/2",
            "new/a.lst",
            "157",
            "problem 1, system 2, x5: 13.9941 here, 13.9940 there "
            "(and 19 more; all of rounding size)",
        ],
        ["partial", "old/3", "new/a.lst", "157", "not compared: line 1 of the old file: 'JOB 7'"],
        ["unpaired", "old/4", "-", "-", "no new listing is its partner"],
        ["error", "old/5.lst", "-", "-", "there is no listing in this file"],
        ["unpaired", "-", "new/b.lst", "-", "no old listing is its partner"],
        [
            "unread",
            "old/c.xz",
            "-",
            "-",
            "not read: an archive or a packed file may hold listings; unpack it",
        ],
    ]
    _legend, skipped, total = below.splitlines()
    assert skipped == "Skipped: old/a.dat, old/b.png"
    assert total.startswith(
        "Total: 1 same, 1 partial, 1 different, 2 unpaired, 1 unread, 2 skipped, 1 error;"
    )


def test_a_narrow_terminal_keeps_the_verdict_and_its_reason(monkeypatch):
    monkeypatch.setattr("loesch81.diff.summary.output_columns", lambda: 60)
    shown = summary().stdout
    assert shown.splitlines()[0].split() == ["status", "old", "reason"]
    assert "Too narrow for numbers, new" in shown


def test_after_ctrl_c_the_summary_shows_its_finished_rows(monkeypatch):
    def compare(here, there, names, manner, tally, *rest):
        if "JOB 7" in there.text:
            raise KeyboardInterrupt
        tally.equal += 1

    monkeypatch.setattr("loesch81.diff.files.compare", compare)
    done = summary()
    assert done.exit_code == 130
    assert [row.split()[0] for row in done.stdout.splitlines() if row] == ["status", "same", "same"]


def test_a_name_in_the_summary_stays_text():
    lay_out({"a.lst": IBM}, {"a.\x1b[2J": IBM, "b\x1b[2J": " 1\n"})
    assert "\x1b" not in cli("diff", "new", "old", "--format", "summary").stdout
    assert cli("diff", "new", "old", "--format", "summary", "--brief").exit_code == 2


@pytest.mark.parametrize("sides", [(".", "old/A.TXT"), ("new/a.lst", ".")])
def test_a_file_that_lies_in_the_folder_is_not_its_own_partner(sides):
    lay_out({"a.lst": IBM}, {"A.TXT": IBM.replace("96.8093", "96.8094")})
    done = cli("diff", *sides, "--pair-by", "content")
    assert done.exit_code == 1
    assert done.stdout.splitlines()[-1].startswith("157 numbers compared: 156 equal")


def test_a_row_of_the_summary_counts_the_reasons_that_it_does_not_show():
    two = IBM.replace("75.8827", "75.8828").replace("2141584.00", "9141584.00")
    lay_out({"a.lst": IBM}, {"1": two, "2": FLOAT32, "3": f"JOB\n{IBM}CPU 0.12\n"})
    done = cli("diff", "new", "old", "--pair-by", "content", "--format", "summary")
    wrong, rounded, partial = done.stdout.splitlines()[1:4]
    assert wrong.endswith("9141584.00 there (and 1 more)")
    assert re.search(r"\(and \d\d more; all of rounding size\)$", rounded)
    assert partial.endswith("(and 1 more)")


def test_two_listings_must_share_a_good_part_and_not_a_row():
    one, other = (MODERN.problem(12, 6, 1, k) for k in (1, 2))
    other = Problem([*one.a[:1], *other.a[1:]], [*one.b[:1], *other.b[1:]], other.c)
    _, found = paired({"a.lst": listed(one)}, {"a.txt": listed(other)})
    assert {status for *_, status in found} == {"unpaired"}


def reason(old, new=EXAMPLES):
    done = cli("diff", write("new", new), write("old", old), "--format", "summary")
    return re.split("  +", done.stdout.splitlines()[1])[-1]


def test_the_reason_is_the_worst_one():
    """Each damage is worse than those before it, and stands later in the listing."""
    old = EXAMPLES.replace("SECAO 3.2", "SECAD 3.2")
    assert "title" in reason(old)
    old = old.replace("OBJETIVO=       68000.00", "OBJETIVO=       68100.00")
    assert "68100.00" in reason(old)
    old = re.sub(r"(?m)3.0000$", "9.0000", old)
    assert "x1: 3.0000 here, 9.0000" in reason(old)
    head, _, tail = old.rpartition("SISTEMAS=  ")
    old = f"{head}SISTEMAS= 1{tail}"
    assert "problem 4, outcome, systems" in reason(old)
    assert "problem 4: missing there" in reason(old[: old.rindex("PROBLEMA NUMERO")])
    cancelled = old[: old.index("SECAO 5.4")] + "SECAO 5.4.2\nILF219I\n"
    assert reason(cancelled).startswith("problem 3: the job was cancelled there: the cards ran out")


def test_rounding_is_blamed_only_if_it_explains_every_difference():
    assert "rounding" in reason(FLOAT32, IBM)
    wrong = reason(FLOAT32.replace("60.15", "50.15"), IBM)
    assert "50.15" in wrong
    assert "rounding" not in wrong
