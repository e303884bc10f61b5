"""Finding the loop in a run's steps."""

from types import SimpleNamespace

import pytest

from loesch81.engine.ending import LoopFinder


@pytest.mark.parametrize(
    ("steps", "loop"),
    [
        ("", None),
        ("abcab", None),
        ("xyabcabc", (2, 3)),
        ("xababababa", (1, 2)),
        ("xabbcbbabbcbb", (1, 6)),  # and not the short loops that it ends in
    ],
)
def test_a_loop_begins_as_early_as_it_can_and_is_as_short(steps, loop):
    finder = LoopFinder()
    for name in steps:
        finder.add(SimpleNamespace(constraint=1, move=None, distance=1.0, point=name))
    assert finder.loop() == loop
