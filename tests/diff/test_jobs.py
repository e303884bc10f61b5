"""--pair-by content, where one printer's file holds the listings of several decks."""

import json
import os
import re
from pathlib import Path
from threading import Thread

import pytest
from support import cli, golden, posix, write

IBM, WIDE = golden("anexo3.ibm1981.lst"), golden("wide.ibm1981.lst")
EXAMPLES = golden("examples.ibm1981.lst")
BANNER = "EOJ\n// JOB NEXT 12\n"
DAY = IBM + BANNER + EXAMPLES + BANNER + WIDE
NEW = {"a.lst": IBM, "e.lst": EXAMPLES, "w.lst": WIDE}


def lines_with(words, text):
    return [k for k, line in enumerate(text.splitlines(), 1) if words in line]


def diff(new, old, *options, sides=("new", "old")):
    for folder, files in {"new": new, "old": old}.items():
        Path(folder).mkdir(exist_ok=True)
        for name, content in files.items():
            write(f"{folder}/{name}", content)
    return cli("diff", *sides, "--pair-by", "content", *options)


def rows(*arguments, **sides):
    table = diff(*arguments, "--format", "summary", **sides).stdout.replace("\\", "/")
    return [re.split("  +", row)[:3] for row in table.split("\n\n")[0].splitlines()[1:]]


def test_each_job_gets_its_own_partner():
    _, second, third = lines_with("PROBLEMA NUMERO   1", DAY)
    assert rows(NEW, {"DAY.PRT": DAY}) == [
        ["partial", "old/DAY.PRT:1", "new/a.lst"],
        ["partial", f"old/DAY.PRT:{second}", "new/e.lst"],
        ["same", f"old/DAY.PRT:{third}", "new/w.lst"],
    ]
    assert f"DAY.PRT:{third}: compared with" in diff(NEW, {}).stdout
    assert diff(NEW, {}, "--strict").exit_code == 1
    assert diff(NEW, {}, "--strict", "--ignore", "^(EOJ|// JOB)").exit_code == 0


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text,
        lambda text: text.replace("\n", "\r\n"),
        lambda text: "".join(line.ljust(133) for line in text.splitlines()).encode("cp037"),
        lambda text: "".join(f"\x11{line[1:]}\n" for line in text.splitlines()),  # machine codes
    ],
)
def test_a_wrong_digit_in_a_later_job_is_found_at_its_line_of_the_file(saved):
    day = (WIDE + BANNER + IBM).replace("96.8093", "96.8094")
    done = diff({"a.lst": IBM, "w.lst": WIDE}, {"DAY": saved(day)}, "--format", "json")
    first, second = map(json.loads, done.stdout.splitlines())
    assert (done.exit_code, first["differences"]) == (1, [])
    assert [x["expected_line"] for x in second["differences"]] == lines_with("96.8094", day)
    assert Path(second["expected"]) == Path("old/DAY")
    assert f"line {lines_with('PROBLEMA NUMERO   1', day)[-1]}" in second["notes"][0]


def test_no_line_falls_between_two_jobs():
    extra = IBM.rstrip("\n") + "\n        12.3456\n"
    assert diff({"a.lst": IBM, "w.lst": WIDE}, {"DAY": extra + WIDE.lstrip("\n")}).exit_code == 1
    assert diff({}, {"DAY": WIDE + extra}).exit_code == 1
    assert diff({}, {"DAY": WIDE + IBM}, "--strict").exit_code == 0


def test_a_deck_that_was_run_twice_is_compared_twice():
    found = rows({"a.lst": IBM}, {"DAY": IBM + IBM.replace("96.8093", "96.8094")})
    assert [row[0] for row in found] == ["same", "different"]


def test_actual_may_hold_several_jobs_too():
    new = {"all.lst": IBM + EXAMPLES + WIDE, "copy.lst": WIDE}
    _, second, third = lines_with("PROBLEMA NUMERO   1", new["all.lst"])
    assert rows(new, {"x": WIDE, "y": IBM}) == [
        ["unpaired", "-", f"new/all.lst:{second}"],
        ["same", "old/x", f"new/all.lst:{third}"],
        ["same", "old/y", "new/all.lst:1"],
    ]
    assert diff(new, {}).stdout.startswith(f"all.lst:{second}: missing there")


@pytest.mark.parametrize("sides", [("new", "old/DAY"), ("old/DAY", "new")])
def test_a_job_with_no_partner_fails_a_file_that_is_named_alone(sides):
    found = rows({"a.lst": IBM, "e.lst": EXAMPLES}, {"DAY": IBM + WIDE}, sides=sides)
    assert sorted(row[0] for row in found) == ["same", "unpaired"]


def test_one_new_listing_is_not_asked_for_the_other_jobs_of_the_spool():
    found = rows({"a.lst": IBM}, {"DAY": IBM + WIDE}, sides=("new/a.lst", "old"))
    assert found == [["same", "old/DAY:1", "new/a.lst"]]


def test_the_jobs_of_two_files_are_paired_too():
    found = rows({"w.lst": WIDE}, {"DAY": IBM + WIDE}, sides=("new/w.lst", "old/DAY"))
    _, second = lines_with("PROBLEMA NUMERO   1", IBM + WIDE)
    assert found == [["unpaired", "old/DAY:1", "-"], ["same", f"old/DAY:{second}", "new/w.lst"]]


@pytest.mark.parametrize("old", [IBM, WIDE, WIDE + EXAMPLES])
def test_two_files_with_no_job_to_pair_are_compared_whole(old):
    done = diff({"a.lst": IBM}, {"DAY": old}, sides=("new/a.lst", "old/DAY"))
    assert done.stdout == cli("diff", "new/a.lst", "old/DAY").stdout


def test_an_excerpt_asks_for_no_other_job_of_a_file():
    page = "".join(IBM.splitlines(keepends=True)[-20:])
    done = diff({"all": WIDE + IBM}, {"page": page}, "--excerpt", sides=("new/all", "old/page"))
    assert done.exit_code == 0


def test_standard_input_is_compared_whole_and_a_note_says_so():
    done = cli("diff", "-", write("DAY", IBM), "--pair-by", "content", stdin=IBM)
    assert done.exit_code == 0
    assert done.stderr.startswith("<stdin>: note:")
    assert cli("diff", "-", "DAY", stdin=IBM).stderr == ""


@pytest.mark.skipif(not Path("/dev/fd").exists(), reason="needs /dev/fd")
def test_so_is_the_output_of_a_process():
    with Path(write("DAY", IBM)).open() as file:
        path = f"/dev/fd/{file.fileno()}"
        done = cli("diff", "DAY", path, "--pair-by", "content")
    assert done.exit_code == 0
    assert done.stderr.startswith(f"{path}: note:")


@posix
def test_so_is_a_named_pipe():
    os.mkfifo("pipe")
    Thread(target=write, args=("pipe", IBM), daemon=True).start()
    done = cli("diff", write("DAY", IBM), "pipe", "--pair-by", "content")
    assert done.exit_code == 0
    assert done.stderr.startswith("pipe: note:")


def test_exact_compares_whole_files():
    assert rows({"all.lst": DAY}, {"DAY": DAY}, "--exact") == [["same", "old/DAY", "new/all.lst"]]


@pytest.mark.parametrize("pair_by", ["name", "content"])
def test_a_job_is_taken_by_the_name_that_we_print(pair_by):
    _, second, third = (f"old/DAY.PRT:{k}" for k in lines_with("PROBLEMA NUMERO   1", DAY))
    diff(NEW | {"DAY.lst": EXAMPLES}, {"DAY.PRT": DAY})

    def status(*sides):
        return cli("diff", *sides, "--pair-by", pair_by).exit_code

    assert status("new/e.lst", second) == status("new/w.lst", third) == 0
    assert status("new/a.lst", "old/DAY.PRT:1") == status(third, "new/w.lst") == 0
    assert status("new/e.lst", third) == status(second, third) == 1
    assert status("new", second) == 0
    write("old/DAY.PRT", DAY.replace("68000.00", "68001.00"))
    assert status("new", second) == 1


def test_a_deck_rebuilt_from_one_job_is_checked_against_that_job():
    job = f"{write('DAY.PRT', DAY)}:{lines_with('PROBLEMA NUMERO   1', DAY)[2]}"
    assert cli("convert", job, "wide.dat").exit_code == 0
    listing = cli("run", "wide.dat", "-a", "ibm1981").stdout
    assert listing == WIDE
    assert cli("diff", "-", job, "--strict", stdin=listing).exit_code == 0


@pytest.mark.parametrize("command", ["diff DAY DAY:70", "convert DAY:70 d.dat"])
def test_a_line_at_which_no_job_begins(command):
    write("DAY", DAY)
    done = cli(*command.split())
    assert done.exit_code == 2
    assert f"DAY:{lines_with('PROBLEMA NUMERO   1', DAY)[1]}" in done.stderr


@posix
def test_a_file_may_really_have_such_a_name():
    write("DAY", WIDE)
    assert cli("diff", write("a", IBM), write("DAY:1", IBM)).exit_code == 0
