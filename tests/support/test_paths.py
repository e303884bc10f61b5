"""No output takes the place of an input or a log, however its path is spelt."""

import os
import subprocess
from pathlib import Path

import pytest
from support import CARDS, COMMAND, cli, posix, process, text, write


@pytest.mark.parametrize(
    "command",
    [
        "run a.dat -o absent/../a.dat",
        "solve a.dat -o absent/../a.dat",
        "convert a.dat absent/../a.dat",
        "run a.lst --out-dir absent/..",
    ],
)
def test_a_path_through_a_folder_that_is_not_there(command):
    deck = write(command.split()[1], CARDS)
    done = cli(*command.split())
    assert done.exit_code == 2
    assert "overwrite an input" in done.stderr
    assert Path(deck).read_text() == text()


def test_such_a_path_hides_no_file_from_examples_and_no_protection():
    Path("decks").mkdir()
    write("decks/anexo3.dat", "mine")
    cli("examples", "absent/..")
    assert Path("decks/anexo3.dat").read_text() == "mine"
    Path(write("d.lst", "1981")).chmod(0o444)
    assert "read-only" in cli("run", write("d.dat", CARDS), "--out-dir", "new/..").stderr
    assert Path("d.lst").read_text() == "1981"


@posix
@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1", "//dev/./stdout", "link"])
@pytest.mark.parametrize("mode", ["ab", "wb"])
def test_standard_output_by_its_name_goes_on_where_the_log_is(name, mode):
    Path("link").symlink_to("/dev/stdout")
    listing = cli("run", write("d.dat", CARDS)).stdout
    with Path("log").open(mode, buffering=0) as log:
        log.write(b"before\n")
        subprocess.run([*COMMAND, "run", "d.dat", "-o", name], stdout=log, check=True)
        log.write(b"after\n")
    assert Path("log").read_text() == f"before\n{listing}after\n"


def test_a_drive_that_numbers_no_file(monkeypatch):
    def unnumbered(*arguments, real=os.stat, **options):
        found = real(*arguments, **options)
        mode, _, *rest = found
        dates = {"st_atime_ns": found.st_atime_ns, "st_mtime_ns": found.st_mtime_ns}
        return os.stat_result([mode, 0, *rest], dates)

    listing = cli("run", write("d.dat", CARDS)).stdout
    monkeypatch.setattr(os, "stat", unnumbered)
    assert cli("run", "d.dat", "-o", write("old.lst", "old")).exit_code == 0
    assert Path("old.lst").read_text() == listing
    assert Path("old.lst~").read_text() == "old"
    assert "overwrite an input" in cli("run", "d.dat", "-o", "./d.dat").stderr


@posix
@pytest.mark.parametrize("name", ["old.lp", "old.mps"])
def test_a_model_that_is_cut_short_replaces_nothing(name, monkeypatch):
    import resource

    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")  # or the limit would cut that short too

    def leave_little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

    write("d.dat", cli("generate", "--size", "20x20").stdout)
    done = process("convert", "d.dat", write(name, "old"), preexec_fn=leave_little_room)
    assert done.returncode == 2
    assert b"cut short" in done.stderr
    assert Path(name).read_text() == "old"
