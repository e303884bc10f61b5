"""`study` takes several methods and arithmetics. The other commands say that they take one."""

import pytest
from support import cli, write


@pytest.mark.parametrize("command", ["solve", "run", "plot -o p.svg"])
@pytest.mark.parametrize(
    ("option", "first", "last"),
    [("--method", "extended", "1981"), ("--arithmetic", "float64", "ibm1981")],
)
def test_the_last_counts_and_a_note_says_so(command, option, first, last):
    cli("convert", write("m.lp", "Max x + y\nx + 2y <= 4\nx, y >= 0\n"), "d.dat")
    name, *others = command.split()
    others += ["d.dat"] if option == "--method" else ["d.dat", "--method", "1981"]
    once = cli(name, *others, option, last)
    twice = cli(name, *others, option, first, option, last)
    assert twice.stdout == once.stdout
    note = f"loesch81: note: {name} takes one {option}, and uses the last: {last}\n"
    assert twice.stderr == note + once.stderr
    assert cli(name, *others, option, last, option, last).stderr == once.stderr


def test_a_blank_arithmetic_in_the_environment_is_a_usage_error(monkeypatch):
    monkeypatch.setenv("LOESCH81_ARITHMETIC", " ")
    done = cli("run", "d.dat")
    assert done.exit_code == 2
    assert "LOESCH81_ARITHMETIC" in done.stderr
