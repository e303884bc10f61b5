"""Every command takes a file for the same kind of thing."""

import bz2
import gzip
import io
import json
import lzma
import re
import tarfile
import zipfile
from pathlib import Path

import pytest
from media import SOURCE, dos_job, records
from support import CARDS, changed, cli, posix, text, write


def listing():
    return cli("run", "-", stdin=text()).stdout


def zipped(content):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("a.lst", content)
    return file.getvalue()


def tarred(content, form=tarfile.PAX_FORMAT):
    with tarfile.open(fileobj=(file := io.BytesIO()), mode="w", format=form) as archive:
        (member := tarfile.TarInfo("a.lst")).size = len(content)
        archive.addfile(member, io.BytesIO(content))
    return file.getvalue()


# Each holds a listing's text, as a PDF file with a text layer does.
NO_TEXTS = {
    "png": lambda content: b"\x89PNG\r\n" + content,
    "gzipped png": lambda content: gzip.compress(b"\x89PNG\r\n" + content),
    "jpeg": lambda content: b"\xff\xd8\xff\xe0" + content,
    "tiff": lambda content: b"II*\0" + content,
    "bmp": lambda content: b"BM\x36\x10\0\0\0\0\0\0" + content,
    "pgm": lambda content: b"P5\n# a scan\n80 60\n255\n\xff" + content,
    "pdf": lambda content: b"%PDF-1.4\n" + content,
    "xls": lambda content: b"\xd0\xcf\x11\xe0" + content,
    "zip or ods": zipped,
    "tar": tarred,
    "GNU tar": lambda content: tarred(content, tarfile.GNU_FORMAT),
}


@pytest.fixture(autouse=True)
def box(scratch_folder):
    Path("box").mkdir()
    write("box/P1.DAT", CARDS)
    write("box/P1.TXT", listing())


def check(*options):
    ran = cli("run", "box", "--out-dir", "new")
    return ran.exit_code, cli("diff", "new", "box", *options).exit_code


@pytest.mark.parametrize("kind", NO_TEXTS)
def test_scans_workbooks_and_archives_are_known_by_their_first_bytes(kind):
    write("box/P1.001", NO_TEXTS[kind](listing().encode()))
    assert check("--strict") == (0, int(kind in ("zip or ods", "tar", "GNU tar")))
    for command in ["run", "solve", "diff box/P1.TXT"]:
        done = cli(*command.split(), "box/P1.001")
        assert done.exit_code == 2
        assert any(noun in done.stderr for noun in ("a picture", "a workbook"))


@pytest.mark.parametrize("start", ["P4\n12 6", "vai custar menos".rjust(268), "\0" * 8])
def test_a_text_that_begins_as_a_picture_or_an_archive_does_is_still_read(start):
    write("box/P1.TXT", f"{start}\n{listing()}")
    assert check() == (0, 0)


@pytest.mark.parametrize(
    "retyped",
    [
        str.lower,
        lambda whole: re.sub(r"(?m)^.*(PROBLEMA|TITULO|PROJ=).*\n", "", whole),
    ],
)
def test_a_listing_is_found_behind_its_echoed_deck(retyped):
    write("box/P2.TXT", text() + retyped(listing()))
    cli("run", "box", "--out-dir", "new")
    assert "P2.TXT: missing" in cli("diff", "new", "box").stdout


def test_a_listing_whose_every_letter_is_struck_twice_is_found():
    write("box/P1.TXT", re.sub("[A-Z]", "\\g<0>\b\\g<0>", listing()))
    assert check("--strict") == (0, 0)


@pytest.mark.parametrize("name", ["notes.docx", "BOOK.XLSX", "book.ods"])
def test_only_its_name_tells_an_office_document_from_a_zip_file(name):
    write(f"box/{name}", zipped(listing()))
    assert check("--strict") == (0, 0)


def test_a_large_archive_is_not_read():
    with Path("box/scans").open("wb") as file:
        file.write(zipped(b""))
        file.truncate(65 << 20)
    assert check() == (0, 1)


def test_an_unknown_binary_file_is_not_searched_for_a_listing():
    Path("box/P2.TXT").write_bytes(bytes(range(256)) * 9 + b"\nVETOR X\n")
    assert check("--strict") == (2, 0)


def on_tape(content):
    length = len(content).to_bytes(2, "little")
    return length + b"\0\0\xa0\0" + content.decode().encode("cp037")


@pytest.mark.parametrize("pair_by", ["name", "content"])
@pytest.mark.parametrize(
    ("name", "pack"),
    [
        ("listings.zip", zipped),
        ("P2.lst", zipped),
        ("P2.lst.xz", lzma.compress),
        ("JOB7.SPL", bz2.compress),
        ("JOB8", lambda content: lzma.compress(content, lzma.FORMAT_ALONE)),
        ("P2.TXT.gz.gz", lambda content: gzip.compress(gzip.compress(content))),
        ("all.tgz", lambda content: gzip.compress(tarred(content))),
        ("TAPE1", on_tape),
        ("ALL.EXE", lambda content: b"MZ\x90\0" + zipped(content)),
        ("P2.UUE", lambda content: b'begin 644 P2.TXT\nM("`@\nend\n'),
    ],
)
def test_what_may_hold_a_listing_and_cannot_be_read_does_not_pass(name, pack, pair_by):
    cli("run", "box", "--out-dir", "new")
    write(f"box/{name}", pack(listing().encode()))
    command = ["diff", "new", "box", "--pair-by", pair_by, "--format"]
    for form in ["report", "summary", "json"]:
        done = cli(*command, form)
        assert done.exit_code == 1
        assert any(name[:6] in line and "unpack" in line for line in done.stdout.splitlines())
    (row,) = (json.loads(line) for line in done.stdout.splitlines() if name in line)
    assert (row["status"], row["same"]) == ("unread", False)


def test_a_folder_with_nothing_but_an_archive():
    for folder in ("new", "old"):
        Path(folder).mkdir()
    write("old/listings.zip", zipped(listing()))
    assert cli("diff", "new", "old").exit_code == 1


@pytest.mark.parametrize("content", [b"", b"damaged", bytes(range(256))])
def test_a_damaged_packed_file_may_stand_for_a_listing_too(content):
    write("box/P2.lst.xz", content)
    assert check() == (0, 1)


def test_a_whole_job_is_run_though_it_is_named_as_fortran():
    write("box/LP.FOR", dos_job(CARDS))
    write("box/ALONE.FOR", SOURCE)
    write("box/LP2.Z", CARDS)
    assert cli("run", "box", "--out-dir", "new").exit_code == 0
    assert sorted(path.name for path in Path("new").iterdir()) == ["LP.lst", "LP2.lst", "P1.lst"]


def test_a_deck_of_records_is_no_listing_for_its_title():
    write("box/P1.DAT", records(changed(2, " MATRIZ DE DADOS")).encode("cp037"))
    check()
    found = map(json.loads, cli("diff", "new", "box", "--format", "json").stdout.splitlines())
    assert [x["status"] for x in found if x["expected"].endswith("DAT")] == ["skipped"]


@pytest.mark.parametrize("content", [" PROBLEMA NUMERO 1\n  1  1  0  1\n", "10,20,30\n1,2,0\n"])
def test_what_may_be_a_faulty_deck_is_run(content):
    write("box/P2.DAT", content)
    assert check()[0] == 2


@pytest.mark.parametrize("command", ["run", "solve"])
def test_our_own_json_is_no_model(command):
    write("m.lp", "Max 3x + 2y\nx + y <= 4\nx, y >= 0\n")
    for maker in (["solve", "m.lp"], ["run", write("d", changed(2, " MAX X <= 4"))]):
        done = cli(command, write("answer", cli(*maker, "--format", "json").stdout))
        assert "this is a JSON file" in done.stderr


def test_signs_from_the_symbol_font_show_an_lp_file():
    model = write("m.txt", "Max 3x + 2y\nx + y \uf0a3 4\nx, y \uf0b3 0\n")
    assert ": 12\n" in cli("solve", model, "--strict").stdout


@posix
@pytest.mark.parametrize("target", ["gone", "P2.DAT"])
def test_a_broken_link_may_have_been_a_deck(target):
    Path("box/P2.DAT").symlink_to(target)
    done = cli("run", "box")
    assert (done.exit_code, done.stdout) == (2, listing())
    assert "P2.DAT: error: cannot read it" in done.stderr


def test_a_file_that_may_not_be_looked_at_is_an_error(monkeypatch):
    """From Python 3.15 on, `Path.is_file` answers False for such a file, and raises nothing."""

    def refusing(real):
        def method(path, *arguments, **options):
            if path.name == "P2.DAT":
                raise PermissionError(13, "Permission denied")
            return real(path, *arguments, **options)

        return method

    write("box/P2.DAT", CARDS)
    monkeypatch.setattr(Path, "is_file", lambda path: path.name != "P2.DAT")
    for name in ("stat", "open"):
        monkeypatch.setattr(Path, name, refusing(getattr(Path, name)))
    assert check() == (2, 2)
