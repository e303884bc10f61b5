"""Finding where a run began to repeat itself. The 1981 program never looked."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np


class Loop(NamedTuple):
    """Steps that repeat exactly, at least twice, until the run ends."""

    start: int  # the number of its first step, counted from 1
    length: int


def loop_in(steps: Sequence[int]) -> Loop | None:
    """Return the loop that begins first, at its shortest. Each step is given as its hash."""
    marks, count, found = np.asarray(steps), len(steps), None
    # A round can only be as long as the way back to an earlier copy of the last step.
    lengths = np.flatnonzero(marks[-2::-1] == marks[-1:]) + 1
    for length in lengths[lengths <= count // 2].tolist():
        if found and length % found.length == 0 and length <= count + 1 - found.start:
            continue  # only several rounds of the loop that we have
        differing = np.flatnonzero(marks[length:] != marks[:-length])
        before = int(differing[-1]) + 1 if differing.size else 0
        if count - before >= 2 * length and not (found and found.start <= before + 1):
            found = Loop(before + 1, length)
    return found
