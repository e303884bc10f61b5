"""Where a run began to repeat itself."""

import pytest
from support import DECKS, cli, json_lines, run_one

from loesch81 import Problem, read_deck
from loesch81.solver.loops import loop_in


@pytest.mark.parametrize(
    ("steps", "loop"),
    [
        ("", None),
        ("abcab", None),
        ("aa", (1, 1)),
        ("xyabcabc", (3, 3)),
        ("xababababa", (2, 2)),
        ("xabbcbbabbcbb", (2, 6)),  # and not the short loops that it ends in
    ],
)
def test_a_loop_begins_as_early_as_it_can_and_is_as_short(steps, loop):
    assert loop_in(list(map(ord, steps))) == loop


def test_row_37_in_the_result_the_json_and_the_trace():
    problem, options = read_deck(DECKS / "table1.dat")[36], ["-a", "ibm1981", "--problem", 37]
    result = run_one(problem, arithmetic="ibm1981")
    (line,) = json_lines(DECKS / "table1.dat", *options, "--out-dir", "out")
    assert (result.loop_start, result.loop_length) == (105, 413)
    assert (line["loop_start"], line["loop_length"]) == (105, 413)
    trace = cli("run", DECKS / "table1.dat", *options, "--trace").stderr
    assert "413 steps begins at projection 105" in trace
    for no_loop in [run_one(problem), run_one(problem, arithmetic="ibm1981", max_projections=929)]:
        assert (no_loop.loop_start, no_loop.loop_length) == (None, None)


def test_the_sign_of_a_zero_does_not_delay_a_loop():
    steps = []
    problem = Problem([[-2, 1, -2], [-1, -1, 1], [2, -2, 1]], [2, -2, 2], [-1, -3, 3])
    result = run_one(problem, max_projections=60, on_step=steps.append)
    shown = [hash(step._replace(number=0)) for step in steps]
    assert (result.loop_start, result.loop_length) == loop_in(shown) == (12, 9)
