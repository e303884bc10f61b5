"""run on folders and trees."""

import gzip
from pathlib import Path

import pytest
from support import CARDS, changed, cli, posix, text, write

OTHER = changed(2, " OTHER")


def tree(files):
    for name, content in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        write(name, content)


def held(folder="new"):
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


def listing(cards=CARDS):
    return cli("run", "-", stdin=text(cards)).stdout


@pytest.mark.parametrize("jobs", [1, 2])
def test_the_tree_is_mirrored(jobs):
    tree({"box/P1.DAT": CARDS, "box/a/b/P1.DAT": OTHER, "box/scans/1.JPG": b"\xff\xd8"})
    done = cli("run", "box", "-r", "--out-dir", "new", "-j", jobs)
    assert done.exit_code == 0
    assert done.stderr == f"box: note: not taken for decks: {Path('scans/1.JPG')}\n"
    assert held() == {"P1.lst": listing(), "a/b/P1.lst": listing(OTHER)}


def test_subfolders_are_run_only_on_request():
    tree({"box/a/P1.DAT": OTHER, "box/b.dat": CARDS})
    assert cli("run", "box").stdout == listing()
    assert cli("run", "box", "--recursive").stdout == listing(OTHER) + listing()


def test_hidden_folders_and_the_output_folder_are_skipped():
    tree({"box/a.dat": CARDS, "box/.git/b.dat": CARDS, "box/new/c.dat": CARDS})
    done = cli("run", "box", "-r", "--out-dir", "box/../box/new")
    assert done.stderr == "box: note: not taken for decks: .git, new\n"
    assert set(held("box/new")) == {"a.lst", "c.dat"}


@posix
def test_links_are_followed_but_not_in_a_loop():
    tree({"box/a/p.dat": CARDS, "away/q.dat": CARDS, "beside.dat": CARDS})
    links = {"box/a/up": "..", "box/a/top": "../..", "box/far": "../away", "away/back": "../box"}
    for name, target in links.items():
        Path(name).symlink_to(target)
    assert cli("run", "box", "-r", "--out-dir", "new").exit_code == 0
    assert set(held()) == {"a/p.lst", "far/q.lst"}


@pytest.mark.parametrize("options", [[], ["-r"]])
def test_a_folder_with_no_deck_stops_no_other(options):
    tree({"empty/LEIAME.TXT": "no deck", "box/a.dat": CARDS, "new/empty.lst": "another's"})
    done = cli("run", "empty", "box", "--out-dir", "new", "-q", *options)
    assert done.exit_code == 2
    assert done.stderr.startswith("empty: error: there is no deck in this folder\n")
    assert held() == {"a.lst": listing(), "empty.lst": "another's"}


def test_an_unreadable_subfolder_stops_no_other(monkeypatch):
    def iterdir(path, real=Path.iterdir):
        if path.name == "shut":
            raise PermissionError(13, "Permission denied")
        return real(path)

    tree({"box/shut/a.dat": CARDS, "box/open/a.dat": CARDS})
    monkeypatch.setattr(Path, "iterdir", iterdir)
    done = cli("run", "box", "-r")
    assert (done.exit_code, done.stdout) == (2, listing())
    assert "shut: error: cannot read it: Permission denied" in done.stderr


def test_the_listing_of_a_deck_that_is_gone_is_named_and_stays():
    tree({"box/a.dat": CARDS, "box/b.dat": CARDS, "box/sub/c.dat": CARDS})
    assert cli("run", "box", "-r", "--out-dir", "new").stderr == ""
    Path("box/b.dat").unlink()
    Path("box/sub/c.dat").rename("box/sub/d.dat")
    tree({"new/a.lst~": "a backup", "new/._a.lst": "macOS's", "new/notes.txt": "no listing"})
    done = cli("run", "box", "-r", "--out-dir", "new")
    assert done.exit_code == 0
    assert f"new: note: no deck of this run wrote b.lst, {Path('sub/c.lst')}\n" in done.stderr
    assert {"b.lst", "sub/c.lst"} <= set(held())
    assert "wrote b.lst\n" in cli("run", "box", "--out-dir", "new").stderr
    assert cli("run", "box/a.dat", "--out-dir", "new").stderr == ""


def test_a_listing_beside_its_deck_is_not_stale():
    old = dict.fromkeys(["box/p1.ibm370.lst", "box/P2.LST", "box/P2.TXT"], listing())
    tree({"box/P1.DAT": CARDS, **old})
    assert "no deck of this run wrote P2.LST\n" in cli("run", "box", "--out-dir", "box").stderr


def test_gz_in_any_case():
    tree({"box/P1.DAT.GZ": gzip.compress(text().encode())})
    tree({"box/P1.LST.GZ": gzip.compress(listing().encode())})
    assert cli("run", "box", "--out-dir", "new").exit_code == 0
    assert held() == {"P1.lst": listing()}
    assert cli("diff", "new", "box", "--strict").exit_code == 0


def test_output_may_not_name_a_listing_in_a_subfolder():
    tree({"box/a/p.dat": CARDS})
    done = cli("run", "box", "-r", "--out-dir", "new", "--format", "json", "-o", "new/a/p.lst")
    assert "one of the listings" in done.stderr


@pytest.mark.parametrize("opening", ["1\n", text()], ids=["a new page", "the deck's echo"])
def test_a_spool_file_is_no_deck(opening):
    tree({"box/P1.DAT": CARDS, "box/P1.TXT": opening + listing()})
    assert cli("run", "box", "--out-dir", "new").exit_code == 0
    assert held() == {"P1.lst": listing()}
    assert cli("diff", "new", "box").exit_code == 0


@pytest.mark.parametrize("title", [" MATRIZ DE DADOS", " SOLUCAO OTIMA", " PROBLEMA NUMERO 1"])
def test_a_deck_is_no_listing_for_its_title(title):
    tree({"box/P1.DAT": changed(2, title), "box/P1.TXT": listing(changed(2, title))})
    assert cli("run", "box", "--out-dir", "new").exit_code == 0
    assert cli("diff", "new", "box", "--strict").exit_code == 0


def test_the_new_listings_may_lie_inside_the_archive():
    tree({"a/P1.DAT": CARDS, "a/P1.TXT": listing()})
    assert cli("run", ".", "-r", "--out-dir", "new").exit_code == 0
    assert cli("diff", "new", ".", "--strict").exit_code == 0


def test_a_retyped_listing_is_no_deck_for_lines_that_look_like_cards():
    old = "12\nMATRIZ DE DADOS\n1 2 3 4 5 6 7\n" + listing().partition("7\n\n")[2]
    tree({"box/P1.DAT": CARDS, "box/P1.TXT": old.partition("PROBLEMA")[0]})
    assert "not taken for decks: P1.TXT" in cli("run", "box").stderr


def test_a_listing_is_stale_beside_a_deck_that_only_begins_as_its_own_did():
    tree({"box/p.1.dat": CARDS, "box/p.2.lst": listing()})
    assert "wrote p.2.lst\n" in cli("run", "box", "--out-dir", "box").stderr
