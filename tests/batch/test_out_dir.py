"""No run into a folder loses a file."""

import os
import random
import re
import shutil
from pathlib import Path

import pytest
from support import CARDS, changed, cli, overpunched, posix, text, write

BROKEN = overpunched(9, 1, " 9")  # in its second problem
NO_PROBLEM = CARDS[:4]
OUT = Path("out")


@pytest.fixture(autouse=True)
def out_dir(scratch_folder):
    OUT.mkdir()


def held():
    return {path.name: path.read_text() for path in OUT.iterdir() if path.is_file()}


def run(cards, *options):
    return cli("run", write("d.dat", cards), "--out-dir", OUT, *options)


def listing(cards):
    return cli("run", "-", stdin=text(cards)).stdout


@pytest.mark.parametrize("seed", range(12))
def test_no_history_loses_a_file_or_saves_one_twice(seed):
    draw = random.Random(seed)
    for step in range(14):
        if draw.random() < 0.3:
            write(OUT / draw.choice(["d.lst", "d.lst~", "d.lst.~3~", "scan.lst"]), f"mine {step}")
        write("d.dat", draw.choice([CARDS, CARDS, BROKEN, BROKEN, NO_PROBLEM]))
        deck = draw.choice(["d.dat"] * 5 + ["mistyped/d.dat"])
        options = draw.choice([[], [], ["-a", "ibm370"], ["--problem", 1], ["--problem", 3]])

        others = held()
        old = others.pop("d.lst", None)
        done = cli("run", deck, "--out-dir", OUT, *options)
        after = held()
        new = after.pop("d.lst", None)

        assert (new or "") == cli("run", deck, *options).stdout
        if old not in (None, new):
            backup = re.search(r"is kept as (\S+)", done.stderr)[1]
            assert (backup in others) == any(old == others[x] for x in others if x.endswith("~"))
            others.setdefault(backup, old)
            assert after[backup] == old
        else:
            assert "is kept" not in done.stderr
        assert after == others


def test_backups_take_the_first_free_name():
    write("out/d.lst.~3~", "third")
    for content in ["first", "second", "fourth"]:
        write("out/d.lst", content)
        run(NO_PROBLEM)
    names = ["d.lst~", "d.lst.~2~", "d.lst.~3~", "d.lst.~4~"]
    assert held() == dict(zip(names, ["first", "second", "third", "fourth"], strict=True))


def test_the_note_says_what_became_of_the_listing():
    run(CARDS)
    kept = f"{OUT / 'd.lst'}: note: the listing that was there is kept as"
    assert f"note: incomplete: the deck has a fault\n{kept} d.lst~\n" in run(BROKEN).stderr
    assert f"note: removed: no problem ran\n{kept} d.lst.~2~\n" in run(NO_PROBLEM).stderr


@posix
@pytest.mark.parametrize("link", [Path.symlink_to, Path.hardlink_to])
@pytest.mark.parametrize("cards", [CARDS, BROKEN, NO_PROBLEM], ids=["whole", "part", "none"])
def test_a_linked_file_stays_as_it_is(link, cards):
    link(OUT / "d.lst", Path(write("out/scan.lst", "1981")).absolute())
    run(cards)
    assert held()["scan.lst"] == "1981"
    assert held().get("d.lst", "") == listing(cards)


@posix
@pytest.mark.parametrize("target", ["d.lst", "nowhere"])
def test_a_link_is_no_backup_and_its_name_is_not_free(target):
    write("out/d.lst", "old")
    (OUT / "d.lst~").symlink_to(target)
    run(BROKEN)
    assert held()["d.lst.~2~"] == "old"
    assert (OUT / "d.lst~").readlink() == Path(target)
    assert "nowhere" not in held()


@pytest.mark.parametrize("cards", [changed(2, " NEW"), NO_PROBLEM], ids=["whole", "none"])
def test_a_read_only_listing_stops_the_batch(cards):
    Path(write("out/d.lst", "1981")).chmod(0o444)
    done = run(cards)
    assert done.exit_code == 2
    assert "read-only" in done.stderr
    assert held() == {"d.lst": "1981"}


def test_a_listing_that_cannot_be_saved_stays(monkeypatch):
    def fill_the_disk(old, new):
        new.write_text("19")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("shutil.copyfile", fill_the_disk)
    write("out/d.lst", "1981")
    assert "d.lst~: error: No space" in run(BROKEN).stderr
    assert held() == {"d.lst": "1981"}


@posix
def test_a_broken_link_does_not_come_to_stand_for_a_faulty_deck_s_listing():
    (OUT / "d.lst").symlink_to("e.lst")
    run(NO_PROBLEM, write("e.dat", CARDS))
    assert held() == {"e.lst": listing(CARDS)}


@pytest.mark.parametrize("folder", ["out", "out/../out", "out/new/.."])
def test_a_whole_run_keeps_the_listing_beside_its_deck_even_if_it_looks_like_ours(folder):
    old = listing(CARDS).replace("46.00", "45.00")
    write("out/d.lst", old)
    done = cli("run", write("out/d.dat", CARDS), "--out-dir", folder)
    assert done.exit_code == 0
    assert done.stderr.endswith("d.lst: note: the listing that was there is kept as d.lst~\n")
    assert held() == {"d.dat": text(), "d.lst": listing(CARDS), "d.lst~": old}
    assert cli("run", "out/d.dat", "--out-dir", folder).stderr == ""
    assert len(held()) == 3


def test_a_listing_that_differs_in_one_digit_is_kept():
    write("out/d.lst", old := listing(CARDS).replace("46.00", "45.00"))
    assert "kept as d.lst~" in run(CARDS, "--quiet").stderr
    assert held() == {"d.lst": listing(CARDS), "d.lst~": old}


def test_a_rerun_that_changes_nothing_leaves_no_backup():
    run(CARDS)
    assert run(CARDS).stderr == ""
    assert held() == {"d.lst": listing(CARDS)}


def test_a_backup_keeps_its_date():
    os.utime(write("out/d.lst", "old"), (375_000_000, 375_000_000))
    run(CARDS)
    assert (OUT / "d.lst~").stat().st_mtime == 375_000_000


def test_a_backup_has_no_name_until_it_is_whole(monkeypatch):
    """So a run that is killed, and can tidy nothing, leaves no empty one."""
    copy, names = shutil.copyfile, []
    monkeypatch.setattr(shutil, "copyfile", lambda *both: (copy(*both), names.extend(held())))
    write("out/d.lst", "old")
    run(CARDS)
    assert [name for name in names if not name.startswith(".")] == ["d.lst"]
    assert held()["d.lst~"] == "old"


@pytest.mark.parametrize("has_links", [True, False])
@pytest.mark.parametrize(("theirs", "more"), [("old", {}), ("other", {"d.lst.~2~": "old"})])
def test_another_run_may_take_the_backup_s_name(theirs, more, has_links, monkeypatch):
    def link(name, copy):
        if not (OUT / "d.lst~").exists():
            write("out/d.lst~", theirs)
        if not has_links:
            raise PermissionError(1, "Operation not permitted")
        os.link(copy, name)

    monkeypatch.setattr(Path, "hardlink_to", link)
    write("out/d.lst", "old")
    assert run(CARDS).exit_code == 0
    assert held() == {"d.lst": listing(CARDS), "d.lst~": theirs, **more}


def test_many_backups_get_one_note():
    for name in "abc":
        write(f"out/{name}.lst", name)
    done = cli("run", *(write(f"{name}.dat", CARDS) for name in "abcd"), "--out-dir", OUT)
    note = "out: note: 3 listings that were there are kept as backups, such as a.lst~\n"
    assert done.stderr == note


def test_the_folder_is_listed_once_however_many_backups_are_made(monkeypatch):
    decks = [write(f"{name}.dat", CARDS) for name in "abc"]
    for name in "abc":
        write(f"out/{name}.lst", name)
    listed, iterdir = [], Path.iterdir
    monkeypatch.setattr(Path, "iterdir", lambda path: listed.append(path) or iterdir(path))
    assert cli("run", *decks, "--out-dir", OUT).exit_code == 0
    assert listed == [OUT.resolve()]


def test_a_drive_that_keeps_no_modes(monkeypatch):
    def chmod(*arguments, **options):
        raise PermissionError(1, "Operation not permitted")

    cli("run", write("a.dat", CARDS), "--out-dir", "new")
    monkeypatch.setattr("os.chmod", chmod)
    assert cli("run", "a.dat", "--problem", 2, "--out-dir", "new").exit_code == 0
    assert Path("new/a.lst").read_text() == cli("run", "a.dat", "--problem", 2).stdout
