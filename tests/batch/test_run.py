import os
import re
import tracemalloc
from pathlib import Path

import pytest
from support import CARDS, DECKS, changed, cli, golden, json_lines, overpunched, posix, text, write

import loesch81
from loesch81.batch.job import run_deck
from loesch81.batch.output import Output
from loesch81.batch.records import Job
from loesch81.deck.reader import ReadOptions
from loesch81.engine.settings import Settings

ANEXO3, EXAMPLES = DECKS / "anexo3.dat", DECKS / "examples.dat"
BROKEN = overpunched(9, 1, " 9")  # in its second problem


def files(folder="."):
    return sorted(path.name for path in Path(folder).iterdir())


def test_version():
    assert cli("--version").stdout == f"loesch81 {loesch81.__version__}\n"


def test_the_arithmetic_comes_from_the_flag_then_the_environment():
    ibm = {"LOESCH81_ARITHMETIC": "ibm370"}
    assert cli("run", ANEXO3).stdout == golden("anexo3.float32.lst")
    assert cli("run", ANEXO3, env=ibm).stdout == golden("anexo3.ibm370.lst")
    assert cli("run", ANEXO3, "-a", "float32", env=ibm).stdout == golden("anexo3.float32.lst")


def test_an_overflow_stops_one_problem_and_the_deck_goes_on():
    done = cli("run", write("d", overpunched(4, 1, "    1.0E30")))
    assert done.exit_code == 0
    assert done.stdout.count("SOLUCAO OTIMA") == 1
    assert re.fullmatch("d:2:1: warning: problem 1: float32 overflow.*float64.*\n", done.stderr)
    assert [row["status"] for row in json_lines("d")] == ["overflow", "optimal"]


@posix
def test_output_replaces_a_file_through_its_link_and_keeps_its_mode():
    Path(write("old", "old")).chmod(0o640)
    Path("link").symlink_to("old")
    assert cli("run", ANEXO3, "-o", "link").stdout == ""
    assert Path("old").read_text() == golden("anexo3.float32.lst")
    assert files() == ["link", "old", "old~"]
    assert Path("old~").read_text() == "old"
    assert Path("old").stat().st_mode & 0o777 == 0o640


def test_a_broken_deck_leaves_the_old_output_and_loses_nothing():
    done = cli("run", write("d", BROKEN), "-o", write("out", "old"))
    assert done.exit_code == 2
    assert done.stdout == cli("run", "d").stdout
    assert Path("out").read_text() == "old"
    assert files() == ["d", "out"]


def test_output_to_a_device():
    assert cli("run", ANEXO3, "-o", os.devnull).exit_code == 0
    assert not Path(os.devnull).is_file()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("d.dat -o d.dat", "overwrite an input"),
        ("d.dat -o alias", "overwrite an input"),
        ("d.lst --out-dir .", "overwrite an input"),
        ("d.dat ./d.dat --out-dir out", "have one name"),
        ("d.dat -o out/", "use --out-dir"),
        ("d.dat -o nowhere/out", "cannot write it"),
        ("d.dat --out-dir d.dat/out", "error"),
        ("d.dat -o a --out-dir b", "not to both"),
        ("d.dat -o b/d.lst --out-dir b --format json", "one of the listings"),
        ("d.dat -o b/../b/d.lst.~2~ --out-dir b --format json", "or its backup"),
        ("- -", "only once"),
        ("d.dat --tolerance nan", "positive"),
        ("d.dat --tolerance 0", "positive"),
        ("d.dat --max-projections -1", "range"),
        ("d.dat --jobs -1", "range"),
    ],
)
def test_what_is_refused_touches_nothing(arguments, message):
    Path("alias").hardlink_to(write("d.dat", CARDS))
    write("d.lst", CARDS)
    done = cli("run", *arguments.split())
    assert done.exit_code == 2
    assert done.stdout == ""
    assert message in done.stderr
    assert {name: Path(name).read_text() for name in files()} == dict.fromkeys(
        ["alias", "d.dat", "d.lst"], text()
    )


def test_out_dir_holds_what_each_deck_printed():
    done = cli(
        "run", ANEXO3, write("bad.dat", BROKEN), "absent", "-", "--out-dir", "a/b", stdin=text()
    )
    assert done.exit_code == 2
    assert done.stdout == ""
    assert files("a/b") == ["anexo3.lst", "bad.lst", "stdin.lst"]
    assert Path("a/b/anexo3.lst").read_text() == golden("anexo3.float32.lst")
    assert Path("a/b/bad.lst").read_text() == cli("run", "bad.dat").stdout


def test_out_dir_gets_the_listings_whatever_the_format():
    assert len(json_lines(EXAMPLES, "--out-dir", "out")) == 4
    assert Path("out/examples.lst").read_text() == golden("examples.float32.lst")


def test_summary():
    deck = write("d", changed(2, " AÇÃO"))
    assert (
        cli("run", deck, ANEXO3, "--format", "summary", "--max-projections", 90).stdout.count("\n")
        == 6
    )
    lines = cli("run", EXAMPLES, "--format", "summary", "--max-projections", 20).stdout.splitlines()
    assert lines[:3] == [
        "problem  m  n  projections  systems  outcome   objective  title",
        "      1  4  2          >20        1  EXC               -  SECAO 3.2",
        "      2  1  1            3        1  optimal        6.00  SECAO 5.3",
    ]
    assert lines[-1].startswith("Total: 4 problems: ")


def test_json():
    (row,) = json_lines(ANEXO3, "-a", "ibm370")
    x, y = row.pop("x"), row.pop("y")
    assert row == {
        "deck": str(ANEXO3),
        "problem": 1,
        "title": "PROBLEMA 70 DA TABELA 1",
        "m": 12,
        "n": 6,
        "arithmetic": "ibm370",
        "status": "optimal",
        "projections": 96,
        "systems": 2,
        "objective": 2141586,
        "verdict": "right",
        "method": "1981",
        "loop_start": None,
        "loop_length": None,
    }
    assert len(x) == 6
    assert len(y) == 12
    assert round(x[5], 4) == 32.8969
    assert round(y[0], 4) == 31.613


def test_json_of_a_failure_has_the_last_point_and_no_objective():
    (row,) = json_lines(ANEXO3, "--max-projections", 39)
    assert row["status"] == "exceeded"
    assert row["objective"] is None
    assert round(row["x"][0], 3) == 75.883


def test_trace():
    deck = write("d", [" 1", *EXAMPLES.read_text().splitlines()[-5:]])
    done = cli("run", deck, "--trace", "--collect-from-start")
    assert done.stdout == cli("run", deck, "--collect-from-start").stdout
    lines = (" ".join(x.split()) for x in done.stderr.splitlines() if x[:5].strip())
    heading, *steps, ending = lines
    assert heading == "d: problem 1: trace"
    assert ending == "d: problem 1: 1981 method, float32: optimal after 7 projections and 2 systems"
    assert len(steps) == 7
    assert steps[0] == (
        "1 constraint 3 (dual row 1) distance 96.1531 projection "
        "x = (0, 0, 0) y = (72.14938, 63.56016)"
    )
    assert "(c'x = b'y)" in steps[1]
    assert " system " in steps[2]
    assert " limit jump " in steps[5]


def traced(row):
    """Return the steps of a row of Tabela 1, without their numbers, and the trace's last line."""
    said = cli("run", DECKS / "table1.dat", "-a", "ibm1981", "--problem", row, "--trace").stderr
    ending = next(line for line in said.splitlines() if "2000 projections" in line)
    return re.findall(r"(?m)^ *[0-9]+  (constraint .*)", said), ending


@pytest.mark.parametrize("row", [32, 37, 58])
def test_a_trace_ends_with_the_loop_that_its_own_lines_show(row):
    steps, ending = traced(row)
    period, first = map(int, re.search(r"LOOP.* of (\d+) .* (\d+)$", ending).groups())
    assert steps[first - 1 : -period] == steps[first - 1 + period :]
    assert steps[first - 2] != steps[first - 2 + period]
    assert len(set(steps[-period:])) > period / 2  # so it is not two rounds of a shorter loop


def test_a_trace_makes_up_no_loop():
    assert traced(28)[1].endswith("EXC after 2000 projections and 3 systems")
    assert traced(57)[1].endswith("a system came twice, but no round of steps came twice exactly")


def test_trace_names_rows_signs_discarded_systems_and_parallels():
    trace = cli("run", DECKS / "tiny.dat", "--trace", "--max-projections", 40).stderr
    for words in [r"1 \(row 1\)", r"1001 \(x1 >= 0\)", r"\(y2 >= 0\)", "discarded", "parallel"]:
        assert re.search(words, trace)


def test_memory_does_not_grow_with_the_cap():
    deck = cli("generate", "--size", "25x25").stdout_bytes

    def peak(cap):
        tracemalloc.start()
        run_deck("d", deck, Job(ReadOptions(), Settings(max_projections=cap)), lambda record: None)
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return size

    # The first run also pays for imports, and for Python's own stores of freed objects.
    assert min(peak(8_000), peak(8_000)) < peak(2_000) + 60_000


def test_decks_that_differ_in_extension_share_an_out_dir():
    cli("run", write("PROJ.001", CARDS), write("PROJ.002", CARDS), ANEXO3, "--out-dir", "out")
    assert files("out") == ["PROJ.001.lst", "PROJ.002.lst", "anexo3.lst"]


def test_a_folder_runs_its_decks_and_names_the_rest():
    Path("box/more").mkdir(parents=True)
    for name in ["b.dat", "PROJ.001", "README", "b.lst", ".hidden"]:
        write(f"box/{name}", CARDS)
    assert [Path(row["deck"]).name for row in json_lines("box")[::2]] in (
        ["PROJ.001", "b.dat"],
        ["b.dat", "PROJ.001"],
    )
    assert all(name in cli("run", "box").stderr for name in ["README", "b.lst", ".hidden", "more"])
    assert "no deck in this folder" in cli("run", "box/more").stderr


def test_one_problem_is_printed_as_the_whole_deck_s_run_would():
    deck, options = DECKS / "corners.dat", ["--max-projections", 60]
    whole = cli("run", deck, *options).stdout
    count = whole.count("PROBLEMA NUMERO")
    assert (
        "".join(cli("run", deck, *options, "--problem", k + 1).stdout for k in range(count))
        == whole
    )
    beyond = cli("run", deck, "--problem", count + 1)
    assert beyond.exit_code == 2
    assert beyond.stdout == ""
    assert "there is no problem" in beyond.stderr


@pytest.mark.parametrize(
    ("word", "meant"), [("rnu", "run"), ("Dif", "diff"), ("d.dat", "run d.dat")]
)
def test_a_misspelt_command_gets_a_suggestion(word, meant):
    done = cli(word)
    assert done.exit_code == 2
    assert done.stderr.endswith(f"Did you mean: loesch81 {meant}\n")


def test_examples_overwrites_nothing():
    Path("new/decks").mkdir(parents=True)
    write("new/decks/wide.dat", "mine")
    done = cli("examples", "new")
    assert done.exit_code == 0
    assert "wide.dat: warning: left as it is" in done.stderr
    assert Path("new/decks/wide.dat").read_text() == "mine"
    assert Path("new/decks/anexo3.dat").read_bytes() == ANEXO3.read_bytes()
    assert "wrote 0 files" in cli("examples", "new").stderr


def test_asterisks_are_explained_once_in_a_note():
    deck = write("d", loesch81.format_deck([loesch81.Problem([[1]], [250000], [1])] * 2))
    done = cli("run", deck, deck, "--strict")
    assert done.exit_code == 0
    assert done.stdout.count("**********") > 3
    assert re.fullmatch(r"d: note: problem 1 .* asterisks.*--format json.*\n", done.stderr)
    assert cli("run", deck, "--quiet").stderr == cli("run", deck, "--format", "json").stderr == ""


def test_the_trace_shows_the_sets_of_section_6_3():
    trace = cli("run", EXAMPLES, "--problem", 4, "--trace", "--collect-from-start").stderr
    assert [line.strip() for line in trace.splitlines() if not line[:5].strip()] == [
        "PRIM = {}  DUAL = {3}: the hit adds column 1 to the dual guess",
        "PRIM = {}  DUAL = {3, 5}: the hit adds column 3 to the dual guess",
        "DUAL is full, so D has rows 1, 2 and columns 1, 3 of A",
        "PRIM = {}  DUAL = {4}: the hit adds column 2 to the dual guess",
        "PRIM = {}  DUAL = {4, 5}: the hit adds column 3 to the dual guess",
        "DUAL is full, so D has rows 1, 2 and columns 2, 3 of A",
    ]


def test_the_trace_names_each_kind_of_change_to_a_guess():
    trace = cli("run", DECKS / "table1-sizes.dat", "--trace", "--max-projections", 60).stderr
    assert re.search(r"constraint 2 \(row 2\).*\n +PRIM = {[^}]*2.*adds row 2 to the primal", trace)
    assert re.search(
        r"\(x2 >= 0\).*\n +PRIM = {[^}]*1002}.*removes column 2 from the primal", trace
    )
    assert re.search(r"\(y1 >= 0\).*\n +PRIM.*removes row 1 from the dual", trace)
    assert "PRIM is full" in trace


def test_jobs_0_is_one_for_each_core(monkeypatch):
    asked = []
    monkeypatch.setattr("loesch81.cli.options.cores", lambda: 7)
    monkeypatch.setattr("loesch81.cli.run.run_decks", lambda *given: asked.append(given[-1]))
    cli("run", ANEXO3, "--jobs", 0)
    assert asked == [7]


def test_a_narrow_terminal_loses_the_least_useful_columns_and_a_pipe_none(monkeypatch):
    options = ["run", DECKS / "table1-sizes.dat", "--format", "summary", "--check"]
    options += ["--max-projections", 100]
    whole = cli(*options).stdout
    monkeypatch.setattr("loesch81.batch.output.output_columns", lambda: 80)
    narrow = cli(*options).stdout
    assert max(map(len, narrow.splitlines())) <= 80 < len(whole.splitlines()[0])
    assert {"outcome", "objective", "optimum", "verdict"} <= set(narrow.splitlines()[0].split())
    assert "\nlast guess: how far" in whole
    assert "Too narrow for last guess" in narrow
    cli(*options, "-o", "out")
    assert Path("out").read_text() == whole


def test_a_folder_s_listings_and_the_files_of_windows_are_no_decks():
    Path("in").mkdir()
    write("in/A.DAT", changed(2, " PROBLEMA NUMERO 1"))
    write("in/A.TXT", golden("transcription.txt"))
    write("in/desktop.ini", "[.ShellClassInfo]\r\n".encode("utf-16"))
    write("in/Thumbs.db", b"\xd0\xcf\x11\xe0" + bytes(99))
    done = cli("run", "in", "--out-dir", "new")
    assert done.exit_code == 0
    assert done.stderr == "in: note: not taken for decks: A.TXT, Thumbs.db, desktop.ini\n"
    assert files("new") == ["A.lst"]


@pytest.mark.parametrize(
    ("argument", "can_list"), [("shut/d.dat", False), ("shut", False), ("shut", True)]
)
def test_a_deck_in_an_unreadable_folder_stops_no_other(argument, can_list, monkeypatch):
    """A stand-in, because root may read any folder."""

    def refusing(real, inside):
        def call(path, *arguments, **options):
            if re.search(inside, str(path)):
                raise PermissionError(13, "Permission denied", str(path))
            return real(path, *arguments, **options)

        return call

    Path("shut").mkdir()
    write("shut/d.dat", CARDS)
    monkeypatch.setattr(os, "stat", refusing(os.stat, "shut/"))
    monkeypatch.setattr(Path, "open", refusing(Path.open, "shut(/|$)"))
    if not can_list:
        monkeypatch.setattr(Path, "iterdir", refusing(Path.iterdir, "shut$"))
    done = cli("run", argument, ANEXO3)
    assert done.exit_code == 2
    assert "error: cannot read it: Permission denied" in done.stderr
    assert done.stdout == golden("anexo3.float32.lst")


def test_an_unknown_format_is_an_error_inside_the_package_too():
    with Output(1, "yaml", False, "-", None) as emit, pytest.raises(AssertionError, match="yaml"):
        run_deck("d", text().encode(), Job(ReadOptions(), Settings(), listing=False), emit)


def test_a_faulty_deck_with_a_listing_s_words_for_a_title_is_still_run():
    Path("in").mkdir()
    write("in/ok.dat", CARDS)
    write("in/bad.dat", [" l", " PROBLEMA NUMERO 70", *CARDS[2:]])
    done = cli("run", "in", "--out-dir", "new", "-q")
    assert done.exit_code == 2
    assert "bad.dat:1:1: error" in done.stderr


def test_an_empty_out_dir_is_not_the_current_folder():
    done = cli("run", write("d.dat", CARDS), "--out-dir", "")
    assert (done.exit_code, Path("d.lst").exists()) == (2, False)
    assert "--out-dir is empty" in done.stderr
