"""A verdict on files as they came off the spool: --ignore, the statuses, and the whole job."""

import gzip
import json
import re
import unicodedata
from pathlib import Path

import pytest
from support import DECKS, cli, golden, posix, write

from loesch81 import compare_listings
from loesch81.diff.ignoring import matching_lines

IBM, FLOAT32 = golden("anexo3.ibm370.lst"), golden("anexo3.float32.lst")
IGNORE = ["--ignore", "JOB", "--ignore", r"PAGE \d+"]


def spooled(listing):
    """Give a listing a banner, and a header on every page."""
    lines = listing.splitlines(keepends=True)
    pages = ["".join(lines[k : k + 30]) for k in range(0, len(lines), 30)]
    headed = "".join(f"1{'PAGE':>100}{k:5}\n{page}" for k, page in enumerate(pages, 1))
    return f"1** START JOB 4711 **\n{headed}1** END OF JOB **\n"


def tree(files):
    for name, content in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        write(name, content)


def diff(expected, *options):
    return cli("diff", write("new.lst", IBM), write("old.lst", expected), *options)


def test_run_and_diff_check_an_archive():
    for number, deck in enumerate(["anexo3", "wide"], 419):
        old = gzip.compress(spooled(golden(f"{deck}.ibm1981.lst")).encode("cp037"))
        tree({f"box/decks/{deck}/P1.DAT": (DECKS / f"{deck}.dat").read_bytes()})
        tree({f"box/spool/JOB00{number}.SPL.GZ": old})
    run = ["run", "box", "--recursive", "-a", "ibm1981", "--out-dir", "new"]
    check = ["diff", "new", "box", "--pair-by", "content", "--format", "summary"]
    assert cli(*run).exit_code == 0
    assert "Total: 2 partial, 2 skipped; " in cli(*check).stdout
    done = cli(*check, "--strict", *IGNORE)
    assert done.exit_code == 0
    assert done.stdout.endswith(
        "Total: 2 same, 2 skipped; 2 listings, 1747 numbers compared: 1747 equal, 0 different\n"
    )


def test_only_the_lines_that_match_are_passed_over():
    assert diff(spooled(IBM), "--strict", *IGNORE).stdout == diff(IBM).stdout
    done = diff(spooled(IBM), "--strict", "--ignore", "PAGE")
    assert done.exit_code == 1
    assert "START JOB 4711" in done.stdout
    assert "END OF JOB" in done.stdout
    assert "; 2 omissions, " in done.stdout


@pytest.mark.parametrize("pattern", [r"^ +0\.35  SECONDS$", r"^0\.35 SECONDS$"])
def test_a_pattern_sees_the_whole_line_as_it_stands_or_as_it_is_quoted(pattern):
    assert diff(IBM + "   0.35  SECONDS\n", "--strict", "--ignore", pattern).exit_code == 0


@pytest.mark.parametrize("line", ["1PAGE 2", "1      PAGE    2", "0PAGE 2"])
def test_a_pattern_is_also_tried_without_the_carriage_control(line):
    assert diff(f"{IBM}{line}\n", "--strict", "--ignore", r"^PAGE \d+$").exit_code == 0
    assert diff(f"{IBM}2{line[1:]}\n", "--strict", "--ignore", r"^PAGE \d+$").exit_code == 1


def test_a_pattern_is_tried_on_foreign_lines_alone():
    assert matching_lines("PROJ= 1 RESOL= 1\nJOB 1\n", {2}, [re.compile("1")]) == {2}


def test_an_empty_pattern_is_refused():
    done = diff(IBM, "--ignore", "JOB", "--ignore", "")
    assert done.exit_code == 2
    assert "--ignore is empty" in done.stderr


@pytest.mark.parametrize(
    "damaged",
    [
        IBM.replace("96.8093", "96.8094"),
        re.sub(r".*96\.8093.*\n", "", IBM),
        re.sub(r"(?m)^(.*96\.8093)", r"valores: \1", IBM),
        IBM.replace("96.8093", "96.8093 [sic]"),
        golden("transcription-corrected.txt"),
    ],
    ids=["a digit", "a lost line", "an unread line", "a remark", "the b column"],
)
def test_no_pattern_hides_anything_else(damaged):
    done = diff(damaged, "--strict", "--ignore", ".")
    assert done.exit_code == 1
    assert "--ignore" not in done.stdout


def test_no_pattern_hides_a_line_at_a_fragment_s_edge():
    page = re.sub(r"(?m)^ +(88\.2333.*)32\.8969", r"valores: \g<1>22.8969", IBM[-500:])
    assert diff(page.partition("\n")[2], "--excerpt", "--ignore", ".").exit_code == 1


@pytest.mark.parametrize("pattern", ["(", "*", "a{99999999999999}", "[[:digit:]]"])
def test_a_bad_pattern(pattern):
    done = diff(IBM, "--ignore", pattern)
    assert (done.exit_code, done.stdout) == (2, "")
    assert "is no regular expression" in done.stderr
    with pytest.raises(ValueError, match="is no regular expression"):
        compare_listings(IBM, IBM, ignore=[pattern])


def test_exact_has_no_lines_to_ignore():
    assert "cannot be combined" in diff(IBM, "--exact", "--ignore", "JOB").stderr


def test_the_option_is_suggested_only_where_it_would_do():
    *_, hint, last = diff(spooled(IBM), "--strict").stdout.splitlines()
    assert "--ignore REGEX" in hint
    assert last.startswith("157 numbers compared")
    assert "--ignore" not in diff(spooled(IBM)).stdout
    assert "--ignore" not in diff(spooled(FLOAT32), "--strict").stdout
    assert (
        "--ignore" not in diff("JOB\n" + golden("transcription-corrected.txt"), "--strict").stdout
    )


def test_python_takes_a_pattern_or_several():
    assert compare_listings(IBM, spooled(IBM), ignore=["JOB", "PAGE"]).status == "same"
    one = compare_listings(IBM, spooled(IBM), ignore="JOB")  # and not J, O and B
    assert (one.status, len(one.notes)) == ("partial", 3)
    assert compare_listings(IBM, IBM + "END JOIN\n", ignore="JOB").status == "partial"


@pytest.mark.parametrize("line", ["END OF JOB", "CPU 0.12", "0.35 SECONDS", "     12"])
def test_one_stray_line_is_one_omission(line):
    done = diff(f"{IBM}{line}\n", "--strict")
    assert done.stdout.count("not compared") == 1
    assert "; 1 omission, " in done.stdout


def test_each_pair_has_a_status():
    old = {"a": IBM, "b": spooled(IBM), "c": FLOAT32, "e": "lost", "f": "MATRIZ DE DADOS\n"}
    tree({f"old/{name}.lst": content for name, content in old.items()})
    tree({f"new/{name}.lst": IBM for name in "abcdeg"})
    tree({"new/f.lst": old["f"], "old/g.1": IBM, "old/g.2": IBM, "old/h.dat": " 1", "old/i~": IBM})
    lines = cli("diff", "new", "old", "--format", "json").stdout.splitlines()
    found = [(x["status"], x["same"]) for x in map(json.loads, lines)]
    assert found == [
        ("same", True),
        ("partial", True),
        ("different", False),
        ("unpaired", False),
        ("error", False),
        ("error", False),
        ("unpaired", False),
        ("skipped", True),
        ("skipped", True),
    ]
    *_, passed_over, _hint, counts, last = cli("diff", "new", "old").stdout.splitlines()
    assert passed_over.endswith(": h.dat, i~")
    assert counts == "1 same, 1 partial, 1 different, 2 unpaired, 2 skipped, 2 error"
    assert last.startswith("3 listings, 471 numbers compared: ")


def test_two_files_with_nothing_to_compare_are_not_the_same():
    done = cli("diff", write("a", "MATRIZ DE DADOS\n"), "a", "--format", "json")
    found = json.loads(done.stdout)
    assert (done.exit_code, found["same"], found["status"]) == (2, False, "error")
    assert done.stderr.count("nothing could be compared") == 1


@pytest.mark.parametrize("extension", ["lst", "TXT"])
@pytest.mark.parametrize("forms", [("NFC", "NFD"), ("NFD", "NFC")])
def test_a_name_is_the_same_as_macos_stores_it(forms, extension):
    mine, theirs = (unicodedata.normalize(form, "relação/ação") for form in forms)
    tree({f"new/{mine}.lst": IBM, f"old/{theirs}.{extension}": IBM})
    assert cli("diff", "new", "old", "--strict").exit_code == 0
    assert cli("diff", "new", "old", "--strict", "--only", f"{mine}.*").exit_code == 0
    assert cli("diff", f"new/{mine}.lst", Path("old", theirs).parent).exit_code == 0


@posix
def test_two_spellings_of_a_name_in_one_folder_are_both_compared():
    one, other = (unicodedata.normalize(form, "ação.lst") for form in ("NFC", "NFD"))
    tree({f"{side}/{name}": IBM for side in ("new", "old") for name in (one, other)})
    files = len(list(Path("old").iterdir()))  # one, where the file system knows them to be one
    assert f"{files} same\n" in cli("diff", "new", "old").stdout


def test_a_folder_that_is_not_there_is_named():
    tree({"box/a.lst": IBM})
    assert cli("diff", "new", "box").stderr == "new: error: there is no such file or folder\n"


def test_a_folder_that_is_compared_with_itself():
    tree({"box/a.lst": IBM, "copy/a.lst": IBM})
    done = cli("diff", "box", "copy/../box")
    assert done.exit_code == 0
    assert "the same folder" in done.stderr
    assert cli("diff", "box", "copy").stderr == ""


@pytest.mark.parametrize("sides", [("box", "box/OLD.TXT"), ("box/OLD.TXT", "box")])
def test_a_file_whose_namesake_in_the_folder_is_itself(sides):
    tree({"box/OLD.TXT": IBM, "copy/OLD.TXT": IBM})
    done = cli("diff", *sides)
    assert done.exit_code == 0
    assert "compared with itself" in done.stderr
    assert cli("diff", "copy", "box/OLD.TXT").stderr == ""


@pytest.mark.parametrize("pairing", ["name", "content"])
def test_an_unreadable_subfolder_is_one_error(monkeypatch, pairing):
    def iterdir(path, real=Path.iterdir):
        if path.name == "shut":
            raise PermissionError(13, "Permission denied")
        return real(path)

    tree({"new/a.lst": IBM, "old/a.txt": IBM, "old/shut/b.txt": IBM})
    monkeypatch.setattr(Path, "iterdir", iterdir)
    done = cli("diff", "new", "old", "--pair-by", pairing)
    assert done.exit_code == 2
    assert "1 same, 1 error\n" in done.stdout
    assert done.stderr == f"{Path('old/shut')}: error: cannot read it: Permission denied\n"


def test_brief_keeps_a_file_s_differences_under_its_name():
    tree({"new/a.lst": IBM, "new/b.lst": IBM, "old/a.txt": FLOAT32, "old/b.txt": FLOAT32})
    lines = cli("diff", "new", "old", "--brief").stdout.splitlines()
    assert [line[:5] for line in lines[:4]] == ["a.lst", "a.lst", "b.lst", "b.lst"]
