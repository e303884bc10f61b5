"""A solution as one JSON object. Keys may be added, but never removed or changed."""

from __future__ import annotations

import json

from loesch81.report.solution import Solution
from loesch81.support.text import valid_unicode


def json_line(solution: Solution, number: int) -> str:
    """Return the line of the problem that has this number in its file."""
    fields = vars(solution) | {
        "title": valid_unicode(solution.title),  # it may be a file's name
        "variables": [variable._asdict() for variable in solution.variables],
        "constraints": [constraint._asdict() for constraint in solution.constraints],
        "conflicts": [constraint.name for constraint in solution.conflicts],
        "check": solution.check and solution.check._asdict(),
        "miss": solution.miss and solution.miss._asdict(),
    }
    return json.dumps({"problem": number, **fields}, allow_nan=False) + "\n"
