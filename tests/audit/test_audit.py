"""audit, on boxes as an archivist has them."""

import gzip
import hashlib
import json
import multiprocessing
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from media import column_binary, dos_job, records
from support import CARDS, DECKS, GOLDEN, changed, cli, golden, overpunched, posix, text, write

import loesch81

ANEXO3, EXAMPLES = ((DECKS / f"{name}.dat").read_text() for name in ("anexo3", "examples"))
IBM, FLOAT32 = golden("anexo3.ibm1981.lst"), golden("anexo3.float32.lst")
FOUR = golden("examples.ibm370.lst")
BOTH_IBM = ["ibm1981", "ibm370"]


def box(files):
    for name, content in files.items():
        Path("box", name).parent.mkdir(parents=True, exist_ok=True)
        write(f"box/{name}", content)


def audit(files, *options, paths=("box",)):
    """Return the exit status, and the rows by the names that the table gives them."""
    box(files)
    done = cli("audit", *paths, "--format", "json", *options)
    rows = map(json.loads, done.stdout.splitlines())
    return done.exit_code, {
        Path(row["file"]).name + (f":{row['line']}" if row["line"] else ""): row for row in rows
    }


def statuses(rows):
    return {name: row["status"] for name, row in rows.items()}


def test_the_listing_of_1981_agrees_in_ibm_s_arithmetics_and_in_no_other():
    done = cli("audit", DECKS / "anexo3.dat", GOLDEN / "transcription-corrected.txt")
    assert (done.exit_code, done.stderr) == (0, "")
    assert "1 listing agrees in ibm1981 and ibm370, and in no other" in done.stdout
    assert f"loesch81 {loesch81.__version__}" in done.stdout
    assert list(Path().iterdir()) == []


def test_each_listing_finds_its_deck_and_its_machine():
    files = {
        "a/X.001": gzip.compress(ANEXO3.encode()),
        "Y.JCL": records(dos_job(EXAMPLES.splitlines())).encode("cp037"),
        "Z.CRD": column_binary(CARDS),
        "b/1": IBM,
        "b/2": FLOAT32.encode("utf-16"),
        "b/3": FOUR,
        "b/4": cli("run", "-", "-a", "float64", stdin=text()).stdout,
    }
    status, rows = audit(files)
    assert status == 0
    assert {name: (Path(row["deck"]).name, row["arithmetics"]) for name, row in rows.items()} == {
        "1": ("X.001", BOTH_IBM),
        "2": ("X.001", ["float32"]),
        "3": ("Y.JCL", BOTH_IBM),
        "4": ("Z.CRD", ["float64"]),
    }


def test_a_listing_must_agree_in_one_and_the_same_arithmetic():
    mixed = IBM[: IBM.index(" PROJ=  39")] + FLOAT32[FLOAT32.index(" PROJ=  39") :]
    status, rows = audit({"d": ANEXO3, "mixed": mixed})
    assert (status, rows["mixed"]["status"], rows["mixed"]["arithmetics"]) == (1, "different", [])


@pytest.mark.parametrize(("listing", "nearest"), [(IBM, "ibm1981"), (FLOAT32, "float32")])
def test_a_wrong_digit_is_reported_against_the_nearest_arithmetic(listing, nearest):
    status, rows = audit({"d": ANEXO3, "old": listing.replace("9976.00", "9876.00")})
    assert status == 1
    assert (rows["old"]["nearest"], rows["old"]["different"]) == (nearest, 1)
    assert "9876.00" in rows["old"]["reason"]
    report = cli("audit", "box", "--format", "report").stdout
    assert "b4: 9976.00 here, 9876.00 there (line 28 here, line 28 there)" in report


def test_every_status_and_what_needs_attention_first():
    files = {
        "anexo3": ANEXO3,
        "anexo3.bak": ANEXO3,
        "lonely": CARDS,
        "a-same": IBM,
        "b-partial": f"JOB 7\n{IBM}",
        "c-different": IBM.replace("96.8093", "96.8094"),
        "d-unpaired": FOUR,
        "e.zip": b"PK\x03\x04",
        "f.png": b"\x89PNG",
        "g.docx": b"PK\x03\x04",
        "MD5SUMS": "0cc175b9c0f1b6a831c399e269772661  anexo3\n",
        "CAIXAS": "12\ncaixas\n 81 82\n",
        "NOTAS": "1981\nCaixa 3, conferida.\n12 cartões rasgados\n",
        ".hidden": FLOAT32,
    }
    status, rows = audit(files)
    assert status == 1
    assert list(statuses(rows).items()) == [
        ("c-different", "different"),
        ("d-unpaired", "unpaired"),
        ("e.zip", "unread"),
        ("b-partial", "partial"),
        ("a-same", "same"),
        *((name, "unused") for name in ("anexo3.bak", "lonely")),
        *((name, "skipped") for name in (".hidden", "CAIXAS", "MD5SUMS", "NOTAS")),
        *((name, "skipped") for name in ("f.png", "g.docx")),
    ]
    assert [name for name, row in rows.items() if not row["reason"]] == ["a-same"]
    assert "4 files not looked into" in cli("audit", "box").stdout


@pytest.mark.parametrize(
    ("name", "content", "status"),
    [("x", FOUR, 1), ("x.xz", b"\xfd7zXZ", 1), ("x", CARDS, 0), ("x.pdf", b"%PDF-", 0)],
    ids=["unpaired", "unread", "unused", "skipped"],
)
def test_the_exit_status_of_each(name, content, status):
    assert audit({"d": ANEXO3, "old": IBM, name: content})[0] == status


def test_a_backup_may_be_the_only_old_listing():
    """As after run --out-dir box."""
    status, rows = audit({"d.dat": ANEXO3, "d.lst": IBM, "d.lst~": IBM.replace("86.00", "66.00")})
    assert (status, rows["d.lst~"]["status"]) == (1, "different")


def test_the_keys_of_the_json():
    _, rows = audit({"d": ANEXO3, "old": IBM})
    assert rows["old"] == {
        "file": str(Path("box/old")),
        "line": None,
        "status": "same",
        "deck": str(Path("box/d")),
        "arithmetics": BOTH_IBM,
        "nearest": "ibm1981",
        "reason": None,
        "sha256": hashlib.sha256(IBM.encode()).hexdigest(),
        "deck_sha256": hashlib.sha256(ANEXO3.encode()).hexdigest(),
        "version": loesch81.__version__,
        "differences": [],
        "notes": [],
        "compared": 157,
        "equal": 157,
        "within_tolerance": 0,
        "different": 0,
    }


def test_each_job_of_a_spool_has_a_row_and_a_name():
    second = len(FLOAT32.splitlines()) + 5
    status, rows = audit({"d": ANEXO3, "e": EXAMPLES, "DAY": FLOAT32 + FOUR})
    assert status == 0
    assert {name: row["arithmetics"] for name, row in rows.items()} == {
        "DAY:1": ["float32"],
        f"DAY:{second}": BOTH_IBM,
    }
    assert f"DAY:{second} " in cli("audit", "box").stdout
    assert list(audit({}, paths=["box/e", f"box/DAY:{second}"])[1]) == [f"DAY:{second}"]


def test_the_problems_before_a_faulty_card_are_still_used():
    faulty = overpunched(9, 1, " 9")
    status, rows = audit({"d": faulty, "old": cli("run", "-", stdin=text(faulty)).stdout})
    assert (status, statuses(rows)) == (2, {"d": "error", "old": "same"})
    assert rows["d"]["reason"].startswith("card 9: ")


@pytest.mark.parametrize(
    "cards",
    [overpunched(4, 1, "     46,00"), changed(1, " l")[:6], changed(3, "2,7,0,1")[:6]],
    ids=["a value", "the count", "the size"],
)
def test_a_deck_whose_first_problem_is_faulty_is_no_note(cards):
    assert statuses(audit({"d": ANEXO3, "old": IBM, "bad": cards})[1])["bad"] == "error"


def test_a_trap_in_the_deck_is_among_the_notes():
    _, rows = audit({"d": ANEXO3 + EXAMPLES, "old": IBM})
    assert any("a second deck" in note for note in rows["old"]["notes"])


@posix
def test_what_cannot_be_read():
    box({"d": ANEXO3, "old": IBM, "cut.gz": gzip.compress(IBM.encode())[:200]})
    Path("box/link").symlink_to("gone")
    os.mkfifo("pipe")
    status, rows = audit({}, paths=["box", "absent", "pipe"])
    assert status == 2
    assert statuses(rows) == dict.fromkeys(["absent", "cut.gz", "link", "pipe"], "error") | {
        "old": "same"
    }


@pytest.mark.parametrize("files", [{"d": ANEXO3}, {"a.zip": b"PK\x03\x04"}, {}])
def test_no_listing_at_all_is_trouble(files):
    Path("box").mkdir()
    assert audit(files)[0] == 2
    assert "no listing" in cli("audit", "box").stderr


def test_a_file_that_is_named_twice_has_one_row():
    box({"d": ANEXO3, "old": IBM})
    assert "1 same;" in cli("audit", "box/old", "box", "./box/d").stdout


@pytest.mark.parametrize("pattern", ["*.TXT", "sub", "sub/*", "box/sub/", "wrong.txt"])
def test_exclude(pattern):
    files = {"d": ANEXO3, "old": IBM, "sub/Wrong.txt": FOUR}
    assert statuses(audit(files, "--exclude", pattern)[1]) == {"old": "same"}
    totals = cli("audit", "box", "--exclude", pattern).stdout
    assert "1 excluded" in totals
    assert f"--exclude '{pattern}'" in totals


def test_the_options_of_the_comparison():
    files = {"d": ANEXO3, "old": f"JOB 7\n{FLOAT32}"}
    assert audit(files)[0] == audit(files, "--strict", "--ignore", "^JOB")[0] == 0
    assert audit(files, "--strict")[0] == audit(files, "-a", "ibm370", "-a", "float64")[0] == 1
    row = audit(files, "--rtol", "1e-4")[1]["old"]
    assert (len(row["arithmetics"]), row["nearest"]) == (4, "float32")
    assert "with --rtol 0.0001" in cli("audit", "box", "--rtol", "1e-4").stdout


def test_a_title_tells_two_decks_apart_even_in_a_retyping_flush_left():
    other = ANEXO3.replace("PROBLEMA 70", "OUTRO")
    retyped = re.sub("(?m)^ +", "", IBM.replace("PROBLEMA 70", "OUTRO"))
    assert Path(audit({"a": ANEXO3, "b": other, "old": retyped})[1]["old"]["deck"]).name == "b"


def test_a_name_stays_text():
    box({"d": ANEXO3, "\x1b[2J": IBM.replace("86.00", "66.00")})
    assert "\x1b" not in cli("audit", "box", "--format", "report").stdout


def test_a_small_box_starts_no_process(monkeypatch):
    monkeypatch.setattr("concurrent.futures.process.ProcessPoolExecutor", None)
    assert audit({"d": ANEXO3, "old": IBM}, "--jobs", "2")[0] == 0


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_several_processes_give_the_report_of_one(method):
    box({"d": ANEXO3, "e": EXAMPLES, "DAY": FLOAT32 + FOUR, "old": IBM.replace("86.00", "66.00")})
    script = (
        "import multiprocessing, loesch81.cli, loesch81.audit.findings as found;"
        f"multiprocessing.set_start_method('{method}');"
        "found.STEPS_WORTH_WORKERS = found._BYTES_WORTH_WORKERS = 0; loesch81.cli.main()"
    )
    arguments = ["audit", "box", "--format", "json", "--jobs"]
    command = [sys.executable, "-c", script, *arguments, "2"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.stdout, done.stderr) == (cli(*arguments, 1).stdout, "")


@pytest.mark.parametrize("content", [b"", bytes(4096), b"         VETOR X\n"])
def test_a_listing_that_lost_its_content_does_not_pass(content):
    status, rows = audit({"a.dat": ANEXO3, "a.lst": IBM, "b.lst": content})
    assert (status, rows["b.lst"]["status"]) == (2, "error")


def test_a_job_is_counted_once_if_its_file_is_named_too():
    audit({"a.dat": ANEXO3, "DAY.PRT": IBM + IBM})
    assert cli("audit", "box", "box/DAY.PRT:1").stdout == cli("audit", "box").stdout
