"""What only real processes show: parallel jobs, signals, pipes and terminals."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from support import CARDS, COMMAND, DECKS, cli, golden, overpunched, process, text, write

posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")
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


@pytest.mark.parametrize("start_method", ["default", "spawn"])
def test_a_broken_deck_among_good_ones_loses_none_of_their_output(start_method):
    decks = [DECKS / "anexo3.dat", write("bad", CARDS[:4]), DECKS / "examples.dat"]
    start = "" if start_method == "default" else "multiprocessing.set_start_method('spawn')"
    script = f"import multiprocessing, loesch81.cli\n{start}\nloesch81.cli.main()"
    done = subprocess.run(
        [sys.executable, "-c", script, "run", *decks, "-j", "2"], capture_output=True, check=False
    )
    assert done.returncode == 2
    assert done.stdout.decode() == golden("anexo3.float32.lst") + golden("examples.float32.lst")


def start(*arguments):
    Path("tmp").mkdir()
    return subprocess.Popen(
        [*COMMAND, *map(str, arguments)],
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
@pytest.mark.parametrize(("number", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, 143)])
def test_an_interrupt_leaves_no_half_written_file_and_no_process(jobs, number, status):
    decks = [DECKS / "anexo3.dat", DECKS / "tiny.dat", DECKS / "limit.dat"]
    with start("run", *decks, *ENDLESS, "--out-dir", "out", "--jobs", jobs) as child:
        wait_until(Path("out/anexo3.lst").exists)
        os.killpg(child.pid, number)
        _, errors = child.communicate(timeout=60)  # also waits for workers, which hold the pipes
    assert (child.returncode, b"Traceback" in errors) == (status, False)
    assert everything() == ["out", "out/anexo3.lst", "tmp"]


@posix
def test_workers_do_not_outlive_a_killed_parent():
    with start("run", DECKS / "anexo3.dat", *[DECKS / "limit.dat"] * 2, *ENDLESS, "-j", 2) as child:
        child.stdout.readline()
        child.kill()
        assert child.communicate(timeout=60)[1] == b""


@posix
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_closed_pipe_ends_the_run_in_silence(jobs):
    with start("run", *[DECKS / "table1-sizes.dat"] * 4, "--jobs", jobs) as child:
        child.stdout.readline()
        child.stdout.close()
        assert (child.stderr.read(), child.wait()) == (b"", 141)
    assert everything() == ["tmp"]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a full device")
def test_a_full_disk_is_an_error():
    with Path("/dev/full").open("wb") as full:
        command = [*COMMAND, "run", DECKS / "anexo3.dat"]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, check=False)
    assert (done.returncode, done.stderr) == (2, b"loesch81: error: No space left on device\n")


@posix
@pytest.mark.parametrize(
    ("arguments", "count"),
    [
        (["run", DECKS / "anexo3.dat", DECKS / "examples.dat"], b"0/2 decks"),
        (["study", "--size", "2x2", "--runs", "3"], b"0/3 problems"),
    ],
)
def test_a_progress_bar_shows_on_a_terminal_only(arguments, count):
    ours, theirs = os.openpty()
    done = subprocess.run([*COMMAND, *arguments], stdout=subprocess.PIPE, stderr=theirs, check=True)
    assert count in os.read(ours, 4096)
    os.close(ours)
    os.close(theirs)
    piped = process(*arguments)
    assert (piped.stdout, piped.stderr) == (done.stdout, b"")


@pytest.mark.parametrize(
    ("arguments", "package"),
    [
        ("run d --check", "highspy"),
        ("convert d d.mps", "highspy"),
        ("plot d -o d.png", "matplotlib"),
    ],
)
def test_a_missing_extra_gives_one_line(arguments, package, monkeypatch):
    monkeypatch.setitem(sys.modules, package, None)
    write("d", CARDS)
    done = cli(*arguments.split())
    assert (done.exit_code, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert f"pip install {package}" in done.stderr
