"""What only real processes show: parallel jobs, signals, pipes and terminals."""

import multiprocessing
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from support import CARDS, COMMAND, DECKS, cli, golden, overpunched, posix, process, text, write

from loesch81.batch import decks as batch_decks
from loesch81.support.workers import ending_signals, ordered_map, worker_count

START_METHODS = multiprocessing.get_all_start_methods()
ENDLESS = ["--max-projections", str(10**9)]


@pytest.mark.parametrize("options", ["", "--format json --check", "--format summary", "--trace"])
def test_two_jobs_give_the_bytes_of_one(options):
    decks = [
        DECKS / "wide.dat",
        write("bad", overpunched(9, 1, " 9")),
        "-",
        "absent",
        DECKS / "fields.dat",
    ]

    def run(jobs):
        command = [
            *COMMAND,
            "run",
            *decks,
            "--max-projections",
            "200",
            *options.split(),
            "-j",
            jobs,
        ]
        both = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        done = subprocess.run(command, input=text().encode(), check=False, **both)
        return done.returncode, done.stdout

    assert run("2") == run("1")


def started_by(method):
    script = (
        f"import multiprocessing as m, loesch81.cli as c; m.set_start_method('{method}'); c.main()"
    )
    return [sys.executable, "-c", script]


@pytest.mark.parametrize("method", START_METHODS)
def test_a_broken_deck_among_good_ones_loses_none_of_their_output(method):
    decks = [DECKS / "anexo3.dat", write("bad", CARDS[:4]), DECKS / "examples.dat"]
    command = [*started_by(method), "run", *decks, "-j", "2"]
    done = subprocess.run(command, capture_output=True, check=False)
    assert done.returncode == 2
    assert done.stdout.decode() == golden("anexo3.float32.lst") + golden("examples.float32.lst")


@pytest.mark.parametrize("method", START_METHODS)
def test_the_problems_of_one_deck_are_spread_too(method):
    command = [*started_by(method), "run", DECKS / "corners.dat", "-a", "ibm370", "-j", "2"]
    assert subprocess.check_output(command, stderr=subprocess.DEVNULL).decode() == golden(
        "corners.ibm370.lst"
    )


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("deck", ["corners", "tiny", "zero-norm"])
@pytest.mark.parametrize(
    "options", ["", "--trace --strict", "--problem 3", "--method extended", "--format json"]
)
def test_spread_problems_find_the_storage_as_in_turn(deck, options, monkeypatch):
    monkeypatch.setattr(batch_decks, "STEPS_WORTH_WORKERS", 0)
    arguments = ["run", DECKS / f"{deck}.dat", "--max-projections", 60, *options.split()]
    spread, in_turn = cli(*arguments, "-j", 2), cli(*arguments)
    assert spread.exit_code == in_turn.exit_code
    assert spread.output == in_turn.output


@pytest.fixture
def spread(monkeypatch):
    """The decks whose problems were shared among processes."""
    spread = []
    monkeypatch.setattr(
        "loesch81.batch.parallel.spread_problems",
        lambda *a: spread.append(a[0][0].deck) or batch_decks.in_turn(*a[:3]),
    )
    return spread


def test_a_small_deck_starts_no_worker_and_a_large_one_does(spread):
    for deck in ("examples.dat", "table1-sizes.dat"):
        cli("run", DECKS / deck, "-j", 2)
    assert spread == [str(DECKS / "table1-sizes.dat")]


@pytest.mark.parametrize(("name", "shared"), [("float32", 0), ("ibm370", 1), ("ibm1981", 1)])
def test_an_emulated_arithmetic_is_worth_workers_sooner(spread, name, shared):
    deck = cli("generate", "--size", "6x6", "--count", 12).stdout
    cli("run", "-", "-a", name, "-j", 2, stdin=deck)
    assert len(spread) == shared


def test_windows_gets_no_more_workers_than_it_can_wait_for():
    assert [worker_count(80, 99, platform) for platform in ("win32", "linux")] == [61, 80]


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize(
    ("function", "item", "message"), [(int, "x", "invalid literal"), (os._exit, 1, "killed")]
)
def test_a_worker_s_trouble_is_ours(function, item, message):
    with pytest.raises(ValueError, match=message), ordered_map(function, [item] * 2, 2) as results:
        list(results)


def start(*arguments, command=COMMAND):
    Path("tmp").mkdir()
    return subprocess.Popen(
        [*command, *map(str, arguments)],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env=os.environ | {"TMPDIR": str(Path("tmp").resolve())},
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


def wait_until(condition):
    for _ in range(3000):
        if condition():
            return
        time.sleep(0.01)
    pytest.fail("it never happened")


def everything():
    return sorted(str(path) for path in Path().rglob("*"))


@posix
@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize(
    ("number", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, 143), (1, 129)]
)
def test_an_interrupt_leaves_no_half_written_file_and_no_process(jobs, number, status):
    decks = [DECKS / "anexo3.dat", DECKS / "tiny.dat", DECKS / "limit.dat"]
    with start("run", *decks, *ENDLESS, "--out-dir", "out", "--jobs", jobs) as child:
        wait_until(Path("out/anexo3.lst").exists)
        os.killpg(child.pid, number)
        _, errors = child.communicate(timeout=60)  # also waits for workers, which hold the pipes
    assert child.returncode == status
    assert b"Traceback" not in errors
    assert everything() == ["out", "out/anexo3.lst", "tmp"]


@posix
@pytest.mark.parametrize("method", START_METHODS)
def test_workers_do_not_outlive_a_killed_parent(method):
    decks = [DECKS / "anexo3.dat", *[DECKS / "limit.dat"] * 2]
    with start("run", *decks, *ENDLESS, "-j", 2, command=started_by(method)) as child:
        child.stdout.readline()
        child.kill()
        assert b"Traceback" not in child.communicate(timeout=60)[1]  # the workers hold the pipes


@posix
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_closed_pipe_ends_the_run_in_silence(jobs):
    with start("run", *[DECKS / "table1-sizes.dat"] * 4, "--jobs", jobs) as child:
        child.stdout.readline()
        child.stdout.close()
        assert child.stderr.read() == b""
        assert child.wait() == 141
    assert everything() == ["tmp"]


@posix
def test_an_interrupt_keeps_the_summary_s_finished_rows():
    arguments = [
        DECKS / "anexo3.dat",
        DECKS / "limit.dat",
        "--format",
        "summary",
        "--out-dir",
        "out",
    ]
    with start("run", *arguments, *ENDLESS) as child:
        wait_until(Path("out/anexo3.lst").exists)
        child.send_signal(signal.SIGINT)
        summary, _ = child.communicate(timeout=60)
    assert child.returncode == 130
    assert b"2141588.25" in summary


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a full device")
@pytest.mark.parametrize(
    ("arguments", "stream", "file"),
    [
        ("run d", "stdout", b"<stdout>"),
        ("run d -o /dev/full", None, b"/dev/full"),
        ("--help", "stdout", b"loesch81"),
        ("run --help", "stdout", b"loesch81"),
        ("diff d d", "stderr", None),
        ("diff", "stderr", None),
    ],
)
def test_a_full_disk_is_an_error_that_names_its_file(arguments, stream, file):
    write("d", CARDS)
    with Path("/dev/full").open("wb") as full:
        streams = {"stderr": subprocess.PIPE} | ({stream: full} if stream else {})
        done = subprocess.run([*COMMAND, *arguments.split()], check=False, **streams)
    assert done.returncode == 2
    assert done.stderr == (file and file + b": error: No space left on device\n")


def on_a_terminal(*arguments, columns=80, typed=None, **environment):
    """Return what a command shows on a terminal, with its standard output in a pipe."""
    import termios

    ours, theirs = os.openpty()
    termios.tcsetwinsize(theirs, (24, columns))
    os.write(ours, typed or b"")
    env = os.environ | {"TERM": "xterm", "NO_COLOR": ""} | environment
    streams = {"stdin": theirs, "stdout": subprocess.PIPE, "stderr": theirs}
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)], env=env, timeout=60, check=False, **streams
    )
    os.write(theirs, b"\0")
    shown = b""
    while not shown.endswith(b"\0"):
        shown += os.read(ours, 4096)
    os.close(ours)
    os.close(theirs)
    return shown[:-1].decode(), done.stdout


@posix
@pytest.mark.parametrize("columns", [80, 30, 8])
@pytest.mark.parametrize(
    "arguments",
    [
        ["run", DECKS / "anexo3.dat", DECKS / "examples.dat"],
        ["study", "--size", "2x2", "--runs", "3"],
    ],
)
def test_a_progress_bar_counts_problems_and_fits_the_terminal(arguments, columns):
    shown, output = on_a_terminal(*arguments, columns=columns)
    assert re.search("0(/3)? problems", shown) or columns == 8
    assert 0 < max(map(len, shown.split("\r"))) < columns
    piped = process(*arguments)
    assert piped.stdout == output
    assert piped.stderr == b""


@posix
def test_no_bar_is_drawn_once_a_pipe_has_been_written_to():
    shown, _ = on_a_terminal("run", DECKS / "table1-sizes.dat", DECKS / "anexo3.dat", "-q")
    assert re.fullmatch(r"\r\[-+\] +0% +0 problems\r +\r", shown)


@posix
def test_colour_on_a_terminal_unless_it_is_unwanted():
    assert "absent: \x1b[31m\x1b[1merror:\x1b[0m cannot" in on_a_terminal("run", "absent")[0]
    assert "absent: error: cannot" in on_a_terminal("run", "absent", NO_COLOR="1")[0]


@posix
def test_one_ctrl_d_ends_a_typed_deck():
    _, listing = on_a_terminal("run", "-", typed=text().encode() + b"\x04")
    assert listing == cli("run", write("d", CARDS)).stdout_bytes


@posix
def test_a_failure_points_to_the_extended_method_once_and_only_on_a_terminal():
    failing = ["run", DECKS / "examples.dat", "--max-projections", 5]
    assert on_a_terminal(*failing)[0].count("--method extended") == 1
    assert b"extended" not in process(*failing).stderr
    assert "extended" not in on_a_terminal("run", DECKS / "examples.dat")[0]


@pytest.mark.parametrize(
    ("arguments", "package"),
    [
        ("convert d d.mps", "highspy"),
        ("plot d -o d.png", "matplotlib"),
    ],
)
def test_a_missing_extra_gives_one_line(arguments, package, monkeypatch):
    monkeypatch.setitem(sys.modules, package, None)
    write("d", CARDS)
    done = cli(*arguments.split())
    assert done.exit_code == 2
    assert done.stdout == ""
    assert done.stderr.count("\n") == 1
    assert f"pip install {package}" in done.stderr


@posix
def test_under_nohup_a_hang_up_stays_ignored():
    before = signal.signal(signal.SIGHUP, signal.SIG_IGN)
    try:
        assert ending_signals() == [signal.SIGTERM]
    finally:
        signal.signal(signal.SIGHUP, before)


AS_ON_WINDOWS = """
import errno, io, sys
from loesch81.cli import main

class Closed(io.FileIO):
    def write(self, data):
        raise OSError(errno.EINVAL, "Invalid argument")

sys.stdout = io.TextIOWrapper(Closed(1, "w", closefd=False))
main()
"""


def test_an_invalid_argument_is_a_closed_pipe_unless_the_output_is_a_file():
    command = [sys.executable, "-c", AS_ON_WINDOWS, "run", DECKS / "anexo3.dat"]
    piped = subprocess.run(command, capture_output=True, check=False)
    assert (piped.returncode, piped.stderr) == (141, b"")
    with Path("file").open("wb") as file:
        stored = subprocess.run(command, stdout=file, stderr=subprocess.PIPE, check=False)
    assert (stored.returncode, stored.stderr) == (2, b"<stdout>: error: Invalid argument\n")
