"""Every command, and Python, runs a problem in the one way."""

import inspect

import pytest
from support import cli, run_one, write

import loesch81
from loesch81.engine.settings import Settings
from loesch81.method import EXTENDED, METHODS

LOOSE = loesch81.Problem([[1, 1], [1, 3], [1, 0]], [4, 9, 100000], [3, 2])


@pytest.mark.parametrize("command", ["run", "solve --method 1981", "plot -o p.svg"])
def test_a_false_verdict_is_worded_in_one_way(command):
    (warning,) = run_one(LOOSE).warnings
    deck = write("d", loesch81.format_deck([loesch81.Problem([[1]], [1], [1]), LOOSE]))
    assert f"warning: problem 2: {warning}\n" in cli(*command.split(), deck, "--problem", 2).stderr


def test_for_a_model_that_wording_takes_the_model_s_terms():
    sheet = write("s.csv", "a,1,1,<=,4\nb,1,3,<=,9\ncap,1,0,<=,100000\nmin loss,-3,-2,,\n")
    (warning,) = loesch81.read_model(sheet).solve(method="1981").warnings
    assert "verdict, loss = -0.0001950507, is false: the true optimum is loss = -12;" in warning
    assert "the limit of 100000 on cap is far from binding" in warning


def test_the_public_signature_has_every_setting_with_its_default():
    parameters = inspect.signature(loesch81.run).parameters
    defaults = vars(Settings())
    assert {name: parameters[name].default for name in defaults} == defaults


def test_a_third_method_needs_only_its_entry(monkeypatch):
    third = EXTENDED._replace(name="third", listing_lines=("TERCEIRO METODO",))
    monkeypatch.setitem(METHODS, "third", third)
    result = run_one(loesch81.Problem([[1]], [3], [2]), method="third")
    assert (result.method, result.objective) == ("third", 6)
    assert "TERCEIRO METODO" in loesch81.format_listing(result)
    assert loesch81.read_model("max 2x\nst\nx <= 3\nEnd\n").solve(method="third").objective == 6
