"""A false verdict is marked wherever it is shown, but for the 1981 listing."""

import pytest
from support import BEALE, DECKS, cli, json_lines, write

import loesch81


@pytest.fixture
def deck():
    return write("beale.dat", loesch81.format_deck([BEALE, loesch81.Problem([[1]], [3], [2])]))


@pytest.mark.parametrize("check", [[], ["--check"]])
def test_in_the_json_and_the_summary(deck, check):
    assert [row["verdict"] for row in json_lines(deck, *check)] == ["wrong", "right"]
    _, false, true, _, *totals = cli("run", deck, "--format", "summary", *check).stdout.splitlines()
    assert "optimal (false)" in false
    assert "false" not in true
    assert any("1 false verdict;" in line for line in totals)


@pytest.mark.parametrize("check", [[], ["--check"]])
@pytest.mark.parametrize(
    ("options", "verdict"),
    [
        ("--max-projections 2", "none"),
        ("--method extended", "right"),
        ("--method extended --max-projections 1", "none"),
    ],
)
def test_a_run_that_claims_nothing_and_one_that_is_verified(options, verdict, check):
    assert json_lines(DECKS / "anexo3.dat", *options.split(), *check)[0]["verdict"] == verdict


def test_a_claim_whose_truth_cannot_be_found(deck, monkeypatch):
    monkeypatch.setattr("loesch81.truth.verdict.true_answer", lambda *arguments: None)
    assert [row["verdict"] for row in json_lines(deck)] == ["unverified"] * 2
    summary = cli("run", deck, "--format", "summary").stdout
    assert summary.count("optimal (unverified)") == 2
    assert "2 unverified verdicts" in summary


def test_in_a_trace(deck):
    assert cli("run", deck, "--trace").stderr.count("optimal (false) after") == 1


def test_in_a_picture(deck, tmp_path):
    assert "optimal (false)" in loesch81.plot_run(BEALE).get_suptitle()
    assert "false" not in loesch81.plot_run(BEALE, method="extended").get_suptitle()
    cli("plot", deck, "-o", "beale.svg")
    assert "optimal (false)" in (tmp_path / "beale.svg").read_text()
