"""diff in a script: folders, --only, --strict and JSON."""

import gzip
import json
from dataclasses import fields
from pathlib import Path

import pytest
from support import CARDS, GOLDEN, changed, cli, golden, posix, text, write

from loesch81 import Comparison, Difference

IBM, FLOAT32 = golden("anexo3.ibm370.lst"), golden("anexo3.float32.lst")


def diff(new, old, *options):
    for folder, files in {"new": new, "old": old}.items():
        for name, content in files.items():
            Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
            write(f"{folder}/{name}", content)
    return cli("diff", "new", "old", *options)


def objects(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


@pytest.mark.parametrize("name", ["A.TXT", "a", "A.LST", "a.ibm370.lst.gz", "a.1981.prn"])
def test_a_listing_pairs_with_its_name_under_any_extension(name):
    content = gzip.compress(IBM.encode()) if name.endswith(".gz") else IBM
    others = {"a.dat": changed(2, " PROBLEMA NUMERO 1"), "a.md": "Notes", "a.txt~": FLOAT32}
    done = diff({"a.lst": IBM}, {name: content, **others}, "--strict", "--brief")
    assert done.exit_code == 0
    assert done.stdout.startswith(f"a.lst: compared with {Path('old', name)}\n1 same, 3 skipped\n")
    assert cli("diff", "old", "new").exit_code == 0
    assert cli("diff", "new/a.lst", "old").exit_code == 0


def test_the_same_name_comes_first_and_then_the_longest():
    done = diff(
        {"a.lst": IBM, "a.2.lst": FLOAT32, "b.lst": IBM},
        {"a.txt": IBM, "a.2.txt": FLOAT32, "b.lst": IBM, "b.txt": IBM, "ab.txt": IBM},
        "--format=json",
    )
    found = [
        [x[side] and Path(x[side]).name for side in ("actual", "expected")] for x in objects(done)
    ]
    assert found == [
        ["a.2.lst", "a.2.txt"],
        ["a.lst", "a.txt"],
        [None, "ab.txt"],
        ["b.lst", "b.lst"],
        [None, "b.txt"],
    ]
    assert done.exit_code == 1


def test_a_partner_is_sought_only_in_the_same_subfolder():
    done = diff({"v.1/a.lst": IBM, "v.lst": IBM}, {"v.1/a.txt": IBM})
    assert "v.lst: missing there" in done.stdout
    assert "157 equal" in done.stdout


def test_two_candidates_are_no_pass():
    done = diff({"a.lst": IBM}, {"a.ibm370.lst": IBM, "A.TXT": IBM})
    assert done.exit_code == 1
    assert f"{Path('old/A.TXT')}, {Path('old/a.ibm370.lst')}; choose with --only" in done.stdout
    assert cli("diff", "new/a.lst", "old").exit_code == 1
    for actual in ("new", "new/a.lst"):
        assert cli("diff", actual, "old", "--only", "*.txt", "--strict").exit_code == 0


def test_only_hides_no_listing_of_actual():
    new, old = {"a.lst": IBM, "b.lst": IBM}, {"a.txt": IBM, "b.txt": FLOAT32}
    done = diff(new, old, "--only", "a.*")
    assert done.exit_code == 0
    assert "b.lst: not compared: --only leaves out its partner" in done.stdout
    assert diff(new, old, "--only", "a.*", "--strict").exit_code == 1
    assert diff(new, old, "--only", "a.*", "--only", "b.*").exit_code == 1
    assert "c.lst: missing there" in diff({"c.lst": IBM}, {}, "--only", "a.*").stdout


@pytest.mark.parametrize("expected", ["old", "old/a.lst"])
def test_a_pattern_that_matches_nothing_is_trouble(expected):
    diff({"a.lst": IBM}, {"a.lst": IBM})
    done = cli("diff", "new", expected, "--only", "*.lst", "--only", "*.txt")
    assert done.exit_code == 2
    assert "no file matches --only '*.txt'" in done.stderr


@pytest.mark.parametrize(
    "expected",
    [
        golden("transcription-corrected.txt"),
        f"{IBM} CPU 0.12\n",
        IBM.replace("32.8969\n", "32.8969 [sic]\n"),
    ],
    ids=["a part lacking", "a foreign line", "a remark"],
)
def test_strict_allows_nothing_to_go_uncompared(expected):
    assert diff({"a.lst": IBM}, {"a.lst": expected}).exit_code == 0
    done = cli("diff", "new", "old", "--strict")
    assert done.exit_code == 1
    assert done.stdout.endswith("which --strict does not allow\n")
    done = cli("diff", "new", "old", "--strict", "--format", "json")
    assert (done.exit_code, objects(done)[0]["same"]) == (1, False)


def test_strict_allows_an_excerpt_and_files_that_hold_no_listing():
    page = "\n".join(IBM.splitlines()[51:54])
    old = {"a.txt": page, "a.dat": text(CARDS), "README": "Ours", "a.lst~": FLOAT32}
    done = diff({"a.lst": IBM}, old, "--excerpt", "--strict")
    assert done.exit_code == 0
    assert "18 equal" in done.stdout


def test_json_has_the_fields_of_a_comparison():
    new = {"a.lst": FLOAT32, "b.lst": IBM, "c.lst": IBM, "d.lst": IBM}
    done = diff(new, {"a.lst": IBM, "b.lst": IBM, "d.lst": "lost"}, "--format", "json")
    assert done.exit_code == cli("diff", "new", "old").exit_code == 2
    a, b, c, d = objects(done)
    public = [field.name for field in fields(Comparison) if not field.name.startswith("_")]
    assert list(a) == list(d) == ["actual", "expected", *public]
    assert list(a["differences"][0]) == [field.name for field in fields(Difference)]
    assert (a["differences"][0]["problem"], a["different"], b["equal"]) == ("problem 1", 20, 157)
    assert [x["same"] for x in (a, b, c, d)] == [False, True, False, False]
    assert (c["expected"], c["differences"][0]["message"]) == (None, "missing there")
    assert "no listing" in d["notes"][0]


def test_json_of_two_files():
    done = cli("diff", "-", GOLDEN / "anexo3.ibm370.lst", "--format", "json", stdin=IBM)
    assert [(x["actual"], x["same"]) for x in objects(done)] == [("<stdin>", True)]


def test_a_fragment_of_numbers_alone_is_not_passed_over():
    page = IBM.splitlines()[-1].replace("32.8969", "22.8969")
    done = diff({"a.lst": IBM}, {"a.lst": IBM, "a.p2.txt": page}, "--excerpt")
    assert done.exit_code == 1
    assert "a.p2.txt: missing here" in done.stdout


@posix
def test_a_broken_link_may_have_been_a_listing():
    Path("old").mkdir()
    Path("old/b.txt").symlink_to("gone")
    done = diff({"a.lst": IBM}, {"a.lst": IBM})
    assert done.exit_code == 0
    assert "b.txt: not compared: a link to a file that is not there" in done.stdout
    assert cli("diff", "new", "old", "--strict").exit_code == 1


@posix
def test_a_file_is_itself_under_any_name():
    """A second name of one file stands here for OLD.TXT and old.txt on a disk that ignores case."""
    Path("box").mkdir()
    write("box/new.lst", IBM)
    Path("box/OLD.TXT").hardlink_to(write("OLD.TXT", IBM.replace("2141586.00", "2141587.00")))
    assert cli("diff", "box", "OLD.TXT", "--pair-by", "content").exit_code == 1
    assert "compared with itself" in cli("diff", "box", "OLD.TXT").stderr
