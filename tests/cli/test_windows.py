"""The shells of Windows expand no wildcard, and drop the quotes around a pattern."""

import sys
from pathlib import Path

import pytest
from support import CARDS, cli, write

from loesch81.cli import main


def typed_on_windows(line, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["loesch81", *line.split()])
    monkeypatch.setattr("loesch81.cli.sys", type("sys", (), vars(sys) | {"platform": "win32"}))
    with pytest.raises(SystemExit) as leaving:
        main()
    return leaving.value.code


@pytest.mark.parametrize("only", ["--only *.TXT", "--only=*.TXT"])
def test_a_pattern_arrives_whole(only, monkeypatch):
    listing = cli("run", write("d", CARDS)).stdout
    for folder in ("new", "old"):
        Path(folder).mkdir()
        write(f"{folder}/A.TXT", listing)
        write(f"{folder}/B.TXT", listing.replace("46.00", "45.00" if folder == "old" else "46.00"))
    write("A.TXT", "in the current folder, where a wildcard would find it")
    assert typed_on_windows(f"diff new old {only}", monkeypatch) == 1


def test_the_names_of_files_are_expanded(monkeypatch):
    for name in ("a.dat", "b.dat"):
        write(name, CARDS)
    assert typed_on_windows("run *.dat --out-dir new", monkeypatch) == 0
    assert sorted(path.name for path in Path("new").iterdir()) == ["a.lst", "b.lst"]
