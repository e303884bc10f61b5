"""One contract for any kind of file, in the shell and in Python."""

import gzip
import io
import json
from pathlib import Path

import pytest
from support import CARDS, DECKS, changed, cli, text, write

import loesch81

MODELS = {
    "sheet": ",x,y,,b\nwood,2,1,<=,10\nmax,5,1,,\n",
    "sheet in tabs": "Mix\n2\t1\t≤\t10\nMaximise\n5\t1\n",
    "sheet with captions": "Maximize\n5;1,0\nsubject to\n2;1;<=;10\n",
    "sheet of numbers kept as text": "'2,'1,'10\n'5,'1,\n",
    "mps": "NAME\nOBJSENSE\n MAX\nROWS\n N Z\n L R\nCOLUMNS\n X Z 5 R 2\nRHS\n B R 10\nENDATA\n",
    "lp": "\\ a mix\nmax\n 5 x(1,2,3) + y\nst\n 2 x(1,2,3) + y <= 10\nend\n",
    "lp with an exponent": "max\n 5 x\nst\n 2 x <= 1e+01\nend\n",
    "textbook": "Máx Z = 5x + y\nsujeito a\n2x + y ≤ 10\nx, y ≥ 0\n",
}
UNSTATED = "Holz,2,1,10\nGewinn,5,1,\n"


@pytest.mark.parametrize("content", MODELS.values(), ids=MODELS)
def test_a_file_whose_name_does_not_tell_is_known_by_its_content(content):
    assert ": 25\n" in cli("solve", "-", "--strict", stdin=content).stdout
    assert loesch81.read_deck(cli("convert", write("m.txt", content), "-").stdout)[0].c[0] == 5
    assert cli("plot", "m.txt", "-o", "p.svg").exit_code == 0
    with Path("m.txt").open("rb") as file:
        sources = [file, io.StringIO(content), content, gzip.compress(content.encode()), "m.txt"]
        assert {loesch81.read_model(source).solve().objective for source in sources} == {25}
    assert cli("run", "m.txt").exit_code == 2


def test_the_sheet_options_apply_to_standard_input_only_if_it_is_a_sheet():
    options = ["solve", "-", "--strict", "--sense", "min", "--sign", "at-least"]
    assert "Minimum of Gewinn: 10\n" in cli(*options, stdin=UNSTATED).stdout
    assert "--sign applies only to a sheet" in cli(*options, stdin=text()).stderr


@pytest.mark.parametrize("before", [[], ["my deck"]])
def test_a_faulty_deck_is_not_taken_for_a_sheet(before):
    size = "  2  2  0  1" if before else "2,2,0,1"
    cards = [*before, " 1", " MIX", size, "1.0,2.5,10.0", "3.0,0.0,6.0", "5.0,4.0,0.0"]
    done = cli("solve", write("d", cards))
    assert done.exit_code == 2
    assert done.stderr == cli("run", "d").stderr


def test_a_reader_s_warning_is_among_the_answer_s_warnings():
    done = cli("solve", write("m.lp", "Max x\nx <= 4\n"), "--format", "json")
    (warning,) = json.loads(done.stdout)["warnings"]
    assert "End" in warning
    assert done.stderr.count("warning:") == 1
    assert loesch81.read_model("m.lp").solve().warnings == (warning,)


def test_solve_writes_a_file_only_if_it_has_the_whole_answer():
    deck = DECKS / "examples.dat"
    assert cli("solve", deck, "-o", "out").stdout == ""
    assert Path("out").read_text() == cli("solve", deck).stdout
    done = cli("solve", write("cut", CARDS[:9]), "-o", "out")
    assert done.exit_code == 2
    assert done.stdout == cli("solve", "cut").stdout
    assert cli("solve", deck, "--problem", 5, "-o", "out").exit_code == 2
    assert Path("out").read_text() == cli("solve", deck).stdout
    assert "overwrite an input" in cli("solve", write("d", changed(2, " X")), "-o", "d").stderr


def test_the_types_that_are_returned_are_public():
    model = loesch81.read_model(MODELS["sheet"])
    assert isinstance(model, loesch81.NamedModel)
    assert isinstance(loesch81.check_result(loesch81.solve(model.problem)), loesch81.Check)


def named(name, encoding, kind="sheet"):
    content = MODELS[kind].replace("wood", name).replace(" y", f" {name}")
    return write("m", content.encode(encoding))


@pytest.mark.parametrize("kind", ["sheet", "lp"])
@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("стол", "cp1251"),
        ("ξύλο", "cp1253"),
        ("stoły", "cp1250"),
        ("produção", "cp850"),
        ("produção", "mac-roman"),
        ("木材", "gbk"),
    ],
)
def test_a_name_that_was_decoded_by_a_wrong_guess_gets_a_note(name, encoding, kind):
    assert "--encoding" in cli("solve", named(name, encoding, kind)).stderr
    assert name in cli("solve", "m", "--encoding", encoding, "--strict").stdout


def test_that_note_is_no_warning_and_comes_only_where_it_may_matter():
    done = cli("solve", named("PRODUÇÃO", "cp1252"), "--strict")
    assert (done.exit_code, done.stderr.count("note:")) == (0, 1)
    assert "PRODUÇÃO" in done.stdout
    assert cli("solve", "m", "--encoding", "cp1252").stderr == ""
    assert cli("solve", named("þýð", "utf-8")).stderr == ""


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_utf_16_with_no_mark_may_begin_in_any_script(encoding):
    sheet = write("d.csv", "Диета\n,x,,b\nr,1,<=,4\nmax,2,,\n".encode(encoding))
    assert cli("solve", sheet).stdout.startswith("Диета\n")
