"""A slip with -o loses no file."""

import gzip
from pathlib import Path

import pytest
from support import CARDS, changed, cli, posix, text, write

LP = "Max 3x + 2y\nx + y <= 4\n"
INPUTS = {
    "a.dat": text(),
    "faulty": text(changed(1, " l", CARDS[:6])),
    "job": "//LOESCH JOB\n// EXEC FORTGCLG\n",
    "records": "".join(card.ljust(80) for card in CARDS).encode("cp037"),
    "a.dat.gz": gzip.compress(text().encode()),
    "book.xlsx": b"PK\x03\x04 and so on",
    "unfinished.lp": "Max 3x +",
    "typed.txt": LP,
    "notes.txt": "Caixa 3, conferida em 1981\n",
    "JOB00419.SPL": "JOB LOG\n" * 30_000 + " PROJ=  39   RESOL=  1\n",
    "sheet.txt": ",x,y,,\nwood,1,1,<=,4\nmax,3,2,,\n",
}


def backups():
    return {path.name: path.read_bytes() for path in Path().glob("*~")}


@pytest.mark.parametrize("command", ["run", "solve"])
@pytest.mark.parametrize("name", INPUTS)
def test_any_file_is_kept(command, name):
    old = Path(write(name, INPUTS[name])).read_bytes()
    done = cli(command, "-o", name, write("b.dat", CARDS), "--quiet")
    assert done.exit_code == 0
    assert f"{name}: note: the file that was there is kept as {name}~" in done.stderr
    assert backups() == {f"{name}~": old}
    assert Path(name).read_text() == cli(command, "b.dat").stdout


@pytest.mark.parametrize("command", ["run b.dat --format json", "solve b.dat"])
def test_an_earlier_answer_is_kept_only_if_it_would_change(command):
    write("b.dat", CARDS)
    for _ in range(2):
        cli(*command.split(), "-o", "answer")
    assert backups() == {}
    old = Path("answer").read_bytes()
    cli(*command.split(), "--problem", 2, "-o", "answer")
    assert backups() == {"answer~": old}


def test_a_file_named_lst_is_kept_once_if_it_would_change():
    write("P1.LST", "notes from 1981\n")
    done = cli("run", write("b.dat", CARDS), "-o", "P1.LST")
    assert "is kept as P1.LST~" in done.stderr
    assert "kept" not in cli("run", "b.dat", "-o", "P1.LST").stderr
    assert backups() == {"P1.LST~": b"notes from 1981\n"}


def test_a_listing_is_kept_under_any_name():
    old = cli("run", write("b.dat", CARDS)).stdout + "conferido em 1981\n"
    done = cli("run", "-o", write("A.TXT", old), "b.dat")
    assert "is kept as A.TXT~" in done.stderr
    assert backups() == {"A.TXT~": old.encode()}


@posix
def test_what_a_link_leads_to_is_kept():
    Path("link").symlink_to(write("a.dat", CARDS))
    cli("run", "-o", "link", write("b.dat", CARDS))
    assert backups() == {"a.dat~": text().encode()}


@pytest.mark.parametrize(
    "command",
    [
        "convert P1.csv P1.dat",
        "convert P1.JCL P1.TXT",
        "convert p.lst p.dat",
        "convert P1.JCL old.csv --problem 1",
        "convert P1.csv old.mps",
        "generate -o old.dat",
        "plot P1.csv -o old.svg",
    ],
)
def test_every_command_keeps_what_it_would_change_and_only_that(command):
    write("P1.csv", INPUTS["sheet.txt"])
    write("p.lst", cli("run", write("P1.JCL", CARDS)).stdout)
    target = write([word for word in command.split() if "." in word][-1], "mine\n")
    done = cli(*command.split())
    assert done.exit_code == 0
    assert f"is kept as {target}~" in done.stderr
    assert Path(target).read_text() != "mine\n"
    assert "is kept" not in cli(*command.split()).stderr
    assert backups() == {f"{target}~": b"mine\n"}
